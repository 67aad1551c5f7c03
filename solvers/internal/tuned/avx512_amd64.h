// The operations of avx2_amd64.h again, in AVX-512.

#define BYTES 64
#define LOG_BYTES 6
#define V0 Z0
#define V1 Z1
#define V2 Z2
#define V3 Z3
#define V4 Z4
#define V5 Z5
#define V6 Z6
#define V7 Z7
#define V8 Z8
#define V9 Z9
#define V10 Z10
#define V11 Z11
#define V12 Z12

#define MOVE VMOVDQU64
#define AND VPANDQ
#define ANDN VPANDNQ
#define OR VPORQ
#define XOR VPXORQ

#define OR_BOTH(a, b, to) VPTERNLOGQ $0xfe, a, b, to

#define DIFFER(word, plane, to) VPXORQ.BCST word, plane, to

#define OR_DIFFER(word, plane, to) VPTERNLOGQ.BCST $0xf6, word, plane, to

#define MEET(a, b, to) \
	VPTESTMQ a, b, K1 \
	KMOVW    K1, to

#define TEST(a) \
	VPTESTMQ a, a, K1 \
	KORTESTW K1, K1
