// Usage: npm run docs. Rewrites the rule reference, and the rule names in the config schema.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generatedFiles, ROOT } from './generated-files';

for (const [path, text] of Object.entries(generatedFiles())) writeFileSync(join(ROOT, path), text);
