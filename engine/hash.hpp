// The one place that includes xxHash. Inlined, a key of constant length costs two multiplications.
#pragma once

#define XXH_INLINE_ALL
#include <xxhash.h>
