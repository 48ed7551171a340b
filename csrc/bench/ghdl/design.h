/*
 * A VHDL design, and the edits that make GHDL simulate what synthesis would build from it. They
 * are made to copies, in which every line keeps its number.
 */
#ifndef BENCH_GHDL_DESIGN_H
#define BENCH_GHDL_DESIGN_H

#include "bench/ghdl/units.h"
#include "bench/sources.h"

/* The signals that the edits add, for the bench to find. Numbers follow each name. */
#define HOOK "panelsim_"
#define HOOK_BITS HOOK "bits_"       /* is as wide as an integer port */
#define HOOK_DRIVE HOOK "drive_"     /* drives an inout */
#define HOOK_STAND_IN HOOK "absent_" /* is there if the stand-in is */
#define HOOK_CLOCK HOOK "clock_"     /* for one of the recipe's cores */
#define HOOK_LOCK HOOK "lock_"       /* for the module of the first such */

struct vhdl_design {
    const struct recipe *recipe;
    struct sources sources;
    struct vhdl vhdl;
    struct vhdl_unit *top;
    int stand_in_count;
};

/* top.c. Free the design even if it cannot be read. */
bool vhdl_read(struct vhdl_design *design, const struct recipe *recipe, struct error *error);
void vhdl_free(struct vhdl_design *design);
bool vhdl_choose_top(struct vhdl_design *design, struct error *error);
bool vhdl_has_top(const struct recipe *recipe);

/* The Verilog file that defines a module of this name, or NULL. */
const char *vhdl_find_verilog(const struct vhdl_design *design, const char *name);

/* binding.c: marks the units that the top needs, and puts them all in one library. */
bool vhdl_bind(struct vhdl_design *design, struct error *error);

/* start_values.c */
void vhdl_give_start_values(struct vhdl_design *design);

/* wrapping.c. It comes before the other edits, which copy the ranges. */
void vhdl_wrap_integers(struct vhdl_design *design);

/* choices.c */
void vhdl_complete_choices(struct vhdl_design *design);

/* sensitivity.c */
void vhdl_complete_sensitivity(struct vhdl_design *design);

/* interface.c: the top's generics, and the hooks for its ports. */
bool vhdl_set_generics(struct vhdl_design *design, struct error *error);
void vhdl_hook_ports(struct vhdl_design *design);

/* `bits` are 0s and 1s, the leftmost first. */
void vhdl_set_input(struct vhdl_design *design, const char *port, const char *bits);

/* stand_ins.c: for clock cores, and for units that are missing. */
void vhdl_stand_in(struct vhdl_design *design, struct instance *instance);
bool vhdl_list_generators(struct vhdl_design *design, struct dut *dut, struct error *error);

/* The first of the recipe's cores with this module, or -1. */
int vhdl_find_core(const struct vhdl_design *design, const char *module);

/* Whether it is a lock, which the stand-in drives. */
bool stand_in_locks(const struct instance *instance, struct association association);

/* Fails if a pin depends on what is missing. */
bool vhdl_check_stand_ins(const struct vhdl_design *design, struct dut *dut,
                          const struct build_request *request, struct error *error);

/* reach.c: the pins that a signal, named in lower case, may reach; all, if that is unclear. */
uint64_t vhdl_reached_pins(const struct vhdl_design *design, const struct vhdl_unit *entity,
                           const char *name, const struct dut *dut,
                           const struct harness_plan *plan);

/* clocks.c */
void vhdl_find_live_clocks(const struct vhdl_design *design, struct dut *dut,
                           const struct build_request *request);
struct clock_route vhdl_route(const struct vhdl_design *design, const struct dut *dut,
                              const struct harness_plan *plan, unsigned pin);

#endif
