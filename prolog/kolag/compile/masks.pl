:- module(kolag_masks,
          [ mask_section/3              % +Grammar, +States, -Section
          ]).
:- encoding(utf8).
:- use_module('../core/hangul').
:- use_module(automaton).
:- set_prolog_flag(optimise, true).

/** <module> Syllable masks (Kang and Kim 1994)

Each open syllable and each final consonant has a bit for each state: 1 if an
affix that starts so can follow the state, after any silent ones. The tagger
drops a morpheme at once if the text cannot go on from it. That is Kang's test
for an inflection hidden in a syllable, which 갔 passes and 갈비 does not, and his
test for the end of an unknown stem.
*/

%!  mask_section(+Grammar, +States:list, -Section:pair) is det.

mask_section(G, States, masks-bits(Bits)) :-
    findall(Unit, unit(Unit), Units),
    findall(Unit-Place, nth0(Place, Units, Unit), Pairs),
    list_to_assoc(Pairs, Places),
    findall(Kind-(1 << Place), ( G:spelt(Unit, _, Number), get_assoc(Unit, Places, Place), G:unit(Number, Kind, _) ), Keyed),
    keysort(Keyed, Sorted),
    group_pairs_by_key(Sorted, Groups),
    ord_list_to_assoc(Groups, Starts),
    findall(Set, ( G:kind_targets(Kind, _), kind_units(Starts, Kind, Set) ), Sets),
    maplist(state_units(G, Sets), States, OfStates),
    findall(Bit, ( member(_-Place, Pairs), member(Set, OfStates), Bit is getbit(Set, Place) ), Bits).

% A set of units has a bit for each.
kind_units(Starts, Kind, Set) :-
    ( get_assoc(Kind, Starts, Bits) -> foldl(with_units, Bits, 0, Set) ; Set = 0 ).

state_units(G, Sets, State, Set) :-
    findall(Own,
            ( silent_closure(G, State, Reached), G:row(Reached, Row), atom_codes(Row, Cells), row_units(Cells, Sets, 0, Own) ),
            Owns),
    foldl(with_units, Owns, 0, Set).

row_units([], [], Set, Set).
row_units([Next|Cells], [Own|Sets], Set0, Set) :-
    ( Next =:= 0 -> Set1 = Set0 ; Set1 is Set0 \/ Own ),
    row_units(Cells, Sets, Set1, Set).

with_units(Own, Set0, Set) :-
    Set is Set0 \/ Own.
