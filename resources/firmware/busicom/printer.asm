;=======================================================================
; THE PRINTER
;=======================================================================

; The drum never stops.  Each column has a hammer, which must strike just
; as the wanted type passes, so a line takes one turn: first all its 0s,
; then all its 1s, and so on.

RIBBON  EQU     R6              ; RED or 0
ROW     EQU     R7              ; the row of type that comes next

; OVERFLOW: print a red line of points, and lock the keyboard.  It is
; jumped to from any depth.  The 4004's stack is a ring, so the return
; addresses that are left behind do no harm.

OVERFLOW:
        FIM     THIS,X
        JMS     CLEAR
        FIM     THIS,LINE
        LDM     POINT
        JMS     FILL
        LEGEND  BLANK,LETTERE
        LDM     RED
        XCH     RIBBON
        JMS     STRIKE
        LDM     LOCKED
        JUN     SETSTATE

; RECALL: make the number at THAT the result.  Depth 3.
; RESULT: round W by the switches, make it X, and print it.  Depth 3.

RECALL: JMS     WIDEN
RESULT: JMS     ROUND
        JMS     TAKE

; PRINT: print X and SYMBOLS, in red if X is negative.  Depth 2.

PRINT:  FIM     THIS,X
        JMS     ANY
        JNZ     SIGNED
        WR1                     ; zero has no sign
SIGNED: RD1
        XCH     RIBBON
        FIM     THIS,LINE
        FIM     THAT,X
        JMS     COPY

; The point takes a column, so the whole part moves left to make room.

        FIM     THIS,LINE
        RD0
        JZ      TRIM
        XCH     THISDIG
        LDM     POINT
        XCH     CARRIED
        JMS     LEFTONE

; Blank the zeros from the left.  One is put back if that reaches the
; point or leaves nothing.

TRIM:   FIM     THIS,LINE
        LDM     15
TRIMNEXT:
        XCH     THISDIG
        SRC     THIS
        RDM
        JNZ     TRIMMED
        LDM     BLANK
        WRM
        LD      THISDIG
        DAC
        JC      TRIMNEXT        ; DAC carries unless A was 0
        JUN     ONEZERO
TRIMMED:
        CLC
        DAA                     ; this carries if it is no digit
        JNC     STRIKE
        INC     THISDIG
ONEZERO:
        SRC     THIS
        LDM     0
        WRM

; STRIKE: print LINE and SYMBOLS with RIBBON, and feed.  Depth 2.

STRIKE: FIM     THIS,LINE+15    ; the gap between the number and its symbols
        SRC     THIS
        LDM     BLANK
        WRM
        XCH     ROW
        INC     ROW             ; from BLANK, 15, to 0
        FIM     THAT,PRINTER    ; the same address as SHIFTERS

; Arm the hammers for ROW, in the half sector before it arrives.  The
; shifters want the number from right to left, the gap, the mark and the
; operation.

ARMROW: SRC     THAT
        LD      RIBBON
        WMP                     ; this also lets the hammers back
        FIM     THIS,LINE
ARMNEXT:
        SRC     THIS
        RDM
        JMS     ARM
        ISZ     THISDIG,ARMNEXT
        LD      MARK
        JMS     ARM
        LD      SYMBOL
        JMS     ARM

; Only row 0 has a signal of its own.  The rest are counted from it.

AWAIT:  JMS     NEXTROW
        LD      ROW
        JNZ     HIT
        FIM     THIS,DRUM
        SRC     THIS
        RDR
        RAR
        JNC     AWAIT

HIT:    SRC     THAT
        LDM     FIRE
        CLC
        ADD     RIBBON
        WMP
DWELL:  JTN     DWELL
        INC     ROW
        LDM     ROWS
        CLC
        SUB     ROW
        JNZ     ARMROW

; NEWLINE: move the paper, and give it a row's time to stop.  Depth 2.

NEWLINE:
        FIM     THAT,PRINTER
        SRC     THAT
        LDM     FEED
        WMP
        JMS     NEXTROW         ; this returns 0
        WMP

; NEXTROW: wait for TEST to rise.  Returns 0.

NEXTROW:
        JTN     NEXTROW
RISE:   JTZ     RISE
        BBL     0

; ARM: shift in a 1 if the type in A is on ROW, or else a 0.  THAT must
; hold SHIFTERS.

ARM:    CLC
        SUB     ROW
        DAC                     ; this carries unless they were the same
        CMC
        TCC
        RAL                     ; DATABIT or 0, and no carry
        SRC     THAT
        WRR
        XCH     CARRIED
        LDM     HAMMERCLOCK
        ADD     CARRIED
        WRR
        BBL     0
