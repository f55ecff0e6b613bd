:- module(kolag_effort,
          [ lookup_effort/5             % +Analyzer, +Masks, +Word, -Accesses, -Candidates
          ]).
:- use_module('../compile/dictionary').
:- use_module('../compile/masks').
:- use_module('../core/tokens').

/** <module> What the syllable masks save, counted as Kang and Kim count it
*/

%!  lookup_effort(+Analyzer, +Masks:oneof([on,off]), +Word, -Accesses, -Candidates) is det.
%
%   Accesses is how often the dictionary is asked for the first stem of Word,
%   and Candidates how many stem allomorphs it gives to try.

lookup_effort(analyzer(G, _, Own, Longest, _, _, _), Which, Word, Accesses, Candidates) :-
    ( Which == on -> Masks = Own ; open_masks(Masks) ),
    word_tokens(G, Word, Tokens),
    findall(Codes-Groups,
            ( Tokens = [First|_],
              integer(First),
              stem_boundary(Masks, 1, Longest, Tokens, Codes, Rest),
              ( Which == on -> following_groups(G, Rest, Groups) ; Groups = -1 )
            ),
            Surfaces),
    length(Surfaces, Accesses),
    aggregate_all(count,
                  ( member(Codes-Groups, Surfaces),
                    spellings(Codes, G, known, Surface, Stems),
                    grouped_stem(Stems, Surface, Groups, _)
                  ),
                  Candidates).
