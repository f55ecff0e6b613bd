% Which of the readings that the grammar allows is the likeliest. Nothing here admits a form.

default_cost(stem, 3000).
default_cost(affix, 4000).
default_cost(user, 0).

guessing(above, 6000).
guessing(syllable, 800).
guessing(margin, 3000).
guessing(space, 5000).

follower(sf).
follower(nng).
follower(vv).
