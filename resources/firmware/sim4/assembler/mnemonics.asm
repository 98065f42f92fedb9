; THE MNEMONICS
;
; Each is spelt in two bytes, from 8CH to the end of this PROM.  Half the
; address of its spelling is its place, which says all else about it:
;
;       46H to 4FH      one operand of four bits
;       50H to 59H      a jump that has its condition in its name
;       5AH to 5FH      NOP; then two operands and 12 bits, turn about
;       60H to 7DH      no operand
;
; Below 60H the opcode is stored at the place.  From there up it is the
; place plus 80H, and LOOKUP itself has the room.

SPELLINGS EQU   TABLES+8CH

        ORG     TABLES+60H

; LOOKUP: find the key among the mnemonics, or else return a 1.  POINTER
; is its place, OPCODE is the byte there, and the carry is 1.
;
; A mnemonic's EXTRAS can only be 0, or 1 for the digit of RD0 and its
; like.  That bit is added into the top of HALVES, which leaves 16 bits.

LOOKUP: LD      EXTRAS
        CLC
        RAR
        JCN     AN,NOSUCH
        RAR
        ADD     HALVES
        XCH     HALVES
        FIM     POINTER,LOW SPELLINGS
LOOKUP1:
        FIN     OUT
        INC     PTRLO
        FIN     OPCODE
        CLC                     ; a spelling is minus its key, so the
        LD      OPLO            ; right one adds up to 0
        ADD     KEY3
        JCN     AN,LOOKUP2
        LD      OPHI
        ADD     KEY2
        JCN     AN,LOOKUP2
        LD      OUTLO
        ADD     KEY1
        JCN     AN,LOOKUP2
        LD      OUTHI
        ADD     HALVES
        JCN     AZ,LOOKUP3
LOOKUP2:
        ISZ     PTRLO,LOOKUP1
        ISZ     PTRHI,LOOKUP1
NOSUCH: BBL     1
LOOKUP3:
        CLC
        LD      PTRHI
        RAR
        XCH     PTRHI
        LD      PTRLO
        RAR
        XCH     PTRLO
        FIN     OPCODE
        BBL     0

; SPELL does to three characters what ADDCHAR and LOOKUP do.  The first
; is 0 if there are only two.  A digit is given by its code, because a
; macro would take '0' for the number 0.

SPELL   MACRO   ONE,TWO,THREE
LOWS    SET     (ONE AND 15) SHL 8 + (TWO AND 15) SHL 4 + (THREE AND 15)
HIGHS   SET     (ONE AND 10H) SHR 2 + (TWO AND 10H) SHR 3 + (THREE AND 10H) SHR 4
        IF      ONE EQ 0
HIGHS   SET     HIGHS+4
        ELSEIF  THREE GE 'A'
HIGHS   SET     HIGHS+8
        ENDIF
        DW      -(HIGHS SHL 12 + LOWS)
        ENDM

ENTRY   MACRO   ONE,TWO,THREE,CODE
NEXT    SET     $
        ORG     TABLES+(NEXT-TABLES)/2
        DB      CODE
        ORG     NEXT
        SPELL   ONE,TWO,THREE
        ENDM

        ORG     SPELLINGS
        ENTRY   'S','R','C',21H
        ENTRY   'F','I','N',30H
        ENTRY   'J','I','N',31H
        ENTRY   'I','N','C',60H
        ENTRY   'A','D','D',80H
        ENTRY   'S','U','B',90H
        ENTRY   0,'L','D',0A0H
        ENTRY   'X','C','H',0B0H
        ENTRY   'B','B','L',0C0H
        ENTRY   'L','D','M',0D0H

        ENTRY   'J','T','Z',11H
        ENTRY   'J','T','N',19H
        ENTRY   'J','T','O',19H
        ENTRY   'J','C','Z',1AH
        ENTRY   'J','N','C',1AH
        ENTRY   'J','C','O',12H
        ENTRY   'J','O','C',12H
        ENTRY   'J','A','Z',14H
        ENTRY   'J','N','Z',1CH
        ENTRY   'J','A','N',1CH

        ENTRY   'N','O','P',00H
        ENTRY   'J','C','N',10H
        ENTRY   'J','U','N',40H
        ENTRY   'F','I','M',20H
        ENTRY   'J','M','S',50H
        ENTRY   'I','S','Z',70H

        SPELL   'W','R','M'
        SPELL   'W','M','P'
        SPELL   'W','R','R'
        SPELL   'W','P','M'
        SPELL   'W','R',30H
        SPELL   'W','R',31H
        SPELL   'W','R',32H
        SPELL   'W','R',33H
        SPELL   'S','B','M'
        SPELL   'R','D','M'
        SPELL   'R','D','R'
        SPELL   'A','D','M'
        SPELL   'R','D',30H
        SPELL   'R','D',31H
        SPELL   'R','D',32H
        SPELL   'R','D',33H

        SPELL   'C','L','B'
        SPELL   'C','L','C'
        SPELL   'I','A','C'
        SPELL   'C','M','C'
        SPELL   'C','M','A'
        SPELL   'R','A','L'
        SPELL   'R','A','R'
        SPELL   'T','C','C'
        SPELL   'D','A','C'
        SPELL   'T','C','S'
        SPELL   'S','T','C'
        SPELL   'D','A','A'
        SPELL   'K','B','P'
        SPELL   'D','C','L'
        DW      0,0             ; 0FEH and 0FFH: no key is 0
