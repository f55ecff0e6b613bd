:- module(kolag_analysis,
          [ word_paths/4,               % +Analyzer, +Guess, +Word, -Paths
            text_paths/4,               % +Analyzer, +Purpose, +Word, -Paths
            ranked_alone/3,             % +Grammar, +Paths, -Ranked
            cost_alone/3,               % +Grammar, +Path, -Cost
            short_enough/1,             % +Word
            spaced/1,                   % +Text
            length_limit/1,             % -Characters
            single_word/1               % +Word
          ]).
:- use_module('../compile/costs').
:- use_module('../core/errors').
:- use_module(lattice).
:- use_module('../core/tally').
:- use_module('../core/tokens').
:- set_prolog_flag(optimise, true).

/** <module> Which readings a word gets

The grammar's own readings come first. Guesses are added only where there is
none, or where even the best is costly enough to doubt.
*/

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
    short_enough(Word),
    arg(1, Analyzer, G),
    word_tokens(G, Word, Tokens),
    (   spaced(Word)
    ->  Found = []
    ;   Guess == true
    ->  paths_or_guesses(Analyzer, listing, Tokens, Found)
    ;   known_paths(Analyzer, known, Tokens, All),
        exclude(guessed_path, All, Found)
    ),
    ranked_alone(G, Found, Paths).

%!  text_paths(+Analyzer, +Purpose, +Word:text, -Paths) is det.
%
%   Paths are the readings of a word in a text. There is always one. Purpose is
%   `choosing` the best, or `listing` them all, which guesses more readily.

text_paths(Analyzer, Purpose, Word, Paths) :-
    arg(1, Analyzer, G),
    string_length(Word, Length),
    length_limit(Limit),
    (   Length =< Limit,
        word_tokens(G, Word, Tokens),
        paths_or_guesses(Analyzer, Purpose, Tokens, Found),
        Found \== []
    ->  Paths = Found
    ;   G:unread_class(Class),
        G:stem_class(Class, _, _, Cost, Left, Right, _),
        atomics_to_string([Class, ' ', Word, ' ', Word], Text),
        Paths = [p(Cost, Left, Right, 1, Text)]
    ).

known_paths(Analyzer, Mode, Tokens, Paths) :-
    token_paths(Analyzer, Mode, Tokens, All),
    arg(1, Analyzer, G),
    G:depth_bound(Bound),
    within_bound(All, Bound, Paths).

within_bound([], _, []).
within_bound([Path|All], Bound, Paths) :-
    arg(4, Path, Tally),
    tally_depth(Tally, Depth),
    (   Depth =< Bound
    ->  Paths = [Path|Rest]
    ;   report_depth_cut(Bound),
        Paths = Rest
    ),
    within_bound(All, Bound, Rest).

paths_or_guesses(Analyzer, choosing, Tokens, Paths) :-
    Tokens = [_, Second, Third|_],
    integer(Second),
    integer(Third),
    arg(1, Analyzer, G),
    G:doubt(choosing, UnknownAbove, _),
    known_paths(Analyzer, likely, Tokens, Paths),
    \+ dearer(Paths, G, UnknownAbove),
    !.
paths_or_guesses(Analyzer, Purpose, Tokens, Paths) :-
    known_paths(Analyzer, known, Tokens, Known),
    arg(1, Analyzer, G),
    (   G:doubt(Purpose, UnknownAbove, SpacedAbove),
        dearer(Known, G, UnknownAbove)
    ->  token_paths(Analyzer, unknown, Tokens, Unknown),
        ( dearer(Known, G, SpacedAbove) -> token_paths(Analyzer, spaced, Tokens, Spaced) ; Spaced = [] ),
        append(Unknown, Spaced, All),
        likely_guesses(G, All, Known, Guesses),
        append(Known, Guesses, Paths)
    ;   Paths = Known
    ).

dearer([], _, _).
dearer([Path|Paths], G, Limit) :-
    cost_alone(G, Path, Cost),
    Cost > Limit,
    dearer(Paths, G, Limit).

likely_guesses(_, [], _, []) :- !.
likely_guesses(G, All, Known, Guesses) :-
    map_list_to_pairs(cost_alone(G), All, Pairs),
    keysort(Pairs, Sorted),
    Sorted = [Best-_|_],
    G:guessing(margin, Margin),
    Most is Best + Margin,
    new_guesses(Sorted, Most, Known, Guesses).

new_guesses([Cost-Path|Pairs], Most, Seen, Guesses) :-
    Cost =< Most,
    !,
    arg(5, Path, Text),
    (   guessed_path(Path), \+ memberchk(p(_, _, _, _, Text), Seen)
    ->  Guesses = [Path|More],
        new_guesses(Pairs, Most, [Path|Seen], More)
    ;   new_guesses(Pairs, Most, Seen, Guesses)
    ).
new_guesses(_, _, _, []).

%!  ranked_alone(+Grammar, +Paths, -Ranked) is det.

ranked_alone(G, Paths, Ranked) :-
    map_list_to_pairs(cost_alone(G), Paths, Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Ranked).

%!  cost_alone(+Grammar, +Path, -Cost) is det.

cost_alone(G, p(Own, Left, Right, _, _), Cost) :-
    connection(G, across, 1, Left, Before),
    connection(G, across, Right, 2, After),
    Cost is Before + Own + After.
