:- module(kolag_errors,
          [ fail_with/3,                % +Kind, +Format, +Arguments
            located/2,                  % +File:Line, :Goal
            known_name/3,               % +What, +Name, +Names
            report_depth_cut/1          % +Bound
          ]).
:- meta_predicate located(+, 0).

/** <module> Errors and warnings

Every error is error(kolag_error(Kind, Message), _). Kind is `lexicon` for a
bad source, `argument` for a bad call and `ill_formed` for a request that the
grammar cannot meet.
*/

:- multifile prolog:error_message//1, prolog:message//1.

prolog:error_message(kolag_error(_, Message)) --> ['~w'-[Message]].

prolog:message(kolag_depth_cut(Bound)) -->
    ['The depth bound of ~d steps cut the search short; audit the grammar for a loop'-[Bound]].

%!  fail_with(+Kind, +Format, +Arguments) is det.
%
%   @throws error(kolag_error(Kind, Message), _)

fail_with(Kind, Format, Arguments) :-
    format(string(Message), Format, Arguments),
    throw(error(kolag_error(Kind, Message), _)).

%!  located(+Place, :Goal) is det.
%
%   Run Goal on the fact at Place, a File:Line, and blame that fact for any error.

located(File:Line, Goal) :-
    (   catch(Goal, error(Error, Context), blame(Error, Context, File, Line))
    ->  true
    ;   fail_with(lexicon, "~w:~w: malformed entry", [File, Line])
    ).

blame(kolag_error(argument, Message), _, File, Line) :-
    !,
    fail_with(lexicon, "~w:~w: ~w", [File, Line, Message]).
blame(type_error(Type, Found), _, File, Line) :-
    !,
    fail_with(lexicon, "~w:~w: expected ~w, found ~q", [File, Line, Type, Found]).
blame(Error, Context, _, _) :-
    throw(error(Error, Context)).

%!  known_name(+What, +Name, +Names) is det.
%
%   @throws an error that gives the nearest of Names, unless Name is one of them.

known_name(_, Name, Names) :-
    memberchk(Name, Names),
    !.
known_name(What, Name, Names) :-
    format(codes(Codes), "~w", [Name]),
    findall(Distance-Known,
            ( member(Known, Names),
              atom_codes(Known, KnownCodes),
              edit_distance(Codes, KnownCodes, Distance)
            ),
            Scored),
    (   keysort(Scored, [_-Nearest|_])
    ->  fail_with(argument, "unknown ~w '~w'; did you mean '~w'?", [What, Name, Nearest])
    ;   fail_with(argument, "unknown ~w '~w'", [What, Name])
    ).

edit_distance(From, To, Distance) :-
    length(To, Length),
    numlist(0, Length, First),
    foldl(next_row(To), From, First, Last),
    last(Last, Distance).

next_row(To, Code, [Corner|Above], [Left|Row]) :-
    Left is Corner + 1,
    foldl(next_cell(Code), To, Above, Row, Corner-Left, _).

next_cell(Code, Other, Above, Cell, Corner-Left, Above-Cell) :-
    ( Code == Other -> Change = 0 ; Change = 1 ),
    Cell is min(Corner + Change, min(Above, Left) + 1).

%!  report_depth_cut(+Bound) is det.
%
%   Warn that the depth bound cut a search short. A caller that has set the
%   global variable `kolag_depth_cut` gets the bound there instead.

report_depth_cut(Bound) :-
    (   nb_current(kolag_depth_cut, _)
    ->  nb_setval(kolag_depth_cut, Bound)
    ;   print_message(warning, kolag_depth_cut(Bound))
    ).
