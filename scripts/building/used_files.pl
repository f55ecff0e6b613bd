/*  Print the files of SWI-Prolog that kolag and the top level's line editor load, one on a line.
    Usage, from the project's folder: swipl -f none --no-packs scripts/building/used_files.pl
*/

:- use_module(library(editline), []).
:- use_module(library(prolog_autoload)).
:- initialization(main, main).

main :-
    expand_file_name('prolog/kolag/*/*.pl', Modules),
    forall(member(Module, ['prolog/kolag.pl'|Modules]), use_module(Module, [])),
    autoload_all([verbose(false)]),
    forall(used(File), writeln(File)).

used(File) :-
    source_file(File).
used(File) :-
    source_file_property(_, includes(File, _)).
used(File) :-
    current_foreign_library(Library, _),
    absolute_file_name(Library, File, [file_type(executable), access(read)]).
