:- module(kolag_preferences,
          [ declare_preference/3,       % +Grammar, +Pattern, +Gain
            declare_preference/5,       % +Grammar, +First, +Where, +Second, +Gain
            matching_keys/4,            % +Grammar, +Morphemes, +Pattern, -Keys
            own_gain/3,                 % +Grammar, +Morpheme, -Gain
            pair_matches/4,             % +Grammar, +Side, +Morpheme, -Matches
            pair_gain/4                 % +Grammar, +Where, +Matches, -Gain
          ]).
:- use_module(entries).
:- use_module('../core/hangul').
:- use_module('../core/store').

/** <module> Ranking preferences

A pattern is a list of conditions on a morpheme's tag, role and features, and
on `is` (its form), `spelt` (its surface), `listed`, `on_request`, `doubtful` and `mistake`.
An imported stem has no form of its own here, only a class.
*/

%!  declare_preference(+Grammar, +Pattern, +Gain) is det.

declare_preference(G, Written, Gain) :-
    must_be(integer, Gain),
    pattern(G, Written, Pattern),
    assertz(G:preference(Pattern, Gain)).

%!  declare_preference(+Grammar, +First, +Where, +Second, +Gain) is det.
%
%   Where is `inside` a word, `across` a space, or `last` for First at the end of a sentence or of a lone word.

declare_preference(G, First, Where, Second, Gain) :-
    must_be(integer, Gain),
    maplist(pattern(G), [First, Second], [FirstPattern, SecondPattern]),
    next_number(G, pair, Bit),
    assertz(G:pair_preference(Bit, FirstPattern, Where, SecondPattern, Gain)).

pattern(G, Written, pattern(Tests, Conditions)) :-
    must_be(list, Written),
    partition(spelling_key, Written, Spellings, Others),
    maplist(spelling_test, Spellings, Tests),
    conditions(G, Others, Conditions).

spelling_key(Key:_) :-
    memberchk(Key, [is, spelt, listed, on_request, doubtful, mistake]).

spelling_test(Key:Written, Key-Values) :-
    flatten([Written], Listed),
    (   memberchk(Key, [is, spelt])
    ->  maplist(letters, Listed, Values)
    ;   Values = Listed
    ).

matches(Morpheme, pattern(Tests, Conditions)) :-
    satisfies(Morpheme, Conditions),
    forall(member(Key-Values, Tests), ( value(Key, Morpheme, Value), memberchk(Value, Values) )).

value(Key, Morpheme, Letters) :-
    memberchk(Key-Own, [is-form, spelt-letters]),
    !,
    (   get_dict(listed, Morpheme, Form)
    ->  letters(Form, Letters)
    ;   get_dict(kind, Morpheme, affix),
        get_dict(Own, Morpheme, Letters)
    ).
value(Key, Morpheme, Value) :-
    ( get_dict(Key, Morpheme, Set), Set \== false -> Value = true ; Value = false ).

%!  matching_keys(+Grammar, +Morphemes:list(pair), +Pattern, -Keys) is det.
%
%   Keys are those of the Morphemes that match Pattern, as the lexicon writes it.

matching_keys(G, Morphemes, Written, Keys) :-
    pattern(G, Written, Pattern),
    findall(Key, ( member(Key-Morpheme, Morphemes), matches(Morpheme, Pattern) ), Keys).

%!  own_gain(+Grammar, +Morpheme, -Gain) is det.

own_gain(G, Morpheme, Gain) :-
    aggregate_all(sum(One), ( G:preference(Pattern, One), matches(Morpheme, Pattern) ), Gain).

%!  pair_matches(+Grammar, +Side, +Morpheme, -Matches) is det.
%
%   Matches has a bit for each pair preference that can apply on that Side of Morpheme.

pair_matches(G, Side, Morpheme, Matches) :-
    aggregate_all(sum(1 << Bit),
                  ( G:pair_preference(Bit, First, _, Second, _),
                    ( Side == right -> matches(Morpheme, First) ; matches(Morpheme, Second) )
                  ),
                  Matches).

%!  pair_gain(+Grammar, +Where, +Matches, -Gain) is det.

pair_gain(_, _, 0, 0) :- !.
pair_gain(G, Where, Matches, Gain) :-
    Bit is lsb(Matches),
    Others is Matches xor (1 << Bit),
    pair_gain(G, Where, Others, Rest),
    ( G:pair_preference(Bit, _, Where, _, One) -> Gain is Rest + One ; Gain = Rest ).
