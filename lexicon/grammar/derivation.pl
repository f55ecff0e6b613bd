% Suffixes and prefixes that make new words, and the copula.

% Verbs and adjectives from nouns. The noun's `derives` says which it takes.
affix(하,   xsv, [gloss: do, conjugation: yeo, after: [derives: action]]).
affix(되,   xsv, [gloss: 'PASS', after: [derives: [action, passive]]]).
affix(시키, xsv, [gloss: 'CAUS', after: [derives: [action, passive]]]).
affix(당하, xsv, [gloss: suffer, conjugation: yeo, after: [derives: action]]).
affix(받,   xsv, [gloss: receive, after: [derives: action]]).
affix(드리, xsv, [gloss: 'do.HUM', after: [derives: action]]).
affix(하,   xsa, [gloss: be, conjugation: yeo, after: [derives: state]]).
affix(스럽, xsa, [gloss: '-ish', conjugation: b, after: [derives: manner]]).
affix(롭,   xsa, [gloss: '-ful', conjugation: b, after: [derives: nature, syllab: open]]).
affix(답,   xsa, [gloss: '-like', conjugation: b, after: [class: nominal, form: [root, honored, plural]]]).

affix(있,   xsa, [gloss: '-ful', tag: va, class: existential, after: [class: noun, size: none], cost: 2000, doubtful: true]).
affix(삼,   xsv, [gloss: 'make into', tag: vv, after: [class: noun, size: none], cost: 2000, doubtful: true]).

% Adjectives from verbs: 보고프다, 먹음직하다.
affix(고프, xsa, [gloss: 'want to', tag: vx, after: [class: verb]]).
affix(직하, xsa, [gloss: 'be likely', tag: vx, conjugation: yeo, after: [class: phrase, form: [clause, question], syllab: nasal]]).

% The copula. It stands alone only where a space or a mark parts it from its noun.
affix(이, vcp, [gloss: 'COP', cats: [
    [after: [next: not(none), class: [nominal, phrase], joins: plain,
             form: [bare, measure, adjunct, company, directed, bounded, bordered, reached, paired, mere, sole, limited, confined,
                    clausal, recounted, pondered, temporal, simultaneous, purpose]]],
    [after: [next: not(none), class: adverb, form: modifier], cost: 2000],
    % A sentence quoted without its marks: 가자였다.
    [after: [next: not(none), class: phrase, form: [spoken, compared, cited]], doubtful: true, cost: 400],
    [after: [next: start, class: [none, symbol]], cost: 2000]]]).
stem(아니, vcn, [gloss: 'be not', valency: nom_nom]).

% Nouns from nouns. One that is spelt like a particle never ends a word, or 가 (家) would let 학습가 through.
affix(적, xsn, [gloss: '-ic', form: derived, next: nothing, after: [size: [none, monosyllable]]]).
affix(화, xsn, [gloss: '-isation', derives: action]).
affix(성, xsn, [gloss: '-ness']).
affix(상, xsn, [gloss: 'in terms of']).
affix(용, xsn, [gloss: 'for use in']).
affix(별, xsn, [gloss: 'by']).
affix(간, xsn, [gloss: between, after: [class: nominal, form: [root, plural], size: [none, monosyllable]]]).
affix(권, xsn, [gloss: 'right, sphere']).
affix(률, xsn, [gloss: rate, after: [size: [none, monosyllable]]]).
affix(형, xsn, [gloss: type]).
affix(식, xsn, [gloss: style]).
affix(제, xsn, [gloss: system]).
affix(계, xsn, [gloss: circles]).
affix(층, xsn, [gloss: stratum]).
affix(류, xsn, [gloss: kind, clips: never]).
affix(력, xsn, [gloss: power]).
affix(감, xsn, [gloss: feeling]).
affix(론, xsn, [gloss: theory]).
affix(법, xsn, [gloss: 'law, method']).
affix(관, xsn, [gloss: 'view, hall']).
affix(학, xsn, [gloss: '-ology']).
affix(비, xsn, [gloss: cost, denotes: thing]).
affix(료, xsn, [gloss: fee, denotes: thing]).
affix(량, xsn, [gloss: amount, denotes: thing]).
affix(품, xsn, [gloss: goods, denotes: thing]).
affix(물, xsn, [gloss: thing]).
affix(실, xsn, [gloss: room, denotes: thing]).
affix(장, xsn, [gloss: 'place, head']).
affix(업, xsn, [gloss: trade]).
affix(판, xsn, [gloss: edition]).
affix(행, xsn, [gloss: 'bound for']).
affix(산, xsn, [gloss: 'made in', after: [class: proper]]).
affix(자, xsn, [gloss: person, denotes: person]).
affix(생, xsn, [gloss: 'born, student', after: [class: [noun, bound], size: none]]).
affix(사, xsn, [gloss: 'company, history']).
affix(회, xsn, [gloss: meeting]).
affix(직, xsn, [gloss: post]).
affix(안, xsn, [gloss: proposal]).
affix(단, xsn, [gloss: group]).
affix(부, xsn, [cats: [[gloss: department], [gloss: 'as of', denotes: thing, next: nothing, after: [class: bound, next: dating]]]]).
affix(원, xsn, [gloss: 'member, institute']).
affix(국, xsn, [gloss: 'country, bureau']).
affix(소, xsn, [gloss: office]).
affix(점, xsn, [gloss: 'shop, point']).
affix(전, xsn, [gloss: 'battle, exhibition']).
affix(하, xsn, [gloss: under, next: nothing, edge: open]).
affix(역, xsn, [gloss: station, tag: nng]).
affix(값, xsn, [gloss: price, tag: nng, denotes: thing]).
affix(팀, xsn, [gloss: team, tag: nng]).
affix(인, xsn, [gloss: 'person of', denotes: person, after: [class: proper]]).
affix(이, xsn, [gloss: 'after a given name', next: nothing, edge: open, after: [next: title, class: proper, syllab: consonant]]).
affix(분, xsn, [gloss: 'person.HON', form: honored, denotes: person, next: nothing, cats: [
    [after: [denotes: person]], [after: [class: noun, denotes: none], cost: 1600]]]).
affix(가, xsn, [gloss: 'one who does', denotes: person, edge: open, next: nothing, cost: 2400, after: [derives: action]]).
affix(꾼, xsn, [gloss: doer, denotes: person]).
affix(질, xsn, [gloss: doing, derives: action]).
affix(뻘, xsn, [gloss: 'of the age of', denotes: person, after: [denotes: person]]).
affix(맞이, xsn, [gloss: welcoming]).
affix(투성이, xsn, [gloss: 'covered in', after: [size: [none, monosyllable]]]).
affix(측, xsn, [gloss: side, tag: nnb, after: [class: nominal]]).
affix(씨, xsn, [gloss: 'Mr, Ms', denotes: person, tag: nnb, next: nothing, after: [next: title, size: [none, monosyllable]]]).

% Nouns of one syllable that freely end a compound: 투자금, 레몬즙, 영화평.
category(head, [like: xsn, tag: nng, cost: 1500]).
affix(금, head, [gloss: money]).
affix(액, head, [gloss: 'sum, fluid']).
affix(세, head, [gloss: tax]).
affix(즙, head, [gloss: juice]).
affix(평, head, [gloss: review]).
affix(함, head, [gloss: box, after: [derives: none]]).
affix(표, head, [gloss: 'ticket, table']).
affix(증, head, [gloss: 'certificate, illness']).
affix(곡, head, [gloss: 'piece of music']).
affix(극, head, [gloss: play]).
affix(복, head, [gloss: clothes]).
affix(색, head, [gloss: colour]).
affix(빛, head, [gloss: hue]).
affix(향, head, [gloss: scent]).
affix(맛, head, [gloss: taste]).
affix(음, head, [gloss: sound]).
affix(균, head, [gloss: germ]).
affix(병, head, [gloss: 'illness, bottle']).
affix(약, head, [gloss: medicine]).
affix(책, head, [gloss: book]).
affix(록, head, [gloss: record]).
affix(문, head, [gloss: 'text, gate']).
affix(설, head, [gloss: rumour]).
affix(죄, head, [gloss: crime]).
affix(난, head, [gloss: shortage]).
affix(욕, head, [gloss: desire]).
affix(심, head, [gloss: mind]).
affix(급, head, [gloss: grade]).
affix(순, head, [gloss: order]).
affix(망, head, [gloss: network]).
affix(진, head, [gloss: staff]).
affix(촌, head, [gloss: village]).
affix(청, head, [gloss: agency]).
affix(철, head, [gloss: season]).
affix(길, head, [gloss: way]).
affix(집, head, [gloss: house]).
affix(방, head, [gloss: room]).
affix(밭, head, [gloss: field]).
affix(통, head, [gloss: container]).
affix(탕, head, [gloss: soup]).
affix(죽, head, [gloss: porridge]).
affix(빵, head, [gloss: bread]).
affix(차, head, [gloss: 'car, tea']).
affix(골, head, [gloss: goal]).
affix(쇼, head, [gloss: show]).
affix(폰, head, [gloss: phone]).
affix(룸, head, [gloss: room]).
affix(일, head, [gloss: day, after: [derives: action]]).
affix(지, head, [gloss: site, after: [derives: action]]).
affix(치, head, [gloss: figure, after: [derives: action, syllab: not(stop)]]).      % 생각치 is a misspelling of 생각지
affix(숍, head, [gloss: shop]).
affix(석, head, [gloss: seat, cats: [[after: [denotes: person]], [after: [denotes: not(person), derives: action]]]]).
affix(객, head, [gloss: visitor, denotes: person, after: [derives: action]]).
affix(범, head, [gloss: offender, denotes: person, after: [derives: action]]).
affix(왕, head, [gloss: champion, denotes: person]).
affix(처, head, [gloss: 'place, office', after: [derives: action]]).
affix(반, head, [gloss: 'class, squad', after: [derives: action]]).
affix(폭, head, [gloss: range, after: [derives: action]]).
affix(령, head, [gloss: territory, after: [class: proper]]).
affix(군, head, [gloss: army, after: [class: proper, denotes: thing]]).

% After numbers and counters.
category(quantity, [like: xsn, tag: xsn, after: [class: [number, bound, noun], size: [none, monosyllable]]]).
affix(여,   quantity, [gloss: 'or more', class: number, next: [counter, power], after: [class: [number, bound]]]).
affix(째,   quantity, [gloss: '-th', next: nothing]).
affix(어치, quantity, [gloss: worth, next: nothing]).
affix(짜리, quantity, [gloss: 'of the value', next: nothing]).
affix(당,   quantity, [gloss: per, next: nothing]).
affix(경,   quantity, [gloss: about, next: nothing, after: [class: bound]]).
affix(께,   quantity, [gloss: around, next: nothing, form: measure, after: [class: bound]]).
affix(대,   quantity, [gloss: range, after: [class: bound]]).
affix(분,   quantity, [gloss: portion, after: [class: bound]]).
affix(가량, quantity, [gloss: about, next: nothing, form: measure]).

affix(제, xpn, [gloss: 'No.', next: digit]).
affix(대, xpn, [gloss: great]).
affix(소, xpn, [gloss: small]).
affix(신, xpn, [gloss: new]).
affix(구, xpn, [gloss: old]).
affix(고, xpn, [gloss: high]).
affix(저, xpn, [gloss: low]).
affix(재, xpn, [gloss: 're-']).
affix(불, xpn, [gloss: 'un-']).
affix(비, xpn, [gloss: 'non-']).
affix(무, xpn, [gloss: '-less']).
affix(미, xpn, [gloss: 'not yet']).
affix(반, xpn, [gloss: 'anti-']).
affix(친, xpn, [gloss: 'pro-']).
affix(탈, xpn, [gloss: 'de-']).
affix(범, xpn, [gloss: 'pan-']).
affix(초, xpn, [gloss: 'ultra-']).
affix(최, xpn, [gloss: most]).
affix(총, xpn, [gloss: total]).
affix(준, xpn, [gloss: 'semi-']).
affix(부, xpn, [gloss: 'vice-']).
affix(피, xpn, [gloss: '-ee']).
affix(생, xpn, [gloss: raw]).
affix(맨, xpn, [gloss: bare]).
affix(헛, xpn, [gloss: vain]).
