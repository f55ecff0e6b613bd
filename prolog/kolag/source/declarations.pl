:- module(kolag_declarations,
          [ declare_facts/2             % +Grammar, +Facts
          ]).
:- use_module(allomorphs).
:- use_module(boundaries).
:- use_module(entries).
:- use_module(mistakes).
:- use_module(patterns).
:- use_module(readable).
:- use_module(rules).
:- use_module(speech).
:- use_module(speech_levels).
:- use_module(textbook).
:- use_module('../core/errors').
:- use_module('../core/features').
:- use_module('../core/tally').

/** <module> Checking and expanding the facts of a grammar

docs/grammar.md describes each kind of fact.
*/

% Facts are taken pass by pass, so their order across files does not matter.
pass(1, feature(_, _, _)).
pass(1, recursion(_, _)).
pass(1, depth_bound(_)).
pass(1, letter_set(_, _)).
pass(1, category(_, _)).
pass(1, mistake(_, _)).
pass(1, class(_, _)).
pass(2, value_set(_, _, _)).
pass(3, stage(_, _, _)).
pass(3, end_rule(_)).
pass(3, unmarked(_, _)).
pass(3, customary(_, _)).
pass(3, meaning(_, _, _)).
pass(3, explanation(_, _, _)).
pass(3, meaning(_, _, _, _)).
pass(3, explanation(_, _, _, _)).
pass(3, suppletive(_, _)).
pass(3, rarity(_, _)).
pass(3, paradigm_cells(_, _)).
pass(3, unimorph(_, _)).
pass(3, unimorph(_, _, _)).
pass(3, tag_alias(_, _)).
pass(3, tag_mark(_, _)).
pass(3, quoting(_)).
pass(3, splitting(_, _)).
pass(3, tag_role(_, _)).
pass(3, whole_tag(_, _)).
pass(3, boundary(_, _, _)).
pass(3, vocabulary(_, _, _)).
pass(3, frame(_, _)).
pass(3, gloss(_, _, _)).
pass(3, excluded(_, _)).
pass(3, typo(_, _)).
pass(Pass, Fact) :-
    speech_pass(Pass, Fact).
pass(4, stage_order(_)).
pass(4, allomorph(_, _)).
pass(5, stem(_, _, _)).
pass(5, affix(_, _, _)).
pass(5, script(_, _, _)).
pass(5, unknown(_, _)).
pass(5, unlisted(_, _)).
pass(6, misspelt(_, _, _)).
pass(6, confused(_, _, _)).
pass(6, Fact) :-
    proofreading_fact(Fact).
pass(Pass, Fact) :-
    textbook_pass(Pass, Fact).
pass(Pass, Fact) :-
    speech_level_pass(Pass, Fact).

%!  declare_facts(+Grammar, +Facts:list(pair)) is det.
%
%   @throws a `lexicon` error with the file and line of the first bad fact.

declare_facts(G, Facts) :-
    forall(member(Fact-Place, Facts), located(Place, known_fact(Fact))),
    required_facts(Facts),
    forall(between(1, 4, Pass), declare_pass(G, Facts, Pass)),
    forall(member(category(Name, _)-Place, Facts),
           located(Place, basic_entries(G, affix, '', Name, [], _))),
    forall(member(class(Name, _)-Place, Facts), located(Place, description(G, Name, _))),
    declare_derived(G, Facts),
    forall(between(5, 6, Pass), declare_pass(G, Facts, Pass)).

known_fact(Fact) :-
    (   pass(_, Fact)
    ->  true
    ;   functor(Fact, Name, Arity),
        findall(Known, ( pass(_, Shape), functor(Shape, Known, _) ), Names),
        known_name("kind of fact", Name, Names),
        once(( pass(_, Shape), functor(Shape, Name, Wanted) )),
        fail_with(argument, "~w takes ~d arguments, not ~d", [Name, Wanted, Arity])
    ).

declare_pass(G, Facts, Pass) :-
    forall(( member(Fact-Place, Facts), pass(Pass, Fact) ),
           located(Place, declare(Fact, Place, G))).

required_facts(Facts) :-
    forall(( member(Needed, [feature(_, _, _), end_rule(_), depth_bound(_)]),
             \+ memberchk(Needed-_, Facts)
           ),
           ( functor(Needed, Name, Arity),
             fail_with(lexicon, "the grammar has no ~w/~d fact; a copy of a grammar needs its subfolders too", [Name, Arity])
           )).

declare_derived(G, Facts) :-
    blank_features(G, Blank),
    assertz(G:blank(Blank)),
    limit_test(G, Bias, Overflow),
    assertz(G:limits(Bias, Overflow)),
    findall(Index, required(G, Facts, Index), Indexes),
    sort(Indexes, Required),
    forall(member(Index, Required), assertz(G:required(Index))).

% Only the features that something requires decide what may follow.
required(G, Facts, Index) :-
    member(Fact-_, Facts),
    ( Fact = end_rule(Written) ; sub_term(after:Written, Fact) ),
    is_list(Written),
    member(Name:_, Written),
    G:feature(Name, Index, _, _).

declare(feature(Name, Kind, Values), _, G) :-
    declare_feature(G, Name, Kind, Values).
declare(recursion(Name, Limit), _, G) :-
    declare_recursion(G, Name, Limit).
declare(depth_bound(Steps), _, G) :-
    must_be(between(1, 500), Steps),
    assertz(G:depth_bound(Steps)).
declare(letter_set(Name, Members), _, G) :-
    must_be(list, Members),
    assertz(G:letter_set(Name, Members)).
declare(category(Name, Properties), _, G) :-
    must_be(list, Properties),
    assertz(G:category(Name, Properties)).
declare(value_set(Feature, Name, Values), _, G) :-
    feature_pair(G, Feature:Values, _),
    assertz(G:value_set(Feature, Name, Values)).
declare(stage(Name, Mode, Conditions), _, G) :-
    declare_stage(G, Name, Mode, Conditions).
declare(stage_order(Names), _, G) :-
    order_stages(G, Names).
declare(allomorph(Stage, Properties), _, G) :-
    declare_rule(G, Stage, Properties).
declare(end_rule(Written), _, G) :-
    requirements(G, Written, Requirements),
    assertz(G:ends_with(Requirements)).
declare(unmarked(Feature, Value), _, G) :-
    feature_pair(G, Feature:Value, Index-Set),
    assertz(G:unmarked(Index, Set)).
declare(customary(Request, Added), _, G) :-
    maplist(feature_pairs(G), [Request, Added], [Pairs, AddedPairs]),
    assertz(G:customary(Pairs, AddedPairs)).
declare(meaning(Feature, Values, Text), _, G) :-
    feature_pair(G, Feature:Values, Index-Set),
    assertz(G:meaning(Index, Set, Text)).
declare(explanation(Wanted, Written, Text), _, G) :-
    feature_pair(G, Wanted, Index-Set),
    requirements(G, Written, Conditions),
    assertz(G:explanation(Index, Set, Conditions, Text)).
declare(meaning(Feature, Values, English, Korean), Place, G) :-
    declare(meaning(Feature, Values, English), Place, G),
    assertz(G:korean(English, Korean)).
declare(explanation(Wanted, Written, English, Korean), Place, G) :-
    declare(explanation(Wanted, Written, English), Place, G),
    assertz(G:korean(English, Korean)).
declare(suppletive(Plain, Other), _, G) :-
    maplist(must_be(atom), [Plain, Other]),
    assertz(G:honorific_of(Plain, Other)).
declare(rarity(Written, Weight), _, G) :-
    feature_pairs(G, Written, Pairs),
    must_be(nonneg, Weight),
    assertz(G:rarity(Pairs, Weight)).
declare(paradigm_cells(Written, Axes), _, G) :-
    requirements(G, Written, Conditions),
    feature_pairs(G, Axes, _),
    assertz(G:paradigm_cells(Conditions, Axes)).
declare(unimorph(Tags, Written), Place, G) :-
    declare(unimorph(Tags, Written, both), Place, G).
declare(unimorph(Tags, Written, Use), _, G) :-
    must_be(atom, Tags),
    known_name("use of a row", Use, [both, in, out, default]),
    feature_pairs(G, Written, Pairs),
    assertz(G:unimorph(Tags, Pairs, Use)).
declare(tag_alias(Alias, Tags), _, G) :-
    must_be(list(atom), [Alias|Tags]),
    assertz(G:tag_alias(Alias, Tags)).
declare(tag_mark(Mark, Written), _, G) :-
    feature_pairs(G, Written, Pairs),
    assertz(G:tag_mark(Mark, Pairs)).
declare(Fact, _, G) :-
    speech_pass(_, Fact),
    declare_speech(G, Fact).
declare(quoting(Words), _, G) :-
    must_be(list(atom), Words),
    forall(member(Word, Words), assertz(G:quoting(Word))).
declare(splitting(Role, Forms), _, G) :-
    known_name("role of splitting", Role, [after_connective, nominal, nominal_or_noun, connective, unspaced,
                                           unspaced_before_word, first_markers, later_markers]),
    must_be(list(atom), Forms),
    forall(member(Form, Forms), assertz(G:splitting(Role, Form))).
declare(tag_role(Role, Tags), _, G) :-
    known_name("role of a tag", Role, [noun, verb, adjective, object_marker, case_marker, stop,
                                       ender, nominal, connective, particle, bound, unfinished, predicate_part,
                                       number, foreign, predicate, prefix, noun_suffix, counter, misread, after_noun]),
    known_tags(G, Tags),
    forall(member(Tag, Tags), assertz(G:tag_role(Role, Tag))).
declare(whole_tag(Suffix, Whole), _, G) :-
    known_tags(G, [Suffix, Whole]),
    assertz(G:whole_tag(Suffix, Whole)).
declare(boundary(Verdict, Before, After), _, G) :-
    declare_boundary(G, Verdict, Before, After).
declare(vocabulary(Category, Properties, Forms), Place, G) :-
    must_be(atom, Forms),
    assertz(G:vocabulary(Category, Properties, Forms, Place)).
declare(frame(Frame, Stems), _, G) :-
    maplist(must_be(atom), [Frame, Stems]),
    assertz(G:frame(Frame, Stems)).
declare(gloss(Form, Tag, Text), _, G) :-
    maplist(must_be(atom), [Form, Text]),
    category_properties(G, Tag, _),
    assertz(G:gloss(Form, Tag, Text)).
declare(excluded(Form, Category), _, G) :-
    category_properties(G, Category, _),
    assertz(G:excluded(Form, Category)).
declare(mistake(Name, Properties), _, G) :-
    declare_mistake(G, Name, Properties).
declare(misspelt(Rule, Tag, Changes), Place, G) :-
    declare_misspelt(G, misspelt(Rule, Tag, Changes), Place).
declare(confused(Rule, Tag, Changes), Place, G) :-
    declare_misspelt(G, confused(Rule, Tag, Changes), Place).
declare(typo(Rule, Edits), _, G) :-
    declare_typos(G, Rule, Edits).
declare(class(Name, Written), _, G) :-
    declare_class(G, Name, Written).
declare(stem(Form, Category, Properties), Place, G) :-
    basic_entries(G, stem, Form, Category, Properties, Entries),
    Form \== '',
    maplist(readable_stem(Form), Entries),
    note_stem_category(G, Category),
    assertz(G:listed_stem(Form, Category, Properties, Place)).
declare(affix(Form, Category, Properties), Place, G) :-
    basic_entries(G, affix, Form, Category, Properties, Entries),
    readable_affix(Form),
    forall(member(Entry, Entries), assertz(G:listed_affix(Entry, Place))).
declare(script(Characters, Category, Properties), _, G) :-
    basic_entries(G, stem, '', Category, Properties, Entries),
    forall(member(Entry, Entries), assertz(G:script(Characters, Entry))).
declare(unknown(Category, Properties), _, G) :-
    basic_entries(G, stem, '', Category, [doubtful:true|Properties], Entries),
    forall(member(Entry, Entries), assertz(G:unknown(Entry))).
declare(unlisted(Category, Properties), _, G) :-
    basic_entries(G, stem, '', Category, Properties, _),
    note_stem_category(G, Category),
    assertz(G:unlisted(Category, Properties)).
declare(Fact, _, G) :-
    textbook_pass(_, Fact),
    declare_textbook(G, Fact).
declare(Fact, Place, G) :-
    speech_level_pass(_, Fact),
    declare_speech_level(G, Fact, Place).
declare(Fact, Place, G) :-
    proofreading_fact(Fact),
    declare_proofreading_rule(G, Fact, Place).

note_stem_category(G, Category) :-
    category_properties(G, Category, Properties),
    memberchk(tag:Tag, Properties),
    forall(( member(Name-Meant, [Category-Category, Tag-Category]),
             \+ G:stem_category(Name, _),
             ( Name == Category ; \+ G:category(Name, _) )
           ),
           assertz(G:stem_category(Name, Meant))).

known_tags(G, Tags) :-
    must_be(list(atom), Tags),
    findall(Name, ( G:category(Category, Properties), ( Name = Category ; memberchk(tag:Name, Properties) ) ), Names),
    forall(member(Tag, Tags), known_name(tag, Tag, Names)).
