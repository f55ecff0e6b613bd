:- module(kolag_check,
          [ word_verdict/4,             % +Analyzer, +Options, +Word, -Verdict
            likely_near_miss/4          % +Analyzer, +Language, +Word, -Fault
          ]).
:- encoding(utf8).
:- use_module('../analysis/analysis').
:- use_module('../core/errors').
:- use_module('../core/hangul').
:- use_module(corrections).
:- use_module(matching).
:- use_module(near_miss).
:- use_module(rule_faults).
:- use_module(typos).

/** <module> Whether a word is well-formed, why not, and what was meant

A rule of proofreading that fits the word decides. Otherwise its likeliest account does: a reading
of the grammar's, a reading with mistakes or missing spaces, a typo, a near miss, or an unknown stem.
*/

% Typos and near misses are sought in a word of at most this many characters.
longest_mended(24).
most_readings(4).
% A rule's correction is checked in its turn, this many times at most.
most_rounds(3).

%!  word_verdict(+Analyzer, +Options, +Word:string, -Verdict) is det.
%
%   Verdict is `ok` or ill_formed(Longest, Fault), with Fault as in corrections.pl. Options:
%
%     - language(Language): `en` or `ko`
%     - trust(true): the proofreader has had its say, so any reading of the grammar's makes
%       Word well-formed, and neither rules nor slips of the keys are tried

word_verdict(Analyzer, Options, Word, Verdict) :-
    option(language(Language), Options, en),
    known_name(language, Language, [en, ko]),
    most_rounds(Rounds),
    (   option(trust(true), Options)
    ->  ( chart_paths(Analyzer, [keep(1)], Word, [_]) -> Found = none ; likeliest_fault(Analyzer, Language, [ear], Word, Found) )
    ;   word_fault(Analyzer, Language, Rounds, Word, Found)
    ),
    (   Found == none
    ->  Verdict = ok
    ;   ( spaced(Word) -> Longest = "" ; shorter_start(Analyzer, Word, Longest) ),
        cited(Analyzer, Word, Found, Fault),
        Verdict = ill_formed(Longest, Fault)
    ).

word_fault(Analyzer, Language, Rounds, Word, Fault) :-
    chart_paths(Analyzer, [keep(1)], Word, Known),
    (   \+ spaced(Word),
        rule_fault(Analyzer, Language, Word, Origin, Found),
        stands(Analyzer, Known, Origin, Word, Found)
    ->  Found = fault(Rule, Reason, [Corrected]),
        settled(Analyzer, Rounds, Corrected, Settled),
        Fault = fault(Rule, Reason, [Settled])
    ;   Known = [path(Least, _, _, _)]
    ->  (   known_fault(Analyzer, Language, Word, Least, _-Found),
            ( spacing(Analyzer, Found) -> Origin = missing_space ; Origin = wrong_shape ),
            stands(Analyzer, Known, Origin, Word, Found)
        ->  Fault = Found
        ;   Fault = none
        )
    ;   likeliest_fault(Analyzer, Language, [ear], Word, Found),
        (   Found = fault(Rule, _, [First|_]), Rule \== none, \+ spaced(First)
        ->  Fault = Found                               % so many words are one key away that a listed mistake comes first
        ;   likeliest_fault(Analyzer, Language, [ear, keys], Word, Fault)
        )
    ).

% No guard drops the fault. A space that is never sure does not outweigh a reading of the grammar's either.
stands(Analyzer, Known, Origin, Word, Fault) :-
    Fault = fault(Rule, _, [Corrected|_]),
    \+ (   ( Action = allow ; Known \== [], spacing(Analyzer, Fault), Action = unsure ),
           guarded(Analyzer, Action, [Rule, Origin], Word, Corrected)
       ).

spacing(Analyzer, fault(Rule, _, _)) :-
    arg(1, Analyzer, G),
    G:mistake_rule(Rule, About),
    get_dict(kind, About, spacing).

settled(Analyzer, Rounds, Text, Settled) :-
    split_string(Text, " ", "", Words),
    Left is Rounds - 1,
    maplist(settled_word(Analyzer, Left), Words, Mended),
    atomic_list_concat(Mended, ' ', Joined),
    atom_string(Joined, Settled).

settled_word(Analyzer, Rounds, Word, Mended) :-
    ( Rounds > 0, word_fault(Analyzer, en, Rounds, Word, fault(Rule, _, [First|_])), Rule \== none -> Mended = First ; Mended = Word ).

% The reason of a mistake cites its article, and may name the headword. A requirement of the grammar is its own authority.
cited(Analyzer, Word, fault(Rule, reason(none, Text), Suggestions), fault(Rule, reason(none, Cited), Suggestions)) :-
    arg(1, Analyzer, G),
    G:mistake_rule(Rule, About),
    !,
    get_dict(article, About, Article),
    ( Article == '' -> Format = Text ; format(string(Format), "~w (~w)", [Text, Article]) ),
    Suggestions = [Corrected|_],
    headword(Analyzer, Word, Corrected, Headword),
    with_word(Format, Headword, Cited).
cited(_, _, Fault, Fault).

headword(Analyzer, Word, Corrected, Headword) :-
    (   likeliest_steps(Analyzer, [doubtful, unknown], Corrected, Steps)
    ->  first_change(Word, Corrected, Place),
        step_at(Steps, Place, step(_, Morpheme, _, _)),
        get_dict(form, Morpheme, Letters),
        written(Letters, Form),
        ( get_dict(citation, Morpheme, Ending) -> string_concat(Form, Ending, Headword) ; Headword = Form )
    ;   Headword = Corrected
    ).

with_word(Format, Word, Text) :-
    atomic_list_concat(Parts, '{word}', Format),
    atomic_list_concat(Parts, Word, Filled),
    atom_string(Filled, Text).

shorter_start(Analyzer, Word, Start) :-
    longest_start(Analyzer, Word, Longest),
    ( Longest == Word, sub_string(Word, 0, _, 1, Shorter) -> longest_start(Analyzer, Shorter, Start) ; Start = Longest ).

% The likeliest reading has a fault, and costs less than Limit.
known_fault(Analyzer, Language, Word, Limit, Cost-Fault) :-
    most_readings(Most),
    chart_paths(Analyzer, [keep(Most), guesses([doubtful, space])], Word, Paths),
    member(path(Cost, Items, _, _), Paths),
    Cost =< Limit,
    path_fault(Analyzer, Language, Items, Fault),
    !.

likeliest_fault(Analyzer, Language, Slips, Word, Fault) :-
    unknown_limit(Analyzer, Word, Limit),
    findall(Cost-Found, ( any_fault(Analyzer, Language, Slips, Word, Cost-Found), Cost =< Limit ), Faults),
    (   keysort(Faults, [_-Likeliest|_])
    ->  Fault = Likeliest
    ;   once(no_diagnosis(Word, Language, Format)),
        with_word(Format, Word, Text),
        Fault = fault(none, reason(none, Text), [])
    ).

% A diagnosis is likely if it costs no more than taking the word for an unknown one.
unknown_limit(Analyzer, Word, Limit) :-
    ( chart_paths(Analyzer, [keep(1), guesses([unknown])], Word, [path(Cost, _, _, _)]) -> Limit = Cost ; Limit = inf ).

any_fault(Analyzer, Language, Slips, Word, Fault) :-
    \+ spaced(Word),
    (   known_fault(Analyzer, Language, Word, inf, Fault)
    ;   mendable(Word),
        (   near_miss(Analyzer, Language, Word, _, Fault)
        ;   member(Slip, Slips),
            typo_fault(Analyzer, Language, Slip, Word, Fault)
        )
    ).

mendable(Word) :-
    string_length(Word, Length),
    longest_mended(Longest),
    Length =< Longest.

%!  likely_near_miss(+Analyzer, +Language, +Word:string, -Fault) is semidet.
%
%   Fault is the likeliest near miss, if that has a suggestion and is likelier than an unknown stem.

likely_near_miss(Analyzer, Language, Word, Fault) :-
    mendable(Word),
    near_miss(Analyzer, Language, Word, _, Cost-Fault),
    Fault = fault(_, _, [_|_]),
    unknown_limit(Analyzer, Word, Limit),
    Cost =< Limit.

no_diagnosis("", en, 'the word is empty').
no_diagnosis("", ko, '낱말이 비어 있습니다').
no_diagnosis(Word, en, 'this is more than one word; check each word on its own') :- spaced(Word).
no_diagnosis(Word, ko, '한 낱말이 아닙니다. 낱말을 하나씩 검사하십시오') :- spaced(Word).
no_diagnosis(_, en, '{word} is not a known word').
no_diagnosis(_, ko, '사전에 없는 낱말입니다: {word}').
