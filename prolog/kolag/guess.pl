:- module(kolag_guess,
          [ add_unknown_classes/1,      % +Grammar
            unknown_stem/5              % +Grammar, +Masks, +Tokens, -Rest, -Stem
          ]).
:- use_module(masks).
:- autoload(allomorphs, [spelling_kind/3]).
:- autoload(entries, [with_form/3]).
:- autoload(stems, [stem_items/3]).
:- set_prolog_flag(optimise, true).

/** <module> Stems that no lexicon lists

An unknown stem is each of the lexicon's `unknown` entries in turn. The
allomorph rules judge it by its last syllable and its length.
*/

%!  unknown_stem(+Grammar, +Masks, +Tokens, -Rest, -Stem) is nondet.
%
%   Tokens may start with Stem, a Surface-stem(Class, Cost, Form), and leave Rest.

unknown_stem(G, Masks, Tokens, Rest, Surface-stem(Class, Cost, Surface)) :-
    G:guessing(syllable, Each),
    guess_boundary(Masks, Tokens, Codes, Rest),
    string_codes(Surface, Codes),
    string_length(Surface, Length),
    string_code(Length, Surface, Last),
    G:syllable_kinds(Kinds),
    Index is Last - 0xABFF,
    string_code(Index, Kinds, Kind),
    Size is min(Length, 3),
    once(G:unknown_classes(Kind, Size, Classes)),
    Cost is Each * Length,
    member(Class, Classes).

%!  add_unknown_classes(+Grammar) is det.
%
%   Run the rules on one syllable of each kind that they can tell apart.

add_unknown_classes(G) :-
    G:unknown(_),
    !,
    findall(Kind-Code, ( between(0xAC00, 0xD7A3, Code), char_code(Char, Code), spelling_kind(G, Char, Kind) ), Pairs),
    sort(1, @<, Pairs, Samples),
    findall(Kind-Number, nth1(Number, Samples, Kind-_), Numbered),
    ord_list_to_assoc(Numbered, Numbers),
    findall(Number, ( member(Kind-_, Pairs), get_assoc(Kind, Numbers, Number) ), Codes),
    atom_codes(Kinds, Codes),
    assertz(G:syllable_kinds(Kinds)),
    forall(( nth1(Number, Samples, _-Code), between(1, 3, Size) ), add_classes(G, Number, Code, Size)).
add_unknown_classes(_).

add_classes(G, Kind, Last, Size) :-
    Padding is Size - 1,
    format(string(Form), "~*c~c", [Padding, 0xD7A3, Last]),
    findall(Class,
            ( G:unknown(Unknown),
              with_form(Unknown, Form, Entry),
              stem_items(G, Entry, Items),
              member(stem(Class, _, Form), Items)
            ),
            Classes),
    assertz(G:unknown_classes(Kind, Size, Classes)).
