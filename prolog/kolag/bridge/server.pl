:- module(kolag_server,
          [ serve/3                     % +Operation, +Arguments, -Reply
          ]).
:- use_module('../analysis/analysis').
:- use_module('../analysis/analyzer').
:- use_module('../core/combine').
:- use_module('../core/errors').
:- use_module('../compile/grammar').
:- use_module('../analysis/paths').
:- autoload('../generation/lexemes', [items_lemma/3]).
:- autoload(requests, [answer/4, options/2, text_pairs/2]).
:- autoload('../generation/paradigm', [root_form/5, wanted_features/3]).
:- set_prolog_flag(optimise, true).

/** <module> The one predicate that Python calls

Arguments are strings and the reply is one string, so that no text is ever
read as Prolog and no query stays open. The first character of a reply is

  - K: the result follows
  - D: the depth bound cut a search short; the bound, a space and the result follow
  - E: the kind of error, a space and its message follow

The operations that tagging needs are here, and reply in lines of tab-separated
fields. The others are in requests.pl, load on first use, and reply in JSON.
*/

:- dynamic running/1.
:- public stop/0.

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

quick(choosing, [Text], Analyzer, _, Parts) :-
    atomic_list_concat(Words, ' ', Text),
    words_lines(Words, Analyzer, choosing, Parts).
quick(listing, [Text], Analyzer, _, Parts) :-
    atomic_list_concat(Words, ' ', Text),
    words_lines(Words, Analyzer, listing, Parts).
quick(analyze, [Word, Guess], Analyzer, _, Parts) :-
    atom_string(Flag, Guess),
    word_paths(Analyzer, Flag, Word, Paths),
    path_fields(Paths, Parts, []).
quick(types, [], _, G, [Table]) :-
    G:type_table(Table).
quick(type, [Text], _, G, [Line]) :-
    number_string(Type, Text),
    type_line(G, Type, Line).
quick(across, [Text], _, G, [Row]) :-
    number_string(Right, Text),
    G:across(Right, Row).
quick(quoting, [], _, G, Parts) :-
    findall(Part, ( G:quoting(Word), member(Part, [Word, '\n']) ), Parts).
quick(features, [], _, G, Parts) :-
    findall(Part,
            ( G:feature(Name, _, Kind, Values),
              Kind \== combination,
              ( Values == text -> Line = Name ; atomic_list_concat([Name|Values], '\t', Line) ),
              member(Part, [Line, '\n'])
            ),
            Parts).
quick(describe, Texts, _, G, Parts) :-
    feature_fields(G, Features, Fields),
    findall(Line,
            ( member(Text, Texts),
              path_items(G, Text, Items),
              items_lemma(G, Items, Lemma),
              items_features(G, Items, Features),
              atomics_to_string([Lemma, '\t'|Fields], Line0),
              member(Line, [Line0, '\n'])
            ),
            Parts).
quick(forms, [RootText, BoundText, CursorText|Texts], _, G, Parts) :-
    options(Texts, Options),
    wanted_features(G, Options, Wanted),
    path_items(G, RootText, Root),
    ( number_string(Bound, BoundText) -> true ; G:depth_bound(Bound) ),
    ( CursorText == "start" -> Cursor = start ; CursorText == "" -> Cursor = [] ; path_items(G, CursorText, Cursor) ),
    feature_fields(G, Features, Fields),
    findall(Line,
            limit(2000, ( root_form(G, Root, Bound, Cursor, form(Surface, Inflections, Features)),
                          unifies(Wanted, Features),
                          in_order(Inflections, ['\t'|Fields], Rest),
                          atomics_to_string(['\n', Surface, '\t'|Rest], Line)
                        )),
            Parts).

in_order([], Parts, Parts).
in_order([Number|Earlier], Tail, Parts) :-
    in_order(Earlier, [' ', Number|Tail], Parts).

% Fields has the public features of Features, each followed by a unit separator.
feature_fields(G, Features, Fields) :-
    G:blank(Blank),
    functor(Blank, Name, Arity),
    functor(Features, Name, Arity),
    findall(Index, ( G:feature(_, Index, Kind, _), Kind \== combination ), Indexes),
    foldl(feature_field(Features), Indexes, Fields, []).

feature_field(Features, Index, [Set, '\x1F\'|Fields], Fields) :-
    arg(Index, Features, Set).

words_lines([], _, _, []).
words_lines([Word|Words], Analyzer, Purpose, Parts) :-
    text_paths(Analyzer, Purpose, Word, Paths),
    !,
    path_fields(Paths, Parts, ['\n'|Rest]),
    words_lines(Words, Analyzer, Purpose, Rest).

% One number has the cost, 16 bits for each context, and a bit for a guess.
path_fields([], Parts, Parts).
path_fields([p(Cost, Left, Right, Tally, Text)|Paths],
            [Packed, '\t', Text, '\t'|Parts], Rest) :-
    Packed is Cost << 33 + Left << 17 + Right << 1 + sign(Tally /\ 1023),
    path_fields(Paths, Parts, Rest).
