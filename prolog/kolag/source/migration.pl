:- module(kolag_migration,
          [ migrated_facts/3,           % +Written, -Version, -Facts
            migrated_import/3           % +Version, +Written, -Fact
          ]).
:- use_module('../core/errors').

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

% The setting `mistake` could be the text of a reason. Each such text becomes a rule of that name.
reason_rule(Old, Translated, Rule-Place) :-
    distinct(Reason, ( member(Fact-Place, Old), \+ superseded(Fact, []), sub_term(mistake:Reason, Fact), atom(Reason) )),
    \+ memberchk(mistake(Reason, _)-_, Translated),
    named_by_reason(Reason, spelling, Rule).

named_by_reason(Reason, Kind, mistake(Reason, Properties)) :-
    Properties = [kind:Kind, cost:4000, article:'', en:Reason, ko:Reason, wrong:'', right:''].
