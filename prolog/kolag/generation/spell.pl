:- module(kolag_spell,
          [ continued_items/5,          % +Grammar, +Slots, :Free, -Items, -Features
            spelt_form/3,               % +Grammar, +Slots, -Form
            slots_start/3,              % +Grammar, +Slots, -Items
            slots_start/4,              % +Grammar, +Slots, -Items, -State-Tally
            standard_forms/4,           % +Grammar, +Contraction, +Groups, -Forms
            siblings/3,                 % +Grammar, +Item, -Slot
            line_siblings/4,            % +Grammar, +Line, +Item, -Slot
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
:- use_module(memo).
:- set_prolog_flag(optimise, true).
:- meta_predicate continued_items(+, +, 2, -, -).

/** <module> Spelling a form

A slot is the list of the allomorphs of one morpheme, as items. A form is
form(Surface, Items). The word grammar finds inflections. Where all morphemes
are given, its transitions are enough to choose their allomorphs.
*/

%!  continued_items(+Grammar, +Slots, :Free, -Items, -Features) is nondet.
%
%   Items are a word with one item of each slot, and then any morphemes that
%   call(Free, Left, Morpheme) proposes.

continued_items(G, Slots, Free, Items, Features) :-
    G:depth_bound(Bound),
    phrase(word(G, propose(G, Free), plan([], Slots, Items)-plan([], [], []), Bound, Steps), _),
    last(Steps, _-Features).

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

spelt_form(G, Slots, form(Surface, Items)) :-
    slots_start(G, Slots, Items, State-_),
    G:state(State, _, true),
    items_surface(G, Items, Surface).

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
    G:row(State, Row),
    member(Item, Slot),
    (   Item = stem(Class, _, _)
    ->  admits(G, State, Class),
        G:stem_class(Class, Next, Step)
    ;   G:unit(Item, Kind, Step),
        string_code(Kind, Row, Next),
        Next > 0
    ),
    Tally is Tally0 + Step,
    within_limits(G, Tally),
    tally_depth(Tally, Depth),
    ( Depth =< Bound -> true ; report_depth_cut(Bound), fail ),
    filled(Slots, G, Bound, Items, Next-Tally, Reached).

%!  siblings(+Grammar, +Item, -Slot) is det.
%!  line_siblings(+Grammar, +Line, +Item, -Slot) is det.
%
%   Slot has the standard allomorphs of the morpheme that Item is one of. Line is the dictionary's for its form, if it is a stem.

siblings(G, Item, Slot) :-
    ( Item = stem(_, Form, _) -> look_up(G, Form, Line) ; Line = none ),
    line_siblings(G, Line, Item, Slot).

line_siblings(G, Line, Item, Slot) :-
    (   Item = stem(Class, _, _), \+ G:script_class(_, Class), listed_alike(G, Line, Item, Listed)
    ->  Slot = Listed
    ;   remembered(siblings(G, Item), Slot, ( all_siblings(G, Item, All), include(standard_item(G), All, Slot) ))
    ).

all_siblings(G, Item, All) :-
    (   Item = stem(Class, Form, _)
    ->  ( G:script_class(_, Class) -> All = [Item] ; stem_entry(G, Class, Form, Entry), stem_items(G, Entry, All) )
    ;   item_field(G, Item, identity, Identity),
        findall(Number, G:sibling(Identity, Number), All)
    ).

% The dictionary has the allomorphs of a listed stem. Of a misspelt phrase it has only the wrong ones.
listed_alike(G, Line, Item, Items) :-
    item_field(G, Item, template, Template),
    findall(One, template_shape(G, Line, Template, One), All),
    memberchk(Item, All),
    include(standard_item(G), All, Standard),
    ( Standard = [_] -> Items = Standard ; Standard \== [], list_to_set(Standard, Items) ).

template_shape(G, Line, Template, stem(Class, Form, Surface)) :-
    Line = line(Form, _),
    line_shape(Line, Class, Surface),
    type_field(G, Class, template, Template).

%!  standard_item(+Grammar, +Item) is semidet.
%
%   Item may be generated. A doubtful stem may, since its caller named it; a doubtful affix may not.

standard_item(G, Item) :-
    ( integer(Item) -> G:standard_affix(Item) ; \+ item_field(G, Item, mistake, _) ).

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
    groups_forms(Groups, G, Contraction, Forms).

groups_forms([], _, _, []).
groups_forms([Group|Groups], G, Contraction, Forms) :-
    group_forms(G, Contraction, Group, Own),
    append(Own, Later, Forms),
    groups_forms(Groups, G, Contraction, Later).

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
    ( item_field(G, Item, on_request, true) -> Requested is Requested0 + 1 ; Requested = Requested0 ),
    item_field(G, Item, rank, Own),
    Rank is Rank0 + Own.

on_request(order(Requested, _)-_) :-
    Requested > 0.

outdone(G, Contraction, Forms, form(Surface, Items)) :-
    memberchk(Contraction-Order, [short-(<), full-(>)]),
    member(form(Other, Rival), Forms),
    maplist(letter_count, [Other, Surface], [Theirs, Own]),
    compare(Order, Theirs, Own),
    maplist(items_features(G), [Items, Rival], Both),
    maplist(named_features(G, [lexical, inflection]), Both, [Meaning, Meaning]).

letter_count(Surface, Count) :-
    letters(Surface, Letters),
    length(Letters, Count).
