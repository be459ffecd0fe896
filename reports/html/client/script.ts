// The page's one script. These functions reach the browser as their own source text, so none may use anything from
// outside its body but its arguments.
import { readValues } from './hover.ts';
import { filterChecks, followLinks } from './navigation.ts';
import { inflate, offerTools } from './tools.ts';

export const SCRIPT = `(${offerTools})(${inflate});(${filterChecks})();(${followLinks})();(${readValues})();`;
