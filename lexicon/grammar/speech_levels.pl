% How a sentence is put into another speech level. The word lists are model-written.
%
%   restyle(Pattern, Changes)             Matches a sentence's last morphemes. The first that fits and names the level decides.
%   restyle_word(Pattern, Changes)        Matches the other words of a changed sentence.
%   speech_act(Names, Pattern, Changes)   Names changes for rules to give. Its match precedes the rule's.
%   sentence_end(Pattern)                 Ends a sentence in the middle of a line.
%
% A pattern lists descriptions and classes as in docs/mistakes.md, but without `at`, `status` or `syllables`.
% previous(...) and next(...) list neighbours, and not(...) denies either. maybe(D) is one morpheme or none, any(D) a run,
% without(D) a run of others, and `start` the sentence's start.
%
% A change is `kept`; morphemes such as 겠/ep + 습니다, tagged ef by default; or (Old -> New) for the word's last letters.
% Of a list, the first that can be spelt is taken.

%%% Morphemes

class(stop,          [tag: [sf, se, so, sw], is_not: ['-', '–', '—']]).
class(full_stop,     [is: ['.', '!']]).
class(any_mark,      [tag: [sf, se, so, sw, sp, ss]]).
class(question_mark, [mark: question]).
class(comma,         [is: ',']).
class(si,            [tag: ep, is: [시, 으시]]).
class(yo,            [tag: jx, is: [요, 이요]]).
class(tense_suffix,  [tag: ep, class: tensed]).
class(infinitive,    [tag: ec, connective: infinitive]).
class(delimiter,     [tag: [jx, jks, jko]]).
class(bare_noun,     [tag: [nng, nnp, nnb, xsn, sl, sh, sn]]).

class(ender,         [tag: ef, quotation: none, register: [none, colloquial, emphatic]]).
class(raised,        [tag: [ef, jx], level: [polite, deferential, blunt], register: [none, colloquial, emphatic]]).
class(neutral,       [ender, mood: indicative, nuance: none, register: none]).
class(hearsay,       [tag: ef, quotation: not(none)]).
% These make a statement, a question, a command or a proposal alike.
class(eo,            [tag: [ef, ec], ender, is: [어, 아, 여, 야]]).
class(eoyo,          [ender, is: [어요, 아요, 여요, 에요, 예요]]).
class(eo_or_eoyo,    [tag: [ef, ec], ender, is: [eo, eoyo]]).
class(seyo,          [ender, is: [세요, 으세요]]).

class(clause_break,   [tag: [ec, etm], connective: not([infinitive, adverbial, adverb, negative, and, purpose, quotation])]).
class(subject_marker, [tag: [jks, jkc, jx], is: [이, 가, 께서, 은, 는, ㄴ]]).
class(subject_or_break, [tag: [jks, jkc, jx, ec], is: [subject_marker, 면, 으면, 니까, 으니까, 니, 으니, 데, 는데, 은데, ㄴ데]]).
class(respected, [tag: [nng, np, nnb, xsn], is: [님, 분, 그분, 이분, 저분, 할머니, 할아버지, 아버지, 어머니, 아빠, 엄마, 외할머니, 외할아버지,
    시어머니, 시아버지, 삼촌, 이모, 고모, 아저씨, 아주머니, 어르신, 부모님, 선생님, 사장님, 교수님, 부장님, 과장님, 아버님, 어머님]]).
class(question_word, [is: [누구, 뭐, 무엇, 무어, 무슨, 어디, 언제, 왜, 어떻, 어떻게, 어떤, 어느, 몇, 얼마, 얼마나, 어찌, 어쩌, 웬, 웬일]]).
class(hurrying, [tag: [mag, ic], is: [어서, 얼른, 빨리, 당장, 제발, 부디, 이리, 잠깐만, 안녕히]]).
class(urging, [tag: [mag, ic], is: [hurrying, 그만, 좀, 꼭, 저리, 일단, 잠깐, 가만히, 마음껏]]).
% A verb that can be commanded. The others say what befalls someone.
class(deed, [tag: [vv, xsv, vx], pos: verb, is_not: [되, 모르, 알, 있, 없, 나, 들, 보이, 들리, 지, 걸리, 맞, 남, 생기, 좋아하, 싫어하,
    않, 못하, 바라, 그러, 늦, 닮, 떨리, 끝나, 느끼, 필요하, 싶, 이러, 어쩌, 신나, 화나, 생각나, 기억나, 졸리, 살]]).
class(honorific_stem, [tag: [vv, vx], is: [드시, 주무시, 잡수시, 계시, 말씀하시]]).
class(quotative_word, [is: [라고, 이라고, 라는, 이라는, 라며, 하, 고]]).

%%% Where a sentence ends, besides at the end of a line

sentence_end([[tag: [ef, ec, jx, ic]], next(stop)]).
sentence_end([[tag: [ef, ec]], next([is: [':', ';']])]).
sentence_end([[tag: [ef, ec]], next([is: '('], without([is: ')']), [is: ')'], stop)]).
sentence_end([[tag: [ef, ec]], next([is: '['], without([is: ']']), [is: ']'], stop)]).
% A polite ender is never a connective, so it needs no mark. But it may be quoted, or be the name of a button.
sentence_end([[raised, tag: ef, level: [polite, deferential]], not(next(maybe(comma), quotative_word)), not(next([role: [inflection, auxiliary]])),
              not(previous([is: [좋, 싫]]))]).
sentence_end([raised, next(comma), not(next(comma, quotative_word))]).
sentence_end([eo, previous(start, [is: [맞, 좋, 고맙, 괜찮, 아니, 알, 싫, 모르, 미안, 되]], any([tag: [xsa, ep]])), next(comma)]).

%%% What each level has for each kind of sentence

% 가십니다 is 가세요, and speech has 거 for 것.
speech_act([statement, question], [si], [polite: 으세요]).
speech_act([statement, question], [[is: 것, tag: nnb], [tag: vcp]], [polite: 거/nnb + 이/vcp + 에요, intimate: 거/nnb + 이/vcp + 야]).

% A short stem takes no vowel, and its long form stands in.
speech_act([statement, question], [[is: 갖]], [polite: 가지/vv + 어요, intimate: 가지/vv + 어]).
speech_act([statement, question], [[is: 뵙]], [polite: 뵈/vv + 어요, intimate: 뵈/vv + 어]).
speech_act([statement, question], [[is: 찾아뵙]], [polite: 찾아뵈/vv + 어요, intimate: 찾아뵈/vv + 어]).
speech_act([statement, question], [[is: 머물]], [polite: 머무르/vv + 어요, intimate: 머무르/vv + 어]).
speech_act([statement, question], [[is: 서툴]], [polite: 서투르/va + 어요, intimate: 서투르/va + 어]).
speech_act([statement, question], [[is: 딛]], [polite: 디디/vv + 어요, intimate: 디디/vv + 어]).
speech_act([statement, question], [[is: 내딛]], [polite: 내디디/vv + 어요, intimate: 내디디/vv + 어]).
% Of two stems that 어 makes alike, the usual one: 띄어, 이래.
speech_act(statement, [[is: 뜨이]], [deferential: 띄/vv + 습니다, plain: 띄/vv + ㄴ다]).
speech_act(statement, [[is: 이러], previous(subject_marker)], [deferential: 이렇/va + 습니다, plain: 이렇/va + 다]).
speech_act(statement, [[is: 그러], previous([connective: cause])], [deferential: 그렇/va + 습니다, plain: 그렇/va + 다]).

% In the plain style a verb has ㄴ다 and an adjective 다. A negator, and the 하다 of 좋기도 하다, go by the word before them.
class(state, [pos: [adjective, copula]]).
class(existing, [is: [있, 없], tag: [vv, va, vx]]).
class(negator, [is: [않, 아니하, 못하], tag: [vx, vv, va]]).
speech_act(statement, [previous(existing)], [plain: 다]).
% The dictionary has a rare verb beside each of these adjectives, or a rare adjective beside the verb.
class(quality, [is: [간간, 간사, 간악, 강대, 강인, 강직, 개운, 건장, 견고, 견실, 고고, 고귀, 고등, 고만, 고매, 고상, 고소, 공허, 광폭, 구구,
    균일, 급격, 기고만장, 기구, 기이, 나직, 남짓, 낭랑, 낭자, 단명, 당돌, 대견, 매정, 명석, 명징, 무고, 무도, 무참, 무해, 미끈, 방자, 백중, 범상,
    범용, 부산, 분명, 비열, 비장, 비천, 빈천, 뾰족, 사악, 살벌, 생경, 성급, 세심, 소담, 소박, 소상, 소소, 속상, 수상, 수수, 순진, 순탄, 숭고, 시시,
    신통, 심약, 심원, 야박, 엄정, 영리, 영세, 온화, 요상, 우직, 원대, 유관, 유명, 유심, 유약, 유유, 유장, 음습, 인자, 일천, 자명, 자세, 장구, 장황,
    적실, 적합, 절절, 정정, 정통, 조속, 조악, 준수, 지대, 진기, 찬찬, 청명, 청순, 청아, 청청, 청초, 초연, 충실, 침침, 통절, 팽배, 평이, 풍부, 한가,
    합당, 해사, 해이, 현저, 화사, 희소]]).
class(quality_stem, [is: [괴팍하, 길쭉하, 나지막하, 납작하, 널찍하, 단출하, 둥글, 모질, 씩씩하, 악하, 어리, 조그마하, 지나치, 쩨쩨하, 통통하, 흐리멍덩하]]).
class(object_marker, [tag: jko]).
speech_act(statement, [previous(quality, [is: 하], maybe(si)), not(previous(object_marker, without(clause_break)))], [plain: 다]).
speech_act(statement, [previous(quality, [is: 하], [is: 지], any(delimiter), negator), not(previous(object_marker, without(clause_break)))], [plain: 다]).
speech_act(statement, [previous(quality_stem, maybe(si)), not(previous(object_marker, without(clause_break)))], [plain: 다]).
speech_act(statement, [previous([tag: xpn, is: [무, 불, 부, 미]], [tag: nng], [is: 하])], [plain: 다]).
speech_act(statement, [previous([is: [세련, 보람, 복, 참, 오래]], [is: 되])], [plain: 다]).
speech_act(statement, [[is: 하, tag: xsa], previous(object_marker, [tag: nng])], [plain: 하/xsv + ㄴ다]).
speech_act(statement, [[is: 하, tag: xsa], previous([is: [부담, 한정]])], [plain: 하/xsv + ㄴ다]).
speech_act(statement, [[is: 요하]], [plain: 요하/vv + ㄴ다]).
speech_act(statement, [[is: 의하]], [plain: 의하/vv + ㄴ다]).
speech_act(statement, [[is: 한하]], [plain: 한하/vv + ㄴ다]).
speech_act(statement, [[is: 반하]], [plain: 반하/vv + ㄴ다]).
speech_act(statement, [[is: 더하], previous(object_marker)], [plain: 더하/vv + ㄴ다]).
speech_act(statement, [previous(state, maybe(si), [is: [지, 진, 치, 지만]], any(delimiter), negator, maybe(si))], [plain: 다]).
speech_act(statement, [previous(existing, [is: [지, 진, 지만]], any(delimiter), negator, maybe(si))], [plain: 다]).
speech_act(statement, [previous(state, maybe(si), [is: [기, 긴]], any(delimiter), [is: 하], maybe(si))], [plain: 다]).
speech_act(statement, [previous(existing, [is: [기, 긴]], any(delimiter), [is: 하])], [plain: 다]).
speech_act(statement, [previous([is: [만, 듯, 법, 뻔], tag: nnb], maybe(delimiter), [is: 하])], [plain: 다]).
speech_act(statement, [previous([is: [나, 은가, ㄴ가, 는가, 려나, 으려나, 을까, ㄹ까], tag: [ec, ef]], [is: 보])], [plain: 다]).
speech_act(statement, [[is: 하, tag: vx]], [plain: 하/vx + ㄴ다]).
speech_act(statement, [[is: 보, tag: vx]], [plain: 보/vx + ㄴ다]).
speech_act(statement, [], [deferential: 습니다, polite: [에요, 어요], intimate: [야, 어], plain: [ㄴ다, 다]]).

speech_act(question, [previous([conjugation: [h, h_ae]])], [plain: 으니]).
speech_act(question, [previous([syllab: open, is_not: 거], [tag: vcp])], [plain: 은가]).
speech_act(question, [], [deferential: 습니까, polite: [에요, 어요], intimate: [야, 어], plain: 니]).

% The 시 of a command honours the hearer, so it comes and goes with the level, and so do the verbs that have it in them.
speech_act(command, [[is: 마시], previous([is: 지])], [polite: 말/vx + 으세요, intimate: 말/vx + 어, plain: 말/vx + 어라]).
speech_act(command, [[is: 주무시]], [intimate: 자/vv + 어, plain: 자/vv + 어라]).
speech_act(command, [[is: [드시, 잡수시]]], [intimate: 먹/vv + 어, plain: 먹/vv + 어라]).
speech_act(command, [[is: 말씀하시]], [intimate: 말하/vv + 어, plain: 말하/vv + 어라]).
speech_act(command, [[is: 계시]], [intimate: 있/vv + 어, plain: 있/vv + 어라]).
speech_act(command, [[is: 있]], [deferential: 계시/vv + ㅂ시오, polite: 계시/vv + 어요]).
speech_act(command, [[is: 자, tag: vv]], [deferential: 주무시/vv + ㅂ시오, polite: 주무시/vv + 어요]).
speech_act(command, [], [deferential: [으시/ep + ㅂ시오, ㅂ시오], polite: [으세요, 어요], intimate: 어, plain: 어라]).

speech_act(proposal, [previous([is: 말])], [polite: [(말자 -> 말아요), (맙시다 -> 말아요), 어요]]).
speech_act(proposal, [], [deferential: ㅂ시다, polite: 어요, intimate: 자, plain: 자]).

speech_act(honorific_statement, [previous(state, [is: 지], maybe(delimiter), negator)], [plain: 으시/ep + 다]).
speech_act(honorific_statement, [], [deferential: 으시/ep + 습니다, intimate: 으시/ep + 어, plain: [으시/ep + ㄴ다, 으시/ep + 다]]).
speech_act(honorific_question, [], [deferential: 으시/ep + 습니까, intimate: 으시/ep + 어, plain: 으시/ep + 니]).

% Where the two formal levels have no such ender, speakers borrow it from the two informal ones.
speech_act(borrowed, [], [deferential: [(요 -> 요), (죠 -> 죠), ('' -> 요)], polite: [(요 -> 요), (죠 -> 죠), ('' -> 요)],
                          intimate: [(요 -> ''), (죠 -> 지), kept], plain: [(요 -> ''), (죠 -> 지), kept]]).

speech_act(as_typed, [], [deferential: kept, polite: kept, intimate: kept, plain: kept]).

speech_act(yes, [], [deferential: (응 -> 네), polite: (응 -> 네), intimate: [(네 -> 응), (예 -> 응)], plain: [(네 -> 응), (예 -> 응)]]).
speech_act(no, [], [deferential: (아니 -> 아니요), polite: (아니 -> 아니요), intimate: [(요 -> ''), (오 -> ''), (아뇨 -> 아니)],
                    plain: [(요 -> ''), (오 -> ''), (아뇨 -> 아니)]]).

%%% The end of a sentence. The first rule that fits, and that names the level, decides.

% Answers and greetings
class(yes, [tag: ic, is: [네, 예, 응]]).
class(no, [tag: ic, is: [아니, 아니요, 아니오, 아뇨]]).
restyle([yes, previous(start)], yes).
restyle([no, previous(start), not(next(any(stop), question_mark))], no).
restyle([[is: 안녕], [is: 하], seyo], [deferential: (세요 -> 십니까), intimate: (하세요 -> ''), plain: (하세요 -> '')]).
restyle([[is: 안녕], [is: 하], si, [is: ㅂ니까]], [intimate: (하십니까 -> ''), plain: (하십니까 -> '')]).
restyle([[is: 안녕, tag: ic], previous(start), next(question_mark)], [deferential: ('' -> 하십니까), polite: ('' -> 하세요)]).
restyle([seyo, previous([is: [건강, 행복, 평안]], [is: 하]), not(previous(subject_marker, any([]))), not(next(question_mark))],
        [deferential: (세요 -> 십시오), intimate: 어, plain: (하세요 -> 해라)]).
restyle([[tag: ic, is: [그럼요, 글쎄요, 아무렴요, 그러게요]]], [intimate: (요 -> ''), plain: (요 -> '')]).

% What is in the level already. Some enders serve two.
restyle([[tag: ef, level: deferential]], [deferential: kept]).
restyle([[tag: ef, is: [ㅂ시다, 읍시다]]], [deferential: kept]).
restyle([[tag: [ef, jx], level: polite]], [polite: kept]).
restyle([[tag: ef, level: intimate]], [intimate: kept]).
restyle([[tag: ef, level: plain, is_not: [네, 군, 는군, 더군]]], [plain: kept]).
restyle([[tag: ef, is: [네, 군, 는군, 더군, 구나, 는구나, 더구나, 더라, 자, 나]]], [intimate: kept]).
restyle([[tag: ef, is: [나, 은가, ㄴ가, 는가, 던가, 을까, ㄹ까]]], [intimate: kept, plain: kept]).
% The headword of a verb is no sentence.
restyle([[nuance: citation], not(previous(existing)), not(previous([tag: vx])), not(previous(si)), not(next(full_stop))], as_typed).
% Nor is a connective, unless a stop follows it. Before a colon or an aside, the plain ender is read as one.
restyle([[tag: ec, is: [다, ㄴ다, 는다]]], [plain: kept]).
restyle([[tag: ec, is: [다, ㄴ다, 는다]], next([is: [':', ';', '(', '[', '.']])], statement).
restyle([[tag: ec], not(next([is: ['.', '!', '?']]))], as_typed).
% A verb in 하다 that no lexicon lists may have been read as a noun and the copula.
restyle([[is: ㅂ니다], previous([tag: [nng, nnp]], [class: mute_copula])],
        [polite: [(합니다 -> 해요), (됩니다 -> 돼요)], intimate: [(합니다 -> 해), (됩니다 -> 돼)], plain: [(합니다 -> 한다), (됩니다 -> 된다)]]).

% 세요, and the verbs that have it in them. It commands, unless the sentence speaks of someone else.
restyle([seyo, next(any(stop), question_mark)], honorific_question).
restyle([seyo, previous([is: 말, tag: vx])], command).
restyle([[seyo, sentence_type: interrogative], not(next(any_mark))], honorific_question).
restyle([[seyo, sentence_type: declarative], not(next(any_mark))], honorific_statement).
restyle([seyo, previous(urging, without(subject_or_break), [is: [주, 보], tag: vx])], command).
restyle([seyo, previous(state)], honorific_statement).
restyle([seyo, previous([is: [모르, 않, 못하, 좋아하, 싫어하, 없, 있]])], honorific_statement).
restyle([seyo, previous([is: [안, 못], tag: mag], [])], honorific_statement).
restyle([seyo, previous([connective: [necessity, concession]], [is: [하, 되]])], honorific_statement).
restyle([seyo, previous(respected, any([tag: [xsn, jks]]), subject_marker, without(clause_break))], honorific_statement).
restyle([seyo, previous([is: [주, 보], tag: vx])], command).
restyle([seyo, previous(respected, any([tag: [xsn, jks]]), [focus: topic], any([]))], honorific_statement).
restyle([seyo, previous([is: 께서], without(clause_break))], honorific_statement).
restyle([seyo, previous([is: 께서], [focus: topic], any([]))], honorific_statement).
restyle([seyo], command).
restyle([eoyo, previous(honorific_stem), not(next(any(stop), question_mark)), not(previous(respected, any([]), subject_marker, any([]))),
         not(previous([is: 께서], any([]))), not(previous([is: 계시]))], command).
restyle([eoyo, previous(urging, [is: 계시]), not(next(any(stop), question_mark))], command).

% 어 and 어요. Between the two, only 요 comes or goes.
restyle([eo_or_eoyo, next(any(stop), question_mark)], question).
restyle([eo_or_eoyo, previous(question_word, without(clause_break)), not(next(any_mark)), not(previous([is: [말, 주], tag: vx]))], question).
restyle([eo_or_eoyo, previous([is: 지], maybe(delimiter), [is: 말])], command).
restyle([eo, previous([is: [주, 보, 있, 자]])], [polite: 어요]).
restyle([eoyo, previous([pos: verb])], [intimate: 어]).
restyle([eo_or_eoyo, previous(start, [is: [그렇, 그러]]), next(comma)], [plain: (요 -> '')]).
restyle([eo_or_eoyo, previous([is: 말])], statement).
restyle([eo_or_eoyo, previous([is: [안, 못], tag: mag], [])], statement).
restyle([eo_or_eoyo, previous([connective: [necessity, quotation, purpose, condition]], [is: 하])], statement).
restyle([eo_or_eoyo, previous(start, maybe([tag: [ic, maj, mag]]), maybe(comma), [is: 우리], [tag: mag], without(subject_marker), deed)], proposal).
restyle([eo_or_eoyo, previous([is: 같이, tag: mag], without(subject_or_break), deed), not(previous(subject_marker, without(clause_break))),
         not(previous([case: [comitative, conjunctive]], any([])))], proposal).
restyle([eoyo, previous(hurrying, without(subject_or_break), deed), not(previous(subject_marker, without(clause_break)))], command).
restyle([eo, previous(urging, without(subject_or_break), deed), not(previous(subject_marker, without(clause_break)))], command).
restyle([eo, previous(infinitive, [is: [주, 보], tag: vx]), not(previous([tag: jks], without(clause_break)))], command).
restyle([eo, previous([is: [니까, 으니까, 니, 으니], tag: ec], without(subject_marker), deed)], command).
restyle([eo, previous([is: 도록], [is: 하])], command).
restyle([eo, previous([is: [조심, 힘내, 기다리, 도와주, 들어오, 앉, 비키, 서두르]], maybe([is: 하])), not(previous(subject_marker, without(clause_break)))], command).
restyle([[eo_or_eoyo, sentence_type: imperative]], command).
restyle([[eo_or_eoyo, sentence_type: propositive]], proposal).
restyle([[eo_or_eoyo, sentence_type: interrogative], not(next(stop))], question).
restyle([eo_or_eoyo], statement).

% The other neutral enders
restyle([[ender, is: [은가, ㄴ가, 던가, 나]]], [polite: ('' -> 요)]).
restyle([[tag: ec, is: 나], next(question_mark)], [deferential: 습니까, polite: ('' -> 요)]).
restyle([[is: 나요], previous([is: 지, tag: vv]), not(next(question_mark))], [deferential: (나요 -> 납니다), plain: (나요 -> 난다)]).
restyle([[ender, is: 는가]], [polite: 나요]).
restyle([[ender, is: [나요, 은가요, ㄴ가요, 는가요]]], [intimate: (요 -> ''), plain: [는가, 은가]]).
restyle([[ender, is: [나, 나요, 은가, ㄴ가, 는가, 은가요, ㄴ가요, 는가요, 니, 으니, 냐, 으냐, 느냐]]], question).
restyle([[neutral, level: [plain, deferential], sentence_type: declarative], next(any(stop), question_mark)], as_typed).
restyle([[neutral, level: [plain, deferential], sentence_type: declarative]], statement).
restyle([[nuance: citation]], statement).
restyle([[neutral, level: deferential, sentence_type: interrogative]], question).
restyle([[neutral, is: [소, 오, 으오]], previous([tag: [ep, va, vx, vcp, vcn]]), next(question_mark)], question).
restyle([[neutral, is: [소, 오, 으오]], previous([tag: [ep, va, vcp, vcn], is_not: si]), next(stop)], statement).
restyle([maybe(si), [ender, is: 게], previous([is: [주, 보, 말], tag: vx]), next(full_stop)], command).
restyle([maybe(si), [tag: ef, quotation: none, is: [게나, ㅂ시오, 읍시오, 시오, 으시오, 어라, 아라, 여라, 거라, 너라, 렴, 으렴, 려무나, 으려무나]], not(previous(state))], command).
restyle([[ender, sentence_type: imperative, nuance: indirect], next(stop)], command).
restyle([[is: [오, 으오], tag: ef], previous([is: 달, tag: vx])], [deferential: (다오 -> 주십시오), polite: (다오 -> 주세요), intimate: (다오 -> 줘)]).
restyle([maybe(si), [ender, is: [ㅂ시다, 읍시다, 자, 자꾸나]]], proposal).
restyle([[ender, is: [세, 으세, 세나, 으세나]], next(full_stop)], proposal).

% A promise, a wish, a guess
speech_act(will, [], [deferential: 겠/ep + 습니다, plain: 겠/ep + 다]).
speech_act(will_you, [], [deferential: 겠/ep + 습니까, plain: 겠/ep + 니]).
restyle([[ender, nuance: promise, level: plain]], [polite: 을게요, intimate: 을게]).
restyle([[ender, nuance: intention], next(any(stop), question_mark)], will_you).
restyle([[ender, nuance: intention], previous([is: 주, tag: vx], maybe(si)), not(next(stop))], will_you).
restyle([[ender, nuance: [promise, intention]]], will).
class(shall, [ender, is: [을까, ㄹ까, 을까요, ㄹ까요]]).
restyle([shall, previous([pos: verb, is_not: [되, 않, 있]])], borrowed).
restyle([shall], [deferential: 겠/ep + 습니까]).
restyle([[ender, is: [을걸요, ㄹ걸요]]], [deferential: (걸요 -> ' 겁니다'), plain: (걸요 -> ' 것이다')]).
restyle([[ender, is: [으리라, 리라]]], [deferential: 겠/ep + 습니다, polite: 겠/ep + 어요, intimate: 겠/ep + 어]).
restyle([[tag: [ec, ef], is: [려고, 으려고]], maybe(yo), next(stop), not(next(any(stop), question_mark))],
        [deferential: [(요 -> ' 합니다'), ('' -> ' 합니다')], plain: [(요 -> ' 한다'), ('' -> ' 한다')]]).
restyle([[ender, nuance: obligation], not(next(any(stop), question_mark))],
        [deferential: [(지요 -> ' 합니다'), (죠 -> ' 합니다'), (지 -> ' 합니다')], plain: [(지요 -> ' 한다'), (죠 -> ' 한다'), (지 -> ' 한다')]]).

% 지, 네, 군, 거든, 는데: the formal levels leave their nuance unsaid.
class(ji, [ender, is: [지, 지요, 죠]]).
restyle([[tag: ef, is: [지, 어야지, 아야지, 여야지]]], [polite: (지 -> 죠)]).
restyle([[ender, is: [습지요, ㅂ지요, 습죠, ㅂ죠]]], [polite: 죠, intimate: 지, plain: [ㄴ다, 다]]).
restyle([ji], [intimate: 지]).
restyle([ji, previous([is: 겠]), next(any(stop), question_mark)], borrowed).
restyle([ji, next(any(stop), question_mark)], question).
restyle([si, ji, previous(deed), not(previous(subject_marker, any([])))], command).
restyle([ji], statement).
restyle([[ender, is: [구나, 는구나, 더구나, 로구나]]], [polite: (구나 -> 군요)]).
restyle([[ender, is: [구나, 는구나, 더구나, 로구나]], next(any(stop), question_mark)], [deferential: (구나 -> 군요)]).
restyle([[ender, is: [군, 는군, 더군, 로군]]], [plain: (군 -> 구나)]).
restyle([[ender, is: [군요, 는군요, 더군요, 로군요]]], [plain: (군요 -> 구나)]).
restyle([[ender, is: 더라]], [polite: ('' -> 고요)]).
restyle([[ender, is: 더군]], [polite: ('' -> 요)]).
class(aside, [tag: [ef, ec], quotation: none,
              is: [네, 네요, 군, 군요, 는군, 는군요, 구나, 는구나, 로구나, 로군, 로군요, 거든, 거든요, 는데, 는데요, 은데, 은데요, ㄴ데, ㄴ데요, 는걸, 는걸요,
                   은걸, 은걸요, ㄴ걸, ㄴ걸요, 고요, 고말고, 고말고요]]).
class(recollection, [tag: [ef, ec], is: [더라, 더군, 더군요, 더구나, 던데, 던데요, 더라고, 더라고요]]).
restyle([[aside, tag: ef]], [polite: ('' -> 요), intimate: (요 -> '')]).
restyle([[aside, tag: ec], yo], [intimate: (요 -> '')]).
restyle([[aside, tag: ec], next(stop)], [polite: ('' -> 요), intimate: kept]).
restyle([aside, maybe(yo), previous([is: [터, 테]], [tag: vcp])], borrowed).
restyle([aside, maybe(yo), previous(question_word, any([])), next(question_mark)], question).
restyle([aside, maybe(yo), next(any(stop), question_mark)], borrowed).
restyle([[aside, tag: ef]], statement).
restyle([[tag: ec, is: [aside, 고], quotation: none], yo], [intimate: (요 -> '')]).
restyle([[tag: ec, is: [aside, 고], quotation: none], yo], statement).
restyle([[aside, tag: ec], next(full_stop)], statement).
restyle([[tag: [ef, ec], is: 고, quotation: none], next(full_stop)], [deferential: 습니다, polite: ('' -> 요)]).
restyle([[tag: [ef, ec], connective: cause, is: [어서, 아서, 여서, 라서]], yo, next(full_stop)], [deferential: (요 -> 입니다), plain: (요 -> 다)]).
restyle([recollection, maybe(yo), next(full_stop)], [deferential: [었/ep + 습니다, 습니다]]).
restyle([[is: [던데, 던데요, 더라고, 더라고요]], maybe(yo), not(next(any(stop), question_mark))], [plain: 더라]).
restyle([[ender, is: [잖아, 잖아요, 잖니, 잖냐, 잖습니까]]], [deferential: 잖습니까, polite: 잖아요, intimate: 잖아, plain: 잖니]).

% Hearsay. 답니다 and 단다 more often just tell something gently.
class(gentle, [hearsay, is: [답니다, ㄴ답니다, 는답니다, 단다, ㄴ단다, 는단다, 랍니다, 란다], quotation: statement]).
restyle([gentle], [deferential: [(단다 -> 답니다), (란다 -> 랍니다)], plain: [(답니다 -> 단다), (랍니다 -> 란다)]]).
restyle([gentle], statement).
restyle([[hearsay, nuance: none], next(any(stop), question_mark)],
        [deferential: [(대요 -> 답니까), (대 -> 답니까), (래요 -> 랍니까), (래 -> 랍니까)],
         polite: [(답니까 -> 대요), (랍니까 -> 래요), (대 -> 대요), (래 -> 래요)],
         intimate: [(답니까 -> 대), (랍니까 -> 래), (요 -> '')],
         plain: [(답니까 -> 다니), (랍니까 -> 라니), (대요 -> 다니), (대 -> 다니), (래요 -> 라니), (래 -> 라니), (요 -> '')]]).
restyle([[hearsay, quotation: statement, level: [plain, familiar, intimate]], next(stop)],
        [polite: [(더라 -> 더라고요), (구나 -> 군요), (대 -> 대요), (래 -> 래요), (니까 -> 니까요), (군 -> 군요), (네 -> 네요), (며 -> 면서요), (서 -> 서요),
                  (지 -> 죠), (고 -> 고요), (데 -> 데요), (니 -> 니요), (나 -> 나요)]]).
class(reported, [is: [다더라, ㄴ다더라, 는다더라, 라더라, 다네, ㄴ다네, 는다네, 라네, 다네요, ㄴ다네요, 는다네요, 라네요, 다는군, 다는군요, ㄴ다는군, ㄴ다는군요,
                      라는군, 라는군요]]).
restyle([[hearsay, reported]], [deferential: [(다더라 -> 답니다), (라더라 -> 랍니다), (다네 -> 답니다), (라네 -> 랍니다), (다네요 -> 답니다), (라네요 -> 랍니다),
                                              (는군 -> '고 합니다'), (는군요 -> '고 합니다')],
                                plain: [(네요 -> '고 한다'), (네 -> '고 한다'), (군요 -> 구나), (군 -> 구나)]]).
restyle([[hearsay, nuance: insistence], next(stop)], borrowed).
restyle([[hearsay, nuance: none]],
        [deferential: [(대요 -> 답니다), (대 -> 답니다), (래요 -> 랍니다), (래 -> 랍니다), (재요 -> 잡니다), (재 -> 잡니다), (란다 -> 랍니다), (련다 -> 렵니다)],
         polite: [(랍니다 -> 래요), (란다 -> 래요), (잡니다 -> 재요), (렵니다 -> '려고 해요'), (련다 -> '려고 해요'), (대 -> 대요), (래 -> 래요), (재 -> 재요)],
         intimate: [(랍니다 -> 래), (란다 -> 래), (잡니다 -> 재), (렵니다 -> '려고 해'), (련다 -> '려고 해'), (요 -> '')],
         plain: [(대요 -> 단다), (대 -> 단다), (래요 -> 란다), (래 -> 란다), (랍니다 -> 란다), (재요 -> 잔다), (렵니다 -> 련다), (요 -> '')]]).

% Whatever else may have 요, or do without it
restyle([[tag: ef, level: polite, is_not: 뇨]], borrowed).
restyle([[tag: ef, form: casual, level: intimate], next(stop)], borrowed).
restyle([shall], borrowed).
restyle([yo], [intimate: [(이요 -> ''), (요 -> '')], plain: [(이요 -> ''), (요 -> '')]]).
restyle([[tag: ec, is: [어서, 아서, 여서, 라서, 니까, 으니까, 려고, 으려고, 느라고, 다고, ㄴ다고, 는다고, 라고, 고]]], borrowed).

%%% The other words of a sentence whose end has changed

restyle_word([yes, previous(start)], yes).
restyle_word([no, previous(start), next(comma), not(next(any([]), question_mark))], no).
restyle_word([[is: [그래, 그렇, 그러]], previous(start), next(maybe(eo), comma)], [deferential: (그래 -> 네), polite: ('' -> 요)]).
restyle_word([[is: 글쎄, tag: ic], previous(start), next(comma)], [deferential: ('' -> 요), polite: ('' -> 요)]).
restyle_word([[is: 안녕히], next([is: [가, 계시, 주무시]], maybe(si), [tag: ef, sentence_type: not(interrogative)])],
             [intimate: (안녕히 -> 잘), plain: (안녕히 -> 잘)]).

% 나 may mark an item of a list, 내 mean 'within', and 날, 전 and 절 be nouns.
class(time_word, [is: [오늘, 내일, 어제, 지금, 이제, 요즘, 그때, 사실, 정말, 평소, 순간, 때, 후, 뒤, 이후, 동안, 당시, 날, 시절, 오늘날, 평생]]).
class(first_person, [tag: np, is: [나, 저]]).
restyle_word([first_person, next([is: ['.', ')', '-', '·']])], as_typed).
restyle_word([first_person, previous([is: '-'])], as_typed).
restyle_word([first_person, previous(any_mark), next(comma)], as_typed).
restyle_word([first_person, previous([tag: [sl, sn, sh]]), not(next([tag: [jks, jko, jkb, jx]]))], as_typed).
restyle_word([[is: 나], next([is: ㄹ], bare_noun), not(previous(start))], as_typed).
restyle_word([first_person, previous([bare_noun, is_not: time_word]), next([tag: jkg])], as_typed).
restyle_word([first_person, previous([tag: [mm, etm, nnb, sn]]), next([is: [ㄴ, ㄹ]])], as_typed).
restyle_word([[is: 나], previous([bare_noun, is_not: time_word]), next(bare_noun)], as_typed).
% It is also a surname, and 나는 is 'that flies' or 'that comes out'.
restyle_word([[is: 나], next([is: [씨, 모, 군, 양, 의원, 장관, 차관, 교수, 대표, 회장, 사장, 감독, 기자, 후보, 위원장, 원내대표, 변호사, 판사, 검사]])], as_typed).
restyle_word([[is: 나], previous([is: [하늘, 공중, 냄새, 소리, 향기, 맛, 빛, 열, 연기]], maybe([tag: [jks, jko]])), next([is: 는])], as_typed).
% 제 is also 'number' and 'one's own'.
restyle_word([[is: 저], next([tag: jkg], [tag: [sn, nr]])], as_typed).
restyle_word([[is: 저], next([tag: jkg], [is: [시간, 때, 기능, 값, 구실, 맛, 멋, 속도, 모습]])], as_typed).
restyle_word([[is: 나, tag: np]], [deferential: 저/np, polite: 저/np]).
restyle_word([[is: 저, tag: np], next(any([]), raised)], [intimate: 나/np, plain: 나/np]).
restyle_word([[is: 저희, tag: np], next(any([]), raised)], [intimate: 우리/np, plain: 우리/np]).
