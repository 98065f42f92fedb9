; NAMES, NUMBERS AND STRINGS AS VALUES
;
; Each routine takes the token in hand and leaves it there, returns its
; value in B and HL, and destroys all.

; SYMBL: a name.  One that has no value is error U.

SYMBL:  CALL    LOOK
        JC      SYMB1
        MOV     A,M
        ANI     VOID
        JZ      VALUE
SYMB1:  MVI     A,VOID
        STA     VAGUE
        MVI     A,'U'
NAUGT:  LXI     H,0
        MOV     B,H
        JMP     ERROR

; NUMBR: a number.  Its last character may give the base.

NUMBR:  LHLD    AFTER
        DCX     H
        CALL    ALNUM
        MVI     C,16
        CPI     'H'
        JZ      NUMB1
        MVI     C,2
        CPI     'B'
        JZ      NUMB1
        MVI     C,8
        CPI     'O'
        JZ      NUMB1
        CPI     'Q'
        JZ      NUMB1
        MVI     C,10
        CPI     'D'
        JZ      NUMB1
        INX     H
NUMB1:  MOV     B,L             ; where the digits end
        LHLD    FIRST
        LXI     D,0
NUMB2:  CALL    DIGIT
        CMP     C
        JNC     NUMB4
        PUSH    H
        MOV     L,A             ; the digit, plus DE times the base
        MVI     H,0
        MOV     A,C
NUMB3:  DAD     D
        JC      NUMB5
        DCR     A
        JNZ     NUMB3
        XCHG
        POP     H
        INR     L
        MOV     A,L
        SUB     B
        JNZ     NUMB2
        MOV     B,A
        XCHG
        RET

NUMB4:  MVI     A,'I'
        JMP     NAUGT
NUMB5:  POP     H
LARGE:  MVI     A,'V'
        JMP     NAUGT

; DIGIT: the worth of the letter or digit at HL.
; Returns A, which is 16 or more if it is no hex digit.

DIGIT:  CALL    ALNUM
        SUI     '0'
        CPI     10
        RC
        SUI     'A'-'0'
        RC
        ADI     10
        RET

; PACK: a string of one character, or of two with the first high.

PACK:   LHLD    FIRST
        CALL    CHAR
        JC      LARGE
        MOV     E,A
        MVI     D,0
        CALL    CHAR
        JC      PACK1
        MOV     D,E
        MOV     E,A
        CALL    CHAR
        JNC     LARGE
PACK1:  XCHG
        MVI     B,0
        RET
