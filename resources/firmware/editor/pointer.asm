; THE BUFFER POINTER (section 5.2.2), AND T

; B: go to the beginning of the workspace.

BCMD:   LXI     H,TEXT
        SHLD    POINT
        RET

; Z: go to its end.

ZCMD:   LHLD    TEND
        SHLD    POINT
        RET

; nC: move by characters.

CCMD:   CALL    CHARS
        SHLD    POINT
        RET

; nL: move by lines.

LCMD:   CALL    LINES
        SHLD    POINT
        RET

; nT: type what nL would move over (section 5.2.3).

TCMD:   CALL    LINES
        CALL    BETWEEN
        JMP     SHOW

; CHARS: find the place that is a count of characters from the pointer,
; or else the end of the workspace on that side.
; Takes BC = the count.  Returns HL.  Destroys A, B, DE.

CHARS:  LHLD    POINT
        MOV     A,B
        MVI     B,0
        ORA     A
        JNZ     CHR1
        DAD     B
        XCHG
        LHLD    TEND
        JMP     LOWER
CHR1:   CALL    LESSBC
        LXI     D,TEXT
        JMP     HIGHER

; LINES: find the start of the line that is a count of lines from the
; pointer's, or else the end of the workspace on that side.
; Takes BC = the count.  Returns HL.  Destroys A, C, DE.

LINES:  LHLD    POINT
        MOV     A,C
        ORA     A
        JZ      LIN1
        MOV     A,B
        ORA     A
        JZ      AHEAD
LIN1:   LXI     D,TEXT          ; go back to line feed number C+1
LIN2:   CALL    COMPARE
        RZ
        DCX     H
        MOV     A,M
        CPI     LF
        JNZ     LIN2
        MOV     A,C
        DCR     C
        ORA     A
        JNZ     LIN2
        INX     H
        RET

; AHEAD: go forward past some line feeds, or to the end of the text.
; Takes HL = from where, C = how many.  Returns HL.  Destroys A, C, DE.

AHEAD:  XCHG
        LHLD    TEND
        XCHG
        INR     C
AHD1:   DCR     C
        RZ
AHD2:   CALL    COMPARE
        RZ
        MOV     A,M
        INX     H
        CPI     LF
        JNZ     AHD2
        JMP     AHD1

; BETWEEN: make the span between the pointer and another place.
; Takes HL = that place.  Returns HL, DE.  Destroys A.

BETWEEN:
        XCHG
        LHLD    POINT
        JMP     LOWER
