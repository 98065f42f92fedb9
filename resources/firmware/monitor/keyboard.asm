; READING A COMMAND'S PARAMETERS (section 4.2)
;
; There is no line buffer.  Each key is judged as it is struck, and a
; wrong one goes straight to ERROR.

; THREE: read "low,high,third" and RETURN.
; Returns HL = low, DE = high, BC = third.  Destroys A.

THREE:  CALL    MORE
        PUSH    H
        CALL    MORE
        XCHG
        CALL    LAST
        MOV     B,H
        MOV     C,L
        POP     H
        RET

; RANGE: read "low,high" and RETURN.
; Returns HL = low, DE = high.  Destroys A.

RANGE:  CALL    MORE
        XCHG
        CALL    LAST
        XCHG
        RET

; MORE: read a parameter that another must follow.
; Returns HL.  Destroys A.

MORE:   CALL    NUMBER
        RNZ
        JMP     ERROR

; LAST: read a parameter that RETURN must follow.
; Returns HL.  Destroys A.

LAST:   CALL    NUMBER
        RZ
        JMP     ERROR

; NUMBER: read hexadecimal digits up to a blank, a comma or RETURN.
; Returns HL = the last four digits (0 if none), carry set if there
; were any, zero set if RETURN ended them.  Destroys A.

NUMBER: PUSH    B
        LXI     H,0
        MOV     B,H             ; becomes 1 with the first digit
NUM1:   CALL    KEY
        MOV     C,A
        CALL    DIGIT
        JC      NUM2
        DAD     H               ; old digits fall off the top
        DAD     H
        DAD     H
        DAD     H
        ORA     L
        MOV     L,A
        MVI     B,1
        JMP     NUM1
NUM2:   MOV     A,C
        CPI     ' '
        JZ      NUM3
        CPI     ','
        JZ      NUM3
        CPI     CR
        JNZ     ERROR
NUM3:   CPI     CR
        MOV     A,B
        RAR                     ; a rotate changes only the carry
        POP     B
        RET

; DIGIT: find the value of a hexadecimal digit.
; Takes A = character.  Returns A = 0 to 15, or carry set if it is not
; a digit.

DIGIT:  CALL    UPPER
        SUI     '0'
        RC
        CPI     10
        CMC
        RNC
        SUI     'A'-'0'
        RC
        ADI     10
        CPI     16
        CMC
        RET

; KEY: read a key and echo it.
; Returns A = the key, in upper case and without its parity bit.

KEY:    CALL    CONIN
        ANI     ASCII
        PUSH    B
        MOV     B,A
        MOV     C,A
        CALL    CONOUT
        MOV     A,B
        POP     B               ; and on into UPPER

; UPPER: fold lower case, which a CRT or a tape may supply.
; Takes and returns A.

UPPER:  CPI     60H
        RC
        SUI     20H
        RET
