:- module(kolag_spell,
          [ continued_form/4,           % +Grammar, +Slots, :Free, -Form
            spelt_form/3,               % +Grammar, +Slots, -Form
            slots_start/3,              % +Grammar, +Slots, -Items
            slots_start/4,              % +Grammar, +Slots, -Items, -State-Tally
            standard_forms/4,           % +Grammar, +Contraction, +Groups, -Forms
            siblings/3,                 % +Grammar, +Item, -Slot
            standard_item/2,            % +Grammar, +Item
            guessed_allomorph/1         % +Allomorph
          ]).
:- use_module('../analysis/paths').
:- use_module('../compile/automaton').
:- use_module('../compile/dictionary').
:- use_module('../compile/stems').
:- use_module('../core/errors').
:- use_module('../core/features').
:- use_module('../core/hangul').
:- use_module('../core/tally').
:- use_module('../core/word').
:- use_module('../source/allomorphs').
:- use_module(memo).
:- set_prolog_flag(optimise, true).
:- meta_predicate continued_form(+, +, 2, -).

/** <module> Spelling a form

A slot is the list of the allomorphs of one morpheme, as items. A form is
form(Surface, Items, Features). The word grammar finds inflections. Where all morphemes
are given, its transitions are enough to choose their allomorphs.
*/

%!  continued_form(+Grammar, +Slots, :Free, -Form) is nondet.
%
%   Form has one item of each slot, and then any morphemes that
%   call(Free, Left, Morpheme) proposes.

continued_form(G, Slots, Free, form(Surface, Items, Features)) :-
    G:depth_bound(Bound),
    phrase(word(G, propose(G, Free), plan([], Slots, Items)-plan([], [], []), Bound, Steps), Letters),
    last(Steps, _-Features),
    spelling(Letters, Surface).

% A plan holds the rest of the current morpheme, the slots to come, and the items to come.
propose(_, _, _, Allomorph, plan([Allomorph|Queue], Slots, Items), plan(Queue, Slots, Items)) -->
    [].
propose(G, Free, Left, Allomorph, plan([], Slots0, [Item|Items]), plan(Queue, Slots, Items)) -->
    { (   Slots0 = [Slot|Slots]
      ->  member(Item, Slot)
      ;   Slots = [],
          call(Free, Left, Item)
      ),
      item_allomorphs(G, Item, [Allomorph|Queue])
    }.

%!  spelt_form(+Grammar, +Slots, -Form) is nondet.
%
%   Form has one item of each slot, and no more.

spelt_form(G, Slots, form(Surface, Items, Features)) :-
    slots_start(G, Slots, Items, State-_),
    G:state(State, _, true),
    items_surface(G, Items, Surface),
    items_features(G, Items, Features).

%!  slots_start(+Grammar, +Slots, -Items) is nondet.
%!  slots_start(+Grammar, +Slots, -Items, -Reached:pair) is nondet.
%
%   Items fill Slots and start a word, though they may not end one. Reached is their State-Tally.

slots_start(G, Slots, Items) :-
    slots_start(G, Slots, Items, _).

slots_start(G, Slots, Items, Reached) :-
    G:depth_bound(Bound),
    filled(Slots, G, Bound, Items, 1-0, Reached).

filled([], _, _, [], Reached, Reached).
filled([Slot|Slots], G, Bound, [Item|Items], State-Tally0, Reached) :-
    member(Item, Slot),
    (   Item = stem(Class, _, _)
    ->  admits(G, State, Class),
        G:stem_class(Class, Next, Step)
    ;   follows(G, State, Item, Next),
        G:unit(Item, _, Step)
    ),
    Tally is Tally0 + Step,
    within_limits(G, Tally),
    tally_depth(Tally, Depth),
    ( Depth =< Bound -> true ; report_depth_cut(Bound), fail ),
    filled(Slots, G, Bound, Items, Next-Tally, Reached).

%!  siblings(+Grammar, +Item, -Slot) is det.
%
%   Slot has the standard allomorphs of the morpheme that Item is one of.

siblings(G, Item, Slot) :-
    remembered(siblings(G, Item), Slot, ( all_siblings(G, Item, All), include(standard_item(G), All, Slot) )).

all_siblings(G, Item, All) :-
    item_type(G, Item, Type),
    (   Item = stem(Class, Form, _)
    ->  (   G:script_class(_, Class)
        ->  All = [Item]
        ;   listed_alike(G, Type, Form, All), memberchk(Item, All)
        ->  true
        ;   stem_entry(G, Class, Form, Entry),
            stem_items(G, Entry, All)
        )
    ;   get_dict(identity, Type, Identity),
        findall(Number, G:sibling(Identity, Number), All)
    ).

% Where no rule changes a stem's spelling, the dictionary has all its allomorphs in one place.
listed_alike(G, Type, Form, Items) :-
    get_dict(template, Type, Template),
    remembered(reach(G, Template), Reach, ( G:template(Template, Entry), rule_reach(G, Entry, Reach) )),
    Reach == unedited,
    findall(stem(Class, Form, Form),
            ( look_up(G, Form, stem(Class, _, Form)), G:stem_allomorph(Class, Other), get_dict(template, Other, Template) ),
            All),
    list_to_set(All, Items).

%!  standard_item(+Grammar, +Item) is semidet.
%
%   Item may be generated. A doubtful stem may, since its caller named it; a doubtful affix may not.

standard_item(G, Item) :-
    item_type(G, Item, Type),
    ( integer(Item) -> \+ guessed_allomorph(Type) ; \+ get_dict(mistake, Type, _) ).

%!  guessed_allomorph(+Allomorph) is semidet.
%
%   A word with Allomorph in it is not well-formed.

guessed_allomorph(Allomorph) :-
    ( get_dict(mistake, Allomorph, _) -> true ; get_dict(doubtful, Allomorph, true) ).

%!  standard_forms(+Grammar, +Contraction, +Groups:list(list), -Forms) is det.
%
%   Forms are the spellings to offer, group by group and the usual one first.
%   Contraction is `any`, `full` or `short`. A contraction that is `on_request`
%   comes only with `short`, or where there is no other spelling.

standard_forms(G, Contraction, Groups, Forms) :-
    known_name(contraction, Contraction, [any, full, short]),
    maplist(group_forms(G, Contraction), Groups, Lists),
    append(Lists, Forms).

group_forms(_, _, Group, Group) :-
    Group \= [_, _|_],
    !.
group_forms(G, Contraction, Group, Forms) :-
    maplist(measured(G), Group, Measured),
    keysort(Measured, Sorted),
    (   Contraction \== short,
        exclude(on_request, Sorted, Usual),
        Usual \== []
    ->  Offered = Usual
    ;   Offered = Sorted
    ),
    pairs_values(Offered, Ordered),
    exclude(outdone(G, Contraction, Ordered), Ordered, Forms).

measured(G, Form, Order-Form) :-
    arg(2, Form, Items),
    foldl(item_order(G), Items, order(0, 0), Order).

item_order(G, Item, order(Requested0, Rank0), order(Requested, Rank)) :-
    item_type(G, Item, Type),
    ( get_dict(on_request, Type, true) -> Requested is Requested0 + 1 ; Requested = Requested0 ),
    get_dict(rank, Type, Own),
    Rank is Rank0 + Own.

on_request(order(Requested, _)-_) :-
    Requested > 0.

outdone(G, Contraction, Forms, form(Surface, _, Features)) :-
    memberchk(Contraction-Order, [short-(<), full-(>)]),
    member(form(Other, _, Rival), Forms),
    maplist(letter_count, [Other, Surface], [Theirs, Own]),
    compare(Order, Theirs, Own),
    maplist(named_features(G, [lexical, inflection]), [Features, Rival], [Meaning, Meaning]).

letter_count(Surface, Count) :-
    letters(Surface, Letters),
    length(Letters, Count).
