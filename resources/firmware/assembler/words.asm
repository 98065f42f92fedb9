; THE WORDS OF THE LANGUAGE
;
; A row of WORDS is a name, its kind, and two bytes that depend on the
; kind.  The rows are in ASCII order, for RWORD searches by halves.

KINST   EQU     10H             ; an instruction: its opcode and form
KPSEU   EQU     11H             ; a directive: its routine
KNAME   EQU     12H             ; one that defines the name before it
KCOND   EQU     13H             ; one that counts within a false IF too
KREG    EQU     14H             ; a register: its number

; An operator has its routine, and its rank for a kind.

KOR     EQU     15H             ; binds least
KAND    EQU     16H
KNOT    EQU     17H
KSUM    EQU     18H
KPROD   EQU     19H

; RWORD: look NAME up among the reserved words.
; Returns A = its kind and HL = its last two bytes; or A = 0 and carry
; set.  Destroys BC, DE.

RWORD:  MVI     B,0             ; it can lie from row B to before row C
        MVI     C,(TABLE-WORDS)/8
RWOR1:  MOV     A,B
        SUB     C
        STC
        RZ
        MOV     A,B
        ADD     C
        RAR
        PUSH    PSW
        MOV     L,A
        MVI     H,0
        DAD     H
        DAD     H
        DAD     H
        LXI     D,WORDS
        DAD     D
        CALL    ORDER
        POP     D               ; D = the row in the middle
        JZ      ROW
        JC      RWOR2
        MOV     B,D
        INR     B
        JMP     RWOR1
RWOR2:  MOV     C,D
        JMP     RWOR1

; ROW: fetch the kind at HL into A, and the word after it into HL.
; Destroys DE.

ROW:    MOV     A,M
        INX     H
        CALL    GETDE
        XCHG
        RET

WORDS:
        DB      'A    ',KREG,7,0
        DB      'ACI  ',KINST,0CEH,2
        DB      'ADC  ',KINST,88H,1+FROM
        DB      'ADD  ',KINST,80H,1+FROM
        DB      'ADI  ',KINST,0C6H,2
        DB      'ANA  ',KINST,0A0H,1+FROM
        DB      'AND  ',KAND
        DW      OPAND
        DB      'ANI  ',KINST,0E6H,2
        DB      'B    ',KREG,0,0
        DB      'C    ',KREG,1,0
        DB      'CALL ',KINST,0CDH,3+WHERE
        DB      'CC   ',KINST,0DCH,3+WHERE
        DB      'CM   ',KINST,0FCH,3+WHERE
        DB      'CMA  ',KINST,2FH,1
        DB      'CMC  ',KINST,3FH,1
        DB      'CMP  ',KINST,0B8H,1+FROM
        DB      'CNC  ',KINST,0D4H,3+WHERE
        DB      'CNZ  ',KINST,0C4H,3+WHERE
        DB      'CP   ',KINST,0F4H,3+WHERE
        DB      'CPE  ',KINST,0ECH,3+WHERE
        DB      'CPI  ',KINST,0FEH,2
        DB      'CPO  ',KINST,0E4H,3+WHERE
        DB      'CZ   ',KINST,0CCH,3+WHERE
        DB      'D    ',KREG,2,0
        DB      'DAA  ',KINST,27H,1
        DB      'DAD  ',KINST,09H,1+PAIR
        DB      'DB   ',KPSEU
        DW      DODB
        DB      'DCR  ',KINST,05H,1+INTO
        DB      'DCX  ',KINST,0BH,1+PAIR
        DB      'DI   ',KINST,0F3H,1
        DB      'DS   ',KPSEU
        DW      DODS
        DB      'DW   ',KPSEU
        DW      DODW
        DB      'E    ',KREG,3,0
        DB      'EI   ',KINST,0FBH,1
        DB      'ELSE ',KCOND
        DW      DOELS
        DB      'END  ',KPSEU
        DW      DOEND
        DB      'ENDIF',KCOND
        DW      DOFI
        DB      'ENDM ',KPSEU
        DW      NEST
        DB      'EQU  ',KNAME
        DW      DOEQU
        DB      'H    ',KREG,4,0
        DB      'HLT  ',KINST,76H,1
        DB      'IF   ',KCOND
        DW      DOIF
        DB      'IN   ',KINST,0DBH,2+WHERE
        DB      'INR  ',KINST,04H,1+INTO
        DB      'INX  ',KINST,03H,1+PAIR
        DB      'JC   ',KINST,0DAH,3+WHERE
        DB      'JM   ',KINST,0FAH,3+WHERE
        DB      'JMP  ',KINST,0C3H,3+WHERE
        DB      'JNC  ',KINST,0D2H,3+WHERE
        DB      'JNZ  ',KINST,0C2H,3+WHERE
        DB      'JP   ',KINST,0F2H,3+WHERE
        DB      'JPE  ',KINST,0EAH,3+WHERE
        DB      'JPO  ',KINST,0E2H,3+WHERE
        DB      'JZ   ',KINST,0CAH,3+WHERE
        DB      'L    ',KREG,5,0
        DB      'LDA  ',KINST,3AH,3
        DB      'LDAX ',KINST,0AH,1+PAIR+BORD
        DB      'LHLD ',KINST,2AH,3
        DB      'LXI  ',KINST,01H,3+PAIR
        DB      'M    ',KREG,6,0
        DB      'MACRO',KNAME
        DW      DOMAC
        DB      'MOD  ',KPROD
        DW      OPMOD
        DB      'MOV  ',KINST,40H,1+INTO+FROM
        DB      'MVI  ',KINST,06H,2+INTO
        DB      'NOP  ',KINST,00H,1
        DB      'NOT  ',KNOT
        DW      OPNOT
        DB      'OR   ',KOR
        DW      OPOR
        DB      'ORA  ',KINST,0B0H,1+FROM
        DB      'ORG  ',KPSEU
        DW      DOORG
        DB      'ORI  ',KINST,0F6H,2
        DB      'OUT  ',KINST,0D3H,2+WHERE
        DB      'PCHL ',KINST,0E9H,1
        DB      'POP  ',KINST,0C1H,1+PAIR
        DB      'PSW  ',KREG,6,0
        DB      'PUSH ',KINST,0C5H,1+PAIR
        DB      'RAL  ',KINST,17H,1
        DB      'RAR  ',KINST,1FH,1
        DB      'RC   ',KINST,0D8H,1
        DB      'RET  ',KINST,0C9H,1
        DB      'RLC  ',KINST,07H,1
        DB      'RM   ',KINST,0F8H,1
        DB      'RNC  ',KINST,0D0H,1
        DB      'RNZ  ',KINST,0C0H,1
        DB      'RP   ',KINST,0F0H,1
        DB      'RPE  ',KINST,0E8H,1
        DB      'RPO  ',KINST,0E0H,1
        DB      'RRC  ',KINST,0FH,1
        DB      'RST  ',KINST,0C7H,1+INTO+SLOT
        DB      'RZ   ',KINST,0C8H,1
        DB      'SBB  ',KINST,98H,1+FROM
        DB      'SBI  ',KINST,0DEH,2
        DB      'SET  ',KNAME
        DW      DOSET
        DB      'SHL  ',KPROD
        DW      OPSHL
        DB      'SHLD ',KINST,22H,3
        DB      'SHR  ',KPROD
        DW      OPSHR
        DB      'SP   ',KREG,6,0
        DB      'SPHL ',KINST,0F9H,1
        DB      'STA  ',KINST,32H,3
        DB      'STAX ',KINST,02H,1+PAIR+BORD
        DB      'STC  ',KINST,37H,1
        DB      'SUB  ',KINST,90H,1+FROM
        DB      'SUI  ',KINST,0D6H,2
        DB      'TITLE',KPSEU
        DW      DOTTL
        DB      'XCHG ',KINST,0EBH,1
        DB      'XOR  ',KOR
        DW      OPXOR
        DB      'XRA  ',KINST,0A8H,1+FROM
        DB      'XRI  ',KINST,0EEH,2
        DB      'XTHL ',KINST,0E3H,1

TABLE:                          ; the symbol table starts here
