% Native nouns that people take for each other. confusables_article.pl says what a cue is. The cues and glosses are model-written.

confusable('word-choice', [
    word(빚, nng, [갚, 지, 은행, 이자, 대출, 독촉, 청산, 탕감, 돈, 카드, 시달리, 보증, 떠안]),
    word(빛, nng, [밝, 비추, 어둠, 태양, 발하, 반사, 속도, 눈부시, 바래, 색, 그림자, 환하, 비치]),
    word(빗, nng, [머리, 머리카락, 거울, 빗])],
    [en: '빚 means “a debt”, 빛 means “light”, and 빗 “a comb”',
     ko: '‘빚’은 ‘갚아야 할 돈’, ‘빛’은 ‘밝게 비치는 것’, ‘빗’은 ‘머리를 빗는 도구’의 뜻입니다',
     example: ('대출받은 빛을 모두 갚았다' -> '대출받은 빚을 모두 갚았다')]).

confusable('word-choice', [
    word(낮, nng, [밤, 기온, 동안, 최고, 덥, 해]),
    word(낯, nng, [가리, 익, 설, 뜨겁, 두껍, 붉히, 간지럽, 면목, 뵈, 아기, 씻]),
    word(낫, nng, [풀, 베, 벼, 기역, 호미, 갈])],
    [en: '낮 means “daytime”, 낯 means “a face”, and 낫 “a sickle”',
     ko: '‘낮’은 ‘해가 떠 있는 동안’, ‘낯’은 ‘얼굴’, ‘낫’은 ‘풀을 베는 연장’의 뜻입니다',
     example: ('아기가 낮을 많이 가린다' -> '아기가 낯을 많이 가린다')]).

confusable('word-choice', [
    word(입, nng, [벌리, 다물, 열, 맞추, 넣, 막, 음식]),
    word(잎, nng, [나무, 줄기, 꽃, 가지, 뿌리, 단풍, 푸르, 시들, 돋, 식물])],
    [en: '입 means “the mouth”, and 잎 “a leaf”',
     ko: '‘입’은 ‘먹고 말하는 기관’, ‘잎’은 ‘나무나 풀의 이파리’의 뜻입니다',
     example: ('나무의 줄기와 입이 시들었다' -> '나무의 줄기와 잎이 시들었다')]).

confusable('word-choice', [
    word(숯, nng, [불, 굽, 피우, 고기, 화로, 참나무]),
    word(숱, nng, [머리, 머리카락, 눈썹, 많, 적, 치])],
    [en: '숯 means “charcoal”, and 숱 “thickness of hair”',
     ko: '‘숯’은 ‘나무를 구운 연료’, ‘숱’은 ‘머리털의 분량’의 뜻입니다',
     example: ('그는 머리에 숯이 많다' -> '그는 머리에 숱이 많다')]).

confusable('word-choice', [
    word(볕, nng, [들, 쬐, 따갑, 말리, 따뜻]),
    word(볏, nng, [닭, 수탉, 붉])],
    [en: '볕 means “sunshine”, and 볏 “a crest”',
     ko: '‘볕’은 ‘햇볕’, ‘볏’은 ‘닭의 머리에 난 살’의 뜻입니다',
     example: ('수탉의 붉은 볕이 크다' -> '수탉의 붉은 볏이 크다')]).

confusable('word-choice', [
    word(곁, nng, [떠나, 지키, 머물, 부모, 가족, 항상, 늘, 두]),
    word(겉, nng, [속, 드러나, 보이, 모양, 바삭, 멀쩡, 화려])],
    [en: '곁 means “one’s side”, and 겉 “the outside”',
     ko: '‘곁’은 ‘옆’, ‘겉’은 ‘바깥 부분’의 뜻입니다',
     example: ('늘 내 겉을 지켜 준 친구다' -> '늘 내 곁을 지켜 준 친구다')]).

confusable('word-choice', [
    word(닻, nng, [내리, 항구, 정박]),
    word(돛, nng, [순풍, 달, 바람, 펴])],
    [en: '닻 means “an anchor”, and 돛 “a sail”',
     ko: '‘닻’은 ‘배를 멈추는 갈고리’, ‘돛’은 ‘바람을 받는 천’의 뜻입니다',
     example: ('순풍에 닻을 달았다' -> '순풍에 돛을 달았다')]).

confusable('word-choice', [
    word(덫, nng, [걸리, 놓, 쥐, 사냥꾼, 짐승, 빠지]),
    word(덧, [nng, nnb], [어느])],
    [en: '덫 means “a trap”, and 덧 “a short while”',
     ko: '‘덫’은 ‘짐승을 잡는 기구’, ‘덧’은 ‘짧은 시간’의 뜻입니다',
     example: ('쥐가 덧에 걸렸다' -> '쥐가 덫에 걸렸다')]).

confusable('word-choice', [
    word(젓, nng, [새우, 멸치, 담그, 짜]),
    word(젖, nng, [아기, 먹이, 빨, 떼, 물리, 엄마, 송아지])],
    [en: '젓 means “salted fish”, and 젖 “milk”',
     ko: '‘젓’은 ‘소금에 삭힌 음식’, ‘젖’은 ‘어미의 몸에서 나는 먹이’의 뜻입니다',
     example: ('엄마가 아기에게 젓을 먹인다' -> '엄마가 아기에게 젖을 먹인다')]).

confusable('word-choice', [
    word(목, nng, [아프, 마르, 걸, 쉬, 감기]),
    word(몫, nng, [나누, 챙기, 각자, 제, 자기, 돌아가, 남기, 나머지, 해내, 톡톡히])],
    [en: '목 means “the neck”, and 몫 “a share”',
     ko: '‘목’은 ‘머리와 몸을 잇는 부분’, ‘몫’은 ‘나누어 가지는 부분’의 뜻입니다',
     example: ('각자 자기 목을 챙겼다' -> '각자 자기 몫을 챙겼다')]).

confusable('word-choice', [
    word(흙, nng, [파, 덮, 묻, 화분, 밟]),
    word(흑, nng, [백, 바둑, 돌])],
    [en: '흙 means “soil”, and 흑 “black”',
     ko: '‘흙’은 ‘땅의 부스러기’, ‘흑’은 ‘검은색’의 뜻입니다',
     example: ('화분에 흑을 덮었다' -> '화분에 흙을 덮었다')]).

confusable('word-choice', [
    word(대개, [mag, nng], [보통, 사람, 경우, 주말, 아침, 이런, 그렇, 주로, 집, 시간]),
    word(대게, nng, [찌, 먹, 영덕, 다리, 살, 제철, 울진, 동해안, 홍게, 수산])],
    [en: '대개 means “mostly”, and 대게 “a snow crab”',
     ko: '‘대개’는 ‘대부분’, ‘대게’는 ‘큰 게’의 뜻입니다',
     example: ('이런 경우에 사람들은 대게 포기한다' -> '이런 경우에 사람들은 대개 포기한다')]).

confusable('word-choice', [
    word(모래, nng, [바닷가, 사막, 해변, 자갈, 놀이터, 알갱이, 흙, 쌓]),
    word(모레, [nng, mag], [내일, 오늘, 글피, 오전, 오후, 만나, 출발, 시험, 아침, 까지])],
    [en: '모래 means “sand”, and 모레 “the day after tomorrow”',
     ko: '‘모래’는 ‘잘게 부스러진 돌’, ‘모레’는 ‘내일의 다음 날’의 뜻입니다',
     example: ('내일이나 모래 오후에 만나자' -> '내일이나 모레 오후에 만나자')]).

confusable('word-choice', [
    word(봉오리, nng, [꽃, 피, 맺히, 터뜨리, 장미, 목련, 맺]),
    word(봉우리, nng, [산, 오르, 높, 정상, 솟, 능선, 구름, 등산])],
    [en: '봉오리 means “a bud”, and 봉우리 “a peak”',
     ko: '‘봉오리’는 ‘아직 피지 않은 꽃’, ‘봉우리’는 ‘산의 뾰족한 부분’의 뜻입니다',
     example: ('산에서 가장 높은 봉오리에 올랐다' -> '산에서 가장 높은 봉우리에 올랐다')]).

confusable('word-choice', [
    word(껍질, nng, [사과, 귤, 양파, 감자, 바나나, 나무, 과일, 포도, 깎]),
    word(껍데기, nng, [조개, 달걀, 굴, 소라, 계란, 호두, 전복, 달팽이])],
    [en: '껍질 means “a skin or peel”, and 껍데기 “a shell”',
     ko: '‘껍질’은 ‘단단하지 않은 겉’, ‘껍데기’는 ‘단단한 겉’의 뜻입니다',
     example: ('바닷가에서 조개와 소라 껍질을 주웠다' -> '바닷가에서 조개와 소라 껍데기를 주웠다')]).

confusable('word-choice', [
    word(홀몸, nng, [노인, 여의, 의지, 외롭]),
    word(홑몸, nng, [임신, 아니, 무겁, 조심, 배])],
    [en: '홀몸 means “a single person”, and 홑몸 “not pregnant”',
     ko: '‘홀몸’은 ‘배우자나 형제가 없는 사람’, ‘홑몸’은 ‘아이를 배지 않은 몸’의 뜻입니다',
     example: ('홀몸도 아닌데 무거운 짐은 조심해라' -> '홑몸도 아닌데 무거운 짐은 조심해라')]).

confusable('word-choice', [
    word(사단, nng, [보병, 병력, 군단, 부대, 육군, 연대]),
    word(사달, nng, [나, 결국, 기어이, 내])],
    [en: '사단 means “a cause or a division”, and 사달 “trouble”',
     ko: '‘사단’은 ‘단서나 군대의 단위’, ‘사달’은 ‘사고나 탈’의 뜻입니다',
     example: ('결국 기어이 사단을 내고 말았다' -> '결국 기어이 사달을 내고 말았다')]).

confusable('word-choice', [
    word(스텝, nng, [춤, 밟, 댄스, 발, 엉키, 꼬이, 복싱, 리듬, 모터, 단계]),
    word(스태프, nng, [배우, 감독, 고생, 노고, 들, 촬영, 제작진, 연기자, 직원, 친절, 코칭])],
    [en: '스텝 means “a step”, and 스태프 “the staff”',
     ko: '‘스텝’은 ‘발의 움직임’, ‘스태프’는 ‘함께 일하는 사람들’의 뜻입니다',
     example: ('배우와 스텝들이 고생했다' -> '배우와 스태프들이 고생했다')]).
