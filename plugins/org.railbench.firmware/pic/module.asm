; The firmware of a field module. All that differs between modules is in table.inc's layout.
; Assemble it with releng/assemble-firmware.
;
; The interrupt receives frames, samples the inputs and counts ticks; all else runs in the main loop.
; Code runs in bank 0. The deepest path takes all eight stack levels: begin_reply, send_byte, send_digit,
; keep_house, render, lamp_pins, pin_mask_a and the interrupt, which calls nothing.

        processor 16f628
        radix   dec
        include <p16f628.inc>
        errorlevel -302                 ; Bank 1 is selected wherever its registers are used.

        __config _INTRC_OSC_NOCLKOUT & _WDT_ON & _PWRTE_ON & _MCLRE_ON & _BODEN_ON & _LVP_OFF & _CP_OFF & _CPD_OFF

        include "table.inc"
        include "memory.inc"

UART_TX         equ     1 << 2          ; On port B
BUS_DRIVER      equ     1 << 3

        org     0
        goto    start
        org     4
        goto    interrupt

; The rest pattern. Railbench fills these four in for each module.
outputs_a       retlw   0
outputs_b       retlw   0
rest_a          retlw   0
rest_b          retlw   0

        include "lookups.inc"

start
        clrf    STATUS
        clrf    INTCON
        clrf    PCLATH
        movlw   0x7F
        movwf   FSR
clear_memory
        clrf    INDF
        decf    FSR, f
        movf    FSR, w
        xorlw   0x1F
        bnz     clear_memory

        call    rest_pins
        call    check_whole_table
        table   TABLE_VERSION
        xorlw   VERSION
        bnz     fail_safe

        table   TABLE_ADDRESS
        movwf   own_address
        table   TABLE_WRITE_COUNT
        movwf   write_count
        call    fall_back
        call    restart_flash_half
        comf    PORTA, w
        movwf   active_a
        comf    PORTB, w
        movwf   active_b

        table   TABLE_SPBRG
        bsf     STATUS, RP0
        movwf   SPBRG
        movlw   1 << TXEN | 1 << BRGH
        movwf   TXSTA
        movlw   125 - 1                 ; With the prescaler of 16, a tick every 2 ms
        movwf   PR2
        movlw   1 << RCIE | 1 << TMR2IE
        movwf   PIE1
        bcf     STATUS, RP0
        movlw   1 << SPEN | 1 << CREN
        movwf   RCSTA
        movlw   1 << TMR2ON | 1 << T2CKPS1
        movwf   T2CON
        movlw   1 << GIE | 1 << PEIE
        movwf   INTCON

main_loop
        call    keep_house
        btfsc   STOP_BROADCAST          ; It came before any request that waits.
        goto    main_loop
        btfsc   REQUEST_READY
        goto    serve_request
        goto    main_loop

; The table cannot be trusted: show stop and stay off the bus until the next reset.
fail_safe
        clrf    INTCON
        call    rest_pins
        goto    fail_safe

; Sets the pins up from program memory alone, with signals at stop and all else off.
rest_pins
        clrwdt
        movlw   7                       ; Comparators off
        movwf   CMCON
        call    rest_a
        movwf   PORTA
        call    rest_b
        iorlw   UART_TX
        movwf   PORTB
        bsf     STATUS, RP0
        movlw   1 << PSA | 3            ; Port B pull-ups on; the chip resets itself after about 144 ms of a hang
        movwf   OPTION_REG
        call    outputs_a
        xorlw   0xFF
        movwf   TRISA
        call    outputs_b
        iorlw   UART_TX | BUS_DRIVER
        xorlw   0xFF
        movwf   TRISB
        bcf     STATUS, RP0
        return

        include "interrupt.inc"
        include "requests.inc"
        include "transmit.inc"
        include "registers.inc"
        include "outputs.inc"
        include "time.inc"
        include "eeprom.inc"

        end
