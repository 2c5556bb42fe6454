// Which of XS's functions the SDK's linker keeps, under its default `strip`, for the names that
// modules read.
import { read } from "../runner/project.js";

/** Kept in every application, or reached through the tables that the linker writes. */
const ALWAYS = `fxCloneMachine fxAwaitImport fxRunID gxOrdinaryBehavior gxArrayBehavior
  gxEnvironmentBehavior gxGlobalBehavior gxModuleBehavior gxStringBehavior gxTypedArrayBehavior
  fx_ArrayBuffer fx_Array_prototype_join fx_Array_prototype_toString fx_Array_prototype_values
  fx_ArrayIterator_prototype_next fx_Boolean_prototype_toString fx_Boolean_prototype_valueOf
  fx_Enumerator fx_Error_toString fx_Function_prototype_hasInstance fx_Function_prototype_toString
  fx_Number_prototype_toString fx_Number_prototype_valueOf fx_Object fx_Object_assign fx_Object_copy
  fx_Object_freeze fx_Object_isFrozen fx_Object_prototype_toString fx_Object_prototype_valueOf
  fx_RangeError fx_String_prototype_iterator fx_String_prototype_iterator_next
  fx_String_prototype_valueOf fx_Symbol_prototype_toPrimitive fx_Symbol_prototype_toString
  fx_Symbol_prototype_valueOf fx_SyntaxError fx_trace fx_TypedArray_prototype_join
  fx_TypedArray_prototype_values fxOrdinaryToPrimitive`;

/** The methods of these go, whatever their names, unless the class itself is named. */
const STRIPPED_WHOLE = `AsyncFromSyncIterator AsyncGenerator Atomics BigInt Compartment DataView Date
  FinalizationRegistry Generator JSON Map MapIterator Math Promise Proxy Reflect RegExp Set
  SetIterator SharedArrayBuffer WeakMap WeakRef WeakSet`;

const BIGINT_OPERATORS = "add and dec div exp inc lsl lsr mul neg not or rem sub xor";
const words = (text) => text.trim().split(/\s+/);

/** What a name brings besides the functions that bear it. */
const IMPLIED = {
  BigInt: [
    "fx_BigInt_prototype_toString",
    "fxBigIntCompare",
    "fxBigIntDecode",
    ...words(BIGINT_OPERATORS).map((name) => `fxBigInt_${name}`),
  ],
  Date: ["fx_Date_parse", "fx_Date_prototype_toString"],
  Generator: ["fxNewGeneratorInstance", "fxNewGeneratorFunctionInstance"],
  Map: ["fx_Map_prototype_entries", "fx_Map_prototype_set", "fx_MapIterator_prototype_next"],
  Promise: ["fx_Promise_prototype_then", "fxNewAsyncInstance", "fxRunAsync"],
  Proxy: ["gxProxyBehavior"],
  RegExp: ["fxInitializeRegExp", "fx_RegExp_prototype_exec", "fx_RegExp_prototype_get_flags"],
  Set: ["fx_Set_prototype_add", "fx_Set_prototype_values", "fx_SetIterator_prototype_next"],
  match: ["fxInitializeRegExp", "fx_RegExp_prototype_match", "fx_RegExp_prototype_exec"],
  search: ["fxInitializeRegExp", "fx_RegExp_prototype_search", "fx_RegExp_prototype_exec"],
  "#private": ["fxDefinePrivateProperty", "fxGetPrivateProperty", "fxSetPrivateProperty"],
};

const TYPED_ARRAY = /^(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array$/;

/** `{ name, callback }` for each built-in function, from the lines of XS that make them. */
function listBuiltIns(engine) {
  const lines = engine.sources.flatMap((path) => read(path).split("\n"));
  return lines.flatMap((line) => {
    const name = /mxID\(_(\w+?)_?\)/.exec(line)?.[1];
    const callbacks = name ? [...line.matchAll(/mxCallback\((fx_\w+)\)/g)] : [];
    return callbacks.map(([, callback]) => ({ name, callback }));
  });
}

/** The C names of what stays of XS in an application whose modules read `names`. */
export function keptOfEngine(engine, names) {
  function isKept({ name, callback }) {
    const owner = callback.split("_")[1];
    return names.has(name) && (names.has(owner) || !words(STRIPPED_WHOLE).includes(owner));
  }
  const named = listBuiltIns(engine).filter(isKept);
  const implied = Object.entries(IMPLIED).filter(([name]) => names.has(name));
  return [
    ...words(ALWAYS),
    ...named.map(({ callback }) => callback),
    ...implied.flatMap(([, functions]) => functions),
    ...([...names].some((name) => TYPED_ARRAY.test(name)) ? ["fx_TypedArray"] : []),
  ];
}
