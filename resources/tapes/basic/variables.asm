; VARIABLES AND ARRAYS
;
; VARS has a word for each letter.  So has ARRAYS: 0 until the letter's
; DIM, and then the address of its highest subscript, which the elements
; follow.

; The statement LET.

LET:    CALL    PLACE
        CALL    ASSIGN
        JMP     DONE

; ASSIGN: read "=" and an expression, and store its value.
; Takes HL = where.  Destroys A, BC, HL.

ASSIGN: PUSH    H
        MVI     A,TEQUAL
        CALL    EXPECT
        CALL    EXPR
        XCHG
        XTHL
        CALL    STORE
        POP     D
        RET

; LETTER: accept a letter.
; Returns A = 0 for A, 1 for B and so on; or carry set if there is none.

LETTER: CALL    SKIP
        SUI     'A'
        CPI     26
        CMC
        RC
        INX     D
        RET

; SCALAR: insist on a letter.
; Returns HL = its variable's address.  Destroys A.

SCALAR: CALL    LETTER
        JC      ESYNTAX
        ADD     A
        LXI     H,VARS
        JMP     INDEX

; PLACE: read a variable, or an element of an array.
; Returns HL = its address.  Destroys A, BC.

PLACE:  CALL    SCALAR
        CALL    SKIP
        CPI     '('
        RNZ
        LXI     B,ARRAYS-VARS
        DAD     B
        CALL    FETCH
        MOV     A,H
        ORA     L
        JZ      ENODIM
        PUSH    H
        CALL    GROUP
        XCHG
        XTHL                    ; DE = the subscript, HL = the array
        MOV     A,M
        SUB     E
        INX     H
        MOV     A,M
        SBB     D
        JC      ESUBS           ; a negative one looks very large
        INX     H
        DAD     D
        DAD     D
        POP     D
        RET

; The statement DIM.

DIM:    CALL    SCALAR
        LXI     B,ARRAYS-VARS
        DAD     B
        PUSH    H
        CALL    FETCH
        MOV     A,H
        ORA     L
        JNZ     ETWICE
        CALL    GROUP
        XCHG
        XTHL
        PUSH    H
        CALL    CARVE
        XCHG
        POP     H
        CALL    STORE
        POP     D
        CALL    COMMA
        JZ      DIM
        JMP     DONE

; CARVE: make an array of zeros at AEND.
; Takes DE = its highest subscript.  Returns HL = the array.
; Destroys A, BC, DE.

CARVE:  MOV     A,D
        ORA     A
        JM      ESUBS
        LHLD    AEND
        PUSH    H
        LXI     B,4             ; the highest subscript, and element 0
        DAD     B
        DAD     D
        DAD     D
        JC      EMEMORY
        CALL    ROOM
        SHLD    AEND
        XTHL
        CALL    STORE
        POP     D
        PUSH    H
        INX     H
        INX     H
        CALL    ZERO
        POP     H
        RET

; CLEAR: make every variable 0, and forget the arrays.
; Destroys A, HL.

CLEAR:  PUSH    D
        LHLD    PEND
        SHLD    AEND
        LXI     H,VARS
        LXI     D,ARRAYS+2*26
        CALL    ZERO
        POP     D
        RET
