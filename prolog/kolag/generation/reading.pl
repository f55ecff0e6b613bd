:- module(kolag_reading,
          [ path_reading/3,             % +Grammar, +Path, -Reading
            step_dict/3,                % +Grammar, +Step, -Dict
            allomorph_dict/3,           % +Grammar, +Allomorph, -Dict
            entry_allomorphs/3,         % +Analyzer, +Form, -Allomorphs
            public_features/3           % +Grammar, +Features, -Options
          ]).
:- use_module('../analysis/analysis').
:- use_module('../analysis/analyzer').
:- use_module('../core/features').
:- use_module('../core/hangul').
:- use_module(lexemes).
:- use_module('../analysis/paths').
:- use_module('../compile/stems').

/** <module> Readings, steps and allomorphs with their features named
*/

%!  path_reading(+Grammar, +Path, -Reading:dict) is det.

path_reading(G, Path, Reading) :-
    arg(2, Path, Spaced),
    items_words(Spaced, Words),
    append(Words, Items),
    Words = [First|_],
    items_surface(G, Items, Surface),
    items_lemma(G, First, Lemma),
    maplist(atom_string, [SurfaceAtom, LemmaAtom], [Surface, Lemma]),
    maplist(item_morpheme(G), Items, Morphemes0),
    maplist(morpheme_dict, Morphemes0, Morphemes),
    items_steps(G, Items, Steps),
    last(Steps, _-Features),
    public_features(G, Features, Options),
    maplist(step_dict(G), Steps, Derivation),
    ( guessed_path(Path) -> Guessed = true ; Guessed = false ),
    Reading = reading{ surface:SurfaceAtom, lemma:LemmaAtom, morphemes:Morphemes, features:Options,
                       guessed:Guessed, derivation:Derivation
                     }.

%!  public_features(+Grammar, +Features, -Options) is det.

public_features(G, Features, Options) :-
    named_features(G, [lexical, inflection], Features, Options).

morpheme_dict(Morpheme, morpheme{form:Form, surface:Surface, tag:Tag, gloss:Gloss}) :-
    _{form:FormLetters, letters:Letters, tag:Lower, gloss:Gloss} :< Morpheme,
    maplist(written, [FormLetters, Letters], Strings),
    maplist(atom_string, [Form, Surface], Strings),
    upcase_atom(Lower, Tag).

%!  allomorph_dict(+Grammar, +Allomorph, -Dict) is det.
%
%   Dict has the keys of a morpheme, and `role`, `requires` and `features`.

allomorph_dict(G, Allomorph, Dict) :-
    morpheme_dict(Allomorph, Plain),
    _{role:Role, after:After, result:Result} :< Allomorph,
    named_pairs(G, After, Requires),
    exclude(cleared, Result, Given),
    named_pairs(G, Given, Features),
    put_dict(Plain, step{role:Role, requires:Requires, features:Features}, Dict).

cleared(_-1).

%!  step_dict(+Grammar, +Step, -Dict) is det.
%
%   As allomorph_dict/3, with the features of the whole word so far.

step_dict(G, Allomorph-Features, Dict) :-
    allomorph_dict(G, Allomorph, Own),
    named_features(G, [combination, lexical, inflection], Features, Options),
    put_dict(features, Own, Options, Dict).

%!  entry_allomorphs(+Analyzer, +Form:string, -Allomorphs) is det.
%
%   Allomorphs are the standard ones of every entry that is listed as Form, or has it as its headword.

entry_allomorphs(Analyzer, Form, Allomorphs) :-
    findall(Allomorph, ( entry_allomorph(Analyzer, Form, Allomorph), \+ get_dict(mistake, Allomorph, _) ), All),
    list_to_set(All, Allomorphs).

entry_allomorph(Analyzer, Word, Allomorph) :-
    arg(1, Analyzer, G),
    sub_string(Word, 0, _, _, Form),
    stem_spelt(Analyzer, Form, stem(Class, _, Form)),
    ( Form == Word -> true ; items_lemma(G, [stem(Class, Form, Form)], Word) ),
    stem_entry(G, Class, Form, Entry),
    stem_items(G, Entry, Items),
    member(Item, Items),
    item_morpheme(G, Item, Allomorph).
entry_allomorph(Analyzer, Form, Allomorph) :-
    arg(1, Analyzer, G),
    G:affix_source(Entry, Form, _, _),
    G:affix_allomorph(_, Allomorph),
    get_dict(entry, Allomorph, Entry).
