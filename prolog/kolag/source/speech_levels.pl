:- module(kolag_speech_levels,
          [ speech_level_pass/2,        % ?Pass, ?Fact
            declare_speech_level/3,     % +Grammar, +Fact, +Place
            restyling_levels/2          % +Grammar, -Levels
          ]).
:- use_module('../core/errors').
:- use_module('../core/features').
:- use_module(entries).
:- use_module(patterns).

/** <module> The rules that put a sentence into another speech level

A rule has a scope, `ender` or `word`, its own pattern, that of a row of its speech act, and a Level-Changes
for some levels. A pattern is
pattern(Found, Conditions). Found is a row, and a condition is side(Side, Wanted, Row). A row has `start`, or
descriptions under one/1, maybe/1, any/1 or without/1, the nearest to the last found morpheme first.
A change is `kept`, retype(Old, New) or respell(Morphemes). The lexicon's speech_levels.pl has the syntax.
*/

%!  speech_level_pass(?Pass, ?Fact) is nondet.
%
%   Facts of this shape are declared in Pass, as declarations.pl counts them.

speech_level_pass(5, speech_act(_, _, _)).
speech_level_pass(6, sentence_end(_)).
speech_level_pass(6, restyle(_, _)).
speech_level_pass(6, restyle_word(_, _)).

%!  declare_speech_level(+Grammar, +Fact, +Place) is det.

declare_speech_level(G, speech_act(Named, Elements, Written), Place) :-
    flatten([Named], Names),
    must_be(list(atom), Names),
    level_pattern(G, Elements, Pattern),
    level_changes(G, Written, Place, Changes),
    forall(member(Name, Names), assertz(G:speech_act(Name, Pattern, Changes))).
declare_speech_level(G, sentence_end(Elements), _) :-
    finding_pattern(G, Elements, Pattern),
    assertz(G:sentence_end(Pattern)).
declare_speech_level(G, restyle(Elements, Written), Place) :-
    declare_rule(G, ender, Elements, Written, Place).
declare_speech_level(G, restyle_word(Elements, Written), Place) :-
    declare_rule(G, word, Elements, Written, Place).

% A rule that names a speech act stands for one with each of its rows. What a row finds goes before what the rule finds.
declare_rule(G, Scope, Elements, Written, Place) :-
    finding_pattern(G, Elements, pattern(Found, Conditions)),
    (   atom(Written)
    ->  findall(Known, G:speech_act(Known, _, _), Names),
        known_name("speech act", Written, Names),
        forall(G:speech_act(Written, pattern(Before, More), Changes),
               assertz(G:restyling(Scope, pattern(Found, Conditions), pattern(Before, More), Changes)))
    ;   level_changes(G, Written, Place, Changes),
        assertz(G:restyling(Scope, pattern(Found, Conditions), pattern([], []), Changes))
    ).

finding_pattern(G, Elements, Pattern) :-
    level_pattern(G, Elements, Pattern),
    (   Pattern = pattern(Found, _), memberchk(one(_), Found)
    ->  true
    ;   fail_with(argument, "a pattern needs a morpheme to find", [])
    ).

level_pattern(G, Elements, pattern(Found, Conditions)) :-
    must_be(list, Elements),
    partition(is_condition, Elements, Tests, Written),
    row(G, previous, Written, Found),
    maplist(condition(G), Tests, Conditions).

is_condition(Element) :-
    compound(Element),
    compound_name_arity(Element, Name, _),
    memberchk(Name, [not, previous, next]).

condition(G, Element, side(Side, Wanted, Row)) :-
    ( Element = not(Tested) -> Wanted = false ; Tested-Wanted = Element-true ),
    Tested =.. [Side|Written],
    known_name(side, Side, [previous, next]),
    row(G, Side, Written, Row).

row(G, Side, Written, Row) :-
    maplist(element(G), Written, Forwards),
    ( Side == previous -> reverse(Forwards, Row) ; Row = Forwards ).

element(_, start, start) :- !.
element(G, Written, Element) :-
    (   compound(Written), Written =.. [Times, Described]
    ->  known_name("part of a pattern", Times, [maybe, any, without])
    ;   Times-Described = one-Written
    ),
    description(G, Described, Description),
    (   _{at:[], status:[], syllables:[]} :< Description
    ->  Element =.. [Times, Description]
    ;   fail_with(argument, "a rule of speech levels cannot test 'at', 'status' or 'syllables'", [])
    ).

level_changes(G, Written, Place, Changes) :-
    must_be(list, Written),
    maplist(level_change(G-Place), Written, Changes).

level_change(G-Place, Written, Level-Changes) :-
    (   Written = Level:Given, atom(Level)
    ->  feature_pair(G, level:Level, _),
        flatten([Given], Listed),
        maplist(change(G-Place), Listed, Changes)
    ;   fail_with(argument, "expected 'level: change', found ~q", [Written])
    ).

change(_, kept, kept) :- !.
change(_, (Old -> New), retype(Old, New)) :- !,
    must_be(list(atom), [Old, New]).
change(Context, Sum, respell(Morphemes)) :-
    phrase(morphemes(Context, Sum), Morphemes).

morphemes(Context, Left + Right) --> !,
    morphemes(Context, Left),
    morphemes(Context, Right).
morphemes(G-Place, Written) -->
    { ( Written = Form/Tag -> true ; Form-Tag = Written-ef ),
      must_be(atom, Form),
      category_properties(G, Tag, _),
      assertz(G:named_morpheme(Form, Tag, Place))
    },
    [Form/Tag].

%!  restyling_levels(+Grammar, -Levels:list(pair)) is det.
%
%   Levels has a Name-Level for each name of each level that the rules reach, its own name first.

restyling_levels(G, Levels) :-
    findall(Level, distinct(Level, ( G:restyling(_, _, _, Changes), member(Level-_, Changes) )), Own),
    findall(Name-Level, ( member(Level, Own), ( Name = Level ; G:value_name(level, Name, Level) ) ), Levels).
