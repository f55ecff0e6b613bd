:- module(kolag_joining,
          [ morphemes_form/4,           % +Analyzer, ?Morphemes, +Contraction, ?Form
            word_particle/4             % +Analyzer, ?Word, ?Particle, ?Attached
          ]).
:- encoding(utf8).
:- use_module(backwards).
:- use_module('../analysis/analyzer').
:- use_module('../compile/automaton').
:- use_module('../core/errors').
:- use_module('../generation/attach').
:- use_module('../generation/join').
:- use_module('../generation/spell').

/** <module> join/2 and attach/3 in all their modes
*/

%!  morphemes_form(+Analyzer, ?Morphemes:list, +Contraction, ?Form) is nondet.
%
%   Form is a spelling of Morphemes, a list of Form/Tag. What is unbound in
%   that list is bound as a reading of Form shows it.
%
%   @throws an instantiation error if the answers would have no end.

morphemes_form(Analyzer, Morphemes, Contraction, Form) :-
    (   ground(Morphemes)
    ->  joined(Analyzer, Morphemes, Contraction, Form)
    ;   nonvar(Form)
    ->  must_be(list_or_partial_list, Morphemes),
        distinct(Morphemes, read_off(Analyzer, Form, Morphemes)),
        joined(Analyzer, Morphemes, Contraction, Form)
    ;   must_be(list, Morphemes),
        copy_term(Morphemes, Tried),
        maplist(listed_choices(Analyzer), Tried, Choices),
        arg(1, Analyzer, G),
        distinct(Form, ( foldl(chosen(G), Tried, Choices, any, _), joined(Analyzer, Tried, Contraction, Form) )),
        morphemes_form(Analyzer, Morphemes, Contraction, Form)
    ).

% Joining is slow to refuse, so the automaton first rules out an open affix that cannot follow the one before it.
% Any affix may also be tried from the start state, after a space.
chosen(G, Morpheme, Choices, Before, After) :-
    (   Morpheme = Form/Tag, var(Form)
    ->  member(Morpheme, Choices),
        downcase_atom(Tag, Own),
        setof(Next, next_state(G, Before, Form/Own, Next), After)
    ;   member(Morpheme, Choices),
        After = any
    ).

next_state(G, Before, Form/Tag, Next) :-
    G:spelt_as(Form, Tag, Identity),
    G:sibling(Identity, Number),
    standard_item(G, Number),
    (   Before == any
    ->  G:unit(Number, Kind, _),
        G:kind_targets(Kind, Targets),
        member(Next, Targets)
    ;   member(State, [1|Before]),
        follows(G, State, Number, Next)
    ).

joined(Analyzer, Morphemes, Contraction, Form) :-
    must_be(list, Morphemes),
    maplist(morpheme_pair, Morphemes, Pairs),
    unless_ill_formed(join_morphemes(Analyzer, Pairs, Contraction, Surfaces)),
    one_of(Surfaces, Form).

morpheme_pair(Morpheme, Form-Tag) :-
    ( Morpheme = Form/Tag -> true ; fail_with(argument, "expected Form/Tag, found ~q", [Morpheme]) ).

read_off(Analyzer, Form, Morphemes) :-
    arg(1, Analyzer, G),
    text_words(Form, Words),
    maplist(word_morphemes(Analyzer, G), Words, Lists),
    append(Lists, Shown),
    maplist(filled, Morphemes, Shown).

word_morphemes(Analyzer, G, Word, Morphemes) :-
    distinct(Morphemes, ( word_items(Analyzer, Word, Items), maplist(tagged_item(G), Items, Morphemes) )).

% A whole morpheme may be given in another of its shapes, or with another tagger's tag, so joining judges it.
filled(Morpheme, ShownForm/ShownTag) :-
    morpheme_pair(Morpheme, Form-Tag),
    (   var(Form), nonvar(Tag)
    ->  downcase_atom(Tag, ShownTag)
    ;   ignore(Tag = ShownTag)
    ),
    ignore(Form = ShownForm).

% Any string can be a stem, so only an affix may be left open.
listed_choices(Analyzer, Morpheme, Choices) :-
    arg(1, Analyzer, G),
    morpheme_pair(Morpheme, Form-Tag),
    (   ground(Morpheme)
    ->  Choices = [Morpheme]
    ;   nonvar(Form)
    ->  findall(Morpheme, distinct(Tag, listed_tag(Analyzer, Form, Tag)), Choices)
    ;   nonvar(Tag), downcase_atom(Tag, Own), \+ ( G:stem_allomorph(_, Stem), get_dict(tag, Stem, Own) )
    ->  findall(Morpheme, distinct(Form, standard_affix(G, Form/Own)), Choices)
    ;   instantiation_error(Morpheme)
    ).

listed_tag(Analyzer, Form, Tag) :-
    arg(1, Analyzer, G),
    text_to_string(Form, Text),
    (   stem_spelt(Analyzer, Text, stem(Class, _, Text)),
        tagged_item(G, stem(Class, Text, Text), _/Tag)
    ;   atom_string(Spelling, Text),
        G:spelt_as(Spelling, Tag, _)
    ).

standard_affix(G, Form/Tag) :-
    G:morpheme(Number, Morpheme),
    get_dict(tag, Morpheme, Tag),
    standard_item(G, Number),
    tagged_item(G, Number, Form/Tag).

%!  word_particle(+Analyzer, ?Word, ?Particle, ?Attached) is nondet.
%
%   Attached is Word with Particle, which may be in any of its shapes.
%
%   @throws an instantiation error if Word and Attached are both unbound.

word_particle(Analyzer, Word, Particle, Attached) :-
    (   nonvar(Word), nonvar(Particle)
    ->  true
    ;   nonvar(Attached)
    ->  distinct(Word-Particle, parts(Analyzer, Attached, Word, Particle))
    ;   nonvar(Word)
    ->  distinct(Particle, single_particle(Analyzer, Particle))
    ;   instantiation_error(Word)
    ),
    maplist(text_to_string, [Word, Particle], [WordText, ParticleText]),
    unless_ill_formed(attach_particle(Analyzer, WordText, ParticleText, Text)),
    one_of([Text], Attached).

parts(Analyzer, Attached, Word, Particle) :-
    (   nonvar(Word)
    ->  true
    ;   cut(Attached, Word, _)
    ;   changed_word(Analyzer, Attached, Word)
    ),
    (   nonvar(Particle)
    ->  true
    ;   ( atom_concat(Word, Spelt, Attached) -> true ; cut(Attached, _, Spelt) ),
        particle_shape(Analyzer, Spelt, Text),
        atom_string(Particle, Text)
    ).

cut(Text, Start, End) :-
    atom_concat(Start, End, Text),
    Start \== '',
    End \== ''.

% 내가 is 나 with 가.
changed_word(Analyzer, Attached, Word) :-
    arg(1, Analyzer, G),
    word_items(Analyzer, Attached, [Stem, _|_]),
    tagged_item(G, Stem, Word/_).

single_particle(Analyzer, Particle) :-
    arg(1, Analyzer, G),
    G:script_class(latin, Class),
    G:stem_class(Class, State, _),
    follows(G, State, Number, _),
    G:morpheme(Number, Morpheme),
    get_dict(role, Morpheme, inflection),
    standard_item(G, Number),
    tagged_item(G, Number, Particle/_).
