:- module(kolag_arcs,
          [ arc/7,                      % +Tokens, +Analyzer, +Mode, +State, -Rest, -RestKey, -Arc
            packed/2                    % +Tokens, -Packed
          ]).
:- use_module(analyzer).
:- use_module('../core/combine').
:- use_module('../compile/dictionary').
:- use_module('../compile/guess').
:- use_module('../compile/masks').
:- set_prolog_flag(optimise, true).

/** <module> One step on the compiled tables

An arc is arc(Next, Cost, Left, Right, Tally, Item): the state that a morpheme
leads to, its cost and contexts, its tally, and its item as paths.pl has it.
A run of another script has the tally -1.
*/

%!  arc(+Tokens, +Analyzer, +Mode, +State, -Rest, -RestKey, -Arc) is nondet.
%
%   Tokens start with a morpheme that can follow State. Mode is one of those of
%   lattice.pl, or `any` to disregard what comes after the morpheme. RestKey is
%   Rest packed, where that is worth doing once for several homographs.

arc([], Analyzer, _, State, [], _, Arc) :-
    arg(1, Analyzer, G),
    G:silent_step(State, _, Arc).
arc([Token|More], Analyzer, Mode, State, Rest, RestKey, Arc) :-
    Analyzer = analyzer(G, Words, Masks, Longest, _, _, _),
    (   integer(Token)
    ->  G:state(State, Openings, Shortest, _),
        (   State =:= 1,
            ( Mode == likely -> Key is -0x10000 - Token ; Key is -Token ),
            affix_arc(G, State, Key, More, Rest, Arc)
        ;   State > 1,
            ( G:opening(Token, Bit), getbit(Openings, Bit) =:= 1 -> true ; Bit = none ),
            (   Bit \== none,
                affix_arc(G, State, Token, More, Rest, Arc)
            ;   G:silent_step(State, Onward, Arc),
                ( ( Onward == any ; Mode == any ; Mode == spaced ) -> true ; Bit \== none, getbit(Onward, Bit) =:= 1 ),
                Rest = [Token|More]
            )
        ;   Shortest > 0,
            Token >= 0xAC00,
            % The readings of a word in Hangul that start with a listed stem are known already.
            (   ( Mode == unknown, State =:= 1 -> memberchk(run(_, _), More) ; true ),
                stem_boundary(Masks, Shortest, Longest, [Token|More], Codes, Rest),
                spellings(Codes, G, Mode, Surface, Stems),
                ( ( Mode == spaced ; Mode == any ) -> Groups = -1 ; following_groups(G, Rest, Groups) ),
                ( ( Mode == likely ; Mode == known ), packed(Rest, RestKey) -> true ; true ),
                grouped_stem(Stems, Surface, Groups, Stem),
                ( Words == 0 -> true ; \+ replaced_stem(Analyzer, Stem) )
            ;   Words \== 0,
                user_stem(Words, Token, More, Rest, Surface-Stem)
            ;   Mode == unknown,
                Shortest =:= 1,
                unknown_stem(G, Masks, [Token|More], Rest, Surface-Stem)
            ),
            class_arc(G, State, Surface, Stem, Arc)
        )
    ;   (   run_stem(Analyzer, State, Token, More, Rest, Surface-Stem),
            class_arc(G, State, Surface, Stem, arc(Next, Cost, Left, Right, _, Item)),
            Arc = arc(Next, Cost, Left, Right, -1, Item)
        ;   G:silent_step(State, _, Arc),
            Rest = [Token|More]
        )
    ).

affix_arc(G, State, First, More, Rest, arc(Next, Cost, Left, Right, Tally, Number)) :-
    G:row(State, Row),
    ( Key = First ; More = [Second|_], integer(Second), Key is First << 16 + Second ),
    G:spelt(Key, _, More, Rest, Kind, Number),
    string_code(Kind, Row, Next),
    Next > 0,
    G:unit(Number, _, Cost, Left, Right, Tally).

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

%!  packed(+Tokens, -Packed) is semidet.
%
%   A trie takes one step for an integer, and two for each element of a list. So up
%   to three syllables or ASCII marks are packed into one, with 11 bits left for a state.

packed([], 0).
packed([Token|Tokens], Packed) :-
    (   Tokens == []
    ->  Later = 0
    ;   Tokens \= [_, _, _|_],
        packed(Tokens, Later)
    ),
    (   integer(Token)
    ->  Packed is Later << 15 + (Token /\ 0x7FFF) << 11
    ;   Token = run(Mark, Text), integer(Mark), Mark < 0x80, string_length(Text, 1),
        Packed is Later << 15 + Mark << 11
    ).
