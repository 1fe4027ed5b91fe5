// Small IBIS files of resistor-like buffers, whose behaviour in any load is known in closed form.

export const VCC = 3;

export const rows = (points) =>
  points.map(([x, typ, min = 'NA', max = 'NA']) => `${x} ${typ} ${min} ${max}`).join('\n');

/** A resistor from the pad to the table's rail. Tables measured down from the top rail take `sign` −1. */
export const resistive = (ohms, sign = 1) => rows([-3, 6].map((v) => [v, (sign * v) / ohms]));

export function ibisFile(models: string, pins = '1 A BUF', more = '') {
  return `[IBIS Ver] 5.0
[File Name] model.ibs
[File Rev] 1.0
[Component] PART
[Manufacturer] None
[Package]
R_pkg 1 2 3
L_pkg 4nH 5nH 6nH
C_pkg 1pF 2pF 3pF
[Pin] signal_name model_name R_pin L_pin C_pin
${pins}
${more}
${models}
[End]
`;
}

export function model(type: string, body: string, { name = 'BUF', cComp = 0, supply = `${VCC} NA NA` } = {}) {
  return `[Model] ${name}\nModel_type ${type}\nC_comp ${cComp} NA NA\n[Voltage Range] ${supply}\n${body}`;
}

export const pushPull = (ohms) => `[Pulldown]\n${resistive(ohms)}\n[Pullup]\n${resistive(ohms, -1)}`;
export const ramp = (dt, dv = 1.2) => `[Ramp]\ndV/dt_r ${dv}/${dt} NA NA\ndV/dt_f ${dv}/${dt} NA NA`;

export const waveform = (direction, vFixture, points, extra = '') =>
  `[${direction} Waveform]\nR_fixture = 50\nV_fixture = ${vFixture}\n${extra}\n${rows(points)}`;

/** The four V-T tables of a 25 Ω source that moves straight from rail to rail between the given times. */
export function straightEdges([riseFrom, riseTo], [fallFrom, fallTo], end) {
  const table = (direction, vFixture, from, to, first, last) =>
    waveform(direction, vFixture, [
      [0, first],
      [from, first],
      [to, last],
      [end, last],
    ]);
  return [
    table('Rising', 0, riseFrom, riseTo, 0, 2),
    table('Rising', 3, riseFrom, riseTo, 1, 3),
    table('Falling', 0, fallFrom, fallTo, 2, 0),
    table('Falling', 3, fallFrom, fallTo, 3, 1),
  ].join('\n');
}

export const rampAt = (t, from, to) => Math.min(1, Math.max(0, (t - from) / (to - from)));
