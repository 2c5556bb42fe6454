// How each decoder of frames of one shape begins.
#ifndef LIMBWISE_DECODE_H
#define LIMBWISE_DECODE_H

#include "lw-call.h"
#include "lw-rules.h"

// Takes the arguments of `decode`, and tests the frame's size and rules. Gives the index of a
// Fault.
LW_INLINE uint32_t lwBeginDecoding(lwFrameCall *call, txMachine *the) {
  lwBeginCall(call, the, mxThis);
  lwCheckRecord(the, lwArg(the, 0));
  call->source = lwArg(the, 1);
  call->access = LW_READ;
  lwSpan bytes = lwBytes(the, call->source, LW_READ);
  call->start = lwOptionalOffset(the, lwArg(the, 2));
  if (!lwIsUndefined(lwArg(the, 3))) {
    uint32_t end = lwOffset(the, lwArg(the, 3));
    bytes.length = end < bytes.length ? end : bytes.length;
  }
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
