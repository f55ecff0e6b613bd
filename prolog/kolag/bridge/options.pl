:- module(kolag_options,
          [ options/2,                  % +Texts, -Options
            property/2,                 % +Pair, -Property
            text_pairs/2                % +Texts, -Pairs
          ]).

/** <module> Python's strings as options

Options come as names and values in turn. A value with commas is a list.
*/

%!  text_pairs(+Texts, -Pairs) is det.

text_pairs([], []).
text_pairs([First, Second|Texts], [First-Second|Pairs]) :-
    text_pairs(Texts, Pairs).

%!  options(+Texts:list(string), -Options) is det.

options(Texts, Options) :-
    text_pairs(Texts, Pairs),
    maplist(pair_option, Pairs, Options).

pair_option(Pair, Option) :-
    property(Pair, Name:Value),
    Option =.. [Name, Value].

%!  property(+Pair, -Property) is det.
%
%   Property is the Name:Value that a pair of strings stands for.

property(NameText-Text, Name:Value) :-
    atom_string(Name, NameText),
    (   Name == cost, number_string(Number, Text)
    ->  % A table with an empty cell in the column is often saved with 100.0 for 100.
        ( abs(Number) < 1.0e9, Number =:= round(Number) -> Value is round(Number) ; Value = Number )
    ;   memberchk(Name, [gloss, unimorph])
    ->  atom_string(Value, Text)
    ;   split_string(Text, ",", " ", Parts),
        maplist(atom_string, Values, Parts),
        ( Values = [Value] -> true ; Value = Values )
    ).
