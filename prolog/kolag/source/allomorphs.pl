:- module(kolag_allomorphs,
          [ declare_stage/4,            % +Grammar, +Name, +Mode, +Conditions
            order_stages/2,             % +Grammar, +Names
            declare_rule/3,             % +Grammar, +Stage, +Properties
            pattern/3,                  % +Grammar, +Pattern, -Letters
            allomorphs/3,               % +Grammar, +Entry, -Allomorphs
            spelling_kind/3,            % +Grammar, +Char, -Kind
            rule_reach/3                % +Grammar, +Entry, -Syllables
          ]).
:- use_module(entries).
:- use_module('../core/errors').
:- use_module('../core/features').
:- use_module('../core/hangul').
:- use_module('../core/store').
:- set_prolog_flag(optimise, true).

/** <module> Allomorph rules

The rules are facts of the lexicon, grouped in stages. An entry passes through
the stages in the `stage_order`. The mode of a stage says what comes out:

  - first: the result of the first rule that matches
  - all: the results of all the rules that match
  - extra: what went in, and the results of all the rules that match

What matches no rule passes unchanged. The `sound` of an entry in another
script stands in for its last character when the rules test its spelling.
*/

%!  declare_stage(+Grammar, +Name, +Mode, +Conditions) is det.

declare_stage(G, Name, Mode, Written) :-
    known_name(mode, Mode, [first, all, extra]),
    conditions(G, Written, Conditions),
    assertz(G:stage(Name, Mode, Conditions)).

%!  order_stages(+Grammar, +Names:list) is det.
%
%   The stages of Names come first, in that order. Any others follow as they were declared.

order_stages(G, Names) :-
    must_be(list, Names),
    maplist(known_stage(G), Names),
    (   append(_, [Twice|Later], Names), memberchk(Twice, Later)
    ->  fail_with(argument, "the stage '~w' is listed twice", [Twice])
    ;   true
    ),
    findall(stage(Name, Mode, Conditions), ( member(Name, Names), retract(G:stage(Name, Mode, Conditions)) ), Stages),
    reverse(Stages, LastFirst),
    forall(member(Stage, LastFirst), asserta(G:Stage)).

known_stage(G, Stage) :-
    findall(Name, G:stage(Name, _, _), Stages),
    known_name(stage, Stage, Stages).

%!  declare_rule(+Grammar, +Stage, +Properties) is det.

declare_rule(G, Stage, Properties) :-
    known_stage(G, Stage),
    must_be(list, Properties),
    findall(Key, rule_key(Key), Keys),
    split_properties(G, Keys, Properties, Settings, Result),
    ( memberchk(for:For, Properties) -> true ; For = [] ),
    conditions(G, For, Conditions),
    maplist(rule_requirements(G, Properties), [replacing, after], [Replacing, Narrowing]),
    convlist(spelling_test(G), Properties, Tests),
    convlist(edit(G), Properties, Edits),
    next_number(G, rule, Number),
    assertz(G:rule(Stage, Conditions, Number)),
    assertz(G:rule_tests(Number, Tests)),
    forall(nth1(Nth, Tests, Test), note_test(Test, G, Number-Nth)),
    assertz(G:rule_change(Number, change(Edits, Replacing-Narrowing, Result, Settings))).

note_test(not(Test), G, Name) :-
    !,
    note_test(Test, G, Name).
note_test(vowel(_, Patterns), G, Name) :-
    !,
    forall(member([Vowel], Patterns), assertz(G:tested_vowel(Vowel, Name))).
note_test(Test, G, Name) :-
    forall(( Test = is(Words), member(Word, Words), spelling(Word, Text), sub_atom(Text, 0, _, After, Start), After > 0 ),
           assertz(G:named_start(Start))),
    forall(( ( Test = ends(Patterns) ; Test = is(Patterns) ), member(End, Patterns), atom_codes(Key, End) ),
           assertz(G:tested_end(Key, Name))).

rule_requirements(G, Properties, Key, Requirements) :-
    ( memberchk(Key:Written, Properties) -> true ; Written = [] ),
    requirements(G, Written, Requirements).

rule_key(Key) :-
    member(Key, [ for, after, replacing, is, is_not, begins, not_begins, ends, not_ends, last_vowel, vowel_before,
                  syllables, start, end, cite, silent, distinct
                ]).

spelling_test(G, Key:Written, Test) :-
    pattern_test(Key, Patterns, Test),
    !,
    flatten([Written], Listed),
    findall(Pattern, ( member(One, Listed), pattern(G, One, Pattern) ), Patterns).
spelling_test(_, syllables:Count, syllables(Count)) :-
    must_be(between(1, 2), Count).

pattern_test(is, Patterns, is(Patterns)).
pattern_test(is_not, Patterns, not(is(Patterns))).
pattern_test(begins, Patterns, begins(Patterns)).
pattern_test(not_begins, Patterns, not(begins(Patterns))).
pattern_test(ends, Patterns, ends(Patterns)).
pattern_test(not_ends, Patterns, not(ends(Patterns))).
pattern_test(last_vowel, Patterns, vowel(1, Patterns)).
pattern_test(vowel_before, Patterns, vowel(2, Patterns)).

%!  pattern(+Grammar, +Pattern, -Letters) is nondet.
%
%   Pattern is Hangul, the name of a letter set, initial(Consonant), or two patterns joined by +.

pattern(G, First+Second, Letters) :-
    !,
    pattern(G, First, Start),
    pattern(G, Second, End),
    append(Start, End, Letters).
pattern(_, initial(Char), [Letter]) :-
    !,
    initial_letter(Char, Letter).
pattern(G, Name, Letters) :-
    G:letter_set(Name, Members),
    !,
    member(Member, Members),
    pattern(G, Member, Letters).
pattern(G, Text, Letters) :-
    must_be(atom, Text),
    letters(Text, Letters),
    (   member(Letter, Letters), letter_kind(Letter, other)
    ->  findall(Name, G:letter_set(Name, _), Names),
        known_name("letter set", Text, Names)
    ;   true
    ).

edit(G, Key:Change, Edit) :-
    memberchk(Key, [start, end]),
    !,
    (   Change = (Old -> New)
    ->  once(pattern(G, Old, From)),
        once(pattern(G, New, To)),
        Edit =.. [Key, From, To]
    ;   fail_with(argument, "expected '~w: (old -> new)', found ~q", [Key, Change])
    ).
edit(_, Key:true, Key) :-
    memberchk(Key, [cite, silent, distinct]).

%!  allomorphs(+Grammar, +Entry, -Allomorphs) is det.

allomorphs(G, Entry, Allomorphs) :-
    findall(Stage-Mode, stage_for(G, Entry, Stage, Mode), Stages),
    findall(Allomorph, ( foldl(through_stage(G), Stages, Entry, Ruled), finished(G, Ruled, Allomorph) ), Allomorphs).

% The features named in `for_rules` have done their work, and the word inherits its own past them.
finished(G, Ruled, Allomorph) :-
    (   get_dict(for_rules, Ruled, Names)
    ->  get_dict(result, Ruled, Result0),
        findall(Index-Set,
                ( member(Index-Set, Result0), G:feature(Name, Index, _, _), \+ memberchk(Name, Names) ),
                Result),
        put_dict(result, Ruled, Result, Allomorph)
    ;   Allomorph = Ruled
    ).

stage_for(G, Entry, Stage, Mode) :-
    G:stage(Stage, Mode, Conditions),
    satisfies(Entry, Conditions).

through_stage(G, Stage-Mode, In, Out) :-
    (   Mode == first
    ->  ( matching(G, Stage, In, Matched, Change) -> changed(Change, Matched, Out) ; Out = In )
    ;   Mode == all
    ->  ( matching(G, Stage, In, Matched, Change) *-> changed(Change, Matched, Out) ; Out = In )
    ;   ( Out = In ; matching(G, Stage, In, Matched, Change), changed(Change, Matched, Out) )
    ).

matching(G, Stage, In, Edited, Change) :-
    get_dict(letters, In, Spelt),
    (   get_dict(sound, In, Sound), append(Start, [_], Spelt)
    ->  letters(Sound, End),
        append(Start, End, Letters)
    ;   Letters = Spelt
    ),
    G:rule(Stage, Conditions, Number),
    satisfies(In, Conditions),
    G:rule_tests(Number, Tests),
    maplist(spelt(Letters), Tests),
    G:rule_change(Number, Change),
    Change = change(Edits, _, _, _),
    foldl(edited, Edits, In, Edited).

spelt(Letters, Test) :-
    passes(Test, Letters),
    !.

passes(not(Test), Letters) :- \+ passes(Test, Letters).
passes(is(Patterns), Letters) :- memberchk(Letters, Patterns).
passes(begins(Patterns), Letters) :- member(Pattern, Patterns), append(Pattern, _, Letters).
passes(ends(Patterns), Letters) :- append(_, End, Letters), memberchk(End, Patterns).
passes(syllables(Count), Letters) :- syllables(Letters, Codes), length(Codes, Count).
passes(vowel(Nth, Patterns), Letters) :-
    include(is_vowel, Letters, Vowels),
    reverse(Vowels, Backwards),
    nth1(Nth, Backwards, Vowel),
    memberchk([Vowel], Patterns).

is_vowel(Letter) :-
    letter_kind(Letter, vowel).

edited(start(From, To), In, Out) :-
    get_dict(letters, In, Old),
    append(From, Rest, Old),
    append(To, Rest, New),
    put_dict(letters, In, New, Out).
edited(end(From, To), In, Out) :-
    get_dict(letters, In, Old),
    once(append(Rest, From, Old)),
    append(Rest, To, New),
    put_dict(letters, In, New, Out).
edited(cite, In, Out) :-
    get_dict(letters, In, Letters),
    put_dict(form, In, Letters, Out).
edited(silent, In, Out) :-
    put_dict(letters, In, [], Out).
edited(distinct, In, Out) :-
    get_dict(letters, In, Letters),
    put_dict(headword, In, Letters, Out).

% Fails if the rule's requirements contradict the entry's.
changed(change(_, Replacing-Narrowing, Given, Settings), In, Out) :-
    _{after:After0, result:Result0, cost:Cost0, rank:Rank0} :< In,
    overridden(After0, Replacing, After1),
    narrowed(After1, Narrowing, After),
    overridden(Result0, Given, Result),
    added(cost, Settings, Cost0, Cost),
    added(rank, Settings, Rank0, Rank),
    put_dict(Settings, In, Set),
    put_dict(_{after:After, result:Result, cost:Cost, rank:Rank}, Set, Out).

added(Key, Settings, Sum0, Sum) :-
    ( get_dict(Key, Settings, Amount) -> Sum is Sum0 + Amount ; Sum = Sum0 ).

%!  spelling_kind(+Grammar, +Char, -Kind) is det.
%
%   Characters are of one Kind if no test of a word's last syllable tells them apart.

spelling_kind(G, Text, Kind) :-
    letters(Text, Letters),
    findall(Number, ( append(_, End, Letters), atom_codes(Key, End), G:tested_end(Key, Number) ), Ends),
    once(( member(Vowel, Letters), is_vowel(Vowel) ; Vowel = 0 )),
    findall(Number, G:tested_vowel(Vowel, Number), Vowels),
    append(Ends, Vowels, All),
    sort(All, Kind).

%!  rule_reach(+Grammar, +Entry, -Syllables) is det.
%
%   No rule for Entry looks at or edits more than this many syllables at its
%   end, so entries that agree in those and in length can share one run of the
%   rules. Syllables is `all` if a rule looks at the start, and `unedited` if
%   the rules only look, and only at the last syllable. A rule may also name a
%   longer word whole; each start of such a word is a named_start/1.

rule_reach(G, Entry, Reach) :-
    findall(Part-Syllables,
            ( stage_for(G, Entry, Stage, _),
              G:rule(Stage, _, Number),
              (   G:rule_tests(Number, Parts)
              ;   G:rule_change(Number, change(Parts, _, _, _))
              ),
              member(Part, Parts),
              reach(Part, Syllables)
            ),
            All),
    pairs_values(All, Lengths),
    max_member(Most, [1|Lengths]),
    ( Most == 1, \+ memberchk(end(_, _)-_, All), \+ memberchk(is(_)-_, All) -> Reach = unedited ; Reach = Most ).

reach(not(Test), Syllables) :- reach(Test, Syllables).
reach(begins(_), all).
reach(start(_, _), all).
reach(vowel(Nth, _), Nth).
reach(is(Patterns), Syllables) :- reach(ends(Patterns), Own), Syllables is min(Own, 2).
reach(ends(Patterns), Syllables) :- member(Pattern, Patterns), syllables(Pattern, Codes), length(Codes, Syllables).
reach(end(From, To), Syllables) :-
    reach(ends([From]), Own),
    % A new final consonant may close the syllable before.
    (   To = [First|_], letter_kind(First, final), From = [Old|_], letter_kind(Old, initial)
    ->  Syllables is Own + 1
    ;   Syllables = Own
    ).
