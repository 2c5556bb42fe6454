// The no-allocation calls that have no row, each with its reason. A test holds this to the surface.
export default {
  isFault: "it is one `instanceof`, which is also what a peer would be",
  "Fault.valueOf": "it returns a constant, and only an unchecked Fault reaches it",
  "DecimalType.maxTextLength": "it returns a constant",
  "FrameReader.end": "it is called once a stream",
  "FrameReader.reset": "it is called once a stream",
};
