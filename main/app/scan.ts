import { t } from '../../shared/messages/catalogue.ts';
import { problemFrom } from '../../shared/problem.ts';
import type { Services } from './services.ts';

/** Progress reaches the window through the library's events. */
export function scanInBackground({ library, problems }: Pick<Services, 'library' | 'problems'>): void {
  library.scan().catch((error: unknown) => problems.report(problemFrom(t('system.library'), error)));
}
