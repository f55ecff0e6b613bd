:- module(kolag,
          [ analyze/2,                  % +Word, -Reading
            analyze/3,                  % +Word, -Reading, +Options
            generate/3,                 % ?Lemma, +Features, ?Form
            generate/4,                 % ?Lemma, +Features, ?Form, +Options
            paradigm/3,                 % +Lemma, ?Features, -Form
            paradigm/4,                 % +Lemma, ?Features, -Form, +Options
            longest/2,                  % +Word, -Start
            longest/3,                  % +Word, -Start, +Options
            join/2,                     % ?Morphemes, ?Form
            join/3,                     % ?Morphemes, ?Form, +Options
            attach/3,                   % ?Word, ?Particle, ?Attached
            read_aloud/2,               % +Text, -Spoken
            pronounce/2,                % +Text, -Sounds
            restyle/3,                  % +Phrase, +Level, -Restyled
            case_frame/2,               % ?Lemma, ?Frame
            stem/3,                     % ?Form, ?Tag, ?Properties
            stem/4,                     % ?Form, ?Tag, ?Properties, +Options
            affix/3,                    % ?Form, ?Tag, ?Properties
            affix/4,                    % ?Form, ?Tag, ?Properties, +Options
            word_form//3,               % ?Lemma, ?Features, ?Form
            word_form//4,               % ?Lemma, ?Features, ?Form, +Options
            check_word/2,               % +Word, -Verdict
            check_word/3                % +Word, -Verdict, +Options
          ]).
:- encoding(utf8).
:- use_module(kolag/analysis/analysis).
:- use_module(kolag/analysis/analyzer).
:- use_module(kolag/analysis/user_words).
:- use_module(kolag/checking/check).
:- use_module(kolag/checking/near_miss).
:- use_module(kolag/core/combine).
:- use_module(kolag/compile/grammar).
:- use_module(kolag/core/hangul).
:- use_module(kolag/generation/frames).
:- use_module(kolag/generation/paradigm).
:- use_module(kolag/core/numbers).
:- use_module(kolag/generation/pronounce).
:- use_module(kolag/generation/reading).
:- use_module(kolag/generation/restyle).
:- use_module(kolag/relations/backwards).
:- use_module(kolag/relations/forms).
:- use_module(kolag/relations/joining).
:- use_module(kolag/relations/lexicon).
:- use_module(kolag/relations/word_form).
:- use_module(kolag/source/source).
:- use_module(kolag/analysis/yale).

/** <module> Korean word forms: analyse, generate, check

```
?- generate(돕다, [level(polite), tense(past)], Form).
Form = 도왔어요.
```

Words and forms are atoms, and answers come on backtracking. Where a predicate
takes Options, these choose the analyzer:

  - grammar(+NameOrFolder): `standard` (the default), `lee1995`, or a folder of facts
  - lexicon(+Files): files of stem/3 facts to add

A grammar and its files are read once in a session. A bad call or source throws
error(kolag_error(Kind, Message), _).
*/

:- dynamic chosen/2.

%!  analyze(+Word, -Reading:dict) is nondet.
%!  analyze(+Word, -Reading:dict, +Options) is nondet.
%
%   Reading is a reading of Word, the likeliest first. Its keys are `surface`,
%   `lemma`, `morphemes`, `features`, `guessed` and `derivation`. More options:
%
%     - guess(true): also guess at unknown stems
%     - roman(true): Word is in Lee's modified Yale

analyze(Word, Reading) :-
    analyze(Word, Reading, []).

analyze(Word, Reading, Options) :-
    options_analyzer(Options, Analyzer, G),
    option(guess(Guess), Options, false),
    hangul_word(Analyzer, Word, Options, Hangul),
    word_paths(Analyzer, Guess, Hangul, Paths),
    member(Path, Paths),
    path_reading(G, Path, Reading).

%!  generate(?Lemma, +Features:list, ?Form) is nondet.
%!  generate(?Lemma, +Features:list, ?Form, +Options) is nondet.
%
%   Form is a standard spelling of Lemma with Features, the usual one first.
%   Features may include construction(Names), unimorph(Tags) and contraction(full) or contraction(short).
%   An unbound value is enumerated, or read off Form. Fails if there is no such form.
%
%   @throws an instantiation error if Lemma and Form are both unbound.

generate(Lemma, Features, Form) :-
    generate(Lemma, Features, Form, []).

generate(Lemma, Features, Form, Options) :-
    options_analyzer(Options, Analyzer, _),
    lemma_form(Analyzer, Lemma, Features, Form).

%!  case_frame(?Lemma, ?Frame:list(list)) is nondet.
%
%   Frame has the particles that each argument of one sense of a predicate may take.

case_frame(Lemma, Frame) :-
    options_analyzer([], _, G),
    lemma_frame(G, Lemma, Frame).

%!  stem(?Form, ?Tag, ?Properties:list) is nondet.
%!  stem(?Form, ?Tag, ?Properties:list, +Options) is nondet.
%
%   The lexicon has this stem. Properties are Name:Value; if they are given, it has at least those.

stem(Form, Tag, Properties) :-
    stem(Form, Tag, Properties, []).

stem(Form, Tag, Properties, Options) :-
    options_analyzer(Options, Analyzer, _),
    lexicon_stem(Analyzer, Form, Tag, Properties).

%!  affix(?Form, ?Tag, ?Properties:list) is nondet.
%!  affix(?Form, ?Tag, ?Properties:list, +Options) is nondet.
%
%   As stem/3, for each reading of an affix. Form is the shape in which it is listed.

affix(Form, Tag, Properties) :-
    affix(Form, Tag, Properties, []).

affix(Form, Tag, Properties, Options) :-
    options_analyzer(Options, Analyzer, _),
    lexicon_affix(Analyzer, Form, Tag, Properties).

%!  paradigm(+Lemma, ?Features:list, -Form) is nondet.
%!  paradigm(+Lemma, ?Features:list, -Form, +Options) is nondet.
%
%   Form is any inflected form of Lemma, and Features are its features. If
%   Features is given, Form has at least those. The option depth(+Steps)
%   replaces the grammar's depth bound.

paradigm(Lemma, Features, Form) :-
    paradigm(Lemma, Features, Form, []).

paradigm(Lemma, Features, Form, Options) :-
    options_analyzer(Options, Analyzer, G),
    G:depth_bound(Default),
    option(depth(Bound), Options, Default),
    must_be(between(1, 1000), Bound),
    ( is_list(Features) -> include(ground, Features, Given) ; Given = [] ),
    wanted_features(G, Given, Wanted),
    text_to_string(Lemma, Text),
    unless_ill_formed(paradigm_plans(Analyzer, Text, Given, Plans)),
    plans_items(G, Plans, Bound, form(Surface, _, Found)),
    unifies(Wanted, Found),
    atom_string(Form, Surface),
    public_features(G, Found, All),
    ( is_list(Features) -> exclude(ground, Features, Open), subset(Open, All) ; Features = All ).

%!  longest(+Word, -Start) is semidet.
%!  longest(+Word, -Start, +Options) is semidet.
%
%   Start is the longest well-formed word that Word begins with. Takes roman(true).

longest(Word, Start) :-
    longest(Word, Start, []).

longest(Word, Start, Options) :-
    options_analyzer(Options, Analyzer, _),
    hangul_word(Analyzer, Word, Options, Hangul),
    longest_start(Analyzer, Hangul, Text),
    Text \== "",
    atom_string(Start, Text).

%!  join(?Morphemes:list, ?Form) is nondet.
%!  join(?Morphemes:list, ?Form, +Options) is nondet.
%
%   Form is a spelling of Morphemes, a list of Form/Tag. Takes contraction(Which).
%
%   @throws an instantiation error if Form is unbound, and so is a stem or the length of the list.

join(Morphemes, Form) :-
    join(Morphemes, Form, []).

join(Morphemes, Form, Options) :-
    options_analyzer(Options, Analyzer, _),
    option(contraction(Contraction), Options, any),
    must_be(atom, Contraction),
    morphemes_form(Analyzer, Morphemes, Contraction, Form).

%!  attach(+Word, +Particle, ?Attached) is semidet.
%!  attach(?Word, ?Particle, ?Attached) is nondet.
%
%   Attached is Word with the shape of Particle that suits how Word is read aloud.
%
%   @throws an instantiation error if Word and Attached are both unbound.

attach(Word, Particle, Attached) :-
    options_analyzer([], Analyzer, _),
    word_particle(Analyzer, Word, Particle, Attached).

%!  read_aloud(+Text, -Spoken) is det.
%
%   Spoken is Text with its numbers spelt out as they are read.

read_aloud(Text, Spoken) :-
    options_analyzer([], Analyzer, G),
    hangul_word(Analyzer, Text, [], Hangul),
    text_aloud(G, Hangul, String),
    atom_string(Spoken, String).

%!  pronounce(+Text, -Sounds) is det.
%
%   Sounds is the standard pronunciation of a word or phrase, in Hangul.

pronounce(Text, Sounds) :-
    options_analyzer([], Analyzer, _),
    hangul_word(Analyzer, Text, [], Hangul),
    text_pronounced(Analyzer, Hangul, String),
    atom_string(Sounds, String).

%!  restyle(+Phrase, +Level, -Restyled) is det.
%
%   Restyled is a word or a sentence in Level: `deferential`, `polite`, `intimate` or `plain`, or its Korean name.

restyle(Phrase, Level, Restyled) :-
    options_analyzer([], Analyzer, _),
    hangul_word(Analyzer, Phrase, [], Text),
    must_be(atom, Level),
    restyled_phrase(Analyzer, Text, Level, String),
    atom_string(Restyled, String).

%!  word_form(?Lemma, ?Features:list, ?Form)// is nondet.
%!  word_form(?Lemma, ?Features:list, ?Form, +Options)// is nondet.
%
%   The word grammar, over a list of Morpheme/Tag. They spell Form, which is
%   a form of Lemma with at least Features. An unbound value is read off it.
%
%   @throws an instantiation error if the first morpheme, Lemma and Form are all unbound.

word_form(Lemma, Features, Form) -->
    word_form(Lemma, Features, Form, []).

word_form(Lemma, Features, Form, Options) -->
    { options_analyzer(Options, Analyzer, _) },
    tagged_word(Analyzer, Lemma, Features, Form).

%!  check_word(+Word, -Verdict:dict) is det.
%!  check_word(+Word, -Verdict:dict, +Options) is det.
%
%   The keys of Verdict are `ok`, `longest`, `feature`, `reason` and `suggestions`.
%   The option language(ko) gives the reason in Korean.

check_word(Word, Verdict) :-
    check_word(Word, Verdict, []).

check_word(Word, Verdict, Options) :-
    options_analyzer(Options, Analyzer, _),
    hangul_word(Analyzer, Word, Options, Hangul),
    option(language(Language), Options, en),
    word_verdict(Analyzer, [language(Language)], Hangul, Found),
    (   Found = ill_formed(Start, fault(_, reason(Feature, Reason), Texts))
    ->  Ok = false
    ;   Ok-Start-Feature-Reason-Texts = true-Hangul-none-""-[]
    ),
    maplist(atom_string, [Longest|Suggestions], [Start|Texts]),
    Verdict = verdict{ok:Ok, longest:Longest, feature:Feature, reason:Reason, suggestions:Suggestions}.

hangul_word(Analyzer, Word, Options, Hangul) :-
    text_to_string(Word, Text),
    (   option(roman(true), Options)
    ->  roman_word(Analyzer, Text, Hangul)
    ;   string_codes(Text, Codes),
        syllables(Codes, Composed),
        string_codes(Hangul, Composed)
    ).

options_analyzer(Options, Analyzer, G) :-
    must_be(list, Options),
    option(grammar(Name), Options, standard),
    option(lexicon(Files), Options, []),
    with_mutex(kolag_options, chosen_handle(Name-Files, Handle)),
    once(analyzer(Handle, Analyzer)),
    arg(1, Analyzer, G).

chosen_handle(Key, Handle) :-
    chosen(Key, Handle),
    !.
chosen_handle(Name-Files, Handle) :-
    must_be(list, Files),
    open_grammar(Name, G),
    findall(Facts, ( member(File, Files), file_text(File, Text), text_facts(File, Text, Facts) ), Lists),
    append(Lists, All),
    new_analyzer(G, Handle),
    catch(add_user_facts(Handle, All), Error, ( release_analyzer(Handle), throw(Error) )),
    assertz(chosen(Name-Files, Handle)).
