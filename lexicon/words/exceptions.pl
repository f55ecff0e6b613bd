% Corrections to the large lexicon. A stem listed anywhere in the grammar replaces
% all imported stems of the same spelling and tag; `excluded` drops one.

stem(들르, vv, [gloss: 'drop by']).
stem(다다르, vv, [gloss: arrive]).
stem(우러르, vv, [gloss: 'look up to']).
stem(치르, vv, [gloss: 'pay, undergo']).
stem(내닫, vv, [gloss: 'dash out', conjugation: d]).
stem(치닫, vv, [gloss: 'rush up', conjugation: d]).
stem(내리닫, vv, [gloss: 'rush down', conjugation: d]).
stem(들이닫, vv, [gloss: 'rush in', conjugation: d]).
stem(올리닫, vv, [gloss: 'rush up', conjugation: d]).
stem(긷, vv, [gloss: 'draw water', conjugation: d]).
stem(섧, va, [gloss: 'be sorrowful', conjugation: b]).
stem(푸, vv, [gloss: 'scoop', conjugation: u]).
stem(드세, va, [gloss: 'be unruly', cost: 4800]).       % 드세요 is nearly always the honorific of 들다
stem(어쩌, vv, [gloss: 'do how', conjugation: ae]).

stem(그렇, va, [gloss: 'be so', conjugation: h_ae]).
stem(이렇, va, [gloss: 'be like this', conjugation: h_ae]).
stem(저렇, va, [gloss: 'be like that', conjugation: h_ae]).
stem(고렇, va, [gloss: 'be so', conjugation: h_ae]).
stem(요렇, va, [gloss: 'be like this', conjugation: h_ae]).
stem(조렇, va, [gloss: 'be like that', conjugation: h_ae]).
stem(어떻, va, [gloss: 'be how', conjugation: h_ae]).
stem(아무렇, va, [gloss: 'be anyhow', conjugation: h_ae]).

% Short stems (article 32; 표준어 규정 16) take no ending that starts with a vowel.
stem(뵙, vv, [gloss: 'see.HUM', conjugation: short]).
stem(찾아뵙, vv, [gloss: 'visit.HUM', conjugation: short]).
stem(갖, vv, [gloss: have, conjugation: short, valency: nom_acc]).
stem(딛, vv, [gloss: 'step on', conjugation: short]).
stem(내딛, vv, [gloss: 'step forward', conjugation: short]).
stem(헛딛, vv, [gloss: misstep, conjugation: short]).
stem(머물, vv, [gloss: stay, conjugation: short]).
stem(서둘, vv, [gloss: hurry, conjugation: short]).
stem(건들, vv, [gloss: touch, conjugation: short]).
stem(서툴, va, [gloss: 'be clumsy', conjugation: short]).

% Standard words that KoParadigm lacks.
stem(어떡하, vv, [gloss: 'do how', conjugation: yeo]).
stem(눈치채, vv, [gloss: notice]).
stem(더불, vv, [gloss: 'go together']).
stem(데리, vv, [gloss: 'take along']).
stem(떨구, vv, [gloss: drop]).
stem(메꾸, vv, [gloss: 'fill in']).
stem(간질이, vv, [gloss: tickle]).
stem(간지럽히, vv, [gloss: tickle]).
stem(삐지, vv, [gloss: sulk]).
stem(꼬시, vv, [gloss: entice]).
stem(신나, vv, [gloss: 'be elated']).
stem(이쁘, va, [gloss: 'be pretty']).
stem(푸르르, va, [gloss: 'be verdant']).
stem(재밌, va, [gloss: 'be fun']).

% These have 시 in them, and take no second one.
stem(계시, honorific_verb, [gloss: 'be.HON', class: [verb, existential], honorific_of: 있, valency: nom]).
stem(주무시, honorific_verb, [gloss: 'sleep.HON', honorific_of: 자, valency: nom]).
stem(돌아가시, honorific_verb, [gloss: 'die.HON', honorific_of: 죽, valency: nom]).
stem(드시, honorific_verb, [gloss: 'eat.HON', honorific_of: 먹, valency: nom_acc]).
stem(잡수시, honorific_verb, [gloss: 'eat.HON', honorific_of: 먹, valency: nom_acc]).

suppletive(마시, 드시).

% 아니 is an adverb that takes no suffix, and no name. 도록 is an ending far more often than a catalogue.
stem(아니, mag, [gloss: not, form: closed]).
stem(도록, nng, [gloss: catalogue, lookalike: inflected, derives: none]).

% The notes and letters of one syllable are far rarer than the endings that are spelt the same.
stem(다, nng, [gloss: 'the note C', cost: 4000]).
stem(라, nng, [gloss: 'the note D, la', cost: 4000]).

excluded(아니, nnp).
excluded(나들, nng).
excluded(나들, nnp).
excluded(나, nng).
excluded(나, nnp).
excluded(저, nnb).
excluded(걷다, vv).
excluded(묻다, vv).
excluded(하, va).
excluded(않, vv).
excluded(않, va).
excluded(싶, va).
excluded(없, vv).

% Obscure nouns that are spelt as a particle or an ending is, and would end a compound in its place.
excluded(에서, nng).
excluded(에다, nng).
excluded(이에, nng).
excluded(건대, nng).
excluded(토록, nng).
excluded(까지, nng).
excluded(조차, nng).
excluded(마다, nng).
excluded(마냥, nng).
excluded(이나, nng).
excluded(나마, nng).
excluded(이여, nng).
excluded(하고, nng).
excluded(지만, nng).
excluded(더니, nng).
excluded(다가, nng).
excluded(어서, nng).
excluded(어도, nng).
excluded(아서, nng).
excluded(아도, nng).
excluded(아야, nng).

% Phrases, misspellings and loose suffixes that the dictionary has as stems.
excluded(에서, nng).
excluded(에서, mag).
excluded(처럼, nng).
excluded(르, nng).
excluded(르, nnp).
excluded(두번째, nnp).
excluded(세번째, nnp).
excluded(첫번째, nnp).
excluded(두번째, nng).
excluded(세번째, nng).
excluded(첫번째, nng).
excluded(한명, nng).
excluded(안함, nnp).
excluded(맨처음, mag).
excluded(쉴새없이, mag).
excluded(조아, nnp).
excluded(만드, vv).
excluded(날으, vv).
excluded(어렵, nng).
excluded(않, nng).
excluded(간적, nng).
excluded(내안, nng).
excluded(임마, nng).
excluded(임마, nnp).
excluded(갠, nng).
excluded(베품, nng).
excluded(두명, nng).
excluded(두명, nnp).
excluded(발벗고, mag).
excluded(주의깊게, mag).
excluded(샤워실, mag).
excluded(이걸, nng).
excluded(이걸, nnp).
excluded(안해, nng).
excluded(가를, nng).
