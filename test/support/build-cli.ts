import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildInto } from './build.ts';

export default function setup(project) {
  const { outDir, remove } = buildInto('node', 'node');
  writeFileSync(join(outDir, 'package.json'), '{ "type": "module" }');
  project.provide('cli', join(outDir, 'cli.js'));
  return remove;
}
