:- module(kolag_word_form,
          [ tagged_word//4              % +Analyzer, ?Lemma, ?Options, ?Form
          ]).
:- use_module(backwards).
:- use_module(forms).
:- use_module('../analysis/paths').
:- use_module('../core/combine').
:- use_module('../core/errors').
:- use_module('../core/hangul').
:- use_module('../core/word').
:- use_module('../generation/lexemes').
:- use_module('../generation/plans').
:- use_module('../generation/paradigm').
:- use_module('../generation/reading').
:- use_module('../generation/spell').

/** <module> The word grammar over a list of morphemes

word//5 runs over letters. Here a list of Form/Tag proposes its allomorphs, and
the letters are its result. Where the list is yet to be made, the tables that
were compiled from word//5 give the same words, the common ones first.
*/

%!  tagged_word(+Analyzer, ?Lemma, ?Options, ?Form)// is nondet.
%
%   The morphemes of Form, which is a form of Lemma that has at least the features of Options.
%
%   @throws an instantiation error if the first morpheme, Lemma and Form are all unbound.

tagged_word(Analyzer, Lemma, Options, Form, List, Rest) :-
    arg(1, Analyzer, G),
    ( var(Options) -> Given = [] ; must_be(list, Options), partition(ground, Options, Given, Open) ),
    wanted_features(G, Given, Inflections),
    lexical_features(G, Given, Lexical),
    distinct(word(Lemma, Options, Form, Morphemes),
             ( derivation(Analyzer, Lemma-Given, Form, List, form(Surface, Items, Features)),
               unifies(Inflections, Features),
               unifies(Lexical, Features),
               ( var(Options) -> public_features(G, Features, Options) ; maplist(read_off(G, Features), Open) ),
               one_of([Surface], Form),
               lexeme_headword(G, Items, Headword),
               one_of([Headword], Lemma),
               maplist(tagged_item(G), Items, Morphemes)
             )),
    terminals(Morphemes, List, Rest).

terminals([]) --> [].
terminals([Form/Tag|Morphemes]) -->
    [Form/Given],
    { var(Given) -> Given = Tag ; downcase_atom(Given, Tag) },
    terminals(Morphemes).

read_off(G, Features, Option) :-
    option_parts(Option, Name, Value),
    findall(Known, G:feature(Known, _, _, _), Names),
    known_name(feature, Name, Names),
    feature_value(G, Features, Name, Value).

derivation(Analyzer, Lemma-Given, Form, List, form(Surface, Items, Features)) :-
    arg(1, Analyzer, G),
    G:depth_bound(Bound),
    (   List == []
    ->  fail
    ;   nonvar(List), List = [First|_], nonvar(First), First = Stem/_, nonvar(Stem)
    ->  phrase(word(G, listed_next(Analyzer), plan([], List, Items)-plan([], _, []), Bound, Steps), Letters),
        last(Steps, _-Features),
        spelling(Letters, Surface)
    ;   nonvar(Form)
    ->  word_items(Analyzer, Form, Items),
        items_features(G, Items, Features),
        items_surface(G, Items, Surface)
    ;   must_be(nonvar, Lemma),
        text_to_string(Lemma, Text),
        unless_ill_formed(paradigm_plans(Analyzer, Text, Given, Plans)),
        plans_items(G, Plans, Bound, form(Surface, Items, Features))
    ).

% A plan holds the rest of the current morpheme, the list that is left, and the items to come.
listed_next(_, _, Allomorph, plan([Allomorph|Queue], List, Items), plan(Queue, List, Items)) -->
    [].
listed_next(Analyzer, Left, Allomorph, plan([], [Form/Tag|List], [Item|Items]), plan(Queue, List, Items)) -->
    { arg(1, Analyzer, G),
      ( var(Form) -> next_inflection(G, Left, Item) ; named_item(Analyzer, Form, Item) ),
      tagged_item(G, Item, Shown),
      terminals([Shown], [Form/Tag], []),
      item_allomorphs(G, Item, [Allomorph|Queue])
    }.

next_inflection(G, Left, Number) :-
    G:inflection(_, Morphemes),
    member(Number-After, Morphemes),
    unifies(After, Left).

named_item(Analyzer, Form, Item) :-
    arg(1, Analyzer, G),
    must_be(atom, Form),
    atom_string(Form, Text),
    (   distinct(Item, ( stem_slot(Analyzer, Text, Slot), member(Item, Slot) ))
    ;   G:spelt_as(Form, _, Identity),
        G:sibling(Identity, Item),
        standard_item(G, Item)
    ).
