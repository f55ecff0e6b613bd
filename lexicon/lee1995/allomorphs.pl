% Lee's korean.all: from the basic entries of (4) to the allomorphs of (5) and (6).

letter_set(vowel, [ㅏ, ㅐ, ㅑ, ㅒ, ㅓ, ㅔ, ㅕ, ㅖ, ㅗ, ㅘ, ㅙ, ㅚ, ㅛ, ㅜ, ㅝ, ㅞ, ㅟ, ㅠ, ㅡ, ㅢ, ㅣ]).

stage(syllab, first, [kind: stem]).
allomorph(syllab, [ends: vowel, syllab: open]).
allomorph(syllab, [syllab: closed]).

stage(bridge, first, [kind: stem, class: v, default_feat: none]).
allomorph(bridge, [ends: vowel, bridge: nul]).                    % (6a) 가
allomorph(bridge, [last_vowel: [ㅏ, ㅗ], bridge: [u, a]]).         % (6b) 잡
allomorph(bridge, [bridge: [u, e]]).

stage(irregular, all, [default_feat: ir]).
allomorph(irregular, [default_feat: none]).                       % (6c) 걷
allomorph(irregular, [end: (ㄷ -> ㄹ), default_feat: none,         % (6d) 걸
                      form: non_bse, syllab: d_liquid, bridge: [u, e]]).

stage(alternants, all, [kind: affix]).
allomorph(alternants, [is: 어, after: [bridge: e]]).
allomorph(alternants, [is: 어, start: (어 -> 아), cite: true, after: [bridge: a]]).
allomorph(alternants, [is: [이, 을, 은], after: [syllab: closed]]).
allomorph(alternants, [is: 이, start: (이 -> 가), cite: true, after: [syllab: open]]).
allomorph(alternants, [is: 을, start: (을 -> 를), cite: true, after: [syllab: open]]).
allomorph(alternants, [is: 은, start: (은 -> 는), cite: true, after: [syllab: open]]).
