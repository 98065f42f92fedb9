; READING A LINE FROM THE KEYBOARD
;
; Needs print.asm.  The program supplies LINE, a buffer of WIDTH+1
; bytes, and KEY, which does what CI does.

ARROW   EQU     5FH             ; the teletype's left arrow

; GETLN: read and echo a line, up to RETURN.  Ink cannot be taken back,
; so RUBOUT prints an arrow for each character that it drops.  The bell
; refuses a key when the line is full.
; Returns DE = the line, as a string; or carry set after BREAK.
; Destroys A, BC, HL.

GETLN:  LXI     H,LINE
        MVI     B,0
GLN1:   CALL    KEY
        ANI     ASCII
        STC
        RZ
        CPI     CR
        JZ      GLN4
        CPI     RUBOUT
        JZ      GLN3
        CPI     ' '
        JC      GLN1
        CALL    KEEP
        JNC     GLN2
        MVI     A,BELL
GLN2:   CALL    TYPE
        JMP     GLN1
GLN3:   MOV     A,B
        ORA     A
        JZ      GLN1
        DCX     H
        DCR     B
        MVI     A,ARROW
        JMP     GLN2
GLN4:   MVI     M,0
        CALL    CRLF
        LXI     D,LINE
        ORA     A
        RET

; KEEP: add a character to the line, as a capital.
; Takes A, HL = its place, B = the length so far.  Returns A = the
; capital, with HL and B moved on; or carry set if the line is full.
; Destroys C.

KEEP:   CPI     60H
        JC      KEP1
        SUI     20H
KEP1:   MOV     C,A
        MVI     A,WIDTH-1
        CMP     B
        RC
        MOV     A,C
        MOV     M,A
        INX     H
        INR     B
        RET
