; A first program: it greets you and returns to the monitor.
; Load it with R and start it with G100.

        INCLUDE ../firmware/system.asm

        ORG     100H
        LXI     H,TEXT          ; HL walks along the text
NEXT:   MOV     A,M
        ORA     A               ; a zero byte ends it
        JZ      MONIT
        MOV     C,A
        CALL    CO              ; the monitor prints C
        INX     H
        JMP     NEXT

TEXT:   DB      'HELLO FROM 1974',CR,LF,0
        END
