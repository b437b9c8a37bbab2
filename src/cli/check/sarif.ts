// SARIF 2.1.0, which code scanning services and editors read.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Location, Log, Notification, Region, ReportingDescriptor, Result } from 'sarif';
import { CATALOGUE } from '../../diagnostics/catalogue';
import { printableJson } from '../../diagnostics/printable';
import { summariseChain } from '../../diagnostics/render';
import type { Diagnostic } from '../../diagnostics/types';
import type { Difference } from '../../manifest/difference';
import { ownVersion } from '../own-version';
import type { Outcome } from './outcome';
import type { UncheckedFile } from './syntax-errors';

const LEVELS = { error: 'error', warn: 'warning', off: 'warning' } as const;
const ROOT_ID = 'SRCROOT';

const DIFFERENCE_RULE: ReportingDescriptor = {
  id: 'manifest-difference',
  shortDescription: { text: 'The captures differ from the committed manifest.' },
  help: { text: 'If the change is intended, run "enclose-ts check" and commit the manifest.' },
  defaultConfiguration: { level: 'error' },
};

export function printSarif({ root, diagnostics, unchecked, differences = [] }: Outcome): void {
  const rules = Object.entries(CATALOGUE).map(([id, { severity, summary, explanation }]): ReportingDescriptor => ({
    id,
    shortDescription: { text: summary },
    fullDescription: { text: explanation },
    help: { text: explanation, markdown: explanation },
    defaultConfiguration: { level: LEVELS[severity], enabled: severity !== 'off' },
  }));
  const log: Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'enclose-ts', version: ownVersion(), rules: [...rules, DIFFERENCE_RULE] } },
        originalUriBaseIds: { [ROOT_ID]: { uri: pathToFileURL(join(root, '/')).href } },
        columnKind: 'utf16CodeUnits',
        invocations: [{ executionSuccessful: true, toolExecutionNotifications: unchecked.map(notification) }],
        results: [...diagnostics.map(diagnosticResult), ...differences.map(differenceResult)],
      },
    ],
  };
  process.stdout.write(`${printableJson(log)}\n`);
}

function diagnosticResult(diagnostic: Diagnostic): Result {
  const { code, severity, file, line, column, endLine, endColumn, message, chain, fix, ignored } = diagnostic;
  const steps = chain.flatMap(({ step, file, line }) =>
    file && line ? [{ location: { ...locate(file, { startLine: line }), message: { text: step } } }] : [],
  );
  return {
    ruleId: code,
    level: LEVELS[severity],
    message: { text: [message, summariseChain(chain), `Fix: ${fix}`].filter(Boolean).join('\n') },
    locations: [locate(file, { startLine: line, startColumn: column, endLine, endColumn })],
    codeFlows: steps.length > 0 ? [{ threadFlows: [{ locations: steps }] }] : undefined,
    suppressions: ignored ? [{ kind: 'inSource' }] : [],
  };
}

function differenceResult({ file, line, column, message }: Difference): Result {
  return {
    ruleId: DIFFERENCE_RULE.id,
    level: 'error',
    message: { text: message },
    locations: [locate(file, { startLine: line ?? 1, startColumn: column })],
    suppressions: [],
  };
}

function notification({ file, line, column, message }: UncheckedFile): Notification {
  const locations = [locate(file, { startLine: line, startColumn: column })];
  return { level: 'warning', message: { text: message }, locations };
}

function locate(file: string, region: Region): Location {
  const uri = file.split('/').map(encodeURIComponent).join('/');
  return { physicalLocation: { artifactLocation: { uri, uriBaseId: ROOT_ID }, region } };
}
