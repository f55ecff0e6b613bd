:- module(kolag_typos,
          [ typo_fault/5                % +Analyzer, +Language, +Slip, +Word, -Fault
          ]).
:- encoding(utf8).
:- use_module('../analysis/analysis').
:- use_module('../core/hangul').
:- use_module(corrections).

/** <module> The well-formed words that one typo of the lexicon's turns into a given word

A key is the character of its letter on the 두벌식 keyboard.
*/

%!  typo_fault(+Analyzer, +Language, +Slip:oneof([ear, keys]), +Word:string, -Fault:pair) is nondet.
%
%   Fault is Cost-fault(...), as in corrections.pl.

typo_fault(Analyzer, Language, Slip, Word, Cost-fault(Rule, reason(none, Text), [Meant])) :-
    arg(1, Analyzer, G),
    mended(Slip, G, Word, Rule-Added, Meant),
    string_codes(Meant, Codes),
    maplist(syllable, Codes),
    chart_paths(Analyzer, [keep(1)], Meant, [path(Own, _, _, _)]),
    G:mistake_rule(Rule, About),
    get_dict(cost, About, Rarity),
    Cost is Own + Rarity + Added,
    rules_reason(G, Language, [Rule], Text).

mended(ear, G, Word, Rule-0, Meant) :-
    letters(Word, Letters),
    append(Start, [First|Rest], Letters),
    G:typo([First|Wrong], Right, Rule),
    append(Wrong, End, Rest),
    append([Start, Right, End], Mended),
    spelling(Mended, Meant).
mended(keys, G, Word, Rule-Cost, Meant) :-
    G:mistyped(doubled, Cost, Rule),
    string_chars(Word, Chars),
    member(Twice, [[_], [_, _], [_, _, _]]),
    append([Start, Twice, Twice, End], Chars),
    append([Start, Twice, End], Once),
    string_chars(Meant, Once).
mended(keys, G, Word, Rule-Cost, Meant) :-
    letters(Word, Letters),
    maplist(letter_keys, Letters, Lists),
    append(Lists, Keys),
    G:mistyped(Stroke, Cost, Rule),
    append(Start, Rest, Keys),
    stroke(Stroke, Rest, Right),
    append(Start, Right, Mended),
    once(phrase(typed(Spelt), Mended)),
    spelling(Spelt, Meant).

% The keys that were typed from some point on, and those that were meant.
stroke(swapped, [First, Second|Keys], [Second, First|Keys]).
stroke(swapped, Keys, Keys) :- Keys == [].              % the right keys, of which the input method made other syllables
stroke(neighbour, [Typed|Keys], [Meant|Keys]) :- neighbour(Typed, Meant).
stroke(repeated, [Key, Key|Keys], [Key|Keys]).
stroke(dropped, Keys, [Key|Keys]) :- key(Key, _, _).
stroke(added, [_|Keys], Keys).
stroke(other_key, [_|Keys], [Key|Keys]) :- key(Key, _, _).

% Each row lies half a key to the right of the one above it. A shifted key has the place of its plain one.
key(Key, Row, Column) :-
    member(Row-Keys, [0-ㅂㅈㄷㄱㅅㅛㅕㅑㅐㅔ, 0-'ㅃㅉㄸㄲㅆ   ㅒㅖ', 1-ㅁㄴㅇㄹㅎㅗㅓㅏㅣ, 2-ㅋㅌㅊㅍㅠㅜㅡ]),
    sub_atom(Keys, Place, 1, _, Key),
    Key \== ' ',
    Column is 2 * Place + Row.

neighbour(Key, Other) :-
    key(Key, Row, Column),
    key(Other, OtherRow, OtherColumn),
    Other \== Key,
    abs(Row - OtherRow) =< 1,
    abs(Column - OtherColumn) =< 2.

two_keys(Letter, First, Second) :-
    member(Spelt, [ㅘㅗㅏ, ㅙㅗㅐ, ㅚㅗㅣ, ㅝㅜㅓ, ㅞㅜㅔ, ㅟㅜㅣ, ㅢㅡㅣ, ㄳㄱㅅ, ㄵㄴㅈ, ㄶㄴㅎ, ㄺㄹㄱ, ㄻㄹㅁ, ㄼㄹㅂ, ㄽㄹㅅ, ㄾㄹㅌ, ㄿㄹㅍ, ㅀㄹㅎ, ㅄㅂㅅ]),
    atom_chars(Spelt, [Letter, First, Second]).

letter_keys(Letter, Keys) :-
    written([Letter], Text),
    atom_string(Char, Text),
    ( two_keys(Char, First, Second) -> Keys = [First, Second] ; Keys = [Char] ).

typed([]) --> [].
typed([Initial, Vowel|Letters]) -->
    [Key], { initial_letter(Key, Initial) },
    letter(vowel, Vowel),
    ( { Letters = Later } ; letter(final, Final), { Letters = [Final|Later] } ),
    typed(Later).

letter(Kind, Letter) -->
    ( [Char] ; [First, Second], { two_keys(Char, First, Second) } ),
    { letters(Char, [Letter]), letter_kind(Letter, Kind) }.
