; THE COMMANDS

        NOP                     ; a SIM4's reset can spoil a longer one
        SELECT  HOME            ; reset has cleared every port, which
        LDM     1               ; holds the printer's line open
        WMP
        FIM     POINTER,-100    ; let a broken character run out
        JMS     PAUSE
        JUN     PROMPT

FINISH: JMS     PUTCRLF
        PRINT   'F'
PROMPT: JMS     PUTCRLF
        JMS     GETKEY
        FIM     ROUTINE,LOW NEXTWORD
        MATCH   'P'
        JCN     AZ,RANGE
        FIM     ROUTINE,LOW SKIP
        MATCH   'S'
        JCN     AZ,RANGE
        FIM     ROUTINE,LOW LISTLINE
        MATCH   'L'
        JCN     AZ,RANGE
REFUSE: PRINT   '?'
        JUN     PROMPT

; Every command has a range.  This is no subroutine, because PUTCRLF
; needs all three of the 4004's return addresses.

RANGE:  JMS     PUTCRLF
        JMS     GETNUMBER
        JMS     KEEPFIRST
        JMS     PUTCRLF
        JMS     GETNUMBER
        JMS     PUTCRLF
        JMS     PUTLF
        JMS     PUTLF
        JMS     ATFIRST
        JIN     ROUTINE

; S: count words from 0, and burn from the first address on.  The count
; is the decimal one, so S256511 finds a tape's second page.

SKIP:   FIM     HERE,0
        CLB
        XCH     HUNDREDS
        CLB
        XCH     TENS
        CLB
        XCH     UNITS
SKIP1:  JMS     GETWORD
        JMS     ISFIRST
        JCN     AZ,SKIP2
        JMS     ADVANCE
        JUN     SKIP1
SKIP2:  PRINT   '*'
        JUN     BURN

; P: burn each word as it comes.  Four tries are allowed.

NEXTWORD:
        JMS     GETWORD
BURN:   TIMES   COUNT,4
BURN1:  JMS     PRESENT
        JMS     PULSE
        JMS     READPROM
        JMS     POINT
        JMS     COMPARE
        JCN     AZ,BURNED
        ISZ     COUNT,RETRY
        PRINT   '?'
        JUN     REPORT
RETRY:  PRINT   24H             ; to a macro, '$' is this address
        JUN     BURN1
BURNED: JMS     STEP
        JCN     AN,NEXTWORD
        JUN     FINISH

BADWORD:
        JMS     PUTCRLF
        PRINT   'F'
        PRINT   'E'
        PRINT   20H
REPORT: JMS     PUTNUMBER
        JUN     FINISH

; L: list the chip, four words to a line.

LISTLINE:
        TIMES   COLUMN,4
LISTWORD:
        JMS     PUTNUMBER
        PRINT   20H
        JMS     READPROM
        MOVE    BYTEHI,CHARHI
        MOVE    BYTELO,CHARLO
        JMS     PUTWORD
        PRINT   3BH             ; a semicolon
        ISZ     COLUMN,LISTGAP
        JMS     PUTCRLF
        JMS     PUTLF
        JMS     STEP
        JCN     AN,LISTLINE
        JUN     FINISH
LISTGAP:
        PRINT   20H
        PRINT   20H
        JMS     STEP
        JCN     AN,LISTWORD
        JUN     FINISH
