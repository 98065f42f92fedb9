; BREAKPOINTS (section 4.2.6)
;
; A breakpoint is RST 1, written over an instruction's first byte.

; PLANT: set a breakpoint.
; Takes DE = its address, HL = a free slot.  Returns HL = the next
; slot.  Destroys A.

PLANT:  MVI     M,OPRST
        INX     H
        CALL    KEEP
        LDAX    D
        MOV     M,A
        INX     H
        MVI     A,OPRST
        STAX    D               ; and on into HOOK

; HOOK: make RST 1 lead to TRAP.
; Destroys A.

HOOK:   PUSH    H
        MVI     A,OPJMP
        STA     VECTOR
        LXI     H,TRAP
        SHLD    VECTOR+1
        POP     H
        RET

; LIFT: clear both breakpoints.  A byte is put back only where RST 1
; still stands, so a slot full of rubbish does no harm.
; Takes H = the page from FRAME.  Returns HOLDPC one lower if it was
; just past a breakpoint.  Destroys A, BC, DE, L.

LIFT:   MVI     L,SLOTS
LIF1:   MOV     B,M
        MVI     M,0
        INX     H
        MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        MOV     C,M
        INX     H
        MOV     A,B
        CPI     OPRST
        CZ      UNDO
        MOV     A,L
        CPI     NOSLOT
        JNZ     LIF1
        RET

; UNDO: clear one breakpoint.
; Takes DE = its address, C = the byte that belongs there.  Returns
; HOLDPC as LIFT does.  Destroys A.

UNDO:   LDAX    D
        CPI     OPRST
        RNZ
        MOV     A,C
        STAX    D
        PUSH    H
        LHLD    HOLDPC
        DCX     H
        MOV     A,L
        CMP     E
        JNZ     UND1
        MOV     A,H
        CMP     D
        JNZ     UND1
        SHLD    HOLDPC
UND1:   POP     H
        RET

; TRAP: RST 1 has come, from a breakpoint, the program or the panel.
; Saves every register, clears the breakpoints and prints the PC.  Of
; the program's stack it uses only the two bytes that RST used.

TRAP:   DI
        SHLD    HOLDHL
        POP     H
        SHLD    HOLDPC
        PUSH    PSW             ; before DAD changes the carry
        LXI     H,2
        DAD     SP
        SHLD    HOLDSP
        LXI     SP,LOWSP
        CALL    FRAME
        SPHL
        PUSH    H               ; where the registers are to go
        LHLD    HOLDSP

; If the monitor itself was interrupted, say to stop a long D, the
; saved registers are still the program's, and must stay.

        CALL    OURS
        JNC     TRP1
        LDA     HOLDPC+1
        CPI     USERS SHR 8
        JNC     TRP2
TRP1:   XTHL                    ; trade that for the program's SP
        CALL    KEEP            ; DE
        MOV     D,B
        MOV     E,C
        CALL    KEEP            ; BC
        XTHL
        DCX     H               ; the PSW lies just under that SP
        MOV     D,M
        DCX     H
        MOV     E,M
        POP     H
        CALL    KEEP            ; PSW
        XCHG
        LHLD    HOLDSP
        XCHG
        MVI     L,EXIT
        MVI     M,OPLSP         ; as CLAIM would mark it
        INX     H
        CALL    KEEP            ; SP
        XCHG
        LHLD    HOLDHL
        XCHG
        MVI     L,SAVHL
        CALL    KEEP            ; HL
        CALL    LIFT            ; may step HOLDPC back
        XCHG
        LHLD    HOLDPC
        XCHG
        MVI     L,SAVPC
        CALL    KEEP            ; PC
TRP2:   MVI     B,TOCON
        MVI     A,'*'
        CALL    PUT
        LHLD    HOLDPC
        CALL    HEXHL
        JMP     PROMPT

; KEEP: store a word.
; Takes DE = the word, HL = where.  Returns HL two higher.

KEEP:   MOV     M,E
        INX     H
        MOV     M,D
        INX     H
        RET
