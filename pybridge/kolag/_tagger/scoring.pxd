cimport cython

from .automaton cimport Automaton, Trie


@cython.final
cdef class Nodes:
    cdef readonly int size
    cdef int[::1] types, entries, starts, ends, gaps, backs
    cdef int[::1] keys, tags, shapes, heads, earlier_heads
    cdef int[::1] states, scores, ranks
    cdef long long[::1] tallies

    cdef void copy(self, int source, int target) noexcept nogil


@cython.final
cdef class Scorer:
    cdef Automaton automaton
    cdef Nodes nodes
    cdef const unsigned int[::1] slots
    cdef unsigned long long mask
    cdef const int[::1] text
    cdef int weight_unit
    cdef bint tracing
    cdef unsigned long long[::1] trace
    cdef int traced

    cdef unsigned int slot(self, int template, int first, int second, int third) noexcept nogil
    cdef int weight(self, int template, int first, int second, int third) noexcept nogil
    cdef int form_key(self, int node) noexcept nogil
    cdef int character(self, int node, int at) noexcept nogil
    cdef int likelihood(self, int node) noexcept nogil
    cdef int unknown_likelihood(self, int node) noexcept nogil
    cdef int own(self, int node) noexcept nogil
    cdef bint spaced(self, int node) noexcept nogil
    cdef int link(self, int node) noexcept nogil
    cdef int refined_link(self, int node) noexcept nogil
    cdef void make_edge(self, int node, bint lone) noexcept nogil
