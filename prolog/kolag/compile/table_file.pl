:- module(kolag_table_file,
          [ table_bytes/2,              % +Sections, -Bytes
            packed_section/2,           % +Section, -Packed
            packed_int/3,               % +Bytes, +Place, -Number
            packed_span/4,              % +Bytes, +Place, -Start, -End
            written_bytes/2             % :Writer, -Bytes
          ]).
:- autoload(library(memfile), [new_memory_file/1, open_memory_file/4, memory_file_to_string/3, free_memory_file/1]).
:- set_prolog_flag(optimise, true).
:- meta_predicate written_bytes(1, -).

/** <module> The sections of a table file

Each is a name padded to 20 bytes, its size in 4, and its data padded to a
multiple of 8. Python puts a header with a checksum before them.

Numbers are signed and little-endian. The data of a section is ints(List) of 4
bytes each, longs(List) of 8, shorts(List) of 2, bytes(List), or text(String) in
UTF-8. bits(List) has a bit for each number, the lowest first, which is 0 for 0. parts(List) is data in a row,
packed(Bytes) is ready, and shifted(Bytes, From, To, Shift) is some of its ints, with Shift added to each.
*/

%!  table_bytes(+Sections:list(pair), -Bytes:string) is det.

table_bytes(Sections, Bytes) :-
    foldl(section_parts, Sections, Parts, []),
    atomics_to_string(Parts, Bytes).

%!  packed_section(+Section:pair, -Packed:pair) is det.
%
%   Packed is Section with its data as packed(Bytes), to keep for several files.

packed_section(Name-Data, Name-packed(Bytes)) :-
    ( Data = packed(Bytes) -> true ; written_bytes(put_data(Data), Bytes) ).

section_parts(Section, [Head, Bytes, Padding|Parts], Parts) :-
    packed_section(Section, Name-packed(Bytes)),
    string_length(Bytes, Size),
    written_bytes(put_head(Name, Size), Head),
    Spare is -Size mod 8,
    format(string(Padding), "~*c", [Spare, 0]).

%!  packed_int(+Bytes, +Place, -Number) is det.
%
%   Number is the int at Place, counted from 0, which must not be negative.

packed_int(Bytes, Place, Number) :-
    shifted_ints(Bytes, Place, 1, 0, [Number]).

%!  packed_span(+Bytes, +Place, -Start, -End) is det.
%
%   Start is the int at Place, and End the next.

packed_span(Bytes, Place, Start, End) :-
    shifted_ints(Bytes, Place, 2, 0, [Start, End]).

shifted_ints(Bytes, From, Count, Shift, Numbers) :-
    int_slice(Bytes, From, Count, Slice),
    string_codes(Slice, Codes),
    shifted(Codes, Shift, Numbers).

shifted([], _, []).
shifted([A, B, C, D|Codes], Shift, [Number|Numbers]) :-
    Number is (A \/ B << 8 \/ C << 16 \/ D << 24) + Shift,
    shifted(Codes, Shift, Numbers).

int_slice(Bytes, From, Count, Slice) :-
    Start is 4 * From,
    Length is 4 * Count,
    sub_string(Bytes, Start, Length, _, Slice).

%!  written_bytes(:Writer, -Bytes:string) is det.
%
%   Bytes is what call(Writer, Stream) writes.

written_bytes(Writer, Bytes) :-
    setup_call_cleanup(new_memory_file(File),
                       ( setup_call_cleanup(open_memory_file(File, write, Out, [encoding(octet)]),
                                            call(Writer, Out),
                                            close(Out)),
                         memory_file_to_string(File, Bytes, octet)
                       ),
                       free_memory_file(File)).

put_head(Name, Size, Out) :-
    format(Out, "~w~t~20|", [Name]),
    put_ints([Size], Out).

put_data(parts(Parts), Out) :-
    forall(member(Part, Parts), put_data(Part, Out)).
put_data(packed(Bytes), Out) :-
    write(Out, Bytes).
put_data(shifted(Bytes, From, To, Shift), Out) :-
    Count is To - From,
    (   Shift =:= 0
    ->  int_slice(Bytes, From, Count, Slice),
        write(Out, Slice)
    ;   shifted_ints(Bytes, From, Count, Shift, Numbers),
        put_ints(Numbers, Out)
    ).
put_data(ints(Numbers), Out) :-
    put_ints(Numbers, Out).
put_data(longs(Numbers), Out) :-
    forall(member(Low, Numbers), ( High is Low >> 32, put_ints([Low, High], Out) )).
put_data(shorts(Numbers), Out) :-
    put_shorts(Numbers, Out).
put_data(bits(Numbers), Out) :-
    put_bits(Numbers, 0, 1, Out).
put_data(bytes(Numbers), Out) :-
    format(Out, "~s", [Numbers]).
put_data(text(Text), Out) :-
    string_bytes(Text, Bytes, utf8),
    put_data(bytes(Bytes), Out).

put_bits([], _, _, _).
put_bits([Number|Numbers], Byte0, Bit, Out) :-
    Byte is Byte0 \/ Bit * sign(Number),
    (   Bit =:= 0x80
    ->  put_byte(Out, Byte),
        put_bits(Numbers, 0, 1, Out)
    ;   Next is Bit << 1,
        put_bits(Numbers, Byte, Next, Out)
    ).

put_shorts([], _).
put_shorts([Number|Numbers], Out) :-
    Low is Number /\ 0xFF,
    High is Number >> 8,
    put_byte(Out, Low),
    put_byte(Out, High),
    put_shorts(Numbers, Out).

put_ints([], _).
put_ints([Number|Numbers], Out) :-
    A is Number /\ 0xFF,
    B is Number >> 8 /\ 0xFF,
    C is Number >> 16 /\ 0xFF,
    D is Number >> 24 /\ 0xFF,
    put_byte(Out, A),
    put_byte(Out, B),
    put_byte(Out, C),
    put_byte(Out, D),
    put_ints(Numbers, Out).
