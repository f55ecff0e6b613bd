:- module(kolag_rule_tables,
          [ rule_tables/3,              % +Grammar, +Typed, -Tables
            boundary_tables/3,          % +Grammar, +Typed, -Tables
            description_tables/4        % +Descriptions, +Typed, -Numbers, -Tables
          ]).
:- use_module('../source/boundaries').
:- use_module('../source/entries').
:- use_module('../source/patterns').

/** <module> The rules of proofreading as one table, for the matcher in pybridge/kolag/_proofreading

Conditions on features are unified here, and reach the matcher as sets of types.
*/

%!  rule_tables(+Grammar, +Typed:list(pair), -Tables:list(pair)) is det.
%
%   Typed has a Type-Morpheme for each type, in order. In Tables, `rules` names `descriptions` by their
%   numbers, and those name `type_sets` in the same way.

rule_tables(G, Typed, [rules-Rules|Tables]) :-
    setof_or_none(Description, stated_description(G, Description), Distinct),
    description_tables(Distinct, Typed, Numbers, Tables),
    findall(Rule, rule_json(G, Numbers, Rule), Rules).

%!  boundary_tables(+Grammar, +Typed:list(pair), -Tables:list(pair)) is det.
%
%   The same for the tagger, whose rule is a verdict with the descriptions before a boundary and those after it.

boundary_tables(G, Typed, [rules-Rules|Tables]) :-
    findall(Verdict-[Before, After], boundary_rule(G, Verdict, Before, After), Stated),
    setof_or_none(Description, ( member(_-Rows, Stated), member(Row, Rows), member(Description, Row) ), Distinct),
    description_tables(Distinct, Typed, Numbers, Tables),
    findall([Verdict|Sides], ( member(Verdict-Rows, Stated), maplist(maplist(number_of(Numbers)), Rows, Sides) ), Rules).

%!  description_tables(+Descriptions:ordset, +Typed:list(pair), -Numbers:assoc, -Tables:list(pair)) is det.

description_tables(Distinct, Typed, Numbers, [descriptions-Descriptions, type_sets-Sets]) :-
    setof_or_none(Features, ( member(Description, Distinct), feature_conditions(Description, Features) ), Conditions),
    type_sets(Typed, Conditions, Sets),
    maplist(description_json(Conditions), Distinct, Descriptions),
    findall(Description-Number, nth0(Number, Distinct, Description), Pairs),
    ord_list_to_assoc(Pairs, Numbers).

setof_or_none(Template, Goal, Set) :-
    findall(Template, Goal, All),
    sort(All, Set).

stated_description(G, Description) :-
    G:proofreading_rule(_, Pattern, _, Properties),
    (   pattern_description(Pattern, Description)
    ;   get_dict(_, Properties, Description), is_dict(Description)
    ).

% Tags are tested by name, so that few descriptions need a set of their own.
feature_conditions(Description, conditions(Others, Pairs)) :-
    get_dict(conditions, Description, conditions(Tests, Pairs)),
    delete(Tests, tag-_, Others),
    Others-Pairs \== []-[].

% A set of types is a string with a 1 or a 0 for each, from type 0. Types that no condition tells apart are tested once.
type_sets(Typed, Conditions, Sets) :-
    setof_or_none(Index, ( member(conditions(_, Pairs), Conditions), member(Index-_, Pairs) ), Tested),
    findall(Seen-Type, ( member(Type-Morpheme, Typed), tested_part(Tested, Morpheme, Seen) ), Keyed),
    keysort(Keyed, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(Type-Nth, ( nth1(Nth, Groups, _-Types), member(Type, Types) ), Placed),
    keysort(Placed, ByType),
    pairs_values(ByType, Places),
    pairs_keys(Groups, Parts),
    findall(Set, ( member(One, Conditions), satisfying(Parts, Places, One, Set) ), Sets).

tested_part(Tested, Morpheme, entry{kind:Kind, role:Role, result:Pairs}) :-
    _{kind:Kind, role:Role, result:Result} :< Morpheme,
    tested_pairs(Tested, Result, Pairs).

tested_pairs([], _, []).
tested_pairs([Index|Indexes], Result, Pairs) :-
    ( memberchk(Index-Set, Result) -> Pairs = [Index-Set|Later] ; Pairs = Later ),
    tested_pairs(Indexes, Result, Later).

satisfying(Parts, Places, Conditions, Set) :-
    findall(Bit, ( member(Part, Parts), ( satisfies(Part, Conditions) -> Bit = 0'1 ; Bit = 0'0 ) ), Bits),
    compound_name_arguments(Row, bits, Bits),
    placed_bits(Places, Row, Codes),
    string_codes(Set, [0'0|Codes]).

placed_bits([], _, []).
placed_bits([Place|Places], Row, [Bit|Bits]) :-
    arg(Place, Row, Bit),
    placed_bits(Places, Row, Bits).

description_json(Conditions, Description, [Forms, Others, Tags, Set, Places, Statuses, Sizes]) :-
    _{is:Is, is_not:IsNot, at:Places, status:Statuses, syllables:Sizes} :< Description,
    maplist(maplist(atom_string), [Is, IsNot], [Forms, Others]),
    tags(Description, Tags),
    ( feature_conditions(Description, Features) -> once(nth0(Set, Conditions, Features)) ; Set = null ).

tags(Description, Tags) :-
    get_dict(conditions, Description, conditions(Tests, _)),
    ( memberchk(tag-Lower, Tests) -> maplist(upcase_atom, Lower, Tags) ; Tags = [] ).

rule_json(G, Numbers, JSON) :-
    G:proofreading_rule(Names, Pattern, Action, Properties),
    Action =.. [Verb|Arguments],
    ( Arguments = [Listed] -> maplist(part_json, Listed, Parts) ; Parts = [] ),
    findall(Key-Value,
            ( get_dict(Key, Properties, Given), ( is_dict(Given) -> get_assoc(Given, Numbers, Value) ; Value = Given ) ),
            Pairs),
    pattern_pairs(Numbers, Verb, Pattern, Own),
    append([[names-Names, action-Verb, parts-Parts], Own, Pairs], All),
    dict_pairs(JSON, rule, All).

part_json(Wrong-Right, [Old, New]) :- !,
    maplist(atom_string, [Wrong, Right], [Old, New]).
part_json(Form/Lower, [Form, Tags]) :- !,
    maplist(upcase_atom, Lower, Tags).
part_json(space, null) :- !.
part_json(Number, Number).

pattern_pairs(_, _, text(Text, Where), [text-String, where-Where]) :-
    atom_string(Text, String).
pattern_pairs(Numbers, Verb, Pattern, [pattern-JSON, rarest-Rarest]) :-
    Pattern = pattern(Previous, Found, Next, _),
    at_the_gap(Verb, Pattern, Anchored),
    pattern_json(Numbers, Anchored, JSON),
    append([Previous, Found, Next], Row),
    findall(Breadth-At, ( nth0(At, Row, Description), breadth(Description, Breadth) ), Breadths),
    keysort(Breadths, [_-Narrowest|_]),
    length(Previous, Lead),
    Rarest is Narrowest - Lead.

% A rule of spacing is tested at the morpheme that starts at a gap, or that has the gap inside it.
at_the_gap(Verb, pattern(Previous, Found, Next, Conditions), Anchored) :-
    (   \+ memberchk(Verb, [spaced, solid])
    ->  Anchored = pattern(Previous, Found, Next, Conditions)
    ;   Found = [Left, Right]
    ->  append(Previous, [Left], Before),
        Anchored = pattern(Before, [Right], Next, [condition(inside, false, none)|Conditions])
    ;   Anchored = pattern(Previous, Found, Next, [condition(inside, true, none)|Conditions])
    ).

pattern_json(_, none, null).
pattern_json(Numbers, pattern(Previous, Found, Next, Conditions), [Before, Own, After, Tests]) :-
    maplist(maplist(number_of(Numbers)), [Previous, Found, Next], [Before, Own, After]),
    maplist(condition_json(Numbers), Conditions, Tests).

number_of(Numbers, Description, Number) :-
    get_assoc(Description, Numbers, Number).

condition_json(Numbers, condition(Where, Wanted, Pattern), [Name, Number, Wanted, JSON]) :-
    ( Where =.. [Name, Number] -> true ; Name-Number = Where-0 ),
    pattern_json(Numbers, Pattern, JSON).

% How often a description should hold. A stem is rarer than a suffix, and a long form than a short one.
breadth(Description, Breadth) :-
    get_dict(is, Description, Forms),
    tags(Description, Tags),
    ( ( Tags == [] ; member(Tag, Tags), sub_atom(Tag, 0, 1, _, First), memberchk(First, ['J', 'E']) ) -> Weight = 10 ; Weight = 1 ),
    (   Forms \== []
    ->  aggregate_all(sum(Weight / Length ** 2), ( member(Form, Forms), atom_length(Form, Length) ), Breadth)
    ;   Tags \== []
    ->  length(Tags, Count),
        Breadth is 1000 * Count
    ;   Breadth = 1000000
    ).
