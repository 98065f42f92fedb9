; STARTING, AND THE PROMPT

BATCH   EQU     00000010B       ; the console's field, in batch

; COLD: start with no program.  WARM: keep it.

COLD:   LXI     SP,LINE+WIDTH   ; a stack, until the true one is found
        CALL    ERASE
WARM:   LXI     SP,LINE+WIDTH
        CALL    MEMCK
        MOV     H,B
        MOV     L,A
        SHLD    TOP
        SPHL
        CALL    CLEAR
        CALL    FORGET
        LXI     H,HELLO
        CALL    GREET
        CALL    FFREE
        CALL    DECIMAL
        LXI     H,BYTES
        CALL    PRINT
        CALL    INVITE
        CALL    STIR
        JMP     PRM1

HELLO:  DB      'BASIC, ',0
BYTES:  DB      ' BYTES FREE',0

; PROMPT: read a line.  One with a number is stored, and any other is
; run at once, as line 0.  May be jumped to from any depth of calls.

PROMPT: CALL    INVITE
PRM1:   CALL    UNWIND
        CALL    GETLN
        JC      PROMPT
        CALL    SKIP
        CALL    DIGIT
        JC      PRM2
        CALL    LINENO
        CALL    ENTER
        JMP     PROMPT
PRM2:   CALL    PACK
        LXI     D,CODE
        JMP     BEGIN

; INVITE: print the prompt.  Destroys A.

INVITE: CALL    FRESH
        MVI     A,'>'
        JMP     TYPE

; UNWIND: leave every line, loop and subroutine.
; Destroys BC, HL.

UNWIND: POP     B
        LHLD    TOP
        SPHL
        LXI     H,0
        SHLD    HERE
        PUSH    H               ; marks the bottom: see loops.asm
        PUSH    B
        RET

; STIR: seed RND with the time until the first key.  In batch CSTS never
; sees one.
; Destroys A, HL.

STIR:   CALL    IOCHK
        ANI     CMASK
        CPI     BATCH
        RZ
STR1:   INX     H
        CALL    CSTS
        ORA     A
        JZ      STR1
        JMP     SOW

; The statements BYE and NEW.

BYE:    CALL    FINISH
        JMP     MONIT

NEW:    CALL    FINISH
        CALL    ERASE
        JMP     PROMPT
