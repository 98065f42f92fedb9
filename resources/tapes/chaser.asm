; A LAMP CHASER
;
; A comet swings to and fro on the REGISTER/FLAG DATA lamps, which show
; whatever was last sent to port 0FFH.  A lamp is only ever on or off;
; the tail looks dim because it is on for a small share of the time.
; Start it with G100.  BREAK, or any key, returns to the monitor.

        INCLUDE ../firmware/system.asm

LAMPS   EQU     0FFH
DWELL   EQU     100             ; flickers to a step: about 0.1 s

        ORG     100H

        LXI     SP,100H
        LXI     B,0             ; B, C = the last two places of the head
SWING:  LXI     H,PATH
STEP:   MVI     D,DWELL
FLICK:  MOV     A,M             ; the head is lit in all 16 beats,
        MVI     E,10
        CALL    GLOW
        MOV     A,M             ;   the lamp behind it in 6,
        ORA     B
        MVI     E,4
        CALL    GLOW
        MOV     A,M             ;   and the last in 2
        ORA     B
        ORA     C
        MVI     E,2
        CALL    GLOW
        DCR     D
        JNZ     FLICK
        MOV     C,B             ; draw the tail along
        MOV     B,M
        INX     H
        MOV     A,M
        ORA     A
        JNZ     STEP
        JMP     SWING

; The head's places, ended by 0.  Try a path of your own.

PATH:   DB      01H,02H,04H,08H,10H,20H,40H
        DB      80H,40H,20H,10H,08H,04H,02H,0

; GLOW: light some lamps for a while.  A key ends the program, and is
; left unread for the monitor.
; Takes A = the lamps, E = the beats.  Destroys A, E.

GLOW:   OUT     LAMPS
GLO1:   CALL    CSTS
        ORA     A
        JNZ     QUIT
        DCR     E
        RZ
        JMP     GLO1

QUIT:   XRA     A
        OUT     LAMPS
        JMP     MONIT

        END
