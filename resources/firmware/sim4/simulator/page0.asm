; PROM 0: THE TELETYPE AND NUMBER ROUTINES
;
; The manual (section 7) gives these fifteen routines fixed addresses and
; registers, so that a program under test can call them, and can later
; take this PROM along.  They therefore use no other PROM and no RAM.
; Those that work the teletype leave RAM bank 0 selected.
;
; The board has no UART.  At 110 baud a bit lasts 842 cycles, and a
; character is a start bit (0), eight data bits with the lowest first,
; and two stop bits (1).  The printer is bit 0 of RAM port 0, and the
; reader's relay bit 0 of RAM port 1.  The keyboard and the reader come
; in upside down on bit 0 of ROM port 0.

        ORG     0
        NOP                     ; a SIM4's reset can spoil a longer one
        JUN     START

ENTER:  JIN     P6              ; option 1000 comes in by this
TO256:  JUN     256

; Z47: clear R4 to R7.

        ORG     6
Z47:    FIM     P2,0
        FIM     P3,0
        BBL     0

; BCD: print R1 to R3 in decimal.  Each bit that leaves the top of them
; is added to twice the decimal number in R4 to R7.  Depth 2.

        ORG     11
BCD:    FIM     P2,0
        FIM     P3,0
        LDM     -12
        XCH     R10
BCD1:   CLC
        LD      R3
        RAL
        XCH     R3
        LD      R2
        RAL
        XCH     R2
        LD      R1
        RAL
        XCH     R1
        LDM     -4
        XCH     R11
BCD2:   LD      R7              ; double the lowest digit,
        ADD     R7
        DAA
        XCH     R4              ; and move all four round by one
        XCH     R5
        XCH     R6
        XCH     R7
        ISZ     R11,BCD2
        ISZ     R10,BCD1

; PDN: print the digits in R4 to R7, with blanks for leading zeros.
; Depth 2.

        ORG     40
PDN:    LDM     15
        XCH     R10
        LD      R4
        JMS     DIGIT
        LD      R5
        JMS     DIGIT
        LD      R6
        JMS     DIGIT
        INC     R10             ; the units are always printed
        LD      R7

; DIGIT: print the digit in the accumulator and add 1 to R10; but for a
; zero while R10 is 15, print a blank.

        ORG     53
DIGIT:  FIM     CHAR,'0'+BIT8
        XCH     CHARLO
        ISZ     R10,PUN
        LD      CHARLO
        JCN     AN,PUN
        LDM     15
        XCH     R10

; SPACE: print a blank.  There is room for only the first byte of its
; JUN PUN.  The second is 50H, and so is the first byte of MSG.

        ORG     63
SPACE:  FIM     CHAR,' '+BIT8
        DB      40H

; MSG: print CHAR, and ring the bell.  Depth 2.

        ORG     66
MSG:    JMS     PUN
        FIM     CHAR,BELL+BIT8

; IPR: as PUN, but if R11 is even, first give an echo 15 ms to finish.
; Depth 2.

        ORG     70
IPR:    LD      R11
        RAR
        JCN     C1,PUN
        INC     R11             ; odd, so that BIT1 only waits
        FIM     P6,MS15
        JMS     BIT1
        NOP

; PUN: print or punch all eight bits of CHAR, and clear R11 to R15.

        ORG     80
PUN:    CLB                     ; this carry is the start bit
        DCL
        FIM     P6,0
        SRC     P6
        LDM     -11
PUN1:   XCH     R11
PUN2:   TCC                     ; once round this loop is 841 cycles
PUN3:   NOP
        ISZ     R13,PUN3
        WMP                     ; sixteen times over: it pads the loop
        STC                     ; the ones shifted in become stop bits
        ISZ     R12,PUN3
        LD      CHARHI
        RAR
        XCH     CHARHI
        LD      CHARLO
        RAR
        XCH     CHARLO
        ISZ     R11,PUN2
        FIM     CHAR,0
        BBL     0
        NOP

; RETN: print CR, NUL and LF.  Depth 2.

        ORG     107
RETN:   FIM     CHAR,CR+BIT8
        JMS     PUN
        JMS     PUN
        FIM     CHAR,LF+BIT8
        JUN     PUN

; TTI: as KEY, with the tape reader running.

        ORG     117
TTI:    LDM     1
        JUN     KEY1

; KEY: wait for a character, and leave twice its 7-bit code in CHAR.  It
; is echoed if R11 is even.  The carry is set if it is one that prints.
; R12 and R13 are cleared.  Depth 2.
;
; The start bit is looked for on the ROM port and not on TEST, which
; leaves the TEST switch to the program under test.

        ORG     120
KEY:    LDM     0
KEY1:   FIM     P6,0
        XCH     R13
        DCL
        FIM     CHAR,40H        ; for SRC, RAM port 1; later, see KEY3
        SRC     CHAR
        LD      R13
        WMP
        SRC     P6
KEY2:   RDR
        RAR
        JCN     CZ,KEY2
        SRC     CHAR            ; stop the reader after this character
        CLB
        WMP
        SRC     P6
        FIM     P6,HALFBIT      ; from here on, look at each bit's middle
        JMS     BIT1
KEY3:   JMS     BIT
        LD      CHARHI
        RAR
        XCH     CHARHI
        LD      CHARLO
        RAR
        XCH     CHARLO
        JCN     CZ,KEY3         ; the 1 of 40H drops out after seven bits
        JMS     BIT             ; parity
KEY4:   JMS     BIT             ; the stop bit, or the end of a BREAK
        JCN     CZ,KEY4
        LDM     -5              ; with the carry, CHARHI - 4,
        ADD     CHARHI
        RAL                     ; which is below 8 for codes 20H to 5FH
        CMC
        BBL     0

; BIT: wait for one bit's time, and read the line into the carry.  Echo
; it if R11 is even.  BIT1 waits for the time in P6 instead: 6 cycles for
; each step of R13, and 98 for each further step of R12.

HALFBIT EQU     0BEH
ONEBIT  EQU     7AH
MS15    EQU     1FH

BIT:    FIM     P6,ONEBIT
BIT1:   LD      R11
        RAR
BIT2:   NOP
        NOP
        NOP
        NOP
        ISZ     R13,BIT2
        ISZ     R12,BIT2
        RDR
        CMA
        JCN     C1,BIT3
        WMP
BIT3:   RAR
        BBL     0

; D10: make R5 to R7 ten times as much, add R15, and go on to T6R.

        ORG     183
D10:    FIM     P6,60H          ; R12 counts ten additions to R13 to R15
        CLB
        XCH     R14
D10A:   CLC
        LD      R15
        ADD     R7
        XCH     R15
        LD      R14
        ADD     R6
        XCH     R14
        LD      R13
        ADD     R5
        XCH     R13
        ISZ     R12,D10A
        LD      R13
        XCH     R5
        LD      R14
        XCH     R6
        LD      R15
        XCH     R7

; T6R: TTI and TXX, with the six bits at the right of CHAR.  The carry is
; set for a letter or above.  Depth 3.

        ORG     205
T6R:    JMS     TTI
        JMS     TXX
        JCN     AN,T6R
HALVE:  TCC                     ; the carry waits in CHARHI
        XCH     CHARHI
        RAR
        XCH     CHARLO
        RAR
        XCH     CHARLO
        XCH     CHARHI
        RAR
        BBL     0

; T6L: the same, with the six bits at the left and no carry.  Depth 3.

        ORG     220
T6L:    JMS     TTI
        JMS     TXX
        JCN     AN,T6L
TWICE:  CLC
        LD      CHARLO
        RAL
        XCH     CHARLO
        LD      CHARHI
        RAL
        XCH     CHARHI
        BBL     0

; TXX: sort the character that KEY left.  CHARHI is an eighth of its code.
;
;       00H-17H, 20H-2FH  jump to the address in P5, in PROM 1
;       18H-1FH           jump to 256
;       30H-5FH           return 0, with 30H taken off the code, and the
;                         carry set for a letter or above
;       60H-7FH           return 1

        ORG     234
TXX:    LDM     -12
        CLC
        ADD     CHARHI
        JCN     C1,TXX1
        LDM     -6
        ADD     CHARHI
        JCN     CZ,TXX2
        XCH     CHARHI
        LDM     13              ; with the carry, add -22H: A is now 22H
        ADD     CHARLO
        LDM     13
        ADD     CHARHI
        BBL     0
TXX1:   BBL     1
TXX2:   LDM     -3
        ADD     CHARHI
        JCN     AZ,TO256
        NOP
        ORG     255
        JIN     P5              ; from a PROM's last byte, into the next
