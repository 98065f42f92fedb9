; READING A FORMULA
;
; Three routines, one for each strength of operator, that call one
; another.  Each takes DE = the text and moves DE past what it reads,
; returns X, and destroys A, BC, HL, Y, FEED and TALLY.

; SUM: products, joined by + and -.

SUM:    CALL    PRODUCT
SUM1:   LXI     B,PRODUCT
        CALL    SKIP
        LXI     H,PLUS
        CPI     '+'
        JZ      SUM2
        LXI     H,MINUS
        CPI     '-'
        RNZ
SUM2:   CALL    JOIN
        JMP     SUM1

; PRODUCT: factors, joined by * and /.

PRODUCT:
        CALL    FACTOR
PRD1:   LXI     B,FACTOR
        CALL    SKIP
        LXI     H,TIMES
        CPI     '*'
        JZ      PRD2
        LXI     H,OVER
        CPI     '/'
        RNZ
PRD2:   CALL    JOIN
        JMP     PRD1

; FACTOR: a number, ANS, a sum in brackets, or - or SQR and a factor.

FACTOR: MVI     A,'('
        CALL    ACCEPT
        JZ      FAC1
        MVI     A,'-'
        CALL    ACCEPT
        JZ      FAC2
        LXI     H,WSQR
        CALL    MATCH
        JZ      FAC3
        LXI     H,WANS
        CALL    MATCH
        JNZ     READ
        PUSH    D
        LXI     H,X
        LXI     D,ANSWER
        CALL    COPY
        POP     D
        RET
FAC1:   CALL    SUM
        MVI     A,')'
        CALL    ACCEPT
        RZ
        JMP     ECLOSE
FAC2:   CALL    FACTOR
        PUSH    D
        LXI     H,X
        CALL    NEGATE
        POP     D
        RET
FAC3:   CALL    FACTOR
        PUSH    D
        CALL    ROOT
        POP     D
        RET

WSQR:   DB      'SQR',0
WANS:   DB      'ANS',0

; JOIN: accept an operator, read what follows it, and do the operation.
; Meanwhile the left operand waits on the stack.
; Takes X, HL = the operation, BC = the routine that reads.

JOIN:   INX     D
        PUSH    H
        LXI     H,-SIZE
        DAD     SP
        SPHL                    ; room for X
        PUSH    B
        PUSH    D
        LXI     D,X
        CALL    COPY
        POP     D
        POP     H
        CALL    OBEY
        MOV     B,D
        MOV     C,E
        LXI     H,0
        DAD     SP
        XCHG
        PUSH    B
        LXI     H,Y
        CALL    COPY
        POP     D
        LXI     H,SIZE
        DAD     SP
        SPHL
        POP     H
        PUSH    D
        CALL    OBEY
        POP     D
        RET

; OBEY: the 8080 cannot call the address in HL, but it can call this.

OBEY:   PCHL
