:- module(kolag_grammar,
          [ open_grammar/2,             % +NameOrFolder, -Grammar
            open_grammar/3,             % +Folder, +Sources, -Grammar
            grammar_folder/2            % +NameOrFolder, -Folder
          ]).
:- use_module(cache).
:- use_module('../core/errors').
:- use_module('../source/source').
:- use_module('../core/store').
:- autoload(compile, [compile_grammar/3]).

/** <module> Opening a grammar

A grammar is the .pl files of one folder, and the large lexicon in its
subfolder `large` if that exists. It is compiled once for each state of those
files, of the engine and of SWI-Prolog. Only a grammar with a large lexicon is
slow enough to compile that it is cached on disk.
*/

:- dynamic opened/2.

%!  grammar_folder(+NameOrFolder, -Folder) is det.

grammar_folder(Name, Folder) :-
    atom_string(Atom, Name),
    engine_folder(Engine),
    (   built_in(Atom, Below)
    ->  absolute_file_name(Below, Folder, [relative_to(Engine)])
    ;   exists_directory(Atom)
    ->  Folder = Atom
    ;   findall(Known, built_in(Known, _), Names),
        known_name("grammar or folder", Atom, Names)
    ).

built_in(standard, '../../lexicon').
built_in(lee1995, '../../lexicon/lee1995').

engine_folder(Folder) :-
    module_property(kolag_grammar, file(File)),
    file_directory_name(File, Room),
    file_directory_name(Room, Folder).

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
    cache_file(Key, File),
    (   load_cache(File, G)
    ->  true
    ;   compile_grammar(G, Sources, Large),
        save_cache(File, G)
    ).

grammar_key(Sources, Large, Key) :-
    current_prolog_flag(version, Version),
    current_prolog_flag(arch, Architecture),
    engine_folder(Engine),
    findall(File, ( member(Room, [core, source, compile]), directory_file_path(Engine, Room, Path),
                    prolog_files(Path, Files), member(File, Files) ), EngineFiles),
    maplist(file_bytes, EngineFiles, EngineTexts),
    pairs_values(Sources, Texts),
    large_stamp(Large, Stamp),
    variant_sha1(key(Version, Architecture, EngineTexts, Texts, Stamp), Key).

large_stamp(none, none) :- !.
large_stamp(Folder, Digest-Sizes) :-
    atom_concat(Folder, '/digest', File),
    ( exists_file(File) -> file_bytes(File, Digest) ; Digest = none ),
    prolog_files(Folder, Files),
    maplist(size_file, Files, Sizes).

file_bytes(File, Bytes) :-
    size_file(File, Size),
    setup_call_cleanup(open(File, read, In, [type(binary)]), peek_string(In, Size, Bytes), close(In)).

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
