:- module(kolag_graft,
          [ grafted_trie/3              % +Stock, +Scion, -Sections
          ]).
:- use_module(table_file).
:- set_prolog_flag(optimise, true).

/** <module> Two tries of trie.pl as one

The trie of the stems is large, and outlasts the edits of the affixes. Only the nodes that it shares with
theirs are visited. The runs of nodes between these are copied, and the numbers that point onward are shifted.
*/

%!  grafted_trie(+Stock:list(pair), +Scion:list(pair), -Sections:list(pair)) is det.
%
%   Each is the sections of a trie. Every entry of Scion has a detail, and comes before Stock's of the same spelling.

grafted_trie(StockSections, ScionSections, [details-parts([packed(Own), packed(Added)])|Sections]) :-
    packed_trie(StockSections, 0, Stock),
    get_dict(details, Stock, Own),
    string_length(Own, Size),
    Shift is Size // 4,
    packed_trie(ScionSections, Shift, Scion),
    get_dict(details, Scion, Added),
    pieces([both(0, 0)|Queue], Queue, Stock-Scion, 1-0, Pieces),
    maplist(section(Pieces), [labels, children, entries, entry_types, entry_costs, entry_details], Sections).

packed_trie(Sections, Shift, Trie) :-
    maplist(packed_pair, Sections, Pairs),
    dict_pairs(Trie, trie, [shift-Shift|Pairs]).

% A string would be copied whole for each slice that is taken from it.
packed_pair(Section, Name-Atom) :-
    packed_section(Section, Name-packed(Bytes)),
    ( atom(Bytes) -> Atom = Bytes ; atom_string(Atom, Bytes) ).

% The queue has both(StockNode, ScionNode) and run(Trie, From, To). Child and Entry are the next free numbers.
pieces(Queue, End, _, Free, [end(Free)]) :-
    Queue == End,
    !.
pieces([run(Trie, From, To)|Queue], End0, Tries, Child0-Entry0, [nodes(Trie, From, To, Child0-Entry0), Entries|Pieces]) :-
    span(Trie, children, From, To, First, Last),
    queued(run(Trie, First, Last), End0, End, Child0, Child),
    entries(Trie, From, To, Entries, Entry0, Entry),
    pieces(Queue, End, Tries, Child-Entry, Pieces).
pieces([both(Own, Added)|Queue], End0, Stock-Scion, Child0-Entry0, [nodes(Stock, Own, Next, Child0-Entry0), New, Old|Pieces]) :-
    Next is Own + 1,
    After is Added + 1,
    entries(Scion, Added, After, New, Entry0, Entry1),
    entries(Stock, Own, Next, Old, Entry1, Entry),
    span(Stock, children, Own, Next, From, To),
    span(Scion, children, Added, After, First, Last),
    children(run(Stock, From, To), run(Scion, First, Last), End0, End, Child0, Child),
    pieces(Queue, End, Stock-Scion, Child-Entry, Pieces).

entries(Trie, From, To, entries(Trie, First, Last), Entry0, Entry) :-
    span(Trie, entries, From, To, First, Last),
    Entry is Entry0 + Last - First.

span(Trie, Name, From, To, First, Last) :-
    number_at(Trie, Name, From, First),
    number_at(Trie, Name, To, Last).

number_at(Trie, Name, Place, Number) :-
    get_dict(Name, Trie, Bytes),
    packed_int(Bytes, Place, Number).

queued(Run, Queue, End, Child0, Child) :-
    Run = run(_, From, To),
    ( From < To -> Queue = [Run|End] ; Queue = End ),
    Child is Child0 + To - From.

% Queue two runs of siblings in the order of their labels.
children(Own, run(_, Last, Last), Queue, End, Child0, Child) :-
    !,
    queued(Own, Queue, End, Child0, Child).
children(run(Stock, From, To), run(Scion, First, Last), Queue, End, Child0, Child) :-
    number_at(Scion, labels, First, Label),
    first_not_below(Stock, Label, From, To, Place),
    queued(run(Stock, From, Place), Queue, [Node|Later], Child0, Child1),
    Second is First + 1,
    (   Place < To, number_at(Stock, labels, Place, Label)
    ->  Node = both(Place, First),
        Onward is Place + 1
    ;   Node = run(Scion, First, Second),
        Onward = Place
    ),
    Child2 is Child1 + 1,
    children(run(Stock, Onward, To), run(Scion, Second, Last), Later, End, Child2, Child).

first_not_below(Trie, Label, From, To, Place) :-
    (   From < To, number_at(Trie, labels, From, Own), Own < Label
    ->  Next is From + 1,
        first_not_below(Trie, Label, Next, To, Place)
    ;   Place = From
    ).

section(Pieces, Name, Name-parts(Parts)) :-
    convlist(part(Name), Pieces, Parts).

part(Name, nodes(Trie, From, To, Free), Part) :-
    (   Name == labels
    ->  Shift = 0
    ;   free_number(Name, Free, Wanted),
        number_at(Trie, Name, From, First),
        Shift is Wanted - First
    ),
    slice(Trie, Name, From, To, Shift, Part).
part(Name, entries(Trie, From, To), Part) :-
    memberchk(Name, [entry_types, entry_costs, entry_details]),
    ( Name == entry_details -> get_dict(shift, Trie, Shift) ; Shift = 0 ),
    slice(Trie, Name, From, To, Shift, Part).
part(Name, end(Free), ints([Number])) :-
    free_number(Name, Free, Number).

free_number(children, Child-_, Child).
free_number(entries, _-Entry, Entry).

slice(Trie, Name, From, To, Shift, shifted(Bytes, From, To, Shift)) :-
    get_dict(Name, Trie, Bytes).
