// Readers of machine files that share no code with the writers. Lengths are in the file's unit.
import { parse } from 'csv-parse/sync';
import { SaxesParser } from 'saxes';

export function readXml(text) {
  const open = [{ children: [] }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name }) => {
    const element = { name, text: '', children: [] };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on('text', (words) => (open.at(-1).text += words));
  parser.on('closetag', () => open.pop());
  parser.write(text).close();
  return open[0].children[0];
}

/** Saws each pattern as a machine would, and gives every panel with its place on the board. */
export function sawPtx(text) {
  const records = parse(text, { record_delimiter: '\r\n', relax_column_count: true, quote: false });
  const all = (name) => records.filter(([first]) => first === name);
  const kerf = Number(all('MATERIALS')[0][7]);
  const patterns = all('PATTERNS').map(([, , index, board, type, run]) => {
    const [length, width] = all('BOARDS')[board - 1].slice(5, 7).map(Number);
    const cuts = all('CUTS')
      .filter((cut) => cut[2] === index)
      .map((cut) => cut.slice(5).map(Number));
    const panels = [];
    /** Reads the records of one phase from `at`, and gives the position after them. */
    const saw = (at, phase, piece) => {
      const [axis, side] = (phase + Number(type)) % 2 ? ['y', 'width'] : ['x', 'length'];
      let used = 0;
      while (at < cuts.length && cuts[at][0] % 90 === phase) {
        const [kind, size, repeat, part] = cuts[at];
        let next = at + 1;
        if (kind >= 90) used += size + repeat * kerf;
        for (let n = 0; kind < 90 && n < repeat; n++, used += size + kerf) {
          if (used + size > piece[side] + 1e-6) throw new Error(`Pattern ${index} does not fit`);
          const slice = { ...piece, [axis]: piece[axis] + used, [side]: size };
          if (part) panels.push({ ...slice, name: all('PARTS_REQ')[part - 1][3] });
          else next = saw(at + 1, phase + 1, slice);
        }
        at = next;
      }
      return at;
    };
    if (saw(0, 1, { x: 0, y: 0, length, width }) !== cuts.length) throw new Error(`Pattern ${index} has stray cuts`);
    return { length, width, count: Number(run), panels, counted: cuts.reduce((sum, cut) => sum + cut[4], 0) };
  });
  return { records, all, patterns };
}

/** Every record, as its type and the values of each group code. */
export function readDxf(text) {
  const lines = text.split('\r\n');
  const records = [];
  for (let at = 0; at + 1 < lines.length; at += 2) {
    if (!/^ *\d+$/.test(lines[at])) throw new Error(`Line ${at + 1} is no group code`);
    const code = Number(lines[at]);
    if (code === 0) records.push({ type: lines[at + 1] });
    else (records.at(-1)[code] ??= []).push(lines[at + 1]);
  }
  return records;
}
