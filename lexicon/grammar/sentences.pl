% Where a sentence ends in running text, besides at a stop. These facts name forms, and tags.pl has those on tags.

% These end a sentence as people type it: 비가 와서요, 다녀왔음.
splitting(after_connective, [요]).
splitting(nominal, [음]).
% This one does so only after a `predicate_part`. After a plain stem it may make a noun: 움직임.
splitting(nominal_or_noun, [ㅁ]).

% An ender that is also a connective: 학교에 가다 친구를 만났다, 불을 켰다 껐다. boundaries.pl says where it is that.
splitting(connective, [다]).

% With no space after it, an ender ends a sentence if it ends in one of these: 고마워요잘 쓸게요.
splitting(unspaced, [요, 니다, 니까, 죠]).
% These do so before a known word: 비가 왔다우산이 없었다.
splitting(unspaced_before_word, [다, ㄴ다, 는다]).

% The letters that mark the items of a list, in order. The later ones also start sentences as words: 자. 가자.
splitting(first_markers, [가, 나, 다, 라, 마, 바, 사]).
splitting(later_markers, [아, 자, 차, 카, 타, 파, 하]).

% A sentence goes on past its ending or a closing quotation mark when one of these words follows: “가자.” 하고 말했다.
quoting([라고, 라며, 라면서, 라는, 이라고, 이라며, 이라면서, 이라는, 하고, 하며, 하면서, 하는, 하면, 하곤, 하더라도,
         해도, 해서, 했다, 한다, 싶어, 싶어서, 싶었는데, 싶었다, 싶은, 고, 며]).
