% Particles, in the order in which they stack. One with two shapes is listed in
% the shape that follows a consonant; allomorphs.pl makes the other.

% 님, 들 and the measures come before any particle.
affix(님,   noun_suffix, [gloss: 'HON', referent: honored, form: honored, after: [form: root, class: [noun, proper]]]).
affix(들,   noun_suffix, [gloss: 'PL', number: plural, form: plural, after: [form: [root, honored]]]).
affix(네,   noun_suffix, [gloss: 'and family', delimiter: among, register: colloquial, form: measure, room: two,
                          after: [form: root, class: [noun, proper, pronoun], size: none]]).
affix(끼리, noun_suffix, [gloss: among, delimiter: among, form: measure, room: two, after: [form: [root, honored, plural]]]).
affix(쯤,   noun_suffix, [gloss: about, delimiter: about, form: measure, room: two, after: [form: [root, plural]]]).
affix(씩,   noun_suffix, [gloss: apiece, delimiter: apiece, form: measure, room: two,
                          after: [class: [nominal, adverb], form: [root, modifier]]]).

% Lee's adverbial particles. 만 may follow them but not precede them: 부모님께서만, not 부모만께서.
affix(께서,   jkb, [gloss: 'NOM.HON', tag: jks, case: nominative, honorific: true, form: subject, after: [class: nominal]]).
affix(에게,   jkb, [gloss: 'DAT', case: dative, form: goal]).
affix(께,     jkb, [gloss: 'DAT.HON', case: dative, honorific: true, form: goal, after: [class: nominal]]).
affix(한테,   jkb, [gloss: 'DAT', case: dative, register: colloquial, form: goal]).
affix(더러,   jkb, [gloss: 'DAT', case: dative, register: colloquial, form: compared]).
affix(ㄹ더러, jkb, [gloss: 'DAT', case: dative, register: colloquial, form: compared, after: [class: pronoun, syllab: open]]).
affix(보고,   jkb, [gloss: 'DAT', case: dative, register: colloquial, form: compared]).
affix(에게서, jkb, [gloss: 'from someone', case: ablative, register: literary, form: source]).
affix(한테서, jkb, [gloss: 'from someone', case: ablative, register: colloquial, form: source]).
affix(에,     jkb, [gloss: 'LOC', case: locative, form: goal, after: [form: [bare, question], delimited: [none, range]]]).
affix(에서,   jkb, [gloss: 'at, from', case: ablative, form: source, after: [form: [bare, question]]]).
affix(서,     jkb, [gloss: 'at, from', case: ablative, register: colloquial, form: source,
                    after: [class: nominal, rare: none]]).
affix(에설랑, jkb, [gloss: 'at.TOP', case: ablative, focus: topic, register: colloquial, form: linking]).
affix(설랑,   jkb, [gloss: 'at.TOP', case: ablative, focus: topic, register: colloquial, form: linking,
                    after: [form: [bare, adverbial]]]).
affix(이서,   jkb, [gloss: 'as a group of', tag: jks, case: nominative, register: colloquial, form: subject,
                    after: [class: number, syllab: consonant]]).

% These may stand on either side of 만 and 까지: 손으로만, 손만으로.
category(oblique, [like: jkb, tag: jkb, form: oblique, after: [form: [bare, goal, question], delimited: [none, range, only]]]).
affix(으로,     oblique, [gloss: 'INS', case: instrumental]).
affix(으로써,   oblique, [gloss: 'by means of', case: instrumental, register: literary, after: [form: bare]]).
affix(으로서,   oblique, [gloss: as, case: essive, after: [form: bare]]).
affix(으로부터, oblique, [gloss: from, case: ablative, delimiter: from, delimited: range,
                          after: [form: [bare, goal], delimited: none]]).
affix(과,       oblique, [gloss: with, case: comitative, after: [form: [bare, goal, source, question]]]).
affix(하고,     oblique, [gloss: with, case: comitative, register: colloquial, after: [class: nominal, form: bare]]).
affix(이랑,     oblique, [gloss: with, case: comitative, register: colloquial, after: [form: bare]]).
affix(다가,     oblique, [gloss: onto, tag: jx, register: emphatic, form: compared, after: [form: [goal, oblique], delimited: none]]).
affix(다,       oblique, [gloss: onto, tag: jx, register: colloquial, form: compared, after: [form: [goal, oblique], delimited: none]]).

category(comparison, [like: jkb, tag: jkb, form: compared, room: two,
                      after: [form: [bare, goal, source, oblique, question]]]).
affix(보다,   comparison, [gloss: than, case: comparative, after: [form: [bare, goal, source, oblique, question, modifier]]]).
affix(처럼,   comparison, [gloss: like, case: similative]).
affix(같이,   comparison, [gloss: like, case: similative, register: emphatic, after: [form: bare]]).
affix(마냥,   comparison, [gloss: like, case: similative, register: colloquial, after: [form: bare]]).
affix(만큼,   comparison, [gloss: 'as much as', case: equative]).
affix(만치,   comparison, [gloss: 'as much as', case: equative, register: colloquial]).
affix(토록,   comparison, [gloss: 'to the extent of', case: equative, register: literary, after: [class: nominal, form: root]]).
affix(대로,   comparison, [gloss: 'according to', tag: jx, case: similative, register: literary, after: [form: bare]]).
affix(마따나, comparison, [gloss: 'as one says', case: similative, register: colloquial, form: closed,
                           after: [class: noun, form: root, syllab: liquid]]).

% Delimiters inherit Form, so what may follow depends on what came before.
affix(부터, range, [gloss: from, delimiter: from]).
affix(까지, range, [gloss: 'up to', delimiter: until, after: [form: [bare, adjunct, subject, question]]]).
affix(마다, range, [gloss: each, delimiter: each, after: [form: [bare, goal]]]).
affix(만,   limiter, [gloss: only, delimiter: only]).
affix(뿐,   limiter, [gloss: only, delimiter: only, register: emphatic, form: measure, delimited: range,
                      after: [form: [root, honored, plural, nominalised, goal, source, oblique], delimited: none]]).
affix(조차, limiter, [gloss: even, delimiter: even]).
affix(마저, limiter, [gloss: even, delimiter: even, register: emphatic]).
affix(밖에, limiter, [gloss: 'nothing but', delimiter: except]).

% Case. 께서만이 is well-formed and 께서이 is not.
category(nominative, [like: jks, tag: jks, after: [joins: ga, form: [bare, source, oblique, compared, question, adverbial]]]).
affix(이, nominative, [gloss: 'NOM', case: nominative, cats: [
    [],
    [after: [form: [subject, goal, linking, modifier], delimited: [range, only]]],
    [tag: jkc, gloss: 'COMP', case: complement, after: [form: [bare, source, linking, question]]]]]).
affix(을, jko, [gloss: 'ACC', case: accusative, after: [form: [bare, goal, oblique, compared, question, adverbial]]]).
affix(의, jkg, [gloss: 'GEN', case: genitive, cats: [
    [after: [form: [bare, goal, source, oblique, compared, question]]],
    [after: [form: [modifier, linking]], cost: 2000]]]).
affix(아,     jkv, [gloss: 'VOC']).
affix(이여,   jkv, [gloss: 'VOC', register: literary]).
affix(이시여, jkv, [gloss: 'VOC.HON', honorific: true]).

affix(과,   jc, [gloss: and]).
affix(하고, jc, [gloss: and, register: colloquial, after: [class: nominal]]).
affix(이랑, jc, [gloss: and, register: colloquial]).
affix(이며, jc, [gloss: and, register: literary, after: [class: nominal]]).
affix(하며, jc, [gloss: and, register: literary, after: [class: nominal]]).
affix(이고, jc, [gloss: 'be it', focus: concessive, after: [form: [bare, goal, source, subject]]]).
affix(이니, jc, [gloss: 'and what not', register: colloquial, after: [class: nominal]]).
affix(이다, jc, [gloss: 'and what not', register: colloquial, after: [class: nominal], cost: 3000]).
affix(이나, jc, [gloss: or, focus: choice]).

affix(고,     jkq, [gloss: 'QUOT', after: [form: sentence, class: [proper, phrase]]]).
affix(이라고, jkq, [gloss: 'QUOT', after: [form: [bare, sentence, question, casual]]]).
affix(이라,   jkq, [gloss: 'QUOT', register: literary, form: closed, after: [form: [bare, sentence, question]]]).

% Focus closes the stack.
affix(은,       focus, [gloss: 'TOP', focus: topic]).
affix(도,       focus, [gloss: also, focus: additive]).
affix(이나,     focus, [gloss: 'or so', focus: choice]).
affix(이든,     focus, [gloss: whichever, focus: choice, register: colloquial]).
affix(이든지,   focus, [gloss: whichever, focus: choice, register: emphatic]).
affix(이든가,   focus, [gloss: whichever, focus: choice, register: colloquial]).
affix(이라든지, focus, [gloss: 'such as', focus: choice, register: colloquial]).
affix(이라든가, focus, [gloss: 'such as', focus: choice, register: colloquial]).
affix(이라도,   focus, [gloss: 'even if only', focus: concessive]).
affix(이나마,   focus, [gloss: 'if only', focus: concessive, register: literary]).
affix(인들,     focus, [gloss: 'even', focus: concessive, register: literary]).
affix(이야,     focus, [gloss: 'as for', focus: emphatic]).
affix(이야말로, focus, [gloss: indeed, focus: emphatic, register: emphatic]).
affix(이라야,   focus, [gloss: 'none but', focus: emphatic, register: literary]).
affix(이라야만, focus, [gloss: 'none but', focus: emphatic, register: literary]).
affix(은커녕,   focus, [gloss: 'let alone', delimiter: let_alone]).
category(noun_focus, [like: focus, after: [form: bare, delimited: none]]).
affix(커녕,   noun_focus, [gloss: 'let alone', delimiter: let_alone, register: colloquial]).
affix(이란,   noun_focus, [gloss: 'as for', focus: topic, register: literary]).
affix(이면,   noun_focus, [gloss: 'come every', focus: distributive, register: literary]).
affix(따라,   noun_focus, [gloss: 'of all days', focus: emphatic, register: colloquial]).
affix(깨나,   noun_focus, [gloss: 'quite some', focus: emphatic, register: colloquial]).
affix(치고,   noun_focus, [gloss: 'for a', focus: adversative, form: linking]).
affix(치고서, noun_focus, [gloss: 'for a', focus: adversative, register: emphatic]).
affix(일랑,   focus, [gloss: 'TOP', focus: topic, register: archaic]).
affix(일랑은, focus, [gloss: 'TOP', focus: topic, register: archaic]).
affix(을랑,   noun_focus, [gloss: 'TOP', focus: topic, register: archaic]).
affix(을랑은, noun_focus, [gloss: 'TOP', focus: topic, register: archaic]).
affix(들,     focus, [gloss: 'all of you', focus: distributive,
                      after: [form: [goal, source, modifier, adverbial, linking], delimited: none]]).

% After a whole sentence or phrase.
category(afterword, [like: jx, tag: jx, form: closed, delimited: none, after: [class: phrase, form: [sentence, casual]]]).
affix(마는, afterword, [gloss: but, focus: adversative]).
affix(만,   afterword, [gloss: but, focus: adversative, register: colloquial]).
affix(그려, afterword, [gloss: 'you see', focus: emphatic, register: archaic]).
affix(그래, afterword, [gloss: 'you see', focus: emphatic, register: colloquial]).
affix(요,   afterword, [gloss: 'POL', level: polite,
                        after: [class: [nominal, adverb, phrase], next: not(auxiliary), form: [bare, adjunct, subject, cased, focused]]]).
