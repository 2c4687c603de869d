import { FIELDS, UNITS } from './fields.ts';

/** How headers spell each unit. */
export const UNIT_WORDS = new Map([
  ...Object.values(UNITS)
    .flat()
    .map((unit): [string, string] => [unit.toLowerCase(), unit]),
  ...spellings({
    W: 'watt watts vatios',
    ft: 'feet foot',
    in: 'inch inches',
    '%': 'percent',
    km: 'km',
    yd: 'yd',
    dB: 'db',
    dBk: 'dbk',
    m: 'metre metres meter meters metros metri',
    '°': 'deg degree degrees degres grad grados graus gradi',
  }),
]);

/** Short forms, and French, German, Italian, Spanish, Portuguese, Dutch and Polish words, by the English word. */
const GLOSSARY = new Map(
  spellings({
    above: 'over uber ueber dessus sobre sopra acima boven',
    altitude: 'alt altitud altitudine',
    angle: 'angulo angolo winkel ang hoek kat',
    antenna: 'ant antenne antennen antena anteny aerial',
    antennas: 'antennes antenas ants',
    azimuth: 'azimut azimute azymut azim',
    average: 'avg',
    back: 'costa costas rear',
    band: 'bande banda pasmo',
    beamwidth: 'hpbw halbwertsbreite offnungswinkel ouverture apertura abertura',
    branches: 'chains layers streams paths pas',
    building: 'bldg gebaude batiment edificio',
    carrier: 'porteuse trager portadora portante',
    carriers: 'porteuses portadoras portanti',
    centre: 'center ctr mitte centro',
    channel: 'ch chan kanal canal',
    channels: 'kanale canaux canales canais canali',
    count: 'qty quantity anzahl nombre cantidad quantidade qtd quantita aantal antal liczba cnt',
    eirp: 'pire',
    electrical:
      'elec elect electric elektrisch elektrische elektrischer electrique electrico electrica eletrico eletrica elettrico elettrica',
    elevation: 'elev elevacao elevacion elevazione',
    erp: 'erpn',
    frequency: 'freq frequence frequenz frecuencia frequencia frequenza frequentie czestotliwosc',
    front: 'frente',
    gain: 'gewinn ganancia ganho guadagno zysk',
    ground: 'terrain gnd sol boden grund gelande suelo solo suolo terreno',
    half: 'meia',
    height: 'ht hgt hght hauteur hohe hoehe altura altezza hoogte wysokosc niveau',
    horizontal: 'horiz hor horizontale orizzontale hpol',
    latitude: 'lat latitud latitudine breitengrad',
    longitude: 'lon long lng longitud longitudine langengrad',
    length: 'len',
    loss: 'losses perte pertes verlust dampfung perdida perdidas perda perdas perdita',
    max: 'maximum maximal maximale maxima maximo massima massimo bis',
    mechanical:
      'mech meca mec mechanisch mechanische mechanischer mecanique mecanico mecanica meccanico meccanica',
    min: 'minimum minimal minimale minima minimo',
    number: 'no nb nbr num numero nummer',
    of: 'de du des der di da do del della van',
    operator: 'entidade operadora operatore gestore',
    per: 'each pro je por',
    polarisation: 'pol polarization polarizacao polarizacion',
    port: 'puerto porta',
    ports: 'puertos portas',
    power: 'pwr pow puissance leistung potencia potenza vermogen moc',
    name: 'nome nom',
    reference: 'hohenkote datum',
    roof: 'rooftop dach toit toiture tetto',
    sea: 'amsl asl msl masl meer mer mar mare ngf nn nhn nap taw aod ahd navd ngvd egm ellipsoid ellipsoidal slm msnm snm npm moh',
    size: 'dimension dimensions abmessungen',
    technology: 'tecnologia',
    tilt: 'downtilt dt tilit neigung neigungs neigungswinkel absenkung inclinaison inclinacion inclinacao inclinazione inclination pochylenie lutning helling kallistus sklon egim',
    total: 'totale tot sum summe gesamt gesamte gesamter combined aggregate overall composite',
    transmitter: 'emetteur sender transmisor transmissor trasmettitore xmtr',
    transmitters: 'transceivers emetteurs transmisores transmissores trasmettitori',
    tx: 'transmit transmitted transmission sende emission',
    type: 'typ tipo typenbezeichnung',
    unit: 'units uom einheit unite unidad unidade',
    vertical: 'vert ver verticale vertikal vpol',
  }),
);

/** The words that a header may run together, as in `TXPOWERW` or `Antennenhöhe`. */
const VOCABULARY = new Set(
  [
    ...[...GLOSSARY].flat(),
    ...UNIT_WORDS.keys(),
    ...Object.values(FIELDS).flatMap(({ names }) => names),
    ...'down cable feeder tower mast'.split(' '),
  ].filter((word) => word.length > 2),
);
for (const word of 'tx rx dl ul ht id no nb db ft hz of'.split(' ')) VOCABULARY.add(word);
const LONGEST_COMPOUND = 40;

function spellings(byWord: Record<string, string>): [string, string][] {
  return Object.entries(byWord).flatMap(([word, list]) =>
    list.split(' ').map((spelling): [string, string] => [spelling, word]),
  );
}

/** The fewest known words that spell a run of letters. The last may be `W` or `m`. */
function partsOf(letters: string): string[] | undefined {
  if (letters.length > LONGEST_COMPOUND) return undefined;
  const upTo: (string[] | undefined)[] = [[]];
  for (let end = 1; end <= letters.length; end++)
    for (let start = 0; start < end; start++) {
      const [before, word] = [upTo[start], letters.slice(start, end)];
      const isKnown = VOCABULARY.has(word) || (end === letters.length && start > 2 && /^[wm]$/.test(word));
      if (before && isKnown && before.length + 1 < (upTo[end]?.length ?? Infinity))
        upTo[end] = [...before, word];
    }
  return upTo[letters.length];
}

/** A header's words, in lower case and without accents. */
export function wordsOf(header: string): string[] {
  const plain = header
    .replace(/(?<![nN])[°º]/g, ' deg ')
    .replace(/#|\b[nN][°º]/g, ' number ')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/\b(e)\.?(i?)\.?r\.p\b/gi, '$1$2rp')
    // The ITU writes dB(W) and dB(mW).
    .replace(/db ?[([]?(?:([mk])|)w\b[)\]]?/gi, (_, prefix = 'w') => `db${prefix.toLowerCase()}`)
    // Dotted forms of "above sea level": m ü. M., s.l.m., m.s.n.m., n.p.m. and a.s.l.
    .replace(/\b(?:m ?\.? ?)?ue?\.? ?m\.(?!\w)|\bmum\b|\bm ue? m\b/gi, ' m sea ')
    .replace(/\b(?:s\.l\.m|s\.n\.m|n\.p\.m|a\.?(?:m\.)?s\.l)\b/gi, ' sea ');
  return (plain.match(/[+-]45(?!\d)|\d+\p{L}*|\p{L}+|%/gu) ?? []).flatMap((run) => {
    const humps = run.split(/(?<=[a-z]{2})(?=[A-Z])/).map((hump) => hump.toLowerCase());
    const isKnown = humps.length > 1 && humps.every((hump) => VOCABULARY.has(hump));
    return (isKnown ? humps : partsOf(run.toLowerCase())) ?? humps.flatMap((hump) => partsOf(hump) ?? [hump]);
  });
}

export const inEnglish = (words: string[]): string[] => words.map((word) => GLOSSARY.get(word) ?? word);

/** Whether a header has one of these words, which are given as `a|b|c`. */
export const says = ({ words }: { words: string[] }, any: string): boolean =>
  any.split('|').some((word) => words.includes(word));
