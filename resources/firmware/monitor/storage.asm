; WHAT THE MONITOR KEEPS IN RAM

; The first sixteen bytes (section 4.0).  0 to 2 are left to the
; operator, whose jump there lets RESET start the monitor.

IOBYTE  EQU     0003H           ; the I/O status byte
HOLDHL  EQU     0004H           ; HL, PC and SP wait in these three
HOLDPC  EQU     0006H           ;   while a breakpoint looks for the
HOLDSP  EQU     000BH           ;   top of RAM
VECTOR  EQU     0008H           ; where RST 1 lands
LOWSP   EQU     0010H           ; a stack that is one call deep

; The jumps to the user's own drivers (section 3.3.3)

USERS   EQU     3700H
UCI     EQU     USERS           ; console input
UCO     EQU     USERS+3         ; console output
URI1    EQU     USERS+6         ; readers
URI2    EQU     USERS+9
UPO1    EQU     USERS+12        ; punches
UPO2    EQU     USERS+15
ULO1    EQU     USERS+18        ; list devices
ULO2    EQU     USERS+21
UCSTS   EQU     USERS+24        ; console status

; The last 64 bytes of RAM.  Which page that is depends on the machine,
; so these are values for L; FRAME supplies H.
;
; The program's SP, HL and PC are saved as the operands of a little
; routine, which G completes and runs:
;
;       LXI SP,....  /  LXI H,....  /  EI  /  JMP ....
;
; That way a program is entered without a write to its stack.  Its
; first opcode also marks the storage as holding saved registers.

AREA    EQU     0C0H            ; the stack, from here up to SAVDE
SAVDE   EQU     0E6H            ; DE, BC and PSW, in the order of POP
SAVBC   EQU     SAVDE+2
SAVPSW  EQU     SAVBC+2
EXIT    EQU     SAVPSW+2        ; the little routine
SAVSP   EQU     EXIT+1
SAVHL   EQU     SAVSP+3
SAVPC   EQU     SAVHL+4

; A breakpoint's slot holds OPRST while it is in use, the address, and
; the byte that belongs there.

SLOTS   EQU     SAVPC+2
NOSLOT  EQU     SLOTS+2*4       ; just past the two of them

; Instructions that the monitor writes into RAM

OPLSP   EQU     31H             ; LXI SP
OPLHL   EQU     21H             ; LXI H
OPEI    EQU     0FBH            ; EI
OPJMP   EQU     0C3H            ; JMP
OPRST   EQU     0CFH            ; RST 1
