// React with no library and no state: the least that any form can cost.
import { enter, namesOf } from './contest.js';

enter((size, onSubmit) => (
  <form
    onSubmit={(event) => {
      event.preventDefault();
      onSubmit(Object.fromEntries(new FormData(event.currentTarget)));
    }}
  >
    <div>
      {namesOf(size).map((name) => (
        <div key={name}>
          <label htmlFor={name}>{name}</label>
          <input id={name} name={name} />
        </div>
      ))}
    </div>
  </form>
));
