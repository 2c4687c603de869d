// Runs the manual's shell examples, which needs bash.
import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { expect, inject, test } from 'vitest';
import { scratch } from '../support/cli.ts';
import { fencesOf, PAGES } from '../support/manual.ts';

const isShell = ({ language }) => /^(?:sh|bash|shell|console|)$/.test(language);
// These install and build, this test among the rest, so they are only checked to exist.
const isNpm = ({ code }) => /^(?:np[mx] .*\n)+$/.test(code);
const examplesOf = (page) => fencesOf(page).filter((fence) => isShell(fence) && !isNpm(fence));
const hasParallel = spawnSync('parallel', ['--version'], { encoding: 'utf8' }).stdout?.startsWith('GNU');

test.for(PAGES.filter((page) => examplesOf(page).length > 0))(
  'the examples of %s run as printed',
  async (page, { annotate }) => {
    const path = scratch({
      'bin/isofield': `#!/bin/sh\nexec "${process.execPath}" "${inject('cli')}" "$@"\n`,
    });
    spawnSync('chmod', ['+x', path('bin/isofield')]);
    cpSync('scenes', path('scenes'), { recursive: true });
    const env = { ...process.env, PATH: `${path('bin')}:${process.env.PATH}`, PARALLEL_HOME: path('bin') };

    for (const { code, output } of examplesOf(page)) {
      if (code.includes('| parallel') && !hasParallel) {
        await annotate('GNU parallel is absent, so its example was not run');
        continue;
      }
      const options = { cwd: path(), env, encoding: 'utf8', maxBuffer: 1e9 };
      const { status, stdout, stderr } = spawnSync('bash', ['-eo', 'pipefail', '-c', code], options);
      expect(status, `${code}\n${stderr}`).toBe(0);
      if (output !== undefined) expect(stdout).toBe(output);
    }
  },
);
