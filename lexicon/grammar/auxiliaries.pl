% Auxiliaries. Article 47 lets these be written solid with the verb before them.

% After 어: 가르쳐주는
affix(주,   vx, [gloss: 'for someone']).
affix(드리, vx, [gloss: 'for someone.HUM']).
affix(보,   vx, [gloss: try]).
affix(지,   vx, [gloss: become]).
affix(가,   vx, [gloss: 'go on']).
affix(오,   vx, [gloss: 'have been']).
affix(나가, vx, [gloss: 'carry on']).
affix(내,   vx, [gloss: manage]).
affix(나,   vx, [gloss: 'get through']).
affix(놓,   vx, [gloss: 'leave done']).
affix(두,   vx, [gloss: 'keep done']).
affix(버리, vx, [gloss: completely]).
affix(치우, vx, [gloss: 'and be done']).
affix(대,   vx, [gloss: 'over and over']).
affix(먹,   vx, [gloss: regrettably]).
affix(들,   vx, [gloss: 'set about']).
affix(달,   vx, [gloss: 'for me']).
affix(보이, vx, [gloss: look]).
affix(빠지, vx, [gloss: utterly]).
affix(가지, vx, [gloss: 'having done']).
affix(하,   vx, [gloss: 'show, make', conjugation: yeo]).
affix(있,   vx, [gloss: be, class: [existential, verb]]).
affix(계시, vx, [gloss: 'be.HON', class: [existential, verb], form: honored, honorific: true]).

% After an adnominal ending: 받으신듯하다
category(bound_vx, [like: vx, tag: vx, class: adjective, pos: adjective, conjugation: yeo,
                    after: [next: [start, bound_auxiliary]]]).
affix(듯하, bound_vx, [gloss: seem]).
affix(듯싶, bound_vx, [gloss: seem, conjugation: regular]).
affix(성싶, bound_vx, [gloss: seem, conjugation: regular]).
affix(만하, bound_vx, [gloss: 'be worth']).
affix(법하, bound_vx, [gloss: 'be likely']).
affix(뻔하, bound_vx, [gloss: nearly]).
affix(척하, bound_vx, [gloss: pretend, class: verb, pos: verb]).
affix(체하, bound_vx, [gloss: pretend, class: verb, pos: verb]).
affix(양하, bound_vx, [gloss: 'act as if', class: verb, pos: verb]).

% Always after a space, but for the 잖 of article 39. A negator conjugates as the word that it negates.
category(spaced_vx, [like: vx, tag: vx, after: [next: start]]).
affix(않,     spaced_vx, [gloss: 'NEG', class: [verb, adjective], harmony: a]).
affix(아니하, spaced_vx, [gloss: 'NEG', class: [verb, adjective], conjugation: yeo]).
affix(못하,   spaced_vx, [gloss: cannot, class: [verb, adjective], conjugation: yeo]).
affix(말,     spaced_vx, [gloss: 'do not']).
affix(싶,     spaced_vx, [gloss: want, class: adjective, pos: adjective]).
affix(하,     spaced_vx, [gloss: 'is indeed', class: adjective, pos: adjective, conjugation: yeo, cost: 500]).
affix(보,     spaced_vx, [gloss: 'try, seem', class: adjective, pos: adjective, cost: 1500]).
