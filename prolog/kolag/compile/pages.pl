:- module(kolag_pages,
          [ load_facts/2,               % +Key, +Grammar
            save_facts/2                % +Key, +Grammar
          ]).
:- use_module(library(memfile)).
:- use_module(library(zlib)).
:- use_module(cache).
:- use_module('../core/store').
:- autoload(table_file, [written_bytes/2]).
:- set_prolog_flag(optimise, true).
:- public read_whole/2, numbered_fact/4.

/** <module> A grammar's facts in the file KEY.facts, read as queries need them

A page is some facts of one predicate, as deflated text that any version of SWI-Prolog can read. Loading
keeps the pages in memory, and gives each predicate a rule that reads them. Most predicates have one page, whose
facts then take the rule's place. A long table of numbered facts has many, and keeps its rules. Facts that are
added meanwhile come after those of the pages.
*/

% Each has at most one fact for a number, and so many numbers to a page.
numbered(bucket, 4).
numbered(row, 1).
numbered(morpheme, 4).
numbered(affix_allomorph, 4).
numbered(stem_allomorph, 4).
numbered(template, 8).

%!  load_facts(+Key, +Grammar) is semidet.
%
%   The file's facts replace those of Grammar. Fails, and changes nothing, if the file is missing or damaged.

load_facts(Key, G) :-
    file_name_extension(Key, facts, File),
    load_parts(File, Parts),
    clear_store(G),
    forall(member(Label-Bytes, Parts), add_pages(Label, Bytes, G)).

% A part has the pages of one predicate, and its label their sizes. The first page of a table has the number 0.
add_pages(pages(Name/Arity, Sizes), Bytes, G) :-
    foldl(add_page(G, Name/Arity, Bytes), Sizes, 0-0, Count-_),
    functor(Head, Name, Arity),
    (   numbered(Name, Size)
    ->  Head =.. [Name, Number, Value],
        Last is Count * Size - 1,
        assertz(G:(Head :- integer(Number), kolag_pages:numbered_fact(G, Name, Number, Found), !, Value = Found)),
        assertz(G:(Head :- var(Number), between(0, Last, Number), kolag_pages:numbered_fact(G, Name, Number, Value)))
    ;   assertz(G:(Head :- !, kolag_pages:read_whole(G, Head), Head))
    ).

add_page(G, Predicate, Bytes, Size, Page-Start, Next-End) :-
    assertz(G:page(Page, Predicate, Bytes, Start, Size)),
    Next is Page + 1,
    End is Start + Size.

read_whole(G, Head) :-
    functor(Head, Name, Arity),
    functor(Any, Name, Arity),
    with_mutex(G, sig_atomic(replace_rule(G, Name/Arity, Any))).

% The rule has a cut and goes last, so no other thread sees a part of the facts.
replace_rule(G, Predicate, Fact) :-
    (   clause(G:Fact, (!, _), Rule)
    ->  findall(Fact, retract(G:Fact), Added),
        forall(( page_fact(G, Predicate, 0, Fact) ; member(Fact, Added) ), assertz(G:Fact)),
        erase(Rule),
        retractall(G:page(_, Predicate, _, _, _))
    ;   true
    ).

numbered_fact(G, Name, Number, Value) :-
    (   G:paged(Number, Name, Found)
    ->  Value = Found
    ;   numbered(Name, Size),
        Page is Number // Size,
        with_mutex(G, sig_atomic(read_page(G, Name, Page))),
        once(G:paged(Number, Name, Found)),
        Value = Found
    ).

read_page(G, Name, Page) :-
    (   G:page_read(Page, Name)
    ->  true
    ;   Fact =.. [Name, Number, Value],
        forall(page_fact(G, Name/2, Page, Fact), assertz(G:paged(Number, Name, Value))),
        assertz(G:page_read(Page, Name))
    ).

page_fact(G, Predicate, Page, Fact) :-
    once(G:page(Page, Predicate, Bytes, Start, Size)),
    sub_atom(Bytes, Start, Size, _, Deflated),
    atom_to_memory_file(Deflated, File),
    setup_call_cleanup(( open_memory_file(File, read, Raw, [encoding(octet), free_on_close(true)]), zopen(Raw, In, []) ),
                       ( set_stream(In, encoding(utf8)), read_term(In, Facts, [double_quotes(string)]) ),
                       close(In)),
    member(Fact, Facts).

%!  save_facts(+Key, +Grammar) is det.

save_facts(Key, G) :-
    findall(Part, ( stored(Head), predicate_part(G, Head, Part) ), Parts),
    file_name_extension(Key, facts, File),
    save_parts(File, Parts).

% Pages that were loaded are saved as they are, unless facts were added.
predicate_part(G, Head, pages(Name/Arity, Sizes)-Bytes) :-
    functor(Head, Name, Arity),
    (   G:page(0, Name/Arity, Bytes, _, _), \+ clause(G:Head, true)
    ->  findall(Size, G:page(_, Name/Arity, _, _, Size), Sizes)
    ;   \+ \+ G:Head,
        findall(Deflated, ( page_facts(G, Head, Facts), deflated(Facts, Deflated) ), Pages),
        maplist(string_length, Pages, Sizes),
        atomics_to_string(Pages, Bytes)
    ).

page_facts(G, Head, Facts) :-
    functor(Head, Name, _),
    (   numbered(Name, Size)
    ->  arg(1, Head, Number),
        aggregate_all(max(Number), G:Head, Last),
        LastPage is Last // Size,
        between(0, LastPage, Page),
        findall(Head, ( between(1, Size, Nth), Number is Page * Size + Nth - 1, once(G:Head) ), Facts)
    ;   findall(Head, G:Head, Facts)
    ).

deflated(Facts, Bytes) :-
    written_bytes(put_deflated(Facts), Bytes).

put_deflated(Facts, Raw) :-
    setup_call_cleanup(zopen(Raw, Out, [format(deflate), level(1), close_parent(false)]),
                       ( set_stream(Out, encoding(utf8)), format(Out, "~k.~n", [Facts]) ),
                       close(Out)).
