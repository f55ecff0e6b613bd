:- module(kolag_costs,
          [ listed_cost/4,              % +Grammar, +Form, +Tag, -Cost
            default_cost/3,             % +Grammar, +What, -Cost
            class_costs/5,              % +Grammar, +Allomorph, -Cost, -Left, -Right
            morpheme_costs/6,           % +Grammar, +Morpheme, +Siblings, -Cost, -Left, -Right
            build_connections/1,        % +Grammar
            connection/5                % +Grammar, +Where, +Right, +Left, -Cost
          ]).
:- encoding(utf8).
:- use_module('../core/hangul').
:- use_module('../core/store').
:- autoload('../source/preferences', [own_gain/3, pair_matches/4, pair_gain/4]).
:- set_prolog_flag(optimise, true).

/** <module> Costs and connections

A reading costs the sum of its morphemes and of the connections between them.
A connection depends on the right context of one morpheme and the left context
of the next. A context is the large lexicon's, split further by the pair
preferences that the morpheme matches. Context 1 is the edge of a sentence, and
left context 2 is whatever may follow a word that is analysed alone.

A row of connections is an atom with one character for each left context,
whose code is the cost plus 27000.
*/

%!  default_cost(+Grammar, +What, -Cost) is det.

default_cost(G, What, Cost) :-
    ( G:default_cost(What, Stated) -> Cost = Stated ; Cost = 0 ).

%!  listed_cost(+Grammar, +Form, +Tag, -Cost) is det.
%
%   Cost is that of a listed stem that replaces no imported one.

listed_cost(G, Form, Tag, Cost) :-
    ( G:weight(Form, Tag, Weight, _) -> Cost = Weight ; default_cost(G, stem, Cost) ).

%!  class_costs(+Grammar, +Allomorph, -Cost, -Left, -Right) is det.

class_costs(G, Allomorph, Cost, Left, Right) :-
    (   get_dict(context, Allomorph, Context)
    ->  true
    ;   _{listed:Form, tag:Tag} :< Allomorph, G:weight(Form, Tag, _, Context)
    ->  true
    ;   tag_context(G, Allomorph, Context)
    ),
    costs(G, Allomorph, 0, Context, Cost, Left, Right).

%!  morpheme_costs(+Grammar, +Morpheme, +Siblings, -Cost, -Left, -Right) is det.
%
%   The large lexicon weighs only whole syllables, so ㄴ borrows from its sibling 은.

morpheme_costs(G, Morpheme, Siblings, Cost, Left, Right) :-
    (   weight(G, Morpheme, Weight-Context)
    ->  true
    ;   convlist(weight(G), Siblings, Weights),
        keysort(Weights, [Weight-Context|_])
    ->  true
    ;   default_cost(G, affix, Weight),
        tag_context(G, Morpheme, Context)
    ),
    costs(G, Morpheme, Weight, Context, Cost, Left, Right).

weight(G, Morpheme, Weight-Context) :-
    _{form:Letters, tag:Tag} :< Morpheme,
    spelling(Letters, Text),
    atom_string(Form, Text),
    G:weight(Form, Tag, Weight, Context),
    !.

tag_context(G, Morpheme, Context) :-
    (   member(Key, [context_tag, tag]),
        get_dict(Key, Morpheme, Tag),
        G:tag_context(Tag, Known)
    ->  Context = Known
    ;   Context = 0-0
    ).

costs(G, Morpheme, Weight, ImportedLeft-ImportedRight, Cost, Left, Right) :-
    own_gain(G, Morpheme, Gain),
    get_dict(cost, Morpheme, Stated),
    Cost is Weight + Stated - Gain,
    context(G, left, ImportedLeft, Morpheme, Left),
    context(G, right, ImportedRight, Morpheme, Right).

% Once the rows are built, a new stem takes the nearest context that they have.
context(G, Side, Imported, Morpheme, Number) :-
    pair_matches(G, Side, Morpheme, Matches),
    (   G:context(Side, Imported, Matches, Known)
    ->  Number = Known
    ;   G:inside(_, _)
    ->  findall(Distance-Known,
                ( G:context(Side, Other, Others, Known),
                  Distance is 1000 * sign(abs(Other - Imported)) + popcount(Matches xor Others)
                ),
                Near),
        min_member(_-Number, Near)
    ;   next_number(G, Side, Count),
        Number is Count + 2,
        assertz(G:context(Side, Imported, Matches, Number))
    ).

%!  build_connections(+Grammar) is det.

build_connections(G) :-
    findall(Imported-Matches, G:context(left, Imported, Matches, _), Lefts),
    forall(( member(Right-Imported-Matches, [1-1-0, 2-1-0]) ; G:context(right, Imported, Matches, Right) ),
           add_rows(G, Lefts, Right, Imported, Matches)).

add_rows(G, Lefts, Right, Imported, Matches) :-
    ( G:connections(Imported, Costs) -> true ; Costs = costs(0) ),
    arg(1, Costs, Edge),
    findall(Cost, ( G:follower(Tag), G:tag_context(Tag, Left-_), arg(Left, Costs, Cost) ), Followers),
    min_list([Edge|Followers], Least),
    pair_gain(G, last, Matches, Gain),
    maplist(plus(Gain), [AtEdge, Alone], [Edge, Least]),
    maplist(coded, [AtEdge, Alone], Start),
    cells(Lefts, G, Costs, Matches, Inside, Across),
    forall(member(Where-Cells, [inside-Inside, across-Across]),
           ( append(Start, Cells, Codes),
             atom_codes(Row, Codes),
             Fact =.. [Where, Right, Row],
             assertz(G:Fact)
           )).

cells([], _, _, _, [], []).
cells([Imported-LeftMatches|Lefts], G, Costs, RightMatches, [In|Inside], [Over|Across]) :-
    ( arg(Imported, Costs, Base) -> true ; Base = 0 ),
    Matches is RightMatches /\ LeftMatches,
    (   Matches =:= 0
    ->  coded(Base, In),
        Over = In
    ;   maplist(preferred(G, Base, Matches), [inside, across], [In, Over])
    ),
    cells(Lefts, G, Costs, RightMatches, Inside, Across).

preferred(G, Base, Matches, Where, Code) :-
    pair_gain(G, Where, Matches, Gain),
    Cost is Base - Gain,
    coded(Cost, Code).

coded(Cost, Code) :-
    Code is max(-26000, min(26000, Cost)) + 27000.

%!  connection(+Grammar, +Where, +Right, +Left, -Cost) is det.
%
%   Where is `inside` a word or `across` a space.

connection(G, Where, Right, Left, Cost) :-
    ( Where == inside -> G:inside(Right, Row) ; G:across(Right, Row) ),
    !,
    string_code(Left, Row, Code),
    Cost is Code - 27000.
