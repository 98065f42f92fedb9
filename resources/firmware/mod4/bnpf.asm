; BNPF TAPES
;
; A word is B, eight letters from the high bit down, and F.  As on all
; tapes for the MCS-4, N is a 1 and P is a 0.

; Lfrom,to: load a range.  Whatever lies between words is passed over.

LOADBNPF:
        JMS     GETFRAME
        MATCH   'B'
        JCN     AN,LOADBNPF
        TIMES   COUNT,8
LOADBIT:
        JMS     GETFRAME
        MATCH   'P'
        CLC
        JCN     AZ,LOADBIT1
        MATCH   'N'
        JCN     AN,BADTAPE
        STC
LOADBIT1:
        JMS     ROTATE
        ISZ     COUNT,LOADBIT
        JMS     GETFRAME        ; the F, which is not checked
        JMS     STORE
        JMS     STEP
        JCN     C0,LOADBNPF
        JUN     PROMPT

; Bfrom,to: punch a range, four words to a line, between blank tape.

PUNCHBNPF:
        JMS     LEADER
PUNCHLINE:
        TIMES   SPARE,4
PUNCHWORD:
        JMS     FETCH
        PRINT   'B'
        TIMES   COUNT,8
PUNCHBIT:
        JMS     ROTATE
        FIM     CHAR,'P'
        JCN     C0,PUNCHBIT1
        FIM     CHAR,'N'
PUNCHBIT1:
        JMS     PUTC
        ISZ     COUNT,PUNCHBIT
        PRINT   'F'
        PRINT   20H
        JMS     STEP
        JCN     C1,TRAILER
        ISZ     SPARE,PUNCHWORD
        JMS     PUTCRLF
        JUN     PUNCHLINE

; N: punch blank tape.

TRAILER:
        JMS     LEADER
        JUN     PROMPT
