:- module(kolag_arcs,
          [ word_units/3,               % +Grammar, +Word, -Units
            affix_arcs/4,               % +Grammar, +Guesses, +Units, -Arcs
            silent_arcs/4,              % +Grammar, +Guesses, +State, -Arcs
            stem_arcs/4,                % +Analyzer, +Guesses, +Units, -Arcs
            arc_target/4,               % +Grammar, +State, +Arc, -Next
            arc_tally/3                 % +Arc, +Others, -Tally
          ]).
:- use_module('../compile/automaton').
:- use_module('../compile/guess').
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

Guesses lists what may be tried besides the grammar's own words: `doubtful`
for its doubtful entries and its mistakes, and `unknown` for unknown stems.
*/

longest_unknown(12).

%!  word_units(+Grammar, +Word:text, -Units) is det.

word_units(G, Word, Units) :-
    word_tokens(G, Word, Tokens),
    units(Tokens, Units).

%!  affix_arcs(+Grammar, +Guesses, +Units, -Arcs) is det.

affix_arcs(G, Guesses, Units, Arcs) :-
    findall(Arc, ( affix_start(G, Units, Number, Length), affix_arc(G, Guesses, Number, Length, Arc) ), Arcs).

%!  silent_arcs(+Grammar, +Guesses, +State, -Arcs) is det.

silent_arcs(G, Guesses, State, Arcs) :-
    findall(Arc, ( G:silent_after(State, Number), affix_arc(G, Guesses, Number, 0, Arc) ), Arcs).

affix_arc(G, Guesses, Number, Length, arc(Length, Number, Tag, Cost, Tally)) :-
    G:unit(Number, _, Tally),
    allowed(Guesses, Tally),
    type_tag(G, Number, Tag),
    affix_cost(G, Number, Cost).

affix_start(G, [First|Units], Number, Length) :-
    integer(First),
    G:spelt(First, More, Number),
    append(More, _, Units),
    length([First|More], Length).

allowed(Guesses, Tally) :-
    ( tally_guessed(Tally) -> memberchk(doubtful, Guesses) ; true ).

%!  stem_arcs(+Analyzer, +Guesses, +Units, -Arcs) is det.

stem_arcs(Analyzer, Guesses, Units, Arcs) :-
    findall(Arc, stem_arc(Analyzer, Guesses, Units, Arc), Arcs).

stem_arc(Analyzer, Guesses, Units, arc(Length, stem(Class, Form, Surface), Tag, Cost, Step)) :-
    arg(1, Analyzer, G),
    longest_stem(Analyzer, Longest),
    start(Units, Longest, Codes, Length, Rest),
    \+ ( Rest = [Final|_], final_unit(Final), \+ G:spelt(Final, _, _) ),
    string_codes(Surface, Codes),
    (   stem_spelt(Analyzer, Surface, stem(Class, Listed, Form)),
        G:stem_class(Class, _, Tally),
        allowed(Guesses, Tally),
        stem_cost(G, stem(Class, Listed, Form), Cost)
    ;   memberchk(unknown, Guesses),
        may_be_unknown(Codes, Rest),
        Form = Surface,
        unknown_class(G, Surface, Class),
        G:stem_class(Class, _, Tally),
        unknown_cost(G, stem(Class, 0, Form), Cost)
    ),
    type_tag(G, Class, Tag),
    ( Units = [run(_, _)|_] -> Step = restart(Tally) ; Step = Tally ).
stem_arc(Analyzer, _, [run(Script, Text)|_], arc(1, stem(Class, Text, Text), Tag, Cost, restart(Tally))) :-
    arg(1, Analyzer, G),
    G:script_class(Script, Class),
    G:stem_class(Class, _, Tally),
    type_tag(G, Class, Tag),
    stem_cost(G, stem(Class, 0, Text), Cost).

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

%!  arc_tally(+Arc, +Others, -Tally) is det.
%
%   Tally counts Arc and the morphemes on one side of it, whose tally is Others.

arc_tally(arc(_, _, _, _, Step), Others, Tally) :-
    (   Step = restart(Own)
    ->  restarted_tally(Own + Others, Tally)
    ;   Tally is Step + Others
    ).
