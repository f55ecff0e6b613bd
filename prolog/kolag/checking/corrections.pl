:- module(kolag_corrections,
          [ path_fault/4,               % +Analyzer, +Language, +Items, -Fault
            rules_reason/4              % +Grammar, +Language, +Rules, -Reason
          ]).
:- use_module('../analysis/analysis').
:- use_module('../analysis/paths').
:- use_module(repair).
:- use_module('../core/sounds').
:- use_module('../generation/attach').
:- use_module('../generation/generate').
:- use_module('../generation/spell').
:- use_module('../source/patterns').
:- use_module(near_miss).

/** <module> The mistakes that a reading takes, and their correction

A fault is fault(Rule, reason(Feature, Text), Suggestions). Rule is the name of
the mistake, or `none` if only a requirement of the grammar fails.
*/

most_suggestions(3).

%!  path_fault(+Analyzer, +Language, +Items, -Fault) is semidet.
%
%   Items have a mistake or lack a space. Fails if one is doubtful, if their
%   spaces are optional, or if the grammar cannot spell them rightly.

path_fault(Analyzer, Language, Items, fault(Rule, Reason, Suggestions)) :-
    arg(1, Analyzer, G),
    \+ ( member(Item, Items), doubtful(G, Item) ),
    items_words(Items, Words),
    maplist(word_correction(Analyzer), Words, Lists, Spellings),
    gaps(G, Words, Spaces, AllGaps),
    findall(Gap, limit(1, member(Gap, AllGaps)), Gaps),
    append(Lists, Mistakes),
    append(Mistakes, Gaps, Rules),
    foldl(continued, ["" | Spaces], Spellings, [""], Suggestions),
    main_rule(G, Rules, Rule),
    (   Words = [Word], near_reason(Analyzer, Language, Rule-Word, Suggestions, Near)
    ->  Reason = Near
    ;   rules_reason(G, Language, Rules, Text),
        Reason = reason(none, Text)
    ).

doubtful(G, Item) :-
    Item \== space,
    item_morpheme(G, Item, Morpheme),
    get_dict(doubtful, Morpheme, true),
    \+ get_dict(mistake, Morpheme, _).

continued(Space, Spellings, Starts, Texts) :-
    most_suggestions(Most),
    findall(Text,
            limit(Most, ( member(Start, Starts), member(Spelling, Spellings),
                          atomics_to_string([Start, Space, Spelling], Text) )),
            Texts).

% Chat spelling is the fault only if there is no other, since a user may turn it off.
main_rule(G, Rules, Rule) :-
    (   member(Rule, Rules), G:mistake_rule(Rule, About), \+ get_dict(kind, About, informal)
    ->  true
    ;   Rules = [Rule|_]
    ).

% The requirement that fails says more about a mistake of grammar than its rule does.
near_reason(Analyzer, Language, Rule-Items, [Suggestion|_], Reason) :-
    arg(1, Analyzer, G),
    G:mistake_rule(Rule, About),
    get_dict(kind, About, grammar),
    \+ G:proofreading_rule([Rule], _, agree, _),
    items_surface(G, Items, Word),
    near_miss(Analyzer, Language, Word, [Suggestion|_], _-fault(_, Reason, _)).

%!  rules_reason(+Grammar, +Language, +Rules, -Reason:string) is det.

rules_reason(G, Language, Rules, Reason) :-
    findall(Text,
            distinct(Text, ( member(Rule, Rules), G:mistake_rule(Rule, About), get_dict(Language, About, Text) )),
            Texts),
    ( Language == ko -> Between = '. ' ; Between = '; ' ),
    atomic_list_concat(Texts, Between, Joined),
    atom_string(Joined, Reason).

word_correction(Analyzer, Items, Rules, Spellings) :-
    arg(1, Analyzer, G),
    findall(Rule, ( member(Item, Items), item_mistake(G, Item, Rule) ), Mistakes),
    (   Mistakes == []
    ->  items_surface(G, Items, Surface),
        Spelt = [Surface]
    ;   corrected(Analyzer, Items, Spelt)
    ),
    (   sounded(Analyzer, Items, Rule, Spelling), Spelt \= [Spelling|_]
    ->  Rules = [Rule|Mistakes],
        Spellings = [Spelling]
    ;   Rules-Spellings = Mistakes-Spelt
    ).

item_mistake(G, Item, Rule) :-
    item_morpheme(G, Item, Morpheme),
    get_dict(mistake, Morpheme, Rule).

% Only the stretch between the marks at the two ends is spelt again, so that they stay as they are.
corrected(Analyzer, Items, Spellings) :-
    arg(1, Analyzer, G),
    once(( append(Opening, Rest, Items), Rest = [First|_], \+ symbol(G, First),
           append(Core, Closing, Rest), maplist(symbol(G), Closing) )),
    core_spellings(Analyzer, Core, Cores),
    maplist(items_surface(G), [Opening, Closing], [Start, End]),
    findall(Text, ( member(Middle, Cores), atomics_to_string([Start, Middle, End], Text) ), Spellings).

symbol(G, Item) :-
    item_morpheme(G, Item, Morpheme),
    get_dict(role, Morpheme, symbol).

core_spellings(Analyzer, Items, Spellings) :-
    arg(1, Analyzer, G),
    (   ( mended(G, Items, Spellings) ; respelt(G, Items, Spellings) )
    ->  true
    ;   once(( append(Before, [Item|After], Items), Before \== [], item_mistake(G, Item, _) )),
        ( repair(G, Before, Item, After, reordered, Spellings) ; parted(Analyzer, Before, [Item|After], Spellings) )
    ->  true
    ;   reinflected(G, Items, Spellings),
        Spellings \== []
    ).

parted(Analyzer, Before, After, [Spaced]) :-
    arg(1, Analyzer, G),
    maplist(items_surface(G), [Before, After], [First, Second]),
    forall(member(Part, [First, Second]), word_paths(Analyzer, false, Part, [_|_])),
    atomics_to_string([First, " ", Second], Spaced).

% Change only the morphemes that are wrong, so that the writer's contractions stay.
mended(G, Items, Spellings) :-
    maplist(mending_slot(G), Items, Slots),
    findall(Form, spelt_form(G, Slots, Form), Group),
    standard_forms(G, any, [Group], Forms),
    Forms \== [],
    surfaces(Forms, Spellings).

mending_slot(G, Item, Slot) :-
    ( item_mistake(G, Item, _) -> siblings(G, Item, Slot) ; Slot = [Item] ).

% The grammar lets either shape of a particle follow digits and letters. One that suits none of their sounds is wrong.
sounded(Analyzer, Items, Rule, Spelling) :-
    arg(1, Analyzer, G),
    once(( append(Before, [stem(Class, Host, Host), Next|After], Items), integer(Next), G:script_class(Script, Class) )),
    memberchk(Script, [latin, number]),
    once(( append(Suffixes, Closing, [Next|After]), maplist(symbol(G), Closing) )),
    item_morpheme(G, Next, Morpheme),
    once(( G:proofreading_rule([Rule], pattern(_, [Description], _, _), agree, _), describes(Description, Morpheme) )),
    maplist(items_surface(G), [Before, Suffixes, Closing], [Start, Particle, End]),
    string_concat(Start, Host, Spoken),
    final_sounds(G, Spoken, Sounds, Certainty),
    Certainty \== guess,
    findall(Shape, ( member(Sound, Sounds), particle_after(Analyzer, Sound, Particle, Shape) ), [Right|Others]),
    \+ memberchk(Particle, [Right|Others]),
    atomics_to_string([Spoken, Right, End], Spelling).

% Spaces has what goes between each two words, and Rules the rule of each space that is needed.
gaps(_, [_], [], []) :- !.
gaps(G, [Word, Next|Words], [Space|Spaces], Rules) :-
    last(Word, Last),
    Next = [First|_],
    (   gap_rule(G, Last, First, Rule), Rule \== optional
    ->  Space-Rules = " "-[Rule|Later]
    ;   Space-Rules = ""-Later
    ),
    gaps(G, [Next|Words], Spaces, Later).

gap_rule(G, Last, First, Rule) :-
    maplist(item_morpheme(G), [Last, First], Morphemes),
    once(( G:proofreading_rule([Rule], pattern([], Found, [], []), spaced, _), maplist(describes, Found, Morphemes) )).
