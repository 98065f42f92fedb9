; SHOWING AND SETTING THE PROCESSOR: A, C, S, L, B, W, R, O, X AND E
;
; These differ only in KIND, which the prompt has set.

LOCATION:
        LDM     SPCELL
        JMS     CELL
        RD0
        CLC
        ADD     KIND
        XCH     KIND

; A number sets the value, RETURN leaves it, and anything else shows it
; and then offers the first two.

EXAMINE:
        JMS     VALUEIN
        JCN     AN,ALTER
        LD      ENDING
        JCN     AZ,EXAMINED
EXAMINE1:
        JMS     SHOWKIND
        JMS     BLANK
EXAMINE2:
        JMS     VALUEIN
        JCN     AN,ALTER
        LD      ENDING
        JCN     AN,EXAMINE2
        JUN     PROMPT
ALTER:  JMS     PUTVALUE
        JMS     LEVEL           ; adds 0, which cuts S to two bits
EXAMINED:
        JUN     PROMPT

; X, Xn and a blank, or Xn and a comma

INDEX:  JMS     DECIMALIN
        XCH     R1
        LD      ENDING
        JCN     AZ,EXAMINED
        LD      R1
        JCN     AZ,ALLINDEXES
        FIM     P1,16*SINGLE
        LDM     -BYCOMMA
        CLC
        ADD     ENDING
        LD      NLO
        JCN     CZ,INDEX1
        INC     KIND            ; PAIRED
        RAL                     ; pair n has register 2n+1
INDEX1: XCH     OPA
        JUN     EXAMINE1

; E

EVERYTHING:
        JMS     NEWLINE
        XCH     OPA             ; 0, for the registers
        LDM     CYCELL
        JMS     SHOW
        JMS     SHOW            ; SHOW returned 0, which is ACCCELL
        LDM     SPCELL
        JMS     SHOW
        FIM     P1,16*(TWELVE+PCCELLS)
EVERYTHING1:
        JMS     SHOWKIND
        ISZ     KIND,EVERYTHING1
        LDM     SELECTED
        JMS     SHOW
        JMS     NEWLINE
ALLINDEXES:
        JMS     GETREG
        JMS     SMALLN
        ISZ     OPA,ALLINDEXES
        JUN     PROMPT
