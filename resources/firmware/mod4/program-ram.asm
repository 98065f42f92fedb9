; REACHING THE PROGRAM RAM
;
; ROM port 15 gives the page, and the last SRC the place in it.  Every
; WPM copies that byte to a latch, which inputs 14 and 15 read.  While
; bit 0 of output 14 is 1, WPM also stores half a byte: the high and
; the low by turns.  So WPMs must always come in pairs.

; FETCH: read the byte at HERE into BYTE.  STORE: write BYTE there, and
; lose it.  They differ only in that one bit.

STORE:  LDM     1
        JUN     ACCESS
FETCH:  CLB
ACCESS: SELECT  ENABLE
        WRR
        NEXTPORT
        LD      HEREHI
        WRR
        SRC     HERE
        LD      BYTEHI
        WPM
        LD      BYTELO
        WPM
        SRC     POINTER
        RDR
        XCH     BYTELO
        SELECT  ENABLE
        RDR
        XCH     BYTEHI
        CLB
        WRR
        BBL     0

; STEP: add 1 to HERE.  The carry is 1 if it had reached LAST, so a
; range that is back to front has one byte.  SUB leaves a carry of 1
; for no borrow but takes it in as a borrow, hence each CMC.

STEP:   CLC
        LD      HERELO
        SUB     LASTLO
        CMC
        LD      HEREMID
        SUB     LASTMID
        CMC
        LD      HEREHI
        SUB     LASTHI
        ISZ     HERELO,STEP1    ; ISZ and INC leave the carry alone
        ISZ     HEREMID,STEP1
        INC     HEREHI
STEP1:  BBL     0

; SWAP: exchange HERE and DEST.

SWAP:   XCH     HEREHI
        XCH     DESTHI
        XCH     HEREHI
        XCH     HEREMID
        XCH     DESTMID
        XCH     HEREMID
        XCH     HERELO
        XCH     DESTLO
        XCH     HERELO
        BBL     0
