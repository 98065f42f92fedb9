; NUMBERS OF SIXTEEN BITS, WITHOUT A SIGN
;
; Needs print.asm.

; COMPARE: compare HL with DE.
; Returns zero set if they are equal, carry set if HL is the smaller.
; Destroys A.

COMPARE:
        MOV     A,H
        CMP     D
        RNZ
        MOV     A,L
        CMP     E
        RET

; DIVIDE: long division.  The dividend's bits leave the top of HL for
; the remainder, while the quotient's bits come in at the bottom.
; Takes HL, and DE = a divisor from 1 to 32767.
; Returns HL = the quotient, DE = the remainder.  Destroys A, BC.

DIVIDE: MOV     B,D
        MOV     C,E
        LXI     D,0
        MVI     A,16
DIV1:   PUSH    PSW
        DAD     H
        MOV     A,E
        RAL
        MOV     E,A
        MOV     A,D
        RAL
        MOV     D,A
        MOV     A,E
        SUB     C
        MOV     A,D
        SBB     B
        JC      DIV2            ; the divisor does not go
        MOV     D,A
        MOV     A,E
        SUB     C
        MOV     E,A
        INX     H
DIV2:   POP     PSW
        DCR     A
        JNZ     DIV1
        RET

; FIGURE: write a number in decimal, last digit first.
; Takes HL.  Returns HL = the string.  Destroys A, BC.

FIGURE: PUSH    D
        LXI     B,FIGS+5
FIG1:   PUSH    B
        LXI     D,10
        CALL    DIVIDE
        POP     B
        DCX     B
        MOV     A,E
        ADI     '0'
        STAX    B
        MOV     A,H
        ORA     L
        JNZ     FIG1
        MOV     H,B
        MOV     L,C
        POP     D
        RET

FIGS:   DB      '65535',0

; DECIMAL: print a number.
; Takes HL.  Destroys A, BC, HL.

DECIMAL:
        CALL    FIGURE
        JMP     PRINT
