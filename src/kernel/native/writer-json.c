// Strings, values and records as JSON, the twin of portable/writer-json.ts.
#include "float-text.h"
#include "writer.h"

static void putWord(lwPiece *piece, const char *word) {
  while (*word)
    lwPut(piece, (uint8_t)*word++);
}

static void emitString(lwPiece *piece) {
  lwPut(piece, '"');
  for (lwSpan text = piece->text; text.length;) {
    uint32_t code = lwNextChar(&text, piece->isString);
    if (code < ' ' || code == '"' || code == '\\')
      lwPut(piece, '\\');
    if (code - '\b' < 6 && code != '\v') {
      code = (uint8_t) "btn fr"[code - '\b'];
    } else if (code < ' ') {
      putWord(piece, code < 16 ? "u000" : "u001");
      code = (uint8_t) "0123456789abcdef"[code & 15];
    }
    lwPutChar(piece, code);
  }
  lwPut(piece, '"');
}

static void putInteger(lwPiece *piece, txSlot *value, txSlot *type) {
  txMachine *the = piece->the;
  mxPushSlot(mxThis);
  mxDub();
  mxGetID(xsID__formatInteger);
  mxCall();
  mxPushSlot(value);
  mxPushSlot(type);
  mxRunCount(2);
  lwRefresh(piece);
  lwSpan digits = lwBytes(the, lwProperty(the, mxThis, xsID__digits), LW_READ);
  int32_t end = lwInteger(the, the->stack, 0, (int32_t)digits.length);
  mxPop();
  for (int32_t i = 0; i < end; i++)
    lwPut(piece, digits.data[i]);
}

static void putValue(lwPiece *piece, const txSlot *value, const txSlot *type) {
  txMachine *the = piece->the;
  uint32_t code = lwIsUndefined(type) ? LW_FLOAT | 64 : lwCodeOf(the, type);
  if (lwIsUndefined(value) || value->kind == XS_NULL_KIND)
    return putWord(piece, "null");
  if (value->kind == XS_BOOLEAN_KIND)
    return putWord(piece, value->value.boolean ? "true" : "false");
  if (!(code & LW_FLOAT))
    return putInteger(piece, (txSlot *)value, (txSlot *)type);
  uint8_t text[LW_MAX_JSON_LENGTH + 1];
  lwSpan room = {text, LW_MAX_JSON_LENGTH};
  text[lwFormatFloat(room, lwNumber(the, value), code & LW_BITS, LW_JSON, LW_SHORTEST)] = 0;
  putWord(piece, (const char *)text);
}

static void emitValue(lwPiece *piece) {
  putValue(piece, lwArg(piece->the, 0), lwArg(piece->the, 1));
}

static txSlot *pushProperty(txMachine *the, const txSlot *object, txID id) {
  mxPushSlot((txSlot *)object);
  mxGetID(id);
  return the->stack;
}

static void emitRecord(lwPiece *piece) {
  txMachine *the = piece->the;
  txSlot *record = (txSlot *)lwArg(the, 0);
  txSlot *fields = pushProperty(the, lwArg(the, 1), xsID_fields);
  uint32_t count = lwOffset(the, pushProperty(the, fields, xsID_length));
  lwRefresh(piece);
  lwPut(piece, '{');
  for (uint32_t i = 0; i < count; i++) {
    mxPushSlot(fields);
    mxGetIndex(i);
    txSlot *field = the->stack, *name = pushProperty(the, field, xsID_name);
    txSlot *type = pushProperty(the, field, xsID_numberType);
    if (!lwIsString(name) || !mxIsReference(record))
      lwTypeError(the, "expected a record and its layout");
    mxPushSlot(record);
    mxPushSlot(name);
    mxGetAt();
    if (lwIsUndefined(the->stack)) {
      mxPushSlot(record);
      mxPushSlot(name);
      if (!fxHasAt(the))
        lwTypeError(the, "expected a record and its layout");
    }
    lwRefresh(piece);
    if (i)
      lwPut(piece, ',');
    lwTakeText(the, piece, name, LW_WHOLE);
    emitString(piece);
    lwPut(piece, ':');
    putValue(piece, type - 1, type);
    the->stack = field + 1;
  }
  lwPut(piece, '}');
  the->stack = fields + 1;
}

void xs_limbwise_jsonString(txMachine *the) {
  lwPiece piece;
  lwTakeText(the, &piece, lwArg(the, 0), 1);
  lwAppend(the, &piece, emitString);
}

void xs_limbwise_jsonValue(txMachine *the) {
  lwPiece piece;
  piece.isString = true; // there are no bytes to move
  lwAppend(the, &piece, emitValue);
}

void xs_limbwise_jsonRecord(txMachine *the) {
  lwPiece piece;
  piece.isString = true;
  lwAppend(the, &piece, emitRecord);
}
