; HEXADECIMAL TAPES (appendix D)
;
; A record is a colon and then, as pairs of digits: the count of data
; bytes, the address (high byte first), the type, the data, and a
; checksum that brings the sum of them all to zero.

RECMAX  EQU     16              ; most data bytes that W puts in one
DATREC  EQU     0               ; the type of a data record
ENDREC  EQU     1               ; and of an end record

; R bias: read a tape (section 4.2.10).

RCMD:   CALL    LAST
        PUSH    H               ; the bias stays on the stack
        LDA     IOBYTE
        MOV     C,A
RD1:    CALL    TAPE
        CPI     ':'
        JNZ     RD1
        MVI     B,0             ; the sum
        CALL    GETBYT
        MOV     E,A             ; the count
        CALL    GETBYT
        MOV     H,A
        CALL    GETBYT
        MOV     L,A
        CALL    GETBYT
        MOV     D,A             ; the type
        MOV     A,E
        ORA     A
        JZ      RD3
        XCHG
        XTHL                    ; borrow the bias
        XCHG
        DAD     D
        XCHG
        XTHL
        XCHG
RD2:    CALL    GETBYT
        INR     D               ; test the type, keeping A: what other
        DCR     D               ;   types carry is not for memory
        CZ      STORE
        INX     H
        DCR     E
        JNZ     RD2
        CALL    CHECK
        JMP     RD1
RD3:    CALL    CHECK           ; an empty record ends the tape
        MOV     A,H
        ORA     L
        JZ      PROMPT
        XCHG
        JMP     START

; CHECK: read a record's checksum; a wrong one is an error.
; Takes B and C as GETBYT does.  Destroys A, B.

CHECK:  CALL    GETBYT
        MOV     A,B
        ORA     A
        RZ
        JMP     ERROR

; GETBYT: read two digits; any other character is an error.
; Takes B = the sum, C as TAPE does.  Returns A = the byte, and B with
; it added.

GETBYT: PUSH    D
        CALL    TAPE
        CALL    DIGIT
        JC      ERROR
        RLC
        RLC
        RLC
        RLC
        MOV     E,A
        CALL    TAPE
        CALL    DIGIT
        JC      ERROR
        ORA     E
        MOV     E,A
        ADD     B
        MOV     B,A
        MOV     A,E
        POP     D
        RET

; W low,high: punch memory as data records (section 4.2.14).

WCMD:   CALL    RANGE
WR1:    PUSH    H               ; walk ahead to count the next record
        MVI     C,0
WR2:    INR     C
        CALL    STEP
        JNC     WR3
        MOV     A,C
        CPI     RECMAX
        JC      WR2
        STC
WR3:    POP     H
        PUSH    PSW             ; carry: another record follows
        PUSH    D
        MOV     E,C
        MVI     D,DATREC
        CALL    RECORD
        POP     D
        POP     PSW
        JC      WR1
        JMP     PROMPT

; E address: punch an end record and blank tape (section 4.2.13).

ECMD:   CALL    LAST
        MVI     D,ENDREC
        MVI     E,0
        CALL    RECORD
        JMP     TRAIL

; RECORD: punch one record, on a new line.
; Takes HL = the address, D = the type, E = the count.  Returns HL past
; the data.  Destroys A, BC, E.

RECORD: MVI     B,TOPUN
        CALL    CRLF
        MVI     A,':'
        CALL    PUT
        MVI     C,0             ; the sum
        MOV     A,E
        CALL    PUTBYT
        MOV     A,H
        CALL    PUTBYT
        MOV     A,L
        CALL    PUTBYT
        MOV     A,D
        CALL    PUTBYT
        INR     E
REC1:   DCR     E
        JZ      REC2
        MOV     A,M
        CALL    PUTBYT
        INX     H
        JMP     REC1
REC2:   XRA     A
        SUB     C               ; and on into PUTBYT

; PUTBYT: punch a byte as two digits.
; Takes A, C = the sum, B = device.  Returns C with the byte added.
; Destroys A.

PUTBYT: PUSH    PSW
        ADD     C
        MOV     C,A
        POP     PSW
        JMP     HEXA
