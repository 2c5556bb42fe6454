import { Fault, isFault, unwrap } from "limbwise";

const fault = new Fault("Empty", "no text");

export default [
  {
    name: "limbwise/fault",
    subject: { isFault, unwrap },
    cases: { isFault: [() => isFault(fault), () => isFault(1)], unwrap: () => unwrap(1.5) },
  },
  { subject: fault, cases: { valueOf: () => fault.valueOf() }, allocating: ["toString"] },
];
