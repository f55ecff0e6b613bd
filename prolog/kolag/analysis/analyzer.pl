:- module(kolag_analyzer,
          [ new_analyzer/2,             % +Grammar, -Handle
            release_analyzer/1,         % +Handle
            analyzer/2,                 % +Handle, -Analyzer
            add_user_facts/2,           % +Handle, +Facts
            user_stem/5,                % ?Handle, ?First, ?More, ?Rest, ?Stem
            stem_spelt/3,               % +Analyzer, +Surface, -Stem
            built_in_stem/3,            % +Analyzer, +Surface, -Stem
            replaced_stem/2,            % +Analyzer, +Stem
            with_masks/3                % +Analyzer0, +Masks, -Analyzer
          ]).
:- use_module('../compile/costs').
:- use_module('../compile/dictionary').
:- use_module('../core/errors').
:- use_module('../core/hangul').
:- use_module('../core/tokens').
:- autoload('../compile/stems', [stem_items/3, unlisted_entry/5]).
:- autoload('../source/entries', [with_form/3]).
:- autoload('../compile/automaton', [closed_by/5]).

/** <module> A grammar with a user's words

An analyzer is the term

    analyzer(Grammar, Words, Masks, Longest, Bias, Overflow, Memo)

Words is its handle, or 0 while it has no words of its own. Memo is the trie of
lattice.pl. The rest is copied from the grammar to spare the search some look-ups.
*/

:- dynamic current/2, user_stem/5, user_surface/3, replaced/3.

memo_limit(200000).

%!  analyzer(+Handle, -Analyzer) is semidet.
%
%   Call it for each piece of work: it starts the memo afresh when that is full.

analyzer(Handle, Analyzer) :-
    once(current(Handle, Current)),
    arg(7, Current, Memo),
    memo_limit(Limit),
    (   trie_property(Memo, node_count(Nodes)), Nodes > Limit
    ->  arg(2, Current, Words),
        renewed(Handle, Words, Analyzer)
    ;   Analyzer = Current
    ).

% The old memo goes when the atom garbage collector finds that no thread still uses it.
renewed(Handle, Words, Analyzer) :-
    trie_new(Memo),
    Analyzer = analyzer(G, Words, Masks, Longest, Bias, Overflow, Memo),
    Old = analyzer(G, _, Masks, Longest, Bias, Overflow, _),
    with_mutex(kolag_analyzer,
               sig_atomic(( once(clause(current(Handle, Old), true, Reference)),
                            asserta(current(Handle, Analyzer)),
                            erase(Reference)
                          ))).

%!  user_stem(?Handle, ?First, ?More, ?Rest, ?Stem) is nondet.
%
%   The tokens [First|More] start with a user's stem, Surface-stem(Class, Cost, Form), and leave Rest.

%!  new_analyzer(+Grammar, -Handle) is det.

new_analyzer(G, Handle) :-
    flag(kolag_analyzer, Last, Last + 1),
    Handle is Last + 1,
    G:masks(Masks),
    G:dictionary(_, Longest, _),
    G:limits(Bias, Overflow),
    trie_new(Memo),
    assertz(current(Handle, analyzer(G, 0, Masks, Longest, Bias, Overflow, Memo))).

%!  release_analyzer(+Handle) is det.

release_analyzer(Handle) :-
    retractall(current(Handle, _)),
    retractall(user_stem(Handle, _, _, _, _)),
    retractall(user_surface(_, Handle, _)),
    retractall(replaced(_, Handle, _)).

%!  with_masks(+Analyzer0, +Masks, -Analyzer) is det.

with_masks(analyzer(G, Words, _, Longest, Bias, Overflow, Memo), Masks,
           analyzer(G, Words, Masks, Longest, Bias, Overflow, Memo)).

%!  add_user_facts(+Handle, +Facts:list(pair)) is det.
%
%   Facts holds a stem(Form, Category, Properties)-Place for each word. All are
%   checked before any is added. A word replaces the built-in stems of its form and tag.

add_user_facts(_, []) :- !.
add_user_facts(Handle, Facts) :-
    analyzer(Handle, Analyzer),
    arg(1, Analyzer, G),
    findall(Word, ( member(Fact-Place, Facts), located(Place, user_word(G, Fact, Word)) ), Words),
    findall(Final, ( G:opening(Final, _), letter_kind(Final, final) ), Finals),
    sig_atomic(( forall(member(Word, Words), add_word(G, Handle, Finals, Word)), renewed(Handle, Handle, _) )).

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
    maplist(default_cost(G), [user, user_character], [Base, Each]),
    string_length(Text, Length),
    Cost is Base + Each * (Length - 1),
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

built_in_stem(Analyzer, Surface, Stem) :-
    arg(1, Analyzer, G),
    look_up(G, Surface, Stem),
    \+ replaced_stem(Analyzer, Stem).

%!  replaced_stem(+Analyzer, +Stem) is semidet.
%
%   The user has a word of the same form and tag.

replaced_stem(analyzer(G, Handle, _, _, _, _, _), stem(Class, _, Form)) :-
    term_hash(Form, Hash),
    replaced(Hash, Handle, Form-Tag),
    G:stem_allomorph(Class, Allomorph),
    get_dict(tag, Allomorph, Tag),
    !.
