:- module(kolag_blocks,
          [ indexed_blocks/3,           % +Count, +Blocks, -Bytes
            indexed_block/3,            % +Bytes, +Number, -Block
            all_blocks/2,               % +Bytes, -Blocks
            text_block/2                % ?Text, ?Block
          ]).
:- use_module(table_file).
:- set_prolog_flag(optimise, true).

/** <module> Numbered blocks of bytes in one atom

The blocks come after an int for where each starts, and one for where the last ends. So one is found with nothing unpacked.
*/

%!  indexed_blocks(+Count, +Blocks:list(pair), -Bytes:atom) is det.
%
%   Blocks has a Number-Block for some of the numbers below Count, in order. The others are empty.

indexed_blocks(Count, Blocks, Bytes) :-
    Last is Count - 1,
    numlist(0, Last, Numbers),
    foldl(numbered_block, Numbers, All, Blocks, []),
    maplist(string_length, All, Sizes),
    First is 4 * (Count + 1),
    scanl(plus, Sizes, First, Starts),
    packed_section(starts-ints(Starts), _-packed(Index)),
    atomic_list_concat([Index|All], Bytes).

numbered_block(Number, Block, Blocks0, Blocks) :-
    ( Blocks0 = [Number-Own|Later] -> Block-Blocks = Own-Later ; Block-Blocks = ""-Blocks0 ).

%!  indexed_block(+Bytes:atom, +Number, -Block:string) is det.

indexed_block(Bytes, Number, Block) :-
    packed_span(Bytes, Number, Start, End),
    Size is End - Start,
    sub_string(Bytes, Start, Size, _, Block).

%!  all_blocks(+Bytes:atom, -Blocks:string) is det.

all_blocks(Bytes, Blocks) :-
    packed_int(Bytes, 0, Start),
    sub_string(Bytes, Start, _, 0, Blocks).

%!  text_block(+Text:string, -Block:string) is det.
%!  text_block(-Text:string, +Block:string) is det.
%
%   Block has a character for each byte of Text in UTF-8.

text_block(Text, Block) :-
    (   var(Text)
    ->  string_codes(Block, Codes),
        string_bytes(Text, Codes, utf8)
    ;   string_bytes(Text, Codes, utf8),
        string_codes(Block, Codes)
    ).
