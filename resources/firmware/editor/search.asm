; FINDING AND SUBSTITUTING (section 5.2.4)

LONGEST EQU     16              ; characters in a search string

; Ftext: put the pointer after the next match.  A text that is too long
; is never found.

FCMD:   CALL    STRING
        CALL    TOOLONG
        JC      MISSING
        CALL    SEARCH
        XCHG
        SHLD    POINT
        RET

; Sold$new: replace the next match.  An old text that is too long is
; cut short.

SCMD:   CALL    STRING
        CALL    TOOLONG
        JNC     SUB1
        LXI     B,LONGEST
SUB1:   CALL    SEARCH
        PUSH    H               ; the match
        PUSH    D
        PUSH    B
        CALL    STRING
        CALL    LENGTH
        XTHL                    ; HL = the old length
        MOV     A,C
        SUB     L
        MOV     C,A
        MOV     A,B
        SBB     H
        MOV     B,A
        CALL    MUSTFIT         ; before anything is deleted
        POP     B               ; trade the new text for the match
        POP     H
        XCHG
        XTHL
        PUSH    B
        SHLD    POINT
        CALL    DELETE
        POP     H
        POP     D
        JMP     INSERT

; TOOLONG: measure a search string.
; Takes it as a span, HL and DE.  Returns BC = its length, and carry
; set if that is more than LONGEST.  Destroys A.

TOOLONG:
        CALL    LENGTH
        MVI     A,LONGEST
        SUB     C
        MVI     A,0
        SBB     B
        RET

; SEARCH: look for a string, from the pointer on; if it is not there,
; abandon the command.  The text holds no NUL, so one placed after it
; ends every comparison without a test of the address.
; Takes HL = the string, BC = its length, below 256.  Returns the match
; as a span, HL and DE.  Destroys A.

SEARCH: XCHG
        LHLD    TEND
        MVI     M,NUL
        LHLD    POINT
SRC1:   PUSH    H
        PUSH    D
        MOV     B,C
        INR     B
SRC2:   DCR     B
        JZ      SRC3
        LDAX    D
        CMP     M
        INX     D
        INX     H
        JZ      SRC2
        POP     D
        POP     H
        MOV     A,M
        INX     H
        ORA     A
        JNZ     SRC1
        MOV     H,A             ; make the string a span again
        MOV     L,C
        DAD     D
        XCHG
        JMP     MISSING
SRC3:   XCHG
        POP     H
        POP     H
        RET
