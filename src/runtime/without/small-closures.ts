// The walk gives the same bytes.
const nothing = (): undefined => undefined;
export { nothing as learnPacker, nothing as packSmallClosure };
