% The bridge vowels, and the endings that stand between a stem and its last ending.

% A bridge changes only the sound of the word and inherits its Form. That is
% why 시 can follow the 으 of 잡으 but not the 으 of 잡았으.
affix(으, bridge, [after: [joins: u], joins: [long, short, after_u]]).
affix(어, bridge, [joins: after_e, harmony: none, syllab: open]).

affix(으시, ep, [gloss: 'HON', honorific: true, form: honored, cats: [
    [after: [form: root, class: [verb, adjective, copula, negative]]],
    [after: [form: root, class: mute_copula], class: copula],
    [after: [form: root, class: existential], class: [existential, adjective]]]]).

category(tense, [like: ep, tag: ep, class: tensed, harmony: e]).
affix(었,   tense, [gloss: 'PST', form: past, cats: [
    [after: [class: untensed, form: stem], tense: past],
    [after: [class: quote], class: reported, room: zero, register: colloquial]]]).
affix(었었, tense, [gloss: 'PLUPERF', form: past, tense: pluperfect, after: [class: untensed, form: stem]]).
affix(겠,   tense, [form: modal, cats: [
    [gloss: 'FUT', after: [form: stem], tense: future],
    [gloss: 'must have', after: [class: tensed, form: past], modality: conjecture]]]).
affix(어야겠, tense, [gloss: 'will have to', form: modal, modality: obligation, after: [class: untensed, form: stem]]).

% The humble forms of prayers and old letters: 가오니, 가옵고.
affix(으오, ep, [gloss: 'HUM', modality: humility, register: archaic, conjugation: none,
                 class: tensed, form: humble, joins: [long, short], harmony: none, room: zero, after: [class: overt]]).
affix(으옵, ep, [gloss: 'HUM', modality: humility, register: archaic, conjugation: none,
                 class: tensed, form: humble, joins: [plain, n, short], harmony: none, room: zero, after: [class: overt]]).

% A contracted quotation: 간다고 하는 is 간다는. The endings that list `quote` follow it.
affix(다,     quote, [gloss: 'QUOT', quotation: statement, after: [class: [adjective, existential, tensed]]]).
affix(ㄴ다,   quote, [gloss: 'QUOT', quotation: statement, after: [class: verb, form: stem]]).
affix(라,     quote, [gloss: 'QUOT', quotation: statement, after: [class: copulas]]).
affix(더라,   quote, [gloss: 'RET.QUOT', quotation: statement, modality: conjecture]).
affix(으리라, quote, [gloss: 'PRESU.QUOT', quotation: statement, modality: conjecture, register: literary,
                      after: [form: [stem, past]]]).
affix(냐,     quote, [gloss: 'Q.QUOT', quotation: question]).
affix(느냐,   quote, [gloss: 'Q.QUOT', quotation: question, after: [class: active]]).
affix(으냐,   quote, [gloss: 'Q.QUOT', quotation: question, after: [class: adjective, form: root]]).
affix(으라,   quote, [gloss: 'IMP.QUOT', quotation: command, after: [class: verb, form: stem]]).
affix(자,     quote, [gloss: 'PROP.QUOT', quotation: proposal, after: [class: verb, form: stem]]).
affix(으려,   quote, [gloss: intend, quotation: intention, after: [class: overt, form: [stem, past]]]).

% Before 어 it fuses: 간대, 가래요, 가쟀다.
stage(fused_quote, extra, [class: quote, quotation: not(intention), register: none]).
allomorph(fused_quote, [end: (ㅏ -> ㅐ), cite: true, joins: absorbed]).
allomorph(fused_quote, [end: (ㅑ -> ㅒ), cite: true, joins: absorbed]).
