// Builds dist/: the kernel, the bundles, their types, the schema of settings, and the licences of what they hold.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { buildBundles } from './bundles.mjs';
import { writeNotices } from './notices.mjs';
import { inRoot } from './paths.mjs';
import { writeSettingsSchema } from './settings-schema.mjs';
import { buildTypes } from './types.mjs';
import { buildKernel, copyDecoders } from './wasm.mjs';

rmSync(inRoot('dist'), { recursive: true, force: true });
mkdirSync(inRoot('dist'));
await buildKernel();
copyDecoders();
await buildTypes();
await writeSettingsSchema();
writeNotices(await buildBundles());
execFileSync(process.execPath, [inRoot('scripts/build/code-cache.mjs')], { stdio: 'pipe' });
