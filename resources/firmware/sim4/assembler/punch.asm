; THE OBJECT TAPE

; EMIT: assemble the byte in OPCODE.  Pass 1 defines the line's label, and
; loses the operand in doing so; pass 2 punches the byte.  A 1 is an N,
; which burns a low pin, as a SIM4 needs.

EMIT:   JMS     DEFINEHERE
        RD3
        JCN     AZ,STEP
        PRINT   'B'
        LDM     -8
        XCH     R8
PUNCH1: LD      OPLO
        RAL
        XCH     OPLO
        LD      OPHI
        RAL
        XCH     OPHI
        FIM     OUT,'P'
        JCN     C0,PUNCH2
        FIM     OUT,'N'
PUNCH2: JMS     PUTC
        ISZ     R8,PUNCH1
        JMS     PUTF
        RD0                     ; a new line after every fourth address
        RAR
        JCN     C0,STEP
        RAR
        JCN     C0,STEP
        JMS     PUTCRLF

STEP:   RD0                     ; add 1 to the address
        IAC
        WR0
        RD1
        ADD     PTRHI           ; which is 0: only the carry counts
        WR1
        RD2
        ADD     PTRHI
        WR2
        BBL     0

; PUTF: end a word, or the tape.

PUTF:   PRINT   'F'
        FIM     OUT,' '
        JUN     PUTC
