; The primes below 16,384, over and over: memory, pairs and short loops.
; Each workload ends with its result in HL and halts.

SIZE    EQU     8192
FLAGS   EQU     1000H

        ORG     100H
        LXI     SP,FLAGS
ROUND:  LXI     H,FLAGS
        LXI     B,SIZE
FILL:   MVI     M,1
        INX     H
        DCX     B
        MOV     A,B
        ORA     C
        JNZ     FILL
        LXI     H,0
        SHLD    FOUND
        LXI     H,FLAGS
        LXI     D,3             ; the odd number that HL stands for
TRY:    MOV     A,M
        ORA     A
        JZ      NEXT
        PUSH    H
STRIKE: DAD     D
        MOV     A,H
        CPI     (FLAGS+SIZE) SHR 8
        JNC     STRUCK
        MVI     M,0
        JMP     STRIKE
STRUCK: LHLD    FOUND
        INX     H
        SHLD    FOUND
        POP     H
NEXT:   INX     D
        INX     D
        INX     H
        MOV     A,H
        CPI     (FLAGS+SIZE) SHR 8
        JNZ     TRY
        LHLD    ROUNDS
        DCX     H
        SHLD    ROUNDS
        MOV     A,H
        ORA     L
        JNZ     ROUND
        LHLD    FOUND
        HLT

ROUNDS: DW      3000
FOUND:  DW      0
        END
