:- module(kolag_plans,
          [ lemma_plans/4,              % +Analyzer, +Lemma, +Lexical, -Choices
            stem_plans/4,               % +Analyzer, +Form, +Tag, -Plans
            stem_slot/3,                % +Analyzer, +Form, -Slot
            unlisted_plan/5,            % +Analyzer, +Form, +Category, +Properties, -Plan
            nominal_plan/3,             % +Analyzer, +Form, -Plan
            suppletive_plans/3,         % +Grammar, +Plans, -Others
            full_plan/4,                % +Grammar, +Plan, +Request, -Full
            may_stand_in/3              % +Grammar, +Request, +Plan
          ]).
:- use_module('../analysis/analysis').
:- use_module('../analysis/analyzer').
:- use_module('../analysis/costs').
:- use_module('../analysis/paths').
:- use_module('../compile/dictionary').
:- use_module('../compile/guess').
:- use_module('../compile/stems').
:- use_module('../core/combine').
:- use_module('../core/errors').
:- use_module('../core/features').
:- use_module('../core/hangul').
:- use_module('../source/allomorphs').
:- use_module('../source/entries').
:- use_module(lexemes).
:- use_module(memo).
:- use_module(spell).

/** <module> From a headword to its plans

A headword is a listed stem, a derived one, or else an unknown one. Plans are as in lexemes.pl.
*/

%!  lemma_plans(+Analyzer, +Lemma:string, +Lexical, -Choices:list(list)) is det.
%
%   Each choice is a list of homographs with the Lexical features. A later
%   choice is for when the earlier ones give nothing.

lemma_plans(Analyzer, Lemma, Lexical, Choices) :-
    vocabulary(Analyzer, Words),
    remembered(lemma(Words, Lemma, Lexical), Found, lemma_choices(Analyzer, Lemma, Lexical, Found)),
    Choices = Found.

lemma_choices(Analyzer, Lemma, Lexical, Choices) :-
    single_word(Lemma),
    ( Lemma == "" -> fail_with(argument, "the lemma is empty", []) ; true ),
    arg(1, Analyzer, G),
    ( cited(G, Lemma, Stem) -> predicate_plans(Analyzer, Stem, Lexical, Predicates) ; Predicates = [] ),
    ( nominal_plan(Analyzer, Lemma, Nominal), plan_has(G, Lexical, Nominal) -> Nominals = [Nominal] ; Nominals = [] ),
    exclude(==([]), [Predicates, Nominals], Listed),
    (   Listed \== []
    ->  Choices = Listed
    ;   derived_plans(Analyzer, Lemma, Lexical, Derived), Derived \== []
    ->  usual_first(G, Lemma, Derived, Ordered),
        Choices = [Ordered]
    ;   unknown_plan(Analyzer, Lemma, Lexical, Plan)
    ->  Choices = [[Plan]]
    ;   fail_with(ill_formed, "the lexicon has no such word as ~w", [Lemma])
    ).

usual_first(G, Lemma, Plans, Ordered) :-
    atom_string(Name, Lemma),
    ( G:usual(Name, Lexical) -> true ; Lexical = [] ),
    partition(plan_has(G, Lexical), Plans, Usual, Others),
    append(Usual, Others, Ordered).

cited(G, Lemma, Stem) :-
    remembered(citation(G), Citations,
               findall(One, once(( G:category(_, Properties), memberchk(citation:One, Properties) )), Citations)),
    member(Citation, Citations),
    string_concat(Stem, Citation, Lemma),
    Stem \== "".

% Imported homographs give way to the grammar's own, and those never met in text to the others.
predicate_plans(Analyzer, Stem, Lexical, Plans) :-
    arg(1, Analyzer, G),
    look_up(G, Stem, Line),
    findall(One, predicate_item(Analyzer, Line, Lexical, One), All),
    exclude(attested(G, [yes, no]), All, Own),
    (   Own \== []
    ->  Both = Own
    ;   exclude(attested(G, no), All, Attested),
        ( Attested == [] -> Stems = All ; Stems = Attested ),
        findall(One, likelier_affix(G, Stem, Lexical, Stems, One), Affixes),
        append(Stems, Affixes, Both)
    ),
    ranked_plans(G, Line, Both, Plans).

predicate_item(Analyzer, Line, Lexical, Listed-Item) :-
    arg(1, Analyzer, G),
    base_item(Analyzer, Line, Listed, Item),
    item_field(G, Item, citation, _),
    plan_has(G, Lexical, [[Item]]).

likelier_affix(G, Stem, Lexical, Stems, affix-Item) :-
    initial_affix(G, Stem, Item),
    plan_has(G, Lexical, [[Item]]),
    affix_cost(G, Item, Cost),
    forall(member(Rival, Stems), ( item_cost(G, Rival, Other), Cost < Other )).

% A candidate is Listed-Item, where Listed is the stem as the dictionary has it, or `affix`.
item_cost(G, Listed-Item, Cost) :-
    ( Listed == affix -> affix_cost(G, Item, Cost) ; stem_cost(G, Listed, Cost) ).

% Most words have no homograph, and need no rank.
ranked(Rank, Candidates, Sorted) :-
    (   Candidates = [_, _|_]
    ->  map_list_to_pairs(Rank, Candidates, Keyed),
        keysort(Keyed, Ordered),
        pairs_values(Ordered, Sorted)
    ;   Sorted = Candidates
    ).

% Plans has a plan for the morpheme of each candidate, the likeliest first.
ranked_plans(G, Line, Candidates, Plans) :-
    ranked(item_cost(G), Candidates, Sorted),
    maplist(item_plan(G, Line), Sorted, All),
    ( All = [_, _|_] -> list_to_set(All, Plans) ; Plans = All ).

item_plan(G, Line, _-Item, [Slot]) :-
    line_siblings(G, Line, Item, Slot).

% Only an imported stem has this feature.
attested(G, Values, _-Item) :-
    G:feature(attested, _, _, _),
    remembered(attested(G, Values), Pairs, feature_pairs(G, [attested:Values], Pairs)),
    plan_has(G, Pairs, [[Item]]).

base_item(Analyzer, Line, stem(Class, Own, Form), stem(Class, Form, Form)) :-
    arg(1, Analyzer, G),
    Line = line(Form, _),
    known_stem(Analyzer, Line, stem(Class, Own, Form)),
    \+ type_field(G, Class, doubtful, true).

initial_affix(G, Form, Number) :-
    atom_string(Spelling, Form),
    G:spelt_as(Spelling, _, Identity),
    once(( G:sibling(Identity, Number),
           G:morpheme(Number, Morpheme),
           _{citation:_, form:Letters} :< Morpheme,
           letters(Form, Letters),
           starts_word(G, Morpheme),
           standard_item(G, Number)
         )).

%!  suppletive_plans(+Grammar, +Plans, -Others) is det.
%
%   Others are the listed words that supply some of the forms of Plans.

suppletive_plans(G, Plans, Others) :-
    findall(Other, suppletive_plan(G, Plans, Other), All),
    ( All == [] -> Others = [] ; list_to_set(All, Others) ).

suppletive_plan(G, Plans, [Slot]) :-
    member([[stem(Class, Form, _)|_]], Plans),
    type_field(G, Class, listed, Plain),
    atom_string(Plain, Form),
    G:honorific_of(Plain, Other),
    type_field(G, Class, tag, Tag),
    once(listed_item(G, Other, Tag, Item)),
    siblings(G, Item, Slot).

%!  full_plan(+Grammar, +Plan, +Request:list(pair), -Full) is semidet.
%
%   Plan is a short word, and for Request it has the forms of the listed word Full.

full_plan(G, [[stem(Class, Form, _)|_]], Request, [Slot]) :-
    atom_string(Short, Form),
    G:shortened(Short, Name, Requests),
    pairs_satisfy(Request, Requests),
    G:stem_allomorph(Class, Allomorph),
    _{listed:Short, tag:Tag} :< Allomorph,
    listed_item(G, Name, Tag, Item),
    !,
    siblings(G, Item, Slot).

listed_item(G, Name, Tag, stem(Class, Form, Surface)) :-
    atom_string(Name, Form),
    G:stem_example(Class, Form, Surface),
    G:stem_allomorph(Class, Allomorph),
    _{listed:Name, tag:Tag} :< Allomorph.

%!  may_stand_in(+Grammar, +Request:list(pair), +Plan) is semidet.
%
%   Plan, a word that supplies forms of another, may do so for Request.

may_stand_in(G, Request, [[stem(_, Form, _)|_]]) :-
    atom_string(Stem, Form),
    forall(( G:stands_in(Stem, Limits), member(Index-Allowed, Limits), memberchk(Index-Set, Request) ),
           Set /\ Allowed =\= 0).

%!  nominal_plan(+Analyzer, +Form:string, -Plan) is nondet.
%
%   Plan is a listed word that does not conjugate. Those with a paradigm come
%   first, and among them the grammar's and the user's own stems.

nominal_plan(Analyzer, Form, [Slot]) :-
    arg(1, Analyzer, G),
    look_up(G, Form, Line),
    findall(One, nominal_item(Analyzer, Line, One), All),
    ranked(nominal_rank(G), All, Sorted),
    member(_-Item, Sorted),
    line_siblings(G, Line, Item, Slot).

nominal_item(Analyzer, Line, Listed-Item) :-
    arg(1, Analyzer, G),
    base_item(Analyzer, Line, Listed, Item),
    \+ item_field(G, Item, citation, _).

nominal_rank(G, Listed-Item, Order-Cost) :-
    arg(1, Item, Class),
    remembered(nominal_order(G, Class), Order, nominal_order(G, Item, Order)),
    item_cost(G, Listed-Item, Cost).

nominal_order(G, Item, order(Bare, Imported)) :-
    ( attested(G, [yes, no], _-Item) -> Imported = 1 ; Imported = 0 ),
    items_features(G, [Item], Features),
    ( G:paradigm_cells(Conditions, _), unifies(Conditions, Features) -> Bare = 0 ; Bare = 1 ).

% The simplest readings of the headword that end in a lexeme and its citation ending.
derived_plans(Analyzer, Lemma, Lexical, Plans) :-
    arg(1, Analyzer, G),
    short_enough(Lemma),
    (   cited(G, Lemma, Stem)
    ->  string_concat(Stem, Citation, Lemma),
        start_paths(Analyzer, Stem, citation_tails(Analyzer, Citation), Paths)
    ;   Paths = []
    ),
    findall(One, headword_plan(G, Lemma, Lexical, Paths, One), All),
    keysort(All, Sorted),
    simplest(Sorted, _, [], Plans).

citation_tails(Analyzer, Citation, State, Tails) :-
    arg(1, Analyzer, G),
    remembered(citation(G, Citation, State), Tails,
               ( state_tails(Analyzer, State, Citation, All), include(one_affix, All, Tails) )).

one_affix(path(_, [Item], _, _)) :-
    integer(Item).

headword_plan(G, Lemma, Lexical, Paths, Length-Plan) :-
    member(path(_, Items, _, _), Paths),
    headword(G, Lemma, Items),
    lexeme_plan(G, Items, Plan),
    plan_has(G, Lexical, Plan),
    length(Plan, Length).

% Of the plans that are as short as the first, one for each last slot.
simplest([Least-Plan|Sorted], Least, Heads, Plans) :-
    !,
    last(Plan, Head),
    ( memberchk(Head, Heads) -> Plans = Later ; Plans = [Plan|Later] ),
    simplest(Sorted, Least, [Head|Heads], Later).
simplest(_, _, _, []).

headword(G, Lemma, Items) :-
    append(_, [Head, _], Items),
    item_field(G, Head, citation, Citation),
    (   Head = stem(_, Form, Surface)
    ->  Form == Surface
    ;   item_field(G, Head, form, Letters),
        item_field(G, Head, letters, Letters),
        spelling(Letters, Form)
    ),
    string_concat(Form, Citation, End),
    sub_string(Lemma, _, _, 0, End).

unknown_plan(Analyzer, Lemma, Lexical, Plan) :-
    arg(1, Analyzer, G),
    (   cited(G, Lemma, Form), string_length(Form, Length), string_code(Length, Form, Last), syllable(Last),
        G:unknown(Entry), get_dict(citation, Entry, _)
    ;   Form = Lemma,
        G:unknown(Entry), \+ get_dict(citation, Entry, _)
    ),
    _{tag:Tag, result:Result} :< Entry,
    % The caller's features go to the stem, but the part of speech decides its category.
    partition(part_of_speech(G), Lexical, Part, Others),
    pairs_satisfy(Result, Part),
    named_pairs(G, Others, Options),
    findall(Name:Value, ( member(Option, Options), Option =.. [Name, Value] ), Properties),
    unlisted_plan(Analyzer, Form, Tag, Properties, Plan),
    !.

part_of_speech(G, Index-_) :-
    G:feature(pos, Index, _, _).

%!  unlisted_plan(+Analyzer, +Form, +Category, +Properties, -Plan) is det.

unlisted_plan(Analyzer, Text, Category, Properties, [Slot]) :-
    arg(1, Analyzer, G),
    (   stem_outline(G, Text, Outline),
        remembered(reach(G, Category, Properties), Reach,
                   ( text_entry(G, Text, Category, Properties, Entry), rule_reach(G, Entry, Reach) )),
        Reach == unedited
    ->  remembered(unlisted(G, Category, Properties, Outline), Classes,
                   ( unlisted_slot(G, Text, Category, Properties, Items), maplist(arg(1), Items, Classes) )),
        findall(stem(Class, Text, Text), member(Class, Classes), Slot)
    ;   unlisted_slot(G, Text, Category, Properties, Slot)
    ).

unlisted_slot(G, Text, Category, Properties, Slot) :-
    text_entry(G, Text, Category, Properties, Entry),
    stem_items(G, Entry, Items),
    include(standard_item(G), Items, Slot).

text_entry(G, Text, Category, Properties, Entry) :-
    atom_string(Form, Text),
    unlisted_entry(G, Form, Category, Properties, Entry).

%!  stem_slot(+Analyzer, +Form:string, -Slot) is nondet.
%
%   Slot has the allomorphs of a listed stem with this form.

stem_slot(Analyzer, Form, Slot) :-
    arg(1, Analyzer, G),
    look_up(G, Form, Line),
    base_item(Analyzer, Line, _, Item),
    \+ item_field(G, Item, mistake, _),
    line_siblings(G, Line, Item, Slot).

%!  stem_plans(+Analyzer, +Form:string, +Tag, -Plans) is det.
%
%   Plans are the listed or derived stems with this form and tag, likeliest first.

stem_plans(Analyzer, Form, Tag, Plans) :-
    arg(1, Analyzer, G),
    look_up(G, Form, Line),
    findall(One, tagged_item(Analyzer, Line, Tag, One), Listed),
    (   Listed == [],
        remembered(predicate(G, Tag), Cited, findall(First, once(predicate_tag(G, Tag, First)), Cited)),
        Cited = [Citation-Lexical]
    ->  string_concat(Form, Citation, Lemma),
        derived_plans(Analyzer, Lemma, Lexical, Plans)
    ;   ranked_plans(G, Line, Listed, Plans)
    ).

tagged_item(Analyzer, Line, Tag, Listed-Item) :-
    arg(1, Analyzer, G),
    base_item(Analyzer, Line, Listed, Item),
    item_field(G, Item, tag, Tag).

predicate_tag(G, Tag, Citation-Lexical) :-
    G:stem_category(Tag, Category),
    category_properties(G, Category, Properties),
    memberchk(citation:Citation, Properties),
    findall(pos:Part, memberchk(pos:Part, Properties), Written),
    feature_pairs(G, Written, Lexical).
