:- module(kolag_frames,
          [ lemma_frame/3,              % +Grammar, ?Lemma, ?Frame
            frame_patterns/3            % +Analyzer, +Lemma, -Patterns
          ]).
:- use_module(attach).

/** <module> The case frames of predicates
*/

%!  lemma_frame(+Grammar, ?Lemma:atom, ?Frame:list(list(atom))) is nondet.
%
%   Frame has the particles that each argument of one sense of Lemma may take.

lemma_frame(G, Lemma, Frame) :-
    once(( G:category(_, Properties), memberchk(citation:Citation, Properties) )),
    ( atom(Lemma) -> atom_concat(Stem, Citation, Lemma) ; true ),
    G:frame(Written, Listed),
    ( atom(Stem) -> once(sub_atom(Listed, _, _, _, Stem)) ; true ),
    atomic_list_concat(Slots, ' ', Written),
    maplist(alternatives, Slots, Frame),
    atomic_list_concat(Stems, ' ', Listed),
    member(Stem, Stems),
    atom_concat(Stem, Citation, Lemma).

alternatives(Slot, Particles) :-
    atomic_list_concat(Particles, /, Slot).

%!  frame_patterns(+Analyzer, +Lemma:string, -Patterns:list(string)) is det.
%
%   Patterns are the frames of Lemma as a textbook prints them, with a letter for each argument, the shortest first.
%   A frame that a wider one covers is left out.

frame_patterns(Analyzer, Lemma, Patterns) :-
    arg(1, Analyzer, G),
    atom_string(Name, Lemma),
    findall(Frame, distinct(Frame, lemma_frame(G, Name, Frame)), Frames),
    findall(Length-Pattern,
            ( select(Frame, Frames, Others),
              \+ ( member(Wider, Others), maplist(subset, Frame, Wider) ),
              length(Frame, Length),
              foldl(argument(Analyzer), Frame, Arguments, 0'A, _),
              atomic_list_concat(Arguments, ' ', Start),
              atomics_to_string([Start, " ", Lemma], Pattern)
            ),
            Keyed),
    keysort(Keyed, Sorted),
    pairs_values(Sorted, Patterns).

argument(Analyzer, Particles, Argument, Letter, Next) :-
    Next is Letter + 1,
    string_codes(Noun, [Letter]),
    maplist(atom_string, Particles, Texts),
    maplist(attach_particle(Analyzer, Noun), Texts, Phrases),
    atomic_list_concat(Phrases, /, Argument).
