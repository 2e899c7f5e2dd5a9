#include "live/terminal.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

#include "files/text.h"

static struct termios original;
static volatile sig_atomic_t taken, interrupted;

/* These two are called from signal handlers, so they stay clear of stdio. */
static void enter(void) {
    static const char codes[] = "\033[?1049h\033[?25l\033[?7l"; /* own screen, no cursor or wrap */
    struct termios raw = original;
    raw.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    taken = true;
    tcsetattr(STDIN_FILENO, TCSANOW, &raw);
    if (write(STDOUT_FILENO, codes, sizeof codes - 1) < 0)
        interrupted = true;
}

static void leave(void) {
    static const char codes[] = "\033[m\033[?7h\033[?25h\033[?1049l";
    if (!taken)
        return;
    /* Under make, the shell may have the terminal back already, and has then set it up itself. */
    pid_t owner = tcgetpgrp(STDIN_FILENO);
    if (owner < 0 || owner == getpgrp())
        tcsetattr(STDIN_FILENO, TCSANOW, &original);
    if (write(STDOUT_FILENO, codes, sizeof codes - 1) < 0)
        interrupted = true;
    taken = false;
}

static void handle(int number, void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigaction(number, &action, NULL);
}

static void ask_to_end(int number) {
    (void)number;
    interrupted = true;
}

static void die(int number) {
    leave();
    handle(number, SIG_DFL);
    raise(number);
}

/* Ctrl-Z also stops make, and the shell does not wait for this process to follow. So SIGTTOU must
 * not stop it half way, and if "fg" has come by the time that it is ready, it must not stop at all:
 * nobody would wake it again. */
static void suspend(int number) {
    (void)number;
    int saved_errno = errno;
    bool was_taken = taken;
    sigset_t signals;
    leave();
    sigpending(&signals);
    if (!sigismember(&signals, SIGCONT))
        raise(SIGSTOP);
    /* After "bg", taking the terminal stops this process again, until "fg". */
    sigemptyset(&signals);
    sigaddset(&signals, SIGTTOU);
    sigprocmask(SIG_UNBLOCK, &signals, NULL);
    if (was_taken)
        enter();
    errno = saved_errno;
}

/* SIGCONT needs a handler, or some systems would drop it before sigpending could see it. */
static void resume(int number) {
    (void)number;
}

static void handle_suspending(void) {
    struct sigaction action = {.sa_handler = suspend, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaddset(&action.sa_mask, SIGTTOU);
    sigaddset(&action.sa_mask, SIGCONT);
    sigaction(SIGTSTP, &action, NULL);
    handle(SIGCONT, resume);
}

bool terminal_present(void) {
    return isatty(STDOUT_FILENO) && tcgetattr(STDIN_FILENO, &original) == 0;
}

void terminal_take(void) {
    static const int polite[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};
    static const int fatal[] = {SIGQUIT, SIGSEGV, SIGBUS,  SIGABRT, SIGFPE, SIGILL,
                                SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU, SIGXFSZ};
    for (int i = 0; i < COUNT_OF(polite); i++)
        handle(polite[i], ask_to_end);
    for (int i = 0; i < COUNT_OF(fatal); i++)
        handle(fatal[i], die);
    handle_suspending();
    atexit(leave);
    fflush(stdout);
    enter();
}

void terminal_give_back(void) {
    fflush(stdout);
    leave();
}

bool terminal_interrupted(void) {
    return interrupted;
}

int terminal_read(char *bytes, int room, int wait_ms) {
    struct pollfd keyboard = {.fd = STDIN_FILENO, .events = POLLIN};
    if (poll(&keyboard, 1, wait_ms) <= 0)
        return 0;
    ssize_t count = read(STDIN_FILENO, bytes, (size_t)room);
    if (count < 0 && (errno == EINTR || errno == EAGAIN))
        return 0;
    return count > 0 ? (int)count : -1;
}
