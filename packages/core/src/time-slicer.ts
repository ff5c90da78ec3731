const LONGEST_TURN_MS = 10;

/** Lets timers and I/O run during work that would otherwise only ever await settled promises. */
export class Breather {
  #lastBreath = Date.now();

  get due(): boolean {
    return Math.abs(Date.now() - this.#lastBreath) >= LONGEST_TURN_MS;
  }

  async breathe(): Promise<void> {
    await new Promise((resolve) => setImmediate(resolve));
    this.#lastBreath = Date.now();
  }
}
