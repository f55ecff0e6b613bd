:- module(kolag_trie,
          [ trie_sections/2             % +Entries, -Sections
          ]).
:- set_prolog_flag(optimise, true).

/** <module> A dictionary as a trie in flat arrays

Nodes are numbered level by level from the root, 0, so the children of a node
are a run of numbers, in the order of their labels. So are its entries.

    labels        the character that leads to each node
    children      the first child of each node, and one more for the end
    entries       the first entry of each node, likewise
    entry_types, entry_costs
    entry_details where the entry's detail starts in `details`, or 0 for none
    details       lines of text, a character to a number: the form, a tab and the gloss
*/

%!  trie_sections(+Entries:list(pair), -Sections:list(pair)) is det.
%
%   Entries has a Codes-entry(Type, Cost, Detail) for each allomorph. Detail is a string, which may be empty.

trie_sections(Entries, Sections) :-
    keysort(Entries, Sorted),
    nodes([0-Sorted|Queue], Queue, Labels, Sizes, Listed),
    pairs_keys_values(Sizes, ChildCounts, EntryCounts),
    scanl(plus, ChildCounts, 1, Children),
    scanl(plus, EntryCounts, 0, Firsts),
    entry_columns(Listed, 1, Types, Costs, Starts, Details),
    Sections = [ labels-ints(Labels), children-ints(Children), entries-ints(Firsts), entry_types-ints(Types),
                 entry_costs-ints(Costs), entry_details-ints(Starts), details-ints([0'\n|Details])
               ].

% The first two arguments are a queue of nodes, each a label with the entries below it.
nodes(Queue, End, [], [], []) :-
    Queue == End,
    !.
nodes([Label-Below|Queue], End0, [Label|Labels], [Children-Count|Sizes], Listed) :-
    ending_here(Below, Longer, Listed, Later, 0, Count),
    children(Longer, End0, End, 0, Children),
    nodes(Queue, End, Labels, Sizes, Later).

ending_here([[]-Entry|Below], Longer, [Entry|Listed], Later, Count0, Count) :-
    !,
    Count1 is Count0 + 1,
    ending_here(Below, Longer, Listed, Later, Count1, Count).
ending_here(Longer, Longer, Later, Later, Count, Count).

children([], End, End, Count, Count).
children([[Code|Codes]-Entry|Longer], [Code-[Codes-Entry|Below]|Queue], End, Count0, Count) :-
    same_start(Longer, Code, Below, Others),
    Count1 is Count0 + 1,
    children(Others, Queue, End, Count1, Count).

same_start([[Code|Codes]-Entry|Longer], Code, [Codes-Entry|Below], Others) :-
    !,
    same_start(Longer, Code, Below, Others).
same_start(Others, _, [], Others).

entry_columns([], _, [], [], [], []).
entry_columns([entry(Type, Cost, Detail)|Entries], Free, [Type|Types], [Cost|Costs], [Start|Starts], Codes) :-
    (   Detail == ""
    ->  Start = 0,
        Next = Free,
        Later = Codes
    ;   Start = Free,
        format(codes(Codes, Later), "~s~n", [Detail]),
        string_length(Detail, Length),
        Next is Free + Length + 1
    ),
    entry_columns(Entries, Next, Types, Costs, Starts, Later).
