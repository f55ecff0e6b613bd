% The order in which a paradigm streams its forms. Each suffix makes a form a little rarer, and
% each of these that the suffix meets adds its weight.

rarity([register: archaic], 6).
rarity([register: [colloquial, literary, emphatic]], 2).
rarity([level: [familiar, blunt, insensitive]], 3).
rarity([level: deferential, nuance: agreement], 4).
rarity([level: deferential, sentence_type: imperative], 2).
rarity([level: polite, function: none], 2).
rarity([mood: [retrospective, presumptive, exclamative]], 2).
rarity([nuance: not([none, citation, agreement])], 2).
rarity([quotation: not(none)], 2).
rarity([modality: not(none)], 2).
rarity([tense: pluperfect], 3).
rarity([tense: future], 1).
rarity([function: connective], 1).
rarity([class: phrase, function: none], 1).      % any particle
rarity([honorific: true], 1).
rarity([connective: [addition, comparison, likeness, proportion, recollection, question]], 1).
rarity([case: [essive, similative, equative, vocative, quotative]], 1).
rarity([delimiter: [even, except, about, apiece, among, let_alone]], 2).
rarity([focus: [choice, concessive, emphatic, distributive, adversative]], 2).
