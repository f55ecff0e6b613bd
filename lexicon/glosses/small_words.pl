% Glosses of adverbs, determiners, bound nouns, numerals, pronouns and interjections.
% They are model-labelled, and give the commonest use. An entry's own gloss comes before these.

gloss(가까스로, mag, barely).
gloss(가까이, mag, near).
gloss(가끔, mag, sometimes).
gloss(가득, mag, full).
gloss(가득히, mag, full).
gloss(가로, mag, across).
gloss(가만, mag, still).
gloss(가만히, mag, still).
gloss(가장, mag, most).
gloss(각각, mag, each).
gloss(각자, mag, each).
gloss(간단히, mag, simply).
gloss(간신히, mag, barely).
gloss(간혹, mag, 'now and then').
gloss(갈수록, mag, 'more and more').
gloss(감히, mag, daringly).
gloss(갑자기, mag, suddenly).
gloss(갓, mag, freshly).
gloss(강력히, mag, strongly).
gloss(같이, mag, together).
gloss(거꾸로, mag, 'upside down').
gloss(거듭, mag, repeatedly).
gloss(거의, mag, almost).
gloss(게다가, mag, besides).
gloss(겨우, mag, barely).
gloss(결국, mag, 'in the end').
gloss(결코, mag, never).
gloss(계속, mag, continually).
gloss(곧, mag, soon).
gloss(곧바로, mag, 'straight away').
gloss(곧이어, mag, 'right after').
gloss(곧잘, mag, 'quite well, often').
gloss(곧장, mag, straight).
gloss(골고루, mag, evenly).
gloss(과연, mag, indeed).
gloss(관계없이, mag, regardless).
gloss(괜히, mag, 'for no reason').
gloss(굉장히, mag, extremely).
gloss(굳이, mag, insistently).
gloss(그나마, mag, 'even that').
gloss(그냥, mag, just).
gloss(그다지, mag, 'not so').
gloss(그대로, mag, 'as it is').
gloss(그럭저럭, mag, somehow).
gloss(그런대로, mag, passably).
gloss(그렇게, mag, 'like that').
gloss(그리, mag, so).
gloss(그만, mag, 'no more').
gloss(그만큼, mag, 'that much').
gloss(그야말로, mag, truly).
gloss(그저, mag, merely).
gloss(그저께, mag, 'the day before yesterday').
gloss(그제, mag, 'the day before yesterday').
gloss(그제야, mag, 'only then').
gloss(그토록, mag, 'so much').
gloss(극히, mag, extremely).
gloss(금방, mag, 'in a moment').
gloss(금세, mag, 'in no time').
gloss(급격히, mag, sharply).
gloss(급속히, mag, rapidly).
gloss(급히, mag, hurriedly).
gloss(깊이, mag, deeply).
gloss(깜빡, mag, forgetfully).
gloss(깜짝, mag, 'with a start').
gloss(깨끗이, mag, cleanly).
gloss(꼭, mag, surely).
gloss(꼼꼼히, mag, meticulously).
gloss(꼼짝, mag, 'with a slight move').
gloss(꽉, mag, tightly).
gloss(꽤, mag, quite).
gloss(꾸준히, mag, steadily).
gloss(끊임없이, mag, endlessly).
gloss(끝내, mag, 'in the end').
gloss(끝없이, mag, endlessly).
gloss(나란히, mag, 'side by side').
gloss(내내, mag, throughout).
gloss(내일, mag, tomorrow).
gloss(낼모레, mag, 'in a day or two').
gloss(너무나, mag, 'so very').
gloss(널리, mag, widely).
gloss(높이, mag, high).
gloss(늘, mag, always).
gloss(다만, mag, only).
gloss(다소, mag, somewhat).
gloss(다시, mag, again).
gloss(다행히, mag, luckily).
gloss(단단히, mag, firmly).
gloss(단순히, mag, simply).
gloss(단지, mag, merely).
gloss(달리, mag, differently).
gloss(당분간, mag, 'for the time being').
gloss(당연히, mag, naturally).
gloss(당장, mag, 'right now').
gloss(대강, mag, roughly).
gloss(대개, mag, generally).
gloss(대거, mag, 'in large numbers').
gloss(대단히, mag, very).
gloss(대략, mag, roughly).
gloss(대부분, mag, mostly).
gloss(대체, mag, 'on earth').
gloss(대체로, mag, 'on the whole').
gloss(대충, mag, roughly).
gloss(더구나, mag, moreover).
gloss(더욱, mag, 'even more').
gloss(더욱더, mag, 'still more').
gloss(더욱이, mag, moreover).
gloss(덜, mag, less).
gloss(도대체, mag, 'on earth').
gloss(도로, mag, 'back again').
gloss(도리어, mag, 'on the contrary').
gloss(도무지, mag, 'not at all').
gloss(도저히, mag, 'not possibly').
gloss(되게, mag, very).
gloss(되도록, mag, 'as far as possible').
gloss(드디어, mag, 'at last').
gloss(따로, mag, separately).
gloss(따로따로, mag, separately).
gloss(따르릉, mag, 'ring-ring').
gloss(딱, mag, exactly).
gloss(때때로, mag, sometimes).
gloss(때로, mag, 'at times').
gloss(또는, mag, or).
gloss(또다시, mag, 'yet again').
gloss(또한, mag, also).
gloss(똑같이, mag, 'exactly alike').
gloss(똑똑히, mag, clearly).
gloss(똑바로, mag, straight).
gloss(뜻대로, mag, 'as one wishes').
gloss(뜻밖에, mag, unexpectedly).
gloss(마구, mag, wildly).
gloss(마냥, mag, 'on and on').
gloss(마땅히, mag, rightly).
gloss(마음껏, mag, 'to one''s heart''s content').
gloss(마음대로, mag, 'as one likes').
gloss(마주, mag, 'face to face').
gloss(마치, mag, 'as if').
gloss(마침, mag, 'just then').
gloss(마침내, mag, finally).
gloss(막, mag, 'just, wildly').
gloss(막상, mag, 'when it comes to it').
gloss(만약, mag, if).
gloss(만일, mag, if).
gloss(많이, mag, 'a lot').
gloss(말끔히, mag, neatly).
gloss(말없이, mag, silently).
gloss(맘껏, mag, 'to one''s heart''s content').
gloss(맘대로, mag, 'as one likes').
gloss(매년, mag, 'every year').
gloss(매달, mag, 'every month').
gloss(매번, mag, 'every time').
gloss(매일, mag, 'every day').
gloss(매주, mag, 'every week').
gloss(맨날, mag, 'every day').
gloss(먼저, mag, first).
gloss(멀리, mag, far).
gloss(멀리서, mag, 'from afar').
gloss(멋대로, mag, 'as one pleases').
gloss(멍멍, mag, woof).
gloss(모두, mag, all).
gloss(모레, mag, 'the day after tomorrow').
gloss(모처럼, mag, 'at long last').
gloss(몰래, mag, secretly).
gloss(몹시, mag, terribly).
gloss(몽땅, mag, entirely).
gloss(무려, mag, 'as many as').
gloss(무사히, mag, safely).
gloss(무조건, mag, unconditionally).
gloss(무척, mag, very).
gloss(묵묵히, mag, silently).
gloss(문득, mag, suddenly).
gloss(물론, mag, 'of course').
gloss(미리, mag, 'in advance').
gloss(미처, mag, 'not yet').
gloss(및, mag, and).
gloss(바로, mag, 'right away').
gloss(바싹, mag, 'closely, bone dry').
gloss(바짝, mag, closely).
gloss(반드시, mag, 'without fail').
gloss(반짝반짝, mag, twinkling).
gloss(밤낮, mag, 'day and night').
gloss(방금, mag, 'just now').
gloss(번번이, mag, 'every time').
gloss(번쩍, mag, 'in a flash').
gloss(벌떡, mag, 'with a jump').
gloss(벌써, mag, already).
gloss(벌써부터, mag, already).
gloss(별로, mag, 'not much').
gloss(보다, mag, more).
gloss(보통, mag, usually).
gloss(부지런히, mag, diligently).
gloss(분명, mag, clearly).
gloss(분명히, mag, clearly).
gloss(불과, mag, merely).
gloss(비교적, mag, comparatively).
gloss(비로소, mag, 'for the first time').
gloss(비록, mag, although).
gloss(빠짐없이, mag, 'without omission').
gloss(사실, mag, 'in fact').
gloss(살살, mag, gently).
gloss(살짝, mag, slightly).
gloss(상관없이, mag, regardless).
gloss(상당히, mag, considerably).
gloss(새로, mag, newly).
gloss(새로이, mag, anew).
gloss(새삼, mag, afresh).
gloss(서로, mag, 'each other').
gloss(서서히, mag, slowly).
gloss(설마, mag, 'surely not').
gloss(소중히, mag, dearly).
gloss(솔직히, mag, frankly).
gloss(수시로, mag, frequently).
gloss(수없이, mag, 'countless times').
gloss(스스로, mag, 'by oneself').
gloss(슬쩍, mag, stealthily).
gloss(실은, mag, 'in fact').
gloss(실제, mag, actually).
gloss(실제로, mag, actually).
gloss(실컷, mag, 'to one''s fill').
gloss(심지어, mag, even).
gloss(십상, mag, 'just right').
gloss(썩, mag, 'very, at once').
gloss(쏙, mag, 'right in').
gloss(쓸데없이, mag, needlessly).
gloss(아까, mag, 'a while ago').
gloss(아니, mag, not).
gloss(아마, mag, probably).
gloss(아마도, mag, perhaps).
gloss(아무래도, mag, 'all things considered').
gloss(아무리, mag, 'however much').
gloss(아무튼, mag, anyhow).
gloss(아예, mag, altogether).
gloss(아울러, mag, 'in addition').
gloss(안녕히, mag, 'in peace').
gloss(앞서, mag, earlier).
gloss(야옹, mag, miaow).
gloss(약간, mag, slightly).
gloss(어느덧, mag, 'before one knows it').
gloss(어느새, mag, 'before one knows it').
gloss(어떻게, mag, how).
gloss(어서, mag, quickly).
gloss(어저께, mag, yesterday).
gloss(어제, mag, yesterday).
gloss(어쨌든, mag, anyway).
gloss(어쩌다, mag, 'by chance').
gloss(어쩌면, mag, maybe).
gloss(어쩐지, mag, somehow).
gloss(어찌, mag, how).
gloss(어찌나, mag, 'so very').
gloss(어차피, mag, anyway).
gloss(억지로, mag, 'by force').
gloss(언제, mag, when).
gloss(언제나, mag, always).
gloss(언젠가, mag, 'some day').
gloss(얼른, mag, quickly).
gloss(얼마나, mag, 'how much').
gloss(엄청, mag, awfully).
gloss(없이, mag, without).
gloss(엊그제, mag, 'a few days ago').
gloss(여간, mag, ordinarily).
gloss(여전히, mag, still).
gloss(역시, mag, 'as expected').
gloss(열심히, mag, hard).
gloss(영, mag, 'not at all').
gloss(영원히, mag, 'for ever').
gloss(예컨대, mag, 'for instance').
gloss(오늘, mag, today).
gloss(오래, mag, 'for long').
gloss(오래도록, mag, 'for long').
gloss(오래오래, mag, 'for a very long time').
gloss(오로지, mag, solely).
gloss(오직, mag, only).
gloss(오히려, mag, rather).
gloss(온종일, mag, 'all day').
gloss(온통, mag, 'all over').
gloss(완전, mag, totally).
gloss(완전히, mag, completely).
gloss(왜냐하면, mag, because).
gloss(왠지, mag, somehow).
gloss(요새, mag, 'these days').
gloss(요즘, mag, 'these days').
gloss(우선, mag, 'first of all').
gloss(우연히, mag, 'by chance').
gloss(워낙, mag, 'so very').
gloss(원래, mag, originally).
gloss(유난히, mag, unusually).
gloss(이내, mag, soon).
gloss(이대로, mag, 'like this').
gloss(이따, mag, later).
gloss(이따가, mag, later).
gloss(이렇게, mag, 'like this').
gloss(이른바, mag, 'so-called').
gloss(이리, mag, 'this way').
gloss(이리저리, mag, 'here and there').
gloss(이만, mag, 'this far').
gloss(이만큼, mag, 'this much').
gloss(이미, mag, already).
gloss(이어, mag, next).
gloss(이왕, mag, 'since it is so').
gloss(이윽고, mag, 'before long').
gloss(이제, mag, now).
gloss(이제야, mag, 'only now').
gloss(일단, mag, 'for now').
gloss(일부러, mag, 'on purpose').
gloss(일일이, mag, 'one by one').
gloss(일제히, mag, 'all together').
gloss(일찍, mag, early).
gloss(일찍이, mag, 'early on').
gloss(일체, mag, entirely).
gloss(자꾸, mag, repeatedly).
gloss(자꾸만, mag, 'again and again').
gloss(자세히, mag, 'in detail').
gloss(자연히, mag, naturally).
gloss(자주, mag, often).
gloss(잔뜩, mag, 'to the full').
gloss(잘못, mag, wrongly).
gloss(잠깐, mag, 'for a moment').
gloss(잠시, mag, 'for a moment').
gloss(재빨리, mag, swiftly).
gloss(저리, mag, 'that way').
gloss(저마다, mag, each).
gloss(저만큼, mag, 'that much').
gloss(저절로, mag, 'by itself').
gloss(적당히, mag, moderately).
gloss(적어도, mag, 'at least').
gloss(전부, mag, all).
gloss(전혀, mag, 'not at all').
gloss(절대, mag, never).
gloss(절대로, mag, never).
gloss(점점, mag, gradually).
gloss(점차, mag, gradually).
gloss(정말로, mag, really).
gloss(정신없이, mag, frantically).
gloss(정작, mag, actually).
gloss(정확히, mag, exactly).
gloss(제대로, mag, properly).
gloss(제발, mag, please).
gloss(제법, mag, fairly).
gloss(제일, mag, most).
gloss(조금, mag, 'a little').
gloss(조금씩, mag, 'little by little').
gloss(조만간, mag, 'before long').
gloss(조심히, mag, carefully).
gloss(조용히, mag, quietly).
gloss(좀, mag, 'a little, please').
gloss(좀처럼, mag, seldom).
gloss(종일, mag, 'all day').
gloss(종종, mag, 'now and then').
gloss(주로, mag, mainly).
gloss(줄곧, mag, 'all along').
gloss(즉, mag, 'that is').
gloss(즉시, mag, 'at once').
gloss(지극히, mag, exceedingly).
gloss(지금껏, mag, 'until now').
gloss(직접, mag, directly).
gloss(진짜, mag, really).
gloss(쭉, mag, 'straight on').
gloss(차라리, mag, rather).
gloss(차마, mag, 'for the life of one').
gloss(차차, mag, gradually).
gloss(차츰, mag, gradually).
gloss(참, mag, really).
gloss(참으로, mag, truly).
gloss(처음, mag, 'for the first time').
gloss(천천히, mag, slowly).
gloss(철저히, mag, thoroughly).
gloss(최근, mag, recently).
gloss(최대한, mag, 'as much as possible').
gloss(최소한, mag, 'at least').
gloss(충분히, mag, enough).
gloss(콜록콜록, mag, 'cough, cough').
gloss(쿨쿨, mag, 'fast asleep').
gloss(쿵, mag, 'with a thud').
gloss(탁, mag, 'with a tap').
gloss(털썩, mag, 'with a thud').
gloss(텅, mag, 'completely empty').
gloss(통, mag, 'at all').
gloss(특별히, mag, specially).
gloss(특히, mag, especially).
gloss(틀림없이, mag, 'without doubt').
gloss(틈틈이, mag, 'in spare moments').
gloss(퍽, mag, quite).
gloss(펑펑, mag, profusely).
gloss(편히, mag, comfortably).
gloss(푹, mag, deeply).
gloss(하긴, mag, 'then again').
gloss(하나하나, mag, 'one by one').
gloss(하도, mag, 'so much').
gloss(하루하루, mag, 'day by day').
gloss(하여튼, mag, anyway).
gloss(하필, mag, 'of all things').
gloss(하하, mag, 'ha ha').
gloss(한결, mag, noticeably).
gloss(한꺼번에, mag, 'all at once').
gloss(한때, mag, once).
gloss(한번, mag, once).
gloss(한참, mag, 'for a good while').
gloss(한창, mag, 'in full swing').
gloss(한층, mag, 'even more').
gloss(한편, mag, meanwhile).
gloss(함부로, mag, carelessly).
gloss(항상, mag, always).
gloss(해마다, mag, 'every year').
gloss(허허, mag, 'ho ho').
gloss(현재, mag, 'at present').
gloss(혹시, mag, 'by any chance').
gloss(혹은, mag, or).
gloss(혼자, mag, alone).
gloss(홀로, mag, alone).
gloss(확, mag, 'all at once').
gloss(확실히, mag, certainly).
gloss(활발히, mag, actively).
gloss(활짝, mag, wide).
gloss(훌쩍, mag, abruptly).
gloss(훨씬, mag, 'by far').
gloss(흔히, mag, commonly).
gloss(힘껏, mag, 'with all one''s might').
gloss(힘없이, mag, feebly).

gloss(게다가, maj, besides).
gloss(그러다가, maj, 'and then').
gloss(그러자, maj, thereupon).
gloss(다만, maj, only).
gloss(더구나, maj, moreover).
gloss(또는, maj, or).
gloss(또한, maj, also).
gloss(및, maj, and).
gloss(아니면, maj, 'or else').
gloss(역시, maj, also).
gloss(오히려, maj, rather).
gloss(왜냐하면, maj, because).
gloss(이어, maj, next).
gloss(즉, maj, 'that is').
gloss(한편, maj, meanwhile).
gloss(혹은, maj, or).

gloss(각, mm, each).
gloss(고, mm, 'the late').
gloss(구십, mm, ninety).
gloss(넷째, mm, fourth).
gloss(다섯, mm, five).
gloss(다섯째, mm, fifth).
gloss(단, mm, only).
gloss(대여섯, mm, 'five or six').
gloss(두세, mm, 'two or three').
gloss(두어, mm, 'a couple of').
gloss(둘째, mm, second).
gloss(딴, mm, other).
gloss(마흔, mm, forty).
gloss(매, mm, every).
gloss(맨, mm, 'the very').
gloss(몇, mm, 'how many, some').
gloss(몇몇, mm, some).
gloss(모, mm, 'a certain').
gloss(별, mm, special).
gloss(본, mm, this).
gloss(사십, mm, forty).
gloss(삼십, mm, thirty).
gloss(서너, mm, 'three or four').
gloss(서른, mm, thirty).
gloss(셋째, mm, third).
gloss(수만, mm, 'tens of thousands of').
gloss(수백, mm, 'hundreds of').
gloss(수십, mm, 'dozens of').
gloss(수천, mm, 'thousands of').
gloss(쉰, mm, fifty).
gloss(스무, mm, twenty).
gloss(아무, mm, any).
gloss(아홉, mm, nine).
gloss(아홉째, mm, ninth).
gloss(아흔, mm, ninety).
gloss(약, mm, about).
gloss(양, mm, both).
gloss(여덟, mm, eight).
gloss(여덟째, mm, eighth).
gloss(여든, mm, eighty).
gloss(여러, mm, several).
gloss(여섯, mm, six).
gloss(여섯째, mm, sixth).
gloss(열째, mm, tenth).
gloss(예순, mm, sixty).
gloss(옛, mm, old).
gloss(오랜, mm, long).
gloss(오십, mm, fifty).
gloss(온, mm, whole).
gloss(온갖, mm, 'all kinds of').
gloss(올, mm, 'this year''s').
gloss(요, mm, this).
gloss(웬, mm, 'what sort of').
gloss(육십, mm, sixty).
gloss(이런저런, mm, 'this and that').
gloss(이십, mm, twenty).
gloss(일곱, mm, seven).
gloss(일곱째, mm, seventh).
gloss(일흔, mm, seventy).
gloss(전, mm, 'former, whole').
gloss(주, mm, main).
gloss(첫, mm, first).
gloss(첫째, mm, first).
gloss(총, mm, 'in all').
gloss(칠십, mm, seventy).
gloss(팔, mm, eight).
gloss(팔십, mm, eighty).
gloss(한두, mm, 'one or two').
gloss(헌, mm, worn).
gloss(현, mm, current).

gloss(가지, nnb, kind).
gloss(간, nnb, between).
gloss(개국, nnb, countries).
gloss(개월, nnb, month).
gloss(거리, nnb, material).
gloss(건, nnb, case).
gloss(겸, nnb, 'as well as').
gloss(곳, nnb, place).
gloss(군, nnb, 'Master').
gloss(군데, nnb, place).
gloss(권, nnb, volume).
gloss(그램, nnb, gram).
gloss(그루, nnb, tree).
gloss(나름, nnb, 'in one''s own way').
gloss(나위, nnb, need).
gloss(내, nnb, within).
gloss(녀석, nnb, fellow).
gloss(년대, nnb, decade).
gloss(년도, nnb, year).
gloss(놈, nnb, fellow).
gloss(님, nnb, 'Mr, Ms').
gloss(달, nnb, month).
gloss(달러, nnb, dollar).
gloss(대, nnb, 'vehicle, age group').
gloss(대로, nnb, as).
gloss(덕, nnb, thanks).
gloss(도, nnb, degree).
gloss(듯, nnb, 'as if').
gloss(듯이, nnb, 'as if').
gloss(따름, nnb, only).
gloss(따위, nnb, 'and the like').
gloss(량, nnb, carriage).
gloss(리, nnb, reason).
gloss(리터, nnb, litre).
gloss(마련, nnb, 'bound to').
gloss(만, nnb, 'after, only').
gloss(만큼, nnb, extent).
gloss(말, nnb, end).
gloss(무렵, nnb, 'around the time').
gloss(미터, nnb, metre).
gloss(바, nnb, 'that which').
gloss(바람, nnb, 'as a result').
gloss(바퀴, nnb, lap).
gloss(박, nnb, night).
gloss(번째, nnb, '-th').
gloss(벌, nnb, set).
gloss(법, nnb, way).
gloss(부, nnb, 'copy, part').
gloss(뻔, nnb, nearly).
gloss(뿐, nnb, only).
gloss(세, nnb, 'years old').
gloss(센티, nnb, centimetre).
gloss(센티미터, nnb, centimetre).
gloss(셈, nnb, 'as good as').
gloss(송이, nnb, bunch).
gloss(승, nnb, win).
gloss(시간, nnb, hour).
gloss(식, nnb, manner).
gloss(양, nnb, 'Miss').
gloss(여, nnb, 'or more').
gloss(외, nnb, besides).
gloss(위, nnb, rank).
gloss(이, nnb, person).
gloss(이래, nnb, since).
gloss(인분, nnb, serving).
gloss(자, nnb, person).
gloss(장, nnb, sheet).
gloss(적, nnb, occasion).
gloss(점, nnb, point).
gloss(조, nnb, clause).
gloss(주, nnb, week).
gloss(주년, nnb, anniversary).
gloss(주일, nnb, week).
gloss(지, nnb, since).
gloss(지경, nnb, 'point, state').
gloss(쪽, nnb, 'side, page').
gloss(차, nnb, 'round, order').
gloss(차전, nnb, round).
gloss(채, nnb, 'as it is').
gloss(척, nnb, pretence).
gloss(초, nnb, 'second, beginning').
gloss(측, nnb, side).
gloss(켤레, nnb, pair).
gloss(킬로그램, nnb, kilogram).
gloss(킬로미터, nnb, kilometre).
gloss(통, nnb, 'letter, call').
gloss(퍼센트, nnb, 'per cent').
gloss(편, nnb, 'side, tendency').
gloss(푼, nnb, penny).
gloss(프로, nnb, 'per cent').
gloss(호, nnb, number).
gloss(호선, nnb, line).
gloss(회, nnb, 'time, round').

gloss(넷째, nr, fourth).
gloss(백만, nr, million).
gloss(삼십, nr, thirty).
gloss(셋째, nr, third).
gloss(수백, nr, hundreds).
gloss(수십, nr, dozens).
gloss(수천, nr, thousands).
gloss(영, nr, zero).
gloss(오십, nr, fifty).
gloss(이십, nr, twenty).
gloss(천만, nr, 'ten million').

gloss(내, np, 'I').
gloss(네, np, you).
gloss(니, np, you).
gloss(제, np, 'I.HUM').

gloss(그, ic, er).
gloss(그래, ic, okay).
gloss(그러게, ic, 'I know').
gloss(그럼, ic, 'of course').
gloss(그럼요, ic, 'of course').
gloss(그렇지, ic, 'that is right').
gloss(글쎄, ic, well).
gloss(글쎄요, ic, well).
gloss(뭐, ic, well).
gloss(뭘, ic, 'not at all').
gloss(쉿, ic, shh).
gloss(아, ic, ah).
gloss(아냐, ic, no).
gloss(아뇨, ic, no).
gloss(아니, ic, no).
gloss(아니야, ic, no).
gloss(아이, ic, oh).
gloss(아이고, ic, 'oh dear').
gloss(아하, ic, aha).
gloss(아휴, ic, phew).
gloss(안녕, ic, 'hi, bye').
gloss(앗, ic, oops).
gloss(야, ic, hey).
gloss(얘, ic, hey).
gloss(어, ic, uh).
gloss(어머, ic, 'oh my').
gloss(어휴, ic, phew).
gloss(에이, ic, 'come off it').
gloss(여보, ic, darling).
gloss(여보세요, ic, hello).
gloss(예, ic, yes).
gloss(오, ic, oh).
gloss(와, ic, wow).
gloss(우와, ic, wow).
gloss(으악, ic, argh).
gloss(음, ic, hmm).
gloss(응, ic, yeah).
gloss(자, ic, 'come on').
gloss(저, ic, 'excuse me').
gloss(저기, ic, 'excuse me').
gloss(저런, ic, 'oh dear').
gloss(참, ic, 'oh, by the way').
gloss(헐, ic, 'no way').
gloss(흠, ic, hmm).
