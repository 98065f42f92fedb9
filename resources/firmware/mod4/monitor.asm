        ORG     0
        DB      0
        ORG     100H
        DB      0
        ORG     200H
        DB      0
        ORG     300H
        DB      0
