import qrcode from 'qrcode-generator';
import type { Pen } from './pen.ts';

interface StoredCode {
  name: string;
  modules: number;
  form: PDFKit.PDFKitReference;
}

const storedCodes = new WeakMap<Pen, Map<string, StoredCode>>();

/** Each code is stored once in the document, however many labels carry it. */
export function drawQrCode(pen: Pen, text: string, x: number, y: number, side: number): void {
  const { document } = pen;
  const stored = storedCodes.get(pen) ?? new Map<string, StoredCode>();
  const code = stored.get(text) ?? { name: `QR${stored.size}`, ...storeCode(document, text) };
  storedCodes.set(pen, stored.set(text, code));
  (document.page.xobjects as Record<string, unknown>)[code.name] = code.form;
  const scale = side / code.modules;
  document.save().transform(scale, 0, 0, scale, x, y).addContent(`/${code.name} Do`).restore();
}

function storeCode(document: PDFKit.PDFDocument, text: string): Omit<StoredCode, 'name'> {
  const code = qrcode(0, 'M');
  // The library takes one byte from each character.
  code.addData(Buffer.from(text).toString('latin1'));
  code.make();
  const modules = code.getModuleCount();
  const rectangles: string[] = [];
  for (let row = 0; row < modules; row++) {
    const cells = Array.from({ length: modules }, (_, column) => Number(code.isDark(row, column))).join('');
    for (const dark of cells.matchAll(/1+/g)) rectangles.push(`${dark.index} ${row} ${dark[0].length} 1 re`);
  }
  const form = document.ref({ Type: 'XObject', Subtype: 'Form', BBox: [0, 0, modules, modules], Resources: {} });
  form.end(`${rectangles.join('\n')}\nf`);
  return { modules, form };
}
