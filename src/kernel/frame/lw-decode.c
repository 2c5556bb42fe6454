// Decoding a frame of one shape, the twin of decode.ts.
#include "lw-decode.h"

#include "lw-read-field.h"

// The Fault of the first member with a bad digit. Throws where the record lacks limbs.
static uint32_t tryMembers(const lwFrameCall *call, const txSlot *key, const txSlot *record) {
  txMachine *the = call->the;
  lwPlace place = lwPlaceIn(record);
  uint32_t offset = lwHeaderWord(call, LW_HEADER_MEMBERS);
  for (const lwWord *member; (member = lwMemberOrEnd(call, offset)); key = key->next) {
    offset += member[LW_MEMBER_LENGTH];
    place.id = lwIdOf(the, key);
    if (member[LW_MEMBER_FORM] == LW_FORM_LIMBS)
      lwLimbs(the, lwStorageOf(the, &place), (member[LW_MEMBER_BITS] + 31) >> 5, LW_WRITE);
    if (member[LW_MEMBER_BAD_DIGIT] && lwHasBadDigit(call, member, 0))
      return member[LW_MEMBER_BAD_DIGIT];
  }
  return LW_FRAME_FAULT_NONE;
}

void xs_limbwise_decode(txMachine *the) {
  lwFrameCall call;
  uint32_t fault = lwBeginDecoding(&call, the);
  if (fault)
    return lwFail(the, fault);
  const txSlot *record = mxArgv(0);
  const txSlot *key = lwFirstKey(the, lwProperty(the, mxThis, LW_KEY_KEYS));
  if (lwHeaderWord(&call, LW_HEADER_IS_FALLIBLE) && (fault = tryMembers(&call, key, record)))
    return lwFail(the, fault);

  lwPlace place = lwPlaceIn(record);
  uint32_t offset = lwHeaderWord(&call, LW_HEADER_MEMBERS);
  for (const lwWord *member; (member = lwMemberOrEnd(&call, offset)); key = key->next) {
    uint32_t next = offset + member[LW_MEMBER_LENGTH];
    place.id = lwIdOf(the, key);
    if (member[LW_MEMBER_FORM] == LW_FORM_SHORT) {
      txSlot reading;
      lwReadShort(&reading, &call, member, 0);
      lwSetPlace(&call, &place, &reading);
    } else {
      lwStoreNumber(&call, offset, &place, 0, NULL, 0);
    }
    offset = next;
  }
}
