% Which of the readings that the grammar allows is the likeliest. Nothing here admits a form.
%
% A reading starts with the large lexicon's costs and connections, and each
% preference that it meets takes its gain off that. 800 is one unit of log odds.
% docs/figures.md says how the gains were set.

% The cost of a morpheme that the large lexicon does not weigh.
default_cost(stem, 3000).
default_cost(affix, 4000).
% A user's word gains for each character after its first, so that it beats its own parts.
default_cost(user, 0).
default_cost(user_character, -1500).

% Try unknown stems, and then missing spaces, when the best reading costs more than these. Keep the
% guesses within `margin` of the best. A guess pays for each `syllable` of an unknown stem, and for a missing `space`.
guessing(unknown_above, 3500).
guessing(spaced_above, 7000).
guessing(syllable, 800).
guessing(margin, 3500).
guessing(space, 5000).

% A word on its own is ranked as if the likeliest of these came next, or nothing.
follower(sf).
follower(nng).
follower(vv).

% At the end of such a word, or of a sentence without a full stop.
prefer_last([tag: ec, is: [다, ㄴ다, 는다, 어, 아, 여, 지, 라, 자]], -6000).
prefer_last([tag: ef, level: [polite, deferential], nuance: none], 3000).
prefer_last([tag: ef, is: [ㄴ다, 다], nuance: none], 1500).
prefer_last([tag: [nng, xsn]], 1200).

%%% Nouns. The dictionary lists phrases, titles and strings of nouns as words.

prefer([tag: nng], 700).
prefer([tag: nng, length: one], 1500).
prefer([tag: nng, length: one, listed: true], 100).
prefer([tag: nng, attested: no], -1100).
prefer([tag: nng, attested: no, length: two], 1200).
prefer([tag: nng, made_of: nouns], -2400).
prefer([tag: nng, made_of: noun_and_syllable], -600).
prefer([tag: nng, form: derived], -3000).
prefer([tag: nng, form: [honored, plural]], 2200).
prefer([tag: nnp, doubtful: false], -400).
prefer([tag: nnp, length: one], 3400).
prefer([tag: nnp, attested: no, name: none], -1900).
prefer([tag: nnp, attested: no, name: person], -500).
prefer([tag: nnp, attested: no, length: two], -100).
prefer([tag: nnp, made_of: noun_and_syllable, attested: no], -1800).
prefer([tag: nnp, name: place, attested: yes], 1500).
prefer([tag: nnp, name: place, attested: no], 3000).
prefer([tag: nnp, name: person, length: two], 1100).
prefer([tag: nnp, made_of: nouns, attested: no], 200).
prefer([tag: nnp, listed: true], -300).
prefer([tag: nng, made_of: noun_and_syllable, attested: no], -900).
prefer([tag: nng, listed: true, role: stem], 700).
prefer([tag: np], 2000).
prefer([tag: np, is: [이, 그]], 1100).
prefer([tag: nnb], 1900).
prefer([tag: nnb, attested: no], 0).
prefer([tag: nnb, listed: true], 1700).
prefer([tag: nr], 2200).
prefer([tag: nr, next: power], -1100).
prefer([tag: [sl, sh]], 1900).
prefer([tag: sh], -1100).

%%% Other words that do not inflect

prefer([tag: mm], 600).
prefer([tag: mm, length: one], 1400).
prefer([tag: mm, listed: true], 300).
prefer([tag: mm, is: [이런, 그런, 저런, 어떤, 아무런, 다른]], 2900).
prefer([tag: mag], 900).
prefer([tag: mag, length: one], 700).
prefer([tag: mag, attested: no], -1300).
prefer([tag: mag, made_of: noun_and_syllable], 800).
prefer([tag: mag, lookalike: inflected], 0).
prefer([tag: [nng, nnp], lookalike: inflected, attested: no], 3200).
prefer([tag: [nng, nnp], lookalike: particle, attested: no], 400).
prefer([tag: [nng, nnp], lookalike: particle, doubtful: true], -400).
prefer([lookalike: finite], -3000).
prefer([tag: maj], 3500).
prefer([tag: ic], 1600).

%%% Verbs and adjectives

prefer([tag: vv], 1100).
prefer([tag: va], 1300).
prefer([tag: [vv, va], listed: true], 400).
prefer([tag: [vv, va], listed: false, length: one], -100).
prefer([tag: [vv, va], attested: no], -2400).
prefer([tag: [vv, va], frequency: lowest, syllab: [open, liquid, dropped]], -100).
prefer([tag: [vv, va], frequency: low, syllab: [open, liquid, dropped]], -900).
prefer([tag: [vv, va], frequency: high], -400).
prefer([tag: [vv, va], frequency: highest], -400).
prefer([tag: [vv, va], syllab: dropped], -1600).
prefer([tag: [vv, va], conjugation: d, joins: e], -2700).
prefer([tag: [vv, va], conjugation: [h, h_ae]], 900).
prefer([tag: [vv, va], conjugation: yeo], 800).
prefer([tag: va, conjugation: yeo, attested: no], 0).
prefer([tag: vv, listed: true, conjugation: d], 100).
prefer([tag: vv, class: existential], 1700).
prefer([tag: vx], 900).
prefer([tag: vx, class: adjective], 1700).
prefer([tag: vcp], 500).
prefer([class: mute_copula], -2400).

%%% Affixes

prefer([tag: xpn], 400).
prefer([tag: xsn, role: derivation], -1400).
prefer([tag: xsn, is: [적, 화, 성, 상, 용, 여, 째, 께, 경, 간]], 1600).
prefer([tag: [nng, nnb], role: derivation], 2700).
prefer([tag: xsv], 1700).
prefer([tag: xsa], 2700).
prefer([tag: [xsv, xsa], is: [드리, 받, 당하, 시키, 답, 스럽]], 800).
prefer([tag: jks], 500).
prefer([tag: jkc], -400).
prefer([tag: jc], 200).
prefer([tag: jkv], -400).
prefer([tag: jkq], 1800).
prefer([tag: [jkb, jc, jx], register: colloquial], -1800).
prefer([tag: [jkb, jc, jx], register: [literary, archaic]], -300).
prefer([tag: [jx, jko], on_request: true], -5500).
prefer([tag: [vv, va, xsv, xsa], on_request: true], -6600).
prefer([tag: [jks, jkc, jkg], spelt: ''], -2800).
prefer([tag: ec], 900).
prefer([tag: ef], -500).
prefer([tag: etn], 1000).
prefer([tag: etm, spelt: ㄴ], -1100).
prefer([tag: etm, spelt: ㄹ], -500).
prefer([tag: etn, spelt: [ㅁ, ㄻ]], -2900).
prefer([tag: ec, spelt: ''], -1600).
prefer([tag: ec, connective: adverb], 200).
prefer([tag: ec, connective: question], -500).
prefer([tag: ec, is: [다, ㄴ다, 는다]], -600).
prefer([tag: [ec, ef, ep], register: [colloquial, archaic]], -500).
prefer([quotation: not(none)], -900).
prefer([tag: ef, nuance: not(none)], -2500).

% Among the readings of one ending: a statement first, and a question before a question mark.
prefer([tag: ef, sentence_type: declarative], 30).
prefer([tag: ef, sentence_type: imperative], 10).
prefer([tag: ef, sentence_type: interrogative], inside, [tag: sf, mark: question], 100).

%%% Guesses

prefer([mistake: true], -1600).
prefer([mistake: true, tag: [jks, jko, jkg, jkb, jkq, jc, jx]], 600).
prefer([doubtful: true, tag: nng], -1700).
prefer([doubtful: true, tag: nnp], -500).
prefer([doubtful: true, tag: nnp, attested: none, length: two], -1600).
prefer([doubtful: true, tag: [vv, va], attested: none], -1500).
prefer([doubtful: true, tag: [vv, va], attested: [yes, no]], -3700).
prefer([doubtful: true, attested: none, length: one], -3300).

%%% Within a word

prefer([tag: nng], inside, [tag: nng], -400).
prefer([class: [nominal, prefix]], inside, [tag: nng, lookalike: [particle, inflected]], -2100).
prefer([tag: nng, attested: no], inside, [tag: [nng, xsn], role: [stem, derivation]], 0).
prefer([tag: nnb], inside, [tag: nng], -1000).
prefer([tag: xpn], inside, [tag: sn], 2200).
prefer([tag: [ss, nng, nnp, nnb, jks, jkb, jx, mag, sl]], inside, [tag: [mm, ic, mag, np]], -1300).
prefer([tag: nnp], inside, [tag: nng], -3400).
prefer([tag: sn], inside, [tag: nnb], 300).
prefer([tag: sn], inside, [tag: nnb, listed: true], 800).
prefer([tag: [sn, sl]], inside, [tag: nng], 300).
prefer([tag: sn], inside, [tag: nr], 1100).
prefer([tag: [sn, nr]], inside, [tag: vcp], -100).
prefer([tag: nr], inside, [tag: [nr, nnb]], -3600).
prefer([tag: nr, next: power], inside, [tag: nr, is: [십, 백, 천, 만, 억]], 3600).
prefer([tag: nr, is: [십, 백, 천, 만, 억]], inside, [tag: nr, next: power], 3600).
prefer([tag: nnb], inside, [tag: xsn], 2100).
prefer([tag: [np, nnb]], inside, [on_request: true], -100).
prefer([class: phrase], inside, [tag: [jx, jko], on_request: true], 2600).
prefer([tag: [ec, etn]], inside, [tag: vcp], -400).
prefer([tag: [jkb, jx, mag, maj]], inside, [tag: vcp], 1700).
prefer([tag: ss], inside, [tag: vcp], 1000).
prefer([tag: ss], inside, [tag: [ec, etm]], 2100).
prefer([tag: ss], inside, [tag: jkq], 3000).
prefer([tag: [mag, maj]], inside, [tag: [jx, jkb, jkg]], -1700).
prefer([tag: ec], inside, [tag: vx], 1700).
prefer([tag: ec], inside, [tag: vx, is: 지], -500).
prefer([tag: ec], inside, [tag: [jx, jks, jko]], -600).
prefer([tag: [nng, nnp], attested: no], inside, [class: mute_copula], -1400).
prefer([tag: [nng, nnp], length: one], inside, [class: mute_copula], -2000).
prefer([tag: [nng, nnp], length: one, syllab: open], inside, [tag: vcp, class: copula], -1500).
prefer([tag: vcp], inside, [connective: infinitive], -3000).
prefer([tag: [nng, nnp]], inside, [tag: jx, is: 요], -2000).
prefer([tag: [nng, nnp], doubtful: true], inside, [tag: [vcp, xsv, xsa, xsn]], 100).
prefer([class: mute_copula], inside, [tag: [ec, etn, etm], quotation: none], -2800).
prefer([tag: [vv, va], class: existential, pos: verb], inside, [tag: [etm, ep]], -200).
prefer([tag: ef], inside, [tag: sf], 2800).
prefer([tag: ef], inside, [tag: ss], 1100).
prefer([tag: ef], inside, [tag: sp], -2200).
prefer([tag: [etm, vv, va]], inside, [tag: [sp, ss, so, sf]], -1200).
prefer([class: nominal], inside, [tag: [sp, so]], 1400).
prefer([tag: nnp], inside, [tag: [ss, nnb]], 1100).
prefer([tag: [nng, nnp], length: one], inside, [tag: [jks, jko, jx, jkg, jkb, jc]], -800).
prefer([tag: [vv, va, xsv, xsa], frequency: [none, high, highest]], inside, [tag: etm], 100).

%%% Across a space

prefer([connective: [and, infinitive]], across, [tag: vx, is: [있, 계시]], 400).
prefer([connective: negative], across, [tag: vx, is: [않, 못하, 말, 아니하]], 2000).
prefer([connective: [adverbial, necessity, purpose, result]], across, [tag: vx, is: 하], 2800).
prefer([connective: infinitive], across, [tag: vx], 1200).
prefer([connective: [quotation, sequence, cause, reason, condition, simultaneous, but]], across, [tag: vx], -1800).
prefer([tag: [jks, jko, jkb, mag, nng]], across, [tag: vx], 0).
prefer([tag: [jks, jx]], across, [tag: va, class: existential], -200).
prefer([tag: jkb], across, [tag: vv, class: existential], -500).
prefer([tag: nnb], across, [tag: vv, class: existential], -1000).
prefer([tag: jkc], across, [is: [되, 아니]], 3000).
prefer([tag: jkb, case: comitative], across, [tag: [va, mag, vv]], -1200).
prefer([tag: jko], across, [tag: [vv, xsv]], 400).
prefer([tag: jko], across, [tag: [va, mm]], 100).
prefer([tag: [jko, ec]], across, [tag: vv, is: 하], 300).
prefer([tag: [jx, jks, jkg, jkb, etm, sp, maj, mag]], across, [tag: vv, is: 하], -1200).
prefer([tag: [nng, nnp, xsn]], across, [tag: va, class: existential], 500).
prefer([tag: mag], across, [tag: va, class: existential], 0).
prefer([tag: jkb], across, [tag: va, class: existential], -400).
prefer([tag: ec], across, [tag: vx, is: [가, 오, 나가, 나]], 0).
prefer([tag: nnp], across, [tag: nnp], -200).
prefer([tag: nnp], across, [tag: nng], 100).
prefer([tag: [mm, etm]], across, [tag: nnp], 100).
prefer([tag: jc], across, [tag: [nng, nnp, sl, sn]], 100).
prefer([tag: [mm, sn, nr]], across, [tag: nnb], -100).
prefer([tag: mm], across, [tag: [nng, nnb]], 500).
prefer([tag: etm], across, [tag: nnb], -1000).
prefer([tag: nnp], across, [tag: [nnb, np]], -100).
prefer([tag: nnb], across, [tag: nnb], -200).
