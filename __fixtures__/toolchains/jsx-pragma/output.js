/** @jsxRuntime classic */
/** @jsx h */
// A pragma counts only while it comes before every statement.
import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const h = _enclose.fn({
  h: (tag, _props, ...children) => `<${tag}>${children.join('')}</${tag}>`
}.h, _enclose$h());
const title = h("b", null, "total");
export const main = () => remote(_enclose.fn(n => h("p", null, title, ": ", n), _enclose$main(), () => ({
  title: title,
  h: [() => h]
})), 3);
function _enclose$h() {
  return '{"v":1,"at":"src/toolchains/jsx-pragma/input.tsx:6:11","label":"h","form":"arrow","code":"(tag, _props, ...children) => `<${tag}>${children.join(\'\')}</${tag}>`","captures":[],"parameters":[{"whole":true},{}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/toolchains/jsx-pragma/input.tsx:8:34","label":"main","form":"arrow","code":"n => h(\\"p\\", null,\\n    title,\\n    \\": \\",\\n    n)","captures":[{"name":"title","kind":"value","usage":{"whole":true}},{"name":"h","kind":"value","usage":{"whole":true},"late":true}]}';
}
