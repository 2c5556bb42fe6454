// The memory behind buffers and views.
#include "lw-words.h"

typedef struct AlignedCopy {
  struct AlignedCopy *next;
  const uint8_t *original;
  uint32_t length;
  uint32_t words[];
} AlignedCopy;

// The SDK's linker writes a preloaded buffer as a C string, which the compiler may put at any
// address. Such bytes never move or change, so each gets one aligned copy, outside XS's heap, for
// good. Two workers that race here can only make a second copy.
static uint8_t *alignedCopy(txMachine *the, const uint8_t *original, uint32_t length) {
  static AlignedCopy *volatile copies;
  AlignedCopy *copy = copies;
  while (copy && (copy->original != original || copy->length != length))
    copy = copy->next;
  if (!copy) {
    if (!(copy = c_malloc(sizeof *copy + length)))
      mxRangeError("no memory");
    *copy = (AlignedCopy){copies, original, length};
    c_memcpy(copy->words, original, length);
    copies = copy;
  }
  return (uint8_t *)copy->words;
}

static const lwSpan NOT_A_VIEW = {NULL, LW_NOT_A_VIEW};

LW_INLINE bool isTypedArray(const txSlot *first, txID constructor) {
  return first->kind == XS_TYPED_ARRAY_KIND &&
         first->value.typedArray.dispatch->constructorID == constructor;
}

// A SharedArrayBuffer is a host's buffer too. Both kinds keep their address in the same place.
static bool isBuffer(const txSlot *first) {
  return first->kind == XS_ARRAY_BUFFER_KIND ||
         (first->kind == XS_HOST_KIND && first->next && first->next->kind == XS_BUFFER_INFO_KIND);
}

// `size` bytes of `buffer` from `offset`. A negative size follows the buffer's length.
LW_INLINE lwSpan spanOf(txMachine *the, const txSlot *buffer, uint32_t offset, txInteger size,
                        lwAccess access) {
  uint8_t *data = (uint8_t *)buffer->value.arrayBuffer.address;
  uint32_t capacity = (uint32_t)buffer->next->value.bufferInfo.length;
  uint32_t length = size < 0 ? capacity - offset : (uint32_t)size;
  if (!data || offset > capacity || length > capacity - offset)
    return (lwSpan){(uint8_t *)&lwUndefined, 0}; // not NULL, so that adding 0 to it is defined
  if (access == LW_WRITE && (buffer->flag & XS_DONT_SET_FLAG) && length)
    lwTypeError(the, "read-only buffer");
  return (lwSpan){data + offset, length};
}

lwSpan lwView(txMachine *the, const txSlot *slot, txID constructor, lwAccess access) {
  const txSlot *first = lwFirstSlot(slot);
  if (!first || !isTypedArray(first, constructor) || !mxIsReference(first->next->next))
    return NOT_A_VIEW;
  const txSlot *view = first->next, *buffer = view->next->value.reference->next;
  uint32_t offset = (uint32_t)view->value.dataView.offset;
  lwSpan span = spanOf(the, buffer, offset, view->value.dataView.size, access);
  // XS's own heap is aligned, so an ArrayBuffer that is not was preloaded.
  if ((uintptr_t)span.data & 3 && buffer->kind == XS_ARRAY_BUFFER_KIND && access == LW_READ &&
      (constructor == _Uint32Array || constructor == _Int32Array)) {
    uint32_t capacity = (uint32_t)buffer->next->value.bufferInfo.length;
    span.data = alignedCopy(the, span.data - offset, capacity) + offset;
  }
  return span;
}

lwWords lwWordsOf(txMachine *the, const txSlot *slot, uint32_t least) {
  const txSlot *first = lwFirstSlot(slot);
  if (!first || !isTypedArray(first, _Int32Array) || !mxIsReference(first->next->next))
    lwWrongThis(the);
  const txSlot *view = first->next;
  lwSpan span = spanOf(the, view->next->value.reference->next,
                       (uint32_t)view->value.dataView.offset, view->value.dataView.size, LW_READ);
  if ((uintptr_t)span.data % _Alignof(lwWord))
    span = lwView(the, slot, _Int32Array, LW_READ);
  if (span.length / 4 < least || (uintptr_t)span.data % _Alignof(lwWord))
    lwWrongThis(the);
  return (lwWords){(const lwWord *)(const void *)span.data, span.length / 4};
}

bool lwIsBytes(const txSlot *slot) {
  const txSlot *first = lwFirstSlot(slot);
  return first &&
         (isTypedArray(first, _Uint8Array) || first->kind == XS_DATA_VIEW_KIND || isBuffer(first));
}

lwSpan lwBytesOr(txMachine *the, const txSlot *slot, lwAccess access, const char *expected) {
  const txSlot *first = lwFirstSlot(slot);
  if (first) {
    // A typed array's second slot is the one that a DataView starts with.
    const txSlot *view = isTypedArray(first, _Uint8Array) ? first->next : first;
    if (view->kind == XS_DATA_VIEW_KIND && mxIsReference(view->next))
      return spanOf(the, view->next->value.reference->next, (uint32_t)view->value.dataView.offset,
                    view->value.dataView.size, access);
    if (isBuffer(first))
      return spanOf(the, first, 0, -1, access);
  }
  if (expected)
    lwTypeError(the, expected);
  if (access == LW_WRITE)
    lwTypeError(the, "missing destination: expected a Uint8Array, DataView or buffer to write to");
  lwTypeError(the, "expected a Uint8Array, DataView or buffer");
}

LW_OUT_OF_LINE uint32_t *checkLimbs(txMachine *the, const txSlot *slot, uint32_t count,
                                    lwAccess access) {
  lwSpan limbs = lwView(the, slot, _Uint32Array, access);
  // A host's buffer may lie at any address, and RISC-V parts trap on a misaligned word.
  if (limbs.length == LW_NOT_A_VIEW || ((uintptr_t)limbs.data & 3))
    lwTypeError(the, "expected a Uint32Array");
  if (limbs.length / 4 != count)
    mxRangeError("expected %d limbs", (int)count);
  return (uint32_t *)(void *)limbs.data;
}

uint32_t *lwLimbs(txMachine *the, const txSlot *slot, uint32_t count, lwAccess access) {
  uint32_t *limbs;
  bool isPlain = lwIsPlainLimbs(slot, count, access == LW_WRITE ? XS_DONT_SET_FLAG : 0, &limbs);
  return isPlain ? limbs : checkLimbs(the, slot, count, access);
}

uint32_t *lwDestination(txMachine *the, const txSlot *slot, uint32_t count) {
  const txSlot *first = lwFirstSlot(slot);
  if (!first || !isTypedArray(first, _Uint32Array))
    lwTypeError(the, "missing destination: expected a Uint32Array first, as create() makes");
  return lwLimbs(the, slot, count, LW_WRITE);
}

uint32_t *lwStateWords(txMachine *the, const txSlot *slot, uint32_t count) {
  if (lwTypedArrayKind(slot) == _Uint32Array) {
    const txSlot *view = slot->value.reference->next->next;
    lwSpan words =
        spanOf(the, view->next->value.reference->next, (uint32_t)view->value.dataView.offset,
               view->value.dataView.size, LW_WRITE);
    if (words.length == count * sizeof(uint32_t) && !((uintptr_t)words.data & 3))
      return (uint32_t *)(void *)words.data;
  }
  lwWrongThis(the);
}
