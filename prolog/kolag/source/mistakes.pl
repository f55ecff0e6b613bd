:- module(kolag_mistakes,
          [ declare_mistake/3,          % +Grammar, +Name, +Properties
            declare_misspelt/3,         % +Grammar, +Fact, +Place
            declare_typos/3,            % +Grammar, +Rule, +Edits
            mistake_kind/1,             % ?Kind
            known_rule/2,               % +Grammar, +Rule
            mistaken/4                  % +Grammar, +Rule, +Entry, -Mistaken
          ]).
:- use_module('../core/errors').
:- use_module(allomorphs).
:- use_module(entries).

/** <module> The facts about mistakes that people make

A mistake(Name, Properties) is what a finding names as its rule. Its wrong shapes are
allomorphs and entries with `mistake: Name`, lists of misspelt stems, and typos.
rules.pl has the mistakes that only a text shows. docs/mistakes.md describes each.
*/

%!  mistake_kind(?Kind) is nondet.

mistake_kind(Kind) :-
    member(Kind, [spelling, spacing, grammar, punctuation, informal]).

property(kind, oneof(Kinds)) :- findall(Kind, mistake_kind(Kind), Kinds).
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

%!  declare_typos(+Grammar, +Rule, +Edits) is det.
%
%   An edit is Wrong -> Right, between patterns of letters that may stand anywhere in a word,
%   or Stroke:Cost, for a way to mistype and what that costs beside Rule.

declare_typos(G, Rule, Edits) :-
    known_rule(G, Rule),
    must_be(list, Edits),
    forall(member(Edit, Edits), declare_typo(G, Rule, Edit)).

declare_typo(G, Rule, Stroke:Cost) :-
    !,
    known_name("way to mistype", Stroke, [swapped, neighbour, repeated, dropped, added, other_key,
                                           syllable, extra_syllable, swapped_syllables, doubled]),
    must_be(integer, Cost),
    assertz(G:mistyped(Stroke, Cost, Rule)).
declare_typo(G, Rule, Edit) :-
    forall(( change(Edit, WrongPattern, RightPattern),
             pattern(G, WrongPattern, Wrong),
             pattern(G, RightPattern, Right),
             Wrong \== Right
           ),
           ( Wrong == [] -> fail_with(argument, "a typo needs wrong letters", []) ; assertz(G:typo(Wrong, Right, Rule)) )).

%!  mistaken(+Grammar, +Rule, +Entry, -Mistaken) is det.

mistaken(G, Rule, Entry, Mistaken) :-
    put_dict(mistake, Entry, Rule, Marked),
    with_mistake_cost(G, Marked, Mistaken).
