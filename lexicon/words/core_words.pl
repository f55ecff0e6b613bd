% Core nouns, adverbs and determiners. The glosses are model-labelled.

% People
stem(사람, nng, [gloss: person, denotes: person]).
stem(부모, nng, [gloss: parent, denotes: person]).
stem(아버지, nng, [gloss: father, denotes: person]).
stem(어머니, nng, [gloss: mother, denotes: person]).
stem(할머니, nng, [gloss: grandmother, denotes: person]).
stem(할아버지, nng, [gloss: grandfather, denotes: person]).
stem(아이, nng, [gloss: child, denotes: person]).
stem(친구, nng, [gloss: friend, denotes: person]).
stem(선생, nng, [gloss: teacher, denotes: person]).
stem(교수, nng, [gloss: professor, denotes: person]).
stem(학생, nng, [gloss: student, denotes: person]).
stem(가족, nng, [gloss: family, denotes: person]).
stem(남자, nng, [gloss: man, denotes: person]).
stem(여자, nng, [gloss: woman, denotes: person]).
stem(동생, nng, [gloss: 'younger sibling', denotes: person]).
stem(의사, nng, [gloss: doctor, denotes: person]).
stem(손님, nng, [gloss: guest, denotes: person]).

% Places and things
stem(학교, nng, [gloss: school, denotes: thing]).
stem(대학, nng, [gloss: university, denotes: thing]).
stem(집, nng, [gloss: house, denotes: thing]).
stem(방, nng, [gloss: room, denotes: thing]).
stem(길, nng, [gloss: road, denotes: thing]).
stem(나라, nng, [gloss: country, denotes: thing]).
stem(도시, nng, [gloss: city, denotes: thing]).
stem(회사, nng, [gloss: company, denotes: thing]).
stem(병원, nng, [gloss: hospital, denotes: thing]).
stem(시장, nng, [gloss: market]).
stem(고향, nng, [gloss: 'home town', denotes: thing]).
stem(바다, nng, [gloss: sea, denotes: thing]).
stem(산, nng, [gloss: mountain, denotes: thing]).
stem(강, nng, [gloss: river, denotes: thing]).
stem(강물, nng, [gloss: 'river water', denotes: thing]).
stem(하늘, nng, [gloss: sky, denotes: thing]).
stem(비, nng, [gloss: rain, denotes: thing]).
stem(눈, nng, [gloss: 'eye, snow', denotes: thing]).
stem(바람, nng, [gloss: wind, denotes: thing]).
stem(물, nng, [gloss: water, denotes: thing]).
stem(불, nng, [gloss: fire, denotes: thing]).
stem(나무, nng, [gloss: tree, denotes: thing]).
stem(꽃, nng, [gloss: flower, denotes: thing]).
stem(밥, nng, [gloss: 'rice, meal', denotes: thing]).
stem(음식, nng, [gloss: food, denotes: thing]).
stem(사과, nng, [gloss: apple, denotes: thing]).
stem(책, nng, [gloss: book, denotes: thing]).
stem(옷, nng, [gloss: clothes, denotes: thing]).
stem(돈, nng, [gloss: money, denotes: thing]).
stem(차, nng, [gloss: 'car, tea', denotes: thing]).
stem(문, nng, [gloss: door, denotes: thing]).
stem(손, nng, [gloss: hand, denotes: thing]).
stem(발, nng, [gloss: foot, denotes: thing]).
stem(몸, nng, [gloss: body, denotes: thing]).
stem(머리, nng, [gloss: head, denotes: thing]).
stem(개, nng, [gloss: dog, denotes: lowly]).
stem(고양이, nng, [gloss: cat, denotes: lowly]).
stem(호랑이, nng, [gloss: tiger, denotes: lowly]).
stem(사진, nng, [gloss: photograph, denotes: thing]).
stem(영화, nng, [gloss: film, denotes: thing]).
stem(한국어, nng, [gloss: 'Korean', denotes: thing]).

% Time and abstract nouns
stem(때, nng, [gloss: time, denotes: thing]).
stem(시간, nng, [gloss: time, denotes: thing]).
stem(날, nng, [gloss: day, denotes: thing]).
stem(오늘, nng, [gloss: today, denotes: thing]).
stem(내일, nng, [gloss: tomorrow, denotes: thing]).
stem(어제, nng, [gloss: yesterday, denotes: thing]).
stem(아침, nng, [gloss: morning, denotes: thing]).
stem(저녁, nng, [gloss: evening, denotes: thing]).
stem(밤, nng, [gloss: night, denotes: thing]).
stem(봄, nng, [gloss: spring, denotes: thing]).
stem(여름, nng, [gloss: summer, denotes: thing]).
stem(가을, nng, [gloss: autumn, denotes: thing]).
stem(겨울, nng, [gloss: winter, denotes: thing]).
stem(날씨, nng, [gloss: weather, denotes: thing]).
stem(말, nng, [gloss: word]).
stem(일, nng, [gloss: 'work, matter', denotes: thing]).
stem(이름, nng, [gloss: name, denotes: thing]).
stem(마음, nng, [gloss: mind, denotes: thing]).
stem(삶, nng, [gloss: life, denotes: thing]).
stem(문제, nng, [gloss: problem, denotes: thing]).
stem(사회, nng, [gloss: society, denotes: thing]).
stem(경제, nng, [gloss: economy, denotes: thing]).
stem(문화, nng, [gloss: culture, denotes: thing]).
stem(역사, nng, [gloss: history, denotes: thing]).
stem(세계, nng, [gloss: world, denotes: thing]).
stem(일부, nng, [gloss: part]).
stem(앞, nng, [gloss: front, denotes: thing]).
stem(뒤, nng, [gloss: back, denotes: thing]).
stem(위, nng, [gloss: top, denotes: thing]).
stem(안, nng, [gloss: inside, denotes: thing]).

% Nouns that make verbs
stem(공부, nng, [gloss: study, derives: action, denotes: thing]).
stem(생각, nng, [gloss: thought, derives: action, denotes: thing]).
stem(사랑, nng, [gloss: love, derives: [action, manner], denotes: thing]).
stem(시작, nng, [gloss: start, derives: action, denotes: thing]).
stem(준비, nng, [gloss: preparation, derives: action, denotes: thing]).
stem(사용, nng, [gloss: use, derives: action, denotes: thing]).
stem(운동, nng, [gloss: exercise, derives: action, denotes: thing]).
stem(여행, nng, [gloss: travel, derives: action, denotes: thing]).
stem(전화, nng, [gloss: telephone, derives: action, denotes: thing]).
stem(노래, nng, [gloss: song, derives: action, denotes: thing]).
stem(고려, nng, [gloss: consideration, derives: action]).
stem(감사, nng, [gloss: thanks, derives: action]).
stem(이야기, nng, [gloss: story, derives: action, denotes: thing]).

% Nouns that make adjectives
stem(행복, nng, [gloss: happiness, derives: state, denotes: thing]).
stem(필요, nng, [gloss: need, derives: state]).
stem(친절, nng, [gloss: kindness, derives: state]).
stem(자연, nng, [gloss: nature, derives: manner]).
stem(자유, nng, [gloss: freedom, derives: [manner, nature], denotes: thing]).

% Names
stem(한국, nnp, [gloss: 'Korea']).
stem(서울, nnp, [gloss: 'Seoul', denotes: thing]).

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
stem(밀리초, nnbc, [gloss: millisecond]).
stem(번, nnbc, [gloss: time]).
stem(살, nnbc, [gloss: 'years old']).
stem(마리, nnbc, [gloss: animal]).
stem(도, nnbc, [gloss: degree]).
stem(년대, nnbc, [gloss: decade]).
stem(년도, nnbc, [gloss: year]).
stem(호선, nnbc, [gloss: line]).
stem(호점, nnbc, [gloss: branch]).
stem(차전, nnbc, [gloss: round]).
stem(부작, nnbc, [gloss: part]).

% Interjections
stem(네, ic, [gloss: yes]).
stem(아니요, ic, [gloss: no]).
