import type { Command } from 'commander';
import { InputError } from '../../base/errors.ts';
import {
  distancesByGain,
  safeDistance,
  siteFileOfRadio,
  type GainRow,
  type Radio,
  type SafeDistance,
  type TierDistance,
} from '../../field/safe-distance.ts';
import { siteFromFile } from '../../site/resolve.ts';
import { STANDARDS, type StandardId } from '../../rules/catalogue.ts';
import { TIERS } from '../../rules/standard.ts';
import { formatDensity, formatPower, formatSafeDistance } from '../../units/format.ts';
import { example, lengthFlag, withJson, withStandard } from '../options.ts';
import { printResult, table, type JsonOption } from '../output.ts';

interface Options extends Radio, JsonOption {
  standard?: StandardId;
  table?: boolean;
  at?: number;
}

export function addDistance(program: Command): void {
  const command = program
    .command('distance')
    .summary("one radio's safe distance")
    .description(
      "One radio's safe distance in its main beam, by the far-field formula, and never under 0.2 m.",
    )
    .requiredOption('--frequency <f>', 'one value or a range, such as "4.94-4.99 GHz"')
    .option('--power <p>', 'before loss, in W, mW, kW, dBm or dBW; needs --gain')
    .option('--gain <g>', 'in dBi or dBd')
    .option('--loss <l>', 'cable loss in dB')
    .option('--erp <p>', 'instead of power, gain and loss')
    .option('--eirp <p>', 'instead of power, gain and loss')
    .option('--reflection <k>', 'factor on power density: 1 (default), 2.56 or 4 are usual')
    .option('--duty <d>', 'share of full power while on air, such as 0.4 or 40%')
    .option('--on-time <t>', 'time on air in each cycle, such as "2 min"; needs --off-time')
    .option('--off-time <t>', 'time off air in each cycle')
    .option('--at <length>', "apply the FCC's exemption tests at this distance", lengthFlag('--at'))
    .option('--table', 'add the distance at each gain, for the same power');
  withJson(withStandard(command))
    .addHelpText(
      'after',
      example('isofield distance --frequency "4.94-4.99 GHz" --power "27 dBm" --gain "27 dBi" --loss "1 dB"'),
    )
    .action(run);
}

async function run({ json, table: byGain, at, ...radio }: Options): Promise<void> {
  const distances = namingFlag(() => safeDistance(radio));
  const rows = byGain ? distancesByGain(radio) : undefined;
  const { exemptionOf } = await import('../../analysis/exemption.ts');
  const isFcc = (radio.standard ?? 'fcc') === 'fcc';
  if (!isFcc && at !== undefined)
    throw new InputError('the exemption tests belong to the FCC rules', { at: '--at' });
  const exemption = isFcc ? exemptionOf(siteFromFile(siteFileOfRadio(radio)), at) : undefined;
  printResult({ json }, { ...distances, exemption, table: rows }, () =>
    [
      describe(radio, distances),
      exemption && `47 CFR 1.1307(b): ${exemption.reason}`,
      rows && describeTable(rows),
    ]
      .filter(Boolean)
      .join('\n\n'),
  );
}

function namingFlag<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const field = error.place.at?.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`);
    const reason = error.reason.replace(
      /"(power|erp|eirp|on|off)(Time)?"/g,
      (_, name, time) => `--${name}${time ? '-time' : ''}`,
    );
    throw new InputError(reason, { at: field && `--${field}` });
  }
}

const bothUnits = ({ distanceM }: TierDistance): string[] => [
  formatSafeDistance(distanceM),
  formatSafeDistance(distanceM, 'ft'),
];

function describe({ standard = 'fcc', reflection = 1 }: Options, result: SafeDistance): string {
  const { name, tiers } = STANDARDS[standard];
  const rows = TIERS.map((tier) => {
    const { limitWm2, computedM, distanceM } = result[tier];
    const floor = computedM < distanceM ? `(computed ${formatSafeDistance(computedM)})` : '';
    return [tiers[tier].label, formatDensity(limitWm2), ...bothUnits(result[tier]), floor];
  });
  return [
    `${name}; EIRP ${formatPower(result.eirpW)}; reflection factor ${reflection}; point values in the main beam`,
    '',
    table([['', 'Limit', 'Keep away', '', ''], ...rows]),
  ].join('\n');
}

function describeTable(rows: GainRow[]): string {
  const lines = rows.map((row) => [
    `${row.gainDbi} dBi`,
    formatPower(row.eirpW),
    ...bothUnits(row.public),
    ...bothUnits(row.occupational),
  ]);
  return table([['Gain less loss', 'EIRP', 'Public', '', 'Occupational', ''], ...lines], 0);
}
