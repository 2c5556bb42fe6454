// What the native kernel's files share: codes, argument checks and results.
//
// A check either returns or throws. None converts a value, allocates or runs JS, so a pointer that
// one returns stays valid until the function itself allocates or calls into JS.
#ifndef LIMBWISE_KERNEL_H
#define LIMBWISE_KERNEL_H

// The ESP8266's flash allows only 32-bit loads, and the kernel reads tables and strings by the
// byte. The SDK defines __ets__ for the ESP32 too.
#if defined(ESP8266) || (defined(__ets__) && !defined(ESP32))
#error "limbwise's native kernel cannot run on the ESP8266: include manifest_portable.json instead"
#endif

// xsmc.h refuses a Uint32Array and costs a call an argument, so the kernel reads slots itself.
#include "xsAll.h"

#include "lw-contract.h"
#include "mc.xs.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define LW_MAX_SAFE_INTEGER ((1ll << 53) - 1)
enum { LW_MAX_LIMBS = LW_CODE_MAX_BITS / 32 };
typedef enum lwOrder lwOrder;
typedef enum lwFaultCode lwFault;

typedef enum { LW_READ, LW_WRITE } lwAccess;

typedef struct {
  uint8_t *data;
  uint32_t length; // in bytes
} lwSpan;

#define LW_NORETURN __attribute__((noreturn))
// At -Os the compiler makes a call of what is only `inline`.
#define LW_INLINE static inline __attribute__((always_inline))
// And it takes in what is called once, at the cost of its caller's registers.
#define LW_OUT_OF_LINE static __attribute__((noinline))

extern const txSlot lwUndefined;

LW_NORETURN void lwTypeError(txMachine *the, const char *message);
LW_NORETURN void lwRangeError(txMachine *the, const char *message);
LW_NORETURN void lwWrongThis(txMachine *the);

// Throws unless the C stack has room for `bytes` of scratch. XS's own check leaves about 1 KB,
// which covers plain frames but not limbs. Where XS does not know the stack's end, this passes.
LW_INLINE void lwCheckStack(txMachine *the, uint32_t bytes) {
  if ((uintptr_t)__builtin_frame_address(0) < (uintptr_t)the->stackLimit + bytes)
    lwRangeError(the, "not enough C stack for this call");
}

// An argument, or undefined where the caller left it out.
LW_INLINE const txSlot *lwArg(txMachine *the, int index) {
  return index < mxArgc ? mxArgv(index) : &lwUndefined;
}

LW_INLINE bool lwIsUndefined(const txSlot *slot) { return slot->kind == XS_UNDEFINED_KIND; }

LW_INLINE bool lwIsString(const txSlot *slot) {
  return slot->kind == XS_STRING_KIND || slot->kind == XS_STRING_X_KIND;
}

bool lwIsName(const txSlot *string, const char *name);

// A property as it is stored, without running a getter; undefined where there is none.
const txSlot *lwProperty(txMachine *the, const txSlot *object, txID id);

// The first of an object's slots, which tells a buffer or a view from an ordinary object.
LW_INLINE const txSlot *lwFirstSlot(const txSlot *slot) {
  return mxIsReference(slot) ? slot->value.reference->next : NULL;
}

// The class of a typed array, such as _Uint8Array. For any other value, XS_NO_ID, which is 0.
LW_INLINE txID lwTypedArrayKind(const txSlot *slot) {
  const txSlot *first = lwFirstSlot(slot);
  bool isArray = first && first->kind == XS_TYPED_ARRAY_KIND && mxIsReference(first->next->next);
  return isArray ? first->value.typedArray.dispatch->constructorID : XS_NO_ID;
}

// As `ArrayBuffer.isView`.
LW_INLINE bool lwIsView(const txSlot *slot) {
  const txSlot *first = lwFirstSlot(slot);
  return first && (first->kind == XS_TYPED_ARRAY_KIND || first->kind == XS_DATA_VIEW_KIND);
}

// The bytes behind a typed array of the class `constructor`, such as _Uint8Array. Detached or out
// of bounds, it is empty. For any other value, `length` is LW_NOT_A_VIEW.
#define LW_NOT_A_VIEW UINT32_MAX
lwSpan lwView(txMachine *the, const txSlot *slot, txID constructor, lwAccess access);

// Finds the limbs of an aligned Uint32Array of a fixed `count`, whose buffer has none of the flags
// `refused`. A detached buffer has a length of 0.
LW_INLINE bool lwIsPlainLimbs(const txSlot *slot, uint32_t count, txFlag refused,
                              uint32_t **limbs) {
  const txSlot *array = lwFirstSlot(slot);
  if (!array || array->kind != XS_TYPED_ARRAY_KIND ||
      array->value.typedArray.dispatch->constructorID != _Uint32Array)
    return false;
  const txSlot *view = array->next;
  if ((uint32_t)view->value.dataView.size != 4 * count)
    return false;
  const txSlot *buffer = view->next->value.reference->next;
  uintptr_t data = (uintptr_t)buffer->value.arrayBuffer.address;
  uint32_t offset = (uint32_t)view->value.dataView.offset;
  *limbs = (uint32_t *)(data + offset);
  return !(data & 3) && !(buffer->flag & refused) &&
         offset + 4 * count <= (uint32_t)buffer->next->value.bufferInfo.length;
}

// The `count` words in which `this` keeps its state, as the Uint32Array in `slot`.
uint32_t *lwStateWords(txMachine *the, const txSlot *slot, uint32_t count);

// Whether `lwBytes` takes this value.
bool lwIsBytes(const txSlot *slot);

// The memory of a Uint8Array, a DataView or any buffer. Detached or out of bounds, it is empty.
// For any other value, `lwBytesOr` throws `expected` as a TypeError, or the usual one for NULL.
lwSpan lwBytesOr(txMachine *the, const txSlot *slot, lwAccess access, const char *expected);
LW_INLINE lwSpan lwBytes(txMachine *the, const txSlot *slot, lwAccess access) {
  return lwBytesOr(the, slot, access, NULL);
}

// These check as their namesakes in base/guards.ts and base/number-type.ts do.
double lwNumber(txMachine *the, const txSlot *slot);
int32_t lwInteger(txMachine *the, const txSlot *slot, int32_t min, int32_t max);
int64_t lwWhole(txMachine *the, const txSlot *slot, int64_t min, int64_t max); // up to 53 bits
uint32_t lwOffset(txMachine *the, const txSlot *slot);
lwOrder lwOrderOf(txMachine *the, const txSlot *slot, uint32_t size);
lwOrder lwOrderFor(txMachine *the, lwOrder order, uint32_t size);
uint32_t lwCodeOf(txMachine *the, const txSlot *type);
uint32_t lwCodeOfThis(txMachine *the);
uint32_t *lwLimbs(txMachine *the, const txSlot *slot, uint32_t count, lwAccess access);
uint32_t *lwDestination(txMachine *the, const txSlot *slot, uint32_t count);

// Narrows `span` to the optional start and end at arguments `index` and `index` + 1.
lwSpan lwRange(txMachine *the, lwSpan span, int index);

// The bytes of `slot`, which is bytes or a string (as UTF-8), within the optional start and end at
// arguments `index` and `index` + 1. For reading only; there is no terminator.
enum { LW_WHOLE = INT32_MAX - 1 }; // as `index`, where the call takes no range
lwSpan lwText(txMachine *the, const txSlot *slot, int index);

// Passes the first character of `text`, and returns it. What is malformed comes as U+FFFD.
uint32_t lwNextChar(lwSpan *text, bool isString);

LW_INLINE uint32_t lwUtf8SizeOf(uint32_t code) {
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

// The limbs of an integer operand. A narrow one is put in `narrow`, so one loop serves both
// families.
const uint32_t *lwOperand(txMachine *the, const txSlot *slot, uint32_t code, uint32_t *narrow);

// Returns `this._faults[index]`. It may run JS, so call it last.
void lwFail(txMachine *the, uint32_t index);
// The same for a function that is no method. Its binding passes it to `withFaults`.
void lwFailAlone(txMachine *the, lwFault fault);

// These set a slot, such as mxResult. A whole number that fits is stored as an integer, on which
// XS computes without its software floats.
void lwSetUnsigned(txSlot *slot, uint32_t value);
void lwSetNumber(txSlot *slot, double value);
void lwSetWhole(txSlot *slot, int64_t value);

LW_INLINE void lwSetInteger(txSlot *slot, int32_t value) {
  slot->kind = XS_INTEGER_KIND;
  slot->value.integer = value;
}

LW_INLINE void lwSetBoolean(txSlot *slot, bool value) {
  slot->kind = XS_BOOLEAN_KIND;
  slot->value.boolean = value;
}

LW_INLINE void lwSetNarrow(txSlot *slot, uint32_t value, uint32_t code) {
  if ((code & LW_CODE_SIGNED) || (int32_t)value >= 0)
    lwSetInteger(slot, (int32_t)value);
  else
    lwSetUnsigned(slot, value);
}

LW_INLINE uint32_t lwOptionalOffset(txMachine *the, const txSlot *slot) {
  return lwIsUndefined(slot) ? 0 : lwOffset(the, slot);
}

LW_INLINE bool lwIsWide(uint32_t code) {
  return (code & LW_CODE_BITS) > 32 && !(code & LW_CODE_FLOAT);
}
LW_INLINE uint32_t lwLimbCount(uint32_t code) { return ((code & LW_CODE_BITS) + 31) >> 5; }

// The top limb with its spare bits zero- or sign-extended.
LW_INLINE uint32_t lwExtendTop(uint32_t top, uint32_t code) {
  uint32_t spare = -code & 31;
  return code & LW_CODE_SIGNED ? (uint32_t)((int32_t)(top << spare) >> spare)
                               : top << spare >> spare;
}

// Where, among `size` bytes in `order`, the byte of significance `index` lies.
LW_INLINE uint32_t lwBytePosition(uint32_t index, uint32_t size, lwOrder order) {
  return (order & LW_ORDER_REVERSED ? size - 1 - index : index) ^ (order / LW_ORDER_SWAPPED);
}

// Casts between a float and its bits. memcpy would be a call where builtins are off.
typedef union {
  double value;
  uint64_t bits;
} lwDouble;

// IEEE 754 at a width of 16, 32 or 64. `lwFloatToBits` rounds to nearest even.
double lwFloatFromBits(uint64_t bits, uint32_t width);
uint64_t lwFloatToBits(double value, uint32_t width);

#endif
