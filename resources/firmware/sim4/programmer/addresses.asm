; READING, COUNTING AND PRINTING ADDRESSES

; GETNUMBER: read three digits into HUNDREDS, TENS and UNITS, and their
; value modulo 256 into LAST.  Any other key drops the command, for a
; slip here would burn the wrong place.

GETNUMBER:
        FIM     LAST,0
        TIMES   COUNT,3
GETDIGIT:
        JMS     GETKEY
        LDM     -3
        CLC
        ADD     CHARHI
        JCN     AN,NODIGIT      ; not 30H to 3FH
        CLB
        LD      CHARLO
        DAA                     ; carries from 10 up
        JCN     C1,NODIGIT
        XCH     UNITS
        XCH     TENS
        XCH     HUNDREDS
        MOVE    BYTEHI,LASTHI   ; LAST becomes the digit, and ten times
        MOVE    BYTELO,LASTLO   ; what it was
        FIM     LAST,0
        MOVE    LASTLO,UNITS
        TIMES   PTRLO,10
TENFOLD:
        CLC
        LD      LASTLO
        ADD     BYTELO
        XCH     LASTLO
        LD      LASTHI
        ADD     BYTEHI
        XCH     LASTHI
        ISZ     PTRLO,TENFOLD
        ISZ     COUNT,GETDIGIT
        BBL     0
NODIGIT:
        JUN     REFUSE          ; the stack is a ring: no unwinding

; KEEPFIRST: put the first number out of the second's way.  ATFIRST:
; bring its digits back.  ISFIRST: return 0 if the count has reached
; them.  The teletype has left HOME selected.

KEEPFIRST:
        MOVE    HEREHI,LASTHI
        MOVE    HERELO,LASTLO
        LD      HUNDREDS
        WR0
        LD      TENS
        WR1
        LD      UNITS
        WR2
        BBL     0

ATFIRST:
        RD0
        XCH     HUNDREDS
        RD1
        XCH     TENS
        RD2
        XCH     UNITS
        BBL     0

ISFIRST:
        RD0
        CLC
        SUB     HUNDREDS
        JCN     AN,NOTYET
        RD1
        CLC
        SUB     TENS
        JCN     AN,NOTYET
        RD2
        CLC
        SUB     UNITS
        JCN     AN,NOTYET
        BBL     0

; STEP: return 0 if HERE is LAST.  Otherwise, as ADVANCE does, add 1 to
; both counts and return 1.

STEP:   MOVE    CHARHI,HEREHI
        MOVE    CHARLO,HERELO
        MOVE    PTRHI,LASTHI
        MOVE    PTRLO,LASTLO
        JMS     COMPARE
        JCN     AN,ADVANCE
        BBL     0
ADVANCE:
        ISZ     HERELO,ADVANCE1
        INC     HEREHI
ADVANCE1:
        LD      UNITS
        IAC
        DAA                     ; turns 10 into 0 and a carry
        XCH     UNITS
        TCC
        ADD     TENS
        DAA
        XCH     TENS
        TCC
        ADD     HUNDREDS
        DAA
        XCH     HUNDREDS
NOTYET: BBL     1

; PUTNUMBER: print the decimal count.

PUTNUMBER:
        LD      HUNDREDS
        JMS     PUTDIGIT
        LD      TENS
        JMS     PUTDIGIT
        LD      UNITS
PUTDIGIT:
        FIM     CHAR,'0'
        XCH     CHARLO
        JUN     PUTC
