:- module(kolag_lattice,
          [ token_paths/4,              % +Analyzer, +Mode, +Tokens, -Paths
            tail_paths/4,               % +Analyzer, +State, +Tokens, -Paths
            guessed_path/1              % +Path
          ]).
:- use_module(arcs).
:- use_module('../core/hangul').
:- use_module('../compile/masks').
:- use_module('../core/tally').
:- set_prolog_flag(optimise, true).

/** <module> Analysis on the compiled tables

A path is p(Cost, Left, Right, Tally, Text): the cost of its morphemes and
their connections, its outer contexts, and its items as paths.pl writes them.

The paths from a state over the rest of a word are found once, cut to the
cheapest, and remembered in the analyzer's trie. Readings share their tails that
way, which keeps the time for a long compound about linear, and words share
their suffixes.

The Mode of a search is `known`; `unknown`, which also tries unknown stems; or
`spaced`, which also tries missing spaces. A `likely` search is a `known` one that
does not start with a rare syllable, and keeps only the paths that some context may make the best.
*/

most_paths(known, 64).
most_paths(unknown, 32).
most_paths(spaced, 4).

%!  token_paths(+Analyzer, +Mode, +Tokens, -Paths) is det.
%
%   Paths are the readings of a word, cheapest first.

token_paths(Analyzer, Mode, Tokens, Paths) :-
    paths(Analyzer, Mode, 1, Tokens, Paths).

%!  tail_paths(+Analyzer, +State, +Tokens, -Paths) is det.
%
%   Paths lead from State over Tokens to the end of a word. The path without morphemes is `end`.

tail_paths(Analyzer, State, Tokens, Paths) :-
    ( tails(Tokens, Analyzer, known, State, Found) -> Paths = Found ; Paths = [] ).

paths(Analyzer, Mode, State, Tokens, Paths) :-
    findall(Path, path(Analyzer, Mode, State, Tokens, Path), All),
    (   All = [_, _|_]
    ->  sort(All, Sorted),
        (   Mode == likely
        ->  Sorted = [First|Others],
            First = p(Least, _, _, _, _),
            Analyzer = analyzer(G, _, _, _, _, _, _),
            ( G:guessing(beam, Beam) -> Most is Least + Beam ; Most is inf ),
            Paths = [First|Rivals],
            rivals(Others, Most, [First], Rivals)
        ;   most_paths(Mode, Most),
            length(Sorted, Count),
            ( Count =< Most -> Paths = Sorted ; cheapest(Mode, Most, Sorted, Paths) )
        )
    ;   Paths = All
    ).

rivals([], _, _, []).
rivals([Path|Paths], Most, Kept, Rivals) :-
    Path = p(Cost, Left, Right, _, _),
    (   Cost > Most
    ->  Rivals = []
    ;   memberchk(p(_, Left, Right, _, _), Kept)
    ->  rivals(Paths, Most, Kept, Rivals)
    ;   Rivals = [Path|More],
        rivals(Paths, Most, [Path|Kept], More)
    ).

% A guess must not crowd out a reading that the grammar vouches for.
cheapest(Mode, Most, Sorted, Paths) :-
    (   Mode == known
    ->  partition(guessed_path, Sorted, Guessed, Known),
        append(Known, Guessed, Ranked)
    ;   Ranked = Sorted
    ),
    length(Kept, Most),
    append(Kept, _, Ranked),
    sort(Kept, Paths).

%!  guessed_path(+Path) is semidet.

guessed_path(p(_, _, _, Tally, _)) :-
    tally_guessed(Tally).

path(Analyzer, Mode, State, Tokens, Path) :-
    arc(Tokens, Analyzer, Mode, State, Rest, RestKey, Arc),
    Arc = arc(Next, _, _, Right, _, _),
    Analyzer = analyzer(G, _, _, _, Bias, Overflow, Memo),
    (   integer(RestKey), Next < 2048, Key is RestKey + Next, trie_lookup(Memo, Key, Known)
    ->  Tails = Known
    ;   Mode == likely
    ->  tails(Rest, Analyzer, known, Next, Tails)
    ;   tails(Rest, Analyzer, Mode, Next, Tails)
    ),
    Tails = [Tail|Others],
    G:inside(Right, Row),
    joined(Others, Tail, Arc, Row, Bias, Overflow, Path).
path(Analyzer, spaced, State, Tokens, p(Cost, Left, Right, 1, Text)) :-
    Tokens = [Code|_],
    syllable(Code),
    arg(1, Analyzer, G),
    G:state(State, _, _, true),
    G:guessing(space, Penalty),
    remembered(Analyzer, spaced, 1, Tokens, Words),
    member(p(Own, Left, Right, _, Text), Words),
    Cost is Own + Penalty.

joined(_, Tail, arc(_, Own, Left, Right0, Step, Item), Row, Bias, Overflow, p(Cost, Left, Right, Tally, Text)) :-
    (   Tail = p(Sum, Left1, Right, Later, Text1)
    ->  (   Step >= 0
        ->  Tally is Step + Later,
            (Tally + Bias) /\ Overflow =:= 0
        ;   restarted_tally(Later, Tally)
        ),
        string_code(Left1, Row, Link),
        Cost is Own + Link + Sum - 27000,
        More = [' ', Text1]
    ;   Cost = Own,
        Right = Right0,
        Tally is max(Step, 0),
        More = []
    ),
    (   Item = stem(Class, Form, Surface)
    ->  atomics_to_string([Class, ' ', Form, ' ', Surface|More], Text)
    ;   atomics_to_string([Item|More], Text)
    ).
joined([Tail|Others], _, Arc, Row, Bias, Overflow, Path) :-
    joined(Others, Tail, Arc, Row, Bias, Overflow, Path).

% Fails at once where the next syllable rules the state out.
tails(Tokens, Analyzer, Mode, State, Tails) :-
    Analyzer = analyzer(G, _, _, _, _, _, _),
    (   Tokens = [Code|More],
        integer(Code)
    ->  G:state(State, Openings, Shortest, Final),
        (   Mode == spaced
        ->  ( Final == true, Code >= 0xAC00 -> true ; opens_affix(G, Openings, Code, []) -> true ; Shortest > 0 )
        ;   Code >= 0xAC00, ( Shortest =:= 1 -> true ; Shortest > 1, More = [Next|_], integer(Next) )
        ->  true
        ;   opens_affix(G, Openings, Code, More)
        ),
        % Further on, an unknown stem can only start after a run of another script.
        ( Mode == unknown, Shortest =\= 1, \+ memberchk(run(_, _), More) -> Searched = known ; Searched = Mode ),
        remembered(Analyzer, Searched, State, Tokens, Tails)
    ;   Tokens = [_, _|_]
    ->  remembered(Analyzer, Mode, State, Tokens, Tails)
    ;   remembered(Analyzer, known, State, Tokens, Tails)
    ).

remembered(Analyzer, Mode, State, Tokens, Paths) :-
    Analyzer = analyzer(G, _, _, _, _, _, Memo),
    (   Mode == known, State < 2048, packed(Tokens, Packed)
    ->  Key is Packed + State
    ;   Key = k(Mode, State, Tokens)
    ),
    (   trie_lookup(Memo, Key, Known)
    ->  Paths = Known
    ;   paths(Analyzer, Mode, State, Tokens, Found),
        ( Tokens == [], G:state(State, _, _, true) -> Paths = [end|Found] ; Paths = Found ),
        trie_update(Memo, Key, Paths)
    ).
