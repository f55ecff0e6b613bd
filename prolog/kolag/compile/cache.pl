:- module(kolag_cache,
          [ load_parts/2,               % +Name, -Parts
            save_parts/2,               % +Name, +Parts
            offer_parts/2,              % +Name, +Parts
            cache_file/2,               % +Name, -File
            partial_file/2,             % +File, -Partial
            folder_entry/3,             % +Folder, -Name, -Path
            installed_folder/2          % +Name, -Folder
          ]).
:- use_module(library(sha)).

/** <module> Compiled files on disk

A file has a line with a SHA-1 and a list of Label-Size as Prolog text, and then so many bytes for each label.
The SHA-1 is that of the list and the bytes. A file lies in the folder `compiled` of an installed package, or in the user's cache.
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

%!  folder_entry(+Folder, -Name, -Path) is nondet.
%
%   Hidden files are left out.

folder_entry(Folder, Name, Path) :-
    directory_files(Folder, Names),
    member(Name, Names),
    \+ sub_atom(Name, 0, _, _, '.'),
    atomic_list_concat([Folder, Name], /, Path).

%!  cache_file(+Name, -File) is det.

cache_file(Name, File) :-
    cache_folder(Cache),
    atomic_list_concat([Cache, /, Name], File).

%!  partial_file(+File, -Partial) is det.
%
%   Partial lies beside File, and no other process has the same name.

partial_file(File, Partial) :-
    current_prolog_flag(pid, Process),
    Random is random(1 << 32),
    format(atom(Partial), "~w.~d-~d.part", [File, Process, Random]).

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
    read_string(In, "\n", "", _, Line),
    term_to_atom(Sizes, Line),
    seek(In, 0, current, Start),
    seek(In, 0, eof, End),
    is_list(Sizes),
    foldl(part_end, Sizes, Start, End),
    seek(In, Start, bof, _),
    findall(Label-Bytes, ( member(Label-Size, Sizes), read_block(In, Size, Block), atom_string(Bytes, Block) ), Parts),
    checksum(Line, Parts, Sum),
    atom_string(Sum, Stated).

part_end(_-Size, Start, End) :-
    integer(Size),
    Size >= 0,
    End is Start + Size.

% peek_string/3 copies in bulk, where read_string/3 goes byte by byte.
read_block(In, Size, Block) :-
    peek_string(In, Size, Block),
    seek(In, Size, current, _).

checksum(Line, Parts, Sum) :-
    pairs_values(Parts, Blocks),
    sha_new_ctx(Context, [encoding(octet)]),
    foldl(hashed, [Line|Blocks], Context-_, _-Hash),
    hash_atom(Hash, Sum).

hashed(Block, Context0-_, Context-Hash) :-
    sha_hash_ctx(Context0, Block, Context, Hash).

%!  save_parts(+Name, +Parts:list(pair)) is det.
%
%   As offer_parts/2, with a warning if the cache cannot be written.

save_parts(Name, Parts) :-
    ( offer_parts(Name, Parts) -> true ; cache_folder(Cache), warn_unwritable(Cache) ).

%!  offer_parts(+Name, +Parts:list(pair)) is semidet.
%
%   Write under another name and rename, so that no reader sees half a file. A label is a term in ASCII.
%   Fails if the cache cannot be written.

offer_parts(Name, Parts) :-
    cache_file(Name, File),
    file_directory_name(File, Folder),
    partial_file(File, Partial),
    call_cleanup(
        catch(( make_directory_path(Folder), write_parts(Partial, Parts), rename_file(Partial, File) ), error(_, _), fail),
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
    findall(Label-Size, ( member(Label-Bytes, Parts), atom_length(Bytes, Size) ), Sizes),
    format(string(Line), "~k", [Sizes]),
    checksum(Line, Parts, Sum),
    setup_call_cleanup(open(File, write, Out, [type(binary)]),
                       ( format(Out, "~w~w~n", [Sum, Line]), forall(member(_-Bytes, Parts), write(Out, Bytes)) ),
                       close(Out)).

% Each edit of a grammar makes new files.
remove_oldest(Folder) :-
    directory_files(Folder, Names),
    checksum_length(Length),
    findall(Time-Key,
            ( member(Name, Names),
              file_name_extension(Key, Extension, Name),
              memberchk(Extension, [facts, code, cache]),
              atom_length(Key, Length),
              directory_file_path(Folder, Name, File),
              time_file(File, Time)
            ),
            Keys),
    sort(0, @>=, Keys, NewestFirst),
    keys_kept(Kept),
    forall(( nth1(Place, NewestFirst, _-Key), Place > Kept, member(Name, Names), file_name_extension(Key, _, Name) ),
           ( directory_file_path(Folder, Name, File), delete_file(File) )).
