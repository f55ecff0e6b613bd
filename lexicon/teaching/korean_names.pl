% The names that Korean school grammar gives to the values of features. A request may use them: level=해요체.

value_names(level,
            [ 해라체: plain, 해체: intimate, 하게체: familiar, 하오체: blunt, 해요체: polite,
              합쇼체: deferential, 하십시오체: deferential
            ]).
value_names(sentence_type,
            [ 평서: declarative, 평서문: declarative, 평서형: declarative,
              의문: interrogative, 의문문: interrogative, 의문형: interrogative,
              청유: propositive, 청유문: propositive, 청유형: propositive,
              명령: imperative, 명령문: imperative, 명령형: imperative
            ]).
value_names(tense, [현재: present, 과거: past, 대과거: pluperfect, 미래: future]).
value_names(mood, [직설: indicative, 회상: retrospective, 추측: presumptive, 감탄: exclamative]).
value_names(function, [종결형: final, 연결형: connective, 관형사형: adnominal, 관형형: adnominal, 명사형: nominal]).
value_names(pos,
            [ 명사: noun, 대명사: pronoun, 수사: numeral, 동사: verb, 형용사: adjective, 부사: adverb,
              관형사: determiner, 감탄사: interjection
            ]).
value_names(case,
            [ 주격: nominative, 목적격: accusative, 관형격: genitive, 여격: dative, 처격: locative,
              호격: vocative, 보격: complement
            ]).
value_names(number, [복수: plural]).

construction_names([ 안: negative, 못: inability, 부정: negative, 금지: prohibitive, 미래: future, 진행: progressive,
                     희망: want, 가능: can, 불가능: cannot, 의무: must, 허락: may, 시도: try
                   ]).
