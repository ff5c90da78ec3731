// Bytes by key in a fixed amount of memory, which threads can share. A thread may be ended at any moment, so there is no lock.

import { builtinModule } from '../builtin-module';
import { hashOf } from '../hash';
import { createCrc32 } from './crc32';

/** A record starts with its checksum and the lengths of its key and value. */
const HEADER_LENGTH = 12;
const BYTES_FOR_EACH_SLOT = 512;
/** A key may be in any of this many neighbouring slots. */
const SLOTS_TRIED = 8;
/** One record may take this share of the memory, so that it cannot push out all others. */
const LARGEST_SHARE = 1 / 8;

/**
 * Records are appended to a ring, where the newest overwrite the oldest. A record's address counts all bytes ever
 * appended, which shows whether it has been overwritten. Its checksum shows whether that happened while it was copied.
 */
export class SharedCache {
  /** Its one element is the address of the next record. */
  readonly #next: BigInt64Array;
  /** The addresses of records, plus one, by the hash of their keys. */
  readonly #slots: BigInt64Array;
  readonly #ring: Buffer;
  readonly #crc32 = builtinModule('node:zlib').crc32 ?? createCrc32();

  /** `memory` starts as zeros. */
  constructor(memory: ArrayBufferLike) {
    this.#next = new BigInt64Array(memory, 0, 1);
    this.#slots = new BigInt64Array(memory, 8, Math.ceil(memory.byteLength / BYTES_FOR_EACH_SLOT));
    this.#ring = Buffer.from(memory, 8 + this.#slots.byteLength);
  }

  get(key: string): Buffer | undefined {
    const keyBytes = Buffer.from(key);
    for (const slot of this.#slotsFor(key)) {
      const address = this.#addressIn(slot);
      const stored = this.#recordAt(address, keyBytes);
      if (!stored) continue;
      const record = Buffer.from(stored);
      if (record.readUInt32LE(0) !== this.#crc32(record.subarray(4), 0) || !hasKey(record, keyBytes)) continue;
      const value = record.subarray(HEADER_LENGTH + keyBytes.length);
      // What is still in use moves away from the end that is overwritten.
      if (this.#ageOf(address) > this.#ring.length * 0.75) this.set(key, value);
      return value;
    }
    return undefined;
  }

  set(key: string, value: Uint8Array): void {
    const keyBytes = Buffer.from(key);
    const record = Buffer.concat([Buffer.alloc(HEADER_LENGTH), keyBytes, value]);
    if (record.length > this.#ring.length * LARGEST_SHARE) return;
    record.writeUInt32LE(keyBytes.length, 4);
    record.writeUInt32LE(value.length, 8);
    record.writeUInt32LE(this.#crc32(record.subarray(4), 0), 0);
    const address = this.#reserve(record.length);
    record.copy(this.#ring, address % this.#ring.length);
    const slots = this.#slotsFor(key);
    const slot =
      slots.find((other) => this.#recordAt(this.#addressIn(other), keyBytes)) ??
      slots.reduce((oldest, other) => (this.#addressIn(other) < this.#addressIn(oldest) ? other : oldest));
    Atomics.store(this.#slots, slot, BigInt(address + 1));
  }

  /** Room that does not go round the end of the ring. */
  #reserve(length: number): number {
    for (;;) {
      const address = Number(Atomics.add(this.#next, 0, BigInt(length)));
      if ((address % this.#ring.length) + length <= this.#ring.length) return address;
    }
  }

  #recordAt(address: number, key: Buffer): Buffer | undefined {
    if (address < 0 || this.#ageOf(address) > this.#ring.length) return undefined;
    const rest = this.#ring.subarray(address % this.#ring.length);
    return hasKey(rest, key) ? rest.subarray(0, HEADER_LENGTH + key.length + rest.readUInt32LE(8)) : undefined;
  }

  #slotsFor(key: string): number[] {
    const first = hashOf(key) >>> 0;
    return Array.from({ length: SLOTS_TRIED }, (_, index) => (first + index) % this.#slots.length);
  }

  #addressIn(slot: number): number {
    return Number(Atomics.load(this.#slots, slot)) - 1;
  }

  #ageOf(address: number): number {
    return Number(Atomics.load(this.#next, 0)) - address;
  }
}

function hasKey(record: Buffer, key: Buffer): boolean {
  return (
    record.readUInt32LE(4) === key.length && key.equals(record.subarray(HEADER_LENGTH, HEADER_LENGTH + key.length))
  );
}
