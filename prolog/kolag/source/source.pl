:- module(kolag_source,
          [ file_text/2,                % +File, -Text
            text_facts/3,               % +Name, +Text, -Facts
            stream_fact/4               % +Name, +Stream, -Fact, -Place
          ]).
:- use_module('../core/errors').

/** <module> Reading lexicon files

A lexicon is read as terms and never consulted, so nothing in it runs.
*/

%!  file_text(+File, -Text:string) is det.

file_text(File, Text) :-
    setup_call_cleanup(open(File, read, In, [encoding(utf8), bom(true)]),
                       read_string(In, _, Text),
                       close(In)).

%!  text_facts(+Name, +Text, -Facts:list(pair)) is det.
%
%   Facts holds a Fact-(Name:Line) for each term of Text.

text_facts(Name, Text, Facts) :-
    setup_call_cleanup(open_string(Text, In),
                       findall(Fact-Place, stream_fact(Name, In, Fact, Place), Facts),
                       close(In)).

%!  stream_fact(+Name, +Stream, -Fact, -Place) is nondet.

stream_fact(Name, In, Fact, Name:Line) :-
    repeat,
    catch(read_term(In, Term, [ term_position(Position), variable_names(Variables),
                                quasi_quotations(_), double_quotes(atom), module(kolag_source)
                              ]),
          error(syntax_error(Cause), Context),
          syntax_error(Name, Cause, Context)),
    (   Term == end_of_file
    ->  !,
        fail
    ;   Term \= (:- encoding(_)),
        stream_position_data(line_count, Position, Line),
        (   ground(Term), compound(Term), \+ clause_like(Term)
        ->  true
        ;   located(Name:Line, not_a_fact(Term, Variables))
        ),
        Fact = Term
    ).

syntax_error(Name, Cause, Context) :-
    arg(2, Context, Line),
    format(string(Text), "~w", [Cause]),
    split_string(Text, "_", "", Words),
    atomic_list_concat(Words, ' ', Plain),
    fail_with(lexicon, "~w:~w: syntax error: ~w", [Name, Line, Plain]).

clause_like((:- _)).
clause_like((?- _)).
clause_like((_ :- _)).

not_a_fact(Term, Variables) :-
    (   nonvar(Term), clause_like(Term)
    ->  fail_with(argument, "a lexicon holds facts only; directives and rules are not run", [])
    ;   Variables = [Name=_|_]
    ->  fail_with(argument, "~w reads as a variable; write it in quotes or in lower case", [Name])
    ;   fail_with(argument, "expected a fact, found ~q", [Term])
    ).
