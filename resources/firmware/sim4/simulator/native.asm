; OPTION 1000: CALLING THE REAL ROUTINES OF PROM 0
;
; The simulated registers are put in the real ones, the routine runs, and
; they are put back.  No routine uses R0, R8 or R9, and none takes
; anything in R12 or R13, so those five stay with the simulator.

NATIVE: LD      NMID            ; the address waits in R0 and R13
        XCH     R0
        LD      NLO
        XCH     R13
        LDM     REGCELLS
        JMS     GET
        JMS     SWAP
        LDM     REGCELLS+1
        JMS     GET
        RD0
        XCH     R4
        JMS     CELLOFP5
        RD2
        XCH     R10
        RD3
        XCH     R11
        JCN     CZ,NATIVE1
        FIM     P5,LOW DELIMITED        ; catch the jump into PROM 1,
        RD3
        RAR
        JCN     CZ,NATIVE1
        INC     R11                     ; and keep the choice of echo
NATIVE1:
        LDM     CYCELL
        JMS     CELL
        RD0
        XCH     R14
        LDM     ACCCELL
        JMS     CELL
        RD0
        XCH     R15
        LDM     REGCELLS+3
        JMS     CELL
        LD      R0
        XCH     R12
        RD2
        XCH     R14
        RAR
        RD3
        XCH     R15
        JMS     ENTER

; R0 is now 15 if the routine left by way of P5.  R13 is 0, unless the
; routine is one of the two that do not clear R12 and R13.

RETURNED:
        RAL                     ; the accumulator, 0 or 1, and the carry
        XCH     R13
        JCN     AN,RETURNED1
        LDM     REGCELLS+3
        JMS     CELL
        WR0
        WR1
RETURNED1:
        LDM     REGCELLS+3
        JMS     CELL
        LD      R14
        WR2
        LD      R15
        WR3
        JMS     CELLOFP5
        JCN     C1,RETURNED2
        LD      R10
        WR2
        LD      R11
        WR3
RETURNED2:
        LDM     REGCELLS+1
        JMS     PUT
        LD      R4
        WR0
        JMS     SWAP
        LDM     REGCELLS
        JMS     PUT
        FIM     P1,0            ; nothing for the trace
        LD      R13
        CLC
        RAR
        XCH     ACC
        JMS     PUTRESULT
        JMS     SETTLE
        JMS     FETCH
        JMS     ADVANCE
        JMS     ADVANCE
        ISZ     R0,RETURNED3
        LDM     REGCELLS+2      ; to the program's own page 1
        JMS     GET
        LDM     1
        XCH     NHI
        JUN     GOTO
RETURNED3:
        LD      NMID
        RAR
        JCN     C1,RETURNED4
        JUN     GOBACK          ; after JUN, the routine's BBL is the caller's
RETURNED4:
        JUN     DONE

; CELLOFP5: select the cell with R8 to R11.  Set the carry if the routine
; is D10 or a later one: those take an address in P5.  Depth 2.

CELLOFP5:
        LDM     REGCELLS+2
        JMS     CELL
        LDM     -(D10/16)
        CLC
        ADD     R0
        BBL     0
