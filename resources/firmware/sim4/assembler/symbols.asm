; THE NAME TABLE
;
; It fills the slots in order through banks 0 to 3.  HALVES is never 0 in
; a name, so a 0 there ends the table.  A missing 4002 reads as 0 too, and
; is found out when what is written to it does not stay.

BANK    EQU     OUTHI           ; 1, 2, 4 or 8: twice the code for DCL
MISSES  EQU     OUTLO

; FIND: look for the key.  MISSES is 0 if it is there.  POINTER is its
; slot or else the first free one, and that bank is left selected.  The
; carry is 1 if there is neither.

FIND:   FIM     POINTER,SLOT
        CLB
        IAC
FINDBANK:
        XCH     BANK
        LD      BANK
        RAR
        DCL
FINDSLOT:
        INC     PTRLO           ; past the value
        INC     PTRLO
        INC     PTRLO
        CLB
        XCH     MISSES
FIND1:  SRC     POINTER
        LD      KEY3            ; five turns bring the key back to itself
        XCH     HALVES
        XCH     EXTRAS
        XCH     KEY1
        XCH     KEY2
        XCH     KEY3
        CLC
        SBM
        JCN     AZ,FIND2
        INC     MISSES
FIND2:  INC     PTRLO
        LD      PTRLO
        CLC
        RAL
        JCN     AN,FIND1        ; until PTRLO is 8, with a carry, or 0
        LD      MISSES
        JCN     AZ,FOUND
        RDM
        JCN     AZ,FOUND
        JCN     C1,FINDSLOT
        ISZ     PTRHI,FINDSLOT
        LD      BANK
        RAL
        JCN     C0,FINDBANK
        BBL     0
FOUND:  CMC                     ; back to the slot's start: 0 or 8
        RAR
        XCH     PTRLO
        BBL     0

; DEFINE: give the line's label the operand's value; with no label, move
; the address there.  DEFINEHERE acts only in pass 1, and uses the address
; itself as the value.  Both leave the line with no label, so calling
; DEFINEHERE again changes nothing.

DEFINEHERE:
        RD3
        JCN     AN,HOME
        RD0
        XCH     VALLO
        RD1
        XCH     VALMID
        RD2
        XCH     VALHI
DEFINE: LDM     -3              ; put just the value beside the label
        JMS     SWAPFIRST
        LDM     1               ; the empty name takes their place
        XCH     HALVES
        JMS     SWAPLABEL
        LD      HALVES
        DAC
        JCN     AZ,ORIGIN
        JMS     FIND
        JCN     C1,FULL
        LDM     -SLOT
        JMS     SWAP
        RDM
        JCN     AN,HOME
FULL:   JMS     HOME
        FIM     OUT,'%'
        JUN     PUTFLAG

ORIGIN: LD      VALLO
        WR0
        LD      VALMID
        WR1
        LD      VALHI
        WR2

; HOME: select home's character 0.  The accumulator and the carry are 0.

HOME:   CLB
        DCL
        FIM     POINTER,0
        SRC     POINTER
        BBL     0

; SWAP: exchange the key and the value with the slot at POINTER.  The
; registers are a queue: a character of the slot joins one end, and what
; leaves the other takes its place.  The accumulator is minus the number
; of steps.  SWAPFIRST does it to the first slot, and SWAPLABEL to all of
; that.

SWAPLABEL:
        LDM     -SLOT
SWAPFIRST:
        FIM     POINTER,0
SWAP:   XCH     OUTLO
SWAP1:  SRC     POINTER
        RDM
        XCH     HALVES
        XCH     EXTRAS
        XCH     KEY1
        XCH     KEY2
        XCH     KEY3
        XCH     VALHI
        XCH     VALMID
        XCH     VALLO
        WRM
        INC     PTRLO
        ISZ     OUTLO,SWAP1
        BBL     0
