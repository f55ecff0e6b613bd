# The search and its results as one extension, so that the C compiler can inline calls between them.
# Indices and division are C's here: none is tested, none counts from the end, and a quotient is rounded towards 0.

include "../_native.pxi"

include "../_results/morphemes.py"
include "../_results/words.py"
include "../_results/records.pxi"

include "structs.pxi"
include "tables.py"
include "syllables.py"
include "characters.py"
include "automaton.py"
include "lattice.py"
include "scoring.py"
include "candidates.py"
include "walk.py"
include "given.py"
include "frequent.py"
include "homographs.py"
include "context.py"
include "reranking.py"
include "search.py"
include "passage.py"
include "sentences.py"
include "speller.py"
