; Fibonacci numbers by double recursion: calls, returns and the stack.

        ORG     100H
        LXI     SP,1000H
        MVI     C,20
ROUND:  MVI     A,30
        CALL    FIB
        DCR     C
        JNZ     ROUND
        HLT

; Takes A.  Returns HL.  Destroys A, DE.

FIB:    CPI     2
        LXI     H,1
        RC
        DCR     A
        PUSH    PSW
        CALL    FIB
        POP     PSW
        PUSH    H
        DCR     A
        CALL    FIB
        POP     D
        DAD     D
        RET
        END
