; The layout of the EEPROM, as ModuleTable writes it, and the codes that registers hold.

VERSION                 equ     1

TABLE_VERSION           equ     0
TABLE_ADDRESS           equ     1
TABLE_SPBRG             equ     2
TABLE_WATCHDOG          equ     3       ; Ticks, low byte first
TABLE_THROW             equ     5       ; The same
TABLE_WRITE_COUNT       equ     7
TABLE_READ_COUNT        equ     8
TABLE_ENTRIES           equ     9       ; Written registers, then read ones, each in order of number
TABLE_CRC               equ     126     ; CRC-16/MODBUS of the rest pattern and all before it, low byte first
TABLE_SIZE              equ     128

MOST_ENTRIES            equ     16
MOST_POINTS             equ     6       ; Twelve pins

; An entry has seven bytes: the register's number, high byte first, its kind, and four more.
; A pin takes half a byte, the low half first: 0 to 7 are RA0 to RA7, 8 to 15 are RB0 to RB7, and 5 is none.
;
;   Kind     Byte 3       Byte 4           Byte 5        Byte 6
;   signal   red, green   yellow, yellow2  white, blue   a bit for each permissive aspect that it can show
;   point    two coils    first's code     second's      the number of its throw timer
;   switch   one output   code for driven  for idle
;   input    contacts     first's code     second's      the code unless exactly one is active
KIND_SIGNAL             equ     0       ; Bit numbers; an input has none of them
KIND_REPEATER           equ     1
KIND_POINT              equ     2
KIND_SWITCH             equ     3

CODE_STOP               equ     0x01
CODE_CLEAR              equ     0x02    ; The first of six aspects for trains
CODE_CALLING_ON         equ     0x20    ; Followed by shunting allowed
CODE_NO_SHUNTING        equ     0x22
CODE_KEEP_ALIVE         equ     0x29
CODE_ERROR              equ     0xFF

IDENTITY_REGISTER       equ     0xFFF0

; Reads a byte of the table into W.
table   macro   address
        movlw   address
        call    eeprom_read
        endm
