// What goes on a map, whatever the format. Heights are above the site's level ground.
import { unionOf, type Region } from '../../geometry/region.ts';
import { radFromDeg, type Vec3 } from '../../geometry/vectors.ts';
import { standardOf } from '../../rules/catalogue.ts';
import { extraCriteriaOf } from '../../rules/criteria.ts';
import { EXTRA_COLOUR, signOf, ZONE_LEVELS, type ZoneId } from '../../rules/zones.ts';
import type { Antenna, Site } from '../../site/site.ts';
import { formatFrequency, formatNumber, formatPercent, formatPower } from '../../units/format.ts';
import { coordinatesFromXy, originForMap } from '../frame.ts';
import { groundZOf } from '../imported.ts';
import { slabsOf, type Mesh, type Slab } from './slabs.ts';

/** As the engine gives them. */
export interface ZoneMeshes {
  cellM: number;
  origin: Vec3;
  zones: readonly (Mesh & { id: ZoneId })[];
}

/** One of an assessment's `places`. */
export interface JudgedPlace {
  id: string;
  kind: string;
  access: string;
  compliant: boolean;
  maxPublicPercent: number;
  maxOccupationalPercent: number;
  worst: {
    limit: string;
    percent: number;
    fieldVm?: number;
    limitVm?: number;
    at: Vec3;
    isUpperBound?: true;
  };
}

export interface MapResults {
  zones: ZoneMeshes;
  /** By the id of each limit beside the standard's. */
  criterionZones?: ReadonlyMap<string, ZoneMeshes>;
  places: readonly JudgedPlace[];
}

interface ZoneLook {
  id: string;
  label: string;
  colour: string;
}

export interface Marker {
  name: string;
  /** Plain text. */
  description: string;
  at: Vec3;
  properties: Record<string, string | number | boolean | undefined>;
}

export interface MapLayers {
  name: string;
  description: string;
  attribution?: string;
  /** Longitude, latitude and height above the ground. */
  positionOf(point: readonly number[]): Vec3;
  antennas: (Marker & { pointsTo?: Vec3 })[];
  zones: (ZoneLook & { slabs: Slab[]; shadow: Region })[];
  findings: (Marker & { compliant: boolean })[];
  groundZ: number;
}

/** Chosen: the length of the line that shows where an antenna points. */
const POINTER_M = 5;
/** Chosen: how closely a slab's outline follows its zone, as a share of the mesh's cell. */
const TOLERANCE_CELLS = 0.75;

const PLACE_WORDS: Record<string, string> = { inside: 'Inside ', roof: 'Roof of ' };

export const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

export function layersOf(site: Site, { zones, criterionZones, places }: MapResults): MapLayers {
  const origin = originForMap(site);
  const groundZ = groundZOf(site);
  const standard = standardOf(site.standard);
  return {
    name: site.name,
    description: `RF exposure under ${standard.name}. Zones are point values. Buildings cast no shadow, and lower them only inside, where a loss is stated. Heights are above level ground, and azimuths are from true north.`,
    attribution: site.surroundings?.attribution,
    groundZ,
    positionOf(point) {
      const { longitude, latitude } = coordinatesFromXy(origin, point);
      // Eight decimals of a degree are a millimetre.
      return [rounded(longitude, 8), rounded(latitude, 8), rounded(point[2] - groundZ, 3)];
    },
    antennas: site.antennas.map((antenna) => antennaMarker(antenna, groundZ)),
    zones: [
      ...ZONE_LEVELS.flatMap(({ id, label }) =>
        zoneLayer({ id, label, colour: signOf(standard, id).colour }, zones, id),
      ),
      ...extraCriteriaOf(site).flatMap(({ id, label }) =>
        zoneLayer(
          { id, label: `Above the ${label}`, colour: EXTRA_COLOUR },
          criterionZones?.get(id),
          ZONE_LEVELS[0].id,
        ),
      ),
    ],
    findings: places.map((place) => findingMarker(place, groundZ)),
  };
}

function zoneLayer(look: ZoneLook, meshes: ZoneMeshes | undefined, level: ZoneId): MapLayers['zones'] {
  const mesh = meshes?.zones.find(({ id }) => id === level);
  const slabs = meshes && mesh ? slabsOf(mesh, meshes.origin, TOLERANCE_CELLS * meshes.cellM) : [];
  return slabs.length > 0 ? [{ ...look, slabs, shadow: unionOf(slabs.map(({ region }) => region)) }] : [];
}

function antennaMarker(antenna: Antenna, groundZ: number): MapLayers['antennas'][number] {
  const { id, operator, model, position, azimuthDeg, downtiltDeg, enabled, proposed } = antenna;
  const onAir = antenna.transmitters.filter((each) => enabled && each.enabled);
  const eirpW = onAir.reduce((sum, each) => sum + each.eirpW, 0);
  const bands = onAir.map(({ frequencyMHz }) => formatFrequency(frequencyMHz)).join(', ');
  const heightM = rounded(position[2] - groundZ, 3);
  const [x, y, z] = position;
  const azimuth = radFromDeg(azimuthDeg);
  return {
    name: id,
    description: [
      [operator, model, proposed && 'proposed'].filter(Boolean).join(', '),
      `${formatNumber(heightM, 4)} m above the ground${antenna.lacksAzimuth ? '' : `, azimuth ${formatNumber(azimuthDeg, 4)}°`}`,
      onAir.length > 0 ? `${formatPower(eirpW)} EIRP at ${bands}` : 'Switched off',
    ]
      .filter(Boolean)
      .join('. '),
    at: position,
    pointsTo: antenna.lacksAzimuth
      ? undefined
      : [x + POINTER_M * Math.sin(azimuth), y + POINTER_M * Math.cos(azimuth), z],
    properties: {
      operator,
      model,
      heightM,
      azimuthDeg,
      downtiltFromDeg: downtiltDeg.from,
      downtiltToDeg: downtiltDeg.to,
      eirpW,
      bands,
      enabled,
      proposed,
    },
  };
}

function findingMarker(place: JudgedPlace, groundZ: number): MapLayers['findings'][number] {
  const { id, kind, access, compliant, maxPublicPercent, maxOccupationalPercent, worst } = place;
  const { limit, percent, fieldVm, limitVm, at, isUpperBound = false } = worst;
  // A limit in V/m is given so, since a percentage could be of the field or its square. Both are rounded up.
  const isField = fieldVm !== undefined && limitVm !== undefined;
  const figure = isField
    ? `${(Math.ceil(100 * fieldVm - 1e-9) / 100).toFixed(2)} V/m`
    : formatPercent(percent);
  const level = isUpperBound ? `under ${figure.replace('<', '')}` : figure;
  const against = isField ? `, against the ${limit} of ${formatNumber(limitVm)} V/m` : ` of the ${limit}`;
  return {
    name: `${PLACE_WORDS[kind] ?? ''}${id}: ${level}`,
    description: `${compliant ? 'Compliant' : 'Not compliant'}: ${level}${against}.`,
    at,
    compliant,
    properties: {
      place: id,
      kind,
      access,
      compliant,
      limit,
      percent,
      fieldVm,
      limitVm,
      isUpperBound,
      maxPublicPercent,
      maxOccupationalPercent,
      heightM: rounded(at[2] - groundZ, 3),
    },
  };
}
