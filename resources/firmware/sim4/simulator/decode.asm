; DECODING AN INSTRUCTION
;
; The surest way to do what a 4004 does is to let the 4004 do it.  An
; entry of the three tables below is called with the simulated accumulator
; and carry in the real ones, and with register OPA in NLO.  Most run the
; very instruction, and return what it used.
;
; An entry has only two bytes.  One that changes the accumulator must save
; it before BBL overwrites it, so it leaves by JIN through one of these:

SETSA   EQU     P6              ; it changes the accumulator
SETSBOTH EQU    P5              ; and the carry

BYOPR:
        JUN     DONOP           ; NOP
        JUN     DOJCN           ; JCN
        JUN     DOFIM           ; FIM, SRC
        JUN     DOFIN           ; FIN, JIN
        JUN     DOJUN           ; JUN
        JUN     DOJUN           ; JMS
        JUN     DOINC           ; INC
        JUN     DOISZ           ; ISZ
        ADD     NLO
        JIN     SETSBOTH
        SUB     NLO
        JIN     SETSBOTH
        JUN     DOLD            ; LD
        JUN     DOXCH           ; XCH
        JUN     DOBBL           ; BBL
        LD      OPA             ; LDM
        JIN     SETSA
        JUN     GROUPE          ; E0 to EF
        JUN     GROUPF          ; F0 to FF

BYOPAE:
        WRM
        BBL     USESA
        JUN     DOWMP           ; WMP
        JUN     DOWRR           ; WRR
        JUN     INVALID         ; WPM
        WR0
        BBL     USESA
        WR1
        BBL     USESA
        WR2
        BBL     USESA
        WR3
        BBL     USESA
        SBM
        JIN     SETSBOTH
        RDM
        JIN     SETSA
        JUN     DORDR           ; RDR
        ADM
        JIN     SETSBOTH
        RD0
        JIN     SETSA
        RD1
        JIN     SETSA
        RD2
        JIN     SETSA
        RD3
        JIN     SETSA

BYOPAF:
        CLB
        JIN     SETSBOTH
        CLC
        BBL     USESC
        IAC
        JIN     SETSBOTH
        CMC
        BBL     USESC
        CMA
        JIN     SETSA
        RAL
        JIN     SETSBOTH
        RAR
        JIN     SETSBOTH
        TCC
        JIN     SETSBOTH
        DAC
        JIN     SETSBOTH
        TCS
        JIN     SETSBOTH
        STC
        BBL     USESC
        DAA
        JIN     SETSBOTH
        KBP
        JIN     SETSA
        JUN     DODCL           ; DCL
        JUN     INVALID         ; FE
INVALID:                        ; and FF
        FIM     CHAR,'!'+BIT8
        JUN     STOP

KEEPA:  XCH     ACC
        BBL     USESA
KEEPBOTH:
        XCH     ACC
        BBL     USESC+USESA
KEEPSUM:
        XCH     ACC
        BBL     USESC+USESA+USESR

PERFORM:
        LD      CARRY
        RAR
        LD      ACC
        JIN     P7

        IF      (BYOPR MOD 32 <> 0) OR (HIGH $ <> HIGH BYOPR)
        ERROR   'the tables need a multiple of 32, and the PROM of PERFORM'
        ENDIF

DONOP:  LD      OPA
        JCN     AN,INVALID
        BBL     0

DECODE: JMS     GETREG
        JMS     CELL            ; GETREG returned 0, which is ACCCELL
        RD0
        XCH     ACC
        LDM     CYCELL
        JMS     CELL
        RD0
        XCH     CARRY
        FIM     P7,(LOW BYOPR)/2
        FIM     SETSBOTH,LOW KEEPSUM
        LD      OPR
DISPATCH:
        XCH     R15
        JMS     TWICE           ; P7 is now the entry's address
        FIM     SETSA,LOW KEEPA
        JMS     PERFORM
        JUN     RESULT

; Opcodes E0 to EF act on the RAM or port that the program last selected.
; The port instructions find that in N, and 15 in R4 if option 1 is on.

GROUPE: JMS     OPTION1
        LDM     7
        RAL
        XCH     R4
        JMS     GETSELECTION
        LD      NHI
        DCL
        SRC     NBYTE
        FIM     P7,(LOW BYOPAE)/2
        JUN     GROUP
GROUPF: FIM     P7,(LOW BYOPAF)/2
GROUP:  FIM     SETSBOTH,LOW KEEPBOTH
        LD      OPA
        JUN     DISPATCH

DODCL:  XCH     NHI
        JMS     PUTDCL
        LDM     USESA
        JUN     ONEBYTE

DOINC:  INC     NLO
        JMS     PUTREG
        LDM     USESR
        JUN     ONEBYTE

DOLD:   LD      NLO             ; and exchange the register with itself
DOXCH:  XCH     NLO
        XCH     ACC
        JMS     PUTREG
        LD      CARRY
        RAR
        BBL     USESA+USESR
