; WORDS, BLOCKS AND ROOM

; An expression needs at most six bytes of stack for each character of
; its line.  With this much kept free, it need never check.

MARGIN  EQU     512

; DEEPER: insist on room for another frame.  Destroys A, HL.
; ROOM: insist that lines and arrays may reach up to HL.  Destroys A.

DEEPER: LHLD    AEND
ROOM:   PUSH    D
        XCHG
        LXI     H,-MARGIN
        DAD     SP
        CALL    COMPARE
        JC      EMEMORY
        XCHG
        POP     D
        RET

; INDEX: add A to HL.  Destroys A.

INDEX:  ADD     L
        MOV     L,A
        RNC
        INR     H
        RET

; FETCH: returns HL = the word at HL.  Destroys A.

FETCH:  MOV     A,M
        INX     H
        MOV     H,M
        MOV     L,A
        RET

; STORE: put DE in the word at HL.  Keeps even the flags.

STORE:  MOV     M,E
        INX     H
        MOV     M,D
        DCX     H
        RET

; ZERO: clear from HL up to, but not including, DE.  Destroys A, HL.

ZERO:   CALL    COMPARE
        RZ
        MVI     M,0
        INX     H
        JMP     ZERO

; MOVE: copy BC bytes from HL to DE.  A move upward starts at the top,
; so that no byte is overwritten before it is copied.
; Returns BC = 0.  Destroys A, DE, HL.

MOVE:   CALL    COMPARE
        JC      MOV2
MOV1:   MOV     A,B
        ORA     C
        RZ
        MOV     A,M
        STAX    D
        INX     H
        INX     D
        DCX     B
        JMP     MOV1
MOV2:   DAD     B
        XCHG
        DAD     B
        XCHG
MOV3:   MOV     A,B
        ORA     C
        RZ
        DCX     H
        DCX     D
        MOV     A,M
        STAX    D
        DCX     B
        JMP     MOV3
