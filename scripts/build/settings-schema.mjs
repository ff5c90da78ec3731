import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { inRoot } from './paths.mjs';

const PROGRAM = `
  import { toJSONSchema } from 'zod/mini';
  import { settingsSchema } from './settings-schema';
  export default toJSONSchema(settingsSchema(), { target: 'draft-7' });`;

/** The JSON Schema for editors, from the schema that the command checks settings files with. */
export async function writeSettingsSchema() {
  const { outputFiles } = await build({
    stdin: { contents: PROGRAM, resolveDir: inRoot('packages/cli/src/arguments') },
    bundle: true,
    format: 'esm',
    write: false,
  });
  const { default: schema } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  const titled = { title: 'Settings of get-logs', ...schema };
  writeFileSync(inRoot('dist/settings.schema.json'), `${JSON.stringify(titled, null, 2)}\n`);
}
