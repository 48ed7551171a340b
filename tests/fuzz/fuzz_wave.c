/*
 * Every waveform reader. An input that starts with "[global]" is put in a zip as a sigrok session:
 * metadata, a zero byte, then samples.
 */
#include <stdlib.h>
#include <string.h>
#include <zip.h>

#include "core/units.h"
#include "fuzz/fuzz.h"
#include "wave/read/wave.h"

static void add_entry(zip_t *archive, const char *name, const uint8_t *data, size_t size)
{
    zip_int64_t index = zip_file_add(archive, name, zip_source_buffer(archive, data, size, 0), 0);

    zip_set_file_compression(archive, (zip_uint64_t)index, ZIP_CM_STORE, 0);
}

static const char *write_input(const uint8_t *data, size_t size)
{
    const char *path = fuzz_file(data, size);

    if (size < 8 || memcmp(data, "[global]", 8) != 0) {
        return path;
    }
    zip_t *archive = zip_open(path, ZIP_CREATE | ZIP_TRUNCATE, NULL);
    size_t metadata_size = strnlen((const char *)data, size);
    size_t start = metadata_size + (metadata_size < size);

    add_entry(archive, "metadata", data, metadata_size);
    add_entry(archive, "logic-1-1", data + start, size - start);
    zip_close(archive);
    return path;
}

static bool check_times_rise(void *context, const struct sample *samples, size_t count)
{
    int64_t *last_ps = context;

    for (size_t i = 0; i < count; i++) {
        if (samples[i].time_ps <= *last_ps) {
            abort();
        }
        *last_ps = samples[i].time_ps;
    }
    return true;
}

static struct wiring wire_ends(struct signal_list list)
{
    struct wiring wiring = {0};
    unsigned pin = 0;

    for (size_t i = 0; i < list.count && pin < SAMPLE_BITS; i++) {
        if (list.signals[i].kind == SIGNAL_LOGIC && i % 4 != 1) {
            uint32_t top = (uint32_t)signal_width(&list.signals[i]) - 1;

            wiring.connected |= bit_range(pin, 2);
            wiring.wires[pin++] = (struct wire){(int64_t)i, 0, false};
            wiring.wires[pin++] = (struct wire){(int64_t)i, top, true};
        }
    }
    return wiring;
}

static void ignore_real(void *context, int64_t time_ps, double value)
{
    (void)context;
    (void)time_ps;
    (void)value;
}

static void watch_a_real(struct wave *wave)
{
    struct signal_list list = wave_header(wave)->signals;

    for (size_t i = 0; i < list.count && !wave_header(wave)->is_capture; i++) {
        if (list.signals[i].kind == SIGNAL_REAL) {
            wave_watch_real(wave, (struct real_watch){list.signals[i].net, ignore_real, NULL});
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct error error = {0};
    int64_t last_ps = NEVER;
    /* The size stands in for the choice of flags. */
    struct wave_options options = {
        .path = write_input(data, size),
        .timescale = size % 3 ? NULL : "1ns",
        .resolution_ps = size % 5 ? 0 : 1000,
        .row_millihertz = size % 7 ? 24 * MILLIHERTZ_PER_MHZ : 0,
    };
    struct time_range window = {size % 4 ? INT64_MIN : 20, size % 11 ? INT64_MAX : 100000};
    struct wave *wave = wave_open(&options, &error);
    if (fuzz_explained(wave, &error)) {
        struct wiring wiring = wire_ends(wave_header(wave)->signals);
        struct sink sink = {check_times_rise, &last_ps};

        watch_a_real(wave);
        fuzz_explained(wave_play(wave, &wiring, window, sink, &error), &error);
    }
    wave_close(wave);
    return 0;
}
