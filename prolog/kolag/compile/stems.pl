:- module(kolag_stems,
          [ stem_items/3,               % +Grammar, +Entry, -Items
            variant_items/4,            % +Grammar, +Entry, +Variant, -Items
            note_example/2,             % +Grammar, +Item
            unweighed_cost/1,           % -Cost
            index_classes/1,            % +Grammar
            stem_entry/4,               % +Grammar, +Class, +Form, -Entry
            unlisted_entry/5,           % +Grammar, +Form, +Category, +Properties, -Entry
            replacing_class/2,          % +Grammar, +Class
            add_script_classes/1,       % +Grammar
            link_class/2                % +Grammar, +Class
          ]).
:- use_module('../source/allomorphs').
:- use_module(automaton).
:- use_module('../source/entries').
:- use_module('../core/errors').
:- use_module(graph).
:- use_module('../core/hangul').
:- use_module('../core/sounds').
:- use_module('../core/store').
:- use_module('../core/tally').

/** <module> Stem classes

Allomorphs that differ only in spelling share a class, which holds their
features once. Classes that lead to the same state of the automaton are what
the resource-based annotator calls one compatibility class. A stem in a word is the item
stem(Class, Form, Surface).
*/

%!  stem_items(+Grammar, +Entry, -Items) is det.
%
%   Items are the allomorphs of the stem Entry. A class that is new to a
%   compiled grammar is linked in on the spot.

stem_items(G, Entry, Items) :-
    variant_items(G, Entry, Entry, Items).

%!  variant_items(+Grammar, +Entry, +Variant, -Items) is det.
%
%   Items are the allomorphs of Variant, as shapes of Entry.

variant_items(G, Entry, Variant, Items) :-
    unspelt(Entry, Template),
    intern(G, template, Template, Number),
    allomorphs(G, Variant, Allomorphs),
    maplist(stem_item(G, Number), Allomorphs, Items).

%!  note_example(+Grammar, +Item) is det.
%
%   The first stem of a class stands for it in the audit.

note_example(G, stem(Class, Form, Surface)) :-
    (   ( G:stem_example(Class, _, _) ; G:compiled(_, _) )
    ->  true
    ;   assertz(G:stem_example(Class, Form, Surface))
    ).

%!  unweighed_cost(-Cost) is det.
%
%   The cost of a stem that the large lexicon lacks: that of a fairly common word.

unweighed_cost(3000).

%!  index_classes(+Grammar) is det.
%
%   Hash the templates and classes afresh.

index_classes(G) :-
    forall(( member(Table, [template, stem_allomorph]), call(G:Table, Number, Dict), dict_hash(Table, Dict, Hash) ),
           assertz(G:interned(Hash, Number))).

dict_hash(Table, Dict, Hash) :-
    dict_pairs(Dict, _, Pairs),
    variant_sha1(Table-Pairs, Hash).

stem_item(G, Template, Allomorph, stem(Class, Form, Surface)) :-
    _{form:FormLetters, letters:Letters} :< Allomorph,
    spelling(FormLetters, Form),
    spelling(Letters, Surface),
    unspelt(Allomorph, Shared0),
    put_dict(template, Shared0, Template, Shared),
    intern(G, stem_allomorph, Shared, Class).

unspelt(Entry, Unspelt) :-
    put_dict(_{form:[], letters:[]}, Entry, Unspelt).

intern(G, Table, Dict, Number) :-
    dict_hash(Table, Dict, Hash),
    (   G:interned(Hash, Known)
    ->  Number = Known
    ;   with_mutex(G, sig_atomic(add(G, Table, Hash, Dict, Number)))
    ).

add(G, _, Hash, _, Number) :-
    G:interned(Hash, Number),
    !.
add(G, template, Hash, Entry, Number) :-
    next_number(G, template, Number),
    assertz(G:template(Number, Entry)),
    assertz(G:interned(Hash, Number)).
add(G, stem_allomorph, Hash, Allomorph, Class) :-
    next_number(G, type, Class),
    assertz(G:stem_allomorph(Class, Allomorph)),
    ( G:compiled(_, _) -> link_class(G, Class) ; true ),
    assertz(G:interned(Hash, Class)).

%!  stem_entry(+Grammar, +Class, +Form, -Entry) is det.
%
%   Entry is the basic entry of which Class holds an allomorph.

stem_entry(G, Class, Form, Entry) :-
    G:stem_allomorph(Class, Allomorph),
    get_dict(template, Allomorph, Number),
    G:template(Number, Template),
    with_form(Template, Form, Entry).

%!  unlisted_entry(+Grammar, +Form, +Category, +Properties, -Entry) is det.
%
%   Entry is a stem that the grammar does not list. Category is one that its
%   own stems have, or the tag of one.

unlisted_entry(G, Form, Name, Properties, Entry) :-
    (   G:stem_category(Name, Category)
    ->  findall(Default, ( G:unlisted(Category, Defaults), member(Default, Defaults) ), Added),
        (   atom_length(Form, Length), string_code(Length, Form, Last), \+ syllable(Last),
            final_sound(G, Form, Sound)
        ->  Heard = [sound:Sound]
        ;   Heard = []
        ),
        append([Properties, Added, Heard], Complete),
        basic_entries(G, stem, Form, Category, Complete, [Entry])
    ;   findall(Known, G:stem_category(Known, _), Names),
        known_name("tag of a stem", Name, Names)
    ).

%!  replacing_class(+Grammar, +Class) is semidet.
%
%   A user's stem of this class takes the place of the built-in ones of its form and tag.

replacing_class(G, Class) :-
    G:stem_allomorph(Class, Allomorph),
    get_dict(replaces, Allomorph, true).

%!  add_script_classes(+Grammar) is det.

add_script_classes(G) :-
    add_unread_class(G),
    forall(G:script(Characters, Entry),
           ( stem_items(G, Entry, [stem(Class, _, _)]),
             forall(script_key(Characters, Key), assertz(G:script_class(Key, Class)))
           )).

% The class of a word that has no reading at all. NA is the tagset's name for it.
add_unread_class(G) :-
    G:blank(Blank),
    findall(Index-1, arg(Index, Blank, _), Cleared),
    intern(G, stem_allomorph,
           entry{kind:stem, role:stem, tag:na, gloss:'', cost:0, rank:0, doubtful:true,
                 after:[], result:Cleared, form:[], letters:[]},
           Class),
    assertz(G:unread_class(Class)).

script_key(Script, Script) :-
    memberchk(Script, [latin, hanja, jamo, number, hashtag, other]),
    !.
script_key(Marks, Code) :-
    atom_codes(Marks, Codes),
    member(Code, Codes).

%!  link_class(+Grammar, +Class) is det.

link_class(G, Class) :-
    G:stem_allomorph(Class, Allomorph),
    _{after:After} :< Allomorph,
    stem_state(G, Allomorph, Features),
    state_number(G, Features, State),
    allomorph_tally(G, Allomorph, Tally),
    assertz(G:class_after(Class, After)),
    assertz(G:stem_class(Class, State, Tally)).
