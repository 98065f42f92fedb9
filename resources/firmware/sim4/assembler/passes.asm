; THE PASSES

; RESET has cleared the registers and the RAM, so this is pass 1, at
; address 0.  It has also left the printer's line at 0; the ones of a
; rubout put that at rest.

        NOP                     ; a SIM4's reset can spoil a longer one
        PRINT   RUBOUT
        JUN     LINE

; A $ ends either pass.  The blank tape is the leader of the object tape
; after pass 1, and its trailer after pass 2.

ENDPASS:
        JMS     LIST
        RD3
        JCN     AZ,LEADER
        JMS     PUTF
LEADER: FIM     P4,-120         ; R8 and R9 count up to 0
LEADER1:
        PRINT   NUL
        ISZ     R9,LEADER1
        ISZ     R8,LEADER1
        WR0                     ; back to address 0: PUTC returned a 0
        WR1
        WR2
        RD3                     ; the other pass
        CMA
        WR3
        JCN     AN,NEWLINE

; A new assembly needs an empty table.  R8 takes DCL through all its
; codes, downwards so as to end in bank 0.

FORGET: LD      R8
        CMA
        DCL
        CLB
        SRC     POINTER
        WRM
        ISZ     PTRLO,FORGET
        ISZ     PTRHI,FORGET
        ISZ     R8,FORGET       ; runs on into LINE
