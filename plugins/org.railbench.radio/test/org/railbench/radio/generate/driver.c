/* Prints what the generated encoder and decoder make of every message, and of the characters in stream.txt. */
#include <stdio.h>
#include "radio_bus.h"

int main(void)
{
    uint16_t frame[RADIO_FRAME_LENGTH];
    radio_decoder decoder;
    unsigned character;
    int index, slot;
    FILE *stream = fopen("stream.txt", "r");

    for (index = 0; radio_encode((radio_message)index, frame); index++) {
        for (slot = 0; slot < RADIO_FRAME_LENGTH; slot++) {
            printf("%03X ", (unsigned)frame[slot]);
        }
        printf("back-off %d\n", radio_back_off[radio_table[index].sender]);
    }
    for (index = 0; index <= (int)RADIO_MONITOR; index++) {
        radio_decoder_init(&decoder, (radio_device)index);
        rewind(stream);
        for (slot = 0; fscanf(stream, "%u", &character) == 1; slot++) {
            radio_result result = radio_decode(&decoder, (uint16_t)character);
            if (result == RADIO_RECEIVED) {
                printf("%d message %d\n", slot, (int)radio_find(decoder.address, decoder.data));
            } else if (result != RADIO_NOTHING) {
                printf("%d result %d\n", slot, (int)result);
            }
        }
    }
    return fclose(stream);
}
