:- module(kolag_word,
          [ word//5,                    % +Grammar, :Propose, +Plan0-Plan, +Bound, -Steps
            word_start//5               % +Grammar, :Propose, +Plan0-Plan, +Bound, -Steps
          ]).
:- use_module(combine).
:- use_module(errors).
:- use_module(tally).
:- meta_predicate
    word(+, 6, +, +, -, ?, ?),
    word_start(+, 6, +, +, -, ?, ?).

/** <module> The word grammar: stem - combine ... - success (Lee 1995, (8))

The DCG runs over letters. It analyses if they are given and generates if they
are not. The caller only proposes allomorphs, with a non-terminal that may look
ahead but consumes nothing:

    call(Propose, Left, Allomorph, Plan0, Plan)

A step is Allomorph-Features, with the features of the word up to that point.
*/

%!  word(+Grammar, :Propose, +Plans:pair, +Bound, -Steps)// is nondet.

word(G, Propose, Plans, Bound, Steps) -->
    word_start(G, Propose, Plans, Bound, Steps),
    { last(Steps, _-Features),
      end_rule(G, Features)
    }.

%!  word_start(+Grammar, :Propose, +Plans:pair, +Bound, -Steps)// is nondet.
%
%   As word//5, without the end rule.

word_start(G, Propose, Plan0-Plan, Bound, Steps) -->
    { G:blank(Blank) },
    steps(search(G, Propose, Bound), Blank, 0, Plan0, Plan, Steps).

steps(_, _, _, Plan, Plan, []) --> [].
steps(Search, Left, Tally0, Plan0, Plan, [Allomorph-Right|Steps]) -->
    { Search = search(G, Propose, Bound) },
    call(Propose, Left, Allomorph, Plan0, Plan1),
    letters(Allomorph),
    { combine(Left, Allomorph, Right),
      counted(G, Bound, Allomorph, Tally0, Tally)
    },
    steps(Search, Right, Tally, Plan1, Plan, Steps).

letters(Allomorph, Word, Rest) :-
    get_dict(letters, Allomorph, Letters),
    append(Letters, Rest, Word).

counted(G, Bound, Allomorph, Tally0, Tally) :-
    allomorph_tally(G, Allomorph, Step),
    Tally is Tally0 + Step,
    within_limits(G, Tally),
    tally_depth(Tally, Depth),
    (   Depth =< Bound
    ->  true
    ;   report_depth_cut(Bound),
        fail
    ).
