import { useForm } from './context.js';

/** The alert at the end of a form. */
export function ErrorLines({ lines }: { lines: string[] }) {
  const { Alert } = useForm().components;
  if (!lines.length) return null;
  return (
    <div tabIndex={-1} data-invalid="">
      <Alert role="alert">
        {[...new Set(lines)].map((line) => (
          <p key={line}>{line}</p>
        ))}
      </Alert>
    </div>
  );
}
