; THE STORED PROGRAM
;
; Packed lines lie end to end from TEXT, in order of their numbers.  A
; length of 0 ends them.

; LINENO: accept the number of a line that is being entered.
; Takes DE.  Returns it in HERE.  Destroys A, BC, HL.

LINENO: CALL    NUMBER
        JC      ELINE
        MOV     A,H
        ORA     L
        JZ      ELINE
        SHLD    HERE
        RET

; ENTER: put a line in the program, in place of any with its number.  A
; number alone deletes.  If there is no room, nothing changes.
; Takes HERE, DE = the rest of the line.  Destroys A, BC, DE, HL.

ENTER:  CALL    PACK
        LXI     D,CODE+3
        CALL    SKIP
        ORA     A
        JNZ     ENT1
        STA     CODE            ; the new line has no length
ENT1:   LHLD    HERE
        CALL    FIND
        PUSH    H               ; its place
        LXI     B,0
        JNZ     ENT2
        MOV     C,M
ENT2:   DAD     B
        PUSH    H               ; the lines after it
        LDA     CODE
        SUB     C
        MOV     E,A
        SBB     A
        MOV     D,A             ; DE = how far they move, with a sign
        LHLD    PEND
        MOV     B,H
        MOV     C,L
        DAD     D
        CALL    ROOM
        SHLD    PEND
        POP     H
        MOV     A,C
        SUB     L
        MOV     C,A
        MOV     A,B
        SBB     H
        MOV     B,A             ; BC = their bytes
        XCHG
        DAD     D
        XCHG
        CALL    MOVE
        POP     D
        LXI     H,CODE
        MOV     C,M
        CALL    MOVE
        JMP     CLEAR           ; the arrays lay just past the lines

; ERASE: forget the program and its variables.
; Destroys A, HL.

ERASE:  LXI     H,TEXT
        MVI     M,0
        INX     H
        SHLD    PEND
        JMP     CLEAR

; FIND: look for a line.
; Takes HL = its number.  Returns HL = the first line with that number
; or a higher, or the end; zero set if it is the one.  Destroys A, BC.

FIND:   PUSH    D
        XCHG
        LXI     H,TEXT
        LXI     B,0
FND1:   DAD     B
        MOV     A,M
        CPI     1
        JC      FND2
        MOV     C,A
        INX     H
        MOV     A,M
        SUB     E
        INX     H
        MOV     A,M
        SBB     D
        DCX     H
        DCX     H
        JC      FND1
        JNZ     FND2
        INX     H
        MOV     A,M
        DCX     H
        CMP     E
FND2:   POP     D
        RET

; The statement LIST [FIRST][,[LAST]].

LIST:   LXI     H,0
        CALL    BOUND
        PUSH    H
        MOV     A,H
        ORA     L
        JNZ     LST1
        DCX     H               ; no first line, so no last
LST1:   CALL    COMMA
        JNZ     LST2
        LXI     H,0FFFFH
        CALL    BOUND
LST2:   SHLD    LIMIT
        CALL    FINISH
        CALL    FRESH
        POP     H
        PUSH    D
        CALL    FIND
        XCHG
LST3:   LDAX    D
        ORA     A
        JZ      LST4
        PUSH    D
        CALL    HEADER
        XCHG
        LHLD    LIMIT
        CALL    COMPARE
        POP     D
        JC      LST4
        CALL    HEED
        CALL    SPELL
        CALL    PRINT
        CALL    CRLF
        JMP     LST3
LST4:   POP     D
        JMP     DONE

; BOUND: accept a number, if there is one.
; Returns HL = the number, or HL as it was.  Destroys A, BC.

BOUND:  CALL    SKIP
        CALL    DIGIT
        RC
        JMP     LITERAL
