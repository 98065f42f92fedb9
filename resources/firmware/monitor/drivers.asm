; THE PHYSICAL DEVICES (appendix G)

; A reader is given 250 ms to deliver a frame: this many turns of a
; loop of 51 states, at 2 MHz.

PATIENT EQU     9804

; TTYIN, CRTIN: wait for a key.
; Return A.

TTYIN:  IN      STATUS
        ANI     NOKEY
        JNZ     TTYIN
        IN      TTYDAT
        CMA
        RET

CRTIN:  IN      CRTSTA
        ANI     NOKEY
        JNZ     CRTIN
        IN      CRTDAT
        CMA
        RET

; TTYKEY, CRTKEY: see whether a key is waiting.
; Return A = 0FFH if so, else 0.

TTYKEY: IN      STATUS
        ANI     NOKEY
        DCR     A
        RET

CRTKEY: IN      CRTSTA
        ANI     NOKEY
        DCR     A
        RET

; TTYOUT, CRTOUT: send a character.
; Take C.  Destroy A.

TTYOUT: IN      STATUS
        ANI     BUSY
        JNZ     TTYOUT
        MOV     A,C
        CMA
        OUT     TTYDAT
        RET

CRTOUT: IN      CRTSTA
        ANI     BUSY
        JNZ     CRTOUT
        MOV     A,C
        CMA
        OUT     CRTDAT
        RET

; PTPOUT: punch a frame on the fast punch.
; Takes C.  Destroys A.

PTPOUT: IN      STATUS
        ANI     PUNRDY
        JZ      PTPOUT
        MOV     A,C
        OUT     TAPDAT
        MVI     A,PUNGO         ; and on into STROBE

; STROBE: raise a control line and drop it again.
; Takes A = a value for CONTROL.  Destroys A.

STROBE: OUT     CONTROL
        MVI     A,IDLE
        OUT     CONTROL
        RET

; TTYRDR: read a frame from the teletype's reader, which shares the
; keyboard's UART.
; Returns A = the frame with carry clear, or A = 0 with carry set.

TTYRDR: MVI     A,TTYGO
        CALL    STROBE
        PUSH    H
        LXI     H,PATIENT
TRD1:   IN      STATUS
        ANI     NOKEY           ; also clears the carry
        JZ      TRD2
        DCX     H
        MOV     A,H
        ORA     L
        JNZ     TRD1
        POP     H
        STC
        RET
TRD2:   POP     H
        IN      TTYDAT
        CMA
        RET

; PTRIN: read a frame from the fast reader.  Its ready bit is that of
; table G-2, and its data is not inverted.
; Returns A = the frame with carry clear, or A = 0 with carry set.

PTRIN:  MVI     A,RDRGO
        CALL    STROBE
        PUSH    H
        LXI     H,PATIENT
PTR1:   IN      STATUS
        ANI     RDRRDY          ; also clears the carry
        JNZ     PTR2
        DCX     H
        MOV     A,H
        ORA     L
        JNZ     PTR1
        POP     H
        STC
        RET
PTR2:   POP     H
        IN      TAPDAT
        RET
