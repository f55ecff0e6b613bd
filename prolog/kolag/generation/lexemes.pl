:- module(kolag_lexemes,
          [ items_lemma/3,              % +Grammar, +Items, -Lemma
            starts_word/2,              % +Grammar, +Morpheme
            lexeme_plan/3,              % +Grammar, +Items, -Plan
            lexeme_headword/3,          % +Grammar, +Items, -Lemma
            plan_word/4,                % +Grammar, +Plan, -Lemma, -Tags
            plan_has/3                  % +Grammar, +Features, +Plan
          ]).
:- encoding(utf8).
:- use_module('../analysis/paths').
:- use_module('../core/combine').
:- use_module('../core/features').
:- use_module('../core/hangul').
:- use_module(spell).

/** <module> The lexeme in a word, and its headword

A plan is a list of slots that spell a lexeme: one for a listed stem, several
for a derived one such as 공부+하.
*/

%!  items_lemma(+Grammar, +Items, -Lemma:string) is det.
%
%   Lemma is the headword of the first lexeme among Items.

items_lemma(G, Items, Lemma) :-
    maplist(item_morpheme(G), Items, Morphemes),
    (   once(( append(Marks, [First|Rest], Morphemes), \+ get_dict(role, First, symbol) )),
        ( Marks == [] ; starts_word(G, First) )
    ->  lexeme_letters(Rest, First, Letters)
    ;   findall(Form, ( member(Mark, Morphemes), _{role:symbol, form:Form} :< Mark ), Forms),
        append(Forms, Letters)
    ),
    spelling(Letters, Lemma).

%!  starts_word(+Grammar, +Morpheme) is semidet.

starts_word(G, Morpheme) :-
    get_dict(after, Morpheme, After),
    G:blank(Blank),
    unifies(After, Blank).

lexeme_letters(Rest, Morpheme, Letters) :-
    get_dict(form, Morpheme, Form),
    (   get_dict(citation, Morpheme, Citation)
    ->  letters(Citation, More)
    ;   Rest = [Next|Later], get_dict(role, Next, Role), memberchk(Role, [stem, derivation])
    ->  lexeme_letters(Later, Next, More)
    ;   More = []
    ),
    append(Form, More, Letters).

%!  lexeme_plan(+Grammar, +Items, -Plan) is semidet.
%
%   Plan is Items up to the last lexeme, whose inflections are left off.

lexeme_plan(G, Items, Plan) :-
    reverse(Items, Backwards),
    append(_, [Head|Before], Backwards),
    \+ has_role(G, [inflection, symbol], Head),
    !,
    reverse(Before, Start0),
    exclude(has_role(G, [symbol]), Start0, Start),
    maplist(only_item, Start, Fixed),
    siblings(G, Head, Slot),
    append(Fixed, [Slot], Plan).

only_item(Item, [Item]).

%!  lexeme_headword(+Grammar, +Items, -Lemma:string) is semidet.
%
%   Lemma is Items up to the last lexeme, as a dictionary would list them.

lexeme_headword(G, Items, Lemma) :-
    lexeme_plan(G, Items, Plan),
    same_length(Plan, Start),
    append(Start, _, Items),
    once(append(Before, [Head], Start)),
    items_surface(G, Before, Prefix),
    items_lemma(G, [Head], Last),
    string_concat(Prefix, Last, Lemma).

has_role(G, Roles, Item) :-
    item_field(G, Item, role, Role),
    memberchk(Role, Roles).

%!  plan_word(+Grammar, +Plan, -Lemma:atom, -Tags:list) is semidet.
%
%   A fact is about Plan if it names Lemma and one of Tags.

plan_word(G, Plan, Lemma, [Tag, any]) :-
    once(slots_start(G, Plan, Items)),
    items_lemma(G, Items, Text),
    atom_string(Lemma, Text),
    last(Items, Head),
    item_morpheme(G, Head, Morpheme),
    get_dict(tag, Morpheme, Tag).

%!  plan_has(+Grammar, +Features:list(pair), +Plan) is semidet.

plan_has(_, [], Plan) :-
    !,
    last(Plan, [_|_]).
plan_has(G, Lexical, Plan) :-
    last(Plan, [Item|_]),
    item_field(G, Item, result, Result),
    pairs_satisfy(Result, Lexical).
