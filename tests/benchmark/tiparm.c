/* Times libtinfo's tiparm: tiparm CAPABILITY CALLS prints nanoseconds a call. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <curses.h>
#include <term.h>

int main(int argc, char **argv) {
  if (argc != 3 || setupterm("xterm-256color", 1, NULL) != OK) return 2;
  const char *text = tigetstr(argv[1]);
  const int is_cup = !strcmp(argv[1], "cup"), is_sgr = !strcmp(argv[1], "sgr");
  const int calls = atoi(argv[2]);
  volatile char last;
  struct timespec start, end;

  clock_gettime(CLOCK_MONOTONIC, &start);
  for (int n = 0; n < calls; n++) {
    last = *(is_cup   ? tiparm(text, n & 63, n & 127)
             : is_sgr ? tiparm(text, n & 1, n & 2, n & 4, n & 8, n & 16, n & 32, n & 64, 0, n & 128)
                      : tiparm(text, n & 255));
  }
  clock_gettime(CLOCK_MONOTONIC, &end);
  printf("%f\n", ((end.tv_sec - start.tv_sec) * 1e9 + end.tv_nsec - start.tv_nsec) / calls);
  return !last;
}
