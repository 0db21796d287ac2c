/* The paper's method: step to the next combination, rebuild the split's coefficients, test them in the gaps.
   Usage: baseline abs|squared K SPLITS. Prints the nanoseconds a split and a checksum. baseline.js is its twin. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

int main(int argc, char **argv) {
  if (argc != 4) return 2;
  const int squared = strcmp(argv[1], "squared") == 0, k = atoi(argv[2]), n = 2 * k;
  const long splits = atol(argv[3]);
  int first[32], u[64], v[64];
  long total = 0;
  for (int i = 0; i < k; i++) first[i] = i;

  const clock_t started = clock();
  for (long split = 0; split < splits; split++) {
    for (int point = 0, a = 0; point < n; point++) {
      const int in_first = a < k && first[a] == point;
      if (squared) {
        u[point] = in_first - (point < k);
        v[point] = !in_first - (point < k);
      } else {
        u[point] = 2 * ((in_first ? a : point - a) - (point < k ? point : point - k));
      }
      a += in_first;
    }
    for (int form = 0; form <= squared; form++) {
      for (int point = n - 1, suffix = 0; point > 0; point--) {
        suffix += form ? v[point] : u[point];
        if (suffix < 0) return 1;
        total += suffix;
      }
    }
    int i = k - 1;
    while (i > 0 && first[i] == k + i) i--;
    for (int next = first[i] + 1; i < k; i++) first[i] = next++;
  }
  printf("%f %ld\n", 1e9 * (clock() - started) / CLOCKS_PER_SEC / splits, total);
  return 0;
}
