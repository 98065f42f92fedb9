; WHAT EVERY PROGRAM SHARES WITH THE MONITOR
;
; INTELLEC 8/MOD 80 Operator's Manual, section 3.3.  Names only: this
; file makes no bytes.

; The entry points.  Each may change the flags, and keeps every
; register that is not named here.

MONIT   EQU     3800H           ; cold start; does not return
CI      EQU     3803H           ; A = a key, with all eight bits
RI      EQU     3806H           ; A = a frame; none: carry set, A = 0
CO      EQU     3809H           ; C to the console; destroys A, C
PO      EQU     380CH           ; C to the punch; destroys A, C
LO      EQU     380FH           ; C to the list device; destroys A, C
CSTS    EQU     3812H           ; A = 0FFH if a key waits, else 0
IOCHK   EQU     3815H           ; A = the I/O status byte
IOSET   EQU     3818H           ; the I/O status byte = C
MEMCK   EQU     381BH           ; B, A = highest free address, B high

; The fields of the I/O status byte.  0 in a field is the teletype.

CMASK   EQU     00000011B       ; console
RMASK   EQU     00001100B       ; reader
PMASK   EQU     00110000B       ; punch
LMASK   EQU     11000000B       ; list

; ASCII

NUL     EQU     00H             ; blank tape, and the BREAK key
BELL    EQU     07H
TAB     EQU     09H
LF      EQU     0AH
FF      EQU     0CH
CR      EQU     0DH
CTRLZ   EQU     1AH             ; ends a source tape
ESC     EQU     1BH
RUBOUT  EQU     7FH
ASCII   EQU     7FH             ; mask that drops the parity bit
