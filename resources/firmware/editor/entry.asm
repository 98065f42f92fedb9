; TYPING A COMMAND STRING (section 5.2)

; ENTER: collect keys, just past the text, up to two ESCs in a row.
; Then move the string to the top of memory, out of the text's way.
; The second ESC is stored as NUL, which marks the end.
; Returns CURSOR at its start.  Destroys all.

ENTER:  LHLD    TEND
        LXI     D,RESERVE
        DAD     D
        XCHG
        LHLD    FULL
        CALL    HIGHER
        XCHG                    ; DE = where the string must stop
        LHLD    TEND
ENT1:   CALL    GETKEY
        MOV     C,A
        CPI     RUBOUT
        JZ      ENT3
        CPI     ESC
        JZ      ENT4
        CALL    COMPARE
        JNC     ENT2
        CALL    ACCEPT
        MOV     A,C
        CPI     CR
        MVI     C,LF
        CZ      ACCEPT
        JMP     ENT1

ENT2:   MVI     A,BELL          ; no room for the key
        STA     REFUSED
        CALL    TYPE
        JMP     ENT1

ENT3:   CALL    LATEST          ; RUBOUT echoes what it erases
        JZ      ENT1
        DCX     H
        CALL    TYPE
        XRA     A
        STA     REFUSED         ; the operator has heard the bell
        JMP     ENT1

ENT4:   CALL    LATEST          ; there is always room for ESC
        PUSH    PSW
        CALL    ACCEPT
        POP     PSW
        CPI     ESC
        JNZ     ENT1
        DCX     H
        MVI     M,NUL
        INX     H
        PUSH    H
        LHLD    TOP
        MOV     B,H
        MOV     C,L
        LHLD    TEND
        POP     D
        CALL    MOVEUP
        MOV     H,B
        MOV     L,C
        SHLD    CURSOR
        RET

; ACCEPT: add a key to the string, and echo it.
; Takes C, HL = the string's end.  Returns HL one higher.  Destroys A.

ACCEPT: MOV     M,C
        INX     H
        MOV     A,C
        JMP     TYPE

; LATEST: look at the string's last character.
; Takes HL = its end.  Returns A, or A = 0 and zero set if it is empty.

LATEST: PUSH    D
        XCHG
        LHLD    TEND
        XCHG
        CALL    COMPARE
        POP     D
        MVI     A,0
        RZ
        DCX     H
        MOV     A,M
        INX     H
        RET
