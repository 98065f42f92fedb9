; READING A COMMAND

FAIL:   PRINT   '*'
PROMPT: JMS     PUTCRLF
        PRINT   '.'
        JMS     GETKEY

; Look the letter up.  BYTE keeps the place in the table, since it is
; the one pair that reading the numbers leaves alone.

        FIM     BYTE,LOW COMMANDS
FIND:   JMS     POINT
        FIN     POINTER
        LD      PTRHI
        JCN     AZ,FAIL         ; the end of the table
        INC     BYTELO
        JMS     COMPARE
        JCN     AZ,FOUND
        INC     BYTELO
        INC     BYTELO
        ISZ     BYTELO,FIND
        INC     BYTEHI
        JUN     FIND

FOUND:  JMS     POINT
        FIN     POINTER
        MOVE    COUNT,PTRHI
        LD      PTRLO
        WR1
        INC     BYTELO          ; to the command's JUN

; Read the numbers.  Each is built up in DEST, where a fourth digit
; pushes the first out.

NUMBER: JMS     QUEUE
NUMBER1:
        JMS     KEYDIGIT
        JCN     AN,NUMBER2
        LD      CHARLO
        XCH     DESTLO
        XCH     DESTMID
        XCH     DESTHI
        JUN     NUMBER1
NUMBER2:
        MATCH   2CH             ; a comma
        JCN     AN,NUMBER3
        ISZ     COUNT,NUMBER
        JUN     FAIL            ; one too many
NUMBER3:
        MATCH   CR
        JCN     AN,FAIL
        JMS     PUTLF
        ISZ     COUNT,FAIL      ; too few

; With fewer than three numbers, the first has yet to reach HERE.

        RD1
        XCH     COUNT
ARRANGE:
        ISZ     COUNT,ARRANGE1
        JIN     BYTE
ARRANGE1:
        JMS     QUEUE
        JUN     ARRANGE

; QUEUE: move LAST to HERE and DEST to LAST, and clear DEST.

QUEUE:  CLB
        XCH     DESTHI
        XCH     LASTHI
        XCH     HEREHI
        CLB
        XCH     DESTMID
        XCH     LASTMID
        XCH     HEREMID
        CLB
        XCH     DESTLO
        XCH     LASTLO
        XCH     HERELO
        BBL     0

; An entry has four bytes: the letter, the counts for NUMBER and for
; ARRANGE, and a jump.  It starts at a multiple of four, so only the
; last step across it can carry into BYTEHI.

COMMAND MACRO   KEY,NUMBERS,ROUTINE
        DB      KEY,(16-NUMBERS)*16+12+NUMBERS
        JUN     ROUTINE
        ENDM

        ALIGN   4
COMMANDS:
        COMMAND 'B',2,PUNCHBNPF
        COMMAND 'D',2,DISPLAY
        COMMAND 'E',1,PUNCHEND
        COMMAND 'I',2,INVERT
        COMMAND 'J',1,FAST
        COMMAND 'K',1,SLOW
        COMMAND 'L',2,LOADBNPF
        COMMAND 'M',3,COPY
        COMMAND 'N',1,TRAILER
        COMMAND 'P',3,BURN
        COMMAND 'R',1,LOADHEX
        COMMAND 'S',1,SUBSTITUTE
        COMMAND 'T',1,TRANSFER
        COMMAND 'W',2,PUNCHHEX
        DB      0
