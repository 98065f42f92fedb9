; THE TELETYPE
;
; The board has no UART, so the program times each bit itself.  At 110
; baud a bit lasts 842 cycles.  The line rests at 1.  A character is a
; start bit (0), eight data bits with the lowest first, and two stop bits.
;
; The printer is on bit 0 of RAM port 0 and the reader's relay on bit 0 of
; RAM port 1.  Keyboard and reader come in upside down on the TEST pin.

RELAY   EQU     40H             ; for SRC

; DELAY takes 832 cycles if the accumulator and PTRHI are 0, and leaves
; them so, with a carry of 1.  Each 1 in the accumulator at the start
; takes off 3 cycles, and each in PTRHI 50.

DELAY   MACRO
AGAIN:  IAC
        JCN     AN,AGAIN
        ISZ     PTRHI,AGAIN
        ISZ     PTRHI,$
        ENDM

; READ: wait for a character, leave it in CHAR and return its class.  The
; reader runs only until a start bit comes, so the program may take as
; long as it likes over each character.

READ:   FIM     POINTER,RELAY
        SRC     POINTER
        LDM     1
        WMP
        JTZ     $
        CLB
        WMP
        FIM     POINTER,80H+16-9 ; half a delay first, and nine bits
READ1:  DELAY                   ; to the middle of the next bit
        JTZ     READ2
        CLC
READ2:  LD      CHARHI          ; the bit goes into the top of CHAR, and
        RAR                     ; in the end the start bit falls out
        XCH     CHARHI
        LD      CHARLO
        RAR
        XCH     CHARLO
        LDM     1               ; which makes a turn 840 or 841 cycles
        ISZ     PTRLO,READ1
        JTN     $               ; wait for the line to rest
        SRC     POINTER         ; home: both counters have come to 0
        LD      CHARHI          ; drop the eighth bit, which is parity
        RAL
        CLC
        RAR
        XCH     CHARHI
        LDM     16-6
        ADD     CHARHI
        JCN     C1,READ         ; ignore lower case and rubout, from 60H up
CLASSIFY:
        JUN     CLASS

; LIST: print CHAR if this is pass 1.  ECHO does so unless the accumulator
; is ISEND, since LINE ends each line itself.

ECHO:   JCN     AZ,PUTC2
LIST:   RD3
        JCN     AN,PUTC2
        LD      CHARHI
        XCH     OUTHI
        LD      CHARLO
        XCH     OUTLO

; PUTC: print OUT, which is lost.  Home is selected, and POINTER is 0.

PUTC:   FIM     POINTER,16-11   ; eleven bits
        SRC     POINTER
        CLB                     ; the start bit
PUTC1:  WMP
        DELAY                   ; a turn is 842 cycles, or 839 for a 1
        LD      OUTHI           ; the ones shifted in become stop bits
        RAR
        XCH     OUTHI
        LD      OUTLO
        RAR
        XCH     OUTLO
        TCC                     ; the bit that fell out
        ISZ     PTRLO,PUTC1
PUTC2:  BBL     0

; PUTFLAG: print OUT, and ring the bell.

PUTFLAG:
        JMS     PUTC
        FIM     OUT,BELL
        JUN     PUTC
