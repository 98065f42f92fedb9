; BNPF TAPES
;
; A byte is B, eight letters (P for 1, N for 0, highest bit first) and
; F.  Whatever stands between an F and the next B is comment.

; L low,high: load a tape (section 4.2.8).

LCMD:   CALL    RANGE
        LDA     IOBYTE
        MOV     C,A
LOD1:   CALL    TAPE
        CPI     'B'
        JNZ     LOD1
        MVI     B,1             ; this bit falls out after eight more
LOD2:   CALL    TAPE
        CPI     'N'             ; equal leaves the carry clear
        JZ      LOD3
        CPI     'P'
        JNZ     ERROR
        STC
LOD3:   MOV     A,B
        RAL
        MOV     B,A
        JNC     LOD2
        CALL    TAPE
        CPI     'F'
        JNZ     ERROR
        MOV     A,B
        CALL    STORE
        CALL    STEP
        JC      LOD1
        JMP     PROMPT

; B low,high: punch memory, four bytes to a line (section 4.2.2).  The
; addresses are decimal, since a hexadecimal B would start a byte.

BCMD:   CALL    RANGE
        CALL    LEADER
BNP1:   CALL    CRLF
        CALL    DECHL
        CALL    BLANK
BNP2:   MVI     A,'B'
        CALL    PUT
        MOV     A,M
        STC                     ; a 1 follows the bits to mark the end
        ADC     A
BNP3:   MOV     C,A
        MVI     A,'N'
        JNC     BNP4
        MVI     A,'P'
BNP4:   CALL    PUT
        MOV     A,C
        ADD     A
        JNZ     BNP3
        MVI     A,'F'
        CALL    PUT
        CALL    BLANK
        CALL    STEP
        JNC     TRAIL
        MOV     A,L
        ANI     3
        JNZ     BNP2
        JMP     BNP1

; DECHL: print a number in decimal, at the right of five columns.
; Takes HL, B = device.  Destroys A, C.

DECHL:  PUSH    H
        PUSH    D
        MVI     C,' '
        LXI     D,-10000
        CALL    PLACE
        LXI     D,-1000
        CALL    PLACE
        LXI     D,-100
        CALL    PLACE
        LXI     D,-10
        CALL    PLACE
        MOV     A,L
        POP     D
        POP     H
        JMP     NIBBLE

; PLACE: print one decimal place.  The 8080 cannot subtract words, so
; the place's value comes negated, and is added.
; Takes HL = the number, DE = minus the place's value, C = what to
; print for 0, B = device.  Returns HL = the remainder, and C = '0'
; once a digit has been printed.  Destroys A.

PLACE:  XRA     A
PLC1:   PUSH    H
        DAD     D
        JNC     PLC2
        INX     SP              ; it went, so forget the old number
        INX     SP
        INR     A
        MVI     C,'0'
        JMP     PLC1
PLC2:   POP     H
        ADD     C
        JMP     PUT
