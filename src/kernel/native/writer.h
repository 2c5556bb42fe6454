// What the writer's files share.
#ifndef LIMBWISE_WRITER_H
#define LIMBWISE_WRITER_H

#include "kernel.h"

// As `Pad`, `PadFlag` and `Written` in shared/format.ts.
enum { PAD_WIDTH, PAD_FLAGS, PAD_ALIGN, PAD_FILL, PAD_SEPARATOR, PAD_MARK, PAD_PREFIX, PAD_GROUP };
enum { PAD_SIZE = PAD_GROUP + 1 };
enum { PAD_PLUS = 1, PAD_ALTERNATE = 2, PAD_ZEROS = 4, PAD_UPPER = 8 };
enum { WRITTEN_POSITION, WRITTEN_FULL, WRITTEN_SIZE };

// One piece of output. `at` counts on past `out.length`, where nothing is written.
typedef struct {
  txMachine *the;
  lwSpan out;
  uint32_t at;
  bool isDraft, isString;
  lwSpan text;
  const uint32_t *plan;
} lwPiece;

// Appends what `emit` puts to the writer that is `this`, or nothing, and sets the result. It may
// call `emit` twice.
void lwAppend(txMachine *the, lwPiece *piece, void (*emit)(lwPiece *));

// Finds the writer's bytes again, after JS has run.
void lwRefresh(lwPiece *piece);

// Takes the string or bytes in `slot`, as `lwText` does.
void lwTakeText(txMachine *the, lwPiece *piece, const txSlot *slot, int index);

void lwPut(lwPiece *piece, uint32_t byte);
void lwPutChar(lwPiece *piece, uint32_t code);

// Passes the first character of `text`. What is malformed comes as U+FFFD.
uint32_t lwNextChar(lwSpan *text, bool isString);

#endif
