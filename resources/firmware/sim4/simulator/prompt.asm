; THE PROMPT, THE STOPS, AND THE TABLE OF DIRECTIVES

; TXX's two ways out of PROM 0 lead here.

        ORG     256
CANCEL: FIM     CHAR,'^'+BIT8
        JUN     STOP
DELIMITED:                      ; at an even address, to echo,
        NOP
        LDM     15              ; or at the odd one, not to
        XCH     R0
        JUN     RETURNED

; RESET has cleared every register and all the RAM.  It has also put the
; line at 0, which sets the printer running: rest it for a character.

START:  SRC     P0
        LDM     1
        WMP
START1: JMS     SETTLE
        ISZ     R0,START1
        JUN     PROMPT

; Every stop prints one character and rings the bell.

MISSING:
        JMS     NEWLINE         ; or RETURN would have it overprinted
WHAT:   FIM     CHAR,'?'+BIT8
STOP:   JMS     SETTLE
        JMS     ALERT

; The reader stays still at the prompt, so that a tape can wait in it.

PROMPT: JMS     SETTLE
        JMS     NEWLINE
        FIM     CHAR,'*'+BIT8
        JMS     PUTC            ; this clears R11, so KEY echoes
PROMPT1:
        JMS     KEY
        JCN     C1,PROMPT2
        LD      CHARHI          ; RETURN and LINE FEED prompt again;
        DAC                     ;   NUL, rubout and the like do nothing
        JCN     AN,PROMPT1
        JUN     PROMPT
PROMPT2:
        JMS     SETTLE
        LD      BASEHI          ; forget any BREAK
        RAL
        CLC
        RAR
        XCH     BASEHI
        FIM     P0,LOW DIRECTIVES
        FIM     P1,0
FIND:   FIN     P2
        JMS     NEXTBYTE
        LD      R4
        JCN     AZ,WHAT
        CLC
        SUB     CHARHI
        JCN     AN,FIND1
        LD      R5
        CLC
        SUB     CHARLO
        JCN     AN,FIND1
        JIN     P0
FIND1:  INC     KIND
        JMS     NEXTBYTE
        JMS     NEXTBYTE
        JUN     FIND

NEXTBYTE:
        ISZ     R1,NEXTBYTE1
        INC     R0
NEXTBYTE1:
        BBL     0

; Each key, doubled as KEY leaves it, and then the jump for it.  The
; order matters: a directive finds its place in this table, modulo 16, in
; KIND, and 0 in R3.

DIRECTIVES:
        DB      2*'A'           ; ACCCELL
        JUN     EXAMINE
        DB      2*'O'           ; OPTCELL
        JUN     EXAMINE
        DB      2*'R'           ; SELECTED
        JUN     EXAMINE
        DB      2*'C'           ; CYCELL
        JUN     EXAMINE
        DB      2*'S'           ; SPCELL
        JUN     EXAMINE
        DB      2*'T'           ; odd
        JUN     RUN
        DB      2*'N'           ; even
        JUN     RUN
        DB      2*'X'
        JUN     INDEX
        DB      2*'Q'
        JUN     ASSIGN
        DB      2*'Z'
        JUN     ZERO
        DB      2*'B'           ; TWELVE+BRKCELL
        JUN     EXAMINE
        DB      2*'W'           ; TWELVE+CNTCELL
        JUN     EXAMINE
        DB      2*'L'           ; TWELVE+PCCELLS
        JUN     LOCATION
        DB      2*'I'
        JUN     INPUT
        DB      2*'P'
        JUN     PUNCH
        DB      2*'E'
        JUN     EVERYTHING
        DB      2*'='           ; 0 again
        JUN     SUM
        DB      2*'"'
        JUN     CONVERT
        DB      2*'M'
        JUN     MEMORY
        DB      2*'D'
        JUN     DUMP
        DB      2*' '
        JUN     PROMPT
        DB      0

        IF      HIGH ($-1) <> HIGH FIND
        ERROR   'FIN and JIN must be in the same PROM as their table'
        ENDIF
