;=======================================================================
; THE BOARD
;=======================================================================

; Ports, as addresses for SRC.  The high half picks a ROM's port, and the
; top two bits pick a RAM's.

SHIFTERS EQU    00H             ; ROM 0, out: the 4003 shift registers
KEYCLOCK EQU    1               ;   the keyboard's moves on as this rises
DATABIT EQU     2               ;   the bit that goes in
HAMMERCLOCK EQU 4               ;   the printer's two do as this rises
COLUMNS EQU     10H             ; ROM 1, in: the keyboard's four columns
DRUM    EQU     20H             ; ROM 2, in: bit 0 row 0, bit 3 paper key
PRINTER EQU     00H             ; RAM 0, out:
RED     EQU     1               ;   lifts the ribbon's red half
FIRE    EQU     2               ;   fires the armed hammers
FEED    EQU     8               ;   moves the paper up a line
LAMPS   EQU     40H             ; RAM 1, out: memory, overflow, minus

; The drum has 13 rows of type, and TEST rises as each reaches the
; hammers.  A piece of type is known by its row.  In the 15 columns for
; the number, rows 0 to 9 are the digits.

ROWS    EQU     13
POINT   EQU     10
BLANK   EQU     15              ; no such row, so it is never struck

; The column for the operation

DIAMOND EQU     0
PLUS    EQU     1
MINUS   EQU     2
TIMES   EQU     3
DIVIDED EQU     4
MPLUS   EQU     5
MMINUS  EQU     6
UP      EQU     7               ; ^
EQUALS  EQU     8
RADICAL EQU     9
PERCENT EQU     10
LETTERC EQU     11
LETTERR EQU     12

; The last column, for marks

HASH    EQU     0
STAR    EQU     1
LETTERE EQU     9
SWAPPED EQU     10              ; Ex
LETTERM EQU     12
