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
