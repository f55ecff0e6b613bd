# The C side of structs.py, which says what each field means. An array is made with its format, as `struct` spells it.

from cython.view cimport array as c_array

cdef struct KindFields:
    Long tally
    int tag, traits, cost, doubt, group, is_stem, listed, replaces

cdef struct NodeFields:
    Long tally
    int type, entry, start, end, gap, back
    int key, tag, shape, head, earlier_head
    int state, score, rank

cdef struct SourceFields:
    int node, state, gap, score

cdef struct PlaceFields:
    int first, count, best_rank, best_source

cdef struct MemoFields:
    int entry, key, shape, score

cdef struct CandidateFields:
    int type, entry, end, first_source

cdef struct SpanFields:
    Hash hash
    int start, end, record

ctypedef KindFields *Kind
ctypedef NodeFields *Node
ctypedef SourceFields *Source
ctypedef PlaceFields *Place
ctypedef MemoFields *Memo
ctypedef CandidateFields *Candidate
ctypedef SpanFields *Span

ctypedef KindFields[::1] KindArray
ctypedef NodeFields[::1] NodeArray
ctypedef SourceFields[::1] SourceArray
ctypedef PlaceFields[::1] PlaceArray
ctypedef MemoFields[::1] MemoArray
ctypedef CandidateFields[::1] CandidateArray
ctypedef SpanFields[::1] SpanArray

cdef KindArray new_kinds(Int size):
    return c_array((size,), sizeof(KindFields), "q8i")

cdef NodeArray new_nodes(Int size):
    return c_array((size,), sizeof(NodeFields), "q14i")

cdef SourceArray new_sources(Int size):
    return c_array((size,), sizeof(SourceFields), "4i")

cdef PlaceArray new_places(Int size):
    return c_array((size,), sizeof(PlaceFields), "4i")

cdef MemoArray new_memos(Int size):
    return c_array((size,), sizeof(MemoFields), "4i")

cdef CandidateArray new_candidates(Int size):
    return c_array((size,), sizeof(CandidateFields), "4i")

cdef SpanArray new_spans(Int size):
    return c_array((size,), sizeof(SpanFields), "Q3i")

cdef inline void overwrite(Node target, Node source) noexcept nogil:
    target[0] = source[0]
