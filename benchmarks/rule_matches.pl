% swipl benchmarks/rule_matches.pl -- FILE
%
% For each preference in FILE, print a line of JSON: its line, where it applies, its gain,
% and the numbers of the morpheme types that match its first and its second pattern. fit.py reads it.

:- use_module('../prolog/kolag/grammar').
:- use_module('../prolog/kolag/preferences').
:- use_module('../prolog/kolag/source').
:- initialization(main, main).

main([File]) :-
    open_grammar(standard, G),
    findall(Type-Morpheme, ( G:stem_allomorph(Type, Morpheme) ; G:morpheme(Type, Morpheme) ), Types),
    file_text(File, Text),
    text_facts(File, Text, Facts),
    forall(( member(Fact-(_:Line), Facts), preference(Fact, Where, Patterns, Gain) ),
           ( maplist(matching_keys(G, Types), Patterns, [First, Second]),
             format('[~d, "~w", ~d, ~w, ~w]~n', [Line, Where, Gain, First, Second])
           )).

preference(prefer(Pattern, Gain), own, [Pattern, Pattern], Gain).
preference(prefer_last(Pattern, Gain), last, [Pattern, Pattern], Gain).
preference(prefer(First, Where, Second, Gain), Where, [First, Second], Gain).
