/**
 * Older datums, by their usual names in .prj files, with the Helmert shift to WGS 84 from the EPSG dataset: metres, then
 * position-vector rotations in arc seconds, then parts per million. They are good to between 1 and 4 m, and ED50 to 10 m in western Europe.
 * Leaving one out would move a building by 100 m or more.
 */
export const DATUMS = {
  swiss: { name: /ch.?1903/i, toWgs84: '674.374,15.056,405.346' },
  dutch: { name: /amersfoort/i, toWgs84: '565.4171,50.3319,465.5524,-0.398957,0.343988,-1.877402,4.0725' },
  belgian: { name: /belge.?1972/i, toWgs84: '-106.8686,52.2978,-103.7239,0.3366,-0.457,1.8422,-1.2747' },
  luxembourg: {
    name: /luxembourg/i,
    toWgs84: '-189.6806,18.3463,-42.7695,-0.33746,-3.09264,2.53861,0.4598',
  },
  british: {
    name: /osgb|great.britain.1936/i,
    toWgs84: '446.448,-125.157,542.06,0.15,0.247,0.842,-20.489',
  },
  german: { name: /hauptdreiecksnetz|dhdn/i, toWgs84: '598.1,73.7,418.2,0.202,0.045,-2.455,6.7' },
  austrian: {
    name: /^(d_)?mgi$|militar.geographische/i,
    toWgs84: '577.326,90.129,463.919,5.137,1.474,5.297,2.4232',
  },
  italian: { name: /monte.mario$/i, toWgs84: '-104.1,-49.1,-9.9,0.971,-2.917,0.714,-11.68' },
  czech: { name: /s.jtsk$/i, toWgs84: '572.213,85.334,461.94,4.9732,1.529,5.2484,3.5378' },
  hongKong: {
    name: /hong.kong.1980/i,
    toWgs84: '-162.619,-276.959,-161.764,0.067753,-2.243648,-1.158828,-1.094246',
  },
  israeli: {
    name: /^(d_)?israel(.1993)?$/i,
    toWgs84: '23.772,17.49,17.859,-0.3132,-1.85274,1.67299,-5.4262',
  },
  european1950: { name: /european.(datum.)?1950/i, toWgs84: '-87,-98,-121' },
};
