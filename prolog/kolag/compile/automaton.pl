:- module(kolag_automaton,
          [ build_automaton/2,          % +Grammar, +StemEnds
            state_number/3,             % +Grammar, +Features, -State
            follows/4,                  % +Grammar, +State, ?Morpheme, -Next
            closed_by/5                 % +Codes, +Finals, -First, -More, -Rest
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

spelt/6 matches a morpheme against syllables. A final consonant that belongs to
the next morpheme is left at the head of the rest. The morphemes that can start
a word are listed again under the negated first syllable, and those for a `likely`
search once more, 0x10000 lower. Hundreds of morphemes may open with one
syllable, so the key of a longer one has its second syllable too.
*/

%!  build_automaton(+Grammar, +StemEnds) is det.
%
%   StemEnds are as stem_ends/2 gives them.

build_automaton(G, Ends) :-
    findall(Class-Length, member(end(Class, Length, _), Ends), Lengths),
    sort(1, @<, Lengths, Shortest),
    findall(After-Length,
            ( member(Class-Length, Shortest), G:stem_allomorph(Class, Stem), _{after:After} :< Stem ),
            All),
    sort(All, Requirements),
    assertz(G:stem_requirements(Requirements)),
    findall(Steps, G:kind(_, Steps), Kinds),
    forall(( G:blank(Root) ; G:stem_allomorph(_, Stem), stem_state(G, Stem, Root) ),
           add_state(G, Kinds, Root, _)),
    forall(G:kind(Kind, _), add_targets(G, Kind)),
    forall(( G:morpheme(Number, Morpheme), _{letters:[]} :< Morpheme, G:unit(Number, Kind, _, _, _, _) ),
           assertz(G:silent(Kind, Number))),
    add_spellings(G),
    describe_states(G).

%!  state_number(+Grammar, +Features, -State) is det.
%
%   Add the state, and all that it leads to, if the tables lack it.

state_number(G, Features, State) :-
    (   known_state(G, Features, State)
    ->  true
    ;   findall(Steps, G:kind(_, Steps), Kinds),
        add_state(G, Kinds, Features, State),
        describe_states(G)
    ).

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
    maplist(next_state(G, Kinds, Features), Kinds, Codes),
    atom_codes(Row, Codes),
    assertz(G:row(State, Row)).

next_state(G, Kinds, Left, Steps, Next) :-
    (   combined(Steps, Left, Right)
    ->  add_state(G, Kinds, Right, Next)
    ;   Next = 0
    ).

combined([], Features, Features).
combined([Step|Steps], Left, Right) :-
    combine(Left, Step, Middle),
    combined(Steps, Middle, Right).

add_targets(G, Kind) :-
    findall(Next, ( G:row(_, Row), string_code(Kind, Row, Next), Next > 0 ), All),
    sort(All, Targets),
    assertz(G:kind_targets(Kind, Targets)).

%!  follows(+Grammar, +State, ?Morpheme, -Next) is nondet.

follows(G, State, Number, Next) :-
    G:row(State, Row),
    G:unit(Number, Kind, _, _, _, _),
    string_code(Kind, Row, Next),
    Next > 0.

% State itself, and the states that silent morphemes lead to from it.
silently(_, _, State, State).
silently(G, Seen, State, Reached) :-
    G:row(State, Row),
    G:silent(Kind, Number),
    string_code(Kind, Row, Next),
    Next > 0,
    (   memberchk(Next, [State|Seen])
    ->  G:morpheme(Number, Morpheme),
        _{entry:Entry} :< Morpheme,
        G:affix_source(Entry, Form, _, File:Line),
        fail_with(lexicon, "~w:~w: a silent allomorph of ~w can repeat without end", [File, Line, Form])
    ;   silently(G, [State|Seen], Next, Reached)
    ).

add_spellings(G) :-
    findall(Final-Kind,
            ( G:morpheme(Number, Morpheme),
              _{letters:[Final|_]} :< Morpheme,
              letter_kind(Final, final),
              G:unit(Number, Kind, _, _, _, _)
            ),
            All),
    sort(All, Closers),
    findall(State-Finals, ( G:row(State, _), next_finals(G, Closers, State, Finals) ), Pairs),
    list_to_assoc(Pairs, FinalsAfter),
    forall(G:morpheme(Number, Morpheme), add_spelling(G, FinalsAfter, Number, Morpheme)),
    findall(Code, ( G:spelt(_, Code, _, _, _, _), Code > 0 ), Codes),
    sort(Codes, Openings),
    forall(nth0(Bit, Openings, Code), assertz(G:opening(Code, Bit))).

next_finals(G, Closers, State, Finals) :-
    findall(Final,
            ( silently(G, [], State, Reached),
              G:row(Reached, Row),
              member(Final-Kind, Closers),
              \+ string_code(Kind, Row, 0)
            ),
            All),
    sort(All, Finals).

add_spelling(G, FinalsAfter, Number, Morpheme) :-
    _{letters:Letters} :< Morpheme,
    syllables(Letters, Codes),
    G:unit(Number, Kind, _, _, _, _),
    G:kind_targets(Kind, Targets),
    findall(Final, ( member(Target, Targets), get_assoc(Target, FinalsAfter, Some), member(Final, Some) ), All),
    sort(All, Finals),
    forall(closed_by(Codes, Finals, First, More, Rest),
           ( (   G:row(State, Row), State > 1, \+ string_code(Kind, Row, 0)
             ->  add_spelt(G, First, More, Rest, Kind, Number)
             ;   true
             ),
             forall(start_key(G, Number, Codes, First, Key), add_spelt(G, Key, More, Rest, Kind, Number))
           )).

add_spelt(G, First, More, Rest, Kind, Number) :-
    ( nonvar(More), More = [Second|_] -> Key is First << 16 + Second ; Key = First ),
    assertz(G:spelt(Key, First, More, Rest, Kind, Number)).

start_key(G, Number, Codes, First, Key) :-
    once(follows(G, 1, Number, _)),
    G:unit(Number, _, Cost, _, _, _),
    (   Key is -First
    ;   \+ ( Codes = [_], G:guessing(rare_above, Most), Cost > Most ),
        Key is -0x10000 - First
    ).

%!  closed_by(+Codes, +Finals, -First, -More, -Rest) is nondet.
%
%   A word [First|More] starts with the syllables Codes, and Rest is what is
%   left. The last of Codes is as it stands, or closed by one of Finals.

closed_by([Code|Codes], _, Code, More, Rest) :-
    append(Codes, Rest, More).
closed_by(Codes, Finals, First, More, [Final|Rest]) :-
    append(Start, [Open], Codes),
    member(Final, Finals),
    add_final(Open, Final, Closed),
    append(Start, [Closed|Rest], [First|More]).

% What a search needs to know to give up on a state at once: which syllables can
% open the next affix, how long a stem must be to follow (0 if none can), and
% whether a word can end here.
describe_states(G) :-
    findall(Kind-Bit, ( G:spelt(_, Code, _, _, Kind, _), G:opening(Code, Bit) ), Pairs),
    sort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(Kind-Set, ( member(Kind-Bits, Groups), aggregate_all(sum(1 << Bit), member(Bit, Bits), Set) ), Sets),
    findall(State, ( G:row(State, _), \+ G:state(State, _, _, _) ), New),
    maplist(describe_state(G, Sets), New),
    forall(( member(State, New), State > 1 ), add_silent_steps(G, State)).

% Each comes with the syllables that can go on from it, or `any` if a stem can.
add_silent_steps(G, State) :-
    forall(( G:silent(_, Number), follows(G, State, Number, Next) ),
           ( G:state(Next, Openings, Shortest, _),
             ( Shortest > 0 -> Onward = any ; Onward = Openings ),
             G:unit(Number, _, Cost, Left, Right, Tally),
             assertz(G:silent_step(State, Onward, arc(Next, Cost, Left, Right, Tally, Number)))
           )).

describe_state(G, Sets, State) :-
    findall(Reached, silently(G, [], State, Reached), All),
    sort(All, Closure),
    foldl(state_openings(G, Sets), Closure, 0, Openings),
    (   aggregate_all(min(Length), ( member(Reached, Closure), takes_stem(G, Reached, Length) ), Least)
    ->  Shortest = Least
    ;   Shortest = 0
    ),
    G:state_features(State, Features),
    ( end_rule(G, Features) -> Final = true ; Final = false ),
    assertz(G:state(State, Openings, Shortest, Final)).

takes_stem(G, State, Length) :-
    G:state_features(State, Features),
    G:stem_requirements(Requirements),
    member(After-Length, Requirements),
    unifies(After, Features).

state_openings(G, Sets, State, Openings0, Openings) :-
    G:row(State, Row),
    foldl(kind_openings(Row), Sets, Openings0, Openings).

kind_openings(Row, Kind-Set, Openings0, Openings) :-
    (   string_code(Kind, Row, 0)
    ->  Openings = Openings0
    ;   Openings is Openings0 \/ Set
    ).
