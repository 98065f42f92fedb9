; DIRECTIVES
;
; Each routine takes the directive as the token in hand, and destroys
; all.  MACRO and ENDM are in definition.asm.

; DODB: bytes and strings.

DODB:   CALL    NEXT
DODB1:  CALL    WHOLE
        JC      DODB2
        CALL    BYTE
        MOV     C,L
        CALL    ADDC
DODB2:  CALL    ITEM
        JNZ     DODB1
        RET

; DODW: words, low byte first.

DODW:   CALL    NEXT
DODW1:  CALL    EXPR
        CALL    ADDW
        CALL    ITEM
        JNZ     DODW1
        RET

; ITEM: count the bytes of the list so far.  Returns as OTHER does.

ITEM:   LDA     FILL
        STA     COUNT
        JMP     OTHER

; DODS: room, with nothing put in it.

DODS:   CALL    SOLE
        XCHG
        LHLD    HERE
        DAD     D
        SHLD    HERE
        RNC
        JMP     WRAP

; DOORG: a new value for $.

DOORG:  CALL    SOLE
        SHLD    HERE
        SHLD    SHOWN
        XRA     A
        STA     BEYND
        RET

; SOLE: read a directive's one operand, from 0 to 65535.  Returns HL.

SOLE:   CALL    NEXT
        CALL    EXPR
        INR     B
        DCR     B
        CNZ     RANGE
        JMP     EOLN

; DOEQU: name a value once; DOSET, as often as need be.  A value that
; rests on a later line is VOID until the next pass.

DOEQU:  MVI     A,SEEN
        JMP     DOSE1
DOSET:  MVI     A,VARY
DOSE1:  PUSH    PSW
        CALL    NEXT
        CALL    EXPR
        CALL    EOLN
        SHLD    SHOWN
        MOV     A,B
        ANI     MINUS
        POP     B
        ORA     B
        MOV     B,A
        LDA     VAGUE
        ORA     B
        JMP     DEFIN

; DOIF: assemble up to ELSE or ENDIF only if the operand is not 0.
; Within a false IF, IFs are only counted, to find the matching ENDIF.

DOIF:   LXI     H,SKIP
        MOV     A,M
        ORA     A
        JNZ     DOIF1
        LXI     H,IFS
        CALL    DOIF1
        CALL    NEXT
        CALL    EXPR
        CALL    EOLN
        MOV     A,H
        ORA     L
        RNZ
        LXI     H,SKIP
DOIF1:  INR     M
        RNZ
        DCR     M
        JMP     DEEP

; DOELS: turn the innermost IF about.

DOELS:  CALL    INNER
        RNC
        XRI     1
        MOV     M,A
        JMP     BARE

; DOFI: ENDIF.

DOFI:   CALL    INNER
        DCR     M
        RNC
        MVI     M,0
        LXI     H,IFS
        DCR     M

; BARE: the directive has no operand.

BARE:   CALL    NEXT
        JMP     EOLN

; INNER: find the IF to which an ELSE or ENDIF belongs.  None is error
; N.  Returns HL = SKIP and A = its count, with carry set unless that
; IF is itself being skipped.

INNER:  LDA     IFS
        ORA     A
        JZ      NEST
        LXI     H,SKIP
        MOV     A,M
        CPI     2
        RET

; DOEND: the last line, with the start address if the program has one.

DOEND:  MVI     A,'N'
        STA     ENDED
        LXI     H,IFS
        INR     M
        DCR     M
        CNZ     ERROR
        CALL    NEXT
        RZ
        CALL    ADDR
        SHLD    ENTRY
        SHLD    SHOWN
        JMP     EOLN

; DOTTL: TITLE.  The listing has no pages, so the line is its own title.

DOTTL:  XRA     A
        STA     SHOWS
        RET
