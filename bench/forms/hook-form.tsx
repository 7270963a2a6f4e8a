import { useForm } from 'react-hook-form';
import { enter, namesOf } from './contest.js';

function Form({ size, onSubmit }: { size: number; onSubmit(data: unknown): void }) {
  const { register, handleSubmit } = useForm();
  return (
    <form onSubmit={handleSubmit(onSubmit)}>
      {/* Chromium is slow to add many children straight to a form. */}
      <div>
        {namesOf(size).map((name) => (
          <div key={name}>
            <label htmlFor={name}>{name}</label>
            <input id={name} {...register(name)} />
          </div>
        ))}
      </div>
    </form>
  );
}

enter((size, onSubmit) => <Form size={size} onSubmit={onSubmit} />);
