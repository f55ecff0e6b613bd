:- module(kolag_guess,
          [ add_unknown_classes/1,      % +Grammar
            add_syllable_costs/2,       % +Grammar, +Stems
            unknown_stem/5              % +Grammar, +Masks, +Tokens, -Rest, -Stem
          ]).
:- encoding(utf8).
:- use_module(masks).
:- autoload('../source/allomorphs', [spelling_kind/3]).
:- autoload('../source/entries', [with_form/3]).
:- autoload(stems, [stem_items/3]).
:- set_prolog_flag(optimise, true).

/** <module> Stems that no lexicon lists

An unknown stem is each of the lexicon's `unknown` entries in turn. The
allomorph rules judge it by its last syllable and its length. It costs more
for a syllable that the listed nouns seldom have: 같 and 없 are rare in them,
and so is 를 at their end.
*/

%!  unknown_stem(+Grammar, +Masks, +Tokens, -Rest, -Stem) is nondet.
%
%   Tokens may start with Stem, a Surface-stem(Class, Cost, Form), and leave Rest.

unknown_stem(G, Masks, Tokens, Rest, Surface-stem(Class, Cost, Surface)) :-
    G:syllable_costs(Inner, Final),
    guess_boundary(Masks, Tokens, Codes, Rest),
    string_codes(Surface, Codes),
    string_length(Surface, Length),
    string_code(Length, Surface, Last),
    G:syllable_kinds(Kinds),
    Index is Last - 0xABFF,
    string_code(Index, Kinds, Kind),
    Size is min(Length, 3),
    once(G:unknown_classes(Kind, Size, Classes)),
    spelling_cost(Codes, Inner, Final, 0, Cost),
    member(Class, Classes).

spelling_cost([Code|Codes], Inner, Final, Cost0, Cost) :-
    Index is Code - 0xABFF,
    (   Codes == []
    ->  string_code(Index, Final, Own),
        Cost is Cost0 + Own
    ;   string_code(Index, Inner, Own),
        Sum is Cost0 + Own,
        spelling_cost(Codes, Inner, Final, Sum, Cost)
    ).

%!  add_syllable_costs(+Grammar, +Stems:list(pair)) is det.
%
%   Store two atoms with a character for each syllable, whose code is its cost
%   within an unknown stem and at its end.

add_syllable_costs(G, Stems) :-
    G:guessing(syllable, Each),
    G:guessing(rarity, Rarity),
    !,
    G:counter(type, Last),
    functor(Conjugating, classes, Last),
    forall(( G:stem_allomorph(Class, Allomorph), get_dict(citation, Allomorph, _) ),
           nb_setarg(Class, Conjugating, true)),
    findall(0, between(1, 11172, _), Zeros),
    Within =.. [counts|Zeros],
    AtEnd =.. [counts|Zeros],
    forall(( member(Surface-stem(Class, _, _), Stems), arg(Class, Conjugating, Mark), var(Mark) ),
           ( string_codes(Surface, Codes), count_syllables(Codes, Within, AtEnd) )),
    maplist(cost_table(Each, Rarity), [Within, AtEnd], [Inner, Final]),
    assertz(G:syllable_costs(Inner, Final)).
add_syllable_costs(_, _).

count_syllables([], _, _).
count_syllables([Code|Codes], Within, AtEnd) :-
    ( Codes == [] -> Counts = AtEnd ; Counts = Within ),
    Index is Code - 0xABFF,
    ( Index > 0, arg(Index, Counts, Count) -> More is Count + 1, nb_setarg(Index, Counts, More) ; true ),
    count_syllables(Codes, Within, AtEnd).

% A syllable with an even share, of about 400, costs Each.
cost_table(Each, Rarity, Table, Atom) :-
    Table =.. [_|Counts],
    sum_list(Counts, Total),
    findall(Code,
            ( member(Count, Counts),
              Code is max(1, min(50000, round(Each + Rarity * log((Total + 1) / 400 / (Count + 0.5)))))
            ),
            Codes),
    atom_codes(Atom, Codes).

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
