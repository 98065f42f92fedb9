; MOLES: A GAME FOR THE SENSE SWITCHES
;
; A mole looks out of one of the REGISTER/FLAG DATA lamps.  Flip its
; switch, either way, before it goes: switch 15 for lamp 7, and so on
; down to switch 8 for lamp 0.  Each mole is quicker than the last.
; Start it with G100.  Until the game begins, any key leaves it.
;
; While SENSE is on, every IN reads switches 15 to 8, whatever its port.
; The monitor would take them for the teletype's status, so nothing is
; printed until SENSE is off again.  The program can tell, because then
; a port with nothing on it reads 0FFH.

        INCLUDE ../firmware/system.asm

PANEL   EQU     0FFH            ; out, the lamps; in, nothing but SENSE
MOLES   EQU     20
SLOWEST EQU     250             ; the first mole's stay, in ticks
HASTE   EQU     9               ; how much shorter each next one is
TICK    EQU     1333            ; turns of 15 states: 10 ms at 2 MHz

        ORG     100H

        LXI     SP,100H
        LXI     H,RULES
        CALL    GREET
READY:  INX     H               ; the wait seeds the game
        CALL    QUIT
        IN      PANEL
        ORA     A
        JNZ     READY
        CALL    SOW

        LXI     D,SLOWEST*256   ; D = the stay, E = the hits
        MVI     C,MOLES
PLAY:   XRA     A
        MVI     B,60
        CALL    SHOW
        CALL    HOLE
        CALL    WATCH
        JZ      HIT
        MVI     A,0FFH          ; a miss flashes every lamp
        MVI     B,20
        CALL    SHOW
        JMP     NEXT
HIT:    INR     E
NEXT:   MOV     A,D
        SUI     HASTE
        MOV     D,A
        DCR     C
        JNZ     PLAY

        MVI     C,01010101B     ; twinkle until SENSE goes off
OVER:   MOV     A,C
        CMA
        MOV     C,A
        MVI     B,25
        CALL    SHOW
        IN      PANEL
        INR     A
        JNZ     OVER
        MOV     A,E
        OUT     PANEL
        LXI     H,SCORE
        CALL    PRINT
        MVI     H,0
        MOV     L,E
        CALL    DECIMAL
        LXI     H,OUTOF
        CALL    PRINT
        LXI     H,MOLES
        CALL    DECIMAL
        JMP     MONIT

; QUIT: return to the monitor if a key has been struck.  CSTS can be
; believed only if SENSE was off both before and after it.
; Destroys A, B.

QUIT:   IN      PANEL
        MOV     B,A
        CALL    CSTS
        ANA     B
        MOV     B,A
        IN      PANEL
        ANA     B
        INR     A
        RNZ
        JMP     MONIT

; HOLE: choose a lamp.
; Returns L, with one bit set.  Destroys A, B, H.

HOLE:   CALL    RANDOM
        MOV     A,H
        ANI     7
        LXI     H,1
HOL1:   RZ
        DAD     H               ; DAD leaves the zero flag alone
        DCR     A
        JMP     HOL1

; WATCH: show a mole until a switch moves or its time is up.
; Takes L = its lamp, D = its stay in ticks.
; Returns zero set if its switch moved, and no other.  Destroys A, B, H.

WATCH:  IN      PANEL
        MOV     H,A
        MOV     A,L
        OUT     PANEL
        MOV     B,D
WAT1:   CALL    PAUSE
        IN      PANEL
        XRA     H               ; a 1 for each switch that has moved
        JNZ     WAT2
        DCR     B
        JNZ     WAT1
WAT2:   CMP     L
        RET

; SHOW: light some lamps, and wait.
; Takes A = the lamps, B = the ticks.  Destroys A, B.

SHOW:   OUT     PANEL
SHO1:   CALL    PAUSE
        DCR     B
        JNZ     SHO1
        RET

; PAUSE: let one tick go by.

PAUSE:  PUSH    B
        LXI     B,TICK+256      ; B counts the times that C runs out
PAU1:   DCR     C
        JNZ     PAU1
        DCR     B
        JNZ     PAU1
        POP     B
        RET

RULES:  DB      'FLIP SWITCH 15-8 WHEN LAMP 7-0 LIGHTS.',CR,LF
        DB      'WHEN THEY TWINKLE, TURN SENSE OFF.',CR,LF
        DB      'TO BEGIN: 15-8 TO 0, THEN SENSE ON.',CR,LF,0
SCORE:  DB      'YOU HIT ',0
OUTOF:  DB      ' OF ',0

        INCLUDE common/print.asm
        INCLUDE common/numbers.asm
        INCLUDE common/random.asm

        END
