; A logical=physical: ASSIGN A DEVICE (section 4.2.1)
;
; Only the first letter of each name counts.  Appendix C writes a comma
; for the equals sign, so either will do.

ACMD:   CALL    INITIAL
        LXI     H,DEVICES
        MVI     C,4
ASN1:   CMP     M               ; find the logical device's row
        INX     H
        JZ      ASN2
        LXI     D,5
        DAD     D
        DCR     C
        JNZ     ASN1
        JMP     ERROR
ASN2:   CALL    KEY             ; pass the rest of its name
        CPI     CR
        JZ      ERROR
        CPI     ','
        JZ      ASN3
        CPI     '='
        JNZ     ASN2
ASN3:   MOV     D,M             ; D = the mask of its field
        CALL    INITIAL
        MOV     C,A
        XRA     A
ASN4:   MOV     E,A             ; E = 0, 1, 2 or 3 in every field
        INX     H
        MOV     A,M
        CMP     C
        JZ      ASN5
        MOV     A,E
        ADI     01010101B
        JNC     ASN4
        JMP     ERROR
ASN5:   CALL    KEY             ; pass the rest of that name too
        CPI     CR
        JNZ     ASN5
        LXI     H,IOBYTE
        MOV     A,M
        XRA     E               ; the bits that differ,
        ANA     D               ;   in this field alone,
        XRA     M               ;   are turned over
        MOV     M,A
        JMP     PROMPT

; A row for each logical device: its letter, its field, and the letters
; of its four physical devices.

DEVICES:
        DB      'C',CMASK,'TCB1'
        DB      'R',RMASK,'TP12'
        DB      'P',PMASK,'TP12'
        DB      'L',LMASK,'TC12'

; INITIAL: read the first key that is not a blank.
; Returns A.

INITIAL:
        CALL    KEY
        CPI     ' '
        JZ      INITIAL
        RET
