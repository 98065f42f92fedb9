;=======================================================================
; ROWS OF DIGITS
;=======================================================================

; Each loop runs from the digit at THIS to the end of its register, where
; ISZ falls through, and then moves THIS and THAT on to the next register.
; So a second call does the high half of a wide value, and a routine that
; calls the code just below it does both.  The 4002 stays selected, so the
; caller can go on to the status characters.

; TAKE: X = the number in W.
; COPY: the number at THIS = the number at THAT.  Returns 0.

TAKE:   FIM     THIS,X
        FIM     THAT,W
COPY:   SRC     THAT
        RDM
        SRC     THIS
        WRM
        INC     THATDIG
        ISZ     THISDIG,COPY
        SRC     THAT
        RD0
        SRC     THIS
        WR0
        SRC     THAT
        RD1
        SRC     THIS
        WR1
ONWARD: INC     THATREG
        INC     THISREG
        BBL     0

; SETASIDE: V = W, and W = 0.  Depth 2.
; CLEARWIDE: W = 0.  Depth 2.
; CLEAR: the number at THIS = 0.  FILL: every digit = A.  Both return 0.

SETASIDE:
        FIM     THIS,V
        FIM     THAT,W
        JMS     COPY
        JMS     COPY
CLEARWIDE:
        FIM     THIS,W
        JMS     CLEAR
CLEAR:  LDM     0
FILL:   SRC     THIS
        WRM
        ISZ     THISDIG,FILL
        WR0
        WR1
        JUN     ONWARD

; ANY: return 1 if any digit from THIS up is not 0, or else 0.
; ANYWIDE: the same for two registers.  Depth 2.

ANYWIDE:
        JMS     ANY
        JNZ     SOME
ANY:    SRC     THIS
        RDM
        JNZ     SOME
        ISZ     THISDIG,ANY
        JUN     ONWARD
SOME:   BBL     1

; INCREMENT: add 1 at THIS.  Returns 0.

INCREMENT:
        SRC     THIS
        RDM
        IAC
        DAA                     ; 10 becomes 0 and a carry
        WRM
        JNC     ONWARD
        ISZ     THISDIG,INCREMENT
        BBL     0

; ADDX: add X to the low half of V.
; ADDWIDE: add V and the carry to W.  Depth 2.

ADDX:   FIM     THIS,V
        FIM     THAT,X
        CLC
        JUN     ADDROW
ADDWIDE:
        FIM     THIS,W
        FIM     THAT,V
        JMS     ADDROW
ADDROW: SRC     THAT
        RDM
        SRC     THIS
        ADM
        DAA
        WRM
        INC     THATDIG
        ISZ     THISDIG,ADDROW
        JUN     ONWARD

; SUBX: take X from the low half of V.
; SUBWIDE: take V from W.  Depth 2.
;
; They add the nines' complement, so a carry of 0 is a borrow, both going
; into SUBWIDE and coming out of either.

SUBX:   FIM     THIS,V
        FIM     THAT,X
        STC
        JUN     SUBROW
SUBWIDE:
        FIM     THIS,W
        FIM     THAT,V
        JMS     SUBROW
SUBROW: TCS                     ; 9, and the carry
        SRC     THAT
        SBM
        CLC
        SRC     THIS
        ADM
        DAA
        WRM
        INC     THATDIG
        ISZ     THISDIG,SUBROW
        JUN     ONWARD

; Multiply by ten.  All return 0.
;
; LEFTALL: W and the low half of V.
; LEFTTHREE, LEFTTWO: that many registers from THIS.
; LEFTONE: from THIS to the end of its register, with CARRIED coming in.

LEFTONE:
        LDM     -1
        XCH     COUNT
        JUN     LEFT
LEFTTWO:
        FIM     SHIFTING,-2*16
        JUN     LEFT
LEFTALL:
        FIM     THIS,W
LEFTTHREE:
        FIM     SHIFTING,-3*16
LEFT:   SRC     THIS
        RDM
        XCH     CARRIED
        WRM
        ISZ     THISDIG,LEFT
        INC     THISREG
        ISZ     COUNT,LEFT
        BBL     0

; Divide by ten.  The digit that drops off is left in CARRIED, and sets
; INEXACT unless it is 0.  ISZ only counts up, so this is the slower way.
;
; RIGHTALL: W and the low half of V.  RIGHTWIDE: W.

RIGHTALL:
        FIM     THIS,V
        JUN     RIGHT
RIGHTWIDE:
        FIM     THIS,W+16
RIGHT:  LDM     0
        XCH     CARRIED
RIGHTNEXT:
        LD      THISDIG
        DAC
        XCH     THISDIG
        SRC     THIS
        RDM
        XCH     CARRIED
        WRM
        LD      THISDIG
        JNZ     RIGHTNEXT
        LD      THISREG
        DAC
        XCH     THISREG
        LD      THISREG
        JNZ     RIGHTNEXT       ; W is register 1
        LD      CARRIED
        JZ      SHIFTED
        XCH     INEXACT
SHIFTED:
        BBL     0
