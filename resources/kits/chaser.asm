; A LAMP CHASER FOR THE SIM4-01 AND SIM4-02
;
; One light runs along the sixteen lamps of ROM output ports 0 to 3.
; Hold TEST to stop it.  The program fits one PROM, in socket 0.
;
; The 4004 has no OUT instruction with an address in it.  SRC sends an
; address from a pair of registers, the chips remember it, and a later
; WRR writes the accumulator to the port that its high half named.

PORTS   EQU     4

PORT    EQU     R0              ; the high half of P0: the port in use
LAMP    EQU     R2              ; four bits, of which one is lit
LEFT    EQU     R3              ; counts the ports of one run

        ORG     0
        NOP                     ; a SIM4's reset can spoil a longer one

        FIM     P0,0            ; RAM port 0 drives the teletype's line,
        SRC     P0              ; and a 1 keeps the printer quiet
        LDM     1
        WMP

RUN:    FIM     P0,0            ; begin at port 0
        LDM     -PORTS          ; ISZ counts up to 0, so count from -4
        XCH     LEFT

ENTER:  SRC     P0
        LDM     0001B           ; the light comes in at bit 0
STEP:   WRR
        XCH     LAMP            ; keep it: BBL overwrites the accumulator
        JMS     PAUSE
        JCN     TN,$            ; stay on this line while TEST is held
        LD      LAMP
        CLC
        RAL                     ; one place up; from bit 3 into the carry
        JCN     C0,STEP

        WRR                     ; the accumulator is 0: this port goes dark
        INC     PORT
        ISZ     LEFT,ENTER
        JUN     RUN

; PAUSE: waste about a tenth of a second.  A register counts only to 16,
; so three loops lie one inside another.  Each ISZ takes two cycles of
; 10.8 microseconds, and there are 16 x 16 x 16 + 16 x 16 + 16 of them.
; Every counter ends at 0, ready for the next call.

PAUSE:  ISZ     R4,PAUSE
        ISZ     R5,PAUSE
        ISZ     R6,PAUSE
        BBL     0

        END
