#include "check/map/name.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    CORE_SIZE = MAX_WORDS * WORD_SIZE,
    GLUED_PREFIX_SIZE = 3,
    MAX_NUMBER_DIGITS = 2,
    /* Fewer count the instances of something: spi0, ddr3, cam1. */
    MIN_PART_DIGITS = 3,
};

#define LOWER_CASE "abcdefghijklmnopqrstuvwxyz"
#define UPPER_CASE "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define DIGITS "0123456789"
#define GLUED_PREFIXES "lcd tft vga"
#define PANEL_WORDS "lcd tft vga video vid disp display panel rgb dpi ltdc glcd stn screen fb sdl"
/* A transmitter's pins stand for the panel's only as a part's do. */
#define PART_WORDS "dvi hdmi oled"
#define NEUTRAL_WORDS "io pad pin pins port bus top dut tb m s axis sys"
#define OUTPUT_WORDS "o out output"
#define INPUT_WORDS "i in input"
#define REGISTER_WORDS "q r reg w wire sig"
#define LOW_WORDS "n b l bar"

/* What the words round the core of a name say. */
enum affix {
    AFFIX_PANEL = 1 << 0,
    AFFIX_OUTPUT = 1 << 1,
    AFFIX_INPUT = 1 << 2,
    AFFIX_REGISTER = 1 << 3,
    AFFIX_LOW = 1 << 4,
    AFFIX_NUMBERED = 1 << 5,
    AFFIX_UNKNOWN = 1 << 6,
};

static bool is_listed_part(const char *list, const char *word, size_t length)
{
    while (list && *list) {
        size_t listed = strcspn(list, " ");

        if (listed == length && strncmp(list, word, length) == 0) {
            return true;
        }
        list += listed + (list[listed] == ' ');
    }
    return false;
}

static bool is_listed(const char *list, const char *word)
{
    return is_listed_part(list, word, strlen(word));
}

static bool starts_word(const char *name, size_t at, const char *word)
{
    unsigned char letter = (unsigned char)name[at];
    unsigned char before = (unsigned char)name[at - 1];

    if (strlen(word) == GLUED_PREFIX_SIZE && is_listed(GLUED_PREFIXES, word)) {
        return true;
    }
    return isupper(letter) &&
           (islower(before) || (isupper(before) && islower((unsigned char)name[at + 1])));
}

static struct words split_words(const char *name)
{
    struct words words = {0};
    size_t length = 0;

    for (size_t at = 0; name[at]; at++) {
        /* A slash, a bar or a hash in an analyser's label marks active low, as the pin is. */
        if (!isalnum((unsigned char)name[at])) {
            length = 0;
            continue;
        }
        if (length == 0 || starts_word(name, at, words.word[words.count - 1])) {
            words.count++;
            length = 0;
        }
        if (words.count > MAX_WORDS || length == WORD_SIZE - 1) {
            return (struct words){0};
        }
        words.word[words.count - 1][length++] = (char)tolower((unsigned char)name[at]);
    }
    return words;
}

static unsigned affix_of(const char *word)
{
    static const struct {
        const char *words;
        unsigned affix;
    } AFFIXES[] = {
        {PANEL_WORDS, AFFIX_PANEL},       {NEUTRAL_WORDS, 0},
        {OUTPUT_WORDS, AFFIX_OUTPUT},     {INPUT_WORDS, AFFIX_INPUT},
        {REGISTER_WORDS, AFFIX_REGISTER}, {LOW_WORDS, AFFIX_LOW},
        {"no", AFFIX_LOW | AFFIX_OUTPUT}, {"ni", AFFIX_LOW | AFFIX_INPUT},
    };

    for (size_t i = 0; i < COUNT_OF(AFFIXES); i++) {
        if (is_listed(AFFIXES[i].words, word)) {
            return AFFIXES[i].affix;
        }
    }
    return AFFIX_UNKNOWN;
}

/* The size or the index in lcd43_de, lcd_4_3_de or panel0_de. The end of lcd_r_3 is a bit. */
static bool numbers_panel(const struct words *words, size_t at)
{
    const char *word = words->word[at];
    size_t letters = strcspn(word, DIGITS);
    size_t digits = strspn(word + letters, DIGITS);

    if (at + 1 == words->count || digits == 0 || digits >= MIN_PART_DIGITS ||
        word[letters + digits] != '\0') {
        return false;
    }
    return letters > 0 ? is_listed_part(PANEL_WORDS, word, letters)
                       : at > 0 && (words->affixes[at - 1] & AFFIX_PANEL);
}

static struct words split_with_affixes(const char *name)
{
    struct words words = split_words(name);

    for (size_t i = 0; i < words.count; i++) {
        words.affixes[i] =
            numbers_panel(&words, i) ? AFFIX_PANEL | AFFIX_NUMBERED : affix_of(words.word[i]);
    }
    return words;
}

/* A datasheet's D/CX or RD/WR is one name, and u_lcd/hs is a path. */
static bool is_path(const char *name, const char *slash)
{
    bool has_letter_before = slash - name == 1 || !isalnum((unsigned char)slash[-2]);
    bool has_letters_after = strspn(slash + 1, LOWER_CASE UPPER_CASE) <= 2;

    return strpbrk(name, LOWER_CASE) && !(has_letter_before && has_letters_after);
}

struct words name_split(const char *name)
{
    const char *slash = strrchr(name, '/');
    struct words whole = split_with_affixes(name);

    if (!slash || slash == name || !is_path(name, slash)) {
        return whole;
    }
    struct words leaf = split_with_affixes(slash + 1);
    bool is_known = whole.count > 0;

    /* A path such as lcd/clk says more than its end. */
    for (size_t i = 0; i + leaf.count < whole.count; i++) {
        is_known = is_known && !(whole.affixes[i] & AFFIX_UNKNOWN);
    }
    return is_known || leaf.count == 0 ? whole : leaf;
}

/* Joins words[first] to words[end - 1] into `core`, and returns what the others say. */
static unsigned take_core(const struct words *words, size_t first, size_t end, char *core)
{
    unsigned affixes = 0;

    core[0] = '\0';
    for (size_t i = 0; i < words->count; i++) {
        if (i >= first && i < end) {
            memcpy(core + strlen(core), words->word[i], strlen(words->word[i]) + 1);
        } else {
            affixes |= words->affixes[i];
        }
    }
    return affixes;
}

/* A pin that is active low may have its mark joined on: nwr, wrn, csb, resx. */
static bool names_pin(const char *list, const char *core, bool active_low)
{
    size_t length = strlen(core);

    if (is_listed(list, core)) {
        return true;
    }
    return active_low && length > 2 &&
           ((core[0] == 'n' && is_listed(list, core + 1)) ||
            (strchr("nbx", core[length - 1]) && is_listed_part(list, core, length - 1)));
}

static bool is_own_name(const struct pin_slot *slot, const char *core)
{
    struct words words = split_words(slot->name);
    char own[CORE_SIZE];

    take_core(&words, 0, words.count, own);
    return names_pin(own, core, slot->active_low);
}

static enum name_fit fit_of_core(const char *core, unsigned affixes, const struct pin_slot *slot,
                                 bool is_input)
{
    bool is_backwards = (affixes & (is_input ? AFFIX_OUTPUT : AFFIX_INPUT)) != 0;
    bool is_vague = names_pin(slot->vague, core, slot->active_low);

    /* The clock that goes into a design is often the panel's too. */
    if (((affixes & AFFIX_LOW) && !slot->active_low) ||
        (is_backwards && slot->kind != SLOT_CLOCK)) {
        return NAME_UNRELATED;
    }
    if (is_vague && !(affixes & AFFIX_PANEL)) {
        return NAME_VAGUE;
    }
    if (!is_vague && !names_pin(slot->usual, core, slot->active_low) && !is_own_name(slot, core)) {
        return NAME_UNRELATED;
    }
    if ((affixes & AFFIX_REGISTER) || is_backwards) {
        return NAME_INTERNAL;
    }
    return affixes & AFFIX_NUMBERED ? NAME_NUMBERED : NAME_USUAL;
}

/* de_n is the inverse of de, although its words also spell den. */
static bool is_inverse(const struct words *words, size_t first, size_t end,
                       const struct pin_slot *slot)
{
    char stem[CORE_SIZE];

    take_core(words, first, end - 1, stem);
    return !slot->active_low && is_listed(LOW_WORDS, words->word[end - 1]) &&
           is_listed(slot->usual, stem);
}

/* Cuts a number off the end of the core of a bus's name. */
static int take_number(char *core, const struct pin_slot *slot)
{
    size_t length = strlen(core);
    size_t letters = length;

    while (letters > 0 && isdigit((unsigned char)core[letters - 1])) {
        letters--;
    }
    bool is_bus = (slot->mask & (slot->mask - 1)) != 0;
    if (!is_bus || letters == length || letters == 0 || length - letters > MAX_NUMBER_DIGITS) {
        return NO_NUMBER;
    }
    int number = (int)strtol(core + letters, NULL, 10);
    core[letters] = '\0';
    return number;
}

/* clk25, clk_pll or sysclk, but not clk_en. */
static bool mentions_clock(const struct words *words)
{
    bool mentions = false;

    for (size_t i = 0; i < words->count; i++) {
        if (is_listed("en ena enable ce lock locked ok cnt count counter sel", words->word[i])) {
            return false;
        }
        mentions = mentions || strstr(words->word[i], "clk") || strstr(words->word[i], "clock");
    }
    return mentions;
}

struct name_match name_match(const struct words *words, const struct pin_slot *slot, bool is_input)
{
    struct name_match best = {.fit = NAME_UNRELATED, .number = NO_NUMBER};
    char core[CORE_SIZE];

    for (size_t first = 0; first < words->count; first++) {
        for (size_t end = first + 1; end <= words->count; end++) {
            unsigned affixes = take_core(words, first, end, core);

            if ((affixes & AFFIX_UNKNOWN) || is_inverse(words, first, end, slot)) {
                continue;
            }
            int number = take_number(core, slot);
            enum name_fit fit = fit_of_core(core, affixes, slot, is_input);
            if (fit > best.fit) {
                best = (struct name_match){.fit = fit, .number = number};
            }
        }
    }
    if (best.fit == NAME_UNRELATED && slot->kind == SLOT_CLOCK && mentions_clock(words)) {
        best.fit = NAME_VAGUE;
    }
    return best;
}

static bool is_part_name(const char *word)
{
    size_t digits = 0;

    for (const char *at = word; *at; at++) {
        digits += isdigit((unsigned char)*at) != 0;
    }
    return digits >= MIN_PART_DIGITS || is_listed(PART_WORDS, word);
}

struct name_match name_match_after_part(const struct words *words, const struct pin_slot *slot,
                                        bool is_input)
{
    for (size_t i = 0; i + 1 < words->count; i++) {
        if ((words->affixes[i] & AFFIX_UNKNOWN) && is_part_name(words->word[i])) {
            struct words trusted = *words;

            trusted.affixes[i] = AFFIX_PANEL | AFFIX_NUMBERED;

            struct name_match match = name_match(&trusted, slot, is_input);
            memcpy(match.part, words->word[i], sizeof match.part);
            return match;
        }
    }
    return (struct name_match){.fit = NAME_UNRELATED, .number = NO_NUMBER};
}

bool name_is_reset(const char *name, bool *active_level)
{
    static const char NAMES[] = "rst reset arst areset srst";
    struct words words = split_with_affixes(name);
    char core[CORE_SIZE];

    for (size_t i = 0; i < words.count; i++) {
        unsigned affixes = take_core(&words, i, i + 1, core);

        if (!(affixes & (AFFIX_UNKNOWN | AFFIX_PANEL | AFFIX_OUTPUT)) &&
            names_pin(NAMES, core, true)) {
            *active_level = !(affixes & AFFIX_LOW) && is_listed(NAMES, core);
            return true;
        }
    }
    return false;
}

bool name_mentions_reset(const char *name)
{
    struct words words = split_words(name);

    for (size_t i = 0; i < words.count; i++) {
        if (names_pin(RESET_NAMES, words.word[i], true)) {
            return true;
        }
    }
    return false;
}
