// The files through which the scenarios' workers show what they did. The test's server holds them.
function ask(method, file, body) {
  const request = new globalThis.XMLHttpRequest();
  request.open(method, `/files?${encodeURIComponent(file)}`, false);
  request.send(body);
  return request.status === 204 ? undefined : request.responseText;
}

export const existsSync = (file) => ask('GET', file) !== undefined;
export const readFileSync = (file) => ask('GET', file);
export const writeFileSync = (file, text) => void ask('PUT', file, text);
export const appendFileSync = (file, text) => void ask('POST', file, text);
export const mkdtempSync = (prefix) => prefix + Math.random();
