// A person at one tab of a browser, who knows only the answers that have arrived.
import { short } from './database.js';
import { TYPED_KEYS } from './entry-ledger.js';
import { ENTRY_STEPS, FOLDERS } from './wizard.js';
import { IDLE_MS, SECRET, type World } from './world.js';

export const freshValue = (world: World, key: string) => `${key === 'password' ? SECRET : key}-${world.next()}`;

const LIVE_CALLS = {
  login: [
    ['check', { path: ['host'] }],
    ['action', { name: 'test' }],
  ],
  folder: [['options', { path: ['folder'] }]],
};

export class Tab {
  /** The step that is shown, while a flow is open. */
  step;
  /** What is typed into it. */
  #typed = {};
  /** The request that got no answer. */
  #unanswered;
  readonly #world: World;
  readonly #parts;

  constructor(
    world: World,
    parts,
    readonly name: string,
    readonly user: string,
  ) {
    this.#world = world;
    this.#parts = parts;
  }

  get #flow() {
    return this.#parts.ledger.flow(this.step.flow_id);
  }

  #request(what: string, call, options = {}) {
    const where = this.step ? ` at ${short(this.step.flow_id)} r${this.step.revision}` : '';
    return this.#parts.cluster.request(this.user, `${this.name}'s ${what}${where}`, call, options);
  }

  #show(result): void {
    const { ledger, entries } = this.#parts;
    if (result.type === 'create_entry') entries.saved(result);
    if (result.errors?.base === 'entry_changed')
      for (const key of result.description_placeholders.changed.split(', '))
        ledger.flow(result.flow_id).warnedAt[key] = this.#world.next();
    if (result.flow_id !== this.step?.flow_id || result.revision !== this.step.revision) this.#typed = {};
    this.step = result.step_id ? result : undefined;
  }

  /** Sends a request that answers with a step, and does with the answer what a page does. */
  async #move(what: string, call, expectation = {}): Promise<void> {
    const onAnswer = this.#parts.ledger.expectStep(this.step.flow_id, expectation);
    const { value, status } = await this.#request(what, call, { onAnswer });
    this.#unanswered = value || status < 500 ? undefined : () => this.#move(what, call, expectation);
    if (value) this.#show(value);
    else if (status === 404) this.step = undefined;
    else if (status === 409 && what !== 'get') await this.get();
    else if (status === 400) this.#type(1);
  }

  /** Types new values into some of the fields, and into all that are empty. */
  #type(share = 0.4): void {
    for (const { name, description, secretSet } of this.step.data_schema ?? []) {
      const isFilled = secretSet || (this.#typed[name] ?? description?.suggested_value) !== undefined;
      if (!TYPED_KEYS.includes(name) || (isFilled && !this.#world.chance(share))) continue;
      this.#typed[name] = freshValue(this.#world, name);
      this.#flow.typed.add(this.#typed[name]);
    }
  }

  #input(token = 'unsent') {
    const own = { token, folder: this.#world.pick(FOLDERS), more: !this.#world.isCalm && this.#world.chance(0.25) };
    const fields = (this.step.data_schema ?? []).map(({ name, description }) => [
      name,
      own[name] ?? this.#typed[name] ?? description?.suggested_value,
    ]);
    return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
  }

  async start(): Promise<void> {
    const [world, { ledger, entries }] = [this.#world, this.#parts];
    const entry = world.chance(0.85) ? entries.of(this.user)[0] : undefined;
    const options = entry
      ? { entryId: entry.id, step: world.pick([undefined, ...ENTRY_STEPS]) }
      : { uniqueId: world.pick([undefined, 'one', 'two']) };
    const livesUntil = Date.now() + IDLE_MS;
    const onAnswer = ({ value }) => {
      if (!value) return;
      const mayLoseEntry = () => !!entry?.isDeleted;
      Object.assign(ledger.flow(value.flow_id), { openedAt: world.next(), livesUntil, mayLoseEntry });
      ledger.record(value);
    };
    const start = (flows) => flows.start('server', options);
    const { value } = await this.#request(`start ${JSON.stringify(options)}`, start, { onAnswer });
    if (value) this.#show(value);
  }

  get(): Promise<void> {
    const { flow_id } = this.step;
    return this.#move('get', (flows) => flows.get(flow_id));
  }

  submit(): Promise<void> {
    const { flow_id, revision, type, data_schema } = this.step;
    const clashes = this.#parts.sabotage.forgetsClashes ? undefined : this.step.clashes;
    const token = `t${this.#world.next()}`;
    this.#type();
    const input = this.#input(token);
    this.#flow.submits.set(token, { revision, input });
    const submit = (flows) => flows.submit(flow_id, input, { revision, clashes });
    const expectation = { token: data_schema?.length ? token : undefined, isMove: type === 'form' };
    return this.#move(`submit ${JSON.stringify(input)}`, submit, expectation);
  }

  back(): Promise<void> {
    const { flow_id, revision } = this.step;
    const options = { revision, step: this.#world.pick([undefined, undefined, 'login']), draft: this.#input() };
    this.#flow.backs.add(revision);
    return this.#move('Back', (flows) => flows.back(flow_id, options), { isMove: true });
  }

  async draft(): Promise<void> {
    const [{ flow_id, revision }, { drafts }] = [this.step, this.#flow];
    const sequence = this.#world.next();
    this.#type();
    const input = this.#input();
    const onAnswer = ({ status }) => {
      if (status) return;
      drafts.set(revision, Math.max(drafts.get(revision) ?? 0, sequence));
      this.#world.reached.add('draft');
    };
    // A page does not wait for its drafts.
    const save = (flows) => flows.draft(flow_id, input, { revision, sequence });
    this.#request(`draft ${sequence} ${JSON.stringify(input)}`, save, { onAnswer });
  }

  async liveCall(): Promise<void> {
    const { flow_id, revision, step_id } = this.step;
    const [method, request] = this.#world.pick(LIVE_CALLS[step_id] ?? LIVE_CALLS.folder);
    this.#type(0);
    const input = this.#input();
    const { value } = await this.#request(method, (flows) =>
      flows[method](flow_id, { ...request, input }, { revision }),
    );
    if (value) this.#world.reached.add(method);
  }

  async cancel(): Promise<void> {
    const flow = this.#flow;
    flow.isCancelSent = true;
    const onAnswer = ({ status }) => {
      flow.isCancelled ||= !status;
      if (!status) this.#world.reached.add('cancel');
    };
    await this.#request('cancel', (flows) => flows.cancel(flow.id), { onAnswer });
    await this.get();
  }

  /** Follows a task's events for a while. */
  watch(): Promise<void> {
    const { flow_id } = this.step;
    return this.#move('watch', async (flows) => {
      const leaving = new AbortController();
      setTimeout(() => leaving.abort(), 2000);
      let last: unknown;
      for await (last of flows.watch(flow_id, leaving.signal)) {
        this.#parts.cluster.inspect('an event', last);
        this.#parts.ledger.record(last);
      }
      return last;
    });
  }

  /** Does what leads on. */
  proceed(): Promise<void> {
    return this.step.type === 'progress' && !this.step.errors ? this.watch() : this.submit();
  }

  /** Goes away for about as long as a flow lives. */
  leave(): Promise<void> {
    return this.#world.sleep(IDLE_MS - 500 + this.#world.below(1000));
  }

  /** Does anything. */
  act(): Promise<void> {
    const unanswered = this.#unanswered;
    this.#unanswered = undefined;
    if (!this.step) return this.start();
    if (unanswered && this.#world.chance(0.7)) return unanswered();
    const back = this.step.can_go_back ? 10 : 1;
    const liveCall = LIVE_CALLS[this.step.step_id] ? 10 : 1;
    return this[this.#world.weighted({ proceed: 55, draft: 12, get: 6, back, liveCall, cancel: 3, leave: 1 })]();
  }

  /** Shows what another tab shows, as a duplicated one does. */
  duplicate(other: Tab): void {
    this.step = other.step;
    this.#typed = {};
    this.#unanswered = undefined;
  }
}
