:- module(kolag_spacing,
          [ spaced_words/4              % +Analyzer, +Tokens, -Cost, -Words
          ]).
:- use_module(analysis).
:- use_module('../compile/costs').
:- use_module(lattice).
:- use_module(paths).

/** <module> Several words written as one
*/

% What each missing space costs, beside the penalties of check.pl.
space_penalty(7000).

% The ways to cut a text multiply with its length, so a long one is cut only once.
most_spaces(Length, Spaces) :-
    ( Length =< 12 -> Spaces = 3 ; Spaces = 1 ).

%!  spaced_words(+Analyzer, +Tokens, -Cost, -Words:list(string)) is semidet.
%
%   Words is the cheapest way to cut Tokens into two or more well-formed words.

spaced_words(Analyzer, Tokens, Cost, Words) :-
    arg(1, Analyzer, G),
    G:guessing(space, _),
    \+ memberchk(run(jamo, _), Tokens),
    length(Tokens, Length),
    most_spaces(Length, Spaces),
    aggregate_all(min(Sum, Cut), words(Tokens, Analyzer, Spaces, 1, [], Sum, Cut), min(Cost, Words)),
    Words = [_, _|_].

words(Tokens, Analyzer, Spaces, Right0, Before, Cost, [Word|Words]) :-
    arg(1, Analyzer, G),
    ( Spaces =:= 0 -> First-Rest = Tokens-[] ; First = [_|_], append(First, Rest, Tokens) ),
    token_paths(Analyzer, known, First, Paths),
    exclude(guessed_path, Paths, Known),
    ranked_alone(G, Known, [p(Own, Left, Right, _, Text)|_]),
    path_items(G, Text, Items),
    Items = [Head|_],
    % A bare stem before a noun is more likely part of one unknown noun.
    ( Before = [_] -> item_morpheme(G, Head, Morpheme), get_dict(citation, Morpheme, _) ; true ),
    items_surface(G, Items, Word),
    connection(G, across, Right0, Left, Link),
    (   Rest == []
    ->  connection(G, across, Right, 2, Later),
        Words = []
    ;   Fewer is Spaces - 1,
        words(Rest, Analyzer, Fewer, Right, Items, Onward, Words),
        space_penalty(Penalty),
        Later is Penalty + Onward
    ),
    Cost is Link + Own + Later.
