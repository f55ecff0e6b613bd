:- module(kolag_textbook,
          [ textbook_pass/2,            % ?Pass, ?Fact
            declare_textbook/2          % +Grammar, +Fact
          ]).
:- use_module('../core/errors').
:- use_module('../core/features').

/** <module> Checking the facts that serve learners

Constructions, the learner's table, other names of values, usual homographs,
and the plain wording of glosses. docs/learners.md describes them.
A grammar needs none.
*/

%!  textbook_pass(?Pass, ?Fact) is nondet.
%
%   Facts of this shape are declared in Pass, as declarations.pl counts them.

textbook_pass(2, value_names(_, _)).
textbook_pass(3, construction(_, _)).
textbook_pass(3, table_columns(_, _)).
textbook_pass(3, wording(_, _, _)).
textbook_pass(3, usual(_, _)).
textbook_pass(3, separable(_)).
textbook_pass(3, separable(_, _)).
textbook_pass(4, construction_names(_)).
textbook_pass(4, auxiliary(_, _, _)).
textbook_pass(4, moved(_, _, _)).
textbook_pass(4, replaced(_, _, _)).
textbook_pass(4, table_section(_, _, _, _)).
textbook_pass(4, table_note(_, _, _)).
textbook_pass(4, table_hosts(_, _)).
textbook_pass(4, stands_in(_, _)).
textbook_pass(4, shortened(_, _, _)).

%!  declare_textbook(+Grammar, +Fact) is semidet.

declare_textbook(G, Fact) :-
    checked(Fact, G, Stored),
    forall(member(One, Stored), assertz(G:One)).

checked(value_names(Feature, Names), G, Stored) :-
    must_be(list, Names),
    maplist(value_name(G, Feature), Names, Stored).
checked(construction_names(Names), G, Stored) :-
    must_be(list, Names),
    maplist(construction_name(G), Names, Stored).
checked(construction(Name, Written), G, [construction(Name, Construction)]) :-
    must_be(atom, Name),
    must_be(list, Written),
    maplist(property(G), Written, Pairs),
    dict_pairs(Stated, construction, Pairs),
    (   _{order:_} :< Stated, ( _{adverb:_} :< Stated ; _{link:_} :< Stated )
    ->  put_dict(Stated, construction{name:Name, for:[], only:[], default:[], between:[], agrees:false, on_host:false},
                 Construction)
    ;   fail_with(argument, "a construction needs an order, and an adverb or a link", [])
    ).
checked(auxiliary(Name, Written, Word), G, [auxiliary(Name, Request, Morphemes, Spelling)]) :-
    ( Word = short(Morphemes) -> Spelling = short ; Morphemes = Word, Spelling = any ),
    known_construction(G, Name),
    feature_pairs(G, Written, Request),
    must_be(list, Morphemes),
    maplist(tagged(G), Morphemes).
checked(moved(Names, Asked, Link), G, [moved(Names, AskedPairs, LinkPairs)]) :-
    known_constructions(G, Names),
    maplist(feature_pairs(G), [Asked, Link], [AskedPairs, LinkPairs]).
checked(replaced(Word, Names, Other), G, [replaced(Lemma, Tag, Names, Other)]) :-
    word(G, Word, Lemma, Tag),
    must_be(atom, Other),
    known_constructions(G, Names).
checked(stands_in(Stem, Written), G, [stands_in(Stem, Requests)]) :-
    must_be(atom, Stem),
    feature_pairs(G, Written, Requests).
checked(shortened(Short, Full, Written), G, [shortened(Short, Full, Requests)]) :-
    maplist(must_be(atom), [Short, Full]),
    feature_pairs(G, Written, Requests).
checked(table_note(Word, Title, Note), G, [table_note(Lemma, Tag, Title, Note)]) :-
    word(G, Word, Lemma, Tag),
    must_be(atom, Title),
    label(Note).
checked(table_hosts(Word, Nouns), G, [table_hosts(Lemma, Tag, Nouns)]) :-
    word(G, Word, Lemma, Tag),
    must_be(list(atom), Nouns).
checked(usual(Written, Lemmas), G, Stored) :-
    feature_pairs(G, Written, Lexical),
    must_be(list(atom), Lemmas),
    findall(usual(Lemma, Lexical), member(Lemma, Lemmas), Stored).
checked(separable(Tag), G, [separable(Tag)]) :-
    known_tag(G, Tag).
checked(separable(Lemma, Noun), _, [separable(Lemma, Noun)]) :-
    maplist(must_be(atom), [Lemma, Noun]),
    ( atom_concat(Noun, _, Lemma) -> true ; fail_with(argument, "~w does not begin with ~w", [Lemma, Noun]) ).
checked(wording(Gloss, English, Korean), _, [wording(Gloss, English, Korean)]) :-
    maplist(must_be(atom), [Gloss, English, Korean]).
checked(table_columns(Name, Written), G, [table_columns(Name, Columns)]) :-
    must_be(list, Written),
    maplist(heading(G), Written, Columns).
checked(table_section(Title, Stem, Name, Written), G, [table_section(Title, Conditions, Columns, Rows)]) :-
    label(Title),
    feature_pairs(G, Stem, Conditions),
    findall(Known, G:table_columns(Known, _), Names),
    known_name("set of columns", Name, Names),
    once(G:table_columns(Name, Columns)),
    must_be(list, Written),
    maplist(heading(G), Written, Rows).

value_name(G, Feature, Name:Value, value_name(Feature, Name, Value)) :-
    must_be(atom, Name),
    feature_pair(G, Feature:Value, _).

construction_name(G, Other:Name, construction_name(Other, Name)) :-
    must_be(atom, Other),
    known_construction(G, Name).

property(G, Key:Written, Key-Value) :-
    Types = [order-integer, adverb-atom, between-list(atom), agrees-boolean, on_host-boolean,
             for-features, only-features, default-features, link-features],
    pairs_keys(Types, Keys),
    known_name("property of a construction", Key, Keys),
    memberchk(Key-Type, Types),
    ( Type == features -> feature_pairs(G, Written, Value) ; must_be(Type, Written), Value = Written ).

heading(G, Label = Written, heading(Label, Pairs, Constructions, Endings)) :-
    label(Label),
    must_be(list, Written),
    ( selectchk(construction:Named, Written, Rest) -> true ; Named = [], Rest = Written ),
    flatten([Named], Constructions),
    known_constructions(G, Constructions),
    ( selectchk(ending:Chosen, Rest, Features) -> flatten([Chosen], Endings) ; Endings = [any], Features = Rest ),
    forall(( member(Ending, Endings), Ending \== any ), tagged(G, Ending)),
    feature_pairs(G, Features, Pairs).

label(Label) :-
    (   Label = English-Korean, atom(English), atom(Korean)
    ->  true
    ;   fail_with(argument, "expected a label as English-Korean, found ~q", [Label])
    ).

% A lemma stands for all its homographs, unless it is given a tag.
word(G, Word, Lemma, Tag) :-
    ( Word = Lemma/Tag -> tagged(G, Word) ; must_be(atom, Word), Lemma-Tag = Word-any ).

tagged(G, Morpheme) :-
    (   Morpheme = Form/Tag, atom(Form)
    ->  known_tag(G, Tag)
    ;   fail_with(argument, "expected Form/Tag, found ~q", [Morpheme])
    ).

known_tag(G, Tag) :-
    findall(Known, G:category(Known, _), Tags),
    known_name(category, Tag, Tags).

known_constructions(G, Names) :-
    must_be(list, Names),
    maplist(known_construction(G), Names).

known_construction(G, Name) :-
    findall(Known, G:construction(Known, _), Names),
    known_name(construction, Name, Names).
