/* vk16sim as a process: live in a pseudo-terminal, and its memory over a long run. */
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#include <utmp.h>

#include "check.h"
#include "rig.h"

#define SIM          BUILD "/vk16sim"
#define PLAIN        FIRMWARE("plain-atmega328p-THREE_WIRE.elf")
#define PINS         "--dio=8", "--clk=9", "--stb=10"
#define EOL          "\033[K\r\n"
#define LEAVE_SCREEN "\033[?25h\033[?1049l"

enum {
    PATIENCE_S = 20
};

static int master = -1, slave = -1;
static pid_t child;
static struct termios before;
static char screen[1 << 16];
static size_t used;

/* Like fork, with the child in an 80 by 24 terminal of its own. True in the child. */
static bool fork_in_terminal(void) {
    struct winsize size = {.ws_row = 24, .ws_col = 80};
    CHECK(!openpty(&master, &slave, NULL, NULL, &size) && !tcgetattr(slave, &before));
    screen[used = 0] = 0;
    child = fork();
    if (child)
        return false;
    /* A shell that starts the tests in the background leaves these ignored. */
    signal(SIGINT, SIG_DFL);
    signal(SIGQUIT, SIG_DFL);
    login_tty(slave);
    return true;
}

static void become_live(const char *firmware) {
    execl(SIM, SIM, "--live", PINS, firmware, (char *)NULL);
    _exit(127);
}

static void start_live(const char *firmware) {
    if (fork_in_terminal())
        become_live(firmware);
}

/* Reads the screen until the text comes, and forgets everything up to its end. */
static bool see(const char *text) {
    for (time_t end = time(NULL) + PATIENCE_S; time(NULL) < end;) {
        const char *found = strstr(screen, text);
        size_t drop = found         ? (size_t)(found - screen) + strlen(text)
                      : used > 4096 ? used - 4096
                                    : 0;
        used -= drop;
        memmove(screen, screen + drop, used + 1);
        if (found)
            return true;
        struct pollfd ready = {.fd = master, .events = POLLIN};
        ssize_t count = poll(&ready, 1, 100) > 0 ? read(master, screen + used, 8192) : 0;
        used += count > 0 ? (size_t)count : 0;
        screen[used] = 0;
    }
    return CHECKF(false, "the screen never showed %s", text);
}

static void type(const char *keys) {
    CHECK(write(master, keys, strlen(keys)) == (ssize_t)strlen(keys));
}

static bool terminal_is_as_before(void) {
    struct termios now;
    return !tcgetattr(master, &now) && now.c_lflag == before.c_lflag &&
           !memcmp(now.c_cc, before.c_cc, sizeof now.c_cc);
}

static int wait_for_child(int options) {
    int status = 0;
    for (int ms = 0; ms < 1000 * PATIENCE_S; ms++) {
        if (waitpid(child, &status, options | WNOHANG) == child)
            return status;
        usleep(1000);
    }
    CHECKF(false, "vk16sim does not end");
    kill(child, SIGKILL);
    waitpid(child, &status, 0);
    return status;
}

static int finish_live(void) {
    see(LEAVE_SCREEN);
    int status = wait_for_child(0);
    CHECK(terminal_is_as_before());
    close(master);
    close(slave);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

static void live(void) {
    test("live: large digits, a key, Serial both ways, and Escape");
    start_live(PLAIN);
    see("\"  0.0\"");
    see("━");
    see("no rule broken");
    CHECK(!terminal_is_as_before());
    type("0");
    see("\"  0.1\"");
    type("\t5\1777\n");
    see("\"  0.7\"");
    see("| ok");
    type("\033");
    CHECK_INT(finish_live(), 0);

    test("live: a violation is shown, and Ctrl-C still gives the verdict");
    start_live(FIRMWARE("plain-atmega328p-HASTY.elf"));
    see("PW_CLK low");
    type("\003");
    CHECK_INT(finish_live(), 1);

    test("live: the terminal is restored after the firmware crashes");
    start_live(FIRMWARE("crash-atmega328p-STORE.elf"));
    CHECK_INT(finish_live(), 1);

    static const int signals[][2] = {{SIGTERM, 0}, {SIGHUP, 0}, {SIGUSR1, -SIGUSR1}};
    for (int i = 0; i < COUNT_OF(signals); i++) {
        test("live: the terminal is restored after %s", strsignal(signals[i][0]));
        start_live(PLAIN);
        see("\"  0.0\"");
        kill(child, signals[i][0]);
        CHECK_INT(finish_live(), signals[i][1]);
    }

    test("live: the terminal is given back while suspended, and taken again");
    start_live(PLAIN);
    see("\"  0.0\"");
    kill(child, SIGTSTP);
    see(LEAVE_SCREEN);
    CHECK(WIFSTOPPED(wait_for_child(WUNTRACED)) && terminal_is_as_before());
    kill(child, SIGCONT);
    see("\"  0.0\"");
    CHECK(!terminal_is_as_before());
    type("\004");
    CHECK_INT(finish_live(), 0);
}

/* Does what a shell does when Ctrl-Z stops make before it stops vk16sim: it takes the terminal at
 * once, and gives it back at "fg". */
static void be_a_shell(void) {
    signal(SIGTTOU, SIG_IGN);
    pid_t job = fork();
    if (!job) {
        setpgid(0, 0);
        tcsetpgrp(STDIN_FILENO, getpid());
        signal(SIGTTOU, SIG_DFL);
        become_live(PLAIN);
    }
    sigset_t wanted;
    int number, status;
    sigemptyset(&wanted);
    sigaddset(&wanted, SIGUSR1);
    sigprocmask(SIG_BLOCK, &wanted, NULL);
    sigwait(&wanted, &number);
    tcsetpgrp(STDIN_FILENO, getpgrp());
    kill(job, SIGTSTP);
    waitpid(job, &status, WUNTRACED);
    tcsetpgrp(STDIN_FILENO, job);
    kill(job, SIGCONT);
    waitpid(job, &status, WUNTRACED);
    if (WIFSTOPPED(status))
        kill(job, SIGKILL);
    _exit(WIFEXITED(status) ? WEXITSTATUS(status) : 99);
}

static void live_under_a_shell(void) {
    test("live: it goes on after Ctrl-Z and fg, when the shell has taken the terminal first");
    if (fork_in_terminal())
        be_a_shell();
    see("\"  0.0\"");
    kill(child, SIGUSR1);
    see(LEAVE_SCREEN);
    see("\"  0.0\"");
    type("\004");
    CHECK_INT(finish_live(), 0);
}

static void live_keys_and_screen(void) {
    test("live: five taps 120 ms apart count five, and so do five at once");
    start_live(PLAIN);
    see("\"  0.0\"");
    for (int i = 0; i < 5; i++) {
        type("0");
        usleep(120000);
    }
    see("\"  0.5\"");
    type("00000");
    see("\"  1.0\"");

    test("live: unlit segments are thin, and stand on black whatever the terminal's colour");
    CHECK(see("\033[48;5;16m") && see("─"));

    test("live: on 24 rows the digits make way for Serial, which can be scrolled");
    type("\t11111111111111111111\n");
    see("_");
    see("scroll");
    type("\004");
    CHECK_INT(finish_live(), 0);

    test("live: the verdict is broken to fit 80 columns");
    start_live(FIRMWARE("plain-atmega328p-HASTY.elf"));
    see("PW_CLK low");
    type("\004");
    see("Violation: PW_CLK low");
    see("\r\n    ");
    see("exchange");
    CHECK(WEXITSTATUS(wait_for_child(0)) == 1);
    close(master);
    close(slave);
}

static void live_buttons(void) {
    test("live: a key taps a button on a pin, Space holds it, and > goes on to the chip's keys");
    if (fork_in_terminal()) {
        execl(SIM, SIM, "--live", "--unplugged", "--button=8,7",
              FIRMWARE("gadget-atmega328p-SLEEPER.elf"), (char *)NULL);
        _exit(127);
    }
    see("Buttons  0 (pin 8) 1 (pin 7)");
    type("1");
    see("| 80" EOL "| 00" EOL "| 80" EOL);
    type(" 1");
    see("\033[7m1\033[m (pin 7)");
    see("| 80" EOL "| 00" EOL "| 80" EOL "| 00" EOL);
    type(">");
    see("Keys  0 1 2");
    type("\004");
    CHECK_INT(finish_live(), 0);
}

static long private_kib(void) {
    char path[40], line[200];
    long kib = -1;
    snprintf(path, sizeof path, "/proc/%d/status", (int)child);
    FILE *status = fopen(path, "r");
    while (status && fgets(line, sizeof line, status))
        if (!strncmp(line, "RssAnon:", 8))
            kib = strtol(line + 8, NULL, 10);
    if (status)
        fclose(status);
    return kib;
}

static void memory(void) {
    test("memory does not grow from frame 1,000 to 3,000, with every record on and rules broken");
    int ends[2];
    CHECK(!pipe(ends));
    child = fork();
    if (!child) {
        dup2(ends[1], STDOUT_FILENO);
        execl(SIM, SIM, PINS, "--ms=60000", "--quiet", "--trace=-", "--vcd=/dev/null",
              "--timing-svg=/dev/null", FIRMWARE("plain-atmega328p-HASTY.elf"), (char *)NULL);
        _exit(127);
    }
    close(ends[1]);
    FILE *trace = fdopen(ends[0], "r");
    char line[200];
    long early = -1, frames = 0;
    while (frames < 3000 && fgets(line, sizeof line, trace))
        if (++frames == 1000)
            early = private_kib();
    long late = private_kib();
    CHECKF(frames == 3000 && early > 0 && late <= early + 8, "%ld KiB, then %ld", early, late);
    kill(child, SIGKILL);
    wait_for_child(0);
    fclose(trace);
}

int main(void) {
    live();
    live_under_a_shell();
    live_keys_and_screen();
    live_buttons();
    memory();
    return tests_done();
}
