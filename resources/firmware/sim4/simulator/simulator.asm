; THE RESIDENT SIMULATOR FOR THE SIM4-02
;
; A 4004 that interprets a 4004 program, which it keeps in the 4002 RAMs.
; It follows Intel's manual, "SIM4-02 Hardware Simulator"; the directives
; are in docs/sim4-simulator.md.
;
; Three things about the 4004 shape all of it:
;
;  - It remembers three return addresses.  "Depth n" at a routine says
;    how many of them a call uses, its own included; 1 unless stated.
;    They form a ring, so code that will never return may simply jump
;    away, and has all three again.
;  - BBL always loads the accumulator.  A result comes back in registers,
;    in the carry, or as BBL's constant.
;  - JCN, ISZ, JIN and FIN cannot leave their PROM.  The files below are
;    in an order that keeps each such jump inside one.  After a change in
;    size, the assembler names any that no longer is.

        INCLUDE names.asm
        INCLUDE page0.asm
        INCLUDE prompt.asm
        INCLUDE arithmetic.asm
        INCLUDE cells.asm
        INCLUDE assign.asm
        INCLUDE native.asm
        INCLUDE examine.asm
        INCLUDE jumps.asm
        INCLUDE memory.asm
        INCLUDE ports.asm
        INCLUDE registers.asm
        INCLUDE run.asm
        INCLUDE print.asm
        INCLUDE number.asm
        INCLUDE storage.asm
        INCLUDE decode.asm
        INCLUDE show.asm
        INCLUDE tape.asm

        IF      $ > 9*256
        ERROR   'the simulator must fit nine PROMs'
        ENDIF
        END
