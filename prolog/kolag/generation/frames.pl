:- module(kolag_frames,
          [ lemma_frame/3,              % +Grammar, ?Lemma, ?Frame
            frame_patterns/3            % +Analyzer, +Lemma, -Patterns
          ]).
:- use_module('../analysis/analyzer').
:- use_module(attach).
:- use_module(memo).

/** <module> The case frames of predicates
*/

%!  lemma_frame(+Grammar, ?Lemma:atom, ?Frame:list(list(atom))) is nondet.
%
%   Frame has the particles that each argument of one sense of Lemma may take.

lemma_frame(G, Lemma, Frame) :-
    once(( G:category(_, Properties), memberchk(citation:Citation, Properties) )),
    ( atom(Lemma) -> atom_concat(Stem, Citation, Lemma) ; true ),
    G:frame(Written, Listed),
    among(Stem, Listed),
    atomic_list_concat(Slots, ' ', Written),
    maplist(alternatives, Slots, Frame),
    atom_concat(Stem, Citation, Lemma).

among(Stem, Listed) :-
    (   atom(Stem)
    ->  sub_atom(Listed, Before, Length, After, Stem),
        ( Before =:= 0 -> true ; string_code(Before, Listed, 0'\s) ),
        ( After =:= 0 -> true ; Next is Before + Length + 1, string_code(Next, Listed, 0'\s) ),
        \+ sub_atom(Stem, _, _, _, ' ')
    ;   atomic_list_concat(Stems, ' ', Listed),
        member(Stem, Stems)
    ).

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
    vocabulary(Analyzer, Words),
    remembered(argument(Words, Noun, Texts), Phrases, maplist(attach_listed(Analyzer, Noun), Texts, Phrases)),
    atomic_list_concat(Phrases, /, Argument).
