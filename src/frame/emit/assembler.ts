// Collects a program in pieces that point at each other, and its Faults and names.
import { malformed } from "../../base/spec.js";
import { Cells } from "../../kernel/frame/steps-contract.js";
import type { FaultPlan } from "../lower/graph.js";

/** A number, or a piece whose offset it will be. */
export type Word = number | Piece;

export interface Piece {
  words: readonly Word[];
  offset: number;
}

export function createPiece(words: readonly Word[] = []): Piece {
  return { words, offset: -1 };
}

/** Room for a long piece. A list that grows leaves XS with a block of heap for each size that it had. */
export function createWords(count: number): Word[] {
  return Array(count).fill(0);
}

export class Assembler {
  readonly pieces: Piece[] = [];
  readonly faults: (FaultPlan | undefined)[] = [undefined];
  readonly names: string[] = [];
  /** What has been added already, by a text that stands for it. */
  readonly #shared = new Map<string, Piece>();
  readonly #faultIndexes = new Map<string, number>();
  readonly #nameIndexes = new Map<string, number>();
  readonly #cells = new Map<unknown, number>();

  /** Puts a piece after the last. */
  add(piece: Piece): Piece {
    this.pieces.push(piece);
    piece.offset = 0;
    return piece;
  }

  /** A piece with these words, which equal ones share. */
  share(words: readonly number[]): Piece {
    const key = words.map((word) => word | 0).join();
    const piece = this.#shared.get(key) ?? this.add(createPiece(words));
    this.#shared.set(key, piece);
    return piece;
  }

  /** The index of the first of these Faults, which follow each other. With none, 0. */
  fault(...faults: FaultPlan[]): number {
    if (!faults.length) return 0;
    const key = faults.join("\n");
    const index = this.#faultIndexes.get(key) ?? this.faults.push(...faults) - faults.length;
    this.#faultIndexes.set(key, index);
    return index;
  }

  name(name: string): number {
    const index = this.#nameIndexes.get(name) ?? this.names.push(name) - 1;
    this.#nameIndexes.set(name, index);
    return index;
  }

  /** The index of a cell, or of a temporary by its number. The first that is asked for is `Cells.Size`. */
  cell(key: unknown): number {
    const index = this.#cells.get(key) ?? this.cellCount();
    if (index >= Cells.Max) malformed("layout", `needs over ${Cells.Max} working values`);
    this.#cells.set(key, index);
    return index;
  }

  cellCount(): number {
    return Cells.Size + this.#cells.size;
  }
}

export function assemble(pieces: readonly Piece[]): Int32Array {
  let length = 0;
  pieces.forEach((piece) => {
    piece.offset = length;
    length += piece.words.length;
  });
  const program = new Int32Array(length);
  pieces.forEach(({ words, offset }) =>
    words.forEach((word, i) => {
      program[offset + i] = typeof word === "number" ? word : word.offset;
    }),
  );
  return program;
}
