:- module(kolag_keys,
          [ texts_key/3,                % +Texts, +Large, -Key
            hashing_system/1,           % -System
            prolog_files/2              % +Folder, -Files
          ]).
:- use_module(library(sha)).
:- use_module(cache).
:- use_module('../source/source').

/** <module> What a compiled file was made from
*/

%!  texts_key(+Texts:list, +Large, -Key:atom) is det.
%
%   Key is a hash of the compiler, of Texts, and of the large lexicon in the folder Large, which may be `none`.

texts_key(Texts, Large, Key) :-
    findall(Text, ( engine_file(File), file_text(File, Text) ), Engine),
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

%!  hashing_system(-System) is det.
%
%   variant_sha1/2 gives the same hashes wherever System is the same.

hashing_system(Version-Machine) :-
    current_prolog_flag(version, Version),
    current_prolog_flag(arch, Machine).

%!  prolog_files(+Folder, -Files:list) is det.

prolog_files(Folder, Files) :-
    findall(File, ( folder_entry(Folder, Name, File), file_name_extension(_, pl, Name) ), Unsorted),
    sort(Unsorted, Files).
