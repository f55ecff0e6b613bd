:- module(kolag_memo,
          [ remembered/3                % +Key, -Value, :Goal
          ]).
:- set_prolog_flag(optimise, true).
:- meta_predicate remembered(+, -, 0).

/** <module> What generation has worked out before

Tabling would keep a table for each thread, and without limit.
*/

:- dynamic memo/3.

% Past this many cells, all is forgotten.
room(2000000).

%!  remembered(+Key, -Value, :Goal) is det.
%
%   Goal gives Value, which depends on the ground term Key alone. What the depth bound has cut short is not kept,
%   so that the bridge reports it again.

remembered(Key, Value, Goal) :-
    term_hash(Key, Hash),
    (   memo(Hash, Key, Known)
    ->  Value = Known
    ;   Goal
    ->  ( nb_current(kolag_depth_cut, Bound), Bound \== none -> true ; remember(memo(Hash, Key, Value)) )
    ).

remember(Memo) :-
    term_size(Memo, Size),
    get_flag(kolag_memo, Used),
    room(Room),
    ( Used > Room -> retractall(memo(_, _, _)), Now = Size ; Now is Used + Size ),
    set_flag(kolag_memo, Now),
    assertz(Memo).
