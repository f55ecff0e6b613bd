"""The layout of the model and of the table of frequent words: the numbers on which their writers and the search agree.

The compiler reads this file, and takes each name for the number itself.
"""

# The features of scoring.py.

#: The templates of features. The first six have likelihoods. Each is a cache miss, so there are few.
MORPHEME, SYLLABLE, TAGS, MORPHEME_TAG, TAG_MORPHEME, MORPHEMES = range(1, 7)
SHAPE, NEXT_CHARACTER, SHAPE_TAG, SHAPE_MORPHEME, HEAD, EARLIER_HEAD, MISSING_SPACE = range(7, 14)

# A slot has 16 bits of its feature's hash, and a byte each for the likelihood and the weight.
# A feature lies in its home slot or in the next. The homes are a power of two in number, and one more slot follows.
CHECK_SHIFT, INDEX_SHIFT = 48, 20
UNIT, WEIGHT_UNIT = 100, 25
ZERO = 128
EMPTY = ZERO << 8 | ZERO
#: The likelihood of a morpheme or a syllable is stored as its gain over this, so that a false hit does little harm.
FLOOR = -12800
#: A run is known by its first few characters.
RUN_KEY = 3
#: The key, tag and shape of the edge of a line, and of a line that is a lone word.
EDGE, LONE = 1, 2

# The vectors of context.py.

DIMENSIONS = 28
CHECK_SIZE, CHECK_BITS = 4, 31
ROW_SIZE = CHECK_SIZE + DIMENSIONS
#: The templates of a context's features, and then of a reading's.
ALWAYS, BEFORE, AFTER, TAGS_BEFORE, TAGS_AFTER, STEM_BEFORE, STEM_AFTER, NEXT_ENDING = range(20, 28)
CASE_BEFORE, ARGUMENT, CASE_AFTER, NEXT_PREDICATE, TOPIC = range(28, 33)
PART, TAG_PAIR, WHOLE = range(33, 36)
#: What a feature weighs in a context. Each of N stems around weighs TOPIC_WEIGHTS // (N + TOPIC_PADDING).
FULL_WEIGHT, TOPIC_WEIGHTS, TOPIC_PADDING = 16, 128, 6

# The slots of homographs.py.

HOMOGRAPH = 36
#: Each pair of homographs has a weight for this clue, which no context has. So one look passes over other pairs.
PAIR_CLUE = 0
CLUE_WEIGHT_BITS, CLUE_CHECK_BITS = 6, 10
#: The number in a slot that stands for no weight, and what each step from there scores.
CLUE_ZERO, CLUE_UNIT = 32, 80
CLUE_WEIGHTS, CLUE_CHECKS = 0x3F, 0x3FF

# The records of frequent.py.

SECOND_CHECK, RECORD_SIZES, RECORD_HEAD = range(3)
SCORE_AND_STEPS, LAST_SHAPE, PATH_HEAD = range(3)
STEP_PACKED, STEP_ENTRY, STEP_KEY, STEP_SIZE = range(4)
#: Each size in the head of a record or a path has this many bits.
SIZE_BITS, SIZE_MASK = 8, 0xFF
WORD_LENGTH, PATH_COUNT, PLAIN_COUNT = range(3)
#: A packed step has its gap in the lowest bits, then its end as a place within the word, and then its type.
GAP_BITS, END_BITS = 1, 7
LONGEST_TABLED = (1 << END_BITS - 1) - 1
