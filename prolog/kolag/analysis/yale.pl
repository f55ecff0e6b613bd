:- module(kolag_yale,
          [ roman_word/3,               % +Analyzer, +Roman, -Hangul
            from_yale/2,                % +Roman, -Hangul
            to_yale/2                   % +Hangul, -Roman
          ]).
:- use_module(analysis).
:- use_module('../core/errors').
:- use_module('../core/hangul').

/** <module> Lee's modified Yale romanisation

A dot marks the start of a syllable. Without dots, a syllable takes the longest
onset and vowel that it can: pwumo is pwu.mo, and mani is ma.ni before it is
man.i. `ae` is another way to write `ay`.
*/

%!  roman_word(+Analyzer, +Roman:string, -Hangul:string) is det.
%
%   Hangul is the first way to read Roman that is well-formed, or else the likeliest.

roman_word(Analyzer, Roman, Hangul) :-
    single_word(Roman),
    (   call_with_inference_limit(findall(Spelling, limit(32, from_yale(Roman, Spelling)), Spellings), 2000000, Ended),
        Ended \== inference_limit_exceeded,
        Spellings = [First|_]
    ->  ( member(Hangul, Spellings), word_paths(Analyzer, false, Hangul, [_|_]) -> true ; Hangul = First )
    ;   fail_with(argument, "cannot read '~w' as Yale romanisation", [Roman])
    ).

%!  from_yale(+Roman, -Hangul:string) is nondet.
%
%   Hangul is a way to read Roman, the likeliest first. Braces and hyphens,
%   which Lee prints around and between morphemes, are ignored.

from_yale(Roman, Hangul) :-
    string_lower(Roman, Lower),
    string_codes(Lower, Marked),
    subtract(Marked, `{}-`, Codes),
    phrase(word(Letters), Codes),
    Letters \== [],
    spelling(Letters, Hangul).

word([]) --> [].
word(Letters) --> ".", word(Letters).
word([Initial, Vowel|Letters]) -->
    onset(Initial),
    nucleus(Vowel),
    coda(Letters, Rest),
    word(Rest).

onset(Letter) --> { initial(Letter, Name), Name \== '' }, spelt(Name).
onset(Letter) --> { initial(Letter, '') }.

nucleus(Letter) -->
    { findall(Length-(Letter0-Name), (vowel(Letter0, Name), atom_length(Name, Length)), Vowels),
      sort(1, @>=, Vowels, LongestFirst),
      member(_-(Letter-Name), LongestFirst)
    },
    spelt(Name).

coda(Rest, Rest) --> [].
coda([Letter|Rest], Rest) --> { final(Letter, Name) }, spelt(Name).
coda([Letter|Rest], Rest) --> ".", { final(Letter, Name) }, spelt(Name), boundary.

% Lee sets a suffix of one consonant apart, as in kel.e.ss.ta.
boundary([], []).
boundary([0'.|Codes], [0'.|Codes]).

spelt(Name, Codes, Rest) :-
    atom_codes(Name, Prefix),
    append(Prefix, Rest, Codes).

%!  to_yale(+Hangul, -Roman:string) is det.
%
%   Roman has a dot before every syllable, as in Lee's (20).

to_yale(Hangul, Roman) :-
    letters(Hangul, Letters),
    maplist(letter_name, Letters, Names),
    atomics_to_string(Names, Roman).

letter_name(Letter, Name) :-
    (   initial(Letter, Onset) -> atom_concat('.', Onset, Name)
    ;   vowel(Letter, Name) -> true
    ;   final(Letter, Name) -> true
    ;   char_code(Name, Letter)
    ).

initial(Letter, Name) :-
    numbered(0x1100, [k, kk, n, t, tt, l, m, p, pp, s, ss, '', c, cc, ch, kh, th, ph, h], Letter, Name).

vowel(Letter, Name) :-
    numbered(0x1161, [a, ay, ya, yay, e, ey, ye, yey, o, wa, way, oy, yo, wu, we, wey, wi, yu, u, uy, i],
             Letter, Name).
vowel(0x1162, ae).
vowel(0x1164, yae).
vowel(0x116B, wae).

final(Letter, Name) :-
    numbered(0x11A8, [k, kk, ks, n, nc, nh, t, l, lk, lm, lp, ls, lth, lph, lh, m, p, ps, s, ss, ng,
                      c, ch, kh, th, ph, h],
             Letter, Name).

numbered(First, Names, Letter, Name) :-
    nth0(Offset, Names, Name),
    Letter is First + Offset.
