; THE TELETYPE
;
; There is no UART, so the program times each bit itself.  At 110 baud
; a bit lasts 842 cycles.  The line rests at 1.  A character is a start
; bit (0), eight data bits with the lowest first, and two stop bits.
;
; The printer is on bit 0 of RAM port 0.  Keyboard and reader come in
; upside down on bit 0 of ROM port 0.  GETKEY, GETTAPE and PUTC each
; need one more return address, and PUTCRLF two.  All leave HOME
; selected.

; GETKEY: wait for a character, and leave it in CHAR.  Each bit goes to
; the printer as it is sampled, so the echo takes no time of its own.
; GETTAPE runs the reader too, but only until a start bit comes: the
; program may take as long as it likes over each frame.

GETTAPE:
        LDM     RELAY
        JUN     LISTEN
GETKEY: CLB
LISTEN: SELECT  CONTROL
        WMP
        SELECT  HOME
LISTEN1:
        RDR
        RAR
        JCN     C0,LISTEN1
        SELECT  CONTROL
        CLB
        WMP
        SELECT  HOME+16-9       ; PTRLO counts nine bits
        JMS     HALFBIT         ; to the middle of the start bit
LISTEN2:
        RDR
        RAR
        CMC
        TCC
        WMP                     ; the echo
        RAR
        LD      CHARHI          ; the bit goes into the top of CHAR, and
        RAR                     ; in the end the start bit falls out
        XCH     CHARHI
        LD      CHARLO
        RAR
        XCH     CHARLO
        JMS     BITTIME         ; a turn is 843 cycles
        ISZ     PTRLO,LISTEN2
        LDM     1               ; only one stop bit, so as to be back
        WMP                     ; before the next character can begin
        JMS     BITTIME
NOPARITY:
        LD      CHARHI          ; drop the eighth bit
        RAL
        CLC
        RAR
        XCH     CHARHI
        BBL     0

; PUTC: print CHAR, which is lost.  It begins with the second stop bit
; of whatever went before, since an echo has had only one.

PUTCRLF:
        PRINT   CR
PUTLF:  FIM     CHAR,LF
PUTC:   SELECT  HOME+16-10      ; PTRLO counts ten bits
        JMS     BITTIME         ; its 0 is the start bit
PUTC1:  WMP
        JMS     BITTIME
        NOP                     ; a turn is 842 cycles
        NOP
        STC                     ; a 1 shifted in becomes the stop bit
        LD      CHARHI
        RAR
        XCH     CHARHI
        LD      CHARLO
        RAR
        XCH     CHARLO
        TCC                     ; the bit that fell out
        ISZ     PTRLO,PUTC1
        BBL     0

; BITTIME takes 829 cycles with its call, and HALFBIT 431.  They count
; in the accumulator and PTRHI, so PTRLO is left for the caller.

HALFBIT:
        LDM     8
        JUN     BITTIME1
BITTIME:
        LDM     0
BITTIME1:
        XCH     PTRHI
        LDM     3
BITTIME2:
        IAC
        JCN     AN,BITTIME2
        ISZ     PTRHI,BITTIME2
        ISZ     PTRHI,$
        BBL     0
