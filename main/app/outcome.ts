import type { Outcome } from '../../shared/api.ts';
import { problemFrom } from '../../shared/problem.ts';

export async function outcomeOf<Value>(path: string, work: Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await work };
  } catch (error) {
    return { problem: problemFrom(path, error) };
  }
}
