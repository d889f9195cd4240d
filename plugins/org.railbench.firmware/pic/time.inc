; What happens without a request: flashing, the ends of throws, the watchdog and the check of the table.

FLASH_HALF_TICKS equ    278             ; 54 flashes a minute

; Does one piece of the work that waits, and returns soon.
keep_house
        clrwdt
        btfsc   STOP_BROADCAST
        call    stop_signals
        btfsc   OUTPUTS_STALE
        call    render
        movf    pending_ticks, f
        skpnz
        return
        decf    pending_ticks, f

        movlw   watchdog
        call    count_down
        skpnz
        call    fall_back

        movlw   throw_timers
        movwf   index
next_throw_timer
        movf    index, w
        call    count_down
        skpnz
        bsf     OUTPUTS_STALE
        incf    index, f
        incf    index, f
        movf    index, w
        xorlw   throw_timers + 2 * MOST_POINTS
        bnz     next_throw_timer

        call    check_next_byte
        movlw   flash_ticks
        call    count_down
        skpz
        return
        movlw   1 << FLASH_DARK_BIT
        xorwf   flags, f
        call    drive_pins
restart_flash_half
        movlw   low FLASH_HALF_TICKS
        movwf   flash_ticks
        movlw   high FLASH_HALF_TICKS
        movwf   flash_ticks + 1
        return

; Takes a tick off the timer at W, unless it stands at 0. Z if it has just run out.
count_down
        movwf   FSR
        movf    INDF, f
        bz      borrow
        decf    INDF, f
        movf    INDF, w
        incf    FSR, f
        iorwf   INDF, w
        return
borrow
        incf    FSR, f
        movf    INDF, f
        bz      stopped
        decf    INDF, f
        decf    FSR, f
        decf    INDF, f
stopped
        clrz
        return

feed_watchdog
        table   TABLE_WATCHDOG
        movwf   watchdog
        call    eeprom_next
        movwf   watchdog + 1
        return
