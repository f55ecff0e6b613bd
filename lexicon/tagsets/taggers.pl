% The tags that MeCab-ko and Kiwi print, which `join` takes too.

% A tag of theirs, and the tags here that it may stand for. The first that has the morpheme is taken.
tag_alias(nnbc,    [nnb]).
tag_alias(sso,     [ss]).
tag_alias(ssc,     [ss]).
tag_alias(sc,      [sp]).
tag_alias(sy,      [sw]).
tag_alias(xsm,     [ec, xsn]).      % 조용+히
tag_alias(sb,      [nnp]).          % the number of an item in a list: 가.
tag_alias(unknown, [nnp]).
tag_alias(un,      [nnp]).
tag_alias(una,     [nnp]).
tag_alias(na,      [nnp]).
tag_alias(w_url,     [nnp]).
tag_alias(w_email,   [nnp]).
tag_alias(w_hashtag, [nnp]).
tag_alias(w_mention, [nnp]).
tag_alias(w_serial,  [nnp]).
tag_alias(w_emoji,   [sw]).
tag_alias(z_coda,    []).           % the playful ㅇ of 먹었엉, which no standard spelling has

% What Kiwi's mark after a tag says of the stem: 묻/VV-I is 물어, and 묻/VV-R is 묻어.
tag_mark(i, [conjugation: [d, b, s, h, h_ae]]).
tag_mark(r, [conjugation: [regular, short]]).
