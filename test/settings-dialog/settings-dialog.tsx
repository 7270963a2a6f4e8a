import { Button, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material';
import { SchemaForm, useFieldValue, useSchemaForm } from 'fieldwright/react';
import { muiKit } from 'fieldwright/react/mui';
import { fromZod } from 'fieldwright/zod';
import { useEffect, useRef } from 'react';
import { z } from 'zod';

const settings = z.object({
  name: z.string().min(1),
  slug: z.string().regex(/^[a-z0-9-]+$/, 'Use small letters, digits and hyphens'),
  host: z.string().meta({ width: 2 / 3 }),
  port: z
    .int()
    .min(1)
    .max(65535)
    .meta({ width: 1 / 3 }),
  visibility: z.enum(['private', 'public']),
});
const schema = fromZod(settings);
export type Settings = z.infer<typeof settings>;

const slugOf = (name = '') =>
  name
    .toLowerCase()
    .match(/[a-z0-9]+/g)
    ?.join('-');

interface Props {
  saved: Settings;
  onSave(settings: Settings): Promise<void>;
  onClose(): void;
}

export function SettingsDialog({ saved, onSave, onClose }: Props) {
  const form = useSchemaForm({ schema, initialValues: saved, onSubmit: onSave });

  // The slug follows the name, until someone gives it a text of its own.
  const slug = slugOf(useFieldValue('name', form));
  const followed = useRef(slug);
  useEffect(() => {
    if (slug !== followed.current && form.getValues().slug === followed.current) form.setValue('slug', slug);
    followed.current = slug;
  }, [form, slug]);

  return (
    <Dialog open fullWidth onClose={onClose}>
      <DialogTitle>Project settings</DialogTitle>
      <DialogContent>
        <SchemaForm form={form} id="settings" footer={null} {...muiKit} />
      </DialogContent>
      <DialogActions>
        <Button disabled={!form.isDirty} onClick={() => form.reset()}>
          Reset
        </Button>
        <Button type="submit" form="settings" variant="contained" disabled={!form.isDirty || form.isSubmitting}>
          Save
        </Button>
      </DialogActions>
    </Dialog>
  );
}
