; THE PORTS (Operator's Manual, appendix G)

TTYDAT  EQU     0               ; teletype data, inverted both ways
STATUS  EQU     1               ; in: teletype, fast reader and punch
CONTROL EQU     1               ; out: readers, punch and programmer
SOCKET  EQU     2               ; out: PROM address; in: its data
TAPDAT  EQU     3               ; in: fast reader; out: fast punch
PRGDAT  EQU     3               ; out: the same latch, to the PROM
CRTDAT  EQU     4               ; CRT data, inverted both ways
CRTSTA  EQU     5               ; in: the CRT's UART

; Bits of STATUS; the first two are bits of CRTSTA too.

NOKEY   EQU     00000001B       ; 0 when a character has arrived
BUSY    EQU     00000100B       ; 0 when a character may be sent
RDRRDY  EQU     00100000B       ; 1 when the fast reader has a frame
PUNRDY  EQU     01000000B       ; 1 when the fast punch is ready

; Values for CONTROL.  Bit 3 keeps the PROM socket switched off.

IDLE    EQU     00001000B
TTYGO   EQU     00001001B       ; step the teletype's reader
PUNGO   EQU     00001010B       ; punch a frame on the fast punch
RDRGO   EQU     00001100B       ; step the fast reader
ENABLE  EQU     00000000B       ; switch the socket on
PULSE   EQU     10000000B       ; fire a programming pulse
