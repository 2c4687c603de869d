export type Quantity =
  'text' | 'flag' | 'count' | 'share' | 'frequency' | 'power' | 'gain' | 'loss' | 'length' | 'angle' | 'time';

interface FieldInfo {
  /** Also the header that an export writes. */
  label: string;
  quantity: Quantity;
  /** Other headers for it, as lower-case letters and digits, the surest first. */
  names: string[];
}

const field = (label: string, quantity: Quantity, names = ''): FieldInfo => ({
  label,
  quantity,
  names: [label.toLowerCase().replace(/[^a-z]/g, ''), ...names.split(' ').filter(Boolean)],
});

/** Everything that a column of an inventory can hold. */
export const FIELDS = {
  id: field(
    'Antenna ID',
    'text',
    'antid antenneid idantenne antennano antennanumber antennaname antennaref antennanr antennenid id sectorname sectorid label tag name sector secteur sektor settore',
  ),
  operator: field(
    'Operator',
    'text',
    'operateur betreiber netzbetreiber operador licensee carrier client tenant exploitant owner company mno provider',
  ),
  model: field(
    'Model',
    'text',
    'modele modell modelo makemodel makeandmodel modelnumber modelno modelname antennentyp partnumber',
  ),
  kind: field('Kind', 'text'),
  x: field('X', 'length', 'posx xpos positionx xposition xcoord xcoordinate coordx xoffset dx easting east'),
  y: field(
    'Y',
    'length',
    'posy ypos positiony yposition ycoord ycoordinate coordy yoffset dy northing north',
  ),
  z: field(
    'Z',
    'length',
    'posz zpos positionz zposition zcoord zcoordinate coordz radcenter radcentre radiationcenter radiationcentre centerline centreline centerlineheight centrelineheight rc acl mountingheight mountheight height agl hauteur hohe hoehe altura hma hba rad cl',
  ),
  altitude: field('Altitude', 'length', 'elevation'),
  groundElevation: field('Ground elevation', 'length', 'groundlevel'),
  roofHeight: field('Roof height', 'length', 'rooflevel'),
  latitude: field('Latitude', 'text', 'lat latitudedd sitelat'),
  longitude: field('Longitude', 'text', 'lon long lng longitudedd sitelon sitelng'),
  azimuth: field(
    'Azimuth',
    'angle',
    'azimut az azi azm azim bearing orientation direction heading hauptstrahlrichtung',
  ),
  downtilt: field('Mechanical downtilt', 'angle', 'mechanicaltilt mechtilt mecatilt mtilt mdt mt'),
  totalTilt: field('Total downtilt', 'angle', 'totaltilt'),
  length: field(
    'Antenna length',
    'length',
    'length aperture aperturelength aperturesize apertureheight panelheight panellength sizeheight physicalheight longueur lange size',
  ),
  width: field('Width', 'length', 'panelwidth sizewidth largeur breite'),
  depth: field('Depth', 'length', 'paneldepth sizedepth boomlength profondeur tiefe'),
  diameter: field('Diameter', 'length', 'dishdiameter dishsize diametre durchmesser'),
  antennaEnabled: field('Antenna enabled', 'flag'),
  proposed: field('Proposed', 'flag', 'planned'),
  system: field(
    'System',
    'text',
    'transmittername transmitter systeme systemetelecom technology tech technologie service funkdienst rat',
  ),
  frequency: field(
    'Frequency',
    'frequency',
    'freq frequence frequenz frecuencia centrefrequency centerfrequency dlfrequency downlinkfrequency frequencyrange minfrequency minfreq frequencymin freqmin fmin lowfrequency lowerfrequency startfrequency frequencyfrom f',
  ),
  upperFrequency: field(
    'Upper frequency',
    'frequency',
    'maxfrequency maxfreq frequencymax freqmax fmax highfrequency stopfrequency endfrequency frequencyto',
  ),
  band: field('Band', 'frequency', 'frequencyband freqband bande frequenzband banda'),
  channel: field('Channel number (ARFCN)', 'text', 'earfcn nrarfcn uarfcn arfcn'),
  power: field(
    'Power',
    'power',
    'pwr inputpower powerinput outputpower poweroutput rfpower meanpower averagepower forwardpower tpo puissance leistung sendeleistung potencia pin p',
  ),
  erp: field('ERP', 'power', 'effectiveradiatedpower par strahlungsleistung'),
  eirp: field('EIRP', 'power', 'effectiveisotropicradiatedpower equivalentisotropicallyradiatedpower pire'),
  count: field(
    'Count',
    'count',
    'channelcount channels carriers carriercount transmitters txcount ntx trx trxs radios ports portcount paths quantity qty anzahl mimo',
  ),
  loss: field(
    'Loss',
    'loss',
    'losses cableloss cablelosses feederloss feedlineloss lineloss feedloss systemloss pertes perte kabeldampfung dampfung verlust',
  ),
  duty: field('Duty', 'share', 'dutycycle dutyfactor tdd tddfactor tdddutycycle'),
  powerReduction: field(
    'Power reduction',
    'share',
    'powerreductionfactor reductionfactor prf korrekturfaktor',
  ),
  onTime: field('On time', 'time'),
  offTime: field('Off time', 'time'),
  gain: field('Gain', 'gain', 'peakgain gewinn antennengewinn ganancia g'),
  electricalTilt: field('Electrical downtilt', 'angle', 'electricaltilt electilt etilt edt ret et beamtilt'),
  horizontalBeamwidth: field(
    'Horizontal beamwidth',
    'angle',
    'hbw hbeamwidth horizbeamwidth horbeamwidth horizontalbw beamwidthh beamwidthhorizontal azimuthbeamwidth azbeamwidth azbw hwidth hpbwh hhpbw horizontalhpbw ouverturehorizontale beamwidth hpbw',
  ),
  verticalBeamwidth: field(
    'Vertical beamwidth',
    'angle',
    'vbw vbeamwidth vertbeamwidth verticalbw beamwidthv beamwidthvertical elevationbeamwidth elbeamwidth elbw vwidth hpbwv vhpbw verticalhpbw ouvertureverticale',
  ),
  frontToBack: field('Front to back', 'loss', 'fronttobackratio fb fbratio ftb fbr'),
  horizontalScan: field('Horizontal scan', 'angle'),
  verticalScan: field('Vertical scan', 'angle'),
  patternFile: field(
    'Pattern file',
    'text',
    'pattern patternfilename msifile msi file filename diagramme diagramm',
  ),
  patternName: field('Pattern name', 'text'),
  beams: field('Beam names', 'text'),
  verticalFile: field('Vertical file', 'text'),
  verticalPositive: field('Vertical positive', 'text'),
  mirror: field('Mirror', 'flag'),
  enabled: field('Enabled', 'flag'),
  occupationalOnly: field('Occupational only', 'flag'),
  antennaAssumed: field('Antenna assumed', 'text'),
  assumed: field('Assumed', 'text'),
} satisfies Record<string, FieldInfo>;

export type Field = keyof typeof FIELDS;
export const FIELD_IDS = Object.keys(FIELDS) as Field[];

/** What rows of one antenna share; the other fields belong to each transmitter. */
export const ANTENNA_FIELDS = FIELD_IDS.slice(0, FIELD_IDS.indexOf('system'));

export const POWER_FIELDS = ['power', 'erp', 'eirp'] as const;
export const TILT_FIELDS = ['downtilt', 'electricalTilt', 'totalTilt'] as const;

/** The fields that may have several columns, which are combined. */
export const COMBINED_FIELDS: readonly Field[] = [
  ...POWER_FIELDS,
  ...TILT_FIELDS,
  'count',
  'gain',
  'horizontalScan',
  'verticalScan',
];

/** The units that a column can be said to have. */
export const UNITS: Partial<Record<Quantity, string[]>> = {
  frequency: ['MHz', 'GHz', 'kHz', 'Hz'],
  power: ['W', 'dBm', 'dBW', 'kW', 'mW'],
  gain: ['dBi', 'dBd'],
  length: ['m', 'ft', 'cm', 'mm', 'in'],
  share: ['%'],
  time: ['min', 's'],
};

/** A field's name within a sentence. */
export function nounOf(id: Field): string {
  const { label } = FIELDS[id];
  return id === 'z'
    ? 'height (z)'
    : /^[A-Z]{2}/.test(label)
      ? label
      : label[0].toLowerCase() + label.slice(1);
}

const EXAMPLES: Partial<Record<Quantity, string>> = {
  power: '40 W',
  gain: '17 dBi',
  frequency: '1800 MHz',
  loss: '1 dB',
  length: '2 m',
  angle: '10',
};

/** Shows how a value is written; it is never used as one. */
export const exampleOf = (id: Field): string | undefined =>
  id === 'groundElevation' ? '450 m' : EXAMPLES[FIELDS[id].quantity];
