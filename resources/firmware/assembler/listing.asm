; THE LISTING
;
;       U 0103 C30000   LOOP:   JMP     NOWAY
;         0106 3E05    +        MVI     A,5
;
; The error letter, the address, four bytes to a line, and the source.
; A line from a macro has a +, and is listed only if it makes bytes or
; is in error.

WIDTH   EQU     72              ; columns of the teletype
MARGN   EQU     16              ; of which so many precede the source
ABREAST EQU     5               ; symbols to a line

; LIST: list the line.  Destroys all.

LIST:   LHLD    FAULT           ; and COUNT, which follows it
        MOV     A,H
        ORA     L
        JNZ     LIST1
        LDA     LEVEL
        ORA     A
        RNZ
LIST1:  MVI     E,0
        LDA     FAULT
        CALL    FRONT
        LDA     LEVEL
        ORA     A
        MVI     A,' '
        JZ      LIST2
        MVI     A,'+'
LIST2:  CALL    PUT
        CALL    SOURC
LIST3:  LDA     COUNT           ; the bytes that had no room
        CMP     E
        RZ
        XRA     A
        CALL    FRONT
        JMP     LIST3

; FRONT: start a line of the listing, up to the place for the +.
; Takes A = the error letter or 0, E = the bytes listed so far.
; Returns E advanced.  Destroys A, BC, D, HL.

FRONT:  PUSH    PSW
        LXI     H,LO
        CALL    BEGIN
        POP     PSW
        ORA     A
        JNZ     FRON1
        MVI     A,' '
FRON1:  CALL    PUT
        LDA     SHOWS
        ORA     A
        MVI     B,MARGN-2
        JZ      SPACS
        CALL    SPACE
        LHLD    SHOWN
        MVI     D,0
        DAD     D
        CALL    PUTW
        CALL    SPACE
        MVI     D,BYTES SHR 8
        MVI     B,8
FRON2:  LDA     COUNT
        CMP     E
        JZ      SPACS
        LDAX    D
        INR     E
        CALL    PUTB
        DCR     B
        DCR     B
        JNZ     FRON2
        RET

; SOURC: list as much of LINE as fits, with a tab stop at every eighth
; column.  Destroys A, B, HL.

SOURC:  LXI     H,LINE
        MVI     B,WIDTH-MARGN
SOUR1:  MOV     A,M
        ORA     A
        RZ
        CPI     TAB
        JNZ     SOUR2
        MOV     A,B
        ANI     7
        DCR     A
        MVI     A,' '
        JNZ     SOUR3           ; stay on the tab until the stop
SOUR2:  INX     H
SOUR3:  CALL    PUT
        DCR     B
        JNZ     SOUR1
        RET

; INDEX: list the program's symbols in order.  Each round picks the
; first that is still SEEN, and unmarks it.  Destroys all.

INDEX:  LXI     H,LO
        CALL    BEGIN
INDE1:  MVI     A,ABREAST
INDE2:  PUSH    PSW
        LXI     H,NAME
        MVI     M,0FFH          ; after every name
        LXI     D,SOONR
        CALL    EACH
        POP     B
        LDA     NAME
        INR     A
        RZ
        MOV     A,B
        PUSH    PSW
        CPI     ABREAST
        CZ      CRLF
        LHLD    BEST
        CALL    PUTNM
        MOV     A,M
        XRI     SEEN
        MOV     M,A
        CALL    VALUE
        CALL    SPACE
        CALL    PUTW
        MVI     B,4
        CALL    SPACS
        POP     PSW
        DCR     A
        JNZ     INDE2
        JMP     INDE1

; SOONR: make this symbol BEST, and its name NAME, if it is still to
; be listed and comes before NAME.  Macros and their private symbols
; are not listed.  Takes HL = its flags.  Destroys A, B, DE, HL.

SOONR:  MOV     A,M
        ANI     SEEN+VOID+OWNED
        CPI     SEEN
        RNZ
        LXI     D,-NSIZE
        DAD     D
        PUSH    H
        CALL    ORDER
        POP     H
        RC
        SHLD    BEST
        XCHG
        LXI     H,NAME
        MVI     B,NSIZE
        JMP     MOVE

; SPACE: put out a blank.  Destroys A.

SPACE:  MVI     A,' '
        JMP     PUT
