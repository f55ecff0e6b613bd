:- module(kolag_masks,
          [ build_masks/2,              % +Grammar, +Stems
            open_masks/1,               % -Masks
            stem_boundary/5,            % +Masks, +Longest, +Tokens, -Stem, -Rest
            guess_boundary/4            % +Masks, +Tokens, -Stem, -Rest
          ]).
:- encoding(utf8).
:- use_module(hangul).
:- set_prolog_flag(optimise, true).

/** <module> Syllable masks (Kang and Kim 1994)

The masks are an atom with one character for each of the 11,172 syllables.
Its bits say what the syllable can be, and are computed from the lexicon:

    1   the first syllable of an affix
    2   any syllable of an affix

and, shifted left by 3 for each syllable that a stem has beyond one, up to four:

    4   the last syllable of a stem
    8   the last syllable of a stem that another stem can follow
    16  the last syllable of a stem, closed by the first consonant of an affix

The last bit is Kang's test for a regular or irregular inflection hidden in a
syllable: 갔 and 운 pass it, and most closed syllables do not.
*/

%!  build_masks(+Grammar, +Stems:list(pair)) is det.

build_masks(G, Stems) :-
    functor(Table, masks, 11172),
    forall(between(1, 11172, Index), nb_setarg(Index, Table, 0)),
    forall(G:opening(Code, _), set_bits(Table, Code, 3)),
    forall(( G:spelt(First, More, _, _, _), First > 0, prefix_member(Code, More) ), set_bits(Table, Code, 2)),
    findall(end(State, Last, Shift),
            ( member(Surface-stem(Class, _, _), Stems),
              string_length(Surface, Length),
              string_code(Length, Surface, Last),
              Shift is 3 * (min(Length, 4) - 1),
              G:stem_class(Class, State, _, _, _, _, _)
            ),
            All),
    sort(All, Ends),
    findall(Final-Bit, ( G:opening(Final, Bit), letter_kind(Final, final) ), Finals),
    forall(member(End, Ends), mark_end(G, Table, Finals, End)),
    Table =.. [_|Codes],
    atom_codes(Masks, Codes),
    assertz(G:masks(Masks)).

prefix_member(Code, List) :-
    nonvar(List),
    List = [First|Rest],
    ( Code = First ; prefix_member(Code, Rest) ).

mark_end(G, Table, Finals, end(State, Last, Shift)) :-
    G:state(State, Openings, TakesStem, _),
    ( TakesStem == true -> Bits is 12 << Shift ; Bits is 4 << Shift ),
    set_bits(Table, Last, Bits),
    Hidden is 16 << Shift,
    forall(( member(Final-Bit, Finals), getbit(Openings, Bit) =:= 1, add_final(Last, Final, Closed) ),
           set_bits(Table, Closed, Hidden)).

set_bits(Table, Code, Bits) :-
    (   syllable(Code)
    ->  Index is Code - 0xABFF,
        arg(Index, Table, Old),
        New is Old \/ Bits,
        nb_setarg(Index, Table, New)
    ;   true
    ).

%!  open_masks(-Masks) is det.
%
%   Masks that let every boundary through.

:- table open_masks/1 as shared.

open_masks(Masks) :-
    format(atom(Masks), "~*c", [11172, 0x3FFF]).

%!  stem_boundary(+Masks, +Longest, +Tokens, -Stem:list(code), -Rest) is nondet.
%
%   Stem is a start of Tokens that is worth looking up in the dictionary.

stem_boundary(Masks, Longest, [Code|Tokens], Stem, Rest) :-
    integer(Code),
    Code >= 0xAC00,
    Index is Code - 0xABFF,
    string_code(Index, Masks, Mask),
    boundary(Tokens, Code, Mask, 0, Longest, Masks, Stem, Rest).

boundary(Tokens, Code, Mask, Shift, Room, Masks, Stem, Rest) :-
    Bits is Mask >> Shift,
    (   Tokens = [Next|More], integer(Next)
    ->  Index is Next - 0xABFF,
        string_code(Index, Masks, NextMask),
        (   ( Bits /\ 8 =\= 0 -> true ; Bits /\ 4 =\= 0, NextMask /\ 1 =\= 0 ),
            Stem = [Code],
            Rest = Tokens
        ;   Bits /\ 16 =\= 0,
            split_final(Code, Open, Final),
            Stem = [Open],
            Rest = [Final|Tokens]
        ;   Room > 1,
            Stem = [Code|Longer],
            NextShift is min(Shift + 3, 9),
            Left is Room - 1,
            boundary(More, Next, NextMask, NextShift, Left, Masks, Longer, Rest)
        )
    ;   (   Bits /\ 4 =\= 0,
            Stem = [Code],
            Rest = Tokens
        ;   Bits /\ 16 =\= 0,
            split_final(Code, Open, Final),
            Stem = [Open],
            Rest = [Final|Tokens]
        )
    ).

%!  guess_boundary(+Masks, +Tokens, -Stem:list(code), -Rest) is nondet.
%
%   Stem may be an unknown stem: Rest opens as an affix does, and all its
%   syllables occur in affixes. This is Kang's GM_SET1 and GM_SET2 test.

guess_boundary(Masks, [Code|Tokens], [Code|Stem], Rest) :-
    syllable(Code),
    (   Stem = [],
        Rest = Tokens,
        suffix_syllables(Tokens, 1, Masks)
    ;   guess_boundary(Masks, Tokens, Stem, Rest)
    ).

suffix_syllables([Code|Tokens], Bit, Masks) :-
    integer(Code),
    !,
    Index is Code - 0xABFF,
    string_code(Index, Masks, Mask),
    Mask /\ Bit =\= 0,
    suffix_syllables(Tokens, 2, Masks).
suffix_syllables(_, _, _).
