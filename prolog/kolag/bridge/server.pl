:- module(kolag_server,
          [ serve/3                     % +Operation, +Arguments, -Reply
          ]).
:- use_module('../analysis/analysis').
:- use_module('../analysis/analyzer').
:- use_module('../core/errors').
:- use_module('../compile/grammar').
:- use_module('../compile/types').
:- use_module('../analysis/paths').
:- use_module('../generation/memo').
:- use_module(options).
:- autoload('../compile/tables', [grammar_tables/2, word_tables/3]).
:- autoload('../core/combine', [unifies/2]).
:- autoload(requests, [answer/4]).
:- autoload('../generation/constructions', [lemma_surfaces/4]).
:- autoload('../generation/join', [join_morphemes/4]).
:- autoload('../generation/paradigm', [root_form/5, wanted_features/3]).
:- set_prolog_flag(optimise, true).

/** <module> The one predicate that Python calls

Arguments are strings and the reply is one string, so that no text is ever
read as Prolog and no query stays open. The first character of a reply is

  - K: the result follows
  - D: the depth bound cut a search short; the bound, a space and the result follow
  - E: the kind of error, a space and its message follow

The operations here reply in plain text: a table file as one character for each
byte, or a line for each path or form. The others are in requests.pl, load on first use, and reply in JSON.
*/

:- dynamic running/1.
:- public stop/0.

forms_per_reply(2000).

%!  serve(+Operation:text, +Arguments:list(text), -Reply:string) is det.

serve(Operation, Texts, Reply) :-
    nb_setval(kolag_depth_cut, none),
    atom_string(Name, Operation),
    maplist(text_to_string, Texts, Arguments),
    catch(( operation(Name, Arguments, Parts) -> true ; fail_with(internal, "~w failed", [Name]) ), Error, true),
    (   nonvar(Error)
    ->  error_reply(Error, Reply)
    ;   nb_getval(kolag_depth_cut, Bound),
        ( Bound == none -> atomics_to_string(['K'|Parts], Reply) ; atomics_to_string(['D', Bound, ' '|Parts], Reply) )
    ).

error_reply(error(kolag_error(Kind, Message), _), Reply) :-
    !,
    atomics_to_string(['E', Kind, ' ', Message], Reply).
error_reply(Error, Reply) :-
    format(string(Reply), "Einternal ~W", [Error, [quoted(true), max_depth(12)]]).

operation(open, [Name], [Handle]) :-
    !,
    open_grammar(Name, G),
    new_analyzer(G, Handle).
operation(open_compiled, Texts, Parts) :-
    !,
    maplist(atom_string, [Key, Use], Texts),
    ( open_compiled(Key, Use, G) -> new_analyzer(G, Handle), Parts = [Handle] ; Parts = [] ).
operation(open_folder, [Folder|Texts], [Handle]) :-
    !,
    text_pairs(Texts, Sources),
    open_grammar(Folder, Sources, G),
    new_analyzer(G, Handle).
% A slow operation runs so, for `interrupt` to stop it from another thread.
operation(stoppable, [Operation|Arguments], Parts) :-
    !,
    atom_string(Name, Operation),
    thread_self(Self),
    setup_call_cleanup(assertz(running(Self)), once(operation(Name, Arguments, Parts)), retractall(running(Self))).
operation(interrupt, [], []) :-
    !,
    forall(running(Thread), catch(thread_signal(Thread, kolag_server:stop), error(_, _), true)).
operation(release, Texts, []) :-
    !,
    forall(( member(Text, Texts), number_string(Handle, Text) ), release_analyzer(Handle)).
operation(Name, [HandleText|Arguments], Parts) :-
    number_string(Handle, HandleText),
    analyzer(Handle, Analyzer),
    arg(1, Analyzer, G),
    (   quick(Name, Arguments, Analyzer, G, Found)
    ->  Parts = Found
    ;   answer(Name, Handle, Arguments, JSON),
        Parts = [JSON]
    ).

stop :-
    ( running(_) -> throw(kolag_interrupted) ; true ).

quick(tables, [], _, G, [Bytes]) :-
    grammar_tables(G, Bytes).
quick(word_tables, [], analyzer(_, Handle), G, [Bytes]) :-
    user_words(Handle, Words),
    word_tables(G, Words, Bytes).
quick(type, [Text], _, G, [Record]) :-
    number_string(Type, Text),
    type_record(G, Type, Record).
quick(analyze, [Word, Guess], Analyzer, _, Parts) :-
    atom_string(Flag, Guess),
    word_paths(Analyzer, Flag, Word, Paths),
    findall(Text, ( member(path(_, Items, _, _), Paths), items_text(Items, Text) ), Texts),
    foldl(line, Texts, Parts, []).
quick(generate, [Lemma|Texts], Analyzer, _, Parts) :-
    remembered(options(Texts), Options, options(Texts, Options)),
    lemma_surfaces(Analyzer, Lemma, Options, Surfaces),
    foldl(line, Surfaces, Parts, []).
quick(join, [Which|Texts], Analyzer, _, Parts) :-
    atom_string(Contraction, Which),
    text_pairs(Texts, Morphemes),
    join_morphemes(Analyzer, Morphemes, Contraction, Surfaces),
    foldl(line, Surfaces, Parts, []).
quick(forms, [RootText, BoundText, BandText, CursorText|Texts], _, G, Parts) :-
    number_string(Band, BandText),
    options(Texts, Options),
    wanted_features(G, Options, Wanted),
    path_items(G, RootText, Root),
    ( number_string(Bound, BoundText) -> true ; G:depth_bound(Bound) ),
    ( CursorText == "start" -> Cursor = start ; CursorText == "" -> Cursor = [] ; path_items(G, CursorText, Cursor) ),
    forms_per_reply(Most),
    findall(Line,
            limit(Most, ( root_form(G, Root, Bound, Band-Cursor, form(Surface, Inflections, Features)),
                          unifies(Wanted, Features),
                          in_order(Inflections, [], Fields),
                          atomics_to_string(['\n', Surface|Fields], Line)
                        )),
            Parts).

line(Text, [Text, '\n'|Parts], Parts).

in_order([], Parts, Parts).
in_order([Number|Earlier], Tail, Parts) :-
    in_order(Earlier, ['\t', Number|Tail], Parts).
