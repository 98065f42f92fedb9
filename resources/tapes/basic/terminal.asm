; PRINT AND INPUT

ZONE    EQU     8               ; columns to a comma; a power of two

; The statement PRINT.  A last ";" or "," leaves the line open.

WRITE:  CALL    ATEND
        JZ      WRT3
WRT1:   CALL    ITEM
        MVI     A,';'
        CALL    ACCEPT
        JZ      WRT2
        CALL    COMMA
        JNZ     WRT3
        CALL    SPREAD
WRT2:   CALL    ATEND
        JNZ     WRT1
        JMP     DONE
WRT3:   CALL    FINISH
        CALL    CRLF
        JMP     DONE

; ITEM: print one thing of a PRINT, or nothing if a comma comes first.
; Destroys A, BC, HL.

ITEM:   CALL    SKIP
        CPI     ','
        RZ
        CPI     '"'
        JZ      QUOTE
        CPI     TTAB
        JZ      ITM1
        CPI     TCHR
        JZ      ITM3
        CALL    EXPR
        MOV     A,H
        ORA     A
        MVI     A,'-'
        CM      TYPE
        CALL    UNSIGN
        JMP     DECIMAL
ITM1:   INX     D
        CALL    GROUP
        CALL    BYTE
        CPI     WIDTH
        JNC     ERANGE
ITM2:   LDA     COLUMN
        CMP     L
        RNC
        MVI     A,' '
        CALL    TYPE
        JMP     ITM2
ITM3:   INX     D
        CALL    GROUP
        CALL    BYTE
        ANI     ASCII
        JMP     TYPE

; SPREAD: move the carriage on to the next zone.  Destroys A.

SPREAD: MVI     A,' '
        CALL    TYPE
        LDA     COLUMN
        ANI     ZONE-1
        JNZ     SPREAD
        RET

; QUOTE: print what stands in quotes.
; Takes DE at the first of them.  Destroys A.

QUOTE:  INX     D
        LDAX    D
        ORA     A
        JZ      EQUOTE
        CPI     '"'
        JZ      QUO1
        CALL    TYPE
        CALL    HEED
        JMP     QUOTE
QUO1:   INX     D
        RET

; The statement INPUT.

INPUT:  CALL    SKIP
        CPI     '"'
        JNZ     INP1
        CALL    QUOTE
        MVI     A,';'
        CALL    EXPECT
INP1:   LXI     H,LINE          ; nothing has been typed yet
        MVI     M,0
        SHLD    REPLY
INP2:   CALL    PLACE
        PUSH    D
        PUSH    H
        CALL    ANSWER
        XCHG
        POP     H
        CALL    STORE
        POP     D
        CALL    COMMA
        JZ      INP2
        LHLD    REPLY
        MOV     A,M
        ORA     A
        LXI     H,EXTRA
        CNZ     PRINT
        JMP     DONE

; ANSWER: take the next number of the reply, and ask until there is one.
; Returns HL.  Destroys A, BC, DE.

ANSWER: LHLD    REPLY
        XCHG
        LDAX    D
        ORA     A
        JNZ     ANS2
        LXI     H,QUERY
ANS1:   CALL    PRINT
        CALL    GETLN
        JC      EBREAK
ANS2:   CALL    AMOUNT
        JNC     ANS3
        LXI     H,AGAIN
        JMP     ANS1
ANS3:   CALL    COMMA
        CALL    SKIP
        XCHG
        SHLD    REPLY
        XCHG
        RET

; AMOUNT: accept a number, perhaps with a "-", that a blank, a comma or
; the end of the line follows.
; Returns HL, or carry set if there is no such thing.  Destroys A, BC.

AMOUNT: MVI     A,'-'
        CALL    ACCEPT
        JNZ     AMT1
        CALL    AMT1
        RC
        CALL    NEGATE
        ORA     A
        RET
AMT1:   CALL    DIGIT
        CNC     NUMBER
        RC
        LDAX    D
        ORA     A
        RZ
        CPI     ' '
        RZ
        CPI     ','
        RZ
        STC
        RET

AGAIN:  DB      'A WHOLE NUMBER'        ; and on into QUERY
QUERY:  DB      '? ',0
EXTRA:  DB      'EXTRA IGNORED',CR,LF,0
