:- module(kolag_rules,
          [ proofreading_fact/1,        % ?Fact
            declare_proofreading_rule/3 % +Grammar, +Fact, +Place
          ]).
:- encoding(utf8).
:- use_module('../core/errors').
:- use_module(entries).
:- use_module(mistakes).
:- use_module(patterns).

/** <module> The rules of proofreading: a pattern, and what follows from a match

A rule proposes a change, says how two morphemes are spaced, or guards right text against a change.
`miswritten` and `confusable` are shorthand for rules. docs/mistakes.md describes each.
*/

%!  proofreading_fact(?Fact) is nondet.

proofreading_fact(rule(_, _, _, _)).
proofreading_fact(rule(_, _, _)).
proofreading_fact(miswritten(_, _)).
proofreading_fact(confusable(_, _, _)).

%!  declare_proofreading_rule(+Grammar, +Fact, +Place) is det.

declare_proofreading_rule(G, rule(Name, Elements, Written, Stated), Place) :-
    !,
    Written =.. [Verb|_],
    findall(Known, action(Known, _), Verbs),
    known_name(action, Verb, Verbs),
    action(Verb, Job),
    names(Job, G, Name, Names),
    ( Job == guard -> Readings = all ; Readings = one ),
    pattern(G, Readings, Elements, Pattern),
    ( checked_action(Written, G-Place, Pattern, Action) -> true ; unsuited(Written) ),
    properties(G, Stated, Properties),
    assertz(G:proofreading_rule(Names, Pattern, Action, Properties)).
declare_proofreading_rule(G, Shorthand, Place) :-
    forall(expansion(G, Shorthand, Rule), declare_proofreading_rule(G, Rule, Place)).

action(respell, change).
action(retype, change).
action(agree, change).
action(suit, change).
action(spaced, spacing).
action(solid, spacing).
action(allow, guard).
action(unsure, guard).

% Where a change comes from. pybridge/kolag/_proofreading/candidates.py has the same names.
origin(Origin) :-
    member(Origin, [wrong_shape, misspelling, particle_sound, missing_space, extra_space, phrase, pattern, confusable,
                    case_particle, doubling, sound_typo, key_typo]).

names(change, G, Name, [Name]) :-
    known_rule(G, Name).
names(spacing, G, Name, [Name]) :-
    ( Name == optional -> true ; known_rule(G, Name) ).
names(guard, G, Written, Names) :-
    flatten([Written], Names),
    findall(Known, ( Known = any ; origin(Known) ; mistake_kind(Known) ; G:mistake_rule(Known, _) ), All),
    forall(member(Name, Names), known_name("mistake, kind or origin", Name, All)).

checked_action(retype(Written), _, _, retype(Changes)) :-
    flatten([Written], Listed),
    maplist(text_change, Listed, Changes).
checked_action(respell(Written), Context, pattern(_, Found, _, _), respell(Parts)) :-
    must_be(list, Written),
    length(Found, Count),
    maplist(part(Context, Count), Written, Parts).
checked_action(suit(Form/Tag), Context, pattern(_, [_], _, _), suit([Part])) :-
    part(Context, 0, Form/Tag, Part).
checked_action(agree, _, pattern([_|_], [_], _, _), agree).
checked_action(spaced, _, pattern(_, [_, _], _, _), spaced).
checked_action(solid, _, pattern(_, Found, _, _), solid) :-
    ( Found = [_] ; Found = [_, _] ).
checked_action(allow, _, pattern(_, _, _, _), allow).
checked_action(unsure, _, pattern(_, _, _, _), unsure).

unsuited(Action) :-
    fail_with(argument, "the action ~q does not suit this pattern", [Action]).

text_change(Change, Wrong-Right) :-
    (   Change = (Wrong -> Right), atom(Wrong), atom(Right), Wrong \== '', Wrong \== Right
    ->  true
    ;   fail_with(argument, "expected 'wrong -> right', found ~q", [Change])
    ).

part(G-Place, Count, Written, Part) :-
    (   ( Written == space ; integer(Written), between(1, Count, Written) )
    ->  Part = Written
    ;   Written = Form/Tagged, atom(Form)
    ->  flatten([Tagged], Tags),
        forall(member(Tag, Tags), ( category_properties(G, Tag, _), assertz(G:named_morpheme(Form, Tag, Place)) )),
        Part = Form/Tags
    ;   fail_with(argument, "expected the number of a found morpheme, 'space' or Form/Tag, found ~q", [Written])
    ).

properties(G, Stated, Properties) :-
    must_be(list, Stated),
    maplist(property(G), Stated, Pairs),
    (   ( memberchk(en-_, Pairs) -> memberchk(ko-_, Pairs) ; \+ memberchk(ko-_, Pairs) )
    ->  dict_pairs(Properties, rule, Pairs)
    ;   fail_with(argument, "a reason needs both 'en' and 'ko'", [])
    ).

property(G, Written, Key-Value) :-
    (   Written = Key:Given
    ->  known_name(property, Key, [en, ko, example, sure, cues, counter_cues, lead]),
        property_value(Key, G, Given, Value)
    ;   fail_with(argument, "expected 'name: value', found ~q", [Written])
    ).

property_value(en, _, Text, Text) :- must_be(atom, Text).
property_value(ko, _, Text, Text) :- must_be(atom, Text).
property_value(sure, _, Truth, Truth) :- must_be(boolean, Truth).
property_value(lead, _, Count, Count) :- must_be(nonneg, Count).
property_value(cues, G, Forms, Description) :- description(G, [is:Forms], Description).
property_value(counter_cues, G, Forms, Description) :- description(G, [is:Forms], Description).
property_value(example, _, Given, [Wrong, Right]) :-
    ( atom(Given) -> Wrong-Right = Given-Given ; text_change(Given, Wrong-Right) ).

expansion(_, rule(Name, Pattern, Action), rule(Name, Pattern, Action, [])).
expansion(G, miswritten(Name, Changes), rule(Name, [phrase(Wrong)], retype(Change), [])) :-
    known_rule(G, Name),
    must_be(list, Changes),
    member(Change, Changes),
    text_change(Change, Wrong-_).
expansion(G, confusable(Name, Written, About), rule(Name, [[is:Form, tag:Read]], Action, Properties)) :-
    must_be(list, Written),
    must_be(list, About),
    maplist(confusable_word(G), Written, Words),
    select(word(Form, Tags, Own), Words, Others),
    member(word(Other, OtherTags, Cues), Others),
    (   findall(Tag, ( member(Stated, Tags), kindred_tag(G, Stated, Tag) ), Read),
        Action-Lead = respell([Other/OtherTags])-[]
    ;   % A noun that is out of place may be read as a predicate, and then only cues can show it: 낮을 가린다.
        memberchk(nng, Tags),
        findall(Tag, ( member(Tag, [vv, va]), G:category(Tag, _), \+ ( member(Stated, Tags), kindred_tag(G, Stated, Tag) ) ), Read),
        Read \== [],
        Form \== Other,
        Action-Lead = retype(Form -> Other)-[lead:2]
    ),
    append([[cues:Cues, counter_cues:Own], Lead, About], Properties).

confusable_word(G, Written, word(Form, Tags, Cues)) :-
    (   Written = word(Form, Tagged, Cues)
    ->  flatten([Tagged], Tags),
        forall(member(Tag, Tags), category_properties(G, Tag, _)),
        must_be(list(atom), [Form|Cues])
    ;   fail_with(argument, "expected word(Form, Tag, Cues), found ~q", [Written])
    ).

% The tagger often takes a wrong word's verb for an adjective, so tags that start alike count as one.
kindred_tag(G, Stated, Tag) :-
    sub_atom(Stated, 0, 1, _, First),
    G:category(Tag, _),
    sub_atom(Tag, 0, 1, _, First),
    category_properties(G, Tag, Properties),
    memberchk(tag:Tag, Properties).
