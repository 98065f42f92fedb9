; OUTPUT
;
; Everything goes through PUT, to the routine that DEVIC names: one of
; the monitor's CO, LO and PO, or ADDC.

; QUERY: ask the operator, and echo the answer.
; Takes HL = the question.  Returns A = the key.  Destroys C, HL.

QUERY:  CALL    SAY
        CALL    CI
        ANI     ASCII
        PUSH    PSW
        CALL    PUT
        POP     PSW
        RET

; SAY: print a message on a new line of the console.
; Takes HL = the message, ended by 0.  Destroys A, HL.

SAY:    PUSH    H
        LXI     H,CO
        CALL    BEGIN
        POP     H
SAY1:   MOV     A,M
        ORA     A
        RZ
        CALL    PUT
        INX     H
        JMP     SAY1

; BEGIN: send to the routine at HL from now on, and start a new line.
; Destroys A.

BEGIN:  SHLD    DEVIC
CRLF:   MVI     A,CR
        CALL    PUT
        MVI     A,LF
        JMP     PUT

; PUTNM: put out the name at HL.
; Returns HL just past it.  Destroys A, B.

PUTNM:  MVI     B,NSIZE
PUTM1:  MOV     A,M
        CALL    PUT
        INX     H
        DCR     B
        JNZ     PUTM1
        RET

; PUTD: put out HL in decimal.  Destroys all.

PUTD:   LXI     D,10
        CALL    UDIV
        PUSH    D               ; the last digit waits for the others
        MOV     A,H
        ORA     L
        CNZ     PUTD
        POP     D
        MOV     A,E
        JMP     PUTN

; PUTW: put out HL as four hex digits; PUTB, A as two; PUTN, the low
; half of A as one.  Each destroys A.

PUTW:   MOV     A,H
        CALL    PUTB
        MOV     A,L
PUTB:   PUSH    PSW
        RRC
        RRC
        RRC
        RRC
        CALL    PUTN
        POP     PSW
PUTN:   ANI     0FH
        CPI     10
        JC      PUTN1
        ADI     'A'-'9'-1
PUTN1:  ADI     '0'

; PUT: put out the character in A.  Destroys A.

PUT:    PUSH    B
        PUSH    H
        MOV     C,A
        LHLD    DEVIC
        CALL    GOTO
        POP     H
        POP     B
        RET

; GOTO: jump to HL.  CALL GOTO is the indirect call that the 8080
; lacks.

GOTO:   PCHL

; SPACS: put out B blanks; TIMES, B of the character in C.
; Destroys A, B, C.

SPACS:  MVI     C,' '
TIMES:  MOV     A,C
        CALL    PUT
        DCR     B
        JNZ     TIMES
        RET
