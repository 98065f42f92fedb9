; RUNNING THE PROGRAM: T AND N
;
; An instruction changes nothing until it is past all that could stop
; it, so after > or ! or ^ it can simply be tried again.  The breakpoint
; is looked at after each instruction, so a run can start from it.

RUN:    LDM     RUNCELL
        JMS     CELL
        LD      KIND            ; odd for T
        WR0

STEP:   JMS     FETCH
        LD      NMID
        XCH     OPR
        LD      NLO
        XCH     OPA
        JMS     TRACING
        JCN     CZ,STEP1
        JMS     NEWLINE
        JMS     GETPC
        JMS     DECIMAL
        JMS     COLON
        JMS     FETCH
        LDM     8
        JMS     BINARY
STEP1:  JUN     DECODE

; The ways back.  At RESULT, ACC and the real carry are the new values.
; There and at ONEBYTE, the accumulator says what the instruction used.

RESULT: XCH     USED
        JMS     PUTRESULT
        LD      USED
ONEBYTE:
        XCH     USED
        JMS     ADVANCE
DONE:   CLB
        XCH     R0
STACKED:                        ; R0 is 1 if the stack has wrapped round
        JMS     TRACING
        JCN     CZ,CHECKS
        LDM     CYCELL
        JMS     SHOWUSED
        JMS     SHOWUSED        ; that returned 0, which is ACCCELL
        LDM     SINGLE
        JMS     SHOWUSED
        LDM     PAIRED
        JMS     SHOWUSED

CHECKS: LD      R0
        JCN     AZ,CHECKS1
        JMS     OPTION1
        RD0
        RAR
        RAR
        JCN     C1,CHECKS1      ; option 10
        FIM     CHAR,'%'+BIT8
        JUN     STOP
CHECKS1:
        JMS     HEED
        JMS     GETPC
        LDM     BRKCELL
        JMS     DIFFERS
        JCN     AN,STEP
        JUN     BROKEN

; TRACING and OPTION1: set the carry if that is on.  They leave its cell
; selected.  Depth 2.

TRACING:
        LDM     RUNCELL
        JUN     LOWBIT
OPTION1:
        LDM     OPTCELL
LOWBIT: JMS     CELL
        RD0
        RAR
        BBL     0

; PUTRESULT: store the real carry and ACC as the simulated ones.  Depth 3.

PUTRESULT:
        TCC
        XCH     NLO
        LDM     CYCELL
        JMS     PUTNIBBLE
        JMS     CELL            ; 0 again, for ACCCELL
        LD      ACC
        WR0
        BBL     0
