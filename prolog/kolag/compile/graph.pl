:- module(kolag_graph,
          [ add_affixes/2,              % +Grammar, +Affixes
            bound_piece/1,              % +Allomorph
            controlling/3,              % +Grammar, +Allomorph, -Step
            stem_state/3,               % +Grammar, +Allomorph, -Features
            root_states/2,              % +Grammar, -States
            by_requirements/2,          % +Pairs, -Groups
            admitted/3,                 % +Groups, +State, -Values
            affix_graph/3               % +Grammar, +Roots, -Graph
          ]).
:- use_module('../source/allomorphs').
:- use_module('../core/combine').
:- use_module('../core/errors').
:- use_module('../core/hangul').
:- use_module('../core/store').
:- set_prolog_flag(optimise, true).

/** <module> The graph of feature states that combine/3 can reach

A state keeps only the features that something requires. The others cannot
change what follows, so the graph is finite and loses nothing.
*/

%!  add_affixes(+Grammar, +Affixes:list) is det.
%
%   Number the affixes, each a listed_affix(Entry, Place), and store their allomorphs.

add_affixes(G, Affixes) :-
    forall(member(listed_affix(Entry, Place), Affixes), located(Place, add_affix(G, Entry, Place))).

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
             assertz(G:affix_start(First, Id)),
             forall(( _{letters:[First|Later]} :< Allomorph, bound_piece(Allomorph), \+ get_dict(mistake, Allomorph, _) ),
                    assertz(G:open_slot(First, Later, Id)))
           )).

%!  bound_piece(+Allomorph) is semidet.
%
%   Allomorph is a bridge or a slot, which a reading shows merged with the affix that follows.

bound_piece(Allomorph) :-
    get_dict(role, Allomorph, Role),
    memberchk(Role, [bridge, slot]).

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

%!  root_states(+Grammar, -States:list) is det.
%
%   States are the start of a word, and then those that stems lead to.

root_states(G, States) :-
    findall(Result, ( G:stem_allomorph(_, Stem), get_dict(result, Stem, Result) ), All),
    sort(All, Results),
    findall(State, ( G:blank(State) ; member(Result, Results), stem_state(G, _{after:[], result:Result}, State) ), Found),
    list_to_set(Found, States).

%!  by_requirements(+Pairs:list(pair), -Groups) is det.
%
%   Pairs has a Step-Value for each value. Many steps require the same, and Groups lets one test serve them all.

by_requirements(Pairs, Groups) :-
    findall(After-Value, ( member(Step-Value, Pairs), get_dict(after, Step, After) ), Keyed),
    keysort(Keyed, Sorted),
    group_pairs_by_key(Sorted, Groups).

%!  admitted(+Groups, +State, -Values:list) is det.
%
%   Values are those whose steps can follow State.

admitted([], _, []).
admitted([After-Own|Groups], State, Values) :-
    ( unifies(After, State) -> append(Own, Later, Values) ; Values = Later ),
    admitted(Groups, State, Later).

%!  affix_graph(+Grammar, +Roots:list, -Graph) is det.
%
%   Graph is an assoc from each of the root states, and each that affixes
%   lead to from them, to its edges. An edge is AllomorphNumbers-Target.

affix_graph(G, Roots, Graph) :-
    findall(Step-Id, ( G:affix_allomorph(Id, Allomorph), controlling(G, Allomorph, Step) ), Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Alike),
    findall(Step-(Step-Ids), member(Step-Ids, Alike), Keyed),
    by_requirements(Keyed, Steps),
    empty_assoc(Empty),
    explore(Roots, Steps, Empty, Graph).

explore([], _, Graph, Graph).
explore([State|States], Steps, Graph0, Graph) :-
    (   get_assoc(State, Graph0, _)
    ->  explore(States, Steps, Graph0, Graph)
    ;   admitted(Steps, State, Admitted),
        maplist(edge(State), Admitted, Edges),
        put_assoc(State, Graph0, Edges, Graph1),
        pairs_values(Edges, Targets),
        append(Targets, States, Agenda),
        explore(Agenda, Steps, Graph1, Graph)
    ).

edge(State, Step-Ids, Ids-Target) :-
    combine(State, Step, Target).
