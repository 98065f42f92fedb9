; INTEL HEX TAPES
;
; A record is a colon and then bytes, each as two digits: the length,
; the address (two), the type, the data, and a checksum that brings the
; sum of them all to 0.

; R: load records, until one has a length of 0.

LOADHEX:
        JMS     GETFRAME
        MATCH   ':'
        JCN     AN,LOADHEX
        FIM     SUM,0
        JMS     GETBYTE
        JMS     ISSUMZERO       ; so far it is only the length
        JCN     AZ,LOADED
        MOVE    LASTMID,SUMHI   ; minus the length: a count for ISZ
        MOVE    LASTLO,SUMLO
        JMS     GETBYTE
        MOVE    HEREHI,BYTELO   ; there is no use for a fourth digit
        JMS     GETBYTE
        MOVE    HEREMID,BYTEHI
        MOVE    HERELO,BYTELO
        JMS     GETBYTE         ; the type
LOADHEX1:
        JMS     GETBYTE
        JMS     STORE
        JMS     STEP
        ISZ     LASTLO,LOADHEX1
        ISZ     LASTMID,LOADHEX1
        JMS     GETBYTE
        JMS     ISSUMZERO
        JCN     AZ,LOADHEX
BADTAPE:
        JUN     FAIL

ISSUMZERO:
        LD      SUMHI
        JCN     AN,NOTZERO
        LD      SUMLO
        JCN     AN,NOTZERO
        BBL     0
NOTZERO:
        BBL     1

; GETBYTE: read two digits into BYTE.  TALLY: take BYTE from SUM, which
; is thus always the checksum that the record would need.

GETBYTE:
        TIMES   SPARE,2
GETBYTE1:
        JMS     GETFRAME
        JMS     DIGIT
        JCN     AN,BADTAPE
        LD      CHARLO
        XCH     BYTELO
        XCH     BYTEHI
        ISZ     SPARE,GETBYTE1
TALLY:  CLC
        LD      SUMLO
        SUB     BYTELO
        XCH     SUMLO
        CMC
        LD      SUMHI
        SUB     BYTEHI
        XCH     SUMHI
        BBL     0

; Wfrom,to: punch records of 16 bytes, and a shorter last one.  The
; length comes first, so each record is paced out before it is punched.

PUNCHHEX:
        JMS     PUTCRLF
        PRINT   ':'
        MOVE    DESTHI,HEREHI
        MOVE    DESTMID,HEREMID
        MOVE    DESTLO,HERELO
        FIM     BYTE,0
PACE:   JMS     STEP
        ISZ     BYTELO,PACE1
        INC     BYTEHI          ; sixteen
        STC
PACE1:  JCN     C0,PACE
        JMS     SWAP            ; back to the record's start
        FIM     SUM,0
        JMS     PUTBYTE
        FIM     BYTE,0
        MOVE    BYTELO,HEREHI
        JMS     PUTBYTE
        JMS     PUTHERE
        FIM     BYTE,0          ; the type
        JMS     PUTBYTE
PUNCHHEX1:
        JMS     FETCH
        JMS     PUTBYTE
        JMS     STEP
        JCN     C1,PUNCHHEX2
        ISZ     COUNT,PUNCHHEX1 ; from 0, round to 0 again
        JMS     PUTSUM
        JUN     PUNCHHEX
PUNCHHEX2:
        JMS     PUTSUM
LOADED: JUN     PROMPT

PUTSUM: MOVE    BYTEHI,SUMHI
        MOVE    BYTELO,SUMLO
        JUN     PUTBYTE

; E: punch an end record, which is only its length, and a trailer.

PUNCHEND:
        PRINT   ':'
        FIM     BYTE,0
        JMS     PUTBYTE
        JMS     PUTCRLF
        JUN     TRAILER
