:- module(kolag_start,
          [ load_server/0
          ]).
:- use_module('../compile/cache').

/** <module> Loading the server quickly

The modules that answer queries are kept in the cache as one quick load file, which is a tenth of the work of their sources.
*/

% The other modules load from their sources, on first use.
quick_module('bridge/server').
quick_module('bridge/requests').
quick_module('checking/check').
quick_module('generation/frames').
quick_module('generation/join').
quick_module('generation/sections').

% Some builds of SWI-Prolog have only the sources of their libraries. Each comes after those that it uses.
quick_library(Library) :-
    ( exists_source(library(json)) -> JSON = json ; JSON = http/json ),
    member(Library, [error, option, record, debug, assoc, aggregate, heaps, terms, nb_set, solution_sequences, gensym, memfile, zlib, JSON]),
    exists_source(library(Library)).

%!  load_server is det.
%
%   Code is never taken from a cache that is named from the working folder.

load_server :-
    installed_folder('prolog/kolag', Engine),
    code_name(Engine, Name),
    cache_file(Name, File),
    (   is_absolute_file_name(File),
        ( load_parts(Name, [code-Bytes]) -> load_code(File, Bytes) ; save_code(Engine, Name, File) )
    ->  true
    ;   directory_file_path(Engine, 'bridge/server', Server),
        use_module(Server, [])
    ).

code_name(Engine, Name) :-
    findall(Stamp, ( member(Flag, [version, arch, home, compiled_at]), current_prolog_flag(Flag, Stamp) ; source_stamp(Engine, Stamp) ), Stamps),
    variant_sha1(Stamps, Key),
    atomic_list_concat(['engine/', Key, '.code'], Name).

source_stamp(Engine, stamp(File, Size, Time)) :-
    folder_entry(Engine, _, Room),
    exists_directory(Room),
    folder_entry(Room, _, File),
    size_file(File, Size),
    time_file(File, Time).

load_code(File, Bytes) :-
    setup_call_cleanup(open_string(Bytes, In), load_files(File, [stream(In), format(qlf)]), close(In)).

% qcompile/2 loads the modules as it writes them, and writes beside the file that names them.
save_code(Engine, Name, File) :-
    partial_file(File, Partial),
    maplist(file_name_extension(Partial), [pl, qlf], [List, Code]),
    call_cleanup(catch(( write_list(Engine, List),
                         qcompile(List, [include(user)]),
                         setup_call_cleanup(open(Code, read, In, [type(binary)]), read_string(In, _, Bytes), close(In))
                       ),
                       error(_, _),
                       fail),
                 forall(member(Spent, [List, Code]), catch(delete_file(Spent), error(_, _), true))),
    save_parts(Name, [code-Bytes]).

write_list(Engine, List) :-
    file_directory_name(List, Folder),
    make_directory_path(Folder),
    setup_call_cleanup(open(List, write, Out, [encoding(utf8), bom(true)]),
                       forall(quick_directive(Engine, Directive), format(Out, ":- ~q.~n", [Directive])),
                       close(Out)).

quick_directive(_, load_files(library(Library), [qcompile(part), imports([])])) :-
    quick_library(Library).
quick_directive(Engine, use_module(File, [])) :-
    quick_module(Module),
    directory_file_path(Engine, Module, File).
