:- module(kolag_store,
          [ new_store/1,                % -Grammar
            clear_store/1,              % +Grammar
            page_store/2,               % +Grammar, -Module
            stored/1,                   % ?Head
            next_number/3               % +Grammar, +Counter, -Number
          ]).

/** <module> Where a grammar's facts live

A grammar is a module of dynamic facts, so several can be open at once.
*/

%!  stored(?Head) is nondet.
%
%   The predicates of a grammar, under the module that writes them.

% declarations, features, tally, allomorphs
stored(feature(_Name, _Index, _Kind, _Values)).
stored(value_set(_Feature, _Name, _Values)).
stored(blank(_Features)).
stored(required(_Index)).
stored(recursion(_Name, _Limit, _Shift)).
stored(limits(_Bias, _Overflow)).
stored(depth_bound(_Steps)).
stored(letter_set(_Name, _Members)).
stored(category(_Name, _Properties)).
stored(stage(_Name, _Mode, _Conditions)).
stored(rule(_Stage, _Conditions, _Number)).
stored(rule_tests(_Number, _Tests)).
stored(tested_end(_Letters, _Test)).
stored(tested_vowel(_Vowel, _Test)).
stored(named_start(_Text)).
stored(rule_change(_Number, _Change)).
stored(ends_with(_Requirements)).
stored(unmarked(_Index, _Set)).
stored(customary(_Request, _Added)).
stored(meaning(_Index, _Set, _Text)).
stored(korean(_English, _Korean)).
stored(rarity(_Pairs, _Weight)).
stored(explanation(_Index, _Wanted, _Conditions, _Text)).
stored(paradigm_cells(_Conditions, _Axes)).
stored(unimorph(_Tags, _Pairs, _Use)).
stored(tag_alias(_Alias, _Tags)).
stored(tag_mark(_Mark, _Pairs)).
stored(quoting(_Word)).
stored(splitting(_Role, _Form)).
stored(tag_role(_Role, _Tag)).
stored(whole_tag(_Suffix, _Whole)).
stored(boundary(_Verdict, _Before, _After)).
stored(vocabulary(_Category, _Properties, _Forms, _Place)).
stored(frame(_Frame, _Stems)).
stored(gloss(_Form, _Tag, _Text)).
stored(excluded(_Form, _Category)).
stored(listed_stem(_Form, _Category, _Properties, _Place)).
stored(listed_affix(_Entry, _Place)).
stored(stem_category(_Name, _Category)).
stored(script(_Characters, _Entry)).
stored(unknown(_Entry)).
stored(unlisted(_Category, _Properties)).
% mistakes
stored(mistake_rule(_Name, _Rule)).
stored(misspelt_stem(_Wrong, _Right, _Tag, _Rule, _Place)).
stored(typo(_Wrong, _Right, _Rule)).
stored(mistyped(_Stroke, _Cost, _Rule)).
% patterns, rules
stored(word_class(_Name, _Written)).
stored(proofreading_rule(_Names, _Pattern, _Action, _Properties)).
stored(named_morpheme(_Form, _Tag, _Place)).
% misspellings
stored(meant_stem(_Class, _Form, _Surface)).
stored(second_meaning(_Wrong, _Right, _Other)).
% speech_levels
stored(speech_act(_Name, _Pattern, _Changes)).
stored(sentence_end(_Pattern)).
stored(restyling(_Scope, _Pattern, _Act, _Changes)).
% textbook
stored(value_name(_Feature, _Name, _Value)).
stored(construction(_Name, _Construction)).
stored(construction_name(_Other, _Name)).
stored(auxiliary(_Construction, _Request, _Morphemes, _Contraction)).
stored(moved(_Constructions, _Asked, _Link)).
stored(replaced(_Lemma, _Tag, _Constructions, _Other)).
stored(stands_in(_Stem, _Requests)).
stored(shortened(_Short, _Full, _Requests)).
stored(usual(_Lemma, _Lexical)).
stored(separable(_Tag)).
stored(separable(_Lemma, _Noun)).
stored(table_columns(_Name, _Columns)).
stored(table_section(_Title, _Conditions, _Columns, _Rows)).
stored(table_note(_Lemma, _Tag, _Title, _Note)).
stored(table_hosts(_Lemma, _Tag, _Nouns)).
stored(wording(_Gloss, _English, _Korean)).
% speech
stored(pronounced(_Kind, _Text, _Sound)).
stored(myriad(_Number)).
stored(text_class(_Name, _Members)).
stored(text_pattern(_Name, _Pattern)).
stored(aloud(_Parts, _Said)).
stored(word_part(_Pair, _Left, _Right, _Kind)).
stored(juncture(_Name, _Conditions)).
stored(sound_change(_Name, _Conditions, _Changes)).
stored(unromanized(_Name, _Conditions)).
stored(romanized(_Letters, _Roman)).
% graph
stored(affix_source(_Entry, _Form, _Tag, _Place)).
stored(affix_allomorph(_Number, _Allomorph)).
stored(affix_start(_Letter, _Number)).
stored(open_slot(_First, _Later, _Number)).
% stems, dictionary
stored(interned(_Hash, _Number)).
stored(hashed_by(_System)).
stored(stems_key(_Key)).
stored(template(_Number, _Entry)).
stored(stem_allomorph(_Class, _Allomorph)).
stored(stem_example(_Class, _Form, _Surface)).
stored(stem_class(_Class, _State, _Tally)).
stored(class_after(_Class, _Requirements)).
stored(stem_requirements(_Requirements)).
stored(script_class(_Script, _Class)).
stored(syllable_kinds(_Kinds)).
stored(unknown_classes(_Kind, _Size, _Classes)).
stored(unread_class(_Class)).
stored(honorific_of(_Plain, _Honorific)).
stored(dictionary(_Buckets, _Longest, _Stems)).
stored(shelf(_Number, _Bytes)).
% morphemes, automaton
stored(morpheme(_Number, _Morpheme)).
stored(sibling(_Identity, _Number)).
stored(standard_affix(_Number)).
stored(spelt_as(_Form, _Tag, _Identity)).
stored(meanings(_Numbered)).
stored(inflection(_Meaning, _Morphemes)).
stored(kind(_Kind, _Steps)).
stored(kind_targets(_Kind, _States)).
stored(unit(_Number, _Kind, _Tally)).
stored(spelt(_FirstUnit, _Units, _Number)).
stored(silent(_Kind, _Number)).
stored(silent_after(_State, _Number)).
stored(state_features(_State, _Features)).
stored(row(_State, _Row)).
stored(state(_State, _TakesStem, _Final)).
% compile
stored(compiled(_Types, _States)).
% this module
stored(counter(_Name, _Last)).

% pages.pl keeps its own beside them.
held(G, Module:Head) :- ( Module = G ; page_store(G, Module) ), stored(Head).
held(G, G:volume(_Number, _Predicate, _Bytes)).
held(G, G:page_read(_Page, _Name, _Keys)).

%!  page_store(+Grammar, -Module) is det.
%
%   Module has the facts of long tables that pages.pl has read so far.

page_store(G, Module) :-
    atom_concat(G, '_pages', Module).

%!  new_store(-Grammar) is det.

new_store(G) :-
    gensym(kolag_grammar_, G),
    forall(( held(G, Module:Head), functor(Head, Name, Arity) ), dynamic(Module:Name/Arity)).

%!  clear_store(+Grammar) is det.

clear_store(G) :-
    forall(held(G, Head), retractall(Head)).

%!  next_number(+Grammar, +Counter, -Number) is det.

next_number(G, Counter, Number) :-
    ( G:counter(Counter, Last) -> retractall(G:counter(Counter, _)), Number is Last + 1 ; Number = 1 ),
    assertz(G:counter(Counter, Number)).
