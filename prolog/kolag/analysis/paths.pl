:- module(kolag_paths,
          [ path_items/3,               % +Grammar, +Text, -Items
            items_text/2,               % +Items, -Text
            item_field/4,               % +Grammar, +Item, +Key, ?Value
            type_field/4,               % +Grammar, +Type, +Key, ?Value
            item_morpheme/3,            % +Grammar, +Item, -Morpheme
            item_allomorphs/3,          % +Grammar, +Item, -Allomorphs
            items_steps/3,              % +Grammar, +Items, -Steps
            items_features/3,           % +Grammar, +Items, -Features
            items_surface/3,            % +Grammar, +Items, -Surface
            items_words/2               % +Items, -Words
          ]).
:- encoding(utf8).
:- use_module('../compile/types').
:- use_module('../core/combine').
:- use_module('../core/hangul').
:- use_module(analyzer).

/** <module> The items of a path

An item is the number of an affix morpheme, or stem(Class, Form, Surface). In
an explanation it may also be piece(Number), a slot that no ender completes.
Morphemes and classes are numbered in one series, as types. The text of a path
is its items' fields with tabs between them. The field of `space` is 0.
*/

:- dynamic field/3.

%!  path_items(+Grammar, +Text, -Items) is det.

path_items(G, Text, Items) :-
    atomic_list_concat(Atoms, '\t', Text),                 % split_string/4 would also cut at a NUL
    maplist(atom_string, Atoms, Fields),
    field_items(Fields, G, Items).

field_items([], _, []).
field_items([Field|Fields], G, [Item|Items]) :-
    number_string(Type, Field),
    (   Type =:= 0
    ->  Item-Rest = space-Fields
    ;   G:unit(Type, _, _)
    ->  Item-Rest = Type-Fields
    ;   Fields = [Form, Surface|Rest],
        Item = stem(Type, Form, Surface)
    ),
    field_items(Rest, G, Items).

%!  items_text(+Items, -Text:string) is det.

items_text(Items, Text) :-
    foldl(item_fields, Items, [_|Parts], []),
    atomics_to_string(Parts, Text).

item_fields(stem(Class, Form, Surface), ['\t', Class, '\t', Form, '\t', Surface|Parts], Parts) :- !.
item_fields(space, ['\t', 0|Parts], Parts) :- !.
item_fields(Number, ['\t', Number|Parts], Parts).

%!  items_words(+Items, -Words:list(list)) is det.
%
%   Words are Items, cut at each `space`.

items_words(Items, [Word|Words]) :-
    (   append(Word, [space|Rest], Items)
    ->  items_words(Rest, Words)
    ;   Word-Words = Items-[]
    ).

%!  item_field(+Grammar, +Item, +Key, ?Value) is semidet.
%!  type_field(+Grammar, +Type, +Key, ?Value) is semidet.
%
%   The dict of Type, or of the type of Item, has Value for Key. Fetching the whole dict takes several times as long.

item_field(G, Item, Key, Value) :-
    (   Item = stem(Class, _, _)
    ->  type_field(G, Class, Key, Value)
    ;   Item = piece(Number)
    ->  G:affix_allomorph(Number, Allomorph),
        get_dict(Key, Allomorph, Value)
    ;   type_field(G, Item, Key, Value)
    ).

type_field(G, Type, Key, Value) :-
    term_hash(Type-Key, Hash),
    (   field(Hash, of(G, Type, Key), Found)
    ->  true
    ;   once(type_morpheme(G, Type, Morpheme)),
        ( get_dict(Key, Morpheme, Own) -> Found = just(Own) ; Found = nothing ),
        assertz(field(Hash, of(G, Type, Key), Found))
    ),
    Found = just(Value).

%!  item_morpheme(+Grammar, +Item, -Morpheme:dict) is det.

item_morpheme(G, stem(Class, Form, Surface), Morpheme) :-
    !,
    G:stem_allomorph(Class, Shared),
    maplist(surface_letters, [Form, Surface], [FormLetters, Letters]),
    stem_gloss(G, Form, Shared, Gloss),
    put_dict(_{form:FormLetters, letters:Letters, gloss:Gloss}, Shared, Morpheme).
item_morpheme(G, piece(Number), Allomorph) :-
    !,
    G:affix_allomorph(Number, Allomorph).
item_morpheme(G, Number, Morpheme) :-
    G:morpheme(Number, Morpheme).

stem_gloss(G, Form, Stem, Gloss) :-
    _{gloss:Own, tag:Tag} :< Stem,
    (   Own \== ''
    ->  Gloss = Own
    ;   ( user_gloss(G, Form, Stem, Listed) ; atom_string(Name, Form), G:gloss(Name, Tag, Listed) )
    ->  Gloss = Listed
    ;   Gloss = ''
    ).

% A lone jamo in a text is a sign, such as ㅋ, and must not close the syllable before it.
surface_letters(Text, Letters) :-
    string_codes(Text, Codes),
    ( maplist(syllable, Codes) -> letters(Text, Letters) ; Letters = Codes ).

%!  item_allomorphs(+Grammar, +Item, -Allomorphs) is det.

item_allomorphs(G, Item, Allomorphs) :-
    item_morpheme(G, Item, Morpheme),
    (   get_dict(pieces, Morpheme, Pieces)
    ->  maplist(G:affix_allomorph, Pieces, Allomorphs)
    ;   Allomorphs = [Morpheme]
    ).

%!  items_steps(+Grammar, +Items, -Steps) is det.
%
%   Steps are as word//5 gives them.

items_steps(G, Items, Steps) :-
    maplist(item_allomorphs(G), Items, Lists),
    append(Lists, Allomorphs),
    G:blank(Blank),
    foldl(step, Allomorphs, Steps, Blank, _).

step(Allomorph, Allomorph-Right, Left, Right) :-
    get_dict(result, Allomorph, Result),
    inherit(Left, Result, Right).

%!  items_features(+Grammar, +Items, -Features) is det.

items_features(G, Items, Features) :-
    G:blank(Blank),
    items_result(Items, G, Result),
    inherit(Blank, Result, Features).

items_result([], _, []).
items_result([Item|Items], G, Result) :-
    item_field(G, Item, result, Own),
    append(Own, Later, Result),
    items_result(Items, G, Later).

%!  items_surface(+Grammar, +Items, -Surface:string) is det.

items_surface(G, Items, Surface) :-
    items_letters(Items, G, Letters),
    spelling(Letters, Surface).

% A stem's syllables need not be taken apart, since a final consonant joins a whole one too.
items_letters([], _, []).
items_letters([Item|Items], G, Letters) :-
    ( Item = stem(_, _, Surface) -> string_codes(Surface, Own) ; item_field(G, Item, letters, Own) ),
    append(Own, Later, Letters),
    items_letters(Items, G, Later).
