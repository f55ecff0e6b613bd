% Classes of word that edited text uses and the large lexicon lacks. The glosses are model-labelled.

% A mimetic verb in 거리다 often has a twin in 이다.
stem(거들먹이, vv, [gloss: swagger]).
stem(근질이, vv, [gloss: itch]).
stem(까닥이, vv, [gloss: nod]).
stem(깔딱이, vv, [gloss: gulp]).
stem(깔짝이, vv, [gloss: scratch]).
stem(깝죽이, vv, [gloss: 'show off']).
stem(깨작이, vv, [gloss: 'pick at']).
stem(껄떡이, vv, [gloss: gulp]).
stem(끔벅이, vv, [gloss: blink]).
stem(덜렁이, vv, [gloss: dangle]).
stem(덜컥이, vv, [gloss: rattle]).
stem(덤벙이, vv, [gloss: blunder]).
stem(뒤뚱이, vv, [gloss: waddle]).
stem(들락이, vv, [gloss: 'go in and out']).
stem(딸랑이, vv, [gloss: jingle]).
stem(뚝딱이, vv, [gloss: hammer]).
stem(벌름이, vv, [gloss: flare]).
stem(복작이, vv, [gloss: bustle]).
stem(삐쭉이, vv, [gloss: pout]).
stem(숙덕이, vv, [gloss: whisper]).
stem(시시덕이, vv, [gloss: giggle]).
stem(실룩이, vv, [gloss: twitch]).
stem(으쓱이, vv, [gloss: shrug]).
stem(절뚝이, vv, [gloss: limp]).
stem(절룩이, vv, [gloss: limp]).
stem(질겅이, vv, [gloss: chew]).
stem(질척이, vv, [gloss: squelch]).
stem(집적이, vv, [gloss: pester]).
stem(짤랑이, vv, [gloss: jingle]).
stem(쩔뚝이, vv, [gloss: limp]).
stem(찝쩍이, vv, [gloss: pester]).
stem(찰랑이, vv, [gloss: lap]).
stem(찰싹이, vv, [gloss: slap]).
stem(철렁이, vv, [gloss: slosh]).
stem(철벅이, vv, [gloss: splash]).
stem(첨벙이, vv, [gloss: splash]).
stem(팔랑이, vv, [gloss: flutter]).
stem(홀짝이, vv, [gloss: sip]).
stem(희번덕이, vv, [gloss: glare]).

% Mimetic adverbs, doubled
stem(고시랑고시랑, mag, [gloss: grumbling]).
stem(딩동딩동, mag, [gloss: 'ding-dong']).
stem(바드득바드득, mag, [gloss: grinding]).
stem(쏙닥쏙닥, mag, [gloss: whispering]).
stem(우르릉우르릉, mag, [gloss: rumbling]).
stem(털썩털썩, mag, [gloss: flopping]).
stem(할딱할딱, mag, [gloss: panting]).
stem(후드득후드득, mag, [gloss: pattering]).
stem(데구르르, mag, [gloss: rolling]).
stem(덥수룩이, mag, [gloss: shaggily]).

% Compound verbs and adjectives
stem(끓어넘치, vv, [gloss: 'boil over']).
stem(되갚, vv, [gloss: 'pay back']).
stem(사그라들, vv, [gloss: 'die down']).
stem(치켜올리, vv, [gloss: 'pull up']).
stem(싸잡, vv, [gloss: 'lump together']).
stem(넉넉잡, vv, [gloss: 'allow for']).
stem(장난삼, vv, [gloss: 'do for fun']).
stem(잡아뜯, vv, [gloss: 'tear off']).
stem(줄짓, vv, [conjugation: s, gloss: 'line up']).
stem(처바르, vv, [conjugation: reu, gloss: smear]).
stem(짚이, vv, [gloss: 'come to mind']).
stem(피나, vv, [gloss: toil, cost: 4000]).
stem(도난당하, vv, [conjugation: yeo, gloss: 'be robbed of']).
stem(각광받, vv, [gloss: 'be in the limelight']).
stem(갖다주, vv, [gloss: 'take to someone']).
stem(욕심부리, vv, [gloss: 'be greedy']).
stem(고통받, vv, [gloss: suffer]).
stem(혼란시키, vv, [gloss: confuse]).
stem(쏟아붓, vv, [conjugation: s, gloss: 'pour out']).
stem(남모르, vv, [conjugation: reu, gloss: 'be secret']).
stem(머지않, va, [gloss: 'be near']).
stem(난데없, va, [gloss: 'be sudden']).
stem(손색없, va, [gloss: 'be as good']).
stem(곰살맞, va, [gloss: 'be gentle']).
stem(번질나, va, [gloss: 'be frequent']).
stem(허허롭, va, [conjugation: b, gloss: 'be empty']).
stem(덩그맣, va, [conjugation: h, gloss: 'be lone']).

% Words that are both verb and adjective, where the dictionary has only one
stem(크, vv, [gloss: 'grow up']).
stem(저리, vv, [gloss: 'go numb']).
stem(굳, va, [gloss: 'be firm']).

% Nouns whose last part is spelt like a particle or an ending, and so is no suffix here
stem(지지도, nng, [gloss: 'approval rating']).
stem(기여도, nng, [gloss: contribution]).
stem(활용도, nng, [gloss: usefulness]).
stem(몰입도, nng, [gloss: immersion]).
stem(예측치, nng, [gloss: forecast]).
stem(관측치, nng, [gloss: 'observed value']).
stem(계측치, nng, [gloss: 'measured value']).
stem(누적치, nng, [gloss: 'running total']).
stem(실적치, nng, [gloss: 'actual figure']).
stem(입력치, nng, [gloss: 'input value']).
stem(능력치, nng, [gloss: 'ability score']).
stem(가입서, nng, [gloss: 'membership form']).
stem(역사서, nng, [gloss: 'history book']).
stem(번역어, nng, [gloss: 'translated term']).
stem(다국어, nng, [gloss: 'many languages']).
stem(어족, nng, [gloss: 'language family']).
stem(납기일, nng, [gloss: 'due date']).
stem(늪지, nng, [gloss: marsh]).
stem(간편식, nng, [gloss: 'ready meal']).
stem(개성미, nng, [gloss: 'individual charm']).
stem(완봉승, nng, [gloss: shutout]).

% A name that would be read as a noun with 이
stem(상하이, nnp, [gloss: 'Shanghai', denotes: thing]).

% Plurals in 네 that take 들 as well
stem(얘네, np, [gloss: 'these kids', denotes: lowly]).
stem(걔네, np, [gloss: 'those kids', denotes: lowly]).
stem(쟤네, np, [gloss: 'those kids', denotes: lowly]).
stem(자기네, np, [gloss: themselves, denotes: person]).
