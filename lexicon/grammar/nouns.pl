% What keeps half a million nouns from parsing every string.

stage(length, first, [kind: stem]).
allomorph(length, [syllables: 1, length: one]).
allomorph(length, [syllables: 2, length: two]).

stage(noun_size, first, [kind: stem, tag: [nng, nnp]]).
allomorph(noun_size, [syllables: 1, for: [denotes: none], size: monosyllable, denotes: unlikely]).
allomorph(noun_size, [syllables: 1, size: monosyllable]).

% The bound noun 만 is a span of time, so 부모만께서 is not short of a space. 일 is a day, which may date something.
stage(time_span, first, [kind: stem, tag: nnb]).
allomorph(time_span, [ends: 만, denotes: thing]).
allomorph(time_span, [is: 일, next: [nothing, dating]]).

stage(named, first, [kind: stem, tag: nnp]).
allomorph(named, [for: [name: person, size: none], denotes: person]).
allomorph(named, [for: [name: place], denotes: thing]).

% A noun that no text showed takes no clipped particle or ending: 브라질 is not 브라지 + ㄹ.
% Nor does one in 스, or 달리습니다 would be a noun and the copula; nor one that looks like a stem
% with its vowel left apart, or 가아요 and 추웁니다 would be nouns.
stage(rare_noun, first, [kind: stem, tag: [nng, nnp, mag]]).
allomorph(rare_noun, [for: [attested: no], clips: never]).
allomorph(rare_noun, [ends: 스, clips: never]).
allomorph(rare_noun, [for: [attested: yes], syllables: 2, ends: [아, 어, 우], clips: never]).

% 선생님 has had its 님 already, and 아이들 its 들.
stage(noun_form, first, [kind: stem, tag: [nng, nnp], size: none]).
allomorph(noun_form, [ends: 님, form: honored, denotes: person]).
allomorph(noun_form, [for: [made_of: noun_and_syllable], ends: 들, form: plural]).
allomorph(noun_form, [for: [made_of: noun_and_syllable], ends: 적, form: derived]).

% Only nouns of two syllables or more compound, so 학교을 is not 학교 + 乙.
% A name or a rare noun can only come first, and a person's name
% takes nothing but a title.
letter_set(case_like,   [이, 가, 을, 를, 은, 는, 과, 와, 로]).
letter_set(suffix_like, [case_like, 요]).
stage(compounding, first, [kind: stem, tag: [nng, nnp]]).
allomorph(compounding, [for: [name: person], next: title]).
allomorph(compounding, [for: [size: monosyllable]]).
allomorph(compounding, [for: [tag: nnp, form: root], next: [noun, title]]).
% Nor does a noun that ends as a particle would: 부모만께서 is not 부 + 모만 + 께서.
allomorph(compounding, [ends: [만, 은, 는, 를, 들], for: [form: root], next: noun]).
% One of two syllables that ends as a particle or an ending does must be listed to come second, and even then
% follows no prefix: 친구과 is not 친 + 구과, nor 친구이 친 + 구이.
allomorph(compounding, [syllables: 2, ends: suffix_like, for: [attested: yes, form: root], next: noun]).
allomorph(compounding, [syllables: 2, ends: suffix_like, for: [attested: none, tag: nng, form: root], next: noun,
                        replacing: [next: [start, noun], class: not(prefix)]]).
allomorph(compounding, [for: [lookalike: inflected], next: noun]).
allomorph(compounding, [for: [attested: no, form: root], next: noun]).
allomorph(compounding, [for: [attested: no]]).
allomorph(compounding, [for: [tag: nng, form: root], next: noun, replacing: [next: [start, noun]]]).
allomorph(compounding, [for: [tag: nng], replacing: [next: [start, noun]]]).

% A rare name that looks like a noun with a particle or 님, such as 선수만, counts as a guess.
stage(rare_names, first, [kind: stem, tag: nnp, attested: no, made_of: [nouns, noun_and_syllable]]).
allomorph(rare_names, [ends: [가, 이, 은, 는, 을, 를, 와, 과, 로, 만, 도, 에, 의, 님, 들], doubtful: true]).

% So does a rare word that looks like one syllable with a particle or with 어: 집로, 푸어.
stage(rare_pairs, first, [kind: stem, tag: [nng, nnp], attested: no]).
allomorph(rare_pairs, [syllables: 2, ends: suffix_like, for: [tag: nng], doubtful: true]).
allomorph(rare_pairs, [syllables: 2, ends: 어, for: [tag: nnp], doubtful: true]).

% The dictionary lists words such as 그렇게 and 친절한 whole. Ranking prefers to take them apart.
stage(lookalike, first, [kind: stem, tag: [nng, nnp, mag], size: none]).
allomorph(lookalike, [for: [tag: mag], ends: [게, 로, 서, 도, 에, 고, 어, 여, 해], lookalike: inflected]).
allomorph(lookalike, [for: [tag: [nng, nnp]], ends: [한, 할, 해, 하, 된, 운, 인, 게, 긴, 함], lookalike: inflected]).
allomorph(lookalike, [for: [tag: [nng, nnp], attested: no], ends: [요, 다], lookalike: finite]).
allomorph(lookalike, [for: [tag: [nng, nnp]], ends: [가, 이, 은, 는, 을, 를, 의, 에, 서, 와, 과, 로, 도, 랑], lookalike: particle]).

% Only the conjunctions that core_words.pl lists keep that tag; 또한 and 오히려 are adverbs.
stage(conjunction, first, [kind: stem, tag: maj, attested: [yes, no]]).
allomorph(conjunction, [tag: mag]).
