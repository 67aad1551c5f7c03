// The loops of node_amd64.h, for sets of several registers.

// A loop over a set goes downwards, so that GATHER can shift each register's bits into AX.
#define TIMES_SET(r) IMULQ CX, r
#define EACH(label) \
	LEAQ -BYTES(CX), SI \
label:
#define NEXT(label) \
	SUBQ $BYTES, SI \
	JGE  label
#define EACH_KEY(label) \
	MOVQ domains_frameWords(DI), R15 \
	ADDQ R11, R15                    \
	SHLQ $3, R15                     \
	ADDQ domains_frames(DI), R15     \
	EACH(label)                      \
	SUBQ domains_partBytes(DI), R15

// GATHER shifts into AX a bit for each word in which a and b meet. It overwrites DX.
#define GATHER(a, b) \
	MEET(a, b, DX)       \
	SHLQ $(BYTES/8), AX  \
	ORQ  DX, AX
