% Lee's korean.lex.

% (4)
stem(부모, noun, [gloss: parent, sem: parent]).
stem(교수, noun, [gloss: professor, sem: professor]).
stem(선생, noun, [gloss: teacher, sem: teacher]).
stem(가, verb, [gloss: go, sem: go]).
stem(잡, verb, [gloss: catch, sem: catch]).
stem(걷, verb, [gloss: walk, sem: walk, default_feat: ir]).

% (15). Without its `form` this is the tentative record (12), which loops.
affix(님, particle, [gloss: 'HON', tag: xsn, after: [form: root],
                     form: [terminal, honored], syllab: closed, hon: referent]).

% (18)
affix(이, particle, [gloss: 'SBJ', tag: jks, after: [form: [root, honored, plural, df_man]],
                     form: terminal, gf: sbj]).
affix(께서, particle, [gloss: 'SBJ.HON', tag: jks, after: [form: [root, honored, plural]],
                       form: [terminal, af], syllab: open, gf: sbj, hon: sbj]).

% (19). Its result is not a root and not AF, so neither 께서 nor 만 can come again.
affix(만, particle, [gloss: only, after: [form: [root, honored, plural, af]],
                     form: [terminal, df_man], syllab: closed, df: exclusive]).

% The paper uses these in (16), (17) and (22) without printing their records.
affix(을, particle, [gloss: 'OBJ', tag: jko, after: [form: [root, honored, plural, df_man]],
                     form: terminal, gf: obj]).
affix(에게, particle, [gloss: 'DAT', tag: jkb, after: [form: [root, honored, plural]],
                       form: [terminal, af], syllab: open, gf: dative]).
affix(은, particle, [gloss: 'TOP', after: [form: [root, honored, plural, af, df_man]],
                     form: terminal, df: topic]).

% (23) to (26). A bridge inherits `stem`, so 시 can follow the 으 of 잡으 but not that of 잡았으.
affix(으, bridge, [gloss: bridge, after: [bridge: u], bridge: crossed_u]).
affix(어, bridge, [gloss: bridge, after: [bridge: [a, e]], bridge: crossed_e]).
affix(시, ending, [gloss: 'HON', after: [stem: root, bridge: [nul, crossed_u]],
                   stem: honored, form: bse, bridge: e, syllab: open, hon: sbj]).
affix(ㅆ, ending, [gloss: 'PST', after: [stem: [root, honored], bridge: [nul, crossed_e]],
                   stem: finite, form: bse, bridge: u, syllab: closed, tense: past]).
affix(면, ending, [gloss: 'COND', tag: ec, after: [syllab: open, bridge: [nul, crossed_u, e]],
                   stem: none, form: terminal, bridge: none, ending: conditional]).
affix(다, ending, [gloss: 'DECL', tag: ef, after: [form: bse],
                   stem: none, form: terminal, bridge: none, ending: declarative]).
