% Plain words for the glosses of suffixes: wording(Gloss, English, Korean). They are model-labelled.
% A gloss that is not listed whole is worded part by part, between its dots.

% Whole glosses, where the parts would say too much
wording('AH.IND.DECL', 'formal statement', '합쇼체 평서형').
wording('AH.IND.Q', 'formal question', '합쇼체 의문형').
wording('AH.RET.DECL', 'formal, as I saw', '회상 평서형').
wording('AH.RET.Q', 'formal, as you saw?', '회상 의문형').
wording('AH.REQ.PROP', 'formal, let''s', '청유형 -ㅂ시다').
wording('AH.REQ.IMP', 'formal request', '합쇼체 명령형').
wording('REQ.IMP', 'formal request', '합쇼체 명령형').
wording('IND.Q', question, 의문형).
wording('RET.DECL', 'as I saw', '회상 평서형').
wording('RET.Q', 'as you saw?', '회상 의문형').
wording('DECL.POL', 'polite statement', '해요체 평서형').
wording('Q.POL', 'polite question', '해요체 의문형').
wording('IMP.POL', 'polite request', '해요체 명령형').
wording('PROP.POL', 'polite, let''s', '해요체 청유형').
wording('HON.DECL.POL', 'respectful statement', '주체 높임, 해요체 평서형').
wording('HON.Q.POL', 'respectful question', '주체 높임, 해요체 의문형').
wording('HON.IMP.POL', 'please do', '주체 높임, 해요체 명령형').
wording('ADN.PRS', 'describes a noun, present', '현재 관형사형').
wording('ADN.FUT', 'describes a noun, future', '미래 관형사형').
wording('ADN.RET', 'describes a noun, recalled', '회상 관형사형').
wording('NOM.HON', 'respected subject', '주격 조사, 높임').
wording('DAT.HON', 'to someone respected', '부사격 조사(상대), 높임').
wording('Q.QUOT', 'reported question', '의문 인용').
wording('IMP.QUOT', 'reported command', '명령 인용').
wording('PROP.QUOT', 'reported proposal', '청유 인용').
wording('before NEG', 'before a negative', '부정 앞의 연결 어미').

% Abbreviations
wording('ACC', object, '목적격 조사').
wording('ADN', 'describes a noun', 관형사형).
wording('ADV', '-ly, so that', 부사형).
wording('AH', formal, '상대 높임').
wording('CAUS', 'make someone do', 사동).
wording('COMP', 'what it becomes or is not', '보격 조사').
wording('COP', 'am, is, are', '서술격 조사').
wording('DAT', 'to someone', '부사격 조사(상대)').
wording('DECL', statement, 평서형).
wording('EXCL', exclamation, 감탄형).
wording('FUT', 'will, must be', '미래·추측').
wording('GEN', of, '관형격 조사').
wording('HON', respectful, 높임).
wording('HUM', humble, 겸양).
wording('IMP', command, 명령형).
wording('IND', 'as a fact', 직설).
wording('INF', 'links verbs', '연결 어미').
wording('INS', 'by, towards', '부사격 조사(수단·방향)').
wording('LOC', 'at, to', '부사격 조사(장소·때)').
wording('NEG', not, 부정).
wording('NMLZ', 'makes a noun', 명사형).
wording('NOM', subject, '주격 조사').
wording('PASS', 'be done', 피동).
wording('PL', plural, 복수).
wording('PLUPERF', 'earlier past', 대과거).
wording('POL', polite, 해요체).
wording('PRESU', probably, 추측).
wording('PROP', 'let''s', 청유형).
wording('PST', past, 과거).
wording('Q', question, 의문형).
wording('QUOT', 'reported words', 인용).
wording('REQ', request, 요청).
wording('RET', recalled, 회상).
wording('TOP', topic, '보조사(주제)').
wording('VOC', 'calling someone', '호격 조사').

% Glosses that are plain English already. The Korean names what the suffix does.
wording('and so', 'and so', '이유·순서').
wording('given that', 'given that', 배경).
wording('even if', 'even if', 양보).
wording('only if', 'only if', '필수 조건').
wording('in order to', 'in order to', 의도).
wording('going to', 'going to', '이동의 목적').
wording('so that', 'so that', '결과·목적').
wording('as soon as', 'as soon as', '바로 뒤').
wording('and midway', 'and midway', 전환).
wording('busy with', 'busy with', 이유).
wording('the more', 'the more', 비례).
wording('rather than', 'rather than', '비교 선택').
wording('I will', 'I will', 약속).
wording('want to', 'want to', 의향).
wording('I wonder', 'I wonder', '의문·추측').
wording('I bet', 'I bet', 추측).
wording('you know', 'you know', '배경·여운').
wording('you see', 'you see', 설명).
wording('will have to', 'will have to', '의지·당위').
wording('must have', 'must have', '과거 추측').
wording('for someone', 'for someone', '남을 위한 행동').
wording('do not', 'do not', 금지).
wording('from someone', 'from someone', 출처).
wording('by means of', 'by means of', 수단).
wording('nothing but', 'nothing but', 한정).
wording('up to', 'up to', '범위의 끝').
wording('as much as', 'as much as', 정도).

% What the head of a table says of its word. A value that is not listed goes unsaid.
wording('pos=noun', 'noun', '명사').
wording('pos=pronoun', 'pronoun', '대명사').
wording('pos=numeral', 'numeral', '수사').
wording('pos=verb', 'verb', '동사').
wording('pos=adjective', 'adjective', '형용사').
wording('pos=copula', 'copula', '서술격 조사').
wording('pos=adverb', 'adverb', '부사').
wording('pos=determiner', 'determiner', '관형사').
wording('pos=interjection', 'interjection', '감탄사').
wording('conjugation=regular', 'regular', '규칙 활용').
wording('conjugation=d', 'ㄷ-irregular', 'ㄷ 불규칙').
wording('conjugation=b', 'ㅂ-irregular', 'ㅂ 불규칙').
wording('conjugation=s', 'ㅅ-irregular', 'ㅅ 불규칙').
wording('conjugation=h', 'ㅎ-irregular', 'ㅎ 불규칙').
wording('conjugation=h_ae', 'ㅎ-irregular', 'ㅎ 불규칙').
wording('conjugation=reu', '르-irregular', '르 불규칙').
wording('conjugation=reo', '러-irregular', '러 불규칙').
wording('conjugation=u', '우-irregular', '우 불규칙').
wording('conjugation=yeo', '여-irregular', '여 불규칙').
wording('conjugation=ae', 'irregular', '불규칙 활용').
wording('conjugation=short', 'shortened stem', '준말').
wording('valency=nom_acc', 'takes an object', 타동사).
