; ERRORS
;
; A line has one error letter, the first that it earns.  After a bad
; value the work goes on, so that the line makes as many bytes in
; every pass.  After bad syntax the rest of the line is given up.

; ERROR: note the error letter in A, or nothing if A is 0.  Keeps every
; register.

ERROR:  PUSH    H
        LXI     H,FAULT
        INR     M
        DCR     M
        JNZ     ERRO1
        MOV     M,A
ERRO1:  POP     H
        RET

; STRAY: give up at a token that cannot follow an operand.  Too many
; operands or too few is error F, and a missing operator E.

STRAY:  LDA     TOKEN
        CPI     ')'
        JNZ     GAP
UNBAL:  MVI     B,'B'
        JMP     SYNTX

; GAP: give up at a token that cannot begin an operand.

GAP:    LDA     TOKEN
        MVI     B,'F'
        ORA     A
        JZ      SYNTX
        CPI     ','
        JZ      SYNTX
BADEX:  MVI     B,'E'

; SYNTX: give up with the letter in B, unless the rest of the line
; shows the true cause: an odd quote or an illegal character.

SYNTX:  LDA     TOKEN
        CPI     TOPEN
        JNZ     SYNT1
        MVI     B,'B'
SYNT1:  CPI     TBAD
        MVI     A,'I'
        JZ      FAIL
        CALL    NEXT
        JNZ     SYNTX
        MOV     A,B
        JMP     FAIL

; UNDON: end the pass with error N; NEST, give up the line with it.

UNDON:  MVI     A,1
        STA     ENDED
NEST:   MVI     A,'N'

; FAIL: note the error letter in A and give up the line.  Like those
; above, it does not return.

FAIL:   CALL    ERROR
        JMP     DONE
