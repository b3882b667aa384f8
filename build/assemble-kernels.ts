// Turns kernels.wat into binary.ts, which is committed so that the solver needs neither a build step nor a file to read.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import loadAssembler from 'wabt';

const folder = join(import.meta.dirname, '../electron/solver/kernels');

export async function assembleKernels(): Promise<string> {
  const module = (await loadAssembler()).parseWat('kernels.wat', readFileSync(join(folder, 'kernels.wat'), 'utf8'));
  module.validate();
  return Buffer.from(module.toBinary({}).buffer).toString('base64');
}

if (import.meta.main) {
  const text = `// Made from kernels.wat by build/assemble-kernels.ts.\nexport const KERNELS_BASE64 =\n  '${await assembleKernels()}';\n`;
  writeFileSync(join(folder, 'binary.ts'), text);
}
