; OPERANDS

; OPERAND: add up the terms that begin at CHAR, and leave the sum in
; VALHI, VALMID and VALLO.  CHAR is then the character that ended them.
; If a term has no value the sum is 0: pass 2 flags that, and pass 1
; returns a 1.
;
; Home's character 0 is the low half of the last sign, in which bit 2
; means minus.  It is 0 once a term has had no value.  The other terms
; are still read, so that both passes agree where a line can be cancelled.

OPERAND:
        JMS     HOME
        IAC
        WRM
        FIM     P6,0
        FIM     P7,0
TERM:   JMS     NEWKEY          ; the term is 0 so far
        JCN     C1,WORD
        JCN     AZ,NOVALUE      ; ISEND
        RAL
        JCN     C0,SUM          ; an empty term, as in front of -1
        JCN     AN,NEXTTERM
        JMS     HERE            ; ISSTAR
        JUN     ENDTERM

WORD:   RAR
        JCN     C1,NUMBER       ; ISDIGIT
NAME:   JMS     ADDCHAR
        JCN     C1,NAME
        JMS     FIND
        LD      MISSES
        JCN     AN,NOVALUE
        LDM     -3
        XCH     OUTLO
NAME1:  SRC     POINTER
        RDM
        XCH     TERMHI
        XCH     TERMMID
        XCH     TERMLO
        INC     PTRLO
        ISZ     OUTLO,NAME1
        JUN     SUM

; Multiply the term by ten and add the digit.  Each part of the term in
; turn is added ten times to what was carried from the part below.

NUMBER: FIM     POINTER,16-3
        LD      CHARLO
NUMBER1:
        FIM     OUT,16-10       ; OUTHI counts the carries
NUMBER2:
        CLC
        ADD     TERMLO
        JCN     C0,NUMBER3
        INC     OUTHI
NUMBER3:
        ISZ     OUTLO,NUMBER2
        XCH     TERMHI          ; the three parts go round
        XCH     TERMMID
        XCH     TERMLO
        LD      OUTHI
        ISZ     PTRLO,NUMBER1
        JMS     GETC
        JCN     C0,SUM
        RAR
        JCN     C1,NUMBER       ; ISDIGIT
        JMS     DOUBLE          ; a pair, such as 3P
        LD      TERMMID
        ADD     TERMHI
        JCN     AN,NOVALUE      ; 8P is no pair, and 10H is not 16
ENDTERM:
        JMS     GETC
        JCN     C0,SUM          ; a separator must follow

NOVALUE:
        JMS     HOME
        WRM

; To take a term away, add its complement and a carry.

SUM:    JMS     HOME
        RDM
        RAL
        RAL
        JCN     C0,SUM1
        LD      TERMLO
        CMA
        XCH     TERMLO
        LD      TERMMID
        CMA
        XCH     TERMMID
        LD      TERMHI
        CMA
        XCH     TERMHI
SUM1:   LD      TERMLO
        ADD     VALLO
        XCH     VALLO
        LD      TERMMID
        ADD     VALMID
        XCH     VALMID
        LD      TERMHI
        ADD     VALHI
        XCH     VALHI

        JMS     CLASS
        DAC
        JCN     AN,ENDOPERAND
        RDM                     ; ISSIGN
        JCN     AZ,NEXTTERM
        LD      CHARLO
        WRM
NEXTTERM:
        JMS     GETC
        JUN     TERM

ENDOPERAND:
        RDM
        JCN     AN,GOOD
        FIM     P6,0
        FIM     P7,0
        RD3
        JCN     AN,UNDEFINED
        BBL     1
UNDEFINED:
        FLAG    '?'
GOOD:   BBL     0

; DOUBLE: shift the term one bit up, into the carry.

DOUBLE: CLC
        LD      TERMLO
        RAL
        XCH     TERMLO
        LD      TERMMID
        RAL
        XCH     TERMMID
        LD      TERMHI
        RAL
        XCH     TERMHI
        BBL     0

; HERE: make the term the address being assembled.

HERE:   RD0
        XCH     TERMLO
        RD1
        XCH     TERMMID
        RD2
        XCH     TERMHI
        BBL     0
