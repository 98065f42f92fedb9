;=======================================================================
; FROM A NUMBER TO A WIDE VALUE, AND BACK
;=======================================================================

PLACES  EQU     R4              ; how many W has now
ROUNDING EQU    R6              ; as the switch: 0 float, 1 round, 8 truncate
LIMIT   EQU     R7              ; the most places that the result may have

; WIDEN: W and SIGN = the number at THAT.  Depth 2.

WIDEN:  FIM     THIS,W
        JMS     COPY
        XCH     INEXACT         ; COPY returned 0
        RD1
        XCH     SIGN
        RD0
        XCH     STEPSLO         ; from here ISZ counts the places up to 15
        JMS     CLEAR           ; the high half
        JUN     WIDENTEST
WIDENMORE:
        FIM     THIS,W
        JMS     LEFTTWO
WIDENTEST:
        ISZ     STEPSLO,WIDENMORE
        BBL     0

; ROUND: turn W into a number, in its low half, as the switches say.
; FLOAT: the same, keeping all the places that fit.  Both depth 2.

ROUND:  FIM     THIS,SWITCHES
        SRC     THIS
        RD2
        XCH     LIMIT
        RD3
        JNZ     NARROW
FLOAT:  LDM     DIGITS-1
        XCH     LIMIT
        LDM     0
NARROW: XCH     ROUNDING
        LDM     WIDEPLACES
        XCH     PLACES

; Drop places until there are few enough, and only 14 digits in all.

DROP:   LD      PLACES
        JNZ     DROPONE
        JUN     OVERFLOW        ; the whole part alone is too long
DROPONE:
        DAC
        XCH     PLACES
        JMS     RIGHTWIDE
FITS:   LD      LIMIT
        CLC
        SUB     PLACES
        JNC     DROP
        FIM     THIS,W+DIGITS
        JMS     ANY
        JNZ     DROP
        JMS     ANY             ; the high half
        JNZ     DROP

        FIM     THIS,W
        LD      ROUNDING
        JZ      TIDY
        RAR
        JNC     LABEL

; 5/4: round up if the last digit dropped was 5 or more.  That can make a
; 15th digit, as 9.99... becomes 10.00..., so the fit is tried again.

        LDM     -5
        CLC
        ADD     CARRIED
        JNC     LABEL
        JMS     INCREMENT
        XCH     CARRIED         ; 0, so that it is not rounded twice
        LD      SYMBOL
        IAC
        JNZ     FITS
        LDM     UP              ; the paper says so, if that column is free
        XCH     SYMBOL
        JUN     FITS

; FL: an exact result loses the zeros at its end.

TIDY:   LD      INEXACT
        JNZ     LABEL
        LD      PLACES
        JZ      LABEL
        SRC     THIS
        RDM
        JZ      DROP

LABEL:  FIM     THIS,W
        SRC     THIS
        LD      PLACES
        WR0
        LD      SIGN
        RAR
        TCC
        WR1
        BBL     0
