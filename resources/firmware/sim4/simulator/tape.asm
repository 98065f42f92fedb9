; LOADING AND PUNCHING THE PROGRAM: I AND P
;
; A word on tape is B, eight letters and F, with N for 1 and P for 0: as
; a SIM4's PROM must hold it.  SOH and a decimal number give an address.

; In.  R0 is 1 if the last number had digits.

INPUT:  JMS     Z47
        JMS     PUTPC
        JMS     OPTIONAL
        XCH     R0
        LDM     -BYF            ; if F ends it, it is not n, but the first
        CLC                     ;   word of a tape without addresses
        ADD     ENDING
        JCN     AZ,INPUT3
INPUT1: JMS     PUTPC
        JUN     INPUT4
INPUT2: JMS     BINARYIN
        XCH     R0
INPUT3: LD      R0
        JCN     AN,INPUT5
        LDM     -BYF
        CLC
        ADD     ENDING
        JCN     AZ,TAPEDONE
INPUT4: LD      ENDING
        DAC
        JCN     AN,INPUT2
        JMS     NEEDED          ; after SOH
        JUN     INPUT1
INPUT5: JMS     SWAP
        JMS     GETPC
        JMS     BUMP
        JMS     LOCATE
        JCN     AN,INPUT4
        LD      R2
        WRM
        INC     PLACELO
        SRC     PLACE
        LD      R3
        WRM
        JUN     INPUT4

; Pn,m.  The program counter runs from n to the breakpoint, which is m.

PUNCH:  JMS     NEEDED
        JMS     SWAP
        JMS     ANOTHER
        LDM     BRKCELL
        JMS     PUT
        JMS     SWAP
        CLC
        JMS     COMPARE
        JCN     CZ,PUNCH1
        JUN     MISSING         ; m is below n
PUNCH1: JMS     PUTPC
        JMS     LEADER
PUNCH2: JMS     NEWLINE
        FIM     CHAR,SOH+BIT8
        JMS     PUTC
        JMS     GETPC
        JMS     DECIMAL
        JMS     COLON
        LDM     -4              ; words to a line
        XCH     R3
PUNCH3: JMS     HEED
        JMS     FETCH
        FIM     CHAR,'B'+BIT8
        JMS     PUTC
        LDM     -8
        XCH     R2
PUNCH4: JMS     SHIFT
        LD      NHI             ; its lowest bit has just left NBYTE
        RAR
        FIM     CHAR,'P'+BIT8
        JCN     CZ,PUNCH5
        FIM     CHAR,'N'+BIT8
PUNCH5: JMS     PUTC
        ISZ     R2,PUNCH4
        JMS     LETTERF
        JMS     BLANK
        JMS     GETPC
        JMS     BUMP
        LDM     BRKCELL
        JMS     DIFFERS
        JCN     AZ,PUNCH6
        ISZ     R3,PUNCH3
        JUN     PUNCH2
PUNCH6: JMS     NEWLINE
        JMS     LETTERF
        JMS     LEADER
TAPEDONE:
        JUN     PROMPT

LETTERF:
        FIM     CHAR,'F'+BIT8
        JUN     PUTC

; LEADER: punch four inches of blank tape.  Depth 3.

LEADER: FIM     P0,-40
        FIM     CHAR,0
LEADER1:
        JMS     PUTC
        ISZ     R1,LEADER1
        ISZ     R0,LEADER1
        BBL     0
