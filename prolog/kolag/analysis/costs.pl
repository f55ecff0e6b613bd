:- module(kolag_costs,
          [ stem_cost/3,                % +Grammar, +Stem, -Cost
            affix_cost/3,               % +Grammar, +Number, -Cost
            unknown_cost/3,             % +Grammar, +Stem, -Cost
            type_tag/3,                 % +Grammar, +Type, -Tag
            link_cost/3                 % +Tag, +NextTag, -Cost
          ]).
:- use_module('../compile/blocks').
:- use_module('../compile/cache').
:- use_module('../core/hangul').
:- use_module('../source/source').
:- set_prolog_flag(optimise, true).

/** <module> The simple part of the model, which Prolog ranks by

A word costs the sum of its morphemes and of the links between their tags, with
the tag `edge` at both ends. Costs are negative log probabilities, 800 to the
nat, from model/costs.pl. The `cost` that the lexicon states is added.

The cache keeps the morphemes of that file as pages, by their first character, so a query reads only the few that it needs.
*/

:- dynamic pages/1, counted/2, link/3, syllable_cost/2, described/4.

% A morpheme that the model has not counted costs this, and a stem a share of its cost in the large lexicon more.
uncounted_cost(11200).
dictionary_share(0.4).
% A user's word costs no more than a fairly common one.
user_cost(6400).
% An unknown stem costs this, and more for each syllable.
unknown_cost(2400).
rare_syllable_cost(8800).
rare_link_cost(4000).

page_count(1021).

load_costs :-
    pages(_),
    !.
load_costs :-
    with_mutex(kolag_costs, sig_atomic(( pages(_) -> true ; read_costs ))).

read_costs :-
    installed_folder('model/costs.pl', File),
    cache_name(File, Name),
    Parts = [pages-Pages, others-Block],
    ( load_parts(Name, Parts) -> true ; file_parts(File, Parts), ignore(offer_parts(Name, Parts)) ),
    text_block(Text, Block),
    term_string(Others, Text),
    maplist(add_cost, Others),
    assertz(pages(Pages)).

cache_name(File, Name) :-
    module_property(kolag_costs, file(Reader)),
    findall(stamp(One, Size, Time), ( member(One, [File, Reader]), size_file(One, Size), time_file(One, Time) ), Stamps),
    variant_sha1(Stamps, Key),
    atomic_list_concat(['costs/', Key, '.cache'], Name).

% A page has the tag, the cost and the form of each morpheme, with a space after each.
file_parts(File, [pages-Pages, others-Block]) :-
    setup_call_cleanup(open(File, read, In, [encoding(utf8)]), findall(Fact, stream_fact(File, In, Fact, _), Facts), close(In)),
    findall(Page-[Tag, ' ', Cost, ' ', Form, ' '],
            ( member(morphemes(Tag, Cost, Listed), Facts),
              split_string(Listed, " ", "", Forms),
              member(Form, Forms),
              form_page(Form, Page)
            ),
            Rows),
    keysort(Rows, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(page_block, Groups, Blocks),
    page_count(Count),
    indexed_blocks(Count, Blocks, Pages),
    exclude(subsumes_term(morphemes(_, _, _)), Facts, Others),
    format(string(Text), "~k", [Others]),
    text_block(Text, Block).

page_block(Page-Rows, Page-Block) :-
    append(Rows, Fields),
    atomics_to_string(Fields, Text),
    text_block(Text, Block).

form_page(Form, Page) :-
    ( string_code(1, Form, Code) -> page_count(Count), Page is Code mod Count ; Page = 0 ).

add_cost(link(Tag, Next, Cost)) :-
    assertz(link(Tag, Next, Cost)).
add_cost(syllables(Cost, Text)) :-
    atom_codes(Text, Codes),
    forall(member(Code, Codes), assertz(syllable_cost(Code, Cost))).

counted_cost(Form, Tag, Cost) :-
    form_page(Form, Page),
    ( counted(Page, Trie) -> true ; read_page(Page, Trie) ),
    trie_lookup(Trie, Tag-Form, Cost).

% A trie fills faster than clauses are asserted and indexed.
read_page(Page, Trie) :-
    pages(Pages),
    indexed_block(Pages, Page, Block),
    text_block(Text, Block),
    split_string(Text, " ", "", Fields),
    trie_new(Trie),
    add_rows(Fields, Trie),
    assertz(counted(Page, Trie)).

add_rows([Name, Digits, Form|Fields], Trie) :-
    !,
    atom_string(Tag, Name),
    number_string(Cost, Digits),
    trie_update(Trie, Tag-Form, Cost),
    add_rows(Fields, Trie).
add_rows(_, _).

% The tag of a type, and its cost as far as that does not depend on a stem's spelling.
description(G, Type, Tag, Cost) :-
    described(Type, G, Tag, Cost),
    !.
description(G, Type, Tag, Cost) :-
    load_costs,
    (   G:morpheme(Type, Morpheme)
    ->  _{tag:Tag, cost:Stated, form:Letters} :< Morpheme,
        written(Letters, Form),
        ( counted_cost(Form, Tag, Own) -> true ; uncounted_cost(Own) ),
        Cost is Own + Stated
    ;   G:stem_allomorph(Type, Stem),
        _{tag:Tag, cost:Cost} :< Stem
    ),
    assertz(described(Type, G, Tag, Cost)).

%!  type_tag(+Grammar, +Type, -Tag) is det.

type_tag(G, Type, Tag) :-
    description(G, Type, Tag, _).

%!  affix_cost(+Grammar, +Number, -Cost) is det.

affix_cost(G, Number, Cost) :-
    description(G, Number, _, Cost).

%!  stem_cost(+Grammar, +Stem, -Cost) is det.
%
%   Stem is stem(Class, Listed, Form). Listed is its cost in the large lexicon, or user(Added).

stem_cost(G, stem(Class, Listed, Form), Cost) :-
    description(G, Class, Tag, Stated),
    (   Listed = user(Added)
    ->  user_cost(Most),
        ( counted_cost(Form, Tag, Counted) -> Own is min(Counted, Most) + Added ; Own is Most + Added )
    ;   counted_cost(Form, Tag, Counted)
    ->  Own = Counted
    ;   uncounted_cost(Least),
        dictionary_share(Share),
        Own is Least + round(Listed * Share)
    ),
    Cost is Own + Stated.

%!  unknown_cost(+Grammar, +Stem, -Cost) is det.

unknown_cost(G, stem(Class, _, Form), Cost) :-
    description(G, Class, _, Stated),
    unknown_cost(Least),
    string_codes(Form, Codes),
    Start is Least + Stated,
    foldl(add_syllable, Codes, Start, Cost).

add_syllable(Code, Sum0, Sum) :-
    ( syllable_cost(Code, Cost) -> true ; rare_syllable_cost(Cost) ),
    Sum is Sum0 + Cost.

%!  link_cost(+Tag, +NextTag, -Cost) is det.

link_cost(Tag, Next, Cost) :-
    ( link(Tag, Next, Counted) -> Cost = Counted ; rare_link_cost(Cost) ).
