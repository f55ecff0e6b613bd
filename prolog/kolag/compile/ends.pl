:- module(kolag_ends,
          [ with_moulds/1,              % :Goal
            stem_mould/3,               % +Grammar, +Entry, -Mould
            moulded_item/3              % +Mould, +Form, -Item
          ]).
:- use_module('../source/allomorphs').
:- use_module('../source/entries').
:- use_module(stems).
:- set_prolog_flag(optimise, true).
:- meta_predicate with_moulds(0).

/** <module> Many stems that differ only in spelling

A mould stands for an entry without its spelling. The allomorph rules run once
for each end of a stem that they can tell apart, and other stems copy the result.
*/

:- thread_local mould_entry/2, shared/3, syllable_kind/2.

%!  with_moulds(:Goal) is semidet.
%
%   Moulds last as long as Goal runs.

with_moulds(Goal) :-
    call_cleanup(once(Goal), maplist(retractall, [mould_entry(_, _), shared(_, _, _), syllable_kind(_, _)])).

%!  stem_mould(+Grammar, +Entry, -Mould) is det.

stem_mould(G, Entry, mould(G, Number, Reach)) :-
    rule_reach(G, Entry, Reach),
    (   mould_entry(Known, Entry)
    ->  Number = Known
    ;   aggregate_all(count, mould_entry(_, _), Number),
        assertz(mould_entry(Number, Entry))
    ).

%!  moulded_item(+Mould, +Form:string, -Item) is nondet.
%
%   Item is each allomorph of the stem Form, as stem_items/3 gives them.

moulded_item(mould(G, Number, Reach), Form, Item) :-
    string_length(Form, Length),
    stem_end(Reach, G, Form, Start, End),
    Size is min(Length, 3),
    Key = key(Number, End, Size),
    term_hash(Key, Hash),
    (   shared(Hash, Key, Ends)
    ->  member(Ended, Ends),
        with_start(Start, Ended, Item)
    ;   mould_entry(Number, Template),
        with_form(Template, Form, Entry),
        stem_items(G, Entry, Items),
        maplist(note_example(G), Items),
        ( maplist(with_start(Start), Ends, Items) -> assertz(shared(Hash, Key, Ends)) ; true ),
        member(Item, Items)
    ).

stem_end(unedited, G, Form, Form, Kind) :-
    !,
    string_length(Form, Length),
    string_code(Length, Form, Last),
    (   syllable_kind(Last, Known)
    ->  Kind = Known
    ;   char_code(Char, Last),
        spelling_kind(G, Char, Rules),
        variant_sha1(Rules, Kind),
        assertz(syllable_kind(Last, Kind))
    ).
% The rules count up to two syllables, and may do so after they have dropped some of End.
stem_end(Reach, G, Form, Start, End-Before) :-
    (   Reach \== all, sub_atom(Form, 0, Unseen, Reach, Text), \+ G:named_start(Text)
    ->  Cut = Unseen
    ;   Cut = 0
    ),
    Before is min(Cut, 3),
    sub_string(Form, 0, Cut, _, Start),
    sub_string(Form, Cut, _, 0, End).

with_start(Start, stem(Class, "", ""), stem(Class, Start, Start)) :- !.
with_start(Start, stem(Class, FormEnd, SurfaceEnd), stem(Class, Form, Surface)) :-
    string_concat(Start, FormEnd, Form),
    string_concat(Start, SurfaceEnd, Surface).
