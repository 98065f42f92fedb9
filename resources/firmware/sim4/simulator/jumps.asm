; THE INSTRUCTIONS THAT JUMP, OR READ A FURTHER BYTE
;
; JCN, ISZ, JIN and FIN stay in the page of the instruction after them.
; So a short jump first advances the program counter, and then replaces
; its low byte.

DOFIM:  LD      OPA
        RAR
        JCN     C1,DOSRC
        JMS     SECOND
        JMS     ADVANCE
LOADPAIR:
        JMS     PUTPAIR
PAIRDONE:
        LDM     USESP
        JUN     ONEBYTE

DOSRC:  JMS     GETPAIR
        JMS     PUTSRC
        JUN     PAIRDONE

DOFIN:  LD      OPA
        RAR
        JCN     C1,DOJIN
        JMS     GETPC
        JMS     COUNTUP
        LDM     REGCELLS        ; pair 0
        JMS     CELL
        RD0
        XCH     NMID
        RD1
        XCH     NLO
        JMS     READ
        JMS     TICK            ; one byte, but two cycles
        JUN     LOADPAIR

DOJIN:  JMS     GETPAIR
        LDM     USESP
        XCH     USED
        JMS     ADVANCE
        JUN     SHORTJUMP

DOISZ:  JMS     SECOND          ; only to stop in good time
        JMS     GETREG
        INC     NLO
        JMS     PUTREG
        LD      NLO
        XCH     R0
        LDM     USESR
        JUN     BRANCH

; JCN.  The bits of OPA ask: 1, is TEST 0?  2, is the carry 1?  4, is the
; accumulator 0?  Any yes meets the condition, and bit 8 inverts that.

DOJCN:  LD      OPA
        RAR
        JCN     CZ,JCNCARRY
        JMS     OPTION1
        JCN     C1,JCNPIN
        JUN     ASKTEST
JCNPIN: LDM     1
        JCN     TZ,JCNMET
JCNTEST:                        ; ASKTEST comes back with the answer
        RAR
        JCN     CZ,JCNMET
JCNCARRY:
        LD      OPA
        RAR
        RAR
        JCN     CZ,JCNZERO
        LD      CARRY
        RAR
        JCN     C1,JCNMET
JCNZERO:
        LD      OPA
        RAL
        RAL
        LD      ACC
        JCN     CZ,JCNUNMET
        JCN     AN,JCNUNMET
JCNMET: LD      OPA
        CMA
        JUN     JCNDECIDED
JCNUNMET:
        LD      OPA
JCNDECIDED:
        RAL
        TCC
        XCH     R0
        LD      OPA             ; its bits 2 and 4 are USESC and USESA
        RAL
        CLC
        RAR
        RAR

BRANCH: XCH     USED            ; jump unless R0 is 0
        JMS     SECOND
        JMS     ADVANCE
        JMS     ADVANCE
        LD      R0
        JCN     AZ,BRANCH1
SHORTJUMP:
        JMS     PCCELL
        JMS     STOREBYTE
BRANCH1:
        JUN     DONE

; JUN and JMS

DOJUN:  JMS     SECOND
        LD      OPA
        JCN     AN,LONGJUMP
        JMS     OPTION1
        RD0
        RAL
        JCN     CZ,LONGJUMP
        JUN     NATIVE          ; option 1000
LONGJUMP:
        JMS     ADVANCE
        JMS     ADVANCE
        XCH     USED            ; 0
        LD      OPA
        XCH     NHI
        CLB
        XCH     OPR
        RAR
        JCN     CZ,GOTO
        LDM     1
        JMS     LEVEL
GOTO:   JMS     PUTPC
        JUN     STACKED

DOBBL:  LD      OPA
        XCH     ACC
        JMS     PUTRESULT
        JMS     ADVANCE
        LDM     USESA
        XCH     USED
GOBACK: LDM     -1
        JMS     LEVEL
        JUN     STACKED

; LEVEL: add the accumulator to the stack pointer, modulo 4.  R0 becomes 1
; if it wraps round: both 4 and -1 have bit 2 set.  Depth 2.

LEVEL:  XCH     R0
        LDM     SPCELL
        JMS     CELL
        RD0
        CLC
        ADD     R0
        RAL
        CLC
        RAL
        XCH     R0
        TCC
        XCH     R0
        RAR
        RAR
        WR0
        BBL     0
