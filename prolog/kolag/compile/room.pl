:- module(kolag_room,
          [ in_bulk/1                   % :Goal
          ]).
:- meta_predicate in_bulk(0).

/** <module> Memory for a compilation
*/

%!  in_bulk(:Goal) is semidet.
%
%   Goal may fill large stacks, which are given back afterwards. Atoms are not collected meanwhile, since that scans them.

in_bulk(Goal) :-
    current_prolog_flag(stack_limit, Limit),
    current_prolog_flag(agc_margin, Margin),
    Roomy is max(Limit, 1 << 31),
    setup_call_cleanup(( set_prolog_flag(agc_margin, 0), set_prolog_flag(stack_limit, Roomy) ),
                       once(Goal),
                       set_prolog_flag(agc_margin, Margin)),
    garbage_collect,
    trim_stacks,
    set_prolog_flag(stack_limit, Limit).
