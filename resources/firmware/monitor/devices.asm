; THE FOUR LOGICAL DEVICES (section 3.3)
;
; Each routine masks its two bits out of the I/O status byte and jumps
; to a driver.  One comparison with the field's third value tells the
; second (carry), third (zero) and fourth apart.

BATCH   EQU     00000010B       ; third values: of the console,
RUSER   EQU     00001000B       ;   the reader,
PUSER   EQU     00100000B       ;   the punch
LUSER   EQU     10000000B       ;   and the list device

; CONIN (CI): wait for a key.
; Returns A, with all eight bits.

CONIN:  LDA     IOBYTE
        ANI     CMASK
        JZ      TTYIN
        CPI     BATCH
        JC      CRTIN
        JNZ     UCI
CIN1:   CALL    READER          ; batch: the keys are on tape
        JC      CIN2
        ORA     A
        RNZ
        JMP     CIN1            ; blank tape is no key
CIN2:   LDA     IOBYTE          ; the tape has run out, so hand the
        ANI     0FFH-CMASK      ;   console back to the teletype
        STA     IOBYTE
        JMP     TTYIN

; CONST (CSTS): see whether a key is waiting.  In batch none ever is,
; so a program that polls for BREAK leaves the tape alone.
; Returns A = 0FFH if so, else 0.

CONST:  LDA     IOBYTE
        ANI     CMASK
        JZ      TTYKEY
        CPI     BATCH
        JC      CRTKEY
        JNZ     UCSTS
        XRA     A
        RET

; CONOUT (CO): send a character to the console.
; Takes C.  Destroys A; a user's driver may destroy C.

CONOUT: LDA     IOBYTE
        ANI     CMASK
        JZ      TTYOUT
        CPI     BATCH
        JC      CRTOUT
        JNZ     UCO             ; batch: on into LISTER

; LISTER (LO): send a character to the list device.
; Takes C.  Destroys A; a user's driver may destroy C.

LISTER: LDA     IOBYTE
        ANI     LMASK
        JZ      TTYOUT
        CPI     LUSER
        JC      CRTOUT
        JZ      ULO1
        JMP     ULO2

; PUNCH (PO): send a frame to the punch.
; Takes C.  Destroys A; a user's driver may destroy C.

PUNCH:  LDA     IOBYTE
        ANI     PMASK
        JZ      TTYOUT
        CPI     PUSER
        JC      PTPOUT
        JZ      UPO1
        JMP     UPO2

; READER (RI): read a frame from the reader.
; RDFROM: the same, but takes A = the I/O status byte to go by.
; Return A = the frame with carry clear, or A = 0 with carry set.

READER: LDA     IOBYTE
RDFROM: ANI     RMASK
        JZ      TTYRDR
        CPI     RUSER
        JC      PTRIN
        JZ      URI1
        JMP     URI2

; GETIO (IOCHK): returns A = the I/O status byte.

GETIO:  LDA     IOBYTE
        RET

; SETIO (IOSET): takes C = the new I/O status byte.  Destroys nothing.

SETIO:  PUSH    H
        LXI     H,IOBYTE
        MOV     M,C
        POP     H
        RET
