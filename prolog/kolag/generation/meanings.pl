:- module(kolag_meanings,
          [ base_meaning/4,             % +Analyzer, +Items, -Base, -Meaning
            familiar_plans/4            % +Analyzer, +Lemma, +Plans, -Familiar
          ]).
:- encoding(utf8).
:- use_module('../analysis/paths').
:- use_module(lexemes).
:- use_module(plans).

/** <module> What a headword means, and which of its homographs a learner means

A word that has a gloss is a familiar one.
*/

%!  base_meaning(+Analyzer, +Items, -Base:string, -Meaning:string) is det.
%
%   Meaning is the gloss of a lexeme, and Base is empty. Or else Base is the word that it is made from, and Meaning that word's.

base_meaning(Analyzer, Items, Base, Meaning) :-
    arg(1, Analyzer, G),
    items_surface(G, Items, Surface),
    Items = [First|Rest],
    (   Rest == [], item_gloss(G, First, Meaning)
    ->  Base = ""
    ;   Rest = [_, _], atom_string(Whole, Surface), G:gloss(Whole, _, Gloss)
    ->  Base = "", atom_string(Gloss, Meaning)
    ;   Rest = [_], item_gloss(G, First, Meaning)
    ->  items_lemma(G, [First], Base)
    ;   Rest == [], conjugates(G, First), derived_from(Analyzer, Surface, Base, Meaning)
    ->  true
    ;   Base-Meaning = ""-""
    ).

item_gloss(G, Item, Gloss) :-
    item_morpheme(G, Item, Morpheme),
    get_dict(gloss, Morpheme, Name),
    Name \== '',
    atom_string(Name, Gloss).

conjugates(G, Item) :-
    item_morpheme(G, Item, Morpheme),
    get_dict(citation, Morpheme, _).

% The large lexicon lists some derived words whole. A noun of one syllable has too many homographs to explain one.
derived_from(Analyzer, Form, Noun, Meaning) :-
    arg(1, Analyzer, G),
    string_concat(Noun, Suffix, Form),
    string_length(Noun, Length),
    Length > 1,
    atom_string(Spelling, Suffix),
    once(( G:spelt_as(Spelling, _, Identity), G:sibling(Identity, Item), G:morpheme(Item, Morpheme),
           _{role:derivation, citation:_} :< Morpheme )),
    stem_slot(Analyzer, Noun, [Stem|_]),
    \+ conjugates(G, Stem),
    item_gloss(G, Stem, Meaning).

%!  familiar_plans(+Analyzer, +Lemma:string, +Plans, -Familiar) is det.
%
%   A predicate gains its familiar homographs of other tags: 늦다 is a verb too.
%   Any other word that is not familiar gives way to one that is: 너무 is the adverb.

familiar_plans(Analyzer, Lemma, Plans, Familiar) :-
    arg(1, Analyzer, G),
    (   Plans = [[[Item|_]]|_], Item = stem(_, Form, _)
    ->  findall([Slot], distinct(Tag, rival(Analyzer, Form, Item, Plans, Tag, Slot)), Rivals),
        (   Form \== Lemma
        ->  append(Plans, Rivals, Familiar)
        ;   G:stem_allomorph(Class, Own), Item = stem(Class, _, _), get_dict(imported, Own, _),
            \+ item_gloss(G, Item, _), Rivals = [Rival|_]
        ->  Familiar = [Rival]
        ;   Familiar = Plans
        )
    ;   Familiar = Plans
    ).

rival(Analyzer, Form, Item, Plans, Tag, Slot) :-
    arg(1, Analyzer, G),
    stem_slot(Analyzer, Form, Slot),
    Slot = [Other|_],
    item_gloss(G, Other, _),
    ( conjugates(G, Item) -> conjugates(G, Other) ; \+ conjugates(G, Other) ),
    item_tag(G, Other, Tag),
    \+ ( member([[Known|_]], Plans), item_tag(G, Known, Tag) ).

item_tag(G, Item, Tag) :-
    item_morpheme(G, Item, Morpheme),
    get_dict(tag, Morpheme, Tag).
