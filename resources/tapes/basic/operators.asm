; THE OPERATORS
;
; Each takes HL = its left side and DE = its right, returns HL, and may
; destroy A, BC and DE.  Numbers are in two's complement.  -32768 counts
; as too large, so that every number can change its sign.

MINUS:  XCHG
        CALL    NEGATE
PLUS:   CALL    SUM
        RNC
        JMP     ELARGE

; TIMES: for each bit of DE from the top, the product doubles, and gains
; the other side if the bit is 1.

TIMES:  CALL    SIGNS
        PUSH    PSW
        MOV     B,H
        MOV     C,L
        LXI     H,0
        MVI     A,16
TIM1:   DAD     H
        JC      ELARGE
        XCHG
        DAD     H
        XCHG
        JNC     TIM2
        DAD     B
        JC      ELARGE
TIM2:   DCR     A
        JNZ     TIM1
        ORA     H
        JM      ELARGE
        JMP     SIGNED

; OVER drops the fraction, so MODULO has the sign of its left side.

OVER:   CALL    SIGNS
        PUSH    PSW
        CALL    SPLIT
        JMP     SIGNED

MODULO: MOV     A,H
        ORA     A
        PUSH    PSW
        CALL    SIGNS
        CALL    SPLIT
        XCHG
SIGNED: POP     PSW
        RP
        JMP     NEGATE

; AND and OR work bit by bit, which suits truths and lamps alike.

BOTH:   MOV     A,H
        ANA     D
        MOV     H,A
        MOV     A,L
        ANA     E
        MOV     L,A
        CALL    LOWEST
        RNC
        JMP     ELARGE

EITHER: MOV     A,H
        ORA     D
        MOV     H,A
        MOV     A,L
        ORA     E
        MOV     L,A
        RET

; The relations give 1 for true and 0 for false.

MORE:   XCHG
LESS:   CALL    ORDER
TRUTH:  LXI     H,0             ; true if the carry is set
        RNC
        INX     H
        RET

ATMOST: XCHG
ATLEAST:
        CALL    ORDER
        CMC
        JMP     TRUTH

EQUAL:  CALL    COMPARE
ISZERO: LXI     H,0             ; true if the zero flag is set
        RNZ
        INX     H
        RET

UNLIKE: CALL    COMPARE
        LXI     H,0
        RZ
        INX     H
        RET

; SUM: add DE to HL.  The 8080 has no overflow flag; the sign of trouble
; is that two numbers of one sign give a sum of the other.
; Returns HL, or carry set if it is too large.  Destroys A.

SUM:    MOV     A,H
        XRA     D
        MOV     A,H
        DAD     D
        JM      LOWEST          ; the signs differed
        XRA     H
        RAL
        RC                      ; or else on into LOWEST

; LOWEST: returns carry set if HL is -32768.  Destroys A.

LOWEST: MOV     A,H
        XRI     80H
        ORA     L
        RNZ
        STC
        RET

; ORDER: returns carry set if HL is less than DE, signs counted.
; Destroys A.

ORDER:  MOV     A,H
        XRA     D
        JP      COMPARE
        MOV     A,H
        RAL
        RET

; SPLIT: DIVIDE, but refusing a divisor of 0.

SPLIT:  MOV     A,D
        ORA     E
        JZ      EZERO
        JMP     DIVIDE

; SIGNS: make HL and DE positive.
; Returns the sign flag set if their signs differed.  Destroys A.

SIGNS:  MOV     A,H
        XRA     D
        PUSH    PSW
        CALL    UNSIGN
        XCHG
        CALL    UNSIGN
        XCHG
        POP     PSW
        RET

; UNSIGN: make HL positive.  NEGATE: change its sign.
; Destroy A.

UNSIGN: MOV     A,H
        ORA     A
        RP
NEGATE: XRA     A
        SUB     L
        MOV     L,A
        SBB     A
        SUB     H
        MOV     H,A
        RET
