import { IconBuildingCommunity, IconMap2, IconWorld } from '@tabler/icons-react';
import { lazy, Suspense, type ComponentType, type ReactNode } from 'react';
import { hasAssumedHeight } from '../../../geo/imported.ts';
import type { Site } from '../../../site/site.ts';
import type { Feature } from '../../core/shell/features.ts';
import { useDocument } from '../../core/state/document.ts';

const ENDINGS = /\.((geo|city)?json(l|seq)?|osm|xml|km[lz]|zip|shp|pbf)$/i;

/** A component that is loaded, and shown, only for a site that needs it. */
function onlyIf<Props extends object>(
  isNeeded: (site: Site) => boolean,
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  const Content = lazy(load) as ComponentType<Props>;
  return function Needed(props: Props): ReactNode {
    return <Suspense>{useDocument(({ site }) => isNeeded(site)) && <Content {...props} />}</Suspense>;
  };
}

const hasImport = ({ surroundings }: Site): boolean => surroundings !== undefined;
const hasGuesses = ({ structures }: Site): boolean => structures.some(hasAssumedHeight);

export default {
  // Before the inventory's import, which would take a zip for pattern files.
  order: 24,
  fileMenu: [
    {
      label: 'Import buildings…',
      icon: IconBuildingCommunity,
      run: async () => (await import('./open.tsx')).openImport(),
    },
  ],
  exportMenu: [
    {
      label: 'Export for Google Earth (KMZ)',
      icon: IconWorld,
      run: async () => (await import('./export.tsx')).exportMap('kmz'),
    },
    {
      label: 'Export for GIS (GeoJSON)',
      icon: IconMap2,
      run: async () => (await import('./export.tsx')).exportMap('geojson'),
    },
  ],
  SiteSection: lazy(() => import('./site-section.tsx')),
  VerdictSection: onlyIf(hasGuesses, () => import('./heights-section.tsx')),
  ItemSection: onlyIf(hasImport, () => import('./building-section.tsx')),
  Layer: onlyIf(hasGuesses, () => import('./doubt-layer.tsx')),
  Overlay: onlyIf(hasImport, () => import('./credit.tsx')),
  onFiles: async (files) =>
    files.some(({ name }) => ENDINGS.test(name)) && (await import('./drop.ts')).takeBuildings(files),
  onJson: async (data, file) =>
    !Object.hasOwn(data ?? {}, 'antennas') && (await import('./drop.ts')).takeBuildings([file]),
} satisfies Feature;
