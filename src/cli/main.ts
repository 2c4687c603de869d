#!/usr/bin/env node
import { CommanderError } from 'commander';
import { isInputError } from '../base/errors.ts';
import { BAD_INPUT, INTERNAL_FAULT, printError, watchStreams } from './output.ts';
import { createProgram } from './program.ts';

function crash(error: unknown): never {
  console.error(error);
  process.exit(INTERNAL_FAULT);
}

watchStreams();
process.on('uncaughtException', crash);

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  else if (isInputError(error)) printError(error.message);
  else crash(error);
}
