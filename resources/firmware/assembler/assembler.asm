; THE RESIDENT MACRO ASSEMBLER
;
; It turns a tape of 8080 source into a listing and an object tape, as
; chapter 6 of the INTELLEC 8/MOD 80 Operator's Manual describes.  Load
; it with R and start it with G0010.  It can assemble this source.
;
; A line goes from READ, or from XPAND in a macro, to STMNT, and what
; that makes of it goes to PUNCH and LIST.  Start with passes.asm.
;
; Any routine may change the flags.  "Destroys all" means every
; register that does not carry a result.  A routine that reads source
; takes its first token as the token in hand, and leaves in hand the
; first that is not its own; on bad syntax it does not return.

        INCLUDE ../system.asm

        ORG     10H
        JMP     START

        INCLUDE workspace.asm
        INCLUDE passes.asm
        INCLUDE reader.asm
        INCLUDE scanner.asm
        INCLUDE statement.asm
        INCLUDE instructions.asm
        INCLUDE directives.asm
        INCLUDE definition.asm
        INCLUDE expansion.asm
        INCLUDE expressions.asm
        INCLUDE constants.asm
        INCLUDE arithmetic.asm
        INCLUDE symbols.asm
        INCLUDE errors.asm
        INCLUDE listing.asm
        INCLUDE punch.asm
        INCLUDE output.asm
        INCLUDE memory.asm
        INCLUDE words.asm

        END
