:- module(kolag_restyling_table,
          [ restyling_section/3         % +Grammar, +Typed, -Section
          ]).
:- use_module('../core/json').
:- use_module('../source/speech_levels').
:- use_module(rule_tables).

/** <module> The rules of speech levels as a table, for pybridge/kolag/_restyling
*/

%!  restyling_section(+Grammar, +Typed:list(pair), -Section:pair) is det.
%
%   `restyling` is JSON, laid out as speech_levels.pl has the rules, with a number for each description.

restyling_section(G, Typed, restyling-text(JSON)) :-
    findall(Pattern, G:sentence_end(Pattern), Ends),
    findall(rule(Scope, Pattern, Act, Changes), G:restyling(Scope, Pattern, Act, Changes), Rules),
    findall(Description, stated_description(Ends, Rules, Description), All),
    sort(All, Distinct),
    description_tables(Distinct, Typed, Numbers, Tables),
    maplist(pattern_json(Numbers), Ends, EndRows),
    maplist(rule_json(Numbers), Rules, RuleRows),
    restyling_levels(G, Named),
    findall(Row, ( member(Name-Level, Named), maplist(atom_string, [Name, Level], Row) ), Levels),
    dict_pairs(Table, table, [ends-EndRows, rules-RuleRows, levels-Levels|Tables]),
    json_text(Table, JSON).

stated_description(Ends, Rules, Description) :-
    ( member(Pattern, Ends) ; member(rule(_, Own, Act, _), Rules), member(Pattern, [Own, Act]) ),
    Pattern = pattern(Found, Conditions),
    ( Row = Found ; member(side(_, _, Row), Conditions) ),
    member(Element, Row),
    Element =.. [_, Description].

rule_json(Numbers, rule(Scope, Pattern, Act, Changes), [Scope, PatternRow, ActRow, ByLevel]) :-
    maplist(pattern_json(Numbers), [Pattern, Act], [PatternRow, ActRow]),
    findall(Level-Rows, ( member(Level-Listed, Changes), maplist(change_json, Listed, Rows) ), Pairs),
    dict_pairs(ByLevel, changes, Pairs).

pattern_json(Numbers, pattern(Found, Conditions), [Elements, Sides]) :-
    maplist(element_json(Numbers), Found, Elements),
    findall([Side, Wanted, Own], ( member(side(Side, Wanted, Row), Conditions), maplist(element_json(Numbers), Row, Own) ), Sides).

element_json(_, start, [start, 0]).
element_json(Numbers, Element, [Times, Number]) :-
    Element =.. [Times, Description],
    get_assoc(Description, Numbers, Number).

change_json(kept, [retype, "", ""]).
change_json(retype(Old, New), [retype|Texts]) :-
    maplist(atom_string, [Old, New], Texts).
change_json(respell(Morphemes), [respell|Rows]) :-
    findall([Text, Upper], ( member(Form/Tag, Morphemes), atom_string(Form, Text), upcase_atom(Tag, Upper) ), Rows).
