// A long list is first written as if no object were in it twice, and that is checked in batches.
const { pack, unpack } = require('enclose-ts');

const rows = (length) => Array.from({ length }, (_, id) => ({ id }));

test.each([0, 16_383, 16_384, 39_999])('row %i of a list, held again at its end, is one object', async (index) => {
  const list = rows(40_000);
  const copy = await unpack(pack([...list, list[index]]));
  expect(copy[40_000]).toBe(copy[index]);
  expect(copy.slice(0, -1).every((row, id) => row.id === id)).toBe(true);
});

test('a list that repeats a row of an earlier one leaves that list whole', async () => {
  const first = rows(300);
  const [one, other] = await unpack(pack([first, [...rows(300), first[5]]]));
  expect(other[300]).toBe(one[5]);
  expect(one).toEqual(first);
});

test('a tree whose branches are all one object is not spelt out', async () => {
  let tree = { leaf: 1 };
  for (let level = 0; level < 7; level++) tree = new Array(50).fill(tree);
  const bytes = pack([...rows(300), tree]);
  expect(bytes.length).toBeLessThan(5000);
  const copy = (await unpack(bytes))[300];
  expect(copy[0]).toBe(copy[49]);
});
