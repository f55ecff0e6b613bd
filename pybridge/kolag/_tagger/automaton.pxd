cimport cython


@cython.final
cdef class Trie:
    cdef int[::1] firsts
    cdef const int[::1] labels, children, entries
    cdef readonly const int[::1] entry_types, entry_costs, entry_details, details

    cdef int child(self, int node, int label) noexcept nogil


@cython.final
cdef class Automaton:
    cdef readonly Trie words, own_words
    cdef readonly int built_in, unread
    cdef const int[::1] columns, transitions, tags, traits, costs, doubts, roles, listed
    cdef const long long[::1] tallies
    cdef bint guessing
    cdef long long bias, overflow
    cdef const int[::1] finals, endable, compounding, silent_starts, silent
    cdef const unsigned char[::1] masks
    cdef const int[::1] syllable_kinds, unknown_starts, unknown, script_starts, scripts
