; PRINTING ON THE CONSOLE
;
; Here and in every program of the library, a routine says what it
; takes, returns and destroys.  Any routine may change the flags; every
; other register that is not named is kept.  A "string" ends with 0.

WIDTH   EQU     72              ; the teletype's columns

; GREET: print a program's first string; G has just begun a new line.
; PRINT: print a string.
; Take HL.  Destroy A, HL.

GREET:  XRA     A
        STA     COLUMN
PRINT:  MOV     A,M
        ORA     A
        RZ
        CALL    TYPE
        INX     H
        JMP     PRINT

; FRESH: start a new line, unless the carriage is at the start of one.
; CRLF: start a new line.
; Destroy A.

FRESH:  LDA     COLUMN
        ORA     A
        RZ
CRLF:   MVI     A,CR
        CALL    TYPE
        MVI     A,LF            ; and on into TYPE

; TYPE: print a character, and follow the carriage.  A full line is
; carried over, since the teletype would pile the rest at its margin.
; Takes A.  Destroys A.

TYPE:   PUSH    B
        PUSH    H
        MOV     C,A
        LXI     H,COLUMN
        CPI     CR
        JNZ     TYP1
        MVI     M,0
TYP1:   CPI     ' '
        JC      TYP2            ; control characters take no room
        MOV     A,M
        CPI     WIDTH
        CNC     CRLF
        INR     M
TYP2:   CALL    CO
        POP     H
        POP     B
        RET

COLUMN: DB      0               ; where the carriage is, from 0
