; AFTER A RESET
;
; With MODE at CPU, the ports and the 4002s are as the last program
; left them, perhaps in the middle of a burn.  With MODE at SYSTEM they
; are 0, and a 0 holds the printer's line open.

        SELECT  CONTROL
        CLB
        WMP                     ; no pulses, and no reader
        LDM     RESTING         ; the same SRC has selected STEPPER
        WRR
        SELECT  HOME
        LDM     1
        WMP
        FIM     POINTER,-100    ; let a broken character run out
        JMS     PAUSE

; K: read tapes on the teletype.  J: on the fast reader.

SLOW:   CLB
        JUN     CHOOSE
FAST:   LDM     1
CHOOSE: WR0
        JUN     PROMPT
