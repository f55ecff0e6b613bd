:- module(kolag_numbers,
          [ text_aloud/3,               % +Grammar, +Text, -Spoken
            number_style/1,             % ?Style
            said/4,                     % +Style, +Grammar, +Written, -Said
            power/5,                    % +Grammar, ?Value, -Name, -One, -Gap
            counting_shape/4            % +Grammar, +Numeral, +Counter, -Shape
          ]).
:- encoding(utf8).
:- use_module(errors).
:- use_module(rewriting).

/** <module> Numbers in words

The lexicon's `aloud` rules find the numbers of a text, and name the style in which each is said.
*/

%!  text_aloud(+Grammar, +Text, -Spoken:string) is det.

text_aloud(G, Text, Spoken) :-
    findall(Pattern-Said, G:aloud(Pattern, Said), Rules),
    ( Rules == [] -> fail_with(lexicon, "the grammar has no aloud/2 fact, so it cannot read numbers", []) ; true ),
    string_codes(Text, Codes),
    ( member(Code, Codes), between(0'0, 0'9, Code) -> foldl(apply_rule(G), Rules, Codes, Result) ; Result = Codes ),
    string_codes(Spoken, Result).

apply_rule(G, Pattern-Said, Codes, Result) :-
    once(rewritten(Pattern, say(G, Said), Codes, Result)).

say(G, Said, Parts, Text) :-
    maplist(piece(G, Parts), Said, Pieces),
    atomics_to_string(Pieces, Text).

piece(_, _, text(Text), Text).
piece(G, Parts, part(Style, Label), Said) :-
    memberchk(Label-Written, Parts),
    said(Style, G, Written, Said).

%!  number_style(?Style) is nondet.
%
%   Any kind of `pronounced` fact is a style too.

number_style(Style) :-
    member(Style, [written, sino, native, counting, digits, dialled]).

%!  said(+Style, +Grammar, +Written:string, -Said:text) is det.
%
%   A number with no native name is Sino-Korean, and one past the highest power is read digit by digit.

said(written, _, Written, Written) :- !.
said(Style, G, Written, Said) :-
    memberchk(Style, [digits, dialled]),
    !,
    string_chars(Written, Digits),
    maplist(digit_name(G, Style), Digits, Names),
    atomics_to_string(Names, Said).
said(Style, G, Written, Said) :-
    memberchk(Style, [sino, native, counting]),
    !,
    (   string_length(Written, Length), Length =< 20, catch(number_string(Number, Written), _, fail), integer(Number)
    ->  ( Style \== sino, native(G, Style, Number, Native) -> Said = Native ; sino(G, Number, Said) )
    ;   said(digits, G, Written, Said)
    ).
said(Kind, G, Written, Said) :-
    downcase_atom(Written, Key),
    ( G:pronounced(Kind, Key, Listed) -> Said = Listed ; Said = Written ).

digit_name(G, Style, Digit, Name) :-
    once(( member(Kind, [Style, digit]), G:pronounced(Kind, Digit, Name) ; Name = Digit )).

sino(G, Number, Said) :-
    (   aggregate_all(max(Value), ( power(G, Value, _, _, _), Value =< Number ), Highest)
    ->  once(power(G, Highest, Name, One, Gap)),
        divmod(Number, Highest, Count, Rest),
        ( Count =:= 1, One == false -> Start = "" ; sino(G, Count, Start) ),
        ( Rest =:= 0 -> End = [] ; sino(G, Rest, Last), End = [Gap, Last] ),
        atomics_to_string([Start, Name|End], Said)
    ;   number_string(Number, Digits),
        said(digits, G, Digits, Said)
    ).

%!  power(+Grammar, ?Value:integer, -Name, -One:boolean, -Gap:string) is nondet.
%
%   Value is a power of ten with a name. One says whether a count of 1 is said before it, and Gap follows it.

power(G, Value, Name, One, Gap) :-
    G:myriad(Myriad),
    G:pronounced(zeros, Zeros, Name),
    atom_length(Zeros, Exponent),
    Exponent > 0,
    Value is 10 ^ Exponent,
    ( Value > Myriad -> One = true ; One = false ),
    ( Value >= Myriad -> Gap = " " ; Gap = "" ).

% Only the last word of a native numeral has a counting shape: 스무, but 스물한.
native(G, Style, Number, Said) :-
    (   format(atom(Key), "~d", [Number]), member(Kind, [Style, native]), G:pronounced(Kind, Key, Said)
    ->  true
    ;   Unit is Number mod 10,
        Tens is Number - Unit,
        Unit > 0,
        Tens > 0,
        native(G, native, Tens, Start),
        native(G, Style, Unit, End),
        atomics_to_string([Start, End], Said)
    ).

%!  counting_shape(+Grammar, +Numeral:string, +Counter:string, -Shape:string) is semidet.
%
%   Numeral ends in a native numeral that has another Shape before Counter.

counting_shape(G, Numeral, Counter, Shape) :-
    G:text_class(native_counter, Counters),
    atom_string(Name, Counter),
    memberchk(Name, Counters),
    G:pronounced(counting, Number, Short),
    G:pronounced(native, Number, Long),
    string_concat(Start, Long, Numeral),
    !,
    string_concat(Start, Short, Shape).
