; A TELETYPE CALCULATOR FOR THE SIM4-01 AND SIM4-02
;
; Type two whole numbers of up to 16 digits with + - * or / between
; them, then = or RETURN.  Blanks are ignored.
;
;       12+34=46                9999999999999999+1=OVERFLOW
;       12-34=-22               1/0=DIVISION BY ZERO
;       100/7=14 REMAINDER 2
;
; There is no buffer: a key struck while it prints is lost or garbled.
;
; A conditional jump cannot leave its PROM's 256 bytes; only JUN and JMS
; can.  So the program is in three parts, each with a PROM to itself:
;
;       0  reads a sum          1  does it          2  works the teletype
;
; The 4004 remembers only three return addresses.  The deepest chain of
; calls here has exactly three: PRINT, PUTC, WAITBIT.

; A number is one register of the first 4002 RAM: 16 decimal digits, with
; the units in character 0.  In an address for SRC, the high half picks
; the register and the low half the digit.

X       EQU     00H             ; the first number
Y       EQU     10H             ; the second
W       EQU     20H             ; working space

; The index registers

TEXT    EQU     P0              ; the address of a message, for FIN
CHAR    EQU     P1              ; a character, in two halves:
CHARHI  EQU     R2
CHARLO  EQU     R3
THIS    EQU     P2              ; the number being changed,
THISDIG EQU     R5              ;   and its digit
THAT    EQU     P3              ; the number added or taken away,
THATDIG EQU     R7              ;   and its digit
DIGIT   EQU     R8
PLACES  EQU     R9              ; counts the 16 places of a number
OPER    EQU     R10             ; the low half of the operator's code
STAGE   EQU     R11             ; how far the typing has come
TIMER   EQU     P6              ; R12 and R13
FLAG    EQU     R14
BITS    EQU     R15             ; counts the bits of a character

; The values of STAGE.  The last two hold until the line ends.

EMPTY   EQU     0
FIRST   EQU     1               ; in the first number
BETWEEN EQU     2               ; after the operator
SECOND  EQU     3               ; in the second number
TOOLONG EQU     4
MISTAKE EQU     5

CR      EQU     0DH
LF      EQU     0AH

; JEQ: jump if a register holds the low half of VALUE.  The 4004 has no
; compare, so it subtracts.  A carry of 1 going in would mean a borrow.

JEQ     MACRO   REG,VALUE,TARGET
        LDM     VALUE AND 0FH
        CLC
        SUB     REG
        JCN     AZ,TARGET
        ENDM


;=======================================================================
; PROM 0: READ A SUM
;=======================================================================

        ORG     0
        NOP                     ; a SIM4's reset can spoil a longer one
        JMS     SILENCE
        FIM     TEXT,LOW TITLE

; Every sum ends at one of these two.

SAY:    JMS     PUTS
ENDLINE:
        FIM     TEXT,LOW NEWLINE
        JMS     PUTS

NEWSUM: FIM     THIS,W
        JMS     CLEAR
        FIM     THIS,Y
        JMS     CLEAR
        FIM     THIS,X          ; digits go to X until the operator comes
        JMS     CLEAR
        LDM     EMPTY
        XCH     STAGE

; The next key may begin a bit and a half after GETC returns, which
; leaves some 1200 cycles to deal with this one.

NEXTKEY:
        JMS     GETC
        JEQ     CHARHI,0,CONTROL
        JEQ     CHARHI,2,MARK
        JEQ     CHARHI,3,FIGURE
WRONG:  LDM     MISTAKE
SETSTAGE:
        XCH     STAGE
        JUN     NEXTKEY

; Codes 00H to 0FH: only RETURN means anything.

CONTROL:
        JEQ     CHARLO,CR,RETURN
        JUN     NEXTKEY

; Codes 20H to 2FH: the blank and the operators.

MARK:   JEQ     CHARLO,20H,NEXTKEY
        JEQ     CHARLO,2AH,OPERATOR     ; *
        JEQ     CHARLO,2BH,OPERATOR     ; +
        JEQ     CHARLO,2DH,OPERATOR     ; -
        JEQ     CHARLO,2FH,OPERATOR     ; /
        JUN     WRONG

OPERATOR:
        JEQ     STAGE,TOOLONG,NEXTKEY
        LD      STAGE
        DAC                     ; 0 if it was FIRST
        JCN     AN,WRONG
        LD      CHARLO
        XCH     OPER
        FIM     THIS,Y
        LDM     BETWEEN
        JUN     SETSTAGE

; Codes 30H to 3FH: the digits, whose low half is their value, and =.

FIGURE: JEQ     CHARLO,3DH,EQUALS
        LD      CHARLO
        CLC
        DAA                     ; this carries if it is more than 9
        JCN     C1,WRONG
        JEQ     STAGE,TOOLONG,NEXTKEY
        JEQ     STAGE,MISTAKE,NEXTKEY

        LD      STAGE           ; setting bit 0 turns EMPTY into FIRST
        RAR                     ; and BETWEEN into SECOND
        STC
        RAL
        XCH     STAGE
        LD      CHARLO
        XCH     DIGIT
        JMS     SHIFT
        LD      DIGIT           ; did a digit fall off the top?
        JCN     AZ,NEXTKEY
        LDM     TOOLONG
        JUN     SETSTAGE

; The echo of RETURN has moved the carriage but not the paper.

RETURN: JMS     STOPBITS
        FIM     CHAR,LF
        JMS     PUTC
        JEQ     STAGE,EMPTY,NEWSUM

EQUALS: JMS     STOPBITS
        FIM     TEXT,LOW LONGTEXT
        JEQ     STAGE,TOOLONG,SAY
        JEQ     STAGE,SECOND,COMPLETE
        FIM     TEXT,LOW HELPTEXT
        JUN     SAY
COMPLETE:
        JUN     WORKOUT


;=======================================================================
; PROM 1: ARITHMETIC
;=======================================================================

        ORG     100H

WORKOUT:
        FIM     THIS,X
        FIM     THAT,Y
        JEQ     OPER,2AH,TIMES
        JEQ     OPER,2DH,MINUS
        JEQ     OPER,2FH,OVER

PLUS:   JMS     ADDTO
        JCN     C1,OVERFLOW
ANSWER: JMS     PRINT
        JUN     ENDLINE

OVERFLOW:
        FIM     TEXT,LOW OVERTEXT
        JUN     SAY

; A difference below 0 wraps round, as a mileage counter would.  Taking
; that from 0 gives its size.

MINUS:  JMS     TAKEFROM
        JCN     C1,ANSWER
        FIM     CHAR,'-'
        JMS     PUTC
        FIM     THIS,W
        FIM     THAT,X
        JMS     TAKEFROM
        JUN     ANSWER

; Long multiplication.  For each digit of X, from the top: multiply W by
; ten, then add Y to it as often as the digit says.

TIMES:  LDM     0
        XCH     PLACES
TIMES1: FIM     THIS,W
        JMS     TENFOLD
        LD      DIGIT
        JCN     AN,OVERFLOW
        FIM     THIS,X
        JMS     TENFOLD         ; the top digit of X falls into DIGIT
        FIM     THIS,W
TIMES2: LD      DIGIT
        JCN     AZ,TIMES3
        DAC
        XCH     DIGIT
        JMS     ADDTO
        JCN     C0,TIMES2
        JUN     OVERFLOW
TIMES3: ISZ     PLACES,TIMES1
        JUN     ANSWER

; Long division.  Each digit of X in turn is brought down into W, and Y
; is taken from W as often as it will go.  That count is a digit of the
; quotient, which fills X from below as X empties from above.

OVER:   FIM     THIS,Y
        JMS     NONZERO
        JCN     AN,OVER1
        FIM     TEXT,LOW ZEROTEXT
        JUN     SAY

OVER1:  LDM     0
        XCH     PLACES
OVER2:  FIM     THIS,X
        JMS     TENFOLD
        FIM     THIS,W
        JMS     SHIFT           ; W is never more than X was: DIGIT is 0
OVER3:  JMS     TAKEFROM
        JCN     C0,OVER4
        INC     DIGIT
        JUN     OVER3
OVER4:  JMS     ADDTO           ; that was once too often
        FIM     THIS,X
        SRC     THIS
        LD      DIGIT
        WRM
        ISZ     PLACES,OVER2

        JMS     PRINT
        FIM     THIS,W
        JMS     NONZERO
        JCN     AN,OVER5
        JUN     ENDLINE
OVER5:  FIM     TEXT,LOW RESTTEXT
        JMS     PUTS
        JUN     ANSWER

; Each routine below steps through a number with ISZ.  After 16 digits
; the count is 0 again, so THIS and THAT come back as they were.

; CLEAR: make THIS 0.

CLEAR:  LDM     0
CLEAR1: SRC     THIS
        WRM
        ISZ     THISDIG,CLEAR1
        BBL     0

; SHIFT: move the digits of THIS one place up.  DIGIT comes in as the
; units, and receives the top digit.  TENFOLD brings in a 0.

TENFOLD:
        LDM     0
        XCH     DIGIT
SHIFT:  SRC     THIS
        RDM
        XCH     DIGIT
        WRM
        ISZ     THISDIG,SHIFT
        BBL     0

; ADDTO: add THAT to THIS.  The carry is 1 if the sum is too large.

ADDTO:  CLC
ADDTO1: SRC     THAT
        RDM
        SRC     THIS
        ADM                     ; with the carry from the digit before
        DAA                     ; 10 to 19 become 0 to 9, and a carry
        WRM
        INC     THATDIG
        ISZ     THISDIG,ADDTO1
        BBL     0

; TAKEFROM: take THAT from THIS.  The carry is 0 if THAT was the larger.
; It adds what each digit of THAT lacks of 9, and 1 more to begin with.

TAKEFROM:
        STC
TAKE1:  TCS                     ; 9, or 10 after a carry; the carry is 0
        SRC     THAT
        SBM
        CLC
        SRC     THIS
        ADM
        DAA
        WRM
        INC     THATDIG
        ISZ     THISDIG,TAKE1
        BBL     0

; NONZERO: return 1 in the accumulator unless THIS is 0.

NONZERO:
        SRC     THIS
        RDM
        JCN     AN,FOUND
        ISZ     THISDIG,NONZERO
        BBL     0
FOUND:  LDM     0
        XCH     THISDIG
        BBL     1


;=======================================================================
; PROM 2: THE TELETYPE
;=======================================================================
;
; The board has no UART, so the program times each bit itself.  At 110
; baud a bit lasts 9.09 ms, which is 842 cycles.  The line rests at 1.
; A character is a start bit (0), eight data bits with the lowest first,
; and two stop bits (1).
;
; The printer hangs on bit 0 of RAM port 0.  The keyboard comes in upside
; down, on bit 0 of ROM port 0 and also on the TEST pin.

        ORG     200H

PORTS   EQU     00H             ; for SRC: RAM port 0 and ROM port 0

; GETC: wait for a key, and leave its code in CHAR.  The keyboard is not
; wired to the printer, so each bit is sent back as it is read.

GETC:   FIM     TIMER,PORTS
        SRC     TIMER
        JCN     TZ,$            ; wait for the start bit
        JMS     WAITHALF        ; from here on, look at each bit's middle
        LDM     0
        WMP
        LDM     -8
        XCH     BITS
GETC1:  JMS     WAITBIT         ; 831 cycles, and 12 more in this loop
        RDR
        CMA
        WMP
        RAR                     ; the bit goes through the carry
        LD      CHARHI          ; into the top of CHAR
        RAR
        XCH     CHARHI
        LD      CHARLO
        RAR
        XCH     CHARLO
        ISZ     BITS,GETC1
        JMS     WAITBIT
        LDM     1               ; the stop bits begin
        WMP
        LD      CHARHI          ; drop the eighth bit, which is parity
        RAL
        CLC
        RAR
        XCH     CHARHI
        BBL     0

; PUTC: print CHAR, which is lost.

PUTC:   FIM     TIMER,PORTS
        SRC     TIMER
        LDM     0               ; the start bit
        WMP
        LDM     -11
        XCH     BITS
PUTC1:  JMS     WAITBIT         ; 831 cycles, and 11 more in this loop
        STC                     ; the ones shifted in become stop bits
        LD      CHARHI
        RAR
        XCH     CHARHI
        LD      CHARLO
        RAR
        XCH     CHARLO
        TCC                     ; the bit that fell out of CHAR
        WMP
        ISZ     BITS,PUTC1
        BBL     0

; SILENCE: reset leaves the line at 0, which sets the printer running.
; Put it at rest for longer than a character, by sending only ones.

SILENCE:
        FIM     TIMER,PORTS
        SRC     TIMER
        LDM     1
        WMP
        FIM     CHAR,0FFH
        LDM     -12
        XCH     BITS
        JUN     PUTC1

; STOPBITS: let the echo of a key finish before anything is printed.

STOPBITS:
        JMS     WAITBIT
        JMS     WAITBIT
        BBL     0

; WAITBIT and WAITHALF take 831 and 421 cycles, with their JMS.  A turn
; of the inner loop is 4 cycles, and a whole turn of the outer one is 66.

WAITHALF:
        FIM     TIMER,9CH       ; 4 inner turns, then 6 outer ones
        JUN     WAIT
WAITBIT:
        FIM     TIMER,38H       ; 8 inner turns, then 12 outer ones
WAIT:   NOP
        NOP
        ISZ     R13,WAIT
        ISZ     R12,WAIT
        BBL     0

; PRINT: print THIS, which is lost, without its leading zeros.  FLAG is
; 0 until something has been printed.

PRINT:  LDM     0
        XCH     FLAG
        LDM     0
        XCH     PLACES
PRINT1: JMS     TENFOLD
        JEQ     PLACES,15,PRINT2        ; the units are always printed
        LD      FLAG
        JCN     AN,PRINT2
        LD      DIGIT
        JCN     AZ,PRINT3
PRINT2: LDM     1
        XCH     FLAG
        FIM     CHAR,'0'
        LD      DIGIT
        XCH     CHARLO
        JMS     PUTC
PRINT3: ISZ     PLACES,PRINT1
        BBL     0

; PUTS: print the message at TEXT, up to its zero byte.  FIN reads only
; from its own page, so the messages must be in this PROM.

PUTS:   FIN     CHAR
        LD      CHARHI
        JCN     AN,PUTS1
        LD      CHARLO
        JCN     AN,PUTS1
        BBL     0
PUTS1:  JMS     PUTC
        ISZ     R1,PUTS         ; add 1 to TEXT: nothing carries by itself
        INC     R0
        JUN     PUTS

TITLE:    DB    '4004 CALCULATOR',0
NEWLINE:  DB    CR,LF,0
RESTTEXT: DB    ' REMAINDER ',0
OVERTEXT: DB    'OVERFLOW',0
ZEROTEXT: DB    'DIVISION BY ZERO',0
LONGTEXT: DB    'TOO MANY DIGITS',0
HELPTEXT: DB    '? TYPE A SUM LIKE 12+34=',0

        IF      $ > 300H
        ERROR   'THE MESSAGES HAVE LEFT THE PAGE OF THE FIN IN PUTS'
        ENDIF

        END
