% A user's facts, of each kind that the documentation of 617a49f adds.

mistake(own, [kind: spelling, cost: 0, article: '사내 규정 제1항', wrong: '뷁쭈를 샀다', right: '뷁쮸를 샀다',
              en: 'the house style differs', ko: '사내 표기와 다릅니다']).
mistake('own-space', [kind: spacing, cost: 0, article: '사내 규정 제2항', wrong: '데이터센터', right: '데이터 센터',
                      en: 'the house style spaces this otherwise', ko: '사내 띄어쓰기와 다릅니다']).
stem(꿍얼, nng, [gloss: grumble]).
stem(데이터, nng, [gloss: data]).
stem(센터, nng, [gloss: centre]).
stem(보안, nng, [gloss: security]).
stem(정책, nng, [gloss: policy]).
stem(보완, nng, [gloss: supplement]).
stem(퓨뜩, nng, []).
misspelt(own, nng, [뷁쭈 -> 뷁쮸]).
confused(own, nng, [꿍올 -> 꿍얼]).
slips(own, [쿄 -> 교]).
spacing('own-space', [is: 데이터], [is: 센터]).
by_sound(own).

meaning(dialect, northern, 'a northern form', '북부 방언').
explanation(dialect: northern, [], '{suffix} is northern', '{suffix}{은/는} 북부 방언입니다').
suppletive(뷁쮸, 꿍얼).
rarity([dialect: regional], 5).
tag_alias(own, [nng]).
tag_mark(soft, [conjugation: b]).

construction(habit, [order: 4, link: [connective: and], between: [또], for: [pos: verb]]).
auxiliary(habit, [], [보/vv]).
construction_names([습관: habit]).
moved([habit], [honorific: true], [honorific: true]).
replaced(뽀드랍다, [negative], 없다).
separable(xsa).
separable(꿍얼대다, 꿍얼).
value_names(dialect, [남부: southern]).
usual([pos: verb], [꿍얼하다]).
table_columns(own, [southern-남부 = [dialect: southern]]).
table_section('Dialect'-방언, [pos: adjective], own, [since-이유 = [connective: reason]]).
gloss(퓨뜩, nng, flash).
wording('DIAL', dialect, 방언).
