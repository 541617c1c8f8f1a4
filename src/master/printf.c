/* The FMI logger callback takes printf arguments, and stable Rust cannot define such a function. */

#define __USE_MINGW_ANSI_STDIO 1
#include <stdarg.h>
#include <stdio.h>

void funnel_receive_message(void *environment, int status, const char *text);

void funnel_logger(void *environment, const char *instance, int status, const char *category,
                   const char *format, ...) {
    /* A longer message is cut. */
    char text[4096] = "";
    va_list arguments;
    (void)instance;
    (void)category;
    if (format) {
        va_start(arguments, format);
        vsnprintf(text, sizeof text, format, arguments);
        va_end(arguments);
    }
    funnel_receive_message(environment, status, text);
}
