:- module(kolag_matching,
          [ likeliest_steps/4,          % +Analyzer, +Guesses, +Text, -Steps
            matches/4,                  % +Pattern, +Change, +Steps, -Match
            first_change/3,             % +Word, +Corrected, -Place
            step_at/3,                  % +Steps, +Place, -Step
            guarded/5                   % +Analyzer, +Action, +Names, +Word, +Corrected
          ]).
:- use_module('../analysis/analysis').
:- use_module('../analysis/paths').
:- use_module('../core/hangul').
:- use_module('../source/patterns').

/** <module> The patterns of proofreading rules, tested on the reading of one word

A step is step(Item, Morpheme, Gap, From-To). Gap is `space` at the start of a word, `missing` where the
reading assumes a space, and else `solid`. Places count letters, and no spaces.
*/

%!  likeliest_steps(+Analyzer, +Guesses:list, +Text:string, -Steps) is semidet.

likeliest_steps(Analyzer, Guesses, Text, Steps) :-
    arg(1, Analyzer, G),
    split_string(Text, " ", "", Words),
    maplist(likeliest_items(Analyzer, Guesses), Words, Lists),
    append(Lists, Items),
    steps(Items, G, space, 0, Steps).

likeliest_items(Analyzer, Guesses, Word, [start|Items]) :-
    chart_paths(Analyzer, [keep(1), guesses(Guesses)], Word, [path(_, Items, _, _)]).

steps([], _, _, _, []).
steps([Item|Items], G, Gap, From, Steps) :-
    (   memberchk(Item-Next, [start-space, space-missing])
    ->  steps(Items, G, Next, From, Steps)
    ;   item_morpheme(G, Item, Morpheme),
        get_dict(letters, Morpheme, Letters),
        length(Letters, Length),
        To is From + Length,
        Steps = [step(Item, Morpheme, Gap, From-To)|Later],
        steps(Items, G, solid, To, Later)
    ).

%!  matches(+Pattern, +Change, +Steps, -Match) is nondet.
%
%   Match is match(Before, Found, After), three parts of Steps. Change is `none`, or in a guard
%   change(Place, Readings), with the Name-Steps of each other reading.

matches(pattern(Previous, Own, Next, Conditions), Change, Steps, match(Before, Found, After)) :-
    same_length(Own, Found),
    append([Before, Found, After], Steps),
    row(Own, Before, Found, After),
    \+ \+ ( same_length(Previous, Left), append(Earlier, Left, Before), append(Found, After, Rest), row(Previous, Earlier, Left, Rest) ),
    \+ \+ ( same_length(Next, Right), append(Right, Later, After), append(Before, Found, Start), row(Next, Start, Right, Later) ),
    forall(member(condition(Where, Wanted, Inner), Conditions),
           ( met(Where, Inner, Change, Steps, match(Before, Found, After)) -> Wanted == true ; Wanted == false )).

row([], _, [], _).
row([Description|Descriptions], Before, [Step|Steps], After) :-
    Step = step(_, Morpheme, _, _),
    describes(Description, Morpheme),
    _{at:Places, status:Statuses, syllables:Sizes} :< Description,
    append(Steps, After, Rest),
    forall(member(Place, Places), at(Place, Before, Step, Rest)),
    ( Statuses == [] -> true ; status(Morpheme, Status), memberchk(Status, Statuses) ),
    ( Sizes == [] -> true ; get_dict(letters, Morpheme, Letters), syllables(Letters, Codes), length(Codes, Size), memberchk(Size, Sizes) ),
    append(Before, [Step], Longer),
    row(Descriptions, Longer, Steps, After).

at(word_start, Before, step(_, _, Gap, _), _) :- ( Gap \== solid ; last(Before, Last), mark(Last) ).
at(word_inside, Before, step(_, _, Gap, _), _) :- ( Gap == missing ; Gap == solid, \+ ( last(Before, Last), mark(Last) ) ).
at(word_end, _, _, After) :- \+ ( After = [Next|_], Next = step(_, _, solid, _), \+ mark(Next) ).
at(unspaced, _, step(_, _, Gap, _), _) :- Gap \== space.
at(sentence_end, _, _, After) :- ( After = [step(_, Morpheme, _, _)|_] -> get_dict(tag, Morpheme, sf) ; true ).

mark(step(_, Morpheme, _, _)) :-
    get_dict(role, Morpheme, symbol).

status(Morpheme, Status) :-
    (   get_dict(mistake, Morpheme, _) -> Status = mistaken
    ;   get_dict(doubtful, Morpheme, true) -> Status = guessed
    ;   Status = known
    ).

met(inside, _, change(Place, _), _, match(_, [step(_, _, _, From-_)|_], _)) :-
    From \== Place.
met(Name, Inner, change(Place, Readings), _, _) :-
    memberchk(Name-Steps, Readings),
    matches_at(Inner, change(Place, Readings), Steps).
met(Where, Inner, _, Steps, Match) :-
    matches(Inner, none, Steps, Other),
    beside(Where, Match, Other).

beside(previous, match(Before, _, _), match(Start, Found, _)) :- append(Start, Found, Before).
beside(next, match(_, _, After), match(_, Found, End)) :- append(Found, End, After).
beside(earlier, match(Before, _, _), match(Start, _, _)) :- append(Start, [_|_], Before).
beside(later, match(_, _, After), match(_, [First|_], _)) :- memberchk(First, After).
beside(word(Distance), Match, Other) :-
    maplist(word_number, [Match, Other], [Own, Number]),
    Number - Own =:= Distance.

word_number(match(Before, [First|_], _), Number) :-
    aggregate_all(count, ( member(step(_, _, Gap, _), [First|Before]), Gap \== solid ), Number).

matches_at(Pattern, change(Place, Readings), Steps) :-
    step_at(Steps, Place, Step),
    matches(Pattern, change(Place, Readings), Steps, match(_, [Step|_], _)).

%!  step_at(+Steps, +Place, -Step) is semidet.
%
%   Step has the letter at Place, or else is the last.

step_at(Steps, Place, Step) :-
    ( member(Found, Steps), Found = step(_, _, _, _-To), To > Place -> Step = Found ; last(Steps, Step) ).

%!  first_change(+Word:string, +Corrected:string, -Place) is det.
%
%   Place is the start of the first syllable in which the two differ.

first_change(Word, Corrected, Place) :-
    aggregate_all(max(Length, Start), ( sub_string(Word, 0, Length, _, Start), string_concat(Start, _, Corrected) ), max(_, Same)),
    letters(Same, Letters),
    length(Letters, Place).

%!  guarded(+Analyzer, +Action, +Names:list, +Word:string, +Corrected:string) is semidet.
%
%   A guard with Action fits this change. Names are the mistake and the origin of the change.

guarded(Analyzer, Action, [Rule, Origin], Word, Corrected) :-
    arg(1, Analyzer, G),
    G:mistake_rule(Rule, About),
    get_dict(kind, About, Kind),
    first_change(Word, Corrected, Place),
    findall(Name-Steps,
            ( member(Name-Guesses-Text, [typed-[doubtful, space]-Word, becomes-[]-Corrected, also-[]-Word]),
              likeliest_steps(Analyzer, Guesses, Text, Steps)
            ),
            Readings),
    memberchk(typed-Typed, Readings),
    G:proofreading_rule(Names, Pattern, Action, _),
    \+ \+ ( member(Name, [any, Kind, Rule, Origin]), memberchk(Name, Names) ),
    matches_at(Pattern, change(Place, Readings), Typed),
    !.
