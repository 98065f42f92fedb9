;=======================================================================
; THE LAMPS, THE KEYBOARD AND THE SWITCHES
;=======================================================================

; The keys are a matrix of eight lines by four columns, and the switches
; are two more lines.  A 0 in the keyboard's shifter selects a line.

KEYLINES EQU    8
SENSED  EQU     R5              ; the columns of the selected line
KEYCOL  EQU     R6              ; 1 to 4; 0 for no key, 15 for several
KEYLINE EQU     R7              ; 8 more than its line

; Every key ends here.  The lamps are worked out afresh each time, a bit
; at a time through the carry.

NEXTKEY:
        FIM     THIS,MEMORY
        JMS     ANY
        XCH     COUNT
        LD      STATE
        RAL                     ; the carry is 1 if LOCKED, and ANY keeps it
        FIM     THIS,X
        JMS     ANY
        JZ      LIGHT           ; zero has no sign
        RD1
LIGHT:  RAL                     ; minus, overflow
        XCH     COUNT
        RAR
        LD      COUNT
        RAL                     ; minus, overflow, memory
        FIM     THIS,LAMPS
        SRC     THIS
        WMP

; A key acts as it goes down, and must come up before the next counts.
; Scans are 28 ms apart, which outlasts a contact's bounce.

HELD:   JMS     SCAN
        LD      KEYCOL
        JNZ     HELD

IDLE:   FIM     THIS,DRUM
        SRC     THIS
        RDR
        RAL                     ; the paper key is outside the matrix
        JNC     LOOK
        JMS     NEWLINE
LOOK:   JMS     SCAN
        LD      KEYCOL
        JZ      IDLE
        IAC
        JZ      IDLE            ; several at once: wait until one is left

; P0 = 4 * line + column - 1, the key's place in KEYTABLE.

        LD      KEYLINE
        CLC
        RAL
        CLC                     ; that drops the 8
        RAL
        XCH     R1
        TCC
        XCH     R0
        LD      KEYCOL
        DAC
        CLC
        ADD     R1
        XCH     R1

; After an overflow only CE and C work.  They are keys 1EH and 1FH.

        LD      STATE
        RAL
        JNC     ACCEPT
        LD      R0
        JZ      HELD
        LDM     2
        CLC
        ADD     R1
        JNC     HELD
ACCEPT: JUN     DISPATCH

; SCAN: at the drum's next row, walk a 0 along all ten lines.  Sets
; KEYCOL, KEYLINE and SWITCHES.  The shifter comes up with every line
; selected; the first scan puts that right, and HELD ignores it.  Depth 2.

SCAN:   JMS     NEXTROW
        LDM     -KEYLINES
        XCH     COUNT
        LDM     0
        XCH     KEYCOL
        LDM     0               ; the 0 goes in first
SCANLINE:
        JMS     SELECT
        LD      SENSED
        JZ      SCANNED
        KBP                     ; a lone bit's position, or 15
        XCH     KEYCOL
        JZ      ALONE
        LDM     15              ; an earlier line had a key too
        XCH     KEYCOL
ALONE:  LD      COUNT
        XCH     KEYLINE
SCANNED:
        LDM     DATABIT         ; and 1s follow it
        ISZ     COUNT,SCANLINE

        FIM     THAT,SWITCHES
        JMS     SELECT
        SRC     THAT
        LD      SENSED          ; decimals: 0 to 6, or 8
        WR2
        LDM     DATABIT
        JMS     SELECT
        SRC     THAT
        LD      SENSED          ; 0 float, 1 round, 8 truncate
        WR3
        BBL     0

; SELECT: shift in the data bit that A holds, and read SENSED.

SELECT: FIM     THIS,SHIFTERS
        SRC     THIS
        WRR                     ; the data first, with the clock low
        IAC                     ; then KEYCLOCK too
        WRR
        FIM     THIS,COLUMNS
        SRC     THIS
        RDR
        XCH     SENSED
        BBL     0
