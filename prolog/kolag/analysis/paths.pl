:- module(kolag_paths,
          [ path_items/3,               % +Grammar, +Text, -Items
            items_text/2,               % +Items, -Text
            item_morpheme/3,            % +Grammar, +Item, -Morpheme
            item_allomorphs/3,          % +Grammar, +Item, -Allomorphs
            items_steps/3,              % +Grammar, +Items, -Steps
            items_features/3,           % +Grammar, +Items, -Features
            items_surface/3,            % +Grammar, +Items, -Surface
            type_table/2,               % +Grammar, -Text
            type_line/3                 % +Grammar, +Type, -Line
          ]).
:- encoding(utf8).
:- use_module('../core/combine').
:- use_module('../core/hangul').

/** <module> The items of a path

An item is the number of an affix morpheme, or stem(Class, Form, Surface). In
an explanation it may also be piece(Number), a slot that no ender completes.
Morphemes and classes are numbered in one series, as types. The text of a path
is its items' fields with spaces between them, which no word contains.
*/

%!  path_items(+Grammar, +Text, -Items) is det.

path_items(G, Text, Items) :-
    atomic_list_concat(Fields, ' ', Text),
    field_items(Fields, G, Items).

field_items([], _, []).
field_items([Field|Fields], G, [Item|Items]) :-
    atom_number(Field, Type),
    (   G:unit(Type, _, _, _, _, _)
    ->  Item = Type,
        Rest = Fields
    ;   Fields = [FormAtom, SurfaceAtom|Rest],
        maplist(atom_string, [FormAtom, SurfaceAtom], [Form, Surface]),
        Item = stem(Type, Form, Surface)
    ),
    field_items(Rest, G, Items).

%!  items_text(+Items, -Text:string) is det.

items_text(Items, Text) :-
    foldl(item_fields, Items, [_|Parts], []),
    atomics_to_string(Parts, Text).

item_fields(stem(Class, Form, Surface), [' ', Class, ' ', Form, ' ', Surface|Parts], Parts) :- !.
item_fields(Number, [' ', Number|Parts], Parts).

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
    ( Own == '', atom_string(Name, Form), G:gloss(Name, Tag, Listed) -> Gloss = Listed ; Gloss = Own ).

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
    foldl(item_features(G), Items, Blank, Features).

item_features(G, Item, Left, Right) :-
    ( Item = stem(Class, _, _) -> G:stem_allomorph(Class, Morpheme) ; item_morpheme(G, Item, Morpheme) ),
    step(Morpheme, _, Left, Right).

%!  items_surface(+Grammar, +Items, -Surface:string) is det.

items_surface(G, Items, Surface) :-
    maplist(item_morpheme(G), Items, Morphemes),
    maplist(get_dict(letters), Morphemes, Parts),
    append(Parts, Letters),
    spelling(Letters, Surface).

%!  type_table(+Grammar, -Text:atom) is det.

type_table(G, Text) :-
    findall(Line, ( ( G:stem_allomorph(Type, _) ; G:morpheme(Type, _) ), type_line(G, Type, Line) ), Lines),
    atomic_list_concat(Lines, '\n', Text).

%!  type_line(+Grammar, +Type, -Line) is det.
%
%   Line has the number, tag, role and gloss, with tabs between them. An affix
%   adds its form, its surface, how many syllables it adds to the word, and 1 if
%   it starts within the syllable before it.

type_line(G, Type, Line) :-
    ( G:morpheme(Type, Morpheme) -> affix_fields(Morpheme, More) ; G:stem_allomorph(Type, Morpheme), More = [] ),
    _{tag:Lower, role:Role, gloss:Written} :< Morpheme,
    upcase_atom(Lower, Tag),
    normalize_space(atom(Gloss), Written),
    atomic_list_concat([Type, Tag, Role, Gloss|More], '\t', Line).

affix_fields(Morpheme, [Form, Surface, Added, Overlap]) :-
    _{form:FormLetters, letters:Letters} :< Morpheme,
    written(FormLetters, Form),
    written(Letters, Surface),
    syllables(Letters, Codes),
    include(syllable, Codes, Whole),
    length(Whole, Added),
    ( Codes = [First|_], syllable(First) -> Overlap = 0 ; Overlap = 1 ).
