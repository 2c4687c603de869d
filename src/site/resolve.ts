import { within } from '../base/errors.ts';
import { standardOf } from '../rules/catalogue.ts';
import { limitWm2 } from '../rules/limits.ts';
import { perTier, type Standard } from '../rules/standard.ts';
import { ruleWarningsOf } from '../rules/warnings.ts';
import { eirpFromErp, ratioFromDb } from '../units/physics.ts';
import { patternSourceOf } from './pattern-source.ts';
import type { AntennaFields, TransmitterFields } from './schema/antenna.ts';
import { transmitterRuleFields } from './schema/rules.ts';
import { siteFileSchema, type EmbeddedFiles, type SiteFile } from './schema/site-file.ts';
import type { Antenna, Reflection, Site, Transmitter } from './site.ts';
import { placeOf, validate } from './validate.ts';
import { WarningList } from './warning-list.ts';

interface Context {
  standard: Standard;
  files: EmbeddedFiles;
  /** Runs `work`, naming the field at `path` in any input error. */
  at<T>(path: (string | number)[], work: () => T): T;
}

/** Checks a site file and turns it into SI. Its pattern files must be embedded already: see `embedFiles`. */
export function siteFromFile(file: SiteFile, fileName?: string): Site {
  const fields = validate(siteFileSchema, file, fileName);
  const context: Context = {
    standard: standardOf(fields.standard),
    files: fields.files,
    at: (path, work) => within({ file: fileName, at: placeOf(path, file) }, work),
  };
  const { $schema: _schema, version: _version, plan: _plan, files: _files, ...content } = fields;
  const { reflection, maxPatternLoss, clearance, antennas, structures, areas, points, ...same } = content;
  const site: Site = {
    ...same,
    ...reflectionFrom(reflection),
    maxPatternLossDb: maxPatternLoss,
    clearanceM: clearance,
    antennas: antennas.map((antenna, index) => antennaFrom(antenna, index, context)),
    structures: structures.map(({ wallLoss, roofLoss, ...structure }) => ({
      ...structure,
      wallLossDb: wallLoss,
      roofLossDb: roofLoss,
    })),
    areas: areas.map((area) => ({
      ...area,
      z: area.z ?? 0,
      ...(area.z === undefined && { lacksZ: true }),
      ...reflectionFrom(area.reflection ?? reflection),
    })),
    points: points.map(({ attenuation, measured, ...point }) => ({
      ...point,
      ...reflectionFrom(point.reflection ?? reflection),
      attenuationDb: attenuation,
      measuredWm2: measured,
    })),
    warnings: [],
  };
  const resolved = withWarnings(site);
  origins.set(resolved, file);
  return resolved;
}

const origins = new WeakMap<Site, SiteFile>();

/** The file that `siteFromFile` read this very object from. */
export const fileOf = (site: Site): SiteFile | undefined => origins.get(site);

/** What reading each antenna turned up, which is kept for as long as no edit replaces that antenna. */
const remarks = new WeakMap<Antenna, string[]>();

/** The site with the warnings of its antennas, as `siteFromFile` gave them, and of its rules. */
export function withWarnings(site: Site): Site {
  const warnings = new WarningList();
  for (const antenna of site.antennas)
    for (const remark of remarks.get(antenna) ?? []) warnings.add(antenna.id, remark);
  return { ...site, warnings: [...warnings.list(), ...ruleWarningsOf(site)] };
}

const reflectionFrom = (typed: number | 'surfaces'): Reflection =>
  typed === 'surfaces' ? { reflection: 1, surfaces: true } : { reflection: typed };

function antennaFrom(
  { size, transmitters, ...antenna }: AntennaFields,
  index: number,
  context: Context,
): Antenna {
  const own: string[] = [];
  const warn = (warning: string): void => void own.push(warning);
  if (!antenna.enabled) warn('switched off, so left out of every result.');
  const resolved: Antenna = {
    ...antenna,
    azimuthDeg: antenna.azimuthDeg ?? 0,
    ...(antenna.azimuthDeg === undefined && { lacksAzimuth: true }),
    size: { heightM: size?.height, widthM: size?.width, depthM: size?.depth, diameterM: size?.diameter },
    transmitters: transmitters.map((fields, i) =>
      transmitterFrom(fields, ['antennas', index, 'transmitters', i], context, warn),
    ),
  };
  remarks.set(resolved, own);
  return resolved;
}

function transmitterFrom(
  fields: TransmitterFields,
  path: (string | number)[],
  { standard, files, at }: Context,
  warn: (warning: string) => void,
): Transmitter {
  const { frequency: frequencyMHz, power, count, onTime, offTime } = fields;
  at([...path, 'frequency'], () => perTier((tier) => limitWm2(standard, tier, frequencyMHz)));
  const pattern = at([...path, 'pattern'], () =>
    patternSourceOf(fields.pattern ?? { gain: 0 }, { frequencyMHz, files, warn }),
  );
  if (!fields.pattern) warn('no pattern is given, so the EIRP is taken to hold in every direction.');
  if (power === undefined && fields.loss) warn('"loss" is ignored, because ERP and EIRP already hold it.');
  if (!fields.enabled) warn('a transmitter is switched off, so left out of every result.');

  for (const key of ['count', 'duty', 'powerReduction'] as const)
    if (fields[key] === 0) warn(`a transmitter's "${key}" is 0, so it sends nothing.`);

  const gain = ratioFromDb(pattern.gainDbi);
  const lossDb = power === undefined ? 0 : (fields.loss ?? 0);
  const eachEirpW =
    power === undefined ? (fields.eirp ?? eirpFromErp(fields.erp ?? 0)) : power * ratioFromDb(-lossDb) * gain;
  return {
    ...Object.fromEntries(Object.entries(fields).filter(([key]) => key in transmitterRuleFields)),
    name: fields.name,
    frequencyMHz,
    inputW: (count * eachEirpW) / gain,
    eirpW: count * eachEirpW,
    powerW: power,
    count,
    lossDb,
    duty: fields.duty,
    powerReduction: fields.powerReduction,
    keying: onTime === undefined ? undefined : { onMinutes: onTime, offMinutes: offTime ?? 0 },
    pattern,
    enabled: fields.enabled,
    occupationalOnly: fields.occupationalOnly,
    assumed: fields.assumed,
  };
}
