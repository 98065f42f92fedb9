; ABANDONING A COMMAND STRING (appendix C.2)
;
; Each of these may be jumped to from any depth of calls.  It says why,
; drops the rest of the string and prompts again.

; MISSING: takes the search string as a span, HL and DE.

MISSING:
        PUSH    H
        LXI     H,MSGMIS
        CALL    PRINT
        POP     H
        CALL    SHOW
        LXI     H,QUOTE
        JMP     REPORT

; ILLEGAL: takes E = the character that is no command.

ILLEGAL:
        LXI     H,QUOTE
        CALL    PRINT
        MOV     A,E
        CALL    TYPE
        LXI     H,MSGILL
        JMP     REPORT

; TOODEEP, NOROOM and BREAK take nothing.

TOODEEP:
        LXI     H,MSGDEP
        JMP     REPORT

NOROOM: LXI     H,MSGFUL
REPORT: CALL    PRINT
BREAK:  CALL    CRLF
        JMP     PROMPT

MSGMIS: DB      'CANNOT FIND '
QUOTE:  DB      '"',0
MSGILL: DB      '" ILLEGAL IN THIS CONTEXT',0
MSGDEP: DB      'ITERATION STACK FAULT',0
MSGFUL: DB      'WORKSPACE FULL',0
