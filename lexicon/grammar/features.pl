% The features of the standard grammar. Every feature also has the value `none`.

% What a word start can combine with. These show in derivations only.

feature(class, combination,
        [ noun, proper, pronoun, number, bound, adverb, determiner, interjection, prefix, symbol,
          verb, adjective, existential, copula, mute_copula, negative,
          prohibitive,  % 마, the short 말 of commands
          tensed,       % after 었 or 겠, where every class takes the same endings
          stated, asked, urged,         % a contracted quotation: after 다, after 냐, after 라 or 자
          intended, recalled, foreseen, % after 려, after 더라 or 었었다, after 리라
          reported,     % after the past of one: 댔
          phrase        % after an ending or a particle
        ]).
value_set(class, nominal,     [noun, proper, pronoun, number, bound]).
value_set(class, copulas,     [copula, mute_copula, negative]).
value_set(class, descriptive, [adjective, copulas]).
value_set(class, lexical,     [verb, adjective, existential]).
value_set(class, untensed,    [lexical, copula, negative]).
value_set(class, overt,       [untensed, tensed]).
value_set(class, predicate,   [overt, mute_copula]).
value_set(class, active,      [verb, existential, tensed]).
value_set(class, told,        [stated, urged]).
value_set(class, heard,       [told, asked]).
value_set(class, retold,      [told, reported]).
value_set(class, quote,       [heard, intended, recalled, foreseen]).

% Lee's Form: how far the word has come. No suffix leads back to an earlier value. Each class of
% particle and of ending has a value of its own, and a particle lists the values that it follows.
feature(form, combination,
        [ root, honored, derived, plural, measure,      % noun, 님, 적, 들, 쯤
          modifier,                                     % an adverb

          % The first slot of particles
          subject, site, recipient,                     % 께서, 에, 에게
          place, source, sender, oblique,               % 에서 'at', 에서 'from', 에게서, 로
          joint, company, compared, extent,             % 와, 하고, 보다, 만큼
          directed,                                     % 에게로, 서
          % The second
          span, ranged,                                 % 책까지, 책부터
          mere, sole, limited, confined,                % 책뿐, 책만, 책에서만, 책까지만
          extreme,                                      % 조차
          % Late in a word there is room for little. A particle that leaves room for more has several of these.
          bordered,                                     % 는, 도, 의, 이, 을: 되기까지
          reached,                                      % 는, 도, 만: 책에까지
          paired,                                       % 는, 도, 의: 책마다
          extended,                                     % 는, 도: 책만으로
          restricted,                                   % 는: 먹지만
          required,                                     % 이: 먹어야만
          % The third, which only 요 can follow
          cased, focused,                               % 이, 은

          past, remote, modal, inferred, obliged,       % 었, 었었, 겠, 었겠, 어야겠
          surmised,                                     % a quotation that has no past: 겠더라, 었었다
          offered, tendered, ender,                     % 옵, 사옵, a slot of a sentence ender

          nominalised, clause, recounted, gerund,       % 누군가, 먹기, 먹었기, 먹는다기
          rather,                                       % 먹느니
          question, pondered,                           % 는지, 을까
          infinitive, coordinate, adverbial, negated,   % 어, 고, 게, 지
          temporal, simultaneous, switched,             % 어서, 으면서, 다가
          background, conditional, necessity,           % 는데, 으면, 어야
          purpose, cited,                               % 으려고, 다고
          paused,                                       % any other connective ending

          sentence, remark, musing, casual, uttered,    % enders that take 마는, 그려, 그래, 요, nothing
          closed                                        % whatever else takes nothing more
        ]).
value_set(form, bare,     [root, honored, derived, plural, nominalised]).
value_set(form, goal,     [site, recipient]).
value_set(form, located,  [place, source, sender]).
value_set(form, adjunct,  [goal, located, oblique, joint]).
value_set(form, bounded,  [extent, span, ranged]).
value_set(form, phrasal,  [bare, measure, modifier, subject, adjunct, bounded]).
value_set(form, clausal,  [clause, question]).
value_set(form, governed, [infinitive, coordinate, adverbial, negated]).
value_set(form, stem,     [root, honored, surmised]).
value_set(form, factual,  [stem, past, remote]).
value_set(form, prefinal, [factual, modal, inferred, obliged]).
value_set(form, distant,  [remote, inferred, obliged]).
value_set(form, humble,   [offered, tendered]).
value_set(form, spoken,   [sentence, remark, musing, casual, uttered]).
value_set(form, tensed,   [past, modal, distant]).
value_set(form, early,    [bare, measure, modifier, subject, goal, located, oblique, company, span, ranged]).

% Kim's SESlot: the slots of the sentence ender that are filled so far. Only a mistake fills the last two.
feature(slots, combination, [ah, ah_humble, ah_bridged, ah_ind, ah_ret, ah_req, ind, ret, req, wrong_ah, wrong_ind]).

% 시어 for 셔 belongs to old books, and does not mix with the forms of speech.
feature(style, combination, [bookish]).

% The last letter. `n` is the ㄴ of a noun, which 율 tells from the other nasals. `dropped` is a stem that has lost its ㄹ.
feature(syllab, combination, [open, liquid, n, nasal, stop, dropped]).
value_set(syllab, closed,     [n, nasal, stop]).
value_set(syllab, consonant,  [closed, liquid]).
value_set(syllab, vowel,      [open, dropped]).
value_set(syllab, any,        [open, consonant]).

% Which suffix shapes this allomorph of a stem takes.
feature(joins, combination,
        [ plain,        % 먹고, 살고
          n,            % 먹는, 사는
          ne,           % 빨가네
          long,         % 가면, 살면, 도우면
          short,        % 가니, 사니, 도우니
          u,            % takes the bridge 으
          after_u,      % has it: 먹으, 쉬우
          e,            % takes the bridge 어
          fused,        % has swallowed it: 가, 봐, 해
          absorbed,     % the same, where the tagset does not write it: 간대
          after_e,      % 먹어, 봐
          polite_e,     % 계세 in 계세요, 아녜 in 아녜요
          swallowed_ya, % 아냐
          copular,      % 테 in 텐데, 무어 in 무언가
          elided,       % the unsaid 이 of 먹느냐다
          ye,           % 학생 in the mistake 학생예요
          come,         % 오 in 오너라
          nu,           % 먹느 in 먹는다
          aspirate,     % 고려 in 고려케
          clipped,      % 생각 in 생각건대
          adverb_i, adverb_hi, adverb_li,       % 새로 in 새로이, 조용 in 조용히, 달 in 달리
          ga, ge, ui,   % 내 in 내가, in 내게, and alone
          swallowed_ga, % 이게
          short_particle                % 그거 in 그건
        ]).

feature(harmony, combination, [a, e, yeo]).

% Which stems may follow. `dating` is the 부 of 1일부로. It is `none` at the start of a word.
feature(next, combination,
        [ nothing, word, noun, digit, power, unit, counter, title, dating, auxiliary, bound_auxiliary, negator ]).
value_set(next, start, [none, word]).

% Whether a word can stop here. It is `none` at the start of a word.
feature(edge, combination, [complete, open, prefix]).

% The predicates that a noun makes: with 하다 a verb or an adjective, with 되다, 스럽다, 롭다.
feature(derives, combination, [action, state, passive, manner, nature]).
feature(size,    combination, [monosyllable]).

% Whether a noun takes a suffix that is only a final consonant: 겁니다 readily, 학굡니다 if need be.
feature(clips, combination, [readily, never]).
value_set(clips, able, [none, readily]).

% What a noun names, where the lexicon knows. `lowly` is alive but never honoured: the speaker, 너, an animal.
% `unlikely` is any other noun of one syllable: hardly one of them names a person, and 저께서 is not about chopsticks.
feature(denotes, combination, [person, lowly, thing, unlikely]).
value_set(denotes, animate,    [person, lowly]).
value_set(denotes, honourable, [none, person]).

% A form that another word supplies: 우리 for the plural of 나.
feature(lacks, combination, [plural]).

% For ranking only: the syllables of a stem, whether it ends as an inflected word does, and a question mark.
feature(length,    combination, [one, two]).
feature(lookalike, combination, [inflected, finite, particle]).
feature(mark,      combination, [question]).

% What the large lexicon says of a word: whether its dictionary met it in text, in how
% many forms, whether it names a person, and whether its spelling splits into other nouns.
feature(attested, combination, [yes, no]).
feature(frequency, combination, [lowest, low, middle, high, highest]).
feature(name,     combination, [person, place]).
feature(made_of,  combination, [nouns, noun_and_syllable]).

% What the stem is.

feature(pos, lexical, [noun, pronoun, numeral, verb, adjective, copula, adverb, determiner, interjection]).
feature(conjugation, lexical,
        [ regular, d, b, s, h, reu, reo, u, yeo,
          ae,           % 그러다: 그래
          h_ae,         % 그렇다: 그래, where 허옇다 has 허예
          short,        % 뵙다, 머물다: no ending that starts with a vowel
          unknown
        ]).
feature(valency, lexical, [nom, nom_acc, nom_dat, nom_acc_dat, nom_nom]).

% What the suffixes mean.

feature(function,      inflection, [final, connective, adnominal, nominal]).
feature(level,         inflection, [plain, intimate, familiar, blunt, polite, deferential, insensitive]).
feature(mood,          inflection, [indicative, retrospective, requestive, presumptive, exclamative]).
feature(sentence_type, inflection, [declarative, interrogative, propositive, imperative]).
feature(tense,         inflection, [present, past, pluperfect, future]).
feature(honorific,     inflection, [true, false]).
feature(modality,      inflection, [conjecture, obligation, humility]).
feature(quotation,     inflection, [statement, question, command, proposal, intention]).
feature(nuance,        inflection,
        [ citation, indirect, agreement, discovery, background, explanation, afterthought, wonder,
          intention, promise, permission, obligation, warning, certainty, insistence, echo, complaint,
          friendly, entreaty
        ]).
feature(connective,    inflection,
        [ and, or, but, background, infinitive, adverbial, adverb, negative, sequence, immediate,
          simultaneous, switch, cause, reason, recollection, condition, necessity, concession, purpose,
          goal, result, proportion, likeness, question, comparison, addition, quotation
        ]).
feature(number,        inflection, [plural]).
feature(referent,      inflection, [honored]).
feature(case,          inflection,
        [ nominative, accusative, genitive, dative, locative, ablative, instrumental, essive, comitative,
          comparative, similative, equative, vocative, complement, quotative, conjunctive
        ]).
feature(delimiter,     inflection, [only, from, until, each, even, except, about, apiece, among, let_alone]).
feature(focus,         inflection, [topic, additive, choice, concessive, emphatic, distributive, adversative]).
feature(register,      inflection, [colloquial, literary, archaic, emphatic]).

% A feature that a request does not name takes this value, or `none`.
unmarked(function, final).
unmarked(level, plain).
unmarked(mood, indicative).
unmarked(sentence_type, declarative).
unmarked(tense, present).
unmarked(honorific, false).

% A deferential command honours the hearer unless told not to: 가십시오 comes before 갑시오.
customary([level: deferential, sentence_type: imperative], [honorific: true]).

% The first requirement is Kim's final check: no sentence ender is left half filled.
end_rule([slots: none, edge: complete]).

% The recursions that Korean really has, and how often a word may use each.
recursion(compound, 12).        % stems: 국립+중앙+박물관
recursion(numeral, 24).         % 사+천+삼+백
recursion(derivation, 4).       % 산업+화+되+ㅁ
recursion(auxiliary, 3).        % 가르쳐+주어+보다
recursion(copula, 2).           % 학생+이+기+이+다

depth_bound(120).
