interface Branch<Value> {
  value?: Value;
  next?: Map<unknown, Branch<Value>>;
}

/** A map whose keys are lists, such as paths. No list is written out, so a long step that many share is held once. */
export class ListMap<Value> {
  readonly #root: Branch<Value> = {};

  #find(list: readonly unknown[]): Branch<Value> | undefined {
    let branch: Branch<Value> | undefined = this.#root;
    for (const step of list) branch = branch?.next?.get(step);
    return branch;
  }

  get(list: readonly unknown[]): Value | undefined {
    return this.#find(list)?.value;
  }

  /** Gives the value back. */
  set(list: readonly unknown[], value: Value): Value {
    let branch = this.#root;
    for (const step of list) {
      branch.next ??= new Map();
      const next = branch.next.get(step) ?? {};
      branch.next.set(step, next);
      branch = next;
    }
    branch.value = value;
    return value;
  }

  /** The values of the list and of all that start with it. */
  under(list: readonly unknown[]): Value[] {
    const values: Value[] = [];
    const branches = [this.#find(list)];
    for (const branch of branches) {
      if (branch?.value !== undefined) values.push(branch.value);
      for (const next of branch?.next?.values() ?? []) branches.push(next);
    }
    return values;
  }
}
