:- module(kolag_masks,
          [ stem_ends/2,                % +Stems, -Ends
            build_masks/2,              % +Grammar, +Ends
            opens_affix/4,              % +Grammar, +Openings, +Code, +More
            following_groups/3,         % +Grammar, +Rest, -Groups
            open_masks/1,               % -Masks
            stem_boundary/6,            % +Masks, +Shortest, +Longest, +Tokens, -Stem, -Rest
            guess_boundary/4            % +Masks, +Tokens, -Stem, -Rest
          ]).
:- encoding(utf8).
:- use_module('../core/hangul').
:- set_prolog_flag(optimise, true).

/** <module> Syllable masks (Kang and Kim 1994)

The masks are an atom with one character for each of the 11,172 syllables.
Its bits say what the syllable can be, and are computed from the lexicon:

    1   the first syllable of an affix
    2   any syllable of an affix
    4   a syllable that can follow an affix's first letter, where that is a final consonant

and, shifted left by 3 for each syllable that a stem has beyond one, up to four:

    8   the last syllable of a stem
    16  the last syllable of a stem that another stem can follow
    32  the last syllable of a stem, closed by the first consonant of an affix

The last bit is Kang's test for a regular or irregular inflection hidden in a
syllable: 갔 and 운 pass it, and most closed syllables do not.
*/

%!  stem_ends(+Stems:list(pair), -Ends:ordset) is det.
%
%   Ends has an end(Class, Length, LastSyllable) for each stem. Lengths over four count as four.

stem_ends(Stems, Ends) :-
    maplist(stem_end, Stems, All),
    sort(All, Distinct),
    maplist(unpacked_end, Distinct, Ends).

% Integers sort several times as fast as terms.
stem_end(Surface-stem(Class, _, _), Packed) :-
    string_length(Surface, Length),
    string_code(Length, Surface, Last),
    Packed is Class << 24 + min(Length, 4) << 21 + Last.

unpacked_end(Packed, end(Class, Size, Last)) :-
    Class is Packed >> 24,
    Size is (Packed >> 21) /\ 7,
    Last is Packed /\ 0x1FFFFF.

%!  build_masks(+Grammar, +Ends) is det.

build_masks(G, ClassEnds) :-
    functor(Table, masks, 11172),
    forall(between(1, 11172, Index), nb_setarg(Index, Table, 0)),
    forall(G:opening(Code, _), set_bits(Table, Code, 3)),
    forall(( G:spelt(_, First, More, _, _, _), First > 0, prefix_member(Code, More) ), set_bits(Table, Code, 2)),
    add_pairs(G),
    add_groups(G),
    forall(( G:pairs(Final, _, Followers), letter_kind(Final, final), follower(G, Followers, Code) ),
           set_bits(Table, Code, 4)),
    findall(end(State, Last, Shift),
            ( member(end(Class, Length, Last), ClassEnds),
              syllable(Last),
              Shift is 3 * (Length - 1),
              G:stem_class(Class, State, _, _, _, _, _)
            ),
            All),
    sort(All, Ends),
    findall(Final-Bit, ( G:opening(Final, Bit), letter_kind(Final, final) ), Finals),
    forall(member(End, Ends), mark_end(G, Table, Finals, End)),
    % A word's last syllable is taken for an affix, unless the grammar lets one syllable compound.
    forall(( once(( member(end(State, _, _), Ends), G:state(State, _, 1, _) )), between(0xAC00, 0xD7A3, Code) ),
           set_bits(Table, Code, 1)),
    Table =.. [_|Codes],
    atom_codes(Masks, Codes),
    assertz(G:masks(Masks)).

% Kang's successive feature. For the first token of an affix, pairs/3 has the set of the
% tokens that can come next, by their bits in second/2; or -1 where a stem can.
add_pairs(G) :-
    findall(Code, ( G:opening(Code, _) ; G:spelt(_, _, More, _, _, _), nonvar(More), More = [Code|_] ), All),
    list_to_set(All, Codes),
    forall(nth0(Bit, Codes, Code), assertz(G:second(Code, Bit))),
    findall(Kind-Set, ( G:kind_targets(Kind, Targets), foldl(onward(G), Targets, 0, Set) ), Onward),
    list_to_assoc(Onward, AfterKind),
    forall(G:opening(Code, Bit),
           ( findall(Set, second_set(G, AfterKind, Code, Set), Sets),
             foldl(united, Sets, 0, Followers),
             assertz(G:pairs(Code, Bit, Followers))
           )).

onward(G, State, Set0, Set) :-
    G:state(State, Openings, Shortest, _),
    ( Shortest > 0 -> Set = -1 ; Set is Set0 \/ Openings ).

second_set(G, AfterKind, Code, Set) :-
    G:spelt(_, Code, More, Rest, Kind, _),
    (   nonvar(More)
    ->  More = [Second|_],
        G:second(Second, Bit),
        Set is 1 << Bit
    ;   var(Rest)
    ->  get_assoc(Kind, AfterKind, Set)
    ;   Rest = [Final|_],
        findall(One, second_set(G, AfterKind, Final, One), Sets),
        foldl(united, Sets, 0, Set)
    ).

united(Set, Union0, Union) :-
    Union is Union0 \/ Set.

follower(G, Followers, Code) :-
    (   Followers < 0
    ->  between(0xAC00, 0xD7A3, Code)
    ;   G:second(Code, Bit),
        getbit(Followers, Bit) =:= 1
    ).

% Stem classes that the same syllables can follow are a group, numbered by a bit.
% Group 0 has those that a stem can follow. Beyond 50 groups share bits, which only loosens the test.
add_groups(G) :-
    findall(Openings, ( G:stem_class(_, State, _, _, _, _, _), G:state(State, Openings, 0, _) ), All),
    sort(All, Distinct),
    findall(Openings-Group, ( nth0(Nth, Distinct, Openings), Group is Nth mod 50 + 1 ), Groups),
    forall(( G:stem_class(Class, State, _, _, _, _, _),
             G:state(State, Openings, 0, _),
             memberchk(Openings-Group, Groups)
           ),
           assertz(G:class_group(Class, Group))),
    forall(G:opening(Code, Bit),
           ( findall(Set, ( member(Openings-Group, Groups), getbit(Openings, Bit) =:= 1, Set is 1 << Group ), Sets),
             foldl(united, Sets, 1, Union),
             assertz(G:groups_before(Code, Union))
           )).

%!  following_groups(+Grammar, +Rest, -Groups) is det.
%
%   Groups has the bit of each group of stems that the tokens Rest may follow.

following_groups(G, Rest, Groups) :-
    (   Rest = [Code|_], integer(Code)
    ->  ( G:groups_before(Code, Set) -> Groups = Set ; Groups = 1 )
    ;   Groups = -1
    ).

%!  opens_affix(+Grammar, +Openings, +Code, +More) is semidet.
%
%   The tokens [Code|More] can start with an affix that opens with one of Openings.

opens_affix(G, Openings, Code, More) :-
    G:pairs(Code, Bit, Followers),
    getbit(Openings, Bit) =:= 1,
    (   More = [Next|_], integer(Next), Followers >= 0
    ->  G:second(Next, NextBit),
        getbit(Followers, NextBit) =:= 1
    ;   true
    ),
    !.

prefix_member(Code, List) :-
    nonvar(List),
    List = [First|Rest],
    ( Code = First ; prefix_member(Code, Rest) ).

mark_end(G, Table, Finals, end(State, Last, Shift)) :-
    G:state(State, Openings, Shortest, _),
    ( Shortest > 0 -> Bits is 24 << Shift ; Bits is 8 << Shift ),
    set_bits(Table, Last, Bits),
    Hidden is 32 << Shift,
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

term_expansion(open_masks, open_masks(Masks)) :-
    format(atom(Masks), "~*c", [11172, 0x7FFF]).

open_masks.

%!  stem_boundary(+Masks, +Shortest, +Longest, +Tokens, -Stem:list(code), -Rest) is nondet.
%
%   Stem is a start of Tokens that is worth looking up in the dictionary.

stem_boundary(Masks, Shortest, Longest, [Code|Tokens], Stem, Rest) :-
    Index is Code - 0xABFF,
    string_code(Index, Masks, Mask),
    boundary(Tokens, Code, Mask, 1, Shortest, Longest, Masks, Stem, Rest).

boundary(Tokens, Code, Mask, Length, Shortest, Longest, Masks, Stem, Rest) :-
    ( Length < Shortest -> Bits = 0 ; Bits is Mask >> (3 * (min(Length, 4) - 1)) ),
    (   Tokens = [Next|More], integer(Next)
    ->  Index is Next - 0xABFF,
        string_code(Index, Masks, NextMask)
    ;   NextMask = 5
    ),
    (   ( NextMask /\ 1 =\= 0 -> Bits /\ 8 =\= 0 ; Bits /\ 16 =\= 0, More \== [] ),
        Stem = [Code],
        Rest = Tokens
    ;   Bits /\ 32 =\= 0,
        NextMask /\ 4 =\= 0,
        split_final(Code, Open, Final),
        Stem = [Open],
        Rest = [Final|Tokens]
    ;   integer(Next),
        Length < Longest,
        Stem = [Code|Longer],
        Further is Length + 1,
        boundary(More, Next, NextMask, Further, Shortest, Longest, Masks, Longer, Rest)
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
