// The loops of node_amd64.h, for sets of several registers.

// A second loop must load again what a single register would still hold.
#define RELOAD(from, to) MOVE from, to
#define RECLOSE(vertex, open) XOR vertex, open, open

// A loop over a set goes downwards, so that GATHER can shift each register's bits into AX.
#define TIMES_SET(r) IMULQ CX, r
#define EACH(label) \
	LEAQ -BYTES(CX), SI \
label:
#define NEXT(label) \
	SUBQ $BYTES, SI \
	JGE  label
#define EACH_KEY(label) \
	LEAQ (CX)(CX*2), R15        \
	ADDQ R15, R15               \
	ADDQ domains_keys(DI), R15  \
	EACH(label)                 \
	SUBQ $(const_vectorPlanes*BYTES), R15

// GATHER shifts into AX a bit for each word in which a and b meet. It overwrites DX.
#define GATHER(a, b) \
	MEET(a, b, DX)       \
	SHLQ $(BYTES/8), AX  \
	ORQ  DX, AX
