#include "bench/clocks/primitive.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "core/text.h"

enum {
    BINARY = 2,
};

const struct primitive *primitive_named(const char *module)
{
    static const struct primitive *const FAMILIES[] = {ICE40_CLOCKS, ECP5_CLOCKS, GOWIN_CLOCKS,
                                                       XILINX_CLOCKS, INTEL_CLOCKS};

    for (size_t i = 0; i < COUNT_OF(FAMILIES); i++) {
        for (const struct primitive *primitive = FAMILIES[i]; primitive->modules; primitive++) {
            if (text_find_word(primitive->modules, module) >= 0) {
                return primitive;
            }
        }
    }
    return NULL;
}

bool primitive_work_out(const struct primitive *primitive, const struct cell *cell,
                        double input_mhz, struct synthesis *synthesis)
{
    *synthesis = (struct synthesis){.cell = cell, .input_mhz = input_mhz};
    primitive->work_out(synthesis);
    return synthesis->fault[0] == '\0';
}

void synthesis_refuse(struct synthesis *synthesis, const char *format, ...)
{
    va_list arguments;

    if (synthesis->fault[0] == '\0') {
        va_start(arguments, format);
        text_vformat(synthesis->fault, sizeof synthesis->fault, format, arguments);
        va_end(arguments);
    }
}

/* Vendors write numbers as strings too. A byte that only happens to be a letter is no string. */
static double number_of(const struct parameter *parameter, const struct knob *knob)
{
    const char *text = parameter->text;
    const char *affix = knob->affix ? knob->affix : "";
    char *end;
    double number;

    if (knob->form == KNOB_BITS) {
        text += strncmp(text, affix, strlen(affix)) == 0 ? strlen(affix) : 0;
        number = (double)strtol(text, &end, BINARY);
        affix = "";
    } else {
        number = strtod(text, &end);
    }
    if (end == text) {
        return strlen(parameter->text) > 1 ? NAN : parameter->number;
    }
    end += strspn(end, " ");
    return *end == '\0' || text_same(end, affix + strspn(affix, " ")) ? number : NAN;
}

static struct fraction read_number(struct synthesis *synthesis, const struct knob *knob,
                                   double usual)
{
    const struct parameter *parameter = cell_parameter(synthesis->cell, knob->name);
    double number = parameter ? number_of(parameter, knob) : usual;

    if (parameter && isnan(number)) {
        synthesis_refuse(synthesis, "%s=\"%s\" cannot be read as a number", knob->name,
                         parameter->text);
    } else if (number < knob->least || number > knob->most) {
        synthesis_refuse(synthesis, "%s is %s%g, and must be from %g to %g", knob->name,
                         parameter ? "" : "not set, so it is ", number, knob->least, knob->most);
    } else if (knob->step > 0 && fmod(number - knob->least, knob->step) != 0) {
        synthesis_refuse(synthesis, "%s is %g, and must go in steps of %g", knob->name, number,
                         knob->step);
    } else {
        return fraction_near(number);
    }
    return fraction_near(fmax(usual, knob->least));
}

struct knob knob_named(const char *name, double least, double most, double step)
{
    struct knob knob = {.least = least, .most = most, .step = step};

    text_copy(knob.name, sizeof knob.name, name);
    return knob;
}

struct fraction read_knob(struct synthesis *synthesis, struct knob *place, struct knob knob,
                          double usual)
{
    *place = knob;
    return read_number(synthesis, place, usual);
}

int64_t read_whole(struct synthesis *synthesis, const char *name, int64_t usual, int64_t least,
                   int64_t most)
{
    struct knob knob = knob_named(name, (double)least, (double)most, 1);

    return read_number(synthesis, &knob, (double)usual).numerator;
}

struct fraction read_real(struct synthesis *synthesis, const char *name, double usual, double least,
                          double most)
{
    struct knob knob = knob_named(name, least, most, 0);

    return read_number(synthesis, &knob, usual);
}

int read_choice(struct synthesis *synthesis, const char *name, const char *choices)
{
    const struct parameter *parameter = cell_parameter(synthesis->cell, name);
    char value[PARAMETER_TEXT_SIZE];

    if (!parameter) {
        return 0;
    }
    text_format(value, sizeof value, "%g", parameter->number);

    const char *text = parameter->text[0] ? parameter->text : value;
    int index = text_find_word(choices, text);

    if (index < 0) {
        synthesis_refuse(synthesis, "%s=\"%s\" is not modelled; the model has: %s", name, text,
                         choices);
    }
    return index < 0 ? 0 : index;
}

void read_fixed(struct synthesis *synthesis, const char *name, const char *modelled)
{
    read_choice(synthesis, name, modelled);
}

struct made_clock *make_clock(struct synthesis *synthesis, size_t output, const char *port,
                              struct fraction ratio)
{
    struct made_clock *clock = &synthesis->outputs[output];

    text_copy(clock->port, sizeof clock->port, port);
    clock->ratio = ratio;
    clock->duty = fraction_of(1, 2);
    clock->lag = fraction_of(0, 1);
    return clock;
}

void shift_clock(struct made_clock *clock, struct fraction turns)
{
    clock->lag = fraction_add(clock->lag, fraction_divide(turns, clock->ratio));
}

void set_loop(struct synthesis *synthesis, enum loop_part part, struct fraction ratio, double least,
              double most)
{
    synthesis->loop[part] = (struct frequency_range){synthesis->input_mhz * fraction_value(ratio),
                                                     least, most, least, most};
}

struct parameter_name name_with(const char *format, ...)
{
    struct parameter_name name;
    va_list arguments;

    va_start(arguments, format);
    text_vformat(name.text, sizeof name.text, format, arguments);
    va_end(arguments);
    return name;
}
