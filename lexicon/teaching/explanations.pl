% The words in which a failed requirement is explained, in English and in Korean.
%
% An explanation applies if the suffix wanted one of the given values, the word before it has the
% given features, and all its blanks can be filled; the first that applies is used. {word} is that
% word start, {final} its last consonant, {stem} its last stem as a dictionary lists it, {suffix} the
% suffix as spelt and {entry} its full form. {wanted} is one or two meanings that the suffix accepts
% whole, and {found} the first meaning that fits what the word has and nothing that is wanted.
%
% After a blank, write a Korean particle in both its shapes, as {이/가}: first the one that follows a consonant.

%%% The kind of word

explanation(class: not([]), [class: phrase],
            '{suffix} cannot follow {word}: it attaches to {wanted}, not to another ending or particle',
            '‘{suffix}’ 앞에는 {wanted}{이/가} 와야 하는데, ‘{word}’{은/는} 이미 어미나 조사로 끝났습니다').
explanation(class: not([]), [class: tensed, form: humble],
            '{entry} cannot follow the humble ending of {word}',
            '‘{word}’의 겸양 어미 뒤에는 ‘{entry}’{이/가} 올 수 없습니다').
explanation(class: not([]), [class: [tensed, reported]],
            '{entry} cannot follow the tense ending of {word}',
            '‘{word}’의 시제 어미 뒤에는 ‘{entry}’{이/가} 올 수 없습니다').
explanation(class: not([]), [class: quote],
            '{entry} cannot follow the shortened quotation {word}',
            '줄어든 인용 표현 ‘{word}’ 뒤에는 ‘{entry}’{이/가} 올 수 없습니다').
explanation(class: not([]), [class: prohibitive],
            '{word} is short for 말아, and ends only commands',
            '‘{word}’{은/는} ‘말아’의 준말이어서 명령형에만 씁니다').
explanation(class: [verb, adjective], [class: existential, pos: adjective],
            '{stem} takes the endings of 있다 and 없다, and {entry} is not one of them',
            '‘{stem}’{은/는} ‘있다’, ‘없다’처럼 활용하므로 ‘{entry}’{이/가} 붙지 않습니다').
explanation(class: copula, [class: mute_copula],
            '{entry} needs the 이 of 이다 written before it',
            '‘{entry}’ 앞에서는 ‘이다’의 ‘이’를 줄이지 않습니다').
explanation(class: not(tensed), [class: not(symbol)],
            '{entry} attaches to {wanted}, but {stem} is {found}',
            '‘{entry}’ 앞에는 {wanted}{이/가} 와야 하는데, ‘{stem}’{은/는} {found}입니다').
explanation(class: not(tensed), [class: not(symbol)],
            '{entry} does not attach to {found}',
            '{found} 뒤에는 ‘{entry}’{이/가} 붙지 않습니다').
explanation(class: tensed, [class: [untensed, mute_copula]],
            '{entry} follows a tense ending such as 었, and {word} has none',
            '‘{entry}’ 앞에는 ‘었’ 같은 시제 어미가 와야 하는데, ‘{word}’에는 없습니다').

meaning(class, lexical, 'a verb or an adjective', '동사나 형용사').
meaning(class, nominal, 'a noun', '명사').
meaning(class, [noun, proper], 'a noun', '명사').
meaning(class, verb, 'a verb', '동사').
meaning(class, adjective, 'an adjective', '형용사').
meaning(class, existential, 'a word like 있다', '‘있다’ 같은 용언').
meaning(class, copulas, 'a form of 이다 or 아니다', '‘이다’나 ‘아니다’').
meaning(class, [copula, mute_copula], 'a form of 이다', '서술격 조사').
meaning(class, noun, 'a common noun', '보통 명사').
meaning(class, proper, 'a name', '고유 명사').
meaning(class, bound, 'a bound noun', '의존 명사').
meaning(class, pronoun, 'a pronoun', '대명사').
meaning(class, number, 'a number', '수사').
meaning(class, adverb, 'an adverb', '부사').
meaning(class, determiner, 'a determiner', '관형사').
meaning(class, interjection, 'an interjection', '감탄사').
meaning(class, prefix, 'a prefix', '접두사').

%%% The order of suffixes

explanation(form: root, [form: honored],
            '{word} is honorific already, and {suffix} cannot follow that',
            '‘{word}’{은/는} 이미 높임말이어서 ‘{suffix}’{이/가} 붙을 수 없습니다').
explanation(form: root, [form: plural, number: plural],
            '{word} is plural already, and {suffix} cannot follow that',
            '‘{word}’{은/는} 이미 복수여서 ‘{suffix}’{이/가} 붙을 수 없습니다').
explanation(form: not([]), [form: root],
            '{suffix} cannot attach directly to {word}',
            '‘{word}’ 바로 뒤에는 ‘{suffix}’{이/가} 올 수 없습니다').
explanation(form: not([]), [form: modifier],
            '{suffix} cannot follow the adverb {word}',
            '부사 ‘{word}’ 뒤에는 ‘{suffix}’{이/가} 올 수 없습니다').
explanation(form: not([]), [form: tensed],
            '{suffix} cannot follow the tense ending of {word}',
            '‘{word}’의 시제 어미 뒤에는 ‘{suffix}’{이/가} 올 수 없습니다').
explanation(form: not([]), [form: spoken],
            '{suffix} cannot follow {word}, which ends the sentence',
            '‘{word}’에서 문장이 끝나므로 ‘{suffix}’{이/가} 더 붙을 수 없습니다').
explanation(form: not([]), [class: phrase],
            '{suffix} is not among the suffixes that can be added to {word}',
            '‘{word}’ 뒤에는 ‘{suffix}’{을/를} 더 붙일 수 없습니다').

explanation(style: none, [style: bookish],
            'before {entry}, the 시어 of {word} is shortened to 셔',
            '‘{entry}’ 앞에서는 ‘{word}’의 ‘시어’를 ‘셔’로 줄여 씁니다').

explanation(slots: none, [],
            '{word} stops in the middle of its sentence ending',
            '‘{word}’의 종결 어미가 중간에서 끊겼습니다').
explanation(slots: not([]), [form: ender],
            '{suffix} does not fit the start of the ending in {word}',
            '‘{word}’의 어미 뒤에는 ‘{suffix}’{이/가} 이어질 수 없습니다').

%%% The shape of a stem

value_set(joins, vowel_first, [long, short, u, after_u, e, fused, after_e]).

explanation(joins: not([]), [joins: [aspirate, clipped, adverb_hi], conjugation: yeo],
            'the 하 of {stem} cannot be left out before {suffix}',
            '‘{stem}’의 ‘하’는 ‘{suffix}’ 앞에서 줄일 수 없습니다').
explanation(joins: [u, e, fused, after_e], [conjugation: short, form: root, class: lexical],
            '{stem} is a shortened stem, and takes no ending that starts with a vowel',
            '‘{stem}’{은/는} 준말이어서 모음으로 시작하는 어미가 붙지 않습니다').
explanation(joins: [plain, n], [conjugation: [d, b, s, h, h_ae], form: root, class: lexical],
            '{stem} keeps its last consonant before {suffix}',
            '‘{stem}’의 받침은 ‘{suffix}’ 앞에서 그대로 남습니다').
explanation(joins: vowel_first, [conjugation: b, form: root, class: lexical],
            '{stem} is ㅂ-irregular: before a vowel its ㅂ becomes 우, and 우 + 어 is 워 (와 in 돕다 and 곱다)',
            '‘{stem}’{은/는} ㅂ 불규칙 용언이어서 모음 앞에서 ㅂ이 ‘우’로 바뀌고, ‘어’와 만나면 ‘워’(‘돕다’, ‘곱다’는 ‘와’)가 됩니다').
explanation(joins: [long, short], [joins: u, conjugation: [d, s], form: root, class: lexical],
            '{word} is a changed shape of {stem}, and still needs the bridge vowel 으 before {suffix}',
            '‘{stem}’의 어간이 ‘{word}’{이/가} 되어도 ‘{suffix}’ 앞에는 ‘으’가 필요합니다').
explanation(joins: vowel_first, [conjugation: d, form: root, class: lexical],
            '{stem} is ㄷ-irregular: before a vowel its ㄷ becomes ㄹ',
            '‘{stem}’{은/는} ㄷ 불규칙 용언이어서 모음 앞에서 ㄷ이 ㄹ로 바뀝니다').
explanation(joins: vowel_first, [conjugation: s, form: root, class: lexical],
            '{stem} is ㅅ-irregular: before a vowel its ㅅ drops, and the vowels stay apart',
            '‘{stem}’{은/는} ㅅ 불규칙 용언이어서 모음 앞에서 ㅅ이 빠지고, 두 모음은 줄어들지 않습니다').
explanation(joins: vowel_first, [conjugation: [h, h_ae], form: root, class: lexical],
            '{stem} is ㅎ-irregular: before a vowel its ㅎ drops, and 아 or 어 merges with the stem',
            '‘{stem}’{은/는} ㅎ 불규칙 용언이어서 모음 앞에서 ㅎ이 빠지고, ‘아’나 ‘어’는 어간과 합쳐집니다').
explanation(joins: [e, fused], [conjugation: reu, form: root, class: lexical],
            '{stem} is 르-irregular: 르 + 어 is ㄹ러, and 르 + 아 is ㄹ라',
            '‘{stem}’{은/는} 르 불규칙 용언이어서 ‘르’가 ‘어’와 만나면 ‘ㄹ러’, ‘아’와 만나면 ‘ㄹ라’가 됩니다').
explanation(joins: [e, fused], [conjugation: reo, form: root, class: lexical],
            '{stem} is 러-irregular: 어 becomes 러 after it',
            '‘{stem}’{은/는} 러 불규칙 용언이어서 어미 ‘어’가 ‘러’로 바뀝니다').
explanation(joins: [e, fused], [conjugation: u, form: root, class: lexical],
            '{stem} is 우-irregular: its ㅜ drops before 어',
            '‘{stem}’{은/는} 우 불규칙 용언이어서 ‘어’ 앞에서 ㅜ가 빠집니다').
explanation(joins: [n, short], [syllab: liquid, joins: long],
            'the ㄹ of {stem} drops before {suffix}',
            '‘{stem}’의 ㄹ은 ‘{suffix}’ 앞에서 빠집니다').
explanation(joins: [plain, long, e], [syllab: dropped],
            'the ㄹ of {stem} stays before {suffix}',
            '‘{stem}’의 ㄹ은 ‘{suffix}’ 앞에서 빠지지 않습니다').
explanation(joins: u, [syllab: liquid, joins: long],
            'a stem in ㄹ takes no bridge vowel 으 before the ending',
            'ㄹ로 끝나는 어간 뒤에는 ‘으’를 넣지 않습니다').
explanation(joins: u, [syllab: open, joins: long],
            '{word} ends in a vowel, so the ending needs no bridge vowel 으',
            '‘{word}’에는 받침이 없으므로 ‘으’를 넣지 않습니다').
explanation(joins: [long, short], [joins: u],
            '{word} ends in a consonant, so {suffix} needs the bridge vowel 으 before it',
            '‘{word}’에 받침이 있으므로 ‘{suffix}’ 앞에 ‘으’를 넣어야 합니다').
explanation(joins: e, [syllab: open, joins: long, class: untensed],
            'the last vowel of {word} must merge with the 아 or 어 of the ending',
            '‘{word}’의 끝 모음은 어미의 ‘아’나 ‘어’와 합쳐 적습니다').
explanation(joins: [plain, n, long, short, u, e], [joins: fused, class: lexical],
            '{word} has 아 or 어 merged into it, and {suffix} cannot follow that',
            '‘{word}’에는 이미 ‘아’나 ‘어’가 들어 있어서 ‘{suffix}’{이/가} 붙을 수 없습니다').
explanation(joins: [fused, after_e], [joins: e],
            '{suffix} needs 아 or 어 between it and {word}',
            '‘{word}’{과/와} ‘{suffix}’ 사이에 ‘아’나 ‘어’가 있어야 합니다').
explanation(joins: ga, [class: pronoun, joins: plain],
            '{word} changes its shape before {suffix}',
            '‘{suffix}’ 앞에서는 ‘{word}’의 모양이 바뀝니다').

%%% The last sound

explanation(syllab: closed, [syllab: liquid, class: predicate],
            'the ㄹ of {stem} drops before this ending, which then has its shape for a vowel',
            '이 어미 앞에서는 ‘{stem}’의 ㄹ이 빠지므로 받침 없는 어간처럼 활용합니다').
explanation(syllab: closed, [syllab: dropped],
            'the ㄹ of {stem} drops here, and the ending then has its shape for a vowel',
            '‘{stem}’{은/는} ㄹ이 빠지면 받침 없는 어간처럼 활용합니다').
explanation(syllab: not([]), [syllab: consonant],
            '{suffix} follows {wanted}, but {word} ends in the consonant {final}',
            '‘{suffix}’{은/는} {wanted} 뒤에 쓰는데, ‘{word}’{은/는} {final} 받침으로 끝납니다').
explanation(syllab: not([]), [syllab: not(dropped)],
            '{suffix} follows {wanted}, but {word} ends in {found}',
            '‘{suffix}’{은/는} {wanted} 뒤에 쓰는데, ‘{word}’의 끝소리는 {found}입니다').

meaning(syllab, consonant, 'a consonant', '자음').
meaning(syllab, closed, 'a consonant other than ㄹ', 'ㄹ 이외의 자음').
meaning(syllab, [liquid, nasal, stop], 'a consonant other than ㄴ', 'ㄴ 이외의 자음').
meaning(syllab, open, 'a vowel', '모음').
meaning(syllab, liquid, 'ㄹ', 'ㄹ 받침').
meaning(syllab, n, 'ㄴ', 'ㄴ 받침').
meaning(syllab, [nasal, stop], 'a consonant', '자음').

explanation(harmony: yeo, [],
            '여 stands for 어 only after 하, and {word} does not end in that verb',
            '‘여’는 ‘하’ 뒤에만 쓰므로 ‘{word}’ 뒤에는 올 수 없습니다').
explanation(harmony: not([]), [harmony: yeo],
            '하 takes 여 where other stems take 아 or 어, and 하여 shortens to 해',
            '‘하’ 뒤에는 ‘아’나 ‘어’ 대신 ‘여’를 쓰고, ‘하여’는 ‘해’로 줄어듭니다').
explanation(harmony: a, [class: [tensed, reported], harmony: e],
            'a tense ending is followed by 어, never by 아',
            '시제 어미 뒤에는 ‘아’가 아니라 ‘어’를 씁니다').
explanation(harmony: a, [harmony: e],
            '{word} takes 어, not 아, which is for stems whose last vowel is ㅏ or ㅗ',
            '‘아’는 끝 모음이 ㅏ나 ㅗ인 어간에 붙으므로 ‘{word}’ 뒤에는 ‘어’를 씁니다').
explanation(harmony: e, [harmony: a],
            '{word} takes 아, not 어, as stems whose last vowel is ㅏ or ㅗ do',
            '끝 모음이 ㅏ나 ㅗ인 어간에는 ‘아’가 붙으므로 ‘{word}’ 뒤에도 ‘어’가 아니라 ‘아’를 씁니다').

%%% The word itself

explanation(edge: complete, [class: [predicate, quote, reported]],
            '{word} needs an ending',
            '‘{word}’ 뒤에 어미가 있어야 합니다').
explanation(next: not([]), [],
            '{suffix} cannot be written solid with {word}',
            '‘{word}’ 뒤에 ‘{suffix}’{을/를} 붙여 쓸 수 없습니다').
explanation(derives: not(none), [],
            '{word} is not known to make a verb or an adjective with {suffix}',
            '‘{word}’에 ‘{suffix}’{이/가} 붙은 동사나 형용사는 사전에 없습니다').
explanation(size: none, [],
            '{word} is too short to take {suffix}',
            '‘{word}’처럼 한 음절인 말에는 ‘{suffix}’{이/가} 붙지 않습니다').
explanation(clips: not([]), [clips: never],
            '{suffix} is a form of casual speech, and is not written after {word}',
            '‘{suffix}’{은/는} 입말에서만 쓰므로 ‘{word}’ 뒤에는 적지 않습니다').
explanation(denotes: person, [denotes: thing],
            '{suffix} is for people, and {word} is not a person',
            '‘{suffix}’{은/는} 사람에게 쓰는데, ‘{word}’{은/는} 사람이 아닙니다').
explanation(denotes: person, [denotes: unlikely],
            '{suffix} is for people, and {word} is not known to name a person',
            '‘{suffix}’{은/는} 사람에게 쓰는데, ‘{word}’{은/는} 사람을 가리키는 말로 사전에 올라 있지 않습니다').
explanation(denotes: person, [denotes: lowly],
            '{suffix} shows respect, which is not shown to {word}',
            '‘{suffix}’{은/는} 높이는 말인데, ‘{word}’{은/는} 높일 대상이 아닙니다').
explanation(lacks: not([]), [],
            '{word} takes no {suffix}: the plurals of 나 and 너 are 우리 and 너희',
            '‘{word}’에는 ‘{suffix}’{이/가} 붙지 않습니다. ‘나’와 ‘너’의 복수는 ‘우리’와 ‘너희’입니다').
