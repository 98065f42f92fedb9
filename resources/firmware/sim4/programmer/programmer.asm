; A PROM PROGRAMMER FOR A SIM4 WITH THE MP7-03 CARD
;
; P burns BNPF words from the teletype into a 1702A, S does so from the
; middle of a tape, and L lists the chip.  The dialogue is that of the
; MCS-4 Micro Computer Set Users Manual, "Operating the Programmer".
; docs/sim4-programmer.md says how to use it.
;
; No more than one word is ever stored: the reader stops while each is
; burned.  JCN and ISZ cannot leave their PROM, so no file lies across
; two.

        INCLUDE ../../mcs4/common.asm
        INCLUDE workspace.asm

        ORG     0
        INCLUDE commands.asm

        ORG     100H
        INCLUDE addresses.asm
        INCLUDE words.asm

        ORG     200H
        INCLUDE card.asm
        INCLUDE ../../mcs4/pulse.asm
        INCLUDE ../../mcs4/teletype.asm
        INCLUDE ../../mcs4/bytes.asm

        END
