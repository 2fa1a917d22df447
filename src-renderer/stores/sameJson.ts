export { sameJson } from '../../src-core/input/sameJson.ts';
