import { Worker } from 'node:worker_threads';
import { Refusal } from '../../../shared/failure.ts';
import type { Fonts } from '../../export/pdf/pen.ts';
import { errorCode } from '../explain-error.ts';
import type { Resources } from '../resources.ts';
import type { PaperTasks } from './paper.worker.ts';

/** Runs a task in a thread of its own, so that the window answers while a long document is made. */
export function inPaperWorker<Task extends keyof PaperTasks>(
  resources: Resources,
  task: Task,
  ...inputs: Parameters<PaperTasks[Task]>
): Promise<Awaited<ReturnType<PaperTasks[Task]>>> {
  return new Promise((resolve, reject) => {
    new Worker(resources.worker('paper'), { workerData: { task, inputs } })
      .once('message', resolve)
      .once('error', (error) =>
        reject(errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? new Refusal('paper.tooLarge') : error),
      )
      .once('exit', (code) => reject(new Error(`The paper worker ended with code ${code}`)));
  });
}

export function paperFonts(resources: Resources): Fonts {
  return { regular: resources.font('DejaVuSansCondensed.ttf'), bold: resources.font('DejaVuSansCondensed-Bold.ttf') };
}
