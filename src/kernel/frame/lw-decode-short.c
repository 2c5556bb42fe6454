// Decoding a frame of one shape whose members are all LW_FORM_SHORT, with scales that stay within
// 32 bits. It gives what lw-decode.c does, and links none of the arithmetic on limbs and floats.
#include "lw-decode.h"
#include "lw-read-field.h"
#include "lw-scale-small.h"

static void readMember(txSlot *reading, const lwFrameCall *call, const lwWord *member) {
  uint32_t raw;
  if (member[LW_MEMBER_FORM] != LW_FORM_SHORT)
    lwWrongThis(call->the);
  if (!lwReadShortRaw(&raw, call, member, 0)) {
    reading->kind = XS_UNDEFINED_KIND;
    return;
  }
  if (!member[LW_MEMBER_SCALE])
    return lwSetUnscaled(reading, member, raw);
  const lwWord *scale =
      lwWordsAt(call->the, call->program, member[LW_MEMBER_SCALE], LW_SCALE_TERMS);
  if ((int32_t)scale[LW_SCALE_SMALL_D] <= 0)
    lwWrongThis(call->the);
  lwScaleSmall(reading, scale, raw);
}

void xs_limbwise_decodeShort(txMachine *the) {
  lwFrameCall call;
  uint32_t fault = lwBeginDecoding(&call, the);
  if (fault)
    return lwFail(the, fault);
  const txSlot *key = lwFirstKey(the, lwProperty(the, mxThis, LW_KEY_KEYS));
  lwPlace place = lwPlaceIn(mxArgv(0));
  uint32_t offset = lwHeaderWord(&call, LW_HEADER_MEMBERS);
  for (const lwWord *member; (member = lwMemberOrEnd(&call, offset)); key = key->next) {
    offset += member[LW_MEMBER_LENGTH];
    place.id = lwIdOf(the, key);
    txSlot reading;
    readMember(&reading, &call, member);
    lwSetPlace(&call, &place, &reading);
  }
}
