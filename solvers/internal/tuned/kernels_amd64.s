#include "go_asm.h"
#include "textflag.h"

// In every kernel CX is the size of a set in bytes, and SI the offset of the
// register's worth in hand. AX gathers a bit for each word of the result that is
// not empty, so a set has at most 64 words. The AVX-512 code keeps to Z16 and
// up, which need no VZEROUPPER.

// START leaves SI at the end of the set, and the flags equal for AVX2.
#define START \
	SHLQ $3, CX       \
	MOVQ CX, SI       \
	XORL AX, AX       \
	CMPQ DX, $const_avx2

#define GATHER512(a, b) \
	VPTESTMQ a, b, K1 \
	KMOVW    K1, DX   \
	SHLQ     $8, AX   \
	ORQ      DX, AX

// GATHER256 overwrites its argument.
#define GATHER256(a) \
	VPXOR     Y14, Y14, Y14 \
	VPCMPEQQ  Y14, a, a     \
	VMOVMSKPD a, DX         \
	XORL      $15, DX       \
	SHLQ      $4, AX        \
	ORQ       DX, AX

// HIGHEST sets DX to the highest vertex that the sets at a and b share, or -1.
#define HIGHEST(a, b) \
	MOVQ $-1, DX       \
	BSRQ AX, AX        \
	JEQ  6(PC)         \
	MOVQ (a)(AX*8), DX \
	ANDQ (b)(AX*8), DX \
	BSRQ DX, DX        \
	SHLQ $6, AX        \
	ADDQ AX, DX

// func strikeVector(u unit, words int, out, pool, targets, leaders *uint64) int
TEXT ·strikeVector(SB), NOSPLIT, $0-56
	MOVQ u+0(FP), DX
	MOVQ words+8(FP), CX
	MOVQ out+16(FP), DI
	MOVQ pool+24(FP), R8
	MOVQ targets+32(FP), R9
	MOVQ leaders+40(FP), R10
	START
	LEAQ (DI)(CX*1), R11 // out.struck
	LEAQ (DI)(CX*2), R12 // out.leaders
	JEQ  narrow

wide:
	VMOVDQU64 -64(R8)(SI*1), Z16
	VPANDQ    -64(R9)(SI*1), Z16, Z17
	VPANDQ    -64(R10)(SI*1), Z17, Z18
	VPXORQ    Z17, Z16, Z16
	VMOVDQU64 Z18, -64(R12)(SI*1)
	VMOVDQU64 Z17, -64(R11)(SI*1)
	VMOVDQU64 Z16, -64(DI)(SI*1)
	GATHER512(Z18, Z18)
	SUBQ      $64, SI
	JNE       wide

done:
	HIGHEST(R12, R12)
	MOVQ DX, ret+48(FP)
	RET

narrow:
	VMOVDQU -32(R8)(SI*1), Y0
	VPAND   -32(R9)(SI*1), Y0, Y1
	VPAND   -32(R10)(SI*1), Y1, Y2
	VPXOR   Y1, Y0, Y0
	VMOVDQU Y2, -32(R12)(SI*1)
	VMOVDQU Y1, -32(R11)(SI*1)
	VMOVDQU Y0, -32(DI)(SI*1)
	GATHER256(Y2)
	SUBQ    $32, SI
	JNE     narrow
	VZEROUPPER
	JMP     done

// COUNT512 flips one bit of the counters in Z16, and keeps there those that carry in the direction Z18.
#define COUNT512(bit) \
	VPXORQ     bit, Z16, Z17 \
	VMOVDQU64  Z17, bit      \
	VPTERNLOGQ $0x60, Z18, Z17, Z16

#define COUNT256(bit) \
	VPXOR   bit, Y0, Y1 \
	VMOVDQU Y1, bit     \
	VPXOR   Y2, Y1, Y1  \
	VPAND   Y1, Y0, Y0

// func countVector(u unit, words int, d, ones, carry *uint64, direction uint64)
TEXT ·countVector(SB), NOSPLIT, $0-48
	MOVQ u+0(FP), DX
	MOVQ words+8(FP), CX
	MOVQ d+16(FP), R8
	MOVQ ones+24(FP), R9
	MOVQ carry+32(FP), R10
	START
	LEAQ (CX)(CX*2), BX
	JEQ  narrow
	VPBROADCASTQ direction+40(FP), Z18

wide:
	SUBQ      $64, SI
	LEAQ      (R8)(SI*1), R11
	VMOVDQU64 (R9)(SI*1), Z16
	COUNT512((R11))
	COUNT512((R11)(CX*1))
	COUNT512((R11)(CX*2))
	COUNT512((R11)(BX*1))
	VMOVDQU64 Z16, (R10)(SI*1)
	JNE       wide
	RET

narrow:
	VPBROADCASTQ direction+40(FP), Y2

narrowLoop:
	SUBQ    $32, SI
	LEAQ    (R8)(SI*1), R11
	VMOVDQU (R9)(SI*1), Y0
	COUNT256((R11))
	COUNT256((R11)(CX*1))
	COUNT256((R11)(CX*2))
	COUNT256((R11)(BX*1))
	VMOVDQU Y0, (R10)(SI*1)
	JNE     narrowLoop
	VZEROUPPER
	RET

// spread holds a word of zeros and a word of ones, to broadcast one bit of a value.
DATA spread<>+0(SB)/8, $0
DATA spread<>+8(SB)/8, $-1
GLOBL spread<>(SB), RODATA|NOPTR, $16

// BROADCAST fills a register with the lowest bit of R10, and shifts that out.
#define BROADCAST(to) \
	MOVL         R10, DX \
	ANDL         $1, DX  \
	SHRL         $1, R10 \
	VPBROADCASTQ (R12)(DX*8), to

// func matchVector(u unit, words int, out, among, d *uint64, value int) int
TEXT ·matchVector(SB), NOSPLIT, $0-56
	MOVQ u+0(FP), DX
	MOVQ words+8(FP), CX
	MOVQ out+16(FP), DI
	MOVQ among+24(FP), R8
	MOVQ d+32(FP), R9
	MOVQ value+40(FP), R10
	LEAQ spread<>(SB), R12
	START
	LEAQ (CX)(CX*2), BX
	JEQ  narrow
	BROADCAST(Z20)
	BROADCAST(Z21)
	BROADCAST(Z22)
	BROADCAST(Z23)

wide:
	LEAQ       -64(R9)(SI*1), R11
	VPXORQ     (R11), Z20, Z16
	VPTERNLOGQ $0xf6, (R11)(CX*1), Z21, Z16 // Z16 |= Z21 ^ bit
	VPTERNLOGQ $0xf6, (R11)(CX*2), Z22, Z16
	VPTERNLOGQ $0xf6, (R11)(BX*1), Z23, Z16
	VPANDNQ    -64(R8)(SI*1), Z16, Z16
	VMOVDQU64  Z16, -64(DI)(SI*1)
	GATHER512(Z16, Z16)
	SUBQ       $64, SI
	JNE        wide

done:
	HIGHEST(DI, DI)
	MOVQ DX, ret+48(FP)
	RET

narrow:
	BROADCAST(Y4)
	BROADCAST(Y5)
	BROADCAST(Y6)
	BROADCAST(Y7)

narrowLoop:
	LEAQ    -32(R9)(SI*1), R11
	VPXOR   (R11), Y4, Y0
	VPXOR   (R11)(CX*1), Y5, Y1
	VPXOR   (R11)(CX*2), Y6, Y2
	VPXOR   (R11)(BX*1), Y7, Y3
	VPOR    Y1, Y0, Y0
	VPOR    Y3, Y2, Y2
	VPOR    Y2, Y0, Y0
	VPANDN  -32(R8)(SI*1), Y0, Y0
	VMOVDQU Y0, -32(DI)(SI*1)
	GATHER256(Y0)
	SUBQ    $32, SI
	JNE     narrowLoop
	VZEROUPPER
	JMP     done
