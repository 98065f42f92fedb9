; A MEMORY TEST
;
; Tests, and so erases, the RAM from the end of this program to the
; address that MEMCK gives.  Start it with G100.  BREAK, or any key,
; stops it.
;
; The method is the one known as March C-.  Memory is filled with a
; pattern.  Each march then visits every byte, checks it, and stores its
; complement: twice going up, and twice coming down.  A bit that is
; stuck fails its check; so does a byte that changed when another was
; written, as happens when two addresses reach one cell.  Among the four
; patterns, every two bits of a byte differ somewhere.

        INCLUDE ../firmware/system.asm

LAMPS   EQU     0FFH
ENOUGH  EQU     8               ; faults; a dead card has thousands

        ORG     100H

        LXI     SP,100H
        XRA     A
        STA     TALLY
        LXI     H,HEAD
        CALL    GREET
        LXI     H,FIRST
        CALL    HEX4
        MVI     A,'-'
        CALL    TYPE
        CALL    MEMCK
        MOV     H,B
        MOV     L,A
        SHLD    LAST
        CALL    HEX4

        LXI     H,BITS
TRIAL:  MOV     B,M             ; B = what every byte should hold
        PUSH    H
        CALL    FILL
        CALL    UP
        CALL    UP
        CALL    DOWN
        CALL    DOWN
        CALL    UP              ; checks what the last march stored
        POP     H
        MOV     A,M
        INX     H
        ORA     A
        JNZ     TRIAL

        LDA     TALLY
        ORA     A
        LXI     H,GOOD
        JZ      FINISH
FAILED: LXI     H,BAD
FINISH: CALL    PRINT
        JMP     MONIT

BITS:   DB      01010101B,00110011B,00001111B,0

; FILL: store a pattern in every byte.
; Takes B.  Destroys A, DE, HL.

FILL:   LHLD    LAST
        LXI     D,FIRST-1
FIL1:   MOV     M,B
        DCX     H
        CALL    SAME
        JNZ     FIL1
        RET

; UP, DOWN: march through memory.  The lamps show the page.
; Take B = the pattern.  Return B = its complement.
; Destroy A, C, DE, HL.

UP:     LHLD    LAST
        INX     H
        XCHG
        LXI     H,FIRST
UP1:    CALL    VISIT
        INX     H
        CALL    SAME
        JNZ     UP1
        JMP     TURN

DOWN:   LHLD    LAST
        LXI     D,FIRST-1
DOWN1:  CALL    VISIT
        DCX     H
        CALL    SAME
        JNZ     DOWN1
TURN:   MOV     A,B
        CMA
        MOV     B,A
        CALL    CSTS            ; a key is left unread, for the monitor
        ORA     A
        RZ
        JMP     MONIT

; SAME: returns zero set if HL = DE.  Destroys A.

SAME:   MOV     A,L
        CMP     E
        RNZ
        MOV     A,H
        OUT     LAMPS
        CMP     D
        RET

; VISIT: check a byte, and store the pattern's complement in it.
; Takes HL, B.  Destroys A, C.

VISIT:  MOV     C,M
        MOV     A,B
        CMA
        MOV     M,A
        CMA
        CMP     C
        RZ                      ; or else on into FAULT

; FAULT: report a byte.  The test ends when there have been ENOUGH.
; Takes HL, B = what was stored, C = what was read.  Destroys A.

FAULT:  PUSH    H
        CALL    CRLF
        CALL    HEX4
        LXI     H,WROTE
        CALL    PRINT
        MOV     A,B
        CALL    HEX2
        LXI     H,READ
        CALL    PRINT
        MOV     A,C
        CALL    HEX2
        LXI     H,TALLY
        INR     M
        MOV     A,M
        POP     H
        CPI     ENOUGH
        RC
        JMP     FAILED

; HEX4: print HL in hexadecimal.  HEX2: print A.  HEX1: its low digit.
; Destroy A.

HEX4:   MOV     A,H
        CALL    HEX2
        MOV     A,L
HEX2:   PUSH    PSW
        RRC
        RRC
        RRC
        RRC
        CALL    HEX1
        POP     PSW
HEX1:   ANI     0FH
        ADI     '0'
        CPI     '9'+1
        JC      TYPE
        ADI     'A'-'9'-1
        JMP     TYPE

HEAD:   DB      'TESTING ',0
WROTE:  DB      ' WROTE ',0
READ:   DB      ' READ ',0
GOOD:   DB      CR,LF,'PASSED',0
BAD:    DB      CR,LF,'FAILED',0

        INCLUDE common/print.asm

TALLY:  DS      1               ; of faults
LAST:   DS      2               ; the highest byte to test
FIRST:                          ; the lowest

        END
