; THE TEXT EDITOR
;
; Written from section 5 of the INTELLEC 8/MOD 80 Operator's Manual.
; Load it with R and start it with G0010.  It reaches every device
; through the monitor's entry points.
;
; Each routine says what it takes, returns and destroys.  Any routine
; may change the flags; every other register that is not named is kept.
; A command is called with its count (C = the size, B = 0 unless it is
; negative) and may use every register.  A "span" is the characters
; from HL up to, but not including, DE.
;
; The text and the command string share the memory above the program,
; so one insertion can be as long as all the room that is left:
;
;       TEXT      POINT     TEND           CURSOR         TOP
;       | the workspace     | free  | done | still to run |

        INCLUDE ../system.asm

        ORG     0010H

        JMP     COLD
        JMP     WARM            ; G0013 keeps the text

        INCLUDE start.asm
        INCLUDE console.asm
        INCLUDE entry.asm
        INCLUDE run.asm
        INCLUDE pointer.asm
        INCLUDE change.asm
        INCLUDE search.asm
        INCLUDE tape.asm
        INCLUDE errors.asm
        INCLUDE spans.asm
        INCLUDE storage.asm

        END
