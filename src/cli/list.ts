// limbwise list
import { isFault } from "limbwise";
import type { Device } from "limbwise/sensors";
import { catalogue } from "limbwise/sensors/catalogue";
import { parseArguments } from "./arguments.js";
import { Status } from "./errors.js";
import { printTable } from "./terminal.js";

function flagsOf(device: Device): string[] {
  const { calibration, settings } = device;
  const messages = calibration ? {} : device.createMessages();
  const names = isFault(messages) ? [] : Object.keys(messages);
  return [
    ...(names.length > 1 ? [`--message ${names.join("|")}`] : []),
    ...Object.entries(settings).map(
      ([name, value]) => `--set ${name}=${value === "" ? "…" : value}`,
    ),
    ...(calibration ? [`--calibration <${calibration.size} bytes>`] : []),
  ];
}

export function list(args: readonly string[]): Status {
  parseArguments(args, {}, 0);
  const rows = catalogue.flatMap((device) => [
    [device.name, device.title],
    ...flagsOf(device).map((flag) => ["", `  ${flag}`]),
  ]);
  printTable(["device", "what it is, and its flags"], rows);
  return Status.Done;
}
