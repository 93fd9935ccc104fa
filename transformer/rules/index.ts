import type { Report } from "../diagnostics.js";
import type { LinkedContainer } from "../link/containers.js";
import type { PluginOptions } from "../plugin-options.js";
import { ambiguousBean } from "./ambiguous-bean.js";
import { captiveDependency } from "./captive-dependency.js";
import type { ClassRule } from "./class-check.js";
import { closedTwice } from "./closed-twice.js";
import { cycle } from "./cycle.js";
import { displacedClasses } from "./displaced-classes.js";
import { doubtfulComponent } from "./doubtful-component.js";
import { duplicateBean } from "./duplicate-bean.js";
import { earlyCall } from "./early-call.js";
import type { GraphCheck } from "./graph-check.js";
import { guessedDestroyer } from "./guessed-destroyer.js";
import { ignoredHook } from "./ignored-hook.js";
import { incompatibleOverride } from "./incompatible-override.js";
import { insideLookups } from "./inside-lookups.js";
import { instancePostProcessor } from "./instance-post-processor.js";
import { invalidBean } from "./invalid-bean.js";
import { invalidRoles, unfitDecorator } from "./invalid-decorator.js";
import { invalidComponent } from "./invalid-component.js";
import { lifeCycleMethods } from "./life-cycle-methods.js";
import { misplacedHook } from "./misplaced-hook.js";
import { missingBean } from "./missing-bean.js";
import { missingUnderProfile } from "./missing-under-profile.js";
import { needsAsync } from "./needs-async.js";
import { onlyOption } from "./only-option.js";
import { optionalEntry } from "./optional-entry.js";
import { passedOver } from "./passed-over.js";
import { proxyRead } from "./proxy-read.js";
import { replacedDefault } from "./replaced-default.js";
import { sharedDestroyer } from "./shared-destroyer.js";
import { singletonArguments } from "./singleton-arguments.js";
import { staticCall } from "./static-call.js";
import { superCall } from "./super-call.js";
import { unclosedBean } from "./unclosed-bean.js";
import { unknownLookup } from "./unknown-lookup.js";
import { unknownProfile } from "./unknown-profile.js";
import { unknownScope } from "./unknown-scope.js";
import { unmanagedConfiguration } from "./unmanaged-configuration.js";
import { unreadableBase } from "./unreadable-base.js";
import { unusedEntry } from "./unused-entry.js";

export const PROGRAM_RULES = [staticCall, singletonArguments, unmanagedConfiguration];

export const CLASS_RULES: readonly ClassRule[] = [
  unreadableBase,
  invalidBean,
  invalidRoles,
  lifeCycleMethods,
  earlyCall,
  superCall,
  instancePostProcessor,
];

export const GRAPH_RULES: readonly ((check: GraphCheck, options: PluginOptions) => void)[] = [
  invalidComponent,
  duplicateBean,
  incompatibleOverride,
  unfitDecorator,
  missingBean,
  ambiguousBean,
  onlyOption,
  passedOver,
  insideLookups,
  displacedClasses,
  replacedDefault,
  cycle,
  captiveDependency,
  unknownScope,
  needsAsync,
  unclosedBean,
  sharedDestroyer,
  closedTwice,
  guessedDestroyer,
  misplacedHook,
  ignoredHook,
  proxyRead,
  unusedEntry,
  missingUnderProfile,
  unknownLookup,
  doubtfulComponent,
  optionalEntry,
];

/** For each `createContainer` call, even where several share a graph. */
export const CALL_RULES: readonly ((container: LinkedContainer, report: Report) => void)[] = [unknownProfile];
