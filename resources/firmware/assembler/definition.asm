; DEFINING A MACRO
;
; The body follows the macro's symbol in the table, without comments
; and with one blank or tab for each gap.  A byte of DUMMY+n stands for
; parameter n, a 0 ends each line, and LAST ends them all.
;
; Until ENDM the names of the parameters wait between FRAME and ROOT.

DUMMY   EQU     80H
LAST    EQU     0FFH

; NOTES is 0 outside a definition, or else one of:

DROP    EQU     1               ; the body is known, or is not wanted
WRITE   EQU     2

; DOMAC: MACRO.  Takes it as the token in hand.  Destroys all.

DOMAC:  LDA     DEPTH
        ORA     A
        JNZ     NEST
        STA     SHOWS
        MVI     A,DROP
        STA     NOTES
        CALL    TAGGD
        CALL    RWORD
        CPI     KINST+1
        MVI     A,'M'
        JNC     FAIL            ; a macro may hide only an instruction
        LXI     D,MACS
        CALL    ENTER
        RC
        MOV     A,M
        ANI     SEEN
        MVI     A,'M'
        JNZ     FAIL
        INR     M               ; now SEEN
        MOV     A,M
        ANI     VOID
        JZ      DOMA1           ; an earlier pass has stored the body
        SHLD    DRAFT
        LHLD    FREE
        SHLD    PEN
        MVI     A,WRITE
        STA     NOTES
DOMA1:  LHLD    FREE            ; collect the parameters' names
        SHLD    FILL
        CALL    NEXT
        RZ
DOMA2:  LDA     TOKEN
        CPI     TNAME
        JNZ     GAP
        LXI     H,ADDC
        SHLD    DEVIC
        LXI     H,NAME
        CALL    PUTNM
        CALL    NEXT
        CALL    OTHER
        JNZ     DOMA2
        JMP     RAISE

; STORE: deal with a line between MACRO and ENDM.
; Takes HL = the routine for its operation, as PARSE left it, and B =
; the kind.  Destroys all.

STORE:  MOV     A,B
        CPI     KINST
        JZ      STOR1
        LXI     D,DOMAC
        CALL    CMPHD
        JZ      NEST            ; definitions do not nest
        LXI     D,DOEND
        CALL    CMPHD
        JZ      UNDON
        LXI     D,NEST          ; all that ENDM does outside a body
        CALL    CMPHD
        JZ      DOEDM
STOR1:  MVI     C,255

; COPY: add the line to the body, as far as its comment.
; Takes C = the place in LINE of a token to stop at.  Destroys all.

COPY:   LXI     H,LINE
        CALL    AGAIN
COPY1:  LDA     TOKEN
        ORA     A
        JZ      SAVE
        XCHG                    ; DE = the end of the last token
        LHLD    FIRST
        MOV     A,L
        SUB     C
        JZ      SAVE
        MOV     A,L
        SUB     E
        JZ      COPY3           ; no gap
        DCR     A               ; a gap of one stays, a wider is a tab
        LDAX    D
        JZ      COPY2
        MVI     A,TAB
COPY2:  CALL    SAVE
COPY3:  CALL    WHICH
        JC      COPY4
        CALL    SAVE
        LHLD    AFTER
        JMP     COPY5
COPY4:  MOV     A,M             ; any other token, as it is
        CALL    SAVE
        INX     H
        LDA     AFTER
        CMP     L
        JNZ     COPY4
COPY5:  CALL    NEXT
        JMP     COPY1

; WHICH: is the token in hand a parameter?
; Returns A = the byte that stands for it, or carry set.
; Destroys B, DE.

WHICH:  LDA     TOKEN
        CPI     TNAME
        STC
        RNZ
        PUSH    H
        LHLD    FRAME
        MVI     B,DUMMY-1
WHIC1:  XCHG
        LHLD    ROOT
        CALL    CMPHD
        STC
        JZ      WHIC2           ; that was the last
        INR     B
        LXI     H,NSIZE
        DAD     D
        PUSH    H
        XCHG
        CALL    ORDER
        POP     H
        JNZ     WHIC1
WHIC2:  MOV     A,B
        POP     H
        RET

; SAVE: add the byte in A to the body, if that is being written.  A
; full table leaves the macro VOID.  Destroys A, B, DE.

SAVE:   MOV     B,A
        LDA     NOTES
        CPI     WRITE
        RNZ
        PUSH    H
        LHLD    PEN
        MOV     M,B
        INX     H
        SHLD    PEN
        CALL    ROOM
        POP     H
        RNC
        MVI     A,DROP
        STA     NOTES
        RET

; DOEDM: ENDM.  A label on it belongs to the body.  Destroys all.

DOEDM:  LDA     FIRST
        MOV     C,A
        LDA     TAG+1
        ORA     A
        CNZ     COPY
        MVI     A,LAST
        CALL    SAVE
        LHLD    ROOT
        SHLD    FRAME
        LXI     H,NOTES
        MOV     A,M
        MVI     M,0
        CPI     WRITE
        RNZ
        LHLD    FREE            ; only now does the table take it in
        XCHG
        LHLD    PEN
        SHLD    FREE
        LHLD    DRAFT
        MVI     M,SEEN+OWNED
        INX     H
        JMP     PUTDE
