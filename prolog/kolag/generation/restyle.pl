:- module(kolag_restyle,
          [ restyled_phrase/4,          % +Analyzer, +Phrase, +Level, -Restyled
            inflected_surfaces/4        % +Analyzer, +Items, +Options, -Surfaces
          ]).
:- encoding(utf8).
:- use_module('../analysis/analysis').
:- use_module('../analysis/paths').
:- use_module('../core/errors').
:- use_module('../core/features').
:- use_module('../source/patterns').
:- use_module('../source/speech_levels').
:- use_module(generate).
:- use_module(plans).
:- use_module(spell).

/** <module> A word or a phrase in another speech level

This runs the rules of speech_levels.pl on one sentence. pybridge/kolag/_restyling runs them on a text.
A place in the sentence is Before-After: the morphemes up to the one in hand, backwards, and those after it.
*/

%!  restyled_phrase(+Analyzer, +Phrase:string, +Level:atom, -Restyled:string) is det.
%
%   Each word is taken in its likeliest reading, or before a mark in the likeliest that has an ender.

restyled_phrase(Analyzer, Phrase, Name, Restyled) :-
    arg(1, Analyzer, G),
    restyling_levels(G, Levels),
    pairs_keys(Levels, Names),
    ( Names == [] -> fail_with(argument, "this grammar has no rules for speech levels", []) ; known_name(level, Name, Names) ),
    memberchk(Name-Level, Levels),
    split_string(Phrase, " ", "", Texts),
    maplist(likeliest_items(Analyzer), Texts, Words),
    (   once(( append(Start, [Last|Marks], Words), \+ ( member(Word, Marks), member(Item, Word), \+ is_mark(G, Item) ) )),
        same_length(Start, Earlier),
        append(Earlier, [Text|Later], Texts),
        append(Start, Before),
        append(Marks, After),
        ender_forms(Analyzer, Level, any, Before-Last-After, [form(Ended, _)|_], Tail),
        string_concat(Ended, Tail, New),
        New \== Text
    ->  append(Last, After, Rest),
        restyled_words(Start, Earlier, Analyzer-Level, []-Rest, Changed),
        restyled_word(Analyzer-Level, Before-Last-After, Text, Own),
        merged(Text, Own, New, Both),
        append(Changed, [Both|Later], All),
        atomic_list_concat(All, ' ', Atom),
        atom_string(Atom, Restyled)
    ;   Restyled = Phrase
    ).

likeliest_items(Analyzer, Word, Items) :-
    (   Word \== "", word_paths(Analyzer, true, Word, Paths), Paths = [path(_, Likeliest, _, _)|_]
    ->  arg(1, Analyzer, G),
        (   last(Likeliest, Mark), is_mark(G, Mark),
            member(path(_, Spaced, _, _), Paths), append(_, [Ender, Mark], Spaced), is_final(G, Ender)
        ->  true
        ;   Spaced = Likeliest
        ),
        exclude(==(space), Spaced, Items)
    ;   Items = []
    ).

is_final(G, Item) :-
    Item \== space,
    item_morpheme(G, Item, Morpheme),
    get_dict(tag, Morpheme, ef).

is_mark(G, Item) :-
    item_morpheme(G, Item, Morpheme),
    get_dict(role, Morpheme, symbol).

restyled_words([], [], _, _, []).
restyled_words([Word|Words], [Text|Texts], Job, Before-Rest, [New|News]) :-
    append(Words, Between),
    append(Between, Rest, After),
    restyled_word(Job, Before-Word-After, Text, New),
    append(Before, Word, Passed),
    restyled_words(Words, Texts, Job, Passed-Rest, News).

restyled_word(Analyzer-Level, Before-Word-After, Text, New) :-
    arg(1, Analyzer, G),
    (   Word = [First|Own],
        append(Own, After, Following),
        ruled(G, word, Level, Before-[First]-Following, _, Changes)
    ->  partition(is_mark(G), Own, Marks, Suffixes),
        items_surface(G, Marks, Tail),
        (   member(Change, Changes),
            changed(Change, Analyzer, any, [First|Suffixes], []-Suffixes, [form(Surface, _)|_])
        ->  string_concat(Surface, Tail, New)
        ;   New = Text
        )
    ;   New = Text
    ).

% The last word may change at both ends, as 나야 does.
merged(Text, AtStart, AtEnd, Both) :-
    (   AtStart \== Text,
        once(( string_concat(Old, Same, Text), string_concat(New, Same, AtStart) )),
        string_concat(Old, Rest, AtEnd)
    ->  string_concat(New, Rest, Both)
    ;   Both = AtEnd
    ).

% Forms are the usual spellings of Word in Level, less the marks at its end.
ender_forms(Analyzer, Level, Contraction, Before-Word-After, Forms, Tail) :-
    arg(1, Analyzer, G),
    once(( append(Items, Marks, Word), maplist(is_mark(G), Marks) )),
    append(Marks, After, Following),
    ruled(G, ender, Level, Before-Items-Following, Count, Changes),
    length(Found, Count),
    ( append(Start, Found, Items) -> true ; Start = [] ),
    member(Change, Changes),
    changed(Change, Analyzer, Contraction, Items, Start-[], Forms),
    !,
    items_surface(G, Marks, Tail).

% The first rule that fits at the last of Items finds Count morphemes.
ruled(G, Scope, Level, Earlier-Items-Later, Count, Changes) :-
    append(Earlier, Items, Passed),
    reverse(Passed, Backwards),
    maplist(maplist(item_morpheme(G)), [Backwards, Later], [Before, After]),
    G:restyling(Scope, Pattern, Act, ByLevel),
    memberchk(Level-Changes, ByLevel),
    fits(Pattern, Before-After, Left),
    fits(Act, Left-After, Rest),
    !,
    maplist(length, [Before, Rest], [All, Unfound]),
    Count is All - Unfound.

fits(pattern(Found, Conditions), Before-After, Rest) :-
    once(phrase(row(Found), Before, Rest)),
    forall(member(side(Side, Wanted, Row), Conditions),
           ( ( Side == previous -> Morphemes = Rest ; Morphemes = After ),
             ( phrase(row(Row), Morphemes, _) -> Wanted == true ; Wanted == false )
           )).

row([]) --> [].
row([Element|Row]) --> element(Element), row(Row).

element(start) --> \+ [_].
element(one(Description)) --> [Morpheme], { describes(Description, Morpheme) }.
element(maybe(Description)) --> ( element(one(Description)) ; [] ).
element(any(Description)) --> ( element(one(Description)), element(any(Description)) ; [] ).
element(without(Description)) --> ( \+ element(one(Description)), [_], element(without(Description)) ; [] ).

% Start and End are the items of the word on each side of those that were found. The last of Start may change its shape.
changed(kept, Analyzer, _, Items, _, [form(Surface, Items)]) :-
    arg(1, Analyzer, G),
    items_surface(G, Items, Surface).
changed(retype(Old, New), Analyzer, _, Items, _, [form(Surface, [])]) :-
    arg(1, Analyzer, G),
    items_surface(G, Items, Typed),
    string_concat(Start, Old, Typed),
    string_concat(Start, New, Surface).
changed(respell(Morphemes), Analyzer, Contraction, _, Start-End, Forms) :-
    arg(1, Analyzer, G),
    (   append(Fixed, [Head], Start)
    ->  siblings(G, Head, Shapes),
        findall([Item], member(Item, Fixed), Kept),
        append(Kept, [Shapes], Before)
    ;   Before = []
    ),
    maplist(named_slot(Analyzer), Morphemes, Named),
    (   findall([Item], member(Item, End), After) ; End \== [], maplist(siblings(G), End, After) ),
    append([Before, Named, After], Slots),
    findall(Form, spelt_form(G, Slots, Form), All),
    standard_forms(G, Contraction, [All], Forms),
    Forms \== [],
    !.

named_slot(Analyzer, Form/Tag, Slot) :-
    arg(1, Analyzer, G),
    atom_string(Form, Text),
    findall(Item,
            (   G:spelt_as(Form, Tag, Identity), G:sibling(Identity, Item), standard_item(G, Item)
            ;   stem_slot(Analyzer, Text, Items), member(Item, Items),
                item_morpheme(G, Item, Morpheme), get_dict(tag, Morpheme, Tag)
            ),
            Slot).

%!  inflected_surfaces(+Analyzer, +Items, +Options, -Surfaces:list(string)) is det.
%
%   As inflected_forms/4. But a sentence ender changes its level as speakers change it, and not to the one with
%   the nearest features: the deferential of 갔지 is 갔습니다, though 갔습지요 keeps its nuance.

inflected_surfaces(Analyzer, Items, Options, Surfaces) :-
    arg(1, Analyzer, G),
    request(G, Options, request(Lexical, Named, _), Contraction),
    (   restyling_levels(G, Levels),
        member(Level-Level, Levels),
        feature_pair(G, level:Level, Pair),
        selectchk(Pair, Named, Others),
        ender_forms(Analyzer, Level, Contraction, []-Items-[], Restyled, _),
        (   Others-Lexical == []-[]
        ->  Forms = Restyled
        ;   Restyled = [form(_, [First|Rest])|_],
            inflected_forms(G, [First|Rest], Options, Forms)
        )
    ->  true
    ;   inflected_forms(G, Items, Options, Forms)
    ),
    surfaces(Forms, Surfaces).
