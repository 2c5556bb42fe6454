// Walks values to find the calls that they offer, and tells which of those the tables leave out.

const BUILT_IN = [Object.prototype, Function.prototype, Array.prototype, Error.prototype];
const PLUMBING = ["constructor", "prototype", "caller", "arguments"];

function isWalkable(value) {
  return Object(value) === value && !ArrayBuffer.isView(value) && !(value instanceof ArrayBuffer);
}

function isClass(name, value) {
  return typeof value === "function" && /^[A-Z]/.test(name) && "prototype" in value;
}

/** Maps each public name of `object`, inherited ones too, to `{ owner, value, isCall }`. */
function membersOf(object) {
  const members = new Map();
  for (let owner = object; owner; owner = Object.getPrototypeOf(owner)) {
    if (BUILT_IN.includes(owner)) break;
    for (const key of Reflect.ownKeys(owner)) {
      const name = String(key);
      if (name.startsWith("_") || PLUMBING.includes(name) || members.has(name)) continue;
      const { value, get, set } = Object.getOwnPropertyDescriptor(owner, key);
      members.set(name, { owner, value, isCall: typeof (value ?? get ?? set) === "function" });
    }
  }
  return members;
}

function namesIn({ cases = {}, allocating = [] }) {
  return [...Object.keys(cases), ...allocating];
}

/** The names that an entry lists, but that are no calls of its subject. */
export function staleNames(entry) {
  const members = membersOf(entry.subject);
  return namesIn(entry).filter((name) => !members.get(name)?.isCall);
}

/** The paths of the calls, reachable from `entries` or from a subject, that no table lists. */
export function unlistedCalls(tables, entries) {
  // A method is known by the object that holds it, as one function may serve several families.
  const listed = new Map();
  const listedFunctions = new Set();
  function list(owner, name) {
    if (!listed.has(owner)) listed.set(owner, new Set());
    return !listed.get(owner).has(name) && listed.get(owner).add(name);
  }
  for (const entry of tables) {
    const members = membersOf(entry.subject);
    for (const name of namesIn(entry)) {
      list(members.get(name)?.owner, name);
      listedFunctions.add(members.get(name)?.value);
    }
  }

  const unlisted = [];
  const seen = new Set();
  // A queue, since recursion as deep as the catalogue would overflow a device's stack.
  const queue = [];
  function walk(object, path) {
    if (!isWalkable(object) || seen.has(object)) return;
    seen.add(object);
    queue.push([object, path]);
  }
  function visit(object, path) {
    const isModule = object[Symbol.toStringTag] === "Module";
    for (const [name, { owner, value, isCall }] of membersOf(object)) {
      if (isClass(name, value)) walk(value.prototype, `${path}.${name}.prototype`);
      else if (isCall && (isModule ? !listedFunctions.has(value) : list(owner, name))) {
        unlisted.push(`${path}.${name}`);
        listedFunctions.add(value);
      }
      walk(value, `${path}.${name}`);
    }
  }
  for (const [name, entry] of Object.entries(entries)) walk(entry, name);
  for (const entry of tables) walk(entry.subject, labelOf(entry));
  for (const [object, path] of queue) visit(object, path);
  return unlisted;
}

/** The calls that return a kind of object of which no table has a subject. */
export function unlistedShapes(tables, shapes) {
  return shapes
    .filter(({ methods }) => !tables.some(({ subject }) => methods.every((key) => key in subject)))
    .map(({ from }) => from);
}

export function labelOf({ name, subject }) {
  if (name) return name;
  if (subject.BITS) return `a ${subject.BITS}-bit type`;
  const className = subject.constructor?.name;
  return className && className !== "Object" ? `a ${className}` : "a subject";
}
