; THE FOUR RULES, AND THE SQUARE ROOT
;
; All are done as on paper, a digit at a time, and digits past the
; twentieth place are dropped.  Each takes Y and X, returns X, and
; destroys every register of the 8080, and Y, FEED and TALLY.

; MINUS: Y - X.  PLUS: Y + X.

MINUS:  LXI     H,X
        CALL    NEGATE
PLUS:   LXI     H,X
        LXI     D,Y
        CALL    GAIN
        LXI     H,X
        CALL    UNSIGN          ; and on into SIGNED

; SIGNED: see that a positive X fits, and give it a sign.
; Takes A, not 0 for minus.

SIGNED: MOV     C,A
        LXI     H,X+HALF
        MVI     B,HALF
        CALL    BLANK
        JNZ     ELARGE
        ORA     C
        LXI     H,X
        JNZ     NEGATE
        RET

; SIGNS: make X and Y positive.
; Returns A, not 0 if their signs differed.

SIGNS:  LXI     H,X
        CALL    UNSIGN
        PUSH    PSW
        LXI     H,Y
        CALL    UNSIGN
        POP     B
        XRA     B
        RET

; TIMES: Y * X.  For each digit of X, the product moves up a place and
; gains Y that many times.

TIMES:  CALL    SIGNS
        PUSH    PSW
        LXI     D,X
        CALL    STOKE
        MVI     A,2*HALF
TIM1:   PUSH    PSW
        LXI     H,TALLY
        XRA     A
        CALL    SHIFT
        CALL    DRAW
        MOV     C,A
        JMP     TIM3
TIM2:   LXI     H,TALLY
        LXI     D,Y
        CALL    GAIN
TIM3:   DCR     C
        JP      TIM2
        POP     PSW
        DCR     A
        JNZ     TIM1
        LXI     H,X             ; it has 40 places: leave 20 behind
        LXI     D,TALLY+PART
        MVI     B,SIZE-PART
        CALL    MOVE
        POP     PSW
        JMP     SIGNED

; OVER: Y / X.  Brings down Y's 40 digits and 20 noughts, and counts how
; often X goes each time.  The counts fill FEED from the bottom as Y
; leaves at the top.

OVER:   LXI     H,X
        MVI     B,SIZE
        CALL    BLANK
        JZ      EZERO
        CALL    SIGNS
        PUSH    PSW
        LXI     D,Y
        CALL    STOKE
        MVI     A,2*(HALF+PART)
OVR1:   PUSH    PSW
        CALL    BRING
OVR2:   LXI     D,X
        CALL    TAKE
        JC      OVR3
        LXI     H,FEED
        INR     M
        JMP     OVR2
OVR3:   POP     PSW
        DCR     A
        JNZ     OVR1
        LXI     H,X
        LXI     D,FEED
        CALL    COPY
        POP     PSW
        JMP     SIGNED

; ROOT: the square root of X.  Brings down two digits for each digit of
; the root R, which grows in X.  R+1 has a square that is larger by
; 2R+1, so R goes up for as long as the remainder can pay that.

ROOT:   LDA     X+SIZE-1
        ORA     A
        JNZ     EROOT
        LXI     D,X
        CALL    STOKE
        LXI     H,X
        CALL    CLEAR
        MVI     A,HALF+PART
ROO1:   PUSH    PSW
        CALL    BRING
        CALL    BRING
        LXI     H,X
        XRA     A
        CALL    SHIFT
ROO2:   LXI     H,Y
        LXI     D,X
        CALL    COPY
        LXI     H,Y
        LXI     D,X
        CALL    GAIN
        LXI     D,Y
        LDAX    D
        INR     A               ; 2R is even, so this cannot carry
        STAX    D
        CALL    TAKE
        JC      ROO3
        LXI     H,X
        INR     M
        JMP     ROO2
ROO3:   POP     PSW
        DCR     A
        JNZ     ROO1
        RET
