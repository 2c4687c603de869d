import { Command } from 'commander';
import { VERSION } from '../base/version.ts';
import { addAnalysisCommands } from './analysis/commands.ts';
import { addFileCommands } from './files/commands.ts';

export function createProgram(): Command {
  const program = new Command('isofield')
    .description('RF exposure from co-located antennas on rooftops and towers.')
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError('(add --help for usage)');
  addFileCommands(program);
  addAnalysisCommands(program);
  return program;
}
