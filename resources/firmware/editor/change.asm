; INSERTING AND DELETING (sections 5.2.1 and 5.2.4)

; nD: delete characters.

DCMD:   CALL    CHARS
        CALL    BETWEEN
        JMP     DELETE

; nK: kill lines.

KCMD:   CALL    LINES
        CALL    BETWEEN         ; and on into DELETE

; DELETE: take a span out of the text.  The pointer, which must not be
; before the span, keeps its place among the characters that remain.
; Takes HL, DE.  Destroys all.

DELETE: CALL    LENGTH
        PUSH    H
        PUSH    D
        LHLD    POINT
        CALL    HIGHER
        CALL    LESSBC
        SHLD    POINT
        LHLD    TEND
        XCHG
        POP     H
        POP     B
        CALL    MOVEDN
        MOV     H,B
        MOV     L,C
        SHLD    TEND
        RET

; Itext: insert before the pointer.

ICMD:   CALL    STRING
        CALL    LENGTH
        CALL    MUSTFIT         ; and on into INSERT

; INSERT: copy a span of the command string into the text, before the
; pointer.  A long span may itself lie in the room that the text needs,
; so it goes in by pieces, each of which frees the room for the next.
; Takes HL, DE.  Destroys all.

INSERT: CALL    COMPARE
        RZ
        PUSH    D
        PUSH    H
        CALL    LENGTH
        XCHG
        LHLD    TEND
        PUSH    H
        DAD     B
        CALL    LOWER           ; the text may grow up to the span
        SHLD    TEND
        MOV     B,H
        MOV     C,L
        POP     D
        LHLD    POINT
        CALL    MOVEUP          ; opens a gap from HL up to BC
        MOV     D,B
        MOV     E,C
        POP     B
INS1:   LDAX    B
        MOV     M,A
        INX     B
        INX     H
        CALL    COMPARE
        JNZ     INS1
        SHLD    POINT
        MOV     H,B
        MOV     L,C
        POP     D
        JMP     INSERT

; MUSTFIT: abandon the command unless the text has room to grow.
; Takes BC = by how much, which may be negative.  Destroys A.

MUSTFIT:
        PUSH    H
        PUSH    D
        CALL    ROOF
        XCHG
        LHLD    TEND
        DAD     B
        XCHG
        CALL    COMPARE
        JC      NOROOM
        POP     D
        POP     H
        RET

; ROOF: find how far the text may reach.  It may cover the commands
; that are done, but not those that an iteration will run again.
; Returns HL.  Destroys A, DE.

ROOF:   LHLD    CURSOR
        LDA     DEPTH
        ORA     A
        JZ      ROF1
        LHLD    OUTER
        DCX     H               ; a byte for SEARCH's end mark
ROF1:   XCHG
        LHLD    FULL
        JMP     LOWER
