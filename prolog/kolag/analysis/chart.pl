:- module(kolag_chart,
          [ new_chart/4,                % +Analyzer, +Options, +Units, -Chart
            tails/4,                    % +Chart, +Place, +State, -Paths
            place_arcs/4,               % +Chart, +Place, +State, -Arcs
            space_cost/1                % -Cost
          ]).
:- use_module('../compile/types').
:- use_module('../core/hangul').
:- use_module('../core/tally').
:- use_module(arcs).
:- use_module(costs).
:- set_prolog_flag(optimise, true).

/** <module> The analyser: the word grammar, with a chart

A place is a number of units from the start of the word. The paths from a state
at a place to the end of the word are found once, and the cheapest are kept.
Readings share their tails that way, so time grows about linearly with length.

A path is path(Cost, Items, Tag, Tally). Tag is that of its first item, or `edge`
if it has none. The item `space` stands where a space is missing.

A chart remembers by assignment, so backtracking over a call forgets what it found.
*/

%!  space_cost(-Cost) is det.

space_cost(4000).

%!  new_chart(+Analyzer, +Options, +Units, -Chart) is det.
%
%   Options are keep(Count), the most paths from one state at one place, and guesses(List),
%   with those of arcs.pl and `space`. With then(Module:Goal) the word goes on after Units,
%   and call(Goal, State, Paths) gives the paths from there.

new_chart(Analyzer, Options, Units, chart(Analyzer, Guesses, Keep, Cells)) :-
    option(guesses(Guesses), Options, []),
    option(keep(Keep), Options),
    ( memberchk(then(Goal), Options) -> Last = then(Goal) ; Last = cell([], _, _, []) ),
    cells(Units, Last, List),
    Cells =.. [cells|List].

% A cell has the rest of the word, its affix arcs, its stem arcs, and State-Paths pairs.
cells([], Last, [Last]).
cells([Unit|Rest], Last, [cell([Unit|Rest], _, _, [])|Cells]) :-
    cells(Rest, Last, Cells).

cell(chart(_, _, _, Cells), Place, Cell) :-
    Index is Place + 1,
    arg(Index, Cells, Cell).

%!  place_arcs(+Chart, +Place, +State, -Arcs) is det.
%
%   Arcs start at Place. They include all that can follow State: the silent affixes, the others in the
%   order of their numbers, and the stems.

place_arcs(Chart, Place, State, Arcs) :-
    Chart = chart(analyzer(G, _), Guesses, _, _),
    cell(Chart, Place, Cell),
    state_view(G, Guesses, State, view(_, TakesStem, _, Silent)),
    cell_arcs(Chart, Cell, TakesStem, Affixes, Stems),
    pairs_values(Affixes, Unsorted),
    sort(2, @=<, Unsorted, Sorted),
    maplist(pairs_values, [Silent, Stems], [First, Last]),
    append([First, Sorted, Last], Arcs).

cell_arcs(chart(Analyzer, Guesses, _, _), cell(Units, Affixes, AllStems, _), TakesStem, Affixes, Stems) :-
    ( var(Affixes) -> arg(1, Analyzer, G), affix_arcs(G, Guesses, Units, Affixes) ; true ),
    (   Units = [Unit|_], ( TakesStem == true, syllable(Unit) ; Unit = run(_, _) )
    ->  ( var(AllStems) -> stem_arcs(Analyzer, Guesses, Units, AllStems) ; true ),
        Stems = AllStems
    ;   Stems = []
    ).

% Moves has a Next-Arc for each arc of the cell that can follow State.
moves(Chart, Cell, State, view(Row, TakesStem, _, Silent), Moves) :-
    cell_arcs(Chart, Cell, TakesStem, Affixes, Stems),
    append(Silent, Later, Moves),
    affix_moves(Affixes, Row, Later, OfStems),
    (   Stems == []
    ->  OfStems = []
    ;   Chart = chart(analyzer(G, _), _, _, _),
        G:state_features(State, Features),
        stem_moves(Stems, Features, OfStems)
    ).

%!  tails(+Chart, +Place, +State, -Paths) is det.
%
%   Paths lead from State at Place to the end of the word, the cheapest first.

tails(Chart, Place, State, Paths) :-
    cell(Chart, Place, Cell),
    (   Cell = then(Goal)
    ->  call(Goal, State, Paths)
    ;   arg(4, Cell, Found), memberchk(State-Known, Found)
    ->  Paths = Known
    ;   Chart = chart(analyzer(G, _), Guesses, Keep, _),
        state_view(G, Guesses, State, View),
        moves(Chart, Cell, State, View, Moves),
        ( arg(3, View, true) -> word_ends(Chart, Cell, Place, Ends) ; Ends = [] ),
        arc_paths(Moves, Chart, Place, All, Ends),
        cheapest(All, Keep, Paths),
        arg(4, Cell, Others),
        setarg(4, Cell, [State-Paths|Others])
    ).

cheapest([], _, []).
cheapest([First|Others], Keep, Paths) :-
    sort([First|Others], Sorted),
    ( length(Sorted, Count), Count > Keep -> length(Paths, Keep), append(Paths, _, Sorted) ; Paths = Sorted ).

word_ends(Chart, cell(Units, _, _, _), Place, Paths) :-
    Chart = chart(analyzer(G, _), Guesses, _, _),
    (   Units == []
    ->  Paths = [path(0, [], edge, 0)]
    ;   memberchk(space, Guesses), Place > 0, Units = [Unit|_], syllable(Unit)
    ->  tails(Chart, Place, 1, Words),
        convlist(after_space(G), Words, Paths)
    ;   Paths = []
    ).

after_space(G, path(Later, Items, Tag, _), path(Cost, [space|Items], edge, Tally)) :-
    \+ ( Items = [First|_], integer(First), G:morpheme(First, Morpheme), stray_suffix(G, Morpheme) ),
    space_cost(Own),
    link_cost(edge, Tag, Link),
    Cost is Own + Link + Later,
    guess_tally(Tally).

arc_paths([], _, _, Paths, Paths).
arc_paths([Next-Arc|Moves], Chart, Place, Paths0, Paths) :-
    Chart = chart(analyzer(G, _), _, _, _),
    Arc = arc(Length, _, _, _, _),
    End is Place + Length,
    tails(Chart, End, Next, Tails),
    joined(Tails, G, Arc, Paths0, Paths1),
    arc_paths(Moves, Chart, Place, Paths1, Paths).

joined([], _, _, Paths, Paths).
joined([path(Later, Items, NextTag, Others)|Tails], G, Arc, Paths0, Paths) :-
    arc_tally(Arc, Others, Tally),
    (   within_limits(G, Tally)
    ->  Arc = arc(_, Item, Tag, Own, _),
        link_cost(Tag, NextTag, Link),
        Cost is Own + Link + Later,
        Paths0 = [path(Cost, [Item|Items], Tag, Tally)|Paths1]
    ;   Paths0 = Paths1
    ),
    joined(Tails, G, Arc, Paths1, Paths).
