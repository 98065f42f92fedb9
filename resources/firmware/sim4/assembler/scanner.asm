; CHARACTERS AND NAMES
;
; A name's key is made of its first three characters, and two bits that
; stand for all the rest:
;
;       KEY1 to KEY3    the low four bits of each, the latest in KEY3
;       HALVES          a 1, and then bit 4 of each
;       EXTRAS          bits 0 and 1: bit 5 of the latest two, which
;                       marks a digit; bits 2 and 3: the sum of the rest

; ADDCHAR: add CHAR to the key, then do GETC.

ADDCHAR:
        LD      HALVES
        RAL
        JCN     C0,ADDCHAR1     ; after three, the 1 has reached the top
        LD      CHARLO
        CLC
        RAL
        CLC
        RAL
        CLC
        ADD     EXTRAS
        JUN     ADDCHAR2
ADDCHAR1:
        LD      CHARLO
        XCH     KEY3
        XCH     KEY2
        XCH     KEY1
        LD      CHARHI
        RAR
        XCH     HALVES
        RAL
        XCH     HALVES
        RAR
        LD      EXTRAS
        RAL
ADDCHAR2:
        XCH     EXTRAS

; GETC: read a character, list it, and return its class.  Control-X (18H)
; and ESC (1BH) never return: the stack is a ring, so return addresses
; can simply be left behind.  They too are listed, so that a punched
; listing cancels the same line when it is read.

GETC:   JMS     READ
        JMS     ECHO
        LD      CHARHI
        DAC
        JCN     AN,CLASSIFY
        LDM     7               ; with that carry, this adds 8
        ADD     CHARLO
        JCN     AZ,CANCEL
        DAC
        DAC
        DAC
        JCN     AN,CLASSIFY
CANCEL: FLAG    '^'
        JUN     COMMENT
