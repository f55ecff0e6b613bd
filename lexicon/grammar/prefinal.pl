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
    [after: [class: [told, recalled], form: root], class: reported, register: colloquial]]]).
affix(었었, tense, [gloss: 'PLUPERF', form: remote, tense: pluperfect, after: [class: untensed, form: stem, style: none]]).
affix(겠,   tense, [form: inferred, cats: [
    [gloss: 'FUT', form: modal, after: [form: stem], tense: future],
    [gloss: 'must have', after: [class: tensed, form: past], modality: conjecture],
    [gloss: 'must have', after: [class: tensed, form: remote], modality: conjecture, doubtful: true]]]).
affix(어야겠, tense, [gloss: 'will have to', form: obliged, modality: obligation, after: [class: untensed, form: stem, style: none]]).

% The humble forms of prayers and old letters: 가오니, 가옵고, 갔사오니.
category(humble, [like: ep, tag: ep, gloss: 'HUM', modality: humility, register: archaic, conjugation: none,
                  class: tensed, form: offered, harmony: none]).
affix(으오, humble, [joins: [n, long, short], after: [class: untensed, form: stem]]).
affix(으옵, humble, [joins: [plain, n], after: [class: untensed, form: stem]]).
affix(으옵시, humble, [honorific: true, joins: [plain, n, long, short], after: [class: untensed, form: root]]).
affix(사오, humble, [form: tendered, joins: [n, long, short], after: [class: [existential, tensed], form: [root, past, modal], joins: u]]).
affix(사옵, humble, [form: tendered, joins: [plain, n], after: [class: [existential, tensed], form: [root, past, modal], joins: u]]).

% A contracted quotation: 간다고 하는 is 간다는. Each kind takes the endings that list its class, and never a second quotation.
affix(다,     quote, [gloss: 'QUOT', quotation: statement, cats: [
    [after: [class: [adjective, existential, tensed]]],
    [after: [class: copula], doubtful: true]]]).        % 사실이다는, for 사실이라는
affix(ㄴ다,   quote, [gloss: 'QUOT', quotation: statement, after: [class: verb, form: stem]]).
affix(라,     quote, [gloss: 'QUOT', quotation: statement, after: [class: copulas]]).
affix(더라,   quote, [gloss: 'RET.QUOT', class: recalled, quotation: statement, modality: conjecture, cats: [
    [after: [form: factual, style: none]],
    [after: [form: past, style: bookish], form: surmised],
    [after: [form: [modal, obliged]], form: surmised]]]).
affix(으리라, quote, [gloss: 'PRESU.QUOT', class: foreseen, quotation: statement, modality: conjecture, register: literary,
                      after: [form: [stem, past]]]).
affix(노라,   quote, [gloss: 'QUOT', class: foreseen, quotation: statement, register: archaic,
                      after: [class: active, form: [stem, past, modal]]]).
affix(냐,     quote, [gloss: 'Q.QUOT', class: asked, quotation: question]).
affix(느냐,   quote, [gloss: 'Q.QUOT', class: asked, quotation: question, after: [class: active]]).
affix(으냐,   quote, [gloss: 'Q.QUOT', class: asked, quotation: question, after: [class: adjective, form: root]]).
affix(으라,   quote, [gloss: 'IMP.QUOT', class: urged, quotation: command, after: [class: verb, form: stem]]).
affix(자,     quote, [gloss: 'PROP.QUOT', class: urged, quotation: proposal, after: [class: verb, form: stem]]).
affix(으려,   quote, [gloss: intend, class: intended, quotation: intention, after: [class: verb, form: stem]]).

% After 었었, 었겠 or 시었 a statement takes as few endings as 더라 does, and a question as few as 리라.
stage(distant_quote, all, [role: slot, class: [stated, asked]]).
allomorph(distant_quote, [after: [form: [stem, past, modal], style: none]]).
allomorph(distant_quote, [for: [class: stated], after: [form: past, style: bookish], class: recalled, form: surmised]).
allomorph(distant_quote, [for: [class: stated], after: [form: obliged]]).
allomorph(distant_quote, [for: [class: stated], after: [form: [remote, inferred]], class: recalled, form: surmised]).
allomorph(distant_quote, [for: [class: asked], after: [form: distant, style: none], class: foreseen]).
allomorph(distant_quote, [for: [class: asked], after: [form: past, style: bookish], class: foreseen]).

% Before 어 it fuses: 간대, 가래요, 가쟀다.
stage(fused_quote, extra, [class: [heard, recalled]]).
allomorph(fused_quote, [end: (ㅏ -> ㅐ), cite: true, joins: absorbed]).
allomorph(fused_quote, [for: [class: asked], end: (ㅑ -> ㅒ), cite: true, joins: absorbed]).
