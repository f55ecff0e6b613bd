:- module(kolag_cache,
          [ cache_file/2,               % +Key, -File
            load_cache/2,               % +File, +Grammar
            save_cache/2                % +File, +Grammar
          ]).
:- use_module('../core/store').

/** <module> The compiled cache

A cache file is a series of chunks. Each is a line with a length and a
checksum, then that many bytes of serialised facts; a line `end` closes the
file. Nothing is deserialised before its checksum holds.
*/

%!  cache_file(+Key, -File) is det.

cache_file(Key, File) :-
    (   getenv('KOLAG_CACHE', Folder), Folder \== ''
    ->  true
    ;   member(Variable-Below, ['XDG_CACHE_HOME'-'/kolag', 'LOCALAPPDATA'-'/kolag', 'HOME'-'/.cache/kolag']),
        getenv(Variable, Base), Base \== ''
    ->  atom_concat(Base, Below, Folder)
    ;   Folder = '.kolag-cache'
    ),
    atomic_list_concat([Folder, /, Key, '.cache'], File).

%!  load_cache(+File, +Grammar) is semidet.
%
%   Fails, leaving Grammar empty, if File is missing, cut short or corrupt.

load_cache(File, G) :-
    (   catch(setup_call_cleanup(open(File, read, In, [type(binary)]), load_chunks(In, G), close(In)),
              error(_, _),
              fail)
    ->  true
    ;   clear_store(G),
        fail
    ).

load_chunks(In, G) :-
    repeat,
    read_string(In, "\n", "", _, Line),
    (   Line == "end"
    ->  !
    ;   load_chunk(Line, In, G)
    ->  fail
    ;   !,
        fail
    ).

load_chunk(Line, In, G) :-
    split_string(Line, " ", "", [LengthText, SumText]),
    number_string(Length, LengthText),
    number_string(Sum, SumText),
    Length < 1 << 27,
    % peek_string/3 copies in bulk, where read_string/3 goes byte by byte.
    peek_string(In, Length, Bytes),
    seek(In, Length, current, _),
    term_hash(Bytes, Sum),
    fast_term_serialized(Facts, Bytes),
    add_facts(Facts, G).

add_facts([], _).
add_facts([Fact|Facts], G) :-
    assertz(G:Fact),
    add_facts(Facts, G).

%!  save_cache(+File, +Grammar) is det.
%
%   Write under another name and rename, so that no reader sees half a file.
%   Where the folder cannot be written, do nothing.

save_cache(File, G) :-
    current_prolog_flag(pid, Process),
    Random is random(1 << 32),
    format(atom(Partial), "~w.~d-~d.part", [File, Process, Random]),
    file_directory_name(File, Folder),
    call_cleanup(
        catch(( make_directory_path(Folder),
                setup_call_cleanup(open(Partial, write, Out, [type(binary)]), save_chunks(Out, G), close(Out)),
                rename_file(Partial, File),
                remove_oldest(Folder)
              ),
              error(_, _),
              true),
        catch(delete_file(Partial), error(_, _), true)).

save_chunks(Out, G) :-
    forall(( stored(Head), findnsols(256, Head, G:Head, Facts), Facts \== [] ),
           ( fast_term_serialized(Facts, Bytes),
             string_length(Bytes, Length),
             term_hash(Bytes, Sum),
             format(Out, "~d ~d~n~s", [Length, Sum, Bytes])
           )),
    format(Out, "end~n", []).

% Each edit of a grammar makes a new file.
remove_oldest(Folder) :-
    directory_files(Folder, Names),
    findall(Time-File,
            ( member(Name, Names),
              file_name_extension(Key, cache, Name),
              atom_length(Key, 40),
              directory_file_path(Folder, Name, File),
              time_file(File, Time)
            ),
            Files),
    sort(0, @>=, Files, NewestFirst),
    forall(( nth1(Place, NewestFirst, _-File), Place > 6 ), delete_file(File)).
