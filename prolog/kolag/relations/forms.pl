:- module(kolag_forms,
          [ lemma_form/4,               % +Analyzer, ?Lemma, +Options, ?Form
            option_parts/3              % +Option, -Name, -Value
          ]).
:- encoding(utf8).
:- use_module(backwards).
:- use_module('../analysis/paths').
:- use_module('../core/errors').
:- use_module('../generation/constructions').
:- use_module('../generation/plans').
:- use_module('../generation/spell').
:- use_module('../generation/unimorph').

/** <module> generate/3 in all its modes
*/

%!  lemma_form(+Analyzer, ?Lemma, +Options:list, ?Form) is nondet.
%
%   Form is a standard spelling of Lemma with Options, whose values may be unbound.
%
%   @throws an instantiation error if the answers would have no end.

lemma_form(Analyzer, Lemma, Options, Form) :-
    must_be(list, Options),
    exclude(ground, Options, Open),
    maplist(open_option(Analyzer), Open),
    ( var(Lemma), var(Form) -> instantiation_error(Lemma) ; true ),
    form_lemmas(Analyzer, Form, Lemmas),
    ( var(Lemma) -> member(Lemma, Lemmas) ; true ),
    text_to_string(Lemma, Text),
    evidence(Analyzer, Text-Lemmas, Options, Form, Evidence),
    maplist(bound_option(Analyzer, Text, Evidence), Open),
    unless_ill_formed(lemma_surfaces(Analyzer, Text, Options, Surfaces)),
    one_of(Surfaces, Form).

%!  option_parts(+Option, -Name, -Value) is det.
%
%   Option is Name(Value) or Name = Value.

option_parts(Option, Name, Value) :-
    must_be(nonvar, Option),
    (   ( Option = (Name = Value) ; compound(Option), Option =.. [Name, Value] )
    ->  must_be(atom, Name)
    ;   fail_with(argument, "expected an option such as level(polite), found ~q", [Option])
    ).

open_option(Analyzer, Option) :-
    arg(1, Analyzer, G),
    option_parts(Option, Name, Value),
    findall(Known, ( G:feature(Known, _, Kind, _), Kind \== combination ), Names),
    known_name(feature, Name, [construction, contraction, unimorph|Names]),
    ( ( var(Value) ; is_list(Value) ) -> true ; instantiation_error(Value) ).

% The words that Form may be a form of, the likeliest first.
form_lemmas(Analyzer, Form, Lemmas) :-
    arg(1, Analyzer, G),
    findall(Lemma,
            ( nonvar(Form),
              main_word(Form, Word),
              word_items(Analyzer, Word, Items),
              items_headword(G, Items, Own),
              replacing(G, Own, Either),
              supplying(G, Either, Lemma)
            ),
            All),
    list_to_set(All, Lemmas).

% An adverb may stand before the main word of a phrase, or split it: 안 가요, 공부 안 해요.
main_word(Form, Word) :-
    text_words(Form, Words),
    ( Words = [Word|_] ; Words = [_, Word|_] ; Words = [Noun, _, Verb|_], string_concat(Noun, Verb, Word) ).

replacing(_, Lemma, Lemma).
replacing(G, Other, Lemma) :-
    G:replaced(Lemma, _, _, Other).

supplying(_, Lemma, Lemma).
supplying(G, Other, Lemma) :-
    G:honorific_of(Plain, Stem),
    atom_concat(Stem, Citation, Other),
    ( Citation == '' -> true ; once(( G:category(_, Properties), memberchk(citation:Citation, Properties) )) ),
    atom_concat(Plain, Citation, Lemma).

% A single word of the lexicon shows its features, which saves trying every value.
evidence(Analyzer, Lemma-Lemmas, Options, Form, Evidence) :-
    arg(1, Analyzer, G),
    (   \+ ground(Options),
        atom_string(Name, Lemma),
        memberchk(Name, Lemmas),
        \+ ( member(Option, Options), option_parts(Option, Key, _), Key == construction )
    ->  findall(Features, ( word_items(Analyzer, Form, Items), items_features(G, Items, Features) ), Readings),
        Evidence = readings(Readings)
    ;   Evidence = none
    ).

bound_option(Analyzer, Lemma, Evidence, Option) :-
    option_parts(Option, Name, Value),
    term_variables(Value, Variables),
    findall(One, possible_value(Name, Analyzer, Lemma, Evidence, One), All),
    list_to_set(All, Values),
    maplist(chosen_from(Values), Variables).

chosen_from(Values, Value) :-
    member(Value, Values).

possible_value(contraction, _, _, _, Which) :-
    !,
    member(Which, [full, short]).
possible_value(construction, Analyzer, _, _, Name) :-
    !,
    arg(1, Analyzer, G),
    G:construction(Name, _).
possible_value(unimorph, Analyzer, _, Evidence, Tags) :-
    !,
    arg(1, Analyzer, G),
    ( Evidence = readings(Readings) -> true ; instantiation_error(Tags) ),
    member(Features, Readings),
    unimorph_tags(G, Features, Text),
    atom_string(Tags, Text).
possible_value(Name, Analyzer, Lemma, Evidence, Value) :-
    arg(1, Analyzer, G),
    once(G:feature(Name, _, Kind, Declared)),
    (   Kind == lexical
    ->  lemma_features(Analyzer, Lemma, Features),
        feature_value(G, Features, Name, Value)
    ;   Evidence = readings(Readings)
    ->  member(Features, Readings),
        feature_value(G, Features, Name, Value)
    ;   Declared = [none|Values]
    ->  member(Value, Values)
    ;   instantiation_error(Value)
    ).

lemma_features(Analyzer, Lemma, Features) :-
    arg(1, Analyzer, G),
    unless_ill_formed(lemma_plans(Analyzer, Lemma, [], [Plans|_])),
    member(Plan, Plans),
    once(slots_start(G, Plan, Items)),
    items_features(G, Items, Features).
