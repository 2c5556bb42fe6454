// Appending to a writer, all or nothing. The twin of portable/writer-output.ts and writer-text.ts.
#include "writer.h"

// A piece up to this size is made once, on the stack. A longer one is measured, then made again.
enum { DRAFT_SIZE = 320, REPLACEMENT = 0xfffd };

static lwSpan bytesOf(txMachine *the) {
  return lwBytes(the, lwProperty(the, mxThis, xsID__bytes), LW_WRITE);
}

void lwRefresh(lwPiece *piece) {
  if (!piece->isDraft)
    piece->out = bytesOf(piece->the);
}

void lwAppend(txMachine *the, lwPiece *piece, void (*emit)(lwPiece *)) {
  uint8_t draft[DRAFT_SIZE];
  piece->the = the;
  piece->out = (lwSpan){draft, DRAFT_SIZE};
  piece->at = 0;
  for (piece->isDraft = true;; piece->isDraft = false) {
    emit(piece);
    uint32_t *state = lwLimbs(the, lwProperty(the, mxThis, xsID__state), WRITTEN_SIZE, LW_WRITE);
    lwSpan bytes = bytesOf(the);
    uint32_t start = piece->isDraft ? state[WRITTEN_POSITION] : 0, size = piece->at;
    if (state[WRITTEN_FULL] || start > bytes.length || size > bytes.length - start) {
      state[WRITTEN_FULL] = true;
      return lwFail(the, LW_NO_SPACE);
    }
    if (!piece->isDraft || size <= DRAFT_SIZE) {
      memcpy(bytes.data + start, draft, piece->isDraft ? size : 0);
      state[WRITTEN_POSITION] = start + size;
      return lwSetInteger(mxResult, (int32_t)(start + size));
    }
    // Bytes may lie where they are going. They never shrink, so from the far end they stay ahead.
    lwSpan *text = &piece->text;
    if (!piece->isString)
      text->data = memmove(bytes.data + start + size - text->length, text->data, text->length);
    piece->out = bytes;
    piece->at = start;
  }
}

void lwTakeText(txMachine *the, lwPiece *piece, const txSlot *slot, int index) {
  piece->text = lwText(the, slot, index);
  piece->isString = lwIsString(slot);
}

void lwPut(lwPiece *piece, uint32_t byte) {
  uint32_t at = piece->at;
  piece->at += (int32_t)at >= 0; // stops beyond any buffer, rather than wrap
  if (at < piece->out.length)
    piece->out.data[at] = (uint8_t)byte;
}

void lwPutChar(lwPiece *piece, uint32_t code) {
  if (code < 0x80)
    return lwPut(piece, code);
  int more = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  lwPut(piece, 0xff80 >> more | code >> 6 * more);
  while (more--)
    lwPut(piece, 0x80 | (code >> 6 * more & 0x3f));
}

uint32_t lwNextChar(lwSpan *text, bool isString) {
  const uint8_t *at = text->data;
  uint32_t code = *at, size = 1;
  if (code > 0x7f) {
    uint32_t wanted = code < 0xc0 || code > 0xf7 ? 0 : code < 0xe0 ? 2 : code < 0xf0 ? 3 : 4;
    code &= 0x7f >> wanted;
    for (; size < wanted && size < text->length && at[size] >> 6 == 2; size++)
      code = code << 6 | (at[size] & 0x3f);
    bool isSurrogate = code >> 11 == 0x1b;
    if (isString) {
      // XS spells NUL in two bytes, and may keep a surrogate pair as two characters.
      if (code >> 10 == 0x36 && text->length >= 6 && at[3] == 0xed && at[4] >= 0xb0) {
        code = 0x10000 + ((code & 0x3ff) << 10 | (at[4] & 0xfu) << 6 | (at[5] & 0x3f));
        size = 6;
      } else if (isSurrogate) {
        code = REPLACEMENT;
      }
    } else if (size != wanted || isSurrogate || code > 0x10ffff ||
               code < (size == 2 ? 0x80 : 1u << (5 * size - 4))) {
      code = REPLACEMENT;
      size = 1;
    }
  }
  text->data += size;
  text->length -= size;
  return code;
}

static void emitChars(lwPiece *piece) {
  for (lwSpan text = piece->text; text.length;)
    lwPutChar(piece, lwNextChar(&text, piece->isString));
}

static void emitVerbatim(lwPiece *piece) {
  for (uint32_t i = 0; i < piece->text.length; i++)
    lwPut(piece, piece->text.data[i]);
}

void xs_limbwise_writeText(txMachine *the) {
  lwPiece piece;
  lwTakeText(the, &piece, lwArg(the, 0), 1);
  lwAppend(the, &piece, piece.isString ? emitChars : emitVerbatim);
}

void xs_limbwise_writeByte(txMachine *the) {
  uint8_t byte = (uint8_t)lwInteger(the, lwArg(the, 0), 0, 255);
  lwPiece piece;
  piece.text = (lwSpan){&byte, 1};
  lwAppend(the, &piece, emitVerbatim);
}

// Puts the fill that goes before `count` characters, and returns how much goes after them.
static uint32_t putFill(lwPiece *piece, uint32_t count, uint32_t align) {
  uint32_t width = piece->plan[PAD_WIDTH] & 0xffff, spare = width > count ? width - count : 0;
  uint32_t before = spare * ((align - 1) % 3) / 2;
  for (uint32_t i = 0; i < before; i++)
    lwPutChar(piece, piece->plan[PAD_FILL]);
  return spare - before;
}

static void emitPaddedText(lwPiece *piece) {
  uint32_t count = 0, align = piece->plan[PAD_ALIGN];
  for (lwSpan text = piece->text; text.length; count++)
    lwNextChar(&text, piece->isString);
  uint32_t after = putFill(piece, count, align ? align : 1);
  emitChars(piece);
  while (after--)
    lwPutChar(piece, piece->plan[PAD_FILL]);
}

void xs_limbwise_padText(txMachine *the) {
  lwPiece piece;
  piece.plan = lwLimbs(the, lwArg(the, 0), PAD_SIZE, LW_READ);
  lwTakeText(the, &piece, lwArg(the, 1), LW_WHOLE);
  lwSpan rest = piece.text;
  for (int32_t limit = lwInteger(the, lwArg(the, 2), -1, 0xffff); limit && rest.length; limit--)
    lwNextChar(&rest, piece.isString);
  piece.text.length -= rest.length;
  lwAppend(the, &piece, emitPaddedText);
}

static void emitPaddedNumber(lwPiece *piece) {
  const uint32_t *plan = piece->plan;
  const uint8_t *at = piece->text.data, *end = at + piece->text.length;
  uint32_t flags = plan[PAD_FLAGS], group = plan[PAD_GROUP], align = plan[PAD_ALIGN];
  uint32_t sign = at < end && *at == '-' ? *at++ : flags & PAD_PLUS ? '+' : 0;
  if (at < end && (*at == 'i' || *at == 'N')) {
    flags &= PAD_ZEROS;
    group = 0;
    sign = *at == 'N' ? 0 : sign;
  }
  uint32_t whole = 0;
  while (at + whole < end && at[whole] != '.' && (at[whole] != 'e' || plan[PAD_PREFIX]))
    whole++;

  uint32_t others = (sign != 0) + (flags & PAD_ALTERNATE) + (uint32_t)(end - at) - whole;
  uint32_t digits = whole, count;
  while ((count = others + digits + (group && digits ? (digits - 1) / group : 0)) <
         (flags & PAD_ZEROS ? plan[PAD_WIDTH] & 0xffff : 0))
    digits++;

  uint32_t after = putFill(piece, count, align ? align : 3);
  if (sign)
    lwPut(piece, sign);
  if (flags & PAD_ALTERNATE) {
    lwPut(piece, '0');
    lwPut(piece, plan[PAD_PREFIX]);
  }
  while (digits > whole || at < end) {
    uint32_t code = digits > whole ? '0' : *at++;
    code -= flags & PAD_UPPER && code >= 'a' ? 32 : 0;
    lwPutChar(piece, code == '.' ? plan[PAD_MARK] : code);
    if (digits && --digits && group && digits % group == 0)
      lwPutChar(piece, plan[PAD_SEPARATOR]);
  }
  while (after--)
    lwPutChar(piece, plan[PAD_FILL]);
}

void xs_limbwise_padNumber(txMachine *the) {
  lwPiece piece;
  piece.plan = lwLimbs(the, lwArg(the, 0), PAD_SIZE, LW_READ);
  piece.text = lwRange(the, lwBytes(the, lwArg(the, 1), LW_READ), 2);
  piece.isString = true; // the digits are the writer's own, so they need no moving
  lwAppend(the, &piece, emitPaddedNumber);
}
