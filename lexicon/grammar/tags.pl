% What each tag is to the programs that read a tagged text: tag_role(Role, Tags).
% Where one gives a morpheme another role, it takes the first tag of that role.
%
% A grammar of format version 1 gets these facts too, for the tags that it has.

%%% The clause, by which the reranker weighs a word. The model was fitted with these.

tag_role(noun, [nng, nnp]).
tag_role(verb, [vv, xsv]).
tag_role(adjective, [va, vcn, vcp, xsa]).
tag_role(object_marker, [jko]).
tag_role(case_marker, [jks, jkc, jkb, jx]).
tag_role(stop, [sf]).

%%% Where a sentence ends

% An ender ends one. So do those nominal endings, and particles after a connective, whose forms sentences.pl lists.
tag_role(ender, [ef]).
tag_role(nominal, [etn]).
tag_role(connective, [ec]).

% No sentence starts with a particle, and only after a full stop does one start with a bound word: 가자 싶었다.
tag_role(particle, [jks, jkc, jko, jkg, jkv, jkq, jkb, jc, jx]).
tag_role(bound, [vx, nnb]).

% Dots or an emoticon end none after a particle, nor after one of these: 정말... 좋았다.
tag_role(unfinished, [mm, mag, maj, ic, np]).

% After these, a nominal ending is no part of a noun: 갔음, 학생임.
tag_role(predicate_part, [ep, vcp, vcn, vx, xsv, xsa]).

%%% The terms of a search index: nouns, numbers, foreign words, and the lemmas of predicates

tag_role(number, [nr, sn]).
tag_role(foreign, [sl, sh]).
tag_role(predicate, [vv, va]).

% These stay with their noun or number: 불합격, 과학적, 3개.
tag_role(prefix, [xpn]).
tag_role(noun_suffix, [xsn]).
tag_role(counter, [nnb]).

% Written solid before a noun or after a number, these are more often a part of it: 이어플러그, 3천만.
tag_role(misread, [mag, ic]).

%%% Words that are taken whole

% Besides a particle, these may follow a word that a project accepts: 메소드들, 메소드입니다.
tag_role(after_noun, [vcp, xsn, xsv, xsa]).

% A noun with one of these suffixes is a predicate of that tag: 공부하/VV.
whole_tag(xsv, vv).
whole_tag(xsa, va).
