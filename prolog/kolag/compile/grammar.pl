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
subfolder `large` if that exists. With a manifest.pl it has the files of its other
subfolders too. It is compiled once for each state of those files and of the
engine, and is cached on disk unless it is small.
*/

:- dynamic opened/2.

% A grammar with fewer characters, and no large lexicon, compiles as fast as it would load.
least_cached(100000).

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
    grammar_files(Folder, Files),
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

fill(Key, Sources, Large, G) :-
    (   cache_name(Key, Sources, Large, Name)
    ->  cached_grammar(Name, Sources, Large, G)
    ;   compile_grammar(G, Sources, Large)
    ).

cached_grammar(Name, Sources, Large, G) :-
    (   load_cache(Name, G)
    ->  index_states(G),
        index_classes(G)
    ;   compile_grammar(G, Sources, Large),
        save_cache(Name, G)
    ).

% Grammars with no large lexicon have a folder of their own, so that their many edits do not push the others out.
cache_name(Key, Sources, Large, Name) :-
    (   Large == none
    ->  aggregate_all(sum(Length), ( member(_-Text, Sources), string_length(Text, Length) ), Size),
        least_cached(Least),
        Size >= Least,
        atom_concat('core/', Key, Name)
    ;   Name = Key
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

grammar_files(Folder, Files) :-
    (   has_manifest(Folder)
    ->  findall(File, file_within(Folder, File), Unsorted),
        sort(Unsorted, Files)
    ;   prolog_files(Folder, Files)
    ).

has_manifest(Folder) :-
    directory_file_path(Folder, 'manifest.pl', File),
    exists_file(File).

% A subfolder with a manifest is another grammar. The importer works in large.*.
file_within(Folder, File) :-
    folder_entry(Folder, Name, Path),
    (   exists_directory(Path)
    ->  \+ split_string(Name, ".", "", ["large"|_]),
        \+ has_manifest(Path),
        file_within(Path, File)
    ;   file_name_extension(_, pl, Name),
        File = Path
    ).

folder_entry(Folder, Name, Path) :-
    directory_files(Folder, Names),
    member(Name, Names),
    \+ sub_atom(Name, 0, _, _, '.'),
    atomic_list_concat([Folder, Name], /, Path).

prolog_files(Folder, Files) :-
    findall(File, ( folder_entry(Folder, Name, File), file_name_extension(_, pl, Name) ), Unsorted),
    sort(Unsorted, Files).
