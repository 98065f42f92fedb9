; A MONITOR FOR THE INTELLEC 4/MOD 4 AND MOD 40
;
; It loads, shows, changes, punches and burns what is in the program
; RAM.  It cannot start a program: the processor runs from one bank at
; a time, and only the panel changes that.  docs/intellec-4-monitor.md
; says how to use it.
;
; Three limits of the 4004 shape the code:
;
;   - JCN, ISZ, JIN and FIN cannot leave their PROM.  So no file lies
;     across two, and a far jump on a condition goes by way of a JUN.
;   - Only three return addresses are kept.  GETBYTE, GETFRAME, BITTIME
;     is such a chain, so commands are jumped to, not called.
;   - The stack is a ring, which cannot overflow.  So an error may jump
;     to FAIL from any depth, and nothing has to be unwound.

        INCLUDE ../mcs4/common.asm
        INCLUDE workspace.asm

        ORG     0
        INCLUDE start.asm
        INCLUDE prompt.asm
        INCLUDE digits.asm

        ORG     100H
        INCLUDE ../mcs4/teletype.asm
        INCLUDE ../mcs4/bytes.asm
        INCLUDE ../mcs4/pulse.asm
        INCLUDE readers.asm
        INCLUDE program-ram.asm

        ORG     200H
        INCLUDE memory.asm
        INCLUDE prom.asm
        INCLUDE print.asm

        ORG     300H
        INCLUDE hex.asm
        INCLUDE bnpf.asm

        END
