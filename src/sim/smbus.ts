import { I2C } from "./i2c.js";
import { type ByteBuffer, bytesOf } from "./io.js";

/** ECMA-419's SMBus: I2C by registers. Words are little-endian unless `bigEndian` is true. */
export class SMBus extends I2C {
  // By length, as a view cannot be cut for free.
  readonly #messages = [0, 1, 2, 3].map((length) => new Uint8Array(length));

  /** The byte in `register`. No allocation. */
  readUint8(register: number): number {
    const bytes = this.#messages[1];
    this.readBuffer(register, bytes);
    return bytes[0];
  }

  /** The word in `register`. No allocation. */
  readUint16(register: number, bigEndian?: boolean): number {
    const bytes = this.#messages[2];
    this.readBuffer(register, bytes);
    const high = bigEndian ? 0 : 1;
    return bytes[high] * 256 + bytes[1 - high];
  }

  /** Fills `buffer` from `register` on, and returns its length. No allocation. */
  readBuffer(register: number, buffer: ByteBuffer): number;
  /** Reads `count` bytes from `register` on. Allocates. */
  readBuffer(register: number, count: number): ArrayBuffer;
  readBuffer(register: number, wanted: ByteBuffer | number): number | ArrayBuffer {
    return this.writeRead(this.#message(1, register), wanted as ByteBuffer);
  }

  /** Writes a byte to `register`. No allocation. */
  writeUint8(register: number, byte: number): void {
    const message = this.#message(2, register);
    message[1] = byte;
    this.write(message);
  }

  /** Writes a word to `register`. No allocation. */
  writeUint16(register: number, word: number, bigEndian?: boolean): void {
    const message = this.#message(3, register);
    const high = bigEndian ? 1 : 2;
    message[high] = word >> 8;
    message[3 - high] = word;
    this.write(message);
  }

  /** Writes `buffer` from `register` on. Allocates, as the SDK's does. */
  writeBuffer(register: number, buffer: ByteBuffer): void {
    const bytes = Array.isArray(buffer) ? buffer : bytesOf(buffer);
    const message = new Uint8Array(bytes.length + 1).fill(register, 0, 1);
    message.set(bytes, 1);
    this.write(message);
  }

  /** Writes one byte, with no register. No allocation. */
  sendByte(command: number): void {
    this.write(this.#message(1, command));
  }

  /** Reads one byte, with no register. No allocation. */
  receiveByte(): number {
    const bytes = this.#messages[1];
    this.read(bytes);
    return bytes[0];
  }

  /** Addresses the device for reading, and reads nothing. No allocation. */
  readQuick(): void {
    this.read(this.#messages[0]);
  }

  /** Addresses the device for writing, and writes nothing. No allocation. */
  writeQuick(): void {
    this.write(this.#messages[0]);
  }

  #message(length: number, first: number): Uint8Array {
    const message = this.#messages[length];
    message[0] = first;
    return message;
  }
}
