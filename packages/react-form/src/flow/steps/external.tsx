import type { ExternalResult } from '../../../../flow/src/wire.js';
import { Paragraphs } from '../../texts/description.js';
import { Navigation, StepErrors, type StepProps } from './step.js';

/** The address, if it is one that is safe to open. */
function webUrl(text: string): URL | undefined {
  try {
    const url = new URL(text);
    return /^https?:$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

export function ExternalStep(props: StepProps<ExternalResult>) {
  const { result, texts } = props;
  const url = webUrl(result.url);
  return (
    <>
      <Paragraphs text={texts.ofStep('description') ?? texts.message('external')} texts={texts} />
      <StepErrors result={url ? result : { errors: { base: 'unsafe_url' } }} texts={texts} />
      <div className="fw-actions">
        {url && (
          <a className="fw-button fw-primary" href={url.href} target="_blank" rel="noopener noreferrer">
            {texts.message('open_site', { host: url.host })}
          </a>
        )}
        <Navigation {...props} />
      </div>
    </>
  );
}
