% The cells of a paradigm table: for a stem with these features, every choice of
% one value from each list. A cell that the grammar cannot fill is left out.

paradigm_cells([class: predicate],
               [level: [plain, intimate, familiar, blunt, polite, deferential],
                sentence_type: [declarative, interrogative, propositive, imperative],
                tense: [present, past, future]]).
paradigm_cells([class: predicate], [function: adnominal, tense: [present, past, future]]).
paradigm_cells([class: predicate], [function: nominal, tense: [present, past]]).
paradigm_cells([class: predicate],
               [connective: [and, but, or, infinitive, adverbial, negative, cause, reason, background,
                             condition, concession, simultaneous, purpose]]).
paradigm_cells([class: nominal],
               [case: [nominative, accusative, genitive, dative, locative, ablative, instrumental,
                       comitative, comparative, vocative]]).
paradigm_cells([class: nominal], [focus: [topic, additive, choice]]).
paradigm_cells([class: nominal], [delimiter: [only, from, until]]).
paradigm_cells([class: nominal], [number: plural]).

% The learner's table. A label is English-Korean.
%
% table_columns(Name, Columns): each column is a label and its features.
% table_section(Title, Stem, Columns, Rows): for a stem with these features. A row is a label and a request as
% `generate` takes it, and may choose an `ending`, or the first of several that a cell has. A cell meets both its row
% and its column, or is empty.
% table_hosts(Lemma, Nouns): the word is shown after each of these.
% table_note(Lemma, Title, Note): a label that stands under that section. A lemma may have a tag: 있다/va.

table_columns(levels,
              [ polite-해요체 = [level: polite],
                intimate-해체 = [level: intimate],
                deferential-합쇼체 = [level: deferential],
                plain-해라체 = [level: plain]
              ]).
table_columns(single, [''-'' = [level: none]]).

table_section('Basic forms'-'기본 활용', [pos: [verb, adjective, copula]], levels,
              [ present-현재 = [tense: present],
                past-과거 = [tense: past],
                future-미래 = [tense: future, construction: future],
                'will, must be'-'-겠-' = [tense: future],
                question-의문 = [sentence_type: interrogative, ending: [냐/ef, any]],
                'friendly question'-'-니' = [sentence_type: interrogative, nuance: friendly, level: plain],
                command-명령 = [sentence_type: imperative, pos: verb],
                'let''s'-청유 = [sentence_type: propositive]
              ]).
table_section('Honouring the subject'-'주체 높임', [pos: [verb, adjective, copula]], levels,
              [ present-현재 = [honorific: true, tense: present],
                past-과거 = [honorific: true, tense: past],
                future-미래 = [honorific: true, tense: future, construction: future],
                question-의문 = [honorific: true, sentence_type: interrogative, level: [polite, intimate, deferential]],
                'please do'-명령 = [honorific: true, sentence_type: imperative, pos: verb, level: [polite, deferential]],
                'please don''t'-금지 = [honorific: true, sentence_type: imperative, construction: prohibitive, pos: verb,
                                        level: [polite, deferential]]
              ]).
table_section('Negation'-부정, [pos: [verb, adjective]], levels,
              [ not-안 = [construction: negative],
                not-'-지 않다' = [construction: long_negative],
                cannot-못 = [construction: inability],
                'don''t'-'-지 말다' = [sentence_type: imperative, construction: prohibitive, pos: verb],
                'let''s not'-'-지 말다' = [sentence_type: propositive, construction: prohibitive, level: [deferential, plain]]
              ]).
table_section('Negation'-부정, [pos: copula], levels,
              [ present-현재 = [construction: copula_negative, tense: present],
                past-과거 = [construction: copula_negative, tense: past]
              ]).
table_section('Wondering and intending'-'추측과 의지', [pos: [verb, adjective, copula]], levels,
              [ 'shall, I wonder'-'-(으)ㄹ까요' = [mood: presumptive, sentence_type: interrogative, level: [polite, intimate]],
                'I will'-'-(으)ㄹ게요' = [nuance: promise, level: [polite, intimate]],
                'feel like'-'-(으)ㄹ래요' = [nuance: intention, level: [polite, intimate]]
              ]).
table_section('Patterns'-문형, [pos: [verb, adjective, copula]], levels,
              [ 'be doing'-'-고 있다' = [construction: progressive],
                'want to'-'-고 싶다' = [construction: want],
                can-'-(으)ㄹ 수 있다' = [construction: can],
                must-'-어야 되다' = [construction: must],
                may-'-어도 되다' = [construction: may],
                try-'-어 보다' = [construction: try],
                'for someone'-'-어 주다' = [construction: favour]
              ]).
table_section('Linking clauses'-연결형, [pos: [verb, adjective, copula]], single,
              [ and-'-고' = [connective: and],
                but-'-지만' = [connective: but],
                or-'-거나' = [connective: or],
                'and so'-'-어서' = [connective: cause],
                because-'-(으)니까' = [connective: reason],
                'given that'-'-(으)ㄴ데/는데' = [connective: background],
                if-'-(으)면' = [connective: condition],
                'even if'-'-어도' = [connective: concession],
                while-'-(으)면서' = [connective: simultaneous],
                'in order to'-'-(으)려고' = [connective: purpose, pos: verb],
                '-ly, so that'-'-게' = [connective: adverbial, pos: [verb, adjective]]
              ]).
table_section('Before a noun, and as a noun'-'관형사형과 명사형', [pos: [verb, adjective, copula]], single,
              [ present-현재 = [function: adnominal, tense: present],
                past-과거 = [function: adnominal, tense: past, pos: verb, ending: 은/etm],
                'past, recalled'-'-었던' = [function: adnominal, tense: past, ending: 던/etm],
                future-미래 = [function: adnominal, tense: future],
                '-ing'-'-기' = [function: nominal, ending: 기/etn],
                'the fact of'-'-(으)ㅁ' = [function: nominal, ending: 음/etn]
              ]).
table_section('With particles'-조사, [pos: [noun, pronoun, numeral]], single,
              [ subject-'이/가' = [case: nominative],
                topic-'은/는' = [focus: topic],
                object-'을/를' = [case: accusative],
                of-의 = [case: genitive],
                'to someone'-'에게/한테' = [case: dative],
                'at, to'-에 = [case: locative],
                'in, from'-에서 = [case: ablative],
                'by, towards'-'(으)로' = [case: instrumental],
                with-'과/와' = [case: comitative],
                than-보다 = [case: comparative],
                also-도 = [focus: additive],
                only-만 = [delimiter: only],
                'starting from'-부터 = [delimiter: from],
                'up to'-까지 = [delimiter: until],
                plural-들 = [number: plural, pos: noun]
              ]).

table_hosts(이다/vcp, [학생, 친구]).
table_note(이다/vcp, 'Basic forms',
           '이다 follows a noun. It is shown after a consonant (학생) and after a vowel (친구).'
           -'‘이다’는 체언 뒤에 붙습니다. 받침이 있는 말(학생)과 없는 말(친구)을 예로 들었습니다.').

table_note(먹다, 'Honouring the subject',
           'Use 드시다, or 잡수시다 for an elder. 먹으시다 is regular, but sounds impolite.'
           -'높일 때는 ‘드시다’나 ‘잡수시다’를 씁니다. ‘먹으시다’는 예의에 맞지 않게 들립니다.').
table_note(자다, 'Honouring the subject',
           'Use 주무시다. 자시다 is another verb, an old word for eating.'
           -'높일 때는 ‘주무시다’를 씁니다. ‘자시다’는 ‘먹다’의 높임말입니다.').
table_note(죽다, 'Honouring the subject',
           'Use 돌아가시다 of someone you respect, and not 죽으시다. As a command it only means ''go back''.'
           -'높일 때는 ‘죽으시다’가 아니라 ‘돌아가시다’를 씁니다. ‘돌아가시다’는 이 뜻으로는 명령형이 없습니다.').
table_note(있다/va, 'Honouring the subject',
           '계시다 honours a person who is somewhere: 댁에 계세요. 있으시다 honours one who has something: 시간이 있으세요.'
           -'사람을 직접 높일 때는 ‘계시다’(댁에 계세요)를, 가진 것을 통해 높일 때는 ‘있으시다’(시간이 있으세요)를 씁니다.').
table_note(있다/vv, 'Honouring the subject',
           'Use 계시다 of a person who stays, and not 있으시다: 안녕히 계세요.'
           -'머무는 사람을 높일 때는 ‘있으시다’가 아니라 ‘계시다’를 씁니다(안녕히 계세요).').
table_note(없다, 'Honouring the subject',
           '없으시다 honours one who lacks something. A person who is away is 안 계세요.'
           -'‘없으시다’는 가진 것이 없을 때 씁니다. 사람이 자리에 없을 때는 ‘안 계시다’를 씁니다.').
table_note(말하다, 'Honouring the subject',
           '말씀하시다 is more respectful: 말씀하세요.'-'‘말씀하시다’가 더 높이는 말입니다(말씀하세요).').
table_note(아프다, 'Honouring the subject',
           'An elder who is ill is 편찮으세요. 아프세요 is for a part that hurts.'
           -'어른이 병을 앓을 때는 ‘편찮으시다’를, 몸의 한 곳이 아플 때는 ‘아프시다’를 씁니다.').
