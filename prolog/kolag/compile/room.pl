:- module(kolag_room,
          [ in_bulk/1,                  % :Goal
            with_room/1                 % :Goal
          ]).
:- meta_predicate in_bulk(0), with_room(0).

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

%!  with_room(:Goal) is semidet.
%
%   Goal works on the list of all stems, which is large and long-lived; collecting garbage around it is wasted time.

with_room(Goal) :-
    setup_call_cleanup(set_prolog_stack(global, factor(6)), once(Goal), set_prolog_stack(global, factor(3))).
