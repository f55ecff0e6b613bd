:- module(kolag_lattice,
          [ token_paths/4,              % +Analyzer, +Mode, +Tokens, -Paths
            tail_paths/4,               % +Analyzer, +State, +Tokens, -Paths
            next_arc/5,                 % +Analyzer, +State, +Tokens, -Rest, -Arc
            guessed_path/1              % +Path
          ]).
:- use_module(analyzer).
:- use_module(combine).
:- use_module(dictionary).
:- use_module(guess).
:- use_module(hangul).
:- use_module(masks).
:- use_module(tally).
:- set_prolog_flag(optimise, true).

/** <module> Analysis on the compiled tables

A path is p(Cost, Left, Right, Tally, Text): the cost of its morphemes and
their connections, its outer contexts, and its items as paths.pl writes them.

The paths from a state over the rest of a word are found once, cut to the
cheapest, and remembered in the analyzer's trie. Readings share their tails that
way, which keeps the time for a long compound about linear, and words share
their suffixes.

The Mode of a search is `known`; `unknown`, which also tries unknown stems; or
`spaced`, which also tries missing spaces.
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
        most_paths(Mode, Most),
        length(Sorted, Count),
        ( Count =< Most -> Paths = Sorted ; cheapest(Mode, Most, Sorted, Paths) )
    ;   Paths = All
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
    arc(Tokens, Analyzer, Mode, State, Rest, Arc),
    Arc = arc(Next, Own, Left, Right0, Step, Item),
    tails(Rest, Analyzer, Mode, Next, Tails),
    member(Tail, Tails),
    (   Tail = p(Sum, Left1, Right, Later, Text1)
    ->  Analyzer = analyzer(G, _, _, _, Bias, Overflow, _),
        (   Step >= 0
        ->  Tally is Step + Later,
            (Tally + Bias) /\ Overflow =:= 0
        ;   restarted_tally(Later, Tally)
        ),
        G:inside(Right0, Row),
        string_code(Left1, Row, Link),
        Cost is Own + Link - 27000 + Sum,
        More = [' ', Text1]
    ;   Cost = Own,
        Right = Right0,
        Tally is max(Step, 0),
        More = []
    ),
    (   Item = stem(Class, Form, Surface)
    ->  atomics_to_string([Class, ' ', Form, ' ', Surface|More], Text)
    ;   atomics_to_string([Item|More], Text)
    ),
    Path = p(Cost, Left, Right, Tally, Text).
path(Analyzer, spaced, State, Tokens, p(Cost, Left, Right, 1, Text)) :-
    Tokens = [Code|_],
    syllable(Code),
    arg(1, Analyzer, G),
    G:state(State, _, _, true),
    G:guessing(space, Penalty),
    remembered(Analyzer, spaced, 1, Tokens, Words),
    member(p(Own, Left, Right, _, Text), Words),
    Cost is Own + Penalty.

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
    memo_key(Tokens, Mode, State, Key),
    (   trie_lookup(Memo, Key, Known)
    ->  Paths = Known
    ;   paths(Analyzer, Mode, State, Tokens, Found),
        ( Tokens == [], G:state(State, _, _, true) -> Paths = [end|Found] ; Paths = Found ),
        trie_update(Memo, Key, Paths)
    ).

% A trie takes one step for an integer, and two for each element of a list.
memo_key(Tokens, Mode, State, Key) :-
    (   Mode == known, State < 2048, packed(Tokens, 3, 0, Packed)
    ->  Key is Packed << 11 + State
    ;   Key = k(Mode, State, Tokens)
    ).

packed([], _, Packed, Packed).
packed([Code|Tokens], Room, Packed0, Packed) :-
    integer(Code),
    Room > 0,
    Less is Room - 1,
    Packed1 is Packed0 << 15 + (Code /\ 0x7FFF),
    packed(Tokens, Less, Packed1, Packed).

%!  next_arc(+Analyzer, +State, +Tokens, -Rest, -Arc) is nondet.
%
%   Tokens start with a morpheme that can follow State, whatever comes after it. Arc is arc(Next, Cost,
%   Left, Right, Tally, Item). A run of another script has the tally -1.

next_arc(Analyzer, State, Tokens, Rest, Arc) :-
    arc(Tokens, Analyzer, any, State, Rest, Arc).

arc(Tokens, Analyzer, Mode, State, Rest, Arc) :-
    Analyzer = analyzer(G, _, Masks, _, _, _, _),
    (   Tokens = [Token|More],
        (   integer(Token)
        ->  G:state(State, Openings, Shortest, _),
            (   (   State =:= 1
                ->  Key is -Token
                ;   G:opening(Token, Bit),
                    getbit(Openings, Bit) =:= 1,
                    Key = Token
                ),
                G:row(State, Row),
                G:spelt(Key, More, Rest, Kind, Number),
                string_code(Kind, Row, Next),
                Next > 0,
                affix_arc(G, Number, Next, Arc)
            ;   Shortest > 0,
                Token >= 0xAC00,
                (   listed_stem(Analyzer, Mode, Shortest, Tokens, Rest, Surface, Stem)
                ;   Mode == unknown,
                    Shortest =:= 1,
                    unknown_stem(G, Masks, Tokens, Rest, Surface-Stem)
                ),
                class_arc(G, State, Surface, Stem, Arc)
            )
        ;   run_stem(Analyzer, State, Token, More, Rest, Surface-Stem),
            class_arc(G, State, Surface, Stem, arc(Next, Cost, Left, Right, _, Item)),
            Arc = arc(Next, Cost, Left, Right, -1, Item)
        )
    ;   G:silent_step(State, Number, Next),
        Rest = Tokens,
        affix_arc(G, Number, Next, Arc)
    ).

affix_arc(G, Number, Next, arc(Next, Cost, Left, Right, Tally, Number)) :-
    G:unit(Number, _, Cost, Left, Right, Tally).

listed_stem(Analyzer, Mode, Shortest, Tokens, Rest, Surface, Stem) :-
    Analyzer = analyzer(G, Words, Masks, Longest, _, _, _),
    (   stem_boundary(Masks, Shortest, Longest, Tokens, Codes, Rest),
        string_codes(Surface, Codes),
        ( ( Mode == spaced ; Mode == any ) -> Groups = -1 ; following_groups(G, Rest, Groups) ),
        look_up(G, Surface, Groups, Stem),
        ( Words == 0 -> true ; \+ replaced_stem(Analyzer, Stem) )
    ;   Words \== 0,
        Tokens = [Code|More],
        user_stem(Words, Code, More, Rest, Surface-Stem)
    ).

class_arc(G, State, Surface, stem(Class, Own, Form), arc(Next, Cost, Left, Right, Tally, stem(Class, Form, Surface))) :-
    G:stem_class(Class, Next, Initial, Shared, Left, Right, Tally),
    ( State == 1 -> Initial == true ; admits(G, State, Class) ),
    Cost is Own + Shared.

admits(G, State, Class) :-
    G:class_after(Class, After),
    G:state_features(State, Features),
    unifies(After, Features).

run_stem(Analyzer, State, run(Script, Text), Tokens, Rest, Stem) :-
    Analyzer = analyzer(G, Words, _, _, _, _, _),
    (   Words \== 0,
        user_stem(Words, run(Script, Text), Tokens, Rest, Stem)
    ;   Rest = Tokens,
        (   Script == hanja,
            built_in_stem(Analyzer, Text, Listed),
            arg(1, Listed, Class),
            admits(G, State, Class)
        *-> Stem = Text-Listed
        ;   G:script_class(Script, Class),
            Stem = Text-stem(Class, 0, Text)
        )
    ).
