:- module(kolag_mistakes,
          [ declare_mistake/3,          % +Grammar, +Name, +Properties
            declare_misspelt/3,         % +Grammar, +Fact, +Place
            declare_slips/3,            % +Grammar, +Rule, +Changes
            declare_spacing/4,          % +Grammar, +Rule, +Before, +After
            known_rule/2,               % +Grammar, +Rule
            mistaken/4                  % +Grammar, +Rule, +Entry, -Mistaken
          ]).
:- use_module('../core/errors').
:- use_module('../core/hangul').
:- use_module(allomorphs).
:- use_module(entries).

/** <module> The facts about mistakes that people make

A mistake(Name, Properties) is a rule of proofreading. Its wrong shapes are
allomorphs and entries with `mistake: Name`, lists of misspelt stems, and slips
of letters. docs/grammar.md describes each.
*/

property(kind, oneof([spelling, spacing, grammar, informal])).
property(cost, integer).
property(article, atom).
property(en, atom).
property(ko, atom).
property(wrong, atom).
property(right, atom).

%!  declare_mistake(+Grammar, +Name, +Properties) is det.

declare_mistake(G, Name, Properties) :-
    must_be(atom, Name),
    must_be(list, Properties),
    ( G:mistake_rule(Name, _) -> fail_with(argument, "the mistake '~w' is declared twice", [Name]) ; true ),
    findall(Key, property(Key, _), Keys),
    forall(member(Key:_, Properties), known_name("property of a mistake", Key, Keys)),
    findall(Key-Value, ( property(Key, Type), stated(Properties, Key, Type, Value) ), Pairs),
    dict_pairs(Rule, mistake, Pairs),
    assertz(G:mistake_rule(Name, Rule)).

stated(Properties, Key, Type, Value) :-
    (   \+ memberchk(Key:_, Properties)
    ->  fail_with(argument, "the mistake has no '~w'", [Key])
    ;   memberchk(Key:Value, Properties),
        ( Type = oneof(Names) -> known_name(Key, Value, Names) ; must_be(Type, Value) )
    ).

%!  known_rule(+Grammar, +Rule) is det.
%
%   @throws an error unless a `mistake` fact declares Rule.

known_rule(G, Rule) :-
    findall(Name, G:mistake_rule(Name, _), Names),
    known_name(mistake, Rule, Names).

change(Change, Wrong, Right) :-
    (   Change = (Wrong -> Right)
    ->  true
    ;   fail_with(argument, "expected 'wrong -> right', found ~q", [Change])
    ).

%!  declare_misspelt(+Grammar, +Fact, +Place) is det.
%
%   A `misspelt` stem is no word at all, and its imported namesakes go. A `confused` one is also another word.

declare_misspelt(G, Fact, Place) :-
    Fact =.. [Kind, Rule, Tag, Changes],
    known_rule(G, Rule),
    category_properties(G, Tag, _),
    must_be(list, Changes),
    forall(member(Change, Changes),
           ( change(Change, Wrong, Right),
             maplist(must_be(atom), [Wrong, Right]),
             assertz(G:misspelt_stem(Wrong, Right, Tag, Rule, Place)),
             forall(( Kind == misspelt, namesake(G, Tag, Other) ), assertz(G:excluded(Wrong, Other)))
           )).

% The categories of stems that conjugate if Tag does, and else those that do not.
namesake(G, Tag, Category) :-
    G:stem_category(Category, Category),
    ( conjugating(G, Tag) -> conjugating(G, Category) ; \+ conjugating(G, Category) ).

conjugating(G, Category) :-
    category_properties(G, Category, Properties),
    memberchk(citation:_, Properties).

%!  declare_slips(+Grammar, +Rule, +Changes) is det.
%
%   Each change is Wrong -> Right, between patterns of letters that may stand anywhere in a word.

declare_slips(G, Rule, Changes) :-
    known_rule(G, Rule),
    must_be(list, Changes),
    forall(( member(Change, Changes),
             change(Change, WrongPattern, RightPattern),
             pattern(G, WrongPattern, Wrong),
             pattern(G, RightPattern, Right),
             Wrong \== Right
           ),
           ( Wrong == [] -> fail_with(argument, "a slip needs wrong letters", []) ; assertz(G:slip(Wrong, Right, Rule)) )).

%!  declare_spacing(+Grammar, +Rule, +Before, +After) is det.
%
%   Before and After are conditions on the morphemes beside a missing space, and may have `is`, a list of forms.

declare_spacing(G, Rule, Before, After) :-
    ( Rule == optional -> true ; known_rule(G, Rule) ),
    maplist(neighbour(G), [Before, After], [Left, Right]),
    assertz(G:spacing(Rule, Left, Right)).

neighbour(G, Written, neighbour(Forms, Conditions)) :-
    must_be(list, Written),
    (   selectchk(is:Listed, Written, Others)
    ->  flatten([Listed], Names),
        maplist(letters, Names, Forms)
    ;   Forms-Others = any-Written
    ),
    conditions(G, Others, Conditions).

%!  mistaken(+Grammar, +Rule, +Entry, -Mistaken) is det.

mistaken(G, Rule, Entry, Mistaken) :-
    put_dict(mistake, Entry, Rule, Marked),
    with_mistake_cost(G, Marked, Mistaken).
