; What the registers hold.

; Points FSR at what written register W holds.
point_at_value
        addlw   values
        movwf   FSR
        return

; Points FSR at the throw timer of the loaded entry.
point_at_timer
        movf    entry_last, w
        addwf   entry_last, w
        addlw   throw_timers
        movwf   FSR
        return

; Gives the request's value to the entry at reply_index.
write_register
        movf    request_value_low, w
        movf    request_value_high, f
        skpz
        movlw   CODE_ERROR
        movwf   value
        xorlw   CODE_KEEP_ALIVE
        skpnz
        return
        movf    reply_index, w
        call    load_entry
        btfsc   entry_kind, KIND_SIGNAL
        goto    write_signal
        btfsc   entry_kind, KIND_POINT
        call    start_throw             ; No coil answers to the error state.
        movf    value, w
        xorwf   entry_first, w
        bz      store_value
        movf    value, w
        xorwf   entry_second, w
        bz      store_value
        goto    store_error

write_signal
        call    is_restrictive
        bz      store_value
        movf    value, w
        addlw   256 - CODE_CLEAR
        addlw   256 - 6
        bnc     permissive_code
        movf    value, w
        andlw   0xFE
        xorlw   CODE_CALLING_ON
        bnz     store_error
permissive_code
        call    aspect_number
        addlw   8
        call    pin_mask_b              ; The bit of that number
        andwf   entry_last, w
        bnz     store_value
store_error
        movlw   CODE_ERROR
        movwf   value
store_value
        movf    reply_index, w
        call    point_at_value
        movf    value, w
        movwf   INDF
        bsf     OUTPUTS_STALE
        return

start_throw
        call    point_at_timer
        table   TABLE_THROW
        movwf   INDF
        incf    FSR, f
        call    eeprom_next
        movwf   INDF
        return

; Z if the value asks for a signal's most restrictive lamps.
is_restrictive
        movf    value, w
        xorlw   CODE_STOP
        skpz
        xorlw   CODE_STOP ^ CODE_NO_SHUNTING
        return

; The place of the value, a permissive aspect, in the lamp tables.
aspect_number
        movlw   CODE_CLEAR
        btfsc   value, 5
        movlw   CODE_CALLING_ON - 6
        subwf   value, w
        return

; What entry W reads as.
register_value
        movwf   index
        call    load_entry
        movf    entry_kind, w
        bz      input_value
        movf    index, w
        call    point_at_value
        movf    INDF, w
        return

input_value
        clrf    value
        movf    entry_pins, w
        call    is_idle
        skpz
        incf    value, f
        swapf   entry_pins, w
        call    is_idle
        skpz
        decf    value, f
        movf    entry_last, w
        btfsc   value, 0
        movf    entry_first, w
        btfsc   value, 7
        movf    entry_second, w
        return

; Z if the contact on pin W was not active when the request came.
is_idle
        movwf   scratch
        call    pin_mask_a
        andwf   snapshot_a, w
        skpz
        return
        movf    scratch, w
        call    pin_mask_b
        andwf   snapshot_b, w
        return

; Puts every signal to stop.
stop_signals
        bcf     STOP_BROADCAST
        bsf     SIGNALS_ONLY
        goto    reset_registers

; Does that, closes crossings, withdraws requests for consent and ends every throw.
fall_back
        bcf     SIGNALS_ONLY
reset_registers
        bsf     OUTPUTS_STALE
        movf    write_count, w
        movwf   index
reset_next
        movlw   1
        subwf   index, f
        skpc
        return
        movf    index, w
        call    load_entry
        movf    index, w
        call    point_at_value
        movlw   CODE_STOP
        btfsc   entry_kind, KIND_SIGNAL
        movwf   INDF
        btfsc   SIGNALS_ONLY
        goto    reset_next
        movf    entry_second, w
        btfsc   entry_kind, KIND_SWITCH
        movwf   INDF
        btfss   entry_kind, KIND_POINT
        goto    reset_next
        call    point_at_timer
        clrf    INDF
        incf    FSR, f
        clrf    INDF
        goto    reset_next
