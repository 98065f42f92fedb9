; NAMES FOR THE REGISTERS, THE STORAGE AND THE CHARACTERS

; The index registers.  Printing and reading numbers keep R0 to R3, so
; each directive has those for itself.  R4 and R10 to R15 are scratch.

NHI     EQU     R5              ; N, the 12-bit number being worked on
NMID    EQU     R6
NLO     EQU     R7
NBYTE   EQU     P3              ; its low eight bits

BASEHI  EQU     R8              ; Q's register r, 0 to 63.  Page 0 never
BASELO  EQU     R9              ;   touches these.  Bit 3 of BASEHI
                                ;   remembers a BREAK.
PLACE   EQU     P6              ; for SRC: a RAM register,
PLACEHI EQU     R12
PLACELO EQU     R13             ;   and a character in it

CHAR    EQU     P7              ; a character for or from the teletype
CHARHI  EQU     R14
CHARLO  EQU     R15
ENDING  EQU     R15             ; what ended the last number; see below

; While an instruction is simulated:

OPR     EQU     R0              ; its high half
OPA     EQU     R1              ; its low half
ACC     EQU     R2              ; the simulated accumulator
CARRY   EQU     R3              ; the simulated carry, and afterwards
USED    EQU     R3              ;   what the trace is to show:

USESC   EQU     1               ; the carry
USESA   EQU     2               ; the accumulator
USESR   EQU     4               ; register OPA
USESP   EQU     8               ; its pair

; The simulated processor lives in the status characters of twelve RAM
; registers, r to r+11, here called cells 0 to 11 (manual, section 8).
; Status character 0 of a cell holds a nibble:

ACCCELL EQU     0
OPTCELL EQU     1
RUNCELL EQU     2               ; odd while tracing
CYCELL  EQU     3
SPCELL  EQU     4
DCLCELL EQU     5
SRCCELL EQU     6               ; and 7

; Status characters 1 to 3 hold twelve bits, the highest first:

LOWCELL EQU     0               ; Q's first address
TOPCELL EQU     1               ; Q's last address
BRKCELL EQU     2
CNTCELL EQU     3               ; the count of cycles
PCCELLS EQU     4               ; to 7: the stack

REGCELLS EQU    8               ; to 11: four index registers in each

; The values that can be shown and set, by KIND.  0, 1, 3 and 4 are the
; nibbles of those cells, and those below 4 are in binary.

KIND    EQU     R2

SELECTED EQU    2               ; what DCL and SRC sent
SINGLE  EQU     5               ; index register OPA
PAIRED  EQU     6               ; its pair
TWELVE  EQU     8               ; plus a cell: its twelve bits

; The values of ENDING.  Most are the low half of the character's code.

BYCR    EQU     0
BYSOH   EQU     1
BYBLANK EQU     2               ; or another control character
BYF     EQU     6
BYPLUS  EQU     11
BYCOMMA EQU     12              ; then minus, full stop and slash

SOH     EQU     01H
BELL    EQU     07H
LF      EQU     0AH
CR      EQU     0DH
BIT8    EQU     80H             ; a teletype's characters have it set
