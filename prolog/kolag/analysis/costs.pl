:- module(kolag_costs,
          [ stem_cost/3,                % +Grammar, +Stem, -Cost
            affix_cost/3,               % +Grammar, +Number, -Cost
            unknown_cost/3,             % +Grammar, +Stem, -Cost
            type_tag/3,                 % +Grammar, +Type, -Tag
            link_cost/3                 % +Tag, +NextTag, -Cost
          ]).
:- use_module('../compile/cache').
:- use_module('../core/hangul').
:- use_module('../source/source').
:- set_prolog_flag(optimise, true).

/** <module> The simple part of the model, which Prolog ranks by

A word costs the sum of its morphemes and of the links between their tags, with
the tag `edge` at both ends. Costs are negative log probabilities, 800 to the
nat, from model/costs.pl. The `cost` that the lexicon states is added.
*/

:- dynamic counted/1, link/3, syllable_cost/2, described/4.

% A morpheme that the model has not counted costs this, and a stem a share of its cost in the large lexicon more.
uncounted_cost(11200).
dictionary_share(0.4).
% A user's word costs no more than a fairly common one.
user_cost(6400).
% An unknown stem costs this, and more for each syllable.
unknown_cost(2400).
rare_syllable_cost(8800).
rare_link_cost(4000).

load_costs :-
    counted(_),
    !.
load_costs :-
    with_mutex(kolag_costs, sig_atomic(( counted(_) -> true ; read_costs(Trie), assertz(counted(Trie)) ))).

% A trie fills faster than clauses are asserted and indexed.
read_costs(Trie) :-
    trie_new(Trie),
    installed_folder('model/costs.pl', File),
    setup_call_cleanup(open(File, read, In, [encoding(utf8)]),
                       forall(stream_fact(File, In, Fact, _), add_cost(Fact, Trie)),
                       close(In)).

add_cost(morphemes(Tag, Cost, Text), Trie) :-
    split_string(Text, " ", "", Forms),
    forall(member(Form, Forms), trie_update(Trie, Tag-Form, Cost)).
add_cost(link(Tag, Next, Cost), _) :-
    assertz(link(Tag, Next, Cost)).
add_cost(syllables(Cost, Text), _) :-
    forall(string_code(_, Text, Code), assertz(syllable_cost(Code, Cost))).

counted_cost(Form, Tag, Cost) :-
    counted(Trie),
    trie_lookup(Trie, Tag-Form, Cost).

% The tag of a type, and its cost as far as that does not depend on a stem's spelling.
description(G, Type, Tag, Cost) :-
    described(Type, G, Tag, Cost),
    !.
description(G, Type, Tag, Cost) :-
    load_costs,
    (   G:morpheme(Type, Morpheme)
    ->  _{tag:Tag, cost:Stated, form:Letters} :< Morpheme,
        written(Letters, Form),
        ( counted_cost(Form, Tag, Own) -> true ; uncounted_cost(Own) ),
        Cost is Own + Stated
    ;   G:stem_allomorph(Type, Stem),
        _{tag:Tag, cost:Cost} :< Stem
    ),
    assertz(described(Type, G, Tag, Cost)).

%!  type_tag(+Grammar, +Type, -Tag) is det.

type_tag(G, Type, Tag) :-
    description(G, Type, Tag, _).

%!  affix_cost(+Grammar, +Number, -Cost) is det.

affix_cost(G, Number, Cost) :-
    description(G, Number, _, Cost).

%!  stem_cost(+Grammar, +Stem, -Cost) is det.
%
%   Stem is stem(Class, Listed, Form). Listed is its cost in the large lexicon, or user(Added).

stem_cost(G, stem(Class, Listed, Form), Cost) :-
    description(G, Class, Tag, Stated),
    (   Listed = user(Added)
    ->  user_cost(Most),
        ( counted_cost(Form, Tag, Counted) -> Own is min(Counted, Most) + Added ; Own is Most + Added )
    ;   counted_cost(Form, Tag, Counted)
    ->  Own = Counted
    ;   uncounted_cost(Least),
        dictionary_share(Share),
        Own is Least + round(Listed * Share)
    ),
    Cost is Own + Stated.

%!  unknown_cost(+Grammar, +Stem, -Cost) is det.

unknown_cost(G, stem(Class, _, Form), Cost) :-
    description(G, Class, _, Stated),
    unknown_cost(Least),
    string_codes(Form, Codes),
    Start is Least + Stated,
    foldl(add_syllable, Codes, Start, Cost).

add_syllable(Code, Sum0, Sum) :-
    ( syllable_cost(Code, Cost) -> true ; rare_syllable_cost(Cost) ),
    Sum is Sum0 + Cost.

%!  link_cost(+Tag, +NextTag, -Cost) is det.

link_cost(Tag, Next, Cost) :-
    ( link(Tag, Next, Counted) -> Cost = Counted ; rare_link_cost(Cost) ).
