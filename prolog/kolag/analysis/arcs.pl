:- module(kolag_arcs,
          [ word_units/3,               % +Grammar, +Word, -Units
            affix_arcs/4,               % +Grammar, +Guesses, +Units, -Arcs
            state_view/4,               % +Grammar, +Guesses, +State, -View
            stem_arcs/4,                % +Analyzer, +Guesses, +Units, -Arcs
            affix_moves/4,              % +Affixes, +Row, -Moves, ?Later
            stem_moves/3,               % +Stems, +Features, -Moves
            arc_target/4,               % +Grammar, +State, +Arc, -Next
            arc_tally/3                 % +Arc, +Others, -Tally
          ]).
:- use_module('../compile/automaton').
:- use_module('../compile/guess').
:- use_module('../core/combine').
:- use_module('../core/hangul').
:- use_module('../core/tally').
:- use_module('../core/tokens').
:- use_module(analyzer).
:- use_module(costs).
:- set_prolog_flag(optimise, true).

/** <module> The morphemes that a stretch of a word starts with

A word is a list of units: open syllables, final consonants and runs of other
scripts. An arc is

    arc(Length, Item, Tag, Cost, Step)

for a morpheme that spells the first Length units. Item is as paths.pl has it.
Step is its tally, or restart(Tally) for a run, after which counting starts afresh.
Arcs are listed as Test-Arc. Test is an affix's kind, or After-Next for a stem:
what it requires, and the state that it leads to.

Guesses lists what may be tried besides the grammar's own words: `doubtful`
for its doubtful entries and its mistakes, and `unknown` for unknown stems.
Tried is `doubtful` if they have that, and else `sure`.
*/

% What is derived from a grammar as words need it.
:- dynamic known_opening/4, known_arc/4, known_view/4, known_stems/4.

longest_unknown(12).

%!  word_units(+Grammar, +Word:text, -Units) is det.

word_units(G, Word, Units) :-
    word_tokens(G, Word, Tokens),
    units(Tokens, Units).

%!  affix_arcs(+Grammar, +Guesses, +Units, -Arcs) is det.

affix_arcs(G, Guesses, [First|Units], Arcs) :-
    integer(First),
    !,
    tried(Guesses, Tried),
    opening(G, Tried, First, 0, Short),
    (   Units = [Second|Rest], integer(Second)
    ->  opening(G, Tried, First, Second, Longer),
        spelt_arcs(Longer, G, Rest, Arcs, Short)
    ;   Arcs = Short
    ).
affix_arcs(_, _, _, []).

tried(Guesses, Tried) :-
    ( memberchk(doubtful, Guesses) -> Tried = doubtful ; Tried = sure ).

% Where Second is 0, Found has the arcs of the affixes of one unit. Otherwise it has the Rest-Number of the longer ones.
opening(G, Tried, First, Second, Found) :-
    Key is First << 16 + Second,
    (   known_opening(Key, G, Tried, Known)
    ->  Found = Known
    ;   findall(One, opening_affix(G, Tried, First, Second, One), Found),
        assertz(known_opening(Key, G, Tried, Found))
    ).

opening_affix(G, Tried, First, Second, Found) :-
    (   Second =:= 0
    ->  G:spelt(First, [], Number), allowed_affix(G, Tried, Number), affix_arc(G, Number, 1, Found)
    ;   G:spelt(First, [Second|Rest], Number), allowed_affix(G, Tried, Number), Found = Rest-Number
    ).

spelt_arcs([], _, _, Arcs, Arcs).
spelt_arcs([Rest-Number|Longer], G, Units, Arcs, Later) :-
    (   goes_on(Rest, Units, 2, Length)
    ->  affix_arc(G, Number, Length, Arc),
        Arcs = [Arc|More]
    ;   Arcs = More
    ),
    spelt_arcs(Longer, G, Units, More, Later).

goes_on([], _, Length, Length).
goes_on([Unit|Rest], [Unit|Units], Length0, Length) :-
    Length1 is Length0 + 1,
    goes_on(Rest, Units, Length1, Length).

%!  state_view(+Grammar, +Guesses, +State, -View) is det.
%
%   View is view(Row, TakesStem, Final, Moves), with the moves of the silent affixes.

state_view(G, Guesses, State, View) :-
    (   known_view(State, G, Guesses, Known)
    ->  View = Known
    ;   View = view(Row, TakesStem, Final, Moves),
        G:row(State, Row),
        G:state(State, TakesStem, Final),
        tried(Guesses, Tried),
        findall(Arc, ( G:silent_after(State, Number), allowed_affix(G, Tried, Number), affix_arc(G, Number, 0, Arc) ), Silent),
        affix_moves(Silent, Row, Moves, []),
        assertz(known_view(State, G, Guesses, View))
    ).

allowed_affix(G, Tried, Number) :-
    G:unit(Number, _, Tally),
    allowed(Tried, Tally).

affix_arc(G, Number, Length, Arc) :-
    known_arc(Number, G, Length, Arc),
    !.
affix_arc(G, Number, Length, Arc) :-
    G:unit(Number, Kind, Tally),
    type_tag(G, Number, Tag),
    affix_cost(G, Number, Cost),
    Arc = Kind-arc(Length, Number, Tag, Cost, Tally),
    assertz(known_arc(Number, G, Length, Arc)).

allowed(doubtful, _).
allowed(sure, Tally) :-
    \+ tally_guessed(Tally).

%!  stem_arcs(+Analyzer, +Guesses, +Units, -Arcs) is det.

stem_arcs(Analyzer, Guesses, Units, Arcs) :-
    findall(Arc, stem_arc(Analyzer, Guesses, Units, Arc), Arcs).

stem_arc(Analyzer, Guesses, Units, Test-arc(Length, Item, Tag, Cost, Step)) :-
    arg(1, Analyzer, G),
    longest_stem(Analyzer, Longest),
    tried(Guesses, Tried),
    start(Units, Longest, Codes, Length, Rest),
    \+ ( Rest = [Final|_], final_unit(Final), \+ G:spelt(Final, _, _) ),
    (   listed_stem(Analyzer, Tried, Codes, found(Test, Item, Tag, Cost, Tally))
    ;   memberchk(unknown, Guesses),
        may_be_unknown(Codes, Rest),
        string_codes(Surface, Codes),
        unknown_class(G, Surface, Class),
        unknown_cost(G, stem(Class, 0, Surface), Cost),
        found(G, stem(Class, Surface, Surface), Cost, found(Test, Item, Tag, Cost, Tally))
    ),
    ( Units = [run(_, _)|_] -> Step = restart(Tally) ; Step = Tally ).
stem_arc(Analyzer, _, [run(Script, Text)|_], Test-arc(1, Item, Tag, Cost, restart(Tally))) :-
    arg(1, Analyzer, G),
    G:script_class(Script, Class),
    stem_cost(G, stem(Class, 0, Text), Cost),
    found(G, stem(Class, Text, Text), Cost, found(Test, Item, Tag, Cost, Tally)).

% Most of the stems that a word might have are of one syllable, and the same few come up in word after word.
listed_stem(Analyzer, Tried, [Code], Found) :-
    \+ has_user_words(Analyzer),
    !,
    arg(1, Analyzer, G),
    (   known_stems(Code, G, Tried, All)
    ->  true
    ;   findall(One, looked_up(Analyzer, Tried, [Code], One), All),
        assertz(known_stems(Code, G, Tried, All))
    ),
    member(Found, All).
listed_stem(Analyzer, Tried, Codes, Found) :-
    looked_up(Analyzer, Tried, Codes, Found).

looked_up(Analyzer, Tried, Codes, Found) :-
    arg(1, Analyzer, G),
    string_codes(Surface, Codes),
    stem_spelt(Analyzer, Surface, stem(Class, Listed, Form)),
    found(G, stem(Class, Form, Surface), Cost, Found),
    Found = found(_, _, _, _, Tally),
    allowed(Tried, Tally),
    stem_cost(G, stem(Class, Listed, Form), Cost).

found(G, Item, Cost, found(After-Next, Item, Tag, Cost, Tally)) :-
    Item = stem(Class, _, _),
    G:stem_class(Class, Next, Tally),
    G:class_after(Class, After),
    type_tag(G, Class, Tag).

may_be_unknown(Codes, Rest) :-
    \+ ( Rest = [Final|_], final_unit(Final) ),
    longest_unknown(Longest),
    length(Codes, Length),
    Length =< Longest,
    maplist(syllable, Codes).

final_unit(Unit) :-
    integer(Unit),
    letter_kind(Unit, final).

% Codes spell the first Length units, and are at most Room characters or runs.
start([Unit|Units], Room, Codes, Length, Rest) :-
    Room > 0,
    \+ final_unit(Unit),
    (   Units = [Final|Later], final_unit(Final)
    ->  (   Codes = [Unit], Length = 1, Rest = Units
        ;   add_final(Unit, Final, Closed), Codes = [Closed|More], onward(Later, Room, More, Onward, Rest),
            Length is Onward + 2
        )
    ;   token_codes([Unit], Own),
        append(Own, More, Codes),
        onward(Units, Room, More, Onward, Rest),
        Length is Onward + 1
    ).

onward(Units, _, [], 0, Units).
onward(Units, Room, Codes, Length, Rest) :-
    Less is Room - 1,
    start(Units, Less, Codes, Length, Rest).

%!  arc_target(+Grammar, +State, +Arc, -Next) is semidet.

arc_target(G, State, arc(_, Item, _, _, _), Next) :-
    (   Item = stem(Class, _, _)
    ->  admits(G, State, Class),
        G:stem_class(Class, Next, _)
    ;   follows(G, State, Item, Next)
    ),
    !.

%!  affix_moves(+Affixes, +Row, -Moves, ?Later) is det.
%
%   Moves has a Next-Arc for each of Affixes that can follow the state with this row of transitions.

affix_moves([], _, Moves, Moves).
affix_moves([Kind-Arc|Affixes], Row, Moves, Later) :-
    string_code(Kind, Row, Next),
    ( Next > 0 -> Moves = [Next-Arc|More] ; Moves = More ),
    affix_moves(Affixes, Row, More, Later).

%!  stem_moves(+Stems, +Features, -Moves) is det.
%
%   As affix_moves/4, for stems after the state with these features.

stem_moves([], _, []).
stem_moves([(After-Next)-Arc|Stems], Features, Moves) :-
    ( unifies(After, Features) -> Moves = [Next-Arc|More] ; Moves = More ),
    stem_moves(Stems, Features, More).

%!  arc_tally(+Arc, +Others, -Tally) is det.
%
%   Tally counts Arc and the morphemes on one side of it, whose tally is Others.

arc_tally(arc(_, _, _, _, Step), Others, Tally) :-
    (   Step = restart(Own)
    ->  restarted_tally(Own + Others, Tally)
    ;   Tally is Step + Others
    ).
