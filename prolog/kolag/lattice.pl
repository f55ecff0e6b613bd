:- module(kolag_lattice,
          [ token_paths/4,              % +Analyzer, +Mode, +Tokens, -Paths
            tail_paths/4,               % +Analyzer, +State, +Tokens, -Paths
            next_morpheme/6,            % +Analyzer, +State, +Tokens, -Rest, -Next, -Head
            guessed_path/1,             % +Path
            admits/3                    % +Grammar, +State, +Class
          ]).
:- use_module(analyzer).
:- use_module(combine).
:- use_module(entries).
:- use_module(masks).
:- use_module(stems).
:- use_module(tally).
:- set_prolog_flag(optimise, true).

/** <module> Analysis on the compiled tables

A path is p(Cost, Left, Right, Tally, Text): the cost of its morphemes and
their connections, its outer contexts, and its items as paths.pl writes them.

The paths from a state over the rest of a word are found once and remembered,
so readings share their tails within a word, and words share their suffixes.

The Mode of a search is `known`; `guess`, which also tries unknown stems and
missing spaces; or `spaced`, which tries missing spaces alone.
*/

:- dynamic memo/6, guessed_class/3.

memo_limit(60000).
most_paths(known, 64).
most_paths(guess, 24).
most_paths(spaced, 6).

%!  token_paths(+Analyzer, +Mode, +Tokens, -Paths) is det.
%
%   Paths are the readings of a word, cheapest first.

token_paths(Analyzer, Mode, Tokens, Paths) :-
    findall(Path, path(Analyzer, Mode, 1, Tokens, Path), All),
    cheapest(All, Mode, Paths).

%!  tail_paths(+Analyzer, +State, +Tokens, -Paths) is det.
%
%   Paths lead from State over Tokens to the end of a word. The path without morphemes is `end`.

tail_paths(Analyzer, State, Tokens, Paths) :-
    ( tails(Tokens, Analyzer, known, State, Found) -> Paths = Found ; Paths = [] ).

cheapest([], _, []) :- !.
cheapest([Path], _, [Path]) :- !.
cheapest(All, Mode, Paths) :-
    sort(All, Sorted),
    most_paths(Mode, Most),
    length(Sorted, Count),
    (   Count =< Most
    ->  Paths = Sorted
    ;   % A guess must not crowd out a reading that the grammar vouches for.
        ( Mode == known -> partition(guessed_path, Sorted, Guessed, Known), append(Known, Guessed, Ranked) ; Ranked = Sorted ),
        length(Kept, Most),
        append(Kept, _, Ranked),
        sort(Kept, Paths)
    ).

%!  guessed_path(+Path) is semidet.

guessed_path(p(_, _, _, Tally, _)) :-
    tally_guessed(Tally).

path(Analyzer, Mode, State, Tokens, Path) :-
    (   next_morpheme(Analyzer, State, Tokens, Rest, Next, Head)
    ;   Mode == guess,
        unknown_stem(Analyzer, State, Tokens, Rest, Next, Head)
    ),
    tails(Rest, Analyzer, Mode, Next, Tails),
    member(Tail, Tails),
    joined(Tail, Head, Analyzer, Path).
path(Analyzer, Mode, State, Tokens, p(Cost, Left, Right, Tally, Text)) :-
    Mode \== known,
    Tokens = [Code|_],
    integer(Code),
    Code >= 0xAC00,
    arg(1, Analyzer, G),
    G:state(State, _, _, Ending),
    memberchk(Ending, [here, here_or_silently]),
    G:state_features(State, Features),
    \+ ( G:blank(Blank), G:stem_requirements(All), forall(( member(After, All), unifies(After, Blank) ), unifies(After, Features)) ),
    G:guessing(space, Penalty),
    remembered(Analyzer, spaced, 1, Tokens, Words),
    member(p(Cost0, Left, Right, _, Text), Words),
    Cost is Cost0 + Penalty,
    Tally = 1.

joined(end, h(Cost, Left, Right, Tally0, Parts, []), _, p(Cost, Left, Right, Tally, Text)) :-
    Tally is max(Tally0, 0),
    atomics_to_string(Parts, Text).
joined(p(Cost1, Left1, Right, Tally1, Text1), h(Cost0, Left, Right0, Tally0, Parts, [' ', Text1]),
       analyzer(G, _, _, _, _, Bias, Overflow), p(Cost, Left, Right, Tally, Text)) :-
    (   Tally0 < 0
    ->  restarted_tally(Tally1, Tally)
    ;   Tally is Tally0 + Tally1,
        (Tally + Bias) /\ Overflow =:= 0
    ),
    G:inside(Right0, Row),
    string_code(Left1, Row, Link),
    Cost is Cost0 + Cost1 + Link - 27000,
    atomics_to_string(Parts, Text).

% Fails at once where the state cannot go on with the next token.
tails([], Analyzer, _, State, Tails) :-
    arg(1, Analyzer, G),
    G:state(State, _, _, Ending),
    (   Ending == here
    ->  Tails = [end]
    ;   Ending \== never,
        remembered(Analyzer, known, State, [], Silent),
        ( Ending == silently -> Tails = Silent ; Tails = [end|Silent] )
    ).
tails([Token|Tokens], Analyzer, Mode, State, Tails) :-
    (   Mode == known, integer(Token)
    ->  arg(1, Analyzer, G),
        G:state(State, Openings, TakesStem, _),
        (   G:opening(Token, Bit), getbit(Openings, Bit) =:= 1
        ->  true
        ;   TakesStem == true,
            Token >= 0xAC00
        )
    ;   true
    ),
    remembered(Analyzer, Mode, State, [Token|Tokens], Tails).

remembered(Analyzer, Mode, State, Tokens, Paths) :-
    arg(3, Analyzer, Key),
    term_hash([Key, State|Tokens], Hash),
    (   memo(Hash, Key, Mode, State, Tokens, Known)
    ->  Paths = Known
    ;   findall(Path, path(Analyzer, Mode, State, Tokens, Path), All),
        cheapest(All, Mode, Paths),
        flag(kolag_memo, Count, Count + 1),
        memo_limit(Limit),
        ( Count < Limit -> true ; flag(kolag_memo, _, 0), retractall(memo(_, _, _, _, _, _)) ),
        assertz(memo(Hash, Key, Mode, State, Tokens, Paths))
    ).

%!  next_morpheme(+Analyzer, +State, +Tokens, -Rest, -Next, -Head) is nondet.
%
%   Tokens start with a morpheme that leads from State to Next. Head is
%   h(Cost, Left, Right, Tally, Parts, Tail), with the item's text in the
%   difference list Parts-Tail. A run of another script has the tally -1.

next_morpheme(Analyzer, State, Tokens, Rest, Next, h(Cost, Left, Right, Tally, [Number|Tail], Tail)) :-
    arg(1, Analyzer, G),
    G:row(State, Row),
    (   Tokens = [Code|More],
        integer(Code),
        ( State == 1 -> Key is -Code ; Key = Code ),
        G:spelt(Key, More, Rest, Kind, Number)
    ;   State > 1,
        G:silent(Kind, Number),
        Rest = Tokens
    ),
    string_code(Kind, Row, Next),
    Next > 0,
    G:unit(Number, _, Cost, Left, Right, Tally).
next_morpheme(Analyzer, State, [Token|Tokens], Rest, Next,
              h(Cost, Left, Right, Tally, [Class, ' ', Form, ' ', Surface|Tail], Tail)) :-
    arg(1, Analyzer, G),
    (   integer(Token)
    ->  ( State == 1 -> true ; G:state(State, _, true, _) ),
        listed_stem(Analyzer, Token, Tokens, Rest, Surface-stem(Class, Own, Form)),
        G:stem_class(Class, Next, Initial, Shared, Left, Right, Tally)
    ;   run_stem(Analyzer, State, Token, Tokens, Rest, Surface-stem(Class, Own, Form)),
        G:stem_class(Class, Next, Initial, Shared, Left, Right, _),
        Tally = -1
    ),
    ( State == 1 -> Initial == true ; admits(G, State, Class) ),
    Cost is Own + Shared.

listed_stem(Analyzer, Code, Tokens, Rest, Surface-Stem) :-
    Analyzer = analyzer(_, Words, _, Masks, Longest, _, _),
    (   Words \== 0,
        user_stem(Words, Code, Tokens, Rest, Surface-Stem)
    ;   stem_boundary(Masks, Longest, [Code|Tokens], Codes, Rest),
        string_codes(Surface, Codes),
        built_in_stem(Analyzer, Surface, Stem)
    ).

run_stem(Analyzer, State, run(Script, Text), Tokens, Rest, Stem) :-
    Analyzer = analyzer(G, Words, _, _, _, _, _),
    (   Words \== 0,
        user_stem(Words, run(Script, Text), Tokens, Rest, Stem)
    ;   Rest = Tokens,
        (   Script == hanja,
            built_in_stem(Analyzer, Text, Listed),
            arg(1, Listed, Class),
            admits(G, State, Class),
            Stem = Text-Listed
        ;   G:script_class(Script, Class),
            Stem = Text-stem(Class, 0, Text)
        )
    ).

%!  admits(+Grammar, +State, +Class) is semidet.

admits(G, State, Class) :-
    G:class_after(Class, After),
    G:state_features(State, Features),
    unifies(After, Features).

unknown_stem(Analyzer, State, Tokens, Rest, Next,
             h(Cost, Left, Right, Tally, [Class, ' ', Surface, ' ', Surface|Tail], Tail)) :-
    Analyzer = analyzer(G, _, _, Masks, _, _, _),
    Tokens = [Code|_],
    integer(Code),
    once(( G:unknown(Entry), get_dict(after, Entry, After), G:state_features(State, Features), unifies(After, Features) )),
    G:guessing(syllable, Each),
    guess_boundary(Masks, Tokens, Codes, Rest),
    length(Codes, Length),
    last(Codes, Last),
    unknown_classes(G, Last, Length, Classes),
    string_codes(Surface, Codes),
    member(Class, Classes),
    G:stem_class(Class, Next, _, Shared, Left, Right, Tally),
    Cost is Shared + Each * Length.

% An unknown stem is judged by its last syllable, and by whether that is all of it.
unknown_classes(G, Last, Length, Classes) :-
    Key is Last * 2 + min(Length - 1, 1),
    (   guessed_class(Key, G, Known)
    ->  Classes = Known
    ;   ( Length =:= 1 -> string_codes(Form, [Last]) ; string_codes(Form, [Last, Last]) ),
        findall(Class,
                ( G:unknown(Unknown),
                  with_form(Unknown, Form, Entry),
                  stem_items(G, Entry, Items),
                  member(stem(Class, _, Form), Items)
                ),
                Classes),
        assertz(guessed_class(Key, G, Classes))
    ).
