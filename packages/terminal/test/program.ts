// A program as a user would write it. The tests run it in a pseudo-terminal.
import { flowClient } from 'fieldwright/flow/client';
import { promptFlow } from 'fieldwright/terminal';

const [url = '', handler = '', flowId] = process.argv.slice(2);
const client = flowClient(url, { headers: { authorization: 'Bearer t0p-secret' } });
const result = await promptFlow({ client, handler, flowId });
console.log(`Ended with ${result.type}`);
