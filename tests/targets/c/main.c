#include <stddef.h>
#include <stdio.h>

size_t units_missing(void);
double three_feet(void);

int main(void) {
    printf("%zu missing, %g m\n", units_missing(), three_feet());
    return 0;
}
