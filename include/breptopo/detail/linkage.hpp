#pragma once

#ifdef _MSC_VER
#define BREPTOPO_NOINLINE __declspec(noinline)
#else
#define BREPTOPO_NOINLINE [[gnu::noinline]]
#endif

// An .ipp file holds the bodies that a header declares, and marks each BREPTOPO_INLINE. With
// BREPTOPO_COMPILED, one file in src/ includes it. Otherwise the header does, and then the bodies
// are inline only for the linker: to copy them into their callers would cost much compile time.
// BREPTOPO_DEFAULTED marks a body that is `= default`, on which GCC refuses that attribute.
#ifdef BREPTOPO_COMPILED
#define BREPTOPO_INLINE
#define BREPTOPO_DEFAULTED
#else
#define BREPTOPO_INLINE BREPTOPO_NOINLINE inline
#define BREPTOPO_DEFAULTED inline
#endif
