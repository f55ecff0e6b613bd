:- module(kolag_boundaries,
          [ declare_boundary/4,         % +Grammar, +Verdict, +Before, +After
            boundary_rule/4             % +Grammar, -Verdict, -Before, -After
          ]).
:- use_module('../core/errors').
:- use_module(patterns).

/** <module> The rules by which the tagger parts sentences and words

The tagger tests a morpheme by itself, so a description here cannot ask for its place or its status.
*/

%!  declare_boundary(+Grammar, +Verdict, +Before:list, +After:list) is det.

declare_boundary(G, Verdict, WrittenBefore, WrittenAfter) :-
    known_name(verdict, Verdict, [goes_on, spaced, solid]),
    maplist(must_be(list), [WrittenBefore, WrittenAfter]),
    maplist(maplist(description(G)), [WrittenBefore, WrittenAfter], [Before, After]),
    (   maplist(maplist(context_free), [Before, After])
    ->  assertz(G:boundary(Verdict, Before, After))
    ;   fail_with(argument, "a boundary cannot test 'at' or 'status'", [])
    ).

%!  boundary_rule(+Grammar, -Verdict, -Before:list(dict), -After:list(dict)) is nondet.
%
%   The `boundary` facts in their order, and then each rule of spacing that the tagger can test.

boundary_rule(G, Verdict, Before, After) :-
    G:boundary(Verdict, Before, After).
boundary_rule(G, Verdict, Before, [Right|Next]) :-
    G:proofreading_rule([Name], pattern(Previous, [Left, Right], Next, []), spaced, _),
    append(Previous, [Left], Before),
    maplist(maplist(context_free), [Before, [Right|Next]]),
    ( Name == optional -> Verdict = solid ; Verdict = spaced ).

context_free(Description) :-
    _{at:[], status:[]} :< Description.
