; BNPF WORDS
;
; A word is B, eight letters from the high bit down, and F.  The letters
; are the chip's pins: P is high, and a 1 in BYTE.

; GETWORD: read a word into BYTE, passing over all that comes before its
; B.  COUNT is the number of letters so far.

GETWORD:
        JMS     GETTAPE
        MATCH   'B'
        JCN     AN,GETWORD
RESTART:
        CLB
        XCH     COUNT
GETLETTER:
        JMS     GETTAPE
        MATCH   'B'
        JCN     AZ,RESTART
        MATCH   RUBOUT
        JCN     AZ,TAKEBACK
        LD      COUNT
        RAL
        JCN     C1,ENDWORD      ; there are eight
        MATCH   'N'
        CLC
        JCN     AZ,KEEPLETTER
        MATCH   'P'
        JCN     AN,MISSPELT
        STC
KEEPLETTER:
        JMS     ROTATE
        INC     COUNT
        JUN     GETLETTER
ENDWORD:
        MATCH   'F'
        JCN     AN,MISSPELT
        BBL     0

TAKEBACK:
        LD      COUNT
        DAC
        JCN     C0,MISSPELT     ; there was no letter
        XCH     COUNT
        LD      BYTEHI
        RAR
        XCH     BYTEHI
        LD      BYTELO
        RAR
        XCH     BYTELO
        JUN     GETLETTER
MISSPELT:
        JUN     BADWORD

; PUTWORD: print BYTE, which is lost.

PUTWORD:
        PRINT   'B'
        TIMES   COUNT,8
PUTLETTER:
        JMS     ROTATE
        FIM     CHAR,'P'
        JCN     C1,PUTLETTER1
        FIM     CHAR,'N'
PUTLETTER1:
        JMS     PUTC
        ISZ     COUNT,PUTLETTER
        FIM     CHAR,'F'
        JUN     PUTC
