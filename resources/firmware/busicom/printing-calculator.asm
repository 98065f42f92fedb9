; A PRINTING CALCULATOR FOR THE BUSICOM 141-PF
;
; This is our own program for that board, written from its ports and its
; keys.  It is not the code of 1971.  docs/printing-calculator.md says
; what each key does.
;
; The 4004 has no interrupts and the board no controllers, so the program
; does one thing at a time: it waits for a key, prints the number, works
; out the result, and prints that.
;
; Two limits of the 4004 shape it:
;
; - A conditional jump cannot leave its PROM's 256 bytes, and neither can
;   FIN or JIN.  So each job keeps within one PROM.
; - Only three return addresses are kept.  The code for a key is jumped
;   to, not called, which leaves it all three.  "Depth 2" on a routine
;   means that calling it takes two of them.  No note means depth 1.
;
; Any routine may change A, the carry, and P0 to P3, except that those in
; digits.asm keep P3.  BBL always loads A, so only a constant can be
; returned there.

        INCLUDE board.asm
        INCLUDE storage.asm

; RESET clears the CPU's registers and the 4002s, and all zeros is a
; calculator that has been cleared.  So the program begins at NEXTKEY.

        ORG     000H
        INCLUDE keyboard.asm
        INCLUDE entry.asm

        ORG     100H
        INCLUDE keys.asm

        ORG     200H
        INCLUDE printer.asm
        INCLUDE rounding.asm

        ORG     300H
        INCLUDE arithmetic.asm

        ORG     400H
        INCLUDE digits.asm

        END
