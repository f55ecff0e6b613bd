:- module(kolag_compile,
          [ compile_grammar/3           % +Grammar, +Sources, +LargeFolder
          ]).
:- use_module(automaton).
:- use_module(costs).
:- use_module('../source/declarations').
:- use_module(dictionary).
:- use_module(graph).
:- use_module(guess).
:- use_module(import).
:- use_module(masks).
:- use_module(morphemes).
:- use_module('../analysis/paths').
:- use_module('../source/source').
:- use_module(stems).

/** <module> From the facts of a grammar to its tables
*/

%!  compile_grammar(+Grammar, +Sources:list(pair), +Large) is det.
%
%   Large is the folder of the large lexicon, or `none`.

compile_grammar(G, Sources, Large) :-
    % The list of all stems is large and long-lived; collecting garbage around it is wasted time.
    set_prolog_stack(global, factor(6)),
    current_prolog_flag(stack_limit, Limit),
    Roomy is max(Limit, 1 << 31),
    set_prolog_flag(stack_limit, Roomy),
    call_cleanup(\+ \+ compile(G, Sources, Large), set_prolog_stack(global, factor(3))),
    forall(member(Spent, [weight(_, _, _, _), connections(_, _), listed_stem(_, _, _, _), listed_affix(_, _)]),
           retractall(G:Spent)),
    garbage_collect,
    trim_stacks,
    set_prolog_flag(stack_limit, Limit).

compile(G, Sources, Large) :-
    ( Large == none -> Progress = ignore_progress ; Progress = show_progress ),
    findall(Fact, ( member(File-Text, Sources), text_facts(File, Text, Facts), member(Fact, Facts) ), All),
    declare_facts(G, All),
    call(Progress, 0),
    load_weights(G, Large),
    add_affixes(G),
    all_stems(G, Large, Progress, Stems),
    add_script_classes(G),
    add_unknown_classes(G),
    add_syllable_costs(G, Stems),
    call(Progress, 60),
    build_morphemes(G),
    call(Progress, 65),
    stem_ends(Stems, Ends),
    build_automaton(G, Ends),
    forall(G:stem_allomorph(Class, _), link_class(G, Class)),
    call(Progress, 75),
    build_masks(G, Ends),
    build_dictionary(G, Stems),
    call(Progress, 90),
    build_connections(G),
    type_table(G, Table),
    assertz(G:type_table(Table)),
    call(Progress, 100).

ignore_progress(_).

% A terminal gets a bar; a log gets one line.
show_progress(Percent) :-
    (   stream_property(user_error, tty(true))
    ->  Filled is Percent * 30 // 100,
        Empty is 30 - Filled,
        format(user_error, "\rkolag: compiling the lexicon [~*c~*c] ~d%", [Filled, 0'#, Empty, 0'., Percent]),
        ( Percent =:= 100 -> nl(user_error) ; true )
    ;   Percent =:= 0
    ->  format(user_error, "kolag: compiling the lexicon into a cache; this happens once.~n", [])
    ;   true
    ),
    flush_output(user_error).
