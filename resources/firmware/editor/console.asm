; THE CONSOLE
;
; The UART holds only one key.  So whenever the editor is busy it polls
; the keyboard: BREAK is noted in BROKEN, and other keys are queued.

QSIZE   EQU     128             ; a power of two
ALTMODE EQU     7DH             ; or 7EH, on some teletypes

; GETKEY: take the next key; BREAK abandons the command instead.
; Returns A, without parity, and with ALT MODE made into ESC.

GETKEY: CALL    HEED
        CALL    AWAIT
        JZ      BREAK
        CPI     ALTMODE
        RC
        CPI     RUBOUT
        RZ
        PUSH    B
        MOV     B,A
        CALL    IOCHK           ; on a CRT these are ordinary keys
        ANI     CMASK
        MOV     A,B
        POP     B
        RNZ
        MVI     A,ESC
        RET

; AWAIT: take a key from the queue, or else wait for one.
; Returns A, without parity; zero set if it is BREAK.

AWAIT:  PUSH    H
        LDA     QHEAD
        LXI     H,QTAIL
        CMP     M
        JZ      AWT1
        LXI     H,QHEAD
        CALL    QSLOT
        STA     QHEAD
        MOV     A,M
        JMP     AWT2
AWT1:   CALL    CI
AWT2:   POP     H
        ANI     ASCII
        RET

; POLL: collect a key, if one has been struck.
; Returns zero clear if BREAK has been, now or earlier.  Destroys A.

POLL:   CALL    CSTS
        ORA     A
        CNZ     COLLECT
        LDA     BROKEN
        ORA     A
        RET

; COLLECT: read the waiting key and queue it, if there is room.
; Destroys A.

COLLECT:
        CALL    CI
        ANI     ASCII
        JZ      COL2
        PUSH    H
        LXI     H,QTAIL
        PUSH    PSW
        CALL    QSLOT
        PUSH    H
        LXI     H,QHEAD
        CMP     M               ; one slot stays empty, so that a full
        POP     H               ;   queue does not look like an empty
        JZ      COL1
        STA     QTAIL
COL1:   POP     PSW
        MOV     M,A
        POP     H
        RET
COL2:   INR     A               ; BREAK also cancels what was typed
        STA     BROKEN          ;   ahead, so on into FORGET

; FORGET: empty the queue.
; Destroys A.

FORGET: LDA     QTAIL
        STA     QHEAD
        RET

; QSLOT: find a slot of the queue, which is a ring.
; Takes HL = QHEAD or QTAIL.  Returns HL = the slot that it points to,
; A = the index of the slot after.

QSLOT:  PUSH    D
        MOV     E,M
        MVI     D,0
        LXI     H,QUEUE
        DAD     D
        MOV     A,E
        INR     A
        ANI     QSIZE-1
        POP     D
        RET

; HEED: abandon the command if BREAK has been noted.
; Destroys A.

HEED:   LDA     BROKEN
        ORA     A
        RZ
        JMP     BREAK

; SHOW: type a span; BREAK abandons the command.
; Takes HL, DE.  Destroys A, HL.

SHOW:   CALL    COMPARE
        RZ
        MOV     A,M
        CALL    TYPE
        CALL    HEED
        INX     H
        JMP     SHOW

; PRINT: type a message that ends with 0.
; Takes HL.  Destroys A, HL.

PRINT:  MOV     A,M
        ORA     A
        RZ
        CALL    TYPE
        INX     H
        JMP     PRINT

; CRLF: start a new line.
; Destroys A.

CRLF:   MVI     A,CR
        CALL    TYPE
        MVI     A,LF            ; and on into TYPE

; TYPE: type a character: ESC as a dollar sign, and TAB as blanks up to
; the next multiple of eight columns (section 5.2.6).
; Takes A.  Destroys A.

TYPE:   CPI     TAB
        JZ      TYP1
        CPI     ESC
        JNZ     STRIKE
        MVI     A,'$'
        JMP     STRIKE
TYP1:   MVI     A,' '
        CALL    STRIKE
        LDA     COLUMN
        ANI     7
        JNZ     TYP1
        RET

; STRIKE: send a character as it is, and follow the carriage.
; Takes A.  Destroys A.

STRIKE: PUSH    B
        PUSH    H
        MOV     C,A
        LXI     H,COLUMN
        CPI     CR
        JNZ     STK1
        MVI     M,0
STK1:   CPI     ' '
        JC      STK2            ; control characters take no room
        INR     M
STK2:   CALL    CO
        POP     H
        POP     B
        JMP     POLL
