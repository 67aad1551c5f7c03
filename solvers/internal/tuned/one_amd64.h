// The loops of several_amd64.h again, for sets of one register, which need none.

#undef TIMES_SET
#undef EACH
#undef NEXT
#undef EACH_KEY
#undef GATHER

#define TIMES_SET(r) SHLQ $LOG_BYTES, r
#define EACH(label) XORL SI, SI
#define NEXT(label)
#define EACH_KEY(label) \
	MOVQ domains_frames(DI), R15 \
	LEAQ (R15)(R11*8), R15       \
	XORL SI, SI
#define GATHER(a, b) MEET(a, b, AX)
