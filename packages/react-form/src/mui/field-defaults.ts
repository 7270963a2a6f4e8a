import { useTheme } from '@mui/material';

/** How the app's theme draws a `TextField`, for what has to line up with one. */
export function useFieldDefaults() {
  const { variant = 'outlined', size = 'medium' } = useTheme().components?.MuiTextField?.defaultProps ?? {};
  return { variant, isSmall: size === 'small' };
}

export type FieldDefaults = ReturnType<typeof useFieldDefaults>;
