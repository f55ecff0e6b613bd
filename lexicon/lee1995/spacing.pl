% The paper treats one word at a time. This lets `check` say that two have been run together.

mistake('word-spacing', [kind: spacing, cost: 4000, article: '한글 맞춤법 제2항', wrong: '부모가걷는다', right: '부모가 걷는다',
    en: 'these are separate words, and take a space', ko: '단어와 단어는 띄어 씁니다']).
rule('word-spacing', [[], []], spaced).
