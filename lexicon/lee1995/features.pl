% The grammar of Kiyong Lee (1995), "Recursion Problems in Concatenation".
% Numbers in brackets are the paper's examples. `after` holds Lee's _req
% features; the other features of an affix are his Result_ features.

feature(class,        lexical,     [n, v]).
feature(sem,          lexical,     text).
feature(default_feat, combination, [ir]).
feature(form,         combination, [terminal, root, honored, plural, af, df_man, bse, non_bse]).
feature(stem,         combination, [root, honored, finite]).
feature(bridge,       combination, [nul, u, a, e, crossed_u, crossed_e]).
feature(syllab,       combination, [open, closed, d_liquid]).
feature(gf,           inflection,  [sbj, obj, dative]).
feature(df,           inflection,  [exclusive, topic]).
feature(hon,          inflection,  [referent, sbj]).
feature(tense,        inflection,  [past]).
feature(ending,       inflection,  [declarative, conditional]).

unmarked(ending, declarative).

end_rule([form: terminal]).
depth_bound(12).

category(noun,     [tag: nng, class: n, form: [terminal, root], after: [class: none]]).
category(verb,     [tag: vv, class: v, stem: root, form: bse, citation: 다, after: [class: none]]).
category(particle, [tag: jx, after: [class: n]]).
category(ending,   [tag: ep, after: [class: v, stem: [root, honored, finite]]]).
category(bridge,   [like: ending, role: bridge, form: non_bse, syllab: open]).

% Not in the paper: these let `terms` find its stems.
tag_role(noun, [nng]).
tag_role(predicate, [vv]).
