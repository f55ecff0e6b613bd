:- module(kolag_hangul,
          [ letters/2,                  % +Text, -Letters
            spelling/2,                 % +Letters, -String
            syllables/2,                % +Letters, -Codes
            written/2,                  % +Letters, -String
            syllable/1,                 % @Code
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
