; FINDING THINGS IN THE RAM: THE CELLS AND THE PROGRAM

; PCCELL: select the cell of the current program counter.  Depth 2.

PCCELL: LDM     SPCELL
        JMS     CELL
        RD0
        IAC                     ; add PCCELLS
        IAC
        IAC
        IAC

; CELL: select the cell whose number is in the accumulator.  Only PLACEHI
; and the carry are lost.

CELL:   CLC
        ADD     BASELO
        XCH     PLACEHI
        LDM     0
FROMBASE:
        ADD     BASEHI

; BANK: select PLACE in one of the four banks, by the accumulator's low
; two bits.  Their codes for DCL are 0, 1, 2 and 4.

BANK:   RAR
        JCN     CZ,BANK1
        RAR
        LDM     1
        JCN     CZ,BANK2
        LDM     4
        JUN     BANK2
BANK1:  RAR
        TCC
        RAL
BANK2:  DCL
        SRC     PLACE
        BBL     0

; COMPARE: subtract the selected cell's twelve bits from N, and 1 more if
; the carry is 0.  The carry comes out 1 unless that went below zero.
; The difference is left in R14, PLACEHI and PLACELO.

COMPARE:
        RD3
        CMA
        ADD     NLO
        XCH     PLACELO
        RD2
        CMA
        ADD     NMID
        XCH     PLACEHI
        RD1
        CMA
        ADD     NHI
        XCH     R14
        BBL     0

; DOUBLE: double that difference.  A byte takes two characters, so this
; turns a count of bytes into banks, registers and characters.

DOUBLE: CLC
        LD      PLACELO
        RAL
        XCH     PLACELO
        LD      PLACEHI
        RAL
        XCH     PLACEHI
        LD      R14
        RAL
        XCH     R14
        BBL     0

; LOCATE: select the high half of the program's byte at address N.
; Returns 1 if that is outside Q's limits.  Depth 2.

LOCATE: LDM     TOPCELL
        JMS     CELL
        CLC
        JMS     COMPARE
        JCN     C1,LOCATE1
        JMS     CELL            ; COMPARE returned 0, which is LOWCELL
        STC
        JMS     COMPARE
        JCN     CZ,LOCATE1
        JMS     DOUBLE
        CLC
        LD      PLACEHI
        ADD     BASELO
        XCH     PLACEHI
        LD      R14
        JUN     FROMBASE
LOCATE1:
        BBL     1

; FETCH, SECOND and READ: put in NBYTE the program's byte at the program
; counter, the one after it, or the one at N.  If there is none, they
; stop.  Depth 3.

FETCH:  JMS     PCCELL
        JMS     LOAD
        JUN     READ
SECOND: JMS     PCCELL
        JMS     LOAD
        JMS     COUNTUP
READ:   JMS     LOCATE
        JCN     AN,OUTSIDE
        RDM
        XCH     NMID
        INC     PLACELO
        SRC     PLACE
        RDM
        XCH     NLO
        BBL     0
OUTSIDE:
        FIM     CHAR,'>'+BIT8
        JUN     STOP
