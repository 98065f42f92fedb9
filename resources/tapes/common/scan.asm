; TAKING A LINE APART
;
; Each routine takes DE = the next character of a string, and moves DE
; past whatever it accepts.

; SKIP: pass over blanks.
; Returns A = the character after them, which is not yet accepted.

SKIP:   LDAX    D
        CPI     ' '
        RNZ
        INX     D
        JMP     SKIP

; ACCEPT: accept a certain character, if it is the next after blanks.
; Takes A.  Returns zero set if it was.  Destroys A.

ACCEPT: PUSH    B
        MOV     B,A
        CALL    SKIP
        CMP     B
        POP     B
        RNZ
        INX     D               ; INX leaves the flags alone
        RET

; MATCH: accept a certain word, if it comes next.
; Takes HL = the word, as a string.  Returns zero set if it did, and
; HL just past that string either way.  Destroys A.

MATCH:  PUSH    D
MAT1:   MOV     A,M
        INX     H
        ORA     A
        JZ      MAT3
        XCHG
        CMP     M
        XCHG
        INX     D
        JZ      MAT1
MAT2:   MOV     A,M
        INX     H
        ORA     A
        JNZ     MAT2
        POP     D
        INR     A
        RET
MAT3:   XTHL                    ; drop the old DE
        POP     H
        RET

; DIGIT: look at the next character without accepting it.
; Returns A = its value, or carry set if it is not a digit.

DIGIT:  LDAX    D
        SUI     '0'
        CPI     10
        CMC
        RET

; NUMBER: accept a run of digits.
; Returns HL = their value, or carry set if that is above 32767.
; Destroys A, BC.

NUMBER: LXI     H,0
NUM1:   CALL    DIGIT
        CMC
        RNC
        INX     D
        MOV     C,A
        MVI     A,3276 SHR 8
        CMP     H
        RC
        PUSH    B
        MOV     B,H
        MOV     C,L
        DAD     H
        DAD     H
        DAD     B               ; five times
        DAD     H               ; ten times
        POP     B
        MVI     B,0
        DAD     B
        MOV     A,H
        RAL
        JNC     NUM1
        RET
