// Checksums over a range of bytes, the twin of checksum.ts.
#include "lw-checksum.h"

static uint32_t reflect(uint32_t value, uint32_t width) {
  uint32_t reflected = 0;
  for (uint32_t i = (width - 1) % 32 + 1; i > 0; i--, value >>= 1)
    reflected = reflected << 1 | (value & 1);
  return reflected;
}

// Whole words take a quarter of the steps, but must be aligned.
LW_INLINE uint8_t xorOf(const uint8_t *bytes, const uint8_t *end) {
  typedef uint32_t __attribute__((may_alias)) Word;
  uint32_t sum = 0;
  while (bytes != end && (uintptr_t)bytes % 4)
    sum ^= *bytes++;
  while (bytes != end && (uintptr_t)end % 4)
    sum ^= *--end;
  for (; bytes != end; bytes += 4)
    sum ^= *(const Word *)(const void *)bytes;
  sum ^= sum >> 16;
  return (uint8_t)(sum ^ sum >> 8);
}

uint32_t lwChecksum(const lwWord *model, const uint8_t *bytes, uint32_t length, uint32_t value) {
  const uint8_t *end = bytes + length;
  uint32_t kind = model[LW_MODEL_KIND], spare = -model[LW_MODEL_WIDTH] & 31;
  if (kind != LW_SUM_CRC && kind != LW_SUM_REFLECTED_CRC) {
    uint32_t first = value >> 8, sum = 0;
    if (kind == LW_SUM_XOR) {
      value ^= xorOf(bytes, end);
    } else if (kind == LW_SUM_FLETCHER) {
      while (bytes < end)
        value += first += *bytes++;
      value = first << 8 | (value & 0xff);
    } else {
      while (bytes < end)
        sum += *bytes++;
      value += kind == LW_SUM_ADD ? sum : -sum;
    }
    return value << spare >> spare;
  }

  const lwWord *table = model + LW_MODEL_TABLE;
  value ^= model[LW_MODEL_XOR_OUT];
  if (model[LW_MODEL_FLIPPED])
    value = reflect(value, model[LW_MODEL_WIDTH]);
  if (kind == LW_SUM_CRC) {
    value <<= spare;
    while (bytes < end) {
      value ^= (uint32_t)*bytes++ << 24;
      value = value << 4 ^ table[value >> 28];
      value = value << 4 ^ table[value >> 28];
    }
    value >>= spare;
  } else {
    while (bytes < end) {
      value ^= *bytes++;
      value = value >> 4 ^ table[value & 15];
      value = value >> 4 ^ table[value & 15];
    }
  }
  return (model[LW_MODEL_FLIPPED] ? reflect(value, model[LW_MODEL_WIDTH]) : value) ^
         model[LW_MODEL_XOR_OUT];
}

void xs_limbwise_compute(txMachine *the) {
  const lwWord *model = lwWordsOf(the, lwProperty(the, mxThis, LW_KEY_MODEL), LW_MODEL_WORDS).data;
  lwSpan bytes = lwBytes(the, lwArg(the, 0), LW_READ);
  uint32_t value = model[LW_MODEL_INITIAL];
  if (mxArgc > 1) {
    bytes = lwRange(the, bytes, 1);
    if (!lwIsUndefined(lwArg(the, 3)))
      value = *lwOperand(the, lwArg(the, 3), (model[LW_MODEL_WIDTH] - 1) % 32 + 1, &value);
  }
  lwSetNarrow(mxResult, lwChecksum(model, bytes.data, bytes.length, value), 0);
}
