:- module(kolag_unimorph,
          [ unimorph_pairs/3,           % +Grammar, +Tags, -Pairs
            unimorph_tags/3             % +Grammar, +Features, -Tags
          ]).
:- use_module('../core/combine').
:- use_module('../core/errors').

/** <module> UniMorph tags, by the lexicon's table
*/

%!  unimorph_pairs(+Grammar, +Tags:text, -Pairs) is det.

unimorph_pairs(G, Text, Pairs) :-
    string_upper(Text, Upper),
    tag_set(Upper, Tags),
    findall(Set-Row, ( G:unimorph(Written, Row), tag_set(Written, Set) ), Rows),
    findall(Tag, ( member(Set-_, Rows), member(Tag, Set) ), Known),
    forall(member(Tag, Tags), known_name("UniMorph tag", Tag, Known)),
    findall(Size-Row, ( member(Set-Row, Rows), ord_subset(Set, Tags), length(Set, Size) ), Applying),
    sort(1, @>=, Applying, MostSpecificFirst),
    pairs_values(MostSpecificFirst, Lists),
    append(Lists, All),
    sort(1, @<, All, Pairs).

tag_set(Text, Tags) :-
    split_string(Text, ";+", " ", Strings),
    findall(Tag, ( member(String, Strings), String \== "", atom_string(Tag, String) ), Unsorted),
    sort(Unsorted, Tags).

%!  unimorph_tags(+Grammar, +Features, -Tags:string) is det.

unimorph_tags(G, Features, Text) :-
    findall(Written-Set, ( G:unimorph(Written, Row), unifies(Row, Features), tag_set(Written, Set) ), Rows),
    findall(Part,
            ( member(Written-Set, Rows),
              \+ ( member(_-Other, Rows), Other \== Set, ord_subset(Set, Other) ),
              split_string(Written, ";", "", Parts),
              member(Part, Parts)
            ),
            All),
    list_to_set(All, Distinct),
    atomic_list_concat(Distinct, ;, Joined),
    atom_string(Joined, Text).
