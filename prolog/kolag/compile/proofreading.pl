:- module(kolag_proofreading,
          [ proofreading_sections/3,    % +Grammar, +Types, -Sections
            spellings_section/3         % +Grammar, +Stems, -Section
          ]).
:- use_module('../core/hangul').
:- use_module('../core/json').
:- use_module('../source/entries').
:- use_module(dictionary).
:- use_module(guess).
:- use_module(types).

/** <module> What the proofreader knows of a grammar

Conditions on features are unified here, and reach the proofreader as sets of types.
With the allomorphs of each morpheme and the tagger's transitions, it can spell a
correction with no Prolog engine.
*/

% An allomorph that is offered only on request ranks after all the others.
request_rank(100).

%!  proofreading_sections(+Grammar, +Types:list, -Sections:list(pair)) is det.
%
%   `proofreading` has the facts as JSON. The allomorphs of an affix share a number in
%   `type_identities`, where a stem has 0. The lowest in `type_ranks` is the usual spelling.

proofreading_sections(G, Types, [proofreading-text(JSON), type_identities-ints([0|Identities]), type_ranks-ints([0|Ranks])]) :-
    findall(Type-Morpheme, ( member(Type, Types), once(type_morpheme(G, Type, Morpheme)) ), Typed),
    findall(Identity, ( member(_-Morpheme, Typed), ( get_dict(identity, Morpheme, Identity) -> true ; Identity = 0 ) ), Identities),
    findall(Rank, ( member(_-Morpheme, Typed), spelling_rank(Morpheme, Rank) ), Ranks),
    findall(Pairs, ( stated_test(G, test(_, _, _, Conditions)), feature_conditions(Conditions, Pairs) ), All),
    sort(All, Distinct),
    maplist(satisfying(Typed), Distinct, Sets),
    findall(Name-Rows, ( table(Name), findall(Row, row(Name, G-Distinct, Row), Rows) ), Tables),
    dict_pairs(Facts, facts, [type_sets-Sets|Tables]),
    json_text(Facts, JSON).

spelling_rank(Morpheme, Rank) :-
    get_dict(rank, Morpheme, Own),
    ( get_dict(on_request, Morpheme, true) -> request_rank(Added) ; Added = 0 ),
    Rank is Own + Added.

stated_test(G, Test) :-
    (   spacing_fact(G, _, Before, After), member(Test, [Before, After])
    ;   member(Fact, [solid(_, _, _), one_word(_, _), apart(_, _), repeatable(_), like_noun(_),
                      like_phrase(_), after_name(_), own_word(_, _), own_clause(_, _), misfit(_, _, _, _)]),
        G:Fact,
        sub_term(Test, Fact)
    ).

spacing_fact(G, Rule, Before, After) :-
    G:spacing(Rule, Left, Right),
    maplist(neighbour_test, [Left, Right], [Before, After]).

neighbour_test(neighbour(Spelt, Conditions), test(Forms, [], [], Conditions)) :-
    ( Spelt == any -> Forms = any ; maplist(written, Spelt, Forms) ).

% Tags are tested by name, so that few conditions need a set of their own.
feature_conditions(conditions(Tests, Pairs), conditions(Others, Pairs)) :-
    delete(Tests, tag-_, Others),
    Others-Pairs \== []-[].

% A set of types is a string with a 1 or a 0 for each, from type 0.
satisfying(Typed, Conditions, Set) :-
    findall(Bit, ( member(_-Morpheme, Typed), ( satisfies(Morpheme, Conditions) -> Bit = 0'1 ; Bit = 0'0 ) ), Bits),
    string_codes(Set, [0'0|Bits]).

test_json(Distinct, test(Forms, Others, Places, Conditions), _{is:Is, is_not:Others, at:Places, tags:Tags, set:Set}) :-
    ( Forms == any -> Is = [] ; Is = Forms ),
    Conditions = conditions(Tests, _),
    ( memberchk(tag-Lower, Tests) -> maplist(upcase_atom, Lower, Tags) ; Tags = [] ),
    ( feature_conditions(Conditions, Pairs) -> once(nth0(Set, Distinct, Pairs)) ; Set = null ).

table(Name) :-
    member(Name, [spacing, solid, one_word, apart, miswritten, confusable, misfit, affixes, twins, sounds,
                  by_sound, by_key, by_doubling, repeatable, like_noun, like_phrase, after_name, own_word, own_clause, unsure]).

row(spacing, G-Distinct, [Rule|Tests]) :-
    spacing_fact(G, Rule, Before, After),
    maplist(test_json(Distinct), [Before, After], Tests).
row(solid, G-Distinct, [Rule|Tests]) :-
    G:solid(Rule, Before, After),
    maplist(test_json(Distinct), [Before, After], Tests).
row(one_word, G-Distinct, [Rule, JSON]) :-
    G:one_word(Rule, Test),
    test_json(Distinct, Test, JSON).
row(Name, G-Distinct, Tests) :-
    memberchk(Name, [apart, own_clause]),
    call(G:Name, First, Second),
    maplist(test_json(Distinct), [First, Second], Tests).
row(miswritten, G-_, [Wrong, Right, Rule]) :-
    G:miswritten(Wrong, Right, Rule).
row(confusable, G-Distinct, Row) :-
    G:confusable(Rule, Words, Options),
    findall([Form, Tags, Cues], ( member(word(Form, Lower, Cues), Words), maplist(upcase_atom, Lower, Tags) ), Listed),
    options_json(Distinct, [rule-Rule, words-Listed], Options, Row).
row(misfit, G-Distinct, Row) :-
    G:misfit(Rule, Found, Change, Options),
    change_json(Change, Changed),
    options_json(Distinct, [rule-Rule, Changed], [found-Found|Options], Row).
row(affixes, G-_, [Form, Upper, Identity]) :-
    distinct(Form-Tag, G:named_morpheme(Form, Tag, _)),
    G:spelt_as(Form, Tag, Identity),
    upcase_atom(Tag, Upper).
row(twins, G-_, [Wrong, Right, Other]) :-
    G:twin_stems(Wrong, Right, Other).
row(sounds, G-_, [Kind, Text, Class]) :-
    G:pronounced(Kind, Written, Sound),
    ( Kind == zeros -> atom_length(Written, Count), number_string(Count, Text) ; atom_string(Written, Text) ),
    sub_string(Sound, _, 1, 0, Last),
    string_concat(Last, Last, Stem),
    once(unknown_class(G, Stem, Class)).
row(by_sound, G-_, Rule) :-
    G:sound_rule(Rule).
row(by_key, G-_, Rule) :-
    G:key_rule(Rule).
row(by_doubling, G-_, Rule) :-
    G:doubling_rule(Rule).
row(Name, G-Distinct, JSON) :-
    memberchk(Name, [repeatable, like_noun, like_phrase, after_name]),
    call(G:Name, Test),
    test_json(Distinct, Test, JSON).
row(own_word, G-Distinct, Row) :-
    G:own_word(Test, Options),
    options_json(Distinct, [], [word-Test|Options], Row).
row(unsure, G-_, Rule) :-
    G:unsure_rule(Rule).

options_json(Distinct, Plain, Options, JSON) :-
    findall(Key-Value, ( member(Key-Given, Options), option_json(Distinct, Given, Value) ), Pairs),
    append(Plain, Pairs, All),
    dict_pairs(JSON, fact, All).

option_json(Distinct, Given, Value) :-
    (   test_json(Distinct, Given, Value)
    ->  true
    ;   maplist(test_json(Distinct), Given, Value)
    ->  true
    ;   Value = Given
    ).

change_json(text(Old, New), text-[Old, New]).
change_json(morphemes(Parts), morphemes-Listed) :-
    maplist(part_json, Parts, Listed).

part_json(Part, JSON) :-
    (   Part = Form/Tag
    ->  upcase_atom(Tag, Upper),
        JSON = [Form, Upper]
    ;   Part == space
    ->  JSON = null
    ;   JSON = Part
    ).

%!  spellings_section(+Grammar, +Stems, -Section:pair) is det.
%
%   `spellings` has a line for each form that has another shape, or that a fact names. The form
%   is followed by a class and a surface for each allomorph, with tabs between.
%   Stems is `listed`, or a user's list of word(Surface, Stem, Gloss).

spellings_section(G, Stems, spellings-text(Text)) :-
    findall(Form-Shape, spelling_of(G, Stems, Form, Shape), All),
    sort(All, Sorted),
    group_pairs_by_key(Sorted, Groups),
    convlist(spellings_line(G), Groups, Lines),
    atomic_list_concat(Lines, '\n', Text).

spelling_of(G, listed, Form, Class-Surface) :-
    ( dictionary_stem(G, Surface, stem(Class, _, Form)) ; G:meant_stem(Class, Form, Surface) ).
spelling_of(G, listed, Form, named) :-
    G:named_morpheme(Name, _, _),
    atom_string(Name, Form).
spelling_of(_, Stems, Form, Class-Surface) :-
    is_list(Stems),
    member(word(Surface, stem(Class, _, Form), _), Stems).

spellings_line(G, Form-Shapes, Line) :-
    once(( member(Shape, Shapes), noteworthy(G, Form, Shape) )),
    findall(Field, ( member(Class-Surface, Shapes), member(Field, [Class, Surface]) ), Fields),
    atomic_list_concat([Form|Fields], '\t', Line).

noteworthy(_, _, named).
noteworthy(G, Form, Class-Surface) :-
    (   Surface \== Form
    ->  true
    ;   G:stem_allomorph(Class, Allomorph),
        get_dict(citation, Allomorph, _)
    ).
