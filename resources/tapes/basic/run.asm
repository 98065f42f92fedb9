; RUNNING
;
; A statement's routine is jumped to, not called, since FOR and GOSUB
; leave things on the stack.  It takes DE just past its token, may use
; every register, and most often ends by jumping to DONE.

; The statement RUN.

RUN:    CALL    FINISH
        CALL    UNWIND
        CALL    CLEAR
        LXI     D,TEXT

; BEGIN: run the line at DE.  STATE: run the statement at DE.

BEGIN:  LDAX    D
        ORA     A
        JZ      PROMPT
        CALL    HEADER
        SHLD    HERE
STATE:  CALL    HEED
        CALL    ATEND
        JZ      DONE
        CPI     TOKEN
        JC      LET             ; the word may be left out
        CPI     TFUNC
        JNC     ESYNTAX
        INX     D
        JMP     OBEY

; The statement REM: passes over the rest of the line.

REMARK: LDAX    D
        ORA     A
        JZ      DONE
        INX     D
        JMP     REMARK

; DONE: go on to the next statement.

DONE:   CALL    FINISH
        INX     D
        ORA     A
        JZ      BEGIN
        JMP     STATE

; The statement END.

CEASE:  CALL    FINISH
        JMP     PROMPT

; The statement IF: with THEN and statements, THEN and a line's number,
; or GOTO.

TEST:   CALL    EXPR
        CALL    SKIP
        CPI     TGOTO
        JZ      TST1
        MVI     A,TTHEN
        CALL    EXPECT
TST1:   MOV     A,H
        ORA     L
        JZ      REMARK
        CALL    SKIP
        CALL    DIGIT
        JC      STATE           ; or else on into GOTO

; The statement GOTO.

GOTO:   CALL    TARGET
        XCHG
        JMP     BEGIN

; TARGET: read the expression that ends a GOTO or a GOSUB.
; Returns HL = the line with that number.  Destroys A, BC.

TARGET: CALL    EXPR
        CALL    FINISH
        CALL    FIND
        RZ
        JMP     ENOLINE

; ATEND: see whether the statement ends here.
; Returns A = the next byte after blanks; zero set if it is 0 or ":".

ATEND:  CALL    SKIP
        ORA     A
        RZ
        CPI     ':'
        RET

; FINISH: insist that it does.  Returns A = 0 or ":".

FINISH: CALL    ATEND
        RZ
        JMP     ESYNTAX

; COMMA: accept a comma.
; Returns zero set if there was one.  Destroys A.

COMMA:  MVI     A,','
        JMP     ACCEPT

; EXPECT: insist on a character or a token.
; Takes A.  Destroys A.

EXPECT: CALL    ACCEPT
        RZ
        JMP     ESYNTAX
