import { isDict } from '../../core/src/internal.js';
import { fetchJson } from './requests.js';

interface Owner {
  onChange(): void;
  onProblem(problem: string): void;
}

/** An object that a page gives as it is, as JSON, or with `mayBeFetched` as the address of a JSON file. */
export class Setting<Value> {
  given: Value | string | null | undefined;
  value: Value | undefined;

  constructor(
    private readonly name: string,
    private readonly owner: Owner,
    private readonly mayBeFetched = false,
  ) {}

  set(given: Value | string | null | undefined): void {
    this.given = given;
    if (typeof given === 'string' && given.trim()) this.read(given);
    else this.take(typeof given === 'string' ? undefined : (given ?? undefined));
  }

  private take(value: Value | undefined): void {
    this.value = value;
    this.owner.onChange();
  }

  private async read(text: string): Promise<void> {
    const isAddress = this.mayBeFetched && !/^\s*[{[]/.test(text);
    try {
      const value: unknown = isAddress ? await fetchJson(text) : JSON.parse(text);
      if (!isDict(value)) throw new Error('It is not a JSON object.');
      if (this.given === text) this.take(value as Value);
    } catch (error) {
      if (this.given !== text) return;
      this.owner.onProblem(`"${this.name}" cannot be read, and is left out. ${(error as Error).message}`);
      this.take(undefined);
    }
  }
}
