:- module(kolag_entries,
          [ basic_entries/6,            % +Grammar, +Kind, +Form, +Category, +Properties, -Entries
            category_properties/3,      % +Grammar, +Category, -Properties
            with_form/3,                % +Entry0, +Form, -Entry
            split_properties/5,         % +Grammar, +Keys, +Properties, -Settings, -Pairs
            with_mistake_cost/3,        % +Grammar, +Settings0, -Settings
            requirements/3,             % +Grammar, +Written, -Pairs
            conditions/3,               % +Grammar, +Written, -Conditions
            satisfies/2                 % +Entry, +Conditions
          ]).
:- use_module('../core/errors').
:- use_module('../core/features').
:- use_module('../core/hangul').

/** <module> The basic lexicon

An entry is a dict. Besides the settings of setting/2 it has

  - kind: `stem`, which is kept in the dictionary, or `affix`
  - form: the dictionary spelling, as letters
  - letters: the surface, which allomorph rules change
  - after, result: what it requires and what it gives, as pairs
*/

setting(tag, atom).
setting(gloss, atom).
setting(role, oneof([stem, derivation, auxiliary, inflection, slot, bridge, symbol])).
setting(citation, atom).
setting(recursion, atom).
setting(fresh, boolean).
setting(for_rules, list(atom)).
setting(sound, atom).
setting(honorific_of, atom).
setting(cost, integer).
setting(rank, integer).
setting(on_request, boolean).
setting(doubtful, boolean).
setting(mistake, atom).

%!  basic_entries(+Grammar, +Kind, +Form, +Category, +Properties, -Entries) is det.
%
%   Entries has one entry for each of the `cats` in Properties (Kim's
%   multicat), or a single one. A cat overrides the entry, and the entry its category.

basic_entries(G, Kind, Form, Category, Properties0, Entries) :-
    must_be(atom, Form),
    must_be(list, Properties0),
    (   selectchk(cats:Cats, Properties0, Properties)
    ->  must_be(list(list), Cats)
    ;   Cats = [[]],
        Properties = Properties0
    ),
    maplist(cat_entry(G, Kind, Form, Category, Properties), Cats, Entries).

cat_entry(G, Kind, Form, Category0, Properties, Cat0, Entry) :-
    (   selectchk(like:Category, Cat0, Cat)
    ->  true
    ;   Category = Category0,
        Cat = Cat0
    ),
    category_properties(G, Category, Inherited),
    append([Cat, Properties, Inherited], All),
    findall(After, member(after:After, All), Afters),
    maplist(must_be(list), Afters),
    append(Afters, Written),
    requirements(G, Written, Requirements),
    split_properties(G, [after], All, Settings, Given),
    ( Kind == stem -> Role = stem ; Role = inflection ),
    put_dict(Settings, entry{kind:Kind, role:Role, gloss:'', cost:0, rank:0}, Entry0),
    cleared(G, Entry0, Cleared),
    overridden(Cleared, Given, Result),
    put_dict(_{after:Requirements, result:Result}, Entry0, Entry1),
    with_form(Entry1, Form, Entry).

% A stem or a fresh affix starts a new word inside the word, and inherits nothing.
% A symbol keeps what the word means, and clears only what it may combine with.
cleared(G, Entry, Pairs) :-
    (   get_dict(role, Entry, symbol)
    ->  findall(Index-1, G:required(Index), Pairs)
    ;   ( get_dict(kind, Entry, stem) ; get_dict(fresh, Entry, true) )
    ->  findall(Index-1, G:feature(_, Index, _, _), Pairs)
    ;   Pairs = []
    ).

%!  with_form(+Entry0, +Form, -Entry) is det.

with_form(Entry0, Form, Entry) :-
    letters(Form, Letters),
    put_dict(_{form:Letters, letters:Letters}, Entry0, Entry).

%!  category_properties(+Grammar, +Category, -Properties) is det.
%
%   Properties are those of Category, then those of the categories that it is `like`.

category_properties(G, Category, Properties) :-
    category_properties(G, [], Category, Properties0),
    append(Properties0, [tag:Category], Properties).

category_properties(G, Seen, Category, Properties) :-
    (   memberchk(Category, Seen)
    ->  fail_with(argument, "the category '~w' is like itself", [Category])
    ;   G:category(Category, Own)
    ->  true
    ;   findall(Name, G:category(Name, _), Names),
        known_name("tag or category", Category, Names)
    ),
    (   selectchk(like:Parent, Own, Rest)
    ->  category_properties(G, [Category|Seen], Parent, Inherited),
        append(Rest, Inherited, Properties)
    ;   Properties = Own
    ).

%!  split_properties(+Grammar, +Keys, +Properties, -Settings:dict, -Pairs) is det.
%
%   Sort Properties into settings and features, and skip those named in Keys.

split_properties(G, Keys, Properties, Settings, Pairs) :-
    foldl(split_property(G, Keys), Properties, Given-Written, []-[]),
    sort(1, @<, Given, Unique),
    dict_pairs(Stated, entry, Unique),
    with_mistake_cost(G, Stated, Settings),
    feature_pairs(G, Written, Pairs).

split_property(G, Keys, Property, Given0-Written0, Given-Written) :-
    (   Property = Key:Value
    ->  true
    ;   fail_with(argument, "expected 'name: value', found ~q", [Property])
    ),
    (   memberchk(Key, Keys)
    ->  Given0-Written0 = Given-Written
    ;   setting(Key, Type)
    ->  valid_setting(G, Key, Type, Value),
        Given0-Written0 = [Key-Value|Given]-Written
    ;   G:feature(Key, _, _, _)
    ->  Given0-Written0 = Given-[Property|Written]
    ;   findall(Name, ( G:feature(Name, _, _, _) ; setting(Name, _) ; member(Name, Keys) ), Names),
        known_name(feature, Key, Names)
    ).

valid_setting(G, recursion, _, Name) :-
    !,
    findall(Known, G:recursion(Known, _, _), Names),
    known_name(recursion, Name, [none|Names]).
valid_setting(G, mistake, _, Name) :-
    !,
    findall(Known, G:mistake_rule(Known, _), Names),
    known_name(mistake, Name, Names).
valid_setting(G, for_rules, Type, Names) :-
    !,
    must_be(Type, Names),
    forall(member(Name, Names), feature_pair(G, Name:none, _)).
valid_setting(_, Key, oneof(Names), Name) :-
    !,
    known_name(Key, Name, Names).
valid_setting(_, _, Type, Value) :-
    must_be(Type, Value).

%!  with_mistake_cost(+Grammar, +Settings0:dict, -Settings:dict) is det.
%
%   If Settings0 has a `mistake`, the cost of its rule is added to the `cost`.

with_mistake_cost(G, Settings0, Settings) :-
    (   get_dict(mistake, Settings0, Name)
    ->  G:mistake_rule(Name, Rule),
        get_dict(cost, Rule, Added),
        ( get_dict(cost, Settings0, Own) -> Cost is Own + Added ; Cost = Added ),
        put_dict(cost, Settings0, Cost, Settings)
    ;   Settings = Settings0
    ).

%!  requirements(+Grammar, +Written, -Pairs) is det.

requirements(G, Written, Pairs) :-
    feature_pairs(G, Written, Pairs),
    (   member(_-Set, Pairs), atom(Set)
    ->  fail_with(argument, "a text feature cannot be required", [])
    ;   true
    ).

%!  conditions(+Grammar, +Written, -Conditions) is det.
%
%   Conditions test an entry's own features, and its `tag`, `kind` and `role`.

conditions(G, Written, conditions(Tests, Pairs)) :-
    must_be(list, Written),
    partition(entry_test, Written, Listed, Features),
    maplist(listed_values(G), Listed, Tests),
    feature_pairs(G, Features, Pairs).

entry_test(Key:_) :-
    memberchk(Key, [tag, kind, role]).

listed_values(G, Key:Written, Key-Values) :-
    flatten([Written], Values),
    findall(Name, test_value(Key, G, Name), Names),
    forall(member(Value, Values), known_name(Key, Value, Names)).

test_value(tag, G, Tag) :- G:category(Tag, _).
test_value(kind, _, Kind) :- member(Kind, [stem, affix]).
test_value(role, _, Role) :- setting(role, oneof(Roles)), member(Role, Roles).

%!  satisfies(+Entry, +Conditions) is semidet.

satisfies(Entry, conditions(Tests, Pairs)) :-
    passes(Tests, Entry),
    get_dict(result, Entry, Result),
    pairs_satisfy(Result, Pairs).

passes([], _).
passes([Key-Values|Tests], Entry) :-
    ( get_dict(Key, Entry, Value) -> memberchk(Value, Values) ; true ),
    passes(Tests, Entry).
