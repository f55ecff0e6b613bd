:- module(kolag_proofreading,
          [ proofreading_sections/3,    % +Grammar, +Typed, -Sections
            spellings_section/3         % +Grammar, +Stems, -Section
          ]).
:- use_module('../core/json').
:- use_module(dictionary).
:- use_module(rule_tables).
:- set_prolog_flag(optimise, true).

/** <module> What the proofreader knows of a grammar

With the allomorphs of each morpheme and the tagger's transitions, it can spell a
correction with no Prolog engine.
*/

% An allomorph that is offered only on request ranks after all the others.
request_rank(100).

%!  proofreading_sections(+Grammar, +Typed:list(pair), -Sections:list(pair)) is det.
%
%   `proofreading` has the facts as JSON, and `boundaries` the tagger's few. The allomorphs of an affix share a number in
%   `type_identities`, where a stem has 0. The lowest in `type_ranks` is the usual spelling.

proofreading_sections(G, Typed, [ proofreading-text(JSON), boundaries-text(Boundaries),
                                  type_identities-ints([0|Identities]), type_ranks-ints([0|Ranks]) ]) :-
    findall(Identity, ( member(_-Morpheme, Typed), ( get_dict(identity, Morpheme, Identity) -> true ; Identity = 0 ) ), Identities),
    findall(Rank, ( member(_-Morpheme, Typed), spelling_rank(Morpheme, Rank) ), Ranks),
    rule_tables(G, Typed, Rules),
    findall(Name-Rows, ( member(Name, [affixes, meanings, typos, mistyped, frames]), findall(Row, row(Name, G, Row), Rows) ), Tables),
    append(Rules, Tables, Pairs),
    dict_pairs(Facts, facts, Pairs),
    json_text(Facts, JSON),
    boundary_tables(G, Typed, ForTagger),
    dict_pairs(Few, facts, ForTagger),
    json_text(Few, Boundaries).

spelling_rank(Morpheme, Rank) :-
    get_dict(rank, Morpheme, Own),
    ( get_dict(on_request, Morpheme, true) -> request_rank(Added) ; Added = 0 ),
    Rank is Own + Added.

row(affixes, G, [Form, Upper, Identity]) :-
    distinct(Form-Tag, G:named_morpheme(Form, Tag, _)),
    G:spelt_as(Form, Tag, Identity),
    upcase_atom(Tag, Upper).
row(frames, G, [Frame, Stems]) :-
    G:frame(Frame, Stems).
row(meanings, G, [Wrong, Right, Other]) :-
    G:second_meaning(Wrong, Right, Other).
row(typos, G, [Typed, Meant, Rule]) :-
    G:typo(Wrong, Right, Rule),
    maplist(string_codes, [Typed, Meant], [Wrong, Right]).
row(mistyped, G, [Stroke, Cost, Rule]) :-
    G:mistyped(Stroke, Cost, Rule).

%!  spellings_section(+Grammar, +Stems, -Section:pair) is det.
%
%   `spellings` has a line for each form that has another shape, or that a fact names. The form
%   is followed by a class and a surface for each allomorph, with tabs between.
%   Stems is `listed`, or a user's list of word(Surface, Stem, Gloss).

spellings_section(G, Stems, spellings-text(Text)) :-
    findall(Form-Shape, spelling_of(G, Stems, Form, Shape), All),
    sort(All, Sorted),
    group_pairs_by_key(Sorted, Groups),
    convlist(spellings_line(G), Groups, Lines),
    atomic_list_concat(Lines, '\n', Text).

% Most listed stems get no line, so only the forms that do are gathered.
spelling_of(G, listed, Form, Shape) :-
    findall(Class-true, ( G:stem_allomorph(Class, _), conjugates(G, Class) ), Pairs),
    dict_pairs(Predicates, classes, Pairs),
    findall(Form,
            (   dictionary_stem(G, Surface, stem(Class, _, Form)),
                ( Surface \== Form -> true ; get_dict(Class, Predicates, _) )
            ;   stated_shape(G, Form, _)
            ),
            All),
    sort(All, Forms),
    (   member(Form, Forms), look_up(G, Form, Line), line_shape(Line, Class, Surface), Shape = Class-Surface
    ;   stated_shape(G, Form, Shape)
    ).
spelling_of(_, Stems, Form, Class-Surface) :-
    is_list(Stems),
    member(word(Surface, stem(Class, _, Form), _), Stems).

stated_shape(G, Form, Class-Surface) :-
    G:meant_stem(Class, Form, Surface).
stated_shape(G, Form, named) :-
    G:named_morpheme(Name, _, _),
    atom_string(Name, Form).

spellings_line(G, Form-Shapes, Line) :-
    once(( member(Shape, Shapes), noteworthy(G, Form, Shape) )),
    findall(Field, ( member(Class-Surface, Shapes), member(Field, [Class, Surface]) ), Fields),
    atomic_list_concat([Form|Fields], '\t', Line).

noteworthy(_, _, named).
noteworthy(G, Form, Class-Surface) :-
    ( Surface \== Form -> true ; conjugates(G, Class) ).

conjugates(G, Class) :-
    G:stem_allomorph(Class, Allomorph),
    get_dict(citation, Allomorph, _).
