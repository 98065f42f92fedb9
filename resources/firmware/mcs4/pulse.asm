; THE BURNING PULSES
;
; The card makes them itself, one in 15 ms, for as long as its bit is
; held.  The program that includes this sets BURNMS, from 516 to 770,
; and SETTLEMS.

; PULSE: burn whatever address and data are on the card's ports, and
; let the chip settle before it is read.

PULSE:  SELECT  CONTROL
        LDM     BURNING
        WMP
        FIM     POINTER,LOW -(BURNMS-BURNMS/170)
        JMS     PAUSE           ; the odd turns,
        JMS     PAUSE           ; and twice 256
        JMS     PAUSE
        WMP                     ; PAUSE has returned 0
        FIM     POINTER,-SETTLEMS

; PAUSE: count POINTER up to 0.  A turn is a millisecond, and one part
; in 170 more.

PAUSE:  LDM     1
PAUSE1: NOP
        NOP
        NOP
        IAC
        JCN     AN,PAUSE1
        ISZ     PTRLO,PAUSE
        ISZ     PTRHI,PAUSE
        BBL     0
