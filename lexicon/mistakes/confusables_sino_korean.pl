% Sino-Korean words that people take for each other. confusables_article.pl says what a cue is.
% The cues and glosses are model-written.

confusable('word-choice', [
    word(결재, nng, [서류, 부장, 사장, 상사, 보고서, 기안, 올리, 문서, 승인, 과장, 팀장, 품의, 맡, 도장, 신청서]),
    word(결제, nng, [카드, 현금, 대금, 금액, 요금, 계좌, 할부, 온라인, 모바일, 쇼핑, 소액, 원, 신용, 수단, 비용, 어음, 주문, 간편, 자동,
        값])],
    [en: '결재 means “approval”, and 결제 “payment”',
     ko: '‘결재’는 ‘윗사람이 안건을 승인함’, ‘결제’는 ‘대금을 치름’의 뜻입니다',
     example: ('물건 대금은 신용 카드로 결재했다' -> '물건 대금은 신용 카드로 결제했다')]).

confusable('word-choice', [
    word(개발, nng, [신제품, 기술, 제품, 소프트웨어, 프로그램, 신약, 자원, 도시, 경제, 연구, 게임, 무기, 토지, 백신, 앱, 지역, 시스템,
        엔진]),
    word(계발, nng, [소질, 창의성, 상상력, 지능, 재능, 자기, 잠재력, 인성, 적성, 사고력])],
    [en: '개발 means “development”, and 계발 “cultivation of a talent”',
     ko: '‘개발’은 ‘새로 만들거나 쓸모 있게 함’, ‘계발’은 ‘슬기나 재능을 일깨움’의 뜻입니다',
     example: ('연구소에서 신약과 백신을 계발했다' -> '연구소에서 신약과 백신을 개발했다')]).

confusable('word-choice', [
    word(지양, nng, [불필요, 과도, 낭비, 무분별, 지나치, 갈등, 폭력, 남용, 차별, 과소비, 획일, 주입식, 비방, 일회용품, 자제, 해치,
        허례허식]),
    word(지향, nng, [목표, 평화, 미래, 이상, 통일, 가치, 복지, 객체, 발전, 추구, 안정, 화합, 민주주의, 수평, 세계, 고객])],
    [en: '지양 means “avoidance”, and 지향 “aiming”',
     ko: '‘지양’은 ‘하지 않음’, ‘지향’은 ‘목표로 향함’의 뜻입니다',
     example: ('무분별한 낭비는 지향해야 한다' -> '무분별한 낭비는 지양해야 한다')]).

confusable('word-choice', [
    word(게시, nng, [게시판, 공고, 글, 홈페이지, 안내문, 명단, 벽보, 사진, 포스터, 블로그]),
    word(계시, nng, [신, 하느님, 하나님, 꿈, 예언, 하늘, 성경, 받]),
    word(개시, nng, [영업, 공격, 행동, 작전, 판매, 업무, 서비스, 경기, 협상, 수사])],
    [en: '게시 means “posting”, 계시 means “a revelation”, and 개시 “a start”',
     ko: '‘게시’는 ‘내붙여 알림’, ‘계시’는 ‘신이 깨우쳐 줌’, ‘개시’는 ‘시작함’의 뜻입니다',
     example: ('합격자 명단을 홈페이지에 계시했다' -> '합격자 명단을 홈페이지에 게시했다')]).

confusable('word-choice', [
    word(게재, nng, [신문, 논문, 잡지, 광고, 학술지, 기사, 칼럼, 사진]),
    word(개재, nng, [감정, 사심, 변수, 이해관계, 편견]),
    word(계제, nng, [아니, 따지, 가리])],
    [en: '게재 means “publication”, 개재 means “intervention”, and 계제 “an occasion”',
     ko: '‘게재’는 ‘글을 실음’, ‘개재’는 ‘사이에 끼어 있음’, ‘계제’는 ‘형편이나 기회’의 뜻입니다',
     example: ('학술지에 논문을 개재했다' -> '학술지에 논문을 게재했다')]).

confusable('word-choice', [
    word(재고, nng, [여지, 창고, 정리, 물량, 남, 결정, 상품, 처분, 요청]),
    word(제고, nng, [경쟁력, 생산성, 이미지, 효율, 효율성, 위상, 신뢰, 투명성, 인식, 가치, 만족도])],
    [en: '재고 means “reconsideration or stock”, and 제고 “raising”',
     ko: '‘재고’는 ‘다시 생각함, 또는 쌓아 둔 물건’, ‘제고’는 ‘높임’의 뜻입니다',
     example: ('기업의 경쟁력과 생산성을 재고해야 한다' -> '기업의 경쟁력과 생산성을 제고해야 한다')]).

confusable('word-choice', [
    word(재연, nng, [범행, 범인, 배우, 현장, 사태, 검증]),
    word(재현, nng, [모습, 옛, 전통, 마을, 완벽, 버그, 색, 영광, 시대, 복원, 거리])],
    [en: '재연 means “a re-enactment”, and 재현 “a reproduction”',
     ko: '‘재연’은 ‘한 번 한 일을 되풀이함’, ‘재현’은 ‘다시 나타냄’의 뜻입니다',
     example: ('옛 마을의 모습을 완벽하게 재연했다' -> '옛 마을의 모습을 완벽하게 재현했다')]).

confusable('word-choice', [
    word(제재, nng, [경제, 가하, 유엔, 위반, 조치, 해제, 대북, 법적, 강력, 받]),
    word(재제, nng, [소금]),
    word(제제, nng, [약, 성분, 복용, 비타민, 생약])],
    [en: '제재 means “a sanction”, 재제 means “remaking”, and 제제 “a preparation”',
     ko: '‘제재’는 ‘제한하거나 금지함’, ‘재제’는 ‘다시 만듦’, ‘제제’는 ‘약으로 만든 것’의 뜻입니다',
     example: ('규정 위반에 강력한 제제를 가했다' -> '규정 위반에 강력한 제재를 가했다')]).

confusable('word-choice', [
    word(체제, nng, [정치, 사회주의, 자본주의, 독재, 냉전, 민주주의, 지배, 비상, 전환, 붕괴]),
    word(체재, nng, [해외, 기간, 비용, 편집])],
    [en: '체제 means “a regime”, and 체재 “a stay or a format”',
     ko: '‘체제’는 ‘사회나 조직의 양식’, ‘체재’는 ‘머무름, 또는 겉모양’의 뜻입니다',
     example: ('독재 체재가 붕괴했다' -> '독재 체제가 붕괴했다')]).

confusable('word-choice', [
    word(유래, nng, [이름, 지명, 명칭, 풍습, 전설, 어원, 말, 단어, 비롯, 알아보]),
    word(유례, nng, [없, 찾아보, 드물, 사상, 세계, 역사상, 찾])],
    [en: '유래 means “an origin”, and 유례 “a precedent”',
     ko: '‘유래’는 ‘생겨난 내력’, ‘유례’는 ‘같거나 비슷한 예’의 뜻입니다',
     example: ('세계 역사상 유래가 드문 일이다' -> '세계 역사상 유례가 드문 일이다')]).

confusable('word-choice', [
    word(출연, nng, [영화, 드라마, 방송, 배우, 프로그램, 광고, 무대, 주연, 예능, 가수, 게스트, 연극]),
    word(출현, nng, [인류, 괴물, 멧돼지, 문명, 국가, 상어, 기술, 계급, 비행체, 바이러스, 간첩])],
    [en: '출연 means “appearing in a show”, and 출현 “emergence”',
     ko: '‘출연’은 ‘무대나 방송에 나옴’, ‘출현’은 ‘나타남’의 뜻입니다',
     example: ('그 배우는 여러 드라마에 출현했다' -> '그 배우는 여러 드라마에 출연했다')]).

confusable('word-choice', [
    word(갱신, nng, [계약, 면허, 여권, 비자, 면허증, 보험, 만료, 인증서, 데이터]),
    word(경신, nng, [기록, 신기록, 최고, 최고치, 최고가, 사상, 최저치])],
    [en: '갱신 means “renewal”, and 경신 “breaking a record”',
     ko: '‘갱신’은 ‘기간을 늘리거나 새로 고침’, ‘경신’은 ‘기록을 깨뜨림’의 뜻입니다',
     example: ('그는 세계 신기록을 갱신했다' -> '그는 세계 신기록을 경신했다')]).

confusable('word-choice', [
    word(곤욕, nng, [치르, 겪, 당하, 구설, 구설수, 논란]),
    word(곤혹, nng, [스럽, 질문, 표정, 느끼])],
    [en: '곤욕 means “a humiliating ordeal”, and 곤혹 “perplexity”',
     ko: '‘곤욕’은 ‘심한 모욕이나 참기 힘든 일’, ‘곤혹’은 ‘어찌할 바를 모름’의 뜻입니다',
     example: ('구설에 올라 큰 곤혹을 치렀다' -> '구설에 올라 큰 곤욕을 치렀다')]).

confusable('word-choice', [
    word(막역하, va, [친구, 사이, 친하, 관계]),
    word(막연하, va, [기대, 불안, 생각, 두려움, 불안감, 동경, 추측, 앞길])],
    [en: '막역하다 means “being intimate”, and 막연하다 “being vague”',
     ko: '‘막역하다’는 ‘허물이 없음’, ‘막연하다’는 ‘뚜렷하지 못함’의 뜻입니다',
     example: ('두 사람은 막연한 친구 사이다' -> '두 사람은 막역한 친구 사이다')]).

confusable('word-choice', [
    word(부문, nng, [수상, 시상, 대상, 공공, 민간, 신인상, 최우수상, 경쟁, 시상식]),
    word(부분, nng, [전체, 일부, 썩, 마지막, 나머지, 중요, 이해, 앞, 끝])],
    [en: '부문 means “a category”, and 부분 “a part”',
     ko: '‘부문’은 ‘갈라놓은 분야’, ‘부분’은 ‘전체의 한 쪽’의 뜻입니다',
     example: ('시상식에서 소설 부분 최우수상을 수상했다' -> '시상식에서 소설 부문 최우수상을 수상했다')]).

confusable('word-choice', [
    word(실재, nng, [존재, 인물, 신, 허구, 관념, 가상]),
    word(실제, nng, [상황, 나이, 모습, 이론, 경험, 사례, 생활, 크기, 사건, 로])],
    [en: '실재 means “real existence”, and 실제 “fact”',
     ko: '‘실재’는 ‘실제로 존재함’, ‘실제’는 ‘사실의 경우나 형편’의 뜻입니다',
     example: ('이론과 실재 상황은 다르다' -> '이론과 실제 상황은 다르다')]).

confusable('word-choice', [
    word(조종, nng, [비행기, 전투기, 헬기, 드론, 로봇, 배후, 원격, 항공기, 우주선]),
    word(조정, nng, [일정, 가격, 구조, 의견, 분쟁, 노선, 금리, 시간, 요금, 인원, 갈등])],
    [en: '조종 means “piloting”, and 조정 “adjustment”',
     ko: '‘조종’은 ‘기계를 다루어 부림’, ‘조정’은 ‘기준에 맞게 정돈함’의 뜻입니다',
     example: ('회의 일정과 시간을 조종했다' -> '회의 일정과 시간을 조정했다')]).

confusable('word-choice', [
    word(계양, [nng, nnp], [인천, 구]),
    word(게양, nng, [태극기, 국기, 깃발, 조기, 국경일])],
    [en: '계양 means “a district of Incheon”, and 게양 “hoisting”',
     ko: '‘계양’은 ‘인천의 지명’, ‘게양’은 ‘기를 높이 닮’의 뜻입니다',
     example: ('국경일에는 태극기를 계양한다' -> '국경일에는 태극기를 게양한다')]).

confusable('word-choice', [
    word(재적, nng, [의원, 과반수, 인원, 위원, 출석, 찬성]),
    word(제적, nng, [당하, 처분, 학사, 경고, 퇴학, 미납])],
    [en: '재적 means “being on the roll”, and 제적 “removal from the roll”',
     ko: '‘재적’은 ‘명부에 올라 있음’, ‘제적’은 ‘명부에서 지움’의 뜻입니다',
     example: ('제적 의원 과반수가 찬성했다' -> '재적 의원 과반수가 찬성했다')]).

confusable('word-choice', [
    word(재정, nng, [적자, 국가, 지원, 악화, 위기, 상태, 정부, 건전, 지출]),
    word(제정, nng, [법, 법률, 헌법, 조례, 규정, 특별법, 규칙, 국회, 법안])],
    [en: '재정 means “finances”, and 제정 “enactment”',
     ko: '‘재정’은 ‘돈에 관한 일’, ‘제정’은 ‘법을 만들어 정함’의 뜻입니다',
     example: ('국회가 새 법률을 재정했다' -> '국회가 새 법률을 제정했다')]).

confusable('word-choice', [
    word(개정, nng, [법, 헌법, 법률, 조례, 규정, 맞춤법, 약관]),
    word(계정, nng, [로그인, 비밀번호, 이메일, 사용자, 해킹, 가입, 생성, 삭제, 아이디])],
    [en: '개정 means “a revision”, and 계정 “an account”',
     ko: '‘개정’은 ‘고쳐 정함’, ‘계정’은 ‘이용자의 등록 정보’의 뜻입니다',
     example: ('이메일 개정의 비밀번호를 바꿨다' -> '이메일 계정의 비밀번호를 바꿨다')]).

confusable('word-choice', [
    word(개량, nng, [품종, 한복, 주택, 농기구, 토양]),
    word(계량, nng, [저울, 컵, 스푼, 재료, 밀가루, 무게])],
    [en: '개량 means “improvement”, and 계량 “measuring”',
     ko: '‘개량’은 ‘고쳐 좋게 함’, ‘계량’은 ‘양을 잼’의 뜻입니다',
     example: ('밀가루와 설탕은 저울로 무게를 개량한다' -> '밀가루와 설탕은 저울로 무게를 계량한다')]).

confusable('word-choice', [
    word(제기, nng, [문제, 의문, 의혹, 소송, 이의, 주장, 반론, 필요성]),
    word(재기, nng, [성공, 실패, 노리, 발판, 부상, 꿈꾸, 딛, 발랄])],
    [en: '제기 means “raising an issue”, and 재기 “a comeback”',
     ko: '‘제기’는 ‘의견을 내놓음’, ‘재기’는 ‘다시 일어섬’의 뜻입니다',
     example: ('그는 판정에 이의와 의문을 재기했다' -> '그는 판정에 이의와 의문을 제기했다')]).

confusable('word-choice', [
    word(제외, nng, [대상, 명단, 나머지, 목록, 주말, 공휴일]),
    word(재외, nng, [동포, 국민, 공관, 교포])],
    [en: '제외 means “exclusion”, and 재외 “being abroad”',
     ko: '‘제외’는 ‘빼놓음’, ‘재외’는 ‘외국에 있음’의 뜻입니다',
     example: ('그는 지원 대상 명단에서 재외되었다' -> '그는 지원 대상 명단에서 제외되었다')]).

confusable('word-choice', [
    word(의의, nng, [역사, 크, 깊, 참가, 두, 지니]),
    word(이의, nng, [제기, 신청, 없, 달, 판정])],
    [en: '의의 means “significance”, and 이의 “an objection”',
     ko: '‘의의’는 ‘중요성이나 가치’, ‘이의’는 ‘다른 의견’의 뜻입니다',
     example: ('판정에 의의를 제기했다' -> '판정에 이의를 제기했다')]).

confusable('word-choice', [
    word(주의, nng, [기울이, 사항, 각별, 산만, 요하, 집중, 경고, 당부]),
    word(주위, nng, [둘러보, 사람, 환경, 맴돌, 살피, 시선, 어둡, 둘러싸])],
    [en: '주의 means “attention”, and 주위 “the surroundings”',
     ko: '‘주의’는 ‘조심함’, ‘주위’는 ‘둘레’의 뜻입니다',
     example: ('운전할 때는 각별한 주위를 기울여야 한다' -> '운전할 때는 각별한 주의를 기울여야 한다')]).

confusable('word-choice', [
    word(회수, nng, [자금, 제품, 대출금, 불량, 투자금, 수거, 전량]),
    word(횟수, nng, [늘리, 줄이, 제한, 방문, 거듭, 늘, 반복, 시도, 운행, 호출, 많])],
    [en: '회수 means “taking back”, and 횟수 “the number of times”',
     ko: '‘회수’는 ‘도로 거두어들임’, ‘횟수’는 ‘돌아오는 차례의 수’의 뜻입니다',
     example: ('버스 운행 회수를 늘렸다' -> '버스 운행 횟수를 늘렸다')]).

confusable('word-choice', [
    word(연애, nng, [결혼, 편지, 감정, 상대, 소설, 경험, 첫]),
    word(연예, nng, [기획사, 뉴스, 프로그램, 활동, 기자, 방송, 스포츠])],
    [en: '연애 means “romance”, and 연예 “entertainment”',
     ko: '‘연애’는 ‘서로 사랑함’, ‘연예’는 ‘대중 앞에서 하는 공연’의 뜻입니다',
     example: ('두 사람은 오랜 연예 끝에 결혼했다' -> '두 사람은 오랜 연애 끝에 결혼했다')]).

confusable('word-choice', [
    word(사례, nng, [성공, 연구, 구체, 대표, 피해]),
    word(사레, nng, [들리, 걸리, 기침, 물, 마시, 급하])],
    [en: '사례 means “a case or thanks”, and 사레 “choking”',
     ko: '‘사례’는 ‘실제의 예, 또는 고마움의 표시’, ‘사레’는 ‘음식이 기도로 들어감’의 뜻입니다',
     example: ('물을 급하게 마시다가 사례가 들렸다' -> '물을 급하게 마시다가 사레가 들렸다')]).

confusable('word-choice', [
    word(가늠, nng, [깊이, 거리, 나이, 크기, 어렵, 짐작, 높이, 규모, 무게]),
    word(가름, nng, [승부, 승패, 편])],
    [en: '가늠 means “an estimate”, and 가름 “a division”',
     ko: '‘가늠’은 ‘헤아려 봄’, ‘가름’은 ‘나누는 일’의 뜻입니다',
     example: ('강의 깊이를 가름하기 어렵다' -> '강의 깊이를 가늠하기 어렵다')]).

confusable('word-choice', [
    word(추돌, nng, [뒤, 연쇄, 앞차]),
    word(충돌, nng, [정면, 의견, 무력, 마주, 중앙선])],
    [en: '추돌 means “a rear-end crash”, and 충돌 “a collision”',
     ko: '‘추돌’은 ‘뒤에서 들이받음’, ‘충돌’은 ‘서로 맞부딪침’의 뜻입니다',
     example: ('두 차가 중앙선에서 정면으로 추돌했다' -> '두 차가 중앙선에서 정면으로 충돌했다')]).

confusable('word-choice', [
    word(작렬, nng, [포탄, 폭죽, 홈런, 골, 수류탄]),
    word(작열, nng, [태양, 햇볕, 사막, 햇살, 여름])],
    [en: '작렬 means “a burst”, and 작열 “blazing”',
     ko: '‘작렬’은 ‘터져서 퍼짐’, ‘작열’은 ‘이글이글 타오름’의 뜻입니다',
     example: ('사막에 태양이 작렬한다' -> '사막에 태양이 작열한다')]).

confusable('word-choice', [
    word(결단, nng, [내리, 용기, 지도자]),
    word(결딴, nng, [나, 집안, 살림, 사업])],
    [en: '결단 means “a decision”, and 결딴 “ruin”',
     ko: '‘결단’은 ‘결정적인 판단’, ‘결딴’은 ‘아주 망가짐’의 뜻입니다',
     example: ('집안 살림이 결단이 났다' -> '집안 살림이 결딴이 났다')]).

confusable('word-choice', [
    word(성패, nng, [사업, 좌우, 달리, 정책, 개혁]),
    word(승패, nng, [경기, 시합, 전쟁, 게임, 선거])],
    [en: '성패 means “success or failure”, and 승패 “victory or defeat”',
     ko: '‘성패’는 ‘성공과 실패’, ‘승패’는 ‘승리와 패배’의 뜻입니다',
     example: ('사업의 승패가 이 정책에 달렸다' -> '사업의 성패가 이 정책에 달렸다')]).

confusable('word-choice', [
    word(소재, nng, [영화, 파악, 옷, 작품, 책임, 소설, 신]),
    word(소제, nng, [굴뚝])],
    [en: '소재 means “material or whereabouts”, and 소제 “cleaning”',
     ko: '‘소재’는 ‘재료나 있는 곳’, ‘소제’는 ‘청소’의 뜻입니다',
     example: ('이 영화는 소제가 참신하다' -> '이 영화는 소재가 참신하다')]).

confusable('word-choice', [
    word(주제, nng, [토론, 글, 작품, 논문, 다루, 소설, 영화, 강연]),
    word(주재, nng, [회의, 대통령, 대사, 대사관, 총리, 한국, 미국, 특파원])],
    [en: '주제 means “a theme”, and 주재 “presiding or residing”',
     ko: '‘주제’는 ‘중심이 되는 문제’, ‘주재’는 ‘맡아 처리하거나 머무름’의 뜻입니다',
     example: ('토론의 주재를 논문에서 골랐다' -> '토론의 주제를 논문에서 골랐다')]).

confusable('word-choice', [
    word(화제, nng, [모으, 인기, 돌리, 떠오르, 바꾸, 인물, 네티즌, 대화]),
    word(화재, nng, [발생, 진압, 소방, 건물, 예방, 경보, 보험, 원인, 불, 소방관, 대피])],
    [en: '화제 means “a topic”, and 화재 “a fire”',
     ko: '‘화제’는 ‘이야깃거리’, ‘화재’는 ‘불이 나는 재앙’의 뜻입니다',
     example: ('건물에서 화제가 발생해 소방관이 출동했다' -> '건물에서 화재가 발생해 소방관이 출동했다')]).

confusable('word-choice', [
    word(인재, nng, [양성, 우수, 육성, 등용, 발굴, 채용, 키우]),
    word(인제, [mag, nng], [그만, 부터, 와서])],
    [en: '인재 means “a talented person”, and 인제 “now”',
     ko: '‘인재’는 ‘재능 있는 사람’, ‘인제’는 ‘이제’의 뜻입니다',
     example: ('우수한 인제를 양성한다' -> '우수한 인재를 양성한다')]).

confusable('word-choice', [
    word(교재, nng, [수업, 학습, 영어, 강의, 학원, 개발, 한국어, 구입]),
    word(교제, nng, [이성, 결혼, 사귀, 남녀, 허락, 전제])],
    [en: '교재 means “teaching material”, and 교제 “keeping company”',
     ko: '‘교재’는 ‘가르치는 데 쓰는 책’, ‘교제’는 ‘서로 사귐’의 뜻입니다',
     example: ('영어 수업에 쓸 교제를 샀다' -> '영어 수업에 쓸 교재를 샀다')]).

confusable('word-choice', [
    word(자제, nng, [감정, 외출, 흡연, 당부, 요청, 사용, 욕구]),
    word(자재, nng, [건축, 공사, 건설, 창고, 구매, 운반])],
    [en: '자제 means “self-restraint”, and 자재 “materials”',
     ko: '‘자제’는 ‘스스로 억누름’, ‘자재’는 ‘기본 재료’의 뜻입니다',
     example: ('외출을 자재해 달라고 당부했다' -> '외출을 자제해 달라고 당부했다')]).

confusable('word-choice', [
    word(부재, nng, [리더십, 소통, 정책, 철학]),
    word(부제, nng, [책, 제목, 붙, 달, 논문])],
    [en: '부재 means “absence”, and 부제 “a subtitle”',
     ko: '‘부재’는 ‘있지 않음’, ‘부제’는 ‘덧붙인 제목’의 뜻입니다',
     example: ('이 책의 제목에는 부재가 붙어 있다' -> '이 책의 제목에는 부제가 붙어 있다')]).

confusable('word-choice', [
    word(기재, nng, [서류, 이름, 주소, 사항, 내용, 신청서, 허위, 정확, 이력서]),
    word(기제, nng, [방어, 심리, 작동])],
    [en: '기재 means “writing down”, and 기제 “a mechanism”',
     ko: '‘기재’는 ‘적어 넣음’, ‘기제’는 ‘작용 원리’의 뜻입니다',
     example: ('신청서에 주소를 정확히 기제하세요' -> '신청서에 주소를 정확히 기재하세요')]).

confusable('word-choice', [
    word(전제, nng, [조건, 결혼, 결론, 깔, 가정]),
    word(전재, nng, [무단, 금지, 배포, 기사])],
    [en: '전제 means “a premise”, and 전재 “reprinting”',
     ko: '‘전제’는 ‘먼저 내세우는 조건’, ‘전재’는 ‘옮겨 실음’의 뜻입니다',
     example: ('기사의 무단 전제와 배포를 금지한다' -> '기사의 무단 전재와 배포를 금지한다')]).

confusable('word-choice', [
    word(폐기, nng, [처분, 문서, 쓰레기, 법안, 핵무기]),
    word(패기, nng, [젊, 넘치, 신인, 열정, 도전, 젊은이])],
    [en: '폐기 means “discarding”, and 패기 “spirit”',
     ko: '‘폐기’는 ‘못 쓰게 된 것을 버림’, ‘패기’는 ‘해내려는 기백’의 뜻입니다',
     example: ('젊은 선수들의 폐기가 넘친다' -> '젊은 선수들의 패기가 넘친다')]).

confusable('word-choice', [
    word(채취, nng, [약초, 혈액, 지문, 모래, 시료, 나물, 샘플]),
    word(체취, nng, [느끼, 풍기, 배, 남, 냄새])],
    [en: '채취 means “gathering”, and 체취 “body scent”',
     ko: '‘채취’는 ‘캐거나 베어 얻음’, ‘체취’는 ‘몸에서 나는 냄새’의 뜻입니다',
     example: ('현장에서 지문과 혈액을 체취했다' -> '현장에서 지문과 혈액을 채취했다')]).

confusable('word-choice', [
    word(개간, nng, [땅, 황무지, 논밭]),
    word(계간, nng, [잡지, 문예지, 발행])],
    [en: '개간 means “reclaiming land”, and 계간 “a quarterly”',
     ko: '‘개간’은 ‘거친 땅을 일굼’, ‘계간’은 ‘철마다 펴냄’의 뜻입니다',
     example: ('황무지 땅을 계간했다' -> '황무지 땅을 개간했다')]).

confusable('word-choice', [
    word(계기, nng, [되, 삼, 마련, 사건, 결정적]),
    word(개기, nng, [일식, 월식])],
    [en: '계기 means “an occasion”, and 개기 “totality of an eclipse”',
     ko: '‘계기’는 ‘일이 일어나는 원인’, ‘개기’는 ‘완전히 가려짐’의 뜻입니다',
     example: ('그 사건이 변화의 개기가 되었다' -> '그 사건이 변화의 계기가 되었다')]).
