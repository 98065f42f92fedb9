; THE SYMBOL TABLE
;
; Symbols whose names hash alike form a chain, which starts in HEADS.
;
;       2 bytes   the next in the chain, or 0
;       5 bytes   the name
;       1 byte    the flags; routines know a symbol by their address
;       2 bytes   the value; for a macro, the address of its body
;       2 bytes   the owner, if the symbol is OWNED
;
; The program's own symbols have owner 0.  A private one has the serial
; number of its macro call, so each call can have its own LOOP.  Macros
; belong to MACS, which keeps their names apart from those of values.

SEEN    EQU     01H             ; defined in this pass
VARY    EQU     02H             ; defined by SET
VOID    EQU     04H             ; has no value yet
OWNED   EQU     08H
MINUS   EQU     80H             ; the value is below zero

MACS    EQU     0FFFFH
SLACK   EQU     128             ; what a full table leaves for frames

; EMPTY: start an empty table in all the memory that there is.
; Destroys A, B, HL.

EMPTY:  CALL    MEMCK
        MOV     H,B
        MOV     L,A
        DCX     H
        SHLD    ROOT
        MVI     B,2             ; the tape's frame is just its owner
        CALL    CLEAR
        LXI     H,HEADS
        MVI     B,2*NHEAD
        CALL    CLEAR
        LXI     H,TABLE
        SHLD    FREE
        MVI     A,1
        STA     READY
        RET

; RENEW: make a symbol ready for a new pass.
; Takes HL = its flags.  Destroys A.

RENEW:  MOV     A,M
        ANI     NOT SEEN AND 0FFH
        MOV     M,A
        RET

; EACH: call the routine at DE for every symbol, with HL = its flags.
; The routine may destroy all but C.  Destroys all.

EACH:   MVI     C,HEADS
EACH1:  MOV     L,C
        MVI     H,0
EACH2:  MOV     A,M
        INX     H
        MOV     H,M
        MOV     L,A
        ORA     H
        JZ      EACH3
        PUSH    H
        PUSH    D
        CALL    VISIT
        POP     D
        POP     H
        JMP     EACH2
EACH3:  INR     C
        INR     C
        JNZ     EACH1           ; HEADS ends with its page
        RET

VISIT:  PUSH    D
        LXI     D,2+NSIZE
        DAD     D
        RET

; FIND: look for the symbol NAME whose owner is DE.
; Returns HL = its flags, or carry set; and OWNER and CHAIN.
; Destroys A, B, DE.

FIND:   XCHG
        SHLD    OWNER
        MOV     A,L
        LXI     H,NAME
        MVI     B,NSIZE
FIND1:  ADD     M               ; hash the owner and the name
        RRC
        ADD     M
        INX     H
        DCR     B
        JNZ     FIND1
        ADD     A
        ORI     HEADS
        MOV     L,A             ; H is still 0, from NAME
        SHLD    CHAIN
FIND2:  MOV     A,M             ; follow the link
        INX     H
        MOV     H,M
        MOV     L,A
        ORA     H
        STC
        RZ
        PUSH    H
        INX     H
        INX     H
        CALL    ORDER
        CZ      OWNS
        JZ      FIND3
        POP     H
        JMP     FIND2
FIND3:  POP     D
        RET

; OWNS: does the symbol belong to OWNER?
; Takes HL = its flags.  Returns zero set, and no carry, if it does.
; Destroys A, DE.

OWNS:   PUSH    H
        LXI     D,0
        MOV     A,M
        ANI     OWNED
        INX     H
        INX     H
        INX     H
        CNZ     GETDE
        LHLD    OWNER
        CALL    CMPHD
        POP     H
        RET

; ORDER: compare NAME with the name at HL.
; Returns carry set if NAME comes first; or zero set, and HL just past
; the name, if they are the same.  Destroys A, DE, HL.

ORDER:  LXI     D,NAME
ORDE1:  LDAX    D
        CMP     M
        RNZ
        INX     H
        INR     E
        MOV     A,E
        CPI     NAME+NSIZE
        JNZ     ORDE1
        RET

; LOOK: find the symbol that NAME means here.  The newest macro call is
; asked first, then its callers, and the program last.
; Returns HL = its flags, or carry set.  Destroys A, B, DE.

LOOK:   LHLD    FRAME
LOOK1:  CALL    GETDE
        PUSH    H
        CALL    FIND
        POP     D
        RNC
        LHLD    OWNER
        MOV     A,H
        ORA     L
        STC
        RZ
        XCHG
        CALL    GETDE
        XCHG
        JMP     LOOK1

; VALUE: fetch a symbol's value.
; Takes HL = its flags.  Returns the value in B and HL.  Destroys A.

VALUE:  MOV     A,M
        RAL                     ; MINUS, to the carry
        SBB     A               ; and from there to every bit
        MOV     B,A
        INX     H
        MOV     A,M
        INX     H
        MOV     H,M
        MOV     L,A
        RET

; DEFIN: define the name at TAG.  Twice in a pass is error M, and a
; value other than the last pass gave is error P.
; Takes HL = the value, and A = 0 for a label, SEEN for EQU or VARY for
; SET, with VOID or MINUS if they apply.  Destroys all.

DEFIN:  PUSH    H
        PUSH    PSW
        CALL    TAGGD
        PUSH    H
        CALL    RWORD
        POP     D
        POP     B
        CPI     KREG
        JNC     DEFI2
        PUSH    B
        XCHG
        CALL    CLAIM
        POP     B
        POP     D
        RC
        MOV     A,M
        ANA     B
        ANI     VARY
        JNZ     DEFI1           ; SET again
        MOV     A,M
        ANI     SEEN
        JNZ     TWICE
        MOV     A,M
        ANI     VOID
        JNZ     DEFI1
        INR     M               ; now SEEN
        CALL    VALUE
        CALL    CMPHD
        RZ
        MVI     A,'P'
        JMP     ERROR

DEFI1:  MOV     A,M
        ANI     OWNED
        ORA     B
        ORI     SEEN
        MOV     M,A
        INX     H
        JMP     PUTDE

DEFI2:  POP     D               ; a register or an operator
        MOV     A,B
        ORA     A
        JZ      TWICE
        CALL    CMPHD
        RZ                      ; A EQU 7 does no harm
TWICE:  MVI     A,'M'
        JMP     ERROR

; CLAIM: find or make the symbol that NAME is to define.  In a macro it
; is private, unless it has two colons, or was GIVEN by the caller, or
; this is a SET of a name that is there already.
; Takes B = DEFIN's flags, HL = the end of the name in LINE.
; Returns as ENTER does.  Destroys all.

CLAIM:  LXI     D,0
        MVI     A,':'
        CMP     M
        JNZ     CLAI1
        INX     H
        CMP     M
        JZ      ENTER
CLAI1:  MOV     A,B
        ANI     VARY
        JNZ     CLAI2
        LDA     GIVEN
        ORA     A
        JNZ     ENTER
        JMP     CLAI3
CLAI2:  CALL    LOOK
        JC      CLAI3
        MOV     A,M
        ANI     SEEN
        RNZ
CLAI3:  LHLD    FRAME
        CALL    GETDE

; ENTER: find the symbol NAME whose owner is DE, or add it as VOID.
; Returns HL = its flags, or carry set after an error.  Destroys all.

ENTER:  CALL    FIND
        RNC
        LHLD    FREE
        CALL    ROOM
        RC
        PUSH    H               ; link it in at the head of its chain
        LHLD    CHAIN
        CALL    GETDE
        POP     B
        DCX     H
        MOV     M,B
        DCX     H
        MOV     M,C
        LHLD    FREE
        CALL    PUTDE
        LXI     D,NAME
        MVI     B,NSIZE
        CALL    MOVE
        PUSH    H
        XCHG
        LHLD    OWNER
        XCHG
        MOV     A,D
        ORA     E
        MVI     M,VOID
        JZ      ENTE1
        MVI     M,VOID+OWNED
ENTE1:  INX     H
        INX     H
        INX     H
        CNZ     PUTDE
        SHLD    FREE
        POP     H
        RET

; ROOM: may the table grow at HL?
; Returns carry set, after error T, if not.  Destroys A, DE.

ROOM:   PUSH    H
        LXI     D,SLACK
        DAD     D
        XCHG
        LHLD    FRAME
        CALL    CMPHD
        POP     H
        RNC
        MVI     A,'T'
        STA     FULL
        CALL    ERROR
        STC
        RET

; TAGGD: copy the name at TAG to NAME.  None is error F.
; Returns HL = its end.  Destroys A.

TAGGD:  LHLD    TAG
        MOV     A,H
        ORA     A
        JNZ     SPELL
        MVI     A,'F'
        JMP     FAIL
