import { Box, Paper, Typography } from '@mui/material';
import type { PropsOf } from './props.js';

const PARTS = { flexBasis: '100%', m: 0, mt: 0.5, paddingInlineStart: 1.5, borderInlineStart: '2px solid' };

/** A share of the width before the indents, so that values line up at any depth. */
const valueWidth = (depth: number) => `max(12rem, (100% + ${depth} * 14px) * 0.62)`;

const Lines = ({ lines, depth = 0 }: Pick<PropsOf<'Answers'>, 'lines'> & { depth?: number }) => (
  <Box component="dl" sx={{ display: 'grid', gap: 0.75, m: 0, typography: 'body2' }}>
    {lines.map(({ label, text, lines: inner }, at) => (
      // biome-ignore lint/suspicious/noArrayIndexKey: labels may repeat, and the lines never move
      <Box key={at} sx={{ display: 'flex', flexWrap: 'wrap', columnGap: 2 }}>
        <Box component="dt" sx={{ flex: '999 1 6rem', color: 'text.secondary' }}>
          {label}
        </Box>
        {text && (
          <Box component="dd" sx={{ flex: `1 1 ${valueWidth(depth)}`, m: 0, whiteSpace: 'pre-line' }}>
            <bdi>{text}</bdi>
          </Box>
        )}
        {inner.length > 0 && (
          <Box component="dd" sx={{ ...PARTS, borderColor: 'divider' }}>
            <Lines lines={inner} depth={depth + 1} />
          </Box>
        )}
      </Box>
    ))}
  </Box>
);

export const Answers = ({ title, level, action, lines, note }: PropsOf<'Answers'>) => (
  <Paper variant="outlined" sx={{ p: 2, bgcolor: 'transparent' }}>
    <Box sx={{ display: 'flex', justifyContent: 'space-between', gap: 2, mb: 1, typography: 'body2' }}>
      <Typography component={`h${level}`} variant="subtitle2">
        {title}
      </Typography>
      <Box sx={{ flex: 'none' }}>{action}</Box>
    </Box>
    {note ? (
      <Typography variant="body2" sx={{ color: 'text.secondary' }}>
        {note}
      </Typography>
    ) : (
      <Lines lines={lines} />
    )}
  </Paper>
);
