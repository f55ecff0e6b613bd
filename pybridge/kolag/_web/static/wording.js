// Everything that the page says, as [English, Korean].

const WORDING = {
  title: ["kolag: proofread, restyle, analyse and conjugate Korean", "kolag: 맞춤법 검사, 말투 바꾸기, 형태소 분석, 활용표"],
  otherLanguage: ["한국어", "English"],
  views: ["Tools", "도구"],
  proofread: ["Proofread", "맞춤법 검사"],
  restyle: ["Restyle", "말투 바꾸기"],
  analyse: ["Analyse", "형태소 분석"],
  conjugate: ["Conjugate", "활용표"],
  example: ["Try an example", "예문 넣기"],
  privacy: [
    "Your text and files go only to this server, which neither logs nor saves them. This browser keeps your draft until you erase it.",
    "입력한 글과 파일은 이 서버로만 전송되며, 서버는 이를 기록하거나 저장하지 않습니다. 쓰던 글은 지울 때까지 이 브라우저에 남습니다.",
  ],
  working: ["Working…", "처리 중…"],
  unreachable: [
    "The server does not answer, and the page will try again. Is kolag serve still running?",
    "서버가 응답하지 않아 잠시 뒤에 다시 시도합니다. kolag serve가 실행 중인지 확인하세요.",
  ],
  tooLong: ["This is too long: the limit is {} characters.", "너무 깁니다. {}자까지 입력할 수 있습니다."],
  failed: ["That did not work: {}", "처리하지 못했습니다: {}"],

  proofreadPrompt: ["Type or paste Korean. Click an underline for the reason.", "글을 쓰거나 붙여 넣으세요. 밑줄을 누르면 이유가 나옵니다."],
  proofreadIdle: ["Mistakes will be listed here.", "고칠 곳이 여기에 나옵니다."],
  noFinding: ["No mistakes found.", "고칠 곳을 찾지 못했습니다."],
  onlyIgnored: ["Nothing else to check.", "더 살펴볼 곳이 없습니다."],
  oneFinding: ["1 thing to check", "살펴볼 곳 1군데"],
  findings: ["{} things to check", "살펴볼 곳 {}군데"],
  moreFindings: ["{} more are underlined in the text.", "나머지 {}군데는 본문에 밑줄로 표시했습니다."],
  fixAll: ["Fix all sure", "확실한 곳 모두 고치기"],
  unsure: ["{} · unsure", "{} · 확인 필요"],
  ignore: ["Ignore", "무시"],
  ignored: ["{} ignored", "무시한 곳 {}군데"],
  stopIgnoring: ["Show again", "다시 보기"],
  notKept: [
    "This browser cannot store your draft. Copy it before you close the tab.",
    "이 브라우저에 글을 저장할 수 없습니다. 탭을 닫기 전에 글을 복사해 두세요.",
  ],
  otherDrafts: ["Other drafts in this browser", "이 브라우저에 남은 다른 글"],
  replaceWith: ["Replace with {}", "바꾸기: {}"],
  showInText: ["Show {} in the text", "본문에서 찾기: {}"],

  openFile: ["Open a file", "파일 열기"],
  closeFile: ["Close the file", "파일 닫기"],
  download: ["Download the file", "파일 내려받기"],
  undo: ["Undo", "실행 취소"],
  discardFixes: ["The fixes in {} have not been downloaded. Discard them?", "{}에서 고친 내용을 내려받지 않았습니다. 버릴까요?"],
  fileTooLarge: ["the file is over the limit of {} MB.", "파일은 {}MB까지 열 수 있습니다."],
  unreadable: ["The browser cannot read {}.", "파일을 읽을 수 없습니다: {}"],
  oneFile: ["Open one file at a time.", "파일은 한 번에 하나씩 여세요."],
  columnPrompt: ["The column to check, by name or number", "검사할 열의 이름이나 번호"],
  checkColumn: ["Check", "검사"],

  restylePrompt: ["Type or paste Korean, and choose a speech level.", "글을 쓰거나 붙여 넣고, 바꿀 말투를 고르세요."],
  level: ["Speech level", "말투"],
  noChange: ["Nothing to change.", "바꿀 곳이 없습니다."],
  oneChange: ["1 word changed", "바꾼 곳 1군데"],
  changes: ["{} words changed", "바꾼 곳 {}군데"],
  copy: ["Copy", "복사"],
  copied: ["Copied.", "복사했습니다."],
  notCopied: ["The text is selected. Copy it with the browser's own command.", "글을 선택했습니다. 브라우저의 복사 기능을 쓰세요."],

  analysePrompt: ["Type a sentence to see what each word is made of.", "문장을 입력하면 어절마다 형태소를 보여 줍니다."],
  otherReadings: ["Other readings ({})", "다른 분석 ({})"],
  guessed: ["a guess", "추정"],
  honorific: ["honorific", "높임"],
  tableOf: ["Table of {}", "{} 활용표"],

  conjugatePrompt: ["Type any form of a verb, an adjective or a noun.", "동사, 형용사, 명사를 어떤 형태로든 입력하세요."],
  showTable: ["Show table", "활용표 보기"],
  forExample: ["Try", "예:"],
  ambiguous: ["This form belongs to more than one word:", "이 형태는 여러 낱말로 볼 수 있습니다:"],
  corrected: ["Read as {}, the standard spelling.", "표준 표기로 고쳐 찾았습니다: {}"],
  unknownWord: ["This word is not in the lexicon, so its table is a guess.", "사전에 없는 낱말이어서 추정한 활용표입니다."],
  blankWord: ["Type a word first, such as 먹어요.", "먼저 ‘먹어요’와 같은 낱말을 입력하세요."],
  noWord: ["No Korean word has this form. Type it in Hangul, as in 먹어요.", "이런 형태의 낱말을 찾지 못했습니다. ‘먹어요’처럼 한글로 입력하세요."],
  noTable: ["This word has no table of forms.", "이 낱말은 활용표가 없습니다."],
  frames: ["Case frames, of every sense and homograph", "격틀(모든 뜻과 동형어)"],
  irregular: ["irregular: the stem changes, or another word is used", "불규칙: 어간이 바뀌거나 다른 낱말을 씁니다"],
  typedForm: ["the form that you typed", "입력한 형태"],
  print: ["Print", "인쇄"],
};

// The names of the values that the server sends.
const NAMES = {
  kind: {
    spelling: ["Spelling", "맞춤법"],
    spacing: ["Spacing", "띄어쓰기"],
    grammar: ["Grammar", "문법"],
    punctuation: ["Punctuation", "문장 부호"],
    informal: ["Informal", "구어·통신어"],
  },
  level: {
    plain: ["plain 해라체", "해라체"],
    intimate: ["intimate 해체", "해체"],
    familiar: ["familiar 하게체", "하게체"],
    blunt: ["blunt 하오체", "하오체"],
    polite: ["polite 해요체", "해요체"],
    deferential: ["deferential 합쇼체", "합쇼체"],
  },
  pos: {
    noun: ["noun", "명사"],
    pronoun: ["pronoun", "대명사"],
    numeral: ["numeral", "수사"],
    verb: ["verb", "동사"],
    adjective: ["adjective", "형용사"],
    copula: ["copula", "서술격 조사"],
    adverb: ["adverb", "부사"],
    determiner: ["determiner", "관형사"],
    interjection: ["interjection", "감탄사"],
  },
  conjugation: {
    regular: ["regular", "규칙 활용"],
    d: ["ㄷ irregular", "ㄷ 불규칙"],
    b: ["ㅂ irregular", "ㅂ 불규칙"],
    s: ["ㅅ irregular", "ㅅ 불규칙"],
    h: ["ㅎ irregular", "ㅎ 불규칙"],
    h_ae: ["ㅎ irregular", "ㅎ 불규칙"],
    reu: ["르 irregular", "르 불규칙"],
    reo: ["러 irregular", "러 불규칙"],
    u: ["우 irregular", "우 불규칙"],
    yeo: ["여 irregular", "여 불규칙"],
    ae: ["irregular", "불규칙 활용"],
    short: ["shortened stem", "준말"],
  },
  tag: {
    NNG: ["noun", "명사"],
    NNP: ["name", "고유 명사"],
    NNB: ["bound noun", "의존 명사"],
    NP: ["pronoun", "대명사"],
    NR: ["numeral", "수사"],
    VV: ["verb", "동사"],
    VA: ["adjective", "형용사"],
    VX: ["auxiliary", "보조 용언"],
    VCP: ["copula", "조사"],
    VCN: ["adjective", "형용사"],
    MM: ["determiner", "관형사"],
    MAG: ["adverb", "부사"],
    MAJ: ["conjunction", "접속 부사"],
    IC: ["interjection", "감탄사"],
    J: ["particle", "조사"],
    EP: ["ending", "선어말 어미"],
    EF: ["final ending", "종결 어미"],
    EC: ["linking ending", "연결 어미"],
    E: ["ending", "전성 어미"],
    XPN: ["prefix", "접두사"],
    XR: ["root", "어근"],
    X: ["suffix", "접미사"],
    SL: ["foreign word", "외국어"],
    SH: ["Hanja", "한자"],
    SN: ["number", "숫자"],
    S: ["mark", "부호"],
    NA: ["unknown", "분석 불가"],
  },
};

const column = () => Number(language() === "ko");

export const language = () => document.documentElement.lang;

export const say = (key, value = "") => WORDING[key][column()].replace("{}", () => value.toLocaleString(language()));

/** The name of a feature's value, or undefined if it has none worth showing. */
export const nameOf = (feature, value) => NAMES[feature][value]?.[column()];

/** English that the server sends, which the Korean page leaves out. */
export const inEnglish = (text) => (column() ? "" : text);

/** A label of the server's, and for the English page its Korean too. A stem's gloss is English in both. */
export const both = ({ english, korean }) => (column() ? [/[A-Za-z]/.test(korean) ? "" : korean] : [english, korean]);
