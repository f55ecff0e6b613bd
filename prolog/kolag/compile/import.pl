:- module(kolag_import,
          [ load_weights/2,             % +Grammar, +Large
            all_stems/4                 % +Grammar, +Large, :Progress, -Stems
          ]).
:- use_module('../source/allomorphs').
:- use_module(costs).
:- use_module('../source/entries').
:- use_module('../core/errors').
:- use_module('../source/source').
:- use_module(stems).
:- set_prolog_flag(optimise, true).
:- meta_predicate all_stems(+, +, 1, -).

/** <module> Merging the listed stems with the large lexicon

The large lexicon has a profile(Profile, Properties) for each set of properties,
and then words(Category, Cost, Profile, Forms), with spaces between the forms. A listed stem
replaces the imported ones of its spelling and tag, and takes from them the
cost and whatever properties it does not state.
*/

:- thread_local profile/2, listed/3, replaced/4, template/3, reach/3, shared/3, syllable_kind/2.

%!  load_weights(+Grammar, +Large) is det.

load_weights(G, Large) :-
    forall(large_fact(Large, 'weights.pl', Fact, _), add_weight(Fact, G)).

add_weight(weight(Form, Tag, Cost, Context), G) :- assertz(G:weight(Form, Tag, Cost, Context)).
add_weight(tag_context(Tag, Context), G) :- assertz(G:tag_context(Tag, Context)).
add_weight(connections(Right, Costs), G) :- assertz(G:connections(Right, Costs)).

large_fact(Large, Name, Fact, Place) :-
    Large \== none,
    directory_file_path(Large, Name, File),
    setup_call_cleanup(open(File, read, In, [encoding(utf8)]), stream_fact(File, In, Fact, Place), close(In)).

%!  all_stems(+Grammar, +Large, :Progress, -Stems:list(pair)) is det.
%
%   Stems has a Surface-stem(Class, Cost, Form) for each allomorph of each stem,
%   the listed ones first.

all_stems(G, Large, Progress, Stems) :-
    call_cleanup(merged_stems(G, Large, Progress, Stems),
                 maplist(retractall, [ profile(_, _), listed(_, _, _), replaced(_, _, _, _),
                                       template(_, _, _), reach(_, _, _), shared(_, _, _), syllable_kind(_, _) ])).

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
        listed_cost(G, Form, Tag, Cost)
    ),
    exclude(stated(G, Category, Properties), Imported, Kept),
    append(Properties, Kept, Merged),
    located(Place, ( basic_entries(G, stem, Form, Category, Merged, Entries),
                     findall(Item, listed_item(G, Form, Entries, Item), Items) )),
    forall(memberchk(honorific_of:Plain, Properties), assertz(G:honorific_of(Plain, Form))),
    member(stem(Class, Text, Surface), Items),
    note_example(G, Class, Text, Surface).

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

imported_stem(G, Large, Progress, Stem) :-
    large_fact(Large, 'words.pl', Fact, Place),
    Place = _:Line,
    ( Line mod 1000 =:= 0 -> Percent is min(59, Line // 800), call(Progress, Percent) ; true ),
    imported(Fact, Place, G, Stem).

imported(profile(Number, Properties), _, _, _) :-
    assertz(profile(Number, Properties)),
    fail.
imported(words(Category, Cost, Profile, Text), Place, G, Surface-stem(Class, Cost, Spelt)) :-
    profile_reach(G, Category, Profile, Place, Reach),
    split_string(Text, " ", "", Forms),
    member(Form, Forms),
    term_hash(Form, Hash),
    (   listed(Hash, Form, Category)
    ->  profile(Profile, Properties),
        atom_string(Name, Form),
        assertz(replaced(Name, Category, Cost, Properties)),
        fail
    ;   imported_item(G, Form, Category, Profile, Reach, stem(Class, Spelt, Surface))
    ).

% The rules run once for each end of a stem that they can tell apart.
imported_item(G, Form, Category, Profile, Reach, Item) :-
    string_length(Form, Length),
    stem_end(Reach, G, Form, Length, Start, End),
    Size is min(Length, 3),
    Key = key(Profile, Category, End, Size),
    term_hash(Key, Hash),
    (   shared(Hash, Key, Ends)
    ->  member(Ended, Ends),
        with_start(Start, Ended, Item)
    ;   template(Profile, Category, Template),
        with_form(Template, Form, Entry),
        stem_items(G, Entry, Items),
        forall(member(stem(Class, Text, Surface), Items), note_example(G, Class, Text, Surface)),
        ( maplist(with_start(Start), Ends, Items) -> assertz(shared(Hash, Key, Ends)) ; true ),
        member(Item, Items)
    ).

stem_end(unedited, G, Form, Length, Form, Kind) :-
    !,
    string_code(Length, Form, Last),
    (   syllable_kind(Last, Known)
    ->  Kind = Known
    ;   char_code(Char, Last),
        spelling_kind(G, Char, Rules),
        variant_sha1(Rules, Kind),
        assertz(syllable_kind(Last, Kind))
    ).
stem_end(Reach, _, Form, Length, Start, End-Longer) :-
    ( Reach == all -> Cut = 0 ; Cut is max(0, Length - Reach) ),
    Longer is sign(Cut),
    sub_string(Form, 0, Cut, _, Start),
    sub_string(Form, Cut, _, 0, End).

with_start(Start, stem(Class, "", ""), stem(Class, Start, Start)) :- !.
with_start(Start, stem(Class, FormEnd, SurfaceEnd), stem(Class, Form, Surface)) :-
    string_concat(Start, FormEnd, Form),
    string_concat(Start, SurfaceEnd, Surface).

profile_reach(_, Category, Profile, _, Reach) :-
    reach(Profile, Category, Reach),
    !.
profile_reach(G, Category, Profile, Place, Reach) :-
    located(Place, ( profile(Profile, Properties), basic_entries(G, stem, '', Category, Properties, [Entry]) )),
    rule_reach(G, Entry, Reach),
    assertz(template(Profile, Category, Entry)),
    assertz(reach(Profile, Category, Reach)).

note_example(G, Class, Form, Surface) :-
    (   G:stem_example(Class, _, _)
    ->  true
    ;   assertz(G:stem_example(Class, Form, Surface))
    ).
