% Pronouns, numerals and the commonest bound nouns.

stem(나, np, [gloss: 'I', denotes: lowly, lacks: plural]).
stem(저, np, [gloss: 'I.HUM', denotes: lowly]).
stem(너, np, [gloss: you, denotes: lowly, lacks: plural]).
stem(우리, np, [gloss: we, denotes: lowly, number: plural]).
stem(저희, np, [gloss: 'we.HUM', denotes: lowly, number: plural]).
stem(너희, np, [gloss: 'you.PL', denotes: lowly, number: plural]).
stem(당신, np, [gloss: you, denotes: person]).
stem(그대, np, [gloss: thou, denotes: person]).
stem(자네, np, [gloss: you, denotes: person]).
stem(여러분, np, [gloss: 'you all', denotes: person]).
stem(자기, np, [gloss: oneself, denotes: person]).
stem(그, np, [gloss: 'he, that', denotes: person]).
stem(그녀, np, [gloss: she, denotes: person]).
stem(이, np, [gloss: this]).
stem(이것, np, [gloss: this, denotes: thing]).
stem(그것, np, [gloss: that, denotes: thing]).
stem(저것, np, [gloss: 'that there', denotes: thing]).
stem(고것, np, [gloss: 'that little one', denotes: thing]).
stem(요것, np, [gloss: 'this little one', denotes: thing]).
stem(이거, np, [gloss: this, denotes: thing, clips: readily]).
stem(그거, np, [gloss: that, denotes: thing, clips: readily]).
stem(저거, np, [gloss: 'that there', denotes: thing, clips: readily]).
stem(이분, np, [gloss: 'this person', denotes: person]).
stem(그분, np, [gloss: 'that person', denotes: person]).
stem(저분, np, [gloss: 'that person', denotes: person]).
stem(이놈, np, [gloss: 'this fellow', denotes: lowly]).
stem(그놈, np, [gloss: 'that fellow', denotes: lowly]).
stem(저놈, np, [gloss: 'that fellow', denotes: lowly]).
stem(그이, np, [gloss: he, denotes: person]).
stem(얘, np, [gloss: 'this child', denotes: lowly]).
stem(걔, np, [gloss: 'that child', denotes: lowly]).
stem(쟤, np, [gloss: 'that child', denotes: lowly]).
stem(여기, np, [gloss: here, denotes: thing]).
stem(거기, np, [gloss: there, denotes: thing]).
stem(저기, np, [gloss: 'over there', denotes: thing]).
stem(이곳, np, [gloss: 'this place', denotes: thing]).
stem(그곳, np, [gloss: 'that place', denotes: thing]).
stem(저곳, np, [gloss: 'that place', denotes: thing]).
stem(이쪽, np, [gloss: 'this side']).
stem(그쪽, np, [gloss: 'that side']).
stem(저쪽, np, [gloss: 'that side']).
stem(누구, np, [gloss: who, denotes: person]).
stem(무엇, np, [gloss: what, denotes: thing]).
stem(무어, np, [gloss: what, denotes: thing]).
stem(뭐, np, [gloss: what, denotes: thing]).
stem(어디, np, [gloss: where, denotes: thing]).
stem(언제, np, [gloss: when, denotes: thing]).
stem(아무, np, [gloss: anyone]).
stem(아무것, np, [gloss: anything, tag: nng]).
stem(저편, np, [gloss: 'that side']).
stem(뭣, np, [gloss: what, denotes: thing]).
stem(아무개, np, [gloss: 'so-and-so', denotes: person]).
stem(모, np, [gloss: 'a certain one', cost: 2000]).

suppletive(나, 우리).
suppletive(저, 저희).
suppletive(너, 너희).

stem(것, nnb, [gloss: thing]).
stem(거, nnb, [gloss: thing, clips: readily]).
stem(수, nnb, [gloss: way]).
stem(때문, nnb, [gloss: reason]).
stem(등, nnb, [gloss: 'and so on']).
stem(데, nnb, [gloss: place, denotes: thing]).
stem(중, nnb, [gloss: middle]).
stem(씨, nnb, [gloss: 'Mr, Ms']).
stem(분, nnb, [gloss: 'person.HON', denotes: person]).
stem(줄, nnb, [gloss: 'how to']).
stem(터, nnb, [gloss: expectation]).
stem(테, nnb, [gloss: expectation, edge: open, joins: copular, clips: readily]).

% Sino-Korean numerals alternate digits and powers of ten: 사천삼백오십팔.
category(numeral, [like: nr, tag: nr, fresh: true, role: stem, recursion: numeral]).
category(digit, [like: numeral, next: [power, counter], after: [next: [start, digit]]]).
category(power, [like: numeral, next: [digit, power, counter], after: [next: [start, digit, power]]]).
affix(일, digit, [gloss: one]).
affix(이, digit, [gloss: two]).
affix(삼, digit, [gloss: three]).
affix(사, digit, [gloss: four]).
affix(오, digit, [gloss: five]).
affix(육, digit, [gloss: six]).
affix(칠, digit, [gloss: seven]).
affix(팔, digit, [gloss: eight]).
affix(구, digit, [gloss: nine]).
affix(수, digit, [gloss: several, edge: open, joins: none, next: power]).
affix(몇, digit, [gloss: 'how many']).
affix(십, power, [gloss: ten]).
affix(백, power, [gloss: hundred]).
affix(천, power, [gloss: thousand]).
affix(만, power, [gloss: 'ten thousand']).
affix(억, power, [gloss: 'hundred million']).
affix(조, power, [gloss: trillion]).

% Native numerals: a ten, then a unit.
category(ten,  [like: numeral, next: unit, after: [next: [start, digit]]]).
category(unit, [like: numeral, next: nothing, after: [next: [start, digit, unit]]]).
category(counting_unit, [like: unit, tag: mm, class: determiner, pos: determiner, form: closed, after: [next: unit]]).
affix(열, ten, [gloss: ten]).
affix(스물, ten, [gloss: twenty]).
affix(서른, ten, [gloss: thirty]).
affix(마흔, ten, [gloss: forty]).
affix(쉰, ten, [gloss: fifty]).
affix(예순, ten, [gloss: sixty]).
affix(일흔, ten, [gloss: seventy]).
affix(여든, ten, [gloss: eighty]).
affix(아흔, ten, [gloss: ninety]).
affix(하나, unit, [gloss: one]).
affix(둘, unit, [gloss: two]).
affix(셋, unit, [gloss: three]).
affix(넷, unit, [gloss: four]).
affix(다섯, unit, [gloss: five]).
affix(여섯, unit, [gloss: six]).
affix(일곱, unit, [gloss: seven]).
affix(여덟, unit, [gloss: eight]).
affix(아홉, unit, [gloss: nine]).
affix(한, counting_unit, [gloss: one]).
affix(두, counting_unit, [gloss: two]).
affix(세, counting_unit, [gloss: three]).
affix(네, counting_unit, [gloss: four]).
stem(첫째, nr, [gloss: first]).
stem(둘째, nr, [gloss: second]).
stem(여럿, nr, [gloss: several]).
stem(한둘, nr, [gloss: 'one or two']).
stem(두셋, nr, [gloss: 'two or three']).
stem(서넛, nr, [gloss: 'three or four']).
stem(하나둘, nr, [gloss: 'one or two']).
stem(열댓, nr, [gloss: 'about fifteen']).
stem(몇몇, nr, [gloss: some]).
