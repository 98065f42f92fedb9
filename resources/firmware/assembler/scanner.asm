; THE SCANNER
;
; It cuts LINE into tokens, one at a time.  The kind of a token is one
; of these, or for $ ( ) * + , - / the character itself.

TEND    EQU     0               ; the end of the line, or its comment
TNAME   EQU     1
TNUMB   EQU     2
TTEXT   EQU     3               ; a string
TOPEN   EQU     4               ; a string with no closing quote
TBAD    EQU     5               ; a character that has no use

QUOTE   EQU     27H

; AGAIN: go back, and take the token at HL.  Otherwise as NEXT.

AGAIN:  SHLD    AFTER

; NEXT: take the next token.  A comment is never looked into.
; Returns A = TOKEN, with zero set at TEND; FIRST and AFTER; and NAME
; if it is a name.  Keeps the other registers.

NEXT:   PUSH    H
        LHLD    AFTER
        DCX     H
NEXT1:  INX     H
        MOV     A,M
        CPI     ' '
        JZ      NEXT1
        CPI     TAB
        JZ      NEXT1
        SHLD    FIRST
        CALL    SCAN
        SHLD    AFTER
        POP     H
        STA     TOKEN
        ORA     A
        RET

; SCAN: pass over one token.
; Takes HL = its start, A = the character there.
; Returns HL = its end, A = its kind.

SCAN:   ORA     A
        RZ
        SUI     ';'
        RZ
        CALL    ALNUM
        JC      SCAN2
        CPI     '9'+1
        JNC     SPELL
SCAN1:  INX     H               ; a number, with its suffix
        CALL    ALNUM
        JNC     SCAN1
        MVI     A,TNUMB
        RET

SCAN2:  CPI     QUOTE
        JZ      SCAN4
        INX     H
        CPI     '$'
        RZ
        CPI     '.'
        JZ      SCAN3
        CPI     '('
        JC      SCAN3
        CPI     '/'+1           ; ( ) * + , - . / are neighbours
        RC
SCAN3:  MVI     A,TBAD
        RET

SCAN4:  CALL    CHAR            ; a string
        MVI     A,TTEXT
        RC
        MVI     A,TOPEN
        JNZ     SCAN4
        RET

; SPELL: copy a name to NAME, in upper case.
; Takes HL = its start.  Returns HL = its end, A = TNAME.

SPELL:  PUSH    D
        LXI     D,NAME
SPEL1:  CALL    ALNUM
        INX     H
        JNC     SPEL2
        DCX     H               ; stay at the end, and pad
        MVI     A,' '
SPEL2:  STAX    D
        INR     E
        MOV     A,E
        CPI     NAME+NSIZE
        JNZ     SPEL1
        POP     D
        DCX     H
SPEL3:  INX     H               ; the rest does not count
        CALL    ALNUM
        JNC     SPEL3
        MVI     A,TNAME
        RET

; ALNUM: can this character be part of a name?
; Takes HL = its place.  Returns it in A, in upper case, with carry
; set if it is not a letter, a digit, ? or @ or _.

ALNUM:  MOV     A,M
        CPI     '0'
        RC
        CPI     '9'+1
        CMC
        RNC
        CPI     '?'
        RC
        CPI     'Z'+1           ; ? and @ come just before A
        CMC
        RNC
        CPI     5FH             ; the teletype's left arrow
        RZ
        CPI     'A'+20H
        RC
        CPI     'Z'+21H
        CMC
        RC
        SUI     20H
        RET

; CHAR: take the next character of a string; two quotes give one.
; Takes HL = the opening quote, or as CHAR left it.
; Returns the character in A, with zero set if the line has ended; or
; carry set, with HL just past the closing quote.

CHAR:   INX     H
        MOV     A,M
        CPI     QUOTE
        JNZ     CHAR1
        INX     H
        CMP     M
        STC
        RNZ
CHAR1:  ORA     A
        RET

; WHOLE: if this operand is a string and nothing more, give its
; characters to ADDB and take the token after it.
; Returns carry set if it was.  Destroys A, C, HL.

WHOLE:  LDA     TOKEN
        XRI     TTEXT
        RNZ
        LHLD    FIRST
        CALL    NEXT
        JZ      WHOL1
        CPI     ','
        JNZ     AGAIN           ; it begins an expression
WHOL1:  CALL    CHAR
        RC
        CALL    ADDB
        JMP     WHOL1

; COMMA: pass over the comma that must come here.  Destroys A.

COMMA:  LDA     TOKEN
        CPI     ','
        JZ      NEXT
        JMP     STRAY

; OTHER: does the list go on?  Passes over the comma if so.
; Returns zero set at the end of the line.  Destroys A.

OTHER:  LDA     TOKEN
        ORA     A
        RZ
        CALL    COMMA
        ORI     1
        RET

; EOLN: the statement must end here.  Destroys A.

EOLN:   LDA     TOKEN
        ORA     A
        RZ
        JMP     STRAY
