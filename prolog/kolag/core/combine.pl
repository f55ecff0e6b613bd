:- module(kolag_combine,
          [ combine/3,                  % +Left, +Allomorph, -Right
            unifies/2,                  % +Requirements, +Features
            inherit/3,                  % +Left, +Result, -Right
            unmet/3,                    % +Requirements, +Features, -Unmet
            end_rule/2                  % +Grammar, +Features
          ]).
:- set_prolog_flag(optimise, true).

/** <module> The one combination rule (Lee 1995, section 3)

An allomorph's `after` holds Lee's `_req` features, and its `result` his `Result_` features.
*/

%!  combine(+Left, +Allomorph, -Right) is semidet.
%
%   Allomorph can follow a word start with the features Left, and gives it the
%   features Right. What Allomorph does not overwrite is inherited. That tells
%   two tokens of one suffix apart, and so blocks loops.

combine(Left, Allomorph, Right) :-
    get_dict(after, Allomorph, Requirements),
    unifies(Requirements, Left),
    get_dict(result, Allomorph, Result),
    inherit(Left, Result, Right).

%!  unifies(+Requirements, +Features) is semidet.

unifies([], _).
unifies([Index-Wanted|Requirements], Features) :-
    arg(Index, Features, Set),
    Set /\ Wanted =\= 0,
    unifies(Requirements, Features).

%!  inherit(+Left, +Result, -Right) is det.

inherit(Left, Result, Right) :-
    duplicate_term(Left, Inherited),
    overwrite(Result, Inherited),
    Right = Inherited.

overwrite([], _).
overwrite([Index-Set|Result], Features) :-
    setarg(Index, Features, Set),
    overwrite(Result, Features).

%!  unmet(+Requirements, +Features, -Unmet) is det.

unmet(Requirements, Features, Unmet) :-
    exclude(met(Features), Requirements, Unmet).

met(Features, Requirement) :-
    unifies([Requirement], Features).

%!  end_rule(+Grammar, +Features) is semidet.
%
%   A word may end with these Features.

end_rule(G, Features) :-
    G:ends_with(Requirements),
    unifies(Requirements, Features),
    !.
