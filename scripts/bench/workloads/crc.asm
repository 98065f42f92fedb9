; Moves a block and takes its CRC a bit at a time: logic, rotates and
; branches that cannot be foreseen.

SIZE    EQU     4096
FROM    EQU     1000H
TO      EQU     2000H

        ORG     100H
        LXI     SP,FROM
ROUND:  LXI     H,FROM
        LXI     D,TO
        LXI     B,SIZE
MOVE:   MOV     A,M
        STAX    D
        INX     H
        INX     D
        DCX     B
        MOV     A,B
        ORA     C
        JNZ     MOVE
        LHLD    SUM
        LXI     D,TO
BYTE:   LDAX    D
        XRA     H
        MOV     H,A
        MVI     B,8
BIT:    DAD     H
        JNC     CLEAR
        MOV     A,H
        XRI     10H
        MOV     H,A
        MOV     A,L
        XRI     21H
        MOV     L,A
CLEAR:  DCR     B
        JNZ     BIT
        INX     D
        MOV     A,D
        CPI     (TO+SIZE) SHR 8
        JNZ     BYTE
        SHLD    SUM
        INX     H
        SHLD    FROM            ; so that no two rounds are alike
        LHLD    ROUNDS
        DCX     H
        SHLD    ROUNDS
        MOV     A,H
        ORA     L
        JNZ     ROUND
        LHLD    SUM
        HLT

ROUNDS: DW      2000
SUM:    DW      0FFFFH
        END
