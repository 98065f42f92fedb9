;=======================================================================
; TYPING A NUMBER
;=======================================================================

TYPED   EQU     R7

; BEGIN: start a new X, unless one is being typed.  Depth 2.

BEGIN:  LD      STATE
        RAR
        JC      BEGUN
        FIM     THIS,X
        JMS     CLEAR
        LDM     WHOLE
        XCH     STATE
BEGUN:  BBL     0

; APPEND: put the digit in A at the end of X.  One that there is no room
; for is an overflow, so that it cannot go unnoticed.  Returns 0.  Depth 3.

APPEND: XCH     TYPED
        JMS     BEGIN
        FIM     THIS,X+DIGITS-1
        SRC     THIS
        RDM
        JNZ     TOOLONG
        LD      STATE
        DAC                     ; 0 if WHOLE
        JZ      PUSHIN
        RD0
        IAC
        WR0                     ; one more place
        IAC
        IAC                     ; 14 places would leave no column for the 0
        JC      TOOLONG
PUSHIN: LD      TYPED

; LENGTHEN: shift X left, with the digit in A coming in.  Returns 0.

LENGTHEN:
        XCH     CARRIED
        FIM     THIS,X
        JUN     LEFTONE

TOOLONG:
        JUN     OVERFLOW

; NEGATE: the sign key.  It leaves STATE alone, so typing can go on.

NEGATE: FIM     THIS,X
        SRC     THIS
        RD1
        RAR
        CMC
        TCC
        WR1
        JUN     NEXTKEY

; PAD: unless the rounding switch is at FL, give X zeros up to the
; decimals switch, so that the points of a column of items line up.  Its
; value stays the same.  Depth 2.

PAD:    FIM     THIS,SWITCHES
        SRC     THIS
        RD3
        JZ      PADDED
        RD2
        XCH     COUNT
        FIM     THIS,X+DIGITS-1
        SRC     THIS
        RDM
        JNZ     PADDED          ; full
        RD0
        CLC
        SUB     COUNT
        JC      PADDED          ; no borrow: it has places enough
        RD0
        IAC
        WR0
        LDM     0
        JMS     LENGTHEN
        JUN     PAD
PADDED: BBL     0
