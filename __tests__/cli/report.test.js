// How the page looks and behaves in a browser is tested in ../engines/report.test.js.
const { captureTree, leadsToRejection } = require('../../dist/src/cli/capture-tree');
const { renderPage } = require('../../dist/src/cli/report/page');
const { capture, closure, diagnostic } = require('../diagnostics/samples');
const { createProject } = require('../support/project');
const { enclose } = require('./command');
const { CLEAN } = require('./sample-project');

const outline = (nodes) =>
  nodes.map((node) => [(leadsToRejection(node) ? '!' : '') + node.label, ...outline(node.children)]);

test('writes one page, to a file or to standard output', () => {
  const project = createProject(CLEAN);
  try {
    expect(enclose(project, ['report'])).toMatchObject({ status: 0, stderr: '' });
    const page = project.read('enclose.report.html');
    expect(page).toMatch(/^<!doctype html>.*Rotator.run:0.*<svg.*this.rotate.*this.by.*Left behind.*this.log/s);
    expect(page).not.toContain(project.dir);
    expect(enclose(project, ['report', '--output', '-']).stdout).toBe(page);
  } finally {
    project.remove();
  }
});

test("users' text adds no markup anywhere", () => {
  const render = (text) => {
    const found = diagnostic({ file: text, line: 1, message: text, fix: text, chain: [{ step: text, type: text }] });
    const shipped = closure({
      ...{ id: `${text}#${text}:0`, file: text, operator: text, leftBehind: [text], diagnostics: [found] },
      captures: [capture(text, { type: text })],
      code: [{ label: text, path: text, file: text, line: 1, code: text }],
    });
    return renderPage(text, { closures: [shipped], files: {} }, () => text);
  };
  const punctuation = (page) => page.replace(/[^<>"']/g, '');
  expect(punctuation(render('"\'></script><b>'))).toBe(punctuation(render('plain')));
});

describe('the capture tree', () => {
  const captures = [
    capture('this.save'),
    capture('this.prefix', { via: ['this.save'] }),
    capture('this.store', { via: ['this.save'], verdict: 'rejected' }),
    capture('this.tag'),
  ];

  test('hangs the rest of a chain under its capture, and marks only that path', () => {
    expect(outline(captureTree({ captures, diagnostics: [diagnostic()] }))).toEqual([
      ['!this.save', ['this.prefix'], ['!this.store', ['!.socket']]],
      ['this.tag'],
    ]);
  });

  test('finds a capture that the chain spells in several steps', () => {
    const whole = [captures[0], capture('this.store.socket', { via: ['this.save'], verdict: 'rejected' })];
    expect(outline(captureTree({ captures: whole, diagnostics: [diagnostic()] }))).toEqual([
      ['!this.save', ['!this.store.socket']],
    ]);
  });

  test('an ignored error marks nothing', () => {
    const ignored = diagnostic({ code: 'lost-write', chain: [{ step: 'this.tag' }], ignored: true });
    expect(outline(captureTree({ captures: [captures[3]], diagnostics: [ignored] }))).toEqual([['this.tag']]);
  });
});
