// What the parts of the last stage share.
import type { Agenda } from "../agenda.js";
import type { ItemsSite, MemberPlan } from "../lower/graph.js";
import { type Assembler, createPiece, type Piece } from "./assembler.js";
import type { Schedule } from "./schedule.js";

export interface Emitter {
  readonly assembler: Assembler;
  readonly agenda: Agenda;
  /** Whether the program is to encode too. */
  readonly encodes: boolean;
  /** These are left out for a frame of one shape. */
  readonly decoding?: Schedule;
  readonly encoding?: Schedule;
  readonly covered: readonly MemberPlan[];
  readonly entries: Entry[];
  /** The steps for a frame's size and those for its fields may search the same items. */
  readonly items: Map<ItemsSite, Piece>;
}

/** A member, whose piece can be pointed at before it has its words. */
export interface Entry {
  readonly member: MemberPlan;
  readonly piece: Piece;
  /** The index of each name that leads to it from the record or the item that holds it. */
  path: number[];
}

export function entryOf({ entries }: Emitter, member: MemberPlan): Entry {
  let index = entries.length - 1;
  while (index >= 0 && entries[index].member !== member) index--;
  return entries[index < 0 ? entries.push({ member, piece: createPiece(), path: [] }) - 1 : index];
}
