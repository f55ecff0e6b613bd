:- module(kolag_analyzer,
          [ new_analyzer/2,             % +Grammar, -Handle
            release_analyzer/1,         % +Handle
            analyzer/2,                 % +Handle, -Analyzer
            add_user_facts/2,           % +Handle, +Facts
            user_stem/5,                % ?Handle, ?First, ?More, ?Rest, ?Stem
            stem_spelt/3,               % +Analyzer, +Surface, -Stem
            built_in_stem/3,            % +Analyzer, +Surface, -Stem
            with_masks/3                % +Analyzer0, +Masks, -Analyzer
          ]).
:- use_module(automaton).
:- use_module(costs).
:- use_module(dictionary).
:- use_module(entries).
:- use_module(errors).
:- use_module(hangul).
:- use_module(stems).
:- use_module(tokens).

/** <module> A grammar with a user's words

An analyzer is the term

    analyzer(Grammar, Words, Key, Masks, Longest, Bias, Overflow)

Words is its handle, or 0 while it has no words of its own. Key changes
whenever its answers may, and keys the memo of the lattice. The rest is copied
from the grammar to spare the search some look-ups.
*/

:- dynamic analyzer/2, user_stem/5, user_surface/3, replaced/3, grammar_key/2.

%!  analyzer(+Handle, -Analyzer) is semidet.

%!  user_stem(?Handle, ?First, ?More, ?Rest, ?Stem) is nondet.
%
%   The tokens [First|More] start with a user's stem, Surface-stem(Class, Cost, Form), and leave Rest.

%!  new_analyzer(+Grammar, -Handle) is det.

new_analyzer(G, Handle) :-
    fresh_number(Handle),
    ( grammar_key(G, Key) -> true ; Key = Handle, assertz(grammar_key(G, Key)) ),
    G:masks(Masks),
    G:dictionary(_, Longest, _),
    G:limits(Bias, Overflow),
    assertz(analyzer(Handle, analyzer(G, 0, Key, Masks, Longest, Bias, Overflow))).

fresh_number(Number) :-
    flag(kolag_analyzer, Last, Last + 1),
    Number is Last + 1.

%!  release_analyzer(+Handle) is det.

release_analyzer(Handle) :-
    retractall(analyzer(Handle, _)),
    retractall(user_stem(Handle, _, _, _, _)),
    retractall(user_surface(_, Handle, _)),
    retractall(replaced(_, Handle, _)).

%!  with_masks(+Analyzer0, +Masks, -Analyzer) is det.

with_masks(analyzer(G, Words, Key, _, Longest, Bias, Overflow), Masks,
           analyzer(G, Words, Key, Masks, Longest, Bias, Overflow)).

%!  add_user_facts(+Handle, +Facts:list(pair)) is det.
%
%   Facts holds a stem(Form, Category, Properties)-Place for each word. All are
%   checked before any is added. A word replaces the built-in stems of its form and tag.

add_user_facts(_, []) :- !.
add_user_facts(Handle, Facts) :-
    analyzer(Handle, Old),
    Old = analyzer(G, _, _, Masks, Longest, Bias, Overflow),
    findall(Word, ( member(Fact-Place, Facts), located(Place, user_word(G, Fact, Word)) ), Words),
    findall(Final, ( G:opening(Final, _), letter_kind(Final, final) ), Finals),
    fresh_number(Key),
    sig_atomic(( forall(member(Word, Words), add_word(G, Handle, Finals, Word)),
                 asserta(analyzer(Handle, analyzer(G, Handle, Key, Masks, Longest, Bias, Overflow))),
                 retractall(analyzer(Handle, Old))
               )).

user_word(G, Fact, word(Text, Tag, Items)) :-
    (   ( Fact = stem(Listed, Written, Properties) ; Fact = stem(Listed, Written), Properties = [] )
    ->  must_be(atom, Listed),
        must_be(atom, Written),
        must_be(list, Properties)
    ;   fail_with(argument, "expected stem(Form, Tag, Properties), found ~q", [Fact])
    ),
    downcase_atom(Written, Category),
    forall(( member(Key:_, Properties), memberchk(Key, [after, cats, role, context, context_tag, fresh, tag]) ),
           fail_with(argument, "'~w' belongs in a grammar, not in a word list", [Key])),
    unlisted_entry(G, Listed, Category, Properties, Cited),
    (   get_dict(citation, Cited, Citation), atom_concat(Form, Citation, Listed), Form \== ''
    ->  with_form(Cited, Form, Entry)
    ;   Form-Entry = Listed-Cited
    ),
    _{tag:Tag} :< Entry,
    usable_form(Form, Entry),
    atom_string(Form, Text),
    stem_items(G, Entry, Items).

usable_form(Form, Entry) :-
    atom_codes(Form, Codes),
    (   Codes == []
    ->  fail_with(argument, "the word is empty", [])
    ;   member(Code, Codes), ( Code =< 0x20 ; code_type(Code, space) )
    ->  fail_with(argument, "'~w' contains a space; list each part as a word of its own", [Form])
    ;   get_dict(citation, Entry, _), last(Codes, Last), \+ syllable(Last)
    ->  fail_with(argument, "'~w' must end in a Hangul syllable to conjugate", [Form])
    ;   true
    ).

add_word(G, Handle, Finals, word(Text, Tag, Items)) :-
    default_cost(G, user, Cost),
    term_hash(Text, Hash),
    ( replaced(Hash, Handle, Text-Tag) -> true ; assertz(replaced(Hash, Handle, Text-Tag)) ),
    forall(( member(stem(Class, Form, Surface), Items),
             Stem = Surface-stem(Class, Cost, Form),
             term_hash(Surface, SurfaceHash),
             \+ user_surface(SurfaceHash, Handle, Stem)
           ),
           ( assertz(user_surface(SurfaceHash, Handle, Stem)),
             word_tokens(G, Surface, Tokens),
             forall(closed_by(Tokens, Finals, First, More, Rest), assertz(user_stem(Handle, First, More, Rest, Stem)))
           )).

%!  stem_spelt(+Analyzer, +Surface:string, -Stem) is nondet.
%
%   As look_up/3, with the user's words first.

stem_spelt(Analyzer, Surface, Stem) :-
    arg(2, Analyzer, Handle),
    term_hash(Surface, Hash),
    ( user_surface(Hash, Handle, Surface-Stem) ; built_in_stem(Analyzer, Surface, Stem) ).

%!  built_in_stem(+Analyzer, +Surface:string, -Stem) is nondet.

built_in_stem(analyzer(G, Handle, _, _, _, _, _), Surface, Stem) :-
    look_up(G, Surface, Stem),
    (   Handle == 0
    ->  true
    ;   Stem = stem(Class, _, Form),
        term_hash(Form, Hash),
        \+ ( replaced(Hash, Handle, Form-Tag), G:stem_allomorph(Class, Allomorph), get_dict(tag, Allomorph, Tag) )
    ).
