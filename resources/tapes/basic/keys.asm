; BREAK, AND KEYS TYPED AHEAD
;
; The only way to tell BREAK from another key is to read it.  So a key
; that was meant for a later INPUT or prompt is kept in QUEUE.

QSIZE   EQU     200             ; below 256

; HEED: stop the program at BREAK, and keep any other key.  The bell
; refuses one that there is no room for.
; Destroys A.

HEED:   CALL    CSTS
        ORA     A
        RZ
        CALL    CI
        ANI     ASCII
        JZ      HED2
        PUSH    H
        LHLD    QEND
        MOV     M,A
        MOV     A,L
        CPI     (QUEUE+QSIZE) AND 0FFH
        JZ      HED1
        INX     H
        SHLD    QEND
        POP     H
        RET
HED1:   POP     H
        MVI     A,BELL
        JMP     TYPE
HED2:   CALL    FORGET
        JMP     EBREAK

; KEY: take the oldest key that was kept, or else wait for one.
; Returns A.

KEY:    PUSH    H
        LHLD    QNEXT
        LDA     QEND
        CMP     L
        MOV     A,M
        INX     H
        SHLD    QNEXT
        POP     H
        RNZ
        CALL    FORGET
        JMP     CI

; FORGET: empty the queue.

FORGET: PUSH    H
        LXI     H,QUEUE
        SHLD    QNEXT
        SHLD    QEND
        POP     H
        RET
