% Endings that do not end a sentence. `form` is the class of the ending, which decides the particles
% that may follow; features.pl lists the classes. A connective ending follows a stem or 었, and
% follows 겠 only if it says `form: prefinal`.

%%% Adnominal and nominal

affix(은, etm, [gloss: 'ADN', cats: [
    [after: [class: verb, form: stem], tense: past],
    [after: [class: [adjective, copula, negative], form: stem]],
    [after: [class: [heard, recalled]], register: colloquial]]]).
affix(는, etm, [gloss: 'ADN.PRS', cats: [
    [after: [class: [verb, existential, quote], form: stem]],
    [after: [class: tensed, form: [modal, obliged]], register: literary]]]).
affix(을, etm, [gloss: 'ADN.FUT', cats: [
    [after: [class: [untensed, told], form: stem], tense: future],
    [after: [class: tensed, form: [past, remote]], modality: conjecture]]]).
affix(던, etm, [gloss: 'ADN.RET', cats: [
    [after: [class: [predicate, heard, intended, foreseen], form: [stem, modal, obliged]], mood: retrospective],
    [after: [class: [tensed, reported], form: [past, remote]], rank: 2]]]).

affix(기, etn, [gloss: 'NMLZ', after: [class: [predicate, told]]]).
affix(음, etn, [gloss: 'NMLZ', after: [class: overt]]).

%%% Before auxiliaries, and adverbs

affix(어,   ec, [gloss: 'INF', connective: infinitive, form: infinitive, next: auxiliary, cats: [
    [after: [class: untensed, form: stem]],
    [after: [class: tensed, form: past], next: nothing, doubtful: true]]]).
affix(어다, ec, [gloss: 'and take', connective: sequence, register: colloquial, form: switched, next: auxiliary,
                 after: [class: verb, form: root]]).
affix(게,   ec, [gloss: 'ADV', connective: adverbial, form: adverbial, after: [class: untensed]]).
affix(게끔, ec, [gloss: 'so that', connective: result, register: emphatic, after: [class: untensed]]).
affix(지,   ec, [gloss: 'before NEG', connective: negative, form: negated, after: [form: prefinal]]).
affix(고,   ec, [gloss: and, cats: [
    [connective: and, form: coordinate, after: [class: predicate, form: [prefinal, humble]]],
    [gloss: that, connective: quotation, form: cited, after: [class: [heard, recalled, foreseen]]]]]).
affix(이,   ec, [gloss: '-ly', connective: adverb, form: modifier, after: [joins: adverb_i]]).
affix(히,   ec, [gloss: '-ly', connective: adverb, form: modifier, after: [joins: adverb_hi]]).

%%% And, or, but

affix(으며,   ec, [gloss: and, connective: and, register: literary,
                   after: [class: [predicate, heard, recalled, foreseen], form: [prefinal, humble]]]).
affix(요,     ec, [gloss: and, connective: and, register: archaic, after: [form: root, joins: plain], cats: [
    [after: [class: [copula, negative]]],
    [after: [class: mute_copula], doubtful: true]]]).
affix(거니와, ec, [gloss: besides, connective: addition, form: closed, after: [form: prefinal]]).
affix(을뿐더러, ec, [gloss: 'not only', connective: addition, register: emphatic, form: closed]).
affix(으려니와, ec, [gloss: besides, connective: addition, register: literary]).
affix(거나,   ec, [gloss: or, connective: or, after: [class: [predicate, heard, intended], form: [factual, modal]]]).
affix(건,     ec, [gloss: whether, connective: or, register: colloquial, form: closed]).
affix(든,     ec, [gloss: whether, connective: or, register: colloquial, form: closed]).
affix(든지,   ec, [gloss: whether, connective: or, register: emphatic, after: [class: [predicate, told]]]).
affix(든가,   ec, [gloss: whether, connective: or, register: colloquial, after: [class: [predicate, told]]]).
affix(으락,   ec, [gloss: 'by turns', connective: or, register: literary, after: [class: lexical, form: stem]]).
affix(을락,   ec, [gloss: 'on the verge', connective: or, register: literary, after: [class: [verb, existential]]]).
affix(으랴,   ec, [gloss: 'what with', connective: addition, register: colloquial, form: closed, after: [class: verb]]).
affix(거니,   ec, [gloss: 'by turns', connective: addition, register: literary, after: [form: prefinal]]).

category(contrast, [like: ec, tag: ec, gloss: but, connective: but, after: [form: prefinal]]).
affix(지만,   contrast, [form: conditional, after: [class: [predicate, told, intended]]]).
affix(지마는, contrast, [register: emphatic, form: closed, after: [class: [predicate, stated]]]).
affix(으나,   contrast, [register: literary, after: [class: [predicate, stated, intended], form: [prefinal, humble]]]).
affix(건만,   contrast, [gloss: 'and yet', register: literary]).
affix(건마는, contrast, [gloss: 'and yet', register: literary]).
affix(으련만, contrast, [gloss: 'would, but', modality: conjecture, form: closed, after: [form: factual]]).
affix(으련마는, contrast, [gloss: 'would, but', modality: conjecture, form: closed, after: [form: factual]]).
affix(되,     contrast, [register: archaic, after: [class: untensed]]).
affix(으되,   contrast, [register: archaic, after: [class: [existential, tensed]]]).
affix(로되,   contrast, [register: archaic, after: [class: copulas]]).
affix(으나마, ec, [gloss: though, connective: concession, register: literary]).

%%% Background and questions

category(setting, [like: ec, tag: ec, connective: background, after: [form: prefinal]]).
affix(은데, setting, [gloss: 'given that', form: background, cats: [
    [after: [class: descriptive]], [after: [class: tensed, form: humble, joins: short], form: closed]]]).
affix(는데, setting, [gloss: 'given that', form: background, after: [class: [active, retold, asked, intended]]]).
affix(던데, setting, [gloss: 'as I saw', mood: retrospective, after: [class: [predicate, heard, intended]]]).
affix(은바, setting, [gloss: whereas, register: literary, after: [class: untensed]]).
affix(는바, setting, [gloss: whereas, register: literary, after: [class: active]]).
affix(던바, ec, [gloss: whereas, connective: background, mood: retrospective, register: literary, after: [class: overt]]).
affix(건대, setting, [gloss: 'when I', register: archaic, cats: [[after: [class: verb]], [after: [class: tensed, form: offered]]]]).
affix(더니, ec, [gloss: 'and then', connective: recollection, after: [class: [predicate, retold, intended], form: [factual, modal, obliged]]]).
affix(더니만, ec, [gloss: 'and then', connective: recollection, register: emphatic, after: [class: [predicate, told], form: [factual, modal]]]).
affix(더니마는, ec, [gloss: 'and then', connective: recollection, register: emphatic, form: closed, after: [form: [factual, modal]]]).

category(embedded, [like: ec, tag: ec, gloss: whether, connective: question, form: question, after: [form: prefinal]]).
affix(은지,   embedded, [after: [class: descriptive]]).
affix(는지,   embedded, [after: [class: [active, told, intended]]]).
affix(던지,   embedded, [mood: retrospective, cats: [
    [form: extended, after: [form: [stem, past]]], [form: closed, after: [form: [modal, remote, obliged]]]]]).
affix(던가,   embedded, [mood: retrospective, register: literary, form: pondered, after: [form: factual]]).
affix(을지,   embedded, [mood: presumptive, after: [form: factual]]).
affix(을는지, embedded, [mood: presumptive, register: emphatic, form: extended, after: [form: factual]]).
affix(을까,   embedded, [mood: presumptive, register: colloquial, form: pondered, after: [class: [predicate, stated], form: factual]]).
affix(은가,   embedded, [register: literary, cats: [
    [after: [class: [adjective, negative]]],
    % 누군가 and 무엇인가 take whatever a noun takes.
    [after: [class: [copula, mute_copula]], form: nominalised]]]).
affix(는가,   embedded, [register: literary, after: [class: active]]).
affix(느냐,   embedded, [register: literary, after: [class: active]]).
affix(으냐,   embedded, [register: literary, after: [class: adjective, form: root]]).
affix(냐,     embedded, [register: colloquial]).
affix(나,     embedded, [register: colloquial, form: closed, after: [class: [active, told]]]).
affix(으려나, embedded, [mood: presumptive, register: colloquial, form: closed, after: [form: factual]]).
affix(으려니, ec, [gloss: 'supposing that', connective: quotation, modality: conjecture, register: colloquial, form: closed]).

%%% Time

affix(어서,   ec, [gloss: 'and so', connective: cause, form: temporal, cats: [
    [after: [class: [untensed, told]]],
    [after: [class: tensed, form: prefinal], doubtful: true]]]).
affix(어설랑, ec, [gloss: 'and so', connective: cause, register: colloquial, form: conditional, after: [class: lexical]]).
affix(고서,   ec, [gloss: after, connective: sequence, cats: [
    [form: temporal, after: [class: [verb, existential]]],
    [form: compared, after: [class: [adjective, copula, negative]]]]]).
affix(어다가, ec, [gloss: 'and take', connective: sequence, register: emphatic, form: switched, after: [class: verb, form: root]]).
affix(곤,     ec, [gloss: 'time and again', connective: sequence, register: colloquial, form: closed, after: [class: verb]]).
affix(자,     ec, [gloss: 'as soon as', connective: immediate, form: closed, after: [form: stem]]).
affix(자마자, ec, [gloss: 'as soon as', connective: immediate, register: emphatic, after: [class: verb, form: stem]]).
affix(으면서, ec, [gloss: while, connective: simultaneous, form: simultaneous, after: [class: [predicate, heard, recalled, foreseen]]]).
affix(다가,   ec, [gloss: 'and midway', connective: switch, form: switched, after: [class: [overt, intended], form: [factual, modal]]]).
affix(다,     ec, [gloss: 'and midway', connective: switch, register: colloquial, form: closed,
                   after: [class: [predicate, intended], form: prefinal]]).
affix(ㄴ다,   ec, [gloss: that, connective: quotation, register: literary, after: [class: verb, form: stem]]).
affix(단,     ec, [gloss: 'if one goes on', connective: switch, focus: topic, register: colloquial, form: closed, after: [class: overt]]).
affix(노라면, ec, [gloss: 'as one goes on', connective: condition, register: literary, after: [class: verb]]).
affix(노라니, ec, [gloss: 'as one went on', connective: reason, register: literary, after: [class: verb]]).

%%% Cause

category(reason, [like: ec, tag: ec, gloss: because, connective: reason]).
affix(으니까,   reason, [gloss: since, form: conditional, after: [class: [predicate, quote, reported], form: prefinal]]).
affix(으니깐,   reason, [gloss: since, focus: topic, register: colloquial, after: [class: overt]]).
affix(으니,     reason, [gloss: since, rank: 1, after: [class: [predicate, quote], form: [prefinal, humble]]]).
affix(으므로,   reason, [register: literary, after: [form: prefinal]]).
affix(으매,     reason, [register: archaic, after: [class: overt]]).
affix(은즉,     reason, [register: archaic, after: [class: overt, form: [factual, humble]]]).
affix(은즉슨,   reason, [register: archaic, after: [class: [overt, mute_copula]]]).
affix(을새,     reason, [register: archaic, after: [class: overt, form: [stem, past, humble]]]).
affix(을지니,   reason, [gloss: 'since it must', modality: obligation, register: archaic, after: [class: overt]]).
affix(관데,     reason, [register: archaic, after: [class: overt]]).
affix(은지라,   reason, [register: archaic, after: [class: untensed]]).
affix(는지라,   reason, [register: archaic, after: [class: active]]).
affix(던지라,   reason, [mood: retrospective, register: literary]).
affix(으리니,   reason, [gloss: 'since it will', modality: conjecture, register: archaic]).
affix(으니만큼, reason, [gloss: 'inasmuch as', register: emphatic, form: closed]).
affix(느니만큼, reason, [gloss: 'inasmuch as', register: emphatic, form: closed, after: [class: active]]).
affix(더니만큼, reason, [gloss: 'inasmuch as', mood: retrospective, register: emphatic, form: closed, after: [class: overt]]).
affix(으니만치, reason, [gloss: 'inasmuch as', register: literary]).
affix(느니만치, reason, [gloss: 'inasmuch as', register: literary, after: [class: active]]).
affix(더니만치, reason, [gloss: 'inasmuch as', mood: retrospective, register: literary, after: [class: overt]]).
affix(기에,     reason, [connective: cause, register: literary, after: [class: [predicate, heard, intended], form: [prefinal, humble]]]).
affix(길래,     reason, [connective: cause, register: colloquial, after: [class: [predicate, heard, intended], form: prefinal]]).
affix(느라,     ec, [gloss: 'busy with', connective: cause, register: colloquial, after: [class: verb, form: stem]]).
affix(느라고,   ec, [gloss: 'busy with', connective: cause, register: emphatic, after: [class: verb, form: stem]]).
affix(라서,     ec, [gloss: 'being', connective: cause, form: temporal, rank: -1, after: [class: copulas]]).
affix(라,       ec, [gloss: 'being', connective: cause, register: literary, after: [class: copulas]]).
affix(을세라,   ec, [gloss: lest, connective: cause, modality: conjecture, form: closed, after: [class: overt]]).
affix(습네,     ec, [gloss: 'claiming that', connective: quotation, register: archaic, after: [class: overt]]).
affix(습시고,   ec, [gloss: 'on the pretext', connective: quotation, register: colloquial, after: [class: stated]]).

%%% Condition and concession

affix(으면,     ec, [gloss: if, connective: condition, form: conditional,
                     after: [class: [predicate, heard, intended, recalled, reported], form: [factual, modal, obliged, humble]]]).
affix(으면야,   ec, [gloss: 'if only', connective: condition, focus: emphatic, register: colloquial, form: closed,
                     after: [class: [predicate, stated], form: [stem, past]]]).
affix(으려면,   ec, [gloss: 'if it is to be', connective: condition, quotation: intention,
                     after: [class: [descriptive, existential], form: stem]]).
affix(거든,     ec, [gloss: 'if ever', connective: condition, register: colloquial, after: [class: [predicate, told, intended], form: prefinal]]).
affix(거들랑,   ec, [gloss: 'if ever', connective: condition, register: colloquial]).
affix(걸랑,     ec, [gloss: 'if ever', connective: condition, register: colloquial]).
affix(을라치면, ec, [gloss: whenever, connective: condition, register: colloquial, form: closed, after: [class: verb]]).
affix(을진대,   ec, [gloss: 'if indeed', connective: condition, register: archaic, after: [class: overt]]).
affix(을진댄,   ec, [gloss: 'if indeed', connective: condition, focus: topic, register: archaic, after: [class: overt]]).
affix(을작시면, ec, [gloss: 'if one is to', connective: condition, register: archaic, after: [class: verb]]).
affix(거드면,   ec, [gloss: 'if ever', connective: condition, register: archaic, after: [class: overt]]).
affix(어야,     ec, [gloss: 'only if', connective: necessity, form: necessity, after: [class: [overt, stated]]]).
affix(어야지,   ec, [gloss: 'only if', connective: necessity, register: colloquial, form: necessity, after: [class: overt, form: [stem, past]]]).
affix(라야,     ec, [gloss: 'only if', connective: necessity, register: literary, form: necessity, after: [class: copulas]]).
affix(어도,     ec, [gloss: 'even if', connective: concession, after: [class: [overt, told], form: prefinal]]).
affix(라도,     ec, [gloss: 'even if', connective: concession, register: colloquial, after: [class: copulas]]).
affix(더라도,   ec, [gloss: 'even if', connective: concession, register: emphatic, after: [class: [predicate, stated]]]).
affix(자,       ec, [gloss: 'even if', connective: concession, register: colloquial, form: closed,
                     after: [class: [tensed, reported], form: past]]).
affix(을지라도, ec, [gloss: 'even if', connective: concession, register: literary]).
affix(을지언정, ec, [gloss: 'even if', connective: concession, register: literary]).
affix(을망정,   ec, [gloss: 'even if', connective: concession, register: literary]).
affix(은들,     ec, [gloss: 'even if', connective: concession, register: archaic, after: [class: [untensed, stated]]]).
affix(던들,     ec, [gloss: 'had it been', connective: condition, mood: retrospective, register: literary, after: [class: tensed]]).
affix(기로서,   ec, [gloss: 'granted that', connective: concession, register: archaic, after: [class: overt]]).
affix(기로서니, ec, [gloss: 'granted that', connective: concession, register: archaic, after: [class: overt]]).
affix(기로니,   ec, [gloss: 'granted that', connective: concession, register: archaic, after: [class: overt]]).
affix(기로선들, ec, [gloss: 'granted that', connective: concession, register: archaic, after: [class: overt]]).
affix(다손,     ec, [gloss: 'granted that', connective: concession, register: literary, after: [class: [adjective, existential, tensed]]]).
affix(ㄴ다손,   ec, [gloss: 'granted that', connective: concession, register: literary, after: [class: verb, form: stem]]).
affix(거늘,     ec, [gloss: 'when even', connective: concession, register: archaic]).

%%% Purpose, degree and manner

% Only a verb has an intention, though people do write 행복하려고.
category(intention, [like: ec, tag: ec, gloss: 'in order to', connective: purpose, form: purpose, after: [class: verb, form: stem]]).
affix(으려고, intention, [cats: [[], [after: [class: [descriptive, existential]], form: paused, doubtful: true]]]).
affix(으려,   intention, [register: literary, cats: [[], [after: [class: [descriptive, existential]], form: closed, doubtful: true]]]).
affix(고자,   intention, [gloss: 'wishing to', register: literary, cats: [
    [after: [class: [verb, copula]]],
    [after: [class: [adjective, existential]], form: closed, doubtful: true]]]).
affix(을라고, intention, [register: colloquial, form: paused, doubtful: true]).
affix(으려야, intention, [gloss: 'try as one may', connective: concession, quotation: intention, form: closed]).
affix(으러,   intention, [gloss: 'going to', connective: goal]).
affix(으라,   ec, [gloss: 'telling to', connective: quotation, quotation: command, register: literary, after: [class: verb, form: stem]]).
affix(으라고, ec, [gloss: 'so that', connective: result, register: colloquial, after: [class: [adjective, existential], form: stem]]).
affix(으리라, ec, [gloss: 'that it will', connective: quotation, modality: conjecture, register: literary]).
affix(도록,   ec, [gloss: 'so that', connective: result, form: purpose, after: [class: untensed, form: stem]]).
affix(으리만큼, ec, [gloss: 'so much that', connective: result, register: literary, after: [class: untensed]]).
affix(으리만치, ec, [gloss: 'so much that', connective: result, register: literary, after: [class: untensed]]).
affix(을수록, ec, [gloss: 'the more', connective: proportion, after: [form: stem]]).
affix(듯이,   ec, [gloss: 'as if', connective: likeness, after: [class: [predicate, told, intended]]]).
affix(듯,     ec, [gloss: 'as if', connective: likeness, register: literary, after: [class: [predicate, told, intended]]]).
affix(다시피, ec, [gloss: as, connective: likeness, register: emphatic, form: closed, after: [class: overt]]).
affix(느니,   ec, [gloss: 'rather than', connective: comparison, cats: [
    [after: [class: [verb, existential]], form: rather],
    [after: [class: [tensed, heard]], form: closed]]]).
affix(느니만, ec, [gloss: 'as good as', connective: comparison, register: literary, after: [class: [verb, existential]]]).
affix(디,     ec, [gloss: very, connective: addition, register: emphatic, form: closed, after: [class: adjective, form: root]]).
