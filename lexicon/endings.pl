% Endings that do not end a sentence. `form` says which particles may follow:
% `adverbial` and `linking` take 는, 도, 만 and the like, `question` takes case as well,
% and the others take only 요.

%%% Adnominal and nominal

affix(은, etm, [gloss: 'ADN', cats: [
    [after: [class: verb, form: stem], tense: past],
    [after: [class: [adjective, copula, negative], form: stem]],
    [after: [class: quote], register: colloquial]]]).
affix(는, etm, [gloss: 'ADN.PRS', cats: [
    [after: [class: [verb, existential, quote], form: stem]],
    [after: [class: tensed, form: modal], register: literary]]]).
affix(을, etm, [gloss: 'ADN.FUT', cats: [
    [after: [class: [untensed, quote], form: stem], tense: future],
    [after: [class: tensed, form: past], modality: conjecture]]]).
affix(던, etm, [gloss: 'ADN.RET', cats: [
    [after: [class: [predicate, quoted], form: [stem, modal]], mood: retrospective],
    [after: [class: [tensed, reported], form: past]]]]).

affix(기, etn, [gloss: 'NMLZ', after: [class: [predicate, quote]]]).
affix(음, etn, [gloss: 'NMLZ', after: [class: [overt, quote]]]).

%%% Before auxiliaries, and adverbs

affix(어,   ec, [gloss: 'INF', connective: infinitive, form: adverbial, next: auxiliary, after: [class: overt]]).
affix(어다, ec, [gloss: 'and take', connective: sequence, register: colloquial, next: auxiliary, after: [class: verb, form: stem]]).
affix(게,   ec, [gloss: 'ADV', connective: adverbial, form: adverbial, after: [class: untensed]]).
affix(게끔, ec, [gloss: 'so that', connective: result, register: emphatic, after: [class: untensed]]).
affix(지,   ec, [gloss: 'before NEG', connective: negative, form: adverbial]).
affix(고,   ec, [gloss: and, form: adverbial, cats: [
    [connective: and, after: [class: [predicate, reported], form: [prefinal, humble]]],
    [gloss: that, connective: quotation, form: linking, after: [class: quote]]]]).
affix(구,   ec, [gloss: and, connective: and, register: colloquial, after: [class: [predicate, quote]],
                 mistake: 'the ending is spelt 고, though it is often said as 구']).
affix(이,   ec, [gloss: '-ly', connective: adverb, form: modifier, after: [joins: adverb_i]]).
affix(히,   ec, [gloss: '-ly', connective: adverb, form: modifier, after: [joins: adverb_hi]]).

%%% And, or, but

affix(으며,   ec, [gloss: and, connective: and, register: literary, after: [class: [predicate, quote], form: [prefinal, humble]]]).
affix(요,     ec, [gloss: and, connective: and, register: archaic, form: closed, after: [class: copulas, form: root, joins: plain]]).
affix(거니와, ec, [gloss: besides, connective: addition]).
affix(을뿐더러, ec, [gloss: 'not only', connective: addition, register: emphatic]).
affix(으니와, ec, [gloss: besides, connective: addition, register: literary, after: [class: quote]]).
affix(거나,   ec, [gloss: or, connective: or, after: [class: [predicate, quote]]]).
affix(건,     ec, [gloss: whether, connective: or, register: colloquial, after: [class: [predicate, quote]]]).
affix(든,     ec, [gloss: whether, connective: or, register: colloquial, after: [class: [predicate, quote]]]).
affix(든지,   ec, [gloss: whether, connective: or, register: emphatic, after: [class: [predicate, quote]]]).
affix(든가,   ec, [gloss: whether, connective: or, register: colloquial, after: [class: [predicate, quote]]]).
affix(으락,   ec, [gloss: 'by turns', connective: or, register: literary, after: [class: lexical, form: stem]]).
affix(을락,   ec, [gloss: 'on the verge', connective: or, register: literary, after: [class: active]]).
affix(으랴,   ec, [gloss: 'what with', connective: addition, register: colloquial, after: [class: verb]]).
affix(거니,   ec, [gloss: 'by turns', connective: addition, register: literary, after: [class: [predicate, quote]]]).
affix(지만,   ec, [gloss: but, connective: but, after: [class: [predicate, quoted]]]).
affix(지마는, ec, [gloss: but, connective: but, register: emphatic, after: [class: [predicate, quoted]]]).
affix(으나,   ec, [gloss: but, connective: but, register: literary, after: [class: [predicate, quoted], form: [prefinal, humble]]]).
affix(으나마, ec, [gloss: though, connective: concession, register: literary]).
affix(건만,   ec, [gloss: 'and yet', connective: but, register: literary]).
affix(건마는, ec, [gloss: 'and yet', connective: but, register: literary]).
affix(으련만, ec, [gloss: 'would, but', connective: but, modality: conjecture]).
affix(으련마는, ec, [gloss: 'would, but', connective: but, modality: conjecture]).
affix(되,     ec, [gloss: but, connective: but, register: archaic, after: [class: untensed]]).
affix(으되,   ec, [gloss: but, connective: but, register: archaic, after: [class: [existential, tensed]]]).
affix(로되,   ec, [gloss: but, connective: but, register: archaic, after: [class: copulas]]).

%%% Background and questions

affix(은데, ec, [gloss: 'given that', connective: background, form: linking, after: [class: descriptive]]).
affix(는데, ec, [gloss: 'given that', connective: background, form: linking, after: [class: [active, quoted]]]).
affix(던데, ec, [gloss: 'as I saw', connective: background, mood: retrospective, after: [class: [predicate, quoted]]]).
affix(은바, ec, [gloss: whereas, connective: background, register: literary, after: [class: untensed]]).
affix(는바, ec, [gloss: whereas, connective: background, register: literary, after: [class: active]]).
affix(던바, ec, [gloss: whereas, connective: background, mood: retrospective, register: literary, after: [class: overt]]).
affix(건대, ec, [gloss: 'when I', connective: background, register: archaic, after: [class: verb]]).
affix(더니, ec, [gloss: 'and then', connective: recollection, after: [class: [predicate, quoted]]]).
affix(더니만, ec, [gloss: 'and then', connective: recollection, register: emphatic, after: [class: [predicate, quoted]]]).
affix(더니마는, ec, [gloss: 'and then', connective: recollection, register: emphatic]).

category(embedded, [like: ec, tag: ec, gloss: whether, connective: question, form: question]).
affix(은지,   embedded, [after: [class: descriptive]]).
affix(는지,   embedded, [after: [class: [active, quoted]]]).
affix(던지,   embedded, [mood: retrospective, after: [class: [predicate, quote]]]).
affix(을지,   embedded, [mood: presumptive]).
affix(을는지, embedded, [mood: presumptive, register: emphatic]).
affix(을까,   embedded, [mood: presumptive, register: colloquial, after: [class: [predicate, quote]]]).
affix(은가,   embedded, [register: literary, after: [class: descriptive]]).
affix(는가,   embedded, [register: literary, after: [class: active]]).
affix(나,     embedded, [register: colloquial, form: closed, after: [class: active]]).

%%% Time

affix(어서,   ec, [gloss: 'and so', connective: cause, form: linking, after: [class: [overt, quote]]]).
affix(어설랑, ec, [gloss: 'and so', connective: cause, register: colloquial, form: linking, after: [class: lexical]]).
affix(고서,   ec, [gloss: after, connective: sequence, form: linking, after: [class: [untensed, quote]]]).
affix(어다가, ec, [gloss: 'and take', connective: sequence, register: emphatic, form: linking, after: [class: verb, form: stem]]).
affix(곤,     ec, [gloss: 'time and again', connective: sequence, register: colloquial, after: [class: verb]]).
affix(자,     ec, [gloss: 'as soon as', connective: immediate, after: [class: [predicate, reported]]]).
affix(자마자, ec, [gloss: 'as soon as', connective: immediate, register: emphatic, after: [class: verb, form: stem]]).
affix(으면서, ec, [gloss: while, connective: simultaneous, form: linking, after: [class: [predicate, quote]]]).
affix(다가,   ec, [gloss: 'and midway', connective: switch, form: linking, after: [class: [overt, quote]]]).
affix(다,     ec, [gloss: 'and midway', connective: switch, register: colloquial, after: [class: [predicate, quote]]]).
affix(ㄴ다,   ec, [gloss: that, connective: quotation, register: literary, after: [class: verb, form: stem]]).
affix(단,     ec, [gloss: 'if one goes on', connective: switch, focus: topic, register: colloquial, after: [class: overt]]).
affix(노라면, ec, [gloss: 'as one goes on', connective: condition, register: literary, after: [class: verb]]).
affix(노라니, ec, [gloss: 'as one went on', connective: reason, register: literary, after: [class: verb]]).

%%% Cause

affix(으니까,   ec, [gloss: since, connective: reason, form: linking, after: [class: [predicate, quoted]]]).
affix(으니,     ec, [gloss: since, connective: reason, rank: 1, after: [class: [predicate, quoted], form: [prefinal, humble]]]).
affix(으므로,   ec, [gloss: because, connective: reason, register: literary]).
affix(으매,     ec, [gloss: because, connective: reason, register: archaic, after: [class: overt]]).
affix(은즉,     ec, [gloss: because, connective: reason, register: archaic, after: [class: overt]]).
affix(은지라,   ec, [gloss: because, connective: reason, register: archaic, after: [class: untensed]]).
affix(는지라,   ec, [gloss: because, connective: reason, register: archaic, after: [class: active]]).
affix(으리니,   ec, [gloss: 'since it will', connective: reason, modality: conjecture, register: archaic]).
affix(기에,     ec, [gloss: because, connective: cause, register: literary, after: [class: [predicate, quote]]]).
affix(길래,     ec, [gloss: because, connective: cause, register: colloquial, after: [class: [predicate, quote]]]).
affix(으니만큼, ec, [gloss: 'inasmuch as', connective: reason, register: emphatic]).
affix(느니만큼, ec, [gloss: 'inasmuch as', connective: reason, register: emphatic, after: [class: active]]).
affix(느라,     ec, [gloss: 'busy with', connective: cause, register: colloquial, after: [class: verb, form: stem]]).
affix(느라고,   ec, [gloss: 'busy with', connective: cause, register: emphatic, after: [class: verb, form: stem]]).
affix(라서,     ec, [gloss: 'being', connective: cause, register: colloquial, form: linking, after: [class: copulas]]).
affix(라,       ec, [gloss: 'being', connective: cause, register: literary, after: [class: copulas]]).
affix(을세라,   ec, [gloss: lest, connective: cause, modality: conjecture, after: [class: overt]]).
affix(습네,     ec, [gloss: 'claiming that', connective: quotation, register: archaic, after: [class: overt]]).
affix(습시고,   ec, [gloss: 'on the pretext', connective: quotation, register: colloquial, after: [class: quote]]).

%%% Condition and concession

affix(으면,     ec, [gloss: if, connective: condition, form: linking, after: [class: [predicate, quoted], form: [prefinal, humble]]]).
affix(거든,     ec, [gloss: 'if ever', connective: condition, register: colloquial, after: [class: [predicate, quote]]]).
affix(거들랑,   ec, [gloss: 'if ever', connective: condition, register: colloquial]).
affix(걸랑,     ec, [gloss: 'if ever', connective: condition, register: colloquial]).
affix(을라치면, ec, [gloss: whenever, connective: condition, register: colloquial, after: [class: verb]]).
affix(을진대,   ec, [gloss: 'if indeed', connective: condition, register: archaic, after: [class: overt]]).
affix(어야,     ec, [gloss: 'only if', connective: necessity, form: linking, after: [class: [overt, quote]]]).
affix(어야지,   ec, [gloss: 'only if', connective: necessity, register: colloquial, after: [class: overt]]).
affix(라야,     ec, [gloss: 'only if', connective: necessity, register: literary, form: linking, after: [class: copulas]]).
affix(어도,     ec, [gloss: 'even if', connective: concession, after: [class: [overt, quote]]]).
affix(라도,     ec, [gloss: 'even if', connective: concession, register: colloquial, after: [class: copulas]]).
affix(더라도,   ec, [gloss: 'even if', connective: concession, register: emphatic, after: [class: [predicate, quote]]]).
affix(을지라도, ec, [gloss: 'even if', connective: concession, register: literary]).
affix(을지언정, ec, [gloss: 'even if', connective: concession, register: literary]).
affix(을망정,   ec, [gloss: 'even if', connective: concession, register: literary]).
affix(은들,     ec, [gloss: 'even if', connective: concession, register: archaic, after: [class: [untensed, quote]]]).
affix(던들,     ec, [gloss: 'had it been', connective: condition, mood: retrospective, after: [class: tensed]]).
affix(기로서,   ec, [gloss: 'granted that', connective: concession, register: archaic, after: [class: overt]]).
affix(기로서니, ec, [gloss: 'granted that', connective: concession, register: archaic, after: [class: overt]]).
affix(거늘,     ec, [gloss: 'when even', connective: concession, register: archaic]).

%%% Purpose, degree and manner

affix(으려고, ec, [gloss: 'in order to', connective: purpose, form: linking, after: [class: [verb, existential], form: stem]]).
affix(으려,   ec, [gloss: 'in order to', connective: purpose, register: literary, form: adverbial, after: [class: untensed, form: stem]]).
affix(고자,   ec, [gloss: 'wishing to', connective: purpose, register: literary, form: linking, after: [class: untensed, form: stem]]).
affix(을라고, ec, [gloss: 'in order to', connective: purpose, register: colloquial, after: [class: verb]]).
affix(으러,   ec, [gloss: 'going to', connective: goal, form: linking, after: [class: verb, form: stem]]).
affix(으라,   ec, [gloss: 'telling to', connective: quotation, quotation: command, register: literary, after: [class: verb, form: stem]]).
affix(으리라, ec, [gloss: 'that it will', connective: quotation, modality: conjecture, register: literary]).
affix(도록,   ec, [gloss: 'so that', connective: result, form: linking, after: [class: untensed, form: stem]]).
affix(으리만큼, ec, [gloss: 'so much that', connective: result, register: literary, after: [class: untensed]]).
affix(으리만치, ec, [gloss: 'so much that', connective: result, register: literary, after: [class: untensed]]).
affix(을수록, ec, [gloss: 'the more', connective: proportion]).
affix(듯이,   ec, [gloss: 'as if', connective: likeness, after: [class: [predicate, quote]]]).
affix(듯,     ec, [gloss: 'as if', connective: likeness, register: literary, after: [class: [predicate, quote]]]).
affix(다시피, ec, [gloss: as, connective: likeness, register: emphatic, after: [class: overt]]).
affix(느니,   ec, [gloss: 'rather than', connective: comparison, form: linking, after: [class: [active, quote]]]).
affix(디,     ec, [gloss: very, connective: addition, register: emphatic, after: [class: adjective, form: root]]).
