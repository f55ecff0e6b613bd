:- module(kolag_json,
          [ json_text/2                 % +Term, -Text
          ]).
:- if(exists_source(library(json))).
:- use_module(library(json), [json_write_dict/3]).
:- else.
:- use_module(library(http/json), [json_write_dict/3]).
:- endif.

/** <module> JSON, from wherever this version of SWI-Prolog keeps its library
*/

%!  json_text(+Term, -Text:string) is det.

json_text(Term, Text) :-
    with_output_to(string(Text), json_write_dict(current_output, Term, [width(0)])).
