% UniMorph tags.
%
% Going in, every row whose tags are all given applies, unless a row with more of the tags takes it in. Rows that
% disagree, and a tag that no row uses, are errors. Going out, the rows that a reading satisfies are joined, with
% their tags in the order of this file, so the parts of speech come first.
%
% A third argument limits a row: `in` and `out` to one direction, and `default` to what nothing else decides.
% A value that no tag stands for is written as LGSPEC_FEATURE_VALUE, such as LGSPEC_LEVEL_BLUNT.

%%% Parts of speech

% UniMorph's data tags many adjectives as verbs, so a tag also suits the other parts of speech of its set.
value_set(pos, conjugating, [verb, adjective, copula]).
value_set(pos, declining,   [noun, pronoun, numeral]).

unimorph('V',      [pos: verb, function: final], out).
unimorph('V',      [pos: verb], in).
unimorph('ADJ',    [pos: [adjective, copula], function: final], out).
unimorph('ADJ',    [pos: [adjective, copula]], in).
unimorph('AUX',    [pos: conjugating], in).
unimorph('V.CVB',  [function: connective]).
unimorph('V.CVB',  [connective: [but, background, recollection]], default).
unimorph('V.PTCP', [function: adnominal]).
unimorph('V.MSDR', [function: nominal]).
unimorph('N',      [pos: noun]).
unimorph('PROPN',  [pos: noun], in).
unimorph('CLF',    [pos: noun], in).
unimorph('PRO',    [pos: pronoun]).
unimorph('NUM',    [pos: numeral]).
unimorph('ADV',    [pos: adverb]).
unimorph('CONJ',   [pos: adverb], in).
unimorph('DET',    [pos: determiner]).
unimorph('INTJ',   [pos: interjection]).

%%% Finiteness and sentence types

unimorph('NFIN',     [function: not([none, final])]).
unimorph('FIN',      [function: final]).
unimorph('DECL',     [sentence_type: declarative]).
unimorph('INT',      [sentence_type: interrogative]).
unimorph('IMP',      [sentence_type: imperative]).
unimorph('IMP',      [mood: requestive], default).
unimorph('IMP;2',    [sentence_type: imperative]).
unimorph('IMP;2;PL', [sentence_type: imperative], in).
unimorph('IMP;PL;1', [sentence_type: propositive]).

%%% Politeness

unimorph('FORM',          [level: plain]).
unimorph('FORM',          [honorific: false], default).
unimorph('FORM+ELEV',     [level: plain, honorific: true]).
unimorph('FORM+POL',      [level: deferential]).
unimorph('FORM+POL+ELEV', [level: deferential, honorific: true]).
unimorph('INFM',          [level: intimate]).
unimorph('INFM',          [honorific: false], default).
unimorph('INFM+ELEV',     [level: intimate, honorific: true]).
unimorph('INFM+POL',      [level: polite]).
unimorph('INFM+POL+ELEV', [level: polite, honorific: true]).
unimorph('POL',           [level: [polite, deferential]], in).
unimorph('ELEV',          [honorific: true]).
unimorph('IMP;2;FORM+POL+ELEV', [nuance: none], default).
unimorph('IMP;2;FORM+ELEV',     [nuance: [none, indirect]], default).
unimorph('HUMB',          [modality: humility]).
unimorph('COL',           [register: colloquial]).
unimorph('LIT',           [register: literary]).

%%% Tense, mood and evidence

unimorph('PRS',     [tense: present]).
unimorph('PST',     [tense: past]).
unimorph('PST;PRF', [tense: pluperfect]).
unimorph('FUT',     [tense: future]).
unimorph('IND',     [mood: indicative], in).
unimorph('FH',      [mood: retrospective]).
unimorph('ADM',     [mood: exclamative]).
unimorph('INFER',   [modality: conjecture]).
unimorph('OBLIG',   [modality: obligation]).
unimorph('INTEN',   [nuance: intention]).
unimorph('PERM',    [nuance: permission]).
unimorph('QUOT',    [quotation: statement]).
% No ending negates, so every form is positive.
unimorph('POS',     [], in).

%%% Converbs. The Korean data has CAUS for a cause, not for a causative.

unimorph('CAUS',     [function: connective, connective: [cause, reason, infinitive]]).
unimorph('COND',     [function: connective, connective: [condition, necessity]]).
unimorph('PURP',     [function: connective, connective: purpose]).
unimorph('SIMMA',    [function: connective, connective: simultaneous]).
unimorph('SEQMA',    [function: connective, connective: sequence]).
unimorph('LGSPEC01', [function: connective, connective: and]).
unimorph('LGSPEC1',  [function: connective, connective: and], in).

%%% Case and number

unimorph('NOM',   [case: nominative]).
unimorph('ACC',   [case: accusative]).
unimorph('GEN',   [case: genitive]).
unimorph('DAT',   [case: dative]).
unimorph('LOC',   [case: locative]).
unimorph('ESS',   [case: locative], in).
unimorph('ABL',   [case: ablative]).
unimorph('INS',   [case: instrumental]).
unimorph('COM',   [case: comitative]).
unimorph('VOC',   [case: vocative]).
unimorph('FRML',  [case: essive]).
unimorph('COMPV', [case: comparative]).
unimorph('EQTV',  [case: [similative, equative]]).
unimorph('TERM',  [delimiter: until]).
unimorph('TOP',   [focus: topic]).
unimorph('SG',    [number: none], in).
unimorph('PL',    [number: plural]).
