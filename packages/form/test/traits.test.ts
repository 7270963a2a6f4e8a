import { expect, test } from 'vitest';
import { isMasked } from '../../serialize/src/internal.js';
import { isAddress } from '../src/parsing/text.js';

const masks = (name) => isMasked({ name, type: 'string' });

test('a name masks its field where it is that of a secret', () => {
  const names =
    'password password2 password_confirm password_admin dbPassword API_TOKEN apitoken client_secret secretKey aws_secret_access_key passphrase token_for_cloud access_token apiKey api_key openaiApiKey X-API-KEY privateKey encryption_key accessKey';
  expect(names.split(' ').filter((name) => !masks(name))).toEqual([]);
  expect(isMasked({ name: 'passmqtt', label: 'MQTT Password', type: 'string' })).toBe(true);
});

test('a name masks nothing where it is that of a fact about a secret', () => {
  const names =
    'secretName csrf_token_expiration token_url tokenizer max_tokens password_file passwordPolicy tlsSecret imagePullSecret existingSecret existingSecretPasswordKey passwordSecret adminPasswordSecretKey secretKeyRef token_type secretary bypass api_key_id apiKeyHeader sort_key publicKey private_key_file accessKeyId';
  expect(names.split(' ').filter(masks)).toEqual([]);
});

test('an address is known by its format, or by the end of its name', () => {
  const named = (name) => isAddress({ descriptor: { name, type: 'string' } });
  expect('hostName host_name ip_addr baseURL emailAddress hosts'.split(' ').filter((name) => !named(name))).toEqual([]);
  expect('name ghost zip host_label user_name'.split(' ').filter(named)).toEqual([]);
  expect(isAddress({ descriptor: { name: 'a', type: 'string', format: 'idn-email' } })).toBe(true);
});
