; LONG DECIMAL REGISTERS
;
; A register has 80 digits, two to a byte, the lowest byte first.  A
; number fills only the lower half, 20 digits of fraction and 20 of
; whole part; the upper half is room for a product.  Below zero the
; digits run backward like a mileage counter's, so they begin 99.

PART    EQU     10              ; bytes on each side of the point
HALF    EQU     2*PART
SIZE    EQU     2*HALF

; CLEAR: make a register 0.
; Takes HL.  Destroys B, HL.

CLEAR:  MVI     B,SIZE
CLR1:   MVI     M,0
        INX     H
        DCR     B
        JNZ     CLR1
        RET

; COPY: copy register DE to register HL.  MOVE: copy only B bytes.
; Return HL just past the copy.  Destroy A, B, DE.

COPY:   MVI     B,SIZE
MOVE:   LDAX    D
        MOV     M,A
        INX     D
        INX     H
        DCR     B
        JNZ     MOVE
        RET

; BLANK: see whether some bytes are all 0.
; Takes HL, B = how many.  Returns zero set if so.  Destroys A, B, HL.

BLANK:  MOV     A,M
        ORA     A
        RNZ
        INX     H
        DCR     B
        JNZ     BLANK
        RET

; GAIN: add register DE to register HL.
; Destroys A, B, DE, HL.

GAIN:   MVI     B,SIZE
        ORA     A
GAN1:   LDAX    D
        ADC     M
        DAA
        MOV     M,A
        INX     D
        INX     H
        DCR     B               ; DCR leaves the carry alone
        JNZ     GAN1
        RET

; LOSE: subtract register DE from register HL.  DAA is right only after
; an addition, so this adds 99...9 less DE, and 1 more.
; Destroys A, BC, DE, HL.

LOSE:   MVI     B,SIZE
        MVI     C,9AH           ; 99 and a carry
LOS1:   XCHG
        MOV     A,C
        SUB     M
        XCHG
        ADD     M
        DAA
        MOV     M,A
        MVI     A,99H
        ACI     0
        MOV     C,A
        INX     D
        INX     H
        DCR     B
        JNZ     LOS1
        RET

; TAKE: subtract register DE from TALLY, if it goes.  Decimal bytes
; compare just as binary ones do.
; Returns carry set if it does not.  Destroys A, BC, DE, HL.

TAKE:   PUSH    D
        LXI     H,SIZE
        DAD     D
        LXI     D,TALLY+SIZE
        MVI     B,SIZE
TAK1:   DCX     D
        DCX     H
        LDAX    D
        CMP     M
        JNZ     TAK2
        DCR     B
        JNZ     TAK1
TAK2:   POP     D
        RC
        LXI     H,TALLY
        CALL    LOSE
        ORA     A
        RET

; SHIFT: move a register's digits one place up.
; Takes HL, A = the new lowest digit.  Returns A = the old highest.
; Destroys BC, HL.

SHIFT:  MVI     B,SIZE
SHF1:   MOV     C,A
        MOV     A,M
        RLC
        RLC
        RLC
        RLC
        MOV     M,A             ; its two digits have changed places
        ANI     0F0H
        ORA     C
        MOV     C,M
        MOV     M,A
        MOV     A,C
        ANI     0FH
        INX     H
        DCR     B
        JNZ     SHF1
        RET

; STOKE: put a number at the top of FEED, and clear TALLY.
; Takes DE = its register.  Destroys A, B, DE, HL.

STOKE:  LXI     H,FEED
        CALL    CLEAR
        LXI     H,FEED+HALF
        MVI     B,HALF
        CALL    MOVE
        LXI     H,TALLY
        JMP     CLEAR

; DRAW: take the next digit from FEED.
; Returns A.  Destroys BC, HL.

DRAW:   LXI     H,FEED
        XRA     A
        JMP     SHIFT

; BRING: bring the next digit of FEED down to TALLY.
; Destroys A, BC, HL.

BRING:  CALL    DRAW
        LXI     H,TALLY
        JMP     SHIFT

; UNSIGN: make a register positive.  NEGATE: change its sign.
; Take HL.  UNSIGN returns A = 99H if it was negative, else 0.
; Destroy A, BC, DE, HL and FEED.

UNSIGN: XCHG
        LXI     H,SIZE-1
        DAD     D
        MOV     A,M
        XCHG
        ORA     A
        PUSH    PSW
        CNZ     NEGATE
        POP     PSW
        RET

NEGATE: PUSH    H
        PUSH    H
        LXI     H,FEED
        CALL    CLEAR
        LXI     H,FEED
        POP     D
        CALL    LOSE
        LXI     D,FEED
        POP     H
        JMP     COPY
