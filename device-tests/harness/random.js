/** A seeded generator (a Weyl sequence, mixed) that gives the same numbers on every target. */
export function createRandom(seed) {
  let state = seed | 0;

  function u32() {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return (mixed ^ (mixed >>> 16)) >>> 0;
  }

  /** An integer from 0 up to `limit`, which is at most 2 ** 32. */
  function below(limit) {
    return u32() % limit;
  }

  function pick(list) {
    return list[below(list.length)];
  }

  function bytes(length) {
    const result = new Uint8Array(length);
    for (let i = 0; i < length; i++) result[i] = u32();
    return result;
  }

  return { u32, below, pick, bytes };
}
