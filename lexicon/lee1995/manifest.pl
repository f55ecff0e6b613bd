% The grammar of Kiyong Lee, "Recursion Problems in Concatenation".

format_version(2).

stage_order([syllab, bridge, irregular, alternants]).
