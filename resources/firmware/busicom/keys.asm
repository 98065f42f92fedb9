;=======================================================================
; WHAT EACH KEY DOES
;=======================================================================

; A byte for each key, a line of the matrix to a row: a digit's value, or
; else the address of the key's code.  The table begins its PROM, so a
; key's number is its address for FIN, and no code is below 10H.

KEYTABLE:
        DB      LOW ONCM, LOW ONRM, LOW ONMMINUS, LOW ONMPLUS
        DB      LOW ONROOT, LOW ONPERCENT, LOW ONMEQMINUS, LOW ONMEQPLUS
        DB      LOW ONHASH, LOW ONDIVIDE, LOW ONTIMES, LOW ONEQUALS
        DB      LOW ONMINUS, LOW ONPLUS, LOW ONSUBTOTAL, LOW ON000
        DB      9, 6, 3, LOW ONPOINT
        DB      8, 5, 2, LOW ON00
        DB      7, 4, 1, 0
        DB      LOW ONSIGN, LOW ONEXCHANGE, LOW ONCE, LOW ONC

; DISPATCH: act on key number P0.

DISPATCH:
        FIN     ACTION
        LD      ACTIONHI
        JZ      ONDIGIT
        JIN     ACTION

;-----------------------------------------------------------------------
; Typing
;-----------------------------------------------------------------------

ON000:  LDM     0
        JMS     APPEND
ON00:   LDM     0
        JMS     APPEND
        XCH     ACTIONLO        ; the last zero, which APPEND returned
ONDIGIT:
        LD      ACTIONLO
        JMS     APPEND
        JUN     NEXTKEY

ONPOINT:
        JMS     BEGIN
        LDM     FRACTION
        JUN     SETSTATE

ONSIGN: JUN     NEGATE

;-----------------------------------------------------------------------
; Adding, to the total or the memory
;-----------------------------------------------------------------------

; With a product or quotient pending, + and - go by way of ANSWER.  That
; ends with JIN ACTION, which comes back here to add the result.

ONPLUS: LEGEND  PLUS,BLANK
        JUN     ITEM
ONMINUS:
        LEGEND  MINUS,BLANK
ITEM:   LD      PENDING
        JNZ     ANSWER
ENTER:  JMS     TALLY
        JUN     DONE

ONMPLUS:
        LEGEND  MPLUS,BLANK
        JUN     ENTER
ONMMINUS:
        LEGEND  MMINUS,BLANK
        JUN     ENTER

;-----------------------------------------------------------------------
; Multiplying and dividing
;-----------------------------------------------------------------------

ONTIMES:
        LEGEND  TIMES,BLANK
        JUN     FACTOR
ONDIVIDE:
        LEGEND  DIVIDED,BLANK
FACTOR: JMS     PRINT
        LD      PENDING
        JZ      HOLD
        LDM     WAITING
        CLC
        SUB     STATE
        JZ      HOLD            ; two in a row: the second replaces the first
        JMS     CALCULATE       ; a chain, whose steps are not rounded
        JMS     FLOAT
        JMS     TAKE
HOLD:   FIM     THIS,FIRST
        FIM     THAT,X
        JMS     COPY
        LD      SYMBOL
        XCH     PENDING
        LDM     WAITING
        JUN     SETSTATE

ONEXCHANGE:
        FIM     THIS,W
        FIM     THAT,FIRST
        JMS     COPY
        FIM     THIS,FIRST
        FIM     THAT,X
        JMS     COPY
        JMS     TAKE
        LEGEND  BLANK,SWAPPED
        JUN     ECHO

;-----------------------------------------------------------------------
; Results
;-----------------------------------------------------------------------

; These keys all do what = does, and then go on at ACTION.

ONMEQPLUS:
        FIM     ACTION,LOW ONMPLUS
        JUN     FINISH
ONMEQMINUS:
        FIM     ACTION,LOW ONMMINUS
        JUN     FINISH
ONEQUALS:
        FIM     ACTION,LOW DONE
FINISH: LD      PENDING
        JNZ     ANSWER
        LD      STATE
        RAR
        JNC     SUMUP
        LEGEND  PLUS,BLANK      ; a number just typed is not left out
        JMS     TALLY
SUMUP:  LEGEND  BLANK,STAR
        FIM     THAT,TOTAL
        JMS     RECALL
        FIM     THIS,TOTAL
        JMS     CLEAR
        JIN     ACTION

ANSWER: LEGEND  EQUALS,BLANK
        JMS     PRINT
WORKOUT:
        JMS     CALCULATE
        LEGEND  BLANK,STAR
        JMS     RESULT
        LDM     0
        XCH     PENDING
        JIN     ACTION

; Two more places make X a hundredth of itself, which serves for both
; "5% of 200" and "30 as a percentage of 120".

ONPERCENT:
        LEGEND  PERCENT,BLANK
        JMS     PRINT
        FIM     THIS,X
        SRC     THIS
        RD0
        IAC
        IAC
        WR0
        FIM     ACTION,LOW DONE
        JUN     WORKOUT

ONROOT: LEGEND  RADICAL,BLANK
        JMS     PRINT
        JMS     ROOT
        JMS     RESULT
        JUN     DONE

; A number just typed is only printed, as a date or a reference.

ONHASH: LEGEND  BLANK,HASH
        LD      STATE
        RAR
        JC      ECHO
ONSUBTOTAL:
        LEGEND  DIAMOND,BLANK
        FIM     THAT,TOTAL
        JMS     RECALL
        JUN     DONE

ONRM:   LEGEND  LETTERR,LETTERM
        FIM     THAT,MEMORY
        JMS     RECALL
        JUN     DONE

;-----------------------------------------------------------------------
; Clearing
;-----------------------------------------------------------------------

ONCM:   LEGEND  LETTERC,LETTERM
        FIM     THAT,MEMORY
        JMS     RECALL
        FIM     THIS,MEMORY
        JUN     WIPE

ONCE:   FIM     THIS,X
WIPE:   JMS     CLEAR
        JUN     DONE

ONC:    FIM     THIS,FIRST
        JMS     CLEAR
        JMS     CLEAR           ; TOTAL is next
        XCH     PENDING         ; CLEAR returned 0
        FIM     THIS,X
        JMS     CLEAR
        LEGEND  LETTERC,BLANK
ECHO:   JMS     PRINT
DONE:   LDM     SETTLED
SETSTATE:
        XCH     STATE
        JUN     NEXTKEY
