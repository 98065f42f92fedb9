; THE INTERPRETER'S OWN VARIABLES
;
; PEND and the end of the lines are on the tape, so that G103 is safe
; even as the first start.

PEND:   DW      TEXT+1          ; just past the 0 that ends the lines
AEND:   DS      2               ; just past the arrays
TOP:    DS      2               ; where the stack starts
HERE:   DS      2               ; the number of the line in hand, or 0
COUNTER:
        DS      2               ; of the loop in hand: its variable,
STRIDE: DS      2               ;   its STEP
LIMIT:  DS      2               ;   and its TO; also LIST's last line
REPLY:  DS      2               ; what INPUT has not yet used of LINE
ENDED:  DS      1               ; 0FFH once LOAD has met the tape's end
QNEXT:  DS      2               ; the oldest key in QUEUE
QEND:   DS      2               ; just past the newest
QUEUE:  DS      QSIZE+1
VARS:   DS      2*26
ARRAYS: DS      2*26
LINE:   DS      WIDTH+1         ; a line as it is typed or listed
CODE:   DS      WIDTH+5         ; the same, packed

TEXT:   DB      0
