/* Finds what a VCD's identifier stands for with one look into a table. */
#ifndef WAVE_READ_VCD_IDS_H
#define WAVE_READ_VCD_IDS_H

#include "wave/read/routing.h"
#include "wave/read/word.h"

enum {
    ID_SLOT_BITS = 16,
    /* An identifier of up to this size is its own net number. */
    SHORT_ID_SIZE = WORD_BYTES - 1,
};

enum id_slot {
    ID_UNDECLARED,
    ID_IGNORED,
    ID_RESERVED, /* looks like "$end", so its line must be read */
    ID_FIRST_ROUTE,
};

/* No two routes share a slot. Other nets may share any, so a route's net must be compared. */
struct vcd_ids {
    uint64_t multiplier;
    uint8_t slots[1 << ID_SLOT_BITS];
    /* The narrow routes of one-letter identifiers, which are all that a dump of the pins has. */
    const struct route *of_letter[UINT8_MAX + 1];
};

/* Any identifier's net number. */
int64_t vcd_id_net(struct slice id);

void vcd_ids_build(struct vcd_ids *ids, struct signal_list signals, const struct routing *routing);

/* Whether `id` is declared, and is not also the start of a longer identifier. */
bool vcd_id_is_whole(struct slice id, struct signal_list signals);

static inline size_t vcd_id_index(uint64_t multiplier, uint64_t net)
{
    return net * multiplier >> (WORD_BITS - ID_SLOT_BITS);
}

static inline unsigned vcd_id_slot(const struct vcd_ids *ids, uint64_t net)
{
    return ids->slots[vcd_id_index(ids->multiplier, net)];
}

#endif
