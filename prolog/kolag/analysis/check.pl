:- module(kolag_check,
          [ word_verdict/3,             % +Analyzer, +Word, -Verdict
            longest_start/3             % +Analyzer, +Word, -Start
          ]).
:- use_module(library(heaps)).
:- use_module(analysis).
:- use_module(analyzer).
:- use_module(arcs).
:- use_module('../core/combine').
:- use_module('../compile/costs').
:- use_module(explain).
:- use_module('../core/hangul').
:- use_module(lattice).
:- use_module('../compile/masks').
:- use_module(paths).
:- use_module(repair).
:- use_module(spacing).
:- use_module('../core/tally').
:- use_module('../core/tokens').
:- autoload('../compile/automaton', [follows/4]).

/** <module> Why a word is ill-formed, and what was meant

A near miss is a reading that holds but for one morpheme that may not stand
where it does. The likeliest near miss gives the reason, and spelling its
morphemes again gives the suggestions.

A start is start(Cost, Right, State, Rest, Items): a way to read the word up to Rest.
*/

% What each kind of fault adds to the cost of a near miss.
penalty(respelt, 0).
penalty(reordered, 0).
penalty(reinflected, 3000).
penalty(dropped, 4000).
penalty(unfinished, 3000).
penalty(unrepaired, 9000).
penalty(requirement, 2500).

%!  word_verdict(+Analyzer, +Word:string, -Verdict) is det.
%
%   Verdict is `ok` or ill_formed(Longest, Feature, Reason, Suggestions).

word_verdict(Analyzer, Word, Verdict) :-
    (   word_paths(Analyzer, false, Word, [_|_])
    ->  Verdict = ok
    ;   spaced(Word)
    ->  Verdict = ill_formed("", none, "this is more than one word; check each word on its own", [])
    ;   arg(1, Analyzer, G),
        word_tokens(G, Word, Tokens),
        starts(Analyzer, Tokens, Starts),
        longest_word(G, Starts, Longest),
        findall(Cost-Fault, fault(Analyzer, Word, Tokens, Starts, Cost, Fault), Faults),
        keysort(Faults, Sorted),
        (   Sorted = [_-fault(reason(Feature, Reason), Suggestions)|_]
        ->  true
        ;   Feature = none,
            Suggestions = [],
            unknown_reason(Word, Longest, Reason)
        ),
        Verdict = ill_formed(Longest, Feature, Reason, Suggestions)
    ).

unknown_reason("", _, "the word is empty") :- !.
unknown_reason(Word, "", Reason) :-
    !,
    format(string(Reason), "~w is not a known word, nor a known stem with suffixes", [Word]).
unknown_reason(Word, Longest, Reason) :-
    string_concat(Longest, Rest, Word),
    format(string(Reason), "~w is not a known word, and ~w is no suffix that can follow ~w", [Word, Rest, Longest]).

%!  longest_start(+Analyzer, +Word:string, -Start:string) is det.
%
%   Start is the longest well-formed word that Word begins with, or "".

longest_start(Analyzer, Word, Start) :-
    short_enough(Word),
    arg(1, Analyzer, G),
    word_tokens(G, Word, Tokens),
    starts(Analyzer, Tokens, Starts),
    longest_word(G, Starts, Start).

longest_word(G, Starts, Longest) :-
    findall(Left-Items,
            ( member(start(_, _, State, Rest, Items), Starts),
              can_end(G, State),
              at_syllable(Rest),
              length(Rest, Left)
            ),
            Ends),
    ( keysort(Ends, [_-Items|_]) -> items_surface(G, Items, Longest) ; Longest = "" ).

can_end(G, State) :-
    G:state(State, _, _, true).

at_syllable(Rest) :-
    \+ ( Rest = [Code|_], integer(Code), Code < 0xAC00 ).

% The cheapest start for each state and position.
starts(Analyzer0, Tokens, Starts) :-
    open_masks(Masks),
    with_masks(Analyzer0, Masks, Analyzer),
    singleton_heap(Heap, 0-0, 0-start(0, 1, 1, Tokens, [])),
    empty_assoc(Seen),
    explore(Heap, Analyzer, Seen, Starts).

explore(Heap0, Analyzer, Seen0, Starts) :-
    (   get_from_heap(Heap0, _, Tally-Start, Heap1)
    ->  Start = start(_, _, State, Rest, _),
        place(Rest, Place),
        (   get_assoc(Place-State, Seen0, _)
        ->  explore(Heap1, Analyzer, Seen0, Starts)
        ;   put_assoc(Place-State, Seen0, true, Seen),
            findall(Longer, longer(Analyzer, Tally, Start, Longer), Next),
            foldl(queued, Next, Heap1, Heap),
            Starts = [Start|More],
            explore(Heap, Analyzer, Seen, More)
        )
    ;   Starts = []
    ).

place(Rest, Place) :-
    length(Rest, Length),
    ( at_syllable(Rest) -> Place is -2 * Length ; Place is 1 - 2 * Length ).

queued(Tally-Start, Heap0, Heap) :-
    Start = start(Cost, _, _, Rest, _),
    place(Rest, Place),
    add_to_heap(Heap0, Place-Cost, Tally-Start, Heap).

longer(Analyzer, Tally0, start(Cost0, Right0, State, Tokens, Items0), Tally-start(Cost, Right, Next, Rest, Items)) :-
    arg(1, Analyzer, G),
    arc(Tokens, Analyzer, any, State, Rest, _, arc(Next, Own, Left, Right, Step, Item)),
    ( Step < 0 -> Tally = 0 ; Tally is Tally0 + Step ),
    \+ tally_guessed(Tally),
    within_limits(G, Tally),
    connection(G, inside, Right0, Left, Link),
    Cost is Cost0 + Link + Own,
    append(Items0, [Item], Items).

% A mistake that the lexicon knows.
fault(Analyzer, Word, Tokens, _, Cost, fault(reason(none, Reason), Suggestions)) :-
    arg(1, Analyzer, G),
    token_paths(Analyzer, known, Tokens, Paths),
    member(Path, Paths),
    Path = p(_, _, _, _, Text),
    path_items(G, Text, Items),
    once(( member(Item, Items), item_morpheme(G, Item, Morpheme), get_dict(mistake, Morpheme, Mistake) )),
    atom_string(Mistake, Reason),
    cost_alone(G, Path, Cost0),
    Cost is Cost0 - 10000,
    (   respelt(G, Items, Suggestions)
    ->  true
    ;   once(append(Before, [Item|_], Items)),
        Before \== [],
        items_surface(G, Before, First),
        string_concat(First, Second, Word),
        forall(member(Part, [First, Second]), word_paths(Analyzer, false, Part, [_|_]))
    ->  atomics_to_string([First, " ", Second], Spaced),
        Suggestions = [Spaced]
    ;   reinflected(G, Items, Suggestions)
    ).
% A morpheme out of place.
fault(Analyzer, _, _, Starts, Cost, fault(Reason, Suggestions)) :-
    arg(1, Analyzer, G),
    findall(Cost0-Miss,
            ( member(Start, Starts), near_miss(Analyzer, Start, Cost0, Miss), \+ lacks_a_space(G, Starts, Start, Miss) ),
            Misses),
    keysort(Misses, Sorted),
    limit(12, member(Cost0-miss(Before, Item, After), Sorted)),
    repair(G, Before, Item, After, Kind, Suggestions),
    penalty(Kind, Penalty),
    Cost is Cost0 + Penalty,
    reason(G, Before, Item, Reason).
% A word that stops too soon.
fault(Analyzer, _, _, Starts, Cost, fault(Reason, Suggestions)) :-
    arg(1, Analyzer, G),
    member(start(Cost0, _, _, Rest, Start), Starts),
    Start \== [],
    token_codes(Rest, Codes),
    atom_codes(Text, Codes),
    letters(Text, Letters),
    items_features(G, Start, Left),
    once(open_slots(Letters, G, Left, Pieces)),
    append(Start, Pieces, Items),
    penalty(unfinished, Penalty),
    Cost is Cost0 + Penalty,
    reason(G, Items, end, Reason),
    reinflected(G, Items, Suggestions).
% Words written as one.
fault(Analyzer, _, Tokens, _, Cost, fault(reason(none, Reason), [Spaced])) :-
    spaced_words(Analyzer, Tokens, Cost, Words),
    once(append(Earlier, [Last], Words)),
    atomic_list_concat(Earlier, ', ', Listed),
    format(string(Reason), "~w and ~w are separate words", [Listed, Last]),
    atomic_list_concat(Words, ' ', Joined),
    atom_string(Joined, Spaced).

open_slots([], _, _, []).
open_slots([First|Letters], G, Left, [piece(Number)|Pieces]) :-
    G:affix_start(First, Number),
    G:affix_allomorph(Number, Allomorph),
    _{role:Role, letters:Spelt} :< Allomorph,
    memberchk(Role, [bridge, slot]),
    append(Spelt, Rest, [First|Letters]),
    combine(Left, Allomorph, Right),
    open_slots(Rest, G, Right, Pieces).

near_miss(Analyzer, start(Cost0, Right0, State, [Code|More], Before), Cost, miss(Before, Number, After)) :-
    arg(1, Analyzer, G),
    Before \== [],
    G:row(State, Row),
    integer(Code),
    G:spelt(_, Code, More, Rest, Kind, Number),
    string_code(Kind, Row, 0),
    G:unit(Number, _, Own, Left, Right, Tally),
    \+ tally_guessed(Tally),
    G:kind_targets(Kind, Targets),
    aggregate_all(min(Sum, Tail), ( member(Target, Targets), rest_cost(Analyzer, Target, Right, Rest, Sum, Tail) ),
                  min(RestCost, Best)),
    ( Best = p(_, _, _, _, Text) -> path_items(G, Text, After) ; After = [] ),
    obstacle(G, Before, Number, Unmet),
    length(Unmet, Count),
    penalty(requirement, Each),
    connection(G, inside, Right0, Left, Link),
    % The connection matrix punishes a wrong allomorph, and that is just what is sought here.
    Cost is Cost0 + min(Link, 0) + Own + RestCost + Each * (Count - 1).

% The morpheme can start a word, and a whole word stands before it.
lacks_a_space(G, Starts, start(_, _, _, Rest, _), miss(_, Number, _)) :-
    once(follows(G, 1, Number, _)),
    member(start(_, _, State, Rest, _), Starts),
    can_end(G, State).

rest_cost(Analyzer, State, Right, Rest, Cost, Tail) :-
    arg(1, Analyzer, G),
    tail_paths(Analyzer, State, Rest, Tails),
    member(Tail, Tails),
    (   Tail = p(Own, Left, Last, _, _)
    ->  \+ guessed_path(Tail),
        connection(G, inside, Right, Left, Link)
    ;   Own-Link-Last = 0-0-Right
    ),
    connection(G, across, Last, 2, End),
    Cost is Link + Own + End.
