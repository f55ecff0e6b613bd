% Glosses of common nouns.
% They are model-labelled, and give the commonest use. An entry's own gloss comes before these.

gloss(가게, nng, shop).
gloss(가격, nng, price).
gloss(가공, nng, processing).
gloss(가구, nng, 'furniture, household').
gloss(가까이, nng, nearby).
gloss(가난, nng, poverty).
gloss(가능, nng, possibility).
gloss(가능성, nng, possibility).
gloss(가동, nng, operation).
gloss(가득, nng, fullness).
gloss(가량, nng, about).
gloss(가로, nng, width).
gloss(가로등, nng, 'street light').
gloss(가로수, nng, 'roadside tree').
gloss(가루, nng, powder).
gloss(가뭄, nng, drought).
gloss(가방, nng, bag).
gloss(가사, nng, 'lyrics, housework').
gloss(가상, nng, virtual).
gloss(가수, nng, singer).
gloss(가스, nng, gas).
gloss(가스레인지, nng, 'gas cooker').
gloss(가슴, nng, chest).
gloss(가습기, nng, humidifier).
gloss(가시, nng, thorn).
gloss(가요, nng, 'pop song').
gloss(가운데, nng, middle).
gloss(가위, nng, scissors).
gloss(가입, nng, joining).
gloss(가입자, nng, subscriber).
gloss(가장, nng, 'head of a family').
gloss(가전제품, nng, 'home appliance').
gloss(가정, nng, home).
gloss(가정주부, nng, housewife).
gloss(가죽, nng, leather).
gloss(가중, nng, aggravation).
gloss(가지, nng, branch).
gloss(가짜, nng, fake).
gloss(가축, nng, livestock).
gloss(가치, nng, value).
gloss(가치관, nng, values).
gloss(가톨릭, nng, 'Catholic').
gloss(각각, nng, each).
gloss(각국, nng, 'each country').
gloss(각오, nng, determination).
gloss(각자, nng, each).
gloss(각종, nng, 'all kinds').
gloss(각지, nng, 'various places').
gloss(간, nng, liver).
gloss(간격, nng, interval).
gloss(간담회, nng, 'round table').
gloss(간부, nng, executive).
gloss(간섭, nng, interference).
gloss(간식, nng, snack).
gloss(간장, nng, 'soy sauce').
gloss(간접적, nng, indirect).
gloss(간직, nng, keeping).
gloss(간판, nng, signboard).
gloss(간호, nng, nursing).
gloss(간호사, nng, nurse).
gloss(간혹, nng, 'now and then').
gloss(갈등, nng, conflict).
gloss(갈비, nng, ribs).
gloss(갈비탕, nng, 'short rib soup').
gloss(갈색, nng, brown).
gloss(갈증, nng, thirst).
gloss(감, nng, 'persimmon, sense').
gloss(감각, nng, sense).
gloss(감기, nng, 'a cold').
gloss(감기약, nng, 'cold medicine').
gloss(감독, nng, director).
gloss(감동, nng, 'being moved').
gloss(감동적, nng, moving).
gloss(감상, nng, appreciation).
gloss(감상문, nng, 'written impressions').
gloss(감소, nng, decrease).
gloss(감수, nng, 'putting up with').
gloss(감시, nng, surveillance).
gloss(감염, nng, infection).
gloss(감옥, nng, prison).
gloss(감자, nng, potato).
gloss(감정, nng, emotion).
gloss(값, nng, price).
gloss(강당, nng, hall).
gloss(강도, nng, 'robber, intensity').
gloss(강등, nng, demotion).
gloss(강력, nng, power).
gloss(강사, nng, instructor).
gloss(강수량, nng, rainfall).
gloss(강아지, nng, puppy).
gloss(강연, nng, lecture).
gloss(강요, nng, coercion).
gloss(강의, nng, lecture).
gloss(강의실, nng, 'lecture room').
gloss(강제, nng, compulsion).
gloss(강조, nng, emphasis).
gloss(강화, nng, strengthening).
gloss(갖가지, nng, 'all kinds').
gloss(개구리, nng, frog).
gloss(개그맨, nng, comedian).
gloss(개나리, nng, forsythia).
gloss(개념, nng, concept).
gloss(개막, nng, opening).
gloss(개미, nng, ant).
gloss(개발, nng, development).
gloss(개방, nng, opening).
gloss(개별, nng, individual).
gloss(개봉, nng, release).
gloss(개선, nng, improvement).
gloss(개설, nng, opening).
gloss(개성, nng, individuality).
gloss(개인, nng, individual).
gloss(개인적, nng, personal).
gloss(개입, nng, intervention).
gloss(개정, nng, amendment).
gloss(개정안, nng, 'amendment bill').
gloss(개최, nng, hosting).
gloss(개편, nng, reorganisation).
gloss(개혁, nng, reform).
gloss(개화, nng, blooming).
gloss(객관, nng, objectivity).
gloss(객관적, nng, objective).
gloss(거대, nng, huge).
gloss(거래, nng, deal).
gloss(거래처, nng, client).
gloss(거론, nng, mention).
gloss(거름, nng, manure).
gloss(거리, nng, 'street, distance').
gloss(거미, nng, spider).
gloss(거부, nng, refusal).
gloss(거북이, nng, turtle).
gloss(거스름돈, nng, change).
gloss(거실, nng, 'living room').
gloss(거액, nng, 'large sum').
gloss(거울, nng, mirror).
gloss(거의, nng, 'almost all').
gloss(거절, nng, refusal).
gloss(거주, nng, residence).
gloss(거지, nng, beggar).
gloss(거짓, nng, falsehood).
gloss(거짓말, nng, lie).
gloss(거품, nng, foam).
gloss(걱정, nng, worry).
gloss(건강, nng, health).
gloss(건너, nng, across).
gloss(건너편, nng, 'other side').
gloss(건널목, nng, crossing).
gloss(건물, nng, building).
gloss(건설, nng, construction).
gloss(건전지, nng, battery).
gloss(건조, nng, dryness).
gloss(건축, nng, architecture).
gloss(걸그룹, nng, 'girl group').
gloss(걸레, nng, 'floor cloth').
gloss(걸음, nng, step).
gloss(검거, nng, arrest).
gloss(검사, nng, 'test, prosecutor').
gloss(검색, nng, search).
gloss(검은색, nng, black).
gloss(검정, nng, black).
gloss(검증, nng, verification).
gloss(검진, nng, 'check-up').
gloss(검찰, nng, prosecution).
gloss(검토, nng, review).
gloss(겁, nng, fear).
gloss(겉, nng, surface).
gloss(겉모습, nng, appearance).
gloss(겉옷, nng, 'outer garment').
gloss(게, nng, crab).
gloss(게시, nng, posting).
gloss(게시물, nng, post).
gloss(게시판, nng, 'notice board').
gloss(게임, nng, game).
gloss(게재, nng, publication).
gloss(겨울철, nng, wintertime).
gloss(격려, nng, encouragement).
gloss(격리, nng, isolation).
gloss(격차, nng, gap).
gloss(견학, nng, 'field trip').
gloss(견해, nng, view).
gloss(결과, nng, result).
gloss(결국, nng, 'in the end').
gloss(결근, nng, 'absence from work').
gloss(결론, nng, conclusion).
gloss(결별, nng, 'break-up').
gloss(결석, nng, 'absence from class').
gloss(결승, nng, final).
gloss(결승전, nng, final).
gloss(결심, nng, resolve).
gloss(결의, nng, resolution).
gloss(결정, nng, decision).
gloss(결제, nng, payment).
gloss(결합, nng, combination).
gloss(결혼, nng, marriage).
gloss(결혼식, nng, wedding).
gloss(결혼식장, nng, 'wedding hall').
gloss(겸손, nng, modesty).
gloss(경계, nng, boundary).
gloss(경고, nng, warning).
gloss(경관, nng, scenery).
gloss(경기, nng, 'match, economy').
gloss(경기장, nng, stadium).
gloss(경력, nng, career).
gloss(경로, nng, route).
gloss(경매, nng, auction).
gloss(경보, nng, alarm).
gloss(경복궁, nng, 'Gyeongbok Palace').
gloss(경비, nng, 'guard, expenses').
gloss(경비실, nng, 'security office').
gloss(경사, nng, slope).
gloss(경영, nng, management).
gloss(경영진, nng, management).
gloss(경우, nng, case).
gloss(경위, nng, details).
gloss(경쟁, nng, competition).
gloss(경쟁력, nng, competitiveness).
gloss(경제력, nng, 'financial means').
gloss(경제적, nng, economic).
gloss(경찰, nng, police).
gloss(경찰관, nng, 'police officer').
gloss(경찰서, nng, 'police station').
gloss(경찰청, nng, 'police agency').
gloss(경치, nng, scenery).
gloss(경향, nng, tendency).
gloss(경험, nng, experience).
gloss(곁, nng, side).
gloss(계곡, nng, valley).
gloss(계기, nng, occasion).
gloss(계단, nng, stairs).
gloss(계란, nng, egg).
gloss(계산, nng, calculation).
gloss(계산기, nng, calculator).
gloss(계산대, nng, checkout).
gloss(계속, nng, continuation).
gloss(계약, nng, contract).
gloss(계약금, nng, deposit).
gloss(계약서, nng, contract).
gloss(계열사, nng, affiliate).
gloss(계절, nng, season).
gloss(계정, nng, account).
gloss(계좌, nng, 'bank account').
gloss(계층, nng, class).
gloss(계획, nng, plan).
gloss(계획서, nng, 'written plan').
gloss(고개, nng, 'head, pass').
gloss(고객, nng, customer).
gloss(고교, nng, 'high school').
gloss(고구마, nng, 'sweet potato').
gloss(고국, nng, homeland).
gloss(고궁, nng, 'old palace').
gloss(고급, nng, 'high class').
gloss(고기, nng, meat).
gloss(고대, nng, 'ancient times').
gloss(고도, nng, altitude).
gloss(고독, nng, solitude).
gloss(고등, nng, higher).
gloss(고등어, nng, mackerel).
gloss(고등학교, nng, 'high school').
gloss(고등학생, nng, 'high school student').
gloss(고래, nng, whale).
gloss(고령, nng, 'old age').
gloss(고리, nng, ring).
gloss(고모, nng, aunt).
gloss(고무, nng, rubber).
gloss(고문, nng, 'torture, adviser').
gloss(고민, nng, worry).
gloss(고발, nng, accusation).
gloss(고백, nng, confession).
gloss(고비, nng, 'critical moment').
gloss(고생, nng, hardship).
gloss(고소, nng, lawsuit).
gloss(고속, nng, 'high speed').
gloss(고속도로, nng, motorway).
gloss(고속버스, nng, 'express bus').
gloss(고수, nng, expert).
gloss(고시, nng, 'state exam').
gloss(고요, nng, stillness).
gloss(고용, nng, employment).
gloss(고위, nng, 'high rank').
gloss(고유, nng, inherent).
gloss(고인, nng, 'the deceased').
gloss(고장, nng, breakdown).
gloss(고전, nng, classic).
gloss(고정, nng, fixing).
gloss(고조, nng, heightening).
gloss(고집, nng, stubbornness).
gloss(고추, nng, chilli).
gloss(고추장, nng, 'chilli paste').
gloss(고춧가루, nng, 'chilli powder').
gloss(고층, nng, 'high-rise').
gloss(고통, nng, pain).
gloss(곡, nng, song).
gloss(곡식, nng, grain).
gloss(곤란, nng, difficulty).
gloss(골, nng, goal).
gloss(골동품, nng, antique).
gloss(골목, nng, alley).
gloss(골목길, nng, alley).
gloss(골프, nng, golf).
gloss(곰, nng, bear).
gloss(곰팡이, nng, mould).
gloss(곳, nng, place).
gloss(곳곳, nng, everywhere).
gloss(공, nng, ball).
gloss(공간, nng, space).
gloss(공감, nng, sympathy).
gloss(공개, nng, disclosure).
gloss(공격, nng, attack).
gloss(공격수, nng, forward).
gloss(공공, nng, public).
gloss(공공장소, nng, 'public place').
gloss(공과금, nng, 'utility bill').
gloss(공군, nng, 'air force').
gloss(공급, nng, supply).
gloss(공기, nng, air).
gloss(공단, nng, 'industrial complex').
gloss(공동, nng, joint).
gloss(공동체, nng, community).
gloss(공무원, nng, 'civil servant').
gloss(공문, nng, 'official letter').
gloss(공사, nng, construction).
gloss(공사장, nng, 'building site').
gloss(공산, nng, communism).
gloss(공손, nng, politeness).
gloss(공식, nng, official).
gloss(공약, nng, pledge).
gloss(공업, nng, industry).
gloss(공연, nng, performance).
gloss(공연장, nng, 'concert hall').
gloss(공원, nng, park).
gloss(공유, nng, sharing).
gloss(공인, nng, certification).
gloss(공장, nng, factory).
gloss(공적, nng, public).
gloss(공정, nng, fairness).
gloss(공주, nng, princess).
gloss(공중, nng, 'mid-air, public').
gloss(공중전화, nng, payphone).
gloss(공지, nng, notice).
gloss(공짜, nng, 'free of charge').
gloss(공책, nng, notebook).
gloss(공통, nng, 'in common').
gloss(공통점, nng, 'common feature').
gloss(공판, nng, trial).
gloss(공포, nng, fear).
gloss(공항, nng, airport).
gloss(공해, nng, pollution).
gloss(공휴일, nng, 'public holiday').
gloss(과, nng, 'department, lesson').
gloss(과거, nng, past).
gloss(과도, nng, excess).
gloss(과로, nng, overwork).
gloss(과목, nng, subject).
gloss(과소비, nng, overspending).
gloss(과속, nng, speeding).
gloss(과식, nng, overeating).
gloss(과외, nng, 'private tutoring').
gloss(과일, nng, fruit).
gloss(과잉, nng, excess).
gloss(과자, nng, snack).
gloss(과장, nng, 'section chief').
gloss(과정, nng, process).
gloss(과제, nng, task).
gloss(과학, nng, science).
gloss(과학자, nng, scientist).
gloss(과학적, nng, scientific).
gloss(관, nng, 'tube, coffin').
gloss(관객, nng, audience).
gloss(관계, nng, relationship).
gloss(관계자, nng, 'person concerned').
gloss(관광, nng, tourism).
gloss(관광객, nng, tourist).
gloss(관광지, nng, 'tourist spot').
gloss(관람, nng, viewing).
gloss(관람객, nng, visitor).
gloss(관련, nng, relation).
gloss(관련자, nng, 'person involved').
gloss(관리, nng, management).
gloss(관리자, nng, manager).
gloss(관심, nng, interest).
gloss(관심사, nng, 'matter of interest').
gloss(관여, nng, involvement).
gloss(관점, nng, viewpoint).
gloss(관중, nng, spectators).
gloss(관찰, nng, observation).
gloss(관측, nng, observation).
gloss(광경, nng, sight).
gloss(광고, nng, advertisement).
gloss(광장, nng, square).
gloss(괴로움, nng, distress).
gloss(교과서, nng, textbook).
gloss(교내, nng, 'on campus').
gloss(교대, nng, 'shift, taking turns').
gloss(교도소, nng, prison).
gloss(교류, nng, exchange).
gloss(교복, nng, 'school uniform').
gloss(교사, nng, teacher).
gloss(교시, nng, 'class period').
gloss(교신, nng, communication).
gloss(교실, nng, classroom).
gloss(교양, nng, culture).
gloss(교외, nng, suburbs).
gloss(교육, nng, education).
gloss(교육부, nng, 'education ministry').
gloss(교육비, nng, 'cost of schooling').
gloss(교육자, nng, educator).
gloss(교육청, nng, 'education office').
gloss(교장, nng, 'head teacher').
gloss(교재, nng, textbook).
gloss(교정, nng, correction).
gloss(교제, nng, dating).
gloss(교체, nng, replacement).
gloss(교통, nng, traffic).
gloss(교통비, nng, 'travel costs').
gloss(교통사고, nng, 'traffic accident').
gloss(교통수단, nng, 'means of transport').
gloss(교통편, nng, transport).
gloss(교포, nng, 'overseas Korean').
gloss(교환, nng, exchange).
gloss(교황, nng, pope).
gloss(교회, nng, church).
gloss(교훈, nng, lesson).
gloss(구, nng, district).
gloss(구간, nng, section).
gloss(구경, nng, sightseeing).
gloss(구경거리, nng, spectacle).
gloss(구단, nng, 'sports club').
gloss(구두, nng, 'dress shoes').
gloss(구름, nng, cloud).
gloss(구매, nng, purchase).
gloss(구멍, nng, hole).
gloss(구별, nng, distinction).
gloss(구분, nng, division).
gloss(구상, nng, plan).
gloss(구석, nng, corner).
gloss(구성, nng, composition).
gloss(구세대, nng, 'older generation').
gloss(구속, nng, detention).
gloss(구슬, nng, bead).
gloss(구역, nng, zone).
gloss(구월, nng, 'September').
gloss(구입, nng, purchase).
gloss(구조, nng, 'structure, rescue').
gloss(구조대, nng, 'rescue team').
gloss(구청, nng, 'district office').
gloss(구체, nng, concrete).
gloss(구체적, nng, concrete).
gloss(구축, nng, building).
gloss(구호, nng, 'slogan, relief').
gloss(국, nng, soup).
gloss(국가, nng, nation).
gloss(국경, nng, border).
gloss(국경일, nng, 'national holiday').
gloss(국기, nng, 'national flag').
gloss(국내, nng, domestic).
gloss(국내선, nng, 'domestic route').
gloss(국립, nng, national).
gloss(국무, nng, 'state affairs').
gloss(국무총리, nng, 'prime minister').
gloss(국물, nng, broth).
gloss(국민, nng, 'the people').
gloss(국방, nng, 'national defence').
gloss(국방부, nng, 'defence ministry').
gloss(국산, nng, 'domestic product').
gloss(국수, nng, noodles).
gloss(국어, nng, 'national language').
gloss(국외, nng, abroad).
gloss(국장, nng, 'bureau chief').
gloss(국적, nng, nationality).
gloss(국정, nng, 'state affairs').
gloss(국정원, nng, 'intelligence service').
gloss(국제, nng, international).
gloss(국제결혼, nng, 'international marriage').
gloss(국제선, nng, 'international route').
gloss(국제화, nng, internationalisation).
gloss(국토, nng, territory).
gloss(국화, nng, chrysanthemum).
gloss(국회, nng, parliament).
gloss(군, nng, army).
gloss(군대, nng, army).
gloss(군사, nng, military).
gloss(군인, nng, soldier).
gloss(굴, nng, 'oyster, cave').
gloss(굴절, nng, refraction).
gloss(굽, nng, 'heel, hoof').
gloss(권력, nng, power).
gloss(권리, nng, right).
gloss(권위, nng, authority).
gloss(권유, nng, suggestion).
gloss(권한, nng, authority).
gloss(귀, nng, ear).
gloss(귀가, nng, 'going home').
gloss(귀걸이, nng, earring).
gloss(귀국, nng, 'return home').
gloss(귀신, nng, ghost).
gloss(귀하, nng, 'Mr, Ms, in a letter').
gloss(규모, nng, scale).
gloss(규정, nng, regulation).
gloss(규제, nng, regulation).
gloss(규칙, nng, rule).
gloss(규칙적, nng, regular).
gloss(균형, nng, balance).
gloss(귤, nng, tangerine).
gloss(그간, nng, meanwhile).
gloss(그날, nng, 'that day').
gloss(그네, nng, swing).
gloss(그늘, nng, shade).
gloss(그동안, nng, meanwhile).
gloss(그때, nng, then).
gloss(그래프, nng, graph).
gloss(그룹, nng, group).
gloss(그릇, nng, bowl).
gloss(그리움, nng, longing).
gloss(그림, nng, picture).
gloss(그림자, nng, shadow).
gloss(그림책, nng, 'picture book').
gloss(그만큼, nng, 'that much').
gloss(그물, nng, net).
gloss(그저께, nng, 'day before yesterday').
gloss(그전, nng, 'before that').
gloss(그제, nng, 'day before yesterday').
gloss(그중, nng, 'among them').
gloss(극, nng, 'drama, extreme').
gloss(극복, nng, overcoming).
gloss(극장, nng, theatre).
gloss(근거, nng, grounds).
gloss(근교, nng, outskirts).
gloss(근대, nng, 'modern era').
gloss(근래, nng, 'recent times').
gloss(근로, nng, labour).
gloss(근로자, nng, worker).
gloss(근무, nng, work).
gloss(근본, nng, foundation).
gloss(근본적, nng, fundamental).
gloss(근심, nng, worry).
gloss(근육, nng, muscle).
gloss(근처, nng, vicinity).
gloss(글, nng, writing).
gloss(글로벌, nng, global).
gloss(글씨, nng, handwriting).
gloss(글자, nng, letter).
gloss(금, nng, gold).
gloss(금고, nng, safe).
gloss(금년, nng, 'this year').
gloss(금리, nng, 'interest rate').
gloss(금메달, nng, 'gold medal').
gloss(금액, nng, 'sum of money').
gloss(금연, nng, 'no smoking').
gloss(금요일, nng, 'Friday').
gloss(금융, nng, finance).
gloss(금지, nng, ban).
gloss(금품, nng, 'money and goods').
gloss(급, nng, grade).
gloss(급여, nng, pay).
gloss(급증, nng, surge).
gloss(긍정, nng, affirmation).
gloss(긍정적, nng, positive).
gloss(기, nng, energy).
gloss(기간, nng, period).
gloss(기계, nng, machine).
gloss(기관, nng, institution).
gloss(기구, nng, 'organisation, tool').
gloss(기기, nng, device).
gloss(기념, nng, commemoration).
gloss(기념일, nng, anniversary).
gloss(기념품, nng, souvenir).
gloss(기능, nng, function).
gloss(기대, nng, expectation).
gloss(기도, nng, prayer).
gloss(기독교, nng, 'Christianity').
gloss(기둥, nng, pillar).
gloss(기량, nng, skill).
gloss(기록, nng, record).
gloss(기름, nng, oil).
gloss(기말시험, nng, 'final exam').
gloss(기밀, nng, secret).
gloss(기반, nng, base).
gloss(기본, nng, basics).
gloss(기본적, nng, basic).
gloss(기부, nng, donation).
gloss(기분, nng, mood).
gloss(기쁨, nng, joy).
gloss(기사, nng, 'article, driver').
gloss(기상, nng, weather).
gloss(기상청, nng, 'weather agency').
gloss(기세, nng, vigour).
gloss(기소, nng, indictment).
gloss(기숙사, nng, dormitory).
gloss(기술, nng, technology).
gloss(기술력, nng, 'technical skill').
gloss(기술자, nng, technician).
gloss(기습, nng, 'surprise attack').
gloss(기압, nng, 'air pressure').
gloss(기억, nng, memory).
gloss(기억력, nng, memory).
gloss(기업, nng, company).
gloss(기업가, nng, entrepreneur).
gloss(기여, nng, contribution).
gloss(기온, nng, 'air temperature').
gloss(기운, nng, energy).
gloss(기원, nng, 'origin, prayer').
gloss(기자, nng, reporter).
gloss(기재, nng, entry).
gloss(기적, nng, miracle).
gloss(기존, nng, existing).
gloss(기준, nng, standard).
gloss(기증, nng, donation).
gloss(기지, nng, base).
gloss(기지개, nng, stretch).
gloss(기차, nng, train).
gloss(기차역, nng, 'railway station').
gloss(기차표, nng, 'train ticket').
gloss(기초, nng, foundation).
gloss(기침, nng, cough).
gloss(기타, nng, 'guitar, others').
gloss(기한, nng, deadline).
gloss(기혼, nng, married).
gloss(기회, nng, chance).
gloss(기획, nng, planning).
gloss(기후, nng, climate).
gloss(긴급, nng, emergency).
gloss(긴장, nng, tension).
gloss(긴팔, nng, 'long sleeves').
gloss(길가, nng, roadside).
gloss(길거리, nng, street).
gloss(길이, nng, length).
gloss(김, nng, 'laver, steam').
gloss(김밥, nng, gimbap).
gloss(김치, nng, kimchi).
gloss(김치찌개, nng, 'kimchi stew').
gloss(깃발, nng, flag).
gloss(깊이, nng, depth).
gloss(까닭, nng, reason).
gloss(까만색, nng, black).
gloss(깨, nng, sesame).
gloss(껌, nng, gum).
gloss(껍질, nng, peel).
gloss(꼬리, nng, tail).
gloss(꼬마, nng, 'little kid').
gloss(꼭대기, nng, top).
gloss(꼭지, nng, 'stalk, tap').
gloss(꼴, nng, 'sight, state').
gloss(꽁초, nng, 'cigarette end').
gloss(꽃꽂이, nng, 'flower arranging').
gloss(꽃다발, nng, bouquet).
gloss(꽃무늬, nng, 'floral pattern').
gloss(꽃병, nng, vase).
gloss(꽃잎, nng, petal).
gloss(꽃집, nng, 'flower shop').
gloss(꾸중, nng, scolding).
gloss(꿀, nng, honey).
gloss(꿈, nng, dream).
gloss(꿈속, nng, 'in a dream').
gloss(끈, nng, string).
gloss(끝, nng, end).
gloss(끼, nng, 'meal, flair').
gloss(나머지, nng, 'the rest').
gloss(나물, nng, 'seasoned greens').
gloss(나뭇가지, nng, branch).
gloss(나뭇잎, nng, leaf).
gloss(나비, nng, butterfly).
gloss(나이, nng, age).
gloss(나이프, nng, 'table knife').
gloss(나중, nng, later).
gloss(나흘, nng, 'four days').
gloss(낙서, nng, scribble).
gloss(낙엽, nng, 'fallen leaves').
gloss(낚시, nng, fishing).
gloss(난로, nng, heater).
gloss(난리, nng, uproar).
gloss(난민, nng, refugee).
gloss(난방, nng, heating).
gloss(날개, nng, wing).
gloss(날짜, nng, date).
gloss(남, nng, others).
gloss(남녀, nng, 'men and women').
gloss(남동생, nng, 'younger brother').
gloss(남매, nng, 'brother and sister').
gloss(남부, nng, 'the south').
gloss(남북, nng, 'South and North').
gloss(남성, nng, man).
gloss(남쪽, nng, south).
gloss(남친, nng, boyfriend).
gloss(남편, nng, husband).
gloss(남학생, nng, 'male student').
gloss(납부, nng, payment).
gloss(납치, nng, kidnapping).
gloss(낭비, nng, waste).
gloss(낮, nng, daytime).
gloss(낮잠, nng, nap).
gloss(내과, nng, 'internal medicine').
gloss(내년, nng, 'next year').
gloss(내달, nng, 'next month').
gloss(내란, nng, insurrection).
gloss(내부, nng, interior).
gloss(내성적, nng, introverted).
gloss(내역, nng, breakdown).
gloss(내외, nng, 'or so').
gloss(내용, nng, content).
gloss(내후년, nng, 'three years from now').
gloss(낼모레, nng, 'in a day or two').
gloss(냄비, nng, pot).
gloss(냄새, nng, smell).
gloss(냉동, nng, freezing).
gloss(냉면, nng, 'cold noodles').
gloss(냉방, nng, 'air conditioning').
gloss(냉수, nng, 'cold water').
gloss(냉장고, nng, fridge).
gloss(너머, nng, beyond).
gloss(넓이, nng, area).
gloss(네모, nng, square).
gloss(네티즌, nng, netizen).
gloss(넥타이, nng, tie).
gloss(넷째, nng, fourth).
gloss(노동, nng, labour).
gloss(노동자, nng, worker).
gloss(노란색, nng, yellow).
gloss(노랑, nng, yellow).
gloss(노래방, nng, 'karaoke room').
gloss(노력, nng, effort).
gloss(노릇, nng, role).
gloss(노선, nng, route).
gloss(노선도, nng, 'route map').
gloss(노약자, nng, 'the old and infirm').
gloss(노인, nng, 'old person').
gloss(노조, nng, 'trade union').
gloss(노출, nng, exposure).
gloss(노트, nng, notebook).
gloss(노트북, nng, laptop).
gloss(노화, nng, ageing).
gloss(노후, nng, 'old age').
gloss(녹색, nng, green).
gloss(녹음, nng, recording).
gloss(녹음기, nng, recorder).
gloss(녹차, nng, 'green tea').
gloss(녹화, nng, recording).
gloss(논, nng, 'rice paddy').
gloss(논란, nng, controversy).
gloss(논리, nng, logic).
gloss(논리적, nng, logical).
gloss(논문, nng, thesis).
gloss(논의, nng, discussion).
gloss(논쟁, nng, dispute).
gloss(놀이, nng, play).
gloss(놀이공원, nng, 'amusement park').
gloss(놀이터, nng, playground).
gloss(농구, nng, basketball).
gloss(농담, nng, joke).
gloss(농도, nng, concentration).
gloss(농민, nng, farmer).
gloss(농부, nng, farmer).
gloss(농사, nng, farming).
gloss(농사일, nng, 'farm work').
gloss(농산물, nng, 'farm produce').
gloss(농업, nng, agriculture).
gloss(농작물, nng, crops).
gloss(농장, nng, farm).
gloss(농촌, nng, 'farming village').
gloss(높이, nng, height).
gloss(높임말, nng, 'honorific language').
gloss(뇌, nng, brain).
gloss(뇌물, nng, bribe).
gloss(누나, nng, 'older sister').
gloss(누님, nng, 'elder sister, respectful').
gloss(눈가, nng, 'rim of the eye').
gloss(눈길, nng, attention).
gloss(눈동자, nng, pupil).
gloss(눈물, nng, tears).
gloss(눈병, nng, 'eye infection').
gloss(눈빛, nng, 'look in the eyes').
gloss(눈사람, nng, snowman).
gloss(눈싸움, nng, 'snowball fight').
gloss(눈썹, nng, eyebrow).
gloss(눈앞, nng, 'before one''s eyes').
gloss(눈치, nng, tact).
gloss(뉴스, nng, news).
gloss(느낌, nng, feeling).
gloss(능력, nng, ability).
gloss(늦가을, nng, 'late autumn').
gloss(늦겨울, nng, 'late winter').
gloss(늦봄, nng, 'late spring').
gloss(늦여름, nng, 'late summer').
gloss(늦잠, nng, oversleeping).
gloss(님, nng, 'Mr, Ms, respectful').
gloss(다, nng, all).
gloss(다리, nng, 'leg, bridge').
gloss(다리미, nng, iron).
gloss(다림질, nng, ironing).
gloss(다방, nng, 'tea room').
gloss(다섯째, nng, fifth).
gloss(다소, nng, 'more or less').
gloss(다수, nng, majority).
gloss(다양, nng, variety).
gloss(다운로드, nng, download).
gloss(다음, nng, next).
gloss(다음날, nng, 'another day').
gloss(다이어트, nng, diet).
gloss(다정, nng, tenderness).
gloss(다짐, nng, resolve).
gloss(다행, nng, 'good fortune').
gloss(단계, nng, stage).
gloss(단골, nng, 'regular customer').
gloss(단기, nng, 'short term').
gloss(단독, nng, sole).
gloss(단련, nng, training).
gloss(단맛, nng, sweetness).
gloss(단발머리, nng, 'bobbed hair').
gloss(단서, nng, clue).
gloss(단속, nng, crackdown).
gloss(단순, nng, simplicity).
gloss(단어, nng, word).
gloss(단원, nng, 'member, unit').
gloss(단위, nng, unit).
gloss(단점, nng, 'weak point').
gloss(단정, nng, conclusion).
gloss(단지, nng, 'housing complex, jar').
gloss(단체, nng, group).
gloss(단추, nng, button).
gloss(단풍, nng, 'autumn leaves').
gloss(단행, nng, 'carrying out').
gloss(달, nng, 'moon, month').
gloss(달걀, nng, egg).
gloss(달력, nng, calendar).
gloss(달리기, nng, running).
gloss(달빛, nng, moonlight).
gloss(달성, nng, achievement).
gloss(닭, nng, chicken).
gloss(닭고기, nng, chicken).
gloss(담, nng, wall).
gloss(담당, nng, charge).
gloss(담당자, nng, 'person in charge').
gloss(담배, nng, cigarette).
gloss(담임, nng, 'class teacher').
gloss(담장, nng, fence).
gloss(답, nng, answer).
gloss(답변, nng, answer).
gloss(답장, nng, reply).
gloss(닷새, nng, 'five days').
gloss(당, nng, party).
gloss(당국, nng, authorities).
gloss(당근, nng, carrot).
gloss(당부, nng, request).
gloss(당분간, nng, 'for the time being').
gloss(당선, nng, 'being elected').
gloss(당선인, nng, 'person elected').
gloss(당시, nng, 'that time').
gloss(당일, nng, 'that day').
gloss(당장, nng, 'right now').
gloss(당첨, nng, 'winning a draw').
gloss(당초, nng, 'at first').
gloss(당황, nng, fluster).
gloss(대, nng, versus).
gloss(대가, nng, price).
gloss(대강, nng, outline).
gloss(대개, nng, most).
gloss(대규모, nng, 'large scale').
gloss(대기, nng, 'waiting, air').
gloss(대기업, nng, 'large company').
gloss(대남, nng, 'towards the South').
gloss(대낮, nng, 'broad daylight').
gloss(대다수, nng, majority).
gloss(대답, nng, answer).
gloss(대도시, nng, 'big city').
gloss(대략, nng, outline).
gloss(대량, nng, 'large quantity').
gloss(대리, nng, 'assistant manager').
gloss(대립, nng, confrontation).
gloss(대문, nng, 'front gate').
gloss(대변, nng, faeces).
gloss(대변인, nng, spokesperson).
gloss(대부분, nng, most).
gloss(대북, nng, 'towards the North').
gloss(대비, nng, 'preparation, contrast').
gloss(대사, nng, 'ambassador, lines').
gloss(대사관, nng, embassy).
gloss(대상, nng, target).
gloss(대상자, nng, 'eligible person').
gloss(대선, nng, 'presidential election').
gloss(대신, nng, instead).
gloss(대왕, nng, 'great king').
gloss(대우, nng, treatment).
gloss(대원, nng, 'crew member').
gloss(대위, nng, captain).
gloss(대응, nng, response).
gloss(대장, nng, captain).
gloss(대전, nng, 'Daejeon, great war').
gloss(대접, nng, treat).
gloss(대조, nng, contrast).
gloss(대중, nng, 'the public').
gloss(대중가요, nng, 'popular song').
gloss(대중교통, nng, 'public transport').
gloss(대중문화, nng, 'popular culture').
gloss(대책, nng, measure).
gloss(대처, nng, coping).
gloss(대청소, nng, 'spring cleaning').
gloss(대체, nng, substitution).
gloss(대출, nng, loan).
gloss(대치, nng, standoff).
gloss(대통령, nng, president).
gloss(대표, nng, representative).
gloss(대표적, nng, representative).
gloss(대피, nng, evacuation).
gloss(대학교, nng, university).
gloss(대학생, nng, 'university student').
gloss(대학원, nng, 'graduate school').
gloss(대형, nng, 'large size').
gloss(대화, nng, conversation).
gloss(대화록, nng, transcript).
gloss(대회, nng, competition).
gloss(댁, nng, 'home.HON').
gloss(댐, nng, dam).
gloss(댓글, nng, comment).
gloss(더위, nng, 'the heat').
gloss(덕, nng, virtue).
gloss(덕분, nng, 'thanks to').
gloss(덕택, nng, 'thanks to').
gloss(덩어리, nng, lump).
gloss(덩치, nng, build).
gloss(데뷔, nng, debut).
gloss(데이터, nng, data).
gloss(데이트, nng, date).
gloss(도, nng, 'province, degree').
gloss(도구, nng, tool).
gloss(도난, nng, theft).
gloss(도덕, nng, morality).
gloss(도둑, nng, thief).
gloss(도로, nng, road).
gloss(도마, nng, 'chopping board').
gloss(도망, nng, escape).
gloss(도박, nng, gambling).
gloss(도발, nng, provocation).
gloss(도서, nng, books).
gloss(도서관, nng, library).
gloss(도시락, nng, 'packed lunch').
gloss(도심, nng, 'city centre').
gloss(도움, nng, help).
gloss(도입, nng, introduction).
gloss(도자기, nng, pottery).
gloss(도장, nng, 'seal, stamp').
gloss(도전, nng, challenge).
gloss(도주, nng, flight).
gloss(도중, nng, 'on the way').
gloss(도착, nng, arrival).
gloss(도피, nng, flight).
gloss(독, nng, poison).
gloss(독감, nng, flu).
gloss(독립, nng, independence).
gloss(독서, nng, reading).
gloss(독일어, nng, 'German').
gloss(독자, nng, reader).
gloss(독재, nng, dictatorship).
gloss(독특, nng, uniqueness).
gloss(돈가스, nng, 'pork cutlet').
gloss(돌, nng, stone).
gloss(돌멩이, nng, stone).
gloss(돌파, nng, breakthrough).
gloss(동, nng, district).
gloss(동계, nng, 'winter season').
gloss(동굴, nng, cave).
gloss(동그라미, nng, circle).
gloss(동기, nng, motive).
gloss(동네, nng, neighbourhood).
gloss(동료, nng, colleague).
gloss(동물, nng, animal).
gloss(동물원, nng, zoo).
gloss(동반, nng, accompanying).
gloss(동부, nng, 'the east').
gloss(동서남북, nng, 'the four directions').
gloss(동시, nng, 'same time').
gloss(동아리, nng, club).
gloss(동안, nng, during).
gloss(동양, nng, 'the East').
gloss(동양인, nng, 'Asian person').
gloss(동영상, nng, video).
gloss(동원, nng, mobilisation).
gloss(동의, nng, agreement).
gloss(동일, nng, sameness).
gloss(동작, nng, movement).
gloss(동전, nng, coin).
gloss(동쪽, nng, east).
gloss(동참, nng, 'joining in').
gloss(동창, nng, schoolmate).
gloss(동창회, nng, 'alumni reunion').
gloss(동포, nng, compatriot).
gloss(동호회, nng, club).
gloss(동화, nng, 'fairy tale').
gloss(동화책, nng, storybook).
gloss(돼지, nng, pig).
gloss(돼지고기, nng, pork).
gloss(되풀이, nng, repetition).
gloss(된장, nng, 'soybean paste').
gloss(된장찌개, nng, 'soybean paste stew').
gloss(두께, nng, thickness).
gloss(두뇌, nng, brain).
gloss(두려움, nng, fear).
gloss(두부, nng, tofu).
gloss(두절, nng, 'cut-off').
gloss(두통, nng, headache).
gloss(두통약, nng, 'headache medicine').
gloss(둘레, nng, circumference).
gloss(둘째, nng, second).
gloss(둥지, nng, nest).
gloss(뒤쪽, nng, rear).
gloss(뒤편, nng, 'back side').
gloss(뒷골목, nng, 'back street').
gloss(뒷모습, nng, 'view from behind').
gloss(뒷문, nng, 'back door').
gloss(뒷산, nng, 'hill behind').
gloss(드라마, nng, drama).
gloss(드라이, nng, 'blow-drying').
gloss(드라이브, nng, drive).
gloss(드라이어, nng, 'hair dryer').
gloss(드라이클리닝, nng, 'dry cleaning').
gloss(드레스, nng, dress).
gloss(득, nng, gain).
gloss(득점, nng, scoring).
gloss(듣기, nng, listening).
gloss(들판, nng, field).
gloss(등, nng, 'back, lamp').
gloss(등급, nng, grade).
gloss(등기, nng, 'registered post, registration').
gloss(등록, nng, registration).
gloss(등록금, nng, tuition).
gloss(등록증, nng, 'registration card').
gloss(등산, nng, hiking).
gloss(등산복, nng, 'hiking clothes').
gloss(등장, nng, appearance).
gloss(디자이너, nng, designer).
gloss(디자인, nng, design).
gloss(디지털, nng, digital).
gloss(따님, nng, 'daughter, respectful').
gloss(딸, nng, daughter).
gloss(딸기, nng, strawberry).
gloss(딸아이, nng, daughter).
gloss(땀, nng, sweat).
gloss(땅, nng, land).
gloss(땅바닥, nng, 'bare ground').
gloss(땅속, nng, underground).
gloss(땅콩, nng, peanut).
gloss(떡, nng, 'rice cake').
gloss(떡국, nng, 'rice cake soup').
gloss(떡볶이, nng, 'spicy rice cakes').
gloss(떼, nng, herd).
gloss(또래, nng, peers).
gloss(똥, nng, poo).
gloss(뚜껑, nng, lid).
gloss(뜰, nng, yard).
gloss(뜻, nng, meaning).
gloss(뜻밖, nng, 'the unexpected').
gloss(띠, nng, 'belt, zodiac sign').
gloss(라디오, nng, radio).
gloss(라면, nng, 'instant noodles').
gloss(라운드, nng, round).
gloss(레몬, nng, lemon).
gloss(레스토랑, nng, restaurant).
gloss(렌즈, nng, lens).
gloss(렌터카, nng, 'hire car').
gloss(로고, nng, logo).
gloss(로그인, nng, login).
gloss(로봇, nng, robot).
gloss(로켓, nng, rocket).
gloss(리그, nng, league).
gloss(리듬, nng, rhythm).
gloss(리모컨, nng, 'remote control').
gloss(리본, nng, ribbon).
gloss(마감, nng, deadline).
gloss(마늘, nng, garlic).
gloss(마당, nng, yard).
gloss(마디, nng, 'word, joint').
gloss(마라톤, nng, marathon).
gloss(마련, nng, preparation).
gloss(마루, nng, 'wooden floor').
gloss(마무리, nng, finishing).
gloss(마비, nng, paralysis).
gloss(마사지, nng, massage).
gloss(마약, nng, narcotics).
gloss(마우스, nng, 'computer mouse').
gloss(마을, nng, village).
gloss(마음가짐, nng, attitude).
gloss(마음속, nng, 'one''s heart').
gloss(마음씨, nng, disposition).
gloss(마이크, nng, microphone).
gloss(마중, nng, 'going to meet').
gloss(마지막, nng, last).
gloss(마찬가지, nng, 'the same').
gloss(마찰, nng, friction).
gloss(마크, nng, mark).
gloss(마트, nng, supermarket).
gloss(막걸리, nng, 'rice wine').
gloss(막내, nng, youngest).
gloss(막대, nng, stick).
gloss(막대기, nng, stick).
gloss(막차, nng, 'last bus or train').
gloss(만남, nng, meeting).
gloss(만두, nng, dumpling).
gloss(만약, nng, if).
gloss(만원, nng, 'full house').
gloss(만일, nng, if).
gloss(만점, nng, 'full marks').
gloss(만족, nng, satisfaction).
gloss(만화, nng, comics).
gloss(말기, nng, 'last stage').
gloss(말다툼, nng, quarrel).
gloss(말썽, nng, trouble).
gloss(말씀, nng, 'words.HON').
gloss(말투, nng, 'way of speaking').
gloss(말하기, nng, speaking).
gloss(맘, nng, mind).
gloss(맛, nng, taste).
gloss(망, nng, net).
gloss(맞벌이, nng, 'dual income').
gloss(맞은편, nng, 'opposite side').
gloss(맞춤법, nng, 'spelling rules').
gloss(매, nng, 'whip, hawk').
gloss(매년, nng, 'every year').
gloss(매달, nng, 'every month').
gloss(매력, nng, charm).
gloss(매매, nng, trade).
gloss(매번, nng, 'every time').
gloss(매사, nng, everything).
gloss(매운맛, nng, 'spicy taste').
gloss(매운탕, nng, 'spicy fish stew').
gloss(매일, nng, 'every day').
gloss(매장, nng, store).
gloss(매점, nng, kiosk).
gloss(매주, nng, 'every week').
gloss(매진, nng, 'sell-out').
gloss(매체, nng, media).
gloss(매출, nng, sales).
gloss(매표소, nng, 'ticket office').
gloss(맥주, nng, beer).
gloss(맨발, nng, 'bare feet').
gloss(머리카락, nng, hair).
gloss(머리칼, nng, hair).
gloss(머릿속, nng, 'one''s mind').
gloss(먹이, nng, feed).
gloss(먼저, nng, earlier).
gloss(먼지, nng, dust).
gloss(멀미, nng, 'travel sickness').
gloss(멋, nng, style).
gloss(멍, nng, bruise).
gloss(메뉴, nng, menu).
gloss(메뉴판, nng, menu).
gloss(메달, nng, medal).
gloss(메모, nng, note).
gloss(메모지, nng, notepaper).
gloss(메시지, nng, message).
gloss(메일, nng, email).
gloss(멜로디, nng, melody).
gloss(멤버, nng, member).
gloss(며느리, nng, 'daughter-in-law').
gloss(며칠, nng, 'a few days').
gloss(면, nng, 'side, noodles').
gloss(면담, nng, interview).
gloss(면도, nng, shaving).
gloss(면적, nng, area).
gloss(면접, nng, 'job interview').
gloss(면접관, nng, interviewer).
gloss(면허, nng, licence).
gloss(면허증, nng, 'licence card').
gloss(면회, nng, visit).
gloss(멸치, nng, anchovy).
gloss(명단, nng, 'list of names').
gloss(명령, nng, order).
gloss(명심, nng, 'bearing in mind').
gloss(명예, nng, honour).
gloss(명의, nng, name).
gloss(명절, nng, 'traditional holiday').
gloss(명품, nng, 'luxury goods').
gloss(명함, nng, 'business card').
gloss(모금, nng, fundraising).
gloss(모기, nng, mosquito).
gloss(모니터, nng, monitor).
gloss(모델, nng, model).
gloss(모두, nng, all).
gloss(모드, nng, mode).
gloss(모래, nng, sand).
gloss(모레, nng, 'day after tomorrow').
gloss(모바일, nng, mobile).
gloss(모범, nng, model).
gloss(모습, nng, appearance).
gloss(모양, nng, shape).
gloss(모의, nng, mock).
gloss(모임, nng, gathering).
gloss(모자, nng, hat).
gloss(모집, nng, recruitment).
gloss(모퉁이, nng, corner).
gloss(모험, nng, adventure).
gloss(목, nng, neck).
gloss(목걸이, nng, necklace).
gloss(목격, nng, witnessing).
gloss(목격자, nng, witness).
gloss(목구멍, nng, throat).
gloss(목도리, nng, scarf).
gloss(목록, nng, list).
gloss(목사, nng, pastor).
gloss(목소리, nng, voice).
gloss(목숨, nng, life).
gloss(목요일, nng, 'Thursday').
gloss(목욕, nng, bath).
gloss(목욕탕, nng, bathhouse).
gloss(목적, nng, purpose).
gloss(목적지, nng, destination).
gloss(목표, nng, goal).
gloss(몫, nng, share).
gloss(몰두, nng, absorption).
gloss(몸매, nng, figure).
gloss(몸무게, nng, 'body weight').
gloss(몸살, nng, 'body aches').
gloss(몸속, nng, 'inside the body').
gloss(몸짓, nng, gesture).
gloss(몸통, nng, torso).
gloss(못, nng, nail).
gloss(묘사, nng, description).
gloss(무, nng, radish).
gloss(무게, nng, weight).
gloss(무관심, nng, indifference).
gloss(무궁화, nng, 'rose of Sharon').
gloss(무기, nng, weapon).
gloss(무늬, nng, pattern).
gloss(무단, nng, 'without permission').
gloss(무대, nng, stage).
gloss(무더위, nng, 'sultry heat').
gloss(무덤, nng, grave).
gloss(무료, nng, 'free of charge').
gloss(무릎, nng, knee).
gloss(무리, nng, 'strain, crowd').
gloss(무사, nng, safety).
gloss(무시, nng, ignoring).
gloss(무언가, nng, something).
gloss(무역, nng, trade).
gloss(무용, nng, dance).
gloss(무의미, nng, meaninglessness).
gloss(무장, nng, arming).
gloss(무조건, nng, unconditional).
gloss(무죄, nng, innocence).
gloss(무지개, nng, rainbow).
gloss(무책임, nng, irresponsibility).
gloss(무한, nng, infinity).
gloss(문건, nng, document).
gloss(문구, nng, phrase).
gloss(문구점, nng, 'stationery shop').
gloss(문명, nng, civilisation).
gloss(문방구, nng, stationery).
gloss(문법, nng, grammar).
gloss(문병, nng, 'visit to the sick').
gloss(문서, nng, document).
gloss(문의, nng, inquiry).
gloss(문자, nng, 'text message, letter').
gloss(문장, nng, sentence).
gloss(문제점, nng, problem).
gloss(문학, nng, literature).
gloss(문학상, nng, 'literary prize').
gloss(문화재, nng, 'cultural property').
gloss(문화적, nng, cultural).
gloss(물가, nng, prices).
gloss(물감, nng, paint).
gloss(물건, nng, thing).
gloss(물결, nng, wave).
gloss(물고기, nng, fish).
gloss(물기, nng, moisture).
gloss(물론, nng, 'of course').
gloss(물소리, nng, 'sound of water').
gloss(물속, nng, underwater).
gloss(물약, nng, 'liquid medicine').
gloss(물음, nng, question).
gloss(물의, nng, scandal).
gloss(물줄기, nng, stream).
gloss(물질, nng, substance).
gloss(물질적, nng, material).
gloss(물체, nng, object).
gloss(물품, nng, goods).
gloss(뮤지컬, nng, musical).
gloss(뮤직, nng, music).
gloss(미, nng, beauty).
gloss(미군, nng, 'US forces').
gloss(미니, nng, mini).
gloss(미디어, nng, media).
gloss(미래, nng, future).
gloss(미련, nng, 'lingering attachment').
gloss(미만, nng, 'less than').
gloss(미사일, nng, missile).
gloss(미성년자, nng, minor).
gloss(미세, nng, fine).
gloss(미소, nng, smile).
gloss(미술, nng, 'fine art').
gloss(미술관, nng, 'art gallery').
gloss(미안, nng, sorry).
gloss(미역국, nng, 'seaweed soup').
gloss(미용사, nng, hairdresser).
gloss(미용실, nng, 'hair salon').
gloss(미움, nng, hatred).
gloss(미인, nng, beauty).
gloss(미장원, nng, 'hair salon').
gloss(미팅, nng, meeting).
gloss(미혼, nng, unmarried).
gloss(민간, nng, 'private sector').
gloss(민속, nng, folklore).
gloss(민속놀이, nng, 'folk game').
gloss(민원, nng, 'civil complaint').
gloss(민족, nng, 'ethnic group').
gloss(민주, nng, democracy).
gloss(민주주의, nng, democracy).
gloss(믿음, nng, belief).
gloss(밀가루, nng, flour).
gloss(밀리미터, nng, millimetre).
gloss(밑, nng, underneath).
gloss(밑바닥, nng, bottom).
gloss(밑줄, nng, underline).
gloss(바, nng, bar).
gloss(바가지, nng, 'gourd bowl, rip-off').
gloss(바구니, nng, basket).
gloss(바깥, nng, outside).
gloss(바깥쪽, nng, outside).
gloss(바나나, nng, banana).
gloss(바늘, nng, needle).
gloss(바닥, nng, floor).
gloss(바닷가, nng, seaside).
gloss(바닷물, nng, seawater).
gloss(바둑, nng, 'the game of go').
gloss(바보, nng, fool).
gloss(바위, nng, rock).
gloss(바이러스, nng, virus).
gloss(바이올린, nng, violin).
gloss(바지, nng, trousers).
gloss(바퀴, nng, wheel).
gloss(바탕, nng, basis).
gloss(박물관, nng, museum).
gloss(박사, nng, doctorate).
gloss(박수, nng, applause).
gloss(박스, nng, box).
gloss(밖, nng, outside).
gloss(반, nng, 'half, class').
gloss(반값, nng, 'half price').
gloss(반납, nng, return).
gloss(반달, nng, 'half moon').
gloss(반대, nng, opposition).
gloss(반대말, nng, antonym).
gloss(반대쪽, nng, 'opposite side').
gloss(반란, nng, revolt).
gloss(반말, nng, 'informal speech').
gloss(반면, nng, 'on the other hand').
gloss(반바지, nng, shorts).
gloss(반박, nng, rebuttal).
gloss(반발, nng, backlash).
gloss(반복, nng, repetition).
gloss(반성, nng, reflection).
gloss(반영, nng, reflection).
gloss(반응, nng, reaction).
gloss(반장, nng, 'class leader').
gloss(반정부, nng, 'anti-government').
gloss(반죽, nng, dough).
gloss(반지, nng, ring).
gloss(반찬, nng, 'side dish').
gloss(반창고, nng, 'sticking plaster').
gloss(반팔, nng, 'short sleeves').
gloss(반품, nng, 'returning goods').
gloss(반환, nng, return).
gloss(받침, nng, 'final consonant, support').
gloss(발가락, nng, toe).
gloss(발간, nng, publication).
gloss(발걸음, nng, footstep).
gloss(발견, nng, discovery).
gloss(발굴, nng, excavation).
gloss(발급, nng, issuing).
gloss(발길, nng, steps).
gloss(발꿈치, nng, heel).
gloss(발끝, nng, tiptoe).
gloss(발달, nng, development).
gloss(발등, nng, 'top of the foot').
gloss(발령, nng, posting).
gloss(발명, nng, invention).
gloss(발목, nng, ankle).
gloss(발바닥, nng, sole).
gloss(발사, nng, launch).
gloss(발생, nng, occurrence).
gloss(발송, nng, sending).
gloss(발언, nng, remark).
gloss(발음, nng, pronunciation).
gloss(발자국, nng, footprint).
gloss(발전, nng, development).
gloss(발전기, nng, generator).
gloss(발톱, nng, 'toenail, claw').
gloss(발포, nng, firing).
gloss(발표, nng, announcement).
gloss(발표회, nng, recital).
gloss(발행, nng, issue).
gloss(발효, nng, fermentation).
gloss(발휘, nng, display).
gloss(밝기, nng, brightness).
gloss(밤낮, nng, 'day and night').
gloss(밤새, nng, 'all night').
gloss(밤색, nng, 'chestnut brown').
gloss(밤중, nng, 'middle of the night').
gloss(밥그릇, nng, 'rice bowl').
gloss(밥맛, nng, appetite).
gloss(밥솥, nng, 'rice cooker').
gloss(방금, nng, 'just now').
gloss(방면, nng, 'direction, field').
gloss(방문, nng, visit).
gloss(방바닥, nng, floor).
gloss(방법, nng, method).
gloss(방송, nng, broadcast).
gloss(방송국, nng, broadcaster).
gloss(방송사, nng, broadcaster).
gloss(방송인, nng, broadcaster).
gloss(방식, nng, way).
gloss(방심, nng, carelessness).
gloss(방안, nng, plan).
gloss(방어, nng, defence).
gloss(방영, nng, airing).
gloss(방울, nng, drop).
gloss(방지, nng, prevention).
gloss(방침, nng, policy).
gloss(방학, nng, 'school holiday').
gloss(방해, nng, disturbance).
gloss(방향, nng, direction).
gloss(밭, nng, field).
gloss(배, nng, 'belly, boat, pear').
gloss(배경, nng, background).
gloss(배구, nng, volleyball).
gloss(배꼽, nng, navel).
gloss(배낭, nng, backpack).
gloss(배낭여행, nng, backpacking).
gloss(배달, nng, delivery).
gloss(배드민턴, nng, badminton).
gloss(배려, nng, consideration).
gloss(배상, nng, compensation).
gloss(배송, nng, delivery).
gloss(배신, nng, betrayal).
gloss(배우, nng, actor).
gloss(배우자, nng, spouse).
gloss(배웅, nng, 'seeing off').
gloss(배정, nng, assignment).
gloss(배추, nng, 'Chinese cabbage').
gloss(배출, nng, emission).
gloss(배치, nng, placement).
gloss(배탈, nng, 'upset stomach').
gloss(배터리, nng, battery).
gloss(배편, nng, 'by ship').
gloss(백, nng, bag).
gloss(백성, nng, 'the people').
gloss(백화점, nng, 'department store').
gloss(밴드, nng, band).
gloss(뱀, nng, snake).
gloss(뱃속, nng, 'inside the belly').
gloss(버릇, nng, habit).
gloss(버섯, nng, mushroom).
gloss(버스, nng, bus).
gloss(버터, nng, butter).
gloss(버튼, nng, button).
gloss(번개, nng, lightning).
gloss(번거, nng, bother).
gloss(번역, nng, translation).
gloss(번지, nng, 'house number').
gloss(번째, nng, '-th').
gloss(번호, nng, number).
gloss(번호표, nng, 'numbered ticket').
gloss(벌, nng, 'punishment, bee').
gloss(벌금, nng, fine).
gloss(벌레, nng, bug).
gloss(범위, nng, range).
gloss(범인, nng, culprit).
gloss(범죄, nng, crime).
gloss(범죄자, nng, criminal).
gloss(범행, nng, offence).
gloss(법, nng, law).
gloss(법령, nng, statute).
gloss(법률, nng, law).
gloss(법무부, nng, 'justice ministry').
gloss(법안, nng, bill).
gloss(법원, nng, court).
gloss(법인, nng, corporation).
gloss(법적, nng, legal).
gloss(법정, nng, court).
gloss(법칙, nng, 'law, principle').
gloss(베개, nng, pillow).
gloss(베란다, nng, balcony).
gloss(벤치, nng, bench).
gloss(벨, nng, bell).
gloss(벨트, nng, belt).
gloss(벼, nng, 'rice plant').
gloss(벽, nng, wall).
gloss(벽시계, nng, 'wall clock').
gloss(벽지, nng, wallpaper).
gloss(변경, nng, change).
gloss(변덕, nng, caprice).
gloss(변동, nng, fluctuation).
gloss(변명, nng, excuse).
gloss(변비, nng, constipation).
gloss(변호사, nng, lawyer).
gloss(변호인, nng, counsel).
gloss(변화, nng, change).
gloss(별, nng, star).
gloss(별도, nng, separate).
gloss(별말씀, nng, 'needless words, respectful').
gloss(별명, nng, nickname).
gloss(별일, nng, 'anything unusual').
gloss(병, nng, 'illness, bottle').
gloss(병력, nng, troops).
gloss(병문안, nng, 'visit to the sick').
gloss(병사, nng, soldier).
gloss(병실, nng, ward).
gloss(병장, nng, sergeant).
gloss(병행, nng, 'doing together').
gloss(보건, nng, 'public health').
gloss(보고, nng, report).
gloss(보고서, nng, report).
gloss(보관, nng, storage).
gloss(보급, nng, 'spread, supply').
gloss(보기, nng, example).
gloss(보너스, nng, bonus).
gloss(보도, nng, report).
gloss(보라색, nng, purple).
gloss(보람, nng, worth).
gloss(보름, nng, 'fifteen days').
gloss(보름달, nng, 'full moon').
gloss(보리, nng, barley).
gloss(보리차, nng, 'barley tea').
gloss(보물, nng, treasure).
gloss(보상, nng, compensation).
gloss(보석, nng, jewel).
gloss(보수, nng, 'conservatism, pay').
gloss(보안, nng, security).
gloss(보완, nng, supplement).
gloss(보유, nng, possession).
gloss(보육, nng, childcare).
gloss(보일러, nng, boiler).
gloss(보장, nng, guarantee).
gloss(보전, nng, preservation).
gloss(보조, nng, assistance).
gloss(보존, nng, preservation).
gloss(보충, nng, supplement).
gloss(보통, nng, ordinary).
gloss(보트, nng, boat).
gloss(보행자, nng, pedestrian).
gloss(보험, nng, insurance).
gloss(보호, nng, protection).
gloss(복, nng, luck).
gloss(복구, nng, restoration).
gloss(복권, nng, 'lottery ticket').
gloss(복귀, nng, return).
gloss(복도, nng, corridor).
gloss(복사, nng, copying).
gloss(복사기, nng, photocopier).
gloss(복수, nng, 'revenge, plural').
gloss(복숭아, nng, peach).
gloss(복습, nng, revision).
gloss(복용, nng, 'taking medicine').
gloss(복제, nng, copy).
gloss(복지, nng, welfare).
gloss(복통, nng, 'stomach ache').
gloss(볶음, nng, 'stir-fry').
gloss(볶음밥, nng, 'fried rice').
gloss(본격, nng, 'full scale').
gloss(본능, nng, instinct).
gloss(본래, nng, 'original state').
gloss(본부, nng, headquarters).
gloss(본사, nng, 'head office').
gloss(본선, nng, finals).
gloss(본인, nng, oneself).
gloss(본질, nng, essence).
gloss(본회의, nng, 'plenary session').
gloss(볼, nng, 'cheek, ball').
gloss(볼거리, nng, 'things to see').
gloss(볼륨, nng, volume).
gloss(볼링, nng, bowling).
gloss(볼일, nng, errand).
gloss(볼펜, nng, 'ballpoint pen').
gloss(봉사, nng, service).
gloss(봉지, nng, bag).
gloss(봉투, nng, envelope).
gloss(부, nng, 'department, wealth').
gloss(부검, nng, autopsy).
gloss(부과, nng, levy).
gloss(부근, nng, vicinity).
gloss(부끄러움, nng, 'shame, shyness').
gloss(부담, nng, burden).
gloss(부당, nng, injustice).
gloss(부대, nng, 'military unit').
gloss(부도, nng, bankruptcy).
gloss(부동산, nng, 'real estate').
gloss(부모님, nng, 'parents, respectful').
gloss(부문, nng, sector).
gloss(부부, nng, 'married couple').
gloss(부분, nng, part).
gloss(부분적, nng, partial).
gloss(부사장, nng, 'vice president').
gloss(부상, nng, injury).
gloss(부상자, nng, 'the injured').
gloss(부서, nng, department).
gloss(부실, nng, weakness).
gloss(부엌, nng, kitchen).
gloss(부여, nng, granting).
gloss(부위, nng, 'body part').
gloss(부인, nng, 'wife, denial').
gloss(부자, nng, 'rich person').
gloss(부작용, nng, 'side effect').
gloss(부잣집, nng, 'rich family').
gloss(부장, nng, 'department head').
gloss(부정, nng, 'denial, corruption').
gloss(부정적, nng, negative).
gloss(부정확, nng, inaccuracy).
gloss(부족, nng, shortage).
gloss(부주의, nng, carelessness).
gloss(부지런, nng, diligence).
gloss(부진, nng, slump).
gloss(부채, nng, 'fan, debt').
gloss(부처, nng, 'ministry, Buddha').
gloss(부츠, nng, boots).
gloss(부친, nng, 'father, formal').
gloss(부탁, nng, request).
gloss(부패, nng, corruption).
gloss(부품, nng, part).
gloss(부하, nng, subordinate).
gloss(부회장, nng, 'vice chair').
gloss(북, nng, 'north, drum').
gloss(북부, nng, 'the north').
gloss(북쪽, nng, north).
gloss(북측, nng, 'the North').
gloss(분기, nng, quarter).
gloss(분노, nng, rage).
gloss(분단, nng, division).
gloss(분량, nng, amount).
gloss(분류, nng, classification).
gloss(분리, nng, separation).
gloss(분석, nng, analysis).
gloss(분수, nng, 'fountain, fraction').
gloss(분식, nng, 'snack food').
gloss(분실, nng, loss).
gloss(분실물, nng, 'lost property').
gloss(분야, nng, field).
gloss(분위기, nng, atmosphere).
gloss(분쟁, nng, dispute).
gloss(분포, nng, distribution).
gloss(분필, nng, chalk).
gloss(분홍색, nng, pink).
gloss(불가, nng, 'not allowed').
gloss(불가능, nng, impossibility).
gloss(불고기, nng, bulgogi).
gloss(불교, nng, 'Buddhism').
gloss(불구, nng, disregard).
gloss(불규칙, nng, irregularity).
gloss(불균형, nng, imbalance).
gloss(불길, nng, flames).
gloss(불꽃, nng, flame).
gloss(불량, nng, defect).
gloss(불리, nng, disadvantage).
gloss(불만, nng, discontent).
gloss(불만족, nng, dissatisfaction).
gloss(불법, nng, illegality).
gloss(불빛, nng, light).
gloss(불안, nng, anxiety).
gloss(불어, nng, 'French').
gloss(불완전, nng, incompleteness).
gloss(불이익, nng, disadvantage).
gloss(불충분, nng, insufficiency).
gloss(불친절, nng, unkindness).
gloss(불쾌, nng, displeasure).
gloss(불편, nng, discomfort).
gloss(불평, nng, complaint).
gloss(불평등, nng, inequality).
gloss(불필요, nng, needlessness).
gloss(불행, nng, misfortune).
gloss(불확실, nng, uncertainty).
gloss(붉은색, nng, red).
gloss(붓, nng, brush).
gloss(붕괴, nng, collapse).
gloss(뷔페, nng, buffet).
gloss(브랜드, nng, brand).
gloss(브리핑, nng, briefing).
gloss(블라우스, nng, blouse).
gloss(블로그, nng, blog).
gloss(비결, nng, secret).
gloss(비관, nng, pessimism).
gloss(비교, nng, comparison).
gloss(비교적, nng, comparative).
gloss(비극, nng, tragedy).
gloss(비난, nng, blame).
gloss(비누, nng, soap).
gloss(비닐, nng, plastic).
gloss(비디오, nng, video).
gloss(비료, nng, fertiliser).
gloss(비리, nng, corruption).
gloss(비만, nng, obesity).
gloss(비명, nng, scream).
gloss(비밀, nng, secret).
gloss(비밀번호, nng, password).
gloss(비바람, nng, rainstorm).
gloss(비법, nng, 'secret method').
gloss(비빔밥, nng, bibimbap).
gloss(비상, nng, emergency).
gloss(비상구, nng, 'emergency exit').
gloss(비서, nng, secretary).
gloss(비서관, nng, secretary).
gloss(비용, nng, cost).
gloss(비유, nng, metaphor).
gloss(비율, nng, ratio).
gloss(비자, nng, visa).
gloss(비중, nng, 'relative weight').
gloss(비타민, nng, vitamin).
gloss(비판, nng, criticism).
gloss(비판적, nng, critical).
gloss(비행, nng, flight).
gloss(비행기, nng, aeroplane).
gloss(비행장, nng, airfield).
gloss(빈자리, nng, 'empty seat').
gloss(빌딩, nng, building).
gloss(빗, nng, comb).
gloss(빗물, nng, rainwater).
gloss(빗방울, nng, raindrop).
gloss(빚, nng, debt).
gloss(빛, nng, light).
gloss(빛깔, nng, colour).
gloss(빨간색, nng, red).
gloss(빨강, nng, red).
gloss(빨래, nng, laundry).
gloss(빵, nng, bread).
gloss(빵집, nng, bakery).
gloss(뺨, nng, cheek).
gloss(뼈, nng, bone).
gloss(뽀뽀, nng, kiss).
gloss(뿌리, nng, root).
gloss(사거리, nng, crossroads).
gloss(사건, nng, incident).
gloss(사격, nng, shooting).
gloss(사계절, nng, 'four seasons').
gloss(사고, nng, accident).
gloss(사고방식, nng, 'way of thinking').
gloss(사교적, nng, sociable).
gloss(사기, nng, fraud).
gloss(사나이, nng, man).
gloss(사내, nng, 'man, in-house').
gloss(사냥, nng, hunting).
gloss(사례, nng, case).
gloss(사립, nng, 'privately run').
gloss(사막, nng, desert).
gloss(사망, nng, death).
gloss(사망자, nng, 'the dead').
gloss(사면, nng, pardon).
gloss(사무, nng, 'office work').
gloss(사무소, nng, office).
gloss(사무실, nng, office).
gloss(사무직, nng, 'office job').
gloss(사물, nng, object).
gloss(사방, nng, 'all directions').
gloss(사범, nng, 'offender, instructor').
gloss(사법, nng, judiciary).
gloss(사별, nng, bereavement).
gloss(사상, nng, thought).
gloss(사상자, nng, casualties).
gloss(사생활, nng, 'private life').
gloss(사설, nng, 'editorial, private').
gloss(사실, nng, fact).
gloss(사업, nng, business).
gloss(사업가, nng, businessperson).
gloss(사업자, nng, 'business operator').
gloss(사연, nng, story).
gloss(사용법, nng, 'instructions for use').
gloss(사용자, nng, user).
gloss(사우나, nng, sauna).
gloss(사원, nng, employee).
gloss(사월, nng, 'April').
gloss(사위, nng, 'son-in-law').
gloss(사이, nng, between).
gloss(사이다, nng, lemonade).
gloss(사이즈, nng, size).
gloss(사이트, nng, website).
gloss(사인, nng, signature).
gloss(사자, nng, lion).
gloss(사장, nng, 'company head').
gloss(사적, nng, private).
gloss(사전, nng, dictionary).
gloss(사정, nng, circumstances).
gloss(사진관, nng, 'photo studio').
gloss(사진첩, nng, 'photo album').
gloss(사체, nng, corpse).
gloss(사촌, nng, cousin).
gloss(사춘기, nng, puberty).
gloss(사탕, nng, sweet).
gloss(사태, nng, situation).
gloss(사퇴, nng, resignation).
gloss(사투리, nng, dialect).
gloss(사표, nng, 'resignation letter').
gloss(사항, nng, item).
gloss(사형, nng, 'death penalty').
gloss(사회생활, nng, 'social life').
gloss(사회자, nng, 'host, compère').
gloss(사회적, nng, social).
gloss(사흘, nng, 'three days').
gloss(삭제, nng, deletion).
gloss(산길, nng, 'mountain path').
gloss(산꼭대기, nng, 'mountain top').
gloss(산모, nng, 'new mother').
gloss(산불, nng, 'forest fire').
gloss(산소, nng, oxygen).
gloss(산속, nng, 'in the mountains').
gloss(산업, nng, industry).
gloss(산책, nng, walk).
gloss(살, nng, flesh).
gloss(살림, nng, housekeeping).
gloss(살인, nng, murder).
gloss(살해, nng, killing).
gloss(삼거리, nng, 'three-way junction').
gloss(삼겹살, nng, 'pork belly').
gloss(삼계탕, nng, 'ginseng chicken soup').
gloss(삼월, nng, 'March').
gloss(삼촌, nng, uncle).
gloss(상, nng, 'prize, table').
gloss(상관, nng, relation).
gloss(상금, nng, 'prize money').
gloss(상담, nng, counselling).
gloss(상담실, nng, 'counselling room').
gloss(상담원, nng, adviser).
gloss(상당, nng, considerable).
gloss(상대, nng, opponent).
gloss(상대방, nng, 'other party').
gloss(상대적, nng, relative).
gloss(상대편, nng, 'other side').
gloss(상류, nng, 'upper reaches, upper class').
gloss(상반기, nng, 'first half of the year').
gloss(상봉, nng, reunion).
gloss(상사, nng, boss).
gloss(상상, nng, imagination).
gloss(상상력, nng, imagination).
gloss(상습, nng, habitual).
gloss(상승, nng, rise).
gloss(상식, nng, 'common sense').
gloss(상업, nng, commerce).
gloss(상영, nng, screening).
gloss(상원, nng, senate).
gloss(상위, nng, 'upper rank').
gloss(상의, nng, consultation).
gloss(상인, nng, merchant).
gloss(상자, nng, box).
gloss(상점, nng, shop).
gloss(상주, nng, residing).
gloss(상징, nng, symbol).
gloss(상처, nng, wound).
gloss(상추, nng, lettuce).
gloss(상태, nng, state).
gloss(상품, nng, goods).
gloss(상하, nng, 'top and bottom').
gloss(상황, nng, situation).
gloss(새, nng, bird).
gloss(새끼, nng, 'young animal').
gloss(새벽, nng, dawn).
gloss(새엄마, nng, stepmother).
gloss(새우, nng, prawn).
gloss(새집, nng, 'new house, nest').
gloss(새해, nng, 'new year').
gloss(색, nng, colour).
gloss(색깔, nng, colour).
gloss(샌드위치, nng, sandwich).
gloss(샌들, nng, sandals).
gloss(생, nng, life).
gloss(생기, nng, vitality).
gloss(생김새, nng, looks).
gloss(생년월일, nng, 'date of birth').
gloss(생략, nng, omission).
gloss(생머리, nng, 'straight hair').
gloss(생명, nng, life).
gloss(생물, nng, 'living thing').
gloss(생방송, nng, 'live broadcast').
gloss(생산, nng, production).
gloss(생산량, nng, output).
gloss(생선, nng, fish).
gloss(생신, nng, 'birthday.HON').
gloss(생일, nng, birthday).
gloss(생전, nng, lifetime).
gloss(생존, nng, survival).
gloss(생존자, nng, survivor).
gloss(생태, nng, ecology).
gloss(생활, nng, 'daily life').
gloss(생활비, nng, 'living costs').
gloss(생활용품, nng, 'household goods').
gloss(샤워, nng, shower).
gloss(샴푸, nng, shampoo).
gloss(서, nng, west).
gloss(서랍, nng, drawer).
gloss(서로, nng, 'each other').
gloss(서류, nng, document).
gloss(서명, nng, signature).
gloss(서민, nng, 'common people').
gloss(서방, nng, 'the West').
gloss(서부, nng, 'western part').
gloss(서비스, nng, service).
gloss(서양, nng, 'the West').
gloss(서양인, nng, 'Westerner').
gloss(서적, nng, books).
gloss(서점, nng, bookshop).
gloss(서쪽, nng, west).
gloss(석방, nng, release).
gloss(석유, nng, petroleum).
gloss(선, nng, line).
gloss(선거, nng, election).
gloss(선고, nng, sentencing).
gloss(선글라스, nng, sunglasses).
gloss(선두, nng, lead).
gloss(선명, nng, clarity).
gloss(선물, nng, gift).
gloss(선박, nng, ship).
gloss(선반, nng, shelf).
gloss(선발, nng, selection).
gloss(선배, nng, 'one''s senior').
gloss(선생님, nng, 'teacher, respectful').
gloss(선선, nng, coolness).
gloss(선수, nng, athlete).
gloss(선약, nng, 'prior engagement').
gloss(선언, nng, declaration).
gloss(선원, nng, sailor).
gloss(선전, nng, publicity).
gloss(선정, nng, selection).
gloss(선진, nng, advanced).
gloss(선진국, nng, 'developed country').
gloss(선출, nng, election).
gloss(선택, nng, choice).
gloss(선풍기, nng, 'electric fan').
gloss(선호, nng, preference).
gloss(설, nng, 'Lunar New Year').
gloss(설거지, nng, 'washing-up').
gloss(설계, nng, design).
gloss(설날, nng, 'Lunar New Year''s Day').
gloss(설득, nng, persuasion).
gloss(설렁탕, nng, 'ox bone soup').
gloss(설립, nng, founding).
gloss(설명, nng, explanation).
gloss(설명서, nng, manual).
gloss(설문, nng, survey).
gloss(설문지, nng, questionnaire).
gloss(설비, nng, equipment).
gloss(설사, nng, diarrhoea).
gloss(설정, nng, setting).
gloss(설치, nng, installation).
gloss(설탕, nng, sugar).
gloss(섬, nng, island).
gloss(섭씨, nng, 'Celsius').
gloss(섭취, nng, intake).
gloss(성, nng, 'castle, surname').
gloss(성격, nng, personality).
gloss(성공, nng, success).
gloss(성공적, nng, successful).
gloss(성과, nng, result).
gloss(성능, nng, performance).
gloss(성당, nng, 'Catholic church').
gloss(성립, nng, establishment).
gloss(성매매, nng, prostitution).
gloss(성명, nng, 'statement, name').
gloss(성별, nng, sex).
gloss(성분, nng, ingredient).
gloss(성숙, nng, maturity).
gloss(성실, nng, diligence).
gloss(성인, nng, adult).
gloss(성장, nng, growth).
gloss(성적, nng, grades).
gloss(성적표, nng, 'report card').
gloss(성질, nng, temper).
gloss(성추행, nng, molestation).
gloss(성폭력, nng, 'sexual violence').
gloss(성폭행, nng, 'sexual assault').
gloss(성함, nng, 'name.HON').
gloss(성향, nng, tendency).
gloss(세계적, nng, worldwide).
gloss(세계화, nng, globalisation).
gloss(세균, nng, germ).
gloss(세금, nng, tax).
gloss(세기, nng, century).
gloss(세대, nng, generation).
gloss(세력, nng, force).
gloss(세로, nng, 'length, vertical').
gloss(세모, nng, triangle).
gloss(세미나, nng, seminar).
gloss(세배, nng, 'New Year''s bow').
gloss(세상, nng, world).
gloss(세수, nng, 'washing one''s face').
gloss(세월, nng, years).
gloss(세일, nng, sale).
gloss(세제, nng, detergent).
gloss(세차, nng, 'car wash').
gloss(세척, nng, washing).
gloss(세탁, nng, laundering).
gloss(세탁기, nng, 'washing machine').
gloss(세탁물, nng, laundry).
gloss(세탁소, nng, 'dry cleaner''s').
gloss(세트, nng, set).
gloss(센터, nng, centre).
gloss(셋째, nng, third).
gloss(셔츠, nng, shirt).
gloss(소, nng, cow).
gloss(소감, nng, impressions).
gloss(소개, nng, introduction).
gloss(소개팅, nng, 'blind date').
gloss(소고기, nng, beef).
gloss(소규모, nng, 'small scale').
gloss(소극장, nng, 'small theatre').
gloss(소극적, nng, passive).
gloss(소금, nng, salt).
gloss(소금물, nng, 'salt water').
gloss(소나기, nng, shower).
gloss(소나무, nng, pine).
gloss(소녀, nng, girl).
gloss(소년, nng, boy).
gloss(소독, nng, disinfection).
gloss(소독약, nng, disinfectant).
gloss(소동, nng, commotion).
gloss(소득, nng, income).
gloss(소름, nng, 'goose bumps').
gloss(소리, nng, sound).
gloss(소매, nng, 'sleeve, retail').
gloss(소문, nng, rumour).
gloss(소방, nng, firefighting).
gloss(소방관, nng, firefighter).
gloss(소방서, nng, 'fire station').
gloss(소방차, nng, 'fire engine').
gloss(소변, nng, urine).
gloss(소비, nng, consumption).
gloss(소비자, nng, consumer).
gloss(소설, nng, novel).
gloss(소설가, nng, novelist).
gloss(소설책, nng, novel).
gloss(소속, nng, affiliation).
gloss(소속사, nng, 'talent agency').
gloss(소송, nng, lawsuit).
gloss(소수, nng, 'minority, decimal').
gloss(소스, nng, sauce).
gloss(소시지, nng, sausage).
gloss(소식, nng, news).
gloss(소아과, nng, paediatrics).
gloss(소요, nng, 'time or cost needed').
gloss(소용, nng, use).
gloss(소원, nng, wish).
gloss(소유, nng, ownership).
gloss(소음, nng, noise).
gloss(소장, nng, director).
gloss(소재, nng, material).
gloss(소주, nng, soju).
gloss(소지자, nng, holder).
gloss(소지품, nng, belongings).
gloss(소통, nng, communication).
gloss(소파, nng, sofa).
gloss(소포, nng, parcel).
gloss(소풍, nng, picnic).
gloss(소행, nng, doing).
gloss(소형, nng, 'small size').
gloss(소홀, nng, neglect).
gloss(소화, nng, digestion).
gloss(소화제, nng, 'indigestion medicine').
gloss(소환, nng, summons).
gloss(속, nng, inside).
gloss(속눈썹, nng, eyelash).
gloss(속담, nng, proverb).
gloss(속도, nng, speed).
gloss(속마음, nng, 'true feelings').
gloss(속상, nng, upset).
gloss(속셈, nng, 'ulterior motive').
gloss(속옷, nng, underwear).
gloss(손가락, nng, finger).
gloss(손가방, nng, handbag).
gloss(손길, nng, touch).
gloss(손끝, nng, fingertip).
gloss(손녀, nng, granddaughter).
gloss(손등, nng, 'back of the hand').
gloss(손목, nng, wrist).
gloss(손목시계, nng, wristwatch).
gloss(손바닥, nng, palm).
gloss(손발, nng, 'hands and feet').
gloss(손뼉, nng, clap).
gloss(손상, nng, damage).
gloss(손수건, nng, handkerchief).
gloss(손자, nng, grandson).
gloss(손잡이, nng, handle).
gloss(손질, nng, trimming).
gloss(손톱, nng, fingernail).
gloss(손해, nng, loss).
gloss(솔로, nng, solo).
gloss(솜, nng, cotton).
gloss(솜씨, nng, skill).
gloss(송별회, nng, 'farewell party').
gloss(송아지, nng, calf).
gloss(송이, nng, 'bunch, blossom').
gloss(송치, nng, referral).
gloss(송편, nng, 'half-moon rice cake').
gloss(쇠, nng, iron).
gloss(쇠고기, nng, beef).
gloss(쇼, nng, show).
gloss(쇼핑, nng, shopping).
gloss(쇼핑몰, nng, 'shopping mall').
gloss(쇼핑센터, nng, 'shopping centre').
gloss(수, nng, number).
gloss(수감, nng, imprisonment).
gloss(수강, nng, 'taking a course').
gloss(수건, nng, towel).
gloss(수고, nng, effort).
gloss(수년, nng, 'several years').
gloss(수능, nng, 'college entrance exam').
gloss(수다, nng, chatter).
gloss(수단, nng, means).
gloss(수도, nng, 'capital, water supply').
gloss(수도권, nng, 'capital area').
gloss(수도꼭지, nng, tap).
gloss(수돗물, nng, 'tap water').
gloss(수동적, nng, passive).
gloss(수량, nng, quantity).
gloss(수리, nng, repair).
gloss(수리비, nng, 'repair cost').
gloss(수면, nng, sleep).
gloss(수면제, nng, 'sleeping pill').
gloss(수명, nng, lifespan).
gloss(수박, nng, watermelon).
gloss(수법, nng, method).
gloss(수비, nng, defence).
gloss(수비수, nng, defender).
gloss(수사, nng, investigation).
gloss(수상, nng, 'winning a prize').
gloss(수색, nng, search).
gloss(수석, nng, 'top, chief').
gloss(수선, nng, mending).
gloss(수속, nng, formalities).
gloss(수수께끼, nng, riddle).
gloss(수수료, nng, fee).
gloss(수술, nng, surgery).
gloss(수습, nng, settling).
gloss(수신, nng, reception).
gloss(수업, nng, class).
gloss(수영, nng, swimming).
gloss(수영복, nng, swimsuit).
gloss(수영장, nng, 'swimming pool').
gloss(수요, nng, demand).
gloss(수요일, nng, 'Wednesday').
gloss(수용, nng, acceptance).
gloss(수위, nng, level).
gloss(수익, nng, profit).
gloss(수입, nng, 'income, import').
gloss(수입품, nng, 'imported goods').
gloss(수저, nng, 'spoon and chopsticks').
gloss(수정, nng, revision).
gloss(수준, nng, level).
gloss(수집, nng, collection).
gloss(수첩, nng, 'pocket notebook').
gloss(수출, nng, export).
gloss(수치, nng, figure).
gloss(수표, nng, cheque).
gloss(수학, nng, mathematics).
gloss(수행, nng, 'carrying out').
gloss(수험, nng, 'taking an exam').
gloss(수확, nng, harvest).
gloss(숙녀, nng, lady).
gloss(숙박, nng, lodging).
gloss(숙박비, nng, 'room charge').
gloss(숙소, nng, lodging).
gloss(숙제, nng, homework).
gloss(순, nng, order).
gloss(순간, nng, moment).
gloss(순간적, nng, momentary).
gloss(순두부찌개, nng, 'soft tofu stew').
gloss(순서, nng, order).
gloss(순수, nng, purity).
gloss(순식간, nng, instant).
gloss(순위, nng, ranking).
gloss(순진, nng, innocence).
gloss(순환, nng, circulation).
gloss(숟가락, nng, spoon).
gloss(술, nng, alcohol).
gloss(술병, nng, 'liquor bottle').
gloss(술자리, nng, 'drinking party').
gloss(술잔, nng, 'wine glass').
gloss(술집, nng, bar).
gloss(숨, nng, breath).
gloss(숨소리, nng, 'sound of breathing').
gloss(숫자, nng, number).
gloss(숲, nng, forest).
gloss(슈퍼, nng, supermarket).
gloss(슈퍼마켓, nng, supermarket).
gloss(슛, nng, shot).
gloss(스님, nng, monk).
gloss(스마트, nng, smart).
gloss(스마트폰, nng, smartphone).
gloss(스스로, nng, oneself).
gloss(스승, nng, teacher).
gloss(스웨터, nng, sweater).
gloss(스위치, nng, switch).
gloss(스카프, nng, scarf).
gloss(스커트, nng, skirt).
gloss(스케이트, nng, skate).
gloss(스케이팅, nng, skating).
gloss(스케줄, nng, schedule).
gloss(스키, nng, skiing).
gloss(스키장, nng, 'ski resort').
gloss(스타, nng, star).
gloss(스타일, nng, style).
gloss(스타킹, nng, stockings).
gloss(스탠드, nng, 'desk lamp').
gloss(스튜디오, nng, studio).
gloss(스트레스, nng, stress).
gloss(스파게티, nng, spaghetti).
gloss(스팸, nng, spam).
gloss(스포츠, nng, sport).
gloss(스피커, nng, speaker).
gloss(슬리퍼, nng, slippers).
gloss(슬픔, nng, sadness).
gloss(습관, nng, habit).
gloss(습기, nng, damp).
gloss(습도, nng, humidity).
gloss(승, nng, win).
gloss(승객, nng, passenger).
gloss(승낙, nng, consent).
gloss(승리, nng, victory).
gloss(승무원, nng, crew).
gloss(승부, nng, contest).
gloss(승용차, nng, car).
gloss(승인, nng, approval).
gloss(승점, nng, points).
gloss(승진, nng, promotion).
gloss(승차, nng, boarding).
gloss(승차권, nng, ticket).
gloss(승패, nng, 'victory or defeat').
gloss(시, nng, 'poem, city').
gloss(시각, nng, 'time, view').
gloss(시간대, nng, 'time slot').
gloss(시간표, nng, timetable).
gloss(시계, nng, clock).
gloss(시골, nng, countryside).
gloss(시금치, nng, spinach).
gloss(시기, nng, period).
gloss(시내, nng, downtown).
gloss(시내버스, nng, 'city bus').
gloss(시대, nng, era).
gloss(시댁, nng, 'husband''s family').
gloss(시도, nng, attempt).
gloss(시디, nng, 'compact disc').
gloss(시력, nng, eyesight).
gloss(시리즈, nng, series).
gloss(시멘트, nng, cement).
gloss(시민, nng, citizen).
gloss(시부모, nng, 'husband''s parents').
gloss(시비, nng, quarrel).
gloss(시상식, nng, 'award ceremony').
gloss(시선, nng, gaze).
gloss(시설, nng, facility).
gloss(시스템, nng, system).
gloss(시신, nng, 'dead body').
gloss(시아버지, nng, 'husband''s father').
gloss(시야, nng, 'field of view').
gloss(시어머니, nng, 'mother-in-law').
gloss(시외, nng, 'out of town').
gloss(시외버스, nng, 'intercity bus').
gloss(시월, nng, 'October').
gloss(시위, nng, protest).
gloss(시위대, nng, protesters).
gloss(시인, nng, poet).
gloss(시일, nng, 'time, date').
gloss(시절, nng, days).
gloss(시점, nng, 'point in time').
gloss(시정, nng, correction).
gloss(시중, nng, 'the market').
gloss(시즌, nng, season).
gloss(시집, nng, 'husband''s family, book of poems').
gloss(시청, nng, 'city hall, viewing').
gloss(시청률, nng, 'viewer ratings').
gloss(시청자, nng, viewer).
gloss(시트, nng, sheet).
gloss(시합, nng, match).
gloss(시행, nng, enforcement).
gloss(시험, nng, exam).
gloss(시험지, nng, 'exam paper').
gloss(식, nng, ceremony).
gloss(식구, nng, 'family member').
gloss(식기, nng, tableware).
gloss(식당, nng, restaurant).
gloss(식당가, nng, 'restaurant area').
gloss(식량, nng, 'food supply').
gloss(식료품, nng, groceries).
gloss(식물, nng, plant).
gloss(식민지, nng, colony).
gloss(식비, nng, 'food costs').
gloss(식빵, nng, 'sliced bread').
gloss(식사, nng, meal).
gloss(식사량, nng, 'amount eaten').
gloss(식욕, nng, appetite).
gloss(식용유, nng, 'cooking oil').
gloss(식중독, nng, 'food poisoning').
gloss(식초, nng, vinegar).
gloss(식탁, nng, 'dining table').
gloss(식품, nng, food).
gloss(식품점, nng, grocery).
gloss(식후, nng, 'after a meal').
gloss(신, nng, god).
gloss(신경, nng, nerve).
gloss(신고, nng, report).
gloss(신규, nng, new).
gloss(신념, nng, conviction).
gloss(신도, nng, believer).
gloss(신랑, nng, groom).
gloss(신뢰, nng, trust).
gloss(신맛, nng, sourness).
gloss(신문, nng, newspaper).
gloss(신문사, nng, 'newspaper company').
gloss(신문지, nng, newsprint).
gloss(신발, nng, shoes).
gloss(신부, nng, bride).
gloss(신분, nng, status).
gloss(신분증, nng, 'ID card').
gloss(신비, nng, mystery).
gloss(신사, nng, gentleman).
gloss(신상품, nng, 'new goods').
gloss(신세, nng, indebtedness).
gloss(신세대, nng, 'new generation').
gloss(신앙, nng, faith).
gloss(신용, nng, credit).
gloss(신원, nng, identity).
gloss(신인, nng, newcomer).
gloss(신입, nng, newcomer).
gloss(신입생, nng, 'new student').
gloss(신제품, nng, 'new product').
gloss(신중, nng, prudence).
gloss(신청, nng, application).
gloss(신청서, nng, 'application form').
gloss(신체, nng, body).
gloss(신체적, nng, physical).
gloss(신탁, nng, trust).
gloss(신하, nng, subject).
gloss(신호, nng, signal).
gloss(신호등, nng, 'traffic light').
gloss(신혼, nng, 'newly wed').
gloss(신혼부부, nng, newlyweds).
gloss(신혼여행, nng, honeymoon).
gloss(신화, nng, myth).
gloss(실, nng, thread).
gloss(실감, nng, 'real feeling').
gloss(실내, nng, indoors).
gloss(실력, nng, skill).
gloss(실례, nng, discourtesy).
gloss(실망, nng, disappointment).
gloss(실무, nng, 'practical work').
gloss(실수, nng, mistake).
gloss(실습, nng, 'practical training').
gloss(실시, nng, 'carrying out').
gloss(실시간, nng, 'real time').
gloss(실업, nng, unemployment).
gloss(실용적, nng, practical).
gloss(실장, nng, 'office head').
gloss(실적, nng, results).
gloss(실제, nng, reality).
gloss(실종, nng, disappearance).
gloss(실종자, nng, 'missing person').
gloss(실질, nng, substance).
gloss(실천, nng, practice).
gloss(실체, nng, substance).
gloss(실패, nng, failure).
gloss(실행, nng, execution).
gloss(실험, nng, experiment).
gloss(실현, nng, realisation).
gloss(실화, nng, 'true story').
gloss(싫증, nng, 'being tired of something').
gloss(심경, nng, feelings).
gloss(심리, nng, psychology).
gloss(심리적, nng, psychological).
gloss(심부름, nng, errand).
gloss(심사, nng, screening).
gloss(심의, nng, deliberation).
gloss(심장, nng, heart).
gloss(심정, nng, feelings).
gloss(심판, nng, referee).
gloss(십상, nng, 'just right, likely').
gloss(십이월, nng, 'December').
gloss(십일월, nng, 'November').
gloss(싸구려, nng, 'cheap thing').
gloss(싸움, nng, fight).
gloss(싹, nng, sprout).
gloss(싼값, nng, 'low price').
gloss(쌀, nng, rice).
gloss(쌍, nng, pair).
gloss(쌍둥이, nng, twins).
gloss(썰매, nng, sledge).
gloss(썸, nng, flirtation).
gloss(쓰기, nng, writing).
gloss(쓰레기, nng, rubbish).
gloss(쓰레기통, nng, 'rubbish bin').
gloss(쓴맛, nng, bitterness).
gloss(씨, nng, seed).
gloss(씨름, nng, 'Korean wrestling').
gloss(씨앗, nng, seed).
gloss(아가, nng, baby).
gloss(아가씨, nng, 'young lady').
gloss(아기, nng, baby).
gloss(아까, nng, 'a while ago').
gloss(아나운서, nng, announcer).
gloss(아내, nng, wife).
gloss(아동, nng, child).
gloss(아드님, nng, 'son, respectful').
gloss(아들, nng, son).
gloss(아래, nng, below).
gloss(아래쪽, nng, 'lower side').
gloss(아래층, nng, downstairs).
gloss(아랫사람, nng, junior).
gloss(아랫집, nng, 'house below').
gloss(아르바이트, nng, 'part-time job').
gloss(아무것, nng, anything).
gloss(아버님, nng, 'father.HON').
gloss(아빠, nng, dad).
gloss(아쉬움, nng, regret).
gloss(아이돌, nng, idol).
gloss(아이디어, nng, idea).
gloss(아이스크림, nng, 'ice cream').
gloss(아저씨, nng, mister).
gloss(아주머니, nng, madam).
gloss(아줌마, nng, auntie).
gloss(아침밥, nng, breakfast).
gloss(아침저녁, nng, 'morning and evening').
gloss(아파트, nng, apartment).
gloss(아픔, nng, pain).
gloss(아홉째, nng, ninth).
gloss(악, nng, evil).
gloss(악기, nng, 'musical instrument').
gloss(악몽, nng, nightmare).
gloss(악수, nng, handshake).
gloss(악취, nng, stench).
gloss(악화, nng, worsening).
gloss(안개, nng, fog).
gloss(안건, nng, 'agenda item').
gloss(안경, nng, glasses).
gloss(안과, nng, 'eye clinic').
gloss(안내, nng, guidance).
gloss(안내문, nng, notice).
gloss(안내서, nng, guidebook).
gloss(안내소, nng, 'information desk').
gloss(안내원, nng, guide).
gloss(안내판, nng, 'information board').
gloss(안녕, nng, 'peace, hello').
gloss(안방, nng, 'main bedroom').
gloss(안보, nng, security).
gloss(안부, nng, regards).
gloss(안색, nng, complexion).
gloss(안심, nng, relief).
gloss(안약, nng, 'eye drops').
gloss(안전, nng, safety).
gloss(안전띠, nng, 'seat belt').
gloss(안정, nng, stability).
gloss(안주, nng, 'bar snack').
gloss(안쪽, nng, inside).
gloss(안타, nng, 'base hit').
gloss(안팎, nng, 'in and out').
gloss(알, nng, egg).
gloss(알람, nng, alarm).
gloss(알레르기, nng, allergy).
gloss(알코올, nng, alcohol).
gloss(암, nng, cancer).
gloss(암기, nng, memorising).
gloss(암살, nng, assassination).
gloss(압력, nng, pressure).
gloss(압박, nng, pressure).
gloss(압수, nng, seizure).
gloss(앞길, nng, 'road ahead').
gloss(앞날, nng, future).
gloss(앞뒤, nng, 'front and back').
gloss(앞머리, nng, fringe).
gloss(앞바다, nng, 'offshore waters').
gloss(앞집, nng, 'house in front').
gloss(앞쪽, nng, front).
gloss(애, nng, child).
gloss(애기, nng, baby).
gloss(애완동물, nng, pet).
gloss(애인, nng, sweetheart).
gloss(애정, nng, affection).
gloss(애초, nng, outset).
gloss(액세서리, nng, accessory).
gloss(액수, nng, amount).
gloss(액자, nng, 'picture frame').
gloss(액체, nng, liquid).
gloss(앨범, nng, album).
gloss(야간, nng, 'night-time').
gloss(야경, nng, 'night view').
gloss(야구, nng, baseball).
gloss(야근, nng, 'working late').
gloss(야단, nng, 'fuss, scolding').
gloss(야당, nng, 'opposition party').
gloss(야외, nng, outdoors).
gloss(야채, nng, vegetable).
gloss(약, nng, medicine).
gloss(약간, nng, 'a little').
gloss(약국, nng, pharmacy).
gloss(약도, nng, 'sketch map').
gloss(약물, nng, drug).
gloss(약사, nng, pharmacist).
gloss(약속, nng, 'promise, appointment').
gloss(약점, nng, weakness).
gloss(약품, nng, medicines).
gloss(약혼, nng, engagement).
gloss(약혼녀, nng, 'fiancée').
gloss(약혼자, nng, 'fiancé').
gloss(얌전, nng, modesty).
gloss(양, nng, 'amount, sheep').
gloss(양국, nng, 'both countries').
gloss(양념, nng, seasoning).
gloss(양력, nng, 'solar calendar').
gloss(양말, nng, socks).
gloss(양반, nng, nobleman).
gloss(양배추, nng, cabbage).
gloss(양보, nng, yielding).
gloss(양복, nng, suit).
gloss(양산, nng, parasol).
gloss(양성, nng, 'training, positive').
gloss(양식, nng, 'style, form').
gloss(양심, nng, conscience).
gloss(양옆, nng, 'both sides').
gloss(양쪽, nng, 'both sides').
gloss(양측, nng, 'both sides').
gloss(양치질, nng, 'brushing one''s teeth').
gloss(양파, nng, onion).
gloss(얘기, nng, talk).
gloss(어깨, nng, shoulder).
gloss(어둠, nng, darkness).
gloss(어려움, nng, difficulty).
gloss(어르신, nng, 'elder.HON').
gloss(어른, nng, adult).
gloss(어린아이, nng, 'small child').
gloss(어린애, nng, 'little child').
gloss(어린이, nng, child).
gloss(어린이집, nng, nursery).
gloss(어머님, nng, 'mother.HON').
gloss(어미, nng, 'mother animal').
gloss(어저께, nng, yesterday).
gloss(어젯밤, nng, 'last night').
gloss(어휘, nng, vocabulary).
gloss(억양, nng, intonation).
gloss(언급, nng, mention).
gloss(언니, nng, 'older sister').
gloss(언덕, nng, hill).
gloss(언론, nng, 'the press').
gloss(언론사, nng, 'news outlet').
gloss(언어, nng, language).
gloss(얼굴, nng, face).
gloss(얼룩, nng, stain).
gloss(얼마, nng, 'how much').
gloss(얼마간, nng, 'somewhat, a while').
gloss(얼음, nng, ice).
gloss(엄격, nng, strictness).
gloss(엄마, nng, mum).
gloss(업계, nng, industry).
gloss(업무, nng, duties).
gloss(업자, nng, trader).
gloss(업적, nng, achievement).
gloss(업체, nng, firm).
gloss(엉덩이, nng, buttocks).
gloss(엉망, nng, mess).
gloss(엉터리, nng, nonsense).
gloss(엊그제, nng, 'a few days ago').
gloss(에너지, nng, energy).
gloss(에스컬레이터, nng, escalator).
gloss(에어컨, nng, 'air conditioner').
gloss(엔진, nng, engine).
gloss(엔터테인먼트, nng, entertainment).
gloss(엘리베이터, nng, lift).
gloss(여, nng, female).
gloss(여가, nng, leisure).
gloss(여객기, nng, airliner).
gloss(여객선, nng, ferry).
gloss(여건, nng, conditions).
gloss(여고, nng, 'girls'' high school').
gloss(여관, nng, inn).
gloss(여권, nng, passport).
gloss(여기저기, nng, 'here and there').
gloss(여당, nng, 'ruling party').
gloss(여대생, nng, 'female student').
gloss(여덟째, nng, eighth).
gloss(여동생, nng, 'younger sister').
gloss(여드름, nng, pimple).
gloss(여럿, nng, many).
gloss(여론, nng, 'public opinion').
gloss(여름철, nng, summertime).
gloss(여름휴가, nng, 'summer holiday').
gloss(여배우, nng, actress).
gloss(여부, nng, 'whether or not').
gloss(여사, nng, 'Madam').
gloss(여섯째, nng, sixth).
gloss(여성, nng, woman).
gloss(여야, nng, 'ruling and opposition parties').
gloss(여유, nng, 'time to spare').
gloss(여인, nng, woman).
gloss(여친, nng, girlfriend).
gloss(여학생, nng, schoolgirl).
gloss(여행가, nng, traveller).
gloss(여행사, nng, 'travel agency').
gloss(여행지, nng, destination).
gloss(역, nng, 'station, role').
gloss(역대, nng, 'all-time').
gloss(역사가, nng, historian).
gloss(역사상, nng, 'in history').
gloss(역사적, nng, historic).
gloss(역할, nng, role).
gloss(연, nng, 'kite, year').
gloss(연간, nng, annual).
gloss(연결, nng, connection).
gloss(연고, nng, 'ointment, ties').
gloss(연관, nng, connection).
gloss(연구, nng, research).
gloss(연구소, nng, 'research institute').
gloss(연구실, nng, 'laboratory, study').
gloss(연구원, nng, researcher).
gloss(연구자, nng, researcher).
gloss(연극, nng, play).
gloss(연금, nng, pension).
gloss(연기, nng, 'acting, smoke').
gloss(연기자, nng, actor).
gloss(연도, nng, year).
gloss(연두색, nng, 'light green').
gloss(연락, nng, contact).
gloss(연락처, nng, 'contact details').
gloss(연령, nng, age).
gloss(연말, nng, 'year end').
gloss(연못, nng, pond).
gloss(연방, nng, federation).
gloss(연봉, nng, 'annual salary').
gloss(연설, nng, speech).
gloss(연세, nng, 'age.HON').
gloss(연속, nng, series).
gloss(연습, nng, practice).
gloss(연습생, nng, trainee).
gloss(연애, nng, dating).
gloss(연예, nng, entertainment).
gloss(연예인, nng, entertainer).
gloss(연인, nng, lover).
gloss(연장, nng, extension).
gloss(연주, nng, 'playing music').
gloss(연주회, nng, concert).
gloss(연체, nng, arrears).
gloss(연체료, nng, 'late fee').
gloss(연출, nng, directing).
gloss(연탄, nng, 'coal briquette').
gloss(연필, nng, pencil).
gloss(연합, nng, union).
gloss(연휴, nng, 'long holiday').
gloss(열, nng, 'heat, fever').
gloss(열기, nng, heat).
gloss(열매, nng, fruit).
gloss(열쇠, nng, key).
gloss(열쇠고리, nng, 'key ring').
gloss(열애, nng, romance).
gloss(열정, nng, passion).
gloss(열중, nng, absorption).
gloss(열째, nng, tenth).
gloss(열차, nng, train).
gloss(열흘, nng, 'ten days').
gloss(염색, nng, dyeing).
gloss(엽서, nng, postcard).
gloss(영, nng, zero).
gloss(영감, nng, inspiration).
gloss(영리, nng, 'cleverness, profit').
gloss(영상, nng, video).
gloss(영수증, nng, receipt).
gloss(영양, nng, nutrition).
gloss(영양소, nng, nutrient).
gloss(영양제, nng, supplement).
gloss(영어, nng, 'English').
gloss(영업, nng, business).
gloss(영역, nng, area).
gloss(영웅, nng, hero).
gloss(영원, nng, eternity).
gloss(영입, nng, recruitment).
gloss(영장, nng, warrant).
gloss(영토, nng, territory).
gloss(영하, nng, 'below zero').
gloss(영향, nng, influence).
gloss(영향력, nng, influence).
gloss(영혼, nng, soul).
gloss(영화감독, nng, 'film director').
gloss(영화관, nng, cinema).
gloss(영화배우, nng, 'film actor').
gloss(영화제, nng, 'film festival').
gloss(옆, nng, side).
gloss(옆집, nng, 'next door').
gloss(예, nng, example).
gloss(예감, nng, hunch).
gloss(예고, nng, notice).
gloss(예금, nng, deposit).
gloss(예능, nng, entertainment).
gloss(예매, nng, 'advance booking').
gloss(예물, nng, 'wedding gift').
gloss(예방, nng, prevention).
gloss(예보, nng, forecast).
gloss(예비, nng, reserve).
gloss(예산, nng, budget).
gloss(예상, nng, expectation).
gloss(예선, nng, qualifier).
gloss(예술, nng, art).
gloss(예술가, nng, artist).
gloss(예술적, nng, artistic).
gloss(예습, nng, 'preparing a lesson').
gloss(예식장, nng, 'wedding hall').
gloss(예약, nng, reservation).
gloss(예외, nng, exception).
gloss(예의, nng, manners).
gloss(예전, nng, 'the past').
gloss(예절, nng, manners).
gloss(예정, nng, plan).
gloss(예측, nng, prediction).
gloss(옛날, nng, 'old days').
gloss(옛날이야기, nng, 'old tale').
gloss(오늘날, nng, nowadays).
gloss(오락, nng, amusement).
gloss(오락실, nng, arcade).
gloss(오래간만, nng, 'after a long time').
gloss(오래전, nng, 'long ago').
gloss(오랜만, nng, 'after a long time').
gloss(오랫동안, nng, 'for a long time').
gloss(오렌지, nng, orange).
gloss(오른발, nng, 'right foot').
gloss(오른손, nng, 'right hand').
gloss(오른쪽, nng, 'right side').
gloss(오른편, nng, 'right side').
gloss(오리, nng, duck).
gloss(오만, nng, arrogance).
gloss(오빠, nng, 'older brother').
gloss(오염, nng, pollution).
gloss(오월, nng, 'May').
gloss(오이, nng, cucumber).
gloss(오전, nng, morning).
gloss(오징어, nng, squid).
gloss(오케스트라, nng, orchestra).
gloss(오토바이, nng, motorbike).
gloss(오페라, nng, opera).
gloss(오피스텔, nng, 'studio flat').
gloss(오해, nng, misunderstanding).
gloss(오후, nng, afternoon).
gloss(옥수수, nng, maize).
gloss(온난, nng, warmth).
gloss(온도, nng, temperature).
gloss(온라인, nng, online).
gloss(온몸, nng, 'whole body').
gloss(온종일, nng, 'all day').
gloss(온천, nng, 'hot spring').
gloss(올, nng, 'this year').
gloss(올림, nng, 'yours sincerely').
gloss(올림픽, nng, 'Olympics').
gloss(올여름, nng, 'this summer').
gloss(올해, nng, 'this year').
gloss(옷감, nng, fabric).
gloss(옷걸이, nng, hanger).
gloss(옷장, nng, wardrobe).
gloss(옷차림, nng, attire).
gloss(와이셔츠, nng, 'dress shirt').
gloss(와인, nng, wine).
gloss(완료, nng, completion).
gloss(완벽, nng, perfection).
gloss(완성, nng, completion).
gloss(완전, nng, completeness).
gloss(완화, nng, easing).
gloss(왕, nng, king).
gloss(왕권, nng, 'royal power').
gloss(왕복, nng, 'round trip').
gloss(왕자, nng, prince).
gloss(왕조, nng, dynasty).
gloss(외갓집, nng, 'home of mother''s parents').
gloss(외과, nng, surgery).
gloss(외곽, nng, outskirts).
gloss(외교, nng, diplomacy).
gloss(외교관, nng, diplomat).
gloss(외국, nng, 'foreign country').
gloss(외국어, nng, 'foreign language').
gloss(외국인, nng, foreigner).
gloss(외로움, nng, loneliness).
gloss(외면, nng, 'turning away, exterior').
gloss(외모, nng, looks).
gloss(외박, nng, 'staying out overnight').
gloss(외부, nng, outside).
gloss(외삼촌, nng, 'mother''s brother').
gloss(외숙모, nng, 'wife of mother''s brother').
gloss(외식, nng, 'eating out').
gloss(외신, nng, 'foreign press').
gloss(외아들, nng, 'only son').
gloss(외출, nng, 'going out').
gloss(외출복, nng, 'outdoor clothes').
gloss(외투, nng, overcoat).
gloss(외할머니, nng, 'mother''s mother').
gloss(외할아버지, nng, 'mother''s father').
gloss(외환, nng, 'foreign exchange').
gloss(왼발, nng, 'left foot').
gloss(왼손, nng, 'left hand').
gloss(왼쪽, nng, 'left side').
gloss(왼편, nng, 'left side').
gloss(요, nng, 'floor mattress').
gloss(요가, nng, yoga).
gloss(요구, nng, demand).
gloss(요구르트, nng, yoghurt).
gloss(요금, nng, fee).
gloss(요란, nng, commotion).
gloss(요리, nng, cooking).
gloss(요리법, nng, recipe).
gloss(요리사, nng, cook).
gloss(요새, nng, 'these days').
gloss(요소, nng, element).
gloss(요약, nng, summary).
gloss(요원, nng, agent).
gloss(요인, nng, factor).
gloss(요일, nng, 'day of the week').
gloss(요즈음, nng, 'these days').
gloss(요즘, nng, 'these days').
gloss(요청, nng, request).
gloss(욕, nng, swearing).
gloss(욕망, nng, desire).
gloss(욕설, nng, abuse).
gloss(욕실, nng, bathroom).
gloss(욕심, nng, greed).
gloss(용, nng, dragon).
gloss(용건, nng, business).
gloss(용기, nng, courage).
gloss(용도, nng, use).
gloss(용돈, nng, 'pocket money').
gloss(용량, nng, capacity).
gloss(용서, nng, forgiveness).
gloss(용어, nng, term).
gloss(용의자, nng, suspect).
gloss(용품, nng, supplies).
gloss(우동, nng, udon).
gloss(우려, nng, concern).
gloss(우리나라, nng, 'our country').
gloss(우물, nng, well).
gloss(우산, nng, umbrella).
gloss(우선, nng, priority).
gloss(우세, nng, lead).
gloss(우수, nng, excellence).
gloss(우승, nng, victory).
gloss(우연, nng, chance).
gloss(우울, nng, gloom).
gloss(우울증, nng, depression).
gloss(우유, nng, milk).
gloss(우정, nng, friendship).
gloss(우주, nng, universe).
gloss(우체국, nng, 'post office').
gloss(우체통, nng, postbox).
gloss(우측, nng, 'right side').
gloss(우편, nng, post).
gloss(우편물, nng, mail).
gloss(우편함, nng, letterbox).
gloss(우표, nng, 'postage stamp').
gloss(우회전, nng, 'right turn').
gloss(운, nng, luck).
gloss(운동량, nng, 'amount of exercise').
gloss(운동복, nng, sportswear).
gloss(운동선수, nng, athlete).
gloss(운동장, nng, 'playing field').
gloss(운동화, nng, trainers).
gloss(운명, nng, fate).
gloss(운반, nng, transport).
gloss(운영, nng, operation).
gloss(운전, nng, driving).
gloss(운전기사, nng, driver).
gloss(운전면허, nng, 'driving licence').
gloss(운전사, nng, driver).
gloss(운전자, nng, driver).
gloss(운항, nng, 'sailing, flight').
gloss(운행, nng, service).
gloss(울음, nng, crying).
gloss(울음소리, nng, cry).
gloss(움직임, nng, movement).
gloss(웃어른, nng, elder).
gloss(웃음, nng, laughter).
gloss(웃음소리, nng, laughter).
gloss(원고, nng, 'manuscript, plaintiff').
gloss(원내, nng, 'in parliament').
gloss(원래, nng, originally).
gloss(원료, nng, 'raw material').
gloss(원룸, nng, 'studio flat').
gloss(원리, nng, principle).
gloss(원서, nng, 'application form').
gloss(원심, nng, 'original ruling').
gloss(원인, nng, cause).
gloss(원장, nng, director).
gloss(원전, nng, 'nuclear plant').
gloss(원칙, nng, principle).
gloss(원피스, nng, dress).
gloss(원활, nng, smoothness).
gloss(월급, nng, salary).
gloss(월드컵, nng, 'World Cup').
gloss(월말, nng, 'end of the month').
gloss(월세, nng, 'monthly rent').
gloss(월요일, nng, 'Monday').
gloss(웬일, nng, 'what matter').
gloss(위기, nng, crisis).
gloss(위로, nng, comfort).
gloss(위반, nng, violation).
gloss(위성, nng, satellite).
gloss(위아래, nng, 'up and down').
gloss(위원, nng, 'committee member').
gloss(위원장, nng, 'committee chair').
gloss(위원회, nng, committee).
gloss(위조, nng, forgery).
gloss(위주, nng, focus).
gloss(위쪽, nng, 'upper side').
gloss(위층, nng, upstairs).
gloss(위치, nng, location).
gloss(위험, nng, danger).
gloss(위험성, nng, risk).
gloss(위협, nng, threat).
gloss(윗사람, nng, senior).
gloss(유가족, nng, 'bereaved family').
gloss(유교, nng, 'Confucianism').
gloss(유기, nng, abandonment).
gloss(유능, nng, competence).
gloss(유도, nng, inducement).
gloss(유람선, nng, 'pleasure boat').
gloss(유력, nng, likely).
gloss(유료, nng, 'for a fee').
gloss(유리, nng, 'glass, advantage').
gloss(유리창, nng, 'window pane').
gloss(유머, nng, humour).
gloss(유명, nng, fame).
gloss(유물, nng, relic).
gloss(유사, nng, similarity).
gloss(유산, nng, inheritance).
gloss(유언, nng, 'last words').
gloss(유예, nng, suspension).
gloss(유용, nng, usefulness).
gloss(유월, nng, 'June').
gloss(유의, nng, heed).
gloss(유인, nng, luring).
gloss(유일, nng, 'the only').
gloss(유입, nng, inflow).
gloss(유적, nng, ruins).
gloss(유적지, nng, 'historic site').
gloss(유족, nng, 'bereaved family').
gloss(유죄, nng, guilt).
gloss(유지, nng, maintenance).
gloss(유창, nng, fluency).
gloss(유출, nng, leak).
gloss(유치, nng, attracting).
gloss(유치원, nng, kindergarten).
gloss(유통, nng, distribution).
gloss(유포, nng, circulation).
gloss(유학, nng, 'study abroad').
gloss(유학생, nng, 'overseas student').
gloss(유해, nng, 'harm, remains').
gloss(유행, nng, fashion).
gloss(유형, nng, type).
gloss(유혹, nng, temptation).
gloss(육교, nng, footbridge).
gloss(육군, nng, army).
gloss(육지, nng, land).
gloss(육체, nng, body).
gloss(육체적, nng, physical).
gloss(윷놀이, nng, 'the game of yut').
gloss(은, nng, silver).
gloss(은퇴, nng, retirement).
gloss(은행, nng, bank).
gloss(은혜, nng, 'kindness, grace').
gloss(음, nng, note).
gloss(음력, nng, 'lunar calendar').
gloss(음료, nng, drink).
gloss(음료수, nng, drink).
gloss(음모, nng, plot).
gloss(음반, nng, record).
gloss(음성, nng, voice).
gloss(음식물, nng, food).
gloss(음식점, nng, restaurant).
gloss(음악, nng, music).
gloss(음악가, nng, musician).
gloss(음악회, nng, concert).
gloss(음원, nng, 'music track').
gloss(음주, nng, drinking).
gloss(응급실, nng, 'emergency room').
gloss(응답, nng, response).
gloss(응시, nng, 'sitting an exam, gaze').
gloss(응원, nng, cheering).
gloss(의견, nng, opinion).
gloss(의결, nng, resolution).
gloss(의논, nng, discussion).
gloss(의도, nng, intention).
gloss(의뢰, nng, request).
gloss(의료, nng, 'medical care').
gloss(의류, nng, clothing).
gloss(의무, nng, duty).
gloss(의무적, nng, compulsory).
gloss(의문, nng, question).
gloss(의미, nng, meaning).
gloss(의복, nng, clothing).
gloss(의상, nng, costume).
gloss(의식, nng, consciousness).
gloss(의심, nng, doubt).
gloss(의외, nng, 'the unexpected').
gloss(의욕, nng, drive).
gloss(의원, nng, lawmaker).
gloss(의자, nng, chair).
gloss(의장, nng, chairperson).
gloss(의존, nng, dependence).
gloss(의지, nng, will).
gloss(의학, nng, medicine).
gloss(의혹, nng, suspicion).
gloss(의회, nng, parliament).
gloss(이, nng, tooth).
gloss(이곳저곳, nng, 'here and there').
gloss(이국적, nng, exotic).
gloss(이기, nng, selfishness).
gloss(이기적, nng, selfish).
gloss(이날, nng, 'this day').
gloss(이내, nng, within).
gloss(이념, nng, ideology).
gloss(이달, nng, 'this month').
gloss(이동, nng, movement).
gloss(이때, nng, 'this time').
gloss(이력서, nng, 'curriculum vitae').
gloss(이론, nng, theory).
gloss(이름표, nng, 'name tag').
gloss(이마, nng, forehead).
gloss(이만큼, nng, 'this much').
gloss(이메일, nng, email).
gloss(이모, nng, aunt).
gloss(이미지, nng, image).
gloss(이민, nng, emigration).
gloss(이발, nng, haircut).
gloss(이번, nng, 'this time').
gloss(이벤트, nng, event).
gloss(이별, nng, parting).
gloss(이불, nng, quilt).
gloss(이비인후과, nng, 'ear, nose and throat clinic').
gloss(이사, nng, 'moving house').
gloss(이사회, nng, board).
gloss(이산, nng, separation).
gloss(이삿짐, nng, 'removal goods').
gloss(이상, nng, 'or more').
gloss(이상적, nng, ideal).
gloss(이성, nng, 'reason, opposite sex').
gloss(이송, nng, transfer).
gloss(이왕, nng, bygones).
gloss(이외, nng, 'other than').
gloss(이용, nng, use).
gloss(이용자, nng, user).
gloss(이웃, nng, neighbour).
gloss(이웃집, nng, 'neighbour''s house').
gloss(이월, nng, 'February').
gloss(이유, nng, reason).
gloss(이의, nng, objection).
gloss(이익, nng, profit).
gloss(이자, nng, interest).
gloss(이전, nng, before).
gloss(이제, nng, now).
gloss(이탈, nng, breakaway).
gloss(이튿날, nng, 'next day').
gloss(이틀, nng, 'two days').
gloss(이하, nng, 'or less').
gloss(이해, nng, understanding).
gloss(이해관계, nng, interests).
gloss(이행, nng, fulfilment).
gloss(이혼, nng, divorce).
gloss(이후, nng, afterwards).
gloss(인간, nng, human).
gloss(인간관계, nng, 'human relations').
gloss(인간성, nng, humanity).
gloss(인간적, nng, humane).
gloss(인격, nng, character).
gloss(인계, nng, handover).
gloss(인공, nng, artificial).
gloss(인구, nng, population).
gloss(인권, nng, 'human rights').
gloss(인근, nng, nearby).
gloss(인기, nng, popularity).
gloss(인력, nng, manpower).
gloss(인류, nng, humankind).
gloss(인명, nng, 'human life').
gloss(인물, nng, figure).
gloss(인부, nng, labourer).
gloss(인분, nng, portion).
gloss(인사, nng, greeting).
gloss(인삼, nng, ginseng).
gloss(인삼차, nng, 'ginseng tea').
gloss(인상, nng, 'impression, rise').
gloss(인상적, nng, impressive).
gloss(인생, nng, life).
gloss(인쇄, nng, printing).
gloss(인수, nng, takeover).
gloss(인스턴트, nng, instant).
gloss(인식, nng, awareness).
gloss(인심, nng, generosity).
gloss(인연, nng, tie).
gloss(인용, nng, quotation).
gloss(인원, nng, 'number of people').
gloss(인재, nng, talent).
gloss(인정, nng, recognition).
gloss(인종, nng, race).
gloss(인증, nng, certification).
gloss(인체, nng, 'human body').
gloss(인터넷, nng, internet).
gloss(인터뷰, nng, interview).
gloss(인하, nng, reduction).
gloss(인형, nng, doll).
gloss(일간, nng, daily).
gloss(일곱째, nng, seventh).
gloss(일교차, nng, 'daily temperature range').
gloss(일기, nng, diary).
gloss(일당, nng, 'gang, daily wage').
gloss(일대, nng, 'whole area').
gloss(일등, nng, 'first place').
gloss(일반, nng, general).
gloss(일반인, nng, 'ordinary person').
gloss(일반적, nng, general).
gloss(일병, nng, 'private first class').
gloss(일본어, nng, 'Japanese').
gloss(일부분, nng, part).
gloss(일상, nng, 'everyday life').
gloss(일상생활, nng, 'daily life').
gloss(일상적, nng, everyday).
gloss(일생, nng, lifetime).
gloss(일석이조, nng, 'two birds with one stone').
gloss(일손, nng, 'labour, hands').
gloss(일시, nng, 'date and time').
gloss(일시불, nng, 'single payment').
gloss(일시적, nng, temporary).
gloss(일식, nng, 'Japanese food, solar eclipse').
gloss(일식집, nng, 'Japanese restaurant').
gloss(일쑤, nng, 'usual habit').
gloss(일어, nng, 'Japanese').
gloss(일요일, nng, 'Sunday').
gloss(일월, nng, 'January').
gloss(일자리, nng, job).
gloss(일정, nng, schedule).
gloss(일정표, nng, schedule).
gloss(일제, nng, 'Japanese rule').
gloss(일종, nng, 'a kind').
gloss(일주일, nng, 'one week').
gloss(일체, nng, everything).
gloss(일출, nng, sunrise).
gloss(일치, nng, agreement).
gloss(일행, nng, party).
gloss(일회용, nng, disposable).
gloss(일회용품, nng, 'disposable goods').
gloss(읽기, nng, reading).
gloss(임금, nng, 'wage, king').
gloss(임대, nng, lease).
gloss(임명, nng, appointment).
gloss(임무, nng, mission).
gloss(임시, nng, temporary).
gloss(임신, nng, pregnancy).
gloss(임원, nng, executive).
gloss(임종, nng, deathbed).
gloss(입, nng, mouth).
gloss(입건, nng, booking).
gloss(입구, nng, entrance).
gloss(입국, nng, 'entering a country').
gloss(입금, nng, 'paying in').
gloss(입대, nng, enlistment).
gloss(입력, nng, input).
gloss(입맛, nng, appetite).
gloss(입법, nng, legislation).
gloss(입사, nng, 'joining a company').
gloss(입수, nng, obtaining).
gloss(입술, nng, lips).
gloss(입시, nng, 'entrance exam').
gloss(입원, nng, hospitalisation).
gloss(입장, nng, position).
gloss(입장권, nng, 'admission ticket').
gloss(입장료, nng, 'admission fee').
gloss(입증, nng, proof).
gloss(입학, nng, 'entering school').
gloss(입학시험, nng, 'entrance exam').
gloss(입학식, nng, 'entrance ceremony').
gloss(잎, nng, leaf).
gloss(자, nng, 'ruler, letter').
gloss(자가용, nng, 'private car').
gloss(자격, nng, qualification).
gloss(자격증, nng, certificate).
gloss(자국, nng, mark).
gloss(자극, nng, stimulus).
gloss(자금, nng, funds).
gloss(자기, nng, oneself).
gloss(자기소개, nng, 'self-introduction').
gloss(자녀, nng, children).
gloss(자동, nng, automatic).
gloss(자동차, nng, car).
gloss(자동판매기, nng, 'vending machine').
gloss(자랑, nng, pride).
gloss(자료, nng, data).
gloss(자리, nng, 'seat, place').
gloss(자막, nng, subtitles).
gloss(자매, nng, sisters).
gloss(자백, nng, confession).
gloss(자본, nng, capital).
gloss(자부심, nng, pride).
gloss(자비, nng, mercy).
gloss(자사, nng, 'own company').
gloss(자산, nng, asset).
gloss(자살, nng, suicide).
gloss(자세, nng, posture).
gloss(자식, nng, child).
gloss(자신, nng, oneself).
gloss(자신감, nng, confidence).
gloss(자연적, nng, natural).
gloss(자연환경, nng, 'natural environment').
gloss(자외선, nng, 'ultraviolet rays').
gloss(자원, nng, resource).
gloss(자율, nng, autonomy).
gloss(자장면, nng, 'black bean noodles').
gloss(자재, nng, materials).
gloss(자전거, nng, bicycle).
gloss(자정, nng, midnight).
gloss(자제, nng, restraint).
gloss(자존심, nng, pride).
gloss(자주색, nng, 'reddish purple').
gloss(자체, nng, itself).
gloss(자취, nng, 'trace, living alone').
gloss(자치, nng, 'self-government').
gloss(자택, nng, 'one''s home').
gloss(자판기, nng, 'vending machine').
gloss(작가, nng, writer).
gloss(작곡, nng, 'composing music').
gloss(작곡가, nng, composer).
gloss(작년, nng, 'last year').
gloss(작동, nng, operation).
gloss(작문, nng, composition).
gloss(작성, nng, 'drawing up').
gloss(작업, nng, work).
gloss(작용, nng, action).
gloss(작은아버지, nng, 'father''s younger brother').
gloss(작은어머니, nng, 'wife of father''s younger brother').
gloss(작은집, nng, 'younger brother''s household').
gloss(작전, nng, operation).
gloss(작정, nng, intention).
gloss(작품, nng, 'work of art').
gloss(잔, nng, cup).
gloss(잔돈, nng, 'small change').
gloss(잔디, nng, lawn).
gloss(잔디밭, nng, lawn).
gloss(잔소리, nng, nagging).
gloss(잔인, nng, cruelty).
gloss(잔치, nng, feast).
gloss(잘못, nng, fault).
gloss(잠, nng, sleep).
gloss(잠깐, nng, 'a moment').
gloss(잠시, nng, 'a moment').
gloss(잠옷, nng, pyjamas).
gloss(잠자리, nng, 'bed, dragonfly').
gloss(잠재, nng, latent).
gloss(잠정, nng, provisional).
gloss(잡지, nng, magazine).
gloss(잡채, nng, 'stir-fried glass noodles').
gloss(잡초, nng, weed).
gloss(장, nng, 'market, chapter').
gloss(장가, nng, 'taking a wife').
gloss(장갑, nng, gloves).
gloss(장관, nng, minister).
gloss(장군, nng, general).
gloss(장기, nng, 'long term').
gloss(장기간, nng, 'long period').
gloss(장기적, nng, 'long-term').
gloss(장난, nng, prank).
gloss(장난감, nng, toy).
gloss(장남, nng, 'eldest son').
gloss(장단점, nng, 'pros and cons').
gloss(장래, nng, future).
gloss(장례, nng, funeral).
gloss(장례식, nng, funeral).
gloss(장롱, nng, wardrobe).
gloss(장르, nng, genre).
gloss(장마, nng, 'rainy season').
gloss(장마철, nng, 'rainy season').
gloss(장면, nng, scene).
gloss(장모, nng, 'wife''s mother').
gloss(장미, nng, rose).
gloss(장비, nng, equipment).
gloss(장사, nng, trade).
gloss(장소, nng, place).
gloss(장수, nng, 'long life').
gloss(장식, nng, decoration).
gloss(장애, nng, disability).
gloss(장애인, nng, 'disabled person').
gloss(장인, nng, 'father-in-law, artisan').
gloss(장점, nng, 'strong point').
gloss(장착, nng, fitting).
gloss(장치, nng, device).
gloss(장학금, nng, scholarship).
gloss(재개, nng, resumption).
gloss(재능, nng, talent).
gloss(재단, nng, foundation).
gloss(재떨이, nng, ashtray).
gloss(재료, nng, ingredient).
gloss(재미, nng, fun).
gloss(재발, nng, recurrence).
gloss(재배, nng, cultivation).
gloss(재산, nng, property).
gloss(재생, nng, 'playback, regeneration').
gloss(재선, nng, 're-election').
gloss(재수, nng, 'luck, resitting').
gloss(재작년, nng, 'year before last').
gloss(재정, nng, finances).
gloss(재주, nng, talent).
gloss(재채기, nng, sneeze).
gloss(재킷, nng, jacket).
gloss(재판, nng, trial).
gloss(재판부, nng, 'the bench').
gloss(재학, nng, 'being in school').
gloss(재학생, nng, 'enrolled student').
gloss(재활용, nng, recycling).
gloss(재활용품, nng, recyclables).
gloss(잼, nng, jam).
gloss(저금, nng, savings).
gloss(저급, nng, 'low grade').
gloss(저녁때, nng, evening).
gloss(저마다, nng, 'each one').
gloss(저만큼, nng, 'that much').
gloss(저번, nng, 'last time').
gloss(저울, nng, scales).
gloss(저자, nng, author).
gloss(저장, nng, saving).
gloss(저축, nng, saving).
gloss(저항, nng, resistance).
gloss(적, nng, enemy).
gloss(적군, nng, 'enemy troops').
gloss(적극, nng, active).
gloss(적극적, nng, active).
gloss(적금, nng, 'savings plan').
gloss(적발, nng, detection).
gloss(적성, nng, aptitude).
gloss(적용, nng, application).
gloss(적응, nng, adaptation).
gloss(적자, nng, deficit).
gloss(전, nng, before).
gloss(전개, nng, development).
gloss(전격, nng, sudden).
gloss(전공, nng, major).
gloss(전국, nng, 'whole country').
gloss(전국적, nng, nationwide).
gloss(전기, nng, electricity).
gloss(전날, nng, 'day before').
gloss(전달, nng, delivery).
gloss(전등, nng, 'electric light').
gloss(전략, nng, strategy).
gloss(전력, nng, 'electric power').
gloss(전망, nng, outlook).
gloss(전면, nng, 'all-out').
gloss(전문, nng, speciality).
gloss(전문가, nng, expert).
gloss(전문적, nng, specialised).
gloss(전문점, nng, 'speciality shop').
gloss(전문직, nng, profession).
gloss(전반, nng, 'first half, overall').
gloss(전반전, nng, 'first half').
gloss(전부, nng, all).
gloss(전선, nng, 'front, wire').
gloss(전설, nng, legend).
gloss(전세, nng, 'deposit lease').
gloss(전속, nng, exclusive).
gloss(전송, nng, transmission).
gloss(전시, nng, exhibition).
gloss(전시장, nng, 'exhibition hall').
gloss(전시회, nng, exhibition).
gloss(전역, nng, 'whole area').
gloss(전염병, nng, epidemic).
gloss(전용, nng, 'exclusive use').
gloss(전원, nng, 'everyone, power').
gloss(전자, nng, electronics).
gloss(전자레인지, nng, 'microwave oven').
gloss(전자사전, nng, 'electronic dictionary').
gloss(전쟁, nng, war).
gloss(전제, nng, premise).
gloss(전철, nng, 'electric train').
gloss(전체, nng, whole).
gloss(전체적, nng, overall).
gloss(전통, nng, tradition).
gloss(전통적, nng, traditional).
gloss(전투, nng, battle).
gloss(전파, nng, 'spread, radio wave').
gloss(전화기, nng, telephone).
gloss(전화번호, nng, 'phone number').
gloss(전환, nng, switch).
gloss(전후, nng, around).
gloss(절, nng, 'temple, bow').
gloss(절대, nng, 'the absolute').
gloss(절대적, nng, absolute).
gloss(절도, nng, theft).
gloss(절망, nng, despair).
gloss(절반, nng, half).
gloss(절벽, nng, cliff).
gloss(절약, nng, saving).
gloss(절차, nng, procedure).
gloss(젊은이, nng, 'young person').
gloss(젊음, nng, youth).
gloss(점, nng, point).
gloss(점검, nng, inspection).
gloss(점수, nng, score).
gloss(점심, nng, lunch).
gloss(점심때, nng, lunchtime).
gloss(점심시간, nng, 'lunch break').
gloss(점원, nng, 'shop assistant').
gloss(점차, nng, 'gradual progress').
gloss(점퍼, nng, jacket).
gloss(접근, nng, approach).
gloss(접속, nng, connection).
gloss(접수, nng, receipt).
gloss(접시, nng, plate).
gloss(접촉, nng, contact).
gloss(젓가락, nng, chopsticks).
gloss(정, nng, affection).
gloss(정거장, nng, 'stop, station').
gloss(정권, nng, regime).
gloss(정규, nng, regular).
gloss(정기, nng, regular).
gloss(정기적, nng, periodic).
gloss(정답, nng, 'right answer').
gloss(정당, nng, 'political party').
gloss(정도, nng, extent).
gloss(정례, nng, regular).
gloss(정류장, nng, 'bus stop').
gloss(정리, nng, tidying).
gloss(정말, nng, truth).
gloss(정면, nng, front).
gloss(정문, nng, 'main gate').
gloss(정밀, nng, precision).
gloss(정반대, nng, 'exact opposite').
gloss(정보, nng, information).
gloss(정보원, nng, informant).
gloss(정보화, nng, computerisation).
gloss(정복, nng, conquest).
gloss(정부, nng, government).
gloss(정비, nng, maintenance).
gloss(정상, nng, 'summit, normal').
gloss(정상적, nng, normal).
gloss(정성, nng, devotion).
gloss(정수기, nng, 'water purifier').
gloss(정식, nng, formal).
gloss(정신, nng, mind).
gloss(정신적, nng, mental).
gloss(정오, nng, noon).
gloss(정원, nng, garden).
gloss(정육점, nng, 'butcher''s').
gloss(정의, nng, 'justice, definition').
gloss(정장, nng, suit).
gloss(정지, nng, stop).
gloss(정직, nng, honesty).
gloss(정착, nng, settling).
gloss(정책, nng, policy).
gloss(정체, nng, 'identity, congestion').
gloss(정치, nng, politics).
gloss(정치인, nng, politician).
gloss(정치적, nng, political).
gloss(정형외과, nng, orthopaedics).
gloss(정확, nng, accuracy).
gloss(정황, nng, circumstances).
gloss(젖, nng, milk).
gloss(제거, nng, removal).
gloss(제공, nng, provision).
gloss(제과점, nng, bakery).
gloss(제기, nng, raising).
gloss(제도, nng, system).
gloss(제때, nng, 'right time').
gloss(제목, nng, title).
gloss(제사, nng, 'ancestral rite').
gloss(제시, nng, presentation).
gloss(제시간, nng, 'on time').
gloss(제안, nng, proposal).
gloss(제압, nng, subduing).
gloss(제약, nng, restriction).
gloss(제외, nng, exclusion).
gloss(제의, nng, offer).
gloss(제일, nng, 'the most').
gloss(제자, nng, pupil).
gloss(제자리, nng, 'proper place').
gloss(제작, nng, production).
gloss(제작진, nng, 'production crew').
gloss(제재, nng, sanction).
gloss(제정, nng, enactment).
gloss(제조, nng, manufacture).
gloss(제출, nng, submission).
gloss(제품, nng, product).
gloss(제한, nng, limit).
gloss(조, nng, group).
gloss(조각, nng, piece).
gloss(조개, nng, clam).
gloss(조건, nng, condition).
gloss(조금, nng, 'a little').
gloss(조기, nng, 'early stage').
gloss(조깅, nng, jogging).
gloss(조끼, nng, waistcoat).
gloss(조리, nng, cooking).
gloss(조림, nng, 'braised dish').
gloss(조명, nng, lighting).
gloss(조미료, nng, seasoning).
gloss(조사, nng, investigation).
gloss(조상, nng, ancestor).
gloss(조성, nng, creation).
gloss(조심, nng, caution).
gloss(조언, nng, advice).
gloss(조작, nng, manipulation).
gloss(조절, nng, control).
gloss(조정, nng, adjustment).
gloss(조종, nng, control).
gloss(조종사, nng, pilot).
gloss(조직, nng, organisation).
gloss(조치, nng, measure).
gloss(조카, nng, 'nephew, niece').
gloss(조항, nng, clause).
gloss(조화, nng, harmony).
gloss(조회, nng, inquiry).
gloss(존경, nng, respect).
gloss(존재, nng, existence).
gloss(존중, nng, respect).
gloss(졸업, nng, graduation).
gloss(졸업생, nng, graduate).
gloss(졸업식, nng, 'graduation ceremony').
gloss(졸음, nng, drowsiness).
gloss(종, nng, 'bell, species').
gloss(종교, nng, religion).
gloss(종교적, nng, religious).
gloss(종료, nng, end).
gloss(종류, nng, kind).
gloss(종목, nng, event).
gloss(종아리, nng, 'calf of the leg').
gloss(종업원, nng, employee).
gloss(종이, nng, paper).
gloss(종이컵, nng, 'paper cup').
gloss(종일, nng, 'all day').
gloss(종합, nng, synthesis).
gloss(좌석, nng, seat).
gloss(좌우, nng, 'left and right').
gloss(좌측, nng, 'left side').
gloss(좌회전, nng, 'left turn').
gloss(죄, nng, 'crime, sin').
gloss(죄수, nng, prisoner).
gloss(죄인, nng, sinner).
gloss(주, nng, week).
gloss(주가, nng, 'share price').
gloss(주간, nng, 'week, daytime').
gloss(주관적, nng, subjective).
gloss(주도, nng, lead).
gloss(주름, nng, wrinkle).
gloss(주말, nng, weekend).
gloss(주머니, nng, pocket).
gloss(주먹, nng, fist).
gloss(주목, nng, attention).
gloss(주문, nng, order).
gloss(주민, nng, resident).
gloss(주방, nng, kitchen).
gloss(주변, nng, surroundings).
gloss(주부, nng, homemaker).
gloss(주사, nng, injection).
gloss(주석, nng, 'president, note').
gloss(주소, nng, address).
gloss(주스, nng, juice).
gloss(주식, nng, stock).
gloss(주심, nng, 'chief referee').
gloss(주어, nng, subject).
gloss(주연, nng, 'leading role').
gloss(주요, nng, main).
gloss(주위, nng, surroundings).
gloss(주유소, nng, 'petrol station').
gloss(주의, nng, attention).
gloss(주의보, nng, advisory).
gloss(주인, nng, owner).
gloss(주인공, nng, 'main character').
gloss(주장, nng, claim).
gloss(주재, nng, presiding).
gloss(주전자, nng, kettle).
gloss(주점, nng, pub).
gloss(주제, nng, topic).
gloss(주주, nng, shareholder).
gloss(주차, nng, parking).
gloss(주차권, nng, 'parking ticket').
gloss(주차료, nng, 'parking fee').
gloss(주차장, nng, 'car park').
gloss(주체, nng, 'main agent').
gloss(주최, nng, hosting).
gloss(주택, nng, house).
gloss(주황색, nng, orange).
gloss(죽, nng, porridge).
gloss(죽음, nng, death).
gloss(준비물, nng, 'things to bring').
gloss(줄, nng, 'line, queue').
gloss(줄거리, nng, plot).
gloss(줄기, nng, stem).
gloss(줄넘기, nng, skipping).
gloss(줄무늬, nng, stripes).
gloss(중, nng, middle).
gloss(중간, nng, middle).
gloss(중계, nng, relay).
gloss(중고, nng, 'second-hand').
gloss(중고차, nng, 'used car').
gloss(중국어, nng, 'Chinese').
gloss(중국인, nng, 'Chinese person').
gloss(중국집, nng, 'Chinese restaurant').
gloss(중급, nng, 'intermediate level').
gloss(중단, nng, halt).
gloss(중도, nng, midway).
gloss(중독, nng, addiction).
gloss(중반, nng, 'middle phase').
gloss(중부, nng, 'central region').
gloss(중성, nng, neutral).
gloss(중소기업, nng, 'small business').
gloss(중순, nng, 'mid-month').
gloss(중식, nng, 'Chinese food, lunch').
gloss(중심, nng, centre).
gloss(중심지, nng, centre).
gloss(중앙, nng, centre).
gloss(중요, nng, importance).
gloss(중요성, nng, importance).
gloss(중위, nng, lieutenant).
gloss(중징계, nng, 'heavy penalty').
gloss(중학교, nng, 'middle school').
gloss(중학생, nng, 'middle school pupil').
gloss(중형차, nng, 'mid-size car').
gloss(쥐, nng, mouse).
gloss(즉석, nng, 'on the spot').
gloss(즉시, nng, 'at once').
gloss(즐거움, nng, pleasure).
gloss(증가, nng, increase).
gloss(증거, nng, evidence).
gloss(증권, nng, securities).
gloss(증명, nng, proof).
gloss(증명서, nng, certificate).
gloss(증상, nng, symptom).
gloss(증세, nng, symptom).
gloss(증언, nng, testimony).
gloss(증인, nng, witness).
gloss(지각, nng, lateness).
gloss(지갑, nng, wallet).
gloss(지구, nng, earth).
gloss(지금, nng, now).
gloss(지급, nng, payment).
gloss(지난날, nng, 'past days').
gloss(지난달, nng, 'last month').
gloss(지난번, nng, 'last time').
gloss(지난주, nng, 'last week').
gloss(지난해, nng, 'last year').
gloss(지능, nng, intelligence).
gloss(지대, nng, zone).
gloss(지도, nng, 'map, guidance').
gloss(지도부, nng, leadership).
gloss(지도자, nng, leader).
gloss(지름길, nng, shortcut).
gloss(지리, nng, geography).
gloss(지명, nng, nomination).
gloss(지목, nng, naming).
gloss(지방, nng, 'region, fat').
gloss(지배, nng, rule).
gloss(지불, nng, payment).
gloss(지붕, nng, roof).
gloss(지사, nng, 'governor, branch').
gloss(지속, nng, continuation).
gloss(지수, nng, index).
gloss(지시, nng, instruction).
gloss(지식, nng, knowledge).
gloss(지식인, nng, intellectual).
gloss(지역, nng, region).
gloss(지옥, nng, hell).
gloss(지우개, nng, eraser).
gloss(지원, nng, support).
gloss(지원자, nng, applicant).
gloss(지위, nng, status).
gloss(지인, nng, acquaintance).
gloss(지적, nng, 'pointing out').
gloss(지점, nng, 'branch, spot').
gloss(지정, nng, designation).
gloss(지지, nng, support).
gloss(지진, nng, earthquake).
gloss(지출, nng, spending).
gloss(지퍼, nng, zip).
gloss(지폐, nng, banknote).
gloss(지하, nng, underground).
gloss(지하도, nng, underpass).
gloss(지하실, nng, basement).
gloss(지하철, nng, subway).
gloss(지하철역, nng, 'underground station').
gloss(지혜, nng, wisdom).
gloss(직, nng, post).
gloss(직무, nng, duties).
gloss(직선, nng, 'straight line').
gloss(직업, nng, job).
gloss(직원, nng, employee).
gloss(직위, nng, position).
gloss(직장, nng, workplace).
gloss(직장인, nng, 'office worker').
gloss(직전, nng, 'just before').
gloss(직접, nng, direct).
gloss(직접적, nng, direct).
gloss(직진, nng, 'going straight').
gloss(직후, nng, 'right after').
gloss(진단, nng, diagnosis).
gloss(진단서, nng, 'medical certificate').
gloss(진도, nng, progress).
gloss(진동, nng, vibration).
gloss(진로, nng, 'career path').
gloss(진료, nng, 'medical care').
gloss(진리, nng, truth).
gloss(진보, nng, progress).
gloss(진상, nng, truth).
gloss(진술, nng, statement).
gloss(진실, nng, truth).
gloss(진심, nng, sincerity).
gloss(진압, nng, suppression).
gloss(진입, nng, entry).
gloss(진정, nng, calming).
gloss(진지, nng, 'meal.HON').
gloss(진짜, nng, 'the real thing').
gloss(진찰, nng, 'medical examination').
gloss(진출, nng, advance).
gloss(진통제, nng, painkiller).
gloss(진학, nng, 'going on to school').
gloss(진행, nng, progress).
gloss(진행자, nng, host).
gloss(진화, nng, evolution).
gloss(질, nng, quality).
gloss(질문, nng, question).
gloss(질병, nng, disease).
gloss(질서, nng, order).
gloss(질투, nng, jealousy).
gloss(질환, nng, disease).
gloss(짐, nng, luggage).
gloss(짐승, nng, beast).
gloss(짐작, nng, guess).
gloss(집계, nng, tally).
gloss(집단, nng, group).
gloss(집들이, nng, housewarming).
gloss(집세, nng, rent).
gloss(집안, nng, household).
gloss(집안일, nng, housework).
gloss(집주인, nng, landlord).
gloss(집중, nng, concentration).
gloss(집중적, nng, intensive).
gloss(집필, nng, writing).
gloss(집행, nng, execution).
gloss(집회, nng, rally).
gloss(짓, nng, act).
gloss(징계, nng, 'disciplinary action').
gloss(징역, nng, imprisonment).
gloss(짜증, nng, irritation).
gloss(짝, nng, partner).
gloss(짝사랑, nng, 'unrequited love').
gloss(짝수, nng, 'even number').
gloss(짠맛, nng, saltiness).
gloss(짬뽕, nng, 'spicy seafood noodles').
gloss(찌개, nng, stew).
gloss(찜질, nng, 'compress, sauna').
gloss(찜질방, nng, 'Korean sauna').
gloss(차기, nng, 'next term').
gloss(차단, nng, blocking).
gloss(차도, nng, roadway).
gloss(차량, nng, vehicle).
gloss(차례, nng, turn).
gloss(차로, nng, 'traffic lane').
gloss(차림, nng, attire).
gloss(차림표, nng, menu).
gloss(차별, nng, discrimination).
gloss(차비, nng, fare).
gloss(차선, nng, lane).
gloss(차원, nng, level).
gloss(차이, nng, difference).
gloss(차이점, nng, difference).
gloss(차지, nng, 'taking up').
gloss(차질, nng, setback).
gloss(차창, nng, 'vehicle window').
gloss(착각, nng, illusion).
gloss(착륙, nng, landing).
gloss(착수, nng, start).
gloss(착용, nng, wearing).
gloss(찬물, nng, 'cold water').
gloss(찬성, nng, approval).
gloss(참가, nng, participation).
gloss(참가자, nng, participant).
gloss(참고, nng, reference).
gloss(참기름, nng, 'sesame oil').
gloss(참사, nng, disaster).
gloss(참석, nng, attendance).
gloss(참석자, nng, attendee).
gloss(참여, nng, participation).
gloss(참외, nng, 'Korean melon').
gloss(참조, nng, reference).
gloss(창, nng, window).
gloss(창가, nng, 'by the window').
gloss(창고, nng, warehouse).
gloss(창구, nng, 'service counter').
gloss(창문, nng, window).
gloss(창밖, nng, 'outside the window').
gloss(창의, nng, creativity).
gloss(창작, nng, creation).
gloss(창조, nng, creation).
gloss(창피, nng, embarrassment).
gloss(채널, nng, channel).
gloss(채소, nng, vegetable).
gloss(채용, nng, hiring).
gloss(채택, nng, adoption).
gloss(책가방, nng, 'school bag').
gloss(책상, nng, desk).
gloss(책임, nng, responsibility).
gloss(책임감, nng, 'sense of responsibility').
gloss(책임자, nng, 'person responsible').
gloss(책장, nng, bookcase).
gloss(챔피언, nng, champion).
gloss(처녀, nng, 'unmarried woman').
gloss(처리, nng, handling).
gloss(처방, nng, prescription).
gloss(처방전, nng, prescription).
gloss(처벌, nng, punishment).
gloss(처분, nng, disposal).
gloss(처음, nng, 'first time').
gloss(처지, nng, situation).
gloss(천, nng, cloth).
gloss(천국, nng, heaven).
gloss(천둥, nng, thunder).
gloss(천만, nng, countless).
gloss(천사, nng, angel).
gloss(천연, nng, natural).
gloss(천장, nng, ceiling).
gloss(천재, nng, genius).
gloss(천주교, nng, 'Catholicism').
gloss(철, nng, 'season, iron').
gloss(철도, nng, railway).
gloss(철저, nng, thoroughness).
gloss(철학, nng, philosophy).
gloss(철학자, nng, philosopher).
gloss(철회, nng, withdrawal).
gloss(첨부, nng, attachment).
gloss(첫날, nng, 'first day').
gloss(첫눈, nng, 'first snow, first sight').
gloss(첫사랑, nng, 'first love').
gloss(첫인상, nng, 'first impression').
gloss(첫째, nng, 'first, eldest').
gloss(청구, nng, claim).
gloss(청년, nng, 'young person').
gloss(청문회, nng, hearing).
gloss(청바지, nng, jeans).
gloss(청소, nng, cleaning).
gloss(청소기, nng, 'vacuum cleaner').
gloss(청소년, nng, youth).
gloss(청혼, nng, proposal).
gloss(체결, nng, signing).
gloss(체계, nng, system).
gloss(체력, nng, stamina).
gloss(체면, nng, 'face, dignity').
gloss(체온, nng, 'body temperature').
gloss(체육, nng, 'physical education').
gloss(체육관, nng, gym).
gloss(체제, nng, system).
gloss(체조, nng, gymnastics).
gloss(체중, nng, 'body weight').
gloss(체질, nng, constitution).
gloss(체크, nng, check).
gloss(체크무늬, nng, 'check pattern').
gloss(체포, nng, arrest).
gloss(체험, nng, experience).
gloss(초가을, nng, 'early autumn').
gloss(초겨울, nng, 'early winter').
gloss(초과, nng, excess).
gloss(초급, nng, 'beginner''s level').
gloss(초기, nng, 'early stage').
gloss(초대, nng, invitation).
gloss(초대장, nng, 'invitation card').
gloss(초등, nng, elementary).
gloss(초등학교, nng, 'primary school').
gloss(초등학생, nng, 'primary pupil').
gloss(초록, nng, green).
gloss(초록색, nng, green).
gloss(초반, nng, 'early stage').
gloss(초보, nng, beginner).
gloss(초보자, nng, beginner).
gloss(초봄, nng, 'early spring').
gloss(초승달, nng, 'crescent moon').
gloss(초여름, nng, 'early summer').
gloss(초저녁, nng, 'early evening').
gloss(초점, nng, focus).
gloss(초조, nng, nervousness).
gloss(초청, nng, invitation).
gloss(초청장, nng, 'letter of invitation').
gloss(초콜릿, nng, chocolate).
gloss(촉구, nng, urging).
gloss(촛불, nng, candlelight).
gloss(총, nng, gun).
gloss(총격, nng, shooting).
gloss(총괄, nng, 'overall charge').
gloss(총기, nng, firearm).
gloss(총리, nng, 'prime minister').
gloss(총선, nng, 'general election').
gloss(총알, nng, bullet).
gloss(총장, nng, 'university president').
gloss(총회, nng, 'general meeting').
gloss(촬영, nng, filming).
gloss(최고, nng, 'the best').
gloss(최고급, nng, 'top grade').
gloss(최근, nng, 'recent times').
gloss(최대, nng, maximum).
gloss(최선, nng, 'one''s best').
gloss(최소, nng, minimum).
gloss(최신, nng, latest).
gloss(최악, nng, 'the worst').
gloss(최저, nng, lowest).
gloss(최종, nng, final).
gloss(최초, nng, 'the first').
gloss(추가, nng, addition).
gloss(추구, nng, pursuit).
gloss(추궁, nng, grilling).
gloss(추락, nng, fall).
gloss(추모, nng, remembrance).
gloss(추석, nng, 'Chuseok').
gloss(추억, nng, memory).
gloss(추위, nng, 'the cold').
gloss(추적, nng, tracking).
gloss(추정, nng, estimate).
gloss(추진, nng, 'pushing ahead').
gloss(추천, nng, recommendation).
gloss(추천서, nng, 'letter of recommendation').
gloss(추측, nng, guess).
gloss(축구, nng, football).
gloss(축구공, nng, football).
gloss(축구장, nng, 'football pitch').
gloss(축소, nng, reduction).
gloss(축제, nng, festival).
gloss(축하, nng, congratulation).
gloss(출구, nng, exit).
gloss(출국, nng, 'leaving the country').
gloss(출근, nng, 'going to work').
gloss(출근길, nng, 'way to work').
gloss(출동, nng, dispatch).
gloss(출마, nng, 'running for office').
gloss(출발, nng, departure).
gloss(출범, nng, launch).
gloss(출산, nng, childbirth).
gloss(출석, nng, attendance).
gloss(출시, nng, launch).
gloss(출신, nng, origin).
gloss(출연, nng, appearance).
gloss(출입, nng, entry).
gloss(출입국, nng, 'entering and leaving a country').
gloss(출장, nng, 'business trip').
gloss(출전, nng, competing).
gloss(출제, nng, 'setting questions').
gloss(출퇴근, nng, commuting).
gloss(출판, nng, publishing).
gloss(출판사, nng, publisher).
gloss(출현, nng, appearance).
gloss(춤, nng, dance).
gloss(충격, nng, shock).
gloss(충격적, nng, shocking).
gloss(충고, nng, advice).
gloss(충돌, nng, collision).
gloss(충성, nng, loyalty).
gloss(충전, nng, charging).
gloss(취급, nng, handling).
gloss(취득, nng, acquisition).
gloss(취미, nng, hobby).
gloss(취소, nng, cancellation).
gloss(취업, nng, 'getting a job').
gloss(취임, nng, 'taking office').
gloss(취재, nng, 'news coverage').
gloss(취지, nng, purpose).
gloss(취직, nng, 'getting a job').
gloss(취향, nng, taste).
gloss(측근, nng, 'close aide').
gloss(측면, nng, aspect).
gloss(측정, nng, measurement).
gloss(층, nng, floor).
gloss(치과, nng, 'dental clinic').
gloss(치료, nng, treatment).
gloss(치료법, nng, treatment).
gloss(치마, nng, skirt).
gloss(치수, nng, size).
gloss(치약, nng, toothpaste).
gloss(치열, nng, fierceness).
gloss(치즈, nng, cheese).
gloss(치킨, nng, 'fried chicken').
gloss(친딸, nng, 'own daughter').
gloss(친아들, nng, 'own son').
gloss(친아버지, nng, 'birth father').
gloss(친어머니, nng, 'birth mother').
gloss(친언니, nng, 'a woman''s own elder sister').
gloss(친오빠, nng, 'a woman''s own elder brother').
gloss(친정, nng, 'a wife''s parents'' home').
gloss(친척, nng, relative).
gloss(칠, nng, paint).
gloss(칠월, nng, 'July').
gloss(칠판, nng, blackboard).
gloss(침, nng, 'saliva, needle').
gloss(침대, nng, bed).
gloss(침략, nng, invasion).
gloss(침몰, nng, sinking).
gloss(침묵, nng, silence).
gloss(침수, nng, flooding).
gloss(침실, nng, bedroom).
gloss(침입, nng, intrusion).
gloss(침착, nng, composure).
gloss(침체, nng, slump).
gloss(침투, nng, infiltration).
gloss(침해, nng, infringement).
gloss(칫솔, nng, toothbrush).
gloss(칭찬, nng, praise).
gloss(카드, nng, card).
gloss(카드사, nng, 'card company').
gloss(카레, nng, curry).
gloss(카메라, nng, camera).
gloss(카페, nng, cafe).
gloss(칸, nng, compartment).
gloss(칼, nng, knife).
gloss(칼국수, nng, 'knife-cut noodles').
gloss(캐릭터, nng, character).
gloss(캠페인, nng, campaign).
gloss(캠프, nng, camp).
gloss(커뮤니티, nng, community).
gloss(커트, nng, haircut).
gloss(커튼, nng, curtain).
gloss(커플, nng, couple).
gloss(커피, nng, coffee).
gloss(커피숍, nng, 'coffee shop').
gloss(컬링, nng, curling).
gloss(컴퓨터, nng, computer).
gloss(컵, nng, cup).
gloss(케이크, nng, cake).
gloss(코, nng, nose).
gloss(코끼리, nng, elephant).
gloss(코너, nng, corner).
gloss(코미디, nng, comedy).
gloss(코스, nng, course).
gloss(코트, nng, coat).
gloss(코피, nng, nosebleed).
gloss(콘도, nng, 'holiday flat').
gloss(콘서트, nng, concert).
gloss(콜라, nng, cola).
gloss(콧노래, nng, humming).
gloss(콧물, nng, 'runny nose').
gloss(콩, nng, bean).
gloss(콩나물, nng, 'bean sprouts').
gloss(크기, nng, size).
gloss(크리스마스, nng, 'Christmas').
gloss(크림, nng, cream).
gloss(큰길, nng, 'main road').
gloss(큰돈, nng, 'big money').
gloss(큰딸, nng, 'eldest daughter').
gloss(큰소리, nng, 'shouting, boast').
gloss(큰아들, nng, 'eldest son').
gloss(큰아버지, nng, 'father''s elder brother').
gloss(큰어머니, nng, 'wife of father''s elder brother').
gloss(큰일, nng, 'big trouble').
gloss(큰집, nng, 'eldest brother''s household').
gloss(클래식, nng, 'classical music').
gloss(클럽, nng, club).
gloss(키, nng, height).
gloss(키보드, nng, keyboard).
gloss(키스, nng, kiss).
gloss(타격, nng, blow).
gloss(타인, nng, 'other people').
gloss(타자, nng, batter).
gloss(탁구, nng, 'table tennis').
gloss(탁자, nng, table).
gloss(탄생, nng, birth).
gloss(탈, nng, 'mask, trouble').
gloss(탈락, nng, elimination).
gloss(탈색, nng, bleaching).
gloss(탈세, nng, 'tax evasion').
gloss(탈출, nng, escape).
gloss(탐욕, nng, greed).
gloss(탑, nng, 'tower, pagoda').
gloss(탑승, nng, boarding).
gloss(탑승객, nng, passenger).
gloss(탓, nng, fault).
gloss(탕, nng, soup).
gloss(탕수육, nng, 'sweet and sour pork').
gloss(탕진, nng, squandering).
gloss(태권도, nng, taekwondo).
gloss(태극기, nng, 'South Korean flag').
gloss(태도, nng, attitude).
gloss(태양, nng, sun).
gloss(태풍, nng, typhoon).
gloss(택배, nng, 'parcel delivery').
gloss(택시, nng, taxi).
gloss(탤런트, nng, 'television actor').
gloss(탱크, nng, tank).
gloss(터널, nng, tunnel).
gloss(터미널, nng, terminal).
gloss(턱, nng, chin).
gloss(털, nng, fur).
gloss(텃밭, nng, 'kitchen garden').
gloss(테니스, nng, tennis).
gloss(테니스장, nng, 'tennis court').
gloss(테러, nng, terrorism).
gloss(테스트, nng, test).
gloss(테이블, nng, table).
gloss(테이프, nng, tape).
gloss(텔레비전, nng, television).
gloss(토, nng, 'Saturday').
gloss(토끼, nng, rabbit).
gloss(토대, nng, foundation).
gloss(토론, nng, debate).
gloss(토론회, nng, debate).
gloss(토마토, nng, tomato).
gloss(토막, nng, piece).
gloss(토요일, nng, 'Saturday').
gloss(토의, nng, discussion).
gloss(통, nng, container).
gloss(통계, nng, statistics).
gloss(통과, nng, passing).
gloss(통보, nng, notice).
gloss(통신, nng, communications).
gloss(통역, nng, interpreting).
gloss(통일, nng, unification).
gloss(통일부, nng, 'unification ministry').
gloss(통장, nng, bankbook).
gloss(통제, nng, control).
gloss(통증, nng, pain).
gloss(통합, nng, integration).
gloss(통행, nng, passage).
gloss(통화, nng, 'phone call').
gloss(퇴근, nng, 'leaving work').
gloss(퇴원, nng, 'leaving hospital').
gloss(퇴임, nng, retirement).
gloss(퇴장, nng, exit).
gloss(퇴직, nng, retirement).
gloss(투명, nng, transparency).
gloss(투수, nng, pitcher).
gloss(투입, nng, deployment).
gloss(투자, nng, investment).
gloss(투자자, nng, investor).
gloss(투쟁, nng, struggle).
gloss(투표, nng, vote).
gloss(튀김, nng, 'deep-fried food').
gloss(트럭, nng, truck).
gloss(트윗, nng, tweet).
gloss(특기, nng, 'special skill').
gloss(특별, nng, special).
gloss(특성, nng, characteristic).
gloss(특수, nng, special).
gloss(특위, nng, 'special committee').
gloss(특유, nng, peculiar).
gloss(특이, nng, peculiarity).
gloss(특정, nng, specific).
gloss(특집, nng, 'special feature').
gloss(특징, nng, characteristic).
gloss(틀, nng, frame).
gloss(틈, nng, gap).
gloss(티, nng, sign).
gloss(티비, nng, 'TV').
gloss(티셔츠, nng, 'tee shirt').
gloss(티켓, nng, ticket).
gloss(팀, nng, team).
gloss(팀장, nng, 'team leader').
gloss(파, nng, 'spring onion').
gloss(파견, nng, dispatch).
gloss(파괴, nng, destruction).
gloss(파도, nng, wave).
gloss(파란색, nng, blue).
gloss(파랑, nng, blue).
gloss(파리, nng, fly).
gloss(파마, nng, perm).
gloss(파문, nng, stir).
gloss(파산, nng, bankruptcy).
gloss(파악, nng, grasp).
gloss(파업, nng, strike).
gloss(파일, nng, file).
gloss(파출소, nng, 'police box').
gloss(파트너, nng, partner).
gloss(파티, nng, party).
gloss(판, nng, 'board, round').
gloss(판결, nng, ruling).
gloss(판단, nng, judgement).
gloss(판매, nng, sale).
gloss(판사, nng, judge).
gloss(판정, nng, judgement).
gloss(팔, nng, arm).
gloss(팔꿈치, nng, elbow).
gloss(팔월, nng, 'August').
gloss(패, nng, loss).
gloss(패배, nng, defeat).
gloss(패션, nng, fashion).
gloss(패스트푸드, nng, 'fast food').
gloss(팬, nng, fan).
gloss(팬티, nng, underpants).
gloss(페이지, nng, page).
gloss(페인트, nng, paint).
gloss(펜, nng, pen).
gloss(편, nng, side).
gloss(편견, nng, prejudice).
gloss(편리, nng, convenience).
gloss(편성, nng, organisation).
gloss(편식, nng, 'picky eating').
gloss(편안, nng, comfort).
gloss(편의, nng, convenience).
gloss(편의점, nng, 'convenience store').
gloss(편지, nng, letter).
gloss(평, nng, review).
gloss(평가, nng, evaluation).
gloss(평가전, nng, 'friendly match').
gloss(평균, nng, average).
gloss(평년, nng, 'average year').
gloss(평등, nng, equality).
gloss(평상시, nng, 'ordinary times').
gloss(평생, nng, lifetime).
gloss(평소, nng, 'usual times').
gloss(평일, nng, weekday).
gloss(평화, nng, peace).
gloss(폐기, nng, disposal).
gloss(폐쇄, nng, closure).
gloss(폐수, nng, 'waste water').
gloss(폐지, nng, abolition).
gloss(포기, nng, 'giving up').
gloss(포도, nng, grape).
gloss(포도주, nng, wine).
gloss(포로, nng, 'prisoner of war').
gloss(포스터, nng, poster).
gloss(포인트, nng, point).
gloss(포장, nng, wrapping).
gloss(포장지, nng, 'wrapping paper').
gloss(포즈, nng, pose).
gloss(포착, nng, capture).
gloss(포크, nng, fork).
gloss(포함, nng, inclusion).
gloss(폭, nng, width).
gloss(폭력, nng, violence).
gloss(폭로, nng, exposure).
gloss(폭발, nng, explosion).
gloss(폭설, nng, 'heavy snow').
gloss(폭염, nng, heatwave).
gloss(폭우, nng, 'heavy rain').
gloss(폭탄, nng, bomb).
gloss(폭파, nng, 'blowing up').
gloss(폭포, nng, waterfall).
gloss(폭행, nng, assault).
gloss(표, nng, ticket).
gloss(표면, nng, surface).
gloss(표시, nng, mark).
gloss(표절, nng, plagiarism).
gloss(표정, nng, 'facial expression').
gloss(표준, nng, standard).
gloss(표준어, nng, 'standard language').
gloss(표지, nng, 'cover, sign').
gloss(표지판, nng, sign).
gloss(표현, nng, expression).
gloss(풀, nng, grass).
gloss(풀밭, nng, meadow).
gloss(풀이, nng, explanation).
gloss(품, nng, arms).
gloss(품질, nng, quality).
gloss(풍경, nng, scenery).
gloss(풍선, nng, balloon).
gloss(풍속, nng, 'customs, wind speed').
gloss(풍습, nng, custom).
gloss(풍자, nng, satire).
gloss(프라이팬, nng, 'frying pan').
gloss(프로, nng, professional).
gloss(프로그램, nng, programme).
gloss(프로젝트, nng, project).
gloss(프린터, nng, printer).
gloss(플라스틱, nng, plastic).
gloss(피, nng, blood).
gloss(피겨, nng, 'figure skating').
gloss(피고인, nng, defendant).
gloss(피곤, nng, tiredness).
gloss(피로, nng, fatigue).
gloss(피부, nng, skin).
gloss(피서, nng, 'escaping the heat').
gloss(피아노, nng, piano).
gloss(피아니스트, nng, pianist).
gloss(피의자, nng, suspect).
gloss(피자, nng, pizza).
gloss(피해, nng, damage).
gloss(피해자, nng, victim).
gloss(필기, nng, 'note-taking').
gloss(필수, nng, essential).
gloss(필수적, nng, essential).
gloss(필수품, nng, necessity).
gloss(필요성, nng, need).
gloss(필통, nng, 'pencil case').
gloss(핑계, nng, excuse).
gloss(하, nng, under).
gloss(하나님, nng, 'God').
gloss(하나하나, nng, 'each one').
gloss(하느님, nng, 'God').
gloss(하늘색, nng, 'sky blue').
gloss(하락, nng, fall).
gloss(하루, nng, 'one day').
gloss(하숙, nng, 'board and lodging').
gloss(하숙비, nng, 'boarding fee').
gloss(하숙집, nng, 'boarding house').
gloss(하얀색, nng, white).
gloss(하양, nng, white).
gloss(하차, nng, 'getting off').
gloss(하품, nng, yawn).
gloss(학과, nng, department).
gloss(학기, nng, semester).
gloss(학년, nng, 'school year').
gloss(학년도, nng, 'school year').
gloss(학대, nng, abuse).
gloss(학력, nng, education).
gloss(학문, nng, learning).
gloss(학부모, nng, 'pupil''s parent').
gloss(학비, nng, 'school fees').
gloss(학생증, nng, 'student card').
gloss(학습, nng, learning).
gloss(학용품, nng, 'school supplies').
gloss(학원, nng, 'private academy').
gloss(학위, nng, degree).
gloss(학자, nng, scholar).
gloss(학회, nng, 'academic society').
gloss(한, nng, 'limit, grudge').
gloss(한가운데, nng, 'very middle').
gloss(한겨울, nng, midwinter).
gloss(한계, nng, limit).
gloss(한국말, nng, 'Korean').
gloss(한국인, nng, 'Korean person').
gloss(한국적, nng, 'typically Korean').
gloss(한글, nng, 'Hangul').
gloss(한낮, nng, midday).
gloss(한눈, nng, 'a glance').
gloss(한동안, nng, 'for a while').
gloss(한때, nng, 'at one time').
gloss(한류, nng, 'Korean wave').
gloss(한마디, nng, 'a word').
gloss(한문, nng, 'Classical Chinese').
gloss(한밤중, nng, midnight).
gloss(한복, nng, hanbok).
gloss(한순간, nng, 'an instant').
gloss(한숨, nng, sigh).
gloss(한식, nng, 'Korean food').
gloss(한식집, nng, 'Korean restaurant').
gloss(한약, nng, 'herbal medicine').
gloss(한여름, nng, midsummer).
gloss(한옥, nng, 'traditional Korean house').
gloss(한의원, nng, 'herbal clinic').
gloss(한자, nng, 'Chinese character').
gloss(한잔, nng, 'a drink').
gloss(한쪽, nng, 'one side').
gloss(한참, nng, 'a good while').
gloss(한창, nng, peak).
gloss(한턱, nng, treat).
gloss(한편, nng, 'one side').
gloss(할부, nng, instalments).
gloss(할인, nng, discount).
gloss(할인점, nng, 'discount shop').
gloss(함, nng, box).
gloss(함정, nng, trap).
gloss(합격, nng, 'passing an exam').
gloss(합격자, nng, 'successful candidate').
gloss(합계, nng, total).
gloss(합동, nng, joint).
gloss(합류, nng, joining).
gloss(합리, nng, rationality).
gloss(합리적, nng, rational).
gloss(합병, nng, merger).
gloss(합산, nng, 'adding up').
gloss(합의, nng, agreement).
gloss(합작, nng, 'joint work').
gloss(항공, nng, aviation).
gloss(항공권, nng, 'plane ticket').
gloss(항공기, nng, aircraft).
gloss(항공료, nng, 'air fare').
gloss(항구, nng, port).
gloss(항목, nng, item).
gloss(항소, nng, appeal).
gloss(항소심, nng, 'appeal trial').
gloss(항의, nng, protest).
gloss(해, nng, 'sun, year').
gloss(해결, nng, solution).
gloss(해결책, nng, solution).
gloss(해경, nng, 'coast guard').
gloss(해고, nng, dismissal).
gloss(해군, nng, navy).
gloss(해당, nng, relevant).
gloss(해돋이, nng, sunrise).
gloss(해명, nng, explanation).
gloss(해물, nng, seafood).
gloss(해방, nng, liberation).
gloss(해변, nng, beach).
gloss(해산, nng, dissolution).
gloss(해산물, nng, seafood).
gloss(해상, nng, 'at sea').
gloss(해석, nng, interpretation).
gloss(해설, nng, commentary).
gloss(해소, nng, relief).
gloss(해수욕장, nng, beach).
gloss(해안, nng, coast).
gloss(해양, nng, ocean).
gloss(해역, nng, waters).
gloss(해외, nng, overseas).
gloss(해외여행, nng, 'trip abroad').
gloss(해임, nng, dismissal).
gloss(해제, nng, lifting).
gloss(해킹, nng, hacking).
gloss(핵, nng, nucleus).
gloss(핵심, nng, core).
gloss(핸드백, nng, handbag).
gloss(핸드폰, nng, 'mobile phone').
gloss(햄버거, nng, hamburger).
gloss(햇볕, nng, sunshine).
gloss(햇빛, nng, sunlight).
gloss(햇살, nng, sunshine).
gloss(행군, nng, march).
gloss(행동, nng, action).
gloss(행보, nng, moves).
gloss(행사, nng, event).
gloss(행사장, nng, venue).
gloss(행운, nng, 'good luck').
gloss(행위, nng, act).
gloss(행정, nng, administration).
gloss(행정부, nng, administration).
gloss(행진, nng, march).
gloss(향, nng, scent).
gloss(향기, nng, fragrance).
gloss(향상, nng, improvement).
gloss(향수, nng, 'perfume, nostalgia').
gloss(향후, nng, 'from now on').
gloss(허가, nng, permission).
gloss(허락, nng, permission).
gloss(허리, nng, waist).
gloss(허리띠, nng, belt).
gloss(허무, nng, futility).
gloss(허벅지, nng, thigh).
gloss(허용, nng, permission).
gloss(허위, nng, falsehood).
gloss(헌법, nng, constitution).
gloss(헬스클럽, nng, gym).
gloss(혀, nng, tongue).
gloss(혁명, nng, revolution).
gloss(혁신, nng, innovation).
gloss(현관, nng, entrance).
gloss(현관문, nng, 'front door').
gloss(현금, nng, cash).
gloss(현대, nng, 'modern times').
gloss(현대인, nng, 'modern person').
gloss(현대적, nng, modern).
gloss(현상, nng, phenomenon).
gloss(현실, nng, reality).
gloss(현실적, nng, realistic).
gloss(현장, nng, scene).
gloss(현재, nng, present).
gloss(현지, nng, 'local area').
gloss(현황, nng, 'current state').
gloss(혈액, nng, blood).
gloss(혐의, nng, suspicion).
gloss(협력, nng, cooperation).
gloss(협박, nng, threat).
gloss(협상, nng, negotiation).
gloss(협의, nng, consultation).
gloss(협의회, nng, council).
gloss(협정, nng, agreement).
gloss(협조, nng, cooperation).
gloss(협회, nng, association).
gloss(형, nng, 'older brother').
gloss(형님, nng, 'elder brother, respectful').
gloss(형사, nng, detective).
gloss(형성, nng, formation).
gloss(형식, nng, form).
gloss(형제, nng, siblings).
gloss(형태, nng, form).
gloss(형편, nng, circumstances).
gloss(혜택, nng, benefit).
gloss(호감, nng, 'good feeling').
gloss(호기심, nng, curiosity).
gloss(호두, nng, walnut).
gloss(호박, nng, pumpkin).
gloss(호소, nng, appeal).
gloss(호수, nng, lake).
gloss(호실, nng, 'room number').
gloss(호우, nng, 'heavy rain').
gloss(호주머니, nng, pocket).
gloss(호텔, nng, hotel).
gloss(호흡, nng, breathing).
gloss(혼, nng, soul).
gloss(혼란, nng, confusion).
gloss(혼자, nng, alone).
gloss(홀, nng, hall).
gloss(홀수, nng, 'odd number').
gloss(홈, nng, home).
gloss(홈런, nng, 'home run').
gloss(홈페이지, nng, website).
gloss(홍보, nng, publicity).
gloss(홍수, nng, flood).
gloss(홍차, nng, 'black tea').
gloss(화, nng, anger).
gloss(화가, nng, painter).
gloss(화면, nng, screen).
gloss(화물, nng, cargo).
gloss(화보, nng, 'photo spread').
gloss(화분, nng, flowerpot).
gloss(화살, nng, arrow).
gloss(화상, nng, burn).
gloss(화요일, nng, 'Tuesday').
gloss(화장, nng, 'make-up').
gloss(화장대, nng, 'dressing table').
gloss(화장실, nng, toilet).
gloss(화장지, nng, 'toilet paper').
gloss(화장품, nng, cosmetics).
gloss(화재, nng, fire).
gloss(화제, nng, topic).
gloss(화창, nng, 'fine weather').
gloss(화폐, nng, currency).
gloss(화학, nng, chemistry).
gloss(화합, nng, harmony).
gloss(화해, nng, reconciliation).
gloss(확대, nng, expansion).
gloss(확률, nng, probability).
gloss(확보, nng, securing).
gloss(확산, nng, spread).
gloss(확신, nng, conviction).
gloss(확인, nng, check).
gloss(확장, nng, expansion).
gloss(확정, nng, confirmation).
gloss(확진, nng, 'confirmed diagnosis').
gloss(환갑, nng, 'sixtieth birthday').
gloss(환경, nng, environment).
gloss(환기, nng, ventilation).
gloss(환불, nng, refund).
gloss(환상, nng, fantasy).
gloss(환상적, nng, fantastic).
gloss(환승역, nng, 'transfer station').
gloss(환영, nng, welcome).
gloss(환영회, nng, 'welcome party').
gloss(환율, nng, 'exchange rate').
gloss(환자, nng, patient).
gloss(환전, nng, 'currency exchange').
gloss(활기, nng, vigour).
gloss(활동, nng, activity).
gloss(활동적, nng, active).
gloss(활성, nng, activity).
gloss(활약, nng, 'active part').
gloss(활용, nng, use).
gloss(황금, nng, gold).
gloss(황사, nng, 'yellow dust').
gloss(회, nng, 'raw fish').
gloss(회견, nng, interview).
gloss(회계, nng, accounting).
gloss(회담, nng, talks).
gloss(회복, nng, recovery).
gloss(회비, nng, 'membership fee').
gloss(회사원, nng, 'office worker').
gloss(회색, nng, grey).
gloss(회식, nng, 'staff dinner').
gloss(회원, nng, member).
gloss(회의, nng, meeting).
gloss(회의실, nng, 'meeting room').
gloss(회장, nng, chairperson).
gloss(회항, nng, 'turning back').
gloss(회화, nng, 'conversation, painting').
gloss(획득, nng, acquisition).
gloss(횟수, nng, 'number of times').
gloss(횡단보도, nng, 'pedestrian crossing').
gloss(횡령, nng, embezzlement).
gloss(효과, nng, effect).
gloss(효과적, nng, effective).
gloss(효도, nng, 'filial devotion').
gloss(효율, nng, efficiency).
gloss(효율적, nng, efficient).
gloss(효자, nng, 'devoted son').
gloss(후, nng, after).
gloss(후반, nng, 'second half').
gloss(후배, nng, 'one''s junior').
gloss(후보, nng, candidate).
gloss(후보자, nng, candidate).
gloss(후속, nng, 'follow-up').
gloss(후식, nng, dessert).
gloss(후예, nng, descendant).
gloss(후추, nng, pepper).
gloss(후퇴, nng, retreat).
gloss(후회, nng, regret).
gloss(훈련, nng, training).
gloss(훼손, nng, damage).
gloss(휴가, nng, holiday).
gloss(휴가철, nng, 'holiday season').
gloss(휴게실, nng, lounge).
gloss(휴대, nng, carrying).
gloss(휴대폰, nng, 'mobile phone').
gloss(휴식, nng, rest).
gloss(휴양지, nng, resort).
gloss(휴업, nng, closure).
gloss(휴일, nng, 'day off').
gloss(휴지, nng, tissue).
gloss(휴지통, nng, 'waste bin').
gloss(휴학, nng, 'leave from studies').
gloss(흉, nng, fault).
gloss(흉기, nng, weapon).
gloss(흉내, nng, imitation).
gloss(흐름, nng, flow).
gloss(흑백, nng, 'black and white').
gloss(흔적, nng, trace).
gloss(흙, nng, soil).
gloss(흠, nng, flaw).
gloss(흡수, nng, absorption).
gloss(흡연, nng, smoking).
gloss(흥, nng, fun).
gloss(흥미, nng, interest).
gloss(흥분, nng, excitement).
gloss(흥행, nng, 'box-office success').
gloss(희망, nng, hope).
gloss(희생, nng, sacrifice).
gloss(희생자, nng, victim).
gloss(흰색, nng, white).
gloss(힘, nng, strength).
