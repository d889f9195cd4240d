; Sends a reply. The module keeps house while it waits for the UART, so a long reply holds nothing up.

; Takes the bus, and sends as far as the function.
begin_reply
        call    take_bus
        movf    own_address, w
        call    send_byte
        movf    request_function, w
        goto    send_byte

; The same, and the number of bytes that the registers take.
begin_read_reply
        call    take_bus
        movf    own_address, w
        call    send_byte
        movf    request_function, w
        call    send_byte
        movf    request_value_low, w
        addwf   request_value_low, w
        goto    send_byte

take_bus
        call    wait_one_bit            ; The request's line feed is received halfway through its stop bit.
        movlw   BUS_DRIVER
        movwf   bus_driver
        call    drive_pins
        clrf    reply_sum
        movlw   ':'
        goto    send_character

; Entered by goto; returns to the main loop.
end_reply
        movf    reply_sum, w
        call    send_byte
        movlw   '\r'
        call    send_character
        movlw   '\n'
        call    send_character
wait_until_sent
        clrwdt
        bsf     STATUS, RP0
        movf    TXSTA, w
        bcf     STATUS, RP0
        andlw   1 << TRMT
        bz      wait_until_sent
        call    wait_one_bit            ; So the stop bit is whole, wherever in it the UART reports that it is empty.
        clrf    bus_driver
        call    drive_pins
        bcf     REQUEST_READY
        goto    main_loop

send_byte
        movwf   reply_byte
        subwf   reply_sum, f
        swapf   reply_byte, w
        call    send_digit
        movf    reply_byte, w
send_digit
        andlw   0x0F
        addlw   256 - 10
        skpnc
        addlw   'A' - '0' - 10
        addlw   '0' + 10
send_character
        movwf   reply_character
wait_for_room
        btfsc   PIR1, TXIF
        goto    room
        call    keep_house
        goto    wait_for_room
room
        movf    reply_character, w
        movwf   TXREG
        return

; A bit lasts 4 * (SPBRG + 1) cycles.
wait_one_bit
        table   TABLE_SPBRG
wait_four_cycles
        addlw   0xFF
        bc      wait_four_cycles
        return
