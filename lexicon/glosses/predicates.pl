% Glosses of verbs and adjectives, by stem.
% They are model-labelled, and give the commonest use. An entry's own gloss comes before these.

gloss(가꾸, vv, tend).
gloss(가라앉, vv, sink).
gloss(가로막, vv, block).
gloss(가르, vv, split).
gloss(가리, vv, 'hide, choose').
gloss(가리키, vv, 'point at').
gloss(가만있, vv, 'keep still').
gloss(가져가, vv, 'take away').
gloss(가져다주, vv, 'bring to').
gloss(가져오, vv, bring).
gloss(가하, vv, inflict).
gloss(갇히, vv, 'be shut in').
gloss(갈, vv, 'change, grind').
gloss(갈라지, vv, split).
gloss(갈아입, vv, 'change clothes').
gloss(갈아타, vv, transfer).
gloss(감, vv, 'close eyes, wash hair').
gloss(감돌, vv, 'hang in the air').
gloss(감싸, vv, 'wrap, shield').
gloss(감추, vv, conceal).
gloss(갖추, vv, 'be equipped with').
gloss(갚, vv, repay).
gloss(개, vv, 'clear up, fold').
gloss(거두, vv, reap).
gloss(거들, vv, 'lend a hand').
gloss(거르, vv, 'filter, skip').
gloss(거스르, vv, 'go against').
gloss(거치, vv, 'pass through').
gloss(건너, vv, cross).
gloss(건너가, vv, 'go across').
gloss(건네, vv, 'hand over').
gloss(건네주, vv, 'hand over').
gloss(건드리, vv, touch).
gloss(건지, vv, 'fish out').
gloss(걸리, vv, 'take time, be caught').
gloss(걸어가, vv, walk).
gloss(걸어오, vv, 'walk here').
gloss(걸치, vv, 'span, drape').
gloss(겁나, vv, 'be frightened').
gloss(겪, vv, experience).
gloss(견디, vv, bear).
gloss(겸하, vv, 'double as').
gloss(겹치, vv, overlap).
gloss(고마워하, vv, 'feel grateful').
gloss(고이, vv, pool).
gloss(고치, vv, fix).
gloss(골, vv, snore).
gloss(곱하, vv, multiply).
gloss(관하, vv, concern).
gloss(괴로워하, vv, suffer).
gloss(괴롭히, vv, torment).
gloss(구르, vv, roll).
gloss(구부리, vv, bend).
gloss(구하, vv, 'seek, save').
gloss(굳, vv, harden).
gloss(굳어지, vv, harden).
gloss(굴, vv, behave).
gloss(굶, vv, 'go hungry').
gloss(굽히, vv, bend).
gloss(권하, vv, recommend).
gloss(귀여워하, vv, 'dote on').
gloss(그만두, vv, quit).
gloss(그만하, vv, stop).
gloss(그치, vv, cease).
gloss(긁, vv, scratch).
gloss(금하, vv, forbid).
gloss(긋, vv, 'draw a line').
gloss(기, vv, crawl).
gloss(기대, vv, lean).
gloss(기르, vv, 'raise, grow').
gloss(기리, vv, honour).
gloss(기뻐하, vv, rejoice).
gloss(기억나, vv, 'come to mind').
gloss(기울, vv, tilt).
gloss(기울이, vv, 'tilt, devote').
gloss(길, vv, 'grow long').
gloss(까, vv, peel).
gloss(까먹, vv, 'forget, shell and eat').
gloss(깎, vv, 'cut, peel').
gloss(깔, vv, 'spread out').
gloss(깔리, vv, 'be spread').
gloss(깜박하, vv, 'forget for a moment').
gloss(깨, vv, 'wake, break').
gloss(깨뜨리, vv, break).
gloss(깨물, vv, bite).
gloss(깨어나, vv, 'wake up').
gloss(깨우, vv, wake).
gloss(깨지, vv, 'be broken').
gloss(꺼내, vv, 'take out').
gloss(꺼지, vv, 'go out').
gloss(꺾, vv, snap).
gloss(꺾이, vv, 'be snapped').
gloss(껴안, vv, embrace).
gloss(꼽, vv, count).
gloss(꼽히, vv, 'be counted among').
gloss(꽂, vv, 'stick in').
gloss(꽂히, vv, 'be stuck in').
gloss(꾸, vv, 'dream, borrow').
gloss(꾸리, vv, 'pack, manage').
gloss(꾸미, vv, decorate).
gloss(꿇, vv, kneel).
gloss(꿈꾸, vv, dream).
gloss(꿰, vv, thread).
gloss(끄덕이, vv, nod).
gloss(끊, vv, 'cut off, quit').
gloss(끊기, vv, 'be cut off').
gloss(끊어지, vv, 'be cut').
gloss(끌, vv, pull).
gloss(끌리, vv, 'be drawn').
gloss(끌어당기, vv, 'pull towards one').
gloss(끌어들이, vv, 'draw in').
gloss(끌어안, vv, hug).
gloss(끓, vv, boil).
gloss(끓이, vv, boil).
gloss(끝내, vv, finish).
gloss(끼, vv, 'wear, wedge in').
gloss(끼어들, vv, 'cut in').
gloss(끼우, vv, insert).
gloss(끼이, vv, 'be caught between').
gloss(끼치, vv, cause).
gloss(나누, vv, 'share, divide').
gloss(나뉘, vv, 'be divided').
gloss(나르, vv, carry).
gloss(나무라, vv, scold).
gloss(나빠지, vv, 'get worse').
gloss(나서, vv, 'step forward').
gloss(나아가, vv, advance).
gloss(나아지, vv, 'get better').
gloss(나타나, vv, appear).
gloss(나타내, vv, show).
gloss(날리, vv, 'let fly').
gloss(날아가, vv, 'fly away').
gloss(날아다니, vv, 'fly about').
gloss(날아오, vv, 'come flying').
gloss(낡, vv, 'wear out').
gloss(남기, vv, 'leave behind').
gloss(낮추, vv, lower).
gloss(낳, vv, 'give birth').
gloss(내다보, vv, 'look out').
gloss(내려가, vv, 'go down').
gloss(내려놓, vv, 'put down').
gloss(내려다보, vv, 'look down').
gloss(내려앉, vv, 'sink, alight').
gloss(내려오, vv, 'come down').
gloss(내려지, vv, 'be issued').
gloss(내리, vv, 'go down, get off').
gloss(내밀, vv, 'hold out').
gloss(내버리, vv, 'throw away').
gloss(내보내, vv, 'send out').
gloss(내세우, vv, 'put forward').
gloss(내쉬, vv, 'breathe out').
gloss(내주, vv, 'hand over').
gloss(내쫓, vv, 'drive out').
gloss(널, vv, 'hang out to dry').
gloss(넓어지, vv, widen).
gloss(넓히, vv, widen).
gloss(넘, vv, exceed).
gloss(넘겨주, vv, 'hand over').
gloss(넘기, vv, 'hand over').
gloss(넘어가, vv, 'go over').
gloss(넘어뜨리, vv, 'knock down').
gloss(넘어서, vv, 'go beyond').
gloss(넘어오, vv, 'come over').
gloss(넘어지, vv, 'fall over').
gloss(넘치, vv, overflow).
gloss(노려보, vv, 'glare at').
gloss(노리, vv, 'aim at').
gloss(녹, vv, melt).
gloss(녹슬, vv, rust).
gloss(녹이, vv, melt).
gloss(놀라, vv, 'be surprised').
gloss(놀리, vv, tease).
gloss(높아지, vv, rise).
gloss(높이, vv, raise).
gloss(놓아두, vv, leave).
gloss(놓이, vv, 'be placed').
gloss(놓치, vv, miss).
gloss(놔두, vv, 'leave alone').
gloss(누르, vv, press).
gloss(누리, vv, enjoy).
gloss(눈감, vv, 'close one''s eyes').
gloss(눈뜨, vv, 'open one''s eyes').
gloss(눕히, vv, 'lay down').
gloss(늘리, vv, increase).
gloss(늘어나, vv, increase).
gloss(늘어놓, vv, 'lay out').
gloss(늘어서, vv, 'line up').
gloss(늘이, vv, lengthen).
gloss(늦, vv, 'be late').
gloss(늦어지, vv, 'be delayed').
gloss(늦추, vv, delay).
gloss(다가가, vv, 'go near').
gloss(다가서, vv, 'step closer').
gloss(다가오, vv, approach).
gloss(다녀가, vv, 'drop by').
gloss(다녀오, vv, 'go and return').
gloss(다니, vv, 'attend, go about').
gloss(다듬, vv, trim).
gloss(다루, vv, handle).
gloss(다리, vv, iron).
gloss(다물, vv, 'shut one''s mouth').
gloss(다스리, vv, govern).
gloss(다지, vv, 'firm up, mince').
gloss(다치, vv, 'get hurt').
gloss(다투, vv, quarrel).
gloss(다하, vv, 'use up, fulfil').
gloss(닥치, vv, befall).
gloss(닦, vv, wipe).
gloss(닫히, vv, 'be closed').
gloss(달라붙, vv, cling).
gloss(달라지, vv, change).
gloss(달래, vv, soothe).
gloss(달려가, vv, 'run to').
gloss(달려들, vv, 'rush at').
gloss(달려오, vv, 'come running').
gloss(달아나, vv, flee).
gloss(달하, vv, 'amount to').
gloss(닮, vv, resemble).
gloss(닳, vv, 'wear down').
gloss(담, vv, 'put in').
gloss(담기, vv, 'be contained').
gloss(답하, vv, answer).
gloss(당기, vv, pull).
gloss(당하, vv, suffer).
gloss(닿, vv, 'touch, reach').
gloss(대, vv, 'put against').
gloss(대하, vv, 'be about, treat').
gloss(더러워지, vv, 'get dirty').
gloss(더럽히, vv, soil).
gloss(더하, vv, add).
gloss(던지, vv, throw).
gloss(덜, vv, lessen).
gloss(덧붙이, vv, add).
gloss(덮, vv, cover).
gloss(덮이, vv, 'be covered').
gloss(덮치, vv, strike).
gloss(데, vv, 'get burnt').
gloss(데려가, vv, 'take along').
gloss(데려오, vv, 'bring along').
gloss(데우, vv, 'warm up').
gloss(데치, vv, blanch).
gloss(도망가, vv, 'run away').
gloss(도망치, vv, flee).
gloss(도와주, vv, help).
gloss(돋, vv, sprout).
gloss(돋보이, vv, 'stand out').
gloss(돌, vv, turn).
gloss(돌려받, vv, 'get back').
gloss(돌려보내, vv, 'send back').
gloss(돌려주, vv, 'give back').
gloss(돌리, vv, turn).
gloss(돌보, vv, 'look after').
gloss(돌아다니, vv, wander).
gloss(돌아보, vv, 'look back').
gloss(돌아서, vv, 'turn round').
gloss(되돌리, vv, 'turn back').
gloss(되돌아가, vv, 'go back').
gloss(되돌아오, vv, 'come back').
gloss(되살리, vv, revive).
gloss(되살아나, vv, 'come back to life').
gloss(되찾, vv, regain).
gloss(두드러지, vv, 'stand out').
gloss(두드리, vv, knock).
gloss(두려워하, vv, fear).
gloss(두르, vv, 'wrap around').
gloss(두리번거리, vv, 'look around').
gloss(둘러보, vv, 'look around').
gloss(둘러싸, vv, surround).
gloss(둘러싸이, vv, 'be surrounded').
gloss(뒤따르, vv, follow).
gloss(뒤떨어지, vv, 'fall behind').
gloss(뒤지, vv, 'search, lag').
gloss(뒤집, vv, 'turn over').
gloss(드나들, vv, 'go in and out').
gloss(드러나, vv, 'be revealed').
gloss(드러내, vv, reveal).
gloss(들뜨, vv, 'be excited').
gloss(들려오, vv, 'reach the ear').
gloss(들려주, vv, 'let hear').
gloss(들어서, vv, enter).
gloss(들어주, vv, grant).
gloss(들여다보, vv, 'look into').
gloss(들이, vv, 'let in, spend').
gloss(들이받, vv, 'crash into').
gloss(들키, vv, 'be found out').
gloss(따, vv, 'pick, win').
gloss(따내, vv, win).
gloss(따돌리, vv, 'leave out').
gloss(따라가, vv, follow).
gloss(따라다니, vv, 'follow about').
gloss(따라오, vv, 'come along').
gloss(따지, vv, 'quibble, weigh').
gloss(때리, vv, hit).
gloss(떠나, vv, leave).
gloss(떠나가, vv, 'go away').
gloss(떠나오, vv, 'come away').
gloss(떠돌, vv, drift).
gloss(떠들, vv, chatter).
gloss(떠오르, vv, 'come to mind').
gloss(떠올리, vv, recall).
gloss(떨, vv, tremble).
gloss(떨리, vv, tremble).
gloss(떨어뜨리, vv, drop).
gloss(떼, vv, 'take off').
gloss(뚫, vv, pierce).
gloss(뚫리, vv, 'be pierced').
gloss(뛰어가, vv, 'run to').
gloss(뛰어나오, vv, 'run out').
gloss(뛰어내리, vv, 'jump down').
gloss(뛰어넘, vv, 'jump over').
gloss(뛰어놀, vv, romp).
gloss(뛰어다니, vv, 'run about').
gloss(뛰어들, vv, 'jump in').
gloss(뜨, vv, 'float, open eyes').
gloss(뜯, vv, 'tear off').
gloss(뜻하, vv, mean).
gloss(띄, vv, 'catch the eye').
gloss(띄우, vv, 'set afloat').
gloss(띠, vv, 'take on').
gloss(마르, vv, 'dry, get thin').
gloss(마음먹, vv, 'make up one''s mind').
gloss(마주치, vv, 'run into').
gloss(마치, vv, finish).
gloss(막, vv, block).
gloss(막히, vv, 'be blocked').
gloss(만지, vv, touch).
gloss(많아지, vv, increase).
gloss(말리, vv, 'dry, dissuade').
gloss(망가지, vv, 'break down').
gloss(망설이, vv, hesitate).
gloss(망치, vv, ruin).
gloss(망하, vv, 'be ruined').
gloss(맞서, vv, 'stand against').
gloss(맞이하, vv, welcome).
gloss(맞추, vv, 'match, set').
gloss(맞히, vv, 'guess right').
gloss(맡, vv, 'take charge of').
gloss(맡기, vv, entrust).
gloss(매, vv, tie).
gloss(매달, vv, 'hang up').
gloss(매달리, vv, cling).
gloss(맺, vv, 'form, bear').
gloss(머무르, vv, stay).
gloss(머뭇거리, vv, falter).
gloss(먹고살, vv, 'make a living').
gloss(먹이, vv, feed).
gloss(먹히, vv, 'be eaten').
gloss(멀어지, vv, 'grow distant').
gloss(멈추, vv, stop).
gloss(멎, vv, cease).
gloss(메, vv, shoulder).
gloss(메우, vv, 'fill in').
gloss(면하, vv, escape).
gloss(모시, vv, 'serve.HUM').
gloss(모여들, vv, gather).
gloss(모자라, vv, 'fall short').
gloss(몰, vv, drive).
gloss(몰라보, vv, 'fail to recognise').
gloss(몰려들, vv, 'crowd in').
gloss(몰려오, vv, 'come in crowds').
gloss(몰리, vv, flock).
gloss(몰아치, vv, rage).
gloss(못나, vv, 'be plain, be foolish').
gloss(못생기, vv, 'be ugly').
gloss(못하, vv, 'do badly').
gloss(무너지, vv, collapse).
gloss(무서워하, vv, 'be afraid of').
gloss(묵, vv, 'stay overnight').
gloss(묶, vv, tie).
gloss(묶이, vv, 'be tied').
gloss(문지르, vv, rub).
gloss(묻히, vv, 'be buried').
gloss(물, vv, bite).
gloss(물들, vv, 'be dyed').
gloss(물러나, vv, 'step back').
gloss(물러서, vv, 'step back').
gloss(물리, vv, 'be bitten').
gloss(물어보, vv, ask).
gloss(뭉치, vv, 'lump together').
gloss(미끄러지, vv, slip).
gloss(미루, vv, 'put off').
gloss(미워하, vv, hate).
gloss(미치, vv, 'go mad, reach').
gloss(밀, vv, push).
gloss(밀리, vv, 'be pushed, pile up').
gloss(바뀌, vv, 'be changed').
gloss(바라보, vv, 'gaze at').
gloss(바래다주, vv, 'see home').
gloss(바로잡, vv, 'put right').
gloss(바르, vv, apply).
gloss(바치, vv, 'offer up').
gloss(박, vv, 'drive in').
gloss(박히, vv, 'be stuck in').
gloss(반기, vv, welcome).
gloss(반짝거리, vv, twinkle).
gloss(반짝이, vv, glitter).
gloss(반하, vv, 'fall for').
gloss(받아들이, vv, accept).
gloss(받아쓰, vv, 'take dictation').
gloss(밝, vv, dawn).
gloss(밝혀내, vv, 'bring to light').
gloss(밝혀지, vv, 'come to light').
gloss(밝히, vv, reveal).
gloss(밟, vv, 'step on').
gloss(밟히, vv, 'be trodden on').
gloss(밤새, vv, 'stay up all night').
gloss(밤새우, vv, 'stay up all night').
gloss(배, vv, 'soak in').
gloss(뱉, vv, spit).
gloss(버티, vv, 'hold out').
gloss(번갈, vv, alternate).
gloss(번지, vv, spread).
gloss(벌, vv, earn).
gloss(벌리, vv, 'open wide').
gloss(벌어지, vv, 'happen, widen').
gloss(벌이, vv, 'stage, start').
gloss(벗기, vv, 'strip, peel').
gloss(벗어나, vv, 'get out of').
gloss(베, vv, cut).
gloss(베풀, vv, bestow).
gloss(변하, vv, change).
gloss(병들, vv, 'fall ill').
gloss(보살피, vv, 'care for').
gloss(보태, vv, add).
gloss(볶, vv, 'stir-fry').
gloss(부끄러워하, vv, 'feel shy').
gloss(부딪치, vv, collide).
gloss(부딪히, vv, 'bump into').
gloss(부러워하, vv, envy).
gloss(부러지, vv, break).
gloss(부리, vv, 'act up, wield').
gloss(부서지, vv, break).
gloss(부수, vv, smash).
gloss(부치, vv, 'post, fry').
gloss(불, vv, blow).
gloss(불거지, vv, surface).
gloss(불구하, vv, disregard).
gloss(불러일으키, vv, arouse).
gloss(불리, vv, 'be called').
gloss(불어오, vv, 'blow in').
gloss(붐비, vv, 'be crowded').
gloss(붙, vv, stick).
gloss(붙들, vv, 'hold on to').
gloss(붙이, vv, attach).
gloss(붙잡, vv, grab).
gloss(붙잡히, vv, 'be caught').
gloss(비, vv, 'be empty').
gloss(비기, vv, 'draw, tie').
gloss(비롯되, vv, originate).
gloss(비롯하, vv, 'begin with').
gloss(비비, vv, 'rub, mix').
gloss(비우, vv, empty).
gloss(비웃, vv, 'sneer at').
gloss(비추, vv, 'shine on').
gloss(비치, vv, shine).
gloss(비키, vv, 'step aside').
gloss(비틀거리, vv, stagger).
gloss(비하, vv, compare).
gloss(빌, vv, 'pray, beg').
gloss(빌려주, vv, lend).
gloss(빌리, vv, borrow).
gloss(빗, vv, comb).
gloss(빚, vv, 'shape, cause').
gloss(빛나, vv, shine).
gloss(빠뜨리, vv, 'drop, leave out').
gloss(빠져나가, vv, 'slip out').
gloss(빠져나오, vv, 'get out').
gloss(빠지, vv, 'fall into, drop out').
gloss(빨, vv, 'wash, suck').
gloss(빨개지, vv, 'turn red').
gloss(빼, vv, 'take out').
gloss(빼놓, vv, 'leave out').
gloss(빼돌리, vv, 'siphon off').
gloss(빼앗, vv, snatch).
gloss(빼앗기, vv, 'be robbed of').
gloss(뺏, vv, snatch).
gloss(뻗, vv, stretch).
gloss(뽐내, vv, 'show off').
gloss(뽑, vv, 'pick, pull out').
gloss(뽑히, vv, 'be chosen').
gloss(뿌리, vv, sprinkle).
gloss(뿌리치, vv, 'shake off').
gloss(삐, vv, sprain).
gloss(사들이, vv, 'buy up').
gloss(사라지, vv, disappear).
gloss(사랑하, vv, love).
gloss(사로잡, vv, captivate).
gloss(살리, vv, save).
gloss(살아가, vv, 'live on').
gloss(살아나, vv, revive).
gloss(살아남, vv, survive).
gloss(살아오, vv, 'have lived').
gloss(살찌, vv, 'put on weight').
gloss(살펴보, vv, examine).
gloss(살피, vv, 'look over').
gloss(삶, vv, boil).
gloss(삼, vv, 'take as').
gloss(삼키, vv, swallow).
gloss(상하, vv, 'go bad').
gloss(새, vv, leak).
gloss(새기, vv, engrave).
gloss(새우, vv, 'stay up').
gloss(생각나, vv, 'come to mind').
gloss(생겨나, vv, 'come into being').
gloss(서두르, vv, hurry).
gloss(섞, vv, mix).
gloss(섞이, vv, 'be mixed').
gloss(선보이, vv, present).
gloss(설레, vv, flutter).
gloss(세, vv, count).
gloss(세우, vv, 'set up, stop').
gloss(소리치, vv, shout).
gloss(소문나, vv, 'be rumoured').
gloss(속, vv, 'be fooled').
gloss(속이, vv, deceive).
gloss(속하, vv, 'belong to').
gloss(손잡, vv, 'join hands').
gloss(솟, vv, soar).
gloss(솟아오르, vv, soar).
gloss(숙이, vv, bow).
gloss(숨, vv, hide).
gloss(숨기, vv, hide).
gloss(숨지, vv, die).
gloss(스치, vv, 'brush past').
gloss(슬퍼하, vv, grieve).
gloss(시달리, vv, 'suffer from').
gloss(시들, vv, wither).
gloss(시집가, vv, 'marry a husband').
gloss(시키, vv, 'order, make do').
gloss(식, vv, 'cool down').
gloss(식히, vv, cool).
gloss(실리, vv, 'be carried').
gloss(심, vv, plant).
gloss(싸우, vv, fight).
gloss(싸이, vv, 'be wrapped').
gloss(쌓, vv, 'pile up').
gloss(쌓이, vv, 'pile up').
gloss(썩, vv, rot).
gloss(썰, vv, slice).
gloss(쏘, vv, shoot).
gloss(쏟, vv, spill).
gloss(쏟아지, vv, 'pour down').
gloss(쏠리, vv, lean).
gloss(쐬, vv, 'get some air').
gloss(쑤시, vv, 'ache, poke').
gloss(쓰다듬, vv, stroke).
gloss(쓰러지, vv, collapse).
gloss(쓰이, vv, 'be used').
gloss(쓸, vv, sweep).
gloss(씌우, vv, 'put over').
gloss(씹, vv, chew).
gloss(씻기, vv, 'be washed, wash someone').
gloss(아끼, vv, 'save, cherish').
gloss(안, vv, hug).
gloss(안기, vv, 'be hugged').
gloss(안되, vv, 'go badly').
gloss(안타까워하, vv, 'feel sorry').
gloss(앉히, vv, seat).
gloss(알려지, vv, 'become known').
gloss(알아내, vv, 'find out').
gloss(알아듣, vv, understand).
gloss(알아맞히, vv, 'guess right').
gloss(알아보, vv, 'look into').
gloss(알아주, vv, appreciate).
gloss(앓, vv, 'be ill').
gloss(앞두, vv, 'have ahead').
gloss(앞서, vv, 'go ahead').
gloss(앞세우, vv, 'put in front').
gloss(앞장서, vv, 'take the lead').
gloss(애쓰, vv, 'try hard').
gloss(어긋나, vv, 'go awry').
gloss(어기, vv, 'break a rule').
gloss(어려워하, vv, 'find difficult').
gloss(어울리, vv, suit).
gloss(어찌하, vv, 'do how').
gloss(얹, vv, 'put on top').
gloss(얻어먹, vv, 'be treated to food').
gloss(얼, vv, freeze).
gloss(얼리, vv, freeze).
gloss(업, vv, 'carry on one''s back').
gloss(없애, vv, 'get rid of').
gloss(없어지, vv, disappear).
gloss(엎, vv, overturn).
gloss(엎드리, vv, 'lie face down').
gloss(여기, vv, regard).
gloss(여쭈, vv, 'ask.HUM').
gloss(엮, vv, weave).
gloss(엿보, vv, peep).
gloss(오가, vv, 'come and go').
gloss(오르내리, vv, 'go up and down').
gloss(올라가, vv, 'go up').
gloss(올라서, vv, 'step up').
gloss(올라오, vv, 'come up').
gloss(올라타, vv, 'get on').
gloss(올려놓, vv, 'put on top').
gloss(올려다보, vv, 'look up').
gloss(올리, vv, raise).
gloss(옮기, vv, move).
gloss(외우, vv, memorise).
gloss(외치, vv, shout).
gloss(우기, vv, insist).
gloss(우러나, vv, 'well up').
gloss(울리, vv, ring).
gloss(움직이, vv, move).
gloss(웃기, vv, 'make laugh').
gloss(위하, vv, 'be for').
gloss(의하, vv, 'be based on').
gloss(이, vv, 'carry on the head').
gloss(이기, vv, win).
gloss(이끌, vv, lead).
gloss(이러, vv, 'do this').
gloss(이루, vv, achieve).
gloss(이루어지, vv, 'come about').
gloss(이룩하, vv, achieve).
gloss(이뤄지, vv, 'come about').
gloss(이어지, vv, continue).
gloss(익, vv, ripen).
gloss(익히, vv, 'master, cook').
gloss(인정받, vv, 'be recognised').
gloss(인하, vv, 'be due to').
gloss(일, vv, arise).
gloss(일삼, vv, 'make a habit of').
gloss(일어서, vv, 'stand up').
gloss(일으키, vv, cause).
gloss(읽히, vv, 'be read').
gloss(잃어버리, vv, lose).
gloss(임하, vv, 'engage in').
gloss(입히, vv, 'dress, inflict').
gloss(잇따르, vv, 'follow in turn').
gloss(잊어버리, vv, forget).
gloss(잊히, vv, 'be forgotten').
gloss(자라나, vv, 'grow up').
gloss(잘나, vv, 'be distinguished').
gloss(잘되, vv, 'go well').
gloss(잘리, vv, 'be cut').
gloss(잘살, vv, 'be well off').
gloss(잘생기, vv, 'be handsome').
gloss(잘하, vv, 'do well').
gloss(잠기, vv, 'be locked, sink').
gloss(잠들, vv, 'fall asleep').
gloss(잠자, vv, sleep).
gloss(잡수, vv, 'eat.HON').
gloss(잡아당기, vv, pull).
gloss(잡아먹, vv, 'prey on').
gloss(잡히, vv, 'be caught').
gloss(재, vv, measure).
gloss(재우, vv, 'put to sleep').
gloss(저러, vv, 'do that').
gloss(저지르, vv, commit).
gloss(적어지, vv, dwindle).
gloss(적히, vv, 'be written').
gloss(전하, vv, convey).
gloss(접, vv, fold).
gloss(접어들, vv, enter).
gloss(접하, vv, 'come across').
gloss(젓, vv, stir).
gloss(정하, vv, decide).
gloss(젖, vv, 'get wet').
gloss(제치, vv, 'push aside').
gloss(조르, vv, pester).
gloss(졸, vv, doze).
gloss(졸리, vv, 'feel sleepy').
gloss(좁히, vv, narrow).
gloss(주고받, vv, exchange).
gloss(주어지, vv, 'be given').
gloss(주저앉, vv, 'slump down').
gloss(죽이, vv, kill).
gloss(줄어들, vv, shrink).
gloss(줄이, vv, reduce).
gloss(중얼거리, vv, mutter).
gloss(쥐, vv, grasp).
gloss(즐거워하, vv, 'be delighted').
gloss(즐기, vv, enjoy).
gloss(지, vv, 'lose, set').
gloss(지나가, vv, 'pass by').
gloss(지내, vv, 'get along').
gloss(지니, vv, carry).
gloss(지르, vv, yell).
gloss(지우, vv, erase).
gloss(지저귀, vv, chirp).
gloss(지치, vv, 'get tired').
gloss(지켜보, vv, watch).
gloss(지키, vv, 'protect, keep').
gloss(질리, vv, 'be sick of').
gloss(집, vv, 'pick up').
gloss(집어넣, vv, 'put in').
gloss(짖, vv, bark).
gloss(짚, vv, 'lean on').
gloss(짜, vv, 'weave, squeeze').
gloss(쫓, vv, chase).
gloss(쫓겨나, vv, 'be thrown out').
gloss(쫓기, vv, 'be chased').
gloss(쫓아가, vv, 'go after').
gloss(쫓아내, vv, 'drive out').
gloss(쫓아다니, vv, 'follow around').
gloss(쫓아오, vv, 'come after').
gloss(찌, vv, 'put on weight, steam').
gloss(찌르, vv, stab).
gloss(찌푸리, vv, frown).
gloss(찍히, vv, 'be photographed').
gloss(찔리, vv, 'be pricked').
gloss(찡그리, vv, grimace).
gloss(찢, vv, tear).
gloss(찢어지, vv, 'be torn').
gloss(찧, vv, pound).
gloss(차려입, vv, 'dress up').
gloss(차리, vv, 'set out').
gloss(참, vv, endure).
gloss(찾아가, vv, 'go to see').
gloss(찾아내, vv, find).
gloss(찾아다니, vv, 'go about seeking').
gloss(찾아보, vv, 'look up').
gloss(찾아오, vv, 'come to see').
gloss(채, vv, snatch).
gloss(채우, vv, fill).
gloss(책임지, vv, 'answer for').
gloss(챙기, vv, 'pack, look after').
gloss(처지, vv, droop).
gloss(처하, vv, face).
gloss(청하, vv, request).
gloss(체하, vv, 'have indigestion').
gloss(쳐다보, vv, 'stare at').
gloss(추, vv, dance).
gloss(춤추, vv, dance).
gloss(취하, vv, 'get drunk, take').
gloss(치우, vv, 'tidy away').
gloss(칠하, vv, paint).
gloss(캐, vv, 'dig up').
gloss(커지, vv, 'grow bigger').
gloss(켜지, vv, 'come on').
gloss(크, vv, grow).
gloss(키우, vv, raise).
gloss(타고나, vv, 'be born with').
gloss(타오르, vv, 'blaze up').
gloss(태우, vv, 'give a ride, burn').
gloss(택하, vv, choose).
gloss(터뜨리, vv, burst).
gloss(터지, vv, burst).
gloss(터트리, vv, burst).
gloss(털, vv, 'shake off').
gloss(털어놓, vv, confide).
gloss(토하, vv, vomit).
gloss(통하, vv, 'go through').
gloss(튀, vv, splash).
gloss(튀기, vv, 'deep-fry').
gloss(튀어나오, vv, 'pop out').
gloss(트, vv, 'sprout, open up').
gloss(트이, vv, 'open up').
gloss(틀, vv, 'turn on').
gloss(틀리, vv, 'be wrong').
gloss(파, vv, dig).
gloss(팔리, vv, 'be sold').
gloss(퍼붓, vv, 'pour on').
gloss(퍼지, vv, spread).
gloss(펴내, vv, publish).
gloss(펼쳐지, vv, unfold).
gloss(펼치, vv, unfold).
gloss(표하, vv, express).
gloss(풀리, vv, 'come loose').
gloss(풀어지, vv, 'come loose').
gloss(품, vv, harbour).
gloss(풍기, vv, 'give off').
gloss(피, vv, bloom).
gloss(피우, vv, smoke).
gloss(피하, vv, avoid).
gloss(함께하, vv, 'share in').
gloss(합치, vv, combine).
gloss(합하, vv, combine).
gloss(해내, vv, accomplish).
gloss(해치, vv, harm).
gloss(행하, vv, 'carry out').
gloss(향하, vv, 'head for').
gloss(허물, vv, 'pull down').
gloss(헤매, vv, wander).
gloss(헤아리, vv, 'count, fathom').
gloss(헤어지, vv, part).
gloss(헤엄치, vv, swim).
gloss(혼나, vv, 'be scolded').
gloss(혼내, vv, scold).
gloss(화나, vv, 'get angry').
gloss(화내, vv, 'lose one''s temper').
gloss(훔치, vv, steal).
gloss(휘두르, vv, swing).
gloss(휩싸이, vv, 'be engulfed').
gloss(흔들, vv, shake).
gloss(흔들리, vv, 'be shaken').
gloss(흘러가, vv, 'flow away').
gloss(흘러나오, vv, 'flow out').
gloss(흘러내리, vv, 'run down').
gloss(흘리, vv, 'spill, shed').
gloss(흩어지, vv, scatter).
gloss(힘내, vv, 'cheer up').
gloss(힘들어하, vv, struggle).
gloss(힘쓰, vv, strive).

gloss(가늘, va, 'be thin').
gloss(가능하, va, 'be possible').
gloss(가렵, va, 'be itchy').
gloss(간단하, va, 'be simple').
gloss(간절하, va, 'be earnest').
gloss(간지럽, va, 'be ticklish').
gloss(갑작스럽, va, 'be sudden').
gloss(값싸, va, 'be cheap').
gloss(강력하, va, 'be powerful').
gloss(강하, va, 'be strong').
gloss(거세, va, 'be fierce').
gloss(거칠, va, 'be rough').
gloss(검, va, 'be black').
gloss(게으르, va, 'be lazy').
gloss(고되, va, 'be gruelling').
gloss(고소하, va, 'be nutty').
gloss(고프, va, 'be hungry').
gloss(관계없, va, 'be unrelated').
gloss(관계있, va, 'be related').
gloss(괴롭, va, 'be distressed').
gloss(굉장하, va, 'be tremendous').
gloss(구수하, va, 'be savoury').
gloss(굵, va, 'be thick').
gloss(궁금하, va, 'be curious').
gloss(귀엽, va, 'be cute').
gloss(귀중하, va, 'be valuable').
gloss(귀찮, va, 'be a bother').
gloss(귀하, va, 'be precious').
gloss(그러하, va, 'be so').
gloss(그립, va, 'be missed').
gloss(극심하, va, 'be extreme').
gloss(급하, va, 'be urgent').
gloss(까다롭, va, 'be fussy').
gloss(깔끔하, va, 'be neat').
gloss(깜깜하, va, 'be pitch-dark').
gloss(꼼꼼하, va, 'be meticulous').
gloss(꾸준하, va, 'be steady').
gloss(끈끈하, va, 'be sticky').
gloss(끔찍하, va, 'be horrible').
gloss(끝없, va, 'be endless').
gloss(난처하, va, 'be awkward').
gloss(날씬하, va, 'be slim').
gloss(날카롭, va, 'be sharp').
gloss(낡, va, 'be worn out').
gloss(남다르, va, 'be unusual').
gloss(낯설, va, 'be unfamiliar').
gloss(냉정하, va, 'be cool-headed').
gloss(너그럽, va, 'be generous').
gloss(놀랍, va, 'be surprising').
gloss(눈부시, va, 'be dazzling').
gloss(느긋하, va, 'be relaxed').
gloss(느끼하, va, 'be greasy').
gloss(능숙하, va, 'be skilled').
gloss(다름없, va, 'be no different').
gloss(다양하, va, 'be diverse').
gloss(단단하, va, 'be hard').
gloss(단정하, va, 'be neat').
gloss(달콤하, va, 'be sweet').
gloss(담백하, va, 'be light in taste').
gloss(답답하, va, 'be stifling').
gloss(당당하, va, 'be confident').
gloss(당연하, va, 'be natural').
gloss(대단하, va, 'be great').
gloss(더럽, va, 'be dirty').
gloss(더하, va, 'be worse').
gloss(독하, va, 'be potent').
gloss(동그랗, va, 'be round').
gloss(두껍, va, 'be thick').
gloss(두렵, va, 'be afraid').
gloss(둥글, va, 'be round').
gloss(뒤늦, va, 'be belated').
gloss(드물, va, 'be rare').
gloss(드세, va, 'be unruly').
gloss(든든하, va, 'be reassuring').
gloss(딱딱하, va, 'be hard').
gloss(똑같, va, 'be identical').
gloss(똑똑하, va, 'be clever').
gloss(뚜렷하, va, 'be distinct').
gloss(뚱뚱하, va, 'be fat').
gloss(뛰어나, va, 'be outstanding').
gloss(뜨겁, va, 'be hot').
gloss(마땅하, va, 'be fitting').
gloss(막연하, va, 'be vague').
gloss(만만하, va, 'be easy to handle').
gloss(맑, va, 'be clear').
gloss(맛없, va, 'taste bad').
gloss(매섭, va, 'be fierce').
gloss(먹음직스럽, va, 'look tasty').
gloss(멀쩡하, va, 'be intact').
gloss(멋있, va, 'be stylish').
gloss(멋지, va, 'be wonderful').
gloss(명확하, va, 'be definite').
gloss(목마르, va, 'be thirsty').
gloss(못되, va, 'be wicked').
gloss(못생기, va, 'be ugly').
gloss(못지않, va, 'be no worse').
gloss(못하, va, 'be inferior').
gloss(무관하, va, 'be irrelevant').
gloss(무난하, va, 'be acceptable').
gloss(무덥, va, 'be sultry').
gloss(무르, va, 'be soft').
gloss(무섭, va, 'be scary').
gloss(미끄럽, va, 'be slippery').
gloss(미안하, va, 'be sorry').
gloss(미지근하, va, 'be lukewarm').
gloss(밉, va, 'be hateful').
gloss(바람직하, va, 'be desirable').
gloss(바르, va, 'be upright').
gloss(반듯하, va, 'be straight').
gloss(밤늦, va, 'be late at night').
gloss(배고프, va, 'be hungry').
gloss(배부르, va, 'be full').
gloss(번화하, va, 'be bustling').
gloss(별다르, va, 'be special').
gloss(복잡하, va, 'be complicated').
gloss(부끄럽, va, 'be ashamed').
gloss(부드럽, va, 'be soft').
gloss(부럽, va, 'be envious').
gloss(부지런하, va, 'be diligent').
gloss(분명하, va, 'be clear').
gloss(불가피하, va, 'be unavoidable').
gloss(불과하, va, 'be merely').
gloss(불구하, va, disregard).
gloss(불쌍하, va, 'be pitiful').
gloss(불편하, va, 'be uncomfortable').
gloss(붉, va, 'be red').
gloss(비롯하, va, 'begin with').
gloss(비슷하, va, 'be similar').
gloss(사소하, va, 'be trivial').
gloss(사이좋, va, 'be on good terms').
gloss(상관없, va, 'not matter').
gloss(상쾌하, va, 'be refreshing').
gloss(색다르, va, 'be unusual').
gloss(생생하, va, 'be vivid').
gloss(서늘하, va, 'be cool').
gloss(서럽, va, 'be sorrowful').
gloss(서운하, va, 'feel hurt').
gloss(서투르, va, 'be unskilled').
gloss(섭섭하, va, 'be sorry').
gloss(세, va, 'be strong').
gloss(세련되, va, 'be refined').
gloss(소용없, va, 'be useless').
gloss(소중하, va, 'be precious').
gloss(속상하, va, 'be upset').
gloss(손쉽, va, 'be easy').
gloss(솔직하, va, 'be frank').
gloss(수많, va, 'be numerous').
gloss(순하, va, 'be mild').
gloss(습하, va, 'be humid').
gloss(시, va, 'be sour').
gloss(시끄럽, va, 'be noisy').
gloss(시원하, va, 'be cool').
gloss(신기하, va, 'be amazing').
gloss(신선하, va, 'be fresh').
gloss(심각하, va, 'be serious').
gloss(심심하, va, 'be bored').
gloss(심하, va, 'be severe').
gloss(싱겁, va, 'be bland').
gloss(싱싱하, va, 'be fresh').
gloss(싸늘하, va, 'be chilly').
gloss(쌀쌀하, va, 'be chilly').
gloss(썰렁하, va, 'be chilly').
gloss(쑥스럽, va, 'be bashful').
gloss(쓸데없, va, 'be needless').
gloss(쓸쓸하, va, 'be lonely').
gloss(씩씩하, va, 'be spirited').
gloss(아깝, va, 'be a waste').
gloss(아쉽, va, 'be a shame').
gloss(안녕하, va, 'be well').
gloss(안되, va, 'be pitiable').
gloss(안쓰럽, va, 'be pitiful').
gloss(안타깝, va, 'be a pity').
gloss(알맞, va, 'be suitable').
gloss(알차, va, 'be substantial').
gloss(야하, va, 'be racy').
gloss(약하, va, 'be weak').
gloss(얄밉, va, 'be annoying').
gloss(얇, va, 'be thin').
gloss(얕, va, 'be shallow').
gloss(어둡, va, 'be dark').
gloss(어떠하, va, 'be how').
gloss(어리, va, 'be young').
gloss(어리석, va, 'be foolish').
gloss(어색하, va, 'be awkward').
gloss(어지럽, va, 'be dizzy').
gloss(억울하, va, 'feel wronged').
gloss(엄격하, va, 'be strict').
gloss(엄숙하, va, 'be solemn').
gloss(엄청나, va, 'be enormous').
gloss(엉뚱하, va, 'be outlandish').
gloss(연하, va, 'be tender, be pale').
gloss(예민하, va, 'be sensitive').
gloss(오래, va, 'be long').
gloss(오래되, va, 'be old').
gloss(올바르, va, 'be correct').
gloss(옳, va, 'be right').
gloss(용감하, va, 'be brave').
gloss(우습, va, 'be funny').
gloss(우아하, va, 'be elegant').
gloss(웅장하, va, 'be grand').
gloss(원만하, va, 'be amicable').
gloss(웬만하, va, 'be passable').
gloss(위대하, va, 'be great').
gloss(유명하, va, 'be famous').
gloss(유치하, va, 'be childish').
gloss(의하, va, 'be based on').
gloss(이러하, va, 'be like this').
gloss(이롭, va, 'be beneficial').
gloss(이상하, va, 'be strange').
gloss(익, va, 'be familiar').
gloss(익숙하, va, 'be familiar').
gloss(자세하, va, 'be detailed').
gloss(잔인하, va, 'be cruel').
gloss(잔잔하, va, 'be calm').
gloss(잘나, va, 'be distinguished').
gloss(잘생기, va, 'be handsome').
gloss(장하, va, 'be admirable').
gloss(잦, va, 'be frequent').
gloss(재미없, va, 'be no fun').
gloss(저렴하, va, 'be inexpensive').
gloss(저리, va, 'be numb').
gloss(적당하, va, 'be suitable').
gloss(적절하, va, 'be appropriate').
gloss(점잖, va, 'be dignified').
gloss(정신없, va, 'be frantic').
gloss(정확하, va, 'be exact').
gloss(조그마하, va, 'be tiny').
gloss(조그맣, va, 'be tiny').
gloss(졸리, va, 'be sleepy').
gloss(죄송하, va, 'be sorry').
gloss(중요하, va, 'be important').
gloss(지겹, va, 'be tedious').
gloss(지나치, va, 'be excessive').
gloss(지루하, va, 'be boring').
gloss(지저분하, va, 'be messy').
gloss(진정하, va, 'be true').
gloss(진지하, va, 'be serious').
gloss(진하, va, 'be strong, thick').
gloss(짙, va, 'be dense').
gloss(짜, va, 'be salty').
gloss(차갑, va, 'be cold').
gloss(차분하, va, 'be calm').
gloss(창피하, va, 'be embarrassed').
gloss(촌스럽, va, 'be tacky').
gloss(충분하, va, 'be enough').
gloss(친하, va, 'be close').
gloss(캄캄하, va, 'be pitch-dark').
gloss(커다랗, va, 'be huge').
gloss(쾌적하, va, 'be pleasant').
gloss(타당하, va, 'be reasonable').
gloss(통통하, va, 'be plump').
gloss(특별하, va, 'be special').
gloss(튼튼하, va, 'be sturdy').
gloss(틀리, va, 'be wrong').
gloss(틀림없, va, 'be certain').
gloss(편리하, va, 'be convenient').
gloss(편안하, va, 'be at ease').
gloss(편찮, va, 'be ill, respectful').
gloss(편하, va, 'be comfortable').
gloss(평범하, va, 'be ordinary').
gloss(포근하, va, 'be snug').
gloss(폭넓, va, 'be wide-ranging').
gloss(풍부하, va, 'be abundant').
gloss(피곤하, va, 'be tired').
gloss(한가하, va, 'be at leisure').
gloss(해롭, va, 'be harmful').
gloss(험하, va, 'be rugged').
gloss(화려하, va, 'be splendid').
gloss(확실하, va, 'be certain').
gloss(환하, va, 'be bright').
gloss(활발하, va, 'be lively').
gloss(훌륭하, va, 'be excellent').
gloss(흐리, va, 'be cloudy').
gloss(희, va, 'be white').
gloss(힘들, va, 'be tough').
gloss(힘차, va, 'be vigorous').
