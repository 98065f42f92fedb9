; THE DIRECTIVES " AND =, AND SMALL THINGS THAT ARE DONE TO N

; "n

CONVERT:
        JMS     NEEDED
        JMS     NEWLINE
        LDM     12
        JMS     BINARY
        JUN     PROMPT

; =a+b-c.  The sum is in R1 to R3, and R0 is not 0 after a minus.  The
; prompt has cleared R2 and R3.

SUM:    FIM     P0,0
SUM1:   JMS     OPTIONAL
        CLC
        LD      R0
        JCN     AZ,SUM2
        STC                     ; to subtract, add the complement and 1
        LD      NHI
        CMA
        XCH     NHI
        LD      NMID
        CMA
        XCH     NMID
        LD      NLO
        CMA
        XCH     NLO
SUM2:   LD      R3
        ADD     NLO
        XCH     R3
        LD      R2
        ADD     NMID
        XCH     R2
        LD      R1
        ADD     NHI
        XCH     R1
        LDM     -BYPLUS
        CLC
        ADD     ENDING
        XCH     R0
        LD      R0
        JCN     AZ,SUM1
        DAC
        DAC
        JCN     AZ,SUM1         ; minus
        JMS     NEWLINE
        JMS     SWAP
        JMS     DECIMAL
        JUN     PROMPT

; SWAP: exchange N with R1 to R3.

SWAP:   XCH     NHI
        XCH     R1
        XCH     NHI
        XCH     NMID
        XCH     R2
        XCH     NMID
        XCH     NLO
        XCH     R3
        XCH     NLO
        BBL     0

; SHIFT: move N left by one bit, through the carry.

SHIFT:  LD      NLO
        RAL
        XCH     NLO
        LD      NMID
        RAL
        XCH     NMID
        LD      NHI
        RAL
        XCH     NHI
        BBL     0

; COUNTUP: add 1 to N.

COUNTUP:
        ISZ     NLO,COUNTUP1
        ISZ     NMID,COUNTUP1
        INC     NHI
COUNTUP1:
        BBL     0
