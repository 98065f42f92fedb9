; Adds two numbers of 256 bytes to each other in turn, for ever.  The
; 8008 has no DAA, and reaches memory only through H and L.

        CPU     8008

FIRST   EQU     10H             ; pages
SECOND  EQU     11H

        ORG     100H
        MVI     H,FIRST
        MVI     L,0
        MVI     M,1
ROUND:  MVI     D,FIRST
        MVI     E,SECOND
        CALL    SUM
        MVI     D,SECOND
        MVI     E,FIRST
        CALL    SUM
        JMP     ROUND

; Adds the number in page D to the one in page E.  Takes L = 0.

SUM:    ORA     A
BYTE:   MOV     H,D
        MOV     A,M
        MOV     H,E
        ADC     M
        MOV     M,A
        INR     L
        JNZ     BYTE
        RET
        END
