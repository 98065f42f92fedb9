; A DECIMAL CALCULATOR
;
; Twenty digits on each side of the point, with + - * /, brackets, SQR
; and ANS, the last answer.  Start it with G100; BYE leaves.
;
; It never works in binary, so .1 is exact.  A byte holds two decimal
; digits, and DAA carries between them.

        INCLUDE ../../firmware/system.asm

KEY     EQU     CI              ; for GETLN

        ORG     100H

        LXI     SP,100H
        CALL    MEMCK
        MOV     H,B
        MOV     L,A
        SHLD    TOP
        LXI     H,ANSWER
        CALL    CLEAR
        LXI     H,HELLO
        CALL    GREET

PROMPT: LHLD    TOP
        SPHL
        CALL    FRESH
        MVI     A,'>'
        CALL    TYPE
        CALL    GETLN
        JC      PROMPT
        CALL    SKIP
        ORA     A
        JZ      PROMPT
        LXI     H,WBYE
        CALL    MATCH
        JZ      MONIT
        CALL    SUM
        CALL    SKIP
        ORA     A
        JNZ     ESIGN
        LXI     H,ANSWER
        LXI     D,X
        CALL    COPY
        CALL    SHOW
        JMP     PROMPT

HELLO:  DB      'CALCULATOR: + - * / ( ) SQR ANS BYE',0
WBYE:   DB      'BYE',0

; The errors may be jumped to from any depth.  Each calls FAIL, so that
; the return address is that of its message.

ENUMB:  CALL    FAIL
        DB      'NUMBER EXPECTED',0
ESIGN:  CALL    FAIL
        DB      'OPERATOR EXPECTED',0
ECLOSE: CALL    FAIL
        DB      'MISSING )',0
ELARGE: CALL    FAIL
        DB      'TOO LARGE',0
EZERO:  CALL    FAIL
        DB      'DIVISION BY ZERO',0
EROOT:  CALL    FAIL
        DB      'ROOT OF A NEGATIVE',0

FAIL:   POP     H
        CALL    PRINT
        JMP     PROMPT

        INCLUDE registers.asm
        INCLUDE arithmetic.asm
        INCLUDE formula.asm
        INCLUDE figures.asm
        INCLUDE ../common/print.asm
        INCLUDE ../common/line.asm
        INCLUDE ../common/scan.asm

X:      DS      SIZE            ; the right operand, and every result
Y:      DS      SIZE            ; the left operand
FEED:   DS      SIZE            ; gives up its digits from the top
TALLY:  DS      SIZE            ; a growing product, or a remainder
ANSWER: DS      SIZE
TOP:    DS      2               ; of memory, where the stack starts
LINE:   DS      WIDTH+1

        END
