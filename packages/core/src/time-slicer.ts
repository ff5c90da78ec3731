const LONGEST_TURN_MS = 10;

/** Lets timers and I/O run during work that would otherwise only ever await settled promises. */
export class TimeSlicer {
  #lastPause = Date.now();

  constructor(readonly longestTurnMs = LONGEST_TURN_MS) {}

  get due(): boolean {
    return Math.abs(Date.now() - this.#lastPause) >= this.longestTurnMs;
  }

  async pause(): Promise<void> {
    await new Promise((resolve) => setImmediate(resolve));
    this.#lastPause = Date.now();
  }
}
