; THE CLASSES OF CHARACTER
;
; The codes 00H to 0FH and 20H to 2FH are looked up by jumping to them:
; JIN takes CHAR as an address in this PROM, and there stands a BBL.

CLASSES MACRO   LIST
        IRP     KIND,<LIST>
        BBL     KIND
        ENDM
        ENDM

        ORG     TABLES
        CLASSES <ISCTRL,ISSOH,ISSTX,ISCTRL,ISCTRL,ISCTRL,ISCTRL,ISCTRL>
        CLASSES <ISCTRL,ISBLANK,ISEND,ISCTRL,ISCTRL,ISEND,ISCTRL,ISCTRL>

; Two routines of eight bytes each fill the gap.

; NEWKEY: start a name, or a term of 0, then do CLASS.

NEWKEY: FIM     P4,10H          ; HALVES is 1
        FIM     P5,0
        CLB
        XCH     KEY3
        JUN     CLASS

PUTCRLF:
        PRINT   CR
        FIM     OUT,LF
        JUN     PUTC

        ORG     TABLES+' '
        CLASSES <ISBLANK,ISMARK,ISMARK,ISMARK,ISFINAL,ISMARK,ISMARK,ISMARK>
        CLASSES <ISSTOP,ISSTOP,ISSTAR,ISSIGN,ISSTOP,ISSIGN,ISSTOP,ISSLASH>

; CLASS: return the class of CHAR.  The carry is 1 if it can be part of a
; name, and 0 if it is a separator, which is any code below 30H.

CLASS:  LDM     16-3
        CLC
        ADD     CHARHI
        JCN     C0,SEPARATOR
        JCN     AN,CLASS2
        LDM     5               ; with that carry, this adds 6
        ADD     CHARLO
        JCN     C1,CLASS1
        STC
        BBL     ISDIGIT
CLASS1: BBL     ISEQUAL
CLASS2: BBL     ISALPHA

SEPARATOR:
        RAR                     ; the sum was even for 10H to 1FH
        CMC
        JCN     C1,CONTROL
        JIN     CHAR
CONTROL:
        CLC
        BBL     ISCTRL
