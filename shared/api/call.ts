import type { z } from 'zod';

/** One call into the main process. Inputs and results are plain JSON; bytes travel as base64. */
export interface Call<Schema extends z.ZodType = z.ZodType, Result = unknown> {
  input: Schema;
  /** Carries the type alone. */
  result?: Result;
}

/** `call(schema).returns<Result>()` */
export function call<Schema extends z.ZodType>(input: Schema): { returns: <Result>() => Call<Schema, Result> } {
  return { returns: () => ({ input }) };
}

export type ResultOf<Declared> = Declared extends Call<z.ZodType, infer Result> ? Result : never;

export type Handlers<Calls extends Record<string, Call>> = {
  [Name in keyof Calls]: (
    input: z.output<Calls[Name]['input']>,
  ) => ResultOf<Calls[Name]> | Promise<ResultOf<Calls[Name]>>;
};
