; PRINTING NUMBERS, AND BLANK TAPE

; PUTBYTE: print BYTE as two digits, and take it from SUM.  PUTHERE
; does so with the low two digits of HERE.

PUTHERE:
        MOVE    BYTEHI,HEREMID
        MOVE    BYTELO,HERELO
PUTBYTE:
        JMS     TALLY
        LD      BYTEHI
        JMS     PUTDIGIT
        LD      BYTELO

; PUTDIGIT: print the accumulator.  From 10 up, DAA makes it 0 to 5 and
; carries; the letters begin at 41H.

PUTDIGIT:
        FIM     CHAR,'0'
        CLC
        DAA
        JCN     C0,PUTDIGIT1
        INC     CHARHI
        IAC
PUTDIGIT1:
        XCH     CHARLO
        JUN     PUTC

; LEADER: 60 NULs, which are six inches of blank tape.

LEADER: FIM     BYTE,-60
LEADER1:
        PRINT   0
        ISZ     BYTELO,LEADER1
        ISZ     BYTEHI,LEADER1
        BBL     0
