; Adds two numbers of 16 decimal digits to each other in turn, for ever:
; the 4002s, the carry and DAA.

        CPU     4004

        FIM     0P,0
        SRC     0P
        LDM     1
        WRM
ROUND:  FIM     0P,00H
        FIM     1P,10H
        JMS     SUM
        FIM     0P,10H
        FIM     1P,00H
        JMS     SUM
        JUN     ROUND

; Adds the RAM register at 0P to the one at 1P.

SUM:    CLC
DIGIT:  SRC     0P
        RDM
        SRC     1P
        ADM
        DAA
        WRM
        INC     1
        ISZ     3,DIGIT
        BBL     0
        END
