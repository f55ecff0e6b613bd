:- module(kolag_frames,
          [ lemma_frame/3               % +Grammar, ?Lemma, ?Frame
          ]).

/** <module> The case frames of predicates
*/

%!  lemma_frame(+Grammar, ?Lemma:atom, ?Frame:list(list(atom))) is nondet.
%
%   Frame has the particles that each argument of one sense of Lemma may take.

lemma_frame(G, Lemma, Frame) :-
    once(( G:category(_, Properties), memberchk(citation:Citation, Properties) )),
    ( atom(Lemma) -> atom_concat(Stem, Citation, Lemma) ; true ),
    G:frame(Written, Listed),
    atomic_list_concat(Slots, ' ', Written),
    maplist(alternatives, Slots, Frame),
    atomic_list_concat(Stems, ' ', Listed),
    member(Stem, Stems),
    atom_concat(Stem, Citation, Lemma).

alternatives(Slot, Particles) :-
    atomic_list_concat(Particles, /, Slot).
