; STARTING, AND THE PROMPT (section 5.1)

; A full workspace still leaves room for a command string this long,
; and for the LF and two ESCs that may run over its end.

RESERVE EQU     100
OVERRUN EQU     3

; COLD: start with an empty workspace, and punch a leader.
; FRESH: the same, after E.

COLD:   LXI     SP,STACK
        CALL    SETUP
FRESH:  LXI     H,TEXT
        SHLD    TEND
        SHLD    POINT
        LXI     H,SIGNON
        CALL    PRINT
        CALL    NCMD
        JMP     PROMPT

SIGNON: DB      CR,LF,'INTELLEC 8 TEXT EDITOR, VERSION 1.0'
        DB      ' (RECREATION)',CR,LF,0

; WARM: come back from the monitor, with the workspace as it was.

WARM:   LXI     SP,STACK
        CALL    SETUP           ; and on into PROMPT

; PROMPT: read a command string and run it, for ever.  May be jumped to
; from any depth of calls.

PROMPT: LXI     SP,STACK
        XRA     A
        STA     DEPTH
        STA     BROKEN
        STA     REFUSED
        MVI     A,'*'
        CALL    TYPE
        CALL    ENTER
        CALL    CRLF
        CALL    RUN
        LDA     REFUSED
        ORA     A
        JNZ     NOROOM
        JMP     PROMPT

; SETUP: take the memory that the monitor reports, and forget old keys.
; Destroys A, B, DE, HL.

SETUP:  CALL    MEMCK
        MOV     H,B
        MOV     L,A
        SHLD    TOP
        LXI     D,-(RESERVE+OVERRUN)
        DAD     D
        SHLD    FULL
        XRA     A
        STA     BROKEN
        STA     COLUMN
        JMP     FORGET
