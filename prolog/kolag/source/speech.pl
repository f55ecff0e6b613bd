:- module(kolag_speech,
          [ speech_pass/2,              % ?Pass, ?Fact
            declare_speech/2            % +Grammar, +Fact
          ]).
:- use_module('../core/errors').
:- use_module('../core/numbers').
:- use_module('../core/sounds').

/** <module> Checking the facts about speech

The sounds of other scripts, the reading of numbers, and pronunciation.
numbers.pl and pronunciation.pl in lexicon/grammar describe them. A grammar needs none.
*/

%!  speech_pass(?Pass, ?Fact) is nondet.
%
%   Facts of this shape are declared in Pass, as declarations.pl counts them.

speech_pass(1, text_class(_, _)).
speech_pass(1, text_pattern(_, _)).
speech_pass(1, myriad(_)).
speech_pass(2, pronounced(_, _, _)).
speech_pass(2, english(_)).
speech_pass(2, juncture(_, _)).
speech_pass(3, hanja(_, _)).
speech_pass(3, numbered(_)).
speech_pass(3, aloud(_, _)).
speech_pass(3, word_parts(_, _)).
speech_pass(3, sound_change(_, _, _)).
speech_pass(3, romanized(_)).
speech_pass(4, unromanized(_, _)).

text_kinds([digit, zeros, date, letter, word_end, word, symbol, english_end, unit, currency, jamo, hanja,
            native, counting, dialled, month]).

%!  declare_speech(+Grammar, +Fact) is det.

declare_speech(G, pronounced(Kind, Text, Sound)) :-
    text_kinds(Kinds),
    known_name("kind of text", Kind, Kinds),
    must_be(atom, Sound),
    ( Kind == zeros -> must_be(nonneg, Text), format(atom(Key), "~*c", [Text, 0'0]) ; format(atom(Key), "~w", [Text]) ),
    assertz(G:pronounced(Kind, Key, Sound)).
declare_speech(G, english(Readings)) :-
    changes(Readings, "word -> reading", Pairs),
    forall(member(Word-Sound, Pairs), ( downcase_atom(Word, Lower), assertz(G:pronounced(english, Lower, Sound)) )).
declare_speech(G, hanja(Sound, Characters)) :-
    maplist(must_be(atom), [Sound, Characters]),
    forall(sub_atom(Characters, _, 1, _, Character), assertz(G:pronounced(hanja, Character, Sound))).
declare_speech(G, numbered(Signs)) :-
    must_be(atom, Signs),
    forall(sub_atom(Signs, Before, 1, _, Sign),
           (   succ(Before, Number), number_string(Number, Digits), said(sino, G, Digits, Said), atom_string(Sound, Said),
               assertz(G:pronounced(symbol, Sign, Sound))
           )).
declare_speech(G, myriad(Number)) :-
    must_be(positive_integer, Number),
    assertz(G:myriad(Number)).
declare_speech(G, text_class(Name, Text)) :-
    must_be(atom, Name),
    words(Text, New),
    ( retract(G:text_class(Name, Old)) -> append(Old, New, Members) ; Members = New ),
    assertz(G:text_class(Name, Members)).
declare_speech(G, text_pattern(Name, Written)) :-
    must_be(atom, Name),
    assertz(G:text_pattern(Name, Written)).
declare_speech(G, aloud(Written, Said)) :-
    maplist(must_be(list), [Written, Said]),
    pattern(G, [], Written, Pattern),
    findall(Label, member(Label:_, Written), Labels),
    maplist(piece(Labels), Said, Pieces),
    assertz(G:aloud(Pattern, Pieces)).
declare_speech(G, word_parts(Kind, Text)) :-
    known_name("kind of place", Kind, [compound, tense, plain]),
    words(Text, Words),
    forall(member(Word, Words), declare_parts(G, Kind, Word)).
declare_speech(G, juncture(Name, Written)) :-
    must_be(atom, Name),
    must_be(list, Written),
    maplist(condition(G), Written, Conditions),
    assertz(G:juncture(Name, Conditions)).
declare_speech(G, sound_change(Name, Junctures, Written)) :-
    must_be(atom, Name),
    juncture_conditions(G, Junctures, Conditions),
    changes(Written, "letters -> letters", Changes),
    assertz(G:sound_change(Name, Conditions, Changes)).
declare_speech(G, unromanized(Name, Junctures)) :-
    findall(Known, G:sound_change(Known, _, _), Names),
    known_name("sound change", Name, Names),
    juncture_conditions(G, Junctures, Conditions),
    assertz(G:unromanized(Name, Conditions)).
declare_speech(G, romanized(Written)) :-
    changes(Written, "letters -> spelling", Pairs),
    forall(member(Letters-Roman, Pairs), assertz(G:romanized(Letters, Roman))).

words(Text, Words) :-
    must_be(atom, Text),
    atomic_list_concat(Parts, ' ', Text),
    exclude(==(''), Parts, Words).

changes(Written, Shape, Pairs) :-
    must_be(list, Written),
    maplist(change(Shape), Written, Pairs).

change(Shape, Written, From-To) :-
    (   Written = (From -> To), atom(From), From \== '', atom(To)
    ->  true
    ;   fail_with(argument, "expected '~w', found ~q", [Shape, Written])
    ).

declare_parts(G, Kind, Word) :-
    (   atomic_list_concat([Left, Right], -, Word), sub_atom(Left, _, 1, 0, Last), sub_atom(Right, 0, 1, _, First)
    ->  atom_concat(Last, First, Pair),
        assertz(G:word_part(Pair, Left, Right, Kind))
    ;   fail_with(argument, "expected a word with one hyphen inside it, found ~w", [Word])
    ).

% A condition becomes is(Field, Values) or is_not(Field, Values).
condition(G, Written, Condition) :-
    ( Written = Field:Wanted -> true ; fail_with(argument, "expected 'name: value', found ~q", [Written]) ),
    known_name(condition, Field, [at, listed, left, right, size, before, after, ends, starts, final, initial, vowel, juncture]),
    ( Wanted = not(Named) -> Condition = is_not(Field, Values) ; Named = Wanted, Condition = is(Field, Values) ),
    flatten([Named], Names),
    (   Field == juncture
    ->  findall(Known, G:juncture(Known, _), Earlier),
        forall(member(Name, Names), known_name("earlier juncture", Name, Earlier)),
        Lists = [Names]
    ;   maplist(members(G), Names, Lists)
    ),
    append(Lists, All),
    sort(All, Values).

members(G, Name, Members) :-
    ( G:text_class(Name, Listed) -> Members = Listed ; words(Name, Members) ).

juncture_conditions(G, Junctures, Conditions) :-
    must_be(list, Junctures),
    findall(juncture:Name, member(Name, Junctures), Written),
    maplist(condition(G), Written, Conditions).

% Within holds the names that are being spelt out, so that a circle is an error.
pattern(G, Within, Written, Pattern) :-
    (   is_list(Written)
    ->  maplist(pattern(G, Within), Written, Pattern)
    ;   atom(Written)
    ->  named_pattern(G, Within, Written, Pattern)
    ;   Written = Label:Inner, atom(Label)
    ->  Pattern = Label:Part,
        pattern(G, Within, Inner, Part)
    ;   Written = one_of(Text), atom(Text)
    ->  text_end_pattern(one_of(Text), Pattern)
    ;   Written = listed(Kind)
    ->  findall(Spelling, ( G:pronounced(Kind, Key, _), ( Spelling = Key ; other_case(Key, Spelling) ) ), Spellings),
        longest_first(Spellings, Pattern)
    ;   shorthand(Written, Meant)
    ->  pattern(G, Within, Meant, Pattern)
    ;   Written =.. [Name, Inner], memberchk(Name, [either, many, after, not_after, before, not_before])
    ->  pattern(G, Within, Inner, Part),
        Pattern =.. [Name, Part]
    ;   fail_with(argument, "~q is not a pattern", [Written])
    ).

shorthand(some(Pattern), [Pattern, many(Pattern)]).
shorthand(maybe(Pattern), either([Pattern, []])).

% 5G and 5M are no grams or metres.
other_case(Key, Spelling) :-
    atom_length(Key, Length),
    ( Length > 1 ; Key == l ),
    upcase_atom(Key, Spelling).

named_pattern(G, Within, Name, Pattern) :-
    (   memberchk(Name, Within)
    ->  fail_with(argument, "the pattern ~w is defined by itself", [Name])
    ;   G:text_pattern(Name, Written)
    ->  pattern(G, [Name|Within], Written, Pattern)
    ;   G:text_class(Name, Members)
    ->  longest_first(Members, Pattern)
    ;   text_end_pattern(Name, Known)
    ->  Pattern = Known
    ;   is_name(Name)
    ->  findall(Known, ( G:text_pattern(Known, _) ; G:text_class(Known, _) ; member(Known, [digit, letter, hangul]) ), Names),
        known_name(pattern, Name, Names)
    ;   literal(Name, Pattern)
    ).

is_name(Atom) :-
    string_code(1, Atom, First),
    between(0'a, 0'z, First).

literal(Text, Pattern) :-
    findall(among([Code-Code]), string_code(_, Text, Code), Pattern).

longest_first([], not_before([])) :- !.
longest_first(Texts, either(Patterns)) :-
    sort(Texts, Distinct),
    map_list_to_pairs(atom_length, Distinct, Sized),
    sort(1, @>=, Sized, Sorted),
    pairs_values(Sorted, Ordered),
    maplist(literal, Ordered, Patterns).

piece(Labels, Written, Piece) :-
    (   atom(Written), \+ is_name(Written)
    ->  Piece = text(Written)
    ;   ( Written =.. [Style, Label] -> true ; Style-Label = written-Written ),
        text_kinds(Kinds),
        findall(Known, ( number_style(Known) ; member(Known, Kinds) ), Styles),
        known_name(style, Style, Styles),
        known_name(label, Label, Labels),
        Piece = part(Style, Label)
    ).
