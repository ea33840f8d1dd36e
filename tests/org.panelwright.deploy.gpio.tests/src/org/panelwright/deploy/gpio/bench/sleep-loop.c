/* The baseline for row timing: wakes every millisecond, with real-time priority if allowed, and prints each period in nanoseconds. */
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <time.h>

int main(int count, char **arguments) {
    int rows = count > 1 ? atoi(arguments[1]) : 1000;
    long long *woken = calloc(rows + 1, sizeof *woken);
    prctl(PR_SET_TIMERSLACK, 1);
    sched_setscheduler(0, SCHED_FIFO, &(struct sched_param) {49});
    struct timespec due, now;
    clock_gettime(CLOCK_MONOTONIC, &due);
    for (int i = 0; i <= rows; i++) {
        due.tv_nsec += 1000000;
        due.tv_sec += due.tv_nsec / 1000000000;
        due.tv_nsec %= 1000000000;
        clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &due, NULL);
        clock_gettime(CLOCK_MONOTONIC, &now);
        woken[i] = now.tv_sec * 1000000000ll + now.tv_nsec;
    }
    for (int i = 1; i <= rows; i++) printf("%lld\n", woken[i] - woken[i - 1]);
    return 0;
}
