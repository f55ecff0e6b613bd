:- module(kolag_pronounce,
          [ text_pronounced/3,          % +Analyzer, +Text, -Sounds
            morphemes_pronounced/3      % +Grammar, +Morphemes, -Sounds
          ]).
:- use_module('../analysis/analysis').
:- use_module('../analysis/paths').
:- use_module('../core/errors').
:- use_module('../core/hangul').
:- use_module('../core/numbers').

/** <module> A phrase as it is said

The lexicon's `juncture` facts name each place where two syllables meet, and its
`sound_change` facts rewrite the letters there.

A character is char(Code, Opener, Closer, Edge). Opener is the morpheme that it starts in, as
Tag-Rest with the codes from there on. Closer is the one that it ends in, as Tag-Start with the codes
up to there. Edge is `morpheme` if Opener starts with it, or else `inside`.
*/

%!  text_pronounced(+Analyzer, +Text, -Sounds:string) is det.
%
%   Each word of Text is taken in its likeliest reading, whatever its neighbours.

text_pronounced(Analyzer, Text, Sounds) :-
    arg(1, Analyzer, G),
    ( G:sound_change(_, _, _) -> true ; fail_with(lexicon, "the grammar has no sound_change/3 fact, so it cannot pronounce", []) ),
    text_aloud(G, Text, Spoken),
    split_string(Spoken, " ", "", Words),
    maplist(word_morphemes(Analyzer), Words, Lists),
    foldl(spaced_word, Lists, [_|Morphemes], []),
    morphemes_pronounced(G, Morphemes, Sounds).

spaced_word(Morphemes, [space-" "|Start], Rest) :-
    append(Morphemes, Rest, Start).

word_morphemes(Analyzer, Word, Morphemes) :-
    arg(1, Analyzer, G),
    (   member(Guess, [false, true]), word_paths(Analyzer, Guess, Word, [path(_, Items, _, _)|_])
    ->  findall(Tag-Surface,
                (   member(Item, Items), Item \== space,
                    item_morpheme(G, Item, Morpheme),
                    _{tag:Tag, letters:Letters} :< Morpheme,
                    spelling(Letters, Surface)
                ),
                Morphemes)
    ;   Morphemes = [unknown-Word]
    ).

%!  morphemes_pronounced(+Grammar, +Morphemes:list(pair), -Sounds:string) is det.
%
%   Morphemes are Tag-Surface, with space-" " between words. A surface may start with a final consonant.

morphemes_pronounced(G, Morphemes, Sounds) :-
    foldl(add_morpheme, Morphemes, [], Backwards),
    reverse(Backwards, Characters),
    phrase(said(Characters, [], G), Letters),
    spelling(Letters, Sounds).

add_morpheme(Tag-Surface, Earlier, Backwards) :-
    string_codes(Surface, Codes),
    findall(char(Code, Tag-[Code|Rest], Tag-Start, Edge),
            ( append(Before, [Code|Rest], Codes), append(Before, [Code], Start), ( Before == [] -> Edge = morpheme ; Edge = inside ) ),
            Own),
    foldl(add_character, Own, Earlier, Backwards).

add_character(char(Code, Opener, Closer, Edge), Earlier, Backwards) :-
    (   Earlier = [char(Open, First, _, At)|Rest], add_final(Open, Code, Closed)
    ->  Backwards = [char(Closed, First, Closer, At)|Rest]
    ;   Backwards = [char(Code, Opener, Closer, Edge)|Earlier]
    ).

% Behind holds the characters that have been said, the last first. A syllable is said up to its vowel,
% and its final consonant waits for the next place.
said(Ahead, Behind, G) -->
    { place(Behind, Ahead, G, Place, Skipped, Letters), sounds(G, Place, Letters, Final, Start) },
    Final,
    (   { append(Skipped, [Next|Later], Ahead) }
    ->  { findall(Code, member(char(Code, _, _, _), Skipped), Spaces), append([Next|Skipped], Behind, Said) },
        Spaces,
        ( { Start == [] } -> { arg(1, Next, Code) }, [Code] ; Start ),
        said(Later, Said, G)
    ;   []
    ).

place(Behind, Ahead, G, Place, Skipped, Final-Start) :-
    (   Behind = [char(Last, _, Left-Before, _)|_], letters_of(Last, _, Final)
    ->  true
    ;   Left-Before-Final = none-[]-[]
    ),
    (   Left \== none, Ahead = [Space, char(Code, _, _, _)|_], arg(1, Space, 0'\s), syllable(Code)
    ->  Skipped = [Space]
    ;   Skipped = []
    ),
    (   append(Skipped, [char(Next, Right-After, _, Edge)|_], Ahead), letters_of(Next, Start, _)
    ->  true
    ;   Right-After-Start = none-[]-[]
    ),
    ( ( Left == none ; Right == none ) -> At = edge ; Skipped == [] -> At = Edge ; At = space ),
    ( memberchk(At, [inside, morpheme]), listed(G, Behind, Ahead, Kind) -> Listed = Kind ; Listed = none ),
    ( Behind = [_, char(Earlier, _, _, _)|_], syllable(Earlier) -> Size = more ; Size = one ),
    maplist(name_of, [Before, After, Final], [Ending, Starting, FinalName]),
    ( Start = [Initial, Vowel] -> maplist(name_of, [[Initial], [Vowel]], Names) ; Names = [none, none] ),
    Names = [InitialName, VowelName],
    findall(ends-End, sub_atom(Ending, _, _, 0, End), Ends),
    findall(starts-First, sub_atom(Starting, 0, _, _, First), Starts),
    append([ [ at-At, listed-Listed, left-Left, right-Right, size-Size, before-Ending, after-Starting,
               final-FinalName, initial-InitialName, vowel-VowelName
             ],
             Ends, Starts
           ],
           Place).

letters_of(Syllable, [Initial, Vowel], Final) :-
    syllable(Syllable),
    char_code(Char, Syllable),
    letters(Char, [Initial, Vowel|Final]).

name_of([], none) :- !.
name_of(Letters, Name) :-
    written(Letters, Text),
    atom_string(Name, Text).

% The longest listed word with its hyphen here. It starts where a morpheme does, or ends the one that this place is in.
listed(G, Behind, Ahead, Kind) :-
    Behind = [char(Last, _, _, _)|_],
    Ahead = [char(Next, _, _, _)|_],
    atom_codes(Pair, [Last, Next]),
    findall(Length-Found,
            (   G:word_part(Pair, Left, Right, Found),
                maplist(atom_codes, [Left, Right], [LeftCodes, RightCodes]),
                reverse(LeftCodes, Reversed),
                spelt(Reversed, Behind, Passed, _),
                spelt(RightCodes, Ahead, _, Later),
                (   last(Passed, char(_, _, _, morpheme))
                ->  true
                ;   Ahead = [char(_, _, _, inside)|_], Later \= [char(_, _, _, inside)|_]
                ),
                append(LeftCodes, RightCodes, Whole),
                length(Whole, Length)
            ),
            Matches),
    sort(1, @>=, Matches, [_-Kind|_]).

spelt(Codes, Characters, Passed, Rest) :-
    maplist(char_of, Codes, Passed),
    append(Passed, Rest, Characters).

char_of(Code, char(Code, _, _, _)).

sounds(G, Place, Final0-Start0, Final, Start) :-
    findall(Name-Conditions, G:juncture(Name, Conditions), Junctures),
    foldl(add_juncture, Junctures, Place, Named),
    append(Final0, [0'.|Start0], Letters),
    findall(Name, ( member(Letter, Letters), name_of([Letter], Name) ), Names),
    atomic_list_concat(Names, Written),
    findall(Changes, ( G:sound_change(_, Conditions, Changes), maplist(holds(Named), Conditions) ), Steps),
    foldl(changed, Steps, Written, Said),
    atomic_list_concat([End|Others], '.', Said),
    last(Others, Next),
    letters(End, Final),
    (   atom_chars(Next, [Consonant, Sound])
    ->  initial_letter(Consonant, Initial),
        letters(Sound, Vowel),
        Start = [Initial|Vowel]
    ;   Start = []
    ).

add_juncture(Name-Conditions, Place, Named) :-
    ( maplist(holds(Place), Conditions) -> Named = [juncture-Name|Place] ; Named = Place ).

holds(Place, is(Field, Values)) :-
    member(Field-Value, Place),
    memberchk(Value, Values),
    !.
holds(Place, is_not(Field, Values)) :-
    \+ holds(Place, is(Field, Values)).

changed(Changes, Written, Said) :-
    (   member(From-To, Changes), sub_atom(Written, Before, _, After, From)
    ->  sub_atom(Written, 0, Before, _, Start),
        sub_atom(Written, _, After, 0, End),
        atomic_list_concat([Start, To, End], Said)
    ;   Said = Written
    ).
