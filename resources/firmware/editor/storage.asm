; VARIABLES
;
; Those with a value are on the tape, so that G0013 is safe even as the
; first start.

TEND:   DW      TEXT            ; just past the text
POINT:  DW      TEXT            ; the character after the buffer pointer
QHEAD:  DB      0               ; index of the oldest key in QUEUE
QTAIL:  DB      0               ; index of its first free slot

TOP:    DS      2               ; the end of memory
FULL:   DS      2               ; the highest that TEND may be
CURSOR: DS      2               ; the next character of the command
OUTER:  DS      2               ; just past the outermost open "<"
DEPTH:  DS      1               ; how many iterations are running
COLUMN: DS      1               ; where the carriage is, from 0
BROKEN: DS      1               ; not 0 once BREAK has been struck
REFUSED:
        DS      1               ; not 0 if the bell cut the string short
QUEUE:  DS      QSIZE           ; keys typed ahead

        DS      DEEPEST*8+96    ; eight bytes for each iteration
STACK:

TEXT:                           ; the workspace, up to TOP
