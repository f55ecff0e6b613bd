% Particles, in the order of their slots. Each says in `after` which values of `form` it follows;
% features.pl lists them. One with two shapes is listed in the shape that follows a consonant.
% allomorphs.pl makes the other shape, and says what a particle leaves room for when it comes late.

%%% 님, 들 and the measures come before any particle.

affix(님,   noun_suffix, [gloss: 'HON', referent: honored, form: honored, denotes: person,
                          after: [form: root, class: [noun, proper]], cats: [
    [after: [denotes: honourable]], [after: [denotes: not(honourable)], doubtful: true]]]).
% 들 leaves `denotes` as it was. 나 and 너 have plurals of their own.
affix(들,   plural_suffix, [gloss: 'PL', number: plural, form: plural, after: [form: [root, honored], lacks: not(plural)]]).
affix(네,   noun_suffix, [gloss: 'and family', delimiter: among, register: colloquial, form: plural, denotes: lowly,
                          after: [form: root, class: [noun, proper, pronoun], denotes: not(thing), size: none], cats: [
    [], [after: [size: monosyllable, denotes: person]], [after: [form: honored], form: measure]]]).
affix(끼리, noun_suffix, [gloss: among, delimiter: among, form: extent, after: [form: [root, honored, plural]]]).
affix(쯤,   noun_suffix, [gloss: about, delimiter: about, cats: [
    [form: measure, after: [class: [nominal, adverb], form: [root, modifier]]],
    [form: compared, after: [form: plural]]]]).
affix(씩,   noun_suffix, [gloss: apiece, delimiter: apiece, form: extent, after: [class: [nominal, adverb], form: [root, modifier]]]).

%%% The first slot: Lee's adverbial particles. 만 may follow them but not precede them: 부모님께서만, not 부모만께서.

category(honouring, [like: jkb, tag: jkb, honorific: true, after: [class: nominal, denotes: honourable]]).
affix(께서,   honouring, [gloss: 'NOM.HON', tag: jks, case: nominative, form: subject,
                          cats: [[], [after: [denotes: unlikely], doubtful: true, cost: 400]]]).
affix(께옵서, honouring, [gloss: 'NOM.HON', tag: jks, case: nominative, register: archaic, form: extended]).
affix(께,     honouring, [gloss: 'DAT.HON', case: dative, form: recipient, cats: [[], [after: [denotes: unlikely], doubtful: true]]]).

% A thing has 에 and 에서 where a person has 에게 and 에게서, unless a writer personifies it.
category(personal, [like: jkb, tag: jkb, gloss: 'DAT', case: dative, after: [denotes: not(thing)]]).
affix(에게,   personal, [form: recipient, cats: [[], [after: [class: nominal, denotes: thing], doubtful: true]]]).
affix(한테,   personal, [register: colloquial, form: recipient, cats: [[], [after: [class: nominal, denotes: thing], doubtful: true]]]).
affix(더러,   personal, [register: colloquial, form: compared]).
affix(ㄹ더러, personal, [register: colloquial, form: compared, after: [class: pronoun, syllab: open]]).
affix(보고,   personal, [register: colloquial, form: compared]).
affix(에게서, personal, [gloss: 'from someone', case: ablative, form: sender, cats: [
    [after: [denotes: animate]],
    [after: [denotes: [none, unlikely]], register: literary]]]).
affix(한테서, personal, [gloss: 'from someone', case: ablative, register: colloquial, form: sender]).
affix(에,     jkb, [form: site, cats: [
    [gloss: 'LOC', case: locative],
    [gloss: 'DAT', case: dative, after: [class: nominal, denotes: thing], cost: 500]]]).
affix(에서,   jkb, [cats: [
    [gloss: at, case: locative, form: place, rank: 1, cost: -10],
    [gloss: from, case: ablative, form: source, after: [denotes: not(animate)]],
    [gloss: from, case: ablative, form: source, register: literary, after: [denotes: animate]]]]).
affix(서,     jkb, [register: colloquial, form: directed,
                    after: [class: [nominal, adverb], form: [root, modifier], clips: able, denotes: not(animate)], cats: [
    [gloss: at, case: locative, cost: -10],
    [gloss: at, case: locative, form: extended, after: [form: plural, denotes: lowly]],           % 철수네서
    [gloss: from, case: ablative]]]).
affix(에설랑, jkb, [gloss: 'at.TOP', case: locative, focus: topic, register: colloquial, form: restricted]).
affix(설랑,   jkb, [gloss: 'at.TOP', case: locative, focus: topic, register: colloquial, form: restricted,
                    after: [form: [root, coordinate]]]).
affix(이서,   jkb, [gloss: 'as a group of', tag: jks, case: nominative, register: colloquial, form: subject,
                    after: [class: number, syllab: consonant]]).

affix(으로,     jkb, [gloss: 'INS', case: instrumental, form: oblique]).
affix(으로써,   jkb, [gloss: 'by means of', case: instrumental, register: literary, form: reached,
                     cats: [[after: [denotes: not(animate)]], [after: [denotes: animate], doubtful: true, cost: 4000]]]).
affix(으로서,   jkb, [gloss: as, case: essive, form: ranged]).
affix(으로부터, jkb, [gloss: from, case: ablative, delimiter: from, form: ranged]).
affix(과,       jkb, [gloss: with, case: comitative, form: joint]).
affix(하고,     jkb, [gloss: with, case: comitative, register: colloquial, form: company, after: [class: nominal]]).
affix(이랑,     jkb, [gloss: with, case: comitative, register: colloquial, form: company]).
affix(다가,     jkb, [gloss: onto, tag: jx, register: emphatic, form: switched, cats: [
    [after: [form: [goal, oblique]]], [after: [class: [pronoun, bound], form: root, denotes: thing]]]]).
affix(다,       jkb, [gloss: onto, tag: jx, register: colloquial, form: switched, cats: [
    [after: [form: goal]], [after: [class: pronoun, form: root, denotes: thing], cost: 2000],
    [after: [class: bound, form: root, denotes: thing]]]]).

category(comparison, [like: jkb, tag: jkb, form: compared]).
affix(보다,   comparison, [gloss: than, case: comparative, after: [form: [bare, modifier]]]).
affix(처럼,   comparison, [gloss: like, case: similative]).
affix(같이,   comparison, [gloss: like, case: similative, register: emphatic]).
affix(마냥,   comparison, [gloss: like, case: similative, register: colloquial, form: paused]).
affix(만큼,   comparison, [gloss: 'as much as', case: equative, form: extent]).
affix(만치,   comparison, [gloss: 'as much as', case: equative, register: colloquial, form: paired]).
affix(토록,   comparison, [gloss: 'to the extent of', case: equative, register: literary, form: closed,
                           after: [class: nominal, form: root, denotes: not(animate), syllab: not(stop)]]).
affix(대로,   comparison, [gloss: 'according to', tag: jx, case: similative, register: literary, form: extent]).
affix(마따나, comparison, [gloss: 'as one says', case: similative, register: colloquial, form: closed,
                           after: [class: noun, form: root, syllab: liquid]]).

%%% The second slot: delimiters

affix(부터, jx, [gloss: from, delimiter: from, form: ranged, after: [form: [bare, modifier]]]).
affix(까지, jx, [gloss: 'up to', delimiter: until, form: span, after: [form: [bare, modifier]]]).
affix(마다, jx, [gloss: each, delimiter: each, form: paired, after: [form: bare]]).
affix(뿐,   jx, [gloss: only, delimiter: only, register: emphatic, form: mere, after: [form: [bare, clause, goal, located, oblique]]]).
affix(만,   jx, [gloss: only, delimiter: only, form: sole, after: [form: [bare, clause]]]).
affix(조차, jx, [gloss: even, delimiter: even, form: extreme, after: [form: [bare, subject, adjunct, clausal, negated]]]).
affix(마저, jx, [gloss: even, delimiter: even, register: emphatic, form: extreme, after: [form: [bare, subject, goal, located, clause]]]).
affix(밖에, jx, [gloss: 'nothing but', delimiter: except, form: conditional, after: [form: [bare, modifier]]]).

%%% The third slot: case, or focus. 께서만이 is well-formed and 께서이 is not.

affix(이, jks, [gloss: 'NOM', case: nominative, after: [joins: ga], cats: [
    [after: [form: [bare, measure, located, bounded, bordered, sole, limited, required, clausal, recounted, pondered, negated]]],
    [after: [form: modifier], cost: 2000],
    [after: [form: extreme], doubtful: true],
    [tag: jkc, gloss: 'COMP', case: complement,
     after: [form: [bare, measure, located, oblique, bounded, bordered, mere, sole, limited, required, clausal, temporal]]]]]).
affix(을, jko, [gloss: 'ACC', case: accusative, cats: [
    [after: [form: [bare, measure, site, extent, span, bordered, sole, clausal, recounted, pondered, negated]]],
    [after: [form: [modifier, infinitive, coordinate]], cost: 2000]]]).
affix(의, jkg, [gloss: 'GEN', case: genitive, cats: [
    [after: [form: [bare, measure, adjunct, company, directed, bounded, bordered, paired, sole, limited, clausal]]],
    [after: [form: modifier], cost: 2000],
    [after: [form: temporal], cost: 2000]]]).
affix(아,     jkv, [gloss: 'VOC']).
affix(이여,   jkv, [gloss: 'VOC', register: literary]).
affix(이시여, jkv, [gloss: 'VOC.HON', honorific: true, after: [denotes: honourable]]).

affix(과,   jc, [gloss: and, after: [form: [bare, measure, located, span, clausal]]]).
affix(하고, jc, [gloss: and, register: colloquial, form: cased, after: [class: nominal]]).
affix(이랑, jc, [gloss: and, register: colloquial, form: cased]).
affix(이며, jc, [gloss: and, register: literary, after: [class: nominal]]).
affix(하며, jc, [gloss: and, register: literary, after: [class: nominal]]).
affix(이고, jc, [gloss: 'be it', focus: concessive, after: [form: [bare, goal, place]]]).
affix(이니, jc, [gloss: 'and what not', register: colloquial, after: [class: nominal]]).
affix(이다, jc, [gloss: 'and what not', register: colloquial, after: [class: nominal], cost: 3000]).
affix(이나, jc, [gloss: or, focus: choice, after: [form: [bare, clause, goal, located]]]).

% A sentence takes these after its closing quotation mark. People also leave the mark out.
affix(고,     jkq, [gloss: 'QUOT', after: [form: sentence, class: proper]]).
affix(이라고, jkq, [gloss: 'QUOT', cats: [
    [after: [form: bare]],
    [after: [class: phrase, form: [spoken, question]], form: conditional, doubtful: true]]]).
affix(이라,   jkq, [gloss: 'QUOT', register: literary, form: closed, after: [form: bare]]).

affix(은,       focus, [gloss: 'TOP', focus: topic,
                        after: [form: [phrasal, company, compared, directed, sole, limited, confined, bordered, reached, paired,
                                       extended, restricted, clausal, recounted, pondered, governed, temporal, simultaneous,
                                       switched, conditional, purpose, cited]]]).
affix(도,       focus, [gloss: also, focus: additive,
                        after: [form: [phrasal, company, compared, directed, sole, extreme, bordered, reached, paired, extended,
                                       clausal, recounted, pondered, governed, temporal, simultaneous, switched, background, purpose, cited]]]).
affix(이나,     focus, [gloss: 'or so', focus: choice, after: [form: [phrasal, company, directed, clause, governed, temporal, cited]]]).
affix(이라도,   focus, [gloss: 'even if only', focus: concessive, after: [form: [phrasal, company, sole, limited, confined, clause, coordinate, adverbial, temporal]]]).
affix(이야,     focus, [gloss: 'as for', focus: emphatic, after: [form: [phrasal, compared, directed, clause, governed, temporal, cited]]]).
affix(이나마,   focus, [gloss: 'if only', focus: concessive, register: literary,
                        after: [form: [bare, measure, modifier, goal, place, oblique, extent, adverbial]]]).
affix(이야말로, focus, [gloss: indeed, focus: emphatic, register: emphatic, after: [form: [bare, modifier, subject, place]]]).
affix(이야만,   focus, [gloss: 'only then', focus: emphatic, register: emphatic, after: [form: [site, located]]]).
affix(은커녕,   focus, [gloss: 'let alone', delimiter: let_alone, after: [form: [bare, modifier, clause]]]).

category(free_choice, [like: focus, gloss: whichever, focus: choice, after: [form: [bare, modifier, adjunct, company, clause, adverbial, temporal]]]).
affix(이든,     free_choice, [register: colloquial]).
affix(이든지,   free_choice, [register: emphatic]).
affix(이든가,   free_choice, [register: colloquial, after: [form: bare]]).
affix(이라든지, free_choice, [gloss: 'such as', register: colloquial, after: [form: bare]]).
affix(이라든가, free_choice, [gloss: 'such as', register: colloquial, after: [form: bare]]).
affix(거나,     free_choice, [register: literary, after: [class: nominal, form: bare, syllab: open], cost: 3000]).

affix(인들,     focus, [gloss: 'even', focus: concessive, register: literary, after: [form: [bare, goal, place]]]).
affix(이라야,   focus, [gloss: 'none but', focus: emphatic, register: literary, after: [form: [bare, place]]]).
affix(이라야만, focus, [gloss: 'none but', focus: emphatic, register: literary, after: [form: [bare, place]]]).
affix(커녕,     focus, [gloss: 'let alone', delimiter: let_alone, register: colloquial]).
affix(이란,     focus, [gloss: 'as for', focus: topic, register: literary, after: [form: [bare, clause]]]).
affix(이면,     focus, [gloss: 'come every', focus: distributive, register: literary]).
affix(따라,     focus, [gloss: 'of all days', focus: emphatic, register: colloquial, after: [class: nominal, form: root, denotes: not(animate)]]).
affix(깨나,     focus, [gloss: 'quite some', focus: emphatic, register: colloquial, after: [class: nominal]]).
affix(치고,     focus, [gloss: 'for a', focus: adversative, form: restricted]).
affix(치고서,   focus, [gloss: 'for a', focus: adversative, register: emphatic, form: restricted]).
affix(일랑,     focus, [gloss: 'TOP', focus: topic, register: archaic, after: [form: [bare, goal, place, temporal]]]).
affix(일랑은,   focus, [gloss: 'TOP', focus: topic, register: archaic, after: [form: [bare, goal, place, temporal]]]).
affix(을랑,     focus, [gloss: 'TOP', focus: topic, register: archaic]).
affix(을랑은,   focus, [gloss: 'TOP', focus: topic, register: archaic]).
affix(들,       focus, [gloss: 'all of you', focus: distributive, form: closed, cats: [
    [after: [form: [place, modifier, governed, temporal]]], [after: [form: cited], cost: -2400],
    [after: [form: spoken], doubtful: true]]]).

%%% After a whole sentence or phrase

category(afterword, [like: jx, tag: jx, form: closed, after: [class: phrase]]).
affix(마는, afterword, [gloss: but, focus: adversative, after: [form: sentence]]).
affix(만,   afterword, [gloss: but, focus: adversative, register: colloquial, after: [form: sentence]]).
affix(그려, afterword, [gloss: 'you see', focus: emphatic, register: archaic, after: [form: remark]]).
affix(그래, afterword, [gloss: 'you see', focus: emphatic, register: colloquial, after: [form: musing]]).
affix(요,   afterword, [gloss: 'POL', level: polite,
                        after: [class: [nominal, adverb, phrase], next: not(auxiliary), clips: able,
                                form: [bare, measure, modifier, subject, goal, located, oblique, company, compared, directed,
                                       bounded, sole, limited, confined, cased, focused, coordinate, adverbial, temporal, simultaneous,
                                       switched, background, conditional, purpose, cited, paused]],
                        cats: [[], [after: [clips: never], doubtful: true]]]).
affix(이요, afterword, [gloss: 'POL', level: polite, register: colloquial,
                        after: [class: [nominal, adverb], form: [bare, measure, modifier], syllab: consonant]]).

% After a field of a template these are words of their own, though a particle or the copula could be spelt so: {시}군.
text_class(particle_lookalike, '가요 건 고 고도 관 구 군 기 기가 기는 기도 기로 기를 기만 기에 기와 기의 길 데 리 면 여 연 오 우 이기 이자 이질 자 지 지가 지도 진 질').
