% Spaces beside stops and commas. A run of marks is one morpheme, so no rule here fits an ellipsis. Each asks for Korean
% words beside the mark, which leaves alone numbers, emoticons, addresses and the names of files.

mistake('space-after-mark', [kind: punctuation, cost: 0, article: '한글 맞춤법 부록', wrong: '끝났다.그리고 집에 갔다', right: '끝났다. 그리고 집에 갔다',
    en: 'a stop or a comma takes a space after it',
    ko: '마침표, 물음표, 느낌표, 쉼표 뒤는 띄어 씁니다']).
mistake('space-before-mark', [kind: punctuation, cost: 0, article: '한글 맞춤법 부록', wrong: '좋지만 , 비싸다', right: '좋지만, 비싸다',
    en: 'a stop or a comma is written solid with the word before it',
    ko: '마침표, 물음표, 느낌표, 쉼표는 앞말에 붙여 씁니다']).

class(final_mark, [is: ['.', '?', '!']]).
class(before_comma, [tag: [nng, nnp, np, xsn, mag, maj, ic, jks, jko, jkb, jkv, jc, jx, ec, ef, etm, etn]]).
% What may follow a quoted sentence starts no new one: 왜?라고.
class(word_of_its_own, [tag: [nng, nnp, np, nr, mm, mag, maj, ic, vv, va, xpn], status: [known, mistaken],
                        is_not: [라고, 라는, 란, 하, 고, 며, 이, 가, 은, 는, 을, 를, 의, 에, 와, 과, 도, 로]]).
class(opening_word, [word_of_its_own, at: unspaced]).
% Code and addresses have one of these nearby.
class(code_sign, [is: ['=', '_', '/', '@', '{', '}', '\\', '|', '`']]).

rule('space-after-mark', [previous([tag: ef]), [final_mark, at: unspaced], next(opening_word), not(word(0, code_sign)), not(word(0, [tag: sl]))],
    retype(['.' -> '. ', '?' -> '? ', '!' -> '! ']), [sure: true, example: ('어디 가요?집에 가요' -> '어디 가요? 집에 가요')]).
rule('space-after-mark', [previous(before_comma), [is: ',', at: unspaced], next(opening_word), not(word(0, [tag: sl])),
                          not(earlier(code_sign)), not(later(code_sign))],
    retype(',' -> ', '), [example: ('연출,연기 모두 좋다' -> '연출, 연기 모두 좋다')]).

rule('space-before-mark', [[tag: ef], [final_mark, at: word_end], not(next([role: symbol])), not(next(suffix))],
    retype([' .' -> '.', ' ?' -> '?', ' !' -> '!']), [sure: true, example: ('이제 끝났다 . 집에 가자' -> '이제 끝났다. 집에 가자')]).
rule('space-before-mark', [[before_comma, is_not: [쉼표, 콤마]], [is: ',', at: word_end], next(word_of_its_own), not(earlier(code_sign))],
    retype(' ,' -> ','), [example: ('사과 , 배를 샀다' -> '사과, 배를 샀다')]).
rule('space-before-mark', [before_comma, [is: ','], next(opening_word), not(earlier(code_sign))], retype(' ,' -> ', '),
    [example: ('방이 좋고 ,값도 싸다' -> '방이 좋고, 값도 싸다')]).
