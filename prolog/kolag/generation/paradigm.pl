:- module(kolag_paradigm,
          [ paradigm_plans/4,           % +Analyzer, +Lemma, +Options, -Plans
            paradigm_cell/5,            % +Grammar, +Plan, +Options, -Cell, -Forms
            wanted_features/3,          % +Grammar, +Options, -Wanted
            lexical_features/3,         % +Grammar, +Options, -Lexical
            plan_root/3,                % +Grammar, +Plan, -Items
            band_count/1,               % -Count
            plans_items/4,              % +Grammar, +Plans, +Bound, -Form
            root_form/5                 % +Grammar, +Items, +Bound, +Band-Cursor, -Form
          ]).
:- encoding(utf8).
:- use_module('../analysis/costs').
:- use_module('../compile/automaton').
:- use_module('../core/combine').
:- use_module('../core/errors').
:- use_module('../core/features').
:- use_module(generate).
:- use_module('../core/hangul').
:- use_module(plans).
:- use_module(meanings).
:- use_module('../analysis/paths').
:- use_module(spell).
:- use_module('../core/tally').
:- set_prolog_flag(optimise, true).

/** <module> The table of a word's forms, and all its forms
*/

:- dynamic inflection/5, state_ready/2, inherits/4, known_rarity/3.

% Forms stream in bands of rising rarity, each with this most. A search for one band
% stops at what is too rare for it, so the first forms come at once.
bands([2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 19, 24, inf]).

% The rarity of any suffix, and what is added for one that follows a whole inflected word,
% for a spelling that comes only on request, and for a form that goes against custom.
rarity(suffix, 2).
rarity(stacked, 3).
rarity(on_request, 4).
rarity(uncustomary, 8).

% A suffix that costs more than this in the model is rarer by one for each nat.
common_cost(6400).
nat(800).

%!  paradigm_plans(+Analyzer, +Lemma:string, +Options, -Plans) is det.
%
%   Plans are the homographs of Lemma that have the lexical features among Options.

paradigm_plans(Analyzer, Lemma, Options, Plans) :-
    arg(1, Analyzer, G),
    lexical_features(G, Options, Lexical),
    lemma_plans(Analyzer, Lemma, Lexical, [Listed|_]),
    ( Lexical == [] -> familiar_plans(Analyzer, Lemma, Listed, Plans) ; Plans = Listed ).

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

%!  lexical_features(+Grammar, +Options, -Lexical:list(pair)) is det.
%
%   Lexical is what Options require of the stem.

lexical_features(G, Options, Lexical) :-
    request(G, Options, request(Lexical, _, _), _).

%!  plan_root(+Grammar, +Plan, -Items) is nondet.
%
%   Items spell the lexeme in one of its allomorphs.

plan_root(G, Plan, Items) :-
    slots_start(G, Plan, Items).

%!  band_count(-Count) is det.

band_count(Count) :-
    bands(Bands),
    length(Bands, Count).

%!  plans_items(+Grammar, +Plans, +Bound, -Form) is nondet.
%
%   Form is form(Surface, Items, Features), for any form of Plans. The common ones come first.

plans_items(G, Plans, Bound, form(Surface, Items, Features)) :-
    findall(Root, ( member(Plan, Plans), plan_root(G, Plan, Root) ), Roots),
    band_count(Count),
    between(1, Count, Band),
    member(Root, Roots),
    root_form(G, Root, Bound, Band-start, form(Surface, Backwards, Features)),
    reverse(Backwards, Inflections),
    append(Root, Inflections, Items).

%!  root_form(+Grammar, +Root, +Bound, +Place:pair, -Form) is nondet.
%
%   Form is form(Surface, Inflections, Features): the items of Root and then any
%   inflections, the last first. Place is Band-Cursor, and band 1 has the
%   commonest forms. The order is fixed, so a stream can resume:
%   Cursor is `start`, or the inflections of the last form seen, the first first.

root_form(G, Root, Bound, Band-Cursor, Form) :-
    bands(Bands),
    once(nth1(Band, Bands, Most)),
    once(nth1(Band, [-1|Bands], Above)),
    findall([Item], member(Item, Root), Slots),
    once(slots_start(G, Slots, Root, State-Tally)),
    items_features(G, Root, Features),
    items_surface(G, Root, Surface),
    string_codes(Surface, Codes),
    reverse(Codes, Backwards),
    form(Cursor, search(G, Bound, Above, Most), so_far(State, Tally, 0, Features, Backwards, []), Form).

% The word so far has its state, tally, rarity and features, and its syllables and inflections, the last first.
form(start, search(G, _, Above, Most), so_far(_, _, Sum, Features, Backwards, Inflections), form(Surface, Inflections, Features)) :-
    ( uncustomary(G, Features) -> rarity(uncustomary, Added), Rarity is Sum + Added ; Rarity = Sum ),
    Rarity > Above,
    Rarity =< Most,
    end_rule(G, Features),
    reverse(Backwards, Codes),
    string_codes(Surface, Codes).
form(Cursor, Search, so_far(State, Tally0, Rarity0, Left, Backwards0, Inflections), Form) :-
    Search = search(G, Bound, _, Most),
    ready(G, State),
    ( Inflections \== [], end_rule(G, Left) -> rarity(stacked, Stacked) ; Stacked = 0 ),
    inflection(State, G, Number, Added, step(Next, Step, Spelling)),
    Rarity is Rarity0 + Added + Stacked,
    Rarity =< Most,
    onward(Cursor, Number, Onward),
    Tally is Tally0 + Step,
    within_limits(G, Tally),
    tally_depth(Tally, Depth),
    ( Depth =< Bound -> true ; report_depth_cut(Bound), fail ),
    inherits(Number, G, Left, Right),
    spelt_on(Spelling, Backwards0, Backwards),
    form(Onward, Search, so_far(Next, Tally, Rarity, Right, Backwards, [Number|Inflections]), Form).

uncustomary(G, Features) :-
    G:customary(Request, Added),
    unifies(Request, Features),
    \+ unifies(Added, Features).

onward(Cursor, Number, Onward) :-
    (   Cursor = [Seen|Deeper]
    ->  ( Number =:= Seen -> Onward = Deeper ; Number > Seen, Onward = start )
    ;   Onward = start
    ).

spelt_on(Final-Added, Backwards0, Backwards) :-
    (   Final =:= 0
    ->  append(Added, Backwards0, Backwards)
    ;   Backwards0 = [Open|Before],
        add_final(Open, Final, Closed),
        append(Added, [Closed|Before], Backwards)
    ).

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
             morpheme_rarity(G, Number, Rarity),
             assertz(inflection(State, G, Number, Rarity, step(Next, Step, Final-Added))),
             add_inheritance(G, Number, Result)
           )),
    assertz(state_ready(State, G)).

morpheme_rarity(G, Number, Rarity) :-
    known_rarity(Number, G, Rarity),
    !.
morpheme_rarity(G, Number, Rarity) :-
    G:morpheme(Number, Morpheme),
    get_dict(result, Morpheme, Result),
    aggregate_all(sum(Weight),
                  (   rarity(suffix, Weight)
                  ;   counted_rarity(G, Number, Weight)
                  ;   get_dict(on_request, Morpheme, true), rarity(on_request, Weight)
                  ;   G:rarity(Pairs, Weight), pairs_satisfy(Result, Pairs)
                  ),
                  Rarity),
    assertz(known_rarity(Number, G, Rarity)).

% The model counts each shape apart, and 을게 is scarce where ㄹ게 is not. So a shape shares in its commonest sibling.
counted_rarity(G, Number, Weight) :-
    affix_cost(G, Number, Own),
    siblings(G, Number, Shapes),
    aggregate_all(min(Cost), ( member(Shape, [Number|Shapes]), affix_cost(G, Shape, Cost) ), Least),
    common_cost(Common),
    nat(Nat),
    Weight is max(0, ((Own + Least) // 2 - Common) // Nat).

% inherit/3 on features that stand for variables leaves a clause that does its work by unification.
add_inheritance(G, Number, Result) :-
    (   inherits(Number, G, _, _)
    ->  true
    ;   G:blank(Blank),
        functor(Blank, Name, Arity),
        functor(Before, Name, Arity),
        numbervars(Before, 0, _),
        inherit(Before, Result, After),
        varnumbers(Before-After, Left-Right),
        assertz(inherits(Number, G, Left, Right))
    ).
