:- module(kolag_repair,
          [ repair/6,                   % +Grammar, +Before, +Item, +After, -Kind, -Suggestions
            respelt/3,                  % +Grammar, +Items, -Suggestions
            reinflected/3               % +Grammar, +Items, -Suggestions
          ]).
:- use_module('../core/combine').
:- use_module('../generation/generate').
:- use_module('../generation/lexemes').
:- use_module('../analysis/paths').
:- use_module('../generation/spell').

/** <module> Well-formed words near an ill-formed one
*/

%!  repair(+Grammar, +Before, +Item, +After, -Kind, -Suggestions) is det.
%
%   Item cannot stand between the items Before and After. Kind names the first repair that works.

repair(G, Before, Item, After, Kind, Suggestions) :-
    append(Before, [Item|After], Items),
    (   respelt(G, Items, Suggestions)
    ->  Kind = respelt
    ;   reordered(G, Before, Item, After, Other),
        respelt(G, Other, [Suggestion|_])
    ->  Kind = reordered,
        Suggestions = [Suggestion]
    ;   reinflected(G, Items, Suggestions),
        Suggestions \== [],
        items_features(G, Before, Features),
        \+ end_rule(G, Features)
    ->  Kind = reinflected
    ;   last(Before, Last),
        maplist(inflection(G), [Last, Item]),
        append(Before, After, Other),
        respelt(G, Other, [Suggestion|_])
    ->  Kind = dropped,
        Suggestions = [Suggestion]
    ;   Kind = unrepaired,
        Suggestions = []
    ).

% Leave out an inflection that the word has already, or else put it earlier among the inflections.
reordered(G, Before, Item, After, Items) :-
    inflection(G, Item),
    siblings(G, Item, Slot),
    (   member(Earlier, Before), memberchk(Earlier, Slot)
    ->  append(Before, After, Items)
    ;   append(Start, Later, Before),
        Later \== [],
        maplist(inflection(G), Later),
        append([Start, [Item], Later, After], Items)
    ).

inflection(G, Item) :-
    item_morpheme(G, Item, Morpheme),
    get_dict(role, Morpheme, inflection).

%!  respelt(+Grammar, +Items, -Suggestions) is semidet.
%
%   The same morphemes in the allomorphs that fit.

respelt(G, Items, Suggestions) :-
    maplist(siblings(G), Items, Slots),
    findall(Form, limit(64, spelt_form(G, Slots, Form)), Group),
    standard_forms(G, any, [Group], Forms),
    Forms \== [],
    surfaces(Forms, Suggestions).

%!  reinflected(+Grammar, +Items, -Suggestions) is det.
%
%   The same stem with the same features, where it can have them.

reinflected(G, Items, Suggestions) :-
    (   lexeme_plan(G, Items, Plan)
    ->  items_features(G, Items, Features),
        inflection_pairs(G, Features, Named),
        plan_forms(G, [Plan], request([], Named, []), any, Forms),
        surfaces(Forms, All),
        findall(Suggestion, limit(3, member(Suggestion, All)), Suggestions)
    ;   Suggestions = []
    ).
