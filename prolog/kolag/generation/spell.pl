:- module(kolag_spell,
          [ spelt_form/4,               % +Grammar, +Slots, :Free, -Form
            slots_start/3,              % +Grammar, +Slots, -Items
            no_more/2,                  % +Left, -Morpheme
            standard_forms/4,           % +Grammar, +Contraction, +Groups, -Forms
            siblings/3,                 % +Grammar, +Item, -Slot
            standard_item/2,            % +Grammar, +Item
            guessed_allomorph/1         % +Allomorph
          ]).
:- use_module('../core/errors').
:- use_module('../core/features').
:- use_module('../core/hangul').
:- use_module('../analysis/paths').
:- use_module('../compile/stems').
:- use_module('../core/word').
:- meta_predicate spelt_form(+, +, 2, -).

/** <module> Running the word grammar to spell a form

A slot is the list of the allomorphs of one morpheme, as items. A form is
form(Surface, Items, Features).
*/

%!  spelt_form(+Grammar, +Slots, :Free, -Form) is nondet.
%
%   Form has one item of each slot, and then any morphemes that
%   call(Free, Left, Morpheme) proposes.

spelt_form(G, Slots, Free, form(Surface, Items, Features)) :-
    G:depth_bound(Bound),
    phrase(word(G, propose(G, Free), plan([], Slots, Items)-plan([], [], []), Bound, Steps), Letters),
    last(Steps, _-Features),
    spelling(Letters, Surface).

%!  slots_start(+Grammar, +Slots, -Items) is nondet.
%
%   Items fill Slots and start a word, though they may not end one.

slots_start(G, Slots, Items) :-
    G:depth_bound(Bound),
    phrase(word_start(G, propose(G, no_more), plan([], Slots, Items)-plan([], [], []), Bound, _), _).

%!  no_more(+Left, -Morpheme) is failure.

no_more(_, _) :-
    fail.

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

%!  siblings(+Grammar, +Item, -Slot) is det.
%
%   Slot has the standard allomorphs of the morpheme that Item is one of.

siblings(G, Item, Slot) :-
    (   Item = stem(Class, Form, _)
    ->  (   G:script_class(_, Class)
        ->  All = [Item]
        ;   stem_entry(G, Class, Form, Entry),
            stem_items(G, Entry, All)
        )
    ;   G:morpheme(Item, Morpheme),
        get_dict(identity, Morpheme, Identity),
        findall(Number, G:sibling(Identity, Number), All)
    ),
    include(standard_item(G), All, Slot).

%!  standard_item(+Grammar, +Item) is semidet.
%
%   Item may be generated. A doubtful stem may, since its caller named it; a doubtful affix may not.

standard_item(G, Item) :-
    item_morpheme(G, Item, Morpheme),
    ( integer(Item) -> \+ guessed_allomorph(Morpheme) ; \+ get_dict(mistake, Morpheme, _) ).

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

group_forms(G, Contraction, Group, Forms) :-
    maplist(measured(G), Group, Measured),
    keysort(Measured, Sorted),
    (   Contraction \== short,
        exclude(on_request, Sorted, Usual),
        Usual \== []
    ->  Offered = Usual
    ;   Offered = Sorted
    ),
    pairs_values(Offered, Sized),
    exclude(outdone(G, Contraction, Sized), Sized, Kept),
    pairs_values(Kept, Forms).

measured(G, Form, order(Requested, Rank)-(Length-Form)) :-
    Form = form(Surface, Items, _),
    maplist(item_morpheme(G), Items, Morphemes),
    aggregate_all(count, ( member(Morpheme, Morphemes), get_dict(on_request, Morpheme, true) ), Requested),
    aggregate_all(sum(One), ( member(Morpheme, Morphemes), get_dict(rank, Morpheme, One) ), Rank),
    letters(Surface, Letters),
    length(Letters, Length).

on_request(order(Requested, _)-_) :-
    Requested > 0.

outdone(G, Contraction, Sized, Length-form(_, _, Features)) :-
    member(Other-form(_, _, Rival), Sized),
    (   Contraction == short, Other < Length
    ;   Contraction == full, Other > Length
    ),
    maplist(named_features(G, [lexical, inflection]), [Features, Rival], [Meaning, Meaning]).
