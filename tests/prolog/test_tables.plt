:- encoding(utf8).
:- use_module('../../prolog/kolag').
:- use_module('../../prolog/kolag/analysis/analysis').
:- use_module('../../prolog/kolag/analysis/analyzer').
:- use_module('../../prolog/kolag/analysis/paths').
:- use_module('../../prolog/kolag/audit/plain').
:- use_module('../../prolog/kolag/compile/dictionary').
:- use_module('../../prolog/kolag/compile/grammar').
:- use_module('../../prolog/kolag/compile/pages').
:- use_module('../../prolog/kolag/compile/stems').
:- use_module('../../prolog/kolag/core/hangul').
:- use_module('../../prolog/kolag/core/store').
:- use_module('../../prolog/kolag/generation/spell').

% The analyser, with its transition tables and its chart, must give exactly the derivations of the plain DCG.

:- begin_tests(tables).

fresh_analyzer(Name, Analyzer) :-
    open_grammar(Name, G),
    new_analyzer(G, Handle),
    analyzer(Handle, Analyzer).

fast(Analyzer, Word, Derivations) :-
    arg(1, Analyzer, G),
    chart_paths(Analyzer, [keep(64), guesses([doubtful])], Word, Paths),
    findall(Steps, ( member(path(_, Items, _, _), Paths), items_steps(G, Items, Steps) ), All),
    sort(All, Derivations).

plain(Analyzer, Word, Derivations) :-
    findall(Steps, plain_steps(Analyzer, Word, Steps), All),
    sort(All, Derivations).

% A search keeps 64 readings at most, and those must then be among the DCG's.
agree(Analyzer, Word) :-
    fast(Analyzer, Word, Fast),
    plain(Analyzer, Word, Plain),
    ( length(Fast, 64) -> ord_subset(Fast, Plain) ; Fast == Plain ).

sampled(Lemma, Every, Options, Word) :-
    call_nth(paradigm(Lemma, _, Form, Options), Nth),
    Nth mod Every =:= 0,
    atom_string(Form, Word).

% Drop, double or swap syllables, or take a final consonant away.
damaged(Word, Damaged) :-
    string_codes(Word, Codes),
    findall(Other,
            ( append(Start, [A|End], Codes),
              (   append(Start, End, Other)
              ;   append(Start, [A, A|End], Other)
              ;   End = [B|Rest], append(Start, [B, A|Rest], Other)
              ;   split_final(A, Open, _), append(Start, [Open|End], Other)
              ),
              Other \== []
            ),
            Others),
    random_member(Chosen, Others),
    string_codes(Damaged, Chosen).

disagreements(Name, Words, Wrong, Rejected) :-
    set_random(seed(1995)),
    fresh_analyzer(Name, Analyzer),
    maplist(damaged, Words, Damaged),
    append(Words, Damaged, All),
    exclude(agree(Analyzer), All, Wrong),
    aggregate_all(count, ( member(Word, Damaged), fast(Analyzer, Word, []) ), Rejected).

test(lee, Wrong == []) :-
    findall(Word, ( member(Lemma, [부모, 선생, 가다, 잡다, 걷다]), sampled(Lemma, 1, [grammar(lee1995)], Word) ), Words),
    disagreements(lee1995, Words, Wrong, Rejected),
    assertion(Rejected > 50).
test(paradigms, Wrong == []) :-
    findall(Word, ( member(Lemma, [듣다, 살다, 빨갛다, 공부하다, 아니다, 친구, 그것]), sampled(Lemma, 101, [], Word) ), Words),
    disagreements(standard, Words, Wrong, Rejected),
    assertion(Rejected > 200).
test(compounds_contractions_and_mistakes, Wrong == []) :-
    split_string("국립중앙박물관에서 재검토했다 사천삼백오십팔년 가르쳐주는 받으신듯하다 그렇잖은 고려케 생각건대 그건 내 이게 \c
                  학교엔 호랑이예요 거야 학생이기때문이다 경제적인 산업화되었음을 할수 반가왔다 학교을 부모님님 조용히 갔댔어요",
                 " ", "", Words),
    disagreements(standard, Words, Wrong, Rejected),
    assertion(Rejected > 5).
test(generation, Fast == Plain) :-
    fresh_analyzer(lee1995, Analyzer),
    Affixes = ["님", "이", "을", "은", "만", "께서", "에게", "시", "ㅆ", "면", "다"],
    setof(Word, Depth^sample_form(Analyzer, ["부모", "걷다", "잡다"], Affixes, 12, Word-Depth), Plain),
    setof(Word, Lemma^( member(Lemma, [부모, 걷다, 잡다]), sampled(Lemma, 1, [grammar(lee1995)], Word) ), Fast).

% Given morphemes are spelt by the transitions, in the allomorphs that the DCG and the rules would choose.
test(spelling, Wrong == []) :-
    fresh_analyzer(standard, Analyzer),
    arg(1, Analyzer, G),
    findall(Items,
            ( ( member(Lemma, [듣다, 공부하다, 친구, 그것]), sampled(Lemma, 53, [], Word)
              ; member(Word, ["학교을", "돕어요", "부모님님", "국립중앙박물관에서", "가르쳐주는", "서울에"])
              ),
              chart_paths(Analyzer, [keep(8), guesses([doubtful])], Word, Paths),
              member(path(_, Items, _, _), Paths)
            ),
            Readings),
    assertion(( length(Readings, Count), Count > 300 )),
    exclude(spelt_alike(G), Readings, Wrong).

spelt_alike(G, Items) :-
    maplist(siblings(G), Items, Slots),
    findall(Form, spelt_form(G, Slots, Form), Fast),
    maplist(ruled_siblings(G), Items, Ruled),
    findall(form(Surface, Found),
            ( continued_items(G, Ruled, [_, _]>>fail, Found, Features),
              items_features(G, Found, Features),
              foldl(item_letters(G), Found, Letters, []),
              spelling(Letters, Surface)
            ),
            Fast).

item_letters(G, Item, Letters, Later) :-
    item_morpheme(G, Item, Morpheme),
    get_dict(letters, Morpheme, Own),
    append(Own, Later, Letters).

ruled_siblings(G, Item, Slot) :-
    (   Item = stem(Class, Form, _)
    ->  stem_entry(G, Class, Form, Entry),
        stem_items(G, Entry, All),
        include(standard_item(G), All, Slot)
    ;   siblings(G, Item, Slot)
    ).

% Stems that end alike share a run of the rules. These are named by a rule, or lose a syllable, or end as such a one does.
test(shared_rules, [forall(member(Form, ["모자라", "자라", "놀라", "가늘하", "가뜩하", "그윽하", "가마득하"])), Listed == Ruled]) :-
    open_grammar(standard, G),
    look_up(G, Form, Line),
    once(( line_stem(Line, stem(Class, _, Form)), type_field(G, Class, citation, _) )),
    siblings(G, stem(Class, Form, Form), Listed),
    ruled_siblings(G, stem(Class, Form, Form), Ruled).

% A cached grammar has the facts that were compiled.
test(pages, Differing == []) :-
    open_grammar(lee1995, G),
    forall(member(Fact, [separable(xsv), separable(일하다, 일)]), assertz(G:Fact)),
    tmp_file(kolag, Folder),
    new_store(Loaded),
    in_cache(Folder, ( save_facts(lee, G), load_facts(lee, Loaded) )),
    findall(Head, ( stored(Head), \+ same_facts(Head, G, Loaded) ), Differing).

in_cache(Folder, Goal) :-
    ( getenv('KOLAG_CACHE', Usual) -> true ; Usual = '' ),
    setup_call_cleanup(setenv('KOLAG_CACHE', Folder),
                       once(Goal),
                       ( setenv('KOLAG_CACHE', Usual), delete_directory_and_contents(Folder) )).

same_facts(Head, G, Loaded) :-
    findall(Head, G:Head, Own),
    findall(Head, Loaded:Head, Read),
    (   memberchk(Head, [row(_, _), interned(_, _), spelt(_, _, _)])
    ->  maplist(sort(1, @=<), [Own, Read], [Sorted, Sorted])
    ;   Own =@= Read
    ).

% Inferences do not depend on the machine, as time does.
test(ambiguity_is_shared) :-
    maplist(inferences, [24, 48], [Short, Long]),
    assertion(Long < 4 * Short).

inferences(Length, Count) :-
    fresh_analyzer(standard, Analyzer),
    findall(Code, ( between(1, Length, Place), nth0(Offset, `국가,`, Code), Offset =:= Place mod 3 ), Codes),
    string_codes(Word, Codes),
    statistics(inferences, Before),
    word_paths(Analyzer, false, Word, [_|_]),
    statistics(inferences, After),
    Count is After - Before.

:- end_tests(tables).
