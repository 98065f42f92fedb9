; THE PASSES
;
; Every pass does the same work on every line.  They differ only in
; what they put out, and in that pass 1 starts with an empty table.

; START: sign on.  Does not return.

START:  LXI     SP,STACK
        XRA     A
        STA     READY
        LXI     H,HELLO
ASK:    CALL    SAY

; PROMT: ask for a pass and start it.  Does not return.

PROMT:  LXI     H,ASKP
        CALL    QUERY
        SUI     '1'
        CPI     4
        JNC     PROMT           ; not a digit from 1 to 4
        STA     PASS
        ORA     A
        CZ      EMPTY
        LDA     READY
        ORA     A
        LXI     H,EARLY
        JZ      ASK
        LXI     H,ENDED
        MVI     B,PSIZE
        CALL    CLEAR
        LHLD    ROOT
        SHLD    FRAME
        LXI     D,RENEW
        CALL    EACH
        LDA     PASS
        ANI     PUNCS
        CNZ     BLANK

; DOLIN: fetch a line, assemble it, and put out what the pass wants;
; again, until END.  Does not return.

DOLIN:  LXI     H,FAULT
        MVI     B,LSIZE
        CALL    CLEAR
        LXI     H,BYTES
        SHLD    FILL
        LHLD    HERE
        SHLD    SHOWN
        LDA     DEPTH
        STA     LEVEL
        CALL    FETCH
        CALL    STMNT
DONE:   LXI     SP,STACK        ; FAIL comes here from any depth
        CALL    PLACE
        LDA     PASS
        ANI     LISTS
        CNZ     LIST
        LDA     FAULT
        ORA     A
        JZ      DONE1
        LHLD    TALLY
        INX     H
        SHLD    TALLY
DONE1:  LDA     ENDED
        ORA     A
        JZ      DOLIN

        LDA     PASS            ; the pass is over
        ANI     LISTS
        CNZ     INDEX
        LDA     PASS
        ANI     PUNCS
        CNZ     TRAIL
        LDA     FULL
        ORA     A
        LXI     H,NROOM
        CNZ     SAY
        LDA     PASS
        ORA     A
        JZ      PROMT           ; pass 1 cannot tell what is undefined
        LHLD    TALLY
        MOV     A,H
        ORA     L
        JZ      PROMT
        PUSH    H
        LXI     H,WRONG
        CALL    SAY
        POP     H
        CALL    PUTD
        JMP     PROMT

; FETCH: bring the next line, from a macro if one is under way.
; Takes A = DEPTH.  Returns the line in LINE.  Destroys all.

FETCH:  ORA     A
        JZ      READ
        JMP     XPAND

; PLACE: give the line's bytes their addresses, and punch them if the
; pass does.  Takes BYTES and COUNT.  Advances HERE.  Destroys all.

PLACE:  LXI     H,BYTES
PLAC1:  LDA     COUNT
        CMP     L
        RZ
        PUSH    H
        MOV     B,M
        LDA     BEYND
        CALL    ERROR
        LDA     PASS
        ANI     PUNCS
        CNZ     PUNCH
        LHLD    HERE
        INX     H
        SHLD    HERE
        MOV     A,H
        ORA     L
        CZ      WRAP
        POP     H
        INR     L
        JMP     PLAC1

; WRAP: $ has passed 65535, so any further byte is error A.
; Destroys A.

WRAP:   MVI     A,'A'
        STA     BEYND
        RET

; No message has a colon.  On a teletype they are punched with the
; object tape, and the monitor's R would take one for a record.

HELLO:  DB      '8080 MACRO ASSEMBLER',0
ASKP:   DB      'P=',0
EARLY:  DB      'PASS 1 FIRST',0
NROOM:  DB      'SYMBOL TABLE FULL',0
WRONG:  DB      'LINES IN ERROR = ',0
NOEND:  DB      'NO END. ANOTHER TAPE (Y/N)? ',0
