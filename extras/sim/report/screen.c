#include "report/screen.h"

#include <stdbool.h>
#include <sys/ioctl.h>
#include <unistd.h>

static struct winsize screen_size(void) {
    struct winsize size;
    bool known =
        !ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) || !ioctl(STDERR_FILENO, TIOCGWINSZ, &size);
    return known && size.ws_row && size.ws_col ? size
                                               : (struct winsize){.ws_row = 24, .ws_col = 80};
}

int screen_rows(void) {
    return screen_size().ws_row;
}

int screen_columns(void) {
    return screen_size().ws_col;
}
