; RANDOM NUMBERS
;
; A shift register with feedback, which runs through every value but 0
; before it repeats.  The only true chance in the machine is the time
; that a person takes, so a program counts while it waits for one, and
; sows the count.

TAPS    EQU     00101101B       ; X^16 + X^5 + X^3 + X^2 + 1

; SOW: choose where the sequence starts.
; Takes HL.  Destroys A, HL.

SOW:    MOV     A,L
        ORI     1               ; never 0
        MOV     L,A
        SHLD    SEED
        RET

; RANDOM: shift in sixteen new bits.
; Returns HL.  Destroys A, B.

RANDOM: LHLD    SEED
        MVI     B,16
RAN1:   DAD     H
        SBB     A               ; 0FFH if a 1 fell out, else 0
        ANI     TAPS
        XRA     L
        MOV     L,A
        DCR     B
        JNZ     RAN1
        SHLD    SEED
        RET

SEED:   DW      1974
