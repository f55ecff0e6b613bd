:- module(kolag_morphemes,
          [ build_morphemes/2           % +Grammar, +Roots
          ]).
:- encoding(utf8).
:- use_module('../core/features').
:- use_module(graph).
:- use_module('../core/hangul').
:- use_module('../core/store').
:- use_module('../core/tally').

/** <module> Affix morphemes of the tagset's size

The grammar joins bridges and slots one by one; a reading shows them merged
with the affix that follows. This module enumerates, along the graph, every
chain of bridges and slots that ends in such an affix. Chains that differ only
in their bridges and allomorphs are siblings, and share an identity.
*/

longest_chain(6).

%!  build_morphemes(+Grammar, +Roots:list) is det.

build_morphemes(G, Roots) :-
    affix_graph(G, Roots, Graph),
    assoc_to_list(Graph, Nodes),
    findall(State, boundary(G, Nodes, State), Later),
    append(Roots, Later, States),
    longest_chain(Limit),
    findall(Identity-Chain, ( chain(G, Graph, States, Limit, Chain), identity(Chain, Identity) ), Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    forall(nth1(Identity, Groups, _-Chains), add_siblings(G, Identity, Chains)),
    add_inflections(G).

% Generation looks inflections up by what they mean. The meanings are numbered.
add_inflections(G) :-
    findall(Meaning-(Number-After),
            ( G:morpheme(Number, Morpheme),
              _{role:inflection, result:Result, after:After, tally:Tally} :< Morpheme,
              \+ tally_guessed(Tally),
              findall(Index-Set, ( member(Index-Set, Result), G:feature(_, Index, inflection, _) ), Meaning)
            ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(Nth-Meaning, nth1(Nth, Groups, Meaning-_), Meanings),
    assertz(G:meanings(Meanings)),
    forall(nth1(Nth, Groups, _-Morphemes), assertz(G:inflection(Nth, Morphemes))).

boundary(G, Nodes, State) :-
    findall(Ids-Target, ( member(_-Edges, Nodes), member(Ids-Target, Edges) ), All),
    sort(All, Distinct),
    member(Ids-State, Distinct),
    once(( member(Id, Ids), G:affix_allomorph(Id, Allomorph), \+ bound_piece(Allomorph) )).

chain(G, Graph, States0, Limit, [Allomorph|Chain]) :-
    Limit > 0,
    sort(States0, States),
    findall(Edge, ( member(State, States), get_assoc(State, Graph, Edges), member(Edge, Edges) ), All),
    sort(All, Sorted),
    group_pairs_by_key(Sorted, Groups),
    member(Ids-Targets, Groups),
    member(Id, Ids),
    G:affix_allomorph(Id, Allomorph),
    (   bound_piece(Allomorph)
    ->  Shorter is Limit - 1,
        chain(G, Graph, Targets, Shorter, Chain)
    ;   Chain = []
    ).

identity(Chain, Identity) :-
    exclude(has(role, bridge), Chain, Meaningful),
    reverse(Meaningful, HeadFirst),
    findall(Entry-Headword, ( member(Piece, HeadFirst), _{entry:Entry, headword:Headword} :< Piece ), Identity).

has(Key, Value, Dict) :-
    get_dict(Key, Dict, Value).

add_siblings(G, Identity, Chains) :-
    maplist(merged(G, Identity), Chains, Morphemes),
    forall(member(Morpheme, Morphemes), add_morpheme(G, Morpheme)),
    findall(spelt_as(Spelling, Tag, Identity),
            ( member(Morpheme, Morphemes),
              _{tag:Tag} :< Morpheme,
              \+ ungrammatical(G, Morpheme),
              member(Key, [form, letters]),
              get_dict(Key, Morpheme, Letters),
              written(Letters, Text),
              atom_string(Spelling, Text)
            ),
            Spellings),
    sort(Spellings, Distinct),
    forall(member(Fact, Distinct), assertz(G:Fact)).

% A misspelling still names its morpheme. A mistake of grammar is spelt as another one is: 는 for 은.
ungrammatical(G, Morpheme) :-
    has(mistake, Rule, Morpheme),
    G:mistake_rule(Rule, About),
    has(kind, grammar, About).

% A morpheme is its last piece, with the sums of all its pieces.
merged(G, Identity, Chain, Morpheme) :-
    last(Chain, Last),
    ( member(Wrong, Chain), has(mistake, Mistake, Wrong) -> put_dict(mistake, Last, Mistake, Head) ; Head = Last ),
    maplist(has(id), Pieces, Chain),
    maplist(joined(Chain), [form, letters], [Form, Letters]),
    maplist(summed(Chain), [cost, rank], [Cost, Rank]),
    foldl(later_result, Chain, [], Result),
    aggregate_all(sum(Step), ( member(Piece, Chain), allomorph_tally(G, Piece, Step) ), Tally),
    findall(Gloss, ( member(Piece, Chain), \+ has(role, bridge, Piece), has(gloss, Gloss, Piece) ), Glosses),
    atomic_list_concat(Glosses, '.', Gloss),
    maplist(controlling(G), Chain, Steps),
    Chain = [First|_],
    _{after:After} :< First,
    put_dict(_{ pieces:Pieces, steps:Steps, identity:Identity, form:Form, letters:Letters, gloss:Gloss,
                after:After, result:Result, cost:Cost, rank:Rank, tally:Tally
              },
             Head, Morpheme).

joined(Chain, Key, Letters) :-
    maplist(has(Key), Parts, Chain),
    append(Parts, Letters).

summed(Chain, Key, Sum) :-
    maplist(has(Key), Amounts, Chain),
    sum_list(Amounts, Sum).

later_result(Piece, Result0, Result) :-
    has(result, Given, Piece),
    overridden(Result0, Given, Result).

add_morpheme(G, Morpheme0) :-
    next_number(G, type, Number),
    del_dict(steps, Morpheme0, Steps, Morpheme),
    _{identity:Identity, tally:Tally} :< Morpheme,
    variant_sha1(kind(Steps), Hash),
    (   G:interned(Hash, Known)
    ->  Kind = Known
    ;   next_number(G, kind, Kind),
        assertz(G:interned(Hash, Kind)),
        assertz(G:kind(Kind, Steps))
    ),
    assertz(G:morpheme(Number, Morpheme)),
    assertz(G:sibling(Identity, Number)),
    ( ( has(mistake, _, Morpheme) ; has(doubtful, true, Morpheme) ) -> true ; assertz(G:standard_affix(Number)) ),
    assertz(G:unit(Number, Kind, Tally)).
