; EXPRESSIONS
;
; Each routine here returns HL = the value, and destroys A and BC.

; EXPR: read a whole expression.
; CLIMB: read only as far as an operator whose rank is B or less.  So in
; 1-2*3+4 the "-" has CLIMB read its right side, which takes in the "*"
; but leaves the "+".

EXPR:   MVI     B,0
CLIMB:  PUSH    B
        CALL    OPERAND
        POP     B
CLM1:   CALL    SKIP
        SUI     TOPER
        CPI     TTHEN-TOPER
        RNC
        PUSH    H
        LXI     H,RANKS
        CALL    INDEX
        MOV     A,B
        CMP     M
        MOV     A,M
        POP     H
        RNC
        PUSH    B
        PUSH    H
        MOV     B,A
        LDAX    D
        INX     D
        PUSH    PSW
        CALL    CLIMB
        POP     PSW
        XCHG
        XTHL                    ; HL = the left side, DE = the right
        CALL    OBEY
        POP     D
        POP     B
        JMP     CLM1

; OPERAND: read a number, a variable, a function or a bracket, with any
; signs before it.

OPERAND:
        CALL    SKIP
        CPI     TOKEN
        JNC     OPD1
        CPI     '('
        JZ      GROUP
        CALL    DIGIT
        JNC     LITERAL
        CALL    PLACE
        JMP     FETCH
OPD1:   INX     D
        CPI     TFUNC
        JC      ESYNTAX
        CPI     TOPER
        JC      OBEY
        CPI     TPLUS
        JZ      OPERAND
        CPI     TMINUS
        JNZ     ESYNTAX
        CALL    OPERAND
        JMP     NEGATE

; GROUP: read an expression in brackets.

GROUP:  MVI     A,'('
        CALL    EXPECT
        CALL    EXPR
        MVI     A,')'
        CALL    ACCEPT
        RZ
        JMP     ECLOSE

; LITERAL: read a run of digits.

LITERAL:
        CALL    NUMBER
        RNC
        JMP     ELARGE
