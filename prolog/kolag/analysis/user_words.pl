:- module(kolag_user_words,
          [ add_user_facts/2            % +Handle, +Facts
          ]).
:- use_module('../compile/dictionary').
:- use_module('../compile/ends').
:- use_module('../compile/stems').
:- use_module('../core/errors').
:- use_module('../core/features').
:- use_module('../core/hangul').
:- use_module(analyzer).
:- set_prolog_flag(optimise, true).

/** <module> From a user's word list to allomorphs

A word that names its conjugation replaces the built-in stems of its form and
tag. Any other word adds to them, and so takes no reading away.
*/

:- thread_local known_mould/3.

% A user's word gains this for each character after its first, so that it beats its own parts.
character_gain(1500).
% Beyond this a cost makes no difference, and the tagger's sums would overflow.
largest_cost(100000).

%!  add_user_facts(+Handle, +Facts:list(pair)) is det.
%
%   Facts holds a stem(Form, Category, Properties)-Place for each word. All are checked before any is added.

add_user_facts(Handle, Facts) :-
    analyzer(Handle, analyzer(G, _)),
    call_cleanup(with_moulds(findall(Word, fact_word(G, Facts, Word), Words)), retractall(known_mould(_, _, _))),
    add_stems(Handle, Words).

fact_word(G, Facts, Word) :-
    member(Fact-Place, Facts),
    located(Place, fact_words(G, Fact, Words)),
    member(Word, Words).

fact_words(G, Fact, Words) :-
    (   ( Fact = stem(Listed, Tag, Properties) ; Fact = stem(Listed, Tag), Properties = [] )
    ->  ( string(Listed) -> true ; must_be(atom, Listed) )
    ;   fail_with(argument, "expected stem(Form, Tag, Properties), found ~q", [Fact])
    ),
    must_be(list, Properties),
    own_property(gloss:atom, '', Properties, Gloss, Rest),
    own_property(cost:integer, 0, Rest, Added, Shared),
    usable_form(Listed, Text),
    ( memberchk(conjugation:_, Shared) -> Marks = [replaces-true] ; Marks = [] ),
    word_mould(G, Text, Tag-Shared, Marks, Own-Entry),
    stem_form(Text, Entry, Form),
    ( get_dict(replaces, Entry, true) -> Homographs = [] ; homographs(G, Form, Entry, Homographs) ),
    character_gain(Gain),
    string_length(Form, Length),
    largest_cost(Largest),
    Cost is max(-Largest, min(Largest, Added)) - Gain * (Length - 1),
    findall(word(Surface, stem(Class, Cost, Spelt), Gloss),
            ( mould_beside(Homographs, G, row(Text, Tag, Shared, Gloss), Own, Mould),
              moulded_item(Mould, Form, stem(Class, Spelt, Spaced)),
              surface(Spaced, Surface)
            ),
            Words).

% A row that says nothing new stands for the built-in stems that it fits. A new sense conjugates as the old one does.
mould_beside(Homographs, G, row(Text, Tag, Properties, Gloss), Own, Mould) :-
    include(agrees_with(Gloss), Homographs, Fitting),
    (   Properties == [], Fitting = [_|_]
    ->  member(Template, Fitting),
        built_in_mould(G, Template, Mould)
    ;   append(Fitting, Homographs, [Nearest|_]),
        conjugation(G, Nearest, Conjugation)
    ->  (   Properties == []
        ->  put_dict(gloss, Nearest, '', Unglossed),
            built_in_mould(G, Unglossed, Mould)
        ;   word_mould(G, Text, Tag-[conjugation:Conjugation|Properties], [], Mould-_)
        )
    ;   Mould = Own
    ).

% Homographs are the templates of the built-in stems with this form and the tag of Entry, less guesses and mistakes.
homographs(G, Form, Entry, Homographs) :-
    get_dict(tag, Entry, Tag),
    findall(Number,
            ( look_up(G, Form, Line),
              line_stem(Line, stem(Class, _, Form)),
              G:stem_allomorph(Class, Allomorph),
              _{tag:Tag, template:Number} :< Allomorph,
              \+ get_dict(doubtful, Allomorph, true)
            ),
            All),
    list_to_set(All, Numbers),
    findall(Template, ( member(Number, Numbers), G:template(Number, Template) ), Homographs).

agrees_with(Gloss, Template) :-
    get_dict(gloss, Template, Own),
    ( Gloss == '' ; Own == '' ; Own == Gloss ),
    !.

conjugation(G, Template, Conjugation) :-
    _{citation:_, result:Pairs} :< Template,
    named_pairs(G, Pairs, Options),
    memberchk(conjugation(Conjugation), Options).

built_in_mould(G, Template, Mould) :-
    dict_pairs(Template, _, Pairs),
    term_hash(Pairs, Hash),
    (   known_mould(Hash, Pairs, Known)
    ->  Mould = Known
    ;   stem_mould(G, Template, Mould),
        assertz(known_mould(Hash, Pairs, Mould))
    ).

own_property(Key:Type, Default, Properties, Value, Others) :-
    (   selectchk(Key:Value, Properties, Others)
    ->  must_be(Type, Value)
    ;   Value-Others = Default-Properties
    ).

usable_form(Listed, Text) :-
    split_string(Listed, " \t\r\n", "", Parts),
    (   Parts = [Text], Text \== ""
    ->  true
    ;   normalize_space(string(Text), Listed),
        ( Text == "" -> fail_with(argument, "the word is empty", []) ; true )
    ).

stem_form(Text, Entry, Text) :-
    \+ get_dict(citation, Entry, _),
    !.
stem_form(Text, Entry, Form) :-
    get_dict(citation, Entry, Citation),
    ( string_concat(Form, Citation, Text), Form \== "" -> true ; Form = Text ),
    ( ends_in_syllable(Form) -> true ; fail_with(argument, "'~w' must end in a Hangul syllable to conjugate", [Form]) ).

ends_in_syllable(Text) :-
    string_length(Text, Length),
    string_code(Length, Text, Last),
    syllable(Last).

% An entry with spaces is also read without them.
surface(Surface, Surface).
surface(Spaced, Solid) :-
    split_string(Spaced, " ", "", Parts),
    Parts = [_, _|_],
    atomics_to_string(Parts, Solid).

% A word that ends in another script has a sound of its own, and so a mould of its own.
word_mould(G, Text, Tag-Properties, Marks, Found) :-
    Description = word(Tag, Properties, Marks),
    term_hash(Description, Hash),
    (   \+ ends_in_syllable(Text)
    ->  new_mould(G, Text, Description, Found)
    ;   known_mould(Hash, Description, Known)
    ->  Found = Known
    ;   new_mould(G, Text, Description, Found),
        assertz(known_mould(Hash, Description, Found))
    ).

new_mould(G, Text, word(Tag, Properties, Marks), Mould-Unspelt) :-
    must_be(atom, Tag),
    downcase_atom(Tag, Category),
    forall(( member(Key:_, Properties), memberchk(Key, [after, cats, role, fresh, tag]) ),
           fail_with(argument, "'~w' belongs in a grammar, not in a word list", [Key])),
    atom_string(Form, Text),
    unlisted_entry(G, Form, Category, Properties, Entry),
    put_dict([form-[], letters-[]|Marks], Entry, Unspelt),
    stem_mould(G, Unspelt, Mould).
