; WHAT IS KEPT WHERE

; The index registers.  Any call may change POINTER and OUT.

POINTER EQU     P0              ; for SRC and FIN, or two counters:
PTRHI   EQU     R0
PTRLO   EQU     R1
OUT     EQU     P1              ; the character for PUTC:
OUTHI   EQU     R2
OUTLO   EQU     R3
CHAR    EQU     P2              ; the character last read:
CHARHI  EQU     R4
CHARLO  EQU     R5
OPCODE  EQU     P3              ; the byte being put together:
OPHI    EQU     R6
OPLO    EQU     R7

; A name is packed into five registers, its key; see ADDCHAR.  A term is
; a name or a number but never both, so its 12 bits use three of them.

HALVES  EQU     R8
EXTRAS  EQU     R9
KEY1    EQU     R10
KEY2    EQU     R11
KEY3    EQU     R12
TERMHI  EQU     KEY1
TERMMID EQU     KEY2
TERMLO  EQU     KEY3

VALHI   EQU     R13             ; the 12 bits of an operand
VALMID  EQU     R14
VALLO   EQU     R15

; The RAM.  Register 0 of the first 4002 is "home", and is selected
; except while the name table is in use.  Its status characters are
;
;       0, 1, 2   the address being assembled, low part first
;       3         0 in pass 1, and 15 in pass 2
;
; All main characters are cut into slots of eight, each for one name:
;
;       VALLO  VALMID  VALHI  KEY3  KEY2  KEY1  EXTRAS  HALVES
;
; The first slot is not part of the table.  The line's label waits there
; until the line can no longer be cancelled, and its character 0 holds
; the sign of the next term.

SLOT    EQU     8

; The classes of character, which CLASS returns.  Their numbers are
; chosen to be told apart by IAC, DAC and rotations, since the 4004 has
; no compare.  The separators from 9 up are passed over in front of a term.

ISEND   EQU     0               ; CR or LF
ISSIGN  EQU     1               ; + -
ISSLASH EQU     2
ISEQUAL EQU     4               ; : ; < = > ?
ISDIGIT EQU     5               ; the only odd class that a name can have
ISSTOP  EQU     6               ; ( ) , .
ISSTAR  EQU     8
ISMARK  EQU     9               ; ! " # % & '
ISALPHA EQU     10              ; 40H to 5FH
ISBLANK EQU     11              ; or a tab
ISFINAL EQU     12              ; $
ISSOH   EQU     13
ISCTRL  EQU     14              ; any other control character
ISSTX   EQU     15

NUL     EQU     00H
SOH     EQU     01H
STX     EQU     02H
BELL    EQU     07H
LF      EQU     0AH
CR      EQU     0DH
RUBOUT  EQU     0FFH

PRINT   MACRO   CODE
        FIM     OUT,CODE
        JMS     PUTC
        ENDM

; The flags of pass 1 are all characters that the assembler passes over,
; so that a listing with flags in it can still be read as source.

FLAG    MACRO   CODE
        FIM     OUT,CODE
        JMS     PUTFLAG
        ENDM
