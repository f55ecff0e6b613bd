:- module(kolag_grammar,
          [ open_grammar/2,             % +NameOrFolder, -Grammar
            open_grammar/3,             % +Folder, +Sources, -Grammar
            open_compiled/3,            % +Key, +Use, -Grammar
            grammar_folder/2            % +NameOrFolder, -Folder
          ]).
:- use_module(cache).
:- use_module('../core/errors').
:- use_module('../source/source').
:- use_module('../core/store').
:- use_module(keys).
:- use_module(pages).
:- autoload(stems, [index_classes/1]).
:- autoload(automaton, [index_states/1]).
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
    with_mutex(kolag_grammar, opened_grammar(Key, shared, fill(Key, Sources, Large), G)).

%!  open_compiled(+Key, +Use, -Grammar) is semidet.
%
%   Open a grammar that is open or cached under Key, with no look at its sources. Use is `shared`, or `unextended` for
%   one to which no class has been added yet, so that a word list gets the same classes in every process.

open_compiled(Key, Use, G) :-
    with_mutex(kolag_grammar, opened_grammar(Key, Use, load_grammar(Key), G)).

opened_grammar(Key, Use, _, G) :-
    opened(Key, G),
    ( Use == shared -> true ; G:compiled(Types, _), G:counter(type, Types) ),
    !.
opened_grammar(Key, _, Fill, G) :-
    new_store(G),
    catch(call(Fill, G), Error, ( clear_store(G), throw(Error) )),
    assertz(opened(Key, G)).

fill(Key, Sources, Large, G) :-
    (   Large == none, small(Sources)
    ->  compile_grammar(G, Sources, Large)
    ;   load_grammar(Key, G)
    ->  true
    ;   compile_grammar(G, Sources, Large),
        save_facts(Key, G)
    ).

% Another version of SWI-Prolog may have other hashes.
load_grammar(Key, G) :-
    load_facts(Key, G),
    (   hashing_system(System), G:hashed_by(System)
    ->  true
    ;   retractall(G:interned(_, _)),
        index_states(G),
        index_classes(G)
    ).

small(Sources) :-
    aggregate_all(sum(Length), ( member(_-Text, Sources), string_length(Text, Length) ), Size),
    least_cached(Least),
    Size < Least.

% Python finds the tagger's tables by the same key, without starting Prolog: see _tagger/store.py. Grammars
% with no large lexicon have a folder of their own, so that their many edits do not push the others out.
grammar_key(Sources, Large, Key) :-
    pairs_values(Sources, Texts),
    texts_key(Texts, Large, Hash),
    ( Large == none -> atom_concat('core/', Hash, Key) ; Key = Hash ).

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
