import { namesOf } from './contest.js';

/** React with no library and no state: the least that any form can cost. */
export const bareForm = (idPrefix: string) => (size: number, onSubmit: (data: unknown) => void) => (
  <form
    onSubmit={(event) => {
      event.preventDefault();
      onSubmit(Object.fromEntries(new FormData(event.currentTarget)));
    }}
  >
    <div>
      {namesOf(size).map((name) => (
        <div key={name}>
          <label htmlFor={idPrefix + name}>{name}</label>
          <input id={idPrefix + name} name={name} />
        </div>
      ))}
    </div>
  </form>
);
