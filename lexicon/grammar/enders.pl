% Sentence enders, after Soora Kim, "Analysis of Korean Predicative Verb Forms in LAG Framework".
% An ender has three slots: addressee honorific, mood and sentence type. Each
% marker checks in `slots` what came before it. An ender with no `nuance` and no
% `register` is the one that `generate` gives for its level, mood and type.
% One that says `form: factual` cannot follow 겠.

%%% The addressee honorific and mood slots

affix(습, slot, [gloss: 'AH', slots: ah, after: [class: [predicate, retold, intended], form: [prefinal, humble]]]).
affix(읍, slot, [gloss: 'AH', slots: ah_bridged, after: [class: verb, form: stem]]).

affix(니, slot, [gloss: 'IND', mood: indicative, slots: ah_ind, after: [class: [predicate, retold, intended], form: ender, slots: [ah, ah_humble]]]).
affix(디, slot, [gloss: 'RET', mood: retrospective, slots: ah_ret, after: [class: [predicate, told], form: ender, slots: ah]]).
affix(으시, slot, [gloss: 'REQ', mood: requestive, cats: [
    [slots: ah_req, after: [form: ender, slots: ah_bridged]],
    [slots: req, register: literary, after: [class: verb, form: root]]]]).
affix(더, slot, [gloss: 'RET', mood: retrospective, slots: ret, after: [class: [predicate, told]]]).
affix(느, slot, [gloss: 'IND', cats: [
    [mood: indicative, slots: ind, after: [class: [active, retold, intended]]],
    % In 먹는다 it only carries ㄴ다 over a consonant, as a bridge does.
    [like: bridge, joins: nu, after: [class: verb, form: root, syllab: closed]]]]).

%%% Sentence type markers that serve several levels (Kim's multicat)

affix(다, statement, [gloss: 'DECL', form: sentence, cats: [
    [level: plain, after: [class: [descriptive, existential, tensed, reported]]],
    [level: plain, nuance: citation, form: uttered, after: [class: verb, form: stem]],
    [like: marker, level: deferential, sentence_type: declarative, after: [class: [predicate, retold, intended], slots: [ah_ind, ah_ret]],
     form: [sentence, remark]],
    [like: marker, level: blunt, sentence_type: declarative, after: [class: [predicate, told], slots: ah_ret], cost: -10],
    [like: marker, gloss: 'PROP', level: deferential, sentence_type: propositive, form: remark, after: [slots: ah_req]],
    [like: marker, gloss: 'PROP', level: blunt, sentence_type: propositive, form: uttered, after: [slots: ah_req], cost: -10]]]).
affix(까, marker, [gloss: 'Q', sentence_type: interrogative, after: [class: [predicate, told, intended]], cats: [
    [level: deferential, after: [slots: [ah_ind, ah_ret]]],
    [level: blunt, after: [slots: ah_ret], cost: -10]]]).
affix(라, statement, [gloss: 'DECL', level: plain, form: sentence, cats: [
    [register: literary, form: uttered, after: [class: copulas]],
    [like: marker, sentence_type: declarative, after: [class: [predicate, told], slots: ret]]]]).
affix(어라, command, [cats: [
    [gloss: 'IMP', level: plain, after: [class: [verb, prohibitive]]],
    [like: exclamation, gloss: 'EXCL', level: insensitive, after: [class: [adjective, existential], form: stem]],
    [like: exclamation, gloss: 'EXCL', level: plain, register: emphatic, after: [class: [adjective, existential], form: stem]]]]).
affix(으오, statement, [level: blunt, after: [class: [untensed, mute_copula, stated, intended]], cats: [
    [gloss: 'DECL', form: [sentence, remark]],
    [like: question, gloss: 'Q'],
    [like: command, gloss: 'IMP', after: [class: verb]],
    [like: marker, gloss: 'IMP', level: deferential, sentence_type: imperative, after: [slots: [ah_req, req]]]]]).

%%% Plain (해라체)

affix(ㄴ다, statement, [gloss: 'DECL', level: plain, form: sentence, rank: -1, after: [class: [verb, told, intended], form: stem]]).
affix(냐, question, [gloss: 'Q', level: plain, cats: [
    [form: sentence, after: [class: [predicate, told, intended]], rank: 1],
    [like: marker, sentence_type: interrogative, form: sentence, after: [class: [predicate, intended], slots: [ind, ret]]]]]).
affix(으냐,   question, [gloss: 'Q', level: plain, after: [class: adjective, form: root]]).
affix(자,     proposal, [gloss: 'PROP', level: plain]).
affix(으라,   command, [gloss: 'IMP', level: plain, nuance: indirect]).
affix(거라,   command, [gloss: 'IMP', level: plain, register: archaic, after: [form: root]]).
affix(너라,   command, [gloss: 'IMP', level: plain, register: archaic, after: [form: root]]).
affix(ㄴ,     command, [gloss: 'IMP', level: plain, nuance: friendly, register: archaic, after: [form: root]]).
affix(으려무나, command, [gloss: 'you may', level: plain, nuance: permission]).
affix(으렴,   command, [gloss: 'you may', level: plain, nuance: permission]).
affix(도록,   command, [gloss: 'see that you', level: plain, nuance: insistence]).
affix(자꾸나, proposal, [gloss: 'PROP', level: plain, nuance: friendly, after: [form: root]]).
affix(니,     question, [gloss: 'Q', nuance: friendly, cats: [
    [level: plain, after: [class: [predicate, told, intended]]],
    [like: statement, level: intimate, nuance: echo, form: casual, after: [class: heard]],
    [like: statement, level: familiar, nuance: echo, after: [class: [heard, recalled]], cost: 20]]]).
affix(으니,   question, [after: [class: adjective, form: root], cats: [
    [gloss: 'Q', level: plain, nuance: friendly],
    [like: statement, gloss: 'DECL', level: familiar, nuance: certainty, after: [class: [descriptive, existential]]]]]).
affix(디,     question, [gloss: 'RET.Q', level: plain, mood: retrospective, nuance: friendly, after: [class: [overt, told]]]).
affix(던,     question, [gloss: 'RET.Q', level: plain, mood: retrospective, register: colloquial, after: [class: overt]]).
affix(은고,   question, [gloss: 'Q', level: plain, register: archaic, cats: [
    [after: [class: descriptive]],
    [like: marker, sentence_type: interrogative, after: [slots: [ind, ret]]]]]).
affix(을꼬,   question, [gloss: 'I wonder', level: plain, mood: presumptive, register: archaic, after: [form: factual]]).
affix(으랴,   question, [gloss: 'how could', level: plain, mood: presumptive, form: sentence, after: [form: factual]]).
affix(으련,   question, [gloss: 'will you', level: plain, nuance: intention, after: [class: verb]]).
affix(남,     question, [gloss: 'Q', level: plain, nuance: complaint, after: [class: active]]).
affix(음,     question, [gloss: 'Q', level: plain, nuance: complaint, after: [class: told]]).
affix(으리라, statement, [gloss: will, level: plain, mood: presumptive, after: [form: factual]]).
affix(으리,   statement, [gloss: will, level: plain, mood: presumptive, register: literary, after: [form: [factual, humble]]]).
affix(으리오, question, [gloss: 'how could', level: plain, mood: presumptive, register: archaic, after: [form: factual]]).
affix(으리니라, statement, [gloss: will, level: plain, mood: presumptive, register: archaic, after: [form: factual]]).
affix(으리로다, exclamation, [gloss: will, level: plain, modality: conjecture, register: archaic, after: [form: factual]]).
affix(으렷다, statement, [gloss: surely, level: plain, mood: presumptive, nuance: certainty, after: [form: factual]]).
affix(것다,   statement, [gloss: surely, level: plain, nuance: certainty, after: [form: factual, class: overt]]).
affix(거니,   statement, [gloss: surely, level: plain, mood: presumptive, nuance: wonder]).
affix(으마,   statement, [gloss: 'I will', level: plain, nuance: promise, after: [class: verb, form: root]]).
affix(을라,   statement, [gloss: lest, level: plain, nuance: warning, after: [form: factual, class: overt]]).
affix(을세라, statement, [gloss: lest, level: plain, nuance: warning, register: literary, after: [form: factual, class: overt]]).
affix(을지어다, command, [gloss: 'thou shalt', level: plain, register: archaic]).
affix(느니라, statement, [gloss: verily, level: plain, register: archaic, after: [class: active]]).
affix(으니라, statement, [gloss: verily, level: plain, register: archaic, after: [class: descriptive]]).
affix(노라,   statement, [gloss: 'I declare', level: plain, register: archaic, after: [class: active]]).
affix(구나,   exclamation, [gloss: 'EXCL', level: plain, after: [class: [descriptive, existential, tensed]]]).
affix(는구나, exclamation, [gloss: 'EXCL', level: plain, after: [class: [verb, told, intended]]]).
affix(로구나, exclamation, [gloss: 'EXCL', level: plain, register: emphatic, after: [class: copulas]]).
affix(더구나, exclamation, [gloss: 'RET.EXCL', level: plain, mood: retrospective, nuance: discovery, after: [class: [predicate, told]]]).
affix(도다,   exclamation, [gloss: 'EXCL', level: plain, register: archaic, after: [form: [factual, modal], class: overt]]).
affix(는도다, exclamation, [gloss: 'EXCL', level: plain, register: archaic, after: [class: verb]]).
affix(로다,   exclamation, [gloss: 'EXCL', level: plain, register: archaic, after: [class: copulas]]).

% The enders of old stories, verse and scripture.
category(old_question,    [like: question, tag: ef, gloss: 'Q', level: plain, register: archaic, after: [form: [stem, past, modal]]]).
category(old_exclamation, [like: exclamation, tag: ef, gloss: 'EXCL', level: plain, register: archaic, after: [form: stem]]).
category(old_statement,   [like: statement, tag: ef, gloss: verily, level: plain, register: archaic, after: [class: overt, form: [stem, past]]]).
affix(누,     old_question, [after: [class: active]]).
affix(노,     old_question, [after: [class: active]]).
affix(느뇨,   old_question, [after: [class: active]]).
affix(으뇨,   old_question, [after: [class: descriptive]]).
affix(더뇨,   old_question, [mood: retrospective, after: [class: overt]]).
affix(런가,   old_question, [mood: retrospective, after: [class: [copula, negative]]]).
affix(을쏘냐, old_question, [gloss: 'how could', mood: presumptive, after: [class: overt, form: [stem, past]]]).
affix(을쏜가, old_question, [gloss: 'how could', mood: presumptive, after: [class: overt, form: [stem, past]]]).
affix(누나,   old_exclamation, [after: [class: verb]]).
affix(로고,   old_exclamation, [after: [class: [copula, negative]]]).
affix(은지고, old_exclamation, [after: [class: [adjective, copula]]]).
affix(는지고, old_exclamation, [after: [class: [verb, existential]]]).
affix(을시고, old_exclamation, [after: [class: [adjective, copula]]]).
affix(을씨고, old_exclamation, [after: [class: [adjective, copula]]]).
affix(을러라, old_statement, [mood: presumptive]).
affix(을레라, old_statement, [mood: presumptive]).
affix(을진저, old_statement, [nuance: obligation]).
affix(을지라, old_statement, [nuance: obligation]).
affix(을지니라, old_statement, [nuance: obligation]).
affix(을지로다, old_statement, [nuance: obligation]).
affix(으려마, command, [gloss: 'you may', level: plain, nuance: permission, register: archaic]).

%%% Intimate (해체) and polite (해요체). An ender with `form: casual` also exists with 요.

% The copula has 야 and 에요 where other stems have 어 and 어요.
affix(어, statement, [level: intimate, after: [class: [lexical, tensed, heard, recalled, reported]], cats: [
    [gloss: 'DECL'],
    [like: question, gloss: 'Q'],
    [like: command, gloss: 'IMP', after: [class: [verb, prohibitive]]],
    [like: proposal, gloss: 'PROP', after: [class: verb]],
    [gloss: 'DECL', after: [class: copulas, form: honored]],
    [like: question, gloss: 'Q', after: [class: copulas, form: honored]]]]).
affix(야, statement, [level: intimate, after: [class: copulas, form: root, joins: plain], cats: [
    [gloss: 'DECL'],
    [like: question, gloss: 'Q']]]).
affix(어요, statement, [level: polite, after: [class: [overt, heard, recalled, reported]], cats: [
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
affix(지, statement, [level: intimate, nuance: agreement, form: casual, after: [class: [predicate, retold]], cats: [
    [gloss: 'of course', form: [casual, musing]],
    [like: question, gloss: 'right?'],
    [like: command, gloss: 'why not', form: [casual, musing], after: [class: verb]]]]).
affix(죠, statement, [level: polite, nuance: agreement, rank: 1, after: [class: [predicate, retold]], cats: [
    [gloss: 'of course.POL'],
    [like: question, gloss: 'right?.POL'],
    [like: command, gloss: 'why not.POL', after: [class: verb]]]]).

category(casual, [like: statement, level: intimate, form: casual]).
category(casual_question, [like: casual, sentence_type: interrogative]).
affix(군,     casual, [gloss: 'EXCL', mood: exclamative, after: [class: [descriptive, existential, tensed]], cats: [
    [form: [casual, musing]], [level: plain, form: uttered, register: colloquial, cost: -10]]]).
affix(는군,   casual, [gloss: 'EXCL', mood: exclamative, after: [class: [verb, told, intended]], cats: [
    [form: [casual, musing]], [level: plain, form: uttered, register: colloquial, cost: -10]]]).
affix(더군,   casual, [gloss: 'RET', mood: retrospective, after: [class: [predicate, told]], cats: [
    [form: [casual, musing]], [level: plain, form: uttered, register: colloquial, cost: -10]]]).
affix(로군,   casual, [gloss: 'EXCL', mood: exclamative, register: emphatic, after: [class: copulas], cats: [[], [level: plain, form: uttered]]]).
affix(구먼,   casual, [gloss: 'EXCL', mood: exclamative, register: archaic, form: [casual, musing, remark], after: [class: [descriptive, existential, tensed]]]).
affix(는구먼, casual, [gloss: 'EXCL', mood: exclamative, register: archaic, form: [casual, musing, remark], after: [class: [verb, told]]]).
affix(더구먼, casual, [gloss: 'RET', mood: retrospective, register: archaic, form: [casual, musing, remark]]).
affix(로구먼, casual, [gloss: 'EXCL', mood: exclamative, register: archaic, form: [casual, musing, remark], after: [class: copulas]]).
affix(은데,   casual, [gloss: 'you know', nuance: background, cats: [
    [after: [class: descriptive]],
    [like: marker, level: intimate, form: casual, sentence_type: declarative, after: [class: [predicate, retold, intended], slots: [ind, ret]]]]]).
affix(은걸,   casual, [gloss: 'I find', nuance: discovery, cats: [
    [after: [class: [descriptive, verb], form: stem]],
    [like: marker, level: intimate, form: casual, sentence_type: declarative, after: [class: [predicate, told], slots: [ind, ret]]]]]).
affix(은지,   casual_question, [gloss: 'I wonder', nuance: wonder, cats: [
    [after: [class: descriptive]],
    [like: marker, level: intimate, form: casual, sentence_type: interrogative, after: [slots: [ind, ret]]]]]).
affix(을걸,   casual, [gloss: 'I bet', mood: presumptive, after: [form: factual]]).
affix(을까,   casual_question, [gloss: shall, mood: presumptive, form: [casual, sentence],
                                after: [form: factual, class: [predicate, stated]]]).
affix(을지,   casual_question, [gloss: 'I wonder', mood: presumptive, nuance: wonder, after: [form: factual]]).
affix(을는지, casual_question, [gloss: 'I wonder', mood: presumptive, nuance: wonder, register: emphatic, after: [form: factual]]).
affix(을거나, casual_question, [gloss: 'shall we', nuance: wonder, form: uttered, after: [form: stem, class: [verb, existential]]]).
affix(을라고, casual_question, [gloss: 'surely not', mood: presumptive, nuance: complaint, after: [form: factual, class: overt]]).
affix(을게,   casual, [gloss: 'I will', nuance: promise, after: [class: verb, form: stem]]).
affix(을래,   casual, [gloss: 'want to', nuance: intention, after: [class: verb, form: stem], cats: [[], [sentence_type: interrogative]]]).
affix(을밖에, casual, [gloss: 'cannot but', nuance: certainty, after: [form: factual, class: overt]]).
affix(거든,   casual, [gloss: 'you see', nuance: explanation, after: [class: [predicate, retold]]]).
affix(거들랑, casual, [gloss: 'you see', nuance: explanation, register: colloquial]).
affix(걸랑,   casual, [gloss: 'you see', nuance: explanation, register: colloquial]).
affix(고,     casual, [gloss: and, nuance: afterthought, after: [class: [predicate, heard, intended, recalled]]]).
affix(고말고, casual, [gloss: 'of course', nuance: certainty, after: [form: factual]]).
affix(다마다, casual, [gloss: 'of course', nuance: certainty, register: emphatic, after: [form: factual]]).
affix(게,     casual_question, [gloss: 'so as to?', nuance: wonder, after: [form: factual, class: overt]]).
affix(기는,   casual, [gloss: hardly, nuance: complaint, after: [form: factual, class: overt]]).
affix(긴,     casual, [gloss: hardly, nuance: complaint, register: colloquial, after: [form: factual, class: overt]]).
affix(어야지, casual, [gloss: should, nuance: obligation, after: [form: factual, class: overt]]).
affix(어야죠, statement, [gloss: 'should.POL', level: polite, nuance: obligation, rank: 1, after: [form: factual, class: overt]]).
affix(으니까, casual, [gloss: 'I tell you', nuance: insistence, after: [class: [predicate, heard, recalled, reported]], cats: [
    [], [level: plain, form: uttered, after: [class: [heard, recalled]]]]]).
affix(으니깐, casual, [gloss: 'I tell you', nuance: insistence, register: colloquial, after: [class: [heard, recalled]]]).
affix(다니,   casual, [gloss: 'to think that', nuance: echo, after: [class: verb, form: stem]]).
affix(으며,   casual_question, [gloss: 'I hear', nuance: echo, after: [class: [told, recalled]], cats: [[], [level: plain, form: uttered]]]).
affix(으면서, casual_question, [gloss: 'I hear', nuance: echo, after: [class: [told, recalled]], cats: [[], [level: plain, form: uttered]]]).
affix(으니라고, exclamation, [gloss: 'what a', level: plain, nuance: complaint, after: [class: adjective, form: root]]).
affix(더라고, casual, [gloss: 'I heard', mood: retrospective, nuance: insistence, after: [class: told]]).
affix(뇨,     question, [gloss: 'to think that.POL', level: polite, nuance: echo, rank: 1, after: [class: told]]).
affix(으려나, casual_question, [gloss: 'I wonder if', mood: presumptive, nuance: wonder, register: colloquial, after: [form: factual]]).

% 지 않아 has worn down to an ender that reminds the hearer.
category(reminder, [like: statement, gloss: 'you know', nuance: insistence, register: colloquial, after: [class: [predicate, told]]]).
affix(잖아,     reminder, [level: intimate, form: casual, after: [class: [predicate, retold]]]).
affix(잖니,     reminder, [level: plain]).
affix(잖냐,     reminder, [level: plain]).
affix(잖습니까, reminder, [level: deferential]).
affix(잖우,     reminder, [level: blunt]).
affix(잖수,     reminder, [level: blunt]).

% Notes and posts end a sentence with the nominal ending (음슴체): 좋았음, 감사함.
affix(음, statement, [gloss: 'DECL', level: insensitive, register: colloquial, after: [class: overt]]).

%%% Familiar (하게체)

affix(네, statement, [gloss: 'DECL', after: [class: [predicate, told, intended]], cats: [
    [level: familiar, form: remark],
    [level: plain, nuance: discovery, form: casual, after: [class: predicate], cost: -10]]]).
affix(네요, statement, [gloss: 'DECL', level: polite, nuance: discovery, after: [class: told]]).
affix(데, statement, [gloss: 'RET.DECL', level: familiar, mood: retrospective, form: casual]).
affix(으세,   proposal, [gloss: 'PROP', level: familiar, form: remark]).
affix(으세나, proposal, [gloss: 'PROP', level: familiar, nuance: friendly]).
affix(게,     command, [gloss: 'IMP', level: familiar, form: remark]).
affix(게나,   command, [gloss: 'IMP', level: familiar, nuance: friendly]).
affix(은가,   question, [gloss: 'Q', level: familiar, form: casual, cats: [
    [after: [class: descriptive]],
    [like: marker, sentence_type: interrogative, after: [class: [predicate, told, intended], slots: [ind, ret]]]]]).
affix(은감,   question, [gloss: 'Q', level: familiar, nuance: complaint, cats: [
    [after: [class: descriptive]],
    [like: marker, sentence_type: interrogative, after: [slots: [ind, ret]]]]]).
affix(나,     question, [gloss: 'Q', nuance: wonder, after: [class: [active, told, recalled]], cats: [
    [level: intimate, form: casual], [level: familiar, after: [class: [active, adjective]]],
    [level: intimate, form: casual, register: colloquial, after: [class: adjective]]]]).
affix(느니,   statement, [gloss: 'DECL', level: familiar, nuance: certainty, after: [class: active]]).
affix(을세,   statement, [gloss: 'DECL', level: familiar, nuance: certainty, cats: [
    [form: remark, after: [form: stem]], [after: [form: past]]]]).
affix(로세,   exclamation, [gloss: 'EXCL', level: familiar, after: [class: copulas]]).
affix(음세,   statement, [gloss: 'I will', level: familiar, nuance: promise, after: [class: verb, form: root]]).
affix(으이,   exclamation, [gloss: 'EXCL', level: familiar, form: remark, after: [class: [adjective, existential], form: root]]).

%%% Blunt (하오체)

affix(소, statement, [level: blunt, rank: -1, after: [class: [lexical, tensed, reported]], cats: [
    [gloss: 'DECL', form: [sentence, remark]], [like: question, gloss: 'Q']]]).
affix(으우, statement, [level: blunt, register: colloquial, after: [class: [untensed, mute_copula, stated]], cats: [
    [gloss: 'DECL'], [like: question, gloss: 'Q']]]).
affix(수, statement, [level: blunt, register: colloquial, after: [class: [lexical, tensed], joins: n, syllab: closed], cats: [
    [gloss: 'DECL'], [like: question, gloss: 'Q']]]).
affix(으외다, statement, [gloss: 'DECL', level: blunt, register: archaic, after: [class: [untensed, mute_copula], form: stem]]).
affix(쇠다,   statement, [gloss: 'DECL', level: blunt, register: archaic, after: [class: [lexical, tensed], joins: n, syllab: closed]]).
affix(구려, exclamation, [level: blunt, cats: [
    [gloss: 'EXCL', after: [class: [descriptive, existential, tensed]]],
    [like: command, gloss: 'do please', nuance: permission]]]).
affix(는구려, exclamation, [gloss: 'EXCL', level: blunt, after: [class: verb]]).
affix(더구려, exclamation, [gloss: 'RET.EXCL', level: blunt, mood: retrospective, nuance: discovery]).
affix(로구려, exclamation, [gloss: 'EXCL', level: blunt, register: emphatic, after: [class: copulas]]).
affix(으리다, statement, [gloss: will, level: blunt, mood: presumptive, after: [class: overt, form: [factual, humble]]]).
affix(으리까, question, [gloss: shall, level: blunt, mood: presumptive, after: [class: overt, form: [factual, humble]]]).

%%% Deferential (합쇼체), besides the slots above

affix(습지요, statement, [gloss: 'of course', level: deferential, nuance: agreement]).
affix(습죠,   statement, [gloss: 'of course', level: deferential, nuance: agreement, rank: 1]).
affix(으소서, command, [gloss: 'pray', level: deferential, nuance: entreaty, after: [class: [lexical, tensed], form: [stem, offered]]]).
affix(으십사, command, [gloss: 'pray', level: deferential, nuance: entreaty, honorific: true, form: switched, after: [form: root]]).
affix(나이다, statement, [gloss: 'DECL', level: deferential, register: archaic, after: [class: active, form: [prefinal, humble]]]).
affix(나이까, question, [gloss: 'Q', level: deferential, register: archaic, after: [class: active, form: [prefinal, humble]]]).
category(old_deferential, [like: statement, tag: ef, gloss: 'DECL', level: deferential, register: archaic]).
affix(소이다,   old_deferential, [after: [class: [lexical, tensed]]]).
affix(소이까,   old_deferential, [gloss: 'Q', sentence_type: interrogative, after: [class: [lexical, tensed]]]).
affix(으오이다, old_deferential, [after: [class: untensed, form: stem]]).
affix(로소이다, old_deferential, [after: [class: copulas, form: root]]).
affix(더이다,   old_deferential, [mood: retrospective, after: [class: overt]]).
affix(더이까,   old_deferential, [gloss: 'Q', mood: retrospective, sentence_type: interrogative, after: [class: overt]]).
affix(으리이다, old_deferential, [gloss: will, mood: presumptive, after: [class: overt, form: factual]]).
affix(으리이까, old_deferential, [gloss: shall, mood: presumptive, sentence_type: interrogative, after: [class: overt, form: factual]]).
affix(으사이다, proposal, [gloss: 'PROP', level: deferential, register: archaic]).
affix(올시다, statement, [gloss: 'DECL', level: deferential, register: archaic, after: [class: copulas, form: root, joins: plain]]).
