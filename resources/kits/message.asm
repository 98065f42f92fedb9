; A MESSAGE FOR THE AT4004'S DISPLAY
;
; The program lies at 0E00H, where the kit's keypad can change memory.
; Key it in, and start it with 2ND E.  To make the message your own,
; change the two rows at the end, and keep each 16 characters long.
;
; The display hangs on ROM ports.  SRC picks a port by the high half of
; a pair of registers, and WRR writes the accumulator to it.

ROWPORT EQU     40H             ; port 4: go to the start of row 0 or 1
CHRPORT EQU     60H             ; port 6: a character, high half first

        ORG     0E00H
        FIM     P0,LOW TEXT     ; P0 walks along the text
        LDM     0
        JMS     ROW
        LDM     1
        JMS     ROW
DONE:   JUN     DONE            ; the 4004 cannot halt; RESET ends this

; ROW: fill the row whose number is in the accumulator.

ROW:    FIM     P1,ROWPORT
        SRC     P1
        WRR
        FIM     P1,CHRPORT      ; this also clears R3, the column
        SRC     P1

NEXT:   FIN     P2              ; the byte at P0, in this same page
        LD      R4
        WRR
        LD      R5
        WRR
        ISZ     R1,SAME         ; add 1 to P0: nothing carries by itself
        INC     R0
SAME:   ISZ     R3,NEXT         ; R3 is 0 again after 16 columns
        BBL     0

TEXT:   DB      'HELLO FROM 1971 '
        DB      'THIS IS A 4004  '

        END
