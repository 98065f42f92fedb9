; EXPRESSIONS
;
; A value is 16 bits in HL and a sign in B: 0, or 0FFH below zero.  The
; sign is what lets DB -1 pass while DB NOT 0 does not.
;
; The method is precedence climbing.  CLIMB reads a term, then takes
; every operator that outranks the one on its left, and calls itself
; for that operator's right side.

; EXPR: read an expression.  A name with no value counts as 0, and
; sets VAGUE.  Returns B and HL.  Destroys all.

EXPR:   MVI     C,KOR-1

; CLIMB: as EXPR, but stop at an operator of rank C or less.

CLIMB:  LXI     H,-BRINK
        DAD     SP              ; no carry if SP is below BRINK
        JNC     DEEP
        PUSH    B
        CALL    TERM
CLIM1:  POP     D
        MOV     C,E
        PUSH    H
        PUSH    B
        CALL    INFIX
        XCHG
        POP     B
        POP     H
        CMP     C
        RC
        RZ
        PUSH    B
        CALL    APPLY
        JMP     CLIM1

; APPLY: read an operator's right side, and do the operation.
; Takes the left side in B and HL, A = the rank, DE = the routine.
; Returns B and HL.  Destroys all.

APPLY:  PUSH    D
        PUSH    H
        PUSH    B
        MOV     C,A
        CALL    NEXT
        CALL    CLIMB
        XCHG
        MOV     A,B
        POP     B
        MOV     C,A
        POP     H
        RET                     ; to the routine, which returns for us

; INFIX: as MEANS, but A = 0 unless the token joins two values.

INFIX:  CALL    MEANS
        CPI     KNOT
        JZ      INFI1
        CPI     KOR
        RNC
INFI1:  XRA     A
        RET

; MEANS: is the token in hand a reserved word or an operator?
; Returns A and HL as RWORD does.  Destroys BC, DE.

MEANS:  LDA     TOKEN
        CPI     TNAME
        JZ      RWORD
        MOV     B,A
        LXI     H,SIGNS-4
MEAN1:  LXI     D,4
        DAD     D
        MOV     A,M
        ORA     A
        RZ
        CMP     B
        JNZ     MEAN1
        INX     H
        JMP     ROW

SIGNS:  DB      '+',KSUM
        DW      OPADD
        DB      '-',KSUM
        DW      OPSUB
        DB      '*',KPROD
        DW      OPMUL
        DB      '/',KPROD
        DW      OPDIV
        DB      0

; TERM: read one value, with any + or - or NOT before it.
; Takes C as CLIMB does.  Returns B and HL.  Destroys all.

TERM:   PUSH    B
        CALL    MEANS
        POP     B
        MVI     B,0
        CPI     KREG
        JC      TERM2
        JZ      NEXT            ; a register: HL is its number
        CPI     KSUM
        JZ      TERM1
        CPI     KNOT
        JNZ     BADEX
TERM1:  XCHG                    ; as though 0 stood on its left
        LXI     H,0
        CMP     C
        JNC     APPLY
        MOV     A,C
        JMP     APPLY

TERM2:  LDA     TOKEN
        LXI     H,NEXT          ; each of these returns through NEXT
        PUSH    H
        CPI     TNAME
        JZ      SYMBL
        CPI     TNUMB
        JZ      NUMBR
        CPI     TTEXT
        JZ      PACK
        LHLD    HERE
        CPI     '$'
        RZ
        CPI     '('
        JNZ     GAP
        CALL    NEXT
        CALL    INSID
        LDA     TOKEN
        CPI     ')'
        RZ
        ORA     A
        JZ      UNBAL
        CPI     ','
        JZ      UNBAL
        JMP     BADEX

; INSID: read what stands in parentheses.  An instruction there gives
; its opcode, and may leave out its byte or word.  But a label may have
; an instruction's name, as in (OUT+1).
; Returns B and HL.  Destroys all.

INSID:  CALL    MEANS
        CPI     KINST
        JNZ     EXPR
        PUSH    H
        LHLD    FIRST           ; look at the token that follows
        PUSH    H
        CALL    NEXT
        MOV     C,A
        PUSH    B
        CALL    INFIX
        POP     D
        MOV     D,A
        POP     H
        CALL    AGAIN
        POP     B
        MOV     A,D
        ORA     A
        JNZ     EXPR            ; an operator
        MOV     A,E
        CPI     ')'
        JNZ     INSI1
        MOV     A,B             ; a name alone
        ANI     FROM+INTO+PAIR
        JNZ     EXPR
        PUSH    B
        CALL    LOOK
        POP     B
        JNC     EXPR            ; there is such a symbol
INSI1:  CALL    FIELD
        PUSH    B
        LDA     TOKEN
        CPI     ')'
        CNZ     DATUM
        POP     H
        MVI     H,0
        MOV     B,H
        RET
