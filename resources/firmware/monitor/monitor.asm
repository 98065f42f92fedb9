; THE SYSTEM MONITOR
;
; Eight 1702A PROMs at 3800H, written from sections 3.3 and 4 of the
; INTELLEC 8/MOD 80 Operator's Manual.
;
; Each routine says what it takes, returns and destroys.  Any routine
; may change the flags; every other register that is not named is kept.
; A command is jumped to with B = TOCON, may use every register, and
; ends by jumping to PROMPT or ERROR, which empty the stack.

        INCLUDE ../system.asm
        INCLUDE ports.asm
        INCLUDE storage.asm

        ORG     MONIT

; Programs call these jumps, so their order is fixed.

        JMP     COLD
        JMP     CONIN           ; CI
        JMP     READER          ; RI
        JMP     CONOUT          ; CO
        JMP     PUNCH           ; PO
        JMP     LISTER          ; LO
        JMP     CONST           ; CSTS
        JMP     GETIO           ; IOCHK
        JMP     SETIO           ; IOSET
        JMP     MEMTOP          ; MEMCK

        INCLUDE print.asm
        INCLUDE prompt.asm
        INCLUDE keyboard.asm
        INCLUDE devices.asm
        INCLUDE drivers.asm
        INCLUDE assign.asm
        INCLUDE sizing.asm
        INCLUDE memory.asm
        INCLUDE examine.asm
        INCLUDE go.asm
        INCLUDE trap.asm
        INCLUDE tape.asm
        INCLUDE hex.asm
        INCLUDE bnpf.asm
        INCLUDE prom.asm

        END
