// Forgets the operations of avx2_amd64.h or avx512_amd64.h, so that the other can define them.

#undef BYTES
#undef V0
#undef V1
#undef V2
#undef V3
#undef V4
#undef V5
#undef V6
#undef V7
#undef V8
#undef V9
#undef V10
#undef V11
#undef V12
#undef MOVE
#undef AND
#undef ANDN
#undef OR
#undef XOR
#undef OR_BOTH
#undef DIFFER
#undef OR_DIFFER
#undef MEET
#undef LOG_BYTES
#undef TEST
