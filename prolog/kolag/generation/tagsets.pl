:- module(kolag_tagsets,
          [ own_morphemes/3,            % +Analyzer, +Given, -Morphemes
            own_tag/4,                  % +Grammar, +Form, +Written, -Tag
            marked_plans/5              % +Analyzer, +Form, +Tag-Mark, +All, -Plans
          ]).
:- encoding(utf8).
:- use_module('../analysis/analysis').
:- use_module('../analysis/paths').
:- use_module('../core/errors').
:- use_module('../core/features').
:- use_module('../core/hangul').
:- use_module(lexemes).
:- use_module(plans).

/** <module> The tags of other taggers, by the lexicon's tag_alias and tag_mark facts
*/

%!  own_tag(+Grammar, +Form:string, +Written:string, -Tag) is det.
%
%   Tag is the grammar's name for the tag Written, or Name-Mark if a known mark follows it, as in VV-I.

own_tag(G, Form, Written, Tag) :-
    string_lower(Written, Lower),
    split_string(Lower, "-", " ", [Main|Marks]),
    atom_string(Given, Main),
    atom_string(Spelling, Form),
    (   G:tag_alias(Given, Names)
    ->  once(( member(Name, Names), G:spelt_as(Spelling, Name, _) ; Names = [Name|_] ))
    ;   Name = Given
    ),
    (   Marks = [Text], atom_string(Mark, Text), G:tag_mark(Mark, _), G:stem_category(Name, _)
    ->  Tag = Name-Mark
    ;   Tag = Name
    ).

%!  marked_plans(+Analyzer, +Form, +MarkedTag, +All, -Plans) is det.
%
%   Plans are those of All that suit the mark. If none does, the stem gets the
%   value that suits its spelling, which is the one that gives it most allomorphs.

marked_plans(Analyzer, Form, Tag-Mark, All, Plans) :-
    arg(1, Analyzer, G),
    once(G:tag_mark(Mark, Pairs)),
    include(plan_has(G, Pairs), All, Suiting),
    (   Suiting == [],
        findall(Count-[Slot],
                ( maplist(one_value(G), Pairs, Properties),
                  unlisted_plan(Analyzer, Form, Tag, Properties, [Slot]),
                  length(Slot, Count)
                ),
                Counted),
        sort(1, @>=, Counted, [Most-Plan|_]),
        Most > 0
    ->  Plans = [Plan]
    ;   Suiting == []
    ->  Plans = All
    ;   Plans = Suiting
    ).

one_value(G, Index-Set, Name:Value) :-
    once(G:feature(Name, Index, _, _)),
    set_values(G, Index, Set, Values),
    member(Value, Values).

%!  own_morphemes(+Analyzer, +Given:list(pair), -Morphemes:list(pair)) is det.
%
%   MeCab-ko prints fused morphemes as they are written, with all their tags: 왔/VV+EP. Such a form is
%   read together with its neighbours, and they give way to the morphemes of the word that they make.
%
%   @throws an `ill_formed` error if it is part of no word.

own_morphemes(Analyzer, Given, Morphemes) :-
    arg(1, Analyzer, G),
    (   select(_-Tag, Given, Rest), downcase_atom(Tag, Name), G:tag_alias(Name, [])
    ->  own_morphemes(Analyzer, Rest, Morphemes)
    ;   append(Before, [Form-Tags|After], Given),
        sub_string(Tags, _, _, _, "+")
    ->  (   attempt(Match, Count),
            neighbours(Count, Before, After, Start-Left, Right-End),
            append(Left, [Form-Tags|Right], Parts),
            word_morphemes(Analyzer, Match, Parts, Read)
        ->  append([Start, Read, End], Next),
            own_morphemes(Analyzer, Next, Morphemes)
        ;   fail_with(ill_formed, "~w/~w makes no word with the morphemes beside it", [Form, Tags])
        )
    ;   Morphemes = Given
    ).

most_neighbours(4).

% The shortest word with the very tags, or with tags like them, or else the longest with a last tag like theirs.
attempt(Match, Count) :-
    most_neighbours(Most),
    between(0, Most, Count),
    member(Match, [exact, tags]).
attempt(last_tag, Count) :-
    most_neighbours(Most),
    between(0, Most, Fewer),
    Count is Most - Fewer.

neighbours(Count, Before, After, Start-Left, Right-End) :-
    between(0, Count, LeftCount),
    RightCount is Count - LeftCount,
    length(Left, LeftCount),
    append(Start, Left, Before),
    length(Right, RightCount),
    append(Right, End, After).

word_morphemes(Analyzer, Match, Parts, Morphemes) :-
    arg(1, Analyzer, G),
    pairs_keys_values(Parts, Forms, Written),
    atomics_to_string(Forms, Word),
    findall(Key,
            ( member(Tags, Written), split_string(Tags, "+", " ", Each), member(Tag, Each), tag_key(Match, Tag, Key) ),
            Wanted),
    word_paths(Analyzer, false, Word, Paths),
    member(path(_, Items, _, _), Paths),
    findall(Morpheme, ( member(Item, Items), written_morpheme(G, Item, Morpheme) ), Morphemes),
    findall(Key, ( member(_-Tag, Morphemes), tag_key(Match, Tag, Key) ), Found),
    ( Match == last_tag -> last(Found, Last), last(Wanted, Last) ; Found == Wanted ).

% Taggers differ on the details, so tags are alike if their first letters are.
tag_key(Match, Tag, Key) :-
    ( Match == exact -> Either = Tag ; sub_atom(Tag, 0, 1, _, Either) ),
    upcase_atom(Either, Key).

written_morpheme(G, Item, Form-Tag) :-
    item_morpheme(G, Item, Morpheme),
    _{form:Letters, tag:Tag} :< Morpheme,
    written(Letters, Form).
