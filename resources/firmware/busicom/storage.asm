;=======================================================================
; WHERE THINGS ARE KEPT
;=======================================================================

; The two 4002s have eight registers of 16 digits.  In an address for
; SRC, the high half picks the register and the low half the digit.
;
; A NUMBER takes one register: 14 digits, the lowest in character 0.
; Status character 0 says how many are decimals, 0 to 13, and status
; character 1 is 1 for minus.  So 12.34 is 1234 with 2 places.
;
; Arithmetic is done on WIDE values, of two registers, whose point is
; always 15 digits from the right.  Every number fits that form exactly,
; so nothing needs lining up, and one routine rounds every result.
;
; The order matters, since a shift runs from a register into the next.

X       EQU     00H             ; the number last typed or worked out
W       EQU     10H             ; wide: the result being made
V       EQU     30H             ; wide: its helper
FIRST   EQU     50H             ; the number before the times or divide key
TOTAL   EQU     60H             ; what + and - add to
MEMORY  EQU     70H

LINE    EQU     V               ; while printing: the type for each column
SWITCHES EQU    W               ; status 2: decimals; status 3: rounding

DIGITS  EQU     14
WIDEPLACES EQU  15

; The index registers.  P0 to P3 are scratch, and have other names too
; where they do other work.

THIS    EQU     P0              ; the address of the digit being changed
THISREG EQU     R0
THISDIG EQU     R1
THAT    EQU     P1              ; the address of the digit being read
THATREG EQU     R2
THATDIG EQU     R3
SHIFTING EQU    P2              ; for a shift:
COUNT   EQU     R4              ;   how many registers, negated
CARRIED EQU     R5              ;   the digit going in, then that coming out
STEPS   EQU     P3              ; a count of eight bits, negated for ISZ
STEPSHI EQU     R6
STEPSLO EQU     R7

ACTION  EQU     P4              ; the address of the key's code, for JIN
ACTIONHI EQU    R8
ACTIONLO EQU    R9
SYMBOLS EQU     P5              ; what to print after the number:
SYMBOL  EQU     R10             ;   the operation
MARK    EQU     R11             ;   and the mark
SIGN    EQU     R12             ; odd if W is negative
INEXACT EQU     R13             ; not 0 if W lacks digits of the true result
PENDING EQU     R14             ; TIMES or DIVIDED until it is done; else 0
STATE   EQU     R15

; The values of STATE.  Bit 0 means that X is being typed.

SETTLED EQU     0
WHOLE   EQU     1               ; before the point
WAITING EQU     2               ; for the number after times or divide
FRACTION EQU    3               ; after the point
LOCKED  EQU     8               ; by an overflow

; LEGEND: choose the two symbols of the next line.

LEGEND  MACRO   OPERATION,NOTE
        FIM     SYMBOLS,OPERATION*16+NOTE
        ENDM
