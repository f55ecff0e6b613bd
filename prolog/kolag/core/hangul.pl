:- module(kolag_hangul,
          [ letters/2,                  % +Text, -Letters
            spelling/2,                 % +Letters, -String
            syllables/2,                % +Letters, -Codes
            written/2,                  % +Letters, -String
            syllable/1,                 % @Code
            syllable_count/1,           % -Count
            syllable_number/2,          % ?Number, ?Code
            unit/1,                     % -Unit
            units/2,                    % +Codes, -Units
            letter_kind/2,              % +Letter, -Kind
            split_final/3,              % +Syllable, -Open, -Final
            add_final/3,                % +Open, +Final, -Syllable
            initial_letter/2            % +Char, -Letter
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).

/** <module> Hangul syllables and their letters

A letter is a conjoining jamo code, so an initial ㄴ and a final ㄴ differ.
A consonant written alone, as in ㄴ다, is a final: it closes the syllable
before it. Other characters stand for themselves.
*/

%!  letters(+Text, -Letters:list(code)) is det.

letters(Text, Letters) :-
    atom_codes(Text, Codes),
    decompose(Codes, Letters).

decompose([], []).
decompose([Code|Codes], Letters) :-
    code_letters(Code, Letters, Rest),
    decompose(Codes, Rest).

code_letters(Code, [Initial, Vowel|Tail], Rest) :-
    syllable(Code),
    !,
    Initial is 0x1100 + (Code - 0xAC00) // 588,
    Vowel is 0x1161 + (Code - 0xAC00) mod 588 // 28,
    (   split_final(Code, _, Final)
    ->  Tail = [Final|Rest]
    ;   Tail = Rest
    ).
code_letters(Code, [Letter|Rest], Rest) :-
    (   Code >= 0x3131, Code =< 0x3163, lone_letter(Code, Lone)
    ->  Letter = Lone
    ;   Letter = Code
    ).

lone_letter(Code, Letter) :-
    char_code(Char, Code),
    lone_letters(Chars, First),
    sub_atom(Chars, Offset, 1, _, Char),
    !,
    Letter is First + Offset.

lone_letters(ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ, 0x11A8).
lone_letters(ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ, 0x1161).

initials(ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ).

%!  initial_letter(+Char, -Letter) is semidet.
%
%   Letter is the consonant Char at the start of a syllable.

initial_letter(Char, Letter) :-
    initials(Chars),
    sub_atom(Chars, Offset, 1, _, Char),
    !,
    Letter is 0x1100 + Offset.

%!  syllable(@Code) is semidet.

syllable(Code) :-
    integer(Code),
    Code >= 0xAC00,
    Code =< 0xD7A3.

%!  syllable_count(-Count) is det.

syllable_count(11172).

%!  syllable_number(?Number, ?Code) is nondet.
%
%   Syllables are numbered from 1.

syllable_number(Number, Code) :-
    (   integer(Code)
    ->  syllable(Code),
        Number is Code - 0xABFF
    ;   syllable_count(Count),
        between(1, Count, Number),
        Code is Number + 0xABFF
    ).

%!  unit(-Unit) is multi.
%
%   A morpheme is spelt with whole units: open syllables, and then the final consonants.

unit(Open) :-
    syllable_number(_, Open),
    \+ split_final(Open, _, _).
unit(Final) :-
    between(0x11A8, 0x11C2, Final).

%!  units(+Codes, -Units) is det.
%
%   Units is Codes with each closed syllable split in two. syllables/2 joins them again.

units([], []).
units([Code|Codes], Units) :-
    (   syllable(Code), split_final(Code, Open, Final)
    ->  Units = [Open, Final|Rest]
    ;   Units = [Code|Rest]
    ),
    units(Codes, Rest).

%!  letter_kind(+Letter, -Kind) is det.
%
%   Kind is `initial`, `vowel`, `final` or `other`.

letter_kind(Letter, Kind) :-
    (   Letter >= 0x1100, Letter =< 0x1112 -> Kind = initial
    ;   Letter >= 0x1161, Letter =< 0x1175 -> Kind = vowel
    ;   Letter >= 0x11A8, Letter =< 0x11C2 -> Kind = final
    ;   Kind = other
    ).

%!  split_final(+Syllable, -Open, -Final) is semidet.
%
%   Fails if Syllable has no final consonant.

split_final(Syllable, Open, Final) :-
    Offset is (Syllable - 0xAC00) mod 28,
    Offset > 0,
    Open is Syllable - Offset,
    Final is 0x11A7 + Offset.

%!  add_final(+Open, +Final, -Syllable) is semidet.

add_final(Open, Final, Syllable) :-
    Final >= 0x11A8,
    Final =< 0x11C2,
    syllable(Open),
    (Open - 0xAC00) mod 28 =:= 0,
    Syllable is Open + Final - 0x11A7.

%!  syllables(+Letters, -Codes) is det.
%
%   Compose Letters into syllables as far as they go.

syllables([], []).
syllables([Letter|Letters], Codes) :-
    compose(Letters, Letter, Codes).

compose([], Last, [Last]).
compose([Letter|Letters], Last, Codes) :-
    (   Last >= 0x1100, Last =< 0x1112, Letter >= 0x1161, Letter =< 0x1175
    ->  Syllable is 0xAC00 + (Last - 0x1100) * 588 + (Letter - 0x1161) * 28,
        compose(Letters, Syllable, Codes)
    ;   add_final(Last, Letter, Syllable)
    ->  compose(Letters, Syllable, Codes)
    ;   Codes = [Last|Rest],
        compose(Letters, Letter, Rest)
    ).

%!  spelling(+Letters, -String) is det.

spelling(Letters, String) :-
    syllables(Letters, Codes),
    string_codes(String, Codes).

%!  written(+Letters, -String) is det.
%
%   As spelling/2, with left-over letters as a dictionary prints them: ㄴ다.

written(Letters, String) :-
    syllables(Letters, Codes),
    maplist(printed, Codes, Printed),
    string_codes(String, Printed).

printed(Letter, Code) :-
    (   lone_letters(Chars, First)
    ;   initials(Chars), First = 0x1100
    ),
    Index is Letter - First + 1,
    Index > 0,
    string_code(Index, Chars, Code),
    !.
printed(Code, Code).
