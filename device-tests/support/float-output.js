export function textOf(bytes, end = bytes.length) {
  let text = "";
  for (let i = 0; i < end; i++) text += String.fromCharCode(bytes[i]);
  return text;
}

const buffer = new Uint8Array(1500);

/** What a formatting method writes for these arguments. */
export function written(type, method, value, places) {
  return textOf(buffer, type[method](buffer, 0, value, places));
}
