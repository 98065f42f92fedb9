; FILLING AND PRINTING THE RAM: M AND D
;
; Both have the register's number in P1, and the position in R1.

; Mn,i.  R0 is not 0 among the status characters.

MEMORY: JMS     NEEDED
        JMS     SWAP
        JMS     ANOTHER
        LD      NMID
        XCH     R0
        LD      NLO
        XCH     R1
MEMORY1:
        JMS     DECIMALIN
        JCN     AN,MEMORY2
        LD      ENDING
        JCN     AN,MEMORY1
RAMDONE:
        JUN     PROMPT
MEMORY2:
        JMS     ABSOLUTE
        LD      R0
        JCN     AN,MEMORY3
        LD      NLO
        WRM
        ISZ     R1,MEMORY1
        JUN     MEMORY4
MEMORY3:
        JMS     PUTSTATUS
        INC     R1
        LD      R1
        RAR
        JCN     C1,MEMORY1
        RAR
        JCN     C1,MEMORY1
MEMORY4:
        ISZ     R3,MEMORY1
        INC     R2
        JUN     MEMORY1

; Dr,n.  R0 and R4 count up from the complement of n.

DUMP:   JMS     NEEDED
        JMS     SWAP
        JMS     ANOTHER
        LD      NMID
        CMA
        XCH     R0
        LD      NLO
        CMA
        XCH     R4
DUMP1:  ISZ     R4,DUMP2
        ISZ     R0,DUMP2
        JUN     PROMPT
DUMP2:  JMS     NEWLINE
        XCH     NHI
        LD      R2              ; its low two bits: 63 is followed by 0
        RAL
        CLC
        RAL
        CLC
        RAR
        RAR
        XCH     NMID
        LD      R3
        XCH     NLO
        JMS     DECIMAL
        JMS     COLON
        XCH     R1
DUMP3:  JMS     HEED
        JMS     ABSOLUTE
        RDM
        JMS     SMALL
        ISZ     R1,DUMP3
        LDM     -4
        XCH     R1
DUMP4:  JMS     ABSOLUTE
        JMS     GETSTATUS
        JMS     SMALLN
        ISZ     R1,DUMP4
        ISZ     R3,DUMP1
        INC     R2
        JUN     DUMP1

; ABSOLUTE: select register P1, at character R1.

ABSOLUTE:
        LD      R1
        XCH     PLACELO
        LD      R3
        XCH     PLACEHI
        LD      R2
        JUN     BANK
