; All the RAM that is used. A name that ends in _a or _b is a mask of that port's pins.

        cblock  0x20
values: MOST_ENTRIES                    ; What each written register holds
throw_timers: 2 * MOST_POINTS           ; Ticks left, low byte first
own_address
write_count
flags

; The entry last loaded from the table
entry_kind
entry_pins
entry_first
entry_second
entry_last

; The frame being received, kept until it is answered
request_address
request_function
request_register_high
request_register_low
request_value_high
request_value_low
request_length                          ; Bytes, the LRC included
request_sum
receive_state
receive_byte
interrupt_scratch

; The reply
reply_index                             ; The entry in hand
reply_end                               ; The first entry that the function cannot reach
reply_sum
reply_byte
reply_character
bus_driver                              ; BUS_DRIVER while the module sends

; Inputs: a set bit is an active contact. Each pin's two counter bits count samples that differ from it.
active_a
active_b
count_low_a
count_low_b
count_high_a
count_high_b
snapshot_a
snapshot_b

; Outputs
steady_a
steady_b
flashing_a
flashing_b
claimed_a                               ; Signals of which a member is not at rest
claimed_b
blocked_a                               ; Signals that must show stop all the same
blocked_b
driven_a

; Time
pending_ticks
watchdog: 2
flash_ticks: 2
crc_low
crc_high
crc_position

; Lost by any call of keep_house
mask_a
mask_b
index
value
lamps
scratch
memory_end: 0
        endc

        cblock  0x7D                    ; Seen from every bank
saved_w
saved_status
saved_fsr
        endc

        if memory_end - values + 3 != 87
        error   "Update the RAM use here and in docs/firmware.md; the variables must end before saved_w"
        endif

FLASH_DARK_BIT  equ     3
#define REQUEST_READY   flags, 0
#define STOP_BROADCAST  flags, 1
#define OUTPUTS_STALE   flags, 2
#define FLASH_DARK      flags, FLASH_DARK_BIT
#define SIGNALS_ONLY    flags, 4

#define IN_FRAME        receive_state, 0
#define HALF_BYTE       receive_state, 1
#define AFTER_CR        receive_state, 2
