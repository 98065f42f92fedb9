; THE 4004'S INSTRUCTIONS, AS MACROS FOR THE 8080 ASSEMBLER
;
; This tape has no END.  In every pass read it first, then put your own
; tape in the reader and answer Y.  For the cross assembler, begin your
; program with INCLUDE mcs4-macros.asm.
;
; ADD, SUB, NOP, CMA, CMC, DAA, RAL, RAR and STC hide the 8080's own.

; Index registers

R0      EQU     0
R1      EQU     1
R2      EQU     2
R3      EQU     3
R4      EQU     4
R5      EQU     5
R6      EQU     6
R7      EQU     7
R8      EQU     8
R9      EQU     9
R10     EQU     10
R11     EQU     11
R12     EQU     12
R13     EQU     13
R14     EQU     14
R15     EQU     15

; Register pairs, each by the number of its first register

P0      EQU     0
P1      EQU     2
P2      EQU     4
P3      EQU     6
P4      EQU     8
P5      EQU     10
P6      EQU     12
P7      EQU     14

; Conditions of JCN.  OR joins those without bit 3, which inverts all.

TZ      EQU     0001B           ; TEST is 0
C1      EQU     0010B           ; the carry is 1
AZ      EQU     0100B           ; the accumulator is 0
TN      EQU     1001B           ; TEST is 1
C0      EQU     1010B           ; the carry is 0
AN      EQU     1100B           ; the accumulator is not 0

; ERROR stops the cross assembler.  The resident one does not know the
; word, so it lists the line, message and all, with the letter E.

; ?FIT: an opcode, with an operand that may have only the bits of MASK.

?FIT    MACRO   CODE,VALUE,MASK
        IF      VALUE AND NOT MASK
        ERROR   'OPERAND OUT OF RANGE'
        ENDIF
        DB      CODE OR (VALUE AND MASK)
        ENDM

; ?NEAR: the second byte of JCN or ISZ.  They can reach only the page of
; the instruction that follows them.

?NEAR   MACRO   ADDR
        IF      (ADDR SHR 8) XOR (($+1) SHR 8 AND 0FH)
        ERROR   'JUMP LEAVES ITS PAGE'
        ENDIF
        DB      ADDR AND 0FFH
        ENDM

; Instructions with operands

JCN     MACRO   COND,ADDR
        ?FIT    10H,COND,0FH
        ?NEAR   ADDR
        ENDM

FIM     MACRO   PAIR,DATA
        ?FIT    20H,PAIR,0EH
        DB      DATA
        ENDM

SRC     MACRO   PAIR
        ?FIT    21H,PAIR,0EH
        ENDM

FIN     MACRO   PAIR
        ?FIT    30H,PAIR,0EH
        ENDM

JIN     MACRO   PAIR
        ?FIT    31H,PAIR,0EH
        ENDM

JUN     MACRO   ADDR
        ?FIT    40H,ADDR SHR 8,0FH
        DB      ADDR AND 0FFH
        ENDM

JMS     MACRO   ADDR
        ?FIT    50H,ADDR SHR 8,0FH
        DB      ADDR AND 0FFH
        ENDM

INC     MACRO   REG
        ?FIT    60H,REG,0FH
        ENDM

ISZ     MACRO   REG,ADDR
        ?FIT    70H,REG,0FH
        ?NEAR   ADDR
        ENDM

ADD     MACRO   REG
        ?FIT    80H,REG,0FH
        ENDM

SUB     MACRO   REG
        ?FIT    90H,REG,0FH
        ENDM

LD      MACRO   REG
        ?FIT    0A0H,REG,0FH
        ENDM

XCH     MACRO   REG
        ?FIT    0B0H,REG,0FH
        ENDM

BBL     MACRO   DATA
        ?FIT    0C0H,DATA,0FH
        ENDM

LDM     MACRO   DATA
        ?FIT    0D0H,DATA,0FH
        ENDM

; Input, output and RAM

WRM     MACRO
        DB      0E0H
        ENDM

WMP     MACRO
        DB      0E1H
        ENDM

WRR     MACRO
        DB      0E2H
        ENDM

WPM     MACRO
        DB      0E3H
        ENDM

WR0     MACRO
        DB      0E4H
        ENDM

WR1     MACRO
        DB      0E5H
        ENDM

WR2     MACRO
        DB      0E6H
        ENDM

WR3     MACRO
        DB      0E7H
        ENDM

SBM     MACRO
        DB      0E8H
        ENDM

RDM     MACRO
        DB      0E9H
        ENDM

RDR     MACRO
        DB      0EAH
        ENDM

ADM     MACRO
        DB      0EBH
        ENDM

RD0     MACRO
        DB      0ECH
        ENDM

RD1     MACRO
        DB      0EDH
        ENDM

RD2     MACRO
        DB      0EEH
        ENDM

RD3     MACRO
        DB      0EFH
        ENDM

; The accumulator and the carry

CLB     MACRO
        DB      0F0H
        ENDM

CLC     MACRO
        DB      0F1H
        ENDM

IAC     MACRO
        DB      0F2H
        ENDM

CMC     MACRO
        DB      0F3H
        ENDM

CMA     MACRO
        DB      0F4H
        ENDM

RAL     MACRO
        DB      0F5H
        ENDM

RAR     MACRO
        DB      0F6H
        ENDM

TCC     MACRO
        DB      0F7H
        ENDM

DAC     MACRO
        DB      0F8H
        ENDM

TCS     MACRO
        DB      0F9H
        ENDM

STC     MACRO
        DB      0FAH
        ENDM

DAA     MACRO
        DB      0FBH
        ENDM

KBP     MACRO
        DB      0FCH
        ENDM

DCL     MACRO
        DB      0FDH
        ENDM

; No operation

NOP     MACRO
        DB      00H
        ENDM
