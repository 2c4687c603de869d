import { Command } from 'commander';
import { VERSION } from '../base/version.ts';
import { addAnalysisCommands } from './analysis/commands.ts';
import { addMitigate } from './controls/commands.ts';
import { declareOutputs } from './disk.ts';
import { addDistance } from './field/distance.ts';
import { addProbe } from './field/probe.ts';
import { addZones } from './field/zones.ts';
import { addFileCommands } from './files/commands.ts';
import { addSurroundings } from './geo/commands.ts';
import { outputsOf } from './options.ts';
import { finishEvenIfUnread } from './output.ts';
import { addReportCommands } from './report/commands.ts';
import { addServe } from './serve/command.ts';

export function createProgram(): Command {
  const program = new Command('isofield')
    .description('RF exposure from co-located antennas on rooftops and towers.')
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError('(add --help for usage)')
    .hook('preAction', (_program, command) => {
      declareOutputs(outputsOf(command));
      if (command.opts().check) finishEvenIfUnread();
    });
  addServe(program);
  addDistance(program);
  addProbe(program);
  addZones(program);
  addFileCommands(program);
  addSurroundings(program);
  addAnalysisCommands(program);
  addMitigate(program);
  addReportCommands(program);
  return program;
}
