// Makes the registry items from which shadcn's CLI copies the kit into an app.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SOURCE = 'kits/shadcn/fieldwright';

/** @param {string} name */
const fileOf = (name) => ({
  path: `fieldwright/${name}`,
  type: 'registry:component',
  target: `@components/fieldwright/${name}`,
  content: readFileSync(join(SOURCE, name), 'utf8'),
});

/** @param {string} folder */
export function writeShadcnItems(folder) {
  const files = readdirSync(SOURCE).sort().map(fileOf);
  const imports = files.flatMap(({ content }) => [...content.matchAll(/from '@\/components\/ui\/([\w-]+)'/g)]);
  const components = [...new Set(imports.map(([, name]) => name))].sort();
  const shared = {
    $schema: 'https://ui.shadcn.com/schema/registry-item.json',
    type: 'registry:block',
    title: 'Fieldwright',
    files,
  };
  const items = [
    {
      name: 'fieldwright',
      description: "Draws Fieldwright's forms and wizards with this app's shadcn/ui components.",
      dependencies: ['lucide-react'],
      registryDependencies: components,
    },
    // The CLI fetches a registry dependency even if the app has it, so this item names none.
    {
      name: 'fieldwright-offline',
      description: 'The same kit, for an app that already has the components that it uses.',
      docs: `The kit needs lucide-react and these shadcn/ui components: ${components.join(', ')}.`,
    },
  ];
  mkdirSync(folder, { recursive: true });
  for (const item of items)
    writeFileSync(join(folder, `${item.name}.json`), `${JSON.stringify({ ...item, ...shared }, null, 2)}\n`);
}
