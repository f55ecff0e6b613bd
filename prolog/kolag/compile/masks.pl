:- module(kolag_masks,
          [ mask_section/3              % +Grammar, +States, -Section
          ]).
:- encoding(utf8).
:- use_module('../core/hangul').
:- use_module(automaton).

/** <module> Syllable masks (Kang and Kim 1994)

A state has a byte for each open syllable and for each final consonant: 1 if an
affix that starts so can follow the state, after any silent ones. The tagger
drops a morpheme at once if the text cannot go on from it. That is Kang's test
for an inflection hidden in a syllable, which 갔 passes and 갈비 does not, and his
test for the end of an unknown stem.
*/

%!  mask_section(+Grammar, +States:list, -Section:pair) is det.

mask_section(G, States, masks-bytes(Bytes)) :-
    findall(Unit, unit(Unit), Units),
    findall(Kind-Unit, ( G:spelt(Unit, _, Number), G:unit(Number, Kind, _) ), Pairs),
    sort(Pairs, Openers),
    foldl(state_mask(G, Units, Openers), States, Bytes, []).

state_mask(G, Units, Openers, State, Bytes, Later) :-
    findall(Unit,
            ( silent_closure(G, State, Reached),
              G:row(Reached, Row),
              member(Kind-Unit, Openers),
              \+ string_code(Kind, Row, 0)
            ),
            All),
    sort(All, Opening),
    foldl(unit_byte(Opening), Units, Bytes, Later).

unit_byte(Opening, Unit, [Byte|Bytes], Bytes) :-
    ( memberchk(Unit, Opening) -> Byte = 1 ; Byte = 0 ).
