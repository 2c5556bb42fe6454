// How each decoder begins.
#ifndef LIMBWISE_DECODE_H
#define LIMBWISE_DECODE_H

#include "lw-call.h"
#include "lw-rules.h"

// Takes the `bytes`, `at` and `end` of `decode`, and gives the bytes up to `end`. That may lie
// beyond them only where the frame's size is fixed.
LW_INLINE lwSpan lwTakeInput(lwFrameCall *call, txMachine *the) {
  call->source = lwArg(the, 1);
  call->access = LW_READ;
  lwSpan bytes = lwBytes(the, call->source, LW_READ);
  call->start = lwOptionalOffset(the, lwArg(the, 2));
  if (!lwIsUndefined(lwArg(the, 3))) {
    uint32_t end = lwOffset(the, lwArg(the, 3));
    if (end <= bytes.length)
      bytes.length = end;
    else if (lwHeaderWord(call, LW_HEADER_MAX_SIZE))
      lwRangeError(the, "range outside the data");
  }
  return bytes;
}

// For a frame of one shape: takes the arguments, and tests its size and rules. Gives the index of a
// Fault.
LW_INLINE uint32_t lwBeginDecoding(lwFrameCall *call, txMachine *the) {
  lwBeginCall(call, the, mxThis);
  lwCheckRecord(the, lwArg(the, 0));
  lwSpan bytes = lwTakeInput(call, the);
  call->size = call->program.data[LW_RULES_SIZE];
  if (call->start > bytes.length || call->size > bytes.length - call->start)
    return LW_FRAME_FAULT_TRUNCATED;
  call->frame = bytes.data + call->start;
  if (call->header <= LW_RULES_WORDS)
    return LW_FRAME_FAULT_NONE;
  int32_t broken = lwVerify(the, call->program, call->frame, call->size, call->size);
  return broken == LW_VERIFY_KEPT ? LW_FRAME_FAULT_NONE
                                  : LW_FRAME_FAULT_FIRST_RULE + (uint32_t)broken;
}

#endif
