:- module(kolag_cache,
          [ load_parts/2,               % +Name, -Parts
            save_parts/2,               % +Name, +Parts
            installed_folder/2          % +Name, -Folder
          ]).
:- use_module(library(sha)).

/** <module> Compiled files on disk

A file has the SHA-1 of the rest, then a list of Label-Size as Prolog text, and then so many bytes for each
label. It lies in the folder `compiled` of an installed package, or in the user's cache.
Its name is KEY.EXTENSION, perhaps after that of a subfolder.
*/

:- dynamic warned/1.

keys_kept(6).
checksum_length(40).

%!  installed_folder(+Name, -Folder) is det.
%
%   Folder is Name beside prolog/, in a checkout or in an installed package.

installed_folder(Name, Folder) :-
    module_property(kolag_cache, file(File)),
    file_directory_name(File, Room),
    atom_concat('../../../', Name, Relative),
    absolute_file_name(Relative, Folder, [relative_to(Room)]).

cache_folder(Folder) :-
    (   getenv('KOLAG_CACHE', Folder), Folder \== ''
    ->  true
    ;   member(Variable-Below, ['XDG_CACHE_HOME'-'/kolag', 'LOCALAPPDATA'-'/kolag', 'HOME'-'/.cache/kolag']),
        getenv(Variable, Base), Base \== ''
    ->  atom_concat(Base, Below, Folder)
    ;   Folder = '.kolag-cache'
    ).

%!  load_parts(+Name, -Parts:list(pair)) is semidet.
%
%   A part is Label-Bytes, with the bytes as an atom. Fails if the file is missing, cut short or corrupt.

load_parts(Name, Parts) :-
    ( installed_folder(compiled, Folder) ; cache_folder(Folder) ),
    atomic_list_concat([Folder, /, Name], File),
    catch(setup_call_cleanup(open(File, read, In, [type(binary)]), read_parts(In, Parts), close(In)), error(_, _), fail),
    !.

read_parts(In, Parts) :-
    checksum_length(Length),
    read_string(In, Length, Stated),
    \+ \+ ( stream_checksum(In, Sum), atom_string(Sum, Stated) ),
    seek(In, Length, bof, _),
    read_string(In, "\n", "", _, Line),
    term_to_atom(Sizes, Line),
    findall(Label-Bytes, ( member(Label-Size, Sizes), read_block(In, Size, Block), atom_string(Bytes, Block) ), Parts).

% peek_string/3 copies in bulk, where read_string/3 goes byte by byte.
read_block(In, Size, Block) :-
    peek_string(In, Size, Block),
    string_length(Block, Length),
    seek(In, Length, current, _).

stream_checksum(In, Sum) :-
    sha_new_ctx(Context, [encoding(octet)]),
    hashed_blocks(In, Context, Hash),
    hash_atom(Hash, Sum).

hashed_blocks(In, Context0, Hash) :-
    read_block(In, 0x10000, Block),
    sha_hash_ctx(Context0, Block, Context, SoFar),
    ( Block == "" -> Hash = SoFar ; hashed_blocks(In, Context, Hash) ).

%!  save_parts(+Name, +Parts:list(pair)) is det.
%
%   Write under another name and rename, so that no reader sees half a file. A label is a term in ASCII.

save_parts(Name, Parts) :-
    cache_folder(Cache),
    atomic_list_concat([Cache, /, Name], File),
    file_directory_name(File, Folder),
    current_prolog_flag(pid, Process),
    Random is random(1 << 32),
    format(atom(Partial), "~w.~d-~d.part", [File, Process, Random]),
    call_cleanup(
        catch(( make_directory_path(Folder), write_parts(Partial, Parts), rename_file(Partial, File) ),
              error(_, _),
              warn_unwritable(Cache)),
        catch(delete_file(Partial), error(_, _), true)),
    catch(remove_oldest(Folder), error(_, _), true).

warn_unwritable(Cache) :-
    warned(Cache),
    !.
warn_unwritable(Cache) :-
    assertz(warned(Cache)),
    format(user_error, "kolag: cannot save the compiled lexicon in ~w, so each run compiles it again; \c
                        set KOLAG_CACHE to a folder that can be written.~n", [Cache]).

write_parts(File, Parts) :-
    checksum_length(Length),
    findall(Label-Size, ( member(Label-Bytes, Parts), atom_length(Bytes, Size) ), Sizes),
    setup_call_cleanup(open(File, write, Out, [type(binary)]),
                       ( format(Out, "~*c~k~n", [Length, 0'0, Sizes]), forall(member(_-Bytes, Parts), write(Out, Bytes)) ),
                       close(Out)),
    setup_call_cleanup(open(File, read, In, [type(binary)]),
                       ( seek(In, Length, bof, _), stream_checksum(In, Sum) ),
                       close(In)),
    setup_call_cleanup(open(File, update, Head), write(Head, Sum), close(Head)).

% Each edit of a grammar makes new files.
remove_oldest(Folder) :-
    directory_files(Folder, Names),
    checksum_length(Length),
    findall(Time-Key,
            ( member(Name, Names),
              file_name_extension(Key, Extension, Name),
              memberchk(Extension, [facts, cache]),
              atom_length(Key, Length),
              directory_file_path(Folder, Name, File),
              time_file(File, Time)
            ),
            Keys),
    sort(0, @>=, Keys, NewestFirst),
    keys_kept(Kept),
    forall(( nth1(Place, NewestFirst, _-Key), Place > Kept, member(Name, Names), file_name_extension(Key, _, Name) ),
           ( directory_file_path(Folder, Name, File), delete_file(File) )).
