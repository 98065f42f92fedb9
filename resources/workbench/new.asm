; Prints the alphabet.  Click in
; the margin to stop at a line.

CO      EQU     3809H   ; prints C

        ORG     100H
        MVI     B,'A'
NEXT:   MOV     C,B
        CALL    CO
        INR     B
        MOV     A,B
        OUT     0FFH    ; the lamps
        CPI     'Z'+1
        JNZ     NEXT
        JMP     3800H   ; the monitor
        END
