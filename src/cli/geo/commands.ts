import type { Command } from 'commander';
import { InputError } from '../../base/errors.ts';
import { coordinatesFromText } from '../../geo/coordinates-text.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import { length } from '../../site/schema/fields.ts';
import { validate } from '../../site/validate.ts';
import { choiceFlag, example, flag, lengthFlag, withJson } from '../options.ts';

const metresIn = (text: string): number => validate(length, text);

function shiftFromText(text: string): Vec2 {
  const parts = text.split(text.includes(';') ? ';' : ',');
  if (parts.length === 2) return parts.map(metresIn) as Vec2;
  throw new InputError(`"${text}" must be two lengths, east and north, such as 1.5,-2`);
}

export function addSurroundings(program: Command): void {
  withJson(program.command('surroundings'))
    .summary('add the neighbouring buildings from a map file')
    .description(
      "Add a file's buildings to a site, placed by the site's origin. A second import replaces the first and keeps your corrections.",
    )
    .argument('<site>', 'site file')
    .argument('<file>', 'GeoJSON, OpenStreetMap XML, Overpass JSON, KML, KMZ, CityJSON or a zipped shapefile')
    .requiredOption('--out <site>', 'the site file to write, which may be the same one')
    .option('--radius <length>', 'take the buildings this near (default: 300 m)', lengthFlag('--radius'))
    .option('--origin <lat,lon>', 'set where x = y = 0 is, in WGS 84', flag('--origin', coordinatesFromText))
    .option('--shift <east,north>', 'slide the buildings into line', flag('--shift', shiftFromText))
    .option('--host <id>', 'the building that carries the antennas (default: the one under them)')
    .option(
      '--assumed-height <length>',
      'for buildings that have no height (default: from those that have one)',
      lengthFlag('--assumed-height'),
    )
    .option(
      '--elevation <length>',
      "the level of z = 0 above the file's datum (default: from the host's ground)",
      flag('--elevation', metresIn),
    )
    .option('--crs <system>', "the file's reference system: an EPSG code or a PROJ definition")
    .option('--height-column <name>', 'the column or property that holds the heights')
    .option(
      '--height-unit <unit>',
      'm or ft, for heights that state no unit',
      choiceFlag('--height-unit', ['m', 'ft']),
    )
    .option('--attribution <text>', "the data's credit, where the file has none")
    .option('--fresh', 'forget the earlier import, with its corrections')
    .addHelpText(
      'after',
      example('isofield surroundings site.json buildings.geojson --radius 200 --out site.json'),
    )
    .action(async (site, file, options) =>
      (await import('./surroundings.ts')).addBuildings(site, file, options),
    );
}
