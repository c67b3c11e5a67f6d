import { placeText } from '../reports/visible';
import { listingCommand } from './listing';

export const exportsCommand = listingCommand({
  name: 'exports',
  summary: 'List each export pattern and the commands that it matches',
  keys: ['exports'],
  linesOf: ({ file, exports }) =>
    exports.flatMap(({ line, column, pattern, namespace, commands }) => [
      `${placeText({ file, line, column })}: export ${pattern} from ${namespace}`,
      ...(commands.length > 0 ? commands.map((name) => `  + ${name}`) : ['  matches nothing']),
    ]),
});
