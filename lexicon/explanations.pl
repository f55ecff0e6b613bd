% The words in which `check` explains a failed requirement.
%
% An explanation applies if the suffix wanted one of the given values and the
% word before it has the given features; the first that applies is used.
% {word} is that word start, {suffix} the suffix as spelt, {entry} its full form, {stem} the last
% stem as a dictionary lists it, and {wanted} and {found} are the meanings of the values.

explanation(class: not([]), [class: phrase], '{suffix} cannot follow {word}: it attaches to {wanted}, not to another ending or particle').
explanation(class: not([]), [class: tensed], '{entry} cannot follow the tense ending of {word}').
explanation(class: not([]), [form: root], '{entry} attaches to {wanted}, but {stem} is {found}').
explanation(class: not([]), [], '{entry} attaches to {wanted}, but {word} is {found}').

explanation(form: not([]), [form: honored], '{word} is honorific already, and {suffix} cannot follow that').
explanation(form: not([]), [form: plural], '{word} is plural already, and {suffix} cannot follow that').
explanation(form: not([]), [], '{suffix} cannot follow {word}, which ends in {found}').
explanation(delimited: not([]), [], '{suffix} cannot follow {word}, which has {found} already').

explanation(room: not([]), [], '{suffix} is one particle too many after {word}').

explanation(slots: none, [], '{word} stops in the middle of its sentence ending').
explanation(slots: not([]), [], '{suffix} does not fit the start of the ending in {word}').

explanation(joins: not([]), [conjugation: short, form: root],
            '{stem} is a shortened stem, and takes no ending that starts with a vowel').
explanation(joins: [plain, n], [conjugation: [d, b, s, h, h_ae], form: root],
            '{stem} keeps its last consonant before {suffix}').
explanation(joins: not([]), [conjugation: b, form: root], '{stem} is ㅂ-irregular: before a vowel its ㅂ becomes 우, and 우 + 어 is 워 (와 in 돕다 and 곱다)').
explanation(joins: not([]), [conjugation: d, form: root], '{stem} is ㄷ-irregular: before a vowel its ㄷ becomes ㄹ').
explanation(joins: not([]), [conjugation: s, form: root], '{stem} is ㅅ-irregular: before a vowel its ㅅ drops, and the vowels stay apart').
explanation(joins: not([]), [conjugation: [h, h_ae], form: root], '{stem} is ㅎ-irregular: before a vowel its ㅎ drops, and 아 or 어 merges with the stem').
explanation(joins: [e, fused], [conjugation: reu, form: root], '{stem} is 르-irregular: 르 + 어 is ㄹ러, and 르 + 아 is ㄹ라').
explanation(joins: [e, fused], [conjugation: reo, form: root], '{stem} is 러-irregular: 어 becomes 러 after it').
explanation(joins: [e, fused], [conjugation: u, form: root], '{stem} is 우-irregular: its ㅜ drops before 어').
explanation(joins: [n, short], [syllab: liquid, joins: long], 'the ㄹ of {stem} drops before {suffix}').
explanation(joins: u, [syllab: liquid, joins: long], 'a stem in ㄹ takes no bridge vowel 으 before the ending').
explanation(joins: u, [syllab: open], '{word} ends in a vowel, so the ending needs no bridge vowel 으').
explanation(joins: [long, short], [joins: u], '{word} ends in a consonant, so {suffix} needs the bridge vowel 으 before it').
explanation(joins: e, [syllab: open], 'the last vowel of {word} must merge with the 아 or 어 of the ending').
explanation(joins: [fused, after_e], [], '{suffix} needs 아 or 어 between it and {word}').
explanation(joins: ga, [class: pronoun], '{word} changes its shape before {suffix}').
explanation(joins: not([]), [], '{word} is not the shape that this word has before {suffix}').

explanation(syllab: closed, [syllab: liquid, class: predicate], 'the ㄹ of {stem} drops before this ending, which then has its shape for a vowel').
explanation(syllab: not([]), [], '{suffix} follows {wanted}, but {word} ends in {found}').
explanation(harmony: not([]), [], '{suffix} follows {wanted}, but {word} is {found}').
explanation(edge: complete, [], '{word} is only a stem, and needs an ending').
explanation(derives: not([]), [], '{word} is not a noun that makes a verb or an adjective with {suffix}').
explanation(next: not([]), [], '{suffix} cannot be written solid with {word}').
explanation(size: not([]), [], '{word} is too short to take {suffix}').

meaning(class, predicate, 'a verb or an adjective').
meaning(class, lexical, 'a verb or an adjective').
meaning(class, nominal, 'a noun').
meaning(class, [noun, proper, bound], 'a noun').
meaning(class, pronoun, 'a pronoun').
meaning(class, number, 'a number').
meaning(class, verb, 'a verb').
meaning(class, adjective, 'an adjective').
meaning(class, existential, 'an adjective like 있다 or 없다').
meaning(class, copulas, 'a form of 이다 or 아니다').
meaning(class, adverb, 'an adverb').
meaning(class, determiner, 'a determiner').
meaning(class, interjection, 'an interjection').

meaning(form, root, 'a bare stem').
meaning(form, derived, 'the suffix 적').
meaning(form, measure, 'a measure').
meaning(form, [subject, goal, source, oblique, compared, cased], 'a case particle').
meaning(form, focused, 'a particle that closes the word').
meaning(form, [past, modal], 'a tense ending').
meaning(form, modifier, 'an adverb').
meaning(form, [adverbial, linking, question], 'a connective ending').
meaning(form, nominalised, 'a nominalising ending').
meaning(form, [sentence, casual, closed], 'a suffix that closes the word').

meaning(delimited, range, 'a particle like 부터 or 까지').
meaning(delimited, only, 'a particle like 만').

meaning(syllab, consonant, 'a consonant').
meaning(syllab, closed, 'a consonant other than ㄹ').
meaning(syllab, vowel, 'a vowel').
meaning(syllab, liquid, 'ㄹ').

meaning(harmony, a, 'a stem whose last vowel is ㅏ or ㅗ').
meaning(harmony, e, 'a stem whose last vowel is not ㅏ or ㅗ').
meaning(harmony, yeo, 'a stem in 하').
