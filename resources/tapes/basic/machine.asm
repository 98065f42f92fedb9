; MEMORY AND PORTS
;
; IN and OUT have their port in the instruction, so to reach any port a
; program must alter itself.

; The functions PEEK and INP.  They return HL, and destroy A and BC.

FPEEK:  CALL    GROUP
        MOV     L,M
        MVI     H,0
        RET

FINP:   CALL    GROUP
        CALL    BYTE
        STA     FIN1+1
FIN1:   IN      0
        MOV     L,A
        RET

; The statement OUT.

OUTPUT: CALL    EXPR
        CALL    BYTE
        STA     OUT1+1
        CALL    DATUM
OUT1:   OUT     0
        JMP     DONE

; The statement POKE.  It refuses the monitor's first 16 bytes, and all
; from 0100H to the end of TOP's page, where the monitor keeps the rest.

POKE:   CALL    EXPR
        PUSH    H
        CALL    DATUM
        POP     H
        MOV     B,A
        LDA     TOP+1
        CMP     H
        JC      POK1
        MOV     A,H
        ORA     A
        JNZ     EINUSE
        MOV     A,L
        CPI     10H
        JC      EINUSE
POK1:   MOV     M,B
        JMP     DONE

; DATUM: read the comma and the byte that end a statement.
; Returns A.  Destroys BC, HL.

DATUM:  MVI     A,','
        CALL    EXPECT
        CALL    EXPR
        CALL    FINISH          ; and on into BYTE

; BYTE: insist that HL is from 0 to 255.  Returns A = L.

BYTE:   MOV     A,H
        ORA     A
        JNZ     ERANGE
        MOV     A,L
        RET
