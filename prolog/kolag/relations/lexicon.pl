:- module(kolag_lexicon,
          [ lexicon_stem/4,             % +Analyzer, ?Form, ?Tag, ?Properties
            lexicon_affix/4             % +Analyzer, ?Form, ?Tag, ?Properties
          ]).
:- use_module('../analysis/analyzer').
:- use_module('../analysis/paths').
:- use_module('../compile/dictionary').
:- use_module('../core/errors').
:- use_module('../core/features').
:- use_module('../core/hangul').
:- use_module('../generation/spell').

/** <module> The entries of a compiled grammar, as relations

Properties are Name:Value, as the lexicon writes them. If they are given, an entry has at least those.
*/

%!  lexicon_stem(+Analyzer, ?Form:atom, ?Tag:atom, ?Properties:list) is nondet.

lexicon_stem(Analyzer, Form, Tag, Properties) :-
    arg(1, Analyzer, G),
    query(G, Tag, Properties, Own, Wanted),
    distinct(Text-Number,
             ( base_stem(Analyzer, Form, Text, Class),
               G:stem_allomorph(Class, Allomorph),
               _{tag:Own, template:Number} :< Allomorph,
               \+ guessed_allomorph(Allomorph),
               G:template(Number, Template),
               get_dict(result, Template, Result),
               pairs_satisfy(Result, Wanted)
             )),
    item_morpheme(G, stem(Class, Text, Text), Morpheme),
    get_dict(gloss, Morpheme, Gloss),
    put_dict(gloss, Template, Gloss, Entry),
    ignore(atom_string(Form, Text)),
    ignore(Tag = Own),
    has_properties(G, Entry, Properties).

% The allomorph that is spelt as its stem is stands for that stem.
base_stem(Analyzer, Form, Text, Class) :-
    Analyzer = analyzer(G, Handle),
    Stem = stem(Class, _, Text),
    (   nonvar(Form)
    ->  letters(Form, Letters),
        spelling(Letters, Text),
        stem_spelt(Analyzer, Text, Stem)
    ;   user_words(Handle, Words),
        (   member(word(Text, Stem, _), Words)
        ;   dictionary_stem(G, Text, Stem),
            ( Words == [] -> true ; once(stem_spelt(Analyzer, Text, Stem)) )
        )
    ).

%!  lexicon_affix(+Analyzer, ?Form:atom, ?Tag:atom, ?Properties:list) is nondet.
%
%   An affix has the features that all its standard allomorphs state, each with the values of any of them.

lexicon_affix(Analyzer, Form, Tag, Properties) :-
    arg(1, Analyzer, G),
    query(G, Tag, Properties, Own, Wanted),
    ( var(Form) -> true ; letters(Form, Letters), written(Letters, Text) ),
    findall(Number-Allomorph,
            ( G:affix_allomorph(_, Allomorph), \+ guessed_allomorph(Allomorph), get_dict(entry, Allomorph, Number) ),
            Pairs),
    group_pairs_by_key(Pairs, Groups),
    member(Number-[First|Others], Groups),
    G:affix_source(Number, Text, Own, _),
    foldl(generalised, Others, First, Entry),
    get_dict(result, Entry, Result),
    pairs_satisfy(Result, Wanted),
    ignore(atom_string(Form, Text)),
    ignore(Tag = Own),
    has_properties(G, Entry, Properties).

generalised(Allomorph, Entry0, Entry) :-
    maplist(shared_pairs(Allomorph, Entry0), [after, result], [After, Result]),
    put_dict(_{after:After, result:Result}, Entry0, Entry).

shared_pairs(One, Other, Key, Shared) :-
    maplist(get_dict(Key), [One, Other], [Pairs, OtherPairs]),
    findall(Index-Set,
            ( member(Index-A, Pairs),
              memberchk(Index-B, OtherPairs),
              ( A == B -> Set = A ; integer(A), integer(B), Set is A \/ B )
            ),
            Shared).

% Own is Tag in lower case, and Wanted has the features of Properties whose values are given.
query(G, Tag, Properties, Own, Wanted) :-
    ( var(Tag) -> true ; downcase_atom(Tag, Own) ),
    ( var(Properties) -> Given = [] ; must_be(list, Properties), Given = Properties ),
    findall(Name, ( member(Name, [gloss, role, after]) ; G:feature(Name, _, _, _) ), Names),
    forall(member(Property, Given), known_property(Names, Property)),
    include(given_feature(G), Given, Features),
    feature_pairs(G, Features, Wanted).

known_property(Names, Property) :-
    (   Property = Name:_, atom(Name)
    ->  known_name(feature, Name, Names)
    ;   fail_with(argument, "expected 'name: value', found ~q", [Property])
    ).

given_feature(G, Name:Value) :-
    ground(Value),
    once(G:feature(Name, _, _, _)).

has_properties(G, Entry, Properties) :-
    _{gloss:Gloss, role:Role, after:After, result:Result} :< Entry,
    findall(Index-Set, ( member(Index-Set, Result), Set \== 1 ), Stated),
    maplist(written_pairs(G), [After, Stated], [Requirements, Features]),
    All = [gloss:Gloss, role:Role, after:Requirements|Features],
    (   var(Properties)
    ->  Properties = All
    ;   exclude(given_feature(G), Properties, Others),
        subset(Others, All)
    ).

written_pairs(G, Pairs, Written) :-
    named_pairs(G, Pairs, Options),
    findall(Name:Value, ( member(Option, Options), Option =.. [Name, Value] ), Written).
