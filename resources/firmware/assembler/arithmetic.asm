; THE OPERATORS
;
; Each OP routine takes its left side in B and HL and its right side in
; C and DE, returns B and HL, and destroys all.  Results wrap at 16
; bits.  Only + and - and * can give one that is below zero.

OPADD:  DAD     D
        MOV     A,B
        ADC     C
        JMP     SIGN

OPSUB:  MOV     A,L
        SUB     E
        MOV     L,A
        MOV     A,H
        SBB     D
        MOV     H,A
        MOV     A,B
        SBB     C

; SIGN: give HL the sign of A, unless it is 0.  Returns B.  Destroys A.

SIGN:   RAL
        SBB     A
        MOV     B,A
        MOV     A,H
        ORA     L
        RNZ
PLUS:   MVI     B,0
        RET

; Multiply by shifting and adding, the multiplier's top bit first.

OPMUL:  MOV     A,B
        XRA     C
        PUSH    PSW
        MOV     B,H
        MOV     C,L
        LXI     H,0
        MVI     A,16
OPMU1:  DAD     H
        XCHG
        DAD     H
        XCHG
        JNC     OPMU2
        DAD     B
OPMU2:  DCR     A
        JNZ     OPMU1
        POP     PSW
        JMP     SIGN

OPMOD:  CALL    OPDIV
        XCHG
        RET

OPDIV:  MOV     A,D
        ORA     E
        MVI     A,'E'
        JZ      NAUGT

; UDIV: divide HL by DE, by shifting and subtracting.
; Returns HL = the quotient, DE = the remainder, B = 0.  Destroys A, C.

UDIV:   MOV     B,D
        MOV     C,E
        XCHG                    ; the quotient enters DE as this leaves
        LXI     H,0
        MVI     A,16
UDIV1:  PUSH    PSW
        XCHG
        DAD     H
        XCHG
        MOV     A,L
        RAL
        MOV     L,A
        MOV     A,H
        RAL
        MOV     H,A
        MOV     A,L
        SUB     C
        MOV     L,A
        MOV     A,H
        SBB     B
        MOV     H,A
        INX     D
        JNC     UDIV2
        DCX     D               ; it did not go: put it back
        DAD     B
UDIV2:  POP     PSW
        DCR     A
        JNZ     UDIV1
        XCHG
        JMP     PLUS

OPSHL:  CALL    STEPS
OPSL1:  DCR     E
        RM
        DAD     H
        JMP     OPSL1

OPSHR:  CALL    STEPS
OPSR1:  DCR     E
        RM
        XRA     A               ; clears the carry, to shift in a 0
        MOV     A,H
        RAR
        MOV     H,A
        MOV     A,L
        RAR
        MOV     L,A
        JMP     OPSR1

; STEPS: limit a shift to 16, which clears every bit.
; Takes DE.  Returns E, and B = 0.  Destroys A.

STEPS:  MVI     B,0
        MOV     A,E
        ANI     0F0H
        ORA     D
        RZ
        MVI     E,16
        RET

OPAND:  MOV     A,H
        ANA     D
        MOV     H,A
        MOV     A,L
        ANA     E
        MOV     L,A
        JMP     PLUS

OPOR:   MOV     A,H
        ORA     D
        MOV     H,A
        MOV     A,L
        ORA     E
        MOV     L,A
        JMP     PLUS

OPNOT:  LXI     H,0FFFFH
OPXOR:  MOV     A,H
        XRA     D
        MOV     H,A
        MOV     A,L
        XRA     E
        MOV     L,A
        JMP     PLUS
