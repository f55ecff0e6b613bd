:- module(kolag_tables,
          [ grammar_tables/2,           % +Grammar, -Bytes
            word_tables/3               % +Grammar, +Stems, -Bytes
          ]).
:- use_module('../core/combine').
:- use_module('../core/hangul').
:- use_module('../core/json').
:- use_module('../core/tally').
:- use_module(automaton).
:- use_module(cache).
:- use_module(dictionary).
:- use_module(graft).
:- use_module(masks).
:- use_module(proofreading).
:- use_module(restyling_table).
:- use_module(room).
:- use_module(sound_table).
:- use_module(speech_tables).
:- use_module(stems).
:- use_module(table_file).
:- use_module(trie).
:- use_module(types).
:- set_prolog_flag(optimise, true).

/** <module> A grammar as the tagger's tables

Stems and affixes lie in one trie, with the silent affixes at its root. Each state
has a row of `transitions`, and each type a column, with the next state or 0. State 1
starts a word. State 0 ends one and leads nowhere. `allowed` has a bit for each
transition, which is enough to refuse most, and stays in the processor's cache.
*/

:- dynamic latest_sections/3.

%!  grammar_tables(+Grammar, -Bytes:string) is det.
%
%   Bytes is the table file of Grammar as it was compiled, whatever classes it has gained since.

grammar_tables(G, Bytes) :-
    in_bulk(all_tables(G, Bytes)).

all_tables(G, Bytes) :-
    G:compiled(Types, States),
    packed_rules(G, Types, States, Rules),
    speech_sections(G, Speech),
    findall(Entry, affix_entry(G, Entry), Entries),
    trie_sections(Entries, OfAffixes),
    stem_parts(G, Parts),
    maplist(part_section, Parts, [Spellings|OfStems]),
    grafted_trie(OfStems, OfAffixes, Trie),
    append([Rules, Speech, [Spellings|Trie]], Sections),
    table_bytes(Sections, Bytes).

part_section(Name-Bytes, Name-packed(Bytes)).

% The sections of a large lexicon's stems are cached beside their facts.
stem_parts(G, Parts) :-
    (   G:stems_key(Key)
    ->  file_name_extension(Key, trie, File),
        ( load_parts(File, Parts) -> true ; new_stem_parts(G, Parts), save_parts(File, Parts) )
    ;   new_stem_parts(G, Parts)
    ).

new_stem_parts(G, Parts) :-
    findall(Name-Bytes, ( stem_section(G, Section), packed_section(Section, Name-packed(Bytes)) ), Parts).

stem_section(G, Section) :-
    spellings_section(G, listed, Section).
stem_section(G, Section) :-
    findall(Entry, stem_entry(G, Entry), Entries),
    trie_sections(Entries, Sections),
    member(Section, Sections).

%!  word_tables(+Grammar, +Stems:list, -Bytes:string) is det.
%
%   Bytes is a table file whose trie has only Stems, each a word(Surface, Stem, Gloss).
%   If a stem has a class that the grammar's own file lacks, it has the other sections too, up to the last such class.

word_tables(G, Stems, Bytes) :-
    maplist(word_entry, Stems, Entries),
    trie_sections(Entries, Trie),
    spellings_section(G, Stems, Spellings),
    findall(Type, member(_-entry(Type, _, _), Entries), Used),
    sort(Used, Types),
    G:compiled(Compiled, _),
    ( last(Types, Last), Last > Compiled -> extended_sections(G, Last, Rules) ; Rules = [] ),
    include(replacing_class(G), Types, Replacing),
    append(Rules, [Spellings, replacing_types-ints(Replacing)|Trie], Sections),
    table_bytes(Sections, Bytes).

extended_sections(G, Types, Sections) :-
    G:counter(state, States),
    (   latest_sections(G, Types, Known)
    ->  Sections = Known
    ;   packed_rules(G, Types, States, Sections),
        retractall(latest_sections(G, _, _)),
        assertz(latest_sections(G, Types, Sections))
    ).

affix_entry(G, Codes-entry(Number, 0, Detail)) :-
    G:morpheme(Number, Morpheme),
    syllables(Morpheme.letters, Codes),
    written(Morpheme.form, Form),
    string_concat(Form, "\t", Detail).

stem_entry(G, Entry) :-
    findall(Form-Tag-Gloss, ( G:gloss(Name, Tag, Gloss), atom_string(Name, Form) ), All),
    sort(1, @<, All, Distinct),
    findall(Form-(Tag-Gloss), member(Form-Tag-Gloss, Distinct), Pairs),
    group_pairs_by_key(Pairs, Groups),
    ord_list_to_assoc(Groups, Glosses),
    dictionary_stem(G, Surface, Stem),
    Stem = stem(Class, _, Form),
    (   get_assoc(Form, Glosses, Glossed),
        G:stem_allomorph(Class, Allomorph),
        _{tag:Tag, gloss:''} :< Allomorph,
        memberchk(Tag-Gloss, Glossed)
    ->  true
    ;   Gloss = ''
    ),
    word_entry(word(Surface, Stem, Gloss), Entry).

word_entry(word(Surface, stem(Class, Cost, Form), Gloss), Codes-entry(Class, Cost, Detail)) :-
    string_codes(Surface, Codes),
    (   Form == Surface, Gloss == '', \+ memberchk(0'\s, Codes)
    ->  Detail = ""
    ;   plain_text(Gloss, Plain),
        atomics_to_string([Form, '\t', Plain], Detail)
    ).

% Each group is packed and its lists are dropped before the next is made, which keeps the stacks small.
packed_rules(G, TypeCount, StateCount, Sections) :-
    numlist(1, TypeCount, Types),
    numlist(0, StateCount, States),
    findall(Packed, ( rule_sections(G, Types, States, Plain), member(Section, Plain), packed_section(Section, Packed) ), Sections).

rule_sections(G, _, States, [about-text(About), Masks, Sounds]) :-
    about(G, About),
    mask_section(G, States, Masks),
    sound_section(G, Sounds).
rule_sections(G, Types, States, Sections) :-
    findall(Type-Morpheme, ( member(Type, Types), once(type_morpheme(G, Type, Morpheme)) ), Typed),
    (   type_sections(G, Typed, Sections)
    ;   transition_sections(G, Types, States, Sections)
    ;   state_sections(G, States, Sections)
    ;   unknown_sections(G, Sections)
    ;   proofreading_sections(G, Typed, Sections)
    ;   restyling_section(G, Typed, Restyling), Sections = [Restyling]
    ).

% Types that act alike on every state share a column. Column 0 is empty.
transition_sections(G, Types, States, [type_columns-ints([0|Numbers]), transitions-parts(Targets), allowed-parts(Allowed)]) :-
    maplist(type_move(G), Types, Moves),
    sort(Moves, Distinct),
    findall(Row, ( member(State, States), G:row(State, Row) ), Rows),
    findall(Features, ( member(State, States), G:state_features(State, Features) ), Structures),
    findall(Column-Move,
            ( member(Move, Distinct), move_column(Move, Rows-Structures, Cells), string_codes(Column, [0|Cells]) ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(Move-Nth, ( nth1(Nth, Groups, _-Alike), member(Move, Alike) ), Placed),
    list_to_assoc(Placed, Places),
    maplist(move_number(Places), Moves, Numbers),
    findall(Atom, ( member(Column-_, Groups), atom_string(Atom, Column) ), Columns),
    length(Columns, Count),
    % A row of bits is a whole number of longs.
    Spare is -(Count + 1) mod 64,
    findall(0, between(1, Spare, _), Padding),
    findall(Row, ( member(State, States), packed_row(Columns, Padding, State, Row) ), Packed),
    pairs_keys_values(Packed, Targets, Allowed).

packed_row(Columns, Padding, State, Targets-Allowed) :-
    Nth is State + 1,
    kind_column(Columns, Nth, Own),
    append([0|Own], Padding, Cells),
    maplist(packed_section, [transitions-shorts(Cells), allowed-bits(Cells)], [_-Targets, _-Allowed]).

type_move(G, Type, Move) :-
    (   G:unit(Type, Kind, _)
    ->  Move = affix(Kind)
    ;   G:stem_class(Type, Next, _),
        G:class_after(Type, After),
        Move = stem(After, Next)
    ).

move_column(affix(Kind), Rows-_, Column) :-
    kind_column(Rows, Kind, Column).
move_column(stem(After, Target), _-Structures, Column) :-
    findall(Next, ( member(Features, Structures), ( unifies(After, Features) -> Next = Target ; Next = 0 ) ), Column).

move_number(Places, Move, Number) :-
    get_assoc(Move, Places, Number).

% The silent affixes of a state are given by their places among the entries of the trie's root.
state_sections(G, States, Sections) :-
    maplist(truth(may_end(G)), States, Finals),
    maplist(truth(ends_silently(G)), States, Endable),
    maplist(truth(stem_may_follow(G)), States, Compounding),
    findall(Number, ( G:morpheme(Number, Morpheme), _{letters:[]} :< Morpheme ), Silent),
    findall(Entries,
            ( member(State, States),
              findall(Entry, ( nth0(Entry, Silent, Number), G:silent_after(State, Number) ), Entries)
            ),
            Lists),
    list_sections(silent, Lists, Listed),
    Sections = [state_finals-ints(Finals), state_endable-ints(Endable), state_compounding-ints(Compounding)|Listed].

truth(Test, State, Bit) :-
    ( call(Test, State) -> Bit = 1 ; Bit = 0 ).

may_end(G, State) :-
    ( State =:= 0 -> true ; G:state(State, _, true) ).

ends_silently(G, State) :-
    silent_closure(G, State, Reached),
    may_end(G, Reached).

stem_may_follow(G, State) :-
    silent_closure(G, State, Reached),
    G:state(Reached, true, _).

% A list of unknown classes is numbered by the kind of the last syllable, from 0, times 3, plus the size less 1.
unknown_sections(G, [syllable_kinds-ints(Numbers)|Sections]) :-
    findall(Number, ( G:syllable_kinds(Kinds), string_code(_, Kinds, Kind), Number is Kind - 1 ), Numbers),
    findall(Classes, G:unknown_classes(_, _, Classes), Lists),
    list_sections(unknown, Lists, Sections).

list_sections(Name, Lists, [StartsName-ints(Starts), Name-ints(Members)]) :-
    atom_concat(Name, '_starts', StartsName),
    maplist(length, Lists, Lengths),
    scanl(plus, Lengths, 0, Starts),
    append(Lists, Members).

about(G, JSON) :-
    findall([Index, Name, Names],
            ( G:feature(Feature, Index, Kind, Values),
              Kind \== combination,
              atom_string(Feature, Name),
              ( Values == text -> Names = [] ; maplist(atom_string, Values, Names) )
            ),
            Features),
    findall([Script, Class], G:script_class(Script, Class), Scripts),
    findall(Text, ( G:quoting(Word), atom_string(Word, Text) ), Quoting),
    findall(Role-Texts, bagof(Text, Form^( G:splitting(Role, Form), atom_string(Form, Text) ), Texts), Roles),
    dict_pairs(Splitting, splitting, Roles),
    findall(Role-Tags, bagof(Tag, Lower^( G:tag_role(Role, Lower), string_upper(Lower, Tag) ), Tags), TagRoles),
    dict_pairs(ByRole, roles, TagRoles),
    findall(Pair, ( G:whole_tag(Suffix, Whole), maplist(string_upper, [Suffix, Whole], Pair) ), WholeTags),
    findall(Name-Rule, G:mistake_rule(Name, Rule), Rules),
    dict_pairs(Mistakes, mistakes, Rules),
    table_limits(G, Bias, Overflow),
    G:depth_bound(Bound),
    G:unread_class(Unread),
    json_text(_{ features:Features, scripts:Scripts, quoting:Quoting, mistakes:Mistakes,
                 bias:Bias, overflow:Overflow, depth_bound:Bound, unread:Unread, splitting:Splitting,
                 tag_roles:ByRole, whole_tags:WholeTags
               },
              JSON).
