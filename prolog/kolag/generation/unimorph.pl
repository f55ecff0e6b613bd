:- module(kolag_unimorph,
          [ unimorph_pairs/4,           % +Grammar, +Tags, +Stated, -Pairs
            unimorph_tags/3,            % +Grammar, +Features, -Tags
            kindred_part/3              % +Grammar, +Lexical, +Plans
          ]).
:- use_module('../core/combine').
:- use_module('../core/errors').
:- use_module('../core/features').
:- use_module(lexemes).

/** <module> UniMorph tags, by the lexicon's table

lexicon/tagsets/unimorph.pl says how the table is read. Here a row is row(Tags, Written, Pairs), where Tags is an ordered set.
*/

%!  unimorph_pairs(+Grammar, +Tags:text, +Stated, -Pairs) is det.
%
%   Pairs are the features that Tags ask for, with those that the caller has Stated by name.
%
%   @throws an `argument` error for a tag that is unknown, has no effect, or contradicts the rest.

unimorph_pairs(G, Text, Stated, Pairs) :-
    string_upper(Text, Upper),
    tag_set(Upper, Tags),
    applying_rows(G, Tags, Rows),
    forall(member(Tag, Tags), takes_effect(G, Rows, Tag)),
    partition(inflection_pair(G), Stated, Inflections, Lexical),
    maplist(stated_row(G), Inflections, StatedRows),
    append(Rows, StatedRows, All),
    (   foldl(agreed, All, [], Agreed)
    ->  overridden(Agreed, Lexical, Decided),
        with_defaults(G, Tags, Decided, Pairs)
    ;   contradiction(All)
    ).

stated_row(G, Pair, row([], Written, [Pair])) :-
    named_pairs(G, [Pair], [Option]),
    Option =.. [Name, Value],
    format(atom(Written), "~w=~w", [Name, Value]).

inflection_pair(G, Index-_) :-
    G:feature(_, Index, inflection, _).

tag_set(Text, Tags) :-
    split_string(Text, ";+", " \t\n\r", Strings),
    findall(Tag, ( member(String, Strings), String \== "", atom_string(Tag, String) ), Unsorted),
    sort(Unsorted, Tags).

table_row(G, Use, row(Tags, Written, Pairs)) :-
    G:unimorph(Written, Pairs, Limit),
    ( Limit == Use -> true ; Limit == both, Use \== default ),
    tag_set(Written, Tags).

applying_rows(G, Tags, Rows) :-
    findall(Row, ( table_row(G, in, Row), arg(1, Row, Own), ord_subset(Own, Tags) ), Listed),
    findall(row([Tag], Tag, [Pair]),
            ( member(Tag, Tags), sub_atom(Tag, 0, _, _, 'LGSPEC_'), specific_tag(G, Pair, Tag) ),
            Specific),
    exclude(taken_in(Listed), Listed, Largest),
    append(Largest, Specific, Rows).

taken_in(Rows, row(Tags, _, _)) :-
    member(row(More, _, _), Rows),
    More \== Tags,
    ord_subset(Tags, More),
    !.

% The language-specific tag of one value of an inflection feature.
specific_tag(G, Index-Set, Tag) :-
    G:feature(Name, Index, inflection, Values),
    is_list(Values),
    nth0(Bit, Values, Value),
    Bit > 0,
    Set is 1 << Bit,
    atomic_list_concat([lgspec, Name, Value], '_', Lower),
    upcase_atom(Lower, Tag).

takes_effect(G, Rows, Tag) :-
    (   member(row(Tags, _, _), Rows), memberchk(Tag, Tags)
    ->  true
    ;   table_row(G, in, row(Tags, Written, _)), memberchk(Tag, Tags)
    ->  fail_with(argument, "the UniMorph tag ~w has a meaning only with others, as in ~w", [Tag, Written])
    ;   findall(Known, ( table_row(G, in, row(Tags, _, _)), member(Known, Tags) ; specific_tag(G, _, Known) ), All),
        known_name("UniMorph tag", Tag, All)
    ).

agreed(row(_, _, Pairs), Agreed0, Agreed) :-
    narrowed(Agreed0, Pairs, Agreed).

contradiction(Rows) :-
    (   append(_, [row(_, First, Pairs)|Later], Rows),
        member(row(_, Second, Others), Later),
        \+ narrowed(Pairs, Others, _)
    ->  fail_with(argument, "the UniMorph tag ~w contradicts ~w", [First, Second])
    ;   fail_with(argument, "the UniMorph tags contradict each other", [])
    ).

with_defaults(G, Tags, Decided, Pairs) :-
    findall(Pair,
            ( table_row(G, default, row(Own, _, Defaults)), ord_subset(Own, Tags), member(Pair, Defaults) ),
            All),
    overridden(All, Decided, Pairs).

%!  kindred_part(+Grammar, +Lexical, +Plans) is semidet.
%
%   Plans may stand in for the part of speech in Lexical: no value set of `pos` keeps the two apart.

kindred_part(G, Lexical, Plans) :-
    forall(( G:value_set(pos, Name, _), feature_pairs(G, [pos:Name], [Index-Set]), memberchk(Index-Wanted, Lexical) ),
           (   Wanted /\ Set =\= 0
           ->  member(Plan, Plans), plan_has(G, [Index-Set], Plan)
           ;   member(Plan, Plans), \+ plan_has(G, [Index-Set], Plan)
           )).

%!  unimorph_tags(+Grammar, +Features, -Tags:string) is det.
%
%   Tags ask for all the inflection that Features have.

unimorph_tags(G, Features, Text) :-
    findall(Row, ( table_row(G, out, Row), arg(3, Row, Pairs), unifies(Pairs, Features) ), Satisfied),
    exclude(taken_in(Satisfied), Satisfied, Largest),
    agreeing(Largest, [], Rows, Decided),
    findall(Part, ( member(row(_, Written, _), Rows), written_part(Written, Part) ), Parts),
    findall(Part,
            ( table_row(G, out, row(_, Written, _)), written_part(Written, Part), memberchk(Part, Parts) ),
            Ordered),
    findall(Tag, ( member(row(Own, _, _), Rows), member(Tag, Own) ), Unsorted),
    sort(Unsorted, Tags),
    with_defaults(G, Tags, Decided, Implied),
    findall(Tag, unexpressed(G, Features, Implied, Tag), Specific),
    append(Ordered, Specific, All),
    list_to_set(All, Distinct),
    atomic_list_concat(Distinct, ;, Joined),
    atom_string(Joined, Text).

written_part(Written, Part) :-
    atomic_list_concat(Parts, ;, Written),
    member(Part, Parts).

% A feature with several values satisfies rows that contradict each other. The first of them is kept.
agreeing([], Pairs, [], Pairs).
agreeing([Row|Rows], Pairs0, Kept, Pairs) :-
    (   agreed(Row, Pairs0, Pairs1)
    ->  Kept = [Row|Rest]
    ;   Pairs1 = Pairs0,
        Kept = Rest
    ),
    agreeing(Rows, Pairs1, Rest, Pairs).

unexpressed(G, Features, Implied, Tag) :-
    G:feature(_, Index, inflection, _),
    arg(Index, Features, Set),
    integer(Set),
    (   memberchk(Index-Expected, Implied)
    ->  true
    ;   G:unmarked(Index, Unmarked)
    ->  Expected is Unmarked \/ 1
    ;   Expected = 1
    ),
    Set /\ Expected =:= 0,
    once(( specific_tag(G, Index-Value, Tag), Value /\ Set =\= 0 )).
