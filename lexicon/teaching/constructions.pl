% The patterns of a textbook that take more than one word. The grammar spells each word.
%
% construction(Name, Properties)
%   order     where it stands among others, from the verb outwards. Two of one order do not combine.
%   for       what the word that it is built on must be
%   only      the requests that it can meet
%   default   what a request means by leaving a feature out
%   adverb    a word that goes before the verb; or
%   link      the form of the word that it is built on, then
%   between   words that never change, and then an auxiliary
%   on_host   the link is a form of the noun before the copula, which itself goes
%   agrees    the auxiliary takes just the endings that the word before it would
% auxiliary(Name, Request, Morphemes): the last word, for such a request. All that fit are used, in order.
% short(Morphemes) is always contracted: 겁니다.

construction(negative,  [order: 1, adverb: 안, for: [pos: [verb, adjective]],
                         only: [sentence_type: [declarative, interrogative], mood: not(requestive)]]).
construction(inability, [order: 1, adverb: 못, for: [pos: verb],
                         only: [sentence_type: [declarative, interrogative], mood: not(requestive)]]).

construction(copula_negative, [order: 1, on_host: true, link: [case: complement], for: [pos: copula]]).
auxiliary(copula_negative, [], [아니/vcn]).

construction(try, [order: 2, link: [connective: infinitive], for: [pos: verb]]).
auxiliary(try, [], [보/vv]).

construction(favour, [order: 3, link: [connective: infinitive], for: [pos: verb]]).
auxiliary(favour, [], [주/vv]).

construction(want, [order: 4, link: [connective: and], for: [pos: verb]]).
auxiliary(want, [], [싶/vx]).

% 먹고 있다 is a statement as an adjective is, and a command as a verb is.
construction(progressive, [order: 4, link: [connective: and], for: [pos: verb]]).
auxiliary(progressive, [honorific: true], [계시/vx]).
auxiliary(progressive, [honorific: false, sentence_type: imperative, level: deferential], [계시/vx]).
auxiliary(progressive, [honorific: false, sentence_type: [imperative, propositive]], [있/vv]).
auxiliary(progressive, [honorific: false, nuance: [promise, intention]], [있/vv]).
auxiliary(progressive, [honorific: false], [있/va]).

construction(long_negative, [order: 5, link: [connective: negative], agrees: true, for: [pos: [verb, adjective]],
                             only: [sentence_type: [declarative, interrogative], mood: not(requestive)]]).
auxiliary(long_negative, [], [않/vx]).

construction(long_inability, [order: 5, link: [connective: negative], agrees: true, for: [pos: verb],
                              only: [sentence_type: [declarative, interrogative], mood: not(requestive)]]).
auxiliary(long_inability, [], [못하/vx]).

construction(prohibitive, [order: 5, link: [connective: negative], for: [pos: verb],
                           only: [sentence_type: [imperative, propositive]], default: [sentence_type: imperative]]).
auxiliary(prohibitive, [], [말/vx]).

construction(can, [order: 6, link: [function: adnominal, tense: future], between: [수],
                   only: [sentence_type: [declarative, interrogative], mood: not(requestive)]]).
auxiliary(can, [], [있/va]).

construction(cannot, [order: 6, link: [function: adnominal, tense: future], between: [수],
                      only: [sentence_type: [declarative, interrogative], mood: not(requestive)]]).
auxiliary(cannot, [], [없/va]).

construction(must, [order: 6, link: [connective: necessity],
                    only: [sentence_type: [declarative, interrogative], mood: not(requestive)]]).
auxiliary(must, [], [되/vv]).

construction(may, [order: 6, link: [connective: concession],
                   only: [sentence_type: [declarative, interrogative], mood: not(requestive)]]).
auxiliary(may, [], [되/vv]).

% Speech has 거, and the plain style of writing 것.
construction(future, [order: 7, link: [function: adnominal, tense: future]]).
auxiliary(future, [level: plain, nuance: none], [것/nnb, 이/vcp]).
auxiliary(future, [], short([거/nnb, 이/vcp])).
auxiliary(future, [], [것/nnb, 이/vcp]).

% moved(Constructions, Asked, Link): the linked word shows what was asked, and the auxiliary does not.
moved([future, can, cannot, must, may], [honorific: true], [honorific: true]).     % 가실 거예요, 가셔야 돼요
moved([future], [tense: past], [tense: past, modality: conjecture]).               % 갔을 거예요
moved([future], [tense: pluperfect], [tense: pluperfect, modality: conjecture]).
moved([future], [tense: future], []).

% stands_in(Stem, Requests): the honorific word supplies only such forms. 돌아가십시오 means 'go back'.
stands_in(돌아가시, [sentence_type: [declarative, interrogative], mood: not(requestive)]).

% shortened(Short, Full, Requests): for these the short word has the contracted forms of the full one. 이거 has 이게.
shortened(이거, 이것, [case: [nominative, complement]]).
shortened(그거, 그것, [case: [nominative, complement]]).
shortened(저거, 저것, [case: [nominative, complement]]).
shortened(거, 것, [case: [nominative, complement]]).

% replaced(Lemma, Constructions, Other): another word says it, or with `none` nothing does. A tag picks one homograph.
replaced(있다/va,  [negative], 없다).
replaced(맛있다,   [negative], 맛없다).
replaced(멋있다,   [negative], 멋없다).
replaced(재미있다, [negative], 재미없다).
replaced(재밌다,   [negative], 재미없다).
replaced(관계있다, [negative], 관계없다).
replaced(상관있다, [negative], 상관없다).
replaced(알다,     [negative, inability, long_negative], 모르다).
replaced(돕다,     [favour], 도와주다).
replaced(없다,     [negative], none).
replaced(맛없다,   [negative], none).
replaced(재미없다, [negative], none).
replaced(아니다,   [negative, long_negative], none).
replaced(않다,     [negative, inability, long_negative, long_inability, try, favour, prohibitive], none).
replaced(아니하다, [negative, inability, long_negative, long_inability, try, favour, prohibitive], none).
replaced(싶다,     [negative], none).
replaced(모르다,   [negative, inability, long_inability, try, favour, prohibitive], none).
replaced(못하다,   [negative, inability, long_inability], none).
replaced(있다,     [progressive], none).
replaced(계시다,   [progressive], none).
replaced(주다,     [favour], none).
replaced(드리다,   [favour], none).

% An adverb parts a noun from the suffix that makes it a verb: 공부 안 해요, but 안 피곤해요.
separable(xsv).
% separable(Lemma, Noun): the same, where the lexicon lists the verb whole.
separable(일하다, 일).
separable(말하다, 말).
separable(밥하다, 밥).
separable(욕하다, 욕).
separable(절하다, 절).
separable(답하다, 답).
separable(칠하다, 칠).
separable(탓하다, 탓).
separable(잘하다, 잘).
separable(말씀하시다, 말씀).
