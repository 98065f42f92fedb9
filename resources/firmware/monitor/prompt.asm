; STARTING, AND THE COMMAND LOOP

; COLD: start afresh, with the teletype for every device and the saved
; registers cleared.  Takes nothing, not even a stack.

COLD:   DI
        LXI     SP,LOWSP
        CALL    FRAME
        SPHL
        CALL    LIFT            ; RESET may have cut a G short
        CALL    HOOK
        CALL    CLAIM
        STA     IOBYTE
        MVI     B,TOCON
        LXI     H,SIGNON
COLD2:  MOV     A,M
        ORA     A
        JZ      PROMPT
        CALL    PUT
        INX     H
        JMP     COLD2

SIGNON: DB      CR,LF,'INTELLEC 8 RECREATION MONITOR',0

; CLAIM: clear the saved registers, and mark the storage as in use.
; Returns A = 0.  Destroys C, HL.

CLAIM:  CALL    FRAME
        XRA     A
        MVI     C,NOSLOT-SAVDE
CLM1:   MOV     M,A
        INX     H
        DCR     C
        JNZ     CLM1
        MVI     L,EXIT
        MVI     M,OPLSP         ; the mark
        MVI     L,SAVSP+1
        INR     M               ; a program's stack starts at 0100H
        RET

; ERROR: print a star and abandon the command.
; PROMPT: read a command's letter and go to the command.
; Both may be jumped to from any depth of calls.

ERROR:  MVI     B,TOCON
        MVI     A,'*'
        CALL    PUT
PROMPT: CALL    FRAME
        SPHL
        MVI     A,IDLE
        OUT     CONTROL
        EI                      ; lets the panel's INT switch in
        MVI     B,TOCON
        CALL    CRLF
        MVI     A,'.'
        CALL    PUT
        CALL    KEY
        SUI     'A'
        JC      PROMPT
        CPI     'X'-'A'+1
        JNC     ERROR
        MOV     E,A
        CALL    FRAME           ; a PROM fitted since the last command
        SPHL                    ;   may have moved the top of RAM
        MVI     L,EXIT
        MOV     A,M
        CPI     OPLSP
        CNZ     CLAIM
        MVI     D,0
        LXI     H,VERBS
        DAD     D
        DAD     D
        MOV     A,M
        INX     H
        MOV     H,M
        MOV     L,A
        PCHL

VERBS:  DW      ACMD,BCMD,CCMD,DCMD,ECMD,FCMD           ; A to F
        DW      GCMD,HCMD,ERROR,ERROR,ERROR,LCMD        ; G to L
        DW      MCMD,NCMD,ERROR,PCMD,ERROR,RCMD         ; M to R
        DW      SCMD,TCMD,ERROR,ERROR,WCMD,XCMD         ; S to X
