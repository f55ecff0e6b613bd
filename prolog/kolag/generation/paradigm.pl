:- module(kolag_paradigm,
          [ paradigm_plans/4,           % +Analyzer, +Lemma, +Options, -Plans
            paradigm_cell/5,            % +Grammar, +Plan, +Options, -Cell, -Forms
            wanted_features/3,          % +Grammar, +Options, -Wanted
            plan_root/3,                % +Grammar, +Plan, -Items
            root_form/5                 % +Grammar, +Items, +Bound, +Cursor, -Form
          ]).
:- use_module('../compile/automaton').
:- use_module('../core/combine').
:- use_module('../core/errors').
:- use_module(generate).
:- use_module('../core/hangul').
:- use_module(lexemes).
:- use_module('../analysis/paths').
:- use_module(spell).
:- use_module('../core/tally').
:- set_prolog_flag(optimise, true).

/** <module> The table of a word's forms, and all its forms
*/

:- dynamic inflection/7, state_ready/2, inherits/4.

%!  paradigm_plans(+Analyzer, +Lemma:string, +Options, -Plans) is det.
%
%   Plans are the homographs of Lemma that have the lexical features among Options.

paradigm_plans(Analyzer, Lemma, Options, Plans) :-
    arg(1, Analyzer, G),
    request(G, Options, request(Lexical, _, _), _),
    lemma_plans(Analyzer, Lemma, Lexical, [Plans|_]).

%!  paradigm_cell(+Grammar, +Plan, +Options, -Cell:list, -Forms) is nondet.
%
%   Cell lists the features of a cell. Options hold for every cell, and leave
%   out the cells that contradict them.

paradigm_cell(G, Plan, Options, Cell, Forms) :-
    once(plan_root(G, Plan, Root)),
    items_features(G, Root, Features),
    G:paradigm_cells(Conditions, Axes),
    unifies(Conditions, Features),
    maplist(axis_value(Options), Axes, Cell),
    append(Cell, Options, All),
    request(G, All, Request, Contraction),
    plan_forms(G, [Plan], Request, Contraction, Forms),
    Forms \== [].

axis_value(Options, Name:Values, Option) :-
    flatten([Values], Listed),
    member(Value, Listed),
    Option =.. [Name, Value],
    functor(Stated, Name, 1),
    ( memberchk(Stated, Options) -> Stated == Option ; true ).

%!  wanted_features(+Grammar, +Options, -Wanted:list(pair)) is det.
%
%   Wanted is what Options require of each form.

wanted_features(G, Options, Wanted) :-
    request(G, Options, Request, _),
    expectations(G, Request, Wanted, _).

%!  plan_root(+Grammar, +Plan, -Items) is nondet.
%
%   Items spell the lexeme in one of its allomorphs.

plan_root(G, Plan, Items) :-
    slots_start(G, Plan, Items).

%!  root_form(+Grammar, +Root, +Bound, +Cursor, -Form) is nondet.
%
%   Form is form(Surface, Inflections, Features): the items of Root and then any
%   inflections, the last first. The order is fixed, so a stream can resume:
%   Cursor is `start`, or the inflections of the last form seen, the first first.

root_form(G, Root, Bound, Cursor, Form) :-
    foldl(item_state(G), Root, 1-0, State-Tally),
    items_features(G, Root, Features),
    items_surface(G, Root, Surface),
    string_codes(Surface, Codes),
    reverse(Codes, Backwards),
    form(Cursor, G, Bound, State, Tally, Features, Backwards, [], Form).

item_state(G, Item, State-Tally0, Next-Tally) :-
    (   Item = stem(Class, _, _)
    ->  G:stem_class(Class, Next, Step)
    ;   once(follows(G, State, Item, Next)),
        G:unit(Item, _, Step)
    ),
    Tally is Tally0 + Step.

form(start, G, _, _, _, Features, Backwards, Inflections, form(Surface, Inflections, Features)) :-
    end_rule(G, Features),
    reverse(Backwards, Codes),
    string_codes(Surface, Codes).
form(Cursor, G, Bound, State, Tally0, Left, Backwards0, Inflections, Form) :-
    ready(G, State),
    inflection(State, G, Number, Next, Step, Final, Added),
    (   Cursor = [Seen|Deeper]
    ->  ( Number =:= Seen -> Onward = Deeper ; Number > Seen, Onward = start )
    ;   Onward = start
    ),
    Tally is Tally0 + Step,
    within_limits(G, Tally),
    tally_depth(Tally, Depth),
    ( Depth =< Bound -> true ; report_depth_cut(Bound), fail ),
    inherits(Number, G, Left, Right),
    (   Final =:= 0
    ->  append(Added, Backwards0, Backwards)
    ;   Backwards0 = [Open|Before],
        add_final(Open, Final, Closed),
        append(Added, [Closed|Before], Backwards)
    ),
    form(Onward, G, Bound, Next, Tally, Right, Backwards, [Number|Inflections], Form).

ready(G, State) :-
    state_ready(State, G),
    !.
ready(G, State) :-
    with_mutex(G, sig_atomic(prepare(G, State))).

prepare(G, State) :-
    state_ready(State, G),
    !.
prepare(G, State) :-
    forall(( follows(G, State, Number, Next),
             G:morpheme(Number, Morpheme),
             _{role:inflection, letters:Letters, result:Result, tally:Step} :< Morpheme,
             \+ tally_guessed(Step)
           ),
           ( syllables(Letters, Codes),
             ( Codes = [Final|Whole], \+ syllable(Final) -> true ; Final = 0, Whole = Codes ),
             reverse(Whole, Added),
             assertz(inflection(State, G, Number, Next, Step, Final, Added)),
             add_inheritance(G, Number, Result)
           )),
    assertz(state_ready(State, G)).

% inherit/3 on unbound features leaves a clause that does its work by unification.
add_inheritance(G, Number, Result) :-
    (   inherits(Number, G, _, _)
    ->  true
    ;   G:blank(Blank),
        functor(Blank, Name, Arity),
        functor(Left, Name, Arity),
        inherit(Left, Result, Right),
        assertz(inherits(Number, G, Left, Right))
    ).
