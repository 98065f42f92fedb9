; SHOWING ONE OF THE PROCESSOR'S VALUES
;
; SHOW prints a blank, and the value whose kind is in the accumulator.
; SHOWKIND has the kind in KIND.  SHOWUSED is SHOW for the trace: it takes
; the next bit off USED, and shows the value only if that was 1.  Depth 3.

SHOWUSED:
        XCH     KIND
        LD      USED
        RAR
        XCH     USED
        JCN     C1,SHOWKIND
        BBL     0

SHOW:   XCH     KIND
SHOWKIND:
        JMS     BLANK
        LD      KIND            ; its low three bits name a cell
        RAL
        CLC
        RAR
        JMS     GET
        LD      KIND
        RAL
        JCN     C1,SHOWDECIMAL
        JMS     Z47
        RD0
        XCH     NLO
        LDM     -4
        ADD     KIND
        JCN     CZ,SHOWBINARY
        JCN     AZ,SHOWDECIMAL  ; the stack pointer
        JMS     GETREG
        LD      KIND
        RAR
        JCN     C1,SHOWDECIMAL
        JMS     GETPAIR
SHOWDECIMAL:
        JUN     DECIMAL

SHOWBINARY:                     ; find the number of digits, less 1
        IAC
        JCN     AZ,SHOWBINARY1  ; the carry
        IAC
        LDM     3
        JCN     CZ,SHOWBINARY1
        JMS     GETSELECTION
SHOWBINARY1:
        IAC
        JUN     BINARY
