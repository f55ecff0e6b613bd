:- encoding(utf8).
:- use_module('../../prolog/kolag/analysis/analyzer').
:- use_module('../../prolog/kolag/generation/explain').
:- use_module('../../prolog/kolag/compile/grammar').
:- use_module('../../prolog/kolag/core/hangul').
:- use_module('../../prolog/kolag/generation/plans').

:- begin_tests(reasons).

misplaced(Noun, Particle, Tag, Language, Reason) :-
    open_grammar(standard, G),
    new_analyzer(G, Handle),
    analyzer(Handle, Analyzer),
    stem_plans(Analyzer, Noun, nng, [[[Stem|_]]|_]),
    letters(Particle, Letters),
    once(( G:spelt_as(Particle, Tag, Identity),
           G:sibling(Identity, Number),
           G:morpheme(Number, Morpheme),
           get_dict(letters, Morpheme, Letters),
           \+ get_dict(mistake, Morpheme, _),
           obstacle(G, [Stem], Number, [_|_])
         )),
    reason(G, [Stem], Number, Language, Reason).

test(english, Reason == reason(syllab, "을 follows a consonant, but 학교 ends in a vowel")) :-
    misplaced("학교", 을, jko, en, Reason).
test(korean, Reason == reason(syllab, "‘을’은 자음 뒤에 쓰는데, ‘학교’의 끝소리는 모음입니다")) :-
    misplaced("학교", 을, jko, ko, Reason).
test(particles_agree, Reason == reason(syllab, "‘를’은 모음 뒤에 쓰는데, ‘책’은 ㄱ 받침으로 끝납니다")) :-
    misplaced("책", 를, jko, ko, Reason).
test(particles_after_a_vowel, Reason == reason(denotes, "‘께서’는 사람에게 쓰는데, ‘학교’는 사람이 아닙니다")) :-
    misplaced("학교", 께서, jks, ko, Reason).
test(another_language, throws(_)) :-
    misplaced("학교", 을, jko, fr, _).
test(every_wording_has_its_korean, Missing == []) :-
    open_grammar(standard, G),
    findall(Text, ( ( G:explanation(_, _, _, Text) ; G:meaning(_, _, Text) ), \+ G:korean(Text, _) ), Missing).
test(no_particle_must_agree_with_a_blank, Wrong == []) :-
    open_grammar(standard, G),
    findall(Text,
            ( G:korean(_, Text),
              member(Close, ['}', '}’']),
              member(Particle, [은, 는, 이, 가, 을, 를, 과, 와, 로, 으로]),
              atom_concat(Close, Particle, Part),
              sub_atom(Text, _, _, _, Part)
            ),
            Wrong).

:- end_tests(reasons).
