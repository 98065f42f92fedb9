; PRINTING
;
; One set of routines serves three devices.  B says which:

TOCON   EQU     0               ; the console
TOLIST  EQU     1               ; the list device
TOPUN   EQU     2               ; the punch

; HEXHL: print four hexadecimal digits.
; Takes HL, B = device.  Destroys A.

HEXHL:  MOV     A,H
        CALL    HEXA
        MOV     A,L
        JMP     HEXA

; SPHEX: print a blank and two hexadecimal digits.
; HEXA: print the digits alone.
; Take A, B = device.  Destroy A.

SPHEX:  PUSH    PSW
        CALL    BLANK
        POP     PSW
HEXA:   PUSH    PSW
        RRC
        RRC
        RRC
        RRC
        CALL    NIBBLE
        POP     PSW             ; and on into NIBBLE

; NIBBLE: print the low four bits as a hexadecimal digit.
; Takes A, B = device.  Destroys A.

NIBBLE: ANI     0FH
        ADI     '0'
        CPI     '9'+1
        JC      PUT
        ADI     'A'-'9'-1
        JMP     PUT

; CRLF: start a new line.
; Takes B = device.  Destroys A.

CRLF:   MVI     A,CR
        CALL    PUT
        MVI     A,LF
        JMP     PUT

; BLANK: print a blank.
; Takes B = device.  Destroys A.

BLANK:  MVI     A,' '           ; and on into PUT

; PUT: print a character.
; Takes A, B = device.  Destroys A.

PUT:    PUSH    B
        MOV     C,A
        CALL    PUT1
        POP     B
        RET
PUT1:   MOV     A,B
        CPI     TOLIST
        JC      CONOUT
        JZ      LISTER
        JMP     PUNCH
