:- module(kolag_guess,
          [ add_unknown_classes/1,      % +Grammar
            stem_outline/3,             % +Grammar, +Surface, -Outline
            unknown_class/3             % +Grammar, +Surface, -Class
          ]).
:- use_module('../core/hangul').
:- use_module('../source/allomorphs').
:- use_module('../source/entries').
:- use_module(stems).

/** <module> Stems that no lexicon lists

An unknown stem is each of the lexicon's `unknown` entries in turn. The
allomorph rules judge it by its last syllable, and by whether it has one
syllable, two or more.
*/

%!  unknown_class(+Grammar, +Surface:string, -Class) is nondet.

unknown_class(G, Surface, Class) :-
    stem_outline(G, Surface, Kind-Size),
    once(G:unknown_classes(Kind, Size, Classes)),
    member(Class, Classes).

%!  stem_outline(+Grammar, +Surface:string, -Outline:pair) is semidet.
%
%   Outline is Kind-Size, all that rules can see of Surface if their reach is `unedited`. Fails if it ends in no syllable.

stem_outline(G, Surface, Kind-Size) :-
    G:syllable_kinds(Kinds),
    string_length(Surface, Length),
    string_code(Length, Surface, Last),
    syllable_number(Number, Last),
    string_code(Number, Kinds, Kind),
    Size is min(Length, 3).

%!  add_unknown_classes(+Grammar) is det.
%
%   Run the rules on one syllable of each kind that they can tell apart.

add_unknown_classes(G) :-
    G:unknown(_),
    !,
    findall(Kind-Char, ( syllable_number(_, Code), char_code(Char, Code), spelling_kind(G, Char, Kind) ), Pairs),
    sort(1, @<, Pairs, Samples),
    findall(Kind-Number, nth1(Number, Samples, Kind-_), Numbered),
    ord_list_to_assoc(Numbered, Numbers),
    findall(Number, ( member(Kind-_, Pairs), get_assoc(Kind, Numbers, Number) ), Codes),
    atom_codes(Kinds, Codes),
    assertz(G:syllable_kinds(Kinds)),
    forall(( nth1(Number, Samples, _-Last), between(1, 3, Size) ), add_classes(G, Number, Last, Size)).
add_unknown_classes(_).

% A user's stems of the same tags get their classes here too, so that most word lists add none.
add_classes(G, Kind, Last, Size) :-
    Padding is Size - 1,
    syllable_count(Count),
    syllable_number(Count, Filler),
    format(string(Form), "~*c~w", [Padding, Filler, Last]),
    findall(Class,
            ( G:unknown(Unknown),
              with_form(Unknown, Form, Entry),
              stem_items(G, Entry, Items),
              member(stem(Class, _, Form), Items)
            ),
            Classes),
    assertz(G:unknown_classes(Kind, Size, Classes)),
    atom_string(Name, Form),
    forall(( G:unknown(Unknown), get_dict(tag, Unknown, Tag), G:stem_category(Tag, _) ),
           ( unlisted_entry(G, Name, Tag, [], Entry), stem_items(G, Entry, _) )).
