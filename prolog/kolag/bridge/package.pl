:- module(kolag_package,
          [ write_tables/0
          ]).
:- use_module('../compile/compile').
:- use_module('../compile/grammar').
:- use_module('../compile/tables').

/** <module> Compiling the standard grammar for a wheel
*/

%!  write_tables is det.
%
%   KOLAG_CACHE names a new folder. It gets the compiled facts, and the tagger's tables beside them.

write_tables :-
    open_grammar(standard, G),
    with_room(grammar_tables(G, Bytes)),
    getenv('KOLAG_CACHE', Folder),
    directory_member(Folder, Facts, [extensions([facts])]),
    !,
    file_name_extension(Key, _, Facts),
    file_name_extension(Key, tables, File),
    setup_call_cleanup(open(File, write, Out, [type(binary)]), write(Out, Bytes), close(Out)).
