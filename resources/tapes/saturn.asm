; SATURN, IN OVERSTRIKE
;
; A carriage return without a line feed lets the teletype strike a line
; again, and two characters in one place are darker than any alone.  No
; picture is stored here: the program works out the tone of each place
; from the equations of a circle and an ellipse.  Start it with G100.
; BREAK, or any key, stops it.
;
; Lengths are in thirtieths of an inch, so a column is 3 and a line 5.
; A place is named by U, along the rings, and V, down across them, from
; the planet's centre.  Each has a sign, and a low byte of fraction.

        INCLUDE ../firmware/system.asm

ROWS    EQU     21
COS     EQU     243             ; of the rings' tilt, in 256ths
SIN     EQU     79
RADIUS  EQU     54              ; of the globe
SUNU    EQU     -12             ; where its light is brightest
SUNV    EQU     -26
HALF    EQU     80H             ; so that dropping a fraction rounds

        ORG     100H

        LXI     SP,100H
        LXI     H,ABOVE
        CALL    GREET
        LXI     H,50*SIN-106*COS+HALF
        LXI     D,HALF-50*COS-106*SIN
        MVI     B,ROWS          ; HL, DE = U, V at the top left
PAINT:  PUSH    B
        CALL    SURVEY
        LXI     B,INK1
        CALL    STRIKE
        LXI     B,INK2
        CALL    STRIKE
        MVI     A,LF
        CALL    TYPE
        LXI     B,-5*SIN        ; down a line
        DAD     B
        XCHG
        LXI     B,5*COS
        DAD     B
        XCHG
        POP     B
        CALL    CSTS            ; a key is left unread, for the monitor
        ORA     A
        JNZ     MONIT
        DCR     B
        JNZ     PAINT
        LXI     H,LEGEND
        CALL    PRINT
        JMP     MONIT

; SURVEY: fill TONES for one line.
; Takes HL, DE = U, V at its left end.  Destroys A, BC.

SURVEY: PUSH    H
        PUSH    D
        LXI     B,TONES
SRV1:   PUSH    B
        CALL    TONE
        LXI     B,3*COS         ; right a column
        DAD     B
        XCHG
        LXI     B,3*SIN
        DAD     B
        XCHG
        POP     B
        STAX    B
        INX     B
        MOV     A,C
        CPI     (TONES+WIDTH) AND 0FFH
        JNZ     SRV1
        POP     D
        POP     H
        RET

; TONE: see what is at a place.  The near half of the rings, where V is
; above 0, hides the globe; the globe hides the far half.
; Takes HL, DE = U, V.  Returns A = the tone, 0 for none.  Destroys BC.

TONE:   MOV     A,D
        ORA     A
        JM      TON1
        CALL    RING
        CC      GLOBE
        RNC
        XRA     A
        RET
TON1:   CALL    GLOBE
        CC      RING
        RNC
        XRA     A
        RET

; RING: the rings are circles, seen so that V shrinks to a quarter.
; Takes HL, DE = U, V.  Returns A = the tone, or carry set if the place
; is not on them.  Destroys BC.

RING:   MOV     A,D
        ADI     32
        CPI     64
        CMC
        RC                      ; four times V would not fit
        MOV     B,H
        PUSH    H
        MOV     H,D
        MOV     L,E
        DAD     H
        DAD     H
        MOV     C,H
        POP     H
        CALL    REACH
        SUI     INNER
        CPI     RINGN
        CMC
        RC
        LXI     B,RINGS
        JMP     LOOKUP

; GLOBE: it darkens away from the light.
; Takes HL, DE = U, V.  Returns A = the tone, or carry set if the place
; is not on it.  Destroys BC.

GLOBE:  MOV     B,H
        MOV     C,D
        CALL    REACH
        CPI     RADIUS*RADIUS/128
        CMC
        RC
        MOV     A,H
        SUI     SUNU
        MOV     B,A
        MOV     A,D
        SUI     SUNV
        MOV     C,A
        CALL    REACH
        LXI     B,SHADE
        JMP     LOOKUP

; REACH: the square of a distance, by Pythagoras.
; Takes B and C, each with a sign.  Returns A = (B*B + C*C) / 128.
; Destroys BC.

REACH:  PUSH    H
        LXI     H,0
        PUSH    B
        MOV     A,B
        CALL    SQUARE
        POP     B
        MOV     A,C
        CALL    SQUARE
        DAD     H
        MOV     A,H
        POP     H
        RET

; SQUARE: add a square to HL, as the sum of the first odd numbers.
; Takes A, with a sign.  Destroys A, BC.

SQUARE: LXI     B,1
        ORA     A
        JP      SQU1
        CMA
        INR     A
SQU1:   RZ
        DAD     B
        INX     B
        INX     B
        DCR     A
        JMP     SQU1

; LOOKUP: fetch from a table.
; Takes BC = the table, A = an index.  Returns A, with carry clear.

LOOKUP: PUSH    H
        MOV     L,A
        MVI     H,0
        DAD     B
        MOV     A,M
        POP     H
        RET

; STRIKE: print the line once, and return the carriage.  Blanks are held
; back until ink follows them, so the carriage goes no further than it
; must.
; Takes BC = a character for each tone.  Destroys A.

STRIKE: PUSH    H
        PUSH    D
        LXI     H,TONES
        LXI     D,WIDTH*256     ; D = columns to go, E = blanks owed
STK1:   MOV     A,M
        ANI     0FH
        CALL    LOOKUP
        INR     E
        CPI     ' '
        JZ      STK4
        PUSH    PSW
STK2:   DCR     E
        JZ      STK3
        MVI     A,' '
        CALL    TYPE
        JMP     STK2
STK3:   POP     PSW
        CALL    TYPE
STK4:   INX     H
        DCR     D
        JNZ     STK1
        MVI     A,CR
        CALL    TYPE
        POP     D
        POP     H
        RET

; The two strikes for each tone: bare paper, nine greys for the globe,
; and the rings' own two.  A tone is the low four bits of a character.

;               '0123456789:;'
INK1:   DB      ' .:+*OOXHM-='
INK2:   DB      '     -+O#W  '

; Tones by the square of the distance, as REACH gives it: from the
; brightest place on the globe, and from the middle of the rings.

SHADE:  DB      '12233444555566666777777888888888899999999999999999'
        DB      '99999999999'
INNER   EQU     35
RINGS:  DB      '00000::::::;;;;;;;;;;;;;;;;;;;;;;;;;;'
        DB      '0000000::::::::::::::::00000000000'
RINGN   EQU     $-RINGS

ABOVE:  DB      LF,0
LEGEND: DB      LF,'S A T U R N',CR,LF,0

        INCLUDE common/print.asm

TONES:  DS      WIDTH

        END
