:- module(kolag_generate,
          [ request/4,                  % +Grammar, +Options, -Request, -Contraction
            lemma_forms/4,              % +Analyzer, +Lemma, +Options, -Forms
            inflected_forms/4,          % +Grammar, +Items, +Options, -Forms
            plan_forms/5,               % +Grammar, +Plans, +Request, +Contraction, -Forms
            expectations/4,             % +Grammar, +Request, -Wanted, -Expected
            inflection_pairs/3,         % +Grammar, +Features, -Pairs
            surfaces/2                  % +Forms, -Surfaces
          ]).
:- encoding(utf8).
:- use_module('../core/combine').
:- use_module('../core/errors').
:- use_module('../core/features').
:- use_module(lexemes).
:- use_module(plans).
:- use_module(memo).
:- use_module('../analysis/paths').
:- use_module(spell).
:- autoload(explain, [obstacle/4, reason/4]).
:- autoload(unimorph, [unimorph_pairs/4, kindred_part/3]).
:- set_prolog_flag(optimise, true).

/** <module> Generating from features

Of the forms that have the requested features, the least marked are returned.
A form is marked once for each other inflection feature that is not at its
unmarked value. A request is request(Lexical, Named, Preferred); a preferred
value takes the place of the unmarked one.
*/

%!  request(+Grammar, +Options, -Request, -Contraction) is det.
%
%   Options are Feature(Value), unimorph(Tags) and contraction(Which).

request(G, Options, request(Lexical, Named, []), Contraction) :-
    must_be(list, Options),
    maplist(written_option, Options, Written),
    remembered(request(G, Written), Read, read_request(G, Written, Read)),
    Read = request(Lexical, Named, Contraction).

read_request(G, Written, request(Lexical, Named, Contraction)) :-
    ( memberchk(contraction:Contraction, Written) -> true ; Contraction = any ),
    known_name(contraction, Contraction, [any, full, short]),
    findall(Name, ( G:feature(Name, _, Kind, _), Kind \== combination ), Names),
    findall(Name:Value,
            ( member(Name:Value, Written),
              known_name(feature, Name, [contraction, unimorph|Names]),
              memberchk(Name, Names)
            ),
            Features),
    feature_pairs(G, Features, Stated),
    ( memberchk(unimorph:Tags, Written) -> unimorph_pairs(G, Tags, Stated, Pairs) ; Pairs = Stated ),
    partition(lexical(G), Pairs, Lexical, Named).

written_option(Option, Name:Value) :-
    (   compound(Option), ground(Option), ( Option =.. [Name, Value] ; Option = (Name = Value) )
    ->  true
    ;   fail_with(argument, "expected an option such as level(polite), found ~q", [Option])
    ).

lexical(G, Index-_) :-
    G:feature(_, Index, lexical, _).

%!  lemma_forms(+Analyzer, +Lemma:string, +Options, -Forms) is det.
%
%   @throws an `ill_formed` error if there is no such form.

lemma_forms(Analyzer, Lemma, Options, Forms) :-
    arg(1, Analyzer, G),
    request(G, Options, request(Lexical0, Named, []), Contraction),
    stated_lexical(Analyzer, Lemma, Options, Lexical0, Lexical),
    lemma_plans(Analyzer, Lemma, Lexical, Choices),
    Request = request([], Named, []),
    (   member(Plans, Choices),
        % 주무시다 competes with 자다, and wins when the request is honorific.
        suppletive_plans(G, Plans, Suppletive),
        include(may_stand_in(G, Named), Suppletive, Others),
        append(Others, Plans, All),
        plan_forms(G, All, Request, Contraction, Forms),
        Forms \== []
    ->  true
    ;   Choices = [Plans|_],
        impossible(G, Lemma, Plans, Request)
    ).

% UniMorph's data tags many adjectives as verbs, so its part of speech only chooses among homographs.
stated_lexical(Analyzer, Lemma, Options, Lexical0, Lexical) :-
    arg(1, Analyzer, G),
    (   selectchk(unimorph(_), Options, Others),
        lemma_plans(Analyzer, Lemma, [], [Plans|_]),
        \+ ( member(Plan, Plans), plan_has(G, Lexical0, Plan) ),
        \+ ( nominal_plan(Analyzer, Lemma, Plan), plan_has(G, Lexical0, Plan) ),
        kindred_part(G, Lexical0, Plans),
        \+ guessed_plan(G, Plans)
    ->  request(G, Others, request(Lexical, _, _), _)
    ;   Lexical = Lexical0
    ).

guessed_plan(G, [[[stem(Class, _, _)|_]]]) :-
    G:stem_allomorph(Class, Allomorph),
    \+ get_dict(imported, Allomorph, _),
    \+ get_dict(listed, Allomorph, _).

%!  inflected_forms(+Grammar, +Items, +Options, -Forms) is det.
%
%   Forms are the last lexeme of Items with the features of Options, and
%   otherwise as near to its present features as can be.

inflected_forms(G, Items, Options, Forms) :-
    request(G, Options, request(Lexical, Named, _), Contraction),
    items_features(G, Items, Features),
    inflection_pairs(G, Features, Preferred),
    Request = request([], Named, Preferred),
    items_surface(G, Items, Word),
    (   lexeme_plan(G, Items, Plan), plan_has(G, Lexical, Plan)
    ->  plan_forms(G, [Plan], Request, Contraction, Forms),
        ( Forms == [] -> impossible(G, Word, [Plan], Request) ; true )
    ;   fail_with(ill_formed, "~w has no stem that inflects so", [Word])
    ).

%!  inflection_pairs(+Grammar, +Features, -Pairs) is det.

inflection_pairs(G, Features, Pairs) :-
    findall(Index-Set, ( G:feature(_, Index, inflection, _), arg(Index, Features, Set), Set \== 1 ), Pairs).

%!  plan_forms(+Grammar, +Plans, +Request, +Contraction, -Forms) is det.
%
%   Where Plans have no such form, another word may supply it: 우리 for 나.
%   A short word may take some forms from its full one: 이게 for 이거.

plan_forms(G, [Plan], Request, _, Forms) :-
    Request = request(_, Named, _),
    full_plan(G, Plan, Named, Full),
    !,
    own_forms(G, [Full], Request, short, Forms).
plan_forms(G, Plans, Request, Contraction, Forms) :-
    own_forms(G, Plans, Request, Contraction, Own),
    (   Own == [], suppletive_plans(G, Plans, Others), Others \== []
    ->  own_forms(G, Others, Request, Contraction, Forms)
    ;   Forms = Own
    ).

own_forms(G, Plans, Request, Contraction, Forms) :-
    findall(Group, own_group(G, Plans, Request, Group), All),
    standard_forms(G, Contraction, All, Forms).

own_group(G, Plans, Request, Group) :-
    customary(G, Request, Variant),
    least_marked(G, Plans, Variant, Groups),
    member(Group, Groups).

customary(G, request(Lexical, Named, Preferred), request(Lexical, More, Preferred)) :-
    G:customary(Pairs, Added),
    pairs_satisfy(Named, Pairs),
    \+ ( member(Index-_, Added), memberchk(Index-_, Named) ),
    overridden(Named, Added, More).
customary(_, Request, Request).

least_marked(G, Plans, Request, Groups) :-
    Request = request(_, _, Preferred),
    leeway(Preferred, Leeway),
    findall(One, marked_form(G, Plans, Request, Leeway, One), Found),
    fewest_marks(Found, [First|Later]),
    !,
    maplist(suffixed_form(G), [First|Later], Pairs),
    group_pairs_by_key(Pairs, Numbered),
    pairs_values(Numbered, Groups).

marked_form(G, Plans, Request, Leeway, Marks-(Number-(Items-Suffixes))) :-
    nth1(Number, Plans, Plan),
    plan_start(G, Plan, Items-Kind),
    remembered(suffixes(G, Kind, Request, Leeway), Least, least_suffixes(G, Items, Request, Leeway, Least)),
    member(Marks-Suffixes, Least).

% Starts of one kind take the same suffixes, with the same meanings.
plan_start(G, Plan, Items-kind(Reached, Pairs)) :-
    slots_start(G, Plan, Items, Reached),
    maplist(unspelt, Items, Types),
    remembered(meaning(G, Types), Pairs, ( items_features(G, Items, Features), inflection_pairs(G, Features, Pairs) )).

unspelt(Item, Type) :-
    ( Item = stem(Class, _, _) -> Type = Class ; Type = Item ).

suffixed_form(G, _-(Number-(Start-Suffixes)), Number-form(Surface, Items)) :-
    append(Start, Suffixes, Items),
    items_surface(G, Items, Surface).

% Least has a Marks-Suffixes for each of the least marked forms that begin with Start.
least_suffixes(G, Start, Request, Leeway, Least) :-
    expectations(G, Request, Wanted, Expected),
    Request = request(_, _, Preferred),
    exclude(named_in(Wanted), Preferred, Kept),
    append(Wanted, Kept, Sought),
    remembered(meanings(G, Wanted, Expected, Leeway), Forced-Meanings,
               ( compatible(G, Wanted-Expected, Marked),
                 forced_marks(Wanted, Marked, Forced),
                 Budget is Forced + Leeway,
                 within_budget(Marked, Budget, Meanings)
               )),
    findall([Item], member(Item, Start), Slots),
    findall(Marks-Suffixes,
            ( continued_items(G, Slots, useful(G, Sought, Meanings), Items, Features),
              unifies(Wanted, Features),
              unmet(Expected, Features, Unexpected),
              ( Preferred == [] -> true ; within_marks(G, Forced, Unexpected, Features) ),
              length(Unexpected, Marks),
              append(Start, Suffixes, Items)
            ),
            Found),
    fewest_marks(Found, Least).

fewest_marks([One], Least) :-
    !,
    Least = [One].
fewest_marks(Found, Least) :-
    keysort(Found, Sorted),
    ( Sorted = [Marks-_|_] -> include(has_marks(Marks), Sorted, Least) ; Least = [] ).

has_marks(Marks, Marks-_).

% An inflection may be as marked as the wanted features force one to be, and no
% more: 뵙다 has no polite form, though it has 뵙지요. What is only preferred may give way.
leeway([], 0).
leeway([_|_], Leeway) :-
    member(Leeway, [1, 2, 4]).

% It gives way to the unmarked value, not to another marked one: the command of 예뻐요 is not 예쁘소서.
within_marks(G, Forced, Unexpected, Features) :-
    findall(Index-Plain, ( member(Index-_, Unexpected), plain_value(G, Index, Plain) ), Plains),
    unmet(Plains, Features, Marked),
    length(Marked, Count),
    Count =< Forced.

plain_value(G, Index, Plain) :-
    ( G:unmarked(Index, Unmarked) -> Plain is Unmarked \/ 1 ; Plain = 1 ).

named_in(Named, Index-_) :-
    memberchk(Index-_, Named).

%!  expectations(+Grammar, +Request, -Wanted, -Expected) is det.
%
%   A form must unify with Wanted, and is marked for each of Expected that it
%   misses. A noun has no `honorific` at all, and that counts as false.

expectations(G, request(_, Named, Preferred), Wanted, Expected) :-
    maplist(false_or_none(G), Named, Wanted),
    findall(Index-Set,
            ( G:feature(_, Index, inflection, _),
              \+ memberchk(Index-_, Named),
              plain_value(G, Index, Plain),
              ( memberchk(Index-Own, Preferred), Own /\ Plain =:= 0 -> Set = Own ; Set = Plain )
            ),
            Expected).

false_or_none(G, Index-Set0, Index-Set) :-
    ( set_values(G, Index, Set0, [false]) -> Set is Set0 \/ 1 ; Set = Set0 ).

% Meanings has a Marks-(Nth-Meaning) for what each inflection means, if that contradicts nothing wanted. The least marked come first.
compatible(G, Sought, Meanings) :-
    G:meanings(All),
    yardstick(G, Sought, Yardstick),
    marked_meanings(All, Yardstick, Unsorted),
    keysort(Unsorted, Meanings).

marked_meanings([], _, []).
marked_meanings([Nth-Meaning|All], Yardstick, Meanings) :-
    ( marks(Meaning, Yardstick, 0, Marks) -> Meanings = [Marks-(Nth-Meaning)|Later] ; Meanings = Later ),
    marked_meanings(All, Yardstick, Later).

% It has wanted(Set) or expected(Set) for each inflection feature.
yardstick(G, Wanted-Expected, Yardstick) :-
    findall(Index-Test, ( member(Index-Set, Wanted), Test = wanted(Set) ; member(Index-Set, Expected), Test = expected(Set) ), Tests),
    G:blank(Blank),
    inherit(Blank, Tests, Yardstick).

marks([], _, Marks, Marks).
marks([Index-Given|Meaning], Yardstick, Marks0, Marks) :-
    arg(Index, Yardstick, Test),
    (   Test = wanted(Set)
    ->  Set /\ Given =\= 0,
        Marks1 = Marks0
    ;   Test = expected(Set),
        ( Set /\ Given =:= 0 -> Marks1 is Marks0 + 1 ; Marks1 = Marks0 )
    ),
    marks(Meaning, Yardstick, Marks1, Marks).

forced_marks(Wanted, Meanings, Forced) :-
    findall(Marks,
            ( member(Index-Set, Wanted),
              Set /\ 1 =:= 0,
              once(( member(Marks-(_-Meaning), Meanings), memberchk(Index-_, Meaning) ))
            ),
            Needed),
    max_list([0|Needed], Forced).

within_budget(Marked, Budget, Meanings) :-
    (   Marked = [Marks-Meaning|Others], Marks =< Budget
    ->  Meanings = [Meaning|Later],
        within_budget(Others, Budget, Later)
    ;   Meanings = []
    ).

% An inflection is worth adding if it brings something sought, or lets an open word end.
useful(G, Sought, Meanings, Left, Number) :-
    unmet(Sought, Left, Missing),
    ( end_rule(G, Left) -> Missing \== [], Open = false ; Open = true ),
    findall(One, useful_inflection(G, Missing-Open, Meanings, Left, One), All),
    sort(All, Numbers),
    member(Number, Numbers).

useful_inflection(G, Missing-Open, Meanings, Left, Number) :-
    member(Nth-Meaning, Meanings),
    ( brings(Missing, Meaning) -> Brings = true ; Open == true, Brings = false ),
    G:inflection(Nth, Morphemes),
    member(Number-After, Morphemes),
    unifies(After, Left),
    (   Brings == true
    ->  true
    ;   G:unit(Number, Kind, _),
        G:kind_targets(Kind, [Target|_]),
        G:state(Target, _, true)
    ).

brings([Index-Set|Missing], Meaning) :-
    ( memberchk(Index-Given, Meaning), Set /\ Given =\= 0 -> true ; brings(Missing, Meaning) ).

impossible(G, Word, Plans, request(_, Named, _)) :-
    named_pairs(G, Named, Options),
    maplist(option_text, Options, Texts),
    atomic_list_concat(Texts, ', ', Asked),
    (   findall(Count-Text, conflict(G, Plans, Named, Count, Text), Conflicts),
        keysort(Conflicts, [_-Why|_])
    ->  fail_with(ill_formed, "~w has no form with ~w: ~w", [Word, Asked, Why])
    ;   fail_with(ill_formed, "~w has no form with ~w: no ending has these together", [Word, Asked])
    ).

option_text(Option, Text) :-
    Option =.. [Name, Value],
    format(string(Text), "~w=~w", [Name, Value]).

% Meet all of the request but one feature, and see what stops the affixes that would bring it.
conflict(G, Plans, Named, Marks-Count, Text) :-
    select(Index-Set, Named, Others),
    expectations(G, request([], Named, []), Wanted, Expected),
    compatible(G, Wanted-Expected, Meanings),
    findall(Number-Marks0,
            ( member(Marks0-(Nth-Meaning), Meanings),
              Marks0 =< 2,
              brings([Index-Set], Meaning),
              G:inflection(Nth, Morphemes),
              member(Number-_, Morphemes)
            ),
            Unsorted),
    keysort(Unsorted, Inflections),
    plan_forms(G, Plans, request([], Others, []), any, [form(_, Items)|_]),
    ( append(Before, [_], Items), Before \== [] -> true ; Before = Items ),
    maplist(siblings(G), Before, Slots),
    findall(Marks0-Count0-(Start-Number),
            ( slots_start(G, Slots, Start),
              member(Number-Marks0, Inflections),
              obstacle(G, Start, Number, Unmet),
              length(Unmet, Count0)
            ),
            Attempts),
    keysort(Attempts, [Marks-Count-(Start-Nearest)|_]),
    Count > 0,
    reason(G, Start, Nearest, reason(_, Text)).

%!  surfaces(+Forms, -Surfaces:list(string)) is det.

surfaces(Forms, Surfaces) :-
    maplist(arg(1), Forms, All),
    ( All = [_] -> Surfaces = All ; list_to_set(All, Surfaces) ).
