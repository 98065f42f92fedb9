; A GREETING ON THE TELETYPE, FOR THE INTELLEC 4 AND THE SIM4
;
; Neither has a UART.  The printer hangs on bit 0 of RAM port 0, and
; the program times each bit itself: at 110 baud, 842 cycles.

TEXT    EQU     P0              ; FIN reads through this pair only
CHAR    EQU     P1
CHARHI  EQU     R2
CHARLO  EQU     R3
BITS    EQU     R4
TIMER   EQU     P3

        ORG     0
        NOP                     ; a SIM4's reset can spoil a longer one
        FIM     CHAR,0FFH       ; reset leaves the line at 0, so rest it
        SRC     TEXT            ; at 1 for as long as a character takes
        LDM     1
        JMS     FRAME

        FIM     TEXT,MESSAGE
NEXT:   FIN     CHAR
        LD      CHARHI
        JCN     AN,SEND
        LD      CHARLO
        JCN     AZ,DONE
SEND:   LDM     0               ; the start bit
        JMS     FRAME
        ISZ     R1,NEXT         ; add 1 to TEXT: no carry comes unasked
        INC     R0
        JUN     NEXT

DONE:   JUN     DONE            ; the nearest that a 4004 has to a halt

; FRAME: send the accumulator's bit, then CHAR, then stop bits.

FRAME:  WMP
        LDM     -11
        XCH     BITS
BIT:    FIM     TIMER,38H       ; 8 inner turns, then 12 outer ones
WAIT:   NOP
        NOP
        ISZ     R7,WAIT
        ISZ     R6,WAIT
        STC                     ; the ones shifted in become stop bits
        LD      CHARHI
        RAR
        XCH     CHARHI
        LD      CHARLO
        RAR
        XCH     CHARLO
        TCC                     ; the bit that fell out of CHAR
        WMP
        ISZ     BITS,BIT
        BBL     0

MESSAGE: DB     13,10,'HELLO FROM A 4004',13,10,0
