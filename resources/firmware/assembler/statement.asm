; STATEMENTS
;
;       label:  operation  operand,operand  ; comment
;
; A label needs no colon if it starts in column 1, or stands before
; EQU, SET or MACRO.

; STMNT: assemble LINE.  Returns its bytes in BYTES and COUNT.
; Destroys all.

STMNT:  CALL    PARSE
        MOV     B,A
        LDA     NOTES
        ORA     A
        JNZ     STORE           ; between MACRO and ENDM
        LDA     SKIP
        ORA     A
        MOV     A,B
        JZ      STMN1
        CPI     KCOND           ; a false IF hides all else
        RNZ
        PCHL

STMN1:  STA     SHOWS
        PUSH    H
        CPI     KNAME
        PUSH    PSW
        CNZ     LABEL
        POP     PSW
        CPI     KINST
        RNZ                     ; to the routine that HL named
        POP     B
        JMP     INSTR

; PARSE: find the label and the operation.
; Returns TAG; A and HL as OPER gives them, even for a line with no
; operation or a bad one; and the operation as the token in hand.
; Destroys all.

PARSE:  LXI     H,LINE
PARS1:  CALL    AGAIN
        LXI     H,EOLN
        RZ                      ; nothing to do
        CPI     TNAME
        LXI     H,NOOP
        JNZ     PARS5
        LHLD    AFTER
        MOV     A,M
        CPI     ':'
        JZ      PARS3
        LDA     FIRST
        ORA     A
        JZ      PARS2           ; in column 1 it may be a name
        CALL    OPER
        RNC
        LDA     TAG+1
        ORA     A
        JNZ     PARS4           ; the line has its label already

PARS2:  LHLD    FIRST           ; look at the word that follows
        SHLD    TAG
        CALL    NEXT
        CPI     TNAME
        CZ      RWORD
        CPI     KNAME
        RZ                      ; EQU, SET or MACRO: this is its name
        LHLD    TAG
        CALL    AGAIN
        MOV     A,L
        LXI     H,0
        SHLD    TAG
        ORA     A
        JNZ     PARS4           ; not in column 1
        CALL    OPER
        RNC

PARS3:  LHLD    FIRST           ; a label, and perhaps not the first
        PUSH    H
        LDA     NOTES
        LXI     H,SKIP
        ORA     M
        CZ      LABEL           ; the one before it
        POP     H
        SHLD    TAG
        LHLD    AFTER
        MVI     A,':'           ; pass over a colon or two
        CMP     M
        JNZ     PARS1
        INX     H
        CMP     M
        JNZ     PARS1
        INX     H
        JMP     PARS1

PARS4:  LXI     H,BADEX         ; a word that is no operation
PARS5:  MVI     A,KPSEU
        RET

; NOOP: give up with error Q, for there are operands and no operation.

NOOP:   MVI     B,'Q'
        JMP     SYNTX

; OPER: look NAME up as an operation.  A macro hides an instruction of
; the same name, from its definition on.
; Returns A and HL as RWORD does, or carry set if it is no operation.
; A macro is a directive whose routine is INVOK, with USED = its flags.
; Destroys all.

OPER:   LXI     D,MACS
        CALL    FIND
        JC      OPER1
        MOV     A,M
        ANI     SEEN+VOID
        CPI     SEEN
        JNZ     OPER1
        SHLD    USED
        LXI     H,INVOK
        MVI     A,KPSEU
        RET
OPER1:  CALL    RWORD
        RC
        CPI     KREG
        CMC
        RET

; LABEL: give the line's label, if any, the value of $.  Destroys all.

LABEL:  LDA     TAG+1
        ORA     A
        RZ
        STA     SHOWS
        LHLD    HERE
        XRA     A
        JMP     DEFIN
