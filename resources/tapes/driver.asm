; A DEVICE DRIVER OF YOUR OWN
;
; INTELLEC 8/MOD 80 Operator's Manual, section 3.3.3.  This one makes
; list device 1 a teletype that divides its roll into numbered pages of
; eleven inches.  G100 installs it.  Then type AL=1, and the monitor's D
; and the assembler's listing come out in pages.
;
; The driver lives beside the table of jumps at 3700H.  That is above
; all that MEMCK offers, so it stays while other programs come and go;
; but it takes a machine of 16K to have RAM there.

        INCLUDE ../firmware/system.asm

ULIST   EQU     3712H           ; where LO jumps for list device 1
TTYDAT  EQU     0               ; the teletype's ports (appendix G)
STATUS  EQU     1
BUSY    EQU     00000100B
LINES   EQU     60              ; of text, on a page of 66

        ORG     100H

        LXI     SP,100H
        LXI     H,ULIST
        MVI     A,(JMP)
        MOV     M,A
        CMP     M               ; only RAM keeps what is stored
        LXI     H,NORAM
        JNZ     FINISH
        LXI     H,PAGER
        SHLD    ULIST+1
        XRA     A
        STA     LEFT
        STA     FOLIO
        LXI     H,READY
FINISH: CALL    GREET
        JMP     MONIT

READY:  DB      'INSTALLED. TYPE AL=1',0
NORAM:  DB      'NO RAM AT 3700H',0

        INCLUDE common/print.asm

        ORG     3720H

; PAGER: the driver.  It must do as LO does, and keep the registers that
; LO keeps.  A new page waits until there is something to print on it.
; Takes C.  Destroys A.

PAGER:  PUSH    H
        LXI     H,LEFT
        MOV     A,M
        ORA     A
        MOV     A,C
        JNZ     PGR1
        ANI     ASCII
        CPI     ' '
        CNC     TURN
        JC      PGR3            ; no page begins with an empty line
PGR1:   ANI     ASCII
        CPI     LF
        JNZ     PGR2
        DCR     M
PGR2:   MOV     A,C
        CALL    SEND
PGR3:   POP     H
        RET

; TURN: print the line to tear along, and the new page's number.
; Takes HL = LEFT.  Returns A = 0 with carry clear.

TURN:   MVI     M,LINES
        PUSH    H
        LXI     H,TEAR
        CALL    SENDS
        LDA     FOLIO
        ADI     1
        DAA                     ; counts in decimal, a digit to 4 bits
        STA     FOLIO
        RRC
        RRC
        RRC
        RRC
        CALL    SEND9
        LDA     FOLIO
        CALL    SEND9
        LXI     H,MARGIN
        CALL    SENDS
        POP     H
        RET

; SENDS: send a string.
; Takes HL.  Returns A = 0 with carry clear.  Destroys HL.

SENDS:  MOV     A,M
        ORA     A
        RZ
        CALL    SEND
        INX     H
        JMP     SENDS

; SEND9: send the low four bits of A as a digit.
; SEND: send A to the teletype.  A driver works the ports itself: in
; batch, CO would only come back here.
; Destroy A.

SEND9:  ANI     0FH
        ORI     '0'
SEND:   PUSH    PSW
SND1:   IN      STATUS
        ANI     BUSY
        JNZ     SND1
        POP     PSW
        CMA                     ; the board inverts the data
        OUT     TTYDAT
        RET

TEAR:   DB      CR,LF,LF,LF,'- - - - PAGE ',0
MARGIN: DB      CR,LF,LF,LF,0

LEFT:   DS      1               ; lines still free on this page
FOLIO:  DS      1               ; its number

        END
