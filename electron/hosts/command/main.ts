// The entry of the `kroj` command. Each subcommand is loaded only when it is asked for.
import { version } from '../../../package.json';
import { Refusal } from '../../../shared/failure.ts';
import { errorCode, explainError } from '../../app/explain-error.ts';
import { builtResources } from '../built-files.ts';
import { STATUS, t } from './faults.ts';

async function run([name, ...args]: string[]): Promise<number> {
  const wantsHelp = (words: string[]): boolean => words.some((word) => ['--help', '-h', 'help'].includes(word));
  if (name === 'serve' && !wantsHelp(args)) return (await import('./serve.ts')).runServe(args, builtResources);
  if (name === 'solve') return (await import('./solve.ts')).runSolve(args, builtResources);
  if (name === 'parts') return (await import('./parts.ts')).runParts(args, builtResources);
  if (name === '--version') console.log(version);
  else if (name === 'serve' || wantsHelp([name])) console.log(t('door.usage'));
  else {
    console.error(`${t('door.unknownCommand', { name })}\n\n${t('door.usage')}`);
    return STATUS.badInput;
  }
  return STATUS.done;
}

function report(error: unknown): number {
  if (error instanceof Error && errorCode(error).startsWith('ERR_PARSE_ARGS')) {
    console.error(error.message);
    return STATUS.badInput;
  }
  const { code, values } = explainError(error);
  console.error(t(code, values));
  return error instanceof Refusal ? STATUS.badInput : STATUS.crashed;
}

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error) => process.exit(errorCode(error) === 'EPIPE' ? 0 : report(error)));

void run(process.argv.slice(2))
  .catch(report)
  .then((status) => (process.exitCode = status));
