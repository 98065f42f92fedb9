; PACKING A LINE, AND SPELLING IT OUT AGAIN
;
; A packed line is its length in bytes, its number, its text and a 0.
; Blanks are kept, so a line is listed as it was typed.

; PACK: pack a string into CODE, with the number in HERE.  A second 0
; after it makes CODE a whole program of one line.
; Takes DE.  Destroys A, BC, DE, HL.

PACK:   LHLD    HERE
        SHLD    CODE+1
        LXI     H,CODE+3
PAK1:   CALL    LOOKUP
        MOV     M,A
        INX     H
        ORA     A
        JZ      PAK3
        MVI     C,0
        CPI     TREM
        JZ      PAK2
        MVI     C,'"'
        CMP     C
        JNZ     PAK1
PAK2:   LDAX    D               ; no words in here, up to the C
        INX     D
        MOV     M,A
        INX     H
        ORA     A
        JZ      PAK3
        CMP     C
        JNZ     PAK2
        JMP     PAK1
PAK3:   MOV     M,A
        MOV     A,L
        SUI     CODE AND 0FFH
        STA     CODE
        RET

; LOOKUP: accept a word, or else one character.
; Takes DE.  Returns A = the token, or the character.  Destroys B.

LOOKUP: PUSH    H
        LXI     H,NAMES
        MVI     B,TOKEN
LKP1:   CALL    MATCH
        MOV     A,B
        JZ      LKP2
        INR     B
        MOV     A,M
        ORA     A
        JNZ     LKP1
        LDAX    D
        INX     D
LKP2:   POP     H
        RET

; SPELL: unpack a line.  It fits in LINE, for it came from there.
; Takes DE = the line.  Returns HL = its string, DE = the next line.
; Destroys A, BC.

SPELL:  CALL    HEADER
        CALL    FIGURE
        LXI     B,LINE
SPL1:   MOV     A,M             ; copy the string at HL
        INX     H
        ORA     A
        JZ      SPL2
        STAX    B
        INX     B
        JMP     SPL1
SPL2:   LDAX    D               ; copy the line, as far as a token
        INX     D
        ORA     A
        JM      SPL3
        STAX    B
        INX     B
        JNZ     SPL2
        LXI     H,LINE
        RET
SPL3:   CALL    NAMEOF
        JMP     SPL1

; NAMEOF: find a token's word.
; Takes A.  Returns HL = the string.  Destroys A.

NAMEOF: PUSH    B
        MOV     B,A
        LXI     H,NAMES
NAM1:   DCR     B
        JP      NAM3            ; it has come down past 80H
NAM2:   MOV     A,M
        INX     H
        ORA     A
        JNZ     NAM2
        JMP     NAM1
NAM3:   POP     B
        RET

; HEADER: open a packed line.
; Takes DE = the line.  Returns HL = its number, DE = its text.

HEADER: XCHG
        INX     H
        MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        XCHG
        RET
