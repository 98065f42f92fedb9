; THE REST OF A LINE

; The first character after the label and its separators decides.

STATEMENT:
        JMS     NEWKEY
        JCN     AZ,NOTHING      ; ISEND
        JCN     C1,STATEMENT1
        RAL
        JCN     AZ,DATA         ; ISSTAR
        RAR
        DAC
        JCN     AZ,DATA         ; ISSIGN
        DAC
        JCN     AZ,NOTHING      ; ISSLASH
        JMS     GETC
        JUN     STATEMENT
STATEMENT1:
        RAR
        JCN     C1,DATA         ; ISDIGIT
        RAR
        JCN     C0,PSEUDO       ; ISEQUAL
        JUN     INSTRUCTION     ; ISALPHA

; An equate, or with no label an origin.  If its operand is unknown in
; pass 1, what depends on it can be wrong with no other sign.

PSEUDO: JMS     GETC
        JMS     OPERAND
        JCN     AZ,PSEUDO1
        FLAG    '#'
PSEUDO1:
        JMS     DEFINE
        JUN     REST

; An instruction comes back to LOWBYTE for its second byte, or to ONEBYTE.

DATA:   JMS     OPERAND
LOWBYTE:
        LD      VALMID
        XCH     OPHI
        LD      VALLO
        XCH     OPLO
ONEBYTE:
        JMS     EMIT
NOTHING:
        JMS     DEFINEHERE      ; for a label that has its line to itself

; Whatever is left is a comment.  It is read without GETC, because it is
; too late to cancel the line.

REST:   JMS     CLASS
        JCN     AZ,LINE         ; ISEND
COMMENT:
        JMS     READ
COMMENT1:
        JMS     ECHO
        JUN     REST
