% Places within words that neither a rule nor word_parts.pl gives. They are examples of the two standards.

% 표준 발음법 제20항
word_parts(compound, '임진-란 입원-료 횡단-로').
% 제28항
word_parts(tense, '문-고리 산-새 아침-밥 초승-달 창-살 등-불').
% 제29항
word_parts(compound, '남존-여비 눈-요기 담-요 유들-유들 짓-이').
word_parts(plain, '송별-연 등-용문').
% 국어의 로마자 표기법 제3장 제1항, 제2장 제2항
word_parts(compound, '학-여울 알-약').
word_parts(plain, '대관-령').
