; NAMES AND MACROS FOR THE FILES OF THIS FOLDER
;
; The Intellec 4's monitor and the SIM4's programmer share these files,
; since both machines have their teletype and their programmer card on
; the same ports.

POINTER EQU     P0              ; for SRC and FIN; any call changes it
PTRHI   EQU     R0
PTRLO   EQU     R1
CHAR    EQU     P1              ; the character read, or to be printed
CHARHI  EQU     R2
CHARLO  EQU     R3
BYTE    EQU     P2              ; the byte being worked on
BYTEHI  EQU     R4
BYTELO  EQU     R5

; One SRC selects a ROM port by its top four bits, and at the same time
; a 4002, with its output port, by the top two.

HOME    EQU     00H             ; ROM port 0, and the first 4002
CONTROL EQU     40H             ; RAM port 1, whose bits are:
RELAY   EQU     0001B           ;   run the teletype's reader
BURNING EQU     0010B           ;   pulse the 1702A in the socket

CR      EQU     0DH
LF      EQU     0AH

SELECT  MACRO   PLACE
        FIM     POINTER,PLACE
        SRC     POINTER
        ENDM

NEXTPORT MACRO                  ; the ROM port after that of POINTER
        INC     PTRHI
        SRC     POINTER
        ENDM

MOVE    MACRO   TARGET,SOURCE   ; a register, through the accumulator
        LD      SOURCE
        XCH     TARGET
        ENDM

; ISZ counts up to 0, so a counter starts below it.

TIMES   MACRO   COUNTER,TURNS
        LDM     -(TURNS)
        XCH     COUNTER
        ENDM

PRINT   MACRO   CODE
        FIM     CHAR,CODE
        JMS     PUTC
        ENDM

MATCH   MACRO   CODE            ; the accumulator is 0 if CHAR is that
        FIM     POINTER,CODE
        JMS     COMPARE
        ENDM
