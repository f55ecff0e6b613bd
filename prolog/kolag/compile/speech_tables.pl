:- module(kolag_speech_tables,
          [ speech_sections/2           % +Grammar, -Sections
          ]).
:- use_module('../core/json').
:- use_module('../core/numbers').
:- use_module('../core/rewriting').
:- use_module(stems).

/** <module> The facts about speech, as tables for Python
*/

%!  speech_sections(+Grammar, -Sections:list(pair)) is det.
%
%   Each is JSON, and is read only by the calls that need it.

speech_sections(G, Sections) :-
    findall(Name-text(JSON), ( section(Name, G, Table), json_text(Table, JSON) ), Sections).

% `names` has what each style calls a digit, a sign or a number below 100.
section(numbers, G, _{rules:Rules, powers:Powers, names:Names}) :-
    findall([Regex, Pieces],
            ( G:aloud(Pattern, Said), pattern_regex(Pattern, Regex), maplist(piece_row, Said, Pieces) ),
            Rules),
    findall([Text, Name, Said, Gap],
            ( power(G, Value, Name, One, Gap), number_string(Value, Text), ( One == true -> Said = 1 ; Said = 0 ) ),
            Powers),
    findall([Style, Key, Name],
            (   member(Style-Most, [digits-9, dialled-9, native-99, counting-99]),
                between(0, Most, Number),
                number_string(Number, Key),
                said(Style, G, Key, Name)
            ;   distinct(Style, ( G:aloud(_, Said), member(part(Style, _), Said), \+ number_style(Style) )),
                distinct(Key, G:pronounced(Style, Key, Name))
            ),
            Names).
section(pronunciation, G, _{parts:Parts, junctures:Junctures, changes:Changes, unromanized:Unwritten, romanized:Letters}) :-
    findall([Left, Right, Kind], G:word_part(_, Left, Right, Kind), Parts),
    findall([Name, Rows], ( G:juncture(Name, Conditions), maplist(condition_row, Conditions, Rows) ), Junctures),
    findall([Name, Rows, Pairs],
            (   G:sound_change(Name, Conditions, Stated),
                maplist(condition_row, Conditions, Rows),
                findall([From, To], member(From-To, Stated), Pairs)
            ),
            Changes),
    findall([Name, Rows], ( G:unromanized(Name, Conditions), maplist(condition_row, Conditions, Rows) ), Unwritten),
    findall([From, To], G:romanized(From, To), Letters).
% `pronouns` has those that change before a particle, each with the class and the surface of its allomorphs.
section(particles, G, _{tags:Tags, lookalikes:Words, pronouns:Pronouns}) :-
    findall(Tag, ( distinct(Tag, G:spelt_as(_, Tag, _)), particle_tag(Tag) ), Tags),
    findall(Word, ( G:text_class(particle_lookalike, Listed), member(Word, Listed) ), Words),
    findall([Form, Shapes],
            (   distinct(Form, changed_pronoun(G, Class, Form)),
                stem_entry(G, Class, Form, Entry),
                stem_items(G, Entry, Items),
                findall([Type, Surface], ( member(stem(Type, _, Surface), Items), usual_pronoun(G, Type) ), Shapes)
            ),
            Pronouns).

% The tagset's particles, and the copula.
particle_tag(Tag) :-
    ( sub_atom(Tag, 0, _, _, j) -> true ; Tag == vcp ).

changed_pronoun(G, Class, Form) :-
    G:stem_example(Class, Form, Surface),
    Form \== Surface,
    usual_pronoun(G, Class).

usual_pronoun(G, Class) :-
    G:stem_allomorph(Class, Allomorph),
    get_dict(tag, Allomorph, np),
    \+ get_dict(mistake, Allomorph, _),
    \+ get_dict(on_request, Allomorph, true).

piece_row(text(Text), ["", Text]).
piece_row(part(Style, Label), [Style, Label]).

condition_row(is(Field, Values), [Field, 1, Values]).
condition_row(is_not(Field, Values), [Field, 0, Values]).
