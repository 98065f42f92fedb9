; THE PORTS AND TEST
;
; With option 1 these are the board's own.  Without it, the teletype
; stands in for them: M is a RAM's port, R a ROM's, and T is TEST.

DOWMP:  ISZ     R4,RAMPORT
        WMP
        BBL     USESA

DOWRR:  ISZ     R4,ROMPORT
        WRR
        BBL     USESA

DORDR:  ISZ     R4,ROMPORT
        RDR
        JUN     KEEPA

RAMPORT:                        ; four times the bank, plus the chip
        LD      NMID
        RAL
        XCH     NMID
        LD      NHI
        KBP                     ; DCL's 0, 1, 2 and 4 become 0 to 3
        RAL
        XCH     NMID
        RAL
        LD      NMID
        RAL
        XCH     NMID
        JMS     MARGIN
        FIM     CHAR,'M'+BIT8
        JUN     PORT
ROMPORT:
        JMS     MARGIN
        FIM     CHAR,'R'+BIT8
PORT:   JMS     PUTC
        LD      NMID
        JMS     SMALL
        LD      OPA
        RAL
        JCN     C1,ASK          ; RDR
        LDM     ACCCELL
        JMS     SHOW
        JUN     ONEBYTE         ; with 0: the trace need not repeat it

ASKTEST:
        JMS     MARGIN
        FIM     CHAR,'T'+BIT8
        JMS     PUTC
ASK:    FIM     CHAR,'?'+BIT8
        JMS     ALERT
ASK1:   JMS     BINARYIN
        JCN     AZ,ASK1
        LD      OPR
        RAR
        LD      NLO
        JCN     CZ,ASK2
        JUN     JCNTEST
ASK2:   LDM     ACCCELL
        JMS     PUTNIBBLE
        JUN     ONEBYTE
