:- encoding(utf8).
:- use_module('../../prolog/kolag').

:- begin_tests(relations).

test(unbound_value, true(subset([plain-들었다, polite-들었어요, deferential-들었습니다], Answers))) :-
    findall(Level-Form, generate(듣다, [level(Level), tense(past)], Form), Answers).
test(unbound_lemma, set(Lemma == [듣다, 들다])) :-
    generate(Lemma, [level(polite)], 들어요).
test(value_read_off, all(Level-Tense == [polite-past])) :-
    generate(듣다, [level(Level), tense = Tense], 들었어요).
test(lexical_value, all(Class-Form == [d-걸어요, regular-걷어요])) :-
    generate(걷다, [conjugation(Class), level(polite)], Form).
test(construction, all(Lemma-Name == [공부하다-negative])) :-
    generate(Lemma, [construction(Name), level(polite)], '공부 안 해요').
test(another_word_stands_in, true(subset([자다, 주무시다], Lemmas))) :-
    findall(Lemma, generate(Lemma, [level(polite), honorific(true)], 주무세요), Lemmas).
test(no_such_form, fail) :-
    generate(_, [level(_)], 돕아요).
test(unknown_feature, error(kolag_error(argument, _))) :-
    generate(가다, [levle(_)], _).

test(attach_word, all(Word == [책])) :-
    attach(Word, 를, 책을).
test(attach_particle, all(Word-Particle == [학교-를, 학교-을])) :-
    attach(Word, Particle, 학교를).
test(attach_changed_word, true(memberchk(나, Words))) :-
    findall(Word, attach(Word, 가, 내가), Words).
test(attach_any_particle, true(( subset([책이, 책은, 책으로], Forms), \+ memberchk(책가, Forms) ))) :-
    findall(Form, attach(책, _, Form), Forms).

test(join_stem, set(Stem == [걷, 걸])) :-
    join([Stem/'VV', 었/ep, 다/ef], 걸었다).
test(join_affix, true(subset([었-먹었다, 겠-먹겠다], Answers))) :-
    findall(Tense-Form, join([먹/vv, Tense/ep, 다/ef], Form), Answers).
test(join_contraction, all(Form == [건])) :-
    join([것/nnb, ㄴ/jx], Form).

test(endless, [ forall(member(Goal, [ generate(_, [level(polite)], _), generate(가다, _, _), generate(가다, [_], 간다),
                                      generate(가다, [level(polite)|_], _), generate(가다, [unimorph(_)], _),
                                      attach(_, 를, _), join(_, _), join([가/vv|_], _), join([_/vv, 다/ef], _),
                                      phrase(word_form(_, [], _), _)
                                    ])),
                error(instantiation_error)
              ]) :-
    call(Goal).

% Whatever one mode gives, every other mode gives too, and once.
once_among(Template, Goal, Answer) :-
    findall(Template, Goal, Answers),
    is_set(Answers),
    memberchk(Answer, Answers).

drawn(Count, Lists, Choice) :-
    set_random(seed(1995)),
    between(1, Count, _),
    maplist(random_member, Choice, Lists).

test(the_modes_of_generate_agree, true(Count > 40)) :-
    aggregate_all(count,
                  ( drawn(60, [ [듣다, 돕다, 살다, 모르다, 빨갛다, 공부하다, 학생이다, 먹다, 있다],
                                [plain, intimate, polite, deferential], [present, past, future], [true, false]
                              ],
                          [Lemma, Level, Tense, Honorific]),
                    generate(Lemma, [level(Level), tense(Tense), honorific(Honorific)], Form),
                    assertion(once_among(A, generate(A, [level(Level), tense(Tense), honorific(Honorific)], Form), Lemma)),
                    assertion(once_among(A-B, generate(Lemma, [level(A), tense(Tense), honorific(Honorific)], B), Level-Form)),
                    assertion(once_among([A, B, C, D], generate(A, [level(B), tense(C), honorific(D)], Form),
                                         [Lemma, Level, Tense, Honorific]))
                  ),
                  Count).
test(the_modes_of_attach_agree, forall(drawn(30, [[책, 학교, 물, 나, 'URL', '7'], [이, 를, 은, 으로, 와, 에서는]], [Word, Particle]))) :-
    attach(Word, Particle, Form),
    assertion(once_among(A, attach(A, Particle, Form), Word)),
    assertion(once_among(A, attach(Word, A, Form), Particle)),
    assertion(once_among(A-B, attach(A, B, Form), Word-Particle)).
test(the_modes_of_join_and_the_dcg_agree, true(Count > 40)) :-
    aggregate_all(count,
                  ( member(Lemma, [듣다, 빨갛다, 공부하다, 친구]),
                    call_nth(limit(400, phrase(word_form(Lemma, [], Form), Morphemes)), Nth),
                    Nth mod 29 =:= 0,
                    assertion(once_among(A-B, phrase(word_form(A, [], B), Morphemes), Lemma-Form)),
                    assertion(once_among(A-B, phrase(word_form(A, [], Form), B), Lemma-Morphemes)),
                    assertion(once_among(A, join(Morphemes, A), Form)),
                    assertion(once_among(A, join(A, Form), Morphemes))
                  ),
                  Count).

test(the_dcg_leaves_the_rest, all(Form-Rest == [학생이-[오/vv]])) :-
    phrase(word_form(_, [case(nominative)], Form), [학생/'NNG', 이/jks, 오/vv], Rest).
test(the_dcg_fills_a_gap, set(Particle-Honorific == [께서-true, 께옵서-true, 이-false])) :-
    phrase(word_form(_, [honorific(Honorific)], _), [학생/nng, Particle/jks]).
test(the_dcg_refuses, [forall(member(List, [[], [학생/nng, 가/jks], [가/vv], [부모/nng, 님/xsn, 님/xsn]])), fail]) :-
    phrase(word_form(_, [], _), List).
test(the_dcg_of_another_grammar, all(Form == [부모님께서만])) :-
    phrase(word_form(부모, [], Form, [grammar(lee1995)]), [부모/_, 님/_, 께서/_, 만/_]).

test(two_open_particles_are_those_that_readings_show) :-
    findall(Form-[A, B], join([학생/nng, A/jkb, B/jx], Form), Answers),
    assertion(subset([학생에게는-[에게, 는], 학생으로만-[으로, 만], 학생과도-[과, 도]], Answers)),
    assertion(\+ memberchk(학생에게은-_, Answers)).

test(a_stem_has_its_homographs, set(Class-Gloss == [d-walk, regular-'roll up'])) :-
    stem(걷, 'VV', [conjugation:Class, gloss:Gloss]).
test(stems_are_found_by_their_features, set(Form == [가, 걷, 잡])) :-
    stem(Form, _, [class:v], [grammar(lee1995)]).
test(a_user_has_stems_too, [setup(tmp_file_stream(utf8, File, Out)), cleanup(delete_file(File)), set(Form == [교수, 부모, 선생, 학생])]) :-
    format(Out, "stem(학생, nng, []).~n", []),
    close(Out),
    stem(Form, nng, _, [grammar(lee1995), lexicon([File])]).
test(an_affix_has_the_requirements_of_all_its_shapes, all(Tag-Sounds == [jko-[open, closed]])) :-
    affix(을, Tag, [after:After], [grammar(lee1995)]),
    memberchk(syllab:Sounds, After).
test(an_allomorph_or_a_mistake_is_no_entry, [forall(member(Goal, [stem(도우, vv, [conjugation:b]), affix(를, jko, _), affix(읍니다, _, _)])), fail]) :-
    call(Goal).
test(an_unknown_property_is_refused, [forall(member(Property, [conjugaton:_, conjugation:dd, conjugation(d)])), error(kolag_error(argument, _))]) :-
    stem(걷, _, [Property]).

:- end_tests(relations).
