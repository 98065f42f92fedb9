; PRINTING, AND NOTICING BREAK MEANWHILE
;
; A BREAK may be over in a tenth of a second, and a line of the trace
; takes more than two.  PROM 0's routines have no register in which to
; remember one, so the simulator prints through PUTC, which has.  All
; these keep R0 to R3.

; DECIMAL: print N, which is lost, in four columns.  The method is
; BCD's, with the digits in R12 to R15.  It keeps R4.  Depth 3.

DECIMAL:
        FIM     P6,0
        FIM     P7,0
        LDM     -12
        XCH     R10
DECIMAL1:
        JMS     SHIFT
        LDM     -4
        XCH     R11
DECIMAL2:
        LD      R15
        ADD     R15
        DAA
        XCH     R12
        XCH     R13
        XCH     R14
        XCH     R15
        ISZ     R11,DECIMAL2
        ISZ     R10,DECIMAL1
        LD      R13
        XCH     NHI
        LD      R14
        XCH     NMID
        LD      R15
        XCH     NLO
        LD      R12
        JMS     FIGURE
        LD      NHI
DECIMAL3:
        JMS     FIGURE
        LD      NMID
        JMS     FIGURE
        INC     R10             ; the units are always printed
        LD      NLO

; FIGURE: print the digit in the accumulator.  R10 is 0 for as long as
; zeros are leading ones, which print as blanks.  Depth 2.

FIGURE: FIM     CHAR,'0'+BIT8
        XCH     CHARLO
        LD      CHARLO
        JCN     AN,FIGURE1
        LD      R10
        JCN     AZ,BLANK
FIGURE1:
        INC     R10
        JUN     PUTC

; SMALL: print the accumulator in decimal, in three columns.  SMALLN
; prints NLO.  They keep R4.  Depth 3.

SMALLN: LD      NLO
SMALL:  CLC
        DAA
        XCH     NLO
        TCC
        XCH     NMID
        FIM     P5,0
        CLB
        JUN     DECIMAL3

; BINARY: print as many of N's low bits as the accumulator says.  Depth 3.

BINARY: XCH     R4
        LDM     -12
        XCH     R10
BINARY1:
        JMS     SHIFT
        FIM     CHAR,'0'+BIT8
        TCC
        XCH     CHARLO
        LD      R10
        ADD     R4
        JCN     CZ,BINARY2
        JMS     PUTC
BINARY2:
        ISZ     R10,BINARY1
        BBL     0

; ALERT prints CHAR and rings the bell.  MARGIN goes on with the line of
; the trace, or else begins a line.  They and NEWLINE have depth 3.

ALERT:  JMS     PUTC
        FIM     CHAR,BELL+BIT8
        JUN     PUTC

MARGIN: JMS     TRACING
        JCN     C1,BLANK
NEWLINE:
        FIM     CHAR,CR+BIT8
        JMS     PUTC
        FIM     CHAR,LF+BIT8
        JUN     PUTC

COLON:  FIM     CHAR,':'+BIT8
        JUN     PUTC

BLANK:  FIM     CHAR,' '+BIT8

; PUTC: print CHAR, and clear R11 to R15.  Its two looks at the line are
; ten bits apart, and the shortest BREAK is eleven.  Depth 2.

PUTC:   JMS     POLL
        LDM     -10
        JMS     PUN1
        JMS     POLL
        LDM     -1              ; the second stop bit
        STC
        JUN     PUN1

; POLL: if the line is broken, set bit 3 of BASEHI.  It leaves the carry,
; P6 and the selected port as PUN1 wants them.

POLL:   CLB
        DCL
        FIM     P6,0
        SRC     P6
        RDR
        RAR
        JCN     CZ,POLL1
        LD      BASEHI
        RAL
        STC
        RAR
        XCH     BASEHI
        CLC
POLL1:  BBL     0

; HEED: stop if there has been a BREAK.  Depth 2.

HEED:   JMS     POLL
        LD      BASEHI
        RAL
        JCN     CZ,POLL1
BROKEN: FIM     CHAR,'#'+BIT8
        JUN     STOP

; SETTLE: KEY returns as its echo's stop bits begin.  Let them finish
; before anything is printed.

SETTLE: LDM     1
        XCH     R11
        FIM     P6,MS15
        JUN     BIT1
