; THE WORDS OF THE LANGUAGE
;
; A word's token is 80H and its place in NAMES.  Of two words that begin
; alike, the longer comes first.

TOKEN   EQU     80H

NAMES:  DB      'LET',0,'PRINT',0,'INPUT',0,'IF',0
        DB      'GOTO',0,'GOSUB',0,'RETURN',0
        DB      'FOR',0,'NEXT',0
        DB      'REM',0,'DIM',0,'POKE',0,'OUT',0,'END',0,'STOP',0
        DB      'RUN',0,'LIST',0,'NEW',0,'LOAD',0,'SAVE',0,'BYE',0
        DB      'ABS',0,'SGN',0,'RND',0,'PEEK',0,'INP',0
        DB      'FREE',0,'NOT',0
        DB      'OR',0,'AND',0
        DB      '<>',0,'<=',0,'>=',0,'<',0,'>',0
        DB      '=',0,'+',0,'-',0,'*',0,'/',0,'MOD',0
        DB      'THEN',0,'TO',0,'STEP',0,'TAB',0,'CHR$',0
        DB      0

; Their routines, line for line, and the tokens that others look for.

DOERS:  DW      LET,WRITE,INPUT,TEST
TGOTO   EQU     TOKEN+($-DOERS)/2
        DW      GOTO,GOSUB,RETURN
TFOR    EQU     TOKEN+($-DOERS)/2
TNEXT   EQU     TFOR+1
        DW      FOR,NEXT
TREM    EQU     TOKEN+($-DOERS)/2
        DW      REMARK,DIM,POKE,OUTPUT,CEASE,ESTOP
        DW      RUN,LIST,NEW,LOAD,SAVE,BYE
TFUNC   EQU     TOKEN+($-DOERS)/2       ; the first function
        DW      FABS,FSGN,FRND,FPEEK,FINP
        DW      FFREE,FNOT
TOPER   EQU     TOKEN+($-DOERS)/2       ; the first operator
        DW      EITHER,BOTH
        DW      UNLIKE,ATMOST,ATLEAST,LESS,MORE
TEQUAL  EQU     TOKEN+($-DOERS)/2
TPLUS   EQU     TEQUAL+1
TMINUS  EQU     TEQUAL+2
        DW      EQUAL,PLUS,MINUS,TIMES,OVER,MODULO
TTHEN   EQU     TOKEN+($-DOERS)/2       ; the first with no routine
TTO     EQU     TTHEN+1
TSTEP   EQU     TTHEN+2
TTAB    EQU     TTHEN+3
TCHR    EQU     TTHEN+4

; How tightly each operator binds.

RANKS:  DB      1,2
        DB      3,3,3,3,3
        DB      3,4,4,5,5,5
NOTRANK EQU     2               ; NOT reaches as far as the next AND

; OBEY: go to a token's routine, with BC, DE and HL as they are.
; Takes A.

OBEY:   PUSH    H
        LXI     H,DOERS
        ADD     A               ; doubles it, and drops the 80H
        CALL    INDEX
        CALL    FETCH
        XTHL
        RET
