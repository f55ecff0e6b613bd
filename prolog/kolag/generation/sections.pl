:- module(kolag_sections,
          [ table_sections/4,           % +Analyzer, +Lemma, +Options, -Sections
            own_names/3                 % +Grammar, +Options, -Renamed
          ]).
:- use_module(constructions).
:- use_module('../core/features').
:- use_module(generate).
:- use_module(lexemes).
:- use_module(plans).
:- use_module(paradigm).
:- use_module('../analysis/paths').

/** <module> The learner's table

lexicon/teaching/paradigms.pl lays it out. It is built of lists, ready to be sent as JSON.
*/

%!  table_sections(+Analyzer, +Lemma:string, +Options, -Sections:list) is det.
%
%   A section is [Homograph, Title, Columns, Rows, Notes], a row [Label, Cells], and a
%   label [English, Korean]. A cell has the usual spelling of each word that
%   says it, as [Surface, Whose, MainSurface, MainPath]; see plan_phrases/5.
%   Options hold for every cell. Empty rows, columns and sections are left out.

table_sections(Analyzer, Lemma, Options, Sections) :-
    arg(1, Analyzer, G),
    request(G, Options, request(_, Named, _), Contraction),
    paradigm_plans(Analyzer, Lemma, Options, Plans),
    findall([Number|Section],
            ( nth0(Number, Plans, Plan),
              shown_plans(Analyzer, Plan, Shown),
              section(Plan, table(Analyzer, Shown, Named, Contraction), Section)
            ),
            Sections).

% A word that needs a noun before it is shown after each of its hosts.
shown_plans(Analyzer, Plan, Shown) :-
    arg(1, Analyzer, G),
    (   Plan = [_],
        plan_word(G, Plan, Lemma, Tags),
        G:table_hosts(Lemma, Tag, Nouns),
        memberchk(Tag, Tags)
    ->  findall(Hosted,
                ( member(Noun, Nouns),
                  atomics_to_string([Noun, Lemma], Both),
                  lemma_plans(Analyzer, Both, [], [[Hosted|_]|_])
                ),
                Shown)
    ;   Shown = [Plan]
    ).

notes(G, Plan, Title-_, Notes) :-
    findall(Note,
            ( plan_word(G, Plan, Lemma, Tags),
              G:table_note(Lemma, Tag, Title, Written),
              memberchk(Tag, Tags),
              label(Written, Note)
            ),
            Notes).

section(Plan, Table, [Title, Labels, Rows, Notes]) :-
    Table = table(Analyzer, _, _, _),
    arg(1, Analyzer, G),
    G:table_section(Written, Conditions, AllColumns, AllRows),
    plan_has(G, Conditions, Plan),
    findall(Column-Cells,
            ( member(Column, AllColumns),
              maplist(cell(Table, Column), AllRows, Cells),
              filled(Cells)
            ),
            Filled),
    Filled \== [],
    label(Written, Title),
    notes(G, Plan, Written, Notes),
    findall(Label, ( member(heading(Own, _, _, _)-_, Filled), label(Own, Label) ), Labels),
    findall([Label, Across],
            ( nth1(Place, AllRows, heading(Own, _, _, _)),
              findall(Cell, ( member(_-Down, Filled), nth1(Place, Down, Cell) ), Across),
              filled(Across),
              label(Own, Label)
            ),
            Rows).

filled(Cells) :-
    memberchk([_|_], Cells).

label(English-Korean, Texts) :-
    maplist(atom_string, [English, Korean], Texts).

cell(table(Analyzer, Plans, Named, Contraction), heading(_, Down, Outer, _), heading(_, Across, Inner, Endings), Cell) :-
    arg(1, Analyzer, G),
    append(Outer, Inner, Names),
    named_constructions(G, Names, Constructions),
    findall([Surface, Whose, Main, Path],
            ( foldl(narrowing, [Down, Across], Named, All),
              partition(lexical(G), All, Lexical, Pairs),
              member(Plan, Plans),
              plan_has(G, Lexical, Plan),
              plan_phrases(Analyzer, Plan, Constructions, asked(Pairs, Contraction), Groups),
              member(Whose-Phrases, Groups),
              once(( member(Ending, Endings), member(Surface-form(Main, Items), Phrases), ends_in(G, Ending, Items) )),
              items_text(Items, Path)
            ),
            Cell).

narrowing(Narrowing, Pairs0, Pairs) :-
    narrowed(Pairs0, Narrowing, Pairs).

lexical(G, Index-_) :-
    G:feature(_, Index, lexical, _).

ends_in(_, any, _).
ends_in(G, Form/Tag, Items) :-
    last(Items, Item),
    G:spelt_as(Form, Tag, Identity),
    G:sibling(Identity, Item).

%!  own_names(+Grammar, +Options, -Renamed) is det.
%
%   Renamed is Options, with each value under the name that its feature declares.

own_names(G, Options, Renamed) :-
    maplist(own_name(G), Options, Renamed).

own_name(G, Option, Renamed) :-
    (   Option =.. [Feature, Name], G:value_name(Feature, Name, Value)
    ->  Renamed =.. [Feature, Value]
    ;   Renamed = Option
    ).
