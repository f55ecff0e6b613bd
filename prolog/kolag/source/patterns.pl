:- module(kolag_patterns,
          [ declare_class/3,            % +Grammar, +Name, +Written
            description/3,              % +Grammar, +Written, -Description
            pattern/4,                  % +Grammar, +Readings, +Elements, -Pattern
            pattern_description/2,      % +Pattern, -Description
            describes/2                 % +Description, +Morpheme
          ]).
:- use_module('../core/errors').
:- use_module('../core/hangul').
:- use_module(entries).

/** <module> The patterns of proofreading rules, and the word classes that they name

A pattern is pattern(Previous, Found, Next, Conditions), or text(Text, Where) for letters that need no reading.
The first three are descriptions of morphemes in a row. A condition is condition(Where, Wanted, Pattern).
A description is a dict with the keys of `key/2`, and `conditions` on features. docs/mistakes.md has the syntax.
*/

key(is, forms).
key(is_not, forms).
key(at, [word_start, word_inside, word_end, unspaced, sentence_end, in_title, in_short_quotation, before_gloss, after_label]).
key(status, [known, unknown, guessed, mistaken]).
key(syllables, [1, 2, 3]).

%!  declare_class(+Grammar, +Name, +Written) is det.

declare_class(G, Name, Written) :-
    must_be(atom, Name),
    must_be(list, Written),
    ( G:word_class(Name, _) -> fail_with(argument, "the class '~w' is declared twice", [Name]) ; true ),
    assertz(G:word_class(Name, Written)).

%!  description(+Grammar, +Written, -Description:dict) is det.
%
%   Written is the name of a class, or a list of `key: value` and names of classes. The first value of a key counts.

description(G, Written, Description) :-
    flatten([Written], Members),
    properties(G, [], Members, Properties),
    findall(Key-Values, ( key(Key, Names), key_values(G, Properties, Key, Names, Values) ), Pairs),
    exclude(own_key, Properties, Features),
    conditions(G, Features, Conditions),
    dict_pairs(Description, description, [conditions-Conditions|Pairs]).

own_key(Key:_) :-
    key(Key, _).

properties(G, Within, Members, Properties) :-
    partition(atom, Members, Classes, Own),
    maplist(class_properties(G, Within), Classes, Inherited),
    append([Own|Inherited], All),
    findall(Property, distinct(Key, ( member(Property, All), ( Property = Key:_ -> true ; Key = Property ) )), Properties).

class_properties(G, Within, Name, Properties) :-
    findall(Known, G:word_class(Known, _), Names),
    known_name(class, Name, Names),
    ( memberchk(Name, Within) -> fail_with(argument, "the class '~w' is stated in terms of itself", [Name]) ; true ),
    G:word_class(Name, Members),
    properties(G, [Name|Within], Members, Unexpanded),
    maplist(with_forms(G, [Name|Within]), Unexpanded, Properties).

with_forms(G, Within, Property, Expanded) :-
    (   Property = Key:Given, key(Key, forms)
    ->  forms(G, Within, Given, Forms),
        Expanded = Key:Forms
    ;   Expanded = Property
    ).

key_values(G, Properties, Key, Names, Values) :-
    (   \+ memberchk(Key:_, Properties)
    ->  Values = []
    ;   memberchk(Key:Given, Properties),
        (   Names == forms
        ->  forms(G, [], Given, Values)
        ;   flatten([Given], Values),
            forall(member(Value, Values), known_value(Key, Value, Names))
        )
    ).

known_value(at, Value, Names) :- !, known_name(place, Value, Names).
known_value(syllables, Value, Names) :- !, must_be(oneof(Names), Value).
known_value(Key, Value, Names) :- known_name(Key, Value, Names).

% Among forms, the name of a class stands for its own.
forms(G, Within, Given, Forms) :-
    flatten([Given], Members),
    must_be(list(atom), Members),
    findall(Form,
            ( member(Member, Members),
              (   G:word_class(Member, _)
              ->  class_properties(G, Within, Member, Properties),
                  memberchk(is:Listed, Properties),
                  member(Form, Listed)
              ;   Form = Member
              )
            ),
            Forms).

%!  pattern(+Grammar, +Readings:oneof([one, all]), +Elements:list, -Pattern) is det.
%
%   A pattern that concerns a change has `all` its readings to test: as typed, as corrected, and as well-formed.

pattern(_, _, [Element], text(Text, Where)) :-
    Element =.. [Name, Text],
    memberchk(Name-Where, [phrase-word_start, syllable-anywhere]),
    !,
    must_be(atom, Text),
    ( Text == '' -> fail_with(argument, "the ~w is empty", [Name]) ; true ).
pattern(G, Readings, Elements, pattern(Previous, Found, Next, Conditions)) :-
    must_be(list, Elements),
    partition(is_description, Elements, Written, Others),
    maplist(description(G), Written, Found),
    row(G, previous, Others, Previous, Rest),
    row(G, next, Rest, Next, Tests),
    maplist(condition(G, Readings), Tests, Conditions),
    ( Found == [] -> fail_with(argument, "a pattern needs a morpheme to find", []) ; true ).

is_description(Element) :-
    ( is_list(Element) ; atom(Element), Element \== inside ),
    !.

row(G, Name, Elements, Descriptions, Rest) :-
    (   select(Element, Elements, Rest), Element =.. [Name|Written]
    ->  maplist(description(G), Written, Descriptions)
    ;   Descriptions-Rest = []-Elements
    ).

condition(G, Readings, Element, condition(Where, Wanted, Pattern)) :-
    ( Element = not(Tested) -> Wanted = false ; Tested-Wanted = Element-true ),
    Tested =.. [Name|Arguments],
    findall(Known, ( element(Known, Needed), memberchk(Needed, [one, Readings]) ), Names),
    known_name("part of a pattern", Name, Names),
    (   Name == inside
    ->  Where-Pattern = inside-none
    ;   Name == commoner
    ->  ( Arguments = [Times], number(Times), Times > 0 -> true ; fail_with(argument, "expected commoner(Times)", []) ),
        Where-Pattern = Tested-none
    ;   Name == word
    ->  ( Arguments = [Distance|Inner], integer(Distance) -> true ; fail_with(argument, "expected word(Number, ...)", []) ),
        Where = word(Distance),
        pattern(G, one, Inner, Pattern)
    ;   Where = Name,
        once(element(Name, Within)),
        pattern(G, Within, Arguments, Pattern)
    ).

element(previous, one).
element(next, one).
element(earlier, one).
element(later, one).
element(word, one).
element(inside, all).
element(commoner, all).
element(becomes, all).
element(also, all).

%!  pattern_description(+Pattern, -Description:dict) is nondet.

pattern_description(pattern(Previous, Found, Next, Conditions), Description) :-
    (   member(Row, [Previous, Found, Next]),
        member(Description, Row)
    ;   member(condition(_, _, Inner), Conditions),
        pattern_description(Inner, Description)
    ).

%!  describes(+Description:dict, +Morpheme:dict) is semidet.
%
%   The form and the features of Morpheme are as described. Its place in a text is not tested.

describes(Description, Morpheme) :-
    _{is:Forms, is_not:Others, conditions:Conditions} :< Description,
    get_dict(form, Morpheme, Letters),
    ( Forms == [] -> true ; among(Letters, Forms) ),
    \+ among(Letters, Others),
    satisfies(Morpheme, Conditions).

among(Letters, Forms) :-
    member(Form, Forms),
    letters(Form, Letters),
    !.
