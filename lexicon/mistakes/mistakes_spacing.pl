% Missing spaces, and spaces too many.
%
% The tagger may find a space missing between any two words. spacing(Rule, Before, After) names the rule for the
% morphemes on its two sides, and the first fact that fits decides. An `optional` space is not reported.
% A stem that a fact names needs its space even where the grammar could make a compound of it.

% A rare noun that is spelt like a particle is far likelier to be that particle, after a word that is not known.
spacing(optional, [], [tag: [nng, nnp, ic], is: [이, 가, 을, 를, 은, 는, 의, 에, 로, 으로, 와, 과, 도, 만, 서, 요]]).

% Nothing is asked beside a mark, after digits (article 43), or before another script.
spacing('space-between-words', [tag: ss], [is: [같, 때문, 등]]).
spacing(optional, [role: symbol], []).
spacing(optional, [], [role: symbol]).
spacing('space-between-words', [tag: [sn, sl]], [is: [이상, 이하, 이후, 이전, 정도, 미만, 사이]]).
spacing(optional, [tag: [sn, sh, sw, xpn]], []).
spacing(optional, [tag: [nng, nnp, nnb, nr, xsn, sl, mm]], [tag: [sn, sl, sh, sw]]).

% 한번 is also a word, 'once' or 'just'.
spacing(optional, [is: 한], [is: 번]).
% These are suffixes where they follow a counter, a place or an action: 2010년대, 1개월권, 뉴욕시, 개편안.
spacing(optional, [tag: nnb], [is: [대, 권, 생]]).
spacing(optional, [tag: nnp], [is: [시, 군]]).
spacing(optional, [tag: nng, derives: action], [is: 안, tag: nng]).
% The dictionary has these as one word: 일등, 반년, 그사이, 한차례, 다시없다, 마이크로초, 형제간.
spacing(optional, [is: [일, 이, 삼], tag: nr], [is: 등]).
spacing(optional, [is: 반], [is: 년]).
spacing(optional, [is: 그], [is: [달, 사이, 전]]).
spacing(optional, [is: 한], [is: 차례]).
spacing(optional, [is: 다시], [is: 없]).
spacing(optional, [is: [밀리, 마이크로, 나노]], [is: 초]).
spacing(optional, [is: [형제, 자매, 남매, 부부, 부자, 부녀, 모자, 모녀, 고부, 동기, 인척, 피차]], [is: 간]).
% 김 씨 is a person, and 김씨 a clan.
spacing('space-before-title', [], [is: 씨]).
unsure('space-before-title').
spacing('space-before-counter', [tag: [mm, nr], is: [한, 두, 세, 네, 몇, 스무, 여러, 다섯, 여섯, 일곱, 여덟, 아홉, 열]], [tag: nnb]).
spacing(optional, [tag: nr], [tag: nr]).
spacing('space-before-counter', [tag: nr], [tag: [nnb, nng]]).
spacing('space-before-bound-noun', [], [tag: nnb]).

% Nouns may make a compound or a name (articles 49 and 50), but not with these, which say where, when or how much.
spacing('space-between-words', [], [tag: nng, is: [때, 전, 후, 뒤, 속, 밖, 앞, 옆, 밑, 사이, 동안, 내내, 이상, 이하, 이후,
                                                   이전, 정도, 자체, 하나하나, 때문, 덕분, 가운데,
                                                   안, 위, 아래, 중, 시, 내, 가능, 불가능, 모두, 각각, 대신, 다음, 직후, 직전, 도중]]).
spacing('space-between-words', [is: 마지막], [tag: nng]).
spacing('space-between-words', [is: [다음, 이번, 저번]], [tag: nng, is: [주, 달, 해]]).
spacing(optional, [tag: [nng, nnp, xsn, nnb, nr]], [tag: [nng, nnp, nr, xpn]]).
% Verbs are made freely of a noun or an adverb and one of these, and of two verbs joined by 어.
spacing('space-between-words', [tag: mag, is: [안, 많이, 너무, 정말, 왜, 좀, 더]], []).
spacing('space-between-words', [tag: mag, is: [확실히, 확고히, 분명히, 명확히, 간단히, 소홀히, 열심히]], []).
spacing(optional, [tag: [nng, nnp, sl, xsn, mag]], [is: [하, 되, 시키, 당하, 받, 드리, 대, 거리]]).
spacing('space-between-words', [connective: infinitive], [is: [말하, 생각하, 사용하, 쓰]]).
spacing(optional, [connective: infinitive], [tag: [vv, vx]]).
spacing(optional, [tag: etm], [tag: vx]).

spacing('space-before-auxiliary', [tag: [ec, ef]], [tag: vx]).
spacing('space-between-words', [], []).
% A verb or an adjective of the dictionary may be meant where two words would be spelt alike: 안되다.
like_phrase([tag: [vv, va]]).

% 어하다 after a phrase is a word by itself.
misfit('space-before-auxiliary', [[is: 싶], [connective: infinitive], [is: 하, at: word_inside]], [1, 2, space, 3],
       [example: ('집에 가고 싶어한다' -> '집에 가고 싶어 한다')]).
% An auxiliary is not written solid with a derived verb of three syllables or more.
misfit('space-before-auxiliary', [[is: 되, tag: xsv], [connective: infinitive], [is: 있, at: word_inside]], [1, 2, space, 3],
       [example: ('기능이 구현되어있다' -> '기능이 구현되어 있다')]).

% Spaces too many. The proofreader reads the two words as one, and looks at the place where the space was.
% solid(Rule, Before, After) forbids a space between two morphemes, and one_word(Rule, Morpheme) forbids it inside one.
% The first fact that fits decides, and a space that none fits may stay.
% After a quotation, 하다 may be the verb of saying: "안녕" 하고 말했다.
solid(optional, [tag: ss], [is: [하, 하고, 하며]]).
solid('space-before-suffix', [], [tag: [jks, jkc, jko, jkg, jkb, jkq, jc, jx, vcp, ep, ec, ef, etm, etn]]).
solid('space-before-derivation', [], [tag: [xsv, xsa], is: [하, 되, 시키, 당하, 스럽, 롭, 답]]).
solid('space-before-derivation', [tag: [nng, nnp, sl, xsn]], [tag: [vv, va, vx], is: [하, 되, 시키]]).
solid('space-before-derivation', [], [tag: xsn, is: [들, 님, 적, 화, 성, 별, 용, 상, 끼리, 쯤, 씩, 째, 짜리, 어치, 여, 투성이, 률]]).
solid('space-before-derivation', [tag: nnb], [is: [간, 째, 당]]).
solid('space-before-derivation', [connective: infinitive], [tag: vx, is: 지]).
one_word('space-before-suffix', [tag: [jks, jkc, jko, jkg, jkb, jkq, jc, jx, vcp, ep, ec, ef, etm, etn]]).
one_word('one-word', [tag: [vv, va, vx, mag, maj, mm, np, nng, nnb]]).
% A noun with a modifier is a phrase, and no part of the verb after it: 좋은 생각 하세요, 무슨 말 하는 거야.
apart([tag: [etm, mm, jkg]], [tag: [vv, vx], is: [하, 시키]]).
% A modifier with its own subject, object or adverbial may be no part of the word after it: 경비가 빈 틈.
own_clause([tag: [jks, jko, jkb]], [tag: etm]).
% A family name may be spelt like a particle: 회사원 이 모 씨, 운전자 도 아무개.
after_name([is: [모, 모씨, 아무개, 씨]]).
% So may a determiner before its noun phrase: 이 법은, 이 작은 분자. The 한 of 사용 한 파일 makes a verb, and is none.
own_word([tag: mm], [first: [tag: [nng, nnp, nnb, nr, sn, sl, sh, xpn, ss, mm]], without: [tag: [vv, xsv, va, xsa]],
                     not_joined: [tag: [vv, xsv, va, xsa]]]).
own_word([tag: mm], [with: [tag: [va, xsa]], last: [tag: etm], not_joined: [tag: [vv, xsv, va, xsa]]]).
% And so may a noun before another: 교육부 인가 학교, 소속 도 참여관.
own_word([tag: nng, is: [인가, 인지, 일지, 이자, 이면, 도]], [first: [tag: [nng, nnp]]]).
own_word([tag: vcp], [suffix: [is: [ㄴ가, ㄴ지, ㄹ지]], first: [tag: [nng, nnp]]]).

% A suffix that starts a word: 학교 에서, 학생 입니다.
letter_set(stray, [이, 가, 을, 를, 은, 는, 의, 에, 에서, 에게, 에게서, 한테, 께서, 으로, 로, 으로서, 로서, 으로써, 로써, 마다, 과, 와, 도, 만, 보다, 처럼,
                   부터, 까지, 조차, 마저, 밖에, 이나, 이라고, 라고, 고, 이랑]).
stage(stray_suffix, extra, [kind: affix, tag: [jks, jko, jkg, jkb, jkq, jc, jx], role: inflection,
                            form: not([directed, bordered, reached, paired, extended, limited, confined, restricted, required])]).
allomorph(stray_suffix, [is: stray, replacing: [class: none, form: none, joins: none, syllab: none, denotes: none, clips: none],
                         mistake: 'space-before-suffix']).
stage(stray_copula, extra, [tag: vcp]).
allomorph(stray_copula, [is: [이, 여], replacing: [next: none, class: none, form: none, joins: none, syllab: none],
                         mistake: 'space-before-suffix', cost: -2400]).
