:- module(kolag_constructions,
          [ lemma_surfaces/4,           % +Analyzer, +Lemma, +Options, -Surfaces
            named_constructions/3,      % +Grammar, +Names, -Constructions
            plan_phrases/5              % +Analyzer, +Plan, +Constructions, +Asked, -Groups
          ]).
:- encoding(utf8).
:- use_module('../core/combine').
:- use_module('../core/errors').
:- use_module('../core/features').
:- use_module(generate).
:- use_module(lexemes).
:- use_module(plans).
:- use_module(memo).
:- use_module('../analysis/analyzer').
:- use_module('../analysis/paths').
:- use_module(spell).

/** <module> Generating the patterns that take several words

A construction is built on a word, or on another construction. The last word
takes the features that were asked for, and each word before it the `link` of
the construction that follows. lexicon/teaching/constructions.pl has the facts.

What is asked is asked(Pairs, Contraction). A phrase is phrase(Words, Main, Last):
its words as strings, and the forms of its main verb and of its last word.
*/

%!  lemma_surfaces(+Analyzer, +Lemma:string, +Options, -Surfaces:list(string)) is det.
%
%   As lemma_forms/4, but Options may have construction(NameOrNames).
%
%   @throws an `ill_formed` error if there is no such form.

lemma_surfaces(Analyzer, Lemma, Options, Surfaces) :-
    must_be(list, Options),
    (   select(Option, Options, Others), ground(Option), memberchk(Option, [construction(Named), construction = Named])
    ->  flatten([Named], Names),
        construction_surfaces(Analyzer, Lemma, Names, Others, Surfaces)
    ;   lemma_forms(Analyzer, Lemma, Options, Forms),
        surfaces(Forms, Surfaces)
    ).

construction_surfaces(Analyzer, Lemma, Names, Options, Surfaces) :-
    arg(1, Analyzer, G),
    named_constructions(G, Names, Constructions),
    request(G, Options, request(Lexical, Named, _), Contraction),
    lemma_plans(Analyzer, Lemma, Lexical, [Homographs|_]),
    plans_in_use(G, Lemma, Homographs, Plans),
    findall(Surface,
            ( member(Plan, Plans),
              plan_phrases(Analyzer, Plan, Constructions, asked(Named, Contraction), Groups),
              member(_-Phrases, Groups),
              member(Surface-_, Phrases)
            ),
            All),
    ( All == [] -> impossible(G, Lemma-Plans, Constructions, Named) ; list_to_set(All, Surfaces) ).

% 안 이해해요 is no spelling of 이해 안 해요, though the dictionary has an adjective 이해하다.
plans_in_use(G, Lemma, Homographs, Plans) :-
    atom_string(Name, Lemma),
    (   G:usual(Name, Lexical), include(plan_has(G, Lexical), Homographs, Usual), Usual \== []
    ->  Plans = Usual
    ;   Plans = Homographs
    ).

%!  named_constructions(+Grammar, +Names, -Constructions:list(dict)) is det.
%
%   Constructions are in the grammar's order, the outermost first.

named_constructions(G, Names, Constructions) :-
    maplist(named_construction(G), Names, Named),
    sort(Named, Distinct),
    sort(order, @>=, Distinct, Constructions),
    (   nextto(One, Other, Constructions), _{order:Order, name:First} :< One, _{order:Order, name:Second} :< Other
    ->  fail_with(ill_formed, "the constructions ~w and ~w do not combine", [First, Second])
    ;   true
    ).

named_construction(G, Given, Construction) :-
    ( G:construction_name(Given, Name) -> true ; Name = Given ),
    (   G:construction(Name, Found)
    ->  Construction = Found
    ;   findall(Known, ( G:construction(Known, _) ; G:construction_name(Known, _) ), Names),
        known_name(construction, Given, Names)
    ).

%!  plan_phrases(+Analyzer, +Plan, +Constructions, +Asked, -Groups:list(pair)) is det.
%
%   There is a group for each word that says it, as Whose-Phrases. Whose is
%   `own` for Plan, and `other` for an honorific word or an opposite. A phrase
%   here is Surface-Main, and the usual spelling comes first.

plan_phrases(Analyzer, Plan, Constructions, asked(Stated, Contraction), Groups) :-
    arg(1, Analyzer, G),
    findall(Whose-Phrases,
            ( \+ ( member(Construction, Constructions), broken_limit(Construction, Stated, _) ),
              with_defaults(G, Constructions, Stated, Pairs),
              replacement(Analyzer, Plan, Constructions, Chosen, Left),
              speaker(Analyzer, Chosen, Pairs, Final),
              ( Final == Plan -> Whose = own ; Whose = other ),
              findall(Surface-Main,
                      ( built(Left, Analyzer, Final, asked(Pairs, Contraction), phrase(Words, Main, _)),
                        atomic_list_concat(Words, ' ', Joined),
                        atom_string(Joined, Surface)
                      ),
                      Phrases),
              Phrases \== []
            ),
            Groups).

broken_limit(Construction, Pairs, Index-Allowed) :-
    get_dict(only, Construction, Only),
    member(Index-Allowed, Only),
    memberchk(Index-Set, Pairs),
    Set /\ Allowed =:= 0.

% A default is for a word that ends the sentence, so only the outermost construction may have one.
with_defaults(G, Constructions, Stated, Pairs) :-
    (   Constructions = [Outermost|Inner]
    ->  \+ ( member(Construction, Inner), \+ get_dict(default, Construction, []) ),
        get_dict(default, Outermost, Default),
        ( unfinished(G, Stated) -> Pairs = Stated ; overridden(Default, Stated, Pairs) )
    ;   Pairs = Stated
    ).

unfinished(G, Pairs) :-
    member(Name, [function, connective]),
    G:feature(Name, Index, _, _),
    memberchk(Index-Set, Pairs),
    \+ G:unmarked(Index, Set),
    !.

% An honorific request goes first to the honorific words, if the verb has any.
speaker(Analyzer, [[stem(Class, Form, _)|_]], Pairs, Plan) :-
    arg(1, Analyzer, G),
    feature_pairs(G, [honorific:true], Honouring),
    once(( G:customary(Request, Added), pairs_satisfy(Pairs, Request) ; Added = [] )),
    overridden(Added, Pairs, Meant),
    subset(Honouring, Meant),
    G:stem_allomorph(Class, Allomorph),
    _{listed:_, citation:Citation} :< Allomorph,
    atom_string(Plain, Form),
    distinct(Honorific, G:honorific_of(Plain, Honorific)),
    string_concat(Honorific, Citation, Lemma),
    lemma_plans(Analyzer, Lemma, [], [[Plan|_]|_]),
    may_stand_in(G, Pairs, Plan).
speaker(_, Plan, _, Plan).

replacement(Analyzer, Plan, Constructions, Final, Left) :-
    arg(1, Analyzer, G),
    (   append(Outer, [Innermost], Constructions),
        plan_word(G, Plan, Lemma, Tags),
        G:replaced(Lemma, Tag, Names, Other),
        memberchk(Tag, Tags),
        get_dict(name, Innermost, Name),
        memberchk(Name, Names)
    ->  Other \== none,
        atom_string(Other, Text),
        lemma_plans(Analyzer, Text, [], [[Final|_]|_]),
        Left = Outer
    ;   Final = Plan,
        Left = Constructions
    ).

built([], Analyzer, Plan, Asked, phrase([Surface], Form, Form)) :-
    word_form(Analyzer, Plan, Asked, Form),
    Form = form(Surface, _).
built([Construction|Inner], Analyzer, Plan, Asked, phrase(Words, Main, Last)) :-
    get_dict(adverb, Construction, Adverb),
    built(Inner, Analyzer, Plan, Asked, phrase([Verb|Rest], Main, Last)),
    arg(1, Analyzer, G),
    suits(G, Construction, Main),
    (   separable_noun(G, Plan, Noun), string_concat(Noun, Light, Verb)
    ->  Words = [Noun, Adverb, Light|Rest]
    ;   Words = [Adverb, Verb|Rest]
    ).
built([Construction|Inner], Analyzer, Plan, asked(Pairs, Contraction), phrase(Words, Main, Last)) :-
    _{name:Name, link:Link, between:Between, agrees:Agrees} :< Construction,
    arg(1, Analyzer, G),
    findall(From-To, ( G:moved(Names, From, To), memberchk(Name, Names), subset(From, Pairs) ), Moves),
    foldl(move, Moves, Link-Pairs, Linked-Kept),
    findall(Phrase, linked([Construction|Inner], Analyzer, Plan, asked(Linked, Contraction), Phrase), Starts),
    Starts \== [],
    auxiliary_plan(Analyzer, Name, asked(Kept, Contraction), Auxiliary, Spelling),
    (   Agrees == true
    ->  built(Inner, Analyzer, Plan, asked(Kept, Contraction), phrase(_, _, Model)),
        agreeing_form(G, Auxiliary, Model, Spelling, Last)
    ;   word_form(Analyzer, Auxiliary, asked(Kept, Spelling), Last)
    ),
    member(phrase(Start, Main, _), Starts),
    Last = form(Surface, _),
    append([Start, Between, [Surface]], Words).

% What stands before the auxiliary.
linked([Construction|Inner], Analyzer, Plan, Asked, Phrase) :-
    arg(1, Analyzer, G),
    (   _{on_host:true, for:Conditions} :< Construction
    ->  plan_has(G, Conditions, Plan),
        once(append(Start, [[Noun|_], _], Plan)),
        siblings(G, Noun, Shapes),
        append(Start, [Shapes], Host),
        built(Inner, Analyzer, Host, Asked, Phrase)
    ;   built(Inner, Analyzer, Plan, Asked, Phrase),
        arg(3, Phrase, Before),
        suits(G, Construction, Before)
    ).

% A table asks for the same links and auxiliaries in cell after cell.
word_form(Analyzer, Plan, Asked, Form) :-
    arg(1, Analyzer, G),
    remembered(forms(G, Plan, Asked), Forms, findall(One, distinct_form(G, Plan, Asked, One), Forms)),
    member(Form, Forms).

distinct_form(G, Plan, asked(Pairs, Contraction), Form) :-
    plan_forms(G, [Plan], request([], Pairs, []), Contraction, Forms),
    ( Forms = [Form] -> true ; distinct(Surface, ( member(Form, Forms), Form = form(Surface, _) )) ).

suits(G, Construction, form(_, Items)) :-
    get_dict(for, Construction, Conditions),
    ( Conditions == [] -> true ; items_features(G, Items, Features), unifies(Conditions, Features) ).

move(From-To, Link0-Pairs0, Link-Pairs) :-
    overridden(Link0, To, Link),
    subtract(Pairs0, From, Pairs).

separable_noun(G, Plan, Noun) :-
    once(slots_start(G, Plan, Items)),
    (   append(Start, [Suffix], Items),
        item_morpheme(G, Suffix, Morpheme),
        get_dict(tag, Morpheme, Tag),
        G:separable(Tag)
    ->  items_surface(G, Start, Noun)
    ;   plan_word(G, Plan, Lemma, _),
        once(G:separable(Lemma, Noun))
    ).

auxiliary_plan(Analyzer, Name, asked(Pairs, Contraction), Plan, Spelling) :-
    arg(1, Analyzer, G),
    findall(Index-Set, G:unmarked(Index, Set), Unmarked),
    overridden(Unmarked, Pairs, Meant),
    G:auxiliary(Name, Request, Morphemes, Own),
    pairs_satisfy(Meant, Request),
    ( Own == any -> Spelling = Contraction ; Contraction \== full, Spelling = Own ),
    vocabulary(Analyzer, Words),
    remembered(auxiliary(Words, Morphemes), Plans, maplist(morpheme_plan(Analyzer), Morphemes, Plans)),
    append(Plans, Plan).

morpheme_plan(Analyzer, Form/Tag, Plan) :-
    arg(1, Analyzer, G),
    atom_string(Form, Text),
    (   G:spelt_as(Form, Tag, Identity),
        G:sibling(Identity, Item),
        standard_item(G, Item)
    ->  siblings(G, Item, Slot),
        Plan = [Slot]
    ;   stem_plans(Analyzer, Text, Tag, [Plan|_])
    ->  true
    ;   fail_with(lexicon, "a construction needs ~w/~w, which the lexicon lacks", [Form, Tag])
    ).

% The auxiliary with the endings of Model, each in the shape that now fits.
agreeing_form(G, Auxiliary, form(_, Items), Contraction, Form) :-
    lexeme_plan(G, Items, Lexeme),
    same_length(Lexeme, Start),
    append(Start, Endings, Items),
    maplist(siblings(G), Endings, Slots),
    append(Auxiliary, Slots, Plan),
    findall(Spelt, spelt_form(G, Plan, Spelt), All),
    standard_forms(G, Contraction, [All], Forms),
    member(Form, Forms).

impossible(G, Lemma-Plans, Constructions, Pairs) :-
    findall(Name, ( member(One, Constructions), get_dict(name, One, Name) ), Outermost),
    reverse(Outermost, Names),
    atomic_list_concat(Names, ',', Named),
    pairs_text(G, Pairs, Rest),
    ( Pairs == [] -> Comma = "" ; Comma = ", " ),
    ( obstacle(G, Plans, Constructions, Pairs, Why) -> true ; Why = "Korean has no such phrase" ),
    fail_with(ill_formed, "~w has no form with construction=~w~w~w: ~w", [Lemma, Named, Comma, Rest, Why]).

obstacle(G, Plans, Constructions, Pairs, Why) :-
    member(Construction, Constructions),
    _{name:Name, for:For} :< Construction,
    (   \+ ( member(Plan, Plans), plan_has(G, For, Plan) )
    ->  Needed = For
    ;   broken_limit(Construction, Pairs, Limit),
        Needed = [Limit]
    ),
    pairs_text(G, Needed, Text),
    format(string(Why), "~w needs ~w", [Name, Text]).

pairs_text(G, Pairs, Text) :-
    findall(One,
            ( member(Index-Set, Pairs),
              G:feature(Name, Index, _, _),
              set_values(G, Index, Set, Values),
              atomic_list_concat(Values, ' or ', Either),
              atomic_list_concat([Name, =, Either], One)
            ),
            Texts),
    atomic_list_concat(Texts, ', ', Text).
