; A RESIDENT ASSEMBLER FOR THE SIM4-01 AND SIM4-02
;
; It reads 4004 source twice from the teletype.  Pass 1 lists the source
; and notes the names; pass 2 punches a BNPF tape.  The language is that
; of the MCS-4 Micro Computer Set Users Manual, "SIM4 Hardware Assembler".
; docs/sim4-assembler.md says how to use it.
;
; No line is stored.  Each character is dealt with as it comes, and the
; place in the program is the memory of how far the line has got.
;
; Three limits of the 4004 shape the code:
;
;   - All of it must fit four PROMs, so a routine often runs on into the
;     next, or ends with a jump to another whose BBL serves for both.
;   - JCN, ISZ, JIN and FIN cannot leave their PROM.  The order of the
;     files below is one in which none has to; the cross assembler
;     reports a JCN or ISZ that would.
;   - Only three return addresses are kept.  OPERAND, GETC, READ is such
;     a chain, which is why READ and PUTC each have their own delay loop.

        INCLUDE workspace.asm

        ORG     0
        INCLUDE passes.asm
        INCLUDE lines.asm
        INCLUDE statements.asm
        INCLUDE punch.asm
        INCLUDE instructions.asm
        INCLUDE operands.asm
        INCLUDE symbols.asm
        INCLUDE scanner.asm
        INCLUDE teletype.asm

; The last PROM has the tables, whose addresses do part of the work.

TABLES  EQU     300H

        INCLUDE classes.asm
        INCLUDE mnemonics.asm

        END
