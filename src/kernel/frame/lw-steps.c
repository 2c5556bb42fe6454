// Running steps, in either direction. The twin of steps.ts.
#include "lw-read-field.h"
#include "lw-run.h"

// A base beyond 1 overflows within 64 products, and for the others only oddness matters.
LW_OUT_OF_LINE bool raise64(int64_t *result, int64_t base, int64_t power) {
  *result = 1;
  for (int64_t left = power < 64 ? power : 64 + (power & 1); left > 0; left--)
    if (__builtin_mul_overflow(*result, base, result))
      return false;
  return power >= 0;
}

LW_INLINE bool isSmall(int64_t value) { return value == (int32_t)value; }

// The divisor is neither 0 nor -1. Most operands need no call for 64-bit division.
LW_INLINE int64_t divide(int64_t left, int64_t right, bool wantsRemainder) {
  if (isSmall(left) && isSmall(right))
    return wantsRemainder ? (int32_t)left % (int32_t)right : (int32_t)left / (int32_t)right;
  return wantsRemainder ? left % right : left / right;
}

// Leaves a member's raw value in the run.
LW_OUT_OF_LINE uint32_t load(lwRun *run, uint32_t offset, uint32_t fault) {
  const lwFrameCall *call = &run->call;
  const lwWord *member = lwMemberAt(call, offset, 0);
  uint32_t base = lwBound(run, member, LW_BINDING_BASE);
  // Only a damaged program loads in encoding, where a frame that is being tried has no bytes.
  if (!call->frame && call->size)
    lwWrongThis(call->the);
  if (member[LW_MEMBER_FORM] == LW_FORM_SHORT) {
    uint32_t raw = 0;
    run->hasValue = lwReadShortRaw(&raw, call, member, base);
    run->value = member[LW_MEMBER_KIND] == LW_KIND_SIGNED ? (int32_t)raw : (int64_t)raw;
    return LW_FRAME_FAULT_NONE;
  }
  lwField field;
  lwFieldOf(&field, call->the, member);
  uint32_t raw[field.rawCount];
  lwOutcome outcome = lwReadRaw(raw, call, &field, base);
  if (outcome == LW_BAD_DIGIT)
    return member[LW_MEMBER_BAD_DIGIT];
  run->value = (int64_t)((uint64_t)raw[1] << 32 | raw[0]);
  run->hasValue = outcome == LW_READING;
  return run->hasValue && (run->value < 0) != (raw[2] != 0) ? fault : LW_FRAME_FAULT_NONE;
}

// Sets `*left` to the result. False where there is none.
LW_INLINE bool operate(int64_t *left, uint32_t action, int64_t right) {
  int64_t value = *left;
  switch (action) {
  case LW_ACTION_ADD:
    return !__builtin_add_overflow(value, right, left);
  case LW_ACTION_SUBTRACT:
    return !__builtin_sub_overflow(value, right, left);
  case LW_ACTION_MULTIPLY:
    return !__builtin_mul_overflow(value, right, left);
  case LW_ACTION_DIVIDE:
  case LW_ACTION_REMAINDER:
    // C leaves the lowest value over -1 undefined.
    if (right == -1)
      return !__builtin_sub_overflow(0, action == LW_ACTION_DIVIDE ? value : 0, left);
    if (right)
      *left = divide(value, right, action == LW_ACTION_REMAINDER);
    return right != 0;
  case LW_ACTION_POWER: {
    int64_t result;
    bool fits = raise64(&result, value, right);
    *left = result;
    return fits;
  }
  case LW_ACTION_AND:
    *left = value & right;
    return true;
  case LW_ACTION_OR:
    *left = value | right;
    return true;
  case LW_ACTION_XOR:
    *left = value ^ right;
    return true;
  case LW_ACTION_SHIFT_LEFT:
    if (isSmall(value) && (uint64_t)right < 31) {
      *left = (int64_t)(int32_t)value * (int32_t)(1u << (uint32_t)right);
      return true;
    }
    *left = (int64_t)((uint64_t)value << (right & 63));
    return (uint64_t)right < 64 && *left >> right == value;
  case LW_ACTION_SHIFT_RIGHT:
    // Most operands need no call for a 64-bit shift.
    if (isSmall(value) && (uint64_t)right < 32) {
      *left = (int32_t)value >> (uint32_t)right;
      return true;
    }
    *left = value >> (right & 63);
    return (uint64_t)right < 64;
  case LW_ACTION_SHIFT_RIGHT_UNSIGNED:
    *left = (int64_t)((uint64_t)value >> (right & 63));
    return (uint64_t)right < 64 && *left >= 0;
  case LW_ACTION_EQUAL:
    *left = value == right;
    return true;
  case LW_ACTION_NOT_EQUAL:
    *left = value != right;
    return true;
  case LW_ACTION_LESS:
    *left = value < right;
    return true;
  case LW_ACTION_LESS_OR_EQUAL:
    *left = value <= right;
    return true;
  case LW_ACTION_GREATER:
    *left = value > right;
    return true;
  case LW_ACTION_GREATER_OR_EQUAL:
    *left = value >= right;
    return true;
  case LW_ACTION_AT_LEAST:
    return value >= right;
  default:
    return value <= right;
  }
}

// One loop with the accumulator in registers, since a call would cost as much as a step does.
uint32_t lwRunSteps(lwRun *run, uint32_t steps) {
  if (!steps)
    return LW_FRAME_FAULT_NONE;
  uint32_t count;
  const lwWord *step = lwTableAt(run->call.the, run->call.program, steps, LW_STEP_WORDS, &count);
  const lwWord *end = step + count * LW_STEP_WORDS;
  int64_t *cells = run->cells, value = 0;
  bool *isSet = run->isSet;
  uint32_t cellCount = run->cellCount;
  bool hasValue = false;
  for (; step != end; step += LW_STEP_WORDS) {
    uint32_t code = step[LW_STEP_CODE], operand = step[LW_STEP_OPERAND];
    uint32_t action = code & LW_STEP_BITS_ACTION_MASK, source = code & LW_STEP_BITS_SOURCE_MASK;
    if (source != LW_SOURCE_PLAIN) {
      int64_t other = (int32_t)operand;
      if (source != LW_SOURCE_LITERAL) {
        if (operand >= cellCount)
          lwWrongThis(run->call.the);
        if (!isSet[operand]) {
          hasValue = false;
          continue;
        }
        other = cells[operand];
        if (source == LW_SOURCE_LEFT) {
          other = value;
          value = cells[operand];
        }
      }
      if (action == LW_ACTION_GET) {
        value = other;
        hasValue = true;
      } else if (hasValue && !operate(&value, action, other)) {
        bool divides = action == LW_ACTION_DIVIDE || action == LW_ACTION_REMAINDER;
        return (code >> LW_STEP_BITS_FAULT_SHIFT) + (divides && !other);
      }
      continue;
    }

    switch (action) {
    case LW_ACTION_PUT:
      if (operand >= cellCount)
        lwWrongThis(run->call.the);
      isSet[operand] = hasValue;
      cells[operand] = value;
      continue;
    case LW_ACTION_REQUIRE:
      if (hasValue && !value)
        return code >> LW_STEP_BITS_FAULT_SHIFT;
      continue;
    case LW_ACTION_REACH:
      if (!hasValue)
        continue;
      if ((uint64_t)value > run->limit || operand > run->limit - (uint32_t)value)
        return code >> LW_STEP_BITS_FAULT_SHIFT;
      if ((uint32_t)value + operand > run->extent)
        run->extent = (uint32_t)value + operand;
      continue;
    case LW_ACTION_GET_WIDE: {
      const lwWord *words = lwWordsAt(run->call.the, run->call.program, operand, 2);
      value = (int64_t)((uint64_t)words[1] << 32 | words[0]);
      hasValue = true;
      continue;
    }
    case LW_ACTION_EXTENT:
      value = run->extent;
      hasValue = true;
      continue;
    case LW_ACTION_REST:
      value = (uint32_t)value < run->limit ? run->limit - (uint32_t)value : 0;
      hasValue = true;
      continue;
    // Each of these breaks to skip.
    case LW_ACTION_SKIP:
      break;
    case LW_ACTION_SKIP_UNLESS_TRUE:
      if (hasValue && value)
        continue;
      break;
    case LW_ACTION_SKIP_TO_NOTHING:
      if (hasValue && value)
        continue;
      hasValue = false;
      break;
    case LW_ACTION_SKIP_UNLESS_ZERO:
      if (hasValue && !value)
        continue;
      break;
    case LW_ACTION_SKIP_IF_VALUE:
      if (!hasValue)
        continue;
      break;
    case LW_ACTION_SKIP_IF_NOTHING:
      if (hasValue)
        continue;
      break;
    default: {
      // These may run JS, which can move the program.
      ptrdiff_t at = step - run->call.program.data, left = end - step;
      uint32_t fault = code >> LW_STEP_BITS_FAULT_SHIFT;
      run->value = value;
      run->hasValue = hasValue;
      fault = action == LW_ACTION_LOAD ? load(run, operand, fault)
                                       : run->act(run, action, operand, fault);
      if (fault)
        return fault;
      value = run->value;
      hasValue = run->hasValue;
      step = run->call.program.data + at;
      end = step + left;
      continue;
    }
    }
    if (operand >= (uint32_t)(end - step) / LW_STEP_WORDS)
      lwWrongThis(run->call.the);
    step += operand * LW_STEP_WORDS;
  }
  run->value = value;
  run->hasValue = hasValue;
  return LW_FRAME_FAULT_NONE;
}

uint32_t lwStepItem(lwRun *run, uint32_t list, enum lwPart which, uint32_t position) {
  const lwWord *member = lwMemberAt(&run->call, list, LW_PART_WORDS);
  uint32_t stride = member[LW_PART_STRIDE];
  if (!run->partsLeft--)
    lwWrongThis(run->call.the);
  lwPutCell(run, member[LW_PART_ITEM_BASE], position, true);
  uint32_t fault = member[which] ? lwRunSteps(run, member[which]) : LW_FRAME_FAULT_NONE;
  if (stride)
    lwSetValue(run, position + stride);
  return fault;
}
