:- module(kolag_migration,
          [ migrated_facts/3,           % +Written, -Version, -Facts
            migrated_import/3           % +Version, +Written, -Fact
          ]).
:- use_module('../core/errors').
:- use_module(source).

/** <module> Reading a grammar of format version 1

Its facts become those of version 2 as they are read, and its files stay as
they are. No other module knows the old facts.

A folder that states no version has version 1. Its stages need no
`stage_order`, since they run in the order in which they are declared. In a
folder of version 2, one file may state version 1 for itself.
*/

%!  migrated_facts(+Written:list(pair), -Version:integer, -Facts:list(pair)) is det.
%
%   Each is a Fact-Place, and Version is the folder's. A new fact has the place of the one that it comes from.
%
%   @throws a `lexicon` error for an unknown version, or an old fact in a file of version 2.

migrated_facts(Written, Version, Facts) :-
    forall(member(format_version(Stated)-Place, Written), located(Place, readable(Stated))),
    ( memberchk(format_version(2)-_, Written) -> Version = 2 ; Version = 1 ),
    findall(File, member(format_version(1)-(File:_), Written), OldFiles),
    findall(Pair, implied(Version, Written, Pair), Implied),
    append(Written, Implied, All),
    partition(old(Version, OldFiles), All, Old, Current),
    forall(member(Fact-Place, Current), located(Place, not_superseded(Fact))),
    findall(Fact-Place, current_fact(All, old(Version, OldFiles), Fact, Place), Translated),
    findall(Pair, reason_rule(Old, Translated, Pair), Rules),
    append(Translated, Rules, Facts).

readable(Version) :-
    (   memberchk(Version, [1, 2])
    ->  true
    ;   fail_with(argument, "this release of kolag reads format versions 1 and 2, not ~q", [Version])
    ).

old(Version, OldFiles, _-(File:_)) :-
    ( Version == 1 -> true ; memberchk(File, OldFiles) ).

not_superseded(Fact) :-
    (   superseded(Fact, _)
    ->  functor(Fact, Name, Arity),
        fail_with(argument, "~w/~d is a fact of format version 1; start its file with format_version(1).", [Name, Arity])
    ;   true
    ).

current_fact(All, IsOld, Fact, Place) :-
    member(Written-Place, All),
    Written \= format_version(_),
    (   call(IsOld, Written-Place)
    ->  without_connections(Written, Plain),
        located(Place, ( superseded(Plain, New) -> true ; New = [Plain] )),
        member(Fact, New)
    ;   Fact = Written
    ).

%!  migrated_import(+Version, +Written, -Fact) is det.
%
%   The same for a fact of the large lexicon.

migrated_import(2, Fact, Fact).
migrated_import(1, Written, Fact) :-
    without_connections(Written, Fact).

% superseded(+Old, -New:list) is semidet.
%
% Old is of a kind that version 2 lacks, and the facts of New say the same.

% The model ranks readings.
superseded(default_cost(_, _), []).
superseded(guessing(_, _), []).
superseded(doubt(_, _, _), []).
superseded(follower(_), []).
superseded(prefer(_, _), []).
superseded(prefer(_, _, _, _), []).
superseded(prefer_last(_, _), []).
% Rules and one table of typos state the mistakes.
superseded(slips(Rule, Changes), [typo(Rule, Changes)]).
superseded(by_key(Rule),
           [typo(Rule, [swapped: -800, neighbour:0, repeated:200, dropped:400, added:1200, other_key:2400, syllable:3200])]).
superseded(by_doubling(Rule), [typo(Rule, [doubled:0])]).
superseded(by_sound(Rule),
           [rule(Rule, [previous([tag:[sn, sl, ss], is_not:[')', ']', '}', '>']]), [role:inflection]], agree)]).
superseded(spacing(Rule, Before, After), [rule(Rule, [Before, After], spaced)]).
superseded(solid(Rule, Before, After), [rule(Rule, [Before, After], solid)]).
superseded(one_word(Rule, Morpheme), [rule(Rule, [Morpheme], solid)]).
superseded(misfit(Rule, Found, Change, Where), [rule(Rule, Pattern, Action, Properties)]) :-
    maplist(must_be(list), [Found, Where]),
    ( is_list(Change) -> Action = respell(Change) ; Action = retype(Change) ),
    convlist(element, Where, Elements),
    findall(Property, ( member(Property, Where), \+ element(Property, _) ), Properties),
    append(Found, Elements, Pattern).
superseded(unsure(Rule), [rule(Rule, [[]], unsure)]).
superseded(repeatable(Morpheme), [rule(doubling, [[at:word_start|Morpheme]], allow)]).
superseded(like_noun(Morpheme), [ rule([wrong_shape, misspelling], [Morpheme], unsure),
                                  rule(particle_sound, [Morpheme, previous([]), not(previous([role:symbol]))], unsure) ]).
superseded(like_phrase(Morpheme), [rule(missing_space, [[status:known|Morpheme], inside], unsure)]).
superseded(apart(Modifier, After), [rule(extra_space, [After, word(-2, Modifier, next([at:word_start]))], allow)]).
superseded(after_name(Morpheme), [rule(extra_space, [[syllables:1, at:word_end], next(Morpheme)], allow)]).
superseded(own_clause(Case, Ending),
           [rule(phrase, [[at:word_start], previous(Ending), word(-2, Case, next([at:word_start]))], unsure)]).
superseded(own_word(Morpheme, Where),
           [rule(extra_space, [previous([role:symbol])|Pattern], allow), rule(extra_space, Pattern, unsure)]) :-
    must_be(list, Where),
    maplist(own_word_element, Where, Elements),
    ( memberchk(suffix:_, Where) -> Pattern = [Morpheme|Elements] ; Pattern = [Morpheme, next([at:word_start])|Elements] ).

element(before:Row, Element) :- Element =.. [previous|Row].
element(after:Row, Element) :- Element =.. [next|Row].
element(earlier:Morpheme, earlier(Morpheme)).
element(later:Morpheme, later(Morpheme)).
element(not_earlier:Morpheme, not(earlier(Morpheme))).
element(not_later:Morpheme, not(later(Morpheme))).

own_word_element(Key:Morpheme, Element) :-
    Elements = [ suffix-next(Morpheme), first-word(1, [at:word_start|Morpheme]), last-word(1, [at:word_end|Morpheme]),
                 with-word(1, Morpheme), without-not(word(1, Morpheme)), not_joined-not(becomes(Morpheme)) ],
    pairs_keys(Elements, Keys),
    known_name(property, Key, Keys),
    memberchk(Key-Element, Elements).

% Two settings named the connection costs of the large lexicon, which the model has replaced too.
without_connections(Old, New) :-
    (   is_list(Old)
    ->  exclude(connection, Old, Kept),
        maplist(without_connections, Kept, New)
    ;   compound(Old)
    ->  mapargs(without_connections, Old, New)
    ;   New = Old
    ).

connection(context:_).
connection(context_tag:_).

% What version 1 did where a folder was silent, as facts of version 1. With no `spacing`, every missing space was a mistake.
implied(1, Written, Fact-Place) :-
    Written = [_-Place|_],
    \+ memberchk(spacing(_, _, _)-_, Written),
    Reason = 'these are separate words, and take a space',
    ( Fact = spacing(Reason, [], []) ; named_by_reason(Reason, spacing, Fact) ).
% With no `solid`, a suffix that starts a word had the rule of its shape.
implied(1, Written, solid(Rule, [], [status:mistaken, role:[inflection, auxiliary]])-Place) :-
    \+ memberchk(solid(_, _, _)-_, Written),
    once(( member(allomorph(_, Settings)-Place, Written), is_list(Settings), memberchk(mistake:Rule, Settings),
           memberchk(mistake(Rule, About)-_, Written), is_list(About), memberchk(kind:spacing, About) )).
% The engine itself guarded titles, names and the like. A grammar with the standard tags gets the standard guards.
implied(1, Written, Guard) :-
    Written = [_-Place|_],
    (   standard_facts('mistakes/guards.pl', Written, Guards)
    ->  member(Guard, Guards)
    ;   member(Fact, [rule([informal, confusable], [[]], unsure), rule(any, [[at:in_title]], unsure)]),
        Guard = Fact-Place
    ).
% It also knew the customary spaces, and where an ender is a connective.
implied(1, Written, Boundary) :-
    memberchk(feature(nuance, _, Nuances)-_, Written),
    is_list(Nuances),
    memberchk(citation, Nuances),
    standard_facts('grammar/boundaries.pl', Written, Boundaries),
    member(Boundary, Boundaries).
% And it knew the role of each standard tag.
implied(1, Written, Own-Place) :-
    standard_facts('grammar/tags.pl', Written, Facts),
    member(Fact-Place, Facts),
    (   Fact = tag_role(Role, Tags)
    ->  include(has_tag(Written), Tags, Kept),
        Own = tag_role(Role, Kept)
    ;   forall(arg(_, Fact, Tag), has_tag(Written, Tag)),
        Own = Fact
    ).
% `space` did not read the rules of spacing, which may so be silent on marks and digits.
implied(1, [_-Place|_], Fact-Place) :-
    member(Fact, [boundary(spaced, [[role:inflection]], [[role:stem]]), boundary(solid, [], [])]).

has_tag(Written, Tag) :-
    member(category(Name, Properties)-_, Written),
    memberchk(tag:Tag, [tag:Name|Properties]),
    !.

% Facts are those of a file of the standard grammar, if Written has every tag that they name.
standard_facts(Name, Written, Facts) :-
    module_property(kolag_migration, file(Here)),
    atom_concat('../../../lexicon/', Name, Path),
    absolute_file_name(Path, File, [relative_to(Here)]),
    file_text(File, Text),
    text_facts(File, Text, Facts),
    forall(( sub_term(tag:Tags, Facts), flatten([Tags], Listed), member(Tag, Listed) ), memberchk(category(Tag, _)-_, Written)).

% The setting `mistake` could be the text of a reason. Each such text becomes a rule of that name.
reason_rule(Old, Translated, Rule-Place) :-
    distinct(Reason, ( member(Fact-Place, Old), \+ superseded(Fact, []), sub_term(mistake:Reason, Fact), atom(Reason) )),
    \+ memberchk(mistake(Reason, _)-_, Translated),
    named_by_reason(Reason, spelling, Rule).

named_by_reason(Reason, Kind, mistake(Reason, Properties)) :-
    Properties = [kind:Kind, cost:4000, article:'', en:Reason, ko:Reason, wrong:'', right:''].
