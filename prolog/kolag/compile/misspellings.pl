:- module(kolag_misspellings,
          [ misspelt_stems/3            % +Grammar, +Stems, -Misspelt
          ]).
:- encoding(utf8).
:- use_module('../core/errors').
:- use_module('../source/entries').
:- use_module('../source/mistakes').
:- use_module('../source/rules').
:- use_module(stems).

/** <module> The wrong spellings of stems

A wrong spelling inflects as it is spelt, but it is an allomorph of the right
stem: readings show the right form, and its siblings spell the correction.
*/

%!  misspelt_stems(+Grammar, +Stems:list(pair), -Misspelt:list(pair)) is det.
%
%   Misspelt has the allomorphs of each misspelling, laid out as Stems is. It also has those of
%   each right spelling of one word that Stems lacks.

misspelt_stems(G, Stems, Misspelt) :-
    forall(( G:misspelt_stem(Wrong, Right, Tag, _, _), G:misspelt_stem(Wrong, Other, Tag, _, _), Other \== Right ),
           assertz(G:second_meaning(Wrong, Right, Other))),
    % Such a stem is reported even where the tagger reads its letters otherwise: 최대값 as 최대 and 값.
    forall(( G:misspelt_stem(Wrong, Right, Tag, Rule, Place), Wrong \== Right, once(G:excluded(Wrong, Tag)), \+ atom_length(Wrong, 1),
             category_properties(G, Tag, Properties), \+ memberchk(citation:_, Properties) ),
           declare_proofreading_rule(G, miswritten(Rule, [Wrong -> Right]), Place)),
    findall(Form-true, ( G:misspelt_stem(_, Right, _, _, _), atom_string(Right, Form) ), Pairs),
    sort(Pairs, Distinct),
    list_to_assoc(Distinct, Meant),
    include(meant(Meant), Stems, Listed),
    keysort(Listed, Sorted),
    group_pairs_by_key(Sorted, Groups),
    ord_list_to_assoc(Groups, Rights),
    findall(Stem,
            ( G:misspelt_stem(Wrong, Right, Tag, Rule, Place),
              located(Place, findall(One, misspelt_stem(G, Rights, misspelt(Wrong, Right, Tag, Rule), One), Some)),
              member(Stem, Some)
            ),
            All),
    list_to_set(All, Misspelt).

meant(Meant, Surface-stem(_, _, Surface)) :-
    get_assoc(Surface, Meant, _).

misspelt_stem(G, Rights, misspelt(Wrong, Right, Tag, Rule), Surface-stem(Class, Cost, Form)) :-
    atom_string(Right, Form),
    right_entry(G, Rights, Form-Tag, Entry, Cost, Added),
    (   get_dict(citation, Entry, _), \+ ( sub_atom(Wrong, _, 1, 0, Last), sub_atom(Right, _, 1, 0, Last) )
    ->  unlisted_entry(G, Wrong, Tag, [], Spelt)
    ;   with_form(Entry, Wrong, Spelt)
    ),
    mistaken(G, Rule, Spelt, Mistaken),
    variant_items(G, Entry, Mistaken, Items),
    (   member(stem(Class, _, Surface), Items)
    ;   member(stem(Class, _, Surface), Added),
        ( sub_atom(Right, _, _, _, ' ') -> assertz(G:meant_stem(Class, Form, Surface)), fail ; true )
    ).

% A right spelling that the lexicon lacks, such as one with a space, is a stem like a user's.
right_entry(G, Rights, Form-Tag, Entry, Cost, Added) :-
    (   get_assoc(Form, Rights, Stems),
        member(stem(Class, Cost, _), Stems),
        G:stem_allomorph(Class, Allomorph),
        get_dict(tag, Allomorph, Tag)
    ->  stem_entry(G, Class, Form, Entry),
        Added = []
    ;   atom_string(Name, Form),
        unlisted_entry(G, Name, Tag, [], Entry),
        unweighed_cost(Cost),
        stem_items(G, Entry, Added)
    ).
