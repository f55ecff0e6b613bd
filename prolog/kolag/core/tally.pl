:- module(kolag_tally,
          [ declare_recursion/3,        % +Grammar, +Name, +Limit
            allomorph_tally/3,          % +Grammar, +Allomorph, -Tally
            limit_test/3,               % +Grammar, -Bias, -Overflow
            within_limits/2,            % +Grammar, +Tally
            tally_depth/2,              % +Tally, -Steps
            tally_guessed/1,            % +Tally
            restarted_tally/2,          % +Tally0, -Tally
            guess_tally/1,              % -Tally
            table_tally/2,              % +Tally, -Counts
            table_limits/3              % +Grammar, -Bias, -Overflow
          ]).
:- use_module(errors).
:- set_prolog_flag(optimise, true).

/** <module> Counting steps and declared recursions

A tally counts, for a string of allomorphs, the guessed ones, the steps, and
the uses of each declared recursion. The counts are fields of one integer, so
the tally of a word is the sum of the tallies of its parts.

    bits 0-9: guesses    bits 10-19: steps    then 6 bits for each recursion
*/

%!  declare_recursion(+Grammar, +Name, +Limit) is det.

declare_recursion(G, Name, Limit) :-
    must_be(atom, Name),
    must_be(between(1, 31), Limit),
    aggregate_all(count, G:recursion(_, _, _), Count),
    Shift is 20 + 6 * Count,
    assertz(G:recursion(Name, Limit, Shift)).

%!  allomorph_tally(+Grammar, +Allomorph, -Tally) is det.

allomorph_tally(G, Allomorph, Tally) :-
    (   get_dict(recursion, Allomorph, Name),
        G:recursion(Name, _, Shift)
    ->  Use is 1 << Shift
    ;   Use = 0
    ),
    (   ( get_dict(doubtful, Allomorph, true) ; get_dict(mistake, Allomorph, _) )
    ->  Guess = 1
    ;   Guess = 0
    ),
    Tally is Use + (1 << 10) + Guess.

%!  limit_test(+Grammar, -Bias, -Overflow) is det.
%
%   A Tally is within the limits if (Tally + Bias) /\ Overflow is 0.

limit_test(G, Bias, Overflow) :-
    aggregate_all(sum((31 - Limit) << Shift), G:recursion(_, Limit, Shift), Bias),
    aggregate_all(sum(32 << Shift), G:recursion(_, _, Shift), Overflow).

%!  within_limits(+Grammar, +Tally) is semidet.

within_limits(G, Tally) :-
    G:limits(Bias, Overflow),
    (Tally + Bias) /\ Overflow =:= 0.

%!  tally_depth(+Tally, -Steps) is det.

tally_depth(Tally, Steps) :-
    Steps is (Tally >> 10) /\ 1023.

%!  tally_guessed(+Tally) is semidet.

tally_guessed(Tally) :-
    Tally /\ 1023 =\= 0.

%!  restarted_tally(+Tally0, -Tally) is det.
%
%   Forget all but the guesses. Punctuation starts a new count.

restarted_tally(Tally0, Tally) :-
    Tally is Tally0 /\ 1023.

%!  guess_tally(-Tally) is det.
%
%   Tally counts one guess and nothing else.

guess_tally(1).

%!  table_tally(+Tally, -Counts) is det.
%
%   Counts fits a machine word: it has the steps, and the first eight recursions.

table_tally(Tally, Counts) :-
    Counts is (Tally >> 10) /\ ((1 << (10 + 8 * 6)) - 1).

%!  table_limits(+Grammar, -Bias, -Overflow) is det.
%
%   As limit_test/3, for such counts. The lowest bit of Overflow is that of the depth bound.

table_limits(G, Bias, Overflow) :-
    G:limits(RecursionBias, RecursionOverflow),
    G:depth_bound(Bound),
    table_tally(RecursionBias + ((511 - Bound) << 10), Bias),
    table_tally(RecursionOverflow + (512 << 10), Overflow).
