; Counts ticks, debounces the inputs and picks this module's requests out of the characters on the bus.

; A pin's state changes with the fourth sample in a row that differs from it. Inputs are active low.
debounce macro  port, active, count_low, count_high
        comf    port, w
        xorwf   active, w
        movwf   interrupt_scratch       ; The pins that differ
        movf    count_low, w
        xorwf   count_high, f
        comf    count_low, f
        movf    interrupt_scratch, w
        andwf   count_high, f
        andwf   count_low, f
        movf    count_low, w
        iorwf   count_high, w
        xorlw   0xFF
        andwf   interrupt_scratch, w    ; Those whose counter has wrapped round
        xorwf   active, f
        endm

; Branches if the character is that one.
on_character macro character, target
        movf    interrupt_scratch, w
        xorlw   character
        bz      target
        endm

interrupt
        movwf   saved_w
        swapf   STATUS, w
        movwf   saved_status
        clrf    STATUS
        movf    FSR, w
        movwf   saved_fsr

        btfss   PIR1, TMR2IF
        goto    receive
        bcf     PIR1, TMR2IF
        incf    pending_ticks, f
        debounce PORTA, active_a, count_low_a, count_high_a
        debounce PORTB, active_b, count_low_b, count_high_b

receive
        btfsc   RCSTA, OERR
        goto    overrun
        btfss   PIR1, RCIF
        goto    interrupt_done
        btfsc   RCSTA, FERR
        goto    drop_character
        btfsc   REQUEST_READY
        goto    drop_character
        movf    RCREG, w
        movwf   interrupt_scratch
        on_character ':', begin_frame
        btfss   IN_FRAME
        goto    interrupt_done
        btfsc   AFTER_CR
        goto    end_frame
        on_character '\r', carriage_return

        movlw   '0'
        subwf   interrupt_scratch, w
        addlw   256 - 10
        bnc     hex_digit
        movf    interrupt_scratch, w
        iorlw   0x20                    ; Either case
        addlw   256 - 'a'
        addlw   256 - 6
        bc      drop_frame
        addlw   6
hex_digit                               ; W is ten below the digit.
        addlw   10
        btfsc   HALF_BYTE
        goto    whole_byte
        movwf   receive_byte
        bsf     HALF_BYTE
        goto    interrupt_done

whole_byte
        bcf     HALF_BYTE
        swapf   receive_byte, f
        iorwf   receive_byte, f
        movf    receive_byte, w
        addwf   request_sum, f
        incf    request_length, f
        bz      drop_frame              ; Over 513 characters
        movf    request_length, w
        sublw   request_length - request_address
        bnc     interrupt_done          ; No function here has more bytes, so they are only summed.
        movf    request_length, w
        addlw   request_address - 1
        movwf   FSR
        movf    receive_byte, w
        movwf   INDF
        goto    interrupt_done

begin_frame
        clrf    request_length
        clrf    request_sum
        clrf    receive_state
        bsf     IN_FRAME
        goto    interrupt_done

carriage_return
        bsf     AFTER_CR
        btfsc   HALF_BYTE
        goto    drop_frame
        goto    interrupt_done

end_frame
        movf    interrupt_scratch, w
        xorlw   '\n'
        iorwf   request_sum, w
        bnz     drop_frame
        movlw   3                       ; Address, function and LRC
        subwf   request_length, w
        bnc     drop_frame
        btfsc   request_function, 7     ; An exception is a reply, and is not answered.
        goto    drop_frame
        movf    request_address, w
        bz      broadcast
        xorwf   own_address, w
        skpnz
        bsf     REQUEST_READY
        goto    drop_frame

; Judged here, because the next frame may follow at once.
broadcast
        movf    request_function, w
        xorlw   FUNCTION_WRITE
        bnz     drop_frame
        movf    request_length, w
        xorlw   REQUEST_BYTES
        bnz     drop_frame
        movf    request_value_low, w
        xorlw   CODE_STOP
        iorwf   request_value_high, w
        skpnz
        bsf     STOP_BROADCAST
        goto    drop_frame

overrun
        bcf     RCSTA, CREN
        movf    RCREG, w
        movf    RCREG, w
        bsf     RCSTA, CREN
        goto    drop_frame
drop_character
        movf    RCREG, w
drop_frame
        clrf    receive_state
interrupt_done
        movf    saved_fsr, w
        movwf   FSR
        swapf   saved_status, w
        movwf   STATUS
        swapf   saved_w, f
        swapf   saved_w, w
        retfie
