/*
 * Hands numbered jobs to a second thread, which does them in order. With one processor, or with
 * PANELSIM_THREADS=1, they are done on the caller's thread, at the same points.
 */
#ifndef CORE_WORKER_THREAD_H
#define CORE_WORKER_THREAD_H

#include <pthread.h>

#include "core/base.h"

struct worker_thread {
    void (*work)(void *context, int64_t job);
    void *context;
    bool has_thread;
    bool is_closing;
    int64_t submitted;
    int64_t done;
    pthread_t thread;
    pthread_mutex_t mutex;
    pthread_cond_t changed;
};

int64_t usable_processors(void);

void worker_thread_open(struct worker_thread *worker, void (*work)(void *context, int64_t job),
                        void *context);

/* Adds the next job; the first is job 0. */
void worker_thread_submit(struct worker_thread *worker);

/* Returns once this many jobs are done. What they wrote may then be read. */
void worker_thread_wait(struct worker_thread *worker, int64_t jobs);

/* Returns once all are done. */
void worker_thread_close(struct worker_thread *worker);

#endif
