; WHAT IS KEPT WHERE

; The index registers, after POINTER, CHAR and BYTE.  The address is
; counted twice over: in binary for the chip, and in decimal for the
; printer.  Only the binary one wraps after 255.

HERE    EQU     P3
HEREHI  EQU     R6
HERELO  EQU     R7
COUNT   EQU     R8
HUNDREDS EQU    R9
TENS    EQU     R10
UNITS   EQU     R11
LAST    EQU     P6              ; the address at which to finish
LASTHI  EQU     R12
LASTLO  EQU     R13
ROUTINE EQU     P7              ; the command, until it begins; then
COLUMN  EQU     R14             ; which of L's four

; Status characters 0, 1 and 2 of HOME keep the first address as it was
; typed: hundreds, tens and units.

LAMPSLO EQU     80H             ; RAM ports 2 and 3, for SRC
LAMPSHI EQU     0C0H

RUBOUT  EQU     7FH
BURNMS  EQU     517
SETTLEMS EQU    12
