:- module(kolag_explain,
          [ obstacle/4,                 % +Grammar, +Items, +Next, -Unmet
            reason/4,                   % +Grammar, +Items, +Next, -Reason
            requirement_text/4          % +Grammar, +Requirement, +Features, -Text
          ]).
:- use_module('../core/combine').
:- use_module('../core/features').
:- use_module('../core/hangul').
:- use_module('../generation/lexemes').
:- use_module(paths).

/** <module> Saying which requirement failed

The wording comes from the lexicon's `explanation` and `meaning` facts. A
grammar without them gets the names of its features and values.
*/

%!  obstacle(+Grammar, +Items, +Next, -Unmet) is det.
%
%   Unmet are the requirements that stop the item Next, or the `end` of the
%   word, from following Items.

obstacle(G, Items, Next, Unmet) :-
    failure(G, Items, Next, _, Unmet).

failure(G, Items, end, Left, Unmet) :-
    !,
    items_features(G, Items, Left),
    once(G:ends_with(Requirements)),
    unmet(Requirements, Left, Unmet).
failure(G, Items, Next, Left, Unmet) :-
    items_features(G, Items, Start),
    item_allomorphs(G, Next, Allomorphs),
    failures(Allomorphs, Start, Failures),
    % The grammar declares its features with the most basic first.
    keysort(Failures, Sorted),
    pairs_keys(Sorted, Unmet),
    ( Sorted = [_-Left|_] -> true ; Left = Start ).

failures([], _, []).
failures([Allomorph|Allomorphs], Left, Failures) :-
    _{after:Requirements, result:Result} :< Allomorph,
    unmet(Requirements, Left, Unmet),
    findall(Requirement-Left, member(Requirement, Unmet), Failures, Later),
    inherit(Left, Result, Forced),
    failures(Allomorphs, Forced, Later).

%!  reason(+Grammar, +Items, +Next, -Reason) is det.
%
%   Reason is reason(Feature, Text) for the first obstacle. The feature is
%   `none` if only a limit on recursion stands in the way.

reason(G, Items, Next, reason(Feature, Text)) :-
    failure(G, Items, Next, Left, Unmet),
    items_surface(G, Items, Word),
    suffix_text(G, Next, Suffix),
    (   Items == []
    ->  Feature = none,
        format(string(Text), "~w cannot start a word", [Suffix])
    ;   Unmet = [Index-Wanted|_]
    ->  once(G:feature(Feature, Index, _, _)),
        arg(Index, Left, Found),
        template(G, Index-Wanted, Left, Template),
        last_stem(G, Items, Stem),
        maplist(described(G, Index), [Wanted, Found], [WantedText, FoundText]),
        entry_text(G, Next, Entry),
        Values = [word-Word, suffix-Suffix, entry-Entry, stem-Stem, wanted-WantedText, found-FoundText],
        filled(Template, Values, Text)
    ;   Feature = none,
        format(string(Text), "~w cannot follow ~w: the word would repeat a construction too often", [Suffix, Word])
    ).

suffix_text(_, end, "the end of the word") :- !.
suffix_text(G, Item, Text) :-
    item_morpheme(G, Item, Morpheme),
    ( get_dict(letters, Morpheme, Letters), Letters \== [] -> true ; get_dict(form, Morpheme, Letters) ),
    written(Letters, Text).

entry_text(G, Item, Text) :-
    (   Item == end
    ->  suffix_text(G, Item, Text)
    ;   item_morpheme(G, Item, Morpheme),
        get_dict(form, Morpheme, Letters),
        written(Letters, Text)
    ).

last_stem(G, Items, Stem) :-
    (   lexeme_plan(G, Items, Plan)
    ->  length(Plan, Length),
        length(Start, Length),
        append(Start, _, Items),
        append(Before, [Head], Start),
        items_surface(G, Before, Prefix),
        items_lemma(G, [Head], Lemma),
        string_concat(Prefix, Lemma, Stem)
    ;   items_surface(G, Items, Stem)
    ).

template(G, Index-Wanted, Left, Template) :-
    G:explanation(Index, Covered, Conditions, Template),
    Covered /\ Wanted =\= 0,
    unifies(Conditions, Left),
    !.
template(G, Index-_, _, Template) :-
    once(G:feature(Name, Index, _, _)),
    format(atom(Template), "{suffix} requires ~w {wanted}, but {word} has {found}", [Name]).

% Cover the set with the lexicon's meanings, in its order; else give the values' names.
described(G, Index, Set, Text) :-
    findall(Part-Meaning, G:meaning(Index, Part, Meaning), Meanings),
    (   covered(Meanings, Set, Texts), Texts \== []
    ->  true
    ;   aggregate_all(min(Size, Meaning),
                      ( member(Part-Meaning, Meanings), Part /\ Set =\= 0, Size is popcount(Part) ),
                      min(_, Nearest))
    ->  Texts = [Nearest]
    ;   set_values(G, Index, Set, Texts)
    ),
    list_to_set(Texts, Distinct),
    atomic_list_concat(Distinct, ' or ', Text).

covered([], _, []).
covered([Part-Meaning|Meanings], Set, Texts) :-
    (   Part /\ Set =:= Part
    ->  Rest is Set xor Part,
        Texts = [Meaning|More],
        covered(Meanings, Rest, More)
    ;   covered(Meanings, Set, Texts)
    ).

filled(Template, Values, Text) :-
    split_string(Template, "{}", "", Parts),
    maplist(filled_part(Values), Parts, Filled),
    atomics_to_string(Filled, Text).

filled_part(Values, Part, Filled) :-
    ( atom_string(Name, Part), memberchk(Name-Value, Values) -> Filled = Value ; Filled = Part ).

%!  requirement_text(+Grammar, +Requirement, +Features, -Text) is det.
%
%   Text is the failure in the grammar's own terms, as in "needs syllab open; has stop".

requirement_text(G, Index-Wanted, Features, Text) :-
    once(G:feature(Name, Index, _, _)),
    arg(Index, Features, Found),
    maplist(set_text(G, Name, Index), [Wanted, Found], [WantedText, FoundText]),
    format(string(Text), "needs ~w ~w; has ~w", [Name, WantedText, FoundText]).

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
