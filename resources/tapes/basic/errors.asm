; ERRORS
;
; Each may be jumped to from any depth.  It calls FAIL, so that the
; return address is that of its message.

ESYNTAX:
        CALL    FAIL
        DB      'SYNTAX ERROR',0
ECLOSE: CALL    FAIL
        DB      'MISSING )',0
EQUOTE: CALL    FAIL
        DB      'MISSING "',0
ELARGE: CALL    FAIL
        DB      'NUMBER TOO LARGE',0
EZERO:  CALL    FAIL
        DB      'DIVISION BY ZERO',0
ERANGE: CALL    FAIL
        DB      'VALUE OUT OF RANGE',0
ENOLINE:
        CALL    FAIL
        DB      'NO SUCH LINE',0
ERETURN:
        CALL    FAIL
        DB      'RETURN WITHOUT GOSUB',0
ENEXT:  CALL    FAIL
        DB      'NEXT WITHOUT FOR',0
EFOR:   CALL    FAIL
        DB      'FOR WITHOUT NEXT',0
ENODIM: CALL    FAIL
        DB      'ARRAY WITHOUT DIM',0
ETWICE: CALL    FAIL
        DB      'SECOND DIM',0
ESUBS:  CALL    FAIL
        DB      'BAD SUBSCRIPT',0
EMEMORY:
        CALL    FAIL
        DB      'OUT OF MEMORY',0
EINUSE: CALL    FAIL
        DB      'ADDRESS IN USE',0
ELINE:  CALL    FAIL
        DB      'BAD LINE NUMBER',0
ELONG:  CALL    FAIL
        DB      'LINE TOO LONG',0
ETAPE:  CALL    FAIL
        DB      'NO TAPE',0
EBREAK: CALL    FAIL
        DB      'BREAK',0
ESTOP:  CALL    FAIL
        DB      'STOP',0

; FAIL: print the message and the line's number, and go to the prompt.

FAIL:   CALL    FRESH
        POP     H
        CALL    PRINT
        LHLD    HERE
        MOV     A,H
        ORA     L
        JZ      PROMPT
        XCHG
        LXI     H,WHERE
        CALL    PRINT
        XCHG
        CALL    DECIMAL
        JMP     PROMPT

WHERE:  DB      ' IN ',0
