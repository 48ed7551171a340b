#include <stdlib.h>
#include <unistd.h>

#include "bench/memories/contents.h"
#include "core/output.h"
#include "core/text.h"
#include "support/harness.h"

#define HEAD "WIDTH=8; DEPTH=4;\nCONTENT BEGIN\n"
#define LAST ":00000001FF\n"

struct file_case {
    const char *ending;
    int64_t width;
    const char *text;
    const char *result; /* the four words, or the line and the cause */
};

static const struct file_case CASES[] = {
    {".mif", 8, HEAD "0 : 1F; 2 : a0;\nEND;", "1f 00 a0 00 "},
    {".mif", 8, HEAD "1 : 1 2 3; END", "00 01 02 03 "},
    {".mif", 8, HEAD "[0..3] : FF; [1..2] : 0; END;", "ff 00 00 ff "},
    {".mif", 8, HEAD "[1..3] : 5 6; END;", "00 05 06 05 "},
    {".MIF", 8,
     "\xEF\xBB\xBF% caf\xE9\r\n%depth=4;width=8;-- \xD6\xD0 % \r\naddress_radix=bin;data_radix=oct;"
     "content\r\nbegin 11:377;--x\r\nend;",
     "00 00 00 ff "},
    {".mif", 10, "WIDTH=10; DEPTH=4; DATA_RADIX=DEC; CONTENT BEGIN 0 : -1 -512 511 -0; END;",
     "3ff 200 1ff 000 "},
    {".mif", 72,
     "WIDTH=72; DEPTH=2; ADDRESS_RADIX=UNS; DATA_RADIX=UNS; CONTENT BEGIN\n"
     "1 : 18446744073709551617; END;",
     "000000000000000000 010000000000000001 000000000000000000 000000000000000000 "},
    {".mif", 4, "WIDTH=8; DEPTH=6; CONTENT BEGIN [0..5] : 12 34; END;", "2 4 2 4 "},
    {".mif", 12, "WIDTH=8; DEPTH=1; DATA_RADIX=DEC; CONTENT BEGIN 0 : -1; END;",
     "0ff 000 000 000 "},
    {".mif", 8, "", "1: expected WIDTH, DEPTH, ADDRESS_RADIX, DATA_RADIX or CONTENT, not the end"},
    {".mif", 8, "WIDTH=8;\nCONTENT BEGIN END;", "2: expected DEPTH, not 'CONTENT'"},
    {".mif", 8, "WIDTH=4097;", "1: '4097' is not from 1 to 4096"},
    {".mif", 8, "DATA_RADIX=TEN;", "1: expected BIN, OCT, DEC, UNS or HEX, not 'TEN'"},
    {".mif", 8, HEAD "0 : 1;\n4 : 1; END;", "4: '4' lies beyond the DEPTH of 4"},
    {".mif", 8, HEAD "3 : 1 2; END;", "3: '2' lies beyond the DEPTH of 4"},
    {".mif", 8, HEAD "0 : 100; END;", "3: '100' does not fit the WIDTH of 8"},
    {".mif", 8, HEAD "0 : 1G; END;", "3: expected a word in base 16, not '1G'"},
    {".mif", 8, HEAD "[0..1] : ; END;", "3: expected a word in base 16, not ';'"},
    {".mif", 8, HEAD "[2..1] : 0; END;", "3: this range ends before it starts"},
    {".mif", 8, HEAD "0 : 1;\n", "4: expected END, not the end of the file"},
    {".mif", 8, HEAD "% open\n0 : 1; END;", "3: expected an address in base 16, not '%'"},
    {".hex", 16, ":020001001234B7\r\n:02000300ABCD83\r\n:00000001FF", "0000 1234 0000 abcd "},
    {".hex", 8, ":03000100010203F6\n" LAST, "00 01 02 03 "},
    {".hex", 12, ":04000000F12304568E\n" LAST, "123 456 000 000 "},
    {".hex", 16, ":010002007F7E\n" LAST, "0000 0000 007f 0000 "},
    {".hex", 8, ":020000040001F9\n:0100000011EE\n:020000020000FC\n:0100010022DC\n" LAST,
     "00 22 00 00 "},
    {".hex", 8, "00\n", "1: a record of Intel HEX must start with ':'"},
    {".hex", 8, "\n:0100000011EF\n" LAST, "2: this record's checksum is wrong"},
    {".hex", 8, ":0200000011ED\n" LAST, "1: this record is not as many pairs"},
    {".hex", 8, ":00000006FA\n" LAST, "1: Intel HEX has no record of type 06"},
    {".hex", 8, ":0100000011EE\n", "2: the last record, :00000001FF, is missing"},
    {".txt", 8, "00\n", "0: an init_file must be a .mif or a .hex"},
};

static char result[2 * CAUSE_SIZE];

static void show_words(const struct contents *contents, int64_t width)
{
    FILE *stream = fmemopen(result, sizeof result, "w");

    contents_write(contents, width, stream);
    fclose(stream);
    for (char *end = strchr(result, '\n'); end; end = strchr(end, '\n')) {
        *end = ' ';
    }
}

/* Leaves in `result` the words of `shown_width` bits, or the error. */
static void read_memory(const struct file_case *file, int64_t depth, int64_t shown_width)
{
    struct contents contents;
    struct error error;
    char path[PATH_SIZE];

    text_format(path, sizeof path, "contents-%d%s", (int)getpid(), file->ending);
    ck_assert(file_write(path, file->text, strlen(file->text), &error));
    ck_assert(contents_open(&contents, file->width, depth, &error));
    if (contents_read(&contents, path, &error)) {
        show_words(&contents, shown_width);
    } else {
        ck_assert_str_eq(error.file, path);
        text_format(result, sizeof result, "%d: %s", (int)error.line, error.cause);
    }
    unlink(path);
    contents_free(&contents);
}

START_TEST(a_file_gives_its_words_or_its_fault)
{
    const struct file_case *file = &CASES[_i];

    read_memory(file, 4, file->width);
    ck_assert_msg(strstr(result, file->result) == result, "'%s' is not '%s'", result, file->result);
}
END_TEST

START_TEST(the_first_word_is_lowest_in_a_wider_one)
{
    read_memory(&(struct file_case){".mif", 8, HEAD "0 : 1 2 3 4; END;", NULL}, 4, 16);
    ck_assert_str_eq(result, "0201 0403 ");
}
END_TEST

START_TEST(a_segment_is_sixteen_words)
{
    read_memory(&(struct file_case){".hex", 1, ":020000020001FB\n:0100010001FD\n" LAST, NULL}, 32,
                32);
    ck_assert_str_eq(result, "00020000 ");
}
END_TEST

START_TEST(ranges_cannot_fill_the_memory_without_end)
{
    char text[CAUSE_SIZE] = "WIDTH=8; DEPTH=256; CONTENT BEGIN";

    for (int line = 0; line < 9; line++) {
        text_append(text, sizeof text, "\n[0..FF] : 1;");
    }
    read_memory(&(struct file_case){".mif", 8, text, NULL}, 4, 8);
    ck_assert_str_eq(result, "10: the ranges fill the memory more than 8 times");
}
END_TEST

START_TEST(a_memory_beyond_the_limits_is_refused)
{
    struct contents contents;
    struct error error;

    ck_assert(!contents_open(&contents, 17, MAX_MEMORY_WORDS, &error));
    ck_assert_contains(error.cause, "268435456 bits in all");
    contents_free(&contents);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, a_file_gives_its_words_or_its_fault, CASES);
    tcase_add_test(tests, the_first_word_is_lowest_in_a_wider_one);
    tcase_add_test(tests, a_segment_is_sixteen_words);
    tcase_add_test(tests, ranges_cannot_fill_the_memory_without_end);
    tcase_add_test(tests, a_memory_beyond_the_limits_is_refused);
}
