:- module(kolag_readable,
          [ readable_stem/2,            % +Form, +Entry
            readable_affix/1            % +Form
          ]).
:- use_module('../core/errors').
:- use_module('../core/hangul').

/** <module> Refusing an entry that analysis could never find

Analysis cuts a word only between modern Hangul syllables, before their finals,
and where the script changes. Old letters count as another script.
*/

%!  readable_stem(+Form:atom, +Entry:dict) is det.
%
%   @throws an `argument` error if the stem has a letter that stands alone, or conjugates and ends in no syllable.

readable_stem(Form, Entry) :-
    get_dict(form, Entry, Letters),
    syllables(Letters, Composed),
    atom_codes(Form, Codes),
    (   member(Letter, Composed), \+ syllable(Letter), \+ memberchk(Letter, Codes)
    ->  written([Letter], Lone),
        fail_with(argument, "the stem '~w' has a lone ~w; write an old syllable in conjoining jamo", [Form, Lone])
    ;   get_dict(citation, Entry, _), last(Composed, Last), \+ syllable(Last)
    ->  fail_with(argument, "the stem '~w' must end in a modern Hangul syllable to conjugate", [Form])
    ;   true
    ).

%!  readable_affix(+Form:atom) is det.
%
%   @throws an `argument` error unless the affix is in modern Hangul.

readable_affix(Form) :-
    letters(Form, Letters),
    (   member(Letter, Letters), letter_kind(Letter, other)
    ->  fail_with(argument, "the affix '~w' must be in modern Hangul, or no word that has it could be analysed", [Form])
    ;   true
    ).
