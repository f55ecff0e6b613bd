:- module(kolag_types,
          [ type_morpheme/3,            % +Grammar, ?Type, -Morpheme
            type_record/3,              % +Grammar, +Type, -Record
            type_sections/3,            % +Grammar, +Typed, -Sections
            stray_suffix/2,             % +Grammar, +Morpheme
            plain_text/2                % +Text, -Plain
          ]).
:- use_module('../core/combine').
:- use_module('../core/features').
:- use_module('../core/hangul').
:- use_module('../core/tally').
:- set_prolog_flag(optimise, true).

/** <module> What the tagger knows of each type

Affix morphemes and stem classes are numbered in one series, as types.
*/

% What the model sees of a type besides its tag, where a grammar has these features. Readings that
% differ in nothing that it sees are ordered by their stated costs, and then as the lexicon lists them.
trait(Name, _) :- member(Name, [attested, frequency, name, made_of, lookalike, mark]).
trait(sentence_type, interrogative).

%!  type_morpheme(+Grammar, ?Type, -Morpheme:dict) is nondet.

type_morpheme(G, Type, Morpheme) :-
    ( G:morpheme(Type, Morpheme) ; G:stem_allomorph(Type, Morpheme) ).

%!  type_sections(+Grammar, +Typed:list(pair), -Sections:list(pair)) is det.
%
%   Each section has a row for type 0, which does not exist, and then one for each Type-Morpheme of Typed.
%   A doubt is 1 for a guess, 2 for a mistake and 3 for a stray suffix. A role is 1 for `stem`,
%   and `listed` is 1 for a class of the dictionary.

type_sections(G, Typed, Sections) :-
    public_features(G, Public),
    maplist(record(G, Public), Typed, Records),
    atomic_list_concat([''|Records], '\n', Text),
    findall(Name-Data,
            ( member(Name-Shape, [ type_tags-text, type_traits-text, type_costs-ints, type_doubts-ints,
                                   type_roles-ints, type_listed-ints, type_tallies-longs ]),
              findall(Value, ( member(Pair, Typed), once(column(Name, G, Pair, Value)) ), Values),
              section_data(Shape, Values, Data)
            ),
            Columns),
    Sections = [type_records-text(Text)|Columns].

section_data(text, Values, text(Text)) :- atomic_list_concat([''|Values], '\n', Text).
section_data(ints, Values, ints([0|Values])).
section_data(longs, Values, longs([0|Values])).

column(type_tags, _, _-Morpheme, Tag) :-
    upcase_atom(Morpheme.tag, Tag).
column(type_traits, G, _-Morpheme, Traits) :-
    findall(Index, ( trait(Name, _), G:feature(Name, Index, _, _) ), Indexes),
    findall(Index-Set, ( member(Index, Indexes), memberchk(Index-Set, Morpheme.result) ), Stated),
    named_pairs(G, Stated, Options),
    findall(Option, ( member(Option, Options), Option =.. [Name, Value], Value \== none, trait(Name, Value) ), Seen),
    findall(Key, ( member(Key, [doubtful, on_request]), get_dict(Key, Morpheme, true) ), Settings),
    append(Seen, Settings, Unsorted),
    sort(Unsorted, All),
    format(atom(Traits), "~w", [All]).
column(type_costs, _, _-Morpheme, Cost) :-
    get_dict(cost, Morpheme, Cost).
column(type_doubts, G, Type-Morpheme, Doubt) :-
    type_tally(G, Type, Tally),
    (   stray_suffix(G, Morpheme) -> Doubt = 3
    ;   get_dict(mistake, Morpheme, _) -> Doubt = 2
    ;   tally_guessed(Tally) -> Doubt = 1
    ;   Doubt = 0
    ).
column(type_roles, _, _-Morpheme, Role) :-
    ( get_dict(role, Morpheme, stem) -> Role = 1 ; Role = 0 ).
column(type_listed, _, _-Morpheme, Listed) :-
    ( get_dict(kind, Morpheme, stem) -> Listed = 1 ; Listed = 0 ).
column(type_tallies, G, Type-_, Counts) :-
    type_tally(G, Type, Tally),
    table_tally(Tally, Counts).

%!  stray_suffix(+Grammar, +Morpheme) is semidet.
%
%   Morpheme is a suffix after a space too many, so it never follows a missing one.

stray_suffix(G, Morpheme) :-
    get_dict(mistake, Morpheme, Name),
    G:mistake_rule(Name, Rule),
    get_dict(kind, Rule, spacing).

type_tally(G, Type, Tally) :-
    once(( G:unit(Type, _, Tally) ; G:stem_class(Type, _, Tally) )).

%!  type_record(+Grammar, +Type, -Record:string) is det.
%
%   Record has what results show, with tabs between the fields: the tag, role,
%   gloss and citation ending; 1 if it can start a word; 1 if it is a guess; its
%   mistake; an affix's form and surface; then an index and a value for each
%   public feature that it sets.

type_record(G, Type, Record) :-
    once(type_morpheme(G, Type, Morpheme)),
    public_features(G, Public),
    record(G, Public, Type-Morpheme, Record).

% Public has a bit for each feature that results show.
public_features(G, Public) :-
    aggregate_all(sum(1 << Index), ( G:feature(_, Index, Kind, _), Kind \== combination ), Public).

record(G, Public, Type-Morpheme, Record) :-
    _{tag:Lower, role:Role, gloss:Written, after:After, result:Result} :< Morpheme,
    upcase_atom(Lower, Tag),
    maplist(plain_text, [Written, Morpheme.get(citation, ''), Morpheme.get(mistake, '')], [Gloss, Citation, Mistake]),
    G:blank(Blank),
    ( unifies(After, Blank) -> Initial = 1 ; Initial = 0 ),
    type_tally(G, Type, Tally),
    ( tally_guessed(Tally) -> Guess = 1 ; Guess = 0 ),
    maplist(written, [Morpheme.form, Morpheme.letters], [Form, Surface]),
    feature_fields(Result, Public, Features),
    atomic_list_concat([Tag, Role, Gloss, Citation, Initial, Guess, Mistake, Form, Surface|Features], '\t', Line),
    atom_string(Line, Record).

feature_fields([], _, []).
feature_fields([Index-Set|Pairs], Public, Fields) :-
    (   getbit(Public, Index) =:= 0 -> Fields = Later
    ;   integer(Set) -> Fields = [Index, Set|Later]
    ;   plain_text(Set, Text), Fields = [Index, Text|Later]
    ),
    feature_fields(Pairs, Public, Later).

%!  plain_text(+Text, -Plain:string) is det.
%
%   Plain has no tab or line break.

plain_text(Text, Plain) :-
    normalize_space(string(Plain), Text).
