; Reads the table, and checks it: wholly at power-up, then a byte each tick for as long as the module runs.

REST_PATTERN_BYTES equ  4

; Reads the byte at W.
eeprom_read
        bsf     STATUS, RP0
        movwf   EEADR
        goto    eeprom_fetch
; Reads the byte after the one last read.
eeprom_next
        bsf     STATUS, RP0
        incf    EEADR, f
eeprom_fetch
        bsf     EECON1, RD
        movf    EEDATA, w
        bcf     STATUS, RP0
        return

; Where entry W starts.
entry_address
        movwf   scratch
        addwf   scratch, f
        addwf   scratch, f              ; Three times
        addwf   scratch, w
        addwf   scratch, w              ; Seven times
        addlw   TABLE_ENTRIES
        return

; Loads entry W, less its number.
load_entry
        call    entry_address
        addlw   2
        call    eeprom_read
        movwf   entry_kind
        call    eeprom_next
        movwf   entry_pins
        call    eeprom_next
        movwf   entry_first
        call    eeprom_next
        movwf   entry_second
        call    eeprom_next
        movwf   entry_last
        return

check_whole_table
        call    check_next_byte
        movf    crc_position, f
        bnz     check_whole_table
        return

; Does not return if a pass ends with a wrong CRC.
check_next_byte
        movf    crc_position, f
        bnz     fetch_checked_byte
        movlw   0xFF
        movwf   crc_low
        movwf   crc_high
fetch_checked_byte
        movlw   REST_PATTERN_BYTES
        subwf   crc_position, w
        bc      fetch_from_eeprom
        call    rest_pattern
        goto    add_to_crc
fetch_from_eeprom
        call    eeprom_read
add_to_crc
        xorwf   crc_low, f
        movlw   8
        movwf   scratch
next_crc_bit
        clrc
        rrf     crc_high, f
        rrf     crc_low, f
        bnc     crc_bit_done
        movlw   0xA0
        xorwf   crc_high, f
        movlw   0x01
        xorwf   crc_low, f
crc_bit_done
        decfsz  scratch, f
        goto    next_crc_bit

        incf    crc_position, f
        movf    crc_position, w
        xorlw   REST_PATTERN_BYTES + TABLE_SIZE
        skpz
        return
        clrf    crc_position
        movf    crc_low, w              ; Bytes followed by their own CRC leave 0.
        iorwf   crc_high, w
        bnz     fail_safe
        return
