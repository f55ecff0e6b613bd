% The standard grammar. Every .pl file of this folder and its subfolders is part of it.
%
%   grammar/    Features, categories, suffixes, and the rules that make their allomorphs
%   words/      Stems, and corrections to the large lexicon
%   glosses/    What stems and suffixes mean in English
%   teaching/   Paradigm tables, constructions, and the explanations of `check`
%   mistakes/   What people get wrong
%   tagsets/    The tags of UniMorph and of other taggers
%
% large/ is built from two dictionaries, and lee1995/ is a grammar of its own.

format_version(2).

% Every entry passes through the stages of allomorph rules in this order.
stage_order([
    % grammar/allomorphs.pl: endings, particles, pronouns, predicates, and then the last letter of each
    polite, hosting, quoted_ender, rare_ending, bookish, spoken_ending, onset, after_ha, negation,
    late_particle, late_only, last_particle, particle, rate, pronoun,
    unvouched, likeliest, existential, families, harmony, shape, coda,
    % mistakes/
    chat_ender, chat_polite, spoken_vowel, misspelt_suffix, misplaced, urged_adjective, stray_suffix, stray_copula,
    % grammar/nouns.pl
    length, noun_size, time_span, named, rare_noun, noun_form, compounding, rare_names, rare_pairs, lookalike, conjunction,
    % grammar/prefinal.pl
    distant_quote, fused_quote
]).
