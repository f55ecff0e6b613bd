:- module(kolag_cache,
          [ load_cache/2,               % +Key, +Grammar
            save_cache/2,               % +Key, +Grammar
            installed_folder/2          % +Name, -Folder
          ]).
:- use_module(library(sha)).
:- use_module('../core/store').

/** <module> The compiled facts on disk

The file KEY.facts has a line with the SHA-1 of the rest, and then the facts as
text, so that any version of SWI-Prolog can read it. It lies in the folder
`compiled` of an installed package, or in the user's cache. A key may start with
the name of a subfolder.
*/

files_kept(6).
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

facts_file(Folder, Key, File) :-
    atomic_list_concat([Folder, /, Key, '.facts'], File).

%!  load_cache(+Key, +Grammar) is semidet.
%
%   Fails, leaving Grammar empty, if the file is missing, cut short or corrupt.

load_cache(Key, G) :-
    ( installed_folder(compiled, Folder) ; cache_folder(Folder) ),
    facts_file(Folder, Key, File),
    (   catch(setup_call_cleanup(open(File, read, In, [type(binary)]), load_facts(In, G), close(In)), error(_, _), fail)
    ->  !
    ;   clear_store(G),
        fail
    ).

load_facts(In, G) :-
    checksum_length(Length),
    read_string(In, Length, Stated),
    \+ \+ ( stream_checksum(In, Sum), atom_string(Sum, Stated) ),
    seek(In, Length, bof, _),
    set_stream(In, type(text)),
    set_stream(In, encoding(utf8)),
    repeat,
    read_term(In, Fact, [double_quotes(string)]),
    ( Fact == end_of_file -> ! ; assertz(G:Fact), fail ).

stream_checksum(In, Sum) :-
    sha_new_ctx(Context, [encoding(octet)]),
    hashed_blocks(In, Context, Hash),
    hash_atom(Hash, Sum).

% peek_string/3 copies in bulk, where read_string/3 goes byte by byte.
hashed_blocks(In, Context0, Hash) :-
    peek_string(In, 0x10000, Block),
    string_length(Block, Length),
    sha_hash_ctx(Context0, Block, Context, SoFar),
    ( Length =:= 0 -> Hash = SoFar ; seek(In, Length, current, _), hashed_blocks(In, Context, Hash) ).

%!  save_cache(+Key, +Grammar) is det.
%
%   Write under another name and rename, so that no reader sees half a file.

save_cache(Key, G) :-
    cache_folder(Cache),
    facts_file(Cache, Key, File),
    file_directory_name(File, Folder),
    current_prolog_flag(pid, Process),
    Random is random(1 << 32),
    format(atom(Partial), "~w.~d-~d.part", [File, Process, Random]),
    call_cleanup(
        catch(( make_directory_path(Folder), save_facts(Partial, G), rename_file(Partial, File) ),
              error(_, _),
              format(user_error, "kolag: cannot save the compiled lexicon in ~w, so each run compiles it again; \c
                                  set KOLAG_CACHE to a folder that can be written.~n", [Cache])),
        catch(delete_file(Partial), error(_, _), true)),
    catch(remove_oldest(Folder), error(_, _), true).

save_facts(File, G) :-
    checksum_length(Length),
    setup_call_cleanup(open(File, write, Out, [encoding(utf8)]),
                       ( format(Out, "~*c~n", [Length, 0'0]),
                         forall(( stored(Fact), Fact \= interned(_, _), G:Fact ), format(Out, "~k.~n", [Fact]))
                       ),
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
    files_kept(Kept),
    forall(( nth1(Place, NewestFirst, _-Key), Place > Kept, member(Name, Names), file_name_extension(Key, _, Name) ),
           ( directory_file_path(Folder, Name, File), delete_file(File) )).
