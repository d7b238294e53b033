// Usage: walsh TASK FILE...   The Walsh transform of each packed table: the textbook's in 32-bit integers, or with -DFFTW
// that library's. Prints the seconds and a digest of the spectrum. TASK is not read, since there is only this one.
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec * 1e-9;
}

#ifdef FFTW
#include <fftw3.h>

// Exact up to 24 variables.
typedef float value;

// A Fourier transform of shape 2 x 2 x ... x 2 is the Walsh transform. FFTW is fastest on complex numbers, so each pair of
// entries is one, and the stage within the pairs is done here. The plan is made on the first call, which is not timed.
static void transform(const uint8_t* restrict table, value* restrict w, size_t size) {
    static fftwf_plan plan;
    if (!plan) {
        int shape[24], rank = 0;
        while ((size_t)2 << rank < size) shape[rank++] = 2;
        fftwf_set_timelimit(10);
        plan = fftwf_plan_dft(rank, shape, (fftwf_complex*)w, (fftwf_complex*)w, FFTW_FORWARD, FFTW_MEASURE);
    }
    for (size_t x = 0; x < size; x += 2) {
        int a = table[x >> 3] >> (x & 7) & 1, b = table[x >> 3] >> (x & 7) >> 1 & 1;
        w[x] = 2 - 2 * (a + b);
        w[x + 1] = 2 * (b - a);
    }
    fftwf_execute_dft(plan, (fftwf_complex*)w, (fftwf_complex*)w);
}
#else
typedef int32_t value;

static void transform(const uint8_t* restrict table, value* restrict w, size_t size) {
    for (size_t x = 0; x < size; x++) w[x] = 1 - 2 * (table[x >> 3] >> (x & 7) & 1);
    for (size_t step = 1; step < size; step *= 2)
        for (size_t group = 0; group < size; group += 2 * step)
            for (size_t x = group; x < group + step; x++) {
                int32_t a = w[x], b = w[x + step];
                w[x] = a + b;
                w[x + step] = a - b;
            }
}
#endif

// As Digest.Of in Digest.cs.
static uint64_t digest(const value* w, size_t size) {
    uint64_t hash = 1;
    for (size_t u = 0; u < size; u++) hash = (hash + (uint32_t)(int32_t)w[u]) * 0x9E3779B97F4A7C15;
    return hash;
}

int main(int argc, char** argv) {
    for (int i = 2; i < argc; i++) {
        FILE* file = fopen(argv[i], "rb");
        if (!file || fseek(file, 0, SEEK_END)) return 1;
        size_t bytes = ftell(file), size = 8 * bytes;
        rewind(file);
        uint8_t* table = malloc(bytes);
        value* w = aligned_alloc(64, size * sizeof *w);
        if (!table || !w || fread(table, 1, bytes, file) != bytes) return 1;
        transform(table, w, size);  // Touch the output, so that no page fault is timed.

        double start = now();
        transform(table, w, size);
        double seconds = now() - start;

        printf("%g %" PRIu64 "\n", seconds, digest(w, size));
        free(w);
        free(table);
        fclose(file);
    }
}
