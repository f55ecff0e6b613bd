:- module(kolag_analysis,
          [ word_paths/4,               % +Analyzer, +Guess, +Word, -Paths
            chart_paths/4,              % +Analyzer, +Options, +Word, -Paths
            start_paths/4,              % +Analyzer, +Start, :Rest, -Paths
            state_tails/4,              % +Analyzer, +State, +Text, -Paths
            suffix_paths/4,             % +Analyzer, +Class, +Text, -Paths
            guessed_path/1,             % +Path
            short_enough/1,             % +Word
            spaced/1,                   % +Text
            length_limit/1,             % -Characters
            single_word/1               % +Word
          ]).
:- use_module('../core/errors').
:- use_module('../core/tally').
:- use_module(arcs).
:- use_module(chart).
:- use_module(costs).
:- set_prolog_flag(optimise, true).
:- meta_predicate start_paths(+, +, 2, -).

/** <module> Which readings a word gets

A word has the grammar's own readings, and on request the likeliest guesses.
*/

most_readings(64).
most_guesses(16).
% A guess is offered if it costs at most this much more than the best reading.
guess_margin(4800).

%!  length_limit(-Characters) is det.

length_limit(256).

%!  single_word(+Word:string) is det.
%
%   @throws an `argument` error if Word is too long or has a space in it.

single_word(Word) :-
    short_enough(Word),
    ( spaced(Word) -> fail_with(argument, "'~w' is more than one word", [Word]) ; true ).

%!  spaced(+Text:string) is semidet.

spaced(Text) :-
    member(Space, [" ", "\t", "\n", "\r"]),
    sub_string(Text, _, _, _, Space),
    !.

%!  short_enough(+Word:string) is det.
%
%   @throws an `argument` error if Word is over the length limit.

short_enough(Word) :-
    string_length(Word, Length),
    length_limit(Limit),
    (   Length > Limit
    ->  fail_with(argument, "the word has ~d characters, and the limit is ~d", [Length, Limit])
    ;   true
    ).

%!  word_paths(+Analyzer, +Guess:boolean, +Word:string, -Paths) is det.
%
%   Paths are the readings of Word on its own, likeliest first.

word_paths(Analyzer, Guess, Word, Paths) :-
    most_readings(Most),
    chart_paths(Analyzer, [keep(Most)], Word, Known),
    (   Guess == true
    ->  likely_guesses(Analyzer, Word, Guesses),
        ord_union(Known, Guesses, Paths)
    ;   Paths = Known
    ).

likely_guesses(Analyzer, Word, Guesses) :-
    most_guesses(Most),
    chart_paths(Analyzer, [keep(Most), guesses([doubtful, unknown, space])], Word, Paths),
    guess_margin(Margin),
    findall(Path,
            ( Paths = [path(Least, _, _, _)|_], member(Path, Paths), guessed_path(Path), arg(1, Path, Cost),
              Cost =< Least + Margin
            ),
            Guesses).

%!  chart_paths(+Analyzer, +Options, +Word:string, -Paths) is det.
%
%   Paths are what a chart with these Options finds for Word, likeliest first.

chart_paths(Analyzer, Options, Word, Paths) :-
    short_enough(Word),
    arg(1, Analyzer, G),
    (   ( spaced(Word) ; Word == "" )
    ->  Paths = []
    ;   word_units(G, Word, Units),
        new_chart(Analyzer, Options, Units, Chart),
        tails(Chart, 0, 1, Tails),
        G:depth_bound(Bound),
        include(within_bound(Bound), Tails, Kept),
        after_tag(edge, Kept, Paths)
    ).

within_bound(Bound, path(_, _, _, Tally)) :-
    tally_depth(Tally, Depth),
    ( Depth =< Bound -> true ; report_depth_cut(Bound), fail ).

after_tag(Tag, Tails, Paths) :-
    maplist(linked(Tag), Tails, Linked),
    sort(Linked, Paths).

linked(Before, path(Own, Items, Tag, Tally), path(Cost, Items, Tag, Tally)) :-
    link_cost(Before, Tag, Link),
    Cost is Own + Link.

%!  start_paths(+Analyzer, +Start:string, :Rest, -Paths) is det.
%
%   Paths are the readings of a word that begins with Start, and goes on as call(Rest, State, Tails) says.

start_paths(Analyzer, Start, Rest, Paths) :-
    most_readings(Most),
    chart_paths(Analyzer, [keep(Most), then(Rest)], Start, Paths).

%!  state_tails(+Analyzer, +State, +Text:text, -Tails) is det.
%
%   Tails are the readings of Text as the rest of a word, from State.

state_tails(Analyzer, State, Text, Tails) :-
    arg(1, Analyzer, G),
    word_units(G, Text, Units),
    most_readings(Most),
    new_chart(Analyzer, [keep(Most)], Units, Chart),
    tails(Chart, 0, State, Tails).

%!  suffix_paths(+Analyzer, +Class, +Text:string, -Paths) is det.
%
%   Paths are the readings of Text as the rest of a word that starts with a stem of Class, likeliest first.

suffix_paths(Analyzer, Class, Text, Paths) :-
    arg(1, Analyzer, G),
    G:stem_class(Class, State, _),
    state_tails(Analyzer, State, Text, Tails),
    type_tag(G, Class, Tag),
    after_tag(Tag, Tails, Paths).

%!  guessed_path(+Path) is semidet.

guessed_path(path(_, _, _, Tally)) :-
    tally_guessed(Tally).
