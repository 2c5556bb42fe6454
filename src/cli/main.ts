#!/usr/bin/env node
// The limbwise command.
import { readFileSync } from "node:fs";
import { convert } from "./convert.js";
import { decode } from "./decode.js";
import { encode } from "./encode.js";
import { BadInput, ClosedPipe, Status, unknown, WrongCall } from "./errors.js";
import { explain } from "./explain.js";
import { COMMAND_HELP, HELP } from "./help.js";
import { inspect } from "./inspect.js";
import { list } from "./list.js";
import { flush, print, tell } from "./terminal.js";

type Command = (args: readonly string[]) => Status | Promise<Status>;

const COMMANDS = new Map<string, Command>(
  Object.entries({ decode, inspect, explain, encode, convert, list }),
);

function version(): string {
  return JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version;
}

async function run(args: readonly string[]): Promise<Status> {
  const [name, ...rest] = args;
  const has = (...flags: string[]) => flags.some((flag) => args.includes(flag));
  if (name === undefined) {
    HELP.split("\n").forEach(tell);
    return Status.WrongCall;
  }
  if (has("--help", "-h") || name === "help") {
    const topic = args.find((arg) => COMMANDS.has(arg));
    print(topic ? COMMAND_HELP[topic] : HELP);
  } else if (has("--version", "-v", "-V")) print(version());
  else {
    const command = COMMANDS.get(name);
    if (!command) throw new WrongCall(unknown("command", name, [...COMMANDS.keys()]));
    return command(rest);
  }
  return Status.Done;
}

async function main(): Promise<Status> {
  try {
    const status = await run(process.argv.slice(2));
    flush();
    return status;
  } catch (error) {
    if (error instanceof ClosedPipe) return Status.Done;
    // A port that is unplugged, or a disk that is full.
    const isSystem = error instanceof Error && "syscall" in error;
    if (!(error instanceof WrongCall || error instanceof BadInput || isSystem)) throw error;
    tell(`limbwise: ${error.message}`);
    return error instanceof WrongCall ? Status.WrongCall : Status.BadInput;
  }
}

process.exitCode = await main();
