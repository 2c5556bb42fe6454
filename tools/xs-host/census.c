// Lists what preloaded modules cost: what the SDK's linker would put in flash, and their share of
// RAM. tools/size/census.js reads the lines.
#include "host.h"

static const char *nameOf(txMachine *the, const txSlot *slot) {
  txSlot *key = slot && slot->ID ? fxGetKey(the, slot->ID) : NULL;
  bool named = key && (key->kind == XS_KEY_KIND || key->kind == XS_KEY_X_KIND);
  return named ? key->value.key.string : "";
}

// Scopes and modules are never copied to RAM, and the SDK's linker gives them no pointer.
static bool isFixed(const txSlot *instance) {
  const txSlot *first = instance->next;
  return first && (first->flag & XS_INTERNAL_FLAG) &&
         (first->ID == XS_ENVIRONMENT_BEHAVIOR || first->kind == XS_MODULE_KIND);
}

// Whatever may be written after sealing has a pointer in RAM, for the copy that a write makes.
static void listWritable(txMachine *the, txSlot *slot) {
  if (slot->kind == XS_INSTANCE_KIND && slot->ID && !isFixed(slot)) {
    const txSlot *first = slot->next;
    bool isArray = first && first->kind == XS_ARRAY_KIND;
    printf("writable %d %s %s\n", slot->ID, isArray ? "array" : "object with",
           isArray ? "" : nameOf(the, first));
  }
  if (slot->kind == XS_MODULE_KIND)
    printf("loaded\n");
  const txSlot *variable = slot->kind == XS_CLOSURE_KIND ? slot->value.closure : NULL;
  if (variable && variable->ID && !(variable->flag & XS_DONT_SET_FLAG))
    printf("writable %d variable %s\n", variable->ID, nameOf(the, slot));
}

// Counts from the heap's own count of slots to the linker's.
static txInteger slotCount;

// The linker gives a function no `length` or `name`, and makes a C function a single slot.
static void countFunction(txSlot *code) {
  txSlot *home = code->next;
  bool isPlain = true;
  for (txSlot *property = home->next; property; property = property->next) {
    if (property->ID == mxID(_length) || property->ID == mxID(_name))
      slotCount--;
    else
      isPlain = false;
  }
  if (code->kind == XS_CALLBACK_KIND) {
    slotCount -= 3;
    return;
  }
  printf("function %p\n", (void *)code->value.code.address);
  if (isPlain) {
    slotCount--;
    printf("home %p/%p\n", (void *)home->value.home.object, (void *)home->value.home.module);
  }
}

// The linker writes these as C strings, of which the compiler keeps each once.
static void listData(const char *word, const void *data, size_t size) {
  uint32_t hash = 2166136261u; // FNV-1a
  for (size_t i = 0; i < size; i++)
    hash = (hash ^ ((const uint8_t *)data)[i]) * 16777619u;
  printf("%s %lx %d\n", word, (unsigned long)hash, (int)size);
}

static void listFlash(txMachine *the, txSlot *slot) {
  if (slot->kind == XS_INSTANCE_KIND && mxIsFunction(slot)) {
    countFunction(slot->next);
  } else if (slot->kind == XS_STRING_X_KIND) {
    listData("text", slot->value.string, strlen(slot->value.string));
  } else if (slot->kind == XS_KEY_X_KIND && slot->value.key.string) {
    listData("key", slot->value.key.string, strlen(slot->value.key.string));
  } else if (slot->kind == XS_ARRAY_BUFFER_KIND && slot->value.arrayBuffer.address) {
    listData("text", slot->value.arrayBuffer.address, (size_t)slot->next->value.bufferInfo.length);
  } else if (slot->kind == XS_ARRAY_KIND && slot->value.array.address) {
    txIndex count = fxGetIndexSize(the, slot);
    slotCount += (txInteger)count + 1;
    for (txIndex i = 0; i < count; i++)
      listFlash(the, slot->value.array.address + i);
  }
}

static bool isCallOfNothing(const txU1 *code) {
  return code[0] == XS_CODE_CALL && code[1] == XS_CODE_RUN_1 && code[2] == 0;
}

// What an instruction needs of the engine beyond its core, by the name of a built-in.
static const char *featureOf(txMachine *the, const txU1 *code) {
  txID id;
  switch (*code) {
  case XS_CODE_GET_PROPERTY:
  case XS_CODE_GET_SUPER:
  case XS_CODE_GET_THIS_VARIABLE:
  case XS_CODE_GET_VARIABLE:
    memcpy(&id, code + 1, sizeof id);
    if (id == mxID(_fill) && isCallOfNothing(code + 1 + sizeof id))
      return NULL; // XS 13.3 writes this for each array literal, and the SDK's XS does not
    return id < XS_ID_COUNT ? fxGetKeyName(the, id) : NULL;
  case XS_CODE_ARRAY:
    return "Array";
  case XS_CODE_BIGINT_1:
  case XS_CODE_BIGINT_2:
    return "BigInt";
  case XS_CODE_REGEXP:
    return "RegExp";
  case XS_CODE_ASYNC_FUNCTION:
    return "Promise";
  case XS_CODE_GENERATOR_FUNCTION:
    return "Generator";
  case XS_CODE_NEW_PRIVATE_1:
  case XS_CODE_NEW_PRIVATE_2:
    return "#private";
  default:
    return NULL;
  }
}

static void listCode(txMachine *the, const hostModule *module) {
  const txU1 *p = (txU1 *)module->script->codeBuffer, *end = p + module->script->codeSize;
  printf("code %s\n", module->name);
  for (const txU1 *next; p < end; p = next) {
    next = p + hostInstructionSize(p);
    const char *feature = featureOf(the, p);
    if (feature)
      printf("uses %s\n", feature);
    if (*p == XS_CODE_CODE_ARCHIVE_1 || *p == XS_CODE_CODE_ARCHIVE_2 ||
        *p == XS_CODE_CODE_ARCHIVE_4) {
      uint32_t size = 0;
      memcpy(&size, p + 1, (size_t)(next - p - 1));
      printf("body %p %d\n", (void *)next, (int)size);
    }
  }
}

void hostCensus(txMachine *rom, txCreation *creation) {
  slotCount = rom->currentHeapCount;
  hostEachSlot(rom, listFlash);
  printf("slots %d\n", (int)slotCount);
  for (hostModule *module = hostModules; module; module = module->next)
    listCode(rom, module);
  hostEachSlot(rom, listWritable);
  txMachine *device = fxCloneMachine(creation, rom, "device", NULL);
  if (!device)
    hostFail("cannot start XS");
  printf("heap %d\n", (int)hostHeapBytes(device));
}
