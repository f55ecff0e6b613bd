:- module(kolag_json,
          [ json_text/2                 % +Term, -Text
          ]).
:- set_prolog_flag(optimise, true).

/** <module> Writing JSON

SWI-Prolog's own library takes longer to load than the whole of kolag, and writes several times as slowly.
*/

%!  json_text(+Term, -Text:string) is det.
%
%   Term is made of dicts, lists, numbers, strings and atoms. An atom other than `true`, `false` and `null` is a string.

json_text(Term, Text) :-
    phrase(value(Term), Parts),
    atomics_to_string(Parts, Text).

value(Term) -->
    (   { number(Term) ; Term == true ; Term == false ; Term == null }
    ->  [Term]
    ;   { is_list(Term) }
    ->  ['['], elements(Term, ''), [']']
    ;   { is_dict(Term) }
    ->  { dict_pairs(Term, _, Pairs) },
        ['{'], members(Pairs, ''), ['}']
    ;   quoted(Term)
    ).

elements([], _) --> [].
elements([Term|Terms], Before) --> [Before], value(Term), elements(Terms, ',').

members([], _) --> [].
members([Key-Term|Pairs], Before) --> [Before], quoted(Key), [:], value(Term), members(Pairs, ',').

quoted(Text) -->
    { atom_codes(Text, Codes), escaped(Codes, Escaped), string_codes(Inside, Escaped) },
    ['"', Inside, '"'].

escaped([], []).
escaped([Code|Codes], Escaped) :-
    (   Code >= 0x20, Code =\= 0'", Code =\= 0'\\
    ->  Escaped = [Code|Later]
    ;   format(codes(Escaped, Later), "\\u~|~`0t~16r~4+", [Code])
    ),
    escaped(Codes, Later).
