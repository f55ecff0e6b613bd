% Sentence enders, after Soora Kim, "Analysis of Korean Predicative Verb Forms in LAG Framework".
% An ender has three slots: addressee honorific, mood and sentence type. Each
% marker checks in `slots` what came before it. An ender with no `nuance` and no
% `register` is the one that `generate` gives for its level, mood and type.

%%% The addressee honorific and mood slots

affix(습, slot, [gloss: 'AH', slots: ah, after: [class: [predicate, quoted], form: [prefinal, humble]]]).
affix(읍, slot, [gloss: 'AH', slots: ah_bridged, after: [class: verb, form: stem]]).

affix(니, slot, [gloss: 'IND', mood: indicative, slots: ah_ind, after: [class: [predicate, quoted], form: ender, slots: ah]]).
affix(디, slot, [gloss: 'RET', mood: retrospective, slots: ah_ret, after: [class: [predicate, quoted], form: ender, slots: ah]]).
affix(으시, slot, [gloss: 'REQ', mood: requestive, cats: [
    [slots: ah_req, after: [form: ender, slots: ah_bridged]],
    [slots: req, register: literary, after: [class: verb, form: root]]]]).
affix(더, slot, [gloss: 'RET', mood: retrospective, slots: ret, after: [class: [predicate, quote]]]).
affix(느, slot, [gloss: 'IND', cats: [
    [mood: indicative, slots: ind, after: [class: [active, quoted]]],
    % In 먹는다 it only carries ㄴ다 over a consonant, as a bridge does.
    [like: bridge, joins: nu, after: [class: verb, form: root, syllab: closed]]]]).

%%% Sentence type markers that serve several levels (Kim's multicat)

affix(다, statement, [gloss: 'DECL', form: sentence, cats: [
    [level: plain, after: [class: [descriptive, existential, tensed, reported]]],
    [level: plain, nuance: citation, after: [class: verb, form: stem]],
    [like: marker, level: deferential, sentence_type: declarative, after: [class: [predicate, quoted], slots: [ah_ind, ah_ret]]],
    [like: marker, level: blunt, sentence_type: declarative, after: [class: [predicate, quoted], slots: ah_ret], cost: -10],
    [like: marker, gloss: 'PROP', level: deferential, sentence_type: propositive, after: [slots: ah_req]],
    [like: marker, gloss: 'PROP', level: blunt, sentence_type: propositive, after: [slots: ah_req], cost: -10]]]).
affix(까, marker, [gloss: 'Q', sentence_type: interrogative, form: sentence, after: [class: [predicate, quoted]], cats: [
    [level: deferential, after: [slots: [ah_ind, ah_ret]]],
    [level: blunt, after: [slots: ah_ret], cost: -10]]]).
affix(라, statement, [gloss: 'DECL', level: plain, form: sentence, cats: [
    [register: literary, after: [class: copulas]],
    [like: marker, sentence_type: declarative, after: [class: [predicate, quote], slots: ret]]]]).
affix(어라, command, [cats: [
    [gloss: 'IMP', level: plain, form: sentence, after: [class: [verb, prohibitive]]],
    [like: exclamation, gloss: 'EXCL', level: insensitive, after: [class: [adjective, existential], form: stem]],
    [like: exclamation, gloss: 'EXCL', level: plain, register: emphatic, after: [class: [adjective, existential], form: stem]]]]).
affix(으오, statement, [level: blunt, form: sentence, after: [class: [predicate, quote]], cats: [
    [gloss: 'DECL'],
    [like: question, gloss: 'Q'],
    [like: command, gloss: 'IMP', after: [class: verb]],
    [like: marker, gloss: 'IMP', level: deferential, sentence_type: imperative, after: [slots: [ah_req, req]]]]]).

%%% Plain (해라체)

affix(ㄴ다, statement, [gloss: 'DECL', level: plain, form: sentence, after: [class: [verb, quote], form: stem]]).
affix(냐, question, [gloss: 'Q', level: plain, form: question, cats: [
    [after: [class: [predicate, quoted]], rank: 1],
    [like: marker, sentence_type: interrogative, after: [class: [predicate, quoted], slots: [ind, ret]]]]]).
affix(으냐,   question, [gloss: 'Q', level: plain, form: question, after: [class: adjective, form: root]]).
affix(자,     proposal, [gloss: 'PROP', level: plain, form: sentence]).
affix(으라,   command, [gloss: 'IMP', level: plain, nuance: indirect, form: sentence]).
affix(거라,   command, [gloss: 'IMP', level: plain, register: archaic, after: [form: root]]).
affix(너라,   command, [gloss: 'IMP', level: plain, register: archaic, after: [form: root]]).
affix(ㄴ,     command, [gloss: 'IMP', level: plain, nuance: friendly, register: archaic, after: [form: root]]).
affix(으려무나, command, [gloss: 'you may', level: plain, nuance: permission]).
affix(으렴,   command, [gloss: 'you may', level: plain, nuance: permission]).
affix(도록,   command, [gloss: 'see that you', level: plain, nuance: insistence]).
affix(자꾸나, proposal, [gloss: 'PROP', level: plain, nuance: friendly]).
affix(니,     question, [gloss: 'Q', nuance: friendly, cats: [
    [level: plain, after: [class: [predicate, quoted]]],
    [like: statement, level: intimate, nuance: echo, form: casual, after: [class: quote]],
    [like: statement, level: familiar, nuance: echo, after: [class: quote], cost: 20]]]).
affix(으니,   question, [after: [class: adjective, form: root], cats: [
    [gloss: 'Q', level: plain, nuance: friendly],
    [like: statement, gloss: 'DECL', level: familiar, nuance: certainty, after: [class: [descriptive, existential]]]]]).
affix(디,     question, [gloss: 'RET.Q', level: plain, mood: retrospective, nuance: friendly, after: [class: [overt, quote]]]).
affix(던,     question, [gloss: 'RET.Q', level: plain, mood: retrospective, register: colloquial, after: [class: [overt, quote]]]).
affix(은고,   question, [gloss: 'Q', level: plain, register: archaic, cats: [
    [after: [class: descriptive]],
    [like: marker, sentence_type: interrogative, after: [slots: [ind, ret]]]]]).
affix(을꼬,   question, [gloss: 'I wonder', level: plain, mood: presumptive, register: archaic]).
affix(으랴,   question, [gloss: 'how could', level: plain, mood: presumptive]).
affix(으련,   question, [gloss: 'will you', level: plain, nuance: intention, after: [class: verb]]).
affix(남,     question, [gloss: 'Q', level: plain, nuance: complaint, after: [class: active]]).
affix(음,     question, [gloss: 'Q', level: plain, nuance: complaint, after: [class: quote]]).
affix(으리라, statement, [gloss: will, level: plain, mood: presumptive, form: sentence]).
affix(으리,   statement, [gloss: will, level: plain, mood: presumptive, register: literary, after: [form: [prefinal, humble]]]).
affix(으리오, question, [gloss: 'how could', level: plain, mood: presumptive, register: archaic]).
affix(으리니라, statement, [gloss: will, level: plain, mood: presumptive, register: archaic]).
affix(으리로다, exclamation, [gloss: will, level: plain, modality: conjecture, register: archaic]).
affix(으렷다, statement, [gloss: surely, level: plain, mood: presumptive, nuance: certainty]).
affix(것다,   statement, [gloss: surely, level: plain, nuance: certainty, after: [class: overt]]).
affix(거니,   statement, [gloss: surely, level: plain, mood: presumptive, nuance: wonder]).
affix(으마,   statement, [gloss: 'I will', level: plain, nuance: promise, form: sentence, after: [class: verb, form: root]]).
affix(을라,   statement, [gloss: lest, level: plain, nuance: warning, after: [class: overt]]).
affix(을세라, statement, [gloss: lest, level: plain, nuance: warning, register: literary, after: [class: overt]]).
affix(을지어다, command, [gloss: 'thou shalt', level: plain, register: archaic]).
affix(느니라, statement, [gloss: verily, level: plain, register: archaic, after: [class: active]]).
affix(으니라, statement, [gloss: verily, level: plain, register: archaic, after: [class: descriptive]]).
affix(노라,   statement, [gloss: 'I declare', level: plain, register: archaic, form: sentence, after: [class: active]]).
affix(구나,   exclamation, [gloss: 'EXCL', level: plain, form: sentence, after: [class: [descriptive, existential, tensed]]]).
affix(는구나, exclamation, [gloss: 'EXCL', level: plain, form: sentence, after: [class: [verb, quote]]]).
affix(로구나, exclamation, [gloss: 'EXCL', level: plain, register: emphatic, after: [class: copulas]]).
affix(더구나, exclamation, [gloss: 'RET.EXCL', level: plain, mood: retrospective, nuance: discovery, after: [class: [predicate, quote]]]).
affix(도다,   exclamation, [gloss: 'EXCL', level: plain, register: archaic, after: [class: overt]]).
affix(는도다, exclamation, [gloss: 'EXCL', level: plain, register: archaic, after: [class: verb]]).
affix(로다,   exclamation, [gloss: 'EXCL', level: plain, register: archaic, after: [class: copulas]]).

%%% Intimate (해체) and polite (해요체). An ender with `form: casual` also exists with 요.

% The copula has 야 and 에요 where other stems have 어 and 어요.
affix(어, statement, [level: intimate, after: [class: [lexical, tensed, quoted]], cats: [
    [gloss: 'DECL'],
    [like: question, gloss: 'Q'],
    [like: command, gloss: 'IMP', after: [class: [verb, prohibitive]]],
    [like: proposal, gloss: 'PROP', after: [class: verb]],
    [gloss: 'DECL', after: [class: copulas, form: honored]],
    [like: question, gloss: 'Q', after: [class: copulas, form: honored]]]]).
affix(야, statement, [level: intimate, after: [class: copulas, form: root, joins: plain], cats: [
    [gloss: 'DECL'],
    [like: question, gloss: 'Q']]]).
affix(어요, statement, [level: polite, after: [class: [overt, quoted]], cats: [
    [gloss: 'DECL.POL'],
    [like: question, gloss: 'Q.POL'],
    [like: command, gloss: 'IMP.POL', after: [class: [verb, prohibitive]]],
    [like: proposal, gloss: 'PROP.POL', after: [class: verb]]]]).
affix(에요, statement, [level: polite, rank: -2, after: [class: copulas, form: root], cats: [
    [gloss: 'DECL.POL'],
    [like: question, gloss: 'Q.POL']]]).
affix(으세요, statement, [level: polite, honorific: true, rank: -2, after: [form: root], cats: [
    [like: command, gloss: 'HON.IMP.POL'],
    [gloss: 'HON.DECL.POL'],
    [like: question, gloss: 'HON.Q.POL']]]).
affix(지, statement, [level: intimate, nuance: agreement, form: casual, after: [class: [predicate, quoted]], cats: [
    [gloss: 'of course'],
    [like: question, gloss: 'right?'],
    [like: command, gloss: 'why not', after: [class: verb]]]]).
affix(죠, statement, [level: polite, nuance: agreement, rank: 1, after: [class: [predicate, quoted]], cats: [
    [gloss: 'of course.POL'],
    [like: question, gloss: 'right?.POL'],
    [like: command, gloss: 'why not.POL', after: [class: verb]]]]).

category(casual, [like: statement, level: intimate, form: casual]).
category(casual_question, [like: casual, sentence_type: interrogative]).
affix(군,     casual, [gloss: 'EXCL', mood: exclamative, after: [class: [descriptive, existential, tensed]], cats: [[], [level: plain, form: closed, register: colloquial]]]).
affix(는군,   casual, [gloss: 'EXCL', mood: exclamative, after: [class: [verb, quote]], cats: [[], [level: plain, form: closed, register: colloquial]]]).
affix(더군,   casual, [gloss: 'RET', mood: retrospective, after: [class: [predicate, quote]], cats: [[], [level: plain, form: closed, register: colloquial]]]).
affix(로군,   casual, [gloss: 'EXCL', mood: exclamative, register: emphatic, after: [class: copulas], cats: [[], [level: plain, form: closed]]]).
affix(구먼,   casual, [gloss: 'EXCL', mood: exclamative, register: archaic, after: [class: [descriptive, existential, tensed]]]).
affix(는구먼, casual, [gloss: 'EXCL', mood: exclamative, register: archaic, after: [class: [verb, quote]]]).
affix(더구먼, casual, [gloss: 'RET', mood: retrospective, register: archaic]).
affix(로구먼, casual, [gloss: 'EXCL', mood: exclamative, register: archaic, after: [class: copulas]]).
affix(구만,   casual, [gloss: 'EXCL', mood: exclamative, register: colloquial, after: [class: [descriptive, existential, tensed]]]).
affix(는구만, casual, [gloss: 'EXCL', mood: exclamative, register: colloquial, after: [class: [verb, quote]]]).
affix(더구만, casual, [gloss: 'RET', mood: retrospective, register: colloquial]).
affix(로구만, casual, [gloss: 'EXCL', mood: exclamative, register: colloquial, after: [class: copulas]]).
affix(은데,   casual, [gloss: 'you know', nuance: background, cats: [
    [after: [class: descriptive]],
    [like: marker, level: intimate, form: casual, sentence_type: declarative, after: [class: [predicate, quoted], slots: [ind, ret]]]]]).
affix(은걸,   casual, [gloss: 'I find', nuance: discovery, cats: [
    [after: [class: [descriptive, verb], form: stem]],
    [like: marker, level: intimate, form: casual, sentence_type: declarative, after: [class: [predicate, quoted], slots: [ind, ret]]]]]).
affix(은지,   casual_question, [gloss: 'I wonder', nuance: wonder, cats: [
    [after: [class: descriptive]],
    [like: marker, level: intimate, form: casual, sentence_type: interrogative, after: [slots: [ind, ret]]]]]).
affix(을걸,   casual, [gloss: 'I bet', mood: presumptive]).
affix(을까,   casual_question, [gloss: shall, mood: presumptive, after: [class: [predicate, quote]]]).
affix(을지,   casual_question, [gloss: 'I wonder', mood: presumptive, nuance: wonder]).
affix(을는지, casual_question, [gloss: 'I wonder', mood: presumptive, nuance: wonder, register: emphatic]).
affix(을거나, casual_question, [gloss: 'shall we', nuance: wonder, form: closed, after: [class: active]]).
affix(을라고, casual_question, [gloss: 'surely not', mood: presumptive, nuance: complaint, after: [class: overt]]).
affix(을게,   casual, [gloss: 'I will', nuance: promise, after: [class: verb, form: stem]]).
affix(을래,   casual, [gloss: 'want to', nuance: intention, after: [class: verb, form: stem], cats: [[], [sentence_type: interrogative]]]).
affix(을밖에, casual, [gloss: 'cannot but', nuance: certainty, after: [class: overt]]).
affix(거든,   casual, [gloss: 'you see', nuance: explanation, after: [class: [predicate, quoted]]]).
affix(거들랑, casual, [gloss: 'you see', nuance: explanation, register: colloquial]).
affix(걸랑,   casual, [gloss: 'you see', nuance: explanation, register: colloquial]).
affix(고,     casual, [gloss: and, nuance: afterthought, after: [class: [predicate, quote]]]).
affix(구,     casual, [gloss: and, nuance: afterthought, register: colloquial, after: [class: [predicate, quote]],
                       mistake: 'the ending is spelt 고, though it is often said as 구']).
affix(고말고, casual, [gloss: 'of course', nuance: certainty]).
affix(다마다, casual, [gloss: 'of course', nuance: certainty, register: emphatic]).
affix(게,     casual_question, [gloss: 'so as to?', nuance: wonder, after: [class: overt]]).
affix(기는,   casual, [gloss: hardly, nuance: complaint, after: [class: overt]]).
affix(긴,     casual, [gloss: hardly, nuance: complaint, register: colloquial, after: [class: overt]]).
affix(어야지, casual, [gloss: should, nuance: obligation, after: [class: overt]]).
affix(어야죠, statement, [gloss: 'should.POL', level: polite, nuance: obligation, rank: 1, after: [class: overt]]).
affix(으니까, casual, [gloss: 'I tell you', nuance: insistence, after: [class: [predicate, quoted]], cats: [
    [], [level: plain, form: closed, after: [class: quote]]]]).
affix(다니,   casual, [gloss: 'to think that', nuance: echo, after: [class: verb, form: stem]]).
affix(으며,   casual_question, [gloss: 'I hear', nuance: echo, after: [class: quote], cats: [[], [level: plain, form: closed]]]).
affix(으면서, casual_question, [gloss: 'I hear', nuance: echo, after: [class: quote], cats: [[], [level: plain, form: closed]]]).

%%% Familiar (하게체)

affix(네, statement, [gloss: 'DECL', after: [class: [predicate, quoted]], cats: [
    [level: familiar, form: sentence],
    [level: plain, nuance: discovery, form: casual, after: [class: predicate], cost: -10]]]).
affix(데, statement, [gloss: 'RET.DECL', level: familiar, mood: retrospective, form: casual]).
affix(으세,   proposal, [gloss: 'PROP', level: familiar, form: sentence]).
affix(으세나, proposal, [gloss: 'PROP', level: familiar, nuance: friendly]).
affix(게,     command, [gloss: 'IMP', level: familiar, form: sentence]).
affix(게나,   command, [gloss: 'IMP', level: familiar, nuance: friendly]).
affix(은가,   question, [gloss: 'Q', level: familiar, form: [question, casual], cats: [
    [after: [class: descriptive]],
    [like: marker, sentence_type: interrogative, after: [class: [predicate, quoted], slots: [ind, ret]]]]]).
affix(은감,   question, [gloss: 'Q', level: familiar, nuance: complaint, cats: [
    [after: [class: descriptive]],
    [like: marker, sentence_type: interrogative, after: [slots: [ind, ret]]]]]).
affix(나,     question, [gloss: 'Q', nuance: wonder, after: [class: [active, quoted]], cats: [
    [level: intimate, form: casual], [level: familiar, after: [class: [active, adjective]]]]]).
affix(느니,   statement, [gloss: 'DECL', level: familiar, nuance: certainty, after: [class: active]]).
affix(을세,   statement, [gloss: 'DECL', level: familiar, nuance: certainty, form: sentence]).
affix(로세,   exclamation, [gloss: 'EXCL', level: familiar, after: [class: copulas]]).
affix(음세,   statement, [gloss: 'I will', level: familiar, nuance: promise, after: [class: verb, form: root]]).
affix(으이,   exclamation, [gloss: 'EXCL', level: familiar, after: [class: [adjective, existential], form: root]]).

%%% Blunt (하오체)

affix(소, statement, [level: blunt, form: sentence, rank: -1, after: [class: [lexical, tensed, reported]], cats: [
    [gloss: 'DECL'], [like: question, gloss: 'Q']]]).
affix(으우, statement, [level: blunt, register: colloquial, after: [class: [predicate, quote]], cats: [
    [gloss: 'DECL'], [like: question, gloss: 'Q']]]).
affix(구려, exclamation, [level: blunt, cats: [
    [gloss: 'EXCL', after: [class: [descriptive, existential, tensed]]],
    [like: command, gloss: 'do please', nuance: permission]]]).
affix(는구려, exclamation, [gloss: 'EXCL', level: blunt, after: [class: verb]]).
affix(더구려, exclamation, [gloss: 'RET.EXCL', level: blunt, mood: retrospective, nuance: discovery]).
affix(로구려, exclamation, [gloss: 'EXCL', level: blunt, register: emphatic, after: [class: copulas]]).
affix(으리다, statement, [gloss: will, level: blunt, mood: presumptive, after: [class: overt, form: [prefinal, humble]]]).
affix(으리까, question, [gloss: shall, level: blunt, mood: presumptive, after: [class: overt, form: [prefinal, humble]]]).

%%% Deferential (합쇼체), besides the slots above

affix(습지요, statement, [gloss: 'of course', level: deferential, nuance: agreement]).
affix(습죠,   statement, [gloss: 'of course', level: deferential, nuance: agreement, rank: 1]).
affix(으소서, command, [gloss: 'pray', level: deferential, nuance: entreaty, after: [class: [lexical, tensed], form: [stem, humble]]]).
affix(으십사, command, [gloss: 'pray', level: deferential, nuance: entreaty, honorific: true, form: sentence, after: [form: root]]).
affix(나이다, statement, [gloss: 'DECL', level: deferential, register: archaic, after: [class: active, form: [prefinal, humble]]]).
affix(나이까, question, [gloss: 'Q', level: deferential, register: archaic, after: [class: active, form: [prefinal, humble]]]).
affix(올시다, statement, [gloss: 'DECL', level: deferential, register: archaic, after: [class: copulas, form: root, joins: plain]]).
