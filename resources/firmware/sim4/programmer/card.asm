; THE MP7-03'S ADDRESS AND DATA
;
; ROM ports 0 and 1 give the chip its address, and ports 2 and 3 carry
; the data both ways.  With the card's switches at NORMAL, a 1 is a
; high pin.

; PRESENT: put HERE and BYTE on the chip's pins.

PRESENT:
        JMS     ADDRESS
        LD      BYTELO
        WRR
        NEXTPORT
        LD      BYTEHI
        WRR
        BBL     0

; READPROM: read the chip's byte at HERE into CHAR, and show it on the
; lamps of RAM ports 2 and 3.

READPROM:
        JMS     ADDRESS
        RDR
        XCH     CHARLO
        NEXTPORT
        RDR
        SELECT  LAMPSHI
        WMP
        XCH     CHARHI
        SELECT  LAMPSLO
        LD      CHARLO
        WMP
        BBL     0

; ADDRESS: give the chip its address, and select the first data port.

ADDRESS:
        SELECT  HOME
        LD      HERELO
        WRR
        NEXTPORT
        LD      HEREHI
        WRR
        NEXTPORT
        BBL     0
