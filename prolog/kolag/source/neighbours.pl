:- module(kolag_neighbours,
          [ neighbours_pass/2,          % ?Pass, ?Fact
            declare_neighbours/3        % +Grammar, +Fact, +Place
          ]).
:- use_module('../core/errors').
:- use_module(entries).
:- use_module(mistakes).

/** <module> The facts about mistakes that only the words around them show

They make no shape of a word, so only the proofreader reads them, from the tables.
docs/grammar.md describes each.

A test on one morpheme is test(Forms, OtherForms, Places, Conditions). Forms is `any` or a list.
*/

%!  neighbours_pass(?Pass, ?Fact) is nondet.

neighbours_pass(3, by_key(_)).
neighbours_pass(3, by_doubling(_)).
neighbours_pass(3, repeatable(_)).
neighbours_pass(3, like_noun(_)).
neighbours_pass(3, like_phrase(_)).
neighbours_pass(3, after_name(_)).
neighbours_pass(3, own_word(_, _)).
neighbours_pass(3, unsure(_)).
neighbours_pass(3, solid(_, _, _)).
neighbours_pass(3, one_word(_, _)).
neighbours_pass(3, apart(_, _)).
neighbours_pass(3, own_clause(_, _)).
neighbours_pass(3, miswritten(_, _)).
neighbours_pass(6, confusable(_, _, _)).
neighbours_pass(6, misfit(_, _, _, _)).

%!  declare_neighbours(+Grammar, +Fact, +Place) is det.

declare_neighbours(G, by_key(Rule), _) :-
    known_rule(G, Rule),
    assertz(G:key_rule(Rule)).
declare_neighbours(G, by_doubling(Rule), _) :-
    known_rule(G, Rule),
    assertz(G:doubling_rule(Rule)).
declare_neighbours(G, repeatable(Written), _) :-
    test(G, Written, Test),
    assertz(G:repeatable(Test)).
declare_neighbours(G, like_noun(Written), _) :-
    test(G, Written, Test),
    assertz(G:like_noun(Test)).
declare_neighbours(G, like_phrase(Written), _) :-
    test(G, Written, Test),
    assertz(G:like_phrase(Test)).
declare_neighbours(G, after_name(Written), _) :-
    test(G, Written, Test),
    assertz(G:after_name(Test)).
declare_neighbours(G, own_word(Written, Where), _) :-
    test(G, Written, Test),
    options(G, Where, [suffix, first, last, with, without, not_joined], Options),
    assertz(G:own_word(Test, Options)).
declare_neighbours(G, unsure(Rule), _) :-
    known_rule(G, Rule),
    assertz(G:unsure_rule(Rule)).
declare_neighbours(G, solid(Rule, Before, After), _) :-
    rule_or_optional(G, Rule),
    maplist(test(G), [Before, After], [Left, Right]),
    assertz(G:solid(Rule, Left, Right)).
declare_neighbours(G, one_word(Rule, Written), _) :-
    rule_or_optional(G, Rule),
    test(G, Written, Test),
    assertz(G:one_word(Rule, Test)).
declare_neighbours(G, apart(Modifier, After), _) :-
    maplist(test(G), [Modifier, After], [Left, Right]),
    assertz(G:apart(Left, Right)).
declare_neighbours(G, own_clause(Case, Ending), _) :-
    maplist(test(G), [Case, Ending], [Left, Right]),
    assertz(G:own_clause(Left, Right)).
declare_neighbours(G, miswritten(Rule, Changes), _) :-
    known_rule(G, Rule),
    must_be(list, Changes),
    forall(member(Change, Changes), ( text_change(Change, Wrong, Right), assertz(G:miswritten(Wrong, Right, Rule)) )).
declare_neighbours(G, confusable(Rule, Written, About), Place) :-
    known_rule(G, Rule),
    must_be(list, Written),
    maplist(confusable_word(G, Place), Written, Words),
    options(G, About, [en, ko, example], Options),
    assertz(G:confusable(Rule, Words, Options)).
declare_neighbours(G, misfit(Rule, Written, WrittenChange, Where), Place) :-
    known_rule(G, Rule),
    tests(G, Written, Found),
    length(Found, Count),
    ( Count =:= 0 -> fail_with(argument, "a misfit needs a morpheme to find", []) ; true ),
    change(G, Place, Count, WrittenChange, Change),
    options(G, Where, [before, after, earlier, later, not_earlier, not_later, en, ko, example], Options),
    assertz(G:misfit(Rule, Found, Change, Options)).

rule_or_optional(G, Rule) :-
    ( Rule == optional -> true ; known_rule(G, Rule) ).

text_change(Change, Wrong, Right) :-
    (   Change = (Wrong -> Right), atom(Wrong), atom(Right), Wrong \== '', Wrong \== Right
    ->  true
    ;   fail_with(argument, "expected 'wrong -> right', found ~q", [Change])
    ).

tests(G, Written, Tests) :-
    must_be(list, Written),
    maplist(test(G), Written, Tests).

test(G, Written, test(Forms, Others, Places, Conditions)) :-
    must_be(list, Written),
    listed(is, any, Forms, Written, Rest0),
    listed(is_not, [], Others, Rest0, Rest1),
    listed(at, [], Places, Rest1, Rest),
    forall(member(Place, Places), known_name(place, Place, [word_start, word_inside, word_end, sentence_end])),
    conditions(G, Rest, Conditions).

listed(Key, Default, Values, Written, Rest) :-
    (   selectchk(Key:Given, Written, Rest)
    ->  flatten([Given], Values),
        must_be(list(atom), Values)
    ;   Values-Rest = Default-Written
    ).

confusable_word(G, Place, Written, word(Form, Tags, Cues)) :-
    (   Written = word(Form, Tagged, Cues)
    ->  flatten([Tagged], Tags),
        must_be(list(atom), [Form|Cues]),
        maplist(named(G, Place, Form), Tags)
    ;   fail_with(argument, "expected word(Form, Tag, Cues), found ~q", [Written])
    ).

named(G, Place, Form, Tag) :-
    category_properties(G, Tag, _),
    assertz(G:named_morpheme(Form, Tag, Place)).

change(G, Place, Count, Written, Change) :-
    (   is_list(Written)
    ->  maplist(part(G, Place, Count), Written),
        Change = morphemes(Written)
    ;   text_change(Written, Old, New),
        Change = text(Old, New)
    ).

part(G, Place, Count, Part) :-
    (   Part == space
    ->  true
    ;   Part = Form/Tag, atom(Form)
    ->  named(G, Place, Form, Tag)
    ;   integer(Part), between(1, Count, Part)
    ->  true
    ;   fail_with(argument, "expected the number of a found morpheme, 'space' or Form/Tag, found ~q", [Part])
    ).

options(G, Written, Keys, Options) :-
    must_be(list, Written),
    maplist(option_pair(G, Keys), Written, Options),
    (   ( memberchk(en-_, Options) -> memberchk(ko-_, Options) ; \+ memberchk(ko-_, Options) )
    ->  true
    ;   fail_with(argument, "a reason needs both 'en' and 'ko'", [])
    ).

option_pair(G, Keys, Written, Key-Value) :-
    (   Written = Key:Given
    ->  known_name(property, Key, Keys),
        option_value(Key, G, Given, Value)
    ;   fail_with(argument, "expected 'name: value', found ~q", [Written])
    ).

option_value(Key, G, Given, Value) :-
    (   memberchk(Key, [before, after])
    ->  tests(G, Given, Value)
    ;   memberchk(Key, [en, ko])
    ->  must_be(atom, Given),
        Value = Given
    ;   Key == example
    ->  text_change(Given, Wrong, Right),
        Value = [Wrong, Right]
    ;   test(G, Given, Value)
    ).
