// What the sanitizers need of the host. This file is compiled as the kernel is.
#include "host.h"

#ifndef HOST_SANITIZED
#define HOST_SANITIZED 0
#endif

void xs_host_isSanitized(txMachine *the) { fxBoolean(the, mxResult, HOST_SANITIZED); }

// (buffer, offset) loads 16 bits with no check: a control, for the sanitizers to catch.
void xs_host_uncheckedLoad(txMachine *the) {
  const char *data = fxToArrayBuffer(the, mxArgv(0));
  fxInteger(the, mxResult, *(const uint16_t *)(data + fxToInteger(the, mxArgv(1))));
}
