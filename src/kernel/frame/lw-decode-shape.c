// Decoding a frame whose shape varies, the twin of decode-shape.ts. The steps find all that can
// fail, and only then are the members stored. The steps of a list's items run again as each is
// stored.
#include "lw-decode.h"
#include "lw-read-field.h"
#include "lw-run.h"

static void storeMember(lwRun *run, uint32_t offset, const lwWord *member, lwPlace *place,
                        const txSlot *key);
static void storeMembers(lwRun *run, uint32_t offset, const txSlot *holder, const txSlot *key);

static LW_NORETURN void notOurRecord(txMachine *the) {
  lwTypeError(the, "expected a record from createRecord");
}

// Points the place at the storage that its holder owns for it, and pushes that.
static const txSlot *attach(lwFrameCall *call, lwPlace *place) {
  const txSlot *storage = lwPush(call->the, lwStorageOf(call->the, place));
  if (!mxIsReference(storage))
    notOurRecord(call->the);
  lwSetPlace(call, place, storage);
  return storage;
}

static void storeLength(lwFrameCall *call, const txSlot *storage, uint32_t length) {
  lwPlace place = {storage, _length, 0, NULL};
  txSlot value;
  lwSetInteger(&value, (int32_t)length);
  lwSetPlaceSlowly(call, &place, &value);
}

static void storeBytes(lwRun *run, const lwWord *member, lwPlace *place) {
  lwFrameCall *call = &run->call;
  uint32_t from = lwStartOf(run, member), length = lwBound(run, member, LW_BINDING_VALUE);
  if (!length)
    from = 0; // a sentence may end before an empty column
  if (from > call->size || length > call->size - from)
    lwWrongThis(call->the);
  const uint8_t *nul =
      member[LW_MEMBER_FORM] == LW_FORM_TEXT ? memchr(call->frame + from, 0, length) : NULL;
  if (nul)
    length = (uint32_t)(nul - call->frame) - from;
  if (!length && (member[LW_MEMBER_FLAGS] & LW_MEMBER_FLAG_EMPTY_IS_MISSING))
    return lwSetPlace(call, place, &lwUndefined);
  const txSlot *storage = attach(call, place);
  storeLength(call, storage, length);
  lwSpan room =
      lwView(call->the, lwProperty(call->the, storage, xsID_bytes), _Uint8Array, LW_WRITE);
  if (room.length == LW_NOT_A_VIEW || room.length < length)
    notOurRecord(call->the);
  memmove(room.data, call->frame + from, length);
}

static void storeList(lwRun *run, uint32_t offset, const lwWord *member, lwPlace *place,
                      const txSlot *key) {
  lwFrameCall *call = &run->call;
  uint32_t count = lwBound(run, member, LW_BINDING_VALUE), position = lwStartOf(run, member);
  uint32_t item = member[LW_PART_MEMBERS];
  if (count > member[LW_PART_CAPACITY] || count > LW_PROGRAM_MAX_SIZE)
    lwWrongThis(call->the);
  lwPlace slot = {attach(call, place), XS_NO_ID, 0, NULL};
  storeLength(call, slot.holder, count);
  for (; slot.index < count; slot.index++) {
    if (lwStepItem(run, offset, LW_PART_DECODE_STEPS, position))
      lwTypeError(call->the, "the buffer changed during the call");
    position = (uint32_t)run->value;
    storeMember(run, item, lwMemberAt(call, item, 0), &slot, key);
  }
}

// Text, bytes, a group or a list.
LW_OUT_OF_LINE void storePart(lwRun *run, uint32_t offset, lwPlace *place, const txSlot *key) {
  txMachine *the = run->call.the;
  txSlot *top = the->stack;
  const lwWord *member = lwMemberAt(&run->call, offset, LW_PART_WORDS);
  uint32_t form = member[LW_MEMBER_FORM], members = member[LW_PART_MEMBERS];
  lwEnter(run);
  if (form == LW_FORM_LIST) {
    storeList(run, offset, member, place, key);
  } else if (form == LW_FORM_GROUP) {
    const txSlot *group = attach(&run->call, place);
    storeMembers(run, members, group, lwFirstKey(the, key));
  } else {
    storeBytes(run, member, place);
  }
  lwLeave(run);
  place->hint = NULL;
  the->stack = top;
}

LW_INLINE bool isPresent(const lwRun *run, const lwWord *member) {
  return lwIsActive(run, member) && !lwLacks(run, member, LW_BINDING_VALUE) &&
         !lwLacks(run, member, LW_BINDING_EXPONENT);
}

// `key` is the member's name, whose value has the names of its group.
static void storeMember(lwRun *run, uint32_t offset, const lwWord *member, lwPlace *place,
                        const txSlot *key) {
  lwFrameCall *call = &run->call;
  uint32_t form = member[LW_MEMBER_FORM], cell = lwCellOf(member, LW_BINDING_VALUE);
  txSlot reading;
  if (!isPresent(run, member)) {
    reading.kind = XS_UNDEFINED_KIND;
  } else if (form == LW_FORM_SHORT) {
    lwReadShort(&reading, call, member, lwBound(run, member, LW_BINDING_BASE));
  } else if (form == LW_FORM_SCALAR || form == LW_FORM_LIMBS) {
    uint32_t given[3];
    int32_t exponent = (int32_t)lwBound(run, member, LW_BINDING_EXPONENT);
    if (!cell)
      return lwStoreNumber(call, offset, place, lwBound(run, member, LW_BINDING_BASE), NULL,
                           exponent);
    lwSpread(given, 3, run->cells[cell]);
    if (form == LW_FORM_LIMBS || member[LW_MEMBER_NAMES])
      return lwStoreNumber(call, offset, place, 0, given, exponent);
    lwReadingOf(&reading, call, member, given, exponent);
  } else {
    return storePart(run, offset, place, key);
  }
  lwSetPlace(call, place, &reading);
}

static void storeMembers(lwRun *run, uint32_t offset, const txSlot *holder, const txSlot *key) {
  lwFrameCall *call = &run->call;
  lwPlace place = lwPlaceIn(holder);
  for (; key; key = key->next) {
    place.id = lwIdOf(call->the, key);
    const lwWord *chosen = lwMemberOrEnd(call, offset), *member = chosen;
    if (!chosen)
      lwWrongThis(call->the);
    // Of the cases that can fill this name, the one whose item came last stands.
    while ((member = lwMemberOrEnd(call, offset += member[LW_MEMBER_LENGTH])) &&
           (member[LW_MEMBER_FLAGS] & LW_MEMBER_FLAG_ALTERNATIVE)) {
      if (isPresent(run, member) &&
          (lwBound(run, member, LW_BINDING_BASE) > lwBound(run, chosen, LW_BINDING_BASE) ||
           !isPresent(run, chosen)))
        chosen = member;
    }
    // Most of a tagged frame's fields are absent, and those need no call.
    if (lwIsActive(run, chosen))
      storeMember(run, (uint32_t)(chosen - call->program.data), chosen, &place, key);
    else
      lwSetPlace(call, &place, &lwUndefined);
  }
}

// Works out the frame's size, tests its rules, and runs its steps.
static uint32_t examine(lwRun *run, uint32_t available) {
  lwFrameCall *call = &run->call;
  uint32_t maxSize = lwHeaderWord(call, LW_HEADER_MAX_SIZE),
           least = call->program.data[LW_RULES_SIZE];
  uint32_t size = !maxSize ? least : available < maxSize ? available : maxSize;
  uint32_t sizeSteps = lwHeaderWord(call, LW_HEADER_SIZE_STEPS), fault;
  run->isCut = size < available;
  if (sizeSteps) {
    run->limit = call->size = size < available ? size : available;
    int32_t broken =
        lwVerify(call->the, call->program, call->frame, LW_VERIFY_UNKNOWN_SIZE, call->size);
    if (broken != LW_VERIFY_KEPT)
      return LW_FRAME_FAULT_FIRST_RULE + (uint32_t)broken;
    if ((fault = lwRunSteps(run, sizeSteps)))
      return fault;
    size = (uint32_t)run->value;
  } else if (run->isCut && (fault = lwHeaderWord(call, LW_HEADER_TOO_LONG))) {
    return fault;
  }
  uint32_t trailer = lwHeaderWord(call, LW_HEADER_TRAILER);
  if (size > available || size < least || size < trailer)
    return LW_FRAME_FAULT_TRUNCATED;
  call->size = size;
  // The constants at the frame's start were tested before its size was worked out.
  if (!sizeSteps ? call->header > LW_RULES_WORDS
                 : trailer || call->program.data[LW_RULES_CHECK_COUNT]) {
    int32_t broken = lwVerify(call->the, call->program, call->frame, size, size);
    if (broken != LW_VERIFY_KEPT)
      return LW_FRAME_FAULT_FIRST_RULE + (uint32_t)broken;
  }
  lwPutCell(run, LW_CELLS_SIZE, size, true);
  run->limit = size - trailer;
  return lwRunSteps(run, lwHeaderWord(call, LW_HEADER_DECODE_STEPS));
}

static void decode(lwRun *run, const void *job) {
  (void)job;
  lwFrameCall *call = &run->call;
  txMachine *the = call->the;
  lwSpan bytes = lwTakeInput(call, the);
  if (call->start > bytes.length)
    return lwFail(the, LW_FRAME_FAULT_TRUNCATED);
  call->frame = bytes.data + call->start;
  uint32_t fault = examine(run, bytes.length - call->start);
  if (fault)
    return lwFail(the, fault);
  const txSlot *record = lwArg(the, 0);
  if (lwHeaderWord(call, LW_HEADER_IS_FALLIBLE) &&
      !mxIsReference(lwProperty(the, record, LW_KEY_LIMBS)))
    notOurRecord(the);
  storeMembers(run, lwHeaderWord(call, LW_HEADER_MEMBERS), record,
               lwFirstKey(the, lwProperty(the, mxThis, LW_KEY_KEYS)));
}

void lwDecodeShape(txMachine *the, lwActor act) {
  lwRun run;
  lwBeginCall(&run.call, the, mxThis);
  lwCheckRecord(the, lwArg(the, 0));
  lwWithCells(&run, act, decode, NULL);
}

void xs_limbwise_decodeVarying(txMachine *the) { lwDecodeShape(the, lwActInDecoding); }
