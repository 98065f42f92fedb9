; THE SIEVE OF ERATOSTHENES
;
; Prints the primes up to a limit, and counts them.  Each odd number has
; a byte, 1 at SIEVE, 3 at SIEVE+1 and so on, so the size of the memory
; sets the highest limit.  Start it with G100.  BREAK, or any key, stops
; the printing.

        INCLUDE ../firmware/system.asm

KEY     EQU     CI              ; for GETLN

        ORG     100H

        LXI     SP,100H
        CALL    ASK
        DCX     H
        LXI     D,2
        CALL    DIVIDE
        LXI     D,SIEVE+1
        DAD     D
        XCHG                    ; DE = just past the limit's byte
        LXI     H,SIEVE
CLEAR:  MVI     M,0
        INX     H
        CALL    COMPARE
        JC      CLEAR

        LXI     H,1
        SHLD    COUNT
        MVI     A,'2'           ; the one even prime
        CALL    TYPE
        LXI     B,1             ; BC = a number, HL = its byte
        LXI     H,SIEVE
NEXT:   INX     B
        INX     B
        INX     H
        CALL    COMPARE
        JNC     DONE
        MOV     A,M
        ORA     A
        JNZ     NEXT            ; a smaller prime has struck it out
        CALL    REPORT
        CALL    STRIKE
        CALL    CSTS            ; a key is left unread, for the monitor
        ORA     A
        JZ      NEXT
        JMP     MONIT

DONE:   LXI     H,TOTAL
        CALL    PRINT
        LHLD    COUNT
        CALL    DECIMAL
        JMP     MONIT

; ASK: ask for the limit until it is one that the memory can hold.
; Returns HL.  Destroys A, BC, DE.

ASK:    LXI     H,QUERY
        CALL    GREET
        CALL    MOST
        CALL    DECIMAL
        LXI     H,CLOSE
        CALL    PRINT
        CALL    GETLN
        JC      MONIT
        CALL    SKIP
        CALL    NUMBER
        JC      ASK
        CALL    SKIP
        ORA     A
        JNZ     ASK
        LXI     D,2
        CALL    COMPARE
        JC      ASK
        XCHG
        CALL    MOST
        CALL    COMPARE
        JC      ASK
        XCHG
        RET

; MOST: find the highest limit.
; Returns HL = twice the free bytes.  Destroys A, BC.

MOST:   CALL    MEMCK
        MOV     C,A
        LXI     H,1-SIEVE
        DAD     B
        DAD     H
        RET

; STRIKE: strike out the odd multiples of a prime P.  They are 2P apart,
; so their bytes are P apart.
; Takes BC = P, HL = its byte, DE = the end of the sieve.  Destroys A.

STRIKE: PUSH    H
        JMP     STK2
STK1:   MVI     M,1
STK2:   DAD     B
        CALL    COMPARE
        JC      STK1
        POP     H
        RET

; REPORT: count a prime and print it, on a new line if need be.
; Takes BC.  Destroys A.

REPORT: PUSH    B
        PUSH    H
        LHLD    COUNT
        INX     H
        SHLD    COUNT
        LDA     COLUMN
        CPI     WIDTH-5
        PUSH    PSW
        CNC     CRLF
        POP     PSW
        MVI     A,' '
        CC      TYPE
        MOV     H,B
        MOV     L,C
        CALL    DECIMAL
        POP     H
        POP     B
        RET

QUERY:  DB      'PRIMES UP TO (2-',0
CLOSE:  DB      ')? ',0
TOTAL:  DB      CR,LF,'IN ALL: ',0

        INCLUDE common/print.asm
        INCLUDE common/numbers.asm
        INCLUDE common/line.asm
        INCLUDE common/scan.asm

COUNT:  DS      2
LINE:   DS      WIDTH+1
SIEVE:                          ; and all the memory above

        END
