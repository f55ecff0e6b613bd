:- module(kolag_requests,
          [ answer/4                    % +Operation, +Handle, +Arguments, -JSON
          ]).
:- use_module('../core/json').
:- use_module('../analysis/analyzer').
:- use_module('../core/errors').
:- use_module('../core/features').
:- use_module('../analysis/paths').
:- use_module('../source/source').
:- use_module(options).
:- autoload('../audit/audit', [audit_grammar/2]).
:- autoload('../analysis/user_words', [add_user_facts/2]).
:- autoload('../checking/check', [word_verdict/4, likely_near_miss/4]).
:- autoload('../checking/near_miss', [longest_start/3]).
:- autoload('../generation/sections', [table_sections/4, own_names/3]).
:- autoload('../generation/frames', [frame_patterns/3]).
:- autoload('../generation/meanings', [base_meaning/4]).
:- autoload('../generation/paradigm', [paradigm_plans/4, paradigm_cell/5, plan_root/3, band_count/1]).
:- autoload('../audit/plain', [derivation_tree/3, sample_form/5]).
:- autoload('../generation/reading', [step_dict/3, allomorph_dict/3, entry_allomorphs/3]).
:- autoload('../generation/restyle', [inflected_surfaces/4]).
:- autoload('../generation/unimorph', [unimorph_tags/3]).
:- autoload('../analysis/yale', [roman_word/3, to_yale/2]).

/** <module> The operations of serve/3 that reply in JSON
*/

%!  answer(+Operation, +Handle, +Arguments:list(string), -JSON:string) is semidet.

answer(Operation, Handle, Arguments, JSON) :-
    once(analyzer(Handle, Analyzer)),
    arg(1, Analyzer, G),
    once(result(Operation, Arguments, Handle, Analyzer, G, Result)),
    json_text(Result, JSON).

result(inflect, [Path|Texts], _, Analyzer, G, Surfaces) :-
    options(Texts, Options),
    solid_items(G, Path, Items),
    inflected_surfaces(Analyzer, Items, Options, Surfaces).
result(check, [Word, Name], _, Analyzer, _, Result) :-
    atom_string(Language, Name),
    word_verdict(Analyzer, [language(Language), trust(true)], Word, Verdict),
    ( Verdict = ill_formed(Longest, Fault) -> fault_json(Fault, JSON), Result = [Longest, JSON] ; Result = null ).
result(longest, [Word], _, Analyzer, _, Longest) :-
    longest_start(Analyzer, Word, Longest).
result(near_miss, [Word, Name], _, Analyzer, _, Result) :-
    atom_string(Language, Name),
    ( likely_near_miss(Analyzer, Language, Word, Fault) -> fault_json(Fault, Result) ; Result = null ).
result(paradigm, [Lemma|Texts], _, Analyzer, _, Homographs) :-
    options(Texts, Options),
    paradigm_plans(Analyzer, Lemma, Options, Plans),
    maplist(homograph(Analyzer), Plans, Homographs).
result(sections, [Lemma|Texts], _, Analyzer, _, Sections) :-
    options(Texts, Options),
    table_sections(Analyzer, Lemma, Options, Sections).
result(frames, [Lemma], _, Analyzer, _, Patterns) :-
    frame_patterns(Analyzer, Lemma, Patterns).
result(wordings, [], _, _, G, Rows) :-
    findall(Row, ( G:wording(Gloss, English, Korean), maplist(atom_string, [Gloss, English, Korean], Row) ), Rows).
result(cells, [Lemma|Texts], _, Analyzer, G, Cells) :-
    options(Texts, Given),
    own_names(G, Given, Options),
    paradigm_plans(Analyzer, Lemma, Options, Plans),
    findall([Number, Features, Spelt],
            ( nth0(Number, Plans, Plan),
              paradigm_cell(G, Plan, Options, Cell, Forms),
              options_dict(Cell, Features),
              findall([Surface, Path],
                      ( distinct(Surface, member(form(Surface, Items), Forms)), items_text(Items, Path) ),
                      Spelt)
            ),
            Cells).
result(derivation, [Path], _, _, G, Dicts) :-
    solid_items(G, Path, Items),
    items_steps(G, Items, Steps),
    maplist(step_dict(G), Steps, Named),
    maplist(step_json, Named, Dicts).
result(unimorph, [Path], _, _, G, Tags) :-
    solid_items(G, Path, Items),
    items_features(G, Items, Features),
    unimorph_tags(G, Features, Tags).
result(allomorphs, [Form], _, Analyzer, G, Dicts) :-
    entry_allomorphs(Analyzer, Form, Allomorphs),
    maplist(allomorph_dict(G), Allomorphs, Named),
    maplist(step_json, Named, Dicts).
result(tree, [Word], _, Analyzer, G, Nodes) :-
    derivation_tree(Analyzer, Word, Branches),
    maplist(node_json(G), Branches, Nodes).
result(sample, [BoundText, LemmaText, AffixText], _, Analyzer, G, Forms) :-
    ( number_string(Bound, BoundText) -> true ; G:depth_bound(Bound) ),
    maplist(words, [LemmaText, AffixText], [Lemmas, Affixes]),
    Most = 100000,
    findall(Surface, limit(Most, distinct(Surface, sample_form(Analyzer, Lemmas, Affixes, Bound, Surface-_))), Forms),
    (   length(Forms, Most)
    ->  fail_with(argument, "the sample has over ~D forms; give a smaller depth", [Most])
    ;   true
    ).
result(audit, [], _, _, G, Report) :-
    audit_grammar(G, Report).
result(from_yale, [Roman], _, Analyzer, _, Hangul) :-
    roman_word(Analyzer, Roman, Hangul).
result(to_yale, [Hangul], _, _, _, Roman) :-
    to_yale(Hangul, Roman).
result(add_words, Texts, Handle, _, _, null) :-
    user_facts(Texts, Facts),
    add_user_facts(Handle, Facts).

solid_items(G, Path, Items) :-
    path_items(G, Path, Spaced),
    exclude(==(space), Spaced, Items).

fault_json(fault(Rule, reason(Feature, Reason), Suggestions), [Name, Failed, Reason, Suggestions]) :-
    maplist(name_or_null, [Rule, Feature], [Name, Failed]).

name_or_null(Atom, JSON) :-
    ( Atom == none -> JSON = null ; atom_string(Atom, JSON) ).

words(Text, Words) :-
    split_string(Text, " ", "", All),
    exclude(==(""), All, Words).

% A source is its kind, its name and its text. The kind is "facts" or "rows".
% A row is a line with its number, a form, a tag and any options, and tabs between them.
user_facts([], []).
user_facts([Kind, Name, Text|Texts], Facts) :-
    (   Kind == "facts"
    ->  text_facts(Name, Text, Own)
    ;   split_string(Text, "\n", "", Rows),
        atom_string(File, Name),
        maplist(row_fact(File), Rows, Own)
    ),
    append(Own, Rest, Facts),
    user_facts(Texts, Rest).

row_fact(File, Row, stem(Form, Tag, Properties)-(File:Line)) :-
    split_string(Row, "\t", "", [Line, Form, TagText|Texts]),
    atom_string(Tag, TagText),
    text_pairs(Texts, Pairs),
    maplist(property, Pairs, Properties).

homograph(Analyzer, Plan, _{roots:Roots, bands:Bands, features:Features, gloss:Gloss, base:Base, meaning:Meaning}) :-
    arg(1, Analyzer, G),
    band_count(Bands),
    findall(Items, plan_root(G, Plan, Items), All),
    maplist(items_text, All, Roots),
    All = [First|_],
    findall(Part, ( member(Item, First), item_morpheme(G, Item, Morpheme), get_dict(gloss, Morpheme, Part) ), Parts),
    ( memberchk('', Parts) -> Text = '' ; atomic_list_concat(Parts, ' + ', Text) ),
    atom_string(Text, Gloss),
    base_meaning(Analyzer, First, Base, Meaning),
    items_features(G, First, Own),
    named_features(G, [lexical], Own, Options),
    options_dict(Options, Features).

options_dict(Options, Dict) :-
    dict_create(Dict, features, Options).

step_json(Step, [Form, Surface, Tag, Gloss, Role, Requires, Features]) :-
    _{form:F, surface:S, tag:Tag, gloss:Text, role:Role, requires:Required, features:Given} :< Step,
    maplist(atom_string, [F, S, Text], [Form, Surface, Gloss]),
    maplist(options_dict, [Required, Given], [Requires, Features]).

node_json(G, node(Allomorph, Outcome, Branches), [Step, Kind, Why, Nodes]) :-
    allomorph_dict(G, Allomorph, Dict),
    step_json(Dict, Step),
    ( Outcome = stopped(Why) -> Kind = stopped ; Kind = Outcome, Why = "" ),
    maplist(node_json(G), Branches, Nodes).
