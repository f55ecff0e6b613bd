:- encoding(utf8).
:- use_module('../../prolog/kolag').
:- use_module('../../prolog/kolag/core/hangul').
:- use_module('../../prolog/kolag/analysis/yale').

:- begin_tests(api).

test(analyze, Lemma-Forms == 걷다-[걷, 었, 습니다]) :-
    once(analyze(걸었습니다, Reading)),
    get_dict(lemma, Reading, Lemma),
    get_dict(morphemes, Reading, Morphemes),
    maplist(get_dict(form), Morphemes, Forms),
    get_dict(features, Reading, Features),
    subset([level(deferential), tense(past)], Features).
test(ill_formed, [forall(member(Word, [부모님님, 부모만께서, 부모님께서만께서, 잡으시었으시면, 학교을])), fail]) :-
    analyze(Word, _).
test(roman, all(Word == [부모만이])) :-
    analyze('pwumo.man.i', Reading, [grammar(lee1995), roman(true)]),
    get_dict(surface, Reading, Word).
test(generate, all(Form == [했어요, 하였어요])) :-
    generate(하다, [level(polite), tense(past)], Form).
test(impossible, fail) :-
    generate(예쁘다, [sentence_type(imperative)], _).
test(unknown_feature, error(kolag_error(argument, _))) :-
    generate(가다, [levle(polite)], _).
test(unbound, error(instantiation_error)) :-
    analyze(_, _).
test(paradigm, set(Form == [가다, 가면, 갔다, 갔으면, 가시다, 가시면, 가시었다, 가시었으면])) :-
    paradigm(가다, _, Form, [grammar(lee1995)]).
test(paradigm_narrowed, Level == deferential) :-
    once(paradigm(걷다, [tense(past), level(Level)], 걸었습니다)).
test(longest, Start == 부모만) :-
    longest(부모만께서, Start).
test(join, all(Form == [걸었습니다, 걷었습니다])) :-
    join([걷/'VV', 었/ep, 습니다/ef], Form).
test(read_aloud, Spoken == '유월에 세 명') :-
    read_aloud('6월에 3명', Spoken).
test(pronounce, Sounds == '꼰니피 막따') :-
    pronounce('꽃잎이 맑다', Sounds).
test(attach, Word == 'URL을') :-
    attach('URL', 를, Word).
test(check, Suggestions == [학교를]) :-
    check_word(학교을, Verdict),
    get_dict(suggestions, Verdict, Suggestions).
test(check_order, Suggestions == [부모께서만]) :-
    check_word(부모만께서, Verdict),
    get_dict(suggestions, Verdict, Suggestions).
test(large_lexicon, true(Count >= 300000)) :-
    kolag_grammar:open_grammar(standard, G),
    G:dictionary(_, _, Count).

:- end_tests(api).

:- begin_tests(hangul).

test(every_syllable_comes_back) :-
    forall(between(0xAC00, 0xD7A3, Code),
           ( char_code(Char, Code), letters(Char, Letters), syllables(Letters, [Code]) )).
test(concatenation, Word == "갔다") :-
    maplist(letters, [가, ㅆ, 다], Parts),
    append(Parts, Letters),
    spelling(Letters, Word).
test(dotted_yale_comes_back, forall(member(Word, ["값없이", "왜냐하면", "뷁", "의의", "앉아", "꽃잎"]))) :-
    to_yale(Word, Roman),
    once(from_yale(Roman, Back)),
    assertion(Back == Word).

:- end_tests(hangul).
