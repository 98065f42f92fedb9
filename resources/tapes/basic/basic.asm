; A SMALL BASIC
;
; Whole numbers from -32767 to 32767, in 26 variables and 26 arrays.
; Start it with G100, or with G103 to keep the program that it has.
;
; A line is packed as it is entered: each word of the language becomes
; one byte, a token, which picks the word's routine from a table.  All
; through the interpreter DE points to the next byte of the packed line
; and HL holds the value in hand.  A routine that reads the line moves
; DE past what it has read, and does not say so again.
;
; The program and the stack share whatever memory there is:
;
;       TEXT        PEND       AEND                SP          TOP
;       | the lines | arrays   | free   | MARGIN   | FOR, GOSUB |

        INCLUDE ../../firmware/system.asm

        ORG     100H

        JMP     COLD
        JMP     WARM

        INCLUDE words.asm
        INCLUDE prompt.asm
        INCLUDE packing.asm
        INCLUDE program.asm
        INCLUDE run.asm
        INCLUDE loops.asm
        INCLUDE variables.asm
        INCLUDE expression.asm
        INCLUDE operators.asm
        INCLUDE functions.asm
        INCLUDE machine.asm
        INCLUDE terminal.asm
        INCLUDE keys.asm
        INCLUDE tape.asm
        INCLUDE errors.asm
        INCLUDE memory.asm
        INCLUDE ../common/print.asm
        INCLUDE ../common/line.asm
        INCLUDE ../common/scan.asm
        INCLUDE ../common/numbers.asm
        INCLUDE ../common/random.asm
        INCLUDE storage.asm

        END
