; THE FUNCTIONS
;
; Each reads its own argument, returns HL, and destroys A and BC.

FABS:   CALL    GROUP
        JMP     UNSIGN

FSGN:   CALL    GROUP
        MOV     A,H
        ORA     L
        RZ
        DAD     H               ; the sign goes to the carry
        LXI     H,1
        RNC
        JMP     NEGATE

; RND(N) is from 1 to N.

FRND:   CALL    GROUP
        DCX     H
        MOV     A,H
        ORA     A
        JM      ERANGE
        INX     H
        PUSH    D
        XCHG
        CALL    RANDOM
        CALL    DIVIDE
        XCHG
        INX     H
        POP     D
        RET

FNOT:   MVI     B,NOTRANK
        CALL    CLIMB
        MOV     A,H
        ORA     L
        JMP     ISZERO

; FREE is the bytes left for lines, arrays, loops and subroutines.

FFREE:  LHLD    AEND
        CALL    NEGATE
        DAD     SP
        LXI     B,-MARGIN-8     ; DIM asks from a little deeper
        DAD     B
        RC
        LXI     H,0
        RET
