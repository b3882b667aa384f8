import { readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { makeFolder, writeWholeFile } from '../files.ts';

const MAX_EXPECTED_FOLDERS = 20;

export interface DataLocation {
  dataFolder: string;
  /** The folder has held data. If it is gone, its drive is offline, and a new one must not be made. */
  mustExist?: boolean;
  /** Absent where the folder is given anew at each start. */
  rememberFolder?: (folder: string) => Promise<void>;
  /** Has later starts take this folder as one that must exist. */
  expectFolder?: (folder: string) => void;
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
  const [chosenNote, expectedNote] = [join(own, 'data-folder.txt'), join(own, 'expected-folders.txt')];
  const chosen = given ? '' : readNote(chosenNote);
  // The portable program runs in a temporary folder, which it deletes when it ends.
  const dataFolder = given ? resolve(process.env.PORTABLE_EXECUTABLE_DIR ?? '', given) : chosen || join(own, 'data');
  const expected = (): string[] => readNote(expectedNote).split('\n').filter(Boolean);
  const makeOwnFolder = (): void => makeFolder(own, { recursive: true, mode: 0o700 });

  const location: DataLocation = {
    dataFolder,
    mustExist: Boolean(chosen) || expected().includes(dataFolder),
    expectFolder(folder) {
      if (expected().includes(folder)) return;
      try {
        makeOwnFolder();
        writeFileSync(expectedNote, `${[...expected(), folder].slice(-MAX_EXPECTED_FOLDERS).join('\n')}\n`);
      } catch {
        // A precaution that cannot be taken must not stop the work.
      }
    },
  };
  if (given) return location;
  return {
    ...location,
    async rememberFolder(folder) {
      makeOwnFolder();
      await writeWholeFile(chosenNote, `${folder}\n`);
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
