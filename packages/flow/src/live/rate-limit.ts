const MINUTE_MS = 60_000;
/** Past this many users within a minute, the one who has been quiet for longest starts afresh. */
const MAX_USERS = 10_000;

/** Lets each user make `perMinute` calls at once, and gives them back evenly over a minute. */
export class RateLimit {
  readonly #costMs: number;
  /** When each user's allowance is whole again. The latest caller is last. */
  readonly #wholeAt = new Map<string, number>();

  constructor(perMinute: number) {
    this.#costMs = MINUTE_MS / perMinute;
  }

  /** Counts a call and gives 0, or gives the seconds after which there is room for it. */
  take(user: string, now = performance.now()): number {
    const wholeAt = Math.max(this.#wholeAt.get(user) ?? now, now) + this.#costMs;
    const waitMs = Math.round(wholeAt - now - MINUTE_MS);
    if (waitMs > 0) return Math.ceil(waitMs / 1000);
    this.#wholeAt.delete(user);
    this.#wholeAt.set(user, wholeAt);
    for (const [other, at] of this.#wholeAt) {
      if (at > now && this.#wholeAt.size <= MAX_USERS) break;
      this.#wholeAt.delete(other);
    }
    return 0;
  }
}
