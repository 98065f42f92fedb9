; THE TWO TAPE READERS

; GETFRAME: read a frame into CHAR, from the reader that J or K chose.
; Neither has a time-out.  The fast reader's frames are not printed.

GETFRAME:
        SELECT  HOME
        RD0
        JCN     AZ,GETTAPE
        SELECT  STEPPER
        CLB
        WRR                     ; a fall of bit 3 moves the tape
        LDM     RESTING
        WRR
GETFRAME1:
        RDR                     ; bit 3 is 0 when the frame is there
        RAL
        JCN     C1,GETFRAME1
        SELECT  FRAME
        RDR
        CMA                     ; a hole reads 0
        XCH     CHARLO
        NEXTPORT
        RDR
        CMA
        XCH     CHARHI
        JUN     NOPARITY
