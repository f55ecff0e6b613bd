:- module(kolag_plain,
          [ plain_steps/3,              % +Analyzer, +Word, -Steps
            derivation_tree/3,          % +Analyzer, +Word, -Branches
            sample_form/5               % +Analyzer, +Stems, +Affixes, +Bound, -Form
          ]).
:- use_module('../analysis/analysis').
:- use_module('../analysis/analyzer').
:- use_module('../core/combine').
:- use_module('../core/errors').
:- use_module('../generation/explain').
:- use_module('../core/hangul').
:- use_module('../generation/plans').
:- use_module('../analysis/paths').
:- use_module('../generation/spell').
:- use_module('../core/word').

/** <module> The word grammar without its tables

What the grammar writer works with, and what the tables are tested against.
*/

%!  plain_steps(+Analyzer, +Word:string, -Steps) is nondet.
%
%   Steps is a derivation of the Hangul Word, found by word//5 alone.

plain_steps(Analyzer, Word, Steps) :-
    arg(1, Analyzer, G),
    G:depth_bound(Bound),
    letters(Word, Letters),
    phrase(word(G, spelt_next(Analyzer), none-none, Bound, Steps), Letters).

spelt_next(Analyzer, _, Allomorph, none, none, Letters, Letters) :-
    next_allomorph(Analyzer, Letters, Allomorph).

next_allomorph(Analyzer, Letters, Allomorph) :-
    arg(1, Analyzer, G),
    (   append(Start, Rest, Letters),
        Start = [_, _|_],
        \+ ( Rest = [Next|_], letter_kind(Next, vowel) ),
        spelling(Start, Surface),
        stem_spelt(Analyzer, Surface, stem(Class, _, Form)),
        item_morpheme(G, stem(Class, Form, Surface), Allomorph)
    ;   ( Letters = [First|_] ; First = silent ),
        G:affix_start(First, Number),
        G:affix_allomorph(Number, Allomorph)
    ).

%!  derivation_tree(+Analyzer, +Word:string, -Branches) is det.
%
%   A branch is node(Allomorph, Outcome, Branches). Outcome is `word` where a
%   reading ends, `on` where the word goes on, and stopped(Why) at a dead end.
%   Of the dead ends at a point, the two or three that get furthest are shown.
%   The search stops after 3000 nodes.

derivation_tree(Analyzer, Word, Branches) :-
    single_word(Word),
    arg(1, Analyzer, G),
    G:blank(Blank),
    letters(Word, Letters),
    branches(Analyzer, room(3000, Letters), Blank, Letters, Branches).

branches(Analyzer, Room, Left, Letters, Branches) :-
    findall(Label-(Unmet-(Allomorph-Rest)), attempt(Analyzer, Left, Letters, Label, Unmet, Allomorph, Rest), All),
    keysort(All, Sorted),
    group_pairs_by_key(Sorted, ShortestFirst),
    reverse(ShortestFirst, Groups),
    findall(Branch,
            ( member((Spelt-_-_)-Attempts, Groups),
              branch(Analyzer, Room, Left, Attempts, Branch),
              worth_showing(Branch, Spelt, All)
            ),
            Found),
    partition(succeeds, Found, Good, Failed),
    map_list_to_pairs(progress(Left), Failed, Measured),
    sort(1, @>=, Measured, Furthest),
    ( Good == [] -> Most = 3 ; Most = 2 ),
    findall(Branch, limit(Most, distinct(Key, ( member(_-Branch, Furthest), failure_key(Branch, Key) ))), Shown),
    append(Good, Shown, Branches).

% How many letters a branch reads before it stops, and how well it starts: best with one of the grammar's own stems.
progress(Left, node(Allomorph, _, Branches), Letters-Fit) :-
    get_dict(letters, Allomorph, Spelt),
    length(Spelt, Own),
    aggregate_all(max(More), ( More = 0 ; member(Branch, Branches), progress(Left, Branch, More-_) ), Further),
    Letters is Own + Further,
    get_dict(after, Allomorph, After),
    unmet(After, Left, Unmet),
    length(Unmet, Misses),
    ( get_dict(listed, Allomorph, _) -> Fit = 1 ; Fit is -Misses ).

failure_key(node(Allomorph, _, _), Letters-Role) :-
    _{letters:Letters, role:Role} :< Allomorph.

attempt(Analyzer, Left, Letters, Spelt-Tag-Form, Unmet, Allomorph, Rest) :-
    next_allomorph(Analyzer, Letters, Allomorph),
    _{letters:Spelt, tag:Tag, form:Form, after:After} :< Allomorph,
    append(Spelt, Rest, Letters),
    \+ guessed_allomorph(Allomorph),
    unmet(After, Left, Unmet),
    % A stem or a silent affix that does not fit here says nothing about the word.
    (   Unmet == []
    ->  true
    ;   Spelt \== [],
        get_dict(kind, Allomorph, affix),
        arg(1, Analyzer, G),
        \+ G:blank(Left)
    ).

branch(Analyzer, Room, Left, Attempts, Branch) :-
    findall(Node, ( member([]-(Allomorph-Rest), Attempts), grown(Analyzer, Room, Left, Allomorph, Rest, Node) ), Nodes),
    (   include(succeeds, Nodes, Good), Good \== []
    ->  distinct(Gloss, ( member(Branch, Good), Branch = node(Allomorph, _, _), get_dict(gloss, Allomorph, Gloss) ))
    ;   Nodes = [First|_]
    ->  Branch = First
    ;   aggregate_all(min(Count, Requirement-Allomorph),
                      ( member([Requirement|More]-(Allomorph-_), Attempts), length(More, Count) ),
                      min(_, Requirement-Allomorph)),
        arg(1, Analyzer, G),
        Attempts = [_-(_-Rest)|_],
        get_dict(letters, Allomorph, Spelt),
        append(Spelt, Rest, Unread),
        word_so_far(Room, Unread, Word),
        written(Spelt, Suffix),
        dead_end_text(G, Requirement, Left, [word-Word, suffix-Suffix], Why),
        Branch = node(Allomorph, stopped(Why), [])
    ).

grown(Analyzer, Room, Left, Allomorph, Rest, node(Allomorph, Outcome, Branches)) :-
    arg(1, Analyzer, G),
    arg(1, Room, Free),
    Free > 0,
    Less is Free - 1,
    nb_setarg(1, Room, Less),
    combine(Left, Allomorph, Right),
    branches(Analyzer, Room, Right, Rest, Branches),
    (   Rest == [], end_rule(G, Right)
    ->  Outcome = word
    ;   Branches \== []
    ->  Outcome = on
    ;   Rest == []
    ->  once(G:ends_with(Requirements)),
        unmet(Requirements, Right, [Requirement|_]),
        word_so_far(Room, [], Word),
        dead_end_text(G, Requirement, Right, [word-Word], Why),
        Outcome = stopped(Why)
    ;   written(Rest, Text),
        format(string(Why), "nothing fits ~w", [Text]),
        Outcome = stopped(Why)
    ).

word_so_far(room(_, Letters), Unread, Word) :-
    once(append(Read, Unread, Letters)),
    written(Read, Word).

succeeds(node(_, Outcome, Branches)) :-
    ( Outcome == word -> true ; member(Branch, Branches), succeeds(Branch) -> true ).

% Leave out a silent affix that leads nowhere, and a misfit whose homograph fits.
worth_showing(Branch, Spelt, All) :-
    (   succeeds(Branch)
    ->  true
    ;   Spelt \== [],
        Branch = node(Allomorph, _, _),
        (   memberchk(_-([]-(Allomorph-_)), All)
        ;   \+ memberchk((Spelt-_-_)-([]-_), All)
        )
    ->  true
    ).

%!  sample_form(+Analyzer, +Lemmas:list(string), +Affixes:list(string), +Bound, -Form) is nondet.
%
%   Form is Surface-Depth, for a word made of one of Lemmas, any of Affixes and
%   any bridges. This is Malaga's `paradigm`.

sample_form(Analyzer, Lemmas, Spellings, Bound, Surface-Depth) :-
    arg(1, Analyzer, G),
    findall(Form, G:affix_source(_, Form, _, _), Forms),
    maplist(sample_affixes(G, Forms), Spellings, Lists),
    findall(Bridge, ( G:affix_allomorph(_, Bridge), get_dict(role, Bridge, bridge) ), Bridges),
    append([Bridges|Lists], Listed),
    sort(id, @<, Listed, Affixes),
    member(Lemma, Lemmas),
    lemma_plans(Analyzer, Lemma, [], [Plans|_]),
    member(Plan, Plans),
    phrase(word(G, from_sample(G, Affixes), Plan-[], Bound, Steps), Letters),
    length(Steps, Depth),
    spelling(Letters, Surface).

sample_affixes(G, Forms, Spelling, Allomorphs) :-
    letters(Spelling, Letters),
    findall(Number,
            (   G:affix_allomorph(Number, Allomorph),
                ( get_dict(headword, Allomorph, Letters) ; get_dict(form, Allomorph, Letters) )
            ;   atom_string(Atom, Spelling),
                G:spelt_as(Atom, _, Identity),
                G:sibling(Identity, Sibling),
                G:morpheme(Sibling, Morpheme),
                get_dict(pieces, Morpheme, Pieces),
                member(Number, Pieces)
            ),
            Numbers),
    ( Numbers == [] -> known_name(affix, Spelling, Forms) ; true ),
    findall(Allomorph,
            ( member(Number, Numbers), G:affix_allomorph(Number, Allomorph), \+ guessed_allomorph(Allomorph) ),
            Allomorphs).

from_sample(G, _, _, Allomorph, [Slot|Slots], Slots) -->
    { member(Item, Slot),
      item_allomorphs(G, Item, [Allomorph])
    }.
from_sample(_, Affixes, _, Allomorph, [], []) -->
    { member(Allomorph, Affixes) }.
