; THE COMMANDS THAT SHOW AND CHANGE MEMORY

; Dfrom,to: print a range, with a new line at each multiple of 16.

DISPLAY:
        LD      HEREHI
        JMS     PUTDIGIT
        JMS     PUTHERE
DISPLAY1:
        PRINT   20H
        JMS     FETCH
        JMS     PUTBYTE
        JMS     STEP
        JCN     C1,DONE
        LD      HERELO
        JCN     AN,DISPLAY1
        JMS     PUTCRLF
        JUN     DISPLAY

; Ifrom,to: complement a range.

INVERT: JMS     FETCH
        LD      BYTEHI
        CMA
        XCH     BYTEHI
        LD      BYTELO
        CMA
        XCH     BYTELO
        JMS     STORE
        JMS     STEP
        JCN     C0,INVERT
DONE:   JUN     PROMPT

; Mfrom,to,dest: copy a range, lowest byte first.

COPY:   JMS     FETCH
        JMS     SWAP
        JMS     STORE
        JMS     STEP
        JMS     SWAP
        JMS     STEP
        JCN     C0,COPY
        JUN     PROMPT

; Saddress: show each byte, and take a new one.  If no digit is typed,
; BYTE still has the old one, which is stored again.

SUBSTITUTE:
        JMS     FETCH
        JMS     PUTBYTE
        PRINT   '-'
        JMS     KEYDIGIT
        JCN     AN,SUBST2
        FIM     BYTE,0
SUBST1: LD      CHARLO
        XCH     BYTELO
        XCH     BYTEHI
        JMS     KEYDIGIT
        JCN     AZ,SUBST1
SUBST2: MATCH   20H
        JCN     AN,SUBST3
        JMS     STORE
        JMS     STEP
        JUN     SUBSTITUTE
SUBST3: MATCH   CR
        JCN     AN,REFUSE
        JMS     STORE
        JUN     PROMPT
REFUSE: JUN     FAIL
