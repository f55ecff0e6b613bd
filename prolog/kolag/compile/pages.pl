:- module(kolag_pages,
          [ load_facts/2,               % +Key, +Grammar
            save_facts/2                % +Key, +Grammar
          ]).
:- use_module(library(zlib)).
:- use_module(blocks).
:- use_module(cache).
:- use_module('../core/store').
:- use_module(table_file).
:- set_prolog_flag(optimise, true).
:- public read_whole/2, key_read/3, page_key/3.

/** <module> A grammar's facts in the file KEY.facts, read as queries need them

A page is some facts of one predicate, as deflated text that any version of SWI-Prolog can read. Loading
keeps the pages in memory, and gives each predicate a rule that reads them. Most predicates have one page, whose
facts then take the rule's place. A long table has many, and keeps its rules. Facts that are
added meanwhile come after those of the pages.
*/

% The key of each is its first argument: a number, with so many to a page, or a hash.
long_table(shelf, 1).
long_table(row, 1).
long_table(morpheme, 2).
long_table(affix_allomorph, 2).
long_table(stem_allomorph, 2).
long_table(template, 8).
long_table(stem_class, 32).
long_table(class_after, 32).
long_table(kind_targets, 32).
long_table(state_features, 8).
long_table(inflection, 4).
long_table(sibling, 32).
long_table(spelt, 2).
long_table(interned, hashed).

% The other long tables have at most one fact for a key.
repeats_keys(sibling).
repeats_keys(spelt).

% A page of these is one long atom, after its length. It is not quoted, which would be slow to read.
atom_table(shelf, octet).
atom_table(row, utf8).

key_page(Name, Key, Page) :-
    long_table(Name, Size),
    (   Size == hashed
    ->  sub_atom(Key, 0, 2, _, Digits),
        atom_concat('0x', Digits, Numeral),
        atom_number(Numeral, Page)
    ;   integer(Key),
        Page is Key // Size
    ).

% A volume is a part of the file, with its pages as blocks. Small parts load faster, since they reuse the same memory.
pages_per_volume(128).

page_place(Page, Volume, Place) :-
    pages_per_volume(Count),
    divmod(Page, Count, Volume, Place).

%!  load_facts(+Key, +Grammar) is semidet.
%
%   The file's facts replace those of Grammar. Fails, and changes nothing, if the file is missing or damaged.

load_facts(Key, G) :-
    file_name_extension(Key, facts, File),
    load_parts(File, Parts),
    clear_store(G),
    forall(member(volume(Number, Predicate)-Bytes, Parts), assertz(G:volume(Number, Predicate, Bytes))),
    forall(distinct(Predicate, G:volume(_, Predicate, _)), add_rules(G, Predicate)).

add_rules(G, Name/Arity) :-
    functor(Head, Name, Arity),
    (   long_table(Name, _)
    ->  arg(1, Head, Key),
        page_store(G, Read),
        (   repeats_keys(Name)
        ->  assertz(G:(Head :- nonvar(Key), kolag_pages:key_read(G, Name, Key), Read:Head))
        ;   assertz(G:(Head :- nonvar(Key), Read:Head, !)),
            assertz(G:(Head :- nonvar(Key), kolag_pages:key_read(G, Name, Key), Read:Head, !))
        ),
        assertz(G:(Head :- var(Key), kolag_pages:page_key(G, Name, Key), Read:Head))
    ;   assertz(G:(Head :- !, kolag_pages:read_whole(G, Head), Head))
    ).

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
        retractall(G:volume(_, Predicate, _))
    ;   true
    ).

key_read(G, Name, Key) :-
    key_page(Name, Key, Page),
    page_keys(G, Name, Page, _).

page_key(G, Name, Key) :-
    G:volume(Volume, Name/_, _),
    pages_per_volume(Count),
    First is Volume * Count,
    Last is First + Count - 1,
    between(First, Last, Page),
    page_keys(G, Name, Page, Keys),
    member(Key, Keys).

page_keys(G, Name, Page, Keys) :-
    ( G:page_read(Page, Name, Known) -> Keys = Known ; with_mutex(G, sig_atomic(read_page(G, Name, Page, Keys))) ).

read_page(G, Name, Page, Keys) :-
    (   G:page_read(Page, Name, Known)
    ->  Keys = Known
    ;   page_store(G, Read),
        findall(Key, ( page_fact(G, Name/_, Page, Fact), arg(1, Fact, Key), assertz(Read:Fact) ), All),
        list_to_set(All, Keys),
        assertz(G:page_read(Page, Name, Keys))
    ).

% The first page has the number 0.
page_fact(G, Predicate, Page, Fact) :-
    page_place(Page, Volume, Place),
    once(G:volume(Volume, Predicate, Bytes)),
    indexed_block(Bytes, Place, Deflated),
    Deflated \== "",
    setup_call_cleanup(( open_string(Deflated, Raw), zopen(Raw, In, []) ), get_facts(Predicate, Page, In, Facts), close(In)),
    member(Fact, Facts).

get_facts(Name/_, Key, In, [Fact]) :-
    atom_table(Name, Encoding),
    !,
    set_stream(In, encoding(Encoding)),
    read_term(In, Length, []),
    skip(In, 0'\n),
    peek_string(In, Length, Text),
    atom_string(Atom, Text),
    Fact =.. [Name, Key, Atom].
get_facts(_, _, In, Facts) :-
    set_stream(In, encoding(utf8)),
    read_term(In, Facts, [double_quotes(string)]).

%!  save_facts(+Key, +Grammar) is det.

save_facts(Key, G) :-
    findall(Part, ( stored(Head), predicate_part(G, Head, Part) ), Parts),
    file_name_extension(Key, facts, File),
    save_parts(File, Parts).

% Pages that were loaded are saved as they are, unless facts were added.
predicate_part(G, Head, volume(Number, Name/Arity)-Bytes) :-
    functor(Head, Name, Arity),
    (   \+ clause(G:Head, true)
    ->  G:volume(Number, Name/Arity, Bytes)
    ;   findall(Page-Head, ( G:Head, fact_page(Head, Page) ), Pairs),
        keysort(Pairs, Sorted),
        group_pairs_by_key(Sorted, Groups),
        maplist(deflated, Groups, Placed),
        group_pairs_by_key(Placed, Volumes),
        member(Number-Pages, Volumes),
        pages_per_volume(Count),
        indexed_blocks(Count, Pages, Bytes)
    ).

fact_page(Fact, Page) :-
    functor(Fact, Name, _),
    ( long_table(Name, _) -> arg(1, Fact, Key), key_page(Name, Key, Page) ; Page = 0 ).

deflated(Page-Facts, Volume-(Place-Bytes)) :-
    page_place(Page, Volume, Place),
    written_bytes(put_deflated(Facts), Bytes).

put_deflated(Facts, Raw) :-
    setup_call_cleanup(zopen(Raw, Out, [format(deflate), level(3), close_parent(false)]), put_facts(Facts, Out), close(Out)).

put_facts([Fact], Out) :-
    Fact =.. [Name, _, Atom],
    atom_table(Name, Encoding),
    !,
    set_stream(Out, encoding(Encoding)),
    atom_length(Atom, Length),
    format(Out, "~d.~n", [Length]),
    write(Out, Atom).
put_facts(Facts, Out) :-
    set_stream(Out, encoding(utf8)),
    format(Out, "~k.~n", [Facts]).
