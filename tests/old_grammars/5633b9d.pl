% A user's facts, of each kind that the documentation of 5633b9d shows. Most stems are made up.

feature(dialect, inflection, [southern, northern]).
value_set(dialect, regional, [southern, northern]).
recursion(echo, 2).
category(regional_ending, [like: ec, tag: ec, dialect: southern, context_tag: ec]).

stem(뽀드랍, va, [gloss: 'be soft', conjugation: b]).
stem(뷁쮸, nng, [gloss: gadget, cost: -100, context_tag: nnp]).
affix(으니께, regional_ending, [gloss: since, connective: reason]).
affix(꺼정, jx, [gloss: 'up to', recursion: echo, cats: [[after: [form: root], context_tag: jx]]]).
affix(버텀, jx, [after: [form: root], form: closed, mistake: 'the particle is spelt 부터']).
excluded(뿅뿅이, nng).

letter_set(softened, [뽀드랍]).
stage(softening, extra, [kind: stem, conjugation: b]).
allomorph(softening, [is: softened, start: (뽀 -> 뾰)]).

unmarked(dialect, none).
customary([dialect: southern], [connective: reason]).
meaning(dialect, southern, 'a southern form').
explanation(dialect: regional, [], '{suffix} is dialect').
paradigm_cells([class: predicate], [dialect: [southern]]).
unimorph('LGSPEC9', [dialect: southern]).

script('☞', sp, []).
unknown(nng, [cost: 12000]).
unlisted(mag, []).
pronounced(symbol, '₩', 원).
quoting([카고]).

default_cost(stem, 3000).
doubt(choosing, 3500, 7000).
guessing(margin, 6000).
follower(sf).
prefer([is: 뷁쮸, mistake: true], -400).
prefer([tag: nng], inside, [tag: jx], 100).
prefer_last([tag: ec], 100).
