:- module(kolag_dictionary,
          [ build_dictionary/2,         % +Grammar, +Stems
            look_up/3,                  % +Grammar, +Surface, -Stem
            spellings/5,                % +Codes, +Grammar, +Mode, -Surface, -Stems
            grouped_stem/4              % +Stems, +Surface, +Groups, -Stem
          ]).
:- set_prolog_flag(optimise, true).

/** <module> The dictionary of stem allomorphs

A hash table whose buckets are serialised terms. The buckets of a shard lie end
to end in one atom, and a second atom has their offsets as character codes. One
fact for each stem would take ten times as long to load, and would fill the atom
table, which every atom garbage collection then has to sweep. The few stems of
one syllable are asked for most, and are plain facts.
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
    keysort(Keyed, All),
    members(All, -1, Short, Sorted),
    by_spelling(Short, Spellings),
    maplist(add_short_stems(G), Spellings),
    add_filter(G, Stems, Mask),
    add_shards(0, Shards, G, Sorted),
    assertz(G:dictionary(Mask, Longest, Count)).

% The likely ones are listed again under the negated syllable.
add_short_stems(G, Surface-Stems) :-
    string_code(1, Surface, Code),
    assertz(G:short_stems(Code, Stems)),
    exclude(rare(G), Stems, Likely),
    Key is -Code,
    ( Likely == [] -> true ; assertz(G:short_stems(Key, Likely)) ).

rare(G, s(_, Class, Own, _)) :-
    G:guessing(rare_above, Most),
    G:stem_class(Class, _, _, Shared, _, _, _),
    Own + Shared > Most.

% Most look-ups find nothing. A bit for each hash code, eight to a character, spares them the bucket.
add_filter(G, Stems, Mask) :-
    Size is min(1 << 21, 4 * (Mask + 1)),
    functor(Table, bits, Size),
    forall(member(Stem, Stems), set_bit(Table, Size, Stem)),
    with_output_to(atom(Bits), forall(arg(_, Table, Byte), ( var(Byte) -> put_code(0) ; put_code(Byte) ))),
    assertz(G:filter(Bits, Size, Mask)).

set_bit(Table, Size, Surface-_) :-
    term_hash(Surface, Hash),
    Index is (Hash >> 3) mod Size + 1,
    arg(Index, Table, Old),
    ( var(Old) -> New is 1 << (Hash /\ 7) ; New is Old \/ (1 << (Hash /\ 7)) ),
    nb_setarg(Index, Table, New).

% A form that equals its surface is stored as 0.
bucketed([], _, _, [], Longest, Longest).
bucketed([Surface-stem(Class, Cost, Form)|Stems], Groups, Mask,
         [Bucket-(Surface-s(Group, Class, Cost, Stored))|Keyed], Longest0, Longest) :-
    arg(Class, Groups, Group),
    string_length(Surface, Length),
    ( Length =:= 1 -> Bucket = -1 ; term_hash(Surface, Hash), Bucket is Hash /\ Mask ),
    ( Form == Surface -> Stored = 0 ; Stored = Form ),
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
    ( Stems == [] -> Bytes = "" ; by_spelling(Stems, Spellings), fast_term_serialized(Spellings, Bytes) ),
    string_length(Bytes, Length),
    Further is Offset + Length,
    Next is Bucket + 1,
    buckets(Next, End, Keyed1, Keyed, Further, Offsets, Parts).

by_spelling([Surface-Stem], [Surface-[Stem]]) :- !.
by_spelling(Stems, Spellings) :-
    keysort(Stems, Sorted),
    group_pairs_by_key(Sorted, Spellings).

members([Bucket-Stem|Keyed], Bucket, [Stem|Stems], Rest) :-
    !,
    members(Keyed, Bucket, Stems, Rest).
members(Rest, _, [], Rest).

%!  look_up(+Grammar, +Surface:string, -Stem) is nondet.
%
%   Stem is stem(Class, Cost, Form), for each allomorph that is spelt Surface.

look_up(G, Surface, Stem) :-
    string_codes(Surface, Codes),
    spellings(Codes, G, known, _, Stems),
    grouped_stem(Stems, Surface, -1, Stem).

%!  spellings(+Codes, +Grammar, +Mode, -Surface:string, -Stems) is semidet.
%
%   One access to the dictionary. Fails if nothing is spelt with Codes.
%   The Mode `likely` leaves out the rare stems of one syllable.

spellings([Code], G, Mode, Surface, Stems) :-
    !,
    ( Mode == likely -> Key is -Code ; Key = Code ),
    G:short_stems(Key, Stems),
    string_codes(Surface, [Code]).
spellings(Codes, G, _, Surface, Stems) :-
    string_codes(Surface, Codes),
    term_hash(Surface, Hash),
    G:filter(Bits, Size, Mask),
    At is (Hash >> 3) mod Size + 1,
    string_code(At, Bits, Byte),
    (Byte >> (Hash /\ 7)) /\ 1 =:= 1,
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
    fast_term_serialized(Spellings, Bucket),
    (   Spellings = [Surface-Stems|_]
    ->  true
    ;   Spellings = [_|Others], Others \== [], memberchk(Surface-Stems, Others)
    ).

%!  grouped_stem(+Stems, +Surface:string, +Groups, -Stem) is nondet.
%
%   Stem is one of Stems, from spellings/5. Groups, from following_groups/3, leaves out those that cannot go on.

grouped_stem([s(Group, Class, Cost, Stored)|Stems], Surface, Groups, Stem) :-
    (   (Groups >> Group) /\ 1 =:= 0
    ->  grouped_stem(Stems, Surface, Groups, Stem)
    ;   ( Stored == 0 -> Stem = stem(Class, Cost, Surface) ; Stem = stem(Class, Cost, Stored) )
    ;   Stems \== [],
        grouped_stem(Stems, Surface, Groups, Stem)
    ).
