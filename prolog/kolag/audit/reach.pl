:- module(kolag_reach,
          [ shortest_paths/4,           % +Sources, +Direction, +Edges, -Paths
            cyclic_edges/2,             % +Edges, -Cyclic
            longest_paths/3,            % +Edges, +Finals, -Paths
            path_counts/3               % +Edges, +Finals, -Counts
          ]).

/** <module> Searches in a graph with labelled edges

A graph is a list of edge(From, Label, To). Results are assocs keyed by node.
library(ugraphs) has no labels and no parallel edges.
*/

adjacency(Direction, Edges, Adjacency) :-
    maplist(directed(Direction), Edges, Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    ord_list_to_assoc(Groups, Adjacency).

directed(forward, edge(From, Label, To), From-(Label-To)).
directed(backward, edge(From, Label, To), To-(Label-From)).

neighbours(Adjacency, Node, Neighbours) :-
    ( get_assoc(Node, Adjacency, Found) -> Neighbours = Found ; Neighbours = [] ).

%!  shortest_paths(+Sources, +Direction, +Edges, -Paths) is det.
%
%   Paths has the labels of a shortest path from a source to each node
%   (`forward`), or from each node to a source (`backward`).

shortest_paths(Sources, Direction, Edges, Paths) :-
    adjacency(Direction, Edges, Adjacency),
    findall(Source-[], member(Source, Sources), Frontier),
    list_to_assoc(Frontier, Seen),
    widen(Frontier, Adjacency, Seen, LastFirst),
    ( Direction == forward -> map_assoc(reverse, LastFirst, Paths) ; Paths = LastFirst ).

widen([], _, Paths, Paths) :- !.
widen(Frontier, Adjacency, Seen0, Paths) :-
    findall(Next-[Label|Path],
            ( member(Node-Path, Frontier),
              neighbours(Adjacency, Node, Neighbours),
              member(Label-Next, Neighbours),
              \+ get_assoc(Next, Seen0, _)
            ),
            Found),
    sort(1, @<, Found, New),
    foldl(put_pair, New, Seen0, Seen),
    widen(New, Adjacency, Seen, Paths).

put_pair(Key-Value, Assoc0, Assoc) :-
    put_assoc(Key, Assoc0, Value, Assoc).

%!  cyclic_edges(+Edges, -Cyclic) is det.
%
%   Cyclic are the edges that lie on a cycle.

cyclic_edges(Edges, Cyclic) :-
    findall(From-To, member(edge(From, _, To), Edges), Pairs),
    vertices_edges_to_ugraph([], Pairs, Graph),
    transitive_closure(Graph, Closure),
    ord_list_to_assoc(Closure, Reachable),
    include(returns(Reachable), Edges, Cyclic).

returns(Reachable, edge(From, _, To)) :-
    get_assoc(To, Reachable, Nodes),
    ord_memberchk(From, Nodes).

%!  longest_paths(+Edges, +Finals, -Paths) is det.
%
%   Paths has Length-Labels for a longest path from each node to a final one. Edges has no cycle.

longest_paths(Edges, Finals, Paths) :-
    from_the_end(longest, Edges, Finals, Paths).

%!  path_counts(+Edges, +Finals, -Counts) is det.
%
%   Counts has the number of paths from each node to a final one. Edges has no cycle.

path_counts(Edges, Finals, Counts) :-
    from_the_end(count, Edges, Finals, Counts).

from_the_end(Measure, Edges, Finals, Values) :-
    findall(To-From, member(edge(From, _, To), Edges), Pairs),
    vertices_edges_to_ugraph(Finals, Pairs, Graph),
    top_sort(Graph, Nodes),
    adjacency(forward, Edges, Adjacency),
    empty_assoc(Empty),
    foldl(measure_node(Measure, Adjacency, Finals), Nodes, Empty, Values).

measure_node(Measure, Adjacency, Finals, Node, Values0, Values) :-
    neighbours(Adjacency, Node, Neighbours),
    findall(Value,
            (   memberchk(Node, Finals),
                at_end(Measure, Value)
            ;   member(Label-Next, Neighbours),
                get_assoc(Next, Values0, Onward),
                extended(Measure, Label, Onward, Value)
            ),
            Found),
    ( total(Measure, Found, Total) -> put_assoc(Node, Values0, Total, Values) ; Values = Values0 ).

at_end(longest, 0-[]).
at_end(count, 1).

extended(longest, Label, Length0-Labels, Length-[Label|Labels]) :- Length is Length0 + 1.
extended(count, _, Count, Count).

total(longest, Found, Longest) :- sort(1, @>=, Found, [Longest|_]).
total(count, Found, Sum) :- sum_list(Found, Sum).
