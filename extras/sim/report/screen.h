/* The size of the terminal's screen. */
#ifndef REPORT_SCREEN_H
#define REPORT_SCREEN_H

/* 24 by 80 if it is not known. */
int screen_rows(void);
int screen_columns(void);

#endif
