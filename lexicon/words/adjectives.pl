% What a learners' dictionary says of words in 하다, where a corpus agrees. NOTICE credits both.
% training/adjectives.py writes this file.

% These make an adjective, and no verb: 중요하다, never 중요한다.
stem(가득, nng, [attested: yes, derives: [state]]).
stem(간간, nng, [attested: yes, derives: [state]]).
stem(간교, nng, [attested: yes, derives: [state, manner]]).
stem(간단, nng, [attested: yes, derives: [state, manner]]).
stem(간략, nng, [attested: yes, derives: [state]]).
stem(간명, nng, [attested: yes, derives: [state]]).
stem(간사, nng, [attested: yes, derives: [state, manner]]).
stem(간소, nng, [attested: yes, derives: [state]]).
stem(간악, nng, [attested: yes, derives: [state, manner]]).
stem(강경, nng, [attested: yes, derives: [state]]).
stem(강대, nng, [attested: yes, derives: [state]]).
stem(강인, nng, [attested: no, derives: [state]]).
stem(강직, nng, [attested: no, derives: [state, passive]]).
stem(건장, nng, [attested: no, derives: [state]]).
stem(격심, nng, [attested: yes, derives: [state]]).
stem(견고, nng, [attested: yes, derives: [state]]).
stem(견실, nng, [attested: no, derives: [state, passive]]).
stem(결연, nng, [attested: yes, derives: [state, passive]]).
stem(고결, nng, [attested: yes, derives: [state, passive]]).
stem(고고, nng, [attested: yes, derives: [state]]).
stem(고귀, nng, [attested: yes, derives: [state]]).
stem(고급, nng, [attested: yes, derives: [state, manner]]).
stem(고독, nng, [attested: yes, derives: [state, manner]]).
stem(고등, nng, [attested: yes, derives: [state]]).
stem(고매, nng, [attested: yes, derives: [state]]).
stem(고명, nng, [attested: yes, derives: [state]]).
stem(고상, nng, [attested: yes, derives: [state]]).
stem(고유, nng, [attested: yes, derives: [state]]).
stem(공정, nng, [attested: yes, derives: [state]]).
stem(공평, nng, [attested: yes, derives: [state, passive]]).
stem(공허, nng, [attested: yes, derives: [state]]).
stem(과도, nng, [attested: yes, derives: [state]]).
stem(과중, nng, [attested: yes, derives: [state]]).
stem(광포, nng, [attested: no, derives: [state, passive]]).
stem(광폭, nng, [attested: no, derives: [state]]).
stem(구구, nng, [attested: yes, derives: [state, manner]]).
excluded(구불구불하, vv).
stem(구수, nng, [attested: yes, derives: [state, passive]]).
stem(구차, nng, [attested: yes, derives: [state, manner]]).
stem(귀중, nng, [attested: yes, derives: [state]]).
stem(극명, nng, [attested: yes, derives: [state]]).
stem(급격, nng, [attested: yes, derives: [state]]).
stem(기구, nng, [attested: yes, derives: [state]]).
stem(기발, nng, [attested: yes, derives: [state]]).
stem(기이, nng, [attested: yes, derives: [state]]).
stem(긴박, nng, [attested: yes, derives: [state, passive]]).
excluded(꼬불꼬불하, vv).
excluded(끈적하, vv).
excluded(납작하, vv).
stem(낭랑, nng, [attested: no, derives: [state]]).
stem(낭자, nng, [attested: no, derives: [state]]).
excluded(넙적하, vv).
stem(능통, nng, [attested: yes, derives: [state]]).
stem(다급, nng, [attested: yes, derives: [state, manner]]).
stem(당돌, nng, [attested: yes, derives: [state]]).
stem(대등, nng, [attested: yes, derives: [state]]).
stem(매정, nng, [attested: no, derives: [state, manner, passive]]).
stem(명석, nng, [attested: yes, derives: [state]]).
stem(명징, nng, [attested: no, derives: [state]]).
stem(무고, nng, [attested: yes, derives: [state]]).
stem(무도, nng, [attested: yes, derives: [state]]).
stem(무력, nng, [attested: yes, derives: [state]]).
stem(무정, nng, [attested: yes, derives: [state, manner]]).
stem(무참, nng, [attested: no, derives: [state, manner]]).
stem(무해, nng, [attested: yes, derives: [state]]).
stem(미비, nng, [attested: yes, derives: [state]]).
excluded(바삭하, vv).
excluded(바삭바삭하, vv).
stem(박식, nng, [attested: yes, derives: [state]]).
stem(방자, nng, [attested: yes, derives: [state, manner]]).
stem(범상, nng, [attested: yes, derives: [state, manner]]).
excluded(볼만하, vv).
stem(부진, nng, [attested: yes, derives: [state]]).
stem(분명, nng, [attested: yes, derives: [state]]).
stem(분방, nng, [attested: yes, derives: [state]]).
stem(분분, nng, [attested: yes, derives: [state]]).
stem(불경, nng, [attested: no, derives: [state, manner]]).
stem(불우, nng, [attested: yes, derives: [state]]).
stem(비열, nng, [attested: yes, derives: [state]]).
stem(비천, nng, [attested: yes, derives: [state]]).
stem(비통, nng, [attested: yes, derives: [state, manner]]).
stem(사소, nng, [attested: yes, derives: [state]]).
stem(사악, nng, [attested: no, derives: [state]]).
stem(살벌, nng, [attested: no, derives: [state]]).
stem(선량, nng, [attested: yes, derives: [state]]).
stem(선명, nng, [attested: yes, derives: [state]]).
stem(성급, nng, [attested: yes, derives: [state]]).
stem(성실, nng, [attested: yes, derives: [state]]).
stem(세심, nng, [attested: yes, derives: [state]]).
stem(소상, nng, [attested: no, derives: [state]]).
stem(소소, nng, [attested: yes, derives: [state]]).
stem(속상, nng, [attested: yes, derives: [state]]).
stem(순수, nng, [attested: yes, derives: [state]]).
stem(순전, nng, [attested: yes, derives: [state]]).
stem(순진, nng, [attested: yes, derives: [state, manner]]).
stem(순탄, nng, [attested: yes, derives: [state]]).
stem(숭고, nng, [attested: yes, derives: [state]]).
stem(시시, nng, [attested: yes, derives: [state]]).
stem(신기, nng, [attested: yes, derives: [state, manner, nature]]).
stem(신선, nng, [attested: yes, derives: [state, passive]]).
stem(신성, nng, [attested: yes, derives: [state, manner]]).
stem(신속, nng, [attested: yes, derives: [state]]).
stem(신통, nng, [attested: yes, derives: [state, manner]]).
stem(심각, nng, [attested: yes, derives: [state]]).
stem(심약, nng, [attested: no, derives: [state]]).
stem(심원, nng, [attested: yes, derives: [state]]).
excluded(씩씩하, vv).
stem(안전, nng, [attested: yes, derives: [state]]).
stem(애석, nng, [attested: yes, derives: [state]]).
stem(양호, nng, [attested: yes, derives: [state]]).
stem(어색, nng, [attested: yes, derives: [state, manner]]).
stem(엄격, nng, [attested: yes, derives: [state]]).
stem(엄정, nng, [attested: yes, derives: [state]]).
stem(연약, nng, [attested: yes, derives: [state]]).
stem(열렬, nng, [attested: yes, derives: [state]]).
stem(열세, nng, [attested: yes, derives: [state]]).
stem(영구, nng, [attested: yes, derives: [state]]).
stem(영리, nng, [attested: yes, derives: [state]]).
stem(영세, nng, [attested: yes, derives: [state]]).
excluded(오뚝하, vv).
stem(온화, nng, [attested: yes, derives: [state, manner]]).
stem(완강, nng, [attested: yes, derives: [state]]).
stem(요상, nng, [attested: yes, derives: [state, manner]]).
stem(우세, nng, [attested: yes, derives: [state, manner]]).
stem(우수, nng, [attested: yes, derives: [state]]).
stem(우직, nng, [attested: no, derives: [state, manner]]).
stem(울적, nng, [attested: yes, derives: [state, passive]]).
stem(원대, nng, [attested: yes, derives: [state]]).
stem(위대, nng, [attested: yes, derives: [state]]).
stem(유관, nng, [attested: yes, derives: [state]]).
stem(유독, nng, [attested: yes, derives: [state]]).
stem(유력, nng, [attested: yes, derives: [state]]).
stem(유망, nng, [attested: yes, derives: [state]]).
stem(유사, nng, [attested: yes, derives: [state]]).
stem(유수, nng, [attested: yes, derives: [state]]).
stem(유식, nng, [attested: yes, derives: [state]]).
stem(유심, nng, [attested: no, derives: [state]]).
stem(유약, nng, [attested: yes, derives: [state]]).
stem(유연, nng, [attested: yes, derives: [state]]).
stem(유유, nng, [attested: yes, derives: [state]]).
stem(유익, nng, [attested: yes, derives: [state]]).
stem(유일, nng, [attested: yes, derives: [state]]).
stem(유한, nng, [attested: yes, derives: [state]]).
stem(음습, nng, [attested: yes, derives: [state]]).
stem(의연, nng, [attested: yes, derives: [state]]).
stem(인자, nng, [attested: yes, derives: [state, manner, nature]]).
stem(일천, nng, [attested: yes, derives: [state]]).
stem(자명, nng, [attested: yes, derives: [state]]).
stem(자상, nng, [attested: yes, derives: [state, manner]]).
stem(자세, nng, [attested: yes, derives: [state]]).
stem(자자, nng, [attested: yes, derives: [state]]).
stem(장구, nng, [attested: yes, derives: [state]]).
stem(장엄, nng, [attested: yes, derives: [state]]).
stem(장황, nng, [attested: yes, derives: [state, manner]]).
excluded(쟁쟁하, vv).
stem(적당, nng, [attested: yes, derives: [state]]).
stem(적정, nng, [attested: yes, derives: [state]]).
stem(전무, nng, [attested: yes, derives: [state]]).
stem(절박, nng, [attested: yes, derives: [state]]).
stem(절절, nng, [attested: yes, derives: [state]]).
stem(정교, nng, [attested: yes, derives: [state, nature]]).
stem(정연, nng, [attested: yes, derives: [state]]).
stem(정직, nng, [attested: yes, derives: [state]]).
stem(조급, nng, [attested: yes, derives: [state, manner]]).
stem(조속, nng, [attested: yes, derives: [state]]).
stem(조숙, nng, [attested: no, derives: [state, passive]]).
stem(조악, nng, [attested: no, derives: [state]]).
stem(조용, nng, [attested: yes, derives: [state, passive]]).
stem(중대, nng, [attested: yes, derives: [state]]).
stem(중요, nng, [attested: yes, derives: [state]]).
stem(지난, nng, [attested: yes, derives: [state, manner]]).
stem(지대, nng, [attested: yes, derives: [state]]).
stem(진기, nng, [attested: yes, derives: [state]]).
stem(진중, nng, [attested: yes, derives: [state]]).
stem(집요, nng, [attested: yes, derives: [state]]).
stem(차분, nng, [attested: yes, derives: [state, passive]]).
stem(참신, nng, [attested: yes, derives: [state]]).
stem(처참, nng, [attested: yes, derives: [state]]).
stem(청결, nng, [attested: no, derives: [state]]).
stem(청명, nng, [attested: yes, derives: [state]]).
stem(청빈, nng, [attested: no, derives: [state]]).
stem(청순, nng, [attested: yes, derives: [state]]).
stem(청아, nng, [attested: yes, derives: [state]]).
stem(청정, nng, [attested: yes, derives: [state]]).
stem(청초, nng, [attested: no, derives: [state, passive]]).
stem(충분, nng, [attested: yes, derives: [state]]).
stem(치열, nng, [attested: yes, derives: [state]]).
excluded(칙칙하, vv).
stem(침착, nng, [attested: yes, derives: [state]]).
excluded(통통하, vv).
stem(투명, nng, [attested: yes, derives: [state]]).
excluded(팽팽하, vv).
stem(편안, nng, [attested: yes, derives: [state]]).
stem(평이, nng, [attested: yes, derives: [state]]).
stem(한가, nng, [attested: yes, derives: [state, manner, nature]]).
stem(한산, nng, [attested: yes, derives: [state]]).
stem(해박, nng, [attested: yes, derives: [state]]).
stem(허약, nng, [attested: yes, derives: [state]]).
stem(허전, nng, [attested: yes, derives: [state]]).
stem(현명, nng, [attested: yes, derives: [state]]).
stem(현저, nng, [attested: yes, derives: [state]]).
stem(화사, nng, [attested: yes, derives: [state]]).
stem(희소, nng, [attested: yes, derives: [state]]).

% These make an adverb with 히, and take no particle.
class(adverb_root, [is: [가뿐, 가지런, 간곡, 간단, 간략, 간절, 간편, 강렬, 거뜬, 격렬, 견고, 골똘, 공공연,
    과감, 굉장, 교묘, 굳건, 극명, 극진, 급격, 기특, 긴밀, 꾸준, 나란, 넉넉, 느슨, 다급, 다분, 단단, 단호, 담담, 당연,
    대단, 든든, 마땅, 막연, 맹렬, 멀쩡, 면밀, 명백, 명확, 못마땅, 무난, 무수, 무참, 묵묵, 부단, 분분, 불쌍, 비스듬,
    빈번, 빼곡, 상세, 생생, 세밀, 세심, 소중, 솔직, 순순, 순전, 심각, 쓸쓸, 어지간, 엄밀, 엄숙, 엄연, 여실, 여전, 역력,
    열렬, 온전, 완강, 완연, 용감, 원만, 은근, 은밀, 의연, 장렬, 적당, 적절, 절실, 조속, 조용, 지극, 착실, 찬란, 처참,
    촘촘, 충분, 탄탄, 통렬, 튼튼, 풍부, 현격, 현저, 혹독, 확고, 확실, 확연, 활발, 황급, 훌륭, 흔쾌]]).
