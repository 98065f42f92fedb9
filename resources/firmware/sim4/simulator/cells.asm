; READING AND WRITING THE CELLS
;
; A routine that takes a cell's number has it in the accumulator, and
; leaves that cell selected.

; GETPC: N is the program counter.  Depth 3.
; GET: N is a cell's twelve bits.  Depth 2.
; LOAD: the same, from the selected cell.

GETPC:  JMS     PCCELL
        JUN     LOAD
GET:    JMS     CELL
LOAD:   RD1
        XCH     NHI
        RD2
        XCH     NMID
        RD3
        XCH     NLO
        BBL     0

; PUTPC, PUT and STORE: the other way.  STOREBYTE keeps the page.

PUTPC:  JMS     PCCELL
        JUN     STORE
PUT:    JMS     CELL
STORE:  LD      NHI
        WR1
STOREBYTE:
        LD      NMID
        WR2
        LD      NLO
        WR3
        BBL     0

; ADVANCE: add 1 to the program counter and to the count of cycles.
; Depth 3.  TICK: to the count alone.  Depth 2.  BUMP: to the selected
; cell.  All of them keep N.

ADVANCE:
        JMS     PCCELL
        JMS     BUMP
TICK:   LDM     CNTCELL
        JMS     CELL
BUMP:   RD3
        IAC
        WR3
        JCN     CZ,BUMP1
        RD2
        IAC
        WR2
        JCN     CZ,BUMP1
        RD1
        IAC
        WR1
BUMP1:  BBL     0

; DIFFERS: returns 0 if N equals a cell's twelve bits.  Depth 2.

DIFFERS:
        JMS     CELL
        CLC                     ; so that equal gives all ones
        JMS     COMPARE
        ISZ     PLACELO,DIFFERS1
        ISZ     PLACEHI,DIFFERS1
        ISZ     R14,DIFFERS1
        BBL     0
DIFFERS1:
        BBL     1
