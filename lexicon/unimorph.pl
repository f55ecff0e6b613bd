% UniMorph tags. Going in, every row whose tags are all given applies, and the row
% with more tags wins. Going out, the rows that a reading satisfies are joined in this order.

unimorph('V',           [pos: verb, function: final]).
unimorph('ADJ',         [pos: [adjective, copula], function: final]).
unimorph('V.CVB',       [function: connective, connective: [but, background, recollection]]).
unimorph('V.PTCP',      [function: adnominal]).
unimorph('V.MSDR',      [function: nominal]).
unimorph('N',           [pos: noun]).
unimorph('PRO',         [pos: pronoun]).
unimorph('NUM',         [pos: numeral]).
unimorph('ADV',         [pos: adverb]).
unimorph('DET',         [pos: determiner]).
unimorph('INTJ',        [pos: interjection]).

unimorph('NFIN',        [function: not([none, final])]).
unimorph('FIN',         [function: final]).
unimorph('DECL',        [sentence_type: declarative]).
unimorph('INT',         [sentence_type: interrogative]).
unimorph('IMP',         [sentence_type: imperative]).
unimorph('IMP;2',       [sentence_type: imperative]).
unimorph('IMP;PL;1',    [sentence_type: propositive]).

unimorph('FORM',          [level: plain, honorific: false]).
unimorph('FORM+ELEV',     [level: plain, honorific: true]).
unimorph('FORM+POL',      [level: deferential, honorific: false]).
unimorph('FORM+POL+ELEV', [level: deferential, honorific: true]).
unimorph('INFM',          [level: intimate, honorific: false]).
unimorph('INFM+ELEV',     [level: intimate, honorific: true]).
unimorph('INFM+POL',      [level: polite, honorific: false]).
unimorph('INFM+POL+ELEV', [level: polite, honorific: true]).
unimorph('ELEV',          [honorific: true]).
unimorph('IMP;2;FORM+POL+ELEV', [sentence_type: imperative, level: deferential, honorific: true, nuance: none]).
unimorph('IMP;2;FORM+ELEV', [sentence_type: imperative, level: plain, honorific: true, nuance: [none, indirect]]).

unimorph('PRS', [tense: present]).
unimorph('PST', [tense: past]).
unimorph('FUT', [tense: future]).

unimorph('V.CVB;NFIN;CAUS',     [function: connective, connective: [cause, reason, infinitive]]).
unimorph('V.CVB;NFIN;COND',     [function: connective, connective: [condition, necessity]]).
unimorph('V.CVB;NFIN;PURP',     [function: connective, connective: purpose]).
unimorph('V.CVB;NFIN;LGSPEC01', [function: connective, connective: and]).

unimorph('NOM',  [case: nominative]).
unimorph('ACC',  [case: accusative]).
unimorph('GEN',  [case: genitive]).
unimorph('DAT',  [case: dative]).
unimorph('LOC',  [case: locative]).
unimorph('ABL',  [case: ablative]).
unimorph('INS',  [case: instrumental]).
unimorph('COM',  [case: comitative]).
unimorph('VOC',  [case: vocative]).
unimorph('TOP',  [focus: topic]).
unimorph('N;PL', [pos: noun, number: plural]).
