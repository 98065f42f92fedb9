; THE SOURCE TAPE
;
; A line ends at CR, at LF, or at the two together.  Blank tape, form
; feeds, rubouts and the parity bit mean nothing.  The tape ends at
; Control-Z or when the reader runs out.

; READ: read the next line of the tape.
; Returns it in LINE.  Destroys all.

READ:   LDA     LASTC
        CPI     CTRLZ
        CZ      MORE
        LXI     H,LINE
READ1:  CALL    RI
        JC      READ4
        ANI     ASCII
        CPI     RUBOUT
        JZ      READ1
        CPI     ' '
        JC      READ3
READ2:  CALL    KEEP
        JMP     READ1

READ3:  ORA     A               ; a control character
        JZ      READ1
        CPI     FF
        JZ      READ1
        CPI     CR
        JZ      READ5
        CPI     CTRLZ
        JZ      READ4
        CPI     LF
        JNZ     READ2
        LDA     LASTC
        SUI     CR
        ORA     L               ; 0 for the LF of a CR LF
        MVI     A,LF
        JNZ     READ5
        STA     LASTC
        JMP     READ1

READ4:  MVI     A,CTRLZ
        STA     LASTC
        INR     L
        DCR     L
        JZ      READ            ; no unfinished line to deal with first
READ5:  STA     LASTC

; CLOSE: end the line that KEEP has built.  One that was cut short is
; error S, unless only its comment suffered.
; Takes HL = the end of the line.  Destroys A, HL.

CLOSE:  MVI     M,0
        INR     L
        RNZ
        LXI     H,LINE
        SHLD    AFTER
CLOS1:  CALL    NEXT
        JNZ     CLOS1
        LHLD    FIRST
        CMP     M
        RNZ                     ; the scanner stopped at a semicolon
        MVI     A,'S'
        JMP     ERROR

; KEEP: add a character to the line, if there is room.
; Takes A, and HL = its place in LINE.  Returns HL = the next place.

KEEP:   MOV     M,A
        INR     L
        RNZ
        DCR     L
        RET

; MORE: the tape has ended without END.  Returns if the operator has
; another; if not, ends the pass with error N.  Destroys A, C, HL.

MORE:   LXI     H,NOEND
        CALL    QUERY
        LXI     H,LINE
        MVI     M,0
        ANI     5FH             ; either case
        SUI     'Y'
        JNZ     UNDON
        STA     LASTC
        RET
