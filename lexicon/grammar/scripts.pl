% Text that is not Hangul, and stems that no lexicon lists.

% A run of one script is one morpheme. The first argument is a script or a string of marks.
script(latin,  sl, []).
script(hanja,  sh, [cost: 4000]).
script(number, sn, []).
script('.!。！', sf, []).
script('?？', sf, [mark: question]).
script(',·:;/ㆍ、，・：；', sp, []).
script('…', se, []).
script('~∼～-–—―─', so, []).
script('([{<‘“「『〈《【〔（［＜', ss, []).

% A particle or the copula may follow a closing mark or a sign, whatever its sound: “ABCD”라면서, 5%가.
category(closing, [like: sw, class: proper, form: [root, sentence], joins: [plain, ga], syllab: any, derives: action]).
script(')]}>’”」』〉》】〕）］＞', closing, [tag: ss]).
script('\'"`＇＂', ss, [cats: [
    [after: [class: [none, symbol]]],
    [like: closing, tag: ss, after: [class: not([none, symbol])]],
    [like: closing, tag: ss, after: [class: symbol], cost: 800]]]).
% After a quoted sentence, 하다 may be left out before its ending: “간다”며.
script('\'"’”」』＇＂', sw, [tag: ss, class: quote, form: root, edge: open, next: nothing,
                          joins: [plain, n, long, short], syllab: open, after: [class: [phrase, symbol]]]).
script(other, closing, [tag: sw, form: root, next: [word, counter]]).
% #주말여행 and @sample_user.
script(hashtag, closing, [tag: sw, form: root]).
% Lone letters name themselves (ㄱ과, ㄱ자), and a few laugh or weep (좋아ㅋㅋ). They are no way to spell 먹ㅂ니다.
script('ㅋㅎㅠㅜ', closing, [tag: sw, form: root]).
script(jamo, sw, [cats: [
    [like: closing, tag: sw, form: root, after: [class: [none, symbol]]],
    [next: nothing, class: phrase, after: [class: not([none, symbol])]]]]).

% What holds of a stem from a user or a caller, unless they say otherwise.
unlisted(nng, [derives: [action, manner]]).
unlisted(vv,  [conjugation: unknown]).
unlisted(va,  [conjugation: unknown]).

% What an unknown stem in a text may be.
unknown(nng, [derives: [action, manner], cost: 5200]).
unknown(nnp, [name: person, cost: 4400]).
unknown(vv,  [cost: 9000]).
unknown(va,  [cost: 9000]).

% How digits, letters and signs are read aloud, for the particle that follows them.
pronounced(digit, '0', 영).
pronounced(digit, '1', 일).
pronounced(digit, '2', 이).
pronounced(digit, '3', 삼).
pronounced(digit, '4', 사).
pronounced(digit, '5', 오).
pronounced(digit, '6', 육).
pronounced(digit, '7', 칠).
pronounced(digit, '8', 팔).
pronounced(digit, '9', 구).

% A whole number that ends in at least this many zeros.
pronounced(zeros, 1, 십).
pronounced(zeros, 2, 백).
pronounced(zeros, 3, 천).
pronounced(zeros, 4, 만).
pronounced(zeros, 8, 억).
pronounced(zeros, 12, 조).
pronounced(zeros, 16, 경).

% 1/5 and 2020-01-05 may be dates, which end in the word for a day.
pronounced(date, '', 일).

% An abbreviation is spelt out. The names of the other letters end in a vowel.
pronounced(letter, l, 엘).
pronounced(letter, m, 엠).
pronounced(letter, n, 엔).
pronounced(letter, r, 알).
pronounced(letter, '', 이).

% A word is read as an English loan, by the longest ending listed here.
pronounced(word_end, '', 으).
pronounced(word_end, l, 을).
pronounced(word_end, le, 을).
pronounced(word_end, m, 음).
pronounced(word_end, me, 음).
pronounced(word_end, mb, 음).
pronounced(word_end, n, 은).
pronounced(word_end, ne, 은).
pronounced(word_end, ng, 응).
pronounced(word_end, ck, 윽).
pronounced(word_end, c, 윽).
pronounced(word_end, ook, 욱).
pronounced(word_end, ok, 옥).
pronounced(word_end, ap, 압).
pronounced(word_end, ep, 엡).
pronounced(word_end, ip, 입).
pronounced(word_end, op, 옵).
pronounced(word_end, up, 업).
pronounced(word_end, pp, 앱).
pronounced(word_end, ab, 앱).
pronounced(word_end, eb, 엡).
pronounced(word_end, ub, 업).
pronounced(word_end, at, 앳).
pronounced(word_end, et, 엣).
pronounced(word_end, it, 잇).
pronounced(word_end, ot, 옷).
pronounced(word_end, ut, 엇).
% Kana and Cyrillic.
pronounced(word_end, ん, 은).
pronounced(word_end, ン, 은).
pronounced(word_end, н, 은).
pronounced(word_end, м, 음).
pronounced(word_end, л, 을).
pronounced(word_end, ль, 을).

% Units after a number.
pronounced(word, m, 미터).
pronounced(word, mm, 밀리미터).
pronounced(word, cm, 센티미터).
pronounced(word, km, 킬로미터).
pronounced(word, g, 그램).
pronounced(word, mg, 밀리그램).
pronounced(word, kg, 킬로그램).
pronounced(word, l, 리터).
pronounced(word, ml, 밀리리터).
pronounced(word, t, 톤).
pronounced(word, kb, 킬로바이트).
pronounced(word, mb, 메가바이트).
pronounced(word, gb, 기가바이트).
pronounced(word, tb, 테라바이트).
pronounced(word, hz, 헤르츠).
pronounced(word, kw, 킬로와트).
pronounced(word, kcal, 킬로칼로리).
pronounced(word, cc, 시시).
pronounced(word, ha, 헥타르).

% Signs that stand for a unit, and those for money, which may stand before the number: $3.
pronounced(unit, '%', 퍼센트).
pronounced(unit, '%p', 퍼센트포인트).
pronounced(unit, '℃', 도).
pronounced(unit, '°c', 도).
pronounced(unit, '°', 도).
pronounced(unit, '㎎', 밀리그램).
pronounced(unit, '㎏', 킬로그램).
pronounced(unit, '㎜', 밀리미터).
pronounced(unit, '㎝', 센티미터).
pronounced(unit, '㎞', 킬로미터).
pronounced(unit, '㎡', 제곱미터).
pronounced(unit, '㎢', 제곱킬로미터).
pronounced(unit, '㎖', 밀리리터).
pronounced(unit, 'ℓ', 리터).
pronounced(currency, '$', 달러).
pronounced(currency, '₩', 원).
pronounced(currency, '￦', 원).
pronounced(currency, '€', 유로).
pronounced(currency, '£', 파운드).
pronounced(currency, '¥', 엔).

pronounced(symbol, '+', 플러스).
pronounced(symbol, '#', 샵).

% Each row of signs counts from 1.
numbered('①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳').
numbered('❶❷❸❹❺❻❼❽❾❿').
numbered('⑴⑵⑶⑷⑸⑹⑺⑻⑼⑽').
numbered('ⅠⅡⅢⅣⅤⅥⅦⅧⅨⅩⅪⅫ').
numbered('ⅰⅱⅲⅳⅴⅵⅶⅷⅸⅹⅺⅻ').

% A lone consonant has a name (한글 맞춤법 제4항), unless it laughs. A lone vowel is its own sound.
pronounced(jamo, ㄱ, 기역).
pronounced(jamo, ㄴ, 니은).
pronounced(jamo, ㄷ, 디귿).
pronounced(jamo, ㄹ, 리을).
pronounced(jamo, ㅁ, 미음).
pronounced(jamo, ㅂ, 비읍).
pronounced(jamo, ㅅ, 시옷).
pronounced(jamo, ㅇ, 이응).
pronounced(jamo, ㅈ, 지읒).
pronounced(jamo, ㅊ, 치읓).
pronounced(jamo, ㅋ, 키읔).
pronounced(jamo, ㅌ, 티읕).
pronounced(jamo, ㅍ, 피읖).
pronounced(jamo, ㅎ, 히읗).
pronounced(jamo, ㄲ, 쌍기역).
pronounced(jamo, ㄸ, 쌍디귿).
pronounced(jamo, ㅃ, 쌍비읍).
pronounced(jamo, ㅆ, 쌍시옷).
pronounced(jamo, ㅉ, 쌍지읒).
pronounced(jamo, ㅋㅋ, 크크).
pronounced(jamo, ㅎㅎ, 흐흐).
pronounced(jamo, '', 으).

% Ends that are read alike in nearly every English word. The proofreader trusts them less than a listed word.
pronounced(english_end, s, 스).
pronounced(english_end, x, 스).
pronounced(english_end, er, 어).
pronounced(english_end, ar, 아).
pronounced(english_end, ure, 어).
pronounced(english_end, y, 이).
pronounced(english_end, a, 아).
pronounced(english_end, o, 오).
pronounced(english_end, ow, 오).
pronounced(english_end, ee, 이).
pronounced(english_end, se, 스).
pronounced(english_end, ce, 스).
pronounced(english_end, ze, 즈).
pronounced(english_end, ve, 브).
pronounced(english_end, ge, 지).
pronounced(english_end, de, 드).
pronounced(english_end, sh, 시).
pronounced(english_end, ch, 치).
pronounced(english_end, st, 트).
pronounced(english_end, nt, 트).
pronounced(english_end, rt, 트).
pronounced(english_end, ct, 트).
pronounced(english_end, lt, 트).
pronounced(english_end, nd, 드).
pronounced(english_end, rd, 드).
pronounced(english_end, ld, 드).
pronounced(english_end, ng, 응).
pronounced(english_end, on, 온).
pronounced(english_end, en, 엔).
pronounced(english_end, ain, 인).
pronounced(english_end, m, 음).
pronounced(english_end, ll, 을).
pronounced(english_end, al, 알).
pronounced(english_end, el, 엘).
pronounced(english_end, ble, 블).
pronounced(english_end, ple, 플).
pronounced(english_end, or, 어).
