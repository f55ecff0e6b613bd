# cython: boundscheck=True, wraparound=True, cdivision=False, nonecheck=True
# The proofreader as one extension, so that its modules call each other as C does.
# Code outside it sees the fields only of the classes that are dataclasses.

include "../_native.pxi"
include "../_tagger/syllables.py"

include "../_usage/keyboard.py"
include "../_usage/hashed.py"
include "../_usage/gaps.py"
include "../_usage/forest.py"
include "../_usage/network.py"
include "../_usage/words.py"
include "parse.py"
include "marks.py"
include "candidates.py"
include "speller.py"
include "collocations.py"
include "patterns.py"
include "rules.py"
include "cases.py"
include "shapes.py"
include "spaces.py"
include "typos.py"
include "proposer.py"
include "evidence.py"
include "judge.py"
include "choice.py"
include "proofreader.py"
