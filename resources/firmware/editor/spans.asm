; SIXTEEN-BIT ARITHMETIC AND BLOCK MOVES, WHICH THE 8080 LACKS

; COMPARE: takes HL, DE.  Returns zero set if they are equal, carry set
; if HL is the lower.  Destroys A.

COMPARE:
        MOV     A,H
        CMP     D
        RNZ
        MOV     A,L
        CMP     E
        RET

; LOWER, HIGHER: take HL, DE.  Return that one of them in HL, and the
; other in DE.  Destroy A.

LOWER:  CALL    COMPARE
        RC
        XCHG
        RET

HIGHER: CALL    COMPARE
        RNC
        XCHG
        RET

; LENGTH: takes a span, HL and DE.  Returns BC = DE - HL.  Destroys A.

LENGTH: MOV     A,E
        SUB     L
        MOV     C,A
        MOV     A,D
        SBB     H
        MOV     B,A
        RET

; LESSBC: takes HL, BC.  Returns HL = HL - BC.  Destroys A.

LESSBC: MOV     A,L
        SUB     C
        MOV     L,A
        MOV     A,H
        SBB     B
        MOV     H,A
        RET

; MOVEDN: move a span to lower addresses, first byte first, so that the
; old and new places may overlap.
; Takes HL, DE, BC = its new start.  Returns BC = its new end.
; Destroys A, HL.

MOVEDN: MOV     A,L             ; COMPARE, written out for speed
        CMP     E
        JNZ     MDN1
        MOV     A,H
        CMP     D
        RZ
MDN1:   MOV     A,M
        STAX    B
        INX     H
        INX     B
        JMP     MOVEDN

; MOVEUP: move a span to higher addresses, last byte first.
; Takes HL, DE, BC = its new end.  Returns BC = its new start.
; Destroys A, DE.

MOVEUP: MOV     A,L
        CMP     E
        JNZ     MUP1
        MOV     A,H
        CMP     D
        RZ
MUP1:   DCX     D
        DCX     B
        LDAX    D
        STAX    B
        JMP     MOVEUP
