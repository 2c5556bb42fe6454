// Puts cells in an order in which each comes after what it depends on.
import { Action, Source } from "../../kernel/frame/steps-contract.js";
import { copiedBy } from "../lower/code.js";
import {
  type Block,
  blockIn,
  type Cell,
  type Code,
  type Direction,
  type Instruction,
} from "../lower/graph.js";

/** The steps of each block, in one direction. */
export class Schedule {
  readonly #steps = new Map<Block, Instruction[]>();
  /** False while a cell waits for what it depends on. */
  readonly #isDone = new Map<Cell, boolean>();
  /** For each cell that was dropped, the one that it would have been a copy of. */
  readonly #originals = new Map<Cell, Cell>();

  /**
   * `onCircle` is given the parts that depend on each other, and throws. `canDrop` tells whether a cell
   * that only copies another may give way to it.
   */
  constructor(
    readonly direction: Direction,
    readonly onCircle: (members: string) => never,
    readonly canDrop?: (cell: Cell) => boolean,
  ) {}

  originalOf(cell: Cell): Cell {
    return this.#originals.get(cell) ?? cell;
  }

  /** The steps of `code`, which read the original of each cell that was dropped. */
  resolve(code: Code | undefined): Instruction[] {
    return (code?.steps ?? []).map((step) => {
      const cell = step.cell && this.#originals.get(step.cell);
      return cell ? { ...step, cell } : step;
    });
  }

  has(cell: Cell | undefined): boolean {
    return !!cell && this.#isDone.has(cell);
  }

  /** A block's steps, which are then forgotten to spare the heap. */
  take(block: Block): Instruction[] {
    const steps = this.stepsOf(block);
    this.#steps.delete(block);
    return steps;
  }

  private stepsOf(block: Block): Instruction[] {
    const steps = this.#steps.get(block) ?? [];
    this.#steps.set(block, steps);
    return steps;
  }

  /** No `#` method, since XS 13.3 would keep the last schedule alive through it. */
  private append(cell: Cell, code: Code): void {
    if (!code.steps.length || (cell.body && !this.stepsOf(cell.body).length)) return;
    const copied = copiedBy(code);
    if (copied?.block === cell.block && cell.isKept && this.canDrop?.(cell)) {
      this.#originals.set(cell, this.originalOf(copied));
      return;
    }
    const steps = this.stepsOf(blockIn(cell.block, this.direction));
    const added = this.resolve(code);
    const last = steps[steps.length - 1];
    const first = added[0];
    // The accumulator still holds the cell that was just set.
    const isHeld =
      last?.action === Action.Put && first.action === Action.Get && first.cell === last.cell;
    added.slice(isHeld ? 1 : 0).forEach((step) => steps.push(step));
    if (cell.isKept) steps.push({ action: Action.Put, source: Source.Plain, cell });
  }

  /** With a list in place of recursion, since one place can depend on hundreds before it. */
  add(root: Cell): void {
    const path: { cell: Cell; code: Code; waiting: Cell[] }[] = [];
    for (let next: Cell | undefined = root; next || path.length;) {
      if (next && this.#isDone.get(next) === false) {
        const circle = path
          .slice(path.findIndex(({ cell }) => cell === next))
          .map(({ cell }) => cell.where);
        this.onCircle(circle.filter((where, i) => circle.indexOf(where) === i).join(", "));
      }
      if (next && !this.#isDone.has(next)) {
        const code = next.define(this.direction);
        const waiting = code.needs.slice();
        code.steps.forEach(({ cell }) => cell && waiting.push(cell));
        this.#isDone.set(next, false);
        path.push({ cell: next, code, waiting: waiting.reverse() });
      }
      const top = path[path.length - 1];
      next = top?.waiting.pop();
      if (next || !top) continue;
      this.append(top.cell, top.code);
      this.#isDone.set(top.cell, true);
      path.pop();
    }
  }

  addAll(roots: readonly Cell[]): this {
    for (let i = 0; i < roots.length; i++) this.add(roots[i]);
    return this;
  }
}
