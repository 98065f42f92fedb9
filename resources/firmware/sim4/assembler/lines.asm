; THE START OF A LINE: ITS ADDRESS, ITS FIRST COLUMN AND ITS LABEL

; Both passes print the address, between SOH and STX.  Only pass 1 gives
; each a new line of paper.

LINE:   RD3
        JCN     AN,ADDRESS
NEWLINE:
        JMS     PUTCRLF
ADDRESS:
        PRINT   SOH

; To make it decimal, shift its 12 bits out from the top, and for each
; double a decimal number and add the bit.  The four digits go round a
; ring of registers, so that one ADD serves them all.

UNITS   EQU     R8
TENS    EQU     R9
HUNDREDS EQU    R14
THOUSANDS EQU   R15

        JMS     HERE
        FIM     P4,0
        FIM     P7,0
        FIM     POINTER,-12 SHL 4 AND 0FFH
DECIMAL:
        JMS     DOUBLE          ; the top bit falls into the carry
        LDM     -4
        XCH     PTRLO
DECIMAL1:
        LD      UNITS
        ADD     UNITS
        DAA
        XCH     THOUSANDS
        XCH     HUNDREDS
        XCH     TENS
        XCH     UNITS
        ISZ     PTRLO,DECIMAL1
        ISZ     PTRHI,DECIMAL

; A digit is printed unless it is 0, and not the last, and none has been.

        FIM     OPCODE,16-4     ; OPHI: digits printed.  OPLO: to come
DIGITS: FIM     OUT,'0'
        XCH     UNITS
        XCH     TENS
        XCH     HUNDREDS
        XCH     THOUSANDS
        XCH     OUTLO
        LD      OPLO
        IAC                     ; this carries for the last
        LD      OUTLO
        ADD     OPHI
        JCN     AZ,DIGITS1
        JMS     PUTC
        INC     OPHI
DIGITS1:
        ISZ     OPLO,DIGITS
        PRINT   ':'
        PRINT   STX

; Column 1 says what the line is.  Before it may come leader, the LF of
; a CR LF, empty lines, and headings such as the address just printed.

COLUMN1:
        JMS     READ
        JCN     AZ,COLUMN1      ; ISEND
        IAC
        IAC
        JCN     AZ,COLUMN1      ; ISCTRL
        IAC
        JCN     AN,COLUMN1A
HEADING:                        ; ISSOH
        JMS     READ
        IAC
        JCN     AN,HEADING
        JUN     COLUMN1         ; ISSTX
COLUMN1A:
        IAC
        JCN     AZ,ENDPASS      ; ISFINAL
        IAC
        JCN     AZ,LABEL        ; ISBLANK
        IAC
        JCN     AN,COMMENT1     ; all but ISALPHA

; A blank gives the empty name, which is never in the table.

LABEL:  JMS     LIST
        JMS     NEWKEY
        JCN     C0,LABEL2
LABEL1: JMS     ADDCHAR
        JCN     C1,LABEL1
LABEL2: JMS     FIND
        JMS     HOME
        RD3
        SUB     MISSES          ; 0 if it is pass 1, and the name is known
        JCN     AN,LABEL3
        FLAG    '"'
LABEL3: JMS     SWAPLABEL       ; runs on into STATEMENT
