; NUMBERS, TO AND FROM TEXT

; READ: accept digits, with or without a point.  They are shifted in as
; a whole number, with noughts after them to make twenty places.
; Takes DE = the text, and moves it on.  Returns X.  Destroys A, BC, HL.

READ:   CALL    DIGIT
        JNC     RED1
        LDAX    D
        CPI     '.'
        JNZ     ENUMB
        INX     D
        CALL    DIGIT           ; a point alone is no number
        JC      ENUMB
        DCX     D
RED1:   LXI     H,X
        CALL    CLEAR
RED2:   CALL    DIGIT
        JC      RED3
        INX     D
        LXI     H,X
        CALL    SHIFT
        LDA     X+PART
        ORA     A
        JZ      RED2
        JMP     ELARGE
RED3:   LDAX    D
        CPI     '.'
        JNZ     RED4
        INX     D
RED4:   MVI     B,2*PART
RED5:   PUSH    B
        CALL    PLACE
        LXI     H,X
        CALL    SHIFT
        POP     B
        DCR     B
        JNZ     RED5
RED6:   CALL    PLACE           ; any further places are dropped
        JNC     RED6
        RET

; PLACE: accept a digit, if there is one.
; Takes DE.  Returns A = its value; or 0, with carry set.

PLACE:  CALL    DIGIT
        INX     D
        RNC
        DCX     D
        MVI     A,0
        RET

; SHOW: print X, with no noughts that are not needed.
; Destroys every register, and X, FEED and TALLY.

SHOW:   LXI     H,X
        CALL    UNSIGN
        MVI     A,'-'
        CNZ     TYPE
        LXI     D,X
        CALL    STOKE
        MVI     E,2*PART        ; E = whole digits still in FEED
SHO1:   CALL    DRAW
        DCR     E
        JZ      SHO2
        ORA     A
        JZ      SHO1
SHO2:   CALL    FIGURE
        DCR     E
        JM      SHO3
        CALL    DRAW
        JMP     SHO2
SHO3:   CALL    SPENT
        RZ
        MVI     A,'.'
        CALL    TYPE
SHO4:   CALL    DRAW
        CALL    FIGURE
        CALL    SPENT
        JNZ     SHO4
        RET

; SPENT: returns zero set if FEED has only noughts left.
; Destroys A, B, HL.

SPENT:  LXI     H,FEED
        MVI     B,SIZE
        JMP     BLANK

; FIGURE: print the digit in A.  Destroys A.

FIGURE: ADI     '0'
        JMP     TYPE
