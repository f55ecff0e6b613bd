:- module(kolag_dictionary,
          [ build_dictionary/2,         % +Grammar, +Stems
            look_up/3,                  % +Grammar, +Spelling, -Line
            line_stem/2,                % +Line, -Stem
            line_shape/3,               % +Line, -Class, -Surface
            dictionary_stem/3           % +Grammar, -Surface, -Stem
          ]).
:- use_module(blocks).
:- set_prolog_flag(optimise, true).

/** <module> The dictionary of stem allomorphs

A hash table whose buckets are text in UTF-8, with a line for each spelling: the spelling, then the
class, cost and form of each stem that is spelt so, with tabs between them. A form that equals its surface is left empty.
Among these are the other shapes of a stem of that form, each with its class, no cost, and its surface.

A shelf has so many buckets, as blocks. It is searched as it was read:
one fact for each stem would take ten times as long to load, and would fill the atom table.

A stem is stem(Class, Cost, Form).
*/

stems_per_bucket(8).
buckets_per_shelf(128).

%!  build_dictionary(+Grammar, +Stems:list(pair)) is det.
%
%   Stems has a Surface-Stem for each allomorph.

build_dictionary(G, Stems) :-
    length(Stems, Count),
    stems_per_bucket(Each),
    Buckets is Count // Each \/ 1,
    findall(Shelf-(Bucket-Spelling-Record),
            ( member(Stem, Stems),
              stem_record(Stem, Spelling, Record),
              string_bytes(Spelling, Bytes, utf8),
              place(Bytes, Buckets, Shelf, Bucket)
            ),
            Placed),
    keysort(Placed, Sorted),
    group_pairs_by_key(Sorted, Shelves),
    forall(member(Shelf-Records, Shelves), add_shelf(G, Shelf, Records)),
    aggregate_all(max(Length), ( Length = 0 ; member(Surface-_, Stems), string_length(Surface, Length) ), Longest),
    assertz(G:dictionary(Buckets, Longest, Count)).

stem_record(Surface-stem(Class, Cost, Form), Spelling, Record) :-
    (   Spelling = Surface,
        ( Form == Surface -> Other = '' ; Other = Form ),
        atomics_to_string(['\t', Class, '\t', Cost, '\t', Other], Record)
    ;   Form \== Surface,
        Spelling = Form,
        atomics_to_string(['\t', Class, '\t\t', Surface], Record)
    ).

add_shelf(G, Shelf, Records) :-
    keysort(Records, Sorted),
    group_pairs_by_key(Sorted, Spellings),
    maplist(bucket_line, Spellings, Lines),
    group_pairs_by_key(Lines, Groups),
    maplist(bucket_bytes, Groups, Buckets),
    buckets_per_shelf(Count),
    indexed_blocks(Count, Buckets, Bytes),
    assertz(G:shelf(Shelf, Bytes)).

bucket_line(Bucket-Spelling-Records, Bucket-Line) :-
    atomics_to_string(['\n', Spelling|Records], Line).

bucket_bytes(Bucket-Lines, Bucket-Bytes) :-
    atomics_to_string(Lines, Text),
    text_block(Text, Bytes).

% term_hash/2 may change between versions of SWI-Prolog, and the cache must not.
place(Bytes, Buckets, Shelf, Bucket) :-
    hashed(Bytes, Buckets, 0, Hash),
    buckets_per_shelf(Count),
    Shelf is Hash // Count,
    Bucket is Hash mod Count.

hashed([], _, Hash, Hash).
hashed([Byte|Bytes], Buckets, Hash0, Hash) :-
    Hash1 is (Hash0 * 8191 + Byte) mod Buckets,
    hashed(Bytes, Buckets, Hash1, Hash).

%!  look_up(+Grammar, +Spelling:string, -Line) is det.
%
%   Line is line(Spelling, Fields), with no fields if the dictionary lacks Spelling.

look_up(G, Spelling, line(Spelling, Fields)) :-
    ( line_fields(G, Spelling, Found) -> Fields = Found ; Fields = [] ).

%!  line_stem(+Line, -Stem) is nondet.
%
%   Stem has an allomorph that is spelt as Line is.

line_stem(line(Surface, Fields), Stem) :-
    field_stem(Fields, Surface, Stem).

%!  line_shape(+Line, -Class, -Surface:string) is nondet.
%
%   A stem with the form of Line has an allomorph of Class, spelt as Surface. They come in the order of the rules.

line_shape(line(Form, Fields), Class, Surface) :-
    field_record(Fields, ClassText, Cost, Other),
    ( Cost == "" -> Surface = Other ; Other == "", Surface = Form ),
    number_string(Class, ClassText).

line_fields(G, Spelling, Fields) :-
    G:dictionary(Buckets, _, _),
    string_bytes(Spelling, Bytes, utf8),
    place(Bytes, Buckets, Shelf, Bucket),
    G:shelf(Shelf, Whole),
    indexed_block(Whole, Bucket, Lines),
    string_codes(Key, [0'\n|Bytes]),
    string_concat(Key, "\t", Opening),
    sub_string(Lines, _, _, Left, Opening),
    !,
    sub_string(Lines, _, Left, 0, Onward),
    ( sub_string(Onward, Length, _, _, "\n") -> sub_string(Onward, 0, Length, _, Line) ; Line = Onward ),
    text_block(Text, Line),
    split_string(Text, "\t", "", Fields).

%!  dictionary_stem(+Grammar, -Surface:string, -Stem) is nondet.

dictionary_stem(G, Surface, Stem) :-
    G:shelf(_, Whole),
    all_blocks(Whole, Bytes),
    text_block(Text, Bytes),
    split_string(Text, "\n", "", Lines),
    member(Line, Lines),
    split_string(Line, "\t", "", [Surface|Fields]),
    field_stem(Fields, Surface, Stem).

field_stem(Fields, Surface, stem(Class, Cost, Form)) :-
    field_record(Fields, ClassText, CostText, Other),
    CostText \== "",
    number_string(Class, ClassText),
    number_string(Cost, CostText),
    ( Other == "" -> Form = Surface ; Form = Other ).

field_record([Class, Cost, Other|_], Class, Cost, Other).
field_record([_, _, _|Fields], Class, Cost, Other) :-
    field_record(Fields, Class, Cost, Other).
