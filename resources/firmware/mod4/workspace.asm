; WHAT IS KEPT WHERE

; The index registers, after POINTER, CHAR and BYTE.  A command finds
; its first number in HERE, its second in LAST and its third in DEST.
; Each has 12 bits: a page, and two digits that SRC can send as a pair.

DEST    EQU     P3
DESTMID EQU     R6
DESTLO  EQU     R7
DESTHI  EQU     R8
HEREHI  EQU     R9
HERE    EQU     P5
HEREMID EQU     R10
HERELO  EQU     R11
COUNT   EQU     R12             ; 0 when a command begins
LASTHI  EQU     R13
LASTMID EQU     R14
LASTLO  EQU     R15

; Commands that have no third number use its registers.

SUM     EQU     DEST            ; of a hex record
SUMHI   EQU     DESTMID
SUMLO   EQU     DESTLO
SPARE   EQU     DESTHI

; The data RAM.  WPM also writes the main character that has the same
; address as the program's byte, so none of those is safe.  Two status
; characters of HOME hold
;
;       0   the reader: 0 for the teletype's, 1 for the fast one
;       1   while a command is typed, the count for ARRANGE

; The ports that only an Intellec 4 has, for SRC.

STEPPER EQU     40H             ; ROM port 4: the fast reader's control
RESTING EQU     1000B
FRAME   EQU     60H             ; ROM ports 6 and 7: its data
ENABLE  EQU     0E0H            ; ROM ports 14 and 15: the program RAM

BURNMS  EQU     520
SETTLEMS EQU    9
