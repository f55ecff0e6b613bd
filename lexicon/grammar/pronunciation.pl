% 표준 발음법, without vowel length, and 국어의 로마자 표기법.
%
% Sounds change where two syllables meet. First each `juncture` that fits the place gives it a name.
% Then each `sound_change` for those names is made in turn.
%
%   juncture(Name, Conditions)               Names the places where all the conditions hold.
%   sound_change(Name, Junctures, Changes)   Makes the first change that fits there.
%   romanized(Changes)                       Gives the Latin letters.
%   unromanized(Name, Junctures)             A sound change that they hide.
%   word_parts(tense, '산-새')                Marks a place in a word as compound, tense or plain.
%
% A condition is `field: Values` or `field: not(Values)`, with words, the names of a `text_class`, or a list of those.
%
%   at                      inside (a morpheme), morpheme (before one), space, or edge (of Hangul)
%   final, initial, vowel   The written letters, or none
%   left, right             The morphemes' tags
%   before, after           Their text up to and from the place
%   ends, starts            Any end or start of that text
%   size                    Whether `one` or `more` syllables of the word precede
%   listed                  The longest matching `word_parts`, or none
%   juncture                Names from earlier facts
%
% After changing the junctures, run `python -m training.word_parts`: its file lists only what they get wrong.

%%% Classes of letters and of tags

text_class(lax, 'ㄱ ㄷ ㅂ ㅅ ㅈ').
text_class(obstruent, 'ㄱ ㄲ ㅋ ㄳ ㄺ ㄷ ㅅ ㅆ ㅈ ㅊ ㅌ ㅂ ㅍ ㄿ ㅄ').
text_class(sonorant, 'ㄴ ㄹ ㅁ ㅇ').
text_class(noun, 'nng nnp nnb np nr xsn').
text_class(verb, 'vv va vx').
text_class(ending, 'ep ef ec etm etn').
text_class(particle, 'jks jkc jkg jko jkb jkv jkq jx jc vcp').
text_class(content_word, 'nng nnp nnb np nr vv va vx vcn mm mag maj ic').

%%% Two words are said in one breath if the first is short and bare, or the second leans on it

juncture(close, [at: space, left: 'nng nnb nr', size: one, right: [verb, 'nng nnb nr']]).       % 옷 입다, 밭 아래
juncture(close, [at: space, left: 'nng', size: one, after: '한 안 없']).                          % 옷 한 벌
juncture(close, [at: space, left: 'mag', before: '못 잘', right: verb]).
juncture(close, [at: space, left: 'mm nr', right: 'nng nnb nr', final: not(sonorant)]).         % 몇 리, 여섯 명
juncture(close, [at: space, left: 'mm nr etm', right: nnb]).                                    % 할 것
juncture(close, [at: space, left: 'mm etm', after: '일 엿 옆']).                                 % 한 일
juncture(close, [at: space, left: etm, final: ㄹ, right: [noun, vx], initial: lax]).             % 만날 사람
juncture(apart, [at: space, juncture: not(close)]).

%%% What follows

juncture(suffix, [at: morpheme, right: [particle, ending]]).
juncture(ending, [at: morpheme, left: verb, right: ending]).
% A place that words/word_parts.pl says nothing of.
juncture(unlisted, [at: 'inside morpheme', listed: none, juncture: not(suffix)]).
% The start of a word within a word, or within a phrase.
juncture(compound, [listed: 'compound tense', juncture: not(suffix)]).
juncture(compound, [at: morpheme, juncture: unlisted, right: content_word, after: not(이)]).
juncture(compound, [juncture: close]).
juncture(compound, [at: 'inside morpheme', starts: '없 옷']).
juncture(compound, [juncture: unlisted, before: '의붓 첫 헛 겉 윗 뒷 홑 풋 옛']).
juncture(compound, [juncture: not(suffix), before: 값, after: 어치]).
juncture(compound, [juncture: unlisted, before: '맛 멋 뜻 값', starts: 있]).
% The last syllable of a long noun is most often a suffix: 생산-량.
juncture(last_part, [juncture: unlisted, left: noun, right: noun, size: more]).
juncture(last_part, [juncture: compound, left: noun, right: noun, size: more, at: not(space)]).

%%% 제29항, 제30항: ㄴ is added before 이, 야, 여, 요 and 유

juncture(added_n, [juncture: compound, final: not(none), initial: ㅇ, vowel: 'ㅣ ㅑ ㅕ ㅛ ㅠ ㅒ ㅖ', left: not(nr),
                   starts: not('있 인 입니 요일 이상 이하 이내 이후 이전 이외'), at: not(morpheme)]).
juncture(added_n, [juncture: compound, final: not(none), initial: ㅇ, vowel: 'ㅣ ㅑ ㅕ ㅛ ㅠ ㅒ ㅖ', at: morpheme,
                   left: not(nr), after: not('있 이 인 일 임 입 양 예 여 요일')]).
juncture(added_n, [juncture: not([apart, suffix]), final: not(none), starts: '잎 이파리 이불 여름 윷 엿']).
juncture(added_n, [juncture: last_part, final: not(none), after: '역 약 용 유 염 율 욕 열 요']).
juncture(added_n, [juncture: not([apart, suffix]), ends: '십 백 천 만 열 물 른 흔 쉰 순 든', left: 'nr mm', starts: '육 여섯 여덟']).
juncture(added_n, [at: morpheme, final: not(none), right: jx, after: 요]).                       % 그럼요

%%% 제13항 to 제17항: a final consonant moves on to a vowel

juncture(linking, [initial: ㅇ, juncture: not([compound, apart, added_n])]).
juncture(linking, [juncture: compound, before: '맛 멋', starts: 있]).
juncture(letter_name, [juncture: suffix, before: '디귿 지읒 치읓 키읔 티읕 피읖 히읗']).
% The 히 of 닫히다 and 밝히다.
juncture(hi, [juncture: not([compound, apart]), initial: ㅎ, vowel: 'ㅣ ㅕ', right: [verb, mag, ending]]).
juncture(hi, [juncture: not([compound, apart]), starts: '히 힘']).

%%% 제10항, 제11항: the other letter of a pair is heard

juncture(other_letter, [juncture: ending, final: ㄺ, initial: ㄱ]).
juncture(other_letter, [final: ㄺ, starts: '기 개', at: inside]).                                  % 읽기
juncture(other_letter, [ends: 밟, juncture: not([linking, hi])]).
juncture(other_letter, [ends: 넓, starts: '죽 둥 적']).

%%% 제23항 to 제28항: a lax consonant is tensed

juncture(tense, [juncture: letter_name, initial: lax]).
juncture(tense, [final: obstruent, initial: lax, juncture: not(apart)]).
juncture(tense, [final: 'ㄳ ㄽ ㅄ', juncture: linking]).                                           % 값이
juncture(tense, [final: 'ㅎ ㄶ ㅀ', initial: ㅅ, juncture: not(apart)]).                           % 닿소
juncture(tense, [final: 'ㄴ ㅁ', initial: lax, juncture: ending]).                                 % 신고
juncture(tense, [final: 'ㄵ ㄼ ㄾ', initial: lax, juncture: not([apart, suffix])]).                % 여덟 개
juncture(tense, [final: 'ㄵ ㄻ ㄼ ㄾ', initial: lax, juncture: ending]).
juncture(tense, [final: ㄹ, initial: lax, left: etm, juncture: not(apart)]).                      % 할 것을
juncture(tense, [final: ㄹ, initial: lax, left: ending, at: inside]).                             % 할수록
juncture(tense, [ends: '열 물', left: 'nr mm', initial: lax, juncture: not([apart, suffix]), starts: not('두 둘 다섯 번')]).
% Sino-Korean ㄷ, ㅅ and ㅈ after ㄹ: 갈등, 발전.
juncture(tense, [juncture: unlisted, ends: sino_korean_l, starts: sino_korean_dsj, at: inside, right: not([verb, ending])]).
juncture(tense, [juncture: unlisted, ends: sino_korean_l, starts: sino_korean_dsj, at: inside, right: verb, after: not('대 지 당하')]).
juncture(tense, [juncture: unlisted, ends: sino_korean_l, after: '적 성 자 제 상 장 실 식 단 소 점 세 증 십', right: 'xsn nr']).
% A compound that is said as if it had a 사이시옷: 눈동자, 길가.
juncture(tense, [listed: tense, juncture: not(suffix)]).
juncture(tense, [juncture: compound, at: not(space), left: noun, right: noun, final: sonorant, after: tensed_noun, before: not(modifier)]).
juncture(tense, [juncture: not([suffix, apart]), before: '눈 손 발 몸 팔', starts: '짓 가락']).
juncture(tense, [juncture: [unlisted, compound], at: not(space), left: noun, right: noun, final: sonorant, after: tensed_ending, before: not('한 큰 빈')]).
juncture(tense, [juncture: unlisted, ends: 물, starts: 결]).
juncture(tense, [juncture: not([suffix, apart]), ends: 럴, starts: 듯]).
juncture(tense, [juncture: last_part, after: tensed_suffix]).

text_class(sino_korean_l, '갈 걸 결 골 괄 굴 궐 귤 길 날 눌 달 돌 랄 렬 률 말 멸 몰 물 밀 발 벌 별 불 살 설 솔 술 슬 실 알 열 왈 울 월 율 일 절 졸 질 찰 철 촬 출 칠 탈 팔 필 할 헐 혈 홀 활 힐').
text_class(sino_korean_dsj, '다 단 달 담 답 당 대 댁 댓 덕 도 독 돈 돌 돗 동 두 둔 둣 득 등 사 삭 산 살 삼 삽 삿 상 새 색 생 서 석 선 설 섬 섭 성 세 셋 소 속 손 솔 송 쇄 쇠 수 숙 순 술 숫 숭 슬 습 승 시 식 신 실 심 십 자 작 잔 잠 잡 잣 장 재 쟁 저 적 전 절 점 접 정 제 젯 조 족 존 졸 종 좌 죄 주 죽 준 줏 중 즉 즙 증 지 직 진 질 짐 집 짓 징').

% Nouns that are tensed at the end of a compound, and those of them that end no other kind of word.
text_class(tensed_noun, '가 가게 가락 가루 가방 감 갑 값 거리 거울 걸음 결 고기 고생 골짜기 공부 구경 구덩이 구멍 국 군 귀 그릇 기둥 기슭 기운 기척 길 다발 달 대 더미 덩어리 덩이 도둑 도장 독 돈 돌 동네 동무 동이 동자 동작 두렁 둑 등 바구니 바늘 바다 바닥 바람 밤 방 방울 배 버릇 벌이 벼락 병 볕 보따리 봉우리 부리 불 비탈 빚 빛 사람 사이 상 소리 속 솜씨 수 수건 자국 자락 자루 자리 잔 잠 재간 재주 점 조각 주머니 주정 줄 줄기 지갑 짐 짐승 집 짓').
text_class(tensed_ending, '값 길 가락 가루 구멍 덩어리 덩이 더미 바닥 방울 버릇 빛 자국 조각 주머니 줄기').
% First parts after which no noun is tensed, since they say what the second is like, or is made of.
text_class(modifier, '한 맨 잔 큰 작은 빈 찬 오른 왼 선 단 참 왕 양 딴 군 긴 짧은 된 센 거센 흰 별 본 날 올 온 반 간 생 민 통 알 평 윤 건넌 허튼 외딴 불 칼').
% Sino-Korean suffixes that are tensed after any sound.
text_class(tensed_suffix, '권 법 성 증 죄').

%%% 제20항: ㄹ at the start of a suffix gives way to ㄴ

juncture(weak_l, [juncture: last_part, final: ㄴ, after: '란 량 력 례 령 료 론 로 류 록']).
juncture(weak_l, [juncture: compound, final: ㄴ, initial: ㄹ, starts: not('리 랑')]).
juncture(weak_l, [at: morpheme, final: ㄴ, after: 로]).                                           % 신문로
juncture(weak_l, [juncture: unlisted, final: ㄴ, starts: '라인 라면 로드 런 레']).

juncture(plain_ui, [initial: not(ㅇ), vowel: ㅢ]).
juncture(in_noun, [left: noun, right: noun]).

%%% The changes. A dot parts the final consonant of one syllable from the start of the next.

sound_change(pause, [apart], ['.' -> '..']).
% 제16항
sound_change(letter_names, [letter_name, linking], [
    'ㄷ.' -> 'ㅅ.', 'ㅈ.' -> 'ㅅ.', 'ㅊ.' -> 'ㅅ.', 'ㅌ.' -> 'ㅅ.', 'ㅎ.' -> 'ㅅ.', 'ㅋ.' -> 'ㄱ.', 'ㅍ.' -> 'ㅂ.']).
sound_change(letter_names, [letter_name], ['ㅎ.' -> 'ㄷ.']).
% 제29항
sound_change(addition, [added_n], ['.ㅇ' -> '.ㄴ']).
% 제12항
sound_change(aspiration, [], [
    'ㅎ.ㄱ' -> '.ㅋ',   'ㅎ.ㄷ' -> '.ㅌ',   'ㅎ.ㅈ' -> '.ㅊ',
    'ㄶ.ㄱ' -> 'ㄴ.ㅋ', 'ㄶ.ㄷ' -> 'ㄴ.ㅌ', 'ㄶ.ㅈ' -> 'ㄴ.ㅊ',
    'ㅀ.ㄱ' -> 'ㄹ.ㅋ', 'ㅀ.ㄷ' -> 'ㄹ.ㅌ', 'ㅀ.ㅈ' -> 'ㄹ.ㅊ']).
sound_change(silent_h, [], ['ㅎ.ㅇ' -> '.ㅇ', 'ㅎ.ㅅ' -> '.ㅅ', 'ㄶ.' -> 'ㄴ.', 'ㅀ.' -> 'ㄹ.']).
sound_change(aspiration, [hi], ['ㄺ.ㅎ' -> 'ㄹ.ㅋ', 'ㄼ.ㅎ' -> 'ㄹ.ㅍ', 'ㄵ.ㅎ' -> 'ㄴ.ㅊ', 'ㅈ.ㅎ' -> '.ㅊ']).
% 제17항
sound_change(palatalization, [hi], ['ㄷ.ㅎ' -> '.ㅊ']).
sound_change(palatalization, [linking], [
    'ㄷ.ㅇㅣ' -> '.ㅈㅣ', 'ㅌ.ㅇㅣ' -> '.ㅊㅣ', 'ㄾ.ㅇㅣ' -> 'ㄹ.ㅊㅣ', 'ㅌ.ㅇㅕ' -> '.ㅊㅕ', 'ㄾ.ㅇㅕ' -> 'ㄹ.ㅊㅕ']).
% 제9항 to 제11항, 제15항
sound_change(simplification, [other_letter], ['ㄺ.' -> 'ㄹ.', 'ㄼ.' -> 'ㅂ.']).
sound_change(neutralization, [not(linking)], [
    'ㄲ.' -> 'ㄱ.', 'ㅋ.' -> 'ㄱ.', 'ㄳ.' -> 'ㄱ.', 'ㄺ.' -> 'ㄱ.', 'ㄵ.' -> 'ㄴ.', 'ㄻ.' -> 'ㅁ.',
    'ㅅ.' -> 'ㄷ.', 'ㅆ.' -> 'ㄷ.', 'ㅈ.' -> 'ㄷ.', 'ㅊ.' -> 'ㄷ.', 'ㅌ.' -> 'ㄷ.', 'ㅎ.' -> 'ㄷ.',
    'ㄼ.' -> 'ㄹ.', 'ㄽ.' -> 'ㄹ.', 'ㄾ.' -> 'ㄹ.', 'ㅍ.' -> 'ㅂ.', 'ㄿ.' -> 'ㅂ.', 'ㅄ.' -> 'ㅂ.']).
% 제13항, 제14항
sound_change(liaison, [], [
    'ㄱ.ㅇ' -> '.ㄱ', 'ㄲ.ㅇ' -> '.ㄲ', 'ㄴ.ㅇ' -> '.ㄴ', 'ㄷ.ㅇ' -> '.ㄷ', 'ㄹ.ㅇ' -> '.ㄹ', 'ㅁ.ㅇ' -> '.ㅁ', 'ㅂ.ㅇ' -> '.ㅂ',
    'ㅅ.ㅇ' -> '.ㅅ', 'ㅆ.ㅇ' -> '.ㅆ', 'ㅈ.ㅇ' -> '.ㅈ', 'ㅊ.ㅇ' -> '.ㅊ', 'ㅋ.ㅇ' -> '.ㅋ', 'ㅌ.ㅇ' -> '.ㅌ', 'ㅍ.ㅇ' -> '.ㅍ',
    'ㄳ.ㅇ' -> 'ㄱ.ㅅ', 'ㄵ.ㅇ' -> 'ㄴ.ㅈ', 'ㄺ.ㅇ' -> 'ㄹ.ㄱ', 'ㄻ.ㅇ' -> 'ㄹ.ㅁ', 'ㄼ.ㅇ' -> 'ㄹ.ㅂ',
    'ㄽ.ㅇ' -> 'ㄹ.ㅅ', 'ㄾ.ㅇ' -> 'ㄹ.ㅌ', 'ㄿ.ㅇ' -> 'ㄹ.ㅍ', 'ㅄ.ㅇ' -> 'ㅂ.ㅅ']).
% 제12항 붙임
sound_change(fusion, [], ['ㄱ.ㅎ' -> '.ㅋ', 'ㄷ.ㅎ' -> '.ㅌ', 'ㅂ.ㅎ' -> '.ㅍ']).
sound_change(tensing, [tense], ['.ㄱ' -> '.ㄲ', '.ㄷ' -> '.ㄸ', '.ㅂ' -> '.ㅃ', '.ㅅ' -> '.ㅆ', '.ㅈ' -> '.ㅉ']).
% 제18항 to 제20항
sound_change(nasalization, [weak_l], ['ㄴ.ㄹ' -> 'ㄴ.ㄴ']).
sound_change(nasalization, [], ['ㅁ.ㄹ' -> 'ㅁ.ㄴ', 'ㅇ.ㄹ' -> 'ㅇ.ㄴ', 'ㄱ.ㄹ' -> 'ㄱ.ㄴ', 'ㄷ.ㄹ' -> 'ㄷ.ㄴ', 'ㅂ.ㄹ' -> 'ㅂ.ㄴ']).
sound_change(nasalization, [], [
    'ㄱ.ㄴ' -> 'ㅇ.ㄴ', 'ㄷ.ㄴ' -> 'ㄴ.ㄴ', 'ㅂ.ㄴ' -> 'ㅁ.ㄴ', 'ㄱ.ㅁ' -> 'ㅇ.ㅁ', 'ㄷ.ㅁ' -> 'ㄴ.ㅁ', 'ㅂ.ㅁ' -> 'ㅁ.ㅁ']).
sound_change(lateralization, [], ['ㄴ.ㄹ' -> 'ㄹ.ㄹ', 'ㄹ.ㄴ' -> 'ㄹ.ㄹ']).
% 제5항
sound_change(vowels, [plain_ui], [ㅢ -> ㅣ]).
sound_change(vowels, [], [ㅈㅕ -> ㅈㅓ, ㅉㅕ -> ㅉㅓ, ㅊㅕ -> ㅊㅓ]).

%%% 국어의 로마자 표기법 writes each word as it is said, but for these changes (제2장 제1항, 제3장 제1항)

unromanized(tensing, []).
unromanized(vowels, []).
unromanized(fusion, [in_noun]).                 % 묵호 Mukho

% A dot stands as it does above. The longest match is taken.
romanized([
    ㅏ -> a, ㅓ -> eo, ㅗ -> o, ㅜ -> u, ㅡ -> eu, ㅣ -> i, ㅐ -> ae, ㅔ -> e, ㅚ -> oe, ㅟ -> wi,
    ㅑ -> ya, ㅕ -> yeo, ㅛ -> yo, ㅠ -> yu, ㅒ -> yae, ㅖ -> ye, ㅘ -> wa, ㅙ -> wae, ㅝ -> wo, ㅞ -> we, ㅢ -> ui,
    ㄱ -> g, ㄲ -> kk, ㅋ -> k, ㄷ -> d, ㄸ -> tt, ㅌ -> t, ㅂ -> b, ㅃ -> pp, ㅍ -> p, ㅈ -> j, ㅉ -> jj, ㅊ -> ch,
    ㅅ -> s, ㅆ -> ss, ㅎ -> h, ㄴ -> n, ㅁ -> m, ㄹ -> r, ㅇ -> '', '.' -> '',
    'ㄱ.' -> k, 'ㄷ.' -> t, 'ㅂ.' -> p, 'ㅇ.' -> ng, 'ㄹ.' -> l, 'ㄹ.ㄹ' -> ll]).
