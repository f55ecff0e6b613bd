:- module(kolag_join,
          [ join_morphemes/4            % +Analyzer, +Morphemes, +Contraction, -Surfaces
          ]).
:- encoding(utf8).
:- use_module('../analysis/analysis').
:- use_module('../core/errors').
:- use_module('../analysis/analyzer').
:- use_module(generate).
:- use_module('../core/hangul').
:- use_module(lexemes).
:- use_module(plans).
:- use_module(memo).
:- use_module('../analysis/paths').
:- use_module('../core/numbers').
:- use_module('../core/sounds').
:- use_module(spell).
:- use_module(tagsets).
:- use_module('../compile/stems').
:- use_module('../core/tokens').
:- autoload(explain, [obstacle/4, reason/4]).

/** <module> Generating from given morphemes
*/

%!  join_morphemes(+Analyzer, +Morphemes:list(pair), +Contraction, -Surfaces) is det.
%
%   Morphemes are Form-Tag. Where they cannot be written solid, a space goes
%   before a morpheme that can start a word.
%
%   @throws an `ill_formed` error if they cannot be joined.

join_morphemes(Analyzer, Morphemes, Contraction, Surfaces) :-
    known_name(contraction, Contraction, [any, full, short]),
    ( Morphemes == [] -> fail_with(argument, "there are no morphemes to join", []) ; true ),
    own_morphemes(Analyzer, Morphemes, Own),
    maplist(normal_morpheme(Analyzer), Own, Given),
    counted(Given, Analyzer, Normal),
    (   member(Nouns, [listed, unlisted]),
        choices(Normal, Analyzer, Nouns, Choices),
        words(Choices, Analyzer, Contraction, Found)
    ->  Surfaces = Found
    ;   choices(Normal, Analyzer, listed, Choices)
    ->  unjoinable(Analyzer, Choices)
    ;   once(( member(Form-Tag, Normal), \+ choices([Form-Tag], Analyzer, listed, _) )),
        format(string(Written), "~w", [Tag]),
        string_upper(Written, Upper),
        fail_with(ill_formed, "the lexicon has no ~w/~w", [Form, Upper])
    ).

% Other taggers write -ㄴ or a bare jamo for the form, and VV-I for the tag.
normal_morpheme(Analyzer, Form0-Tag0, Form-Tag) :-
    arg(1, Analyzer, G),
    text_to_string(Form0, Given),
    remembered(morpheme(G, Given, Tag0), Form-Tag, read_morpheme(G, Given-Tag0, Form-Tag)).

read_morpheme(G, Given-Tag0, Form-Tag) :-
    single_word(Given),
    ( split_string(Given, "", "-", [Bare]), Bare \== "" -> true ; Bare = Given ),
    ( Bare == "" -> fail_with(argument, "a morpheme is empty", []) ; true ),
    ( string_codes(Bare, Codes), maplist(syllable, Codes) -> Form = Bare ; letters(Bare, Letters), written(Letters, Form) ),
    own_tag(G, Form, Tag0, Tag),
    (   ( Tag = _-_ ; G:stem_category(Tag, _) ; G:category(Tag, _) ; G:spelt_as(_, Tag, _) ; Tag == xr )
    ->  true
    ;   findall(Known, ( G:category(Name, _), atom_length(Name, Length), Length < 5, upcase_atom(Name, Known) ), Tags),
        known_name(tag, Tag0, Tags)
    ).

% A native numeral is a determiner before a counter: 셋 + 개 is 세 개.
counted([], _, []).
counted([Morpheme|Morphemes], Analyzer, [Shown|Later]) :-
    arg(1, Analyzer, G),
    (   Morpheme = Numeral-nr, Morphemes = [Counter-Tag|_], memberchk(Tag, [nnb, nng]), counting_shape(G, Numeral, Counter, Shape)
    ->  Shown = Shape-mm
    ;   Shown = Morpheme
    ),
    counted(Morphemes, Analyzer, Later).

% A choice is the list of plans for one morpheme: its homographs. Two morphemes
% that the lexicon lists as one, as 네 + 요 or 깨끗 + 하, may also be taken together,
% and one that it lists as several, as 으십시오, apart.
choices([], _, _, []).
choices([Form-Tag|Morphemes], Analyzer, Nouns, [Plans|Choices]) :-
    (   Tag \== xr,
        vocabulary(Analyzer, Words),
        remembered(plans(Words, Nouns, Form, Tag), All, findall(Own, own_plans(Analyzer, Nouns, Form, Tag, Own), All)),
        member(Plans, All),
        Rest = Morphemes
    ;   Morphemes = [Next-NextTag|Rest],
        string_concat(Form, Next, Both),
        (   Tag == xr
        ->  ( NextTag == xsv -> Whole = vv ; Whole = va ),
            plans(Analyzer, Nouns, Both, Whole, Plans)
        ;   letters(Both, Letters),
            written(Letters, Spelling),
            distinct(Either, member(Either, [Tag, NextTag])),
            affix_plans(Analyzer, Spelling, Either, Plans),
            Plans \== []
        )
    ;   atom(Tag),
        arg(1, Analyzer, G),
        chain_plans(G, Form, Tag, Plans),
        Rest = Morphemes
    ;   Tag == xr,
        plans(Analyzer, Nouns, Form, nng, Plans),
        Rest = Morphemes
    ),
    choices(Rest, Analyzer, Nouns, Choices).

own_plans(Analyzer, Nouns, Form, Tag, Plans) :-
    ( contracted_plans(Analyzer, Form, Tag, Plans) ; plans(Analyzer, Nouns, Form, Tag, Plans) ).

% To name a suffix in a shape that only its contraction has is to ask for that: 것 + ㄴ is 건.
contracted_plans(Analyzer, Form, Tag, [[Slot]]) :-
    arg(1, Analyzer, G),
    affix_plans(Analyzer, Form, Tag, [[Shapes]]),
    letters(Form, Letters),
    forall(named_shape(G, Letters, Shapes, Number), requested(G, Number)),
    findall(Number, named_shape(G, Letters, Shapes, Number), Slot),
    Slot \== [].

named_shape(G, Letters, Shapes, Number) :-
    member(Number, Shapes),
    item_field(G, Number, form, Letters).

plans(Analyzer, Nouns, Form, Tag-Mark, Plans) :-
    !,
    plans(Analyzer, Nouns, Form, Tag, All),
    marked_plans(Analyzer, Form, Tag-Mark, All, Plans).
plans(Analyzer, Nouns, Form, Tag, Plans) :-
    arg(1, Analyzer, G),
    stem_plans(Analyzer, Form, Tag, Stems),
    affix_plans(Analyzer, Form, Tag, Affixes),
    append(Stems, Affixes, Listed),
    (   Listed \== [], ( Nouns == listed ; \+ G:unlisted(Tag, _) ; conjugates(G, Listed) )
    ->  Plans = Listed
    ;   G:stem_category(Tag, _), G:unknown(_)
    ->  unlisted_plan(Analyzer, Form, Tag, [], Plan),
        Plans = [Plan]
    ;   atom_string(Spelling, Form),
        distinct(Other, ( G:spelt_as(Spelling, Other, _), same_family(Tag, Other) )),
        affix_plans(Analyzer, Form, Other, Plans),
        Plans \== []
    *-> true
    ;   word_tokens(G, Form, [run(Script, _)|_]), G:script_class(Script, _)
    ->  script_plan(Analyzer, Script, Form, Plan),
        Plans = [Plan]
    ).

% The tagset's first letter tells endings from particles, and both from the rest.
same_family(Tag, Other) :-
    sub_atom(Tag, 0, 1, _, Family),
    sub_atom(Other, 0, 1, _, Family).

% The ways to spell Form with two inflections, or else with three. The first may take any of its shapes.
chain_plans(G, Form, Tag, Plans) :-
    letters(Form, Letters),
    member(Parts, [[First, _], [First, _, _]]),
    findall([Slot|Slots],
            ( append(Parts, Letters),
              First = [_|_],
              Parts = [_|Later],
              findall(Number, ( spelt_inflection(G, First, Kin, Number), same_family(Tag, Kin) ), Slot),
              Slot \== [],
              maplist(exact_slot(G), Later, Slots)
            ),
            Plans),
    Plans \== [].

exact_slot(G, Letters, Slot) :-
    Letters = [_|_],
    findall(Number, ( spelt_inflection(G, Letters, _, Number), G:morpheme(Number, Morpheme), get_dict(letters, Morpheme, Letters) ),
            Slot),
    Slot \== [].

spelt_inflection(G, Letters, Tag, Number) :-
    written(Letters, Text),
    atom_string(Spelling, Text),
    G:spelt_as(Spelling, Tag, Identity),
    G:sibling(Identity, Number),
    G:morpheme(Number, Morpheme),
    get_dict(role, Morpheme, inflection),
    standard_item(G, Number).

conjugates(G, [Plan|_]) :-
    last(Plan, [Item|_]),
    item_morpheme(G, Item, Morpheme),
    get_dict(citation, Morpheme, _).

affix_plans(Analyzer, Form, Tag, Plans) :-
    arg(1, Analyzer, G),
    atom_string(Spelling, Form),
    (   G:spelt_as(Spelling, Tag, _),
        findall(Number, ( G:spelt_as(Spelling, Tag, Identity), G:sibling(Identity, Number) ), All),
        % An affix that is doubtful in every use, as 구만 is, is spelt for a caller who names it.
        ( include(standard_item(G), All, Usable) ; exclude(mistaken(G), All, Usable) ),
        Usable \== []
    ->  sort(Usable, Slot),
        Plans = [[Slot]]
    ;   Plans = []
    ).

mistaken(G, Item) :-
    item_field(G, Item, mistake, _).

% A word in another script is a noun that ends as it sounds, wherever its script may stand.
script_plan(Analyzer, Script, Form, [Slot]) :-
    arg(1, Analyzer, G),
    findall(stem(Class, Form, Form), G:script_class(Script, Class), Plain),
    (   memberchk(Script, [latin, number]), final_sound(G, Form, Sound)
    ->  Plain = [stem(Class, _, _)|_],
        stem_entry(G, Class, Form, Entry0),
        put_dict(sound, Entry0, Sound, Entry),
        stem_items(G, Entry, Slot)
    ;   Slot = Plain
    ).

words(Choices, Analyzer, Contraction, Surfaces) :-
    arg(1, Analyzer, G),
    solid(G, Choices, Contraction, Solid),
    (   Solid \== [], ( Contraction == short ; \+ maplist(on_request(G), Solid) )
    ->  surfaces(Solid, Surfaces)
    ;   findall(Start-End, ( append(Start, End, Choices), Start \== [], opens_word(G, End) ), Splits),
        reverse(Splits, LongestFirst),
        member(Start-End, LongestFirst),
        solid(G, Start, Contraction, Forms),
        Forms \== []
    ->  words(End, Analyzer, Contraction, Ends),
        surfaces(Forms, Starts),
        findall(Both, limit(64, ( member(A, Starts), member(B, Ends), atomics_to_string([A, " ", B], Both) )), Surfaces)
    ;   Solid \== [],
        surfaces(Solid, Surfaces)
    ).

solid(G, Choices, Contraction, Forms) :-
    (   only_slots(Choices, Slots)
    ->  slots_group(G, Slots, Group),
        Groups = [Group]
    ;   findall(Group, chosen_group(G, Choices, Group), Groups)
    ),
    standard_forms(G, Contraction, Groups, Forms).

only_slots([], []).
only_slots([[Plan]|Choices], Slots) :-
    append(Plan, Later, Slots),
    only_slots(Choices, Later).

chosen_group(G, Choices, Group) :-
    limit(64, maplist(member, Plans, Choices)),
    append(Plans, Slots),
    slots_group(G, Slots, Group).

slots_group(G, Slots, Group) :-
    findall(Form, spelt_form(G, Slots, Form), Group).

on_request(G, form(_, Items)) :-
    member(Item, Items),
    requested(G, Item),
    !.

requested(G, Item) :-
    item_field(G, Item, on_request, true).

opens_word(G, [Plans|_]) :-
    member([Slot|_], Plans),
    member(Item, Slot),
    item_morpheme(G, Item, Morpheme),
    starts_word(G, Morpheme),
    !.

% Go as far as the first homographs allow, and blame the allomorph that comes nearest to fitting.
unjoinable(Analyzer, Choices) :-
    arg(1, Analyzer, G),
    findall(Slot, ( member([Plan|_], Choices), member(Slot, Plan) ), Slots),
    append(Start, Rest, Slots),
    ( Rest = [Slot|_] -> append(Start, [Slot], Longer), \+ slots_start(G, Longer, _) ; Slot = [end] ),
    !,
    findall(order(Count, Lateness)-(Items-Next),
            ( slots_start(G, Start, Items),
              member(Next, Slot),
              obstacle(G, Items, Next, Unmet),
              length(Unmet, Count),
              ( Unmet = [Index-_|_] -> Lateness is -Index ; Lateness = 0 )
            ),
            Attempts),
    keysort(Attempts, [_-(Items-Next)|_]),
    reason(G, Items, Next, reason(_, Text)),
    fail_with(ill_formed, "~w", [Text]).
