/* The ST7579's commands. Each is one byte, and function_set chooses among four sets of them. */
#include <inttypes.h>

#include "chips/st7579/st7579.h"

enum {
    ANY_SET = -1,
    COMMAND_SETS = 4,
    START_LINE_TOP_BIT = 0x40,
    WEAKEST_BIAS = 11,
};

struct command {
    int set;
    int code;
    int operand_mask;
    const char *name;
    void (*run)(struct st7579 *st, int operand); /* may be NULL */
    const char *operand_name;                    /* to log the operand by, if `run` does not */
};

#define EXPLAIN(st, ...) command_log_explain(&(st)->chip.log, __VA_ARGS__)

static struct span span_of(const struct st7579 *st)
{
    return (struct span){st->chip.log.from_ps, st->chip.log.to_ps, 0};
}

/* It is set in two parts, so it is judged once the host has moved on. */
void st7579_check_start_line(struct st7579 *st)
{
    if (st->start_line_is_new && st->now.start_line >= ST_SCROLLING_ROWS) {
        chip_complain(&st->chip, chip_fault(&st->chip), span_of(st),
                      "start line %d is beyond the last, %d", st->now.start_line,
                      ST_SCROLLING_ROWS - 1);
    }
    st->start_line_is_new = false;
}

static void set_function(struct st7579 *st, int operand)
{
    struct st7579_settings *now = &st->now;

    st7579_check_start_line(st);
    now->mirrors_x = operand & 0x10;
    now->mirrors_y = operand & 0x08;
    now->is_powered_down = operand & 0x04;
    now->set = operand & 0x03;
    st->knows_set = true;
    st7579_follow_set_up(st);
    EXPLAIN(st, "powered %s, command set %d%s%s", now->is_powered_down ? "down" : "up", now->set,
            now->mirrors_x ? ", columns mirrored" : "", now->mirrors_y ? ", rows mirrored" : "");
}

static void end_modifying(struct st7579 *st, int operand)
{
    (void)operand;
    if (!st->now.is_modifying) {
        chip_complain(&st->chip, STATUS_WARN, span_of(st),
                      "end_read_modify_write (06) comes with no read_modify_write (07) before it");
        return;
    }
    st7579_end_reads(st);
    st->now.is_modifying = false;
    st->now.x = st->now.x_before_modifying;
    EXPLAIN(st, "back to X %d", st->now.x);
}

static void begin_modifying(struct st7579 *st, int operand)
{
    (void)operand;
    st->now.is_modifying = true;
    st->now.x_before_modifying = st->now.x;
}

static void control_display(struct st7579 *st, int operand)
{
    static const char *const LOOKS[] = {"blank", "all dots on", "normal", "inverse"};
    struct st7579_settings *now = &st->now;

    now->shows_memory = operand & 0x04;
    now->is_inverse = operand & 0x01;
    now->has_been_on = now->has_been_on || operand != 0;
    EXPLAIN(st, "%s", LOOKS[2 * now->shows_memory + now->is_inverse]);
}

static bool set_address(struct st7579 *st, char axis, int *address, int value, int limit)
{
    if (value >= limit) {
        chip_complain(&st->chip, chip_fault(&st->chip), span_of(st),
                      "%c address %d is beyond the last, %d", axis, value, limit - 1);
        return false;
    }
    *address = value;
    return true;
}

static void set_y(struct st7579 *st, int operand)
{
    st->knows_y = set_address(st, 'Y', &st->now.y, operand, ST_PAGES) || st->knows_y;
}

static void set_x(struct st7579 *st, int operand)
{
    st->knows_x = set_address(st, 'X', &st->now.x, operand, ST7579_COLUMNS) || st->knows_x;
}

static void set_bit_order(struct st7579 *st, int operand)
{
    st->now.reverses_bits = operand & 0x04;
    EXPLAIN(st, "D%d on top",
            st->now.reverses_bits == (bool)st->chip.panel->interface[CHIP_D7_ON_TOP] ? 0 : 7);
}

static void set_bias(struct st7579 *st, int operand)
{
    int64_t wanted = st->chip.panel->interface[CHIP_BIAS];
    int bias = WEAKEST_BIAS - operand;

    st->now.has_bias = true;
    st7579_follow_set_up(st);
    EXPLAIN(st, "1/%d", bias);
    if (wanted && bias != wanted) {
        chip_complain(&st->chip, STATUS_WARN, span_of(st),
                      "the bias is set to 1/%d, and the glass is made for 1/%" PRId64, bias,
                      wanted);
    }
}

static void set_start_line(struct st7579 *st, int operand)
{
    st->now.start_line = (st->now.start_line & START_LINE_TOP_BIT) | operand;
    st->start_line_is_new = true;
    EXPLAIN(st, "row %d on top", st->now.start_line);
}

static void set_start_line_top(struct st7579 *st, int operand)
{
    int low_bits = st->now.start_line & ~START_LINE_TOP_BIT;

    st->now.start_line = operand * START_LINE_TOP_BIT;
    set_start_line(st, low_bits);
}

static void set_voltage(struct st7579 *st, int operand)
{
    (void)operand;
    st->now.has_voltage = true;
    st7579_follow_set_up(st);
}

static void set_partial(struct st7579 *st, int operand)
{
    st->now.is_partial = operand;
}

static void set_partial_size(struct st7579 *st, int operand)
{
    st->now.is_partial_doubled = operand;
}

static void set_partial_page(struct st7579 *st, int operand)
{
    st->now.partial_page = operand;
}

static void enter_test_mode(struct st7579 *st, int operand)
{
    (void)operand;
    chip_complain(&st->chip, STATUS_WARN, span_of(st), "test_mode (01) is for the chip's maker");
}

static void soft_reset(struct st7579 *st, int operand)
{
    (void)operand;
    st7579_end_reads(st);
    st7579_reset_settings(st);
}

static void set_frame_rate(struct st7579 *st, int operand)
{
    static const int HERTZ[] = {55, 65, 68, 70, 73, 76, 80, 137};

    EXPLAIN(st, "%d Hz", HERTZ[operand]);
}

static void set_booster(struct st7579 *st, int operand)
{
    EXPLAIN(st, "x%d, efficiency setting %d", (operand & 0x03) + 2, operand >> 2);
}

static const struct command COMMANDS[] = {
    {ANY_SET, 0x00, 0x00, "nop", NULL, NULL},
    {ANY_SET, 0x20, 0x1F, "function_set", set_function, NULL},
    {0, 0x04, 0x01, "set_voltage_range", NULL, "PRS"},
    {0, 0x06, 0x00, "end_read_modify_write", end_modifying, NULL},
    {0, 0x07, 0x00, "read_modify_write", begin_modifying, NULL},
    {0, 0x08, 0x05, "display_control", control_display, NULL},
    {0, 0x40, 0x0F, "set_y_address", set_y, "Y"},
    {0, 0x80, 0x7F, "set_x_address", set_x, "X"},
    {1, 0x04, 0x01, "set_start_line_s6", set_start_line_top, NULL},
    {1, 0x08, 0x07, "display_configuration", set_bit_order, NULL},
    {1, 0x10, 0x07, "set_bias", set_bias, NULL},
    {1, 0x40, 0x3F, "set_start_line", set_start_line, NULL},
    {1, 0x80, 0x7F, "set_voltage", set_voltage, "VOP"},
    {2, 0x04, 0x01, "partial_screen_mode", set_partial, "PS"},
    {2, 0x08, 0x01, "partial_screen_size", set_partial_size, "WS"},
    {2, 0x10, 0x07, "display_part", set_partial_page, "DP"},
    {3, 0x01, 0x00, "test_mode", enter_test_mode, NULL},
    {3, 0x03, 0x00, "soft_reset", soft_reset, NULL},
    {3, 0x08, 0x07, "set_frame_rate", set_frame_rate, NULL},
    {3, 0x40, 0x1F, "n_line_inversion", NULL, "NL"},
    {3, 0x90, 0x0F, "set_booster", set_booster, NULL},
};

static const struct command *find_command(int set, int code)
{
    for (const struct command *next = COMMANDS; next < COMMANDS + COUNT_OF(COMMANDS); next++) {
        if ((next->set == ANY_SET || next->set == set) &&
            (code & ~next->operand_mask) == next->code) {
            return next;
        }
    }
    return NULL;
}

/* A trace that starts with no reset may start in any set of commands. */
static void complain_of_reserved(struct st7579 *st, int code, struct span span)
{
    for (int set = 1; set < COMMAND_SETS && !st->knows_set; set++) {
        const struct command *other = find_command(set, code);

        if (other && other->run != enter_test_mode) {
            chip_complain(&st->chip, STATUS_UNRESOLVED, span,
                          "command %02X is reserved in command set 0 and is %s in set %d, and the "
                          "trace does not show which set was chosen",
                          (unsigned)code, other->name, set);
            return;
        }
    }
    chip_complain(&st->chip, chip_fault(&st->chip), span,
                  "command %02X is reserved in command set %d, which function_set chose",
                  (unsigned)code, st->now.set);
}

void st7579_execute(struct st7579 *st, const struct access *access)
{
    int code = (int)access->word.value;
    const struct command *command = find_command(st->now.set, code);

    if (command && (command->run == set_x || command->run == set_y)) {
        st7579_end_reads(st);
    }
    command_log_begin(&st->chip.log, access->span, code, command ? command->name : "reserved");
    if (!command) {
        complain_of_reserved(st, code, access->span);
        return;
    }
    if (command->operand_name) {
        EXPLAIN(st, "%s %d", command->operand_name, code & command->operand_mask);
    }
    if (command->run) {
        command->run(st, code & command->operand_mask);
    }
}
