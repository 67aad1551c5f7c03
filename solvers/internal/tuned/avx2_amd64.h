// The operations of node_amd64.h in AVX2.

#define BYTES 32
#define LOG_BYTES 5
#define V0 Y0
#define V1 Y1
#define V2 Y2
#define V3 Y3
#define V4 Y4
#define V5 Y5
#define V6 Y6
#define V7 Y7
#define V8 Y8
#define V9 Y9
#define V10 Y10
#define V11 Y11
#define V12 Y12

#define MOVE VMOVDQU
#define AND VPAND
#define ANDN VPANDN
#define OR VPOR
#define XOR VPXOR

#define OR_BOTH(a, b, to) \
	VPOR a, to, to \
	VPOR b, to, to

// DIFFER compares a plane with a word in memory, and OR_DIFFER adds that to what differs already.
#define DIFFER(word, plane, to) \
	VPBROADCASTQ word, to \
	VPXOR        plane, to, to

#define OR_DIFFER(word, plane, to) \
	DIFFER(word, plane, Y13) \
	VPOR Y13, to, to

// MEET gives a bit for each word in which a and b meet.
#define MEET(a, b, to) \
	VPAND     a, b, Y13     \
	VPXOR     Y14, Y14, Y14 \
	VPCMPEQQ  Y14, Y13, Y13 \
	VMOVMSKPD Y13, to       \
	XORL      $15, to

#define TEST(a) VPTEST a, a
