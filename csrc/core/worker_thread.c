#include "core/worker_thread.h"

#include <sched.h>
#include <stdlib.h>
#include <string.h>

int64_t usable_processors(void)
{
    cpu_set_t set;

    return sched_getaffinity(0, sizeof set, &set) == 0 ? CPU_COUNT(&set) : 1;
}

static void *serve(void *context)
{
    struct worker_thread *worker = context;

    pthread_mutex_lock(&worker->mutex);
    while (worker->done < worker->submitted || !worker->is_closing) {
        if (worker->done == worker->submitted) {
            pthread_cond_wait(&worker->changed, &worker->mutex);
            continue;
        }
        int64_t job = worker->done;

        pthread_mutex_unlock(&worker->mutex);
        worker->work(worker->context, job);
        pthread_mutex_lock(&worker->mutex);
        worker->done++;
        pthread_cond_signal(&worker->changed);
    }
    pthread_mutex_unlock(&worker->mutex);
    return NULL;
}

void worker_thread_open(struct worker_thread *worker, void (*work)(void *context, int64_t job),
                        void *context)
{
    const char *threads = getenv("PANELSIM_THREADS");
    bool wants_thread = threads ? strcmp(threads, "1") != 0 : usable_processors() > 1;

    *worker = (struct worker_thread){.work = work, .context = context};
    pthread_mutex_init(&worker->mutex, NULL);
    pthread_cond_init(&worker->changed, NULL);
    worker->has_thread = wants_thread && pthread_create(&worker->thread, NULL, serve, worker) == 0;
}

void worker_thread_submit(struct worker_thread *worker)
{
    pthread_mutex_lock(&worker->mutex);
    worker->submitted++;
    pthread_cond_signal(&worker->changed);
    pthread_mutex_unlock(&worker->mutex);
}

void worker_thread_wait(struct worker_thread *worker, int64_t jobs)
{
    pthread_mutex_lock(&worker->mutex);
    while (worker->done < jobs) {
        if (worker->has_thread) {
            pthread_cond_wait(&worker->changed, &worker->mutex);
        } else {
            worker->work(worker->context, worker->done++);
        }
    }
    pthread_mutex_unlock(&worker->mutex);
}

void worker_thread_close(struct worker_thread *worker)
{
    worker_thread_wait(worker, worker->submitted);
    if (worker->has_thread) {
        pthread_mutex_lock(&worker->mutex);
        worker->is_closing = true;
        pthread_cond_signal(&worker->changed);
        pthread_mutex_unlock(&worker->mutex);
        pthread_join(worker->thread, NULL);
    }
    pthread_cond_destroy(&worker->changed);
    pthread_mutex_destroy(&worker->mutex);
}
