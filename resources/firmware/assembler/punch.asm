; THE OBJECT TAPE
;
; Operator's Manual, appendix D.  A record is a colon and then, in
; hex: its length, address and type, its bytes, and a checksum that
; brings the sum of them all to 0.

LEADR   EQU     60              ; frames of blank tape: six inches

; PUNCH: add the byte in B, which belongs at HERE, to the record.  It
; starts a new one if that is full or ends elsewhere.  Destroys all.

PUNCH:  LHLD    RADDR
        LDA     RSIZE
        MOV     E,A
        MVI     D,0
        DAD     D
        JC      PUNC1           ; no record goes on past 0FFFFH
        XCHG
        LHLD    HERE
        CPI     RMOST
        JZ      PUNC1
        CALL    CMPHD
        JZ      PUNC2
PUNC1:  PUSH    B
        CALL    FLUSH
        POP     B
        LHLD    HERE
        SHLD    RADDR
PUNC2:  LXI     H,RSIZE
        MOV     A,M
        INR     M
        ADI     RDATA           ; both lie in page 0
        MOV     L,A
        MOV     M,B
        RET

; FLUSH: punch the bytes that wait, if any.  Destroys all.

FLUSH:  LDA     RSIZE
        ORA     A
        RZ
        MVI     C,0

; RECRD: punch a record of type C from RADDR, RSIZE and RDATA.
; Returns RSIZE = 0.  Destroys all.

RECRD:  LXI     H,PO
        CALL    BEGIN
        MVI     A,':'
        CALL    PUT
        MVI     D,0
        LXI     H,RSIZE
        MOV     A,M
        MOV     B,A
        MOV     M,D
        CALL    SUMB
        LDA     RADDR+1
        CALL    SUMB
        LDA     RADDR
        CALL    SUMB
        MOV     A,C
        LXI     H,RDATA
RECR1:  CALL    SUMB            ; the type, then the bytes
        MOV     A,M
        INX     H
        DCR     B
        JP      RECR1
        XRA     A
        SUB     D

; SUMB: put out the byte in A, and add it to the sum in D.
; Destroys A, E.

SUMB:   MOV     E,A
        ADD     D
        MOV     D,A
        MOV     A,E
        JMP     PUTB

; TRAIL: finish the tape.  Its last record has no bytes, and holds the
; start address.  Destroys all.

TRAIL:  CALL    FLUSH
        LHLD    ENTRY
        SHLD    RADDR
        MVI     C,1
        CALL    RECRD
        CALL    CRLF

; BLANK: punch a leader or a trailer.  Destroys A, BC, HL.

BLANK:  LXI     H,PO
        SHLD    DEVIC
        LXI     B,LEADR SHL 8+NUL
        JMP     TIMES
