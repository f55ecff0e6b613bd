:- module(kolag_end_patterns,
          [ ends_as/3,                  % +Pattern, +Backwards, -Key
            backwards_regex/2           % +Pattern, -Regex
          ]).

/** <module> Patterns for the end of a text

A pattern is written in reading order, and matched from the last character back.
It is a list of patterns in a row, or one of these:

  - among(Ranges): a character in one of the From-To ranges
  - either(Patterns): the first of them that lets the whole match
  - many(Pattern): any number of it, as many as can be
  - not_after(Pattern): nothing, where the text so far does not end as Pattern
  - key(Pattern): the part that the match gives back
*/

%!  ends_as(+Pattern, +Backwards:codes, -Key:codes) is semidet.
%
%   Backwards is the text from its end. Key is in reading order, and empty if Pattern has none.

ends_as(Pattern, Backwards, Key) :-
    match(Pattern, Found, Backwards, _),
    !,
    ( var(Found) -> Key = [] ; reverse(Found, Key) ).

match([], _) --> [].
match([First|Later], Key) --> match(Later, Key), match(First, Key).
match(among(Ranges), _) --> [Code], { once(( member(From-To, Ranges), between(From, To, Code) )) }.
match(either(Patterns), Key) --> { member(Pattern, Patterns) }, match(Pattern, Key).
match(many(Pattern), Key) --> ( match(Pattern, Key), match(many(Pattern), Key) ; [] ).
match(not_after(Pattern), _) --> \+ match(Pattern, _).
match(key(Pattern), Key, Codes, Rest) :-
    match(Pattern, _, Codes, Rest),
    once(append(Key, Rest, Codes)).

%!  backwards_regex(+Pattern, -Regex:string) is det.
%
%   Regex matches the start of the reversed text just as Pattern does, with the key as its one group.

backwards_regex(Pattern, Regex) :-
    with_output_to(string(Regex), put_regex(Pattern)).

put_regex([]).
put_regex([First|Later]) :-
    put_regex(Later),
    put_regex(First).
put_regex(among(Ranges)) :-
    format("[~@]", [forall(member(From-To, Ranges), format("~@-~@", [put_escaped(From), put_escaped(To)]))]).
put_regex(either([First|Others])) :-
    format("(?:~@~@)", [put_regex(First), forall(member(Other, Others), format("|~@", [put_regex(Other)]))]).
put_regex(many(Pattern)) :-
    format("(?:~@)*", [put_regex(Pattern)]).
put_regex(not_after(Pattern)) :-
    format("(?!~@)", [put_regex(Pattern)]).
put_regex(key(Pattern)) :-
    format("(~@)", [put_regex(Pattern)]).

put_escaped(Code) :-
    ( Code < 0x80, \+ code_type(Code, alnum) -> format("\\~c", [Code]) ; put_code(Code) ).
