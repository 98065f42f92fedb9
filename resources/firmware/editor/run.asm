; RUNNING A COMMAND STRING (sections 5.2.5 and 5.2.7)

DEEPEST EQU     8               ; levels of iteration

; RUN: run commands from CURSOR, up to the end of the string or the ">"
; that ends this iteration.  Destroys all.

RUN:    CALL    POLL
        JNZ     BREAK
        CALL    LETTER
        ORA     A
        RZ
        CPI     ESC             ; these four may stand between commands
        JZ      RUN
        CPI     ' '
        JZ      RUN
        CPI     CR
        JZ      RUN
        CPI     LF
        JZ      RUN
        CALL    COUNT
        CPI     '>'
        JZ      RUN1
        CALL    OBEY
        JMP     RUN
RUN1:   MOV     E,A
        LDA     DEPTH
        ORA     A
        RNZ
        JMP     ILLEGAL

; OBEY: go to a command, which returns to OBEY's caller.
; Takes A = its letter, BC = its count.  Destroys all.

OBEY:   MOV     E,A
        LXI     H,NAMES
        PUSH    B
        LXI     B,VERBS
OBY1:   MOV     A,M
        ORA     A
        JZ      ILLEGAL
        CMP     E
        JZ      OBY2
        INX     H
        INX     B
        INX     B
        JMP     OBY1
OBY2:   LDAX    B
        MOV     L,A
        INX     B
        LDAX    B
        MOV     H,A
        POP     B
        PCHL

NAMES:  DB      'ABCDEFIKLNSTWZ<',0
VERBS:  DW      ACMD,BCMD,CCMD,DCMD,ECMD,FCMD,ICMD,KCMD
        DW      LCMD,NCMD,SCMD,TCMD,WCMD,ZCMD,ITERATE

; COUNT: read the count that may stand before a command's letter.
; Takes A = the command's first character.  Returns A = its letter,
; C = the count modulo 256 (1 if there is none), B = 0 unless a minus
; sign came first.  Destroys E.

COUNT:  LXI     B,1
        CPI     '+'
        JZ      CNT1
        CPI     '-'
        JNZ     CNT2
        INR     B
CNT1:   CALL    LETTER
CNT2:   CALL    ISDIGIT
        RC
        MVI     C,0
CNT3:   SUI     '0'
        MOV     E,A
        MOV     A,C
        ADD     A
        ADD     A
        ADD     C               ; five times the count so far,
        ADD     A               ;   and ten times
        ADD     E
        MOV     C,A
        CALL    LETTER
        CALL    ISDIGIT
        JNC     CNT3
        RET

; ISDIGIT: takes A.  Returns carry clear if it is a decimal digit.

ISDIGIT:
        CPI     '0'
        RC
        CPI     '9'+1
        CMC
        RET

; n<commands>: run the commands n times.  It calls RUN, which may call
; it again, so the 8080's own stack holds each level's start and count.

ITERATE:
        LHLD    CURSOR
        PUSH    H
        CALL    CLOSE
        POP     H
        MOV     A,C
        ORA     A
        RZ
        LDA     DEPTH
        INR     A
        STA     DEPTH
        DCR     A
        JNZ     ITR1
        SHLD    OUTER
ITR1:   SHLD    CURSOR
        PUSH    H
        PUSH    B
        CALL    RUN
        POP     B
        POP     H
        DCR     C
        JNZ     ITR1
        LXI     H,DEPTH
        DCR     M
        RET

; CLOSE: move CURSOR past the ">" that matches the "<" before it.  So
; an iteration that is unclosed or too deep fails before any of it has
; run.  Destroys A, B, DE, HL.

CLOSE:  MVI     B,1             ; how many are open
CLS1:   CALL    LETTER
        MVI     E,'<'
        ORA     A
        JZ      ILLEGAL
        CMP     E
        JZ      CLS4
        CPI     'I'             ; a bracket in a text does not count
        JZ      CLS3
        CPI     'F'
        JZ      CLS3
        CPI     'S'
        JZ      CLS2
        CPI     '>'
        JNZ     CLS1
        DCR     B
        JNZ     CLS1
        RET
CLS2:   CALL    STRING
CLS3:   CALL    STRING
        JMP     CLS1
CLS4:   INR     B
        MOV     A,B
        CPI     DEEPEST+1
        JC      CLS1
        JMP     TOODEEP

; STRING: take the text after I, F or S, and the ESC that ends it.
; Returns the text as a span, HL and DE.  Destroys A.

STRING: LHLD    CURSOR
        PUSH    H
STR1:   LHLD    CURSOR
        CALL    LETTER
        ORA     A
        JZ      STR2
        CPI     ESC
        JNZ     STR1
STR2:   XCHG
        POP     H
        RET

; LETTER: take the character at CURSOR, which stops at the final NUL.
; Returns A, in upper case.

LETTER: PUSH    H
        LHLD    CURSOR
        MOV     A,M
        ORA     A
        JZ      LET1
        INX     H
        SHLD    CURSOR
LET1:   POP     H
        CPI     'Z'+20H+1
        RNC
        CPI     'A'+20H
        RC
        SUI     20H
        RET
