; PROGRAMS ON TAPE
;
; A tape holds the lines as LIST prints them, and ends with Control-Z or
; by running out.  So the editor can make one, and read one.

LEADER  EQU     60              ; frames: six inches

; The statement SAVE.  The teletype punches all that it prints, so its
; punch must be off until the moment comes.

SAVE:   CALL    FINISH
        PUSH    D
        CALL    IOCHK
        ANI     PMASK
        JNZ     SAV1
        CALL    FRESH
        LXI     H,START
        CALL    PRINT
        CALL    KEY
        ANI     ASCII
        JZ      EBREAK
SAV1:   CALL    BLANKS
        LXI     D,TEXT
SAV2:   LDAX    D
        ORA     A
        JZ      SAV3
        CALL    HEED
        CALL    SPELL
        CALL    PUNCH
        LXI     H,NEWLINE
        CALL    PUNCH
        JMP     SAV2
SAV3:   MVI     C,CTRLZ
        CALL    PO
        CALL    BLANKS
        POP     D
        JMP     DONE

START:  DB      'START THE PUNCH, THEN TYPE A KEY'
NEWLINE:
        DB      CR,LF,0

; PUNCH: punch a string.
; Takes HL.  Destroys A, C, HL.

PUNCH:  MOV     A,M
        ORA     A
        RZ
        MOV     C,A
        CALL    PO
        INX     H
        JMP     PUNCH

; BLANKS: punch leader.  Destroys A, BC.

BLANKS: MVI     B,LEADER
BLK1:   MVI     C,NUL
        CALL    PO
        DCR     B
        JNZ     BLK1
        RET

; The statement LOAD.  The old program goes only when the tape has shown
; a numbered line.  It cannot heed BREAK: the teletype's keys and reader
; share one wire, and blank tape is NUL too.

LOAD:   CALL    FINISH
        XRA     A
        STA     ENDED
        CALL    TAPELN
        JC      ETAPE
        CALL    ERASE
LOD1:   CALL    ENTER
        CALL    TAPELN
        JNC     LOD1
        JMP     PROMPT

; TAPELN: read the next line that is not blank.
; Returns its number in HERE, and DE = the rest; or carry set at the end
; of the tape.  Destroys A, BC, HL.

TAPELN: LXI     H,0
        SHLD    HERE
        LDA     ENDED
        RAL
        RC
        CALL    GATHER
        MVI     M,0
        SBB     A
        MOV     B,A             ; not 0 if it was cut short
        LXI     D,LINE
        CALL    SKIP
        ORA     A
        JZ      TAPELN
        PUSH    B
        CALL    LINENO
        POP     PSW
        ORA     A
        RZ
        JMP     ELONG

; GATHER: read frames into LINE, up to a line's end or the tape's.
; Returns HL just past them, and carry set if there were too many.
; Destroys A, BC.

GATHER: LXI     H,LINE
        MVI     B,0
GTH1:   CALL    RI
        JC      GTH2
        ANI     ASCII
        CPI     CTRLZ
        JZ      GTH2
        CPI     CR
        RZ
        CPI     LF
        RZ
        CPI     RUBOUT
        JZ      GTH1
        CPI     ' '
        JC      GTH1
        CALL    KEEP
        JNC     GTH1
        RET
GTH2:   ORI     0FFH
        STA     ENDED
        RET
