% Common nouns of which the grammar needs to know more than the large lexicon tells. The glosses are model-labelled.

% People, who take 님, 께서 and 에게서.
stem(엄마, nng, [gloss: mum, denotes: person]).
stem(아빠, nng, [gloss: dad, denotes: person]).
stem(형, nng, [gloss: 'elder brother', denotes: person]).
stem(누나, nng, [gloss: 'elder sister', denotes: person]).
stem(오빠, nng, [gloss: 'elder brother', denotes: person]).
stem(언니, nng, [gloss: 'elder sister', denotes: person]).
stem(아들, nng, [gloss: son, denotes: person]).
stem(딸, nng, [gloss: daughter, denotes: person]).
stem(남편, nng, [gloss: husband, denotes: person]).
stem(아내, nng, [gloss: wife, denotes: person]).
stem(아기, nng, [gloss: baby, denotes: person]).
stem(어른, nng, [gloss: adult, denotes: person]).
stem(아저씨, nng, [gloss: mister, denotes: person]).
stem(아주머니, nng, [gloss: madam, denotes: person]).
stem(삼촌, nng, [gloss: uncle, denotes: person]).
stem(이모, nng, [gloss: aunt, denotes: person]).
stem(조카, nng, [gloss: 'nephew, niece', denotes: person]).
stem(손자, nng, [gloss: grandson, denotes: person]).
stem(선배, nng, [gloss: senior, denotes: person]).
stem(후배, nng, [gloss: junior, denotes: person]).
stem(동료, nng, [gloss: colleague, denotes: person]).
stem(이웃, nng, [gloss: neighbour, denotes: person]).
stem(애인, nng, [gloss: lover, denotes: person]).
stem(사장, nng, [gloss: 'company head', denotes: person]).
stem(직원, nng, [gloss: employee, denotes: person]).
stem(고객, nng, [gloss: customer, denotes: person]).
stem(주인, nng, [gloss: owner, denotes: person]).
stem(환자, nng, [gloss: patient, denotes: person]).
stem(간호사, nng, [gloss: nurse, denotes: person]).
stem(변호사, nng, [gloss: lawyer, denotes: person]).
stem(기자, nng, [gloss: reporter, denotes: person]).
stem(가수, nng, [gloss: singer, denotes: person]).
stem(배우, nng, [gloss: actor, denotes: person]).
stem(선수, nng, [gloss: athlete, denotes: person]).
stem(대통령, nng, [gloss: president, denotes: person]).
stem(국민, nng, [gloss: citizen, denotes: person]).
stem(시민, nng, [gloss: citizen, denotes: person]).
stem(어린이, nng, [gloss: child, denotes: person]).
stem(소년, nng, [gloss: boy, denotes: person]).
stem(소녀, nng, [gloss: girl, denotes: person]).
stem(청년, nng, [gloss: youth, denotes: person]).
stem(노인, nng, [gloss: 'old person', denotes: person]).
stem(여성, nng, [gloss: woman, denotes: person]).
stem(남성, nng, [gloss: man, denotes: person]).
stem(교사, nng, [gloss: teacher, denotes: person]).
stem(왕, nng, [gloss: king, denotes: person]).
stem(신, nng, [gloss: god, denotes: person]).
stem(스승, nng, [gloss: mentor, denotes: person]).

% Animals, which take 에게 but are not honoured.
stem(강아지, nng, [gloss: puppy, denotes: lowly]).
stem(동물, nng, [gloss: animal, denotes: lowly]).
stem(돼지, nng, [gloss: pig, denotes: lowly]).
stem(닭, nng, [gloss: chicken, denotes: lowly]).
stem(토끼, nng, [gloss: rabbit, denotes: lowly]).
stem(원숭이, nng, [gloss: monkey, denotes: lowly]).
stem(물고기, nng, [gloss: fish, denotes: lowly]).
stem(벌레, nng, [gloss: insect, denotes: lowly]).

% Things and places, which take neither.
stem(책상, nng, [gloss: desk, denotes: thing]).
stem(의자, nng, [gloss: chair, denotes: thing]).
stem(침대, nng, [gloss: bed, denotes: thing]).
stem(창문, nng, [gloss: window, denotes: thing]).
stem(가방, nng, [gloss: bag, denotes: thing]).
stem(신발, nng, [gloss: shoes, denotes: thing]).
stem(모자, nng, [gloss: hat, denotes: thing]).
stem(우산, nng, [gloss: umbrella, denotes: thing]).
stem(안경, nng, [gloss: glasses, denotes: thing]).
stem(시계, nng, [gloss: clock, denotes: thing]).
stem(연필, nng, [gloss: pencil, denotes: thing]).
stem(공책, nng, [gloss: notebook, denotes: thing]).
stem(신문, nng, [gloss: newspaper, denotes: thing]).
stem(편지, nng, [gloss: letter, denotes: thing]).
stem(컴퓨터, nng, [gloss: computer, denotes: thing]).
stem(휴대폰, nng, [gloss: 'mobile phone', denotes: thing]).
stem(텔레비전, nng, [gloss: television, denotes: thing]).
stem(냉장고, nng, [gloss: refrigerator, denotes: thing]).
stem(자동차, nng, [gloss: car, denotes: thing]).
stem(자전거, nng, [gloss: bicycle, denotes: thing]).
stem(버스, nng, [gloss: bus, denotes: thing]).
stem(택시, nng, [gloss: taxi, denotes: thing]).
stem(기차, nng, [gloss: train, denotes: thing]).
stem(지하철, nng, [gloss: underground, denotes: thing]).
stem(비행기, nng, [gloss: aeroplane, denotes: thing]).
stem(건물, nng, [gloss: building, denotes: thing]).
stem(교실, nng, [gloss: classroom, denotes: thing]).
stem(도서관, nng, [gloss: library, denotes: thing]).
stem(식당, nng, [gloss: restaurant, denotes: thing]).
stem(가게, nng, [gloss: shop, denotes: thing]).
stem(공원, nng, [gloss: park, denotes: thing]).
stem(은행, nng, [gloss: bank, denotes: thing]).
stem(공항, nng, [gloss: airport, denotes: thing]).
stem(사무실, nng, [gloss: office, denotes: thing]).
stem(화장실, nng, [gloss: toilet, denotes: thing]).
stem(부엌, nng, [gloss: kitchen, denotes: thing]).
stem(아파트, nng, [gloss: flat, denotes: thing]).
stem(빵, nng, [gloss: bread, denotes: thing]).
stem(우유, nng, [gloss: milk, denotes: thing]).
stem(커피, nng, [gloss: coffee, denotes: thing]).
stem(과일, nng, [gloss: fruit, denotes: thing]).
stem(고기, nng, [gloss: meat, denotes: thing]).
stem(김치, nng, [gloss: kimchi, denotes: thing]).
stem(술, nng, [gloss: liquor, denotes: thing]).
stem(컵, nng, [gloss: cup, denotes: thing]).
stem(그릇, nng, [gloss: bowl, denotes: thing]).
stem(상자, nng, [gloss: box, denotes: thing]).
stem(열쇠, nng, [gloss: key, denotes: thing]).
stem(지갑, nng, [gloss: wallet, denotes: thing]).
stem(돌, nng, [gloss: stone, denotes: thing]).
stem(땅, nng, [gloss: ground, denotes: thing]).
stem(벽, nng, [gloss: wall, denotes: thing]).
stem(음악, nng, [gloss: music, denotes: thing]).
stem(그림, nng, [gloss: picture, denotes: thing]).
stem(숙제, nng, [gloss: homework, denotes: thing]).
stem(시험, nng, [gloss: exam, denotes: thing]).
stem(수업, nng, [gloss: class, denotes: thing]).
stem(물건, nng, [gloss: thing, denotes: thing]).
stem(선물, nng, [gloss: gift, denotes: thing]).

% Nouns that end as a particle does, yet often end a compound: 연구결과, 생선구이.
stem(결과, nng, [gloss: result]).
stem(효과, nng, [gloss: effect]).
stem(성과, nng, [gloss: outcome]).
stem(학과, nng, [gloss: department]).
stem(통과, nng, [gloss: passage, derives: action]).
stem(초과, nng, [gloss: excess, derives: action]).
stem(교과, nng, [gloss: 'school subject']).
stem(국가, nng, [gloss: state]).
stem(평가, nng, [gloss: assessment, derives: action]).
stem(증가, nng, [gloss: increase, derives: action]).
stem(참가, nng, [gloss: participation, derives: action]).
stem(추가, nng, [gloss: addition, derives: action]).
stem(허가, nng, [gloss: permit, derives: action]).
stem(작가, nng, [gloss: writer, denotes: person]).
stem(화가, nng, [gloss: painter]).
stem(휴가, nng, [gloss: leave]).
stem(물가, nng, [gloss: prices]).
stem(주가, nng, [gloss: 'share price']).
stem(원가, nng, [gloss: 'cost price']).
stem(단가, nng, [gloss: 'unit price']).
stem(농가, nng, [gloss: farm]).
stem(상가, nng, [gloss: shops]).
stem(도로, nng, [gloss: road]).
stem(경로, nng, [gloss: route]).
stem(통로, nng, [gloss: passage]).
stem(진로, nng, [gloss: course]).
stem(근로, nng, [gloss: labour, derives: action]).
stem(회로, nng, [gloss: circuit]).
stem(항로, nng, [gloss: 'sea lane']).
stem(구이, nng, [gloss: grill]).
stem(놀이, nng, [gloss: play, derives: action]).
stem(차이, nng, [gloss: difference]).
stem(사이, nng, [gloss: gap]).
stem(길이, nng, [gloss: length]).
stem(높이, nng, [gloss: height]).
stem(나이, nng, [gloss: age]).
stem(잡이, nng, [gloss: catching]).
stem(종이, nng, [gloss: paper]).
stem(풀이, nng, [gloss: solution, derives: action]).
stem(마을, nng, [gloss: village]).
stem(수요, nng, [gloss: demand]).
stem(민요, nng, [gloss: 'folk song']).
stem(동요, nng, [gloss: 'nursery song', derives: action]).
stem(담요, nng, [gloss: blanket]).

% Nouns that would otherwise be taken for one syllable and a particle.
stem(첼로, nng, [gloss: cello]).
stem(선로, nng, [gloss: track]).
stem(탄로, nng, [gloss: exposure, derives: passive]).
stem(판로, nng, [gloss: 'market outlet']).
stem(험로, nng, [gloss: 'rough road']).
stem(백로, nng, [gloss: egret]).
stem(언로, nng, [gloss: 'channel of speech']).
stem(침로, nng, [gloss: heading]).
stem(철로, nng, [gloss: railway]).
stem(활로, nng, [gloss: 'way out']).
stem(특가, nng, [gloss: 'special price']).
stem(왕가, nng, [gloss: 'royal house']).
stem(병가, nng, [gloss: 'sick leave']).
stem(귓가, nng, [gloss: 'rim of the ear']).
stem(폐가, nng, [gloss: 'deserted house']).
stem(헐가, nng, [gloss: 'low price']).
stem(유가, nng, [gloss: 'oil price']).
stem(관가, nng, [gloss: officialdom]).
stem(목가, nng, [gloss: pastoral]).
stem(축가, nng, [gloss: 'song of congratulation']).
stem(응가, nng, [gloss: poo, derives: action]).
stem(투과, nng, [gloss: penetration, derives: action]).
stem(낙과, nng, [gloss: 'fallen fruit']).
stem(빙과, nng, [gloss: 'ice lolly']).
stem(특과, nng, [gloss: 'special course']).
stem(괭이, nng, [gloss: hoe]).
stem(팽이, nng, [gloss: top]).
stem(요요, nng, [gloss: 'yo-yo']).
