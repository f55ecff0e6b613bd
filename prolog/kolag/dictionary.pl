:- module(kolag_dictionary,
          [ build_dictionary/2,         % +Grammar, +Stems
            look_up/3                   % +Grammar, +Surface, -Stem
          ]).
:- set_prolog_flag(optimise, true).

/** <module> The dictionary of stem allomorphs

A hash table whose buckets are serialised terms. One fact for each stem would
take several times as long to load, and fill the atom table, which every atom
garbage collection then has to sweep.
*/

%!  build_dictionary(+Grammar, +Stems:list(pair)) is det.
%
%   Stems are as all_stems/4 gives them.

build_dictionary(G, Stems) :-
    length(Stems, Count),
    Mask is (1 << msb(max(1, Count // 6))) - 1,
    maplist(bucketed(Mask), Stems, Keyed),
    keysort(Keyed, Sorted),
    group_pairs_by_key(Sorted, Buckets),
    forall(member(Number-Members, Buckets),
           ( keysort(Members, BySurface),
             group_pairs_by_key(BySurface, Groups),
             fast_term_serialized(Groups, Bytes),
             assertz(G:bucket(Number, Bytes))
           )),
    aggregate_all(max(Length), ( Length = 0 ; member(Surface-_, Stems), string_length(Surface, Length) ), Longest),
    assertz(G:dictionary(Mask, Longest, Count)).

% A form that equals its surface is stored as 0.
bucketed(Mask, Surface-stem(Class, Cost, Form), Number-(Surface-s(Class, Cost, Stored))) :-
    term_hash(Surface, Hash),
    Number is Hash /\ Mask,
    ( Form == Surface -> Stored = 0 ; Stored = Form ).

%!  look_up(+Grammar, +Surface:string, -Stem) is nondet.
%
%   Stem is stem(Class, Cost, Form), for each allomorph that is spelt Surface.

look_up(G, Surface, stem(Class, Cost, Form)) :-
    G:dictionary(Mask, _, _),
    term_hash(Surface, Hash),
    Number is Hash /\ Mask,
    G:bucket(Number, Bytes),
    !,
    fast_term_serialized(Groups, Bytes),
    memberchk(Surface-Stems, Groups),
    member(s(Class, Cost, Stored), Stems),
    ( Stored == 0 -> Form = Surface ; Form = Stored ).
