:- module(kolag_dictionary,
          [ build_dictionary/2,         % +Grammar, +Stems
            look_up/3,                  % +Grammar, +Surface, -Stem
            dictionary_stem/3           % +Grammar, -Surface, -Stem
          ]).
:- set_prolog_flag(optimise, true).

/** <module> The dictionary of stem allomorphs

A hash table whose buckets are text, with a line for each surface: the surface,
then the class, cost and form of each stem, with tabs between them. A form that
equals its surface is left empty. One fact for each stem would take ten times as
long to load, and would fill the atom table.

A stem is stem(Class, Cost, Form).
*/

stems_per_bucket(16).

%!  build_dictionary(+Grammar, +Stems:list(pair)) is det.
%
%   Stems has a Surface-Stem for each allomorph.

build_dictionary(G, Stems) :-
    length(Stems, Count),
    stems_per_bucket(Each),
    Buckets is Count // Each \/ 1,
    keysort(Stems, Sorted),
    group_pairs_by_key(Sorted, Spellings),
    maplist(bucket_line(Buckets), Spellings, Lines),
    keysort(Lines, Ordered),
    group_pairs_by_key(Ordered, Groups),
    forall(member(Bucket-Texts, Groups),
           ( atomic_list_concat(['\n'|Texts], Text), assertz(G:bucket(Bucket, Text)) )),
    aggregate_all(max(Length), ( Length = 0 ; member(Surface-_, Spellings), string_length(Surface, Length) ), Longest),
    assertz(G:dictionary(Buckets, Longest, Count)).

bucket_line(Buckets, Surface-Stems, Bucket-Line) :-
    bucket(Surface, Buckets, Bucket),
    foldl(stem_fields(Surface), Stems, Fields, ['\n']),
    atomics_to_string([Surface|Fields], Line).

stem_fields(Surface, stem(Class, Cost, Form), ['\t', Class, '\t', Cost, '\t', Stored|Fields], Fields) :-
    ( Form == Surface -> Stored = '' ; Stored = Form ).

% term_hash/2 may change between versions of SWI-Prolog, and the cache must not.
bucket(Surface, Buckets, Bucket) :-
    string_codes(Surface, Codes),
    hashed(Codes, Buckets, 0, Bucket).

hashed([], _, Hash, Hash).
hashed([Code|Codes], Buckets, Hash0, Hash) :-
    Hash1 is (Hash0 * 8191 + Code) mod Buckets,
    hashed(Codes, Buckets, Hash1, Hash).

%!  look_up(+Grammar, +Surface:string, -Stem) is nondet.

look_up(G, Surface, Stem) :-
    G:dictionary(Buckets, _, _),
    bucket(Surface, Buckets, Bucket),
    G:bucket(Bucket, Text),
    atomics_to_string(['\n', Surface, '\t'], Key),
    once(sub_string(Text, _, _, Left, Key)),
    sub_string(Text, _, Left, 0, Onward),
    once(sub_string(Onward, Length, _, _, "\n")),
    sub_string(Onward, 0, Length, _, Line),
    split_string(Line, "\t", "", Fields),
    field_stem(Fields, Surface, Stem).

%!  dictionary_stem(+Grammar, -Surface:string, -Stem) is nondet.

dictionary_stem(G, Surface, Stem) :-
    G:bucket(_, Text),
    split_string(Text, "\n", "", Lines),
    member(Line, Lines),
    split_string(Line, "\t", "", [Surface|Fields]),
    field_stem(Fields, Surface, Stem).

field_stem([ClassText, CostText, Stored|Fields], Surface, Stem) :-
    (   number_string(Class, ClassText),
        number_string(Cost, CostText),
        ( Stored == "" -> Stem = stem(Class, Cost, Surface) ; Stem = stem(Class, Cost, Stored) )
    ;   field_stem(Fields, Surface, Stem)
    ).
