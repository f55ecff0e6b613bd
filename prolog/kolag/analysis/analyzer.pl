:- module(kolag_analyzer,
          [ new_analyzer/2,             % +Grammar, -Handle
            release_analyzer/1,         % +Handle
            analyzer/2,                 % +Handle, -Analyzer
            add_stems/2,                % +Handle, +Words
            user_words/2,               % +Handle, -Words
            vocabulary/2,               % +Analyzer, -Name
            has_user_words/1,           % +Analyzer
            user_gloss/4,               % +Grammar, +Form, +Allomorph, -Gloss
            stem_spelt/3,               % +Analyzer, +Surface, -Stem
            known_stem/3,               % +Analyzer, +Line, -Stem
            longest_stem/2              % +Analyzer, -Characters
          ]).
:- use_module('../compile/dictionary').

/** <module> A grammar with a user's words

An analyzer is the term analyzer(Grammar, Handle). A user's word is a
word(Surface, stem(Class, Cost, Form), Gloss) for each of its allomorphs.
*/

:- dynamic current/3, user_stem/5, edition/2.

%!  new_analyzer(+Grammar, -Handle) is det.

new_analyzer(G, Handle) :-
    flag(kolag_analyzer, Last, Last + 1),
    Handle is Last + 1,
    G:dictionary(_, Longest, _),
    assertz(current(Handle, G, Longest)).

%!  analyzer(+Handle, -Analyzer) is semidet.
%
%   Until backtracking undoes this call, stems show the glosses of its user's words.

analyzer(Handle, analyzer(G, Handle)) :-
    once(current(Handle, G, _)),
    b_setval(kolag_handle, Handle).

%!  release_analyzer(+Handle) is det.

release_analyzer(Handle) :-
    retractall(current(Handle, _, _)),
    retractall(edition(Handle, _)),
    retractall(user_stem(_, Handle, _, _, _)).

%!  longest_stem(+Analyzer, -Characters) is det.

longest_stem(analyzer(_, Handle), Longest) :-
    once(current(Handle, _, Longest)).

%!  add_stems(+Handle, +Words:list) is det.
%
%   A word that the analyzer has already takes the new cost and gloss.

add_stems(Handle, Words) :-
    once(current(Handle, G, Before)),
    foldl(longer, Words, Before, Longest),
    flag(kolag_edition, Edition, Edition + 1),
    sig_atomic(( maplist(add_stem(Handle), Words),
                 retractall(edition(Handle, _)),
                 assertz(edition(Handle, Edition)),
                 retractall(current(Handle, _, _)),
                 assertz(current(Handle, G, Longest))
               )).

longer(word(Surface, _, _), Longest0, Longest) :-
    string_length(Surface, Length),
    Longest is max(Longest0, Length).

add_stem(Handle, word(Surface, Stem, Gloss)) :-
    term_hash(Surface, Hash),
    Stem = stem(Class, _, Form),
    retractall(user_stem(Hash, Handle, Surface, stem(Class, _, Form), _)),
    assertz(user_stem(Hash, Handle, Surface, Stem, Gloss)).

%!  user_words(+Handle, -Words:list) is det.

user_words(Handle, Words) :-
    findall(word(Surface, Stem, Gloss), user_stem(_, Handle, Surface, Stem, Gloss), Words).

%!  vocabulary(+Analyzer, -Name) is det.
%
%   Analyzers have the same words if they have the same Name, which changes as words are added.

vocabulary(analyzer(G, Handle), Name) :-
    ( edition(Handle, Edition) -> Name = Edition ; Name = G ).

%!  has_user_words(+Analyzer) is semidet.

has_user_words(analyzer(_, Handle)) :-
    once(edition(Handle, _)).

%!  user_gloss(+Grammar, +Form:string, +Allomorph, -Gloss) is semidet.
%
%   Glosses are kept apart from classes, which a long list would otherwise multiply.

user_gloss(G, Form, Allomorph, Gloss) :-
    nb_current(kolag_handle, Handle),
    own_stem(analyzer(G, Handle), Form, Own, Gloss),
    get_dict(template, Allomorph, Template),
    get_dict(template, Own, Template),
    !.

own_stem(analyzer(G, Handle), Form, Allomorph, Gloss) :-
    term_hash(Form, Hash),
    user_stem(Hash, Handle, Form, stem(Class, _, Form), Gloss),
    G:stem_allomorph(Class, Allomorph).

%!  stem_spelt(+Analyzer, +Surface:string, -Stem) is nondet.
%!  known_stem(+Analyzer, +Line, -Stem) is nondet.
%
%   As line_stem/2, with the user's words first. Their cost is user(Added).
%   Each hides the built-in stem that it repeats, and one of a replacing class hides all of its form and tag.

stem_spelt(Analyzer, Surface, Stem) :-
    arg(1, Analyzer, G),
    look_up(G, Surface, Line),
    known_stem(Analyzer, Line, Stem).

known_stem(Analyzer, Line, Stem) :-
    ( has_user_words(Analyzer) -> merged_stem(Analyzer, Line, Stem) ; line_stem(Line, Stem) ).

merged_stem(analyzer(_, Handle), line(Surface, _), stem(Class, user(Cost), Form)) :-
    term_hash(Surface, Hash),
    user_stem(Hash, Handle, Surface, stem(Class, Cost, Form), _).
merged_stem(Analyzer, Line, Stem) :-
    Analyzer = analyzer(G, Handle),
    Line = line(Surface, _),
    line_stem(Line, Stem),
    Stem = stem(Class, _, Form),
    \+ ( term_hash(Surface, Hash), user_stem(Hash, Handle, Surface, stem(Class, _, Form), _) ),
    \+ ( own_stem(Analyzer, Form, Own, _),
         get_dict(replaces, Own, true),
         G:stem_allomorph(Class, Allomorph),
         get_dict(tag, Allomorph, Tag),
         get_dict(tag, Own, Tag)
       ).
