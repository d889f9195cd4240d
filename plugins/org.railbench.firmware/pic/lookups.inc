; Constant tables, indexed by W. PCLATH stays 0, so they must lie in the first 256 words.

RED     equ     1 << 0                  ; In the order of a signal's pins
GREEN   equ     1 << 1
YELLOW  equ     1 << 2
YELLOW2 equ     1 << 3
WHITE   equ     1 << 4
BLUE    equ     1 << 5

pin_mask_a
        andlw   0x0F
        addwf   PCL, f
        dt      1, 2, 4, 8, 16, 0, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0

pin_mask_b
        andlw   0x0F
        addwf   PCL, f
        dt      0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 4, 8, 16, 32, 64, 128

; By aspect: clear, 40 and clear, 40 and expect 40, expect 40, caution, 40 and caution, calling-on, shunting allowed
steady_lamps
        andlw   7
        addwf   PCL, f
        dt      GREEN, GREEN | YELLOW2, YELLOW2, 0, YELLOW, YELLOW | YELLOW2, RED, WHITE

flashing_lamps
        andlw   7
        addwf   PCL, f
        dt      0, 0, YELLOW, YELLOW, 0, 0, WHITE, 0

rest_pattern
        andlw   3
        addlw   outputs_a
        movwf   PCL

        if $ > 256
        error   "The lookup tables leave the first 256 words"
        endif
