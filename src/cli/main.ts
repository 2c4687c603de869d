#!/usr/bin/env node
import { CommanderError } from 'commander';
import { isInputError } from '../base/errors.ts';
import { BAD_INPUT, printable } from './output.ts';
import { createProgram } from './program.ts';

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
  throw error;
});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  } else if (isInputError(error)) {
    console.error(printable(`error: ${error.message}`));
    process.exitCode = BAD_INPUT;
  } else {
    // Not 1, which would read as "not compliant".
    console.error(error);
    process.exitCode = 70;
  }
}
