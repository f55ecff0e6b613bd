# The C side of _native.py, which says what each name means.

cimport cython
from cpython.unicode cimport PyUnicode_4BYTE_KIND, PyUnicode_DecodeUTF8, PyUnicode_FromKindAndData
from cython cimport address as ref
from libc.stdint cimport UINT64_MAX as WORD
from libc.string cimport memchr, memcmp

ctypedef Py_ssize_t Int
ctypedef const Py_ssize_t Const
ctypedef long long Long
ctypedef unsigned long long Hash
ctypedef void Void
ctypedef object Object

ctypedef int[::1] Buffer
ctypedef unsigned long long[::1] Hashes
ctypedef short[::1] Levels
ctypedef const short[::1] Weights
ctypedef const signed char[::1] Bytes
ctypedef const unsigned short[::1] Shorts
ctypedef const int[::1] Ints
ctypedef const long long[::1] Longs


cdef extern from *:
    """
    #ifdef _MSC_VER
    #define kolag_prefetch(address)
    #else
    /* GCC drops the call of a function that only prefetches, unless that has an effect. */
    #define kolag_prefetch(address) do { __builtin_prefetch(address); __asm__ volatile(""); } while (0)
    #endif
    #if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
    /* The loader picks the version that the processor can run. */
    static void kolag_products(int *, Py_ssize_t, const short *, const short *, Py_ssize_t)
        __attribute__((target_clones("avx2", "default"), unused));
    #endif
    """
    void prefetch "kolag_prefetch"(const void *address) noexcept nogil


cdef inline str text_at(Ints codes, Int start, Int end):
    return PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, &codes[start], end - start)


cdef inline str utf8_at(Bytes data, Int start, Int end):
    return PyUnicode_DecodeUTF8(<char *>&data[start], end - start, NULL) if start < end else ""


cdef inline Int byte_from(Bytes data, Int start, Int byte) noexcept:
    cdef const signed char *found = NULL
    if start < len(data):
        found = <const signed char *>memchr(&data[start], byte, len(data) - start)
    return found - &data[0] if found else len(data)


cdef inline bint same_bytes(Bytes data, Int one, Int other, Int size) noexcept:
    return not size or not memcmp(&data[one], &data[other], size)


cdef void _products "kolag_products"(int *sums, Int rows, const short *weights, const short *levels, Int size) noexcept:
    # Four rows at once share the loads of the levels.
    cdef int first, second, third, fourth
    cdef Int row, at
    for row in range(0, rows, 4):
        first = second = third = fourth = 0
        for at in range(size):
            first += weights[at] * levels[at]
            second += weights[size + at] * levels[at]
            third += weights[2 * size + at] * levels[at]
            fourth += weights[3 * size + at] * levels[at]
        sums[row], sums[row + 1] = sums[row] + first, sums[row + 1] + second
        sums[row + 2], sums[row + 3] = sums[row + 2] + third, sums[row + 3] + fourth
        weights += 4 * size


cdef inline void add_products(Buffer sums, Int rows, Weights weights, Int first, Levels levels, Int start, Int size):
    _products(&sums[0], rows, &weights[first], &levels[start], size)
