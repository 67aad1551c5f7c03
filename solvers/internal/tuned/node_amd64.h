// One node of the search: node.go in vector registers. node_amd64.s includes this once for each
// kind of register, having defined the operations.
//
//	DI   the domains        R8   a vertex          R10  top
//	CX   bytes in a set     R9   a colour          R11  lowest
//	SI   offset in a set    AX   a bit for each word of a set that is not empty

	MOVQ domains_top(DI), R10
	MOVQ at+8(FP), AX

undo:
	CMPL    R10, choice_steps(AX)
	JEQ     start
	DECQ    R10
	MOVQ    domains_steps(DI), DX
	MOVWLZX step_vertex(DX)(R10*4), R8
	MOVWLZX step_color(DX)(R10*4), R9
	TABLE_ROW(kernelTables_single, R8, BX)
	NTH_SET(domains_struck, R10, R12)
	NTH_SET(domains_pools, R9, R13)
	MOVQ    domains_open(DI), R14

	EACH_KEY(undoPart)
	MOVE    (R14)(SI*1), V1
	OR      (BX)(SI*1), V1, V1
	MOVE    V1, (R14)(SI*1)
	MOVE    (R12)(SI*1), V0
	OR      (R13)(SI*1), V0, V1
	MOVE    V1, (R13)(SI*1)
	CARRY(0)
	CARRY(1)
	CARRY(2)
	CARRY(3)
	IF_FEW_COLORS(undone)
	CARRY(4)
	CARRY(5)

undone:
	NEXT(undoPart)
	JMP     undo

start:
	MOVL choice_vertex(AX), R8
	MOVQ choice_untried(AX), R9
	MOVL choice_level(AX), BX
	MOVL choice_lowest(AX), R11

color:
	BLSRQ  R9, DX
	MOVQ   DX, choice_untried(AX)
	TZCNTQ R9, R9
	MOVQ   domains_colored(DI), DX
	MOVW   R8, (DX)(BX*2)

strike:
	MOVQ  domains_steps(DI), DX
	MOVW  R8, step_vertex(DX)(R10*4)
	MOVW  R9, step_color(DX)(R10*4)
	NTH_SET(domains_struck, R10, R12)
	NTH_SET(domains_pools, R9, R13)
	TABLE_ROW(kernelTables_single, R8, BX)
	NTH_SET(domains_rows, R8, R8)
	MOVQ  domains_open(DI), R14

	// The leaders are found from the keys as they were, which need not wait for the vertex or its colour.
	CMPQ  R11, $1
	ADCQ  $0, R11
	KEY_PLANES(R11, R9)
	DECQ  R11
	XOR   V12, V12, V12
	XORL  AX, AX

	EACH_KEY(strikePart)
	MOVE  (R14)(SI*1), V1
	AND   (R8)(SI*1), V1, V0
	AND   (R13)(SI*1), V0, V0 // struck
	XOR   (BX)(SI*1), V1, V1  // open
	COMPARE_KEYS(R9, strikeCompared)
	ANDN  V0, V10, V11
	OR    V11, V12, V12       // emptied
	ANDN  V1, V10, V10
	ANDN  V0, V9, V9
	OR    V9, V10, V9         // leaders
	MOVQ  domains_leaders(DI), DX
	MOVE  V9, (DX)(SI*1)
	MOVE  V0, (R12)(SI*1)
	GATHER(V9, V9)
	NEXT(strikePart)

	// A step that fails has changed nothing, and so costs no undoing.
	TEST(V12)
	JNE   emptied
	INCQ  R10

	EACH_KEY(commitPart)
	RELOAD((R12)(SI*1), V0)
	RELOAD((R14)(SI*1), V1)
	RECLOSE((BX)(SI*1), V1)
	MOVE  V1, (R14)(SI*1)
	XOR   (R13)(SI*1), V0, V2
	MOVE  V2, (R13)(SI*1)
	BORROW(0, V3)
	BORROW(1, V4)
	BORROW(2, V5)
	BORROW(3, V6)
	IF_FEW_COLORS(committed)
	BORROW(4, V7)
	BORROW(5, V8)

committed:
	NEXT(commitPart)

	MOVQ  domains_leaders(DI), R13
	CMPB  domains_lookAhead(DI), $0
	JEQ   propagated
	MOVQ  domains_second(DI), R8
	TESTQ R8, R8
	JEQ   anyForced
	MOVQ  $0, domains_second(DI)
	MOVQ  domains_secondColor(DI), R9
	JMP   strike

anyForced:
	TESTQ R11, R11
	JNE   quiet
	TESTQ AX, AX
	JEQ   quiet

	// Forced steps may come in any order. Taking two at a time spares the second from waiting for the first.
	TZCNTQ  AX, DX
	MOVQ    (R13)(DX*8), BX
	TZCNTQ  BX, R8
	SHLQ    $6, DX
	ADDQ    DX, R8
	BLSRQ   AX, AX
	TZCNTQ  AX, SI
	ANDL    $63, SI
	MOVQ    (R13)(SI*8), R12
	SHLQ    $6, SI
	BLSRQ   BX, BX
	CMOVQNE BX, R12
	CMOVQNE DX, SI
	ORQ     BX, AX
	JEQ     firstForced
	TZCNTQ  R12, R14
	ADDQ    SI, R14
	COLORS(secondColor, R14, R9)
	TZCNTQ  R9, R9
	MOVQ    R14, domains_second(DI)
	MOVQ    R9, domains_secondColor(DI)

firstForced:
	COLORS(firstColor, R8, R9)
	TZCNTQ R9, R9
	JMP    strike

quiet:
	CMPB domains_fixedOrder(DI), $0
	JNE  fixedNext
	MOVQ at+8(FP), R9
	MOVL choice_level(R9), BX
	NTH_SET(domains_changed, BX, BX)
	MOVL choice_steps(R9), R9
	NTH_SET(domains_struck, R9, R9)

	EACH(changedPart)
	MOVE (R12)(SI*1), V0
	MOVQ R9, DX

changedStep:
	OR   (DX)(SI*1), V0, V0
	ADDQ CX, DX
	CMPQ DX, R12
	JCS  changedStep
	MOVE V0, (BX)(SI*1)
	NEXT(changedPart)

propagated:
	CMPB  domains_fixedOrder(DI), $0
	JNE   fixedNext
	TESTQ AX, AX
	JEQ   noLeaders

	// If the lowest key has just fallen, this step struck all the leaders.
	MOVQ at+8(FP), DX
	CMPL R11, choice_lowest(DX)
	JGE  breakTie
	CMPB domains_ascending(DI), $0
	JNE  lowestTied
	CMPQ domains_peersEnd(DI), $0
	JNE  breakTie
	MOVL choice_vertex(DX), R9
	FIRST(R13, R8)
	ALONE(R13, DX)
	JEQ  chosen
	JMP  scanListed

noLeaders:
	CMPQ  R10, domains_vertices(DI)
	JEQ   complete

findLeaders:
	INCQ R11
	KEY_PLANES(R11, R9)

	EACH_KEY(findPart)
	COMPARE_KEYS(R9, findCompared)
	ANDN (R14)(SI*1), V9, V9
	MOVE V9, (R13)(SI*1)
	GATHER(V9, V9)
	NEXT(findPart)

	TESTQ AX, AX
	JEQ   findLeaders

breakTie:
	LEAQ  1(R11), DX
	CMPQ  DX, domains_k(DI)
	JEQ   lowestTied
	MOVQ  domains_peersEnd(DI), R12
	TESTQ R12, R12
	JEQ   deepest
	FIRST(R13, R8)
	MOVWLZX (R12)(R8*2), R9
	TABLE_ROW(kernelTables_below, R9, BX)
	XORL  AX, AX

	EACH(peersPart)
	MOVE (R13)(SI*1), V9
	AND  (BX)(SI*1), V9, V9
	MOVE V9, (R13)(SI*1)
	GATHER(V9, V9)
	NEXT(peersPart)

	ALONE(R13, DX)
	JEQ  chosen

deepest:
	MOVQ at+8(FP), R9
	MOVL choice_level(R9), R9
	NTH_SET(domains_changed, R9, R12)
	XORL AX, AX

deepestLevel:
	EACH(deepestPart)
	MOVE (R12)(SI*1), V0
	GATHER((R13)(SI*1), V0)
	NEXT(deepestPart)

	TESTQ AX, AX
	JNE   listed
	SUBQ  CX, R12
	DECQ  R9
	JMP   deepestLevel

listed:
	CMPB  domains_lookAhead(DI), $0
	JNE   neighbors
	CMPB  domains_ascending(DI), $0
	JEQ   neighbors
	TZCNTQ AX, AX
	MOVQ  (R13)(AX*8), R8
	ANDQ  (R12)(AX*8), R8
	TZCNTQ R8, R8
	SHLQ  $6, AX
	ADDQ  AX, R8
	JMP   chosen

neighbors:
	MOVQ    domains_colored(DI), DX
	MOVWLZX (DX)(R9*2), R9
	NTH_SET(domains_rows, R9, BX)
	MOVQ    AX, R14
	XORL    AX, AX

	EACH(neighborsPart)
	MOVE (R13)(SI*1), V9
	AND  (R12)(SI*1), V9, V9
	MOVE V9, (R13)(SI*1)
	GATHER((BX)(SI*1), V9)
	NEXT(neighborsPart)

	TESTQ   AX, AX
	CMOVQEQ R14, AX
	JEQ     lowestTied
	TZCNTQ  AX, SI
	MOVQ    (R13)(SI*8), DX
	ANDQ    (BX)(SI*8), DX
	TZCNTQ  DX, R8
	SHLQ    $6, SI
	ADDQ    SI, R8
	CMPB    domains_ascending(DI), $0
	JNE     chosen
	BLSRQ   DX, DX
	BLSRQ   AX, AX
	ORQ     AX, DX
	JEQ     chosen

scanListed:
	MOVQ    domains_listed(DI), BX
	MOVQ    (BX)(R9*8), BX
	MOVQ    domains_ours(DI), R12

firstListed:
	MOVL (BX), R8
	ADDQ $4, BX
	MOVL (R12)(R8*4), R8
	MOVL R8, DX
	SHRL $6, DX
	MOVQ (R13)(DX*8), DX
	BTQ  R8, DX
	JCC  firstListed
	JMP  chosen

lowestTied:
	FIRST(R13, R8)

chosen:
	COLORS(chosenColor, R8, R9)
