:- module(kolag_near_miss,
          [ longest_start/3,            % +Analyzer, +Word, -Start
            near_miss/5                 % +Analyzer, +Language, +Word, ?Suggestions, -Fault
          ]).
:- use_module(library(heaps)).
:- use_module('../analysis/analysis').
:- use_module('../analysis/arcs').
:- use_module('../analysis/chart').
:- use_module('../analysis/costs').
:- use_module('../generation/explain').
:- use_module('../analysis/paths').
:- use_module(repair).
:- use_module('../compile/automaton').
:- use_module('../core/combine').
:- use_module('../core/hangul').
:- use_module('../core/tally').
:- use_module('../core/tokens').
:- set_prolog_flag(optimise, true).

/** <module> Readings that hold but for one morpheme

A near miss has one morpheme that may not stand where it does. The requirement
that stops it is the reason, and spelling the morphemes again gives the suggestions.

A start is start(Cost, Tag, State, Place, Items): a way to read the word up to Place.
*/

% What each kind of fault adds to the cost of a near miss. No repair adds less than the first.
penalty(respelt, 4000).
penalty(reordered, 4000).
penalty(reinflected, 6000).
penalty(dropped, 7000).
penalty(unfinished, 7000).
penalty(unrepaired, 10000).
penalty(requirement, 2000).

% What is taken off where the word starts with one of the grammar's own stems, which are the common ones.
common_stem_credit(3000).

% Repairs take time, so only the likeliest near misses get them.
most_repairs(8).

%!  longest_start(+Analyzer, +Word:string, -Start:string) is det.
%
%   Start is the longest well-formed word that Word begins with, or "".

longest_start(Analyzer, Word, Longest) :-
    short_enough(Word),
    arg(1, Analyzer, G),
    starts(Analyzer, Word, Units, _, Starts),
    findall(Place-Items,
            ( member(start(_, _, State, Place, Items), Starts),
              G:state(State, _, true),
              \+ ( nth0(Place, Units, Unit), integer(Unit), \+ syllable(Unit) )
            ),
            Ends),
    ( last(Ends, _-Items) -> items_surface(G, Items, Longest) ; Longest = "" ).

% The cheapest start for each place and state, in the order of their places.
starts(Analyzer, Word, Units, Chart, Starts) :-
    arg(1, Analyzer, G),
    word_units(G, Word, Units),
    new_chart(Analyzer, [keep(1)], Units, Chart),
    singleton_heap(Heap, 0-0, 0-start(0, edge, 1, 0, [])),
    empty_assoc(Seen),
    explore(Heap, G-Chart, Seen, Starts).

explore(Heap0, G-Chart, Seen0, Starts) :-
    (   get_from_heap(Heap0, _, Tally-Start, Heap1)
    ->  Start = start(_, _, State, Place, _),
        (   get_assoc(Place-State, Seen0, _)
        ->  explore(Heap1, G-Chart, Seen0, Starts)
        ;   put_assoc(Place-State, Seen0, true, Seen),
            place_arcs(Chart, Place, State, Arcs),
            foldl(queued(G, Tally-Start), Arcs, Heap1, Heap),
            Starts = [Start|More],
            explore(Heap, G-Chart, Seen, More)
        )
    ;   Starts = []
    ).

queued(G, Tally0-start(Cost0, Tag0, State, Place0, Items0), Arc, Heap0, Heap) :-
    (   arc_target(G, State, Arc, Next),
        arc_tally(Arc, Tally0, Tally),
        within_limits(G, Tally)
    ->  Arc = arc(Length, Item, Tag, Own, _),
        link_cost(Tag0, Tag, Link),
        Cost is Cost0 + Link + Own,
        Place is Place0 + Length,
        append(Items0, [Item], Items),
        add_to_heap(Heap0, Place-Cost, Tally-start(Cost, Tag, Next, Place, Items), Heap)
    ;   Heap = Heap0
    ).

%!  near_miss(+Analyzer, +Language, +Word:string, ?Suggestions, -Fault:pair) is semidet.
%
%   Fault is Cost-fault(none, Reason, Suggestions), for the likeliest near miss that has such Suggestions.

near_miss(Analyzer, Language, Word, Suggestions, Cost-fault(none, Reason, Suggestions)) :-
    arg(1, Analyzer, G),
    starts(Analyzer, Word, Units, Chart, Starts),
    foldl(start_misses(G, Chart), Starts, All, []),
    keysort(All, Sorted),
    most_repairs(Most),
    findall(Miss,
            (   limit(Most, member(Miss, Sorted))
            ;   member(Start, Starts), unfinished(G, Units-Start, Miss)
            ),
            Misses),
    foldl(likelier(G, Suggestions), Misses, inf-none, Cost-repaired(miss(Before, Item, _), Suggestions)),
    reason(G, Before, Item, Language, Reason).

% A miss that no repair could make the likeliest gets none.
likelier(G, Wanted, Own-Miss, Least0-Best0, Best) :-
    (   penalty(respelt, Lightest),
        Own + Lightest < Least0,
        repaired(G, Own-Miss, Cost, Suggestions),
        Cost < Least0,
        subsumes_term(Wanted, Suggestions)
    ->  Best = Cost-repaired(Miss, Suggestions)
    ;   Best = Least0-Best0
    ).

start_misses(G, Chart, Start, Misses0, Misses) :-
    Start = start(_, _, State, Place, Before),
    place_arcs(Chart, Place, State, Arcs),
    include(misplaced(G, State, Before), Arcs, Misplaced),
    foldl(arc_miss(G, Chart, Start), Misplaced, Misses0, Misses).

% An affix that can start a word is, after a whole word, only short of a space.
misplaced(G, State, [_|_], Arc) :-
    Arc = arc(_, Number, _, _, _),
    integer(Number),
    \+ arc_target(G, State, Arc, _),
    \+ ( G:state(State, _, true), follows(G, 1, Number, _) ).

arc_miss(G, Chart, start(Cost0, Tag0, _, Place, Before), arc(Length, Number, Tag, Own, _), Misses0, Misses) :-
    G:unit(Number, Kind, _),
    G:kind_targets(Kind, Targets),
    End is Place + Length,
    maplist(tails(Chart, End), Targets, Lists),
    append(Lists, Tails),
    (   min_member(path(Later, After, NextTag, _), Tails)
    ->  obstacle(G, Before, Number, Unmet),
        length(Unmet, Count),
        penalty(requirement, Each),
        link_cost(Tag0, Tag, Into),
        link_cost(Tag, NextTag, Onward),
        Cost is Cost0 + Into + Own + Onward + Later + Each * (Count - 1),
        Misses0 = [Cost-miss(Before, Number, After)|Misses]
    ;   Misses0 = Misses
    ).

repaired(G, Cost0-miss(Before, Item, After), Cost, Suggestions) :-
    (   Item == end
    ->  Kind = unfinished,
        reinflected(G, Before, Suggestions)
    ;   repair(G, Before, Item, After, Kind, Suggestions)
    ),
    penalty(Kind, Penalty),
    ( Kind == unrepaired, common_stem(G, Before) -> common_stem_credit(Credit) ; Credit = 0 ),
    Cost is Cost0 + Penalty - Credit.

common_stem(G, [stem(Class, _, _)|_]) :-
    G:stem_allomorph(Class, Allomorph),
    get_dict(listed, Allomorph, _).

% A word that stops too soon.
unfinished(G, Units-start(Cost, _, _, Place, Start), Cost-miss(Items, end, [])) :-
    Start \== [],
    length(Read, Place),
    append(Read, Rest, Units),
    token_codes(Rest, Codes),
    atom_codes(Text, Codes),
    letters(Text, Letters),
    items_features(G, Start, Left),
    once(open_slots(Letters, G, Left, Pieces)),
    append(Start, Pieces, Items),
    obstacle(G, Items, end, [_|_]).

open_slots([], _, _, []).
open_slots([First|Letters], G, Left, [piece(Number)|Pieces]) :-
    G:open_slot(First, Later, Number),
    append(Later, Rest, Letters),
    G:affix_allomorph(Number, Allomorph),
    combine(Left, Allomorph, Right),
    open_slots(Rest, G, Right, Pieces).
