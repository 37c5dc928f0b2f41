import type { Rule } from '../rule.ts';
import { deprecatedElement } from './deprecated-element.ts';
import { functionalMode } from './functional-mode.ts';
import { heavyListener } from './heavy-listener.ts';
import { manyAssertions } from './many-assertions.ts';
import { misplacedManager } from './misplaced-manager.ts';
import { neverEnds } from './never-ends.ts';
import { propertyWithoutValue } from './property-without-value.ts';
import { savedBodies } from './saved-bodies.ts';
import { similarSamplers } from './similar-samplers.ts';
import { slowScriptLanguage } from './slow-script-language.ts';
import { unknownThresholdLabel } from './unknown-threshold-label.ts';
import { unusedOverride } from './unused-override.ts';
import { variableInCachedScript } from './variable-in-cached-script.ts';
import { variableNeverSet } from './variable-never-set.ts';
import { xmlResults } from './xml-results.ts';

export const RULES: readonly Rule[] = [
  deprecatedElement,
  functionalMode,
  heavyListener,
  manyAssertions,
  misplacedManager,
  neverEnds,
  propertyWithoutValue,
  savedBodies,
  similarSamplers,
  slowScriptLanguage,
  unknownThresholdLabel,
  unusedOverride,
  variableInCachedScript,
  variableNeverSet,
  xmlResults,
];
