; Adds two numbers of 200 decimal digits to each other in turn: the
; carry, DAA and short subroutines.

BYTES   EQU     100
FIRST   EQU     1000H
SECOND  EQU     1100H

        ORG     100H
        LXI     SP,FIRST
        MVI     A,1
        STA     FIRST
        MVI     C,6
ROUND:  LXI     H,FIRST
        LXI     D,SECOND
        CALL    SUM
        LXI     H,SECOND
        LXI     D,FIRST
        CALL    SUM
        LHLD    ROUNDS
        DCX     H
        SHLD    ROUNDS
        MOV     A,H
        ORA     L
        JNZ     ROUND
        DCR     C
        JNZ     ROUND
        LHLD    FIRST+50
        HLT

; Adds the number at DE to the one at HL.  Destroys A, B, DE, HL.

SUM:    MVI     B,BYTES
        ORA     A
DIGITS: LDAX    D
        ADC     M
        DAA
        MOV     M,A
        INX     H
        INX     D
        DCR     B
        JNZ     DIGITS
        RET

ROUNDS: DW      0
        END
