import annotations from './index.js';

export type { AnnotationList, AnnotationTable } from './types.js';

export const { contract, union, register, hasContract, hasAnnotation, ContractError } = annotations;

export type ContractError = annotations.ContractError;

export default annotations;
