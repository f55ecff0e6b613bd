% Core verbs and adjectives. A stem is regular unless it gives its `conjugation`. The glosses are model-labelled.

% Intransitive verbs
stem(가, vv, [gloss: go, valency: nom]).
stem(오, vv, [gloss: come, valency: nom]).
stem(걷, vv, [gloss: walk, conjugation: d, valency: nom]).
stem(자, vv, [gloss: sleep, valency: nom]).
stem(살, vv, [gloss: live, valency: nom]).
stem(죽, vv, [gloss: die, valency: nom]).
stem(서, vv, [gloss: stand, valency: nom]).
stem(앉, vv, [gloss: sit, valency: nom]).
stem(눕, vv, [gloss: 'lie down', conjugation: b, valency: nom]).
stem(일어나, vv, [gloss: 'get up', valency: nom]).
stem(나, vv, [gloss: 'come out', valency: nom]).
stem(나가, vv, [gloss: 'go out', valency: nom]).
stem(나오, vv, [gloss: 'come out', valency: nom]).
stem(들어가, vv, [gloss: 'go in', valency: nom]).
stem(들어오, vv, [gloss: 'come in', valency: nom]).
stem(돌아가, vv, [gloss: 'go back', valency: nom]).
stem(돌아오, vv, [gloss: 'come back', valency: nom]).
stem(달리, vv, [gloss: run, valency: nom]).
stem(뛰, vv, [gloss: 'run, jump', valency: nom]).
stem(날, vv, [gloss: fly, valency: nom]).
stem(울, vv, [gloss: cry, valency: nom]).
stem(웃, vv, [gloss: laugh, valency: nom]).
stem(놀, vv, [gloss: play, valency: nom]).
stem(쉬, vv, [gloss: rest, valency: nom]).
stem(남, vv, [gloss: remain, valency: nom]).
stem(생기, vv, [gloss: arise, valency: nom]).
stem(태어나, vv, [gloss: 'be born', valency: nom]).
stem(자라, vv, [gloss: grow, valency: nom]).
stem(끝나, vv, [gloss: end, valency: nom]).
stem(떨어지, vv, [gloss: fall, valency: nom]).
stem(흐르, vv, [gloss: flow, conjugation: reu, valency: nom]).
stem(오르, vv, [gloss: rise, conjugation: reu, valency: nom]).
stem(이르, vv, [gloss: reach, conjugation: reo, valency: nom]).
stem(낫, vv, [gloss: recover, conjugation: s, valency: nom]).
stem(일하, vv, [gloss: work, conjugation: yeo, valency: nom]).
stem(지나, vv, [gloss: pass, valency: nom]).
stem(늘, vv, [gloss: increase, valency: nom]).
stem(줄, vv, [gloss: decrease, valency: nom]).
stem(열리, vv, [gloss: 'be opened', valency: nom]).
stem(보이, vv, [gloss: 'be seen', valency: nom]).
stem(들리, vv, [gloss: 'be heard', valency: nom]).
stem(모이, vv, [gloss: gather, valency: nom]).
stem(늙, vv, [gloss: 'grow old', valency: nom]).
stem(있, vv, [gloss: 'be, stay', class: [verb, existential], valency: nom]).

% Transitive verbs
stem(하, vv, [gloss: do, conjugation: yeo, valency: nom_acc]).
stem(먹, vv, [gloss: eat, valency: nom_acc]).
stem(마시, vv, [gloss: drink, valency: nom_acc]).
stem(보, vv, [gloss: see, valency: nom_acc]).
stem(듣, vv, [gloss: hear, conjugation: d, valency: nom_acc]).
stem(읽, vv, [gloss: read, valency: nom_acc]).
stem(쓰, vv, [gloss: 'write, use', valency: nom_acc]).
stem(적, vv, [gloss: 'write down', valency: nom_acc]).
stem(차, vv, [gloss: 'kick, fill up', valency: [nom, nom_acc]]).
stem(싸, vv, [gloss: wrap, valency: nom_acc]).
stem(달, vv, [gloss: hang, valency: nom_acc]).
stem(잡, vv, [gloss: catch, valency: nom_acc]).
stem(받, vv, [gloss: receive, valency: nom_acc]).
stem(사, vv, [gloss: buy, valency: nom_acc]).
stem(만들, vv, [gloss: make, valency: nom_acc]).
stem(알, vv, [gloss: know, valency: nom_acc]).
stem(모르, vv, [gloss: 'not know', conjugation: reu, valency: nom_acc]).
stem(찾, vv, [gloss: 'look for', valency: nom_acc]).
stem(만나, vv, [gloss: meet, valency: nom_acc]).
stem(기다리, vv, [gloss: 'wait for', valency: nom_acc]).
stem(배우, vv, [gloss: learn, valency: nom_acc]).
stem(입, vv, [gloss: wear, valency: nom_acc]).
stem(벗, vv, [gloss: 'take off', valency: nom_acc]).
stem(신, vv, [gloss: 'put on', valency: nom_acc]).
stem(씻, vv, [gloss: wash, valency: nom_acc]).
stem(열, vv, [gloss: open, valency: nom_acc]).
stem(닫, vv, [gloss: close, valency: nom_acc]).
stem(놓, vv, [gloss: put, valency: nom_acc]).
stem(넣, vv, [gloss: 'put in', valency: nom_acc]).
stem(두, vv, [gloss: keep, valency: nom_acc]).
stem(들, vv, [gloss: 'hold, enter', valency: nom_acc]).
stem(걷, vv, [gloss: 'roll up', valency: nom_acc, cost: 2500]).
stem(묻, vv, [gloss: bury, valency: nom_acc]).
stem(돕, vv, [gloss: help, conjugation: b, valency: nom_acc]).
stem(굽, vv, [gloss: roast, conjugation: b, valency: nom_acc]).
stem(줍, vv, [gloss: 'pick up', conjugation: b, valency: nom_acc]).
stem(짓, vv, [gloss: build, conjugation: s, valency: nom_acc]).
stem(잇, vv, [gloss: connect, conjugation: s, valency: nom_acc]).
stem(붓, vv, [gloss: pour, conjugation: s, valency: nom_acc]).
stem(싣, vv, [gloss: load, conjugation: d, valency: nom_acc]).
stem(깨닫, vv, [gloss: realise, conjugation: d, valency: nom_acc]).
stem(부르, vv, [gloss: call, conjugation: reu, valency: nom_acc]).
stem(고르, vv, [gloss: choose, conjugation: reu, valency: nom_acc]).
stem(자르, vv, [gloss: cut, conjugation: reu, valency: nom_acc]).
stem(따르, vv, [gloss: follow, valency: nom_acc]).
stem(끄, vv, [gloss: 'turn off', valency: nom_acc]).
stem(켜, vv, [gloss: 'turn on', valency: nom_acc]).
stem(펴, vv, [gloss: spread, valency: nom_acc]).
stem(모으, vv, [gloss: collect, valency: nom_acc]).
stem(잠그, vv, [gloss: lock, valency: nom_acc]).
stem(담그, vv, [gloss: soak, valency: nom_acc]).
stem(가지, vv, [gloss: have, valency: nom_acc]).
stem(버리, vv, [gloss: 'throw away', valency: nom_acc]).
stem(잃, vv, [gloss: lose, valency: nom_acc]).
stem(잊, vv, [gloss: forget, valency: nom_acc]).
stem(믿, vv, [gloss: believe, valency: nom_acc]).
stem(얻, vv, [gloss: get, valency: nom_acc]).
stem(느끼, vv, [gloss: feel, valency: nom_acc]).
stem(바꾸, vv, [gloss: change, valency: nom_acc]).
stem(타, vv, [gloss: ride, valency: nom_acc]).
stem(내, vv, [gloss: 'pay, put out', valency: nom_acc]).
stem(치, vv, [gloss: hit, valency: nom_acc]).
stem(그리, vv, [gloss: draw, valency: nom_acc]).
stem(찍, vv, [gloss: 'photograph, stamp', valency: nom_acc]).
stem(풀, vv, [gloss: 'solve, untie', valency: nom_acc]).
stem(걸, vv, [gloss: hang, valency: nom_acc]).
stem(사귀, vv, [gloss: befriend, valency: nom_acc]).
stem(좋아하, vv, [gloss: like, conjugation: yeo, valency: nom_acc]).
stem(싫어하, vv, [gloss: dislike, conjugation: yeo, valency: nom_acc]).
stem(원하, vv, [gloss: want, conjugation: yeo, valency: nom_acc]).
stem(바라, vv, [gloss: 'hope for', valency: nom_acc]).
stem(내놓, vv, [gloss: 'put out', valency: nom_acc]).
stem(뵈, vv, [gloss: 'see.HUM', valency: nom_acc]).
stem(그러, vv, [gloss: 'do so', conjugation: ae, valency: nom_acc]).
stem(말, vv, [gloss: stop, valency: nom_acc]).

% Verbs of giving and telling
stem(주, vv, [gloss: give, valency: [nom_acc, nom_acc_dat]]).
stem(드리, vv, [gloss: 'give.HUM', valency: [nom_acc, nom_acc_dat]]).
stem(보내, vv, [gloss: send, valency: [nom_acc, nom_acc_dat]]).
stem(가르치, vv, [gloss: teach, valency: [nom_acc, nom_acc_dat]]).
stem(팔, vv, [gloss: sell, valency: [nom_acc, nom_acc_dat]]).
stem(묻, vv, [gloss: ask, conjugation: d, valency: [nom_acc, nom_acc_dat]]).
stem(이르, vv, [gloss: tell, conjugation: reu, valency: [nom_acc, nom_acc_dat]]).
stem(말하, vv, [gloss: say, conjugation: yeo, valency: [nom_acc, nom_acc_dat]]).
stem(알리, vv, [gloss: inform, valency: [nom_acc, nom_acc_dat]]).
stem(여쭙, vv, [gloss: 'ask.HUM', conjugation: b, valency: [nom_acc, nom_acc_dat]]).

% Other verbs
stem(되, vv, [gloss: become, valency: nom_nom]).
stem(맞, vv, [gloss: 'be right, be hit', valency: [nom_dat, nom_acc]]).
stem(굽, vv, [gloss: bend, valency: nom]).

% Adjectives
stem(있, va, [gloss: 'exist, have', valency: nom]).
stem(없, va, [gloss: 'not exist', valency: nom]).
stem(좋, va, [gloss: 'be good', valency: nom]).
stem(나쁘, va, [gloss: 'be bad', valency: nom]).
stem(크, va, [gloss: 'be big', valency: nom]).
stem(작, va, [gloss: 'be small', valency: nom]).
stem(많, va, [gloss: 'be many', valency: nom]).
stem(적, va, [gloss: 'be few', valency: nom]).
stem(높, va, [gloss: 'be high', valency: nom]).
stem(낮, va, [gloss: 'be low', valency: nom]).
stem(길, va, [gloss: 'be long', valency: nom]).
stem(쓰, va, [gloss: 'be bitter', valency: nom]).
stem(부르, va, [gloss: 'be full', conjugation: reu, valency: nom]).
stem(고르, va, [gloss: 'be even', conjugation: reu, valency: nom]).
stem(짧, va, [gloss: 'be short', valency: nom]).
stem(넓, va, [gloss: 'be wide', valency: nom]).
stem(좁, va, [gloss: 'be narrow', valency: nom]).
stem(깊, va, [gloss: 'be deep', valency: nom]).
stem(멀, va, [gloss: 'be far', valency: nom]).
stem(같, va, [gloss: 'be the same', valency: nom]).
stem(다르, va, [gloss: differ, conjugation: reu, valency: nom]).
stem(빠르, va, [gloss: 'be fast', conjugation: reu, valency: nom]).
stem(느리, va, [gloss: 'be slow', valency: nom]).
stem(이르, va, [gloss: 'be early', conjugation: reu, valency: nom]).
stem(늦, va, [gloss: 'be late', valency: nom]).
stem(예쁘, va, [gloss: 'be pretty', valency: nom]).
stem(아프, va, [gloss: hurt, valency: nom]).
stem(바쁘, va, [gloss: 'be busy', valency: nom]).
stem(기쁘, va, [gloss: 'be glad', valency: nom]).
stem(슬프, va, [gloss: 'be sad', valency: nom]).
stem(차, va, [gloss: 'be cold', valency: nom]).
stem(싸, va, [gloss: 'be cheap', valency: nom]).
stem(비싸, va, [gloss: 'be expensive', valency: nom]).
stem(달, va, [gloss: 'be sweet', valency: nom]).
stem(젊, va, [gloss: 'be young', valency: nom]).
stem(밝, va, [gloss: 'be bright', valency: nom]).
stem(싫, va, [gloss: 'be disliked', valency: nom]).
stem(괜찮, va, [gloss: 'be all right', valency: nom]).
stem(맛있, va, [gloss: 'be tasty', valency: nom]).
stem(재미있, va, [gloss: 'be fun', valency: nom]).
stem(가깝, va, [gloss: 'be near', conjugation: b, valency: nom]).
stem(덥, va, [gloss: 'be hot', conjugation: b, valency: nom]).
stem(춥, va, [gloss: 'be cold', conjugation: b, valency: nom]).
stem(쉽, va, [gloss: 'be easy', conjugation: b, valency: nom]).
stem(어렵, va, [gloss: 'be hard', conjugation: b, valency: nom]).
stem(무겁, va, [gloss: 'be heavy', conjugation: b, valency: nom]).
stem(가볍, va, [gloss: 'be light', conjugation: b, valency: nom]).
stem(맵, va, [gloss: 'be spicy', conjugation: b, valency: nom]).
stem(곱, va, [gloss: 'be lovely', conjugation: b, valency: nom]).
stem(곱, va, [gloss: 'be numb with cold', valency: nom, cost: 2500]).
stem(고맙, va, [gloss: 'be thankful', conjugation: b, valency: nom]).
stem(반갑, va, [gloss: 'be glad to see', conjugation: b, valency: nom]).
stem(아름답, va, [gloss: 'be beautiful', conjugation: b, valency: nom]).
stem(외롭, va, [gloss: 'be lonely', conjugation: b, valency: nom]).
stem(새롭, va, [gloss: 'be new', conjugation: b, valency: nom]).
stem(즐겁, va, [gloss: 'be pleasant', conjugation: b, valency: nom]).
stem(낫, va, [gloss: 'be better', conjugation: s, valency: nom]).
stem(빨갛, va, [gloss: 'be red', conjugation: h, valency: nom]).
stem(파랗, va, [gloss: 'be blue', conjugation: h, valency: nom]).
stem(노랗, va, [gloss: 'be yellow', conjugation: h, valency: nom]).
stem(까맣, va, [gloss: 'be black', conjugation: h, valency: nom]).
stem(하얗, va, [gloss: 'be white', conjugation: h, valency: nom]).
stem(허옇, va, [gloss: 'be whitish', conjugation: h, valency: nom]).
stem(푸르, va, [gloss: 'be green', conjugation: reo, valency: nom]).
stem(깨끗하, va, [gloss: 'be clean', conjugation: yeo, valency: nom]).
stem(조용하, va, [gloss: 'be quiet', conjugation: yeo, valency: nom]).
stem(따뜻하, va, [gloss: 'be warm', conjugation: yeo, valency: nom]).
stem(착하, va, [gloss: 'be kind', conjugation: yeo, valency: nom]).
stem(흔하, va, [gloss: 'be common', conjugation: yeo, valency: nom]).
stem(간편하, va, [gloss: 'be handy', conjugation: yeo, valency: nom]).
stem(넉넉하, va, [gloss: 'be ample', conjugation: yeo, valency: nom]).
