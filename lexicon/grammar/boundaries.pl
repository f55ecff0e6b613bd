% What happens between two morphemes of running text: boundary(Verdict, Before, After).
% Before and After describe the morphemes on each side, in their order. The first fact that fits decides.
%
% A grammar of format version 1 gets these facts too, so they name no class.

%%% `goes_on`: an ender that sentences.pl lists as a connective too is that connective here

% It would make a citation form: 학교에 가다 친구를 만났다.
boundary(goes_on, [[nuance: citation]], []).
% Only another verb's past follows a verb's past: 불을 켰다 껐다, 접었다 정리했다, 집에 갔다 다시 왔다.
boundary(goes_on, [[tag: [vv, xsv]], [tag: ep], [tag: ef]], [[tag: vv], [tag: ep]]).
boundary(goes_on, [[tag: [vv, xsv]], [tag: ep], [tag: ef]], [[], [tag: xsv], [tag: ep]]).
boundary(goes_on, [[tag: [vv, xsv]], [tag: ep], [tag: ef]], [[tag: mag], [tag: vv], [tag: ep]]).
boundary(goes_on, [[tag: [vv, xsv]], [tag: ep], [tag: ef]], [[tag: mag], [], [tag: xsv], [tag: ep]]).

%%% `spaced` and `solid`: what is customary, though the other way is no mistake. Elsewhere `space` follows the rules of spacing.

% A word after a stop or a comma, but not in www.a.kr or 1,a.
boundary(solid,  [[tag: [sl, sn]], [tag: [sf, sp]]], [[tag: [sl, sn]]]).
boundary(spaced, [[tag: sf]], [[role: stem]]).
boundary(spaced, [[is: [',', ',,', ',,,', ',,,,']]], [[role: stem]]).

% A quotation after a particle or an ending: 그는 “가자” 했다.
boundary(solid,  [[tag: xsn]], [[role: symbol]]).
boundary(spaced, [[role: inflection]], [[is: ['“', '‘', '「', '『']]]).

% A number with a counter or a unit: 사과 5개. With none, or with what may be a particle, it may be part of a name: 코로나19가.
boundary(spaced, [[tag: [nng, nnp, xsn, nnb, np, mm, mag, maj]]], [[tag: sn], [tag: [nnb, nr, xsn, sw, sl]]]).
boundary(spaced, [[tag: [nng, nnp, xsn, nnb, np, mm, mag, maj]]],
         [[tag: sn], [tag: nng, syllables: 1, is_not: [이, 가, 을, 를, 은, 는, 의, 에, 로, 와, 과, 도, 만, 서, 요]]]).

% An amount is spaced in units of 만 (한글 맞춤법 제44항): 2억 3천만 원.
boundary(spaced, [[tag: nr, is: [만, 십만, 백만, 천만, 억, 조]]], [[tag: sn]]).
% After digits these are numerals, even where the tagger takes one for the adverb or noun that is spelt the same.
boundary(spaced, [[tag: sn], [is: [십만, 백만, 천만]]], [[tag: [sn, nng, nnb]]]).

% Latin letters start many names: LG전자, A씨.
boundary(solid, [[tag: sl]], [[tag: [nng, nnp, nnb]]]).
