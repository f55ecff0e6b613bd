:- module(kolag_audit,
          [ audit_grammar/2             % +Grammar, -Report
          ]).
:- use_module('../core/combine').
:- use_module('../core/features').
:- use_module('../compile/graph').
:- use_module('../core/hangul').
:- use_module('../analysis/paths').
:- use_module(reach).
:- use_module('../generation/spell').

/** <module> Proving that a grammar has no accidental loop

The graph of states is finite. If it has no cycle once the edges of the declared
recursions are taken out, then every cycle passes through one of those, and
their limits bound the length of a word. No depth bound is involved. A mistake's
edge is taken out too: it may repeat a suffix on purpose, and makes no well-formed word.

An edge is edge(From, Allomorph, To), between numbered states. State 1 is the start.
*/

%!  audit_grammar(+Grammar, -Report:dict) is det.

audit_grammar(G, Report) :-
    states_and_edges(G, States, Edges),
    length(States, StateCount),
    length(Edges, EdgeCount),
    findall(Number, ( nth1(Number, States, Features), end_rule(G, Features) ), Finals),
    maplist(bare_edge, Edges, All),
    shortest_paths([1], forward, All, Ways),
    shortest_paths(Finals, backward, All, Exits),
    include(undeclared(Ways), Edges, Kept),
    maplist(bare_edge, Kept, Undeclared),
    cyclic_edges(Undeclared, Cyclic),
    cycles(G, Cyclic, Ways, Exits, Cycles),
    findall(_{name:Name, limit:Limit}, G:recursion(Name, Limit, _), Recursions),
    unattachable(G, Edges, Ways, Unattachable),
    dead_states(G, States, Ways, Exits, Dead),
    (   Cycles == []
    ->  longest_chain(G, Undeclared, Finals, Ways, Longest),
        sequences(G, States, Kept, Finals, Classes)
    ;   Longest = null,
        Classes = []
    ),
    suffix_graph(G, All, Cyclic, Graph),
    Report = _{ states:StateCount, edges:EdgeCount, cycles:Cycles, recursions:Recursions,
                unattachable:Unattachable, dead_states:Dead, longest_chain:Longest, classes:Classes, graph:Graph
              }.

states_and_edges(G, [Blank|Others], Edges) :-
    root_states(G, Roots),
    affix_graph(G, Roots, Graph),
    G:blank(Blank),
    assoc_to_keys(Graph, Keys),
    selectchk(Blank, Keys, Others),
    findall(State-Number, nth1(Number, [Blank|Others], State), Pairs),
    list_to_assoc(Pairs, Numbers),
    sample_stems(G, Stems),
    findall(edge(From, Label, To),
            ( member(State-From, Pairs),
              (   member(After-Target-Label, Stems),
                  unifies(After, State)
              ;   get_assoc(State, Graph, Out),
                  member(Ids-Target, Out),
                  member(Id, Ids),
                  G:affix_allomorph(Id, Allomorph),
                  label(Id, Allomorph, Label)
              ),
              get_assoc(Target, Numbers, To)
            ),
            Edges).

% One stem for each way that a stem can enter the graph, a listed one if there is any.
sample_stems(G, Stems) :-
    findall((After-Target-Recursion)-(Imported-Label),
            ( G:stem_example(Class, Form, Surface),
              Item = stem(Class, Form, Surface),
              item_morpheme(G, Item, Stem),
              \+ guessed_allomorph(Stem),
              _{after:After} :< Stem,
              stem_state(G, Stem, Target),
              label(Item, Stem, Label),
              arg(3, Label, Recursion),
              ( get_dict(listed, Stem, _) -> Imported = 0 ; get_dict(sound, Stem, _) -> Imported = 2 ; Imported = 1 )
            ),
            All),
    msort(All, Sorted),
    sort(1, @<, Sorted, Distinct),
    findall(Imported-(After-Target-Label), member((After-Target-_)-(Imported-Label), Distinct), Ranked),
    keysort(Ranked, ListedFirst),
    pairs_values(ListedFirst, Stems).

label(Id, Allomorph, label(Id, Role, Recursion)) :-
    get_dict(role, Allomorph, Role),
    ( ( get_dict(recursion, Allomorph, Name) ; get_dict(mistake, Allomorph, Name) ) -> Recursion = Name ; Recursion = none ).

bare_edge(edge(From, label(Id, _, _), To), edge(From, Id, To)).

undeclared(Ways, edge(From, label(_, _, none), _)) :-
    get_assoc(From, Ways, _).

allomorph(G, Id, Allomorph) :-
    ( integer(Id) -> G:affix_allomorph(Id, Allomorph) ; item_morpheme(G, Id, Allomorph) ).

spelt(G, Ids, Word) :-
    maplist(allomorph(G), Ids, Allomorphs),
    maplist(get_dict(letters), Allomorphs, Parts),
    append(Parts, Letters),
    written(Letters, Word).

entry(G, Id, _{form:Form, tag:Tag, place:Place}) :-
    allomorph(G, Id, Allomorph),
    (   get_dict(entry, Allomorph, Number)
    ->  G:affix_source(Number, Form, Lower, File:Line),
        format(string(Place), "~w:~d", [File, Line])
    ;   Id = stem(_, Form, _),
        get_dict(tag, Allomorph, Lower),
        Place = ""
    ),
    upcase_atom(Lower, Tag).

% For each allomorph on a cycle, the shortest word that takes it round twice.
cycles(G, Cyclic, Ways, Exits, Cycles) :-
    findall(Length-(Loop-Example),
            ( setof(From-Id, member(edge(From, Id, To), Cyclic), Arrivals),
              shortest_paths([To], forward, Cyclic, Onward),
              member(From-Id, Arrivals),
              get_assoc(From, Onward, Back),
              get_assoc(From, Ways, Way),
              ( get_assoc(From, Exits, Exit) -> true ; Exit = [] ),
              Loop = [Id|Back],
              append([Way, Loop, Loop, Exit], Example),
              length(Example, Length)
            ),
            All),
    keysort(All, Shortest),
    findall(_{kind:Kind, example:Word, entries:Entries},
            ( distinct(Set, ( member(_-(Loop-Example), Shortest),
                              maplist(entry(G), Loop, Entries),
                              entry_set(Entries, Set) )),
              cycle_kind(G, Loop, Kind),
              spelt(G, Example, Word)
            ),
            Cycles).

entry_set(Entries, Set) :-
    findall(Form-Place, ( member(Entry, Entries), _{form:Form, place:Place} :< Entry ), All),
    sort(All, Set).

% Lee's sections 3.1 to 3.3. A bridge is no suffix of its own, but it does keep two suffixes apart.
cycle_kind(G, Loop, Kind) :-
    exclude(is_bridge(G), Loop, Suffixes),
    (   Suffixes \= [_, _|_] -> Kind = "simple repetition"
    ;   Loop = [_, _] -> Kind = "reversed order"
    ;   Kind = "non-adjacent recurrence"
    ).

is_bridge(G, Id) :-
    allomorph(G, Id, Allomorph),
    get_dict(role, Allomorph, bridge).

unattachable(G, Edges, Ways, Entries) :-
    findall(Id, ( member(edge(From, label(Id, _, _), _), Edges), integer(Id), get_assoc(From, Ways, _) ), All),
    sort(All, Ids),
    findall(Number, ( member(Id, Ids), G:affix_allomorph(Id, Allomorph), get_dict(entry, Allomorph, Number) ), Used),
    findall(_{form:Form, tag:Tag, place:Place},
            ( G:affix_source(Number, Form, Lower, File:Line),
              \+ memberchk(Number, Used),
              upcase_atom(Lower, Tag),
              format(string(Place), "~w:~d", [File, Line])
            ),
            Entries).

dead_states(G, States, Ways, Exits, Dead) :-
    findall(_{example:Word, features:Text},
            ( nth1(Number, States, Features),
              get_assoc(Number, Ways, Way),
              \+ get_assoc(Number, Exits, _),
              spelt(G, Way, Word),
              named_features(G, [combination, lexical, inflection], Features, Options),
              format(string(Text), "~w", [Options])
            ),
            Dead).

longest_chain(G, Edges, Finals, Ways, _{suffixes:Length, example:Word}) :-
    include(affix_edge, Edges, Affixes),
    longest_paths(Affixes, Finals, Longest),
    aggregate_all(max(Length0, State-Chain), ( gen_assoc(State, Longest, Length0-Chain), get_assoc(State, Ways, _) ),
                  max(Length, State-Chain)),
    !,
    get_assoc(State, Ways, Way),
    append(Way, Chain, Ids),
    spelt(G, Ids, Word).
longest_chain(_, _, _, _, null).

affix_edge(edge(_, Id, _)) :-
    integer(Id).

% Stems that lead to one state take the same suffix sequences. States of one tag and count share a row.
sequences(G, States, Edges, Finals, Classes) :-
    findall(edge(From, Id, To),
            ( member(edge(From, label(Id, Role, _), To), Edges),
              memberchk(Role, [inflection, slot, bridge]),
              G:affix_allomorph(Id, Allomorph),
              \+ guessed_allomorph(Allomorph)
            ),
            Inflections),
    path_counts(Inflections, Finals, Counts),
    sample_stems(G, Stems),
    findall(_{stem:Form, surface:Surface, tag:Tag, sequences:Count},
            distinct(Tag-Count,
                     ( member(_-Target-label(Item, _, _), Stems),
                       once(nth1(Number, States, Target)),
                       ( get_assoc(Number, Counts, Count) -> true ; Count = 0 ),
                       Item = stem(_, Form, Surface),
                       entry(G, Item, Entry),
                       get_dict(tag, Entry, Tag)
                     )),
            Unsorted),
    sort(sequences, @>=, Unsorted, Classes).

% Which entry can follow which, as [First, Second, OnCycle]. All the stems of a tag are one node.
suffix_graph(G, Edges, Cyclic, Graph) :-
    successions(G, Edges, All),
    successions(G, Cyclic, Looping),
    findall([First, Second, OnCycle],
            ( member(First-Second, All), ( ord_memberchk(First-Second, Looping) -> OnCycle = true ; OnCycle = false ) ),
            Graph).

successions(G, Edges, Pairs) :-
    findall(Id, member(edge(_, Id, _), Edges), AllIds),
    sort(AllIds, Ids),
    findall(Id-Node, ( member(Id, Ids), node(G, Id, Node) ), Named),
    list_to_assoc(Named, Nodes),
    findall(To-Node, ( member(edge(_, Id, To), Edges), get_assoc(Id, Nodes, Node) ), In),
    findall(From-Node, ( member(edge(From, Id, _), Edges), integer(Id), get_assoc(Id, Nodes, Node) ), Out),
    maplist(grouped, [In, Out], [Arriving, Leaving]),
    findall(First-Seconds,
            ( member(State-Firsts, Arriving), memberchk(State-Seconds, Leaving), member(First, Firsts) ),
            Fans),
    grouped(Fans, Merged),
    findall(First-Second, ( member(First-Lists, Merged), ord_union(Lists, Seconds), member(Second, Seconds) ), Pairs).

grouped(Pairs, Groups) :-
    sort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups).

% A known mistake is never part of a word, and is not drawn.
node(G, Id, Node) :-
    \+ ( allomorph(G, Id, Allomorph), get_dict(mistake, Allomorph, _) ),
    entry(G, Id, Entry),
    _{form:Form, tag:Tag} :< Entry,
    (   \+ integer(Id) -> format(string(Node), "/~w", [Tag])
    ;   is_bridge(G, Id) -> format(string(Node), "~w/bridge", [Form])
    ;   format(string(Node), "~w/~w", [Form, Tag])
    ).
