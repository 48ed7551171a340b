/* Firmware for an exported table.c, whose pins go to a VCD. Each edge takes a microsecond. */
#include <stdio.h>

#include "table.c"

static unsigned long now_us;

static void set(char pin, unsigned level)
{
    printf("#%lu\n%u%c\n", ++now_us, level, pin);
}

static void write_word(unsigned is_data, uint32_t word)
{
    set('a', is_data);
    putchar('b');
    for (int bit = 7; bit >= 0; bit--) {
        putchar(word >> bit & 1 ? '1' : '0');
    }
    puts(" d");
    set('w', 0);
    set('w', 1);
}

int main(void)
{
    const uint8_t *picture = lcd_picture;

    puts(
        "$timescale 1us $end $var wire 1 w WR $end $var wire 1 a A0 $end $var wire 1 r RESET $end\n"
        "$var wire 8 d D $end $enddefinitions $end\n#0\n1w\n1r\n0a\nb0 d");
    for (const struct lcd_step *step = lcd_steps; step < lcd_steps + LCD_STEPS; step++) {
        if (step->operation == LCD_OP_COMMAND || step->operation == LCD_OP_DATA) {
            write_word(step->operation == LCD_OP_DATA, step->value);
        } else if (step->operation == LCD_OP_RESET) {
            set('r', !step->value);
        } else if (step->operation == LCD_OP_WAIT) {
            now_us += step->value;
        }
        for (uint32_t i = 0; step->operation == LCD_OP_PIXELS && i < step->value; i++) {
            write_word(1, *picture++);
        }
    }
    set('a', 1);
    return 0;
}
