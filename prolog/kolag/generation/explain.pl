:- module(kolag_explain,
          [ obstacle/4,                 % +Grammar, +Items, +Next, -Unmet
            reason/4,                   % +Grammar, +Items, +Next, -Reason
            reason/5,                   % +Grammar, +Items, +Next, +Language, -Reason
            dead_end_text/5             % +Grammar, +Requirement, +Features, +Blanks, -Text
          ]).
:- encoding(utf8).
:- use_module('../core/combine').
:- use_module('../core/errors').
:- use_module('../core/features').
:- use_module('../core/hangul').
:- use_module(lexemes).
:- use_module('../analysis/paths').
:- use_module(spell).

/** <module> Saying which requirement failed

The wording comes from the lexicon's `explanation` and `meaning` facts. A
grammar without them gets the names of its features and values.
*/

% What is said where no explanation applies.
wording(cannot_follow, '{suffix} cannot follow {word}', '‘{word}’ 뒤에는 ‘{suffix}’{이/가} 올 수 없습니다').
wording(cannot_start, '{suffix} cannot start a word', '‘{suffix}’{은/는} 단어의 첫머리에 올 수 없습니다').
wording(unfinished, '{word} is not a whole word', '‘{word}’만으로는 한 단어가 되지 않습니다').
wording(too_often, '{suffix} cannot follow {word}: the word would repeat a construction too often',
        '‘{word}’ 뒤에 ‘{suffix}’{이/가} 오면 같은 구성이 너무 많이 되풀이됩니다').
wording(in_this_sense, 'in this sense, ', '이 뜻으로 쓸 때 ').
wording(either, '{first} or {second}', '{first}{이나/나} {second}').

% More meanings than this make a reason hard to read.
most_meanings(2).

%!  obstacle(+Grammar, +Items, +Next, -Unmet) is det.
%
%   Unmet are the requirements that stop the item Next, or the `end` of the
%   word, from following Items. The most basic comes first.

obstacle(G, Items, Next, Unmet) :-
    items_features(G, Items, Left),
    failure(G, Left, Next, Unmet).

failure(G, Left, end, Unmet) :-
    !,
    once(G:ends_with(Requirements)),
    unmet(Requirements, Left, Unmet).
failure(G, Left, Next, Unmet) :-
    item_allomorphs(G, Next, Allomorphs),
    failures(Allomorphs, Left, Failures),
    % The grammar declares its features with the most basic first.
    msort(Failures, Unmet).

failures([], _, []).
failures([Allomorph|Allomorphs], Left, Failures) :-
    _{after:Requirements, result:Result} :< Allomorph,
    unmet(Requirements, Left, Unmet),
    append(Unmet, Later, Failures),
    inherit(Left, Result, Forced),
    failures(Allomorphs, Forced, Later).

%!  reason(+Grammar, +Items, +Next, -Reason) is det.
%!  reason(+Grammar, +Items, +Next, +Language, -Reason) is det.
%
%   Reason is reason(Feature, Text) for the first obstacle. The feature is
%   `none` if only a limit on recursion stands in the way. Language is `en`,
%   the default, or `ko`.

reason(G, Items, Next, Reason) :-
    reason(G, Items, Next, en, Reason).

reason(G, Items, Next, Language, reason(Feature, Text)) :-
    known_name(language, Language, [en, ko]),
    items_features(G, Items, Left),
    nearest_failure(G, Left, Next, Unmet),
    blanks(G, Items, Next, Blanks),
    (   Items \== [], Unmet = [Index-Wanted|_]
    ->  once(G:feature(Feature, Index, _, _)),
        explained(G-Language, Index-Wanted, Left, Blanks, Explained),
        ( other_sense(G, Left, Next, Index) -> worded(Language, in_this_sense, [], Hedge) ; Hedge = "" ),
        string_concat(Hedge, Explained, Text)
    ;   Feature = none,
        ( Items == [] -> Key = cannot_start ; Key = too_often ),
        worded(Language, Key, Blanks, Text)
    ).

% Allomorphs that are spelt alike are one suffix to the reader, so the one that gets furthest gives the reason.
nearest_failure(G, Left, Next, Unmet) :-
    findall(Lateness-Own,
            ( ( Item = Next ; spelt_alike(G, Next, Item) ),
              failure(G, Left, Item, Own),
              Own = [Index-_|_],
              Lateness is -Index
            ),
            Failures),
    ( \+ failure(G, Left, Next, []), keysort(Failures, [_-Nearest|_]) -> Unmet = Nearest ; Unmet = [] ).

spelt_alike(G, Number, Other) :-
    integer(Number),
    siblings(G, Number, Slot),
    member(Other, Slot),
    same_letters(G, Number, Other).

same_letters(G, Number, Other) :-
    G:morpheme(Number, Morpheme),
    G:morpheme(Other, Rival),
    get_dict(letters, Morpheme, Letters),
    get_dict(letters, Rival, Letters).

% Another suffix of this spelling and tag does not fail for the feature Index.
other_sense(G, Left, Number, Index) :-
    integer(Number),
    G:morpheme(Number, Morpheme),
    _{letters:Letters, tag:Tag} :< Morpheme,
    written(Letters, Text),
    atom_string(Spelling, Text),
    G:spelt_as(Spelling, Tag, Identity),
    G:sibling(Identity, Other),
    same_letters(G, Number, Other),
    standard_item(G, Other),
    failure(G, Left, Other, Unmet),
    \+ ( member(Failed-_, Unmet), Failed =< Index ),
    !.

blanks(G, Items, Next, [word-Word, stem-Stem|Blanks]) :-
    items_surface(G, Items, Word),
    last_stem(G, Items, Stem),
    (   Next == end
    ->  Blanks = []
    ;   suffix_text(G, Next, Suffix),
        entry_text(G, Next, Entry),
        Blanks = [suffix-Suffix, entry-Entry]
    ).

suffix_text(G, Item, Text) :-
    item_morpheme(G, Item, Morpheme),
    ( get_dict(letters, Morpheme, Letters), Letters \== [] -> true ; get_dict(form, Morpheme, Letters) ),
    written(Letters, Text).

entry_text(G, Item, Text) :-
    item_morpheme(G, Item, Morpheme),
    get_dict(form, Morpheme, Letters),
    written(Letters, Text).

last_stem(G, Items, Stem) :-
    ( lexeme_headword(G, Items, Lemma) -> Stem = Lemma ; items_surface(G, Items, Stem) ).

% A speaker is Grammar-Language. Blanks are the Name-Text pairs that fill a template.
explained(Speaker, Index-Wanted, Left, Given, Text) :-
    Speaker = G-Language,
    arg(Index, Left, Found),
    findall(Blank, derived_blank(Speaker, Index, Wanted-Found, Given, Blank), Blanks, Given),
    (   G:explanation(Index, Covered, Conditions, English),
        Covered /\ Wanted =\= 0,
        unifies(Conditions, Left),
        translated(Speaker, English, Template),
        filled(Template, Blanks, Filled)
    ->  Text = Filled
    ;   G:explanation(_, _, _, _)
    ->  ( memberchk(suffix-_, Blanks) -> Key = cannot_follow ; Key = unfinished ),
        worded(Language, Key, Blanks, Text)
    ;   in_feature_names(G, Index, Wanted-Found, Blanks, Text)
    ).

in_feature_names(G, Index, Wanted-Found, Blanks, Text) :-
    once(G:feature(Name, Index, _, _)),
    ( memberchk(suffix-Suffix, Blanks) -> true ; Suffix = "the end of the word" ),
    memberchk(word-Word, Blanks),
    maplist(value_names(G, Index), [Wanted, Found], [WantedText, FoundText]),
    format(string(Text), "~w requires ~w ~w, but ~w has ~w", [Suffix, Name, WantedText, Word, FoundText]).

value_names(G, Index, Set, Text) :-
    set_values(G, Index, Set, Values),
    atomic_list_concat(Values, ' or ', Text).

% What is found never falls under a meaning that is named as wanted.
derived_blank(Speaker, Index, Wanted-Found, _, wanted-Text) :-
    Speaker = G-Language,
    findall(Part-Meaning, G:meaning(Index, Part, Meaning), Meanings),
    wanted_meanings(Meanings, Wanted, Found, Covering),
    ( Covering = [First|_], simple(First) -> most_meanings(Most) ; Most = 1 ),
    findall(Said, limit(Most, distinct(Said, ( member(Each, Covering), translated(Speaker, Each, Said) ))), Texts),
    ( Texts = [One, Other] -> worded(Language, either, [first-One, second-Other], Text) ; atomic_list_concat(Texts, Text) ).
derived_blank(Speaker, Index, Wanted-Found, _, found-Text) :-
    Speaker = G-_,
    findall(Part-Meaning, ( G:meaning(Index, Part, Meaning), Part /\ Found =\= 0 ), Meanings),
    % The broadest meaning that has nothing wanted in it is the plainest: "a noun", not "a common noun".
    once(( member(Part-Meaning, Meanings), Part /\ Wanted =:= 0, simple(Meaning) )),
    translated(Speaker, Meaning, Text).
derived_blank(_, _, _, Given, final-Text) :-
    memberchk(word-Word, Given),
    letters(Word, Letters),
    last(Letters, Last),
    letter_kind(Last, final),
    written([Last], Text).

% Those that are wanted whole, or else the narrowest that is wanted in part.
wanted_meanings(Meanings, Wanted, Found, Covering) :-
    (   covered(Meanings, Wanted, Whole), Whole \== []
    ->  Covering = Whole
    ;   aggregate_all(min(Size, Meaning),
                      ( member(Part-Meaning, Meanings), Part /\ Wanted =\= 0, Part /\ Found =:= 0, Size is popcount(Part) ),
                      min(_, Narrowest)),
        Covering = [Narrowest]
    ).

% It does not itself name alternatives, as "a verb or an adjective" does.
simple(Meaning) :-
    \+ sub_atom(Meaning, _, _, _, ' or ').

covered([], _, []).
covered([Part-Meaning|Meanings], Set, Texts) :-
    (   Part /\ Set =:= Part
    ->  Rest is Set xor Part,
        Texts = [Meaning|More],
        covered(Meanings, Rest, More)
    ;   covered(Meanings, Set, Texts)
    ).

translated(G-Language, English, Text) :-
    ( Language == ko, G:korean(English, Korean) -> Text = Korean ; Text = English ).

worded(Language, Key, Blanks, Text) :-
    wording(Key, English, Korean),
    ( Language == ko -> Template = Korean ; Template = English ),
    filled(Template, Blanks, Text).

% Fails if the template has a blank that Blanks lack.
filled(Template, Blanks, Text) :-
    split_string(Template, "{}", "", [Start|Parts]),
    filled_parts(Parts, Blanks, Start, Text).

filled_parts([], _, Text, Text).
filled_parts([Blank, Literal|Parts], Blanks, Before, Text) :-
    (   split_string(Blank, "/", "", [Closed, Open])
    ->  agreeing(Before, Closed, Open, Value)
    ;   atom_string(Name, Blank),
        memberchk(Name-Value, Blanks)
    ),
    atomics_to_string([Before, Value, Literal], Longer),
    filled_parts(Parts, Blanks, Longer, Text).

% The shape of a particle that suits the text before it, or both where that is not Hangul.
agreeing(Before, Closed, Open, Shape) :-
    split_string(Before, "", "’", [Unquoted]),
    letters(Unquoted, Letters),
    (   last(Letters, Last), letter_kind(Last, Kind), memberchk(Kind-Shape, [final-Closed, vowel-Open])
    ->  true
    ;   format(string(Shape), "~w(~w)", [Closed, Open])
    ).

%!  dead_end_text(+Grammar, +Requirement, +Features, +Blanks, -Text) is det.
%
%   Text labels a dead end of a derivation tree. Blanks has the `word` so far and, unless it
%   ends there, the `suffix`. It says "needs syllab open; has stop", after any explanation that the grammar has.

dead_end_text(G, Index-Wanted, Features, Blanks, Text) :-
    once(G:feature(Name, Index, _, _)),
    arg(Index, Features, Found),
    maplist(set_text(G, Name, Index), [Wanted, Found], [WantedText, FoundText]),
    ( memberchk(suffix-_, Blanks) -> Who = "" ; Who = "the end " ),
    format(string(Clash), "~wneeds ~w ~w; has ~w", [Who, Name, WantedText, FoundText]),
    (   G:explanation(_, _, _, _)
    ->  findall(entry-Suffix, member(suffix-Suffix, Blanks), More, Blanks),
        explained(G-en, Index-Wanted, Features, More, Reason),
        format(string(Text), "~w [~w]", [Reason, Clash])
    ;   Text = Clash
    ).

set_text(G, Name, Index, Set, Text) :-
    findall(Size-(Part-Alias),
            ( G:value_set(Name, Alias, _), feature_pair(G, Name:Alias, _-Part), Size is -popcount(Part) ),
            Sized),
    keysort(Sized, Sorted),
    pairs_values(Sorted, Aliases),
    once(G:feature(_, Index, _, All)),
    findall(Part-Value, ( nth0(Bit, All, Value), Part is 1 << Bit ), Singles),
    append(Aliases, Singles, Names),
    covered(Names, Set, Texts),
    atomic_list_concat(Texts, /, Text).
