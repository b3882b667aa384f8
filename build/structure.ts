// The rules on the code's structure, which `npm run lint` enforces. Imports of types count too.
import { cruise, type IForbiddenRuleType } from 'dependency-cruiser';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './project.js';

const SOURCES = ['shared', 'db', 'electron', 'renderer'];
const MAX_LOOSE_FILES = 20;

/** What each layer may import beside itself and shared/. */
const LAYERS: Record<string, string[]> = {
  shared: [],
  renderer: [],
  db: [],
  'electron/solver': [],
  'electron/import': [],
  'electron/export': [],
  'electron/app': ['electron/solver', 'electron/import', 'electron/export', 'db'],
  'electron/hosts': ['electron/app'],
};

const within = (...folders: string[]): string => `^(${folders.join('|')})/`;
const thePackage = (name: string): string => `^${name}$|node_modules/${name}/`;

const IMPORT_RULES: IForbiddenRuleType[] = [
  ...Object.entries(LAYERS).map(([layer, below]) => ({
    name: `${layer} may import only ${[...below, 'shared'].join(', ')}`,
    from: { path: within(layer) },
    to: { path: within(...SOURCES, 'build', 'test'), pathNot: within(layer, ...below, 'shared') },
  })),
  {
    name: 'this layer is pure, so pass in what it needs',
    from: { path: within('shared', 'renderer', 'electron/solver') },
    to: { dependencyTypes: ['core'] },
  },
  {
    name: 'only the shell imports electron',
    from: { pathNot: within('electron/hosts/shell') },
    to: { path: thePackage('electron') },
  },
  { name: 'all SQL is in db', from: { pathNot: within('db') }, to: { path: thePackage('better-sqlite3') } },
  { name: 'files form no ring', from: {}, to: { circular: true } },
];

/** One line for each thing that breaks a rule in the project at `folder`. */
export async function structureFaults(folder: string): Promise<string[]> {
  const { output } = await cruise(SOURCES, {
    baseDir: folder,
    validate: true,
    ruleSet: { forbidden: IMPORT_RULES },
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
  });
  if (typeof output === 'string') throw new Error(output);
  const isSource = (file: string): boolean => new RegExp(`${within(...SOURCES)}.*\\.(ts|vue)$`).test(file);
  const modules = output.modules.filter(({ source }) => isSource(source));
  const files = modules.map(({ source }) => source);
  const imports = modules.flatMap(({ source, dependencies }) =>
    dependencies.filter(({ resolved }) => isSource(resolved)).map(({ resolved }) => ({ from: source, to: resolved })),
  );
  return [
    ...output.summary.violations.map(({ from, to, rule }) => `${from} imports ${to}: ${rule.name}`),
    ...siblingRings(imports),
    ...crowdedFolders(files),
    ...sharedTypeNames(folder, files),
  ];
}

/** Each import counts between the two sibling folders in which its paths part. */
function siblingRings(imports: readonly { from: string; to: string }[]): string[] {
  const edges = imports.flatMap(({ from, to }) => {
    const [source, target] = [from, to].map((file) => file.split('/').slice(0, -1));
    const depth = source.findIndex((name, at) => name !== target[at]) + 1;
    if (depth === 0 || depth > target.length) return [];
    return [{ from, to, source: source.slice(0, depth).join('/'), target: target.slice(0, depth).join('/') }];
  });
  const bySource = Map.groupBy(edges, ({ source }) => source);
  const leadsBack = ({ source, target }: (typeof edges)[number]): boolean => {
    // The set grows while it is walked.
    const reached = new Set([target]);
    for (const folder of reached) for (const edge of bySource.get(folder) ?? []) reached.add(edge.target);
    return reached.has(source);
  };
  const examples = new Map(edges.map((edge) => [`${edge.source} ${edge.target}`, edge]));
  return [...examples.values()]
    .filter(leadsBack)
    .map(({ from, to, source, target }) => `${from} imports ${to}: ${source} and ${target} are in a ring`);
}

function crowdedFolders(files: readonly string[]): string[] {
  return [...Map.groupBy(files, dirname)]
    .filter(([, loose]) => loose.length > MAX_LOOSE_FILES)
    .map(([folder, loose]) => `${folder} has ${loose.length} loose files, and wants subfolders`);
}

function sharedTypeNames(folder: string, files: readonly string[]): string[] {
  const types = files.flatMap((file) => {
    const declarations = readFileSync(join(folder, file), 'utf8').matchAll(/^export (?:interface|type|class) (\w+)/gm);
    return [...declarations].map(([, name]) => ({ name, file }));
  });
  return [...Map.groupBy(types, ({ name }) => name)]
    .filter(([, namesakes]) => namesakes.length > 1)
    .map(([name, namesakes]) => `${namesakes.map(({ file }) => file).join(' and ')} each export a type ${name}`);
}

if (import.meta.main) {
  const faults = await structureFaults(root);
  for (const fault of faults) console.error(fault);
  process.exitCode = faults.length > 0 ? 1 : 0;
}
