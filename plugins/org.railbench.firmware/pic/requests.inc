; Carries out a request and answers it. Entered and left by goto, to spare the stack.

FUNCTION_READ_HOLDING   equ     3
FUNCTION_READ_INPUT     equ     4
FUNCTION_WRITE          equ     6
REQUEST_BYTES           equ     7
LONGEST_READ            equ     125

ILLEGAL_FUNCTION        equ     1
ILLEGAL_ADDRESS         equ     2
ILLEGAL_VALUE           equ     3

on_function macro function, target
        movf    request_function, w
        xorlw   function
        bz      target
        endm

serve_request
        on_function FUNCTION_READ_HOLDING, known_function
        on_function FUNCTION_READ_INPUT, known_function
        on_function FUNCTION_WRITE, known_function
        movlw   ILLEGAL_FUNCTION
        goto    refuse

known_function
        movf    request_length, w
        xorlw   REQUEST_BYTES
        bnz     refuse_value
        clrf    reply_index
        movf    write_count, w
        movwf   reply_end
        on_function FUNCTION_WRITE, serve_write

        movf    request_value_high, w
        bnz     refuse_value
        decf    request_value_low, w
        addlw   256 - LONGEST_READ
        bc      refuse_value
        on_function FUNCTION_READ_INPUT, serve_inputs
        movf    request_register_high, w
        xorlw   high IDENTITY_REGISTER
        bnz     serve_read
        movlw   low IDENTITY_REGISTER
        subwf   request_register_low, w
        bc      serve_identity
        goto    serve_read

serve_inputs
        movf    write_count, w
        movwf   reply_index
        table   TABLE_READ_COUNT
        addwf   reply_end, f
        movf    active_a, w
        movwf   snapshot_a
        movf    active_b, w
        movwf   snapshot_b

serve_read
        call    find_register
        bnz     refuse_address
        ; The entries are in order, so the run is whole if its last register is where it should be.
        decf    request_value_low, w
        addwf   request_register_low, f
        skpnc
        incf    request_register_high, f
        addwf   reply_index, w
        movwf   index
        movf    reply_end, w
        subwf   index, w
        bc      refuse_address
        movf    index, w
        call    compare_register
        bnz     refuse_address

        call    begin_read_reply
next_register
        clrw
        call    send_byte
        movf    reply_index, w
        call    register_value
        call    send_byte
        incf    reply_index, f
        decfsz  request_value_low, f
        goto    next_register
        goto    end_reply

serve_identity                          ; W is 0 for the version and 1 for the checksum.
        movwf   reply_index
        addwf   request_value_low, w
        sublw   2
        bnc     refuse_address
        call    begin_read_reply
        btfsc   reply_index, 0
        goto    send_checksum
        clrw
        call    send_byte
        movlw   VERSION
        call    send_byte
        decf    request_value_low, f
        bz      end_reply
send_checksum
        table   TABLE_CRC + 1
        call    send_byte
        table   TABLE_CRC
        call    send_byte
        goto    end_reply

serve_write
        call    find_register
        bnz     refuse_address
        call    feed_watchdog
        call    write_register
        call    begin_reply
        movf    request_register_high, w
        call    send_byte
        movf    request_register_low, w
        call    send_byte
        movf    request_value_high, w
        call    send_byte
        movf    request_value_low, w
        call    send_byte
        goto    end_reply

refuse_value
        movlw   ILLEGAL_VALUE
        goto    refuse
refuse_address
        movlw   ILLEGAL_ADDRESS
refuse
        movwf   request_value_low
        bsf     request_function, 7
        call    begin_reply
        movf    request_value_low, w
        call    send_byte
        goto    end_reply

; Moves reply_index on to the entry of the request's register. Z if there is one before reply_end.
find_register
        movf    reply_index, w
        xorwf   reply_end, w
        bz      no_such_register
        movf    reply_index, w
        call    compare_register
        skpnz
        return
        incf    reply_index, f
        goto    find_register
no_such_register
        clrz
        return

; Z if entry W is that of the request's register.
compare_register
        call    entry_address
        call    eeprom_read
        xorwf   request_register_high, w
        skpz
        return
        call    eeprom_next
        xorwf   request_register_low, w
        return
