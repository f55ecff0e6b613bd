:- module(kolag_rewriting,
          [ rewritten/4,                % +Pattern, :Say, +Codes, -Rewritten
            pattern_regex/2             % +Pattern, -Regex
          ]).
:- use_module(end_patterns).
:- meta_predicate rewritten(+, 2, +, -).

/** <module> Rewriting each match of a pattern in a text

A pattern is as in end_patterns.pl, but is matched from its start. It has no key, and may have these:

  - after(Pattern), not_after(Pattern): nothing, where the text so far ends as Pattern, or does not
  - before(Pattern), not_before(Pattern): the same for the text to come
  - Label:Pattern: a part that the match gives back

What is looked for behind must have one length, or be a choice of single characters.
*/

%!  rewritten(+Pattern, :Say, +Codes, -Rewritten:codes) is det.
%
%   Each match is replaced by the Text of call(Say, Parts, Text), where Parts holds a Label-String for each label.

rewritten(Pattern, Say, Codes, Rewritten) :-
    rewrite([]-Codes, Pattern, Say, Rewritten).

rewrite(_-[], _, _, []) :- !.
rewrite(Place, Pattern, Say, Rewritten) :-
    Place = Behind-[Code|Codes],
    (   match(Pattern, Parts, Place, End)
    ->  call(Say, Parts, Text),
        string_codes(Text, Said)
    ;   End-Said = Place-[]
    ),
    append(Said, Rest, Rewritten),
    ( End == Place -> Rest = [Code|Later], Next = [Code|Behind]-Codes ; Rest = Later, Next = End ),
    rewrite(Next, Pattern, Say, Later).

% A place is the text behind it, reversed, and the text ahead. Parts is an open list.
match([], _) --> [].
match([First|Later], Parts) --> match(First, Parts), match(Later, Parts).
match(among(Ranges), _, Behind-[Code|Ahead], [Code|Behind]-Ahead) :-
    ends_as(among(Ranges), [Code], _).
match(either(Patterns), Parts) --> { member(Pattern, Patterns) }, match(Pattern, Parts).
match(many(Pattern), Parts) --> ( match(Pattern, Parts), match(many(Pattern), Parts) ; [] ).
match(after(Pattern), _) --> \+ match(not_after(Pattern), _).
match(not_after(Pattern), _, Behind-Ahead, Behind-Ahead) :-
    \+ ends_as(Pattern, Behind, _).
match(before(Pattern), _) --> \+ \+ match(Pattern, _).
match(not_before(Pattern), _) --> \+ match(Pattern, _).
match(Label:Pattern, Parts, Behind-Ahead, End) :-
    match(Pattern, Parts, Behind-Ahead, End),
    End = _-Rest,
    once(append(Codes, Rest, Ahead)),
    string_codes(Text, Codes),
    memberchk(Label-Text, Parts).

%!  pattern_regex(+Pattern, -Regex:string) is det.
%
%   Regex matches just as Pattern does, with a named group for each label.

pattern_regex(Pattern, Regex) :-
    with_output_to(string(Regex), put_regex(Pattern)).

put_regex([]).
put_regex([First|Later]) :-
    maplist(put_regex, [First|Later]).
put_regex(among(Ranges)) :-
    backwards_regex(among(Ranges), Regex),
    write(Regex).
put_regex(either([First|Others])) :-
    format("(?:~@~@)", [put_regex(First), forall(member(Other, Others), format("|~@", [put_regex(Other)]))]).
put_regex(Label:Pattern) :-
    format("(?P<~w>~@)", [Label, put_regex(Pattern)]).
put_regex(Term) :-
    group(Term, Pattern, Format),
    format(Format, [put_regex(Pattern)]).

group(many(Pattern), Pattern, "(?:~@)*").
group(after(Pattern), Pattern, "(?<=~@)").
group(not_after(Pattern), Pattern, "(?<!~@)").
group(before(Pattern), Pattern, "(?=~@)").
group(not_before(Pattern), Pattern, "(?!~@)").
