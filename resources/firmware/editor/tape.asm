; READING AND PUNCHING TAPE (sections 5.2.1 and 5.2.3)

PAGELN  EQU     50              ; lines that one A reads
NULLS   EQU     60              ; six inches of blank tape
KEYTIME EQU     9167            ; 110 ms, in turns of 24 states

; A: append from the reader.  Room is checked before each frame is
; read, so what does not fit stays on the tape for the next A.

ACMD:   CALL    ROOF
        XCHG
        LHLD    TEND
        MVI     B,PAGELN
APP1:   CALL    COMPARE
        JNC     NOROOM
        CALL    READ
        RC
        MOV     M,A
        INX     H
        SHLD    TEND
        CPI     LF
        JNZ     APP1
        DCR     B
        JNZ     APP1
        RET

; nW: punch lines from the beginning of the workspace, and delete them.

WCMD:   CALL    PUNON
        LXI     H,TEXT
        CALL    AHEAD
        CALL    WRITE
        JMP     PUNOFF

; E: punch the workspace, the rest of the input tape and Control-Z, and
; start afresh.  After a BREAK, another E carries on from there.

ECMD:   CALL    PUNON
        LHLD    TEND
        CALL    WRITE
FIN1:   CALL    READ
        JC      FIN2
        MOV     C,A
        CALL    PO
        JMP     FIN1
FIN2:   LDA     BROKEN
        ORA     A
        JNZ     PUNOFF
        MVI     C,CTRLZ
        CALL    PO
        CALL    PUNOFF
        JMP     FRESH

; N: punch blank tape.

NCMD:   CALL    PUNON
        MVI     B,NULLS
NUL1:   CALL    POLL
        JNZ     PUNOFF
        MVI     C,NUL
        CALL    PO
        DCR     B
        JNZ     NUL1            ; and on into PUNOFF

; PUNOFF: the teletype punches whatever it prints, so if it is the
; punch, wait in silence until the operator has turned that off and
; struck a key.  Destroys A.

PUNOFF: CALL    IOCHK
        ANI     PMASK
        CZ      AWAIT
        RET

; PUNON: likewise, ask the operator to turn it on.
; Destroys A, HL.

PUNON:  CALL    IOCHK
        ANI     PMASK
        RNZ
        LXI     H,ASKON
        CALL    PRINT
        JMP     GETKEY

ASKON:  DB      'START PUNCH, TYPE CHAR',CR,LF,0

; WRITE: punch the beginning of the text, and delete it.  BREAK stops
; it early, and then only what was punched is deleted.
; Takes HL = where to stop.  Destroys all.

WRITE:  LXI     D,TEXT
WRT1:   CALL    COMPARE
        JZ      WRT2
        CALL    POLL
        JNZ     WRT2
        LDAX    D
        MOV     C,A
        CALL    PO
        INX     D
        JMP     WRT1
WRT2:   LXI     H,TEXT
        JMP     DELETE

; READ: read a character of text, passing blank tape and rubouts.
; Returns A, without parity, or carry set at Control-Z, at the end of
; the tape, or after BREAK.

READ:   CALL    POLL
        STC
        RNZ
        CALL    RI
        RC
        ANI     ASCII
        JZ      READ
        CPI     RUBOUT
        JZ      READ
        CPI     LF
        CZ      LISTEN
        CPI     CTRLZ
        STC
        RZ
        CMC
        RET

; LISTEN: the teletype's reader and keyboard share one line, so BREAK
; cannot be heard while the tape runs.  If those two are in use, leave
; the line free for as long as a key takes to arrive.
; Destroys nothing.

LISTEN: PUSH    PSW
        PUSH    H
        CALL    IOCHK
        ANI     CMASK OR RMASK
        JNZ     LSN2
        LXI     H,KEYTIME
LSN1:   DCX     H
        MOV     A,H
        ORA     L
        JNZ     LSN1
LSN2:   POP     H
        POP     PSW
        RET
