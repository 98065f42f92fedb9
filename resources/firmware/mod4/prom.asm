; THE COMMANDS FOR THE PROGRAMMING SOCKET
;
; ROM ports 0 and 1 give the chip its address, from DEST.  Ports 2 and
; 3 carry the data, inverted both ways, so that a 1 in the program RAM
; is a high pin.

; Pfrom,to,address: burn a range.  Every byte gets its pulses, even one
; that reads right already: a weak bit can do that.

BURN:   JMS     FETCH
        MOVE    CHARHI,BYTEHI   ; CHAR keeps what is wanted
        MOVE    CHARLO,BYTELO
        TIMES   COUNT,3
BURN1:  JMS     ADDRESS
        LD      CHARLO
        CMA
        WRR
        NEXTPORT
        LD      CHARHI
        CMA
        WRR
        JMS     PULSE
        JMS     READPROM
        JMS     POINT
        JMS     COMPARE
        JCN     AZ,BURN2
        ISZ     COUNT,BURN1
        PRINT   20H
        JMS     SWAP
        JMS     PUTHERE         ; the chip's address
        JUN     FAIL
BURN2:  JMS     STEP
        JCN     C1,BURN3
        ISZ     DESTLO,BURN
        ISZ     DESTMID,BURN    ; until the chip's end
BURN3:  JUN     PROMPT

; Taddress: copy the whole chip.  DEST starts at 0.

TRANSFER:
        JMS     READPROM
        JMS     STORE
        JMS     STEP
        ISZ     DESTLO,TRANSFER
        ISZ     DESTMID,TRANSFER
        JUN     PROMPT

; READPROM: read the chip's byte at DEST into BYTE.

READPROM:
        JMS     ADDRESS
        RDR
        CMA
        XCH     BYTELO
        NEXTPORT
        RDR
        CMA
        XCH     BYTEHI
        BBL     0

; ADDRESS: give the chip its address, and select the first data port.

ADDRESS:
        SELECT  HOME
        LD      DESTLO
        WRR
        NEXTPORT
        LD      DESTMID
        WRR
        NEXTPORT
        BBL     0
