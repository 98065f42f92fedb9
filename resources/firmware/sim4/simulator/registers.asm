; THE SIMULATED INDEX REGISTERS, AND WHAT DCL AND SRC LAST SENT
;
; Register n is status character n mod 4 of cell 8 + n/4.  Each status
; character has its own instruction, so the low bits of n, which is in
; OPA, choose among four.  All these have depth 2.

REGCELL:
        LD      OPA
        CLC
        RAR
        STC
        RAR
        JUN     CELL

; GETREG and GETPAIR: N is register OPA, or the pair that it is in.
; GETSTATUS reads status character OPA mod 4 of whatever register is
; selected, into NLO.

GETREG: JMS     REGCELL
        XCH     NHI
        FIM     NBYTE,0
GETSTATUS:
        LD      OPA
        RAR
        JCN     C1,GETODD
        RAR
        RD0
        JCN     CZ,GETLAST
        RD2
        JUN     GETLAST
GETPAIR:
        JMS     REGCELL
        XCH     NHI
        LD      OPA
        RAR
        RAR
        RD0
        JCN     CZ,GETPAIR1
        RD2
GETPAIR1:
        XCH     NMID
        RAL
GETODD: RAR
        RD1
        JCN     CZ,GETLAST
        RD3
GETLAST:
        XCH     NLO
        BBL     0

; PUTREG, PUTPAIR and PUTSTATUS: the other way.

PUTREG: JMS     REGCELL
PUTSTATUS:
        LD      OPA
        RAR
        JCN     C1,PUTODD
        RAR
        LD      NLO
PUTEVEN:
        JCN     C1,PUTEVEN1
        WR0
        BBL     0
PUTEVEN1:
        WR2
        BBL     0
PUTPAIR:
        JMS     REGCELL
        LD      OPA
        RAR
        RAR
        LD      NMID
        JMS     PUTEVEN
        RAL
PUTODD: RAR
        LD      NLO
        JCN     C1,PUTODD1
        WR1
        BBL     0
PUTODD1:
        WR3
        BBL     0

; GETSELECTION: N is DCL's three bits, and then SRC's eight.  It returns
; 10, for SHOW.

GETSELECTION:
        LDM     DCLCELL
        JMS     CELL
        RD0
        XCH     NHI
        LDM     SRCCELL
        JMS     CELL
        RD0
        XCH     NMID
        LDM     SRCCELL+1
        JMS     CELL
        RD0
        XCH     NLO
        BBL     10

; PUTVALUE: store N as the value that KIND names.  Depth 3.

PUTTWELVE:
        CLC
        RAR
        JUN     PUT
PUTVALUE:
        LD      KIND
        RAL
        JCN     C1,PUTTWELVE
        RAR
        DAC
        DAC
        JCN     AZ,PUTSELECTION
        DAC
        DAC
        DAC
        JCN     AZ,PUTREG
        DAC
        JCN     AZ,PUTPAIR
        LD      KIND

; PUTNIBBLE: NLO goes to the cell whose number is in the accumulator.

PUTNIBBLE:
        JMS     CELL
        LD      NLO
        WR0
        BBL     0

; PUTSELECTION: the reverse of GETSELECTION, with depth 3.  PUTSRC and
; PUTDCL each store their own part of N.

PUTSELECTION:
        JMS     PUTDCL
PUTSRC: LDM     SRCCELL
        JMS     CELL
        LD      NMID
        WR0
        LDM     SRCCELL+1
        JUN     PUTNIBBLE

PUTDCL: LDM     DCLCELL
        JMS     CELL
        LD      NHI
        RAL
        CLC
        RAR
        WR0
        BBL     0
