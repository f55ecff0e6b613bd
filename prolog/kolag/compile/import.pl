:- module(kolag_import,
          [ all_stems/4                 % +Grammar, +Large, :Progress, -Stems
          ]).
:- use_module('../core/errors').
:- use_module('../source/entries').
:- use_module('../source/migration').
:- use_module('../source/source').
:- use_module(ends).
:- use_module(stems).
:- set_prolog_flag(optimise, true).
:- meta_predicate all_stems(+, +, 1, -).

/** <module> Merging the listed stems with the large lexicon

The large lexicon has a profile(Profile, Properties) for each set of properties,
and then words(Category, Cost, Profile, Forms), with spaces between the forms. A listed stem
replaces the imported ones of its spelling and tag, and takes from them the
cost and whatever properties it does not state. The facts vocabulary/3 add
to the large lexicon, so a grammar that has none ignores them.
*/

:- thread_local profile/2, listed/3, replaced/4, mould/3.

%!  all_stems(+Grammar, +Large:pair, :Progress, -Stems:list(pair)) is det.
%
%   Stems has a Surface-stem(Class, Cost, Form) for each allomorph of each stem,
%   the listed ones first. Large is Folder-Version: the large lexicon or `none`, and its format.

all_stems(G, Large, Progress, Stems) :-
    call_cleanup(with_moulds(merged_stems(G, Large, Progress, Stems)),
                 maplist(retractall, [profile(_, _), listed(_, _, _), replaced(_, _, _, _), mould(_, _, _)])).

merged_stems(G, Large, Progress, Stems) :-
    forall(( G:listed_stem(Form, Category, _, _) ; G:excluded(Form, Category) ),
           note_listed(Form, Category)),
    forall(G:listed_stem(Form, Category, Properties, _),
           ( own_property(G, Category, Properties, tag:Tag), note_listed(Form, Tag) )),
    findall(Stem, imported_stem(G, Large, Progress, Stem), Imported),
    findall(Stem, listed_stem(G, Stem), Stems, Imported).

note_listed(Name, Category) :-
    atom_string(Name, Form),
    term_hash(Form, Hash),
    assertz(listed(Hash, Form, Category)).

own_property(G, Category, Properties, Property) :-
    category_properties(G, Category, Inherited),
    append(Properties, Inherited, All),
    memberchk(Property, All).

listed_stem(G, Surface-stem(Class, Cost, Text)) :-
    G:listed_stem(Form, Category, Properties, Place),
    own_property(G, Category, Properties, tag:Tag),
    (   ( replaced(Form, Category, Cost, Imported) ; replaced(Form, Tag, Cost, Imported) )
    ->  true
    ;   Imported = [],
        unweighed_cost(Cost)
    ),
    exclude(stated(G, Category, Properties), Imported, Kept),
    append(Properties, Kept, Merged),
    located(Place, ( basic_entries(G, stem, Form, Category, Merged, Entries),
                     findall(Item, listed_item(G, Form, Entries, Item), Items) )),
    forall(memberchk(honorific_of:Plain, Properties), assertz(G:honorific_of(Plain, Form))),
    maplist(note_example(G), Items),
    member(stem(Class, Text, Surface), Items).

listed_item(G, Form, Entries, Item) :-
    member(Entry0, Entries),
    put_dict(listed, Entry0, Form, Entry),
    stem_items(G, Entry, Items),
    member(Item, Items).

stated(G, Category, Properties, Key:_) :-
    (   memberchk(Key, [attested, doubtful, made_of])
    ->  true
    ;   own_property(G, Category, Properties, Key:_)
    ).

imported_stem(G, Large-Version, Progress, Stem) :-
    Large \== none,
    directory_file_path(Large, 'words.pl', File),
    size_file(File, Size),
    setup_call_cleanup(open(File, read, In, [encoding(utf8)]),
                       ( stream_fact(File, In, Written, Place),
                         migrated_import(Version, Written, Fact),
                         report_share(In, Size, Progress),
                         imported(Fact, Place, G, Stem)
                       ),
                       close(In)).
imported_stem(G, Large-_, _, Stem) :-
    Large \== none,
    G:vocabulary(Category, Properties, Forms, Place),
    term_hash(Properties, Hash),
    Profile is -Hash,
    ( profile(Profile, _) -> true ; assertz(profile(Profile, Properties)) ),
    unweighed_cost(Cost),
    imported(words(Category, Cost, Profile, Forms), Place, G, Stem).

report_share(In, Size, Progress) :-
    line_count(In, Line),
    ( Line mod 1000 =:= 0 -> byte_count(In, Read), Share is Read / Size, call(Progress, Share) ; true ).

imported(profile(Number, Properties), _, _, _) :-
    assertz(profile(Number, Properties)),
    fail.
imported(words(Category, Cost, Profile, Text), Place, G, Surface-stem(Class, Cost, Spelt)) :-
    profile_mould(G, Category, Profile, Place, Mould),
    split_string(Text, " ", "", Forms),
    member(Form, Forms),
    term_hash(Form, Hash),
    (   listed(Hash, Form, Category)
    ->  profile(Profile, Properties),
        atom_string(Name, Form),
        assertz(replaced(Name, Category, Cost, Properties)),
        fail
    ;   moulded_item(Mould, Form, stem(Class, Spelt, Surface))
    ).

profile_mould(_, Category, Profile, _, Mould) :-
    mould(Profile, Category, Mould),
    !.
profile_mould(G, Category, Profile, Place, Mould) :-
    located(Place, ( profile(Profile, Properties), basic_entries(G, stem, '', Category, Properties, [Entry0]) )),
    put_dict(imported, Entry0, true, Entry),
    stem_mould(G, Entry, Mould),
    assertz(mould(Profile, Category, Mould)).
