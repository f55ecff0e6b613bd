% Core nouns, adverbs and determiners. The glosses are model-labelled.

% People
stem(사람, nng, [gloss: person]).
stem(부모, nng, [gloss: parent]).
stem(아버지, nng, [gloss: father]).
stem(어머니, nng, [gloss: mother]).
stem(할머니, nng, [gloss: grandmother]).
stem(할아버지, nng, [gloss: grandfather]).
stem(아이, nng, [gloss: child]).
stem(친구, nng, [gloss: friend]).
stem(선생, nng, [gloss: teacher]).
stem(교수, nng, [gloss: professor]).
stem(학생, nng, [gloss: student]).
stem(가족, nng, [gloss: family]).
stem(남자, nng, [gloss: man]).
stem(여자, nng, [gloss: woman]).
stem(동생, nng, [gloss: 'younger sibling']).
stem(의사, nng, [gloss: doctor]).
stem(손님, nng, [gloss: guest]).

% Places and things
stem(학교, nng, [gloss: school]).
stem(대학, nng, [gloss: university]).
stem(집, nng, [gloss: house]).
stem(방, nng, [gloss: room]).
stem(길, nng, [gloss: road]).
stem(나라, nng, [gloss: country]).
stem(도시, nng, [gloss: city]).
stem(회사, nng, [gloss: company]).
stem(병원, nng, [gloss: hospital]).
stem(시장, nng, [gloss: market]).
stem(고향, nng, [gloss: 'home town']).
stem(바다, nng, [gloss: sea]).
stem(산, nng, [gloss: mountain]).
stem(강, nng, [gloss: river]).
stem(강물, nng, [gloss: 'river water']).
stem(하늘, nng, [gloss: sky]).
stem(비, nng, [gloss: rain]).
stem(눈, nng, [gloss: 'eye, snow']).
stem(바람, nng, [gloss: wind]).
stem(물, nng, [gloss: water]).
stem(불, nng, [gloss: fire]).
stem(나무, nng, [gloss: tree]).
stem(꽃, nng, [gloss: flower]).
stem(밥, nng, [gloss: 'rice, meal']).
stem(음식, nng, [gloss: food]).
stem(사과, nng, [gloss: apple]).
stem(책, nng, [gloss: book]).
stem(옷, nng, [gloss: clothes]).
stem(돈, nng, [gloss: money]).
stem(차, nng, [gloss: 'car, tea']).
stem(문, nng, [gloss: door]).
stem(손, nng, [gloss: hand]).
stem(발, nng, [gloss: foot]).
stem(몸, nng, [gloss: body]).
stem(머리, nng, [gloss: head]).
stem(개, nng, [gloss: dog]).
stem(고양이, nng, [gloss: cat]).
stem(호랑이, nng, [gloss: tiger]).
stem(사진, nng, [gloss: photograph]).
stem(영화, nng, [gloss: film]).
stem(한국어, nng, [gloss: 'Korean']).

% Time and abstract nouns
stem(때, nng, [gloss: time]).
stem(시간, nng, [gloss: time]).
stem(날, nng, [gloss: day]).
stem(오늘, nng, [gloss: today]).
stem(내일, nng, [gloss: tomorrow]).
stem(어제, nng, [gloss: yesterday]).
stem(아침, nng, [gloss: morning]).
stem(저녁, nng, [gloss: evening]).
stem(밤, nng, [gloss: night]).
stem(봄, nng, [gloss: spring]).
stem(여름, nng, [gloss: summer]).
stem(가을, nng, [gloss: autumn]).
stem(겨울, nng, [gloss: winter]).
stem(날씨, nng, [gloss: weather]).
stem(말, nng, [gloss: word]).
stem(일, nng, [gloss: 'work, matter']).
stem(이름, nng, [gloss: name]).
stem(마음, nng, [gloss: mind]).
stem(삶, nng, [gloss: life]).
stem(문제, nng, [gloss: problem]).
stem(사회, nng, [gloss: society]).
stem(경제, nng, [gloss: economy]).
stem(문화, nng, [gloss: culture]).
stem(역사, nng, [gloss: history]).
stem(세계, nng, [gloss: world]).
stem(일부, nng, [gloss: part]).
stem(앞, nng, [gloss: front]).
stem(뒤, nng, [gloss: back]).
stem(위, nng, [gloss: top]).
stem(안, nng, [gloss: inside]).

% Nouns that make verbs
stem(공부, nng, [gloss: study, derives: action]).
stem(생각, nng, [gloss: thought, derives: action]).
stem(사랑, nng, [gloss: love, derives: action]).
stem(시작, nng, [gloss: start, derives: action]).
stem(준비, nng, [gloss: preparation, derives: action]).
stem(사용, nng, [gloss: use, derives: action]).
stem(운동, nng, [gloss: exercise, derives: action]).
stem(여행, nng, [gloss: travel, derives: action]).
stem(전화, nng, [gloss: telephone, derives: action]).
stem(노래, nng, [gloss: song, derives: action]).
stem(고려, nng, [gloss: consideration, derives: action]).
stem(감사, nng, [gloss: thanks, derives: action]).
stem(이야기, nng, [gloss: story, derives: action]).

% Nouns that make adjectives
stem(행복, nng, [gloss: happiness, derives: state]).
stem(필요, nng, [gloss: need, derives: state]).
stem(친절, nng, [gloss: kindness, derives: state]).
stem(자연, nng, [gloss: nature, derives: manner]).
stem(자유, nng, [gloss: freedom, derives: [manner, nature]]).

% Names
stem(한국, nnp, [gloss: 'Korea']).
stem(서울, nnp, [gloss: 'Seoul']).

% Adverbs
stem(잘, mag, [gloss: well]).
stem(안, mag, [gloss: not]).
stem(못, mag, [gloss: cannot]).
stem(더, mag, [gloss: more]).
stem(또, mag, [gloss: again]).
stem(다, mag, [gloss: all]).
stem(아주, mag, [gloss: very]).
stem(매우, mag, [gloss: very]).
stem(너무, mag, [gloss: too]).
stem(정말, mag, [gloss: really]).
stem(빨리, mag, [gloss: quickly]).
stem(함께, mag, [gloss: together]).
stem(지금, mag, [gloss: now]).
stem(아직, mag, [gloss: still]).
stem(왜, mag, [gloss: why]).

% Conjunctions
stem(그리고, maj, [gloss: and]).
stem(그러나, maj, [gloss: but]).
stem(그래서, maj, [gloss: so]).
stem(하지만, maj, [gloss: but]).
stem(그런데, maj, [gloss: 'by the way']).
stem(근데, maj, [gloss: 'by the way']).
stem(그래도, maj, [gloss: still]).
stem(그렇지만, maj, [gloss: however]).
stem(그러면, maj, [gloss: then]).
stem(그럼, maj, [gloss: then]).
stem(그러니까, maj, [gloss: therefore]).
stem(그러므로, maj, [gloss: therefore]).
stem(그리하여, maj, [gloss: thus]).
stem(따라서, maj, [gloss: accordingly]).

% Determiners
stem(이, mm, [gloss: this]).
stem(그, mm, [gloss: that]).
stem(저, mm, [gloss: 'that there']).
stem(이런, mm, [gloss: such]).
stem(그런, mm, [gloss: such]).
stem(저런, mm, [gloss: such]).
stem(어떤, mm, [gloss: 'a certain']).
stem(아무런, mm, [gloss: any]).
stem(다른, mm, [gloss: other]).
stem(어느, mm, [gloss: which]).
stem(무슨, mm, [gloss: what]).
stem(모든, mm, [gloss: all]).
stem(새, mm, [gloss: new]).
stem(한, mm, [gloss: one]).
stem(두, mm, [gloss: two]).
stem(세, mm, [gloss: three]).
stem(네, mm, [gloss: four]).

% Counters
stem(개, nnbc, [gloss: piece]).
stem(명, nnbc, [gloss: person]).
stem(원, nnbc, [gloss: won]).
stem(년, nnbc, [gloss: year]).
stem(월, nnbc, [gloss: month]).
stem(일, nnbc, [gloss: day]).
stem(시, nnbc, [gloss: hour]).
stem(분, nnbc, [gloss: minute]).
stem(번, nnbc, [gloss: time]).
stem(살, nnbc, [gloss: 'years old']).
stem(마리, nnbc, [gloss: animal]).

% Interjections
stem(네, ic, [gloss: yes]).
stem(아니요, ic, [gloss: no]).
