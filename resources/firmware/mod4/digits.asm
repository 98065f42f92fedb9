; READING A HEXADECIMAL DIGIT

; DIGIT: if CHAR is one, leave its value in CHARLO and return 0.
; Otherwise leave CHAR alone and return 1.  KEYDIGIT reads a key first.

KEYDIGIT:
        JMS     GETKEY
DIGIT:  LDM     -3
        CLC
        ADD     CHARHI
        JCN     AZ,DECIMAL      ; 30H to 3FH
        DAC
        JCN     AZ,LETTER
        DAC                     ; a tape made today may be in lower case
        DAC
        JCN     AN,NODIGIT
LETTER: LD      CHARLO          ; 40H to 4FH, where A is 41H
        JCN     AZ,NODIGIT
        LDM     9
        CLC
        ADD     CHARLO
        JCN     C1,NODIGIT      ; G or later
        XCH     CHARLO
        BBL     0
DECIMAL:
        CLB
        LD      CHARLO
        DAA                     ; carries from 10 up
        JCN     C1,NODIGIT
        BBL     0
NODIGIT:
        BBL     1
