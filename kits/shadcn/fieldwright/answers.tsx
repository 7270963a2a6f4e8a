import type { PropsOf } from '@/components/fieldwright/props';

/** A share of the width before the indents, so that values line up at any depth. */
const valueWidth = (depth: number) => `max(12rem, (100% + ${depth} * (0.75rem + 2px)) * 0.62)`;

function Lines({ lines, depth = 0 }: Pick<PropsOf<'Answers'>, 'lines'> & { depth?: number }) {
  return (
    <dl className="grid gap-1.5">
      {lines.map(({ label, text, lines: inner }, at) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: labels may repeat, and the lines never move
        <div key={at} className="flex flex-wrap gap-x-4">
          <dt className="flex-[999_1_6rem] text-muted-foreground">{label}</dt>
          {text && (
            <dd className="grow whitespace-pre-line" style={{ flexBasis: valueWidth(depth) }}>
              <bdi>{text}</bdi>
            </dd>
          )}
          {inner.length > 0 && (
            <dd className="mt-1 basis-full border-s-2 ps-3">
              <Lines lines={inner} depth={depth + 1} />
            </dd>
          )}
        </div>
      ))}
    </dl>
  );
}

export function Answers({ title, level, action, lines, note }: PropsOf<'Answers'>) {
  const Title = `h${level}` as const;
  return (
    <div className="rounded-lg border p-4 text-sm wrap-anywhere">
      <div className="mb-2 flex items-baseline justify-between gap-4">
        <Title className="font-medium">{title}</Title>
        {action}
      </div>
      {note ? <p className="text-muted-foreground">{note}</p> : <Lines lines={lines} />}
    </div>
  );
}
