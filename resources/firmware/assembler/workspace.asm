; WORKSPACE
;
; The variables and buffers.  They lie below the code and are not on
; the object tape.  Some start on a page, a multiple of 256, so that
; one register can index them and INR tells when they are full.

; The pass

PASS:   DS      1               ; LISTS, PUNCS, or neither in pass 1
READY:  DS      1               ; not 0 once pass 1 has been started
ENDED:  DS      1               ; not 0 once END has been met
FULL:   DS      1               ; not 0 if the symbol table overflowed
TALLY:  DS      2               ; the number of lines in error
HERE:   DS      2               ; the location counter, $
BEYND:  DS      1               ; an error letter if it has wrapped
ENTRY:  DS      2               ; the start address given on END
LASTC:  DS      1               ; the frame that ended the last line
IFS:    DS      1               ; open IFs of this macro, or of the tape
SKIP:   DS      1               ; open IFs from the false one inward
DEPTH:  DS      1               ; the number of macro calls under way
CALLS:  DS      2               ; the number of macro calls so far
NOTES:  DS      1               ; what becomes of a macro's lines
RSIZE:  DS      1               ; the number of bytes in RDATA
PSIZE   EQU     $-ENDED         ; each pass clears these, from ENDED on

LISTS   EQU     01H             ; PASS is its digit less 1, so that
PUNCS   EQU     02H             ; pass 4 has both bits

; The line

FAULT:  DS      1               ; its error letter, or 0
COUNT:  DS      1               ; the number of bytes that it makes
TAG:    DS      2               ; where its label is in LINE, or 0
SHOWS:  DS      1               ; not 0 if the listing shows SHOWN
VAGUE:  DS      1               ; VOID if a name had no value
GIVEN:  DS      1               ; not 0 if an argument begins it
LSIZE   EQU     $-FAULT         ; each line clears these, from FAULT on

SHOWN:  DS      2               ; its address, or the value that it sets
FILL:   DS      2               ; where ADDC puts the next byte
LEVEL:  DS      1               ; DEPTH as it was when the line began

; The scanner

TOKEN:  DS      1               ; the kind of the token in hand
FIRST:  DS      2               ; its first character in LINE
AFTER:  DS      2               ; the character after it
NSIZE   EQU     5               ; so many characters of a name count
NAME:   DS      NSIZE           ; the last name, padded with blanks

; Free memory.  The symbol table grows up from TABLE and the frames of
; macro calls grow down from MEMCK's answer.

FREE:   DS      2               ; the first byte above the table
FRAME:  DS      2               ; the newest frame
BODY:   DS      2               ; the next line of its macro
ROOT:   DS      2               ; the oldest frame: that of the tape

; Symbols and macros

OWNER:  DS      2               ; whose symbol FIND last looked for
CHAIN:  DS      2               ; the head of the chain that it searched
BEST:   DS      2               ; the first name in order yet to list
DRAFT:  DS      2               ; the flags of the macro being defined
PEN:    DS      2               ; where the next byte of its body goes
USED:   DS      2               ; the flags of the macro being called

; Output

DEVIC:  DS      2               ; the routine to which PUT sends
RADDR:  DS      2               ; the address of the first of RDATA
RMOST   EQU     16
RDATA:  DS      RMOST           ; bytes that wait to be punched

        ORG     80H
NHEAD   EQU     64
HEADS:  DS      2*NHEAD         ; the first symbol of each hash chain
LINE:   DS      256             ; the line in hand, ended by 0
BYTES:  DS      256             ; its bytes: never more than it is long

; The stack.  An expression that reaches down to BRINK is too complex;
; what lies below is for the routines and interrupts that come then.

        DS      32
BRINK:  DS      192
STACK:
