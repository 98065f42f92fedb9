;=======================================================================
; ARITHMETIC
;=======================================================================

; Each operation leaves the size of its result in W, true to the 15th
; place, and sets SIGN and INEXACT.  rounding.asm makes a number of that.

; TALLY: print X, and add it to the total or the memory, or take it away.
; SYMBOL says which: PLUS, MINUS, MPLUS or MMINUS.  Depth 3.

TALLY:  JMS     PAD
        JMS     PRINT
        FIM     THAT,X
        JMS     WIDEN
        JMS     SETASIDE
        JMS     ACCOUNT
        JMS     WIDEN

; Two minus signs cancel, so only the parity of their sum matters.

        FIM     THIS,X
        SRC     THIS
        RD1
        CLC
        ADD     SIGN
        ADD     SYMBOL          ; PLUS and MPLUS are odd
        RAR
        JNC     OPPOSED
        CLC
        JMS     ADDWIDE
        JUN     TALLIED
OPPOSED:
        STC
        JMS     SUBWIDE
        JC      TALLIED
        INC     SIGN            ; it went below zero, so W = 0 - W
        JMS     SETASIDE
        STC
        JMS     SUBWIDE

; A sum that needs over 14 digits loses decimals.  With the places fixed,
; that is an overflow unless one more is left than will be printed, or a
; later total could be wrong in its cents.  An overflow stores nothing.

TALLIED:
        JMS     FLOAT           ; this leaves SWITCHES selected
        LD      INEXACT
        JZ      STORE
        RD3
        JZ      STORE
        RD2
        CLC
        SUB     PLACES
        JC      NORESULT
STORE:  JMS     ACCOUNT
        LD      THATREG
        FIM     THIS,0
        XCH     THISREG
        FIM     THAT,W
        JUN     COPY

; ACCOUNT: THAT = TOTAL, or MEMORY if SYMBOL is MPLUS or MMINUS.

ACCOUNT:
        FIM     THAT,TOTAL
        LDM     -MPLUS
        CLC
        ADD     SYMBOL
        JNC     CHOSEN
        FIM     THAT,MEMORY
CHOSEN: BBL     0

; CALCULATE: W = FIRST times X, or FIRST divided by X, as PENDING says.
; With nothing pending it is X.  Depth 3.
;
; Both work on 48 digits: W, and above it the low half of V.  X is taken
; as a whole number, and its places are made up for by shifting.

CALCULATE:
        FIM     THAT,X
        LD      PENDING
        JNZ     TWONUMBERS
        JUN     WIDEN
TWONUMBERS:
        FIM     THAT,FIRST
        JMS     WIDEN
        FIM     THIS,V
        JMS     CLEAR
        FIM     THIS,X
        SRC     THIS
        RD1
        CLC
        ADD     SIGN
        XCH     SIGN
        LD      PENDING
        RAR
        JNC     DIVIDE          ; TIMES is odd

; Long multiplication.  As each digit drops off the right of W, X is added
; to V that many times, and the product grows down into the room it left.

        FIM     STEPS,-32
MULDIGIT:
        JMS     RIGHTALL
        LD      CARRIED
        CMA
        XCH     COUNT
        JUN     MULTEST
MULADD: JMS     ADDX
MULTEST:
        ISZ     COUNT,MULADD
        ISZ     STEPSLO,MULDIGIT
        ISZ     STEPSHI,MULDIGIT

        LDM     0               ; what has dropped so far was not the product
        XCH     INEXACT
        FIM     THIS,X
        SRC     THIS
        RD0
        CMA
        XCH     STEPSLO
MULPLACE:
        JMS     RIGHTALL        ; once for the last add, and once a place
        ISZ     STEPSLO,MULPLACE
        FIM     THIS,V
        JMS     ANY
        JNZ     NORESULT
        BBL     0

; Long division.  As each digit moves from W up into V, X is taken from V
; as often as it goes, and that count fills the room at the right of W.

DIVIDE: RD0
        CMA
        XCH     STEPSLO
        JUN     DIVTEST
DIVPLACE:
        JMS     LEFTALL
DIVTEST:
        ISZ     STEPSLO,DIVPLACE

        FIM     STEPS,-32
DIVDIGIT:
        JMS     LEFTALL
        LDM     -10
        XCH     COUNT
DIVTRY: JMS     SUBX
        JNC     DIVUNDO
        FIM     THIS,W
        JMS     INCREMENT
        ISZ     COUNT,DIVTRY
NORESULT:                       ; it went ten times: X is 0, or far too small
        JUN     OVERFLOW
DIVUNDO:
        JMS     ADDX
        ISZ     STEPSLO,DIVDIGIT
        ISZ     STEPSHI,DIVDIGIT
        FIM     THIS,V
        JMS     ANY             ; the remainder
        XCH     INEXACT
        BBL     0

; ROOT: W = the square root of X, which is used up.  Depth 3.
;
; The schoolbook method, in which each pair of digits gives one of the
; root.  W is the remainder and V twice the root so far.  Raising a root
; r by 1 raises its square by 2r+1, so V+1 is taken from W, and V raised
; by 2, for as long as that goes.

ROOT:   FIM     THIS,X
        SRC     THIS
        RD1
        JNZ     NORESULT
        XCH     SIGN
        FIM     STEPS,-48       ; X's 16 digits, and zeros to 32 places
        RD0
        XCH     STEPSLO         ; less the places that it has
        JMS     CLEARWIDE
        JMS     SETASIDE

ROOTDIGIT:
        FIM     THIS,X
        JMS     LEFTTHREE       ; out of X and into W
        LD      STEPSLO
        RAR
        JNC     ROOTNEXT        ; only half of a pair
        FIM     THIS,V
        JMS     LEFTTWO
ROOTTRY:
        CLC                     ; a borrow, for the 1
        JMS     SUBWIDE
        JNC     ROOTUNDO
        FIM     THIS,V
        JMS     INCREMENT
        FIM     THIS,V
        JMS     INCREMENT
        JUN     ROOTTRY
ROOTUNDO:
        STC
        JMS     ADDWIDE
ROOTNEXT:
        ISZ     STEPSLO,ROOTDIGIT
        ISZ     STEPSHI,ROOTDIGIT

        FIM     THIS,W
        JMS     ANYWIDE         ; the remainder
        XCH     INEXACT

; V is twice the root, to 16 places.  Five times that is the root to 17.

        JMS     CLEARWIDE
        LDM     -5
        XCH     COUNT
HALVE:  CLC
        JMS     ADDWIDE
        ISZ     COUNT,HALVE
        JMS     RIGHTWIDE
        JUN     RIGHTWIDE
