% What the entries of a category share. An entry overrides its category, and a
% category the one that it is `like`. The tag is the category's own name unless given.

category(word, [edge: complete, next: nothing, after: [next: start], recursion: compound]).

% Nouns and other uninflected words

category(nominal, [like: word, pos: noun, form: root, joins: [plain, ga]]).
category(nng,  [like: nominal, class: noun]).
category(nnp,  [like: nominal, class: proper]).
category(np,   [like: nominal, class: pronoun, pos: pronoun]).
category(nr,   [like: nominal, class: number, pos: numeral]).
category(nnb,  [like: nominal, class: bound]).
category(nnbc, [like: nnb, tag: nnb, after: [next: [start, counter]]]).
category(mag,  [like: word, class: adverb, pos: adverb, form: modifier, joins: plain]).
category(maj,  [like: mag]).
category(mm,   [like: word, class: determiner, pos: determiner, form: closed]).
category(ic,   [like: word, class: interjection, pos: interjection, form: closed]).
category(xpn,  [like: word, fresh: true, role: stem, class: prefix, edge: prefix, next: noun]).

% Predicates

category(predicate, [like: word, edge: open, form: root, citation: 다, conjugation: regular,
                     tense: present, honorific: false]).
category(vv,  [like: predicate, class: verb, pos: verb]).
category(va,  [like: predicate, class: adjective, pos: adjective]).
category(vcn, [like: predicate, class: negative, pos: adjective]).
category(vcp, [like: predicate, class: copula, pos: copula, fresh: true, role: auxiliary, recursion: copula]).
category(vx,  [like: vv, fresh: true, role: auxiliary, recursion: auxiliary, after: [next: [start, auxiliary]]]).
category(honorific_verb, [like: vv, tag: vv, form: honored, honorific: true]).

% Derivation

category(derivation, [fresh: true, role: derivation, recursion: derivation,
                      after: [next: not(none), class: [noun, proper], form: root, joins: plain]]).
category(xsv, [like: derivation, class: verb, pos: verb, edge: open, next: nothing, form: root, citation: 다,
               conjugation: regular, tense: present, honorific: false]).
category(xsa, [like: xsv, class: adjective, pos: adjective]).
category(xsn, [like: derivation, class: noun, pos: noun, edge: complete, next: noun, form: root, joins: [plain, ga],
               after: [size: none]]).

% Particles, and the suffixes that inflect a noun as they do

category(enclitic, [edge: complete, next: nothing, joins: [plain, ga], derives: none, size: none, clips: none, lacks: none,
                    after: [joins: plain]]).
category(particle, [like: enclitic, class: phrase, denotes: none, after: [class: [nominal, adverb, phrase]]]).
category(plural_suffix, [like: enclitic, tag: xsn, class: noun, after: [class: nominal]]).
category(noun_suffix, [like: particle, tag: xsn, class: noun, after: [class: nominal]]).
category(jks, [like: particle, form: cased]).
category(jkc, [like: jks]).
category(jko, [like: jks]).
category(jkg, [like: particle, form: closed]).
category(jkv, [like: jkg, case: vocative, after: [class: nominal, form: bare]]).
category(jkq, [like: particle, case: quotative, form: cited]).
category(jkb, [like: particle, after: [form: bare]]).
category(jc,  [like: jkg, case: conjunctive, after: [form: bare]]).
category(jx,  [like: particle]).
category(focus, [like: jx, tag: jx, form: focused, after: [form: bare]]).

% Endings

category(suffix, [next: nothing, after: [class: predicate, form: prefinal]]).
category(bridge, [tag: ep, role: bridge, gloss: bridge, edge: open]).
category(ep,     [like: suffix, edge: open, conjugation: regular, for_rules: [conjugation]]).
category(slot,   [like: suffix, tag: ef, role: slot, form: ender, harmony: none, joins: [plain, n, long, short]]).
category(quote,  [like: slot, class: stated, form: root, slots: none, style: none]).
category(ending, [like: suffix, class: phrase, edge: complete, form: closed, slots: none, harmony: none,
                  style: none, joins: [plain, ga]]).
category(ec,  [like: ending, function: connective, form: paused, after: [form: factual]]).
category(etm, [like: ending, function: adnominal, next: bound_auxiliary]).
category(etn, [like: ending, function: nominal, form: clause]).

% A marker fills the last slot of a sentence ender; the other enders fill two or three at once.
category(ef,          [like: ending, function: final, form: uttered]).
category(marker,      [like: ef, tag: ef, after: [form: ender]]).
category(statement,   [like: ef, tag: ef, mood: indicative, sentence_type: declarative]).
category(exclamation, [like: statement, mood: exclamative]).
category(question,    [like: statement, sentence_type: interrogative]).
category(command,     [like: statement, mood: requestive, sentence_type: imperative,
                       after: [class: verb, form: stem]]).
category(proposal,    [like: command, sentence_type: propositive]).

% Text in other scripts

category(script, [edge: complete, next: word, after: [edge: [none, complete, prefix]]]).
category(sl, [like: script, class: proper, pos: noun, form: root, joins: [plain, ga], syllab: any, derives: action]).
category(sh, [like: sl]).
category(sn, [like: script, class: number, pos: numeral, form: root, joins: [plain, ga], syllab: any,
              next: [word, counter, power]]).
category(sw, [like: script, role: symbol, class: symbol]).
category(sf, [like: sw]).
category(sp, [like: sw]).
category(ss, [like: sw]).
category(se, [like: sw]).
category(so, [like: sw]).
