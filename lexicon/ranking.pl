% Which of the readings that the grammar allows is the likeliest. Nothing here admits a form.
%
% A reading starts with the large lexicon's costs and connections, and each
% preference that it meets takes its gain off that. 800 is one unit of log odds.
% benchmarks/fit.py sets the gains, but for those marked as fixed: its corpora say too little about them.

% The cost of a morpheme that the large lexicon does not weigh.
default_cost(stem, 3000).
default_cost(affix, 4000).
% A user's word gains for each character after its first, so that it beats its own parts.
default_cost(user, 0).
default_cost(user_character, -1500).

% Try unknown stems, and then missing spaces, when the best reading costs more than these. Guessing
% is slow, so the search for a sentence's best path does less of it than a list of all readings.
doubt(choosing, 3500, 7000).
doubt(listing, 1000, 4500).

% A guess pays for a missing `space`, for each `syllable` of an unknown stem, and for each unit of
% log odds in that syllable's `rarity`. Only those within `margin` of the best guess are kept.
guessing(syllable, 1000).
guessing(rarity, 600).
guessing(margin, 6000).
guessing(space, 4000).

% The search for the best path starts a long word with a syllable that costs more than this only if in doubt,
% and drops the readings that are further behind than the beam.
guessing(rare_above, 4500).
guessing(beam, 10000).

% A word on its own is ranked as if the likeliest of these came next, or nothing.
follower(sf).
follower(nng).
follower(vv).

% At the end of such a word, or of a sentence without a full stop.
prefer_last([tag: ec, is: [다, ㄴ다, 는다, 어, 아, 여, 지, 라, 자]], -7500).  % fixed
prefer_last([tag: ef, level: [polite, deferential], nuance: none], 5000).  % fixed
prefer_last([tag: ef, is: 다, nuance: none], 1500).  % fixed
prefer_last([tag: ef, is: ㄴ다, nuance: none], 4000).  % fixed
prefer_last([tag: [nng, xsn]], 1200).  % fixed
prefer_last([tag: nng, listed: true], 1000).  % fixed

%%% Nouns. The dictionary lists phrases, titles and strings of nouns as words.

prefer([tag: nng], -400).
prefer([tag: nng, length: one], 900).
prefer([tag: nng, length: one, listed: true], -100).
prefer([tag: nng, attested: no], -1200).
prefer([tag: nng, attested: no, length: two], 1100).
prefer([tag: nng, made_of: nouns], -2900).
prefer([tag: nng, made_of: noun_and_syllable], -900).
prefer([tag: nng, form: derived], -100).
prefer([tag: nng, form: [honored, plural]], 1500).
prefer([tag: nnp, doubtful: false], -2200).
prefer([tag: nnp, length: one], 3300).
prefer([tag: nnp, attested: no, name: none], -1600).
prefer([tag: nnp, attested: no, name: person], 1300).
prefer([tag: nnp, attested: no, length: two], -1300).
prefer([tag: nnp, made_of: noun_and_syllable, attested: no], -1700).
prefer([tag: nnp, name: place, attested: yes], 2100).
prefer([tag: nnp, name: place, attested: no], 5000).
prefer([tag: nnp, name: person, length: two], 1600).
prefer([tag: nnp, made_of: nouns, attested: no], -700).
prefer([tag: nnp, listed: true], 1000).
prefer([tag: nng, made_of: noun_and_syllable, attested: no], -100).
prefer([tag: nng, listed: true, role: stem], 800).
prefer([tag: np], 900).
prefer([tag: np, is: [이, 그]], 1000).
prefer([tag: nnb], 400).
prefer([tag: nnb, attested: no], 0).
prefer([tag: nnb, listed: true], 1800).
prefer([tag: nr], 800).
prefer([tag: nr, next: power], -2100).
prefer([tag: [sl, sh]], 0).
prefer([tag: sh], 0).

%%% Other words that do not inflect

prefer([tag: mm], -1200).
prefer([tag: mm, length: one], 2100).
prefer([tag: mm, listed: true], 100).
prefer([tag: mm, is: [이런, 그런, 저런, 어떤, 아무런, 다른]], 2200).
prefer([tag: mag], -100).
prefer([tag: mag, length: one], -600).
prefer([tag: mag, attested: no], -1200).
prefer([tag: mag, made_of: noun_and_syllable], 600).
prefer([tag: mag, lookalike: inflected], 100).
prefer([tag: [nng, nnp], lookalike: inflected, attested: no], 2300).
prefer([tag: [nng, nnp], lookalike: particle, attested: no], 0).
prefer([tag: [nng, nnp], lookalike: particle, doubtful: true], -500).
prefer([lookalike: finite], -3000).  % fixed
prefer([tag: maj], 2600).
prefer([tag: ic], -900).

%%% Verbs and adjectives

prefer([tag: vv], 500).
prefer([tag: va], 1000).
prefer([tag: [vv, va], listed: true], -100).
prefer([tag: [vv, va], listed: false, length: one], -700).
prefer([tag: [vv, va], attested: no], -2600).
prefer([tag: [vv, va], frequency: lowest, syllab: [open, liquid, dropped]], -400).
prefer([tag: [vv, va], frequency: low, syllab: [open, liquid, dropped]], -500).
prefer([tag: [vv, va], frequency: high], -400).
prefer([tag: [vv, va], frequency: highest], 0).
prefer([tag: [vv, va], syllab: dropped], -1400).
prefer([tag: [vv, va], conjugation: d, joins: e], -1300).
prefer([tag: [vv, va], conjugation: [h, h_ae]], 800).
prefer([tag: [vv, va], conjugation: yeo], 800).
prefer([tag: va, conjugation: yeo, attested: no], 100).
prefer([tag: vv, listed: true, conjugation: d], -1200).
prefer([tag: vv, class: existential], 3200).
prefer([tag: vx], -800).
prefer([tag: vx, class: adjective], 2800).
prefer([tag: vcp], 1200).
prefer([class: mute_copula], -3300).

%%% Affixes

prefer([tag: xpn], 300).
prefer([tag: xsn, role: derivation], -1500).
prefer([tag: xsn, is: [적, 화, 성, 상, 용, 여, 째, 께, 경, 간]], 2000).
prefer([tag: [nng, nnb], role: derivation], 4500).
prefer([tag: xsv], 2100).
prefer([tag: xsa], 3100).
prefer([tag: [xsv, xsa], is: [드리, 받, 당하, 시키, 답, 스럽]], 3800).
prefer([tag: jks], 400).
prefer([tag: jkc], -1800).
prefer([tag: jc], 0).
prefer([tag: jkv], 800).
prefer([tag: jkq], 1300).
prefer([tag: [jkb, jc, jx], register: colloquial], -1400).
prefer([tag: [jkb, jc, jx], register: [literary, archaic]], 0).
prefer([tag: [jx, jko], on_request: true], -5800).
prefer([tag: [vv, va, xsv, xsa], on_request: true], -6500).
prefer([tag: [jks, jkc, jkg], spelt: ''], -2100).
prefer([tag: ec], 700).
prefer([tag: ef], -3200).
prefer([tag: etn], 800).
prefer([tag: etm, spelt: ㄴ], -1500).
prefer([tag: etm, spelt: ㄹ], -1000).
prefer([tag: etn, spelt: [ㅁ, ㄻ]], -2400).
prefer([tag: ec, spelt: ''], -2000).
prefer([tag: ec, connective: adverb], 800).
prefer([tag: ec, connective: question], -2300).
prefer([tag: ec, is: [다, ㄴ다, 는다]], -1400).
prefer([tag: [ec, ef, ep], register: [colloquial, archaic]], -1400).
prefer([quotation: not(none)], -1100).
prefer([tag: ef, nuance: not(none)], -3600).

% Among the readings of one ending: a statement first, and a question before a question mark.
prefer([tag: ef, sentence_type: declarative], 30).  % fixed
prefer([tag: ef, sentence_type: imperative], 10).  % fixed
prefer([tag: ef, sentence_type: interrogative], inside, [tag: sf, mark: question], 100).  % fixed

%%% Guesses

prefer([mistake: true], -600).
prefer([mistake: true, tag: [jks, jko, jkg, jkb, jkq, jc, jx]], -1100).
prefer([doubtful: true, tag: nng], -1400).
prefer([doubtful: true, tag: nnp], -1000).
prefer([doubtful: true, tag: nnp, attested: none, length: two], -2700).
prefer([doubtful: true, tag: [vv, va], attested: none], -1700).
prefer([doubtful: true, tag: [vv, va], attested: [yes, no]], -2200).
prefer([doubtful: true, attested: none, length: one], -1400).

%%% Within a word

prefer([tag: nng], inside, [tag: nng], 100).
prefer([class: [nominal, prefix]], inside, [tag: nng, lookalike: [particle, inflected]], -1300).
prefer([tag: nng, attested: no], inside, [tag: [nng, xsn], role: [stem, derivation]], -100).
prefer([tag: nnb], inside, [tag: nng], 0).
prefer([tag: xpn], inside, [tag: sn], 1800).
prefer([tag: [ss, nng, nnp, nnb, jks, jkb, jx, mag, sl]], inside, [tag: [mm, ic, mag, np]], -400).
prefer([tag: nnp], inside, [tag: nng], -2800).
prefer([tag: sn], inside, [tag: nnb], 900).
prefer([tag: sn], inside, [tag: nnb, listed: true], 1800).
prefer([tag: [sn, sl]], inside, [tag: nng], 600).
prefer([tag: sn], inside, [tag: nr], 2700).
prefer([tag: [sn, nr]], inside, [tag: vcp], -1300).
prefer([tag: nr], inside, [tag: [nr, nnb]], -2300).
prefer([tag: nr, next: power], inside, [tag: nr, is: [십, 백, 천, 만, 억]], 3600).  % fixed
prefer([tag: nr, is: [십, 백, 천, 만, 억]], inside, [tag: nr, next: power], 3600).  % fixed
prefer([tag: nnb], inside, [tag: xsn], 700).
prefer([tag: [np, nnb]], inside, [on_request: true], 1300).
prefer([class: phrase], inside, [tag: [jx, jko], on_request: true], 2400).
prefer([tag: [ec, etn]], inside, [tag: vcp], -2100).
prefer([tag: [jkb, jx, mag, maj]], inside, [tag: vcp], 1300).
prefer([tag: ss], inside, [tag: vcp], -200).
prefer([tag: ss], inside, [tag: [ec, etm]], 1700).
prefer([tag: ss], inside, [tag: jkq], 3700).
prefer([tag: [mag, maj]], inside, [tag: [jx, jkb, jkg]], -2400).
prefer([tag: ec], inside, [tag: vx], 3800).
prefer([tag: ec], inside, [tag: vx, is: 지], -300).
prefer([tag: ec], inside, [tag: [jx, jks, jko]], -400).
prefer([tag: [nng, nnp], attested: no], inside, [class: mute_copula], -1100).
prefer([tag: [nng, nnp], length: one], inside, [class: mute_copula], -2000).  % fixed
prefer([tag: [nng, nnp], length: one, syllab: open], inside, [tag: vcp, class: copula], -1500).  % fixed
prefer([tag: vcp], inside, [connective: infinitive], -3600).
prefer([tag: [nng, nnp]], inside, [tag: jx, is: 요], -2000).  % fixed
prefer([tag: [nng, nnp], doubtful: true], inside, [tag: [vcp, xsv, xsa, xsn]], 1000).
prefer([class: mute_copula], inside, [tag: [ec, etn, etm], quotation: none], -1900).
prefer([tag: [vv, va], class: existential, pos: verb], inside, [tag: [etm, ep]], 0).
prefer([tag: ef], inside, [tag: sf], 5400).
prefer([tag: ef], inside, [tag: ss], 2300).
prefer([tag: ef], inside, [tag: sp], -1800).
prefer([tag: [etm, vv, va]], inside, [tag: [sp, ss, so, sf]], -800).
prefer([class: nominal], inside, [tag: [sp, so]], 1500).
prefer([tag: nnp], inside, [tag: [ss, nnb]], 700).
prefer([tag: [nng, nnp], length: one], inside, [tag: [jks, jko, jx, jkg, jkb, jc]], -400).
prefer([tag: [vv, va, xsv, xsa], frequency: [none, high, highest]], inside, [tag: etm], 100).

%%% Across a space

prefer([connective: [and, infinitive]], across, [tag: vx, is: [있, 계시]], 4700).
prefer([connective: negative], across, [tag: vx, is: [않, 못하, 말, 아니하]], 5600).
prefer([connective: [adverbial, necessity, purpose, result]], across, [tag: vx, is: 하], 4400).
prefer([connective: infinitive], across, [tag: vx], 1500).
prefer([connective: [quotation, sequence, cause, reason, condition, simultaneous, but]], across, [tag: vx], -2100).
prefer([tag: [jks, jko, jkb, mag, nng]], across, [tag: vx], -900).
prefer([tag: [jks, jx]], across, [tag: va, class: existential], 1400).
prefer([tag: jkb], across, [tag: vv, class: existential], -2200).
prefer([tag: nnb], across, [tag: vv, class: existential], -2300).
prefer([tag: jkc], across, [is: [되, 아니]], 5400).
prefer([tag: jkb, case: comitative], across, [tag: [va, mag, vv]], -1300).
prefer([tag: jko], across, [tag: [vv, xsv]], 600).
prefer([tag: jko], across, [tag: [va, mm]], -200).
prefer([tag: [jko, ec]], across, [tag: vv, is: 하], -300).
prefer([tag: [jx, jks, jkg, jkb, etm, sp, maj, mag]], across, [tag: vv, is: 하], -1100).
prefer([tag: [nng, nnp, xsn]], across, [tag: va, class: existential], 2000).
prefer([tag: mag], across, [tag: va, class: existential], 1100).
prefer([tag: jkb], across, [tag: va, class: existential], -700).
prefer([tag: ec], across, [tag: vx, is: [가, 오, 나가, 나]], 600).
prefer([tag: nnp], across, [tag: nnp], -200).
prefer([tag: nnp], across, [tag: nng], 0).
prefer([tag: [mm, etm]], across, [tag: nnp], -100).
prefer([tag: jc], across, [tag: [nng, nnp, sl, sn]], 500).
prefer([tag: [mm, sn, nr]], across, [tag: nnb], -600).
prefer([tag: mm], across, [tag: [nng, nnb]], 600).
prefer([tag: etm], across, [tag: nnb], -1100).
prefer([tag: nnp], across, [tag: [nnb, np]], 0).
prefer([tag: nnb], across, [tag: nnb], 100).
