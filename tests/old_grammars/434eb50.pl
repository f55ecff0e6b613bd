% A user's facts, of each kind that the documentation of 434eb50 adds.

mistake('own-doubt', [kind: spelling, cost: 0, article: '사내 규정 제3항', wrong: '퓨뜩 퓨뜩이', right: '퓨뜩',
                      en: 'the house style frowns on this', ko: '사내에서 꺼리는 표현입니다']).
unsure('own-doubt').
miswritten(own, ['뷁쮸 나라' -> '뷁쮸 왕국']).
misfit('own-doubt', [[is: 퓨뜩]], [꿍얼/nng], [after: [[tag: jko], [is: 먹]], example: ('퓨뜩을 먹었다' -> '꿍얼을 먹었다')]).
confusable(own, [word(보안, nng, [데이터, 센터]), word(보완, nng, [약점, 단점])],
           [en: '보안 is security, and 보완 a supplement', ko: '‘보안’은 지키는 일, ‘보완’은 채우는 일입니다',
            example: ('데이터 센터의 보완이 좋다' -> '데이터 센터의 보안이 좋다')]).
solid('own-space', [is: 데이터], [is: 량]).
one_word('own-space', [is: 데이터]).
apart([tag: mm], [is: 퓨뜩]).
english([quux -> 쿡]).
by_key(own).
by_doubling(own).
repeatable([is: 꿍얼]).
like_noun([is: 꺼정]).
like_phrase([is: 정책]).
own_clause([is: 꺼정], [tag: etm]).
after_name([is: 퓨뜩]).
own_word([is: 꿍얼], [first: [tag: nng]]).
splitting(after_connective, [꺼정]).
vocabulary(nng, [attested: yes], '뚫훍 뚫훍송').
stands_in(주무시, [tense: [present, past, future]]).
table_note(뽀드랍다, 'Dialect', 'Heard in the south.'-'남부에서 씁니다.').
table_hosts(꿍얼대다, [뷁쮸]).
