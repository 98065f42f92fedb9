; LOOPS AND SUBROUTINES
;
; Each that is under way has a frame of words on the 8080's own stack.
; The top word tells which kind, for no variable is in page 0:
;
;       FOR     the variable's address, STRIDE, LIMIT, HERE, DE
;       GOSUB   1, HERE, DE
;       bottom  0

FRAME   EQU     10              ; a FOR's bytes

; The statement GOSUB.

GOSUB:  CALL    DEEPER
        CALL    TARGET
        PUSH    D
        XCHG
        LHLD    HERE
        PUSH    H
        LXI     H,1
        PUSH    H
        JMP     BEGIN

; The statement RETURN.  It ends any loops that the subroutine began.

RETURN: CALL    FINISH
RET1:   POP     B
        MOV     A,B
        ORA     A
        JZ      RET2
        LXI     H,FRAME-2
        DAD     SP
        SPHL
        JMP     RET1
RET2:   ORA     C
        JZ      ERETURN
        POP     H
        SHLD    HERE
        POP     D
        JMP     DONE

; The statement FOR.  An old loop on the same variable is given up, so a
; program may jump out of a loop as often as it likes.

FOR:    CALL    SCALAR
        SHLD    COUNTER
        CALL    ASSIGN
        MVI     A,TTO
        CALL    EXPECT
        CALL    EXPR
        SHLD    LIMIT
        LXI     H,1
        MVI     A,TSTEP
        CALL    ACCEPT
        CZ      EXPR
        SHLD    STRIDE
        CALL    FINISH
        CALL    SEEK
        JNZ     FOR1
        LXI     B,FRAME
        DAD     B
        SPHL
FOR1:   CALL    PAST
        JC      BYPASS
        CALL    DEEPER

; LOOP: push a FOR's frame, and run its body from DE.

LOOP:   PUSH    D
        LHLD    HERE
        PUSH    H
        LHLD    LIMIT
        PUSH    H
        LHLD    STRIDE
        PUSH    H
        LHLD    COUNTER
        PUSH    H
        JMP     DONE

; The statement NEXT.  With no variable it means the innermost loop.

NEXT:   POP     H
        PUSH    H
        CALL    ATEND
        CNZ     SCALAR
        SHLD    COUNTER
        CALL    FINISH
        CALL    SEEK
        JNZ     ENEXT
        SPHL
        POP     H
        POP     H
        SHLD    STRIDE
        POP     H
        SHLD    LIMIT
        CALL    ADVANCE
        CNC     PAST
        POP     H
        POP     B
        JC      DONE
        SHLD    HERE
        MOV     D,B
        MOV     E,C
        JMP     LOOP

; BYPASS: go on after the NEXT of a loop that is not to run even once.
; B counts the loops that are open.

BYPASS: MVI     B,1
        LHLD    HERE
BYP1:   LDAX    D
        INX     D
        ORA     A
        JZ      BYP3
        CPI     TFOR
        JNZ     BYP2
        INR     B
BYP2:   CPI     TNEXT
        JNZ     BYP1
        DCR     B
        JNZ     BYP1
        SHLD    HERE
        CALL    LETTER
        JMP     DONE
BYP3:   LDAX    D
        ORA     A
        JZ      EFOR
        CALL    HEADER
        JMP     BYP1

; SEEK: look for COUNTER's loop, within this subroutine.
; Returns zero set if there is one, and HL = its frame.  Destroys A, BC.

SEEK:   LXI     H,2             ; past SEEK's own return address
        DAD     SP
        LXI     B,FRAME
SEK1:   INX     H
        MOV     A,M
        DCX     H
        CPI     1
        RC
        LDA     COUNTER         ; low bytes tell 26 variables apart
        CMP     M
        RZ
        DAD     B
        JMP     SEK1

; ADVANCE: add STRIDE to the loop's variable.
; Returns carry set, and leaves it, if it would overflow; that is past
; any limit.  Destroys A, HL.

ADVANCE:
        PUSH    D
        LHLD    STRIDE
        XCHG
        LHLD    COUNTER
        CALL    FETCH
        CALL    SUM
        XCHG
        LHLD    COUNTER
        CNC     STORE
        POP     D
        RET

; PAST: returns carry set if the loop's variable has passed LIMIT.
; Destroys A, HL.

PAST:   PUSH    D
        LHLD    COUNTER
        CALL    FETCH
        XCHG
        LHLD    LIMIT
        LDA     STRIDE+1
        ORA     A
        JP      PST1
        XCHG
PST1:   CALL    ORDER
        POP     D
        RET
