; GIVING OUT THE RAM AND CLEARING IT: Q AND Z

; Qr,s,e.  Nothing may change until all three have been read.  Meanwhile
; s waits in R1 to R3, r's low half in R0, and its high half, for want of
; a register, in the nibble that only T and N use.

ASSIGN: JMS     DECIMALIN
        JCN     AN,ASSIGN1
        LD      ENDING
        JCN     AZ,ASSIGNED
        LD      BASEHI
        XCH     NMID
        LD      BASELO
        XCH     NLO
        JMS     DECIMAL
        LDM     TWELVE+LOWCELL
        JMS     SHOW
        LDM     TWELVE+TOPCELL
        JMS     SHOW
        JMS     BLANK
        JMS     OPTIONAL
        JCN     AZ,ASSIGNED
ASSIGN1:
        LD      NHI
        JCN     AZ,ASSIGN2
        LDM     4               ; anything above 63 will do
        XCH     NMID
ASSIGN2:
        LD      NMID
        XCH     NLO
        XCH     R0
        LDM     RUNCELL
        JMS     PUTNIBBLE
        JMS     ANOTHER
        JMS     SWAP
        JMS     ANOTHER
        LDM     RUNCELL
        JMS     CELL
        RD0
        XCH     R4
        LDM     -4
        CLC
        ADD     R4
        JCN     C1,ASSIGN3
        LD      R4
        XCH     BASEHI
        LD      R0
        XCH     BASELO
ASSIGN3:
        TCC
        XCH     R0              ; 1 if the old r stays

; A new r shows as a change too, for Z cleared the cells that it leads to.

        LDM     TOPCELL
        JMS     LIMIT
        WR0                     ; no options
        JMS     SWAP
        JMS     LIMIT           ; SWAP returned 0, which is LOWCELL
        LD      R0              ; Q99 moves on to another segment of a
        JCN     AN,ASSIGNED     ;   running program, so it clears nothing
        LD      R10             ; ANOTHER left 1 in it
        DAC
        JCN     AN,ZERO
ASSIGNED:
        JUN     PROMPT

; LIMIT: as PUT, and count a change in R10.  Depth 3.

LIMIT:  JMS     DIFFERS
        JCN     AZ,LIMIT1
        INC     R10
LIMIT1: JUN     STORE

; Z.  P0 counts all 64 registers from r on, and P1 is the count at the
; last one that holds program.

ZERO:   LDM     TOPCELL
        JMS     GET
        JMS     CELL            ; LOWCELL, whose nibble is the accumulator
        WR0
        STC
        JMS     COMPARE
        JMS     DOUBLE
        LD      R14
        JCN     CZ,ZERO1
        LDM     15
ZERO1:  XCH     R2
        LD      PLACEHI
        XCH     R3
        FIM     P0,0
ZERO2:  CLB
        XCH     PLACELO
        LD      R1
        ADD     BASELO
        XCH     PLACEHI
        LD      R0
        JMS     FROMBASE
        LD      R0
        JCN     AN,ZERO3
        LD      R1
        CLC
        RAR
        JCN     AZ,ZERO4        ; cells 0 and 1 hold Q's limits
ZERO3:  CLB
        WR0
        WR1
        WR2
        WR3
ZERO4:  CLC
        LD      R3
        SUB     R1
        CMC
        LD      R2
        SUB     R0
        JCN     C1,ZERO6
ZERO5:  SRC     PLACE
        CLB
        WRM
        ISZ     PLACELO,ZERO5
ZERO6:  ISZ     R1,ZERO2
        INC     R0
        LD      R0
        RAL
        RAL
        JCN     CZ,ZERO2        ; until R0 is 4
        JUN     PROMPT
