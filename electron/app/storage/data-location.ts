import { mkdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { writeWholeFile } from '../files.ts';

export interface DataLocation {
  dataFolder: string;
  /** The folder was chosen earlier. If it is gone, its drive is offline, and a new one must not be made. */
  mustExist?: boolean;
  /** Absent where the folder is given anew at each start. */
  rememberFolder?: (folder: string) => Promise<void>;
  /** By default in the data folder. */
  logFile?: string;
}

/** This user's folder for Kroj on this computer. It is also Electron's `userData`. */
function ownFolder(): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData/Roaming'), 'Kroj');
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support/Kroj');
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'Kroj');
}

/** `--data`, else `KROJ_DATA`, else where the user has moved the data, else the user's own folder. */
export function findDataLocation(option: string | undefined, own = ownFolder()): DataLocation {
  const given = option || process.env.KROJ_DATA;
  if (given) return { dataFolder: resolve(given) };
  const note = join(own, 'data-folder.txt');
  const chosen = readNote(note);
  return {
    dataFolder: chosen || join(own, 'data'),
    mustExist: Boolean(chosen),
    async rememberFolder(folder) {
      mkdirSync(own, { recursive: true, mode: 0o700 });
      await writeWholeFile(note, `${folder}\n`);
    },
    logFile: join(own, 'kroj.log'),
  };
}

function readNote(file: string): string {
  try {
    return readFileSync(file, 'utf8').trim();
  } catch {
    return '';
  }
}
