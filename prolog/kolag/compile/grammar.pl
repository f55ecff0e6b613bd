:- module(kolag_grammar,
          [ open_grammar/2,             % +NameOrFolder, -Grammar
            open_grammar/3,             % +Folder, +Sources, -Grammar
            grammar_folder/2            % +NameOrFolder, -Folder
          ]).
:- use_module(library(sha)).
:- use_module(cache).
:- use_module('../core/errors').
:- use_module('../source/source').
:- use_module('../core/store').
:- use_module(automaton).
:- use_module(stems).
:- autoload(compile, [compile_grammar/3]).

/** <module> Opening a grammar

A grammar is the .pl files of one folder, and the large lexicon in its
subfolder `large` if that exists. It is compiled once for each state of those
files and of the engine. Only a grammar with a large lexicon is slow enough to
compile that it is cached on disk.
*/

:- dynamic opened/2.

%!  grammar_folder(+NameOrFolder, -Folder) is det.

grammar_folder(Name, Folder) :-
    atom_string(Atom, Name),
    (   built_in(Atom, Below)
    ->  installed_folder(Below, Folder)
    ;   exists_directory(Atom)
    ->  Folder = Atom
    ;   findall(Known, built_in(Known, _), Names),
        known_name("grammar or folder", Atom, Names)
    ).

built_in(standard, lexicon).
built_in(lee1995, 'lexicon/lee1995').

%!  open_grammar(+NameOrFolder, -Grammar) is det.

open_grammar(Name, G) :-
    grammar_folder(Name, Folder),
    prolog_files(Folder, Files),
    findall(File-Text, ( member(File, Files), file_text(File, Text) ), Sources),
    open_grammar(Folder, Sources, G).

%!  open_grammar(+Folder, +Sources:list(pair), -Grammar) is det.
%
%   Sources holds a File-Text for each file of Folder. A failed load changes nothing.

open_grammar(Folder, Sources, G) :-
    atom_concat(Folder, '/large', Below),
    ( exists_directory(Below) -> Large = Below ; Large = none ),
    grammar_key(Sources, Large, Key),
    with_mutex(kolag_grammar, opened_grammar(Key, Sources, Large, G)).

opened_grammar(Key, _, _, G) :-
    opened(Key, G),
    !.
opened_grammar(Key, Sources, Large, G) :-
    new_store(G),
    catch(fill(Key, Sources, Large, G), Error, ( clear_store(G), throw(Error) )),
    assertz(opened(Key, G)).

fill(_, Sources, none, G) :-
    !,
    compile_grammar(G, Sources, none).
fill(Key, Sources, Large, G) :-
    (   load_cache(Key, G)
    ->  index_states(G),
        index_classes(G)
    ;   compile_grammar(G, Sources, Large),
        save_cache(Key, G)
    ).

% Python finds the tagger's tables by the same key, without starting Prolog: see _tagger/store.py.
grammar_key(Sources, Large, Key) :-
    findall(Text, ( engine_file(File), file_text(File, Text) ), Engine),
    pairs_values(Sources, Texts),
    findall(Stamp, large_stamp(Large, Stamp), Stamps),
    append([Engine, Texts, Stamps], Parts),
    atomics_to_string(Parts, Whole),
    sha_hash(Whole, Hash, [encoding(utf8)]),
    hash_atom(Hash, Key).

engine_file(File) :-
    member(Room, ['prolog/kolag/core', 'prolog/kolag/source', 'prolog/kolag/compile']),
    installed_folder(Room, Folder),
    prolog_files(Folder, Files),
    member(File, Files).

large_stamp(Folder, Stamp) :-
    Folder \== none,
    (   atom_concat(Folder, '/digest', File), exists_file(File), file_text(File, Stamp)
    ;   prolog_files(Folder, Files), member(File, Files), size_file(File, Stamp)
    ).

prolog_files(Folder, Files) :-
    directory_files(Folder, Names),
    findall(File,
            ( member(Name, Names),
              file_name_extension(_, pl, Name),
              \+ sub_atom(Name, 0, _, _, '.'),
              atomic_list_concat([Folder, Name], /, File)
            ),
            Unsorted),
    sort(Unsorted, Files).
