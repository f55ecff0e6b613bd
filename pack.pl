name(kolag).
title('Korean word forms analysed, generated and checked by one unification grammar').
version('0.2.0').
keywords([korean, morphology, nlp, dcg, unification]).
requires(prolog >= '9.0.4').
