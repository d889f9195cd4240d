; From the registers to the pins.

; Adds the pins of the mask to a pair of variables.
add_mask macro  pair
        movf    mask_a, w
        iorwf   pair, f
        movf    mask_b, w
        iorwf   pair + 1, f
        endm

; Adds the pin in one half of a byte to the mask, if bit LAMP of lamps is set. FETCH is movf or swapf.
add_lamp macro  lamp, fetch, pins
        local   unlit
        btfss   lamps, lamp
        goto    unlit
        fetch   pins, w
        call    pin_mask_a
        iorwf   mask_a, f
        fetch   pins, w
        call    pin_mask_b
        iorwf   mask_b, f
unlit
        endm

; Takes a blocked signal's lamps away, and gives the rest pattern to each signal that is blocked or not claimed.
settle_port macro steady, flashing, claimed, blocked, rest
        comf    blocked, w
        andwf   steady, f
        andwf   flashing, f
        andwf   claimed, f
        comf    claimed, f
        call    rest
        andwf   claimed, w
        iorwf   steady, f
        endm

; Works out the steady and flashing pins. The members of a group signal are known by their sharing pins.
render
        bcf     OUTPUTS_STALE
        clrf    steady_a
        clrf    steady_b
        clrf    flashing_a
        clrf    flashing_b
        clrf    claimed_a
        clrf    claimed_b
        clrf    blocked_a
        clrf    blocked_b
        movf    write_count, w
        movwf   index
render_next
        movlw   1
        subwf   index, f
        bnc     render_done
        movf    index, w
        call    point_at_value
        movf    INDF, w
        movwf   value
        call    is_restrictive
        bz      render_next
        movf    index, w
        call    load_entry
        btfsc   entry_kind, KIND_SIGNAL
        goto    render_signal
        btfss   entry_kind, KIND_POINT
        goto    render_two_states
        call    point_at_timer
        movf    INDF, w
        incf    FSR, f
        iorwf   INDF, w
        bz      render_next

render_two_states                       ; The two pins lie where a signal has its first two lamps.
        clrf    lamps
        movf    value, w
        xorwf   entry_first, w
        skpnz
        bsf     lamps, 0
        movf    value, w
        xorwf   entry_second, w
        skpnz
        bsf     lamps, 1
        movf    lamps, w
        goto    render_steady

render_signal
        movlw   RED | GREEN | YELLOW | YELLOW2 | WHITE | BLUE
        call    lamp_pins
        movf    mask_a, w
        andwf   claimed_a, w
        iorwf   blocked_a, f
        movf    mask_b, w
        andwf   claimed_b, w
        iorwf   blocked_b, f
        add_mask claimed_a
        movf    value, w
        xorlw   CODE_ERROR
        bnz     render_aspect
        add_mask blocked_a
        goto    render_next

render_aspect
        call    aspect_number
        call    flashing_lamps
        call    lamp_pins
        add_mask flashing_a
        call    aspect_number
        call    steady_lamps
        btfsc   entry_kind, KIND_REPEATER
        iorlw   WHITE
render_steady
        call    lamp_pins
        add_mask steady_a
        goto    render_next

render_done
        settle_port steady_a, flashing_a, claimed_a, blocked_a, rest_a
        settle_port steady_b, flashing_b, claimed_b, blocked_b, rest_b

; Writes whole ports, since reading one back would latch whatever a loaded or open-drain pin happens to show.
; Port A's pins go off before port B changes and on after it, so two coils are never driven together.
drive_pins
        movf    flashing_a, w
        btfsc   FLASH_DARK
        clrw
        iorwf   steady_a, w
        movwf   scratch
        andwf   driven_a, w
        movwf   PORTA
        movf    flashing_b, w
        btfsc   FLASH_DARK
        clrw
        iorwf   steady_b, w
        iorwf   bus_driver, w
        iorlw   UART_TX
        movwf   PORTB
        movf    scratch, w
        movwf   driven_a
        movwf   PORTA
        return

; Sets the mask to the loaded entry's pins for the lamps in W.
lamp_pins
        movwf   lamps
        clrf    mask_a
        clrf    mask_b
        add_lamp 0, movf, entry_pins
        add_lamp 1, swapf, entry_pins
        add_lamp 2, movf, entry_first
        add_lamp 3, swapf, entry_first
        add_lamp 4, movf, entry_second
        add_lamp 5, swapf, entry_second
        return
