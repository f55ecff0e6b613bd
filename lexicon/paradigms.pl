% The cells of a paradigm table: for a stem with these features, every choice of
% one value from each list. A cell that the grammar cannot fill is left out.

paradigm_cells([class: predicate],
               [level: [plain, intimate, familiar, blunt, polite, deferential],
                sentence_type: [declarative, interrogative, propositive, imperative],
                tense: [present, past, future]]).
paradigm_cells([class: predicate], [function: adnominal, tense: [present, past, future]]).
paradigm_cells([class: predicate], [function: nominal, tense: [present, past]]).
paradigm_cells([class: predicate],
               [connective: [and, but, or, infinitive, adverbial, negative, cause, reason, background,
                             condition, concession, simultaneous, purpose]]).
paradigm_cells([class: nominal],
               [case: [nominative, accusative, genitive, dative, locative, ablative, instrumental,
                       comitative, comparative, vocative]]).
paradigm_cells([class: nominal], [focus: [topic, additive, choice]]).
paradigm_cells([class: nominal], [delimiter: [only, from, until]]).
paradigm_cells([class: nominal], [number: plural]).
