; BLOCKS AND ADDRESSES

; CLEAR: set B bytes to 0.
; Takes HL = the first.  Returns HL just past them.  Destroys B.

CLEAR:  MVI     M,0
        INX     H
        DCR     B
        JNZ     CLEAR
        RET

; MOVE: copy B bytes from DE to HL.
; Returns both just past them.  Destroys A, B.

MOVE:   LDAX    D
        MOV     M,A
        INX     D
        INX     H
        DCR     B
        JNZ     MOVE
        RET

; GETDE: fetch the word at HL into DE; PUTDE, store it there.
; Each returns HL just past the word, and keeps the flags.

GETDE:  MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        RET

PUTDE:  MOV     M,E
        INX     H
        MOV     M,D
        INX     H
        RET

; CMPHD: compare HL with DE, without sign.
; Returns zero set if they are equal, carry if HL is less.  Destroys A.

CMPHD:  MOV     A,H
        CMP     D
        RNZ
        MOV     A,L
        CMP     E
        RET

; ADDW: put HL at FILL and advance that; ADDB, the byte in A; ADDC, the
; byte in C.  FILL is in BYTES, or in free memory while a frame is
; built; to run into FRAME is error S.  Each destroys A, C.

ADDW:   MOV     C,L
        CALL    ADDC
        MOV     A,H
ADDB:   MOV     C,A
ADDC:   PUSH    H
        PUSH    D
        LHLD    FRAME
        XCHG
        LHLD    FILL
        CALL    CMPHD
        JNC     DEEP
        MOV     M,C
        INX     H
        SHLD    FILL
        POP     D
        POP     H
        RET

; RAISE: move what lies from FREE to FILL up under FRAME, and make it
; the new FRAME.  The last byte goes first, as the two may overlap.
; Destroys all.

RAISE:  LHLD    FRAME
        MOV     B,H
        MOV     C,L
        LHLD    FREE
        XCHG
        LHLD    FILL
RAIS1:  DCX     H
        DCX     B
        MOV     A,M
        STAX    B
        CALL    CMPHD
        JNZ     RAIS1
        MOV     H,B
        MOV     L,C
        SHLD    FRAME
        RET
