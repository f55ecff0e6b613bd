:- module(kolag_tokens,
          [ word_tokens/3,              % +Grammar, +Word, -Tokens
            latin_ranges/1,             % -Ranges
            token_codes/2               % +Tokens, -Codes
          ]).
:- set_prolog_flag(optimise, true).

/** <module> A word as syllables and runs of other scripts

A token is the code of a Hangul syllable, or run(Script, Text). Script is
`latin`, `hanja`, `jamo`, `number`, `hashtag`, `other`, or the code of a mark that the lexicon lists.
The tagger cuts runs in the same way: see _tagger/runs.py.
*/

%!  word_tokens(+Grammar, +Word:text, -Tokens) is det.

word_tokens(G, Word, Tokens) :-
    string_codes(Word, Codes),
    tokens(Codes, G, Tokens).

tokens([], _, []).
tokens([Code|Codes], G, [Token|Tokens]) :-
    (   Code >= 0xAC00, Code =< 0xD7A3
    ->  Token = Code,
        tokens(Codes, G, Tokens)
    ;   (   hashtag(G, Code, Codes, More, Rest)
        ->  Script = hashtag
        ;   script(Code, G, Script),
            run(Script, G, Code, Codes, More, Rest)
        ),
        string_codes(Text, [Code|More]),
        Token = run(Script, Text),
        (   Script == latin, Rest = [0'#|After]
        ->  script(0'#, G, Sharp),                      % C# with a particle has no hashtag
            Tokens = [run(Sharp, "#")|Later],
            tokens(After, G, Later)
        ;   tokens(Rest, G, Tokens)
        )
    ).

% A hashtag is # with letters and digits, the first a letter. A mention is @ with ASCII ones.
hashtag(G, Sign, [First|Codes], [First|More], Rest) :-
    memberchk(Sign, `#@`),
    G:script_class(hashtag, _),
    name_character(Sign, First),
    \+ digit(First),
    !,
    name_tail(Codes, Sign, More, Rest).

name_tail([Code|Codes], Sign, [Code|More], Rest) :-
    name_character(Sign, Code),
    !,
    name_tail(Codes, Sign, More, Rest).
name_tail(Rest, _, [], Rest).

name_character(_, Code) :-
    within(Code, [0x30-0x39, 0x41-0x5A, 0x5F-0x5F, 0x61-0x7A]).
name_character(0'#, Code) :-
    within(Code, [0xAC00-0xD7A3]).

script(Code, G, Script) :-
    (   G:script_class(Code, _) -> Script = Code
    ;   digit(Code) -> Script = number
    ;   latin_ranges(Ranges), within(Code, Ranges) -> Script = latin
    ;   within(Code, [0x3400-0x9FFF, 0xF900-0xFAFF, 0x20000-0x323AF]) -> Script = hanja
    ;   within(Code, [0x3131-0x3163]) -> Script = jamo
    ;   Code >= 0xAC00, Code =< 0xD7A3 -> Script = hangul
    ;   Script = other
    ).

%!  latin_ranges(-Ranges:list(pair)) is det.
%
%   The letters of the script `latin`, which has Greek, Cyrillic and kana too.

latin_ranges([0x41-0x5A, 0x61-0x7A, 0xC0-0xD6, 0xD8-0xF6, 0xF8-0x52F, 0x1E00-0x1FFF, 0x3041-0x30FA, 0xFF21-0xFF3A, 0xFF41-0xFF5A]).

digit(Code) :-
    within(Code, [0x30-0x39, 0xFF10-0xFF19]).

within(Code, [From-To|Ranges]) :-
    ( Code >= From, Code =< To -> true ; within(Code, Ranges) ).

run(latin, _, First, Codes, More, Rest) :-
    address(Codes, Address, After),
    string_codes(Text, [First|Address]),
    is_address(Text),
    !,
    More = Address,
    Rest = After.
run(number, _, _, Codes, More, Rest) :-
    !,
    number_tail(Codes, More, Rest).
run(Script, G, _, Codes, More, Rest) :-
    same_script(Codes, G, Script, More, Rest).

same_script([Code|Codes], G, Script, [Code|More], Rest) :-
    script(Code, G, Script),
    \+ paired(Script),
    \+ hashtag(G, Code, Codes, _, _),
    !,
    same_script(Codes, G, Script, More, Rest).
same_script(Rest, _, _, [], Rest).

paired(Mark) :-
    integer(Mark),
    memberchk(Mark, `()[]{}'"`).

% 1,000 and 3.14 are one number each.
number_tail([Code|Codes], [Code|More], Rest) :-
    (   digit(Code)
    ->  true
    ;   memberchk(Code, `.,`), Codes = [Next|_], digit(Next)
    ),
    !,
    number_tail(Codes, More, Rest).
number_tail(Rest, [], Rest).

% A URL or a mail address runs on through ASCII, but does not end in punctuation.
address([Code|Codes], [Code|More], Rest) :-
    Code > 0x20,
    Code < 0x7F,
    \+ memberchk(Code, `"'<>()[]{}`),
    address(Codes, More, Rest),
    \+ ( More == [], memberchk(Code, `.,;:!?`) ),
    !.
address(Rest, [], Rest).

is_address(Text) :-
    (   sub_string(Text, _, _, _, "://")
    ;   sub_string(Text, 0, _, _, "www.")
    ;   split_string(Text, "@", "", [_, Host]), sub_string(Host, _, _, _, ".")
    ),
    !.

%!  token_codes(+Tokens, -Codes) is det.

token_codes([], []).
token_codes([Token|Tokens], Codes) :-
    (   Token = run(_, Text)
    ->  string_codes(Text, Start),
        append(Start, Rest, Codes)
    ;   Codes = [Token|Rest]
    ),
    token_codes(Tokens, Rest).
