:- module(kolag_check,
          [ word_verdict/4,             % +Analyzer, +Options, +Word, -Verdict
            likely_near_miss/4          % +Analyzer, +Language, +Word, -Fault
          ]).
:- encoding(utf8).
:- use_module('../analysis/analysis').
:- use_module('../core/errors').
:- use_module(corrections).
:- use_module(near_miss).

/** <module> Whether a word is well-formed, why not, and what was meant

The likeliest account of the word decides: a reading of the grammar's, a reading
with mistakes or missing spaces, a slip of letters, a near miss, or an unknown stem.
*/

% Slips and near misses are sought in a word of at most this many characters.
longest_mended(24).
most_readings(4).

%!  word_verdict(+Analyzer, +Options, +Word:string, -Verdict) is det.
%
%   Verdict is `ok` or ill_formed(Longest, Fault), with Fault as in corrections.pl. Options:
%
%     - language(Language): `en` or `ko`
%     - trust(true): any reading of the grammar's makes Word well-formed, however far-fetched

word_verdict(Analyzer, Options, Word, Verdict) :-
    option(language(Language), Options, en),
    known_name(language, Language, [en, ko]),
    chart_paths(Analyzer, [keep(1)], Word, Known),
    (   Known = [path(Least, _, _, _)]
    ->  ( \+ option(trust(true), Options), known_fault(Analyzer, Language, Word, Least, _-Fault) -> true ; Fault = none )
    ;   likeliest_fault(Analyzer, Language, Word, Fault)
    ),
    (   Fault == none
    ->  Verdict = ok
    ;   ( spaced(Word) -> Longest = "" ; shorter_start(Analyzer, Word, Longest) ),
        Verdict = ill_formed(Longest, Fault)
    ).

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

likeliest_fault(Analyzer, Language, Word, Fault) :-
    unknown_limit(Analyzer, Word, Limit),
    findall(Cost-Found, ( any_fault(Analyzer, Language, Word, Cost-Found), Cost =< Limit ), Faults),
    (   keysort(Faults, [_-Likeliest|_])
    ->  Fault = Likeliest
    ;   once(no_diagnosis(Word, Language, Format)),
        atomic_list_concat(Parts, '{word}', Format),
        atomic_list_concat(Parts, Word, Reason),
        atom_string(Reason, Text),
        Fault = fault(none, reason(none, Text), [])
    ).

% A diagnosis is likely if it costs no more than taking the word for an unknown one.
unknown_limit(Analyzer, Word, Limit) :-
    ( chart_paths(Analyzer, [keep(1), guesses([unknown])], Word, [path(Cost, _, _, _)]) -> Limit = Cost ; Limit = inf ).

any_fault(Analyzer, Language, Word, Fault) :-
    \+ spaced(Word),
    (   known_fault(Analyzer, Language, Word, inf, Fault)
    ;   mendable(Word),
        (   near_misses(Analyzer, Language, Word, [Fault|_])
        ;   slip_fault(Analyzer, Language, Word, Fault)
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
    near_misses(Analyzer, Language, Word, [Cost-Fault|_]),
    Fault = fault(_, _, [_|_]),
    unknown_limit(Analyzer, Word, Limit),
    Cost =< Limit.

no_diagnosis("", en, 'the word is empty').
no_diagnosis("", ko, '낱말이 비어 있습니다').
no_diagnosis(Word, en, 'this is more than one word; check each word on its own') :- spaced(Word).
no_diagnosis(Word, ko, '한 낱말이 아닙니다. 낱말을 하나씩 검사하십시오') :- spaced(Word).
no_diagnosis(_, en, '{word} is not a known word').
no_diagnosis(_, ko, '사전에 없는 낱말입니다: {word}').
