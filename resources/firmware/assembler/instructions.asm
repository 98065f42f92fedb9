; INSTRUCTIONS
;
; An opcode has up to two fields for registers, which the form of its
; row in WORDS names.  The form also has the length, 1 to 3.
;
;       bit     7 6 5 4 3 2 1 0
;                   - - -               INTO
;                   - -                 PAIR
;                         - - -         FROM

LENTH   EQU     03H
FROM    EQU     04H
INTO    EQU     08H
PAIR    EQU     10H
BORD    EQU     20H             ; only pair B or pair D will do
SLOT    EQU     40H             ; RST's number goes where INTO does
WHERE   EQU     80H             ; a port or a jump's goal: no sign

; INSTR: assemble an instruction.  It has its full length whatever is
; wrong with it, so that it can be patched.
; Takes B = its form, C = its opcode.  Destroys all.

INSTR:  LXI     H,0
        SHLD    BYTES
        SHLD    BYTES+1
        MOV     A,B
        ANI     LENTH
        STA     COUNT
        PUSH    B
        CALL    FIELD
        CALL    ADDC
        POP     B
        CALL    DATUM
        SHLD    BYTES+1
        JMP     EOLN

; FIELD: read an instruction's registers into its opcode.
; Takes B = its form, C = its opcode, and its mnemonic as the token in
; hand.  Returns C.  Destroys A, DE, HL.

FIELD:  CALL    NEXT
        MOV     A,B
        ANI     INTO+PAIR
        JZ      FIEL2
        CALL    REG
        MOV     A,B
        ANI     PAIR+BORD
        JZ      FIEL1
        ANI     BORD            ; pairs are 0, 2, 4 and 6
        MVI     A,001B
        JZ      FIEL0
        MVI     A,101B
FIEL0:  ANA     L
        MVI     A,'R'
        CNZ     ERROR
FIEL1:  MOV     A,L
        RLC
        RLC
        RLC
        ORA     C
        MOV     C,A
FIEL2:  MOV     A,B
        ANI     FROM
        RZ
        MOV     A,B
        ANI     INTO
        CNZ     COMMA
        CALL    REG
        MOV     A,L
        ORA     C
        MOV     C,A
        CPI     (HLT)           ; which is where MOV M,M would be
        RNZ
        MVI     A,'R'
        JMP     ERROR

; REG: read a register, which is any expression from 0 to 7.
; Takes B = the form.  Returns L.  Destroys A, DE, H.

REG:    PUSH    B
        CALL    EXPR
        MOV     A,L
        ANI     0F8H
        ORA     H
        ORA     B
        POP     B
        RZ
        MVI     L,0
        MOV     A,B
        ANI     SLOT
        JNZ     RANGE
        MVI     A,'R'
        JMP     ERROR

; DATUM: read the byte or word that follows the opcode, if any.
; Takes B = the form.  Returns HL.  Destroys all.

DATUM:  MOV     A,B
        ANI     2               ; set in lengths 2 and 3
        RZ
        MOV     A,B
        ANI     INTO+PAIR
        CNZ     COMMA
        MOV     A,B
        ANI     WHERE+LENTH
        CPI     3
        JZ      EXPR            ; any word
        JC      BYTE
        CPI     WHERE+3
        JZ      ADDR
        CALL    EXPR            ; a port
        MOV     A,H
        ORA     B
        RZ
        JMP     RANGE

; ADDR: read an address.  One that is not from 0 to 65535 is error A.
; Returns HL.  Destroys all.

ADDR:   CALL    EXPR
        INR     B
        CZ      RANGE
        LDA     FAULT           ; a number too large has left a V too
        CPI     'V'
        RNZ
        MVI     A,'A'
        STA     FAULT
        RET

; BYTE: read a byte, with or without sign.  Returns L.  Destroys all.

BYTE:   CALL    EXPR
        MOV     A,H
        CMP     B               ; the high byte must be all sign
        RZ
RANGE:  MVI     A,'V'
        JMP     ERROR
