% Glosses of proper nouns.
% They are model-labelled, and give the commonest use. An entry's own gloss comes before these.

gloss(강, nnp, 'Kang').
gloss(강남, nnp, 'Gangnam').
gloss(강릉, nnp, 'Gangneung').
gloss(강원도, nnp, 'Gangwon Province').
gloss(걸그룹, nnp, 'girl group').
gloss(경기, nnp, 'Gyeonggi').
gloss(경기도, nnp, 'Gyeonggi Province').
gloss(경남, nnp, 'South Gyeongsang').
gloss(경복궁, nnp, 'Gyeongbok Palace').
gloss(경북, nnp, 'North Gyeongsang').
gloss(경주, nnp, 'Gyeongju').
gloss(고구려, nnp, 'Goguryeo').
gloss(고려, nnp, 'Goryeo').
gloss(광주, nnp, 'Gwangju').
gloss(광화문, nnp, 'Gwanghwamun').
gloss(구글, nnp, 'Google').
gloss(국정원, nnp, 'intelligence service').
gloss(그리스, nnp, 'Greece').
gloss(금강산, nnp, 'Mount Kumgang').
gloss(기독교, nnp, 'Christianity').
gloss(김, nnp, 'Kim').
gloss(남대문, nnp, 'Namdaemun').
gloss(남미, nnp, 'South America').
gloss(남북, nnp, 'South and North').
gloss(남산, nnp, 'Namsan').
gloss(남한, nnp, 'South Korea').
gloss(네덜란드, nnp, 'Netherlands').
gloss(네이버, nnp, 'Naver').
gloss(뉴욕, nnp, 'New York').
gloss(대구, nnp, 'Daegu').
gloss(대전, nnp, 'Daejeon').
gloss(대한민국, nnp, 'Republic of Korea').
gloss(대한항공, nnp, 'Korean Air').
gloss(도쿄, nnp, 'Tokyo').
gloss(독도, nnp, 'Dokdo').
gloss(독일, nnp, 'Germany').
gloss(동대문, nnp, 'Dongdaemun').
gloss(동해, nnp, 'East Sea').
gloss(동해안, nnp, 'east coast').
gloss(러시아, nnp, 'Russia').
gloss(런던, nnp, 'London').
gloss(로마, nnp, 'Rome').
gloss(롯데, nnp, 'Lotte').
gloss(말레이시아, nnp, 'Malaysia').
gloss(메르스, nnp, 'MERS').
gloss(멕시코, nnp, 'Mexico').
gloss(목포, nnp, 'Mokpo').
gloss(몽골, nnp, 'Mongolia').
gloss(미, nnp, 'USA').
gloss(미국, nnp, 'USA').
gloss(민주당, nnp, 'Democratic Party').
gloss(박, nnp, 'Park').
gloss(백제, nnp, 'Baekje').
gloss(베이징, nnp, 'Beijing').
gloss(베트남, nnp, 'Vietnam').
gloss(벨기에, nnp, 'Belgium').
gloss(부산, nnp, 'Busan').
gloss(부처, nnp, 'Buddha').
gloss(북미, nnp, 'North America').
gloss(북한, nnp, 'North Korea').
gloss(불교, nnp, 'Buddhism').
gloss(브라질, nnp, 'Brazil').
gloss(삼성, nnp, 'Samsung').
gloss(삼성전자, nnp, 'Samsung Electronics').
gloss(새누리당, nnp, 'Saenuri Party').
gloss(서울대, nnp, 'Seoul National University').
gloss(서울시, nnp, 'Seoul City').
gloss(서해, nnp, 'West Sea').
gloss(세월호, nnp, 'Sewol ferry').
gloss(세종, nnp, 'Sejong').
gloss(셰프, nnp, chef).
gloss(소속사, nnp, 'talent agency').
gloss(스마트폰, nnp, smartphone).
gloss(스페인, nnp, 'Spain').
gloss(시리아, nnp, 'Syria').
gloss(시카고, nnp, 'Chicago').
gloss(신라, nnp, 'Silla').
gloss(아르헨티나, nnp, 'Argentina').
gloss(아시아, nnp, 'Asia').
gloss(아이돌, nnp, idol).
gloss(아이폰, nnp, 'iPhone').
gloss(아프리카, nnp, 'Africa').
gloss(애플, nnp, 'Apple').
gloss(여의도, nnp, 'Yeouido').
gloss(영국, nnp, 'Britain').
gloss(영어, nnp, 'English').
gloss(예수, nnp, 'Jesus').
gloss(올림픽, nnp, 'Olympics').
gloss(울산, nnp, 'Ulsan').
gloss(워싱턴, nnp, 'Washington').
gloss(월드컵, nnp, 'World Cup').
gloss(유럽, nnp, 'Europe').
gloss(유엔, nnp, 'UN').
gloss(유튜브, nnp, 'YouTube').
gloss(윤, nnp, 'Yoon').
gloss(이, nnp, 'Lee').
gloss(이스라엘, nnp, 'Israel').
gloss(이집트, nnp, 'Egypt').
gloss(이탈리아, nnp, 'Italy').
gloss(인도, nnp, 'India').
gloss(인도네시아, nnp, 'Indonesia').
gloss(인스타그램, nnp, 'Instagram').
gloss(인천, nnp, 'Incheon').
gloss(일본, nnp, 'Japan').
gloss(일본어, nnp, 'Japanese').
gloss(전남, nnp, 'South Jeolla').
gloss(전북, nnp, 'North Jeolla').
gloss(정, nnp, 'Jung').
gloss(제주, nnp, 'Jeju').
gloss(제주도, nnp, 'Jeju Island').
gloss(조, nnp, 'Cho').
gloss(조선, nnp, 'Joseon').
gloss(중국, nnp, 'China').
gloss(중국어, nnp, 'Chinese').
gloss(중동, nnp, 'Middle East').
gloss(지구, nnp, 'Earth').
gloss(청와대, nnp, 'Blue House').
gloss(최, nnp, 'Choi').
gloss(충남, nnp, 'South Chungcheong').
gloss(충북, nnp, 'North Chungcheong').
gloss(캐나다, nnp, 'Canada').
gloss(크리스마스, nnp, 'Christmas').
gloss(태국, nnp, 'Thailand').
gloss(트위터, nnp, 'Twitter').
gloss(파리, nnp, 'Paris').
gloss(페이스북, nnp, 'Facebook').
gloss(프랑스, nnp, 'France').
gloss(필리핀, nnp, 'Philippines').
gloss(한강, nnp, 'Han River').
gloss(한국사, nnp, 'Korean history').
gloss(한국어, nnp, 'Korean').
gloss(한국인, nnp, 'Korean person').
gloss(한글, nnp, 'Hangul').
gloss(한미, nnp, 'Korea and USA').
gloss(한반도, nnp, 'Korean Peninsula').
gloss(할리우드, nnp, 'Hollywood').
gloss(핵실험, nnp, 'nuclear test').
gloss(호주, nnp, 'Australia').
gloss(홍콩, nnp, 'Hong Kong').
