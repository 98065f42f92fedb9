; INSTRUCTIONS
;
; Where LOOKUP found the mnemonic tells which operands it takes.  See the
; map in mnemonics.asm.

INSTRUCTION:
        JMS     ADDCHAR
        JCN     C1,INSTRUCTION
        JMS     LOOKUP
        JCN     AN,UNKNOWN
        LDM     9               ; with LOOKUP's carry, this adds 10
        ADD     PTRHI
        JCN     C1,BARE         ; rows 6 and 7
        IAC
        JCN     AN,FOURBITS     ; row 4
        LDM     5               ; with that carry, this adds 6
        ADD     PTRLO
        JCN     C0,LASTOPERAND  ; 50H to 59H: a jump with its condition
        JCN     AZ,SHORT        ; 5AH: NOP
        RAR
        JCN     C0,FAR          ; 5CH and 5EH: JUN and JMS

; JCN, FIM and ISZ.  One separator ends the first operand.

        JMS     OPERAND
        LD      VALLO
        XCH     OPLO
        JMS     CLASS
        JCN     AZ,LASTOPERAND  ; ISEND: do not read into the next line
        JMS     GETC
LASTOPERAND:
        JMS     OPERAND
        LD      OPHI
        RAR
        JCN     C0,LONG         ; FIM is the only even one

; A JCN or ISZ reaches the page of the address after it.

        RD3
        JCN     AZ,LONG
        FIM     POINTER,1       ; with the carry, this adds 2
        RD0
        ADD     PTRLO
        RD1
        ADD     PTRHI
        RD2
        ADD     PTRHI
        CLC
        SUB     VALHI
        JCN     AZ,LONG
        FLAG    '&'
LONG:   JMS     EMIT
        JUN     LOWBYTE

FAR:    JMS     OPERAND
        LD      VALHI
        XCH     OPLO
        JUN     LONG

; The opcodes from 0E0H up are their places in the table, plus 80H.

BARE:   DAC                     ; 0 or 1 becomes 0EH or 0FH
        DAC
        XCH     OPHI
        LD      PTRLO
        JUN     LOWHALF

UNKNOWN:
        FLAG    '!'
        FIM     OPCODE,0
FOURBITS:
        JMS     OPERAND
        LD      VALLO
        CLC
        ADD     OPLO            ; which is 1 for SRC and JIN
LOWHALF:
        XCH     OPLO
SHORT:  JUN     ONEBYTE
