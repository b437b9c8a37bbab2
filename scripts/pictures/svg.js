const escapeText = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** It has a background of its own, so that it reads the same on a light page and a dark one. */
function svg({ width, height, background, font }, elements) {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${font}" font-size="13">`,
    `<rect width="${width}" height="${height}" rx="6" fill="${background}"/>`,
    ...elements,
    '</svg>\n',
  ].join('\n');
}

module.exports = { escapeText, svg };
