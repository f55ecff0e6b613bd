:- module(kolag_automaton,
          [ build_automaton/2,          % +Grammar, +Roots
            state_number/3,             % +Grammar, +Features, -State
            index_states/1,             % +Grammar
            kind_column/3,              % +Rows, +Kind, -Column
            follows/4,                  % +Grammar, +State, ?Morpheme, -Next
            admits/3,                   % +Grammar, +State, +Class
            silent_closure/3            % +Grammar, +State, -Reached
          ]).
:- use_module('../core/combine').
:- use_module('../core/errors').
:- use_module(graph).
:- use_module('../core/hangul').
:- use_module('../core/store').
:- set_prolog_flag(optimise, true).

/** <module> combine/3 compiled into transition tables

Affix morphemes that act alike on every state are of one kind. The row of a
state is an atom with one character for each kind: the number of the next
state, or 0. Rows are filled by running combine/3, and state 1 is the start of
a word.
*/

%!  build_automaton(+Grammar, +Roots:list) is det.

build_automaton(G, Roots) :-
    findall(After, ( G:stem_allomorph(Class, Stem), \+ G:script_class(_, Class), get_dict(after, Stem, After) ), All),
    sort(All, Requirements),
    assertz(G:stem_requirements(Requirements)),
    forall(G:morpheme(Number, Morpheme), add_spelling(G, Number, Morpheme)),
    kinds(G, Kinds),
    forall(member(Root, Roots), add_state(G, Kinds, Root, _)),
    findall(Row, G:row(_, Row), Rows),
    forall(G:kind(Kind, _), add_targets(G, Rows, Kind)),
    forall(( G:row(State, _), silent_closure(G, State, _) ), true).

add_spelling(G, Number, Morpheme) :-
    get_dict(letters, Morpheme, Letters),
    syllables(Letters, Codes),
    units(Codes, Units),
    (   Units = [First|More]
    ->  assertz(G:spelt(First, More, Number))
    ;   G:unit(Number, Kind, _),
        assertz(G:silent(Kind, Number))
    ).

%!  index_states(+Grammar) is det.
%
%   Hash the states afresh.

index_states(G) :-
    forall(( G:state_features(State, Features), variant_sha1(Features, Hash) ), assertz(G:interned(Hash, State))).

%!  state_number(+Grammar, +Features, -State) is det.
%
%   Add the state, and all that it leads to, if the tables lack it.

state_number(G, Features, State) :-
    (   known_state(G, Features, State)
    ->  true
    ;   kinds(G, Kinds),
        add_state(G, Kinds, Features, State)
    ).

kinds(G, Count-Groups) :-
    findall(First-(Kind-[First|Later]), G:kind(Kind, [First|Later]), Pairs),
    length(Pairs, Count),
    by_requirements(Pairs, Groups).

known_state(G, Features, State) :-
    variant_sha1(Features, Hash),
    G:interned(Hash, State),
    !.

add_state(G, _, Features, State) :-
    known_state(G, Features, State),
    !.
add_state(G, Kinds, Features, State) :-
    next_number(G, state, State),
    variant_sha1(Features, Hash),
    assertz(G:interned(Hash, State)),
    assertz(G:state_features(State, Features)),
    G:stem_requirements(Requirements),
    ( member(After, Requirements), unifies(After, Features) -> TakesStem = true ; TakesStem = false ),
    ( end_rule(G, Features) -> Final = true ; Final = false ),
    assertz(G:state(State, TakesStem, Final)),
    Kinds = Count-Groups,
    admitted(Groups, Features, Unsorted),
    keysort(Unsorted, Admitted),
    row_cells(1, Count, Admitted, next_state(G, Kinds, Features), Codes),
    atom_codes(Row, Codes),
    assertz(G:row(State, Row)),
    forall(( State > 1, G:silent(Kind, Number), \+ string_code(Kind, Row, 0) ), assertz(G:silent_after(State, Number))).

row_cells(Kind, Count, Admitted, Move, Cells) :-
    (   Kind > Count
    ->  Cells = []
    ;   ( Admitted = [Own-Steps|Later], Own == Kind -> call(Move, Steps, Next) ; Next = 0, Later = Admitted ),
        Cells = [Next|More],
        Following is Kind + 1,
        row_cells(Following, Count, Later, Move, More)
    ).

next_state(G, Kinds, Left, Steps, Next) :-
    (   combined(Steps, Left, Right)
    ->  add_state(G, Kinds, Right, Next)
    ;   Next = 0
    ).

combined([], Features, Features).
combined([Step|Steps], Left, Right) :-
    combine(Left, Step, Middle),
    combined(Steps, Middle, Right).

add_targets(G, Rows, Kind) :-
    kind_column(Rows, Kind, Column),
    sort([0|Column], [0|Targets]),
    assertz(G:kind_targets(Kind, Targets)).

%!  kind_column(+Rows:list, +Kind, -Column:list) is det.
%
%   Column has the cell of Kind in each of Rows.

kind_column([], _, []).
kind_column([Row|Rows], Kind, [Next|Column]) :-
    string_code(Kind, Row, Next),
    kind_column(Rows, Kind, Column).

%!  follows(+Grammar, +State, ?Morpheme, -Next) is nondet.

follows(G, State, Number, Next) :-
    G:row(State, Row),
    G:unit(Number, Kind, _),
    string_code(Kind, Row, Next),
    Next > 0.

%!  admits(+Grammar, +State, +Class) is semidet.
%
%   A stem of Class can follow State.

admits(G, State, Class) :-
    G:class_after(Class, After),
    G:state_features(State, Features),
    unifies(After, Features).

%!  silent_closure(+Grammar, +State, -Reached) is multi.
%
%   Reached is State itself, or a state that silent morphemes lead to from it.
%
%   @throws a `lexicon` error if they lead round in a circle.

silent_closure(G, State, Reached) :-
    findall(One, silently(G, [], State, One), All),
    sort(All, Closure),
    member(Reached, Closure).

silently(_, _, State, State).
silently(G, Seen, State, Reached) :-
    G:silent_after(State, Number),
    follows(G, State, Number, Next),
    (   memberchk(Next, [State|Seen])
    ->  G:morpheme(Number, Morpheme),
        _{entry:Entry} :< Morpheme,
        G:affix_source(Entry, Form, _, File:Line),
        fail_with(lexicon, "~w:~w: a silent allomorph of ~w can repeat without end", [File, Line, Form])
    ;   silently(G, [State|Seen], Next, Reached)
    ).
