:- module(kolag_rule_faults,
          [ rule_fault/5                % +Analyzer, +Language, +Word, -Origin, -Fault
          ]).
:- encoding(utf8).
:- use_module('../analysis/paths').
:- use_module('../core/hangul').
:- use_module('../generation/plans').
:- use_module(corrections).
:- use_module(matching).
:- use_module(repair).

/** <module> What the rules of proofreading change within one word

A rule with cues is left out, since those are other words.
*/

%!  rule_fault(+Analyzer, +Language, +Word:string, -Origin, -Fault) is nondet.
%
%   Origin is `pattern`, and then `phrase`, the longest first. Fault is as in corrections.pl.

rule_fault(Analyzer, Language, Word, Origin, fault(Rule, reason(none, Reason), [Corrected])) :-
    arg(1, Analyzer, G),
    change(Origin, Analyzer, Word, Rule-Properties, Corrected),
    Corrected \== Word,
    ( get_dict(Language, Properties, Own) -> atom_string(Own, Reason) ; rules_reason(G, Language, [Rule], Reason) ).

change(pattern, Analyzer, Word, Rule-Properties, Corrected) :-
    arg(1, Analyzer, G),
    likeliest_steps(Analyzer, [doubtful, unknown, space], Word, Steps),
    G:proofreading_rule([Rule], Pattern, Action, Properties),
    \+ get_dict(cues, Properties, _),
    ( Action = retype(_) ; Action = respell(_) ),
    matches(Pattern, none, Steps, Match),
    once(applied(Action, Analyzer, Match, Corrected)).
change(phrase, Analyzer, Word, Rule-Properties, Corrected) :-
    arg(1, Analyzer, G),
    order_by([desc(Length)],
             ( G:proofreading_rule([Rule], text(Text, Where), retype([Old-New|_]), Properties),
               sub_string(Word, Start, Length, End, Text)
             )),
    sub_string(Word, 0, Start, _, Before),
    sub_string(Word, _, End, 0, After),
    atomic_list_concat(Parts, Old, Text),
    atomic_list_concat(Parts, New, Right),
    atomics_to_string([Before, Right, After], Corrected),
    ( Where == anywhere -> true ; Start =:= 0, whole_phrase(Analyzer, Text-Right, After) ).

% No stem goes on past the phrase, as it is typed or as it is changed: 전세계약, 한달음.
whole_phrase(_, _, "") :- !.
whole_phrase(Analyzer, Text-Right, After) :-
    string_concat(Text, After, Word),
    string_concat(Right, After, Corrected),
    \+ ( likeliest_steps(Analyzer, [], Word, Typed), stem_past(Typed, Text) ),
    likeliest_steps(Analyzer, [], Corrected, Mended),
    \+ stem_past(Mended, Right).

stem_past(Steps, Text) :-
    letters(Text, Letters),
    delete(Letters, 0'\s, Solid),
    length(Solid, End),
    step_at(Steps, End, step(_, Morpheme, _, _-To)),
    To > End,
    get_dict(role, Morpheme, stem).

applied(retype(Changes), _, match(Before, Found, After), Corrected) :-
    maplist(steps_letters, [Before, Found, After], [Start, Typed, End]),
    member(Old-New, Changes),
    maplist(letters, [Old, New], [Wrong, Right]),
    findall([Start, Left, Right, Rest, End], append([Left, Wrong, Rest], Typed), Ways),
    last(Ways, Parts),
    append(Parts, Letters),
    spelling(Letters, Corrected).
applied(respell(Parts), Analyzer, match(Before, Found, After), Corrected) :-
    maplist(maplist(arg(1)), [Before, Found, After], [Start, Own, End]),
    maplist(part_item(Analyzer, Own), Parts, Middle),
    append([Start, Middle, End], Items),
    items_words(Items, Words),
    arg(1, Analyzer, G),
    (   delete(Middle, space, Own)
    ->  maplist(items_surface(G), Words, Spellings)
    ;   maplist(respelt(G), Words, Lists),
        maplist(nth1(1), Lists, Spellings)
    ),
    atomic_list_concat(Spellings, ' ', Text),
    atom_string(Text, Corrected).

steps_letters(Steps, Letters) :-
    findall(Letter, ( member(step(_, Morpheme, _, _), Steps), get_dict(letters, Morpheme, Own), member(Letter, Own) ), Letters).

part_item(_, _, space, space).
part_item(_, Found, Number, Item) :-
    integer(Number),
    nth1(Number, Found, Item).
part_item(Analyzer, _, Name/Tags, Item) :-
    arg(1, Analyzer, G),
    member(Tag, Tags),
    (   G:spelt_as(Name, Tag, Identity),
        once(G:sibling(Identity, Item))
    ;   atom_string(Name, Form),
        stem_plans(Analyzer, Form, Tag, [[[Item|_]]|_])
    ).
