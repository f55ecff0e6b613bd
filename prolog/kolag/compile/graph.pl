:- module(kolag_graph,
          [ add_affixes/1,              % +Grammar
            controlling/3,              % +Grammar, +Allomorph, -Step
            stem_state/3,               % +Grammar, +Allomorph, -Features
            affix_graph/2               % +Grammar, -Graph
          ]).
:- use_module('../source/allomorphs').
:- use_module('../core/combine').
:- use_module('../core/errors').
:- use_module('../core/hangul').
:- use_module('../core/store').

/** <module> The graph of feature states that combine/3 can reach

A state keeps only the features that something requires. The others cannot
change what follows, so the graph is finite and loses nothing.
*/

%!  add_affixes(+Grammar) is det.
%
%   Number the affixes and store their allomorphs.

add_affixes(G) :-
    forall(G:listed_affix(Entry, Place), located(Place, add_affix(G, Entry, Place))).

add_affix(G, Entry0, Place) :-
    next_number(G, entry, Number),
    _{form:Letters, tag:Tag} :< Entry0,
    written(Letters, Form),
    assertz(G:affix_source(Number, Form, Tag, Place)),
    put_dict(_{entry:Number, headword:Letters}, Entry0, Entry),
    allomorphs(G, Entry, Allomorphs),
    forall(member(Allomorph0, Allomorphs),
           ( next_number(G, allomorph, Id),
             put_dict(id, Allomorph0, Id, Allomorph),
             assertz(G:affix_allomorph(Id, Allomorph)),
             ( get_dict(letters, Allomorph, [First|_]) -> true ; First = silent ),
             assertz(G:affix_start(First, Id))
           )).

%!  controlling(+Grammar, +Allomorph, -Step) is det.
%
%   Step is Allomorph reduced to what decides its place in the graph.

controlling(G, Allomorph, step{after:After, result:Result}) :-
    _{after:After, result:Full} :< Allomorph,
    include(required(G), Full, Result).

required(G, Index-_) :-
    G:required(Index).

%!  stem_state(+Grammar, +Allomorph, -Features) is det.
%
%   A stem inherits none of the features of a state, so it always leads to the same one.

stem_state(G, Allomorph, Features) :-
    G:blank(Blank),
    controlling(G, Allomorph, Step),
    get_dict(result, Step, Result),
    inherit(Blank, Result, Features).

%!  affix_graph(+Grammar, -Graph) is det.
%
%   Graph is an assoc from each state that the start or a stem leads to, directly
%   or through affixes, to its edges. An edge is AllomorphNumbers-Target.

affix_graph(G, Graph) :-
    findall(Step-Id, ( G:affix_allomorph(Id, Allomorph), controlling(G, Allomorph, Step) ), Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Steps),
    findall(Root, ( G:blank(Root) ; G:stem_allomorph(_, Stem), stem_state(G, Stem, Root) ), Roots),
    empty_assoc(Empty),
    explore(Roots, Steps, Empty, Graph).

explore([], _, Graph, Graph).
explore([State|States], Steps, Graph0, Graph) :-
    (   get_assoc(State, Graph0, _)
    ->  explore(States, Steps, Graph0, Graph)
    ;   convlist(edge(State), Steps, Edges),
        put_assoc(State, Graph0, Edges, Graph1),
        pairs_values(Edges, Targets),
        append(Targets, States, Agenda),
        explore(Agenda, Steps, Graph1, Graph)
    ).

edge(State, Step-Ids, Ids-Target) :-
    combine(State, Step, Target).
