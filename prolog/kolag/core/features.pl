:- module(kolag_features,
          [ declare_feature/4,          % +Grammar, +Name, +Kind, +Values
            blank_features/2,           % +Grammar, -Features
            feature_pair/3,             % +Grammar, +Name:Values, -Index-Set
            feature_pairs/3,            % +Grammar, +Written, -Pairs
            set_values/4,               % +Grammar, +Index, +Set, -Values
            named_features/4,           % +Grammar, +Kinds, +Features, -Options
            named_pairs/3,              % +Grammar, +Pairs, -Options
            overridden/3,               % +Pairs0, +Overriding, -Pairs
            narrowed/3,                 % +Pairs0, +Narrowing, -Pairs
            pairs_satisfy/2             % +Pairs, +Conditions
          ]).
:- use_module(errors).
:- set_prolog_flag(optimise, true).

/** <module> Declared features

The lexicon writes features by name, as in `form: [root, honored]`. They are
expanded on loading. A feature structure is a plain term with one argument for
each declared feature. A value is a set, held as a bit mask, and two sets unify
if they intersect. Bit 0 is `none`, the value of a feature that nothing has set.
A partial structure is an ordered list of Index-Set pairs.

A feature declared with `text` for its values holds any atom, and cannot be required.
*/

%!  declare_feature(+Grammar, +Name, +Kind, +Values) is det.

declare_feature(G, Name, Kind, Values) :-
    must_be(atom, Name),
    known_name("kind of feature", Kind, [combination, lexical, inflection]),
    (   G:feature(Name, _, _, _)
    ->  fail_with(argument, "the feature '~w' is declared twice", [Name])
    ;   Values == text
    ->  All = text
    ;   must_be(list(atom), Values),
        All = [none|Values]
    ),
    aggregate_all(count, G:feature(_, _, _, _), Count),
    Index is Count + 1,
    assertz(G:feature(Name, Index, Kind, All)).

%!  blank_features(+Grammar, -Features) is det.
%
%   Features has `none` everywhere. Every word starts from it.

blank_features(G, Features) :-
    findall(1, G:feature(_, _, _, _), Sets),
    Features =.. [features|Sets].

%!  feature_pair(+Grammar, +Written, -Pair) is det.
%
%   Written is Name:Values, where Values is a value, the name of a value set,
%   a list of these, or not(Values).

feature_pair(G, Written, Index-Set) :-
    (   Written = Name:Values
    ->  true
    ;   fail_with(argument, "expected 'feature: value', found ~q", [Written])
    ),
    (   G:feature(Name, Index, _, All)
    ->  true
    ;   findall(Known, G:feature(Known, _, _, _), Names),
        known_name(feature, Name, Names)
    ),
    (   All == text
    ->  must_be(atom, Values),
        Set = Values
    ;   value_bits(Values, G, Name, All, Set)
    ).

value_bits([], _, _, _, 0) :- !.
value_bits([Value|Values], G, Name, All, Set) :-
    !,
    value_bits(Value, G, Name, All, First),
    value_bits(Values, G, Name, All, Rest),
    Set is First \/ Rest.
value_bits(not(Values), G, Name, All, Set) :-
    !,
    value_bits(Values, G, Name, All, Excluded),
    length(All, Count),
    Set is ((1 << Count) - 1) xor Excluded.
value_bits(Value, G, Name, All, Set) :-
    (   nth0(Bit, All, Value)
    ->  Set is 1 << Bit
    ;   ( G:value_set(Name, Value, Values) ; G:value_name(Name, Value, Values) )
    ->  value_bits(Values, G, Name, All, Set)
    ;   findall(Alias, ( G:value_set(Name, Alias, _) ; G:value_name(Name, Alias, _) ), Aliases),
        append(All, Aliases, Names),
        format(string(What), "value of ~w", [Name]),
        known_name(What, Value, Names)
    ).

%!  feature_pairs(+Grammar, +Written:list, -Pairs) is det.
%
%   Of two values for one feature, the first counts.

feature_pairs(G, Written, Pairs) :-
    must_be(list, Written),
    maplist(feature_pair(G), Written, Unsorted),
    sort(1, @<, Unsorted, Pairs).

%!  set_values(+Grammar, +Index, +Set, -Values:list(atom)) is det.

set_values(_, _, Text, [Text]) :-
    atom(Text),
    !.
set_values(_, _, 1, [none]) :- !.
set_values(G, Index, Set, Values) :-
    once(G:feature(_, Index, _, All)),
    members_by_bit(All, Set, Values).

members_by_bit([], _, []).
members_by_bit([Value|Later], Set, Values) :-
    Rest is Set >> 1,
    ( Set /\ 1 =:= 1 -> Values = [Value|More] ; Values = More ),
    ( Rest =:= 0 -> More = [] ; members_by_bit(Later, Rest, More) ).

%!  named_features(+Grammar, +Kinds, +Features, -Options) is det.
%
%   Options has a Name(Value) for each feature of one of Kinds that is set.

named_features(G, Kinds, Features, Options) :-
    findall(Index-Set,
            ( G:feature(_, Index, Kind, _),
              memberchk(Kind, Kinds),
              arg(Index, Features, Set),
              Set \== 1
            ),
            Pairs),
    named_pairs(G, Pairs, Options).

%!  named_pairs(+Grammar, +Pairs, -Options) is det.
%
%   A set of several values is a list.

named_pairs(G, Pairs, Options) :-
    maplist(named_pair(G), Pairs, Options).

named_pair(G, Index-Set, Option) :-
    once(G:feature(Name, Index, _, _)),
    set_values(G, Index, Set, Values),
    ( Values = [Value] -> true ; Value = Values ),
    Option =.. [Name, Value].

%!  overridden(+Pairs0, +Overriding, -Pairs) is det.

overridden(Pairs0, Overriding, Pairs) :-
    append(Overriding, Pairs0, Both),
    sort(1, @<, Both, Pairs).

%!  narrowed(+Pairs0, +Narrowing, -Pairs) is semidet.
%
%   Pairs is the unification of two lists of requirements.

narrowed(Pairs0, Narrowing, Pairs) :-
    maplist(intersected(Pairs0), Narrowing, Narrowed),
    overridden(Pairs0, Narrowed, Pairs).

intersected(Pairs, Index-Set0, Index-Set) :-
    (   memberchk(Index-Other, Pairs)
    ->  Set is Set0 /\ Other,
        Set =\= 0
    ;   Set = Set0
    ).

%!  pairs_satisfy(+Pairs, +Conditions) is semidet.
%
%   A feature that Pairs lacks counts as `none`.

pairs_satisfy(_, []).
pairs_satisfy(Pairs, [Index-Wanted|Conditions]) :-
    ( memberchk(Index-Set, Pairs) -> true ; Set = 1 ),
    (   integer(Set), integer(Wanted)
    ->  Set /\ Wanted =\= 0
    ;   Set == Wanted
    ),
    pairs_satisfy(Pairs, Conditions).
