; READING A NUMBER
;
; All the entries below read one number, from the keyboard or the tape,
; into N, and leave what ended it in ENDING.  They return 1 if it had any
; digits; if not they return 0, and N is 0.  They keep R0 to R3.  Depth 3.
;
; R4 is minus the radix.  R11 is 0, for echo.  R10 is one of these:

BARE    EQU     0               ; no digit yet
SEEN    EQU     1               ; there has been one
PADDED  EQU     2               ; no digit yet, and blanks are passed over
WANTED  EQU     3               ; the same, and there must be a number

; ANOTHER: a further decimal number that the directive must have.

ANOTHER:
        LD      ENDING
        JCN     AZ,NONUMBER
NEEDED: FIM     P5,16*WANTED
        JUN     TENS
OPTIONAL:
        FIM     P5,16*PADDED
        JUN     TENS

; VALUEIN: in binary or in decimal, as KIND is shown.

VALUEIN:
        LDM     -4
        CLC
        ADD     KIND
        JCN     C1,DECIMALIN
BINARYIN:
        FIM     P5,16*BARE
        FIM     P2,-2*16
        JUN     NUMBER
DECIMALIN:
        FIM     P5,16*BARE
TENS:   FIM     P2,-10*16
NUMBER: FIM     NBYTE,0

NEXTKEY:
        JMS     TTI
        JMS     HALVE           ; get the plain code,
        LD      CHARHI          ; and sort it by its row of the code table
        JCN     AZ,ROW0
        DAC
        JCN     AZ,ROW1
        DAC
        JCN     AZ,ROW2
        DAC
        JCN     AZ,ROW3
        DAC
        JCN     AZ,ROW4
        DAC
        JCN     AN,NEXTKEY      ; rubout, and what a teletype has not got
        LD      CHARLO
        JCN     AZ,ADDDIGIT     ; P is 0
BADKEY: JUN     WHAT

ROW0:   LD      CHARLO
        JCN     AZ,NEXTKEY      ; blank tape
        DAC
        JCN     AZ,ENDED        ; SOH
        LDM     -CR-1           ; DAC left a carry
        ADD     CHARLO
        JCN     AZ,ENDEDBY      ; BYCR is 0
SEPARATOR:
        LDM     BYBLANK
ENDEDBY:
        XCH     ENDING
ENDED:  JMS     SETTLE
        LD      R10
        JCN     AZ,ENDED1
        DAC
        JCN     AZ,ENDED2
        DAC
        JCN     AZ,ENDED1
NONUMBER:
        JUN     MISSING
ENDED1: BBL     0
ENDED2: BBL     1

ROW1:   LD      CHARLO
        RAL
        JCN     CZ,BADKEY
        JUN     CANCEL          ; Control-X and ESC, among others

ROW2:   LDM     -BYPLUS-1
        ADD     CHARLO
        JCN     C1,ENDED        ; + , - . /
        LD      CHARLO
        JCN     AN,BADKEY
        LD      R10             ; a blank
        RAR
        JCN     AN,NEXTKEY
        JUN     SEPARATOR

ROW4:   LD      CHARLO
        DAC
        DAC
        JCN     AN,NOTB
        LDM     -2
RADIX:  XCH     R4
        LD      R10
        DAC
        JCN     AN,NEXTKEY
        JUN     WHAT            ; after a digit: a word has lost its F
NOTB:   DAC
        DAC
        JCN     AN,NOTD
        LDM     -10
        JUN     RADIX
NOTD:   DAC
        DAC
        JCN     AZ,ENDED        ; F
        LDM     1
        XCH     CHARLO
        IAC
        IAC
        JCN     AN,BADKEY       ; but N is 1

ROW3:   LDM     -10
        CLC
        ADD     CHARLO
        JCN     AZ,ENDED        ; the colon after an address on tape

; N becomes N times the radix, plus the digit: N is added again and again
; to R13 to R15, which begin as the digit.

ADDDIGIT:
        LD      CHARLO
        CLC
        ADD     R4
        JCN     C1,BADKEY       ; too big for the radix
        CLB
        XCH     R14             ; TTI has cleared R13
        LD      R4
        XCH     R12
ADDDIGIT1:
        CLC
        LD      R15
        ADD     NLO
        XCH     R15
        LD      R14
        ADD     NMID
        XCH     R14
        LD      R13
        ADD     NHI
        XCH     R13
        ISZ     R12,ADDDIGIT1
        LD      R13
        XCH     NHI
        LD      R14
        XCH     NMID
        LD      R15
        XCH     NLO
        FIM     P5,16*SEEN
        JUN     NEXTKEY
