import { interpolate, type Placeholders, type Texts } from '../../../form/src/internal.js';
import type { FormComponents } from '../look/components.js';
import { useLoaded } from '../parts/use-loaded.js';

const loadMarkdown = () => import('./markdown.js');

/** Without one of these, a text reads the same as Markdown, and the parser need not be fetched. */
const MARKUP = /[*`[<>~\\\n]|&#?\w+;|\b_|:\/\/|^\s*([-+#]|\d+\.) /;

interface DescriptionProps {
  text: string;
  placeholders: Placeholders | null | undefined;
  /** A single line end is a space, as in plain Markdown. Home Assistant's texts mean it as a break. */
  isWrapped?: boolean;
}

/** A text that may hold Markdown. It is shown plain until the parser has arrived. */
export function Description({ text, placeholders, isWrapped }: DescriptionProps) {
  const loaded = useLoaded(MARKUP.test(text) ? loadMarkdown : undefined);
  return loaded ? loaded.renderMarkdown(text, placeholders, !isWrapped) : <p>{interpolate(text, placeholders)}</p>;
}

interface ParagraphsProps {
  text: string | undefined;
  texts: Texts;
  components: FormComponents;
}

/** The description of a form or a step, where it has one. */
export const Paragraphs = ({ text, texts, components }: ParagraphsProps) =>
  text ? (
    <components.Text variant="description">
      <Description text={text} placeholders={texts.placeholders} />
    </components.Text>
  ) : null;
