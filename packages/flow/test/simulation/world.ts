// The clock, the dice and the trace of one run. Nothing else may be a source of time or chance.
import { setImmediate as settle } from 'node:timers/promises';
import { vi } from 'vitest';
import { decrypt, encrypt } from './instant-cipher.js';

export const LEASE_MS = 1500;
export const TIMEOUT_MS = 3000;
export const IDLE_MS = 20_000;
/** Every password holds this. */
export const SECRET = 'SECRET';

const START = Date.UTC(2030, 0, 1);
/** Far more than a run needs. Past it, the run itself is stuck. */
const MAX_RUN_MS = 1_200_000;

export type Invariant = 'steps' | 'entries' | 'saves' | 'liveness' | 'secrets out' | 'secrets stored' | 'exceptions';

/** An exception that the simulation has caused. Any other that reaches `onError` is the engine's. */
export class Injected extends Error {}

export const never = () => new Promise<never>(() => {});

/** Mulberry32. */
function seeded(seed: number) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

export class World {
  readonly trace: string[] = [];
  readonly violations: { invariant: Invariant; text: string; line: number }[] = [];
  /** What has happened at least once, which shows that a run has tried something. */
  readonly reached = new Set<string>();
  /** The faults have stopped. */
  isCalm = false;
  readonly #random: () => number;
  readonly #harshness: number;
  readonly #realWork: (() => Promise<void>)[] = [];
  #counter = 0;

  constructor(readonly seed: number) {
    this.#random = seeded(seed);
    // Mild runs get far into their flows, and harsh ones pile fault on fault.
    this.#harshness = this.pick([0.2, 1, 1, 3]);
  }

  below = (limit: number) => Math.floor(this.#random() * limit);
  chance = (probability: number) => this.#random() < probability;
  pick = <T>(items: readonly T[]) => items[this.below(items.length)];
  sleep = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));
  /** Grows with each call: for unique values, and to order events within a millisecond. */
  next = () => ++this.#counter;

  /** One of the keys, each as often as its weight says. */
  weighted(weights: Record<string, number>): string {
    return this.pick(Object.entries(weights).flatMap(([key, weight]) => Array(weight).fill(key)));
  }

  /** Whether a fault strikes now. */
  fault(name: string, probability: number): boolean {
    const strikes = !this.isCalm && this.chance(probability * this.#harshness);
    if (strikes) this.reached.add(name);
    return strikes;
  }

  /** The way through a network, which is long now and then. */
  lag = () => this.sleep(1 + this.below(this.fault('delay', 0.015) ? 2 * LEASE_MS : 20));

  note(text: string): void {
    this.trace.push(`${String(Date.now() - START).padStart(6)} ms  ${text}`);
  }

  demand(holds: unknown, invariant: Invariant, text: string): void {
    if (holds) return;
    this.note(`VIOLATION of ${invariant}: ${text}`);
    this.violations.push({ invariant, text, line: this.trace.length });
  }

  /** For work that may take real time, such as deriving a key. It runs alone while the clock stands, so no order depends on it. */
  outsideTime<T>(work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => this.#realWork.push(() => work().then(resolve, reject)));
  }

  /** Runs a story to its end, from each timer straight to the next. */
  async run(story: () => Promise<void>): Promise<void> {
    const timers = ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] as const;
    vi.useFakeTimers({ now: START, toFake: [...timers, 'Date', 'performance'] });
    const dice = seeded(~this.seed);
    const spies = [
      vi.spyOn(Math, 'random').mockImplementation(dice),
      vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => bytes.map(() => dice() * 256)),
      vi.spyOn(crypto.subtle, 'encrypt').mockImplementation(encrypt),
      vi.spyOn(crypto.subtle, 'decrypt').mockImplementation(decrypt),
    ];
    try {
      let isOver = false;
      const told = story().finally(() => {
        isOver = true;
      });
      told.catch(() => {});
      for (await settle(); !isOver; await settle()) {
        if (Date.now() - START > MAX_RUN_MS) return this.demand(false, 'liveness', 'the run does not end');
        if (this.#realWork.length) await this.#realWork.shift()();
        else vi.advanceTimersToNextTimer();
      }
      await told;
    } finally {
      for (const spy of spies) spy.mockRestore();
      vi.useRealTimers();
    }
  }
}
