/* A process that an FMU leaves running; and, as a DLL, a library that another needs beside it. */

#include <windows.h>

__declspec(dllexport) int neighbour(void) { return 0; }

int main(void) { Sleep(INFINITE); }
