:- module(kolag_dictionary,
          [ build_dictionary/2,         % +Grammar, +Stems
            look_up/3,                  % +Grammar, +Surface, -Stem
            look_up/4                   % +Grammar, +Surface, +Groups, -Stem
          ]).
:- set_prolog_flag(optimise, true).

/** <module> The dictionary of stem allomorphs

A hash table whose buckets are serialised terms. The buckets of a shard lie end
to end in one atom, and a second atom has their offsets as character codes. One
fact for each stem would take ten times as long to load, and would fill the atom
table, which every atom garbage collection then has to sweep.
*/

%!  build_dictionary(+Grammar, +Stems:list(pair)) is det.
%
%   Stems are as all_stems/4 gives them.

build_dictionary(G, Stems) :-
    length(Stems, Count),
    % 256 buckets a shard, and a stem or two a bucket, keep an offset far below the surrogates.
    Shards is 1 << msb(max(1, Count // 256)),
    Mask is Shards * 256 - 1,
    findall(Group,
            ( G:counter(type, Last), between(1, Last, Class), ( G:class_group(Class, Group) -> true ; Group = 0 ) ),
            Listed),
    Groups =.. [groups|Listed],
    bucketed(Stems, Groups, Mask, Keyed, 0, Longest),
    keysort(Keyed, Sorted),
    add_shards(0, Shards, G, Sorted),
    assertz(G:dictionary(Mask, Longest, Count)).

% A form that equals its surface is stored as 0.
bucketed([], _, _, [], Longest, Longest).
bucketed([Surface-stem(Class, Cost, Form)|Stems], Groups, Mask,
         [Bucket-s(Surface, Group, Class, Cost, Stored)|Keyed], Longest0, Longest) :-
    arg(Class, Groups, Group),
    term_hash(Surface, Hash),
    Bucket is Hash /\ Mask,
    ( Form == Surface -> Stored = 0 ; Stored = Form ),
    string_length(Surface, Length),
    Longer is max(Longest0, Length),
    bucketed(Stems, Groups, Mask, Keyed, Longer, Longest).

add_shards(Shards, Shards, _, _) :- !.
add_shards(Shard, Shards, G, Keyed) :-
    First is Shard * 256,
    End is First + 256,
    buckets(First, End, Keyed, Rest, 0, Offsets, Parts),
    atom_codes(Index, Offsets),
    atomic_list_concat(Parts, Bytes),
    assertz(G:shard(Shard, Index, Bytes)),
    Next is Shard + 1,
    add_shards(Next, Shards, G, Rest).

buckets(End, End, Keyed, Keyed, Offset, [Offset], []) :- !.
buckets(Bucket, End, Keyed0, Keyed, Offset, [Offset|Offsets], [Bytes|Parts]) :-
    members(Keyed0, Bucket, Stems, Keyed1),
    ( Stems == [] -> Bytes = "" ; fast_term_serialized(Stems, Bytes) ),
    string_length(Bytes, Length),
    Further is Offset + Length,
    Next is Bucket + 1,
    buckets(Next, End, Keyed1, Keyed, Further, Offsets, Parts).

members([Bucket-Stem|Keyed], Bucket, [Stem|Stems], Rest) :-
    !,
    members(Keyed, Bucket, Stems, Rest).
members(Rest, _, [], Rest).

%!  look_up(+Grammar, +Surface:string, -Stem) is nondet.
%!  look_up(+Grammar, +Surface:string, +Groups, -Stem) is nondet.
%
%   Stem is stem(Class, Cost, Form), for each allomorph that is spelt Surface.
%   Groups, from following_groups/3, leaves out those that cannot go on.

look_up(G, Surface, Stem) :-
    look_up(G, Surface, -1, Stem).

look_up(G, Surface, Groups, Stem) :-
    G:dictionary(Mask, _, _),
    term_hash(Surface, Hash),
    Shard is (Hash /\ Mask) >> 8,
    G:shard(Shard, Index, Bytes),
    !,
    Place is (Hash /\ 255) + 1,
    Next is Place + 1,
    string_code(Place, Index, Start),
    string_code(Next, Index, End),
    Length is End - Start,
    Length > 0,
    sub_string(Bytes, Start, Length, _, Bucket),
    fast_term_serialized(Stems, Bucket),
    matching(Stems, Surface, Groups, Stem).

matching([s(Spelt, Group, Class, Cost, Stored)|Stems], Surface, Groups, Stem) :-
    (   Spelt == Surface,
        (Groups >> Group) /\ 1 =:= 1
    ->  (   ( Stored == 0 -> Stem = stem(Class, Cost, Surface) ; Stem = stem(Class, Cost, Stored) )
        ;   Stems \== [],
            matching(Stems, Surface, Groups, Stem)
        )
    ;   matching(Stems, Surface, Groups, Stem)
    ).
