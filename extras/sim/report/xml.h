/* Writing the user's text into XML, which both SVG and JUnit files are. */
#ifndef REPORT_XML_H
#define REPORT_XML_H

#include <stdio.h>

/* Writes text so that it stays text, between tags or inside an attribute's double quotes. A
 * character that XML cannot hold becomes U+FFFD. */
void xml_put_text(const char *text, FILE *out);

#endif
