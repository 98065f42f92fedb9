; COMPARING AND SHIFTING BYTES

; COMPARE: return 0 if CHAR equals POINTER, and otherwise 1.  To SUB, a
; carry of 1 on the way in is a borrow.

COMPARE:
        CLC
        LD      CHARHI
        SUB     PTRHI
        JCN     AN,DIFFER
        CLC
        LD      CHARLO
        SUB     PTRLO
        JCN     AN,DIFFER
        BBL     0
DIFFER: BBL     1

; ROTATE: shift BYTE left, through the carry.

ROTATE: LD      BYTELO
        RAL
        XCH     BYTELO
        LD      BYTEHI
        RAL
        XCH     BYTEHI
        BBL     0

; POINT: copy BYTE to POINTER.

POINT:  MOVE    PTRHI,BYTEHI
        MOVE    PTRLO,BYTELO
        BBL     0
