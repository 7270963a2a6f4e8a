// A review's answers as lines of text, for any renderer.
import type { FieldAnswer, StepAnswer, WayBack } from '../../../flow/src/internal.js';
import { bareModel } from '../store/bare-model.js';
import { createField } from '../store/create.js';
import type { FieldState } from '../store/field.js';
import { branchTitles } from '../texts/branch-titles.js';
import { labelOf } from '../texts/field-texts.js';
import { humanize, type Texts } from '../texts/texts.js';
import { valueText } from './value-text.js';

export interface AnswerLine {
  label: string;
  /** Empty for a section, which has only lines. */
  text: string;
  /** Its fields or rows. */
  lines: AnswerLine[];
}

export interface ReviewedStep {
  title: string;
  lines: AnswerLine[];
  back: WayBack | undefined;
}

type Content = Omit<AnswerLine, 'label'>;

const plain = (text: string): Content => ({ text, lines: [] });

function inOneLine(items: string[], more: number, texts: Texts): Content {
  const list = items.join(texts.has('list_separator') ? texts.message('list_separator') : ', ');
  return plain(more ? texts.message('and_more', { list, count: more }) : list);
}

function rowsContent(answer: FieldAnswer & { kind: 'rows' }, field: FieldState, label: string, texts: Texts): Content {
  const { parts, more } = answer;
  const nameOf = (part: FieldAnswer) => part.key ?? (answer.field.type === 'tuple' ? part.field.label : undefined);
  const lines = parts.map((part, at) =>
    lineOf(part, field, texts, nameOf(part) ?? `${part.field.label ?? label} ${at + 1}`),
  );
  const isFlat = !parts.some((part) => nameOf(part) !== undefined || part.kind === 'rows' || part.kind === 'choices');
  if (isFlat && lines.every((line) => !line.lines.length))
    return inOneLine(
      lines.map(({ text }) => text),
      more,
      texts,
    );
  const rest = more ? [{ label: '…', ...plain(texts.message('more_rows', { count: more })) }] : [];
  return { text: '', lines: [...lines, ...rest] };
}

function contentOf(answer: FieldAnswer, field: FieldState, label: string, texts: Texts): Content {
  switch (answer.kind) {
    case 'value':
      return plain(answer.cut ? `${answer.value}…` : valueText(field, answer.value, texts));
    case 'secret':
      return plain(texts.message('answer_secret'));
    case 'file':
      return plain(answer.name || texts.message('answer_file'));
    case 'choices':
      return inOneLine(
        answer.values.map((value) => valueText(field, value, texts)),
        answer.more,
        texts,
      );
    case 'fields': {
      const labelFor = (part: FieldAnswer) => (part.field.name === undefined ? texts.message('other_keys') : undefined);
      return { text: '', lines: answer.parts.map((part) => lineOf(part, field, texts, labelFor(part))) };
    }
    case 'rows':
      return rowsContent(answer, field, label, texts);
    case 'branch': {
      const { text, lines } = answer.part ? lineOf(answer.part, field, texts, label) : plain('');
      return { text: [branchTitles(field, texts)[answer.index], text].filter(Boolean).join(': '), lines };
    }
    // A later server may know more kinds.
    default:
      return plain('…');
  }
}

/** The field is made as a form makes it, so that it finds the same texts. */
function lineOf(answer: FieldAnswer, parent: FieldState | undefined, texts: Texts, given?: string): AnswerLine {
  const field = createField(parent?.model ?? bareModel(), parent, answer.field, undefined);
  const label = given ?? labelOf(field, texts);
  return { label, ...contentOf(answer, field, label, texts) };
}

function linesOf(step: StepAnswer, texts: Texts): AnswerLine[] {
  if (step.type === 'menu') {
    const text = texts.ofStep('menu_options', step.choice) ?? step.label ?? humanize(step.choice);
    return [{ label: texts.message('answer_choice'), ...plain(texts.fill(text)) }];
  }
  if (!step.answer) return [];
  const { lines, ...whole } = lineOf(step.answer, undefined, texts);
  return whole.text ? [{ ...whole, lines: [] }, ...lines] : lines;
}

/** `textsOf` gives the texts of the step that an answer is from. The rounds of a loop are numbered. */
export function reviewOf(answers: readonly StepAnswer[], textsOf: (answer: StepAnswer) => Texts): ReviewedStep[] {
  const steps = answers.map((answer) => {
    const texts = textsOf(answer);
    const title = texts.fill(texts.ofStep('title') ?? '') || humanize(answer.step_id);
    return { title, lines: linesOf(answer, texts), back: answer.back };
  });
  return steps.map((step) => {
    const namesakes = steps.filter(({ title }) => title === step.title);
    return namesakes.length > 1 ? { ...step, title: `${step.title} (${namesakes.indexOf(step) + 1})` } : step;
  });
}
